"""From a subnet, its flows and the catalogue to the sizing problem."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...base.tree import Tree
from ...network.model import Subnet
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.limits import Limits
from ...operating.circuit.operation import Duty, make_up_heat
from ...optimiser.problem import Bounds, Problem
from .options import Options


def formulate(
    subnet: Subnet,
    options: Options,
    limits: Limits,
    duty: Duty,
    conditions: Conditions,
    progress: Progress,
) -> Problem:
    pipes, first, catalogue = subnet.pipes, options.first_of_run, conditions.catalogue
    supply, back = limits.supply, limits.back
    tables = np.empty((5, len(first), len(catalogue)))
    for product in progress.each(range(len(catalogue)), every=1):
        tables[:, :, product] = _run_bounds(subnet, options, limits, product)
    rating, highest = catalogue.max_pressure - limits.reserve, limits.highest - limits.reserve
    tables[[1, 3]] += rating

    closed_max = np.broadcast_to(np.inf, tables[0].shape)
    top = limits.top_rise[0]
    plant = Bounds(
        supply.lowest + supply.weight * top,
        highest - limits.plant_drop,
        max(back.lowest + back.weight * top, limits.pump_inlet),
        highest,
        max(limits.head_needed[0], 0.0),
        limits.head_allowed[0],
    )
    if limits.holds_return:
        lowest = np.minimum.reduceat(limits.point_rise, pipes.paths.start[first])
        # Without flow the plant's own drop is gone, and the pipes get the pump's whole head.
        closed_max = rating - limits.plant_drop + supply.weight * lowest[:, None]
        # No size mends a holding pressure that is too low; the check reports it.
        tables[[0, 2]] -= max(limits.lowest_standstill - limits.holding, 0)
        held = limits.holding
        plant = replace(plant, supply_min=held, return_min=held, return_max=held)

    cost, supply_drop, return_drop = (
        np.add.reduceat(table, first)
        for table in (options.cost, options.supply_drop, options.return_drop)
    )
    bounds = Bounds(*tables)
    if np.isfinite(limits.max_differential):
        at_end = limits.head_allowed[np.append(first[1:], len(pipes))[: len(first)]]
        bounds = replace(bounds, difference_max=supply_drop + return_drop + at_end[:, None])
    economics = duty.economics
    head_price = economics.head_price(duty.flow[0])
    fixed_cost = (1 + economics.upkeep) * economics.pump_fixed + head_price * limits.plant_drop
    fixed_cost += economics.lift_price(duty.flow[0]) * limits.lift
    problem = Problem(
        Tree(np.append(0, options.run + 1)[subnet.tree.up[first]]),
        cost,
        supply_drop,
        return_drop,
        bounds,
        closed_max,
        plant,
        limits.holds_return,
        limits.max_head,
        head_price,
        fixed_cost + economics.heat_value * make_up_heat(duty, conditions),
    )
    if conditions.settings.rules.design_rules == "none" or not len(first):
        return problem
    # An existing pipe that is larger than it need be does not force larger pipes before it.
    return problem.with_taper(catalogue.of("dn"), pipes.cost_factor[first] > 0)


def _run_bounds(subnet: Subnet, options: Options, limits: Limits, product: int) -> list[Array]:
    """One product's bounds for each run, in the order of `Bounds`; the maxima lack its rating."""
    paths, first = subnet.pipes.paths, options.first_of_run
    last = np.append(first[1:], len(options.run))[: len(first)] - 1
    bounds, friction = [], 0
    for side, drop, sign in (
        (limits.supply, options.supply_drop[:, product], 1),
        (limits.back, options.return_drop[:, product], -1),
    ):
        before = np.cumsum(drop) - drop
        before -= before[first][options.run]
        lost = sign * (before[paths.pipe] + paths.share * drop[paths.pipe])
        lost += side.weight * limits.point_rise
        whole = (before + drop)[last]
        at_top = sign * whole + side.weight * limits.top_rise[last + 1]
        bounds += [
            side.lowest + np.maximum(np.maximum.reduceat(lost, paths.start[first]), at_top),
            np.minimum.reduceat(lost, paths.start[first]),
        ]
        friction = friction + whole
    needed = np.maximum(limits.head_needed, -limits.highest)  # finite at a ring's end too
    return [*bounds, friction + needed[last + 1]]
