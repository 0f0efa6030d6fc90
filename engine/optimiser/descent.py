"""From the plant down, the size that the fronts recommend for the heads that really arrive."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from .problem import TOLERANCE, Bounds
from .sweep import Sweep
from .taper import Taper
from .windows import SLACK, Levels

# Of the head, to either side. A narrower span sees a front's single steps; a wider one blurs it.
_SLOPE_SPAN = 0.01


class Descent:
    def __init__(self, levels: Levels) -> None:
        self.problem = problem = levels.problem
        self.untapered_cost = np.inf  # of the best design seen whose sizes may grow
        own, falls, rises = problem.bounds, problem.supply_drop, problem.return_drop
        most = own.difference_max
        if np.ndim(most):
            most = np.minimum(most, levels.difference_max[1:, None] + problem.drop)
        # Each option's own bounds, and those that its subtree has at best
        self._bounds = Bounds(
            np.maximum(own.supply_min, levels.supply[0][1:, None] + falls),
            np.minimum(own.supply_max, levels.supply[1][1:, None] + falls),
            np.maximum(own.return_min, levels.back[0][1:, None] - rises),
            np.minimum(own.return_max, levels.back[1][1:, None] - rises),
            np.maximum(own.difference_min, levels.difference_min[1:, None] + problem.drop),
            np.broadcast_to(most, falls.shape),
        )

    def choose(
        self, guide: Sweep, supply: float, back: float, caution: float, progress: Progress
    ) -> Array:
        """A choice for these plant heads. It may still break a limit; evaluate it.

        The fronts are a little hopeful, so `caution` reads them at so many Pa to either side.
        """
        problem = self.problem
        rated = problem.allowed & (problem.closed_max >= supply - 3 * SLACK)
        cost = np.where(rated | ~rated.any(axis=1, keepdims=True), problem.cost, np.inf)
        if problem.taper is None:
            return self._follow(guide, supply, back, caution, cost, taper=None, progress=progress)
        # The fronts do not know that a small size caps all beyond it, so that is priced here.
        free = self._follow(guide, supply, back, caution, cost, None, progress.part(0, 0.5))
        if (outcome := problem.evaluate(free)).worst_excess <= TOLERANCE:
            self.untapered_cost = min(self.untapered_cost, outcome.cost)
        if not problem.taper.grows(free).any():
            return free
        price = self._price_of_friction(guide, supply - back, free)
        regret = problem.taper.regrets(problem.cost + price[:, None] * problem.drop)
        # They may also count on one small pipe to throttle for the first consumers.
        supply = min(supply, back + problem.evaluate(problem.tapered(free)).plant.difference_max)
        cost = cost + np.where(problem.allowed, regret, 0)
        return self._follow(
            guide, supply, back, caution, cost, problem.taper, progress.part(0.5, 1)
        )

    def _price_of_friction(self, guide: Sweep, head: float, choice: Array) -> Array:
        """For each run, what a Pa less at its end would cost beyond: the slope of the front."""
        problem, tree = self.problem, self.problem.tree
        left = head - tree.sum_along(problem.taken(problem.drop, choice))
        price, span = np.zeros(len(tree)), _SLOPE_SPAN * head * np.array((-1, 1))
        for node in np.flatnonzero(tree.branches[1:]) + 1:
            x, f = guide.fronts[node].corners()
            below, above = np.interp(
                np.clip(left[node], x[0] - span[0], x[-1] - span[1]) + span,
                x,
                np.where(f < np.inf, f, f.min()),
            )
            price[node - 1] = max(below - above, 0) / (span[1] - span[0])
        return price

    def _follow(
        self,
        guide: Sweep,
        supply: float,
        back: float,
        caution: float,
        cost: Array,
        taper: Taper | None,
        progress: Progress,
    ) -> Array:
        problem, bounds, tree = self.problem, self._bounds, self.problem.tree
        is_leaf = tree.branches[1:] == 0
        up, drop = tree.up.tolist(), problem.drop
        supplies, backs = [supply] * (len(tree) + 1), [back] * (len(tree) + 1)
        choice = np.zeros(len(tree), int)
        # By the feeder's option, an infinite price on the options that are larger
        too_large = np.where(taper.size > taper.size[:, None], np.inf, 0) if taper else np.empty(0)
        is_bound = taper.bound.tolist() if taper else [False] * len(tree)
        for run in progress.each(np.flatnonzero(~is_leaf).tolist()):
            high, low = supplies[up[run]], backs[up[run]]
            front, left = guide.fronts[run + 1], high - low - drop[run]
            own = cost[run] + too_large[choice[up[run] - 1]] if is_bound[run] else cost[run]
            value = own + front.at(left - caution)
            if caution:
                value = np.maximum(value, own + front.at(left + caution))
                if value.min() == np.inf:
                    value = own + front.at(left)
            best = run, value.argmin()
            if not (
                bounds.supply_min[best] <= high <= bounds.supply_max[best]
                and bounds.return_min[best] <= low <= bounds.return_max[best]
                and bounds.difference_min[best] <= high - low <= bounds.difference_max[best]
                and value[best[1]] < np.inf
            ):
                best = run, self._least_bad(run, high, low, value, own, guide)
            choice[run] = best[1]
            supplies[run + 1] = high - problem.supply_drop.item(best)
            backs[run + 1] = low + problem.return_drop.item(best)

        leaves = np.flatnonzero(is_leaf)
        if taper:
            bound = leaves[taper.bound[leaves]]
            cost[bound] += too_large[choice[tree.up[bound] - 1]]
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
                supply - back - bounds.difference_max[run],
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
