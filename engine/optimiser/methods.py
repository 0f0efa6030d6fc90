"""Sizing by the chosen method, and what to do when no sizes meet the limits."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..base.units import BAR
from .fronts import NoWay
from .optimal import lower_bound, optimise
from .pipe_by_pipe import by_gradient, by_segment, own_optimum
from .problem import Outcome, Problem
from .sweep import Detail, sweep
from .windows import Levels

_ALLOWANCE = (
    0.05 * BAR
)  # beyond the least possible excess; the last Pa would need the largest pipes
_CURVE_STEPS = 500_000  # shared among the runs: the smaller the tree, the finer its curve


@dataclass(frozen=True)
class Sizes:
    outcome: Outcome
    bound: float  # on the cost of any feasible design; infinite if proved that there is none
    rule_of_thumb: Outcome


def choose_sizes(
    problem: Problem, method: str, steepness: Array, flow_share: Array, progress: Progress
) -> Sizes:
    """`method` is optimal, segment or gradient.

    `steepness` is the gradient of each run and option as a share of the rule of thumb's.
    `flow_share` is each run's share of the plant's flow.
    """
    drop_price = problem.head_price * flow_share
    thumb = problem.evaluate(by_gradient(problem, steepness))
    seeds = [thumb.choice, own_optimum(problem, drop_price), problem.widest]
    if method == "optimal":
        solution = optimise(problem, seeds, progress.part(0, 0.9))
        outcome = solution.best or _closest(problem, seeds, progress.part(0.9, 1))
        return Sizes(outcome, solution.bound, thumb)

    bound = lower_bound(problem, thumb.choice, progress.part(0, 0.7))
    outcome = thumb
    if method == "segment":
        within_reach = _loosened(problem, seeds)[0] if np.isinf(bound) else problem
        outcome = problem.evaluate(by_segment(within_reach, drop_price, progress.part(0.7, 1)))
    if outcome.feasible and problem.allowed.sum() == len(problem.tree):
        bound = outcome.cost
    return Sizes(outcome, bound, thumb)


def _loosened(problem: Problem, seeds: list[Array]) -> tuple[Problem, Problem]:
    """With the limits raised just enough: as far as must be, and as far as surely does."""
    outcomes = [problem.evaluate(seed) for seed in seeds]
    head = max(min(outcome.excess_head for outcome in outcomes) + _ALLOWANCE, 0)
    surely = min(o.excess for o in outcomes if o.excess_head <= head)
    if surely <= -_ALLOWANCE:
        return (problem.relaxed(0, head),) * 2
    low, high = 0.0, surely
    while high - low > _ALLOWANCE / 2 and not problem.holds_return:
        middle = (low + high) / 2
        try:
            Levels(problem.relaxed(middle, head), seeds[0])
            high = middle
        except NoWay:
            low = middle
    return problem.relaxed(high + _ALLOWANCE, head), problem.relaxed(surely + _ALLOWANCE, head)


def _closest(problem: Problem, seeds: list[Array], progress: Progress) -> Outcome:
    """The cheapest design under limits that are raised no further than they have to be."""
    hopeful, sure = _loosened(problem, seeds)
    best = optimise(hopeful, seeds, progress.part(0, 0.5)).best
    best = best or optimise(sure, seeds, progress.part(0.5, 1)).best
    return problem.evaluate(best.choice if best else problem.widest)


def cost_against_head(
    problem: Problem, outcome: Outcome, progress: Progress
) -> tuple[Array, Array]:
    """The least life-cycle cost at each pump head, if the pressure class allowed that head."""
    most = max(2 * outcome.head, outcome.head + 4 * BAR)
    free = replace(problem.relaxed(10 * most + max(outcome.excess, 0)), max_head=most)
    levels = Levels(free, outcome.choice)
    steps = max(_CURVE_STEPS // (len(problem.tree) + 100), 40)
    detail = Detail(steps, most_thinnings=0, bins=1, negligible=0.01)
    root = sweep(free, levels.windows(*levels.range), detail, progress).fronts[0]
    head = np.linspace(root.x[0], root.x[-1] - 1, 200)
    cost = np.minimum.accumulate(root.at(head))
    return head, cost + problem.head_price * head + problem.fixed_cost
