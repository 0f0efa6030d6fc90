"""What gives way where no sizes keep everything: first the rules of practice, then the limits."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...base.units import BAR
from ...operating.circuit.limits import Limits
from ...optimiser.methods import Method
from ...optimiser.problem import Outcome
from ...optimiser.sectioned import AnyProblem

PRESSURE_CLASSES = np.array([6, 10, 16, 25, 40, 63, 100]) * BAR
_LEEWAY = 1 * BAR  # beyond the least excess, whose last Pa would need the largest pipes


class Easing(NamedTuple):
    """Pa by which limits are raised."""

    pressure: float = 0.0
    head: float = 0.0
    difference: float = 0.0


@dataclass(frozen=True)
class Found:
    outcome: Outcome  # under the eased limits; not feasible if the method found nothing at all
    easing: Easing
    bound: float  # within the hard limits; infinite if it is proved that nothing meets them
    shown_for: float | None  # the highest pressure that it was sized for, if it eases a hard limit


def first_that_works(
    problem: AnyProblem, method: Method, limits: Limits, ratings: Array, progress: Progress
) -> Found:
    bound = np.inf
    for turn, (easing, shown_for) in enumerate(_easings(problem, limits, ratings)):
        if shown_for and (method.is_rough or method.name in ("gradient", "given")):
            break  # nobody would look at these sizes, or they would not change
        part = progress.part(1 - 0.1**turn, 1 - 0.1 ** (turn + 1))
        sizes = method.choose(problem.relaxed(*easing), part)
        bound = bound if shown_for else sizes.bound
        found = Found(sizes.outcome, easing, bound, shown_for if sizes.outcome.feasible else None)
        if sizes.outcome.feasible:
            break
    return found


def _easings(
    problem: AnyProblem, limits: Limits, ratings: Array
) -> Iterator[tuple[Easing, float | None]]:
    yield Easing(), None
    widest, differences = problem.evaluate(problem.tapered(problem.widest)), [0.0]
    if np.isfinite(limits.max_differential):
        differences += [max(widest.excess_difference, 0) + _LEEWAY, np.inf]
    rules = list(product(dict.fromkeys((0, limits.reserve)), differences))
    for reserve, difference in rules[1:]:
        yield Easing(reserve, 0, difference), None

    allowed = float(np.where(problem.allowed, ratings, 0).max(axis=1).min(initial=limits.highest))
    heads = (0, np.inf) if np.isfinite(problem.max_head) else (0,)
    surely = allowed + max(widest.excess, 0) + _LEEWAY
    for higher in (allowed, *PRESSURE_CLASSES[allowed < PRESSURE_CLASSES], surely):
        for head, (reserve, difference) in product(heads, rules):
            if higher > allowed or head:
                yield Easing(higher - allowed + reserve, head, difference), higher
