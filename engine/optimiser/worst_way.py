"""A second bound for sizes that never grow, which is tight where one long main sets the head.

Every limit is dropped but the differential at the end of the worst way, and that one gets a price
(a Lagrangian relaxation). What is left is solved exactly, taper included.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from .problem import Problem
from .taper import Taper

# Each round narrows the prices to the best one's neighbours. Any price gives a true bound, so more
# prices or rounds only bring it closer, for more memory or time.
_PRICES = 16
_ROUNDS = 3
_FIRST_PRICES = (0.5, 1000.0)  # times that of the pump head; a limit on the head raises it


@dataclass(frozen=True)
class Priced:
    bound: float
    choices: list[Array]  # the two whose heads are nearest to the best; they may break limits


def price_the_worst_way(
    problem: Problem, taper: Taper, most_head: float, progress: Progress
) -> Priced:
    """The worst way is that of the cheapest sizes. No design has more than `most_head`."""
    cheapest = problem.cost.argmin(axis=1)
    tree, end = problem.tree, int(problem.demands(cheapest).difference_min.argmax())
    leads_there = tree.sum_below(np.arange(len(tree) + 1) == end + 1) > 0
    need = np.where(leads_there[:, None] & problem.allowed, problem.drop, 0)
    need[end] = np.where(problem.allowed[end], problem.bounds.difference_min[end], 0)

    ends, bound = problem.head_price * np.array(_FIRST_PRICES), -np.inf
    for turn in range(_ROUNDS):
        price = np.geomspace(ends[0], ends[1], _PRICES)
        cost = problem.cost[..., None] + need[..., None] * price
        part = progress.part(turn / _ROUNDS, (turn + 1) / _ROUNDS)
        least, beyond = taper.least_costs(cost, part)
        bounds = least + problem.fixed_cost - np.maximum(price - problem.head_price, 0) * most_head
        best, bound = int(bounds.argmax()), max(bound, float(bounds.max()))
        ends = price[np.clip((best - 1, best + 1), 0, _PRICES - 1)]
    near = np.unique(np.clip((best, best + 1), 0, _PRICES - 1))
    return Priced(bound, list(taper.cheapest(beyond[..., near]).T))
