"""Sizes that just fail at the flows which they cause, made good by a few wider pipes.

In a large tree some pipe always crosses a limit with the last change of the flows, and a new
search would only move that to another.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...optimiser.problem import TOLERANCE, Outcome, Problem
from ...optimiser.sectioned import AnyProblem, Sectioned

_MOST_PASSES = 20
_SPARE = 7e-4  # of the head, since the wider pipes change the flows once more
_PER_SIDE = 2  # a Pa on one side takes about so much friction in both
_MOST_ADDED = 1e-3  # of the cost; a dearer remedy is left to a new search


def mended(problem: AnyProblem, choice: Array, bore: Array) -> Array | None:
    """A choice within all limits that has no narrower pipe, if a cheap one is found."""
    offered = _on_offer(problem, choice, bore)
    if isinstance(problem, Sectioned):
        choice = problem.gathered(lambda section, runs: _within_limits(section, offered[runs]))
    else:
        choice = _within_limits(problem, offered)
    outcome = problem.evaluate(choice)
    is_cheap = outcome.cost <= problem.evaluate(offered).cost * (1 + _MOST_ADDED)
    return choice if outcome.feasible and is_cheap else None


def _on_offer(problem: AnyProblem, choice: Array, bore: Array) -> Array:
    """With the cheapest wider option in place of each that has become too fast or too steep."""
    if isinstance(problem, Sectioned):
        return problem.gathered(lambda section, runs: _on_offer(section, choice[runs], bore))
    runs, choice = np.flatnonzero(~problem.taken(problem.allowed, choice)), choice.copy()
    cost = np.where(bore >= bore[choice[runs], None], problem.cost[runs], np.inf)
    choice[runs] = np.where(
        np.isfinite(cost).any(axis=1), cost.argmin(axis=1), problem.widest[runs]
    )
    return problem.tapered(choice)


def _within_limits(problem: Problem, choice: Array) -> Array:
    outcome, at_once = problem.evaluate(choice), np.inf
    for _ in range(_MOST_PASSES):
        if outcome.feasible:
            break
        lack, room = _lack_and_room(problem, outcome)
        before = outcome.worst_excess
        outcome = problem.evaluate(
            _widened(problem, outcome.choice, lack.clip(None, at_once), room)
        )
        if outcome.worst_excess > before - TOLERANCE:  # no single run gains so much
            at_once = min(at_once, before) / 3
    return outcome.choice


def _lack_and_room(problem: Problem, outcome: Outcome) -> tuple[Array, Array]:
    """By run, the Pa of friction that must go from its way, and the most that may."""
    plant = outcome.plant
    head = min(plant.supply_max - plant.return_min, problem.max_head, plant.difference_max)
    back = min(plant.supply_min, plant.supply_max) - head
    back = max(min(back, plant.return_max), plant.return_min)
    # With all valves closed, friction plays no part.
    each = replace(problem, closed_max=np.broadcast_to(np.inf, problem.cost.shape)).demands(
        outcome.choice
    )
    on_one_side = np.maximum(each.supply_min - back - head, back - each.return_max)
    lack = np.maximum(each.difference_min - head, _PER_SIDE * on_one_side)
    on_one_side = np.minimum(each.supply_max - back - head, back - each.return_min)
    return lack + _SPARE * head, np.minimum(each.difference_max - head, _PER_SIDE * on_one_side)


def _widened(problem: Problem, choice: Array, lack: Array, room: Array) -> Array:
    """The cheapest set of wider runs that has one on the way to each run with a `lack`."""
    tree = problem.tree
    lack_beyond = tree.greatest_below(np.append(0, lack))[1:]
    room_beyond = -tree.greatest_below(np.append(0, -room))[1:]
    runs = np.flatnonzero(lack_beyond > 0)
    own = runs, choice[runs]
    gain = problem.drop[own][:, None] - problem.drop[runs]
    will_do = (lack_beyond[runs, None] <= gain) & (gain <= room_beyond[runs, None])
    will_do &= problem.closed_max[runs] >= problem.closed_max[own][:, None]
    if taper := problem.taper:
        feeding = taper.size[choice[tree.up[runs] - 1], None]
        will_do &= ~taper.bound[runs, None] | (taper.size <= feeding)
    added = np.where(will_do, problem.cost[runs] - problem.cost[own][:, None], np.inf)

    # By node, the least that it costs to mend all beyond it. To leave a lack costs more than any.
    unmended = float(problem.taken(problem.cost, choice).sum()) + 1
    beyond = np.append(0, np.where(lack > 0, unmended, 0))
    is_worth_it = np.zeros(len(tree), bool)
    for run, here in zip(runs[::-1].tolist(), added.min(axis=1)[::-1].tolist()):
        is_worth_it[run] = here < beyond[run + 1]
        beyond[tree.up[run]] += min(here, beyond[run + 1])
    is_first = is_worth_it & (tree.sum_along(is_worth_it * 1.0)[tree.up] == 0)
    choice = choice.copy()
    choice[runs] = np.where(is_first[runs], added.argmin(axis=1), choice[runs])
    return choice
