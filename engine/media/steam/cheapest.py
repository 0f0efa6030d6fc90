"""The cheapest sizes whose friction stays within what each node can spare."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...network.model import Subnet
from ...optimiser.optimal import optimise
from ...optimiser.problem import TOLERANCE, Problem
from ...sizing.compressible import HEAD, enough_for, fixed_head_task

_SEARCHED_RUNS = 2_000  # beyond, the search would take longer than that of the steam pipes
_RISE = 1.15  # of friction's price in each turn; a larger step ends sooner, with wider pipes
_MOST_RISES = 200  # by then the price has risen 10¹² times, and the widest pipes are taken


def cheapest_within(
    subnet: Subnet, offered: Array, cost: Array, drop: Array, spare: Array, progress: Progress
) -> Array:
    """Tables are by pipe and product; `spare` is Pa by limit and pipe, at its far end.

    A limit that not even the widest pipes could keep asks for nothing, and is left to the checks.
    """
    tree, every = subnet.tree, np.arange(len(cost))
    least = tree.sum_along(np.where(offered, drop, np.inf).min(axis=1))[1:]
    spare = np.where(spare > least * 1.001 + TOLERANCE, spare, np.inf).min(axis=0)
    cheapest = np.where(offered, cost, np.inf).argmin(axis=1)
    if (tree.sum_along(drop[every, cheapest])[1:] <= spare).all():
        return cheapest
    unit = HEAD / spare[np.isfinite(spare)].max()
    needed = np.maximum(HEAD + TOLERANCE - spare * unit, -HEAD * 100)[:, None]
    task = fixed_head_task(subnet, offered, cost, np.where(offered, drop * unit, 0), needed)
    choice = _by_rising_price(task.problem)
    if len(choice) <= _SEARCHED_RUNS:
        best = optimise(task.problem, [choice], progress, enough_for(offered)).best
        choice = best.choice if best else choice
    return task.runs.products(choice)


def _by_rising_price(problem: Problem) -> Array:
    """Friction gets dearer in each run for as long as a limit beyond it is broken."""
    cost, drop = problem.cost, problem.drop
    choice, price = cost.argmin(axis=1), problem.cost.min(axis=1).mean() / HEAD / 100 or 1 / HEAD
    for _ in range(_MOST_RISES):
        is_short = problem.demands(choice).difference_min > HEAD + TOLERANCE
        runs = np.flatnonzero(problem.tree.sum_below(np.append(0, is_short)))
        if not len(runs):
            return choice
        price *= _RISE
        choice[runs] = (cost[runs] + price * drop[runs]).argmin(axis=1)
    return problem.widest
