"""The sizing methods that look at one pipe at a time."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from .problem import TOLERANCE, Problem

_PRICE_STEP = 1.15  # a greater one takes fewer steps, but enlarges more pipes than need be
_MOST_STEPS = 120  # by then a price has risen ten million times


def by_gradient(problem: Problem, gradient: Array) -> Array:
    """The smallest size whose gradient is at most 1, else the largest."""
    within = problem.allowed & (gradient <= 1)
    smallest = within & (gradient == np.where(within, gradient, 0).max(axis=1, keepdims=True))
    cheapest = np.where(smallest, problem.cost, np.inf).argmin(axis=1)
    return problem.tapered(np.where(within.any(axis=1), cheapest, problem.widest))


def own_optimum(problem: Problem, drop_price: Array, runs: Array | slice = slice(None)) -> Array:
    """Each run at its least cost when a Pa lost in it has the given price."""
    return (problem.cost[runs] + drop_price[runs, None] * problem.drop[runs]).argmin(axis=1)


def by_segment(problem: Problem, drop_price: Array, progress: Progress) -> Array:
    """Phetteplace (1995): each pipe at its own optimum, enlarged where the limits demand.

    The pipes that lead to a broken limit pay ever more for their friction, so the enlargement that
    costs least for the pressure it gains comes first.
    """
    tree = problem.tree
    price = np.maximum(drop_price, 1e-9)
    choice = own_optimum(problem, price)
    closest = outcome = problem.evaluate(problem.tapered(choice))
    for _ in progress.each(range(_MOST_STEPS), every=1):
        if outcome.feasible:
            return outcome.choice
        each, plant = problem.demands(outcome.choice), outcome.plant
        room = min(plant.supply_max - plant.return_min, problem.max_head, plant.difference_max)
        short = np.maximum.reduce(
            (
                each.difference_min - room,
                each.supply_min - plant.supply_max,
                plant.return_min - each.return_max,
            )
        )
        on_the_way = np.flatnonzero(tree.sum_below(np.append(0, short > TOLERANCE)))
        price[on_the_way] *= _PRICE_STEP
        choice = choice.copy()
        choice[on_the_way] = own_optimum(problem, price, on_the_way)
        outcome = problem.evaluate(problem.tapered(choice))
        if outcome.worst_excess < closest.worst_excess:
            closest = outcome
    return closest.choice
