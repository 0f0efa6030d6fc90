"""What a sweep needs of each run's options, prepared for all runs at once."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, offsets, starts_group
from .fronts import ROUNDING, Hull, Mixture, NoWay, Steps
from .problem import Problem
from .windows import Windows


class Choices:
    """Sizes whose friction hardly matters are merged into one that has the best of each."""

    def __init__(self, problem: Problem, windows: Windows, negligible: float) -> None:
        self._tree = tree = problem.tree
        depth = tree.greatest_below(tree.sum_along(np.ones(len(tree))))[1:, None]
        merged = windows.usable & (problem.drop < negligible * windows.node_high[0] / depth)
        merged &= ~windows.may_need_friction[:, None]
        kept = np.column_stack((windows.usable & ~merged, merged.any(axis=1)))

        def flat(table: Array, best: np.ufunc, worst: float) -> Array:
            one = best.reduce(table, axis=1, where=merged, initial=worst)
            return np.column_stack((table, one))[kept]

        self._drop, self._cost, self._low = (
            flat(table, np.minimum, np.inf) for table in (problem.drop, problem.cost, windows.low)
        )
        self._high = flat(windows.high, np.maximum, -np.inf)
        self._run, first = kept.nonzero()[0], offsets(kept.sum(axis=1))
        self._first = first.tolist()
        self._lowest = np.minimum.reduceat(self._low, first[:-1])
        self._top = np.maximum.reduceat(self._high, first[:-1])
        self._ends_alike = np.minimum.reduceat(self._high, first[:-1]) >= self._top - ROUNDING

        inner = np.flatnonzero(tree.branches[self._run + 1])
        inner = inner[np.lexsort((self._cost[inner], self._drop[inner], self._run[inner]))]
        run, x, f = lower_hulls(self._run[inner], self._drop[inner], self._cost[inner])
        begins = starts_group(run)
        self._corners = offsets(np.bincount(run, minlength=len(tree))).tolist()
        self._more_drop, self._more_cost = (
            np.where(begins, each, np.diff(each, prepend=0)) for each in (x, f)
        )

    def count(self, run: int) -> int:
        return self._first[run + 1] - self._first[run]

    def of(self, run: int) -> tuple[Array, Array, Array, Array]:
        """Drops, costs, and the windows' lower and upper ends."""
        own = slice(self._first[run], self._first[run + 1])
        return self._drop[own], self._cost[own], self._low[own], self._high[own]

    def mixture(self, run: int) -> Mixture:
        """Of a run that feeds others."""
        own = slice(self._corners[run], self._corners[run + 1])
        low, high = self._lowest.item(run), self._top.item(run)
        return self._more_drop[own], self._more_cost[own], low, high

    def leaf_fronts(self) -> dict[int, Steps]:
        """By run, the fronts at the start of those last runs whose options all end alike."""
        is_plain = (self._tree.branches[1:] == 0) & self._ends_alike
        if (self._lowest >= self._top)[is_plain].any():
            raise NoWay
        own = np.flatnonzero(is_plain[self._run] & (self._low < self._top[self._run]))
        own = own[np.lexsort((self._cost[own], self._low[own], self._run[own]))]
        while True:  # strikes the options that need more than the one before, and cost no less
            is_beaten = ~starts_group(self._run[own]) & (np.diff(self._cost[own], prepend=0) >= 0)
            if not is_beaten.any():
                break
            own = own[~is_beaten]
        leaves = np.flatnonzero(is_plain)
        ends = np.searchsorted(self._run[own], leaves, "right")
        run = np.insert(self._run[own], ends, leaves)
        x = np.insert(self._low[own], ends, self._top[leaves])
        f = np.insert(self._cost[own], ends, self._cost[own[ends - 1]])
        hull_run, hull_x, hull_f = lower_hulls(run, x, f)
        steps, corners = (
            np.searchsorted(each, np.append(leaves, len(self._tree))).tolist()
            for each in (run, hull_run)
        )
        return {
            leaf: Steps(x[a:b], f[a : b - 1], True, Hull(hull_x[c:d], hull_f[c:d]))
            for leaf, a, b, c, d in zip(leaves.tolist(), steps, steps[1:], corners, corners[1:])
        }


def lower_hulls(group: Array, x: Array, f: Array) -> tuple[Array, Array, Array]:
    """The corners of each group's lower convex hull, from points sorted by group, x and f.

    >>> lower_hulls(np.zeros(4), np.array([0, 1, 2, 3]), np.array([9, 8, 2, 1]))[1].tolist()
    [0, 2, 3]
    """
    keep = starts_group(group) | starts_group(x)
    while True:
        group, x, f = group[keep], x[keep], f[keep]
        run, fall = np.diff(x), np.diff(f)
        keep = np.ones(len(x), bool)
        keep[1:-1] = (group[:-2] != group[2:]) | (fall[:-1] * run[1:] < fall[1:] * run[:-1])
        if keep.all():
            return group, x, f
