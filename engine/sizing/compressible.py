"""The cheapest sizes that keep each consumer's pressure and the velocity limit.

The scaled potential falls by friction alone, as a head does, and every limit is a least value of
it. So this is the optimiser's problem with a fixed head that costs nothing.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..base.arrays import Array, starts_group
from ..base.progress import Progress
from ..base.tree import Tree
from ..network.model import Network, Subnet
from ..operating.compressible.flow import Line, State
from ..operating.compressible.subnet_design import Sized
from ..operating.products import offered_products, runs_of, within
from ..optimiser.optimal import optimise
from ..optimiser.problem import TOLERANCE, Bounds, Problem
from ..physics.compressible import mass_flux

HEAD = 1e6  # what the whole range of the potential counts as, for the optimiser's tolerances
_WIDE = 1e9
_MARGINS = (0, 0, 1e-3, 1e-2, 5e-2)  # on what condenses, until the sizes stand their own flows
_SMALL_TREE = 200  # pipes; a larger one starts with a margin, and takes the first sizes that stand
_LARGE_TREE = 2_000
_ENOUGH = (0.0, 5e-3, 1e-2)  # the gap at which the search ends, from a small tree to a large one
_SLOPES = (0.3, 0.6, 0.9)  # of the even fall along the longest way, for sizes to start from


@dataclass(frozen=True)
class Task:
    problem: Problem
    run: Array  # by pipe

    def choice_of(self, product: Array) -> Array:
        return product[starts_group(self.run)]


def size(line: Line, network: Network, progress: Progress) -> Sized:
    """Where the limits cannot be kept, they give way just there, so that the map shows where."""
    offered = _offered(line, network)
    state = line.state(_first_guess(line, offered))
    is_small, tries = len(offered) <= _SMALL_TREE, []
    margins = _MARGINS[0 if is_small else 2 :] if state.condensed.any() else _MARGINS[:1]
    for turn, margin in enumerate(margins):
        part = progress.part(1 - 0.1**turn, 1 - 0.1 ** (turn + 1))
        task = _task(line, offered, state, margin)
        problem, is_possible = _within_reach(task.problem)
        seeds = [*seeds_for(problem), problem.tapered(task.choice_of(state.product))]
        found = optimise(problem, seeds, part, enough_for(offered)) if len(offered) else None
        choice = found.best.choice if found and found.best else seeds[-2]
        earlier, state = state.product, line.state(choice[task.run], state)
        own = (
            _task(line, offered, state, 0).problem if len(margins) > 1 else task.problem
        ).evaluate(choice)
        bound = found.bound * own.cost / (problem.evaluate(choice).cost or 1) if found else 0.0
        tries.append(Sized(state, own.cost, bound if is_possible else np.inf, own.feasible))
        if not is_possible or (own.feasible and (margin or (earlier == state.product).all())):
            break
    return min(tries, key=lambda each: (not each.meets_limits, each.cost))


def enough_for(offered: Array) -> float:
    """The gap at which the search may end."""
    return _ENOUGH[(len(offered) > _SMALL_TREE) + (len(offered) > _LARGE_TREE)]


def _offered(line: Line, network: Network) -> Array:
    """But for those that are too fast even at the plant's pressure."""
    conditions, subnet = line.conditions, line.subnet
    catalogue, least_dn = conditions.catalogue, conditions.settings.rules.min_main_dn
    offered = offered_products(subnet, catalogue, network.source)
    flux = mass_flux(line.drawn[1:, None], catalogue.of("bore"))
    fluid, at_plant = conditions.fluid, np.full(len(subnet.tree), conditions.plant_pressure)
    still = fluid.at_potential(fluid.potential(at_plant) / line.scales_along(at_plant)[0][1:])
    needed = conditions.least_pressure_for(flux, slice(None)) + flux * 1e-9  # the widest wins a tie
    offered = within(offered, needed, still[:, None])
    if least_dn:
        large = within(offered, -catalogue.of("dn"), -least_dn)
        offered = np.where(subnet.pipes.is_service[:, None], offered, large)
    return offered


def _first_guess(line: Line, offered: Array) -> Array:
    """Two sizes above the least."""
    rank = np.cumsum(offered, axis=1)
    return (offered & (rank == np.minimum(rank[:, -1:], 3))).argmax(axis=1)


def _task(line: Line, offered: Array, like: State, margin: float) -> Task:
    """What condenses beyond each pipe, and the fluid's properties, are those of a `like` state."""
    conditions, subnet, fluid = line.conditions, line.subnet, line.conditions.fluid
    pipes, catalogue, every = subnet.pipes, conditions.catalogue, slice(None)
    mean, length = like.mean_pressure[:, None], pipes.length[:, None]
    passing = like.delivered - line.drawn[1:]
    delivered = ((like.delivered + passing * 10 * margin) * (1 + margin))[:, None]
    flow = delivered + length * conditions.condensing(mean, every) / 2
    fall = line.fall(flow, mean, every, (every, None)) * like.weight[:, None]

    flux = mass_flux(delivered, catalogue.of("bore"))
    at_ends = np.maximum(subnet.greatest_at_nodes(line.needed, 0.0), line.empty)
    needed = fluid.potential(
        np.maximum(conditions.least_pressure_for(flux, every), at_ends[1:, None])
    )
    top, bottom = (
        fluid.potential(conditions.plant_pressure),
        (fluid.potential(at_ends) * like.scale).min(),
    )
    unit = HEAD / max(top - bottom, 1e-9 * top)
    drop = np.where(offered, fall * unit, 0)
    needed = (needed * like.scale[1:, None] - top) * unit + HEAD + TOLERANCE

    investment = pipes.cost_factor[:, None] * catalogue.cost_per_m
    cost = length * ((1 + conditions.upkeep) * investment + conditions.running_cost(mean, every))
    task = fixed_head_task(subnet, offered, cost, drop, needed)
    if conditions.settings.rules.design_rules == "practice" and len(offered):
        is_new = pipes.cost_factor[starts_group(task.run)] > 0
        return Task(task.problem.with_taper(catalogue.of("dn"), is_new), task.run)
    return task


def fixed_head_task(
    subnet: Subnet, offered: Array, cost: Array, drop: Array, needed: Array
) -> Task:
    """Tables are by pipe and product. So much of the HEAD is `needed` at each pipe's far end."""
    run = runs_of(subnet, offered)
    first = np.flatnonzero(starts_group(run))
    so_far = np.cumsum(drop, axis=0)
    so_far -= (so_far - drop)[first][run]

    def by_run(table: Array, combine: Any = np.add) -> Array:
        return combine.reduceat(table, first) if len(first) else table

    half, wide = by_run(drop) / 2, np.full((len(first), offered.shape[1]), _WIDE)
    problem = Problem(
        Tree(np.append(0, run + 1)[subnet.tree.up[first]]),
        by_run(np.where(offered, cost, np.inf)),
        half,
        half,
        Bounds(-wide, wide, -wide, wide, by_run(so_far + needed, np.maximum)),
        wide,
        Bounds(0, _WIDE, 0, 0, 0.0),
        True,
        HEAD,
        0.0,
        0.0,
    )
    return Task(problem, run)


def _within_reach(problem: Problem) -> tuple[Problem, bool]:
    """With each need cut to what the widest pipes give, and whether none had to be."""
    lack = problem.demands(problem.tapered(problem.widest)).difference_min - problem.max_head
    if (lack <= TOLERANCE).all():
        return problem, True
    eased = problem.bounds.difference_min - np.where(lack > 0, lack + 0.02 * HEAD, 0)[:, None]
    return replace(problem, bounds=replace(problem.bounds, difference_min=eased)), False


def seeds_for(problem: Problem) -> list[Array]:
    """Sizes for an even fall in each run, and last the widest."""
    depth = problem.tree.sum_along(np.ones(len(problem.tree))).max() or 1
    gentle = (problem.drop <= share * HEAD / depth for share in _SLOPES)
    choices = [
        np.where(
            each.any(axis=1), np.where(each, problem.cost, np.inf).argmin(axis=1), problem.widest
        )
        for each in (problem.allowed & each for each in gentle)
    ]
    return [problem.tapered(each) for each in (*choices, problem.widest)]
