"""From the plant down, the size that the fronts recommend for the heads that really arrive."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from .problem import Bounds
from .sweep import Sweep
from .windows import SLACK, Levels


class Descent:
    def __init__(self, levels: Levels) -> None:
        self.problem = problem = levels.problem
        own, falls, rises = problem.bounds, problem.supply_drop, problem.return_drop
        # Each option's own bounds, and those that its subtree has at best
        self._bounds = Bounds(
            np.maximum(own.supply_min, levels.supply[0][1:, None] + falls),
            np.minimum(own.supply_max, levels.supply[1][1:, None] + falls),
            np.maximum(own.return_min, levels.back[0][1:, None] - rises),
            np.minimum(own.return_max, levels.back[1][1:, None] - rises),
            np.maximum(own.difference_min, levels.difference_min[1:, None] + problem.drop),
        )

    def choose(
        self, guide: Sweep, supply: float, back: float, caution: float, progress: Progress
    ) -> Array:
        """A choice for these plant heads. It may still break a limit; evaluate it.

        The fronts are a little hopeful, so `caution` reads them at so many Pa to either side.
        """
        problem, bounds, tree = self.problem, self._bounds, self.problem.tree
        rated = problem.allowed & (problem.closed_max >= supply - 3 * SLACK)
        cost = np.where(rated | ~rated.any(axis=1, keepdims=True), problem.cost, np.inf)
        is_leaf = tree.branches[1:] == 0
        up, drop = tree.up.tolist(), problem.drop
        supplies, backs = [supply] * (len(tree) + 1), [back] * (len(tree) + 1)
        choice = np.zeros(len(tree), int)
        for run in progress.each(np.flatnonzero(~is_leaf).tolist()):
            high, low = supplies[up[run]], backs[up[run]]
            front, left = guide.fronts[run + 1], high - low - drop[run]
            value = cost[run] + front.at(left - caution)
            if caution:
                value = np.maximum(value, cost[run] + front.at(left + caution))
                if value.min() == np.inf:
                    value = cost[run] + front.at(left)
            best = run, value.argmin()
            if not (
                bounds.supply_min[best] <= high <= bounds.supply_max[best]
                and bounds.return_min[best] <= low <= bounds.return_max[best]
                and bounds.difference_min[best] <= high - low
                and value[best[1]] < np.inf
            ):
                best = run, self._least_bad(run, high, low, value, cost[run], guide)
            choice[run] = best[1]
            supplies[run + 1] = high - problem.supply_drop.item(best)
            backs[run + 1] = low + problem.return_drop.item(best)

        leaves = np.flatnonzero(is_leaf)
        heads = (np.array(values)[tree.up[leaves], None] for values in (supplies, backs))
        breach = np.where(cost[leaves] < np.inf, self._breach(leaves, *heads), np.inf)
        least = breach == breach.min(axis=1, keepdims=True)
        choice[leaves] = np.where(least, cost[leaves], np.inf).argmin(axis=1)
        return choice

    def _breach(self, run: Array | int, supply: Array | float, back: Array | float) -> Array:
        bounds = self._bounds
        worst = np.maximum.reduce(
            (
                bounds.supply_min[run] - supply,
                supply - bounds.supply_max[run],
                bounds.return_min[run] - back,
                back - bounds.return_max[run],
                bounds.difference_min[run] - (supply - back),
            )
        )
        return np.maximum(worst - 5 * SLACK, 0)

    def _least_bad(
        self, run: int, supply: float, back: float, value: Array, cost: Array, guide: Sweep
    ) -> int:
        x = guide.fronts[run + 1].x
        left = supply - back - self.problem.drop[run]
        outside = np.maximum(np.maximum(x[0] - left, left - x[-1]), 0)
        order = np.lexsort((cost, value, outside, self._breach(run, supply, back), cost == np.inf))
        return int(order[0])
