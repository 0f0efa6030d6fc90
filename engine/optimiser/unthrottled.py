"""Designs that do not count on friction to relieve a valley.

The fronts relieve one with a small pipe and a large one after it. Where sizes may not grow, a
descent that follows them can fail at every head, and these designs are then the ones to beat.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from .descent import Descent
from .fronts import NoWay
from .problem import FAR, Bounds, Problem
from .sweep import Detail, sweep
from .windows import Levels

_MOST_STEPS = 8  # each is a descent; halving alone would by then be within 0.4 % of the range
_CLOSE = 2e-3  # of the head; closer takes more descents, for sizes that hardly differ


def without_throttling(
    problem: Problem, guess: Array, detail: Detail, progress: Progress
) -> Iterator[Array]:
    """The cheapest choices for the differentials alone, at heads that close in on what fits."""
    own = problem.bounds
    alone = replace(
        problem,
        bounds=Bounds.on_the_difference(own.difference_min, own.difference_max),
        closed_max=np.full(problem.cost.shape, FAR),
        plant=replace(problem.plant, supply_min=0, return_min=0, return_max=0),
        holds_return=True,
    )
    try:
        levels = Levels(alone, guess)
        guide = sweep(alone, levels.windows(*levels.range), detail, progress.part(0, 0.4))
    except NoWay:
        return
    descent = Descent(levels)
    low, high = levels.plant.difference_min, guide.cheapest(alone)[1]
    head, before = high, None
    for step in range(_MOST_STEPS):
        part = progress.part(0.4, 1).part(step / _MOST_STEPS, (step + 1) / _MOST_STEPS)
        choice = descent.choose(guide, head, 0, 0, part)
        yield choice
        outcome = problem.evaluate(choice)
        excess = max(outcome.excess, outcome.excess_difference)
        low, high = (head, high) if outcome.feasible else (low, head)
        if high - low < _CLOSE * high or (outcome.feasible and -excess < _CLOSE * head):
            return
        # A lower head means less relief, so the excess falls more slowly than the head.
        slope = (excess - before[1]) / (head - before[0]) if before else 0.7
        head, before = head - excess / min(max(slope, 0.2), 1) - _CLOSE * head / 2, (head, excess)
        head = head if low < head < high else (low + high) / 2
