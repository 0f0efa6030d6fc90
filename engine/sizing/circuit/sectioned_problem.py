"""From a subnet with stations to a sizing problem for each of its sections."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...base.tree import Tree
from ...network.model import Subnet
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.limits import Limits
from ...operating.circuit.operation import Duty
from ...optimiser.chain import Chain
from ...optimiser.sectioned import Sectioned
from ..runs import Runs
from .options import Options
from .sizing_problem import formulate


def formulate_sections(
    subnet: Subnet,
    options: Options,
    limits: Limits,
    duty: Duty,
    conditions: Conditions,
    progress: Progress,
) -> Sectioned:
    """Each section is a small network whose plant is its source."""
    of_pipe, starts = subnet.section[1:], subnet.section_start
    prices = np.append(0, conditions.stations.prices_in(subnet, duty.flow))
    problems, runs, entry = [], [], np.zeros(len(starts), int)
    for own in progress.each(range(len(starts)), every=1):
        pipes = np.flatnonzero(of_pipe == own)
        nodes = np.append(starts[own], pipes + 1)
        its_runs, run_of_pipe = np.unique(options.runs.of_pipe[pipes], return_inverse=True)
        tree = Tree(np.searchsorted(nodes, subnet.tree.up[pipes]))
        part = replace(subnet, tree=tree, pipes=subnet.pipes.only(pipes))
        its_options = options.only(pipes, Runs(tree, run_of_pipe))
        its_duty = duty
        if own:
            its_duty = replace(duty, flow=duty.flow[np.append(nodes[1], nodes[1:])], circulated=0)
        its_limits = _limits_of(limits, own, nodes, subnet.point_section == own)
        problem = formulate(
            part, its_options, its_limits, its_duty, conditions, progress.part(0, 0)
        )
        fixed_cost = problem.fixed_cost + duty.economics.own_cost(prices[own], 0)
        problems.append(replace(problem, fixed_cost=fixed_cost))
        runs.append(its_runs)
        children = np.flatnonzero(limits.chain.parent == own)
        feeding_run = options.runs.of_pipe[starts[children] - 1]
        entry[children] = np.searchsorted(its_runs, feeding_run) + 1
    return Sectioned(tuple(problems), tuple(runs), entry, limits.chain)


def _limits_of(limits: Limits, own: int, nodes: Array, points: Array) -> Limits:
    level, chain = limits.node_rise[nodes[0]], limits.chain
    section = replace(
        limits,
        point_rise=limits.point_rise[points] - level,
        node_rise=limits.node_rise[nodes] - level,
        top_rise=limits.top_rise[nodes] - level,
        differential=limits.differential[nodes],
        plant_drop=float(chain.own_drop[own]),
        chain=Chain.alone(chain.least[own], chain.own_drop[own]),
        kept=limits.kept[own : own + 1],
    )
    if not own:
        return section
    section.differential[0] = -np.inf  # what the station needs is its parent's to give
    return replace(section, max_head=np.inf, chosen_holding=None)
