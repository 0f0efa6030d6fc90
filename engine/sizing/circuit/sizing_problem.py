"""From a subnet, its flows and the catalogue to the sizing problem."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...base.cores import side_by_side
from ...base.progress import Progress
from ...network.model import Paths, Subnet
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.limits import Limits, Side
from ...operating.circuit.operation import Duty, make_up_heat
from ...optimiser.problem import Bounds, Problem
from ..rules import with_taper
from ..runs import Runs
from .options import Options

# Points times products that are worked out at once. A small tree takes all its products in one go,
# which saves the calls; a town takes one at a time, which saves memory and lets the user cancel.
_AT_ONCE = 20_000


def formulate(
    subnet: Subnet,
    options: Options,
    limits: Limits,
    duty: Duty,
    conditions: Conditions,
    progress: Progress,
) -> Problem:
    pipes, runs, catalogue = subnet.pipes, options.runs, conditions.catalogue
    rating = catalogue.max_pressure - limits.reserve
    supply_drop, return_drop = runs.summed(options.supply_drop), runs.summed(options.return_drop)
    bounds = _run_bounds(pipes.paths, options, limits, rating, progress)
    if np.isfinite(limits.max_differential):
        at_end = limits.head_allowed[runs.end_node, None]
        bounds = replace(bounds, difference_max=supply_drop + return_drop + at_end)

    closed_max = np.broadcast_to(np.inf, supply_drop.shape)
    if limits.holds_return:
        lowest_rise = np.minimum.reduceat(limits.point_rise, pipes.paths.start[runs.first_pipe])
        # Without flow the plant's own drop is gone, and the pipes get the pump's whole head.
        closed_max = rating - limits.plant_drop + limits.supply.weight * lowest_rise[:, None]
        # No size mends a holding pressure that is too low; the check reports it.
        lacking = max(limits.lowest_standstill - limits.holding, 0)
        bounds = replace(
            bounds, supply_min=bounds.supply_min - lacking, return_min=bounds.return_min - lacking
        )

    economics = duty.economics
    head_price = economics.head_price(duty.flow[0])
    fixed_cost = (1 + economics.upkeep) * economics.pump_fixed + head_price * limits.plant_drop
    fixed_cost += economics.lift_price(duty.flow[0]) * limits.lift
    fixed_cost += economics.keeping_price(duty.flow[0]) * limits.kept[0]
    problem = Problem(
        tree=runs.tree,
        cost=runs.summed(options.cost),
        supply_drop=supply_drop,
        return_drop=return_drop,
        bounds=bounds,
        closed_max=closed_max,
        plant=_plant_bounds(limits),
        holds_return=limits.holds_return,
        max_head=limits.max_head,
        head_price=head_price,
        fixed_cost=fixed_cost + economics.heat_value * make_up_heat(duty, conditions),
    )
    return with_taper(problem, runs, pipes, catalogue.of("dn"), conditions.settings.rules)


def _plant_bounds(limits: Limits) -> Bounds:
    supply, back, top = limits.supply, limits.back, limits.top_rise[0]
    highest = limits.highest - limits.reserve
    bounds = Bounds(
        supply_min=supply.lowest + supply.weight * top,
        supply_max=highest - limits.plant_drop,
        return_min=max(back.lowest + back.weight * top, limits.pump_inlet),
        return_max=highest,
        difference_min=max(limits.head_needed[0], 0.0),
        difference_max=limits.head_allowed[0],
    )
    if not limits.holds_return:
        return bounds
    held = limits.holding
    return replace(bounds, supply_min=held, return_min=held, return_max=held)


def _run_bounds(
    paths: Paths, options: Options, limits: Limits, rating: Array, progress: Progress
) -> Bounds:
    """By run and product, on the heads at the run's start. `rating` is by product."""
    runs, count = options.runs, max(_AT_ONCE // max(len(paths.pipe), 1), 1)
    # Products come first here, since numpy is quicker along the last axis.
    supply_min, supply_max, return_min, return_max, difference_min = (
        np.empty((len(rating), len(runs))) for _ in range(5)
    )
    needed = np.maximum(limits.head_needed, -limits.highest)[runs.end_node]  # finite on a ring too

    def fill(first: int, _: Progress) -> None:
        some = np.s_[first : first + count]
        supply_min[some], highest, supply_fall = _along_runs(
            paths, runs, limits, limits.supply, fall=options.supply_drop.T[some]
        )
        supply_max[some] = highest + rating[some, None]
        return_min[some], highest, return_fall = _along_runs(
            paths, runs, limits, limits.back, fall=-options.return_drop.T[some]
        )
        return_max[some] = highest + rating[some, None]
        difference_min[some] = supply_fall - return_fall + needed

    side_by_side(fill, range(0, len(rating), count), progress, len(paths.pipe))
    tables = supply_min, supply_max, return_min, return_max, difference_min
    return Bounds(*(np.ascontiguousarray(table.T) for table in tables))


def _along_runs(
    paths: Paths, runs: Runs, limits: Limits, side: Side, fall: Array
) -> tuple[Array, Array, Array]:
    """For a side whose head has this `fall` by product and pipe, three tables by product and run.

    They are the least head at its start, the greatest less the pipe's rating, and its whole fall.
    """
    own = np.ascontiguousarray(fall)
    before = runs.summed_before(own.T).T
    fallen = before.take(paths.pipe, axis=1) + paths.share * own.take(paths.pipe, axis=1)
    whole_fall = (before + own).take(runs.end_node - 1, axis=1)
    # By so much the pressure is below the head at the run's start:
    at_points = fallen + side.weight * limits.point_rise
    in_buildings = whole_fall + side.weight * limits.top_rise[runs.end_node]
    first_point = paths.start[runs.first_pipe]
    most_below = np.maximum(np.maximum.reduceat(at_points, first_point, axis=1), in_buildings)
    least_below = np.minimum.reduceat(at_points, first_point, axis=1)
    return side.lowest + most_below, least_below, whole_fall
