"""From the plant down, the size that the fronts recommend for the heads that really arrive."""

from __future__ import annotations

from functools import partial, reduce
from typing import Any, Callable

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from .fronts import Steps
from .problem import TOLERANCE, Bounds
from .sweep import Sweep
from .taper import Taper
from .windows import SLACK, Levels

# Of the head, to either side. A narrower span sees a front's single steps; a wider one blurs it.
_SLOPE_SPAN = 0.01
_MANY_RUNS = 12  # at one depth; fewer are quicker one by one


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
        inner = np.flatnonzero(problem.tree.branches[1:])
        depth = problem.tree.sum_along(np.ones(len(problem.tree)))[inner + 1]
        order = np.argsort(depth, kind="stable")
        self._by_depth = np.split(inner[order], np.flatnonzero(np.diff(depth[order])) + 1)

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
        price, span = np.zeros(len(tree)), _SLOPE_SPAN * head
        for node in (np.flatnonzero(tree.branches[1:]) + 1).tolist():
            front = guide.fronts[node]
            x, f = front.corners()
            if isinstance(front, Steps) and not front.falling:
                f = np.where(f < np.inf, f, f.min())
            middle = min(max(left.item(node), x.item(0) + span), x.item(-1) - span)
            below, above = np.interp((middle - span, middle + span), x, f).tolist()
            price[node - 1] = max(below - above, 0) / (2 * span) if span else 0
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
        problem, tree, drop = self.problem, self.problem.tree, self.problem.drop
        supplies, backs = np.full(len(tree) + 1, float(supply)), np.full(len(tree) + 1, float(back))
        choice = np.zeros(len(tree), int)
        # By the feeder's option, an infinite price on the options that are larger
        too_large = np.where(taper.size > taper.size[:, None], np.inf, 0) if taper else np.empty(0)

        def take(runs: Any, options: Any, high: Any, low: Any) -> None:
            choice[runs] = options
            supplies[runs + 1] = high - problem.supply_drop[runs, options]
            backs[runs + 1] = low + problem.return_drop[runs, options]

        def take_plain_ones(runs: Array) -> Array:
            """Gives the others, whose best option breaks a limit."""
            up, own = tree.up[runs], cost[runs]
            if taper:
                own[taper.bound[runs]] += too_large[choice[up[taper.bound[runs]] - 1]]
            high, low, at = supplies[up], backs[up], partial(guide.at, runs + 1)
            value = _values(own, at, (high - low)[:, None] - drop[runs], caution)
            best = value.argmin(axis=1)
            take(runs, best, high, low)
            return runs[~self._keeps((runs, best), high, low) | (value.min(axis=1) == np.inf)]

        def take_one(run: int) -> None:
            up, own = tree.up.item(run), cost[run]
            if taper and taper.bound[run]:
                own = own + too_large[choice[up - 1]]
            high, low = supplies.item(up), backs.item(up)
            value = _values(own, guide.fronts[run + 1].at, high - low - drop[run], caution)
            best = int(value.argmin())
            if not (self._keeps((run, best), high, low) and value[best] < np.inf):
                best = self._least_bad(run, high, low, value, own, guide)
            take(run, best, high, low)

        for runs in progress.each(self._by_depth, every=16):
            for run in (take_plain_ones(runs) if len(runs) >= _MANY_RUNS else runs).tolist():
                take_one(run)

        leaves = np.flatnonzero(tree.branches[1:] == 0)
        if taper:
            bound = leaves[taper.bound[leaves]]
            cost[bound] += too_large[choice[tree.up[bound] - 1]]
        choice[leaves] = best = cost[leaves].argmin(axis=1)
        up = tree.up[leaves]
        leaves = leaves[~self._keeps((leaves, best), supplies[up], backs[up])]
        heads = (values[tree.up[leaves], None] for values in (supplies, backs))
        breach = np.where(cost[leaves] < np.inf, self._breach(leaves, *heads), np.inf)
        least = breach == breach.min(axis=1, keepdims=True)
        choice[leaves] = np.where(least, cost[leaves], np.inf).argmin(axis=1)
        return choice

    def _keeps(self, option: tuple[Any, Any], supply: Any, back: Any) -> Any:
        bounds, difference = self._bounds, supply - back
        return (
            (bounds.supply_min[option] <= supply)
            & (supply <= bounds.supply_max[option])
            & (bounds.return_min[option] <= back)
            & (back <= bounds.return_max[option])
            & (bounds.difference_min[option] <= difference)
            & (difference <= bounds.difference_max[option])
        )

    def _breach(self, run: Array | int, supply: Array | float, back: Array | float) -> Array:
        bounds = self._bounds
        worst = reduce(
            np.maximum,
            (
                bounds.supply_min[run] - supply,
                supply - bounds.supply_max[run],
                bounds.return_min[run] - back,
                back - bounds.return_max[run],
                bounds.difference_min[run] - (supply - back),
                supply - back - bounds.difference_max[run],
            ),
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


def _values(own: Array, front_at: Callable[[Array], Array], left: Array, caution: float) -> Array:
    """Each option's cost with all beyond it; without `caution` where that would leave none."""
    if not caution:
        return own + front_at(left)
    wary = own + np.maximum(front_at(left - caution), front_at(left + caution))
    has_none = wary.min(axis=-1, keepdims=True) == np.inf
    return np.where(has_none, own + front_at(left), wary) if has_none.any() else wary
