"""The sizing problem as a mixed-integer program: exact, but only quick on small trees."""

from __future__ import annotations

import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import optimize
from scipy.sparse import bmat, coo_matrix

from ..base.arrays import Array, pair_keys, spread
from ..base.units import BAR
from .problem import Outcome, Problem
from .taper import Taper

_FAR = 1e3 * BAR  # stands for "no bound"; far greater coefficients would cost the solver digits
_INFEASIBLE = 2  # scipy's status


@dataclass(frozen=True)
class MilpResult:
    best: Outcome | None
    bound: float  # infinite if nothing can work


def solve_milp(problem: Problem, whole: bool = True, **options: Any) -> MilpResult:
    """One binary for each run and option, and two heads for each node. `options` are scipy's.

    Without `whole`, a run may mix sizes, which gives only a bound.
    """
    runs, nodes = len(problem.tree), len(problem.tree) + 1
    run, option = np.nonzero(problem.allowed)

    def chosen(table: Array) -> Any:
        values = np.clip(table[run, option], -_FAR, _FAR) / BAR
        return coo_matrix((values, (run, np.arange(len(run)))), (runs, len(run)))

    def at(node: Array) -> Any:
        return coo_matrix((np.ones(len(node)), (np.arange(len(node)), node)), (len(node), nodes))

    start, end, root = at(problem.tree.up), at(np.arange(1, nodes)), at(np.zeros(1, int))
    bounds, plant = problem.bounds, problem.plant
    most_head = min(problem.max_head, plant.difference_max)
    rows: list[tuple[list[Any], float, float]] = [
        ([chosen(np.full(problem.cost.shape, BAR)), None, None], 1, 1),
        ([chosen(problem.supply_drop), end - start, None], 0, 0),
        ([chosen(problem.return_drop), None, start - end], 0, 0),
        ([-chosen(bounds.supply_min), start, None], 0, np.inf),
        ([-chosen(bounds.supply_max), start, None], -np.inf, 0),
        ([-chosen(bounds.return_min), None, start], 0, np.inf),
        ([-chosen(bounds.return_max), None, start], -np.inf, 0),
        ([-chosen(bounds.difference_min), start, -start], 0, np.inf),
        ([None, root, None], plant.supply_min / BAR, plant.supply_max / BAR),
        ([None, None, root], plant.return_min / BAR, plant.return_max / BAR),
        ([None, root, -root], plant.difference_min / BAR, most_head / BAR),
    ]
    if np.isfinite(bounds.difference_max).any():
        rows.append(([-chosen(bounds.difference_max), start, -start], -np.inf, 0))
    if problem.taper and problem.taper.bound.any():
        rows.append(([_taper_rows(problem.taper, run, option), None, None], -np.inf, 0))
    if problem.holds_return:
        rows.append(([-chosen(problem.closed_max), at(np.zeros(runs, int)), None], -np.inf, 0))
    heights = [next(b for b in blocks if b is not None).shape[0] for blocks, _, _ in rows]
    matrix = bmat([blocks for blocks, _, _ in rows], format="csc")
    low, high = (np.repeat([row[side] for row in rows], heights) for side in (1, 2))

    objective = np.append(problem.cost[run, option], np.zeros(2 * nodes))
    objective[[len(run), len(run) + nodes]] = problem.head_price * BAR * np.array([1, -1])
    binary = np.arange(len(objective)) < len(run)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Unrecognized options")  # scipy 1.9 passes them on
        result = optimize.milp(
            objective,
            constraints=optimize.LinearConstraint(matrix, low, high),
            integrality=binary & whole,
            bounds=optimize.Bounds(np.where(binary, 0, -np.inf), np.where(binary, 1, np.inf)),
            options=options,
        )
    if result.x is None:
        return MilpResult(None, np.inf if result.status == _INFEASIBLE else -np.inf)
    if not whole:
        return MilpResult(None, result.fun + problem.fixed_cost)
    best = problem.evaluate(option[result.x[: len(run)] > 0.5])
    return MilpResult(best if best.feasible else None, result.mip_dual_bound + problem.fixed_cost)


def _taper_rows(taper: Taper, run: Array, option: Array) -> Any:
    """For each size: a run is at least so large only if its feeder is.

    One row for each size is much tighter than one for each run once sizes may mix.
    """
    sizes = taper.size.max() + 1
    column, threshold = spread(taper.size[option] + 1)
    shape = (len(taper.tree) * sizes, len(run))
    at_least = coo_matrix(
        (np.ones(len(column)), (run[column] * sizes + threshold, column)), shape
    ).tocsr()
    own = np.unique(pair_keys(run, taper.size[option], sizes)[taper.bound[run]])
    return at_least[own] - at_least[(taper.tree.up[own // sizes] - 1) * sizes + own % sizes]
