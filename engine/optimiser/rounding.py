"""From a mix of sizes to whole ones, by fronts that know the feeding size.

They cover only the sizes and differentials next to the mix's, on a grid, and put a price on each
breach of a limit. So they guide well, but bound nothing.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..base.arrays import Array
from ..base.progress import Progress
from .priced_limits import OF_RETURN, OF_SUPPLY, SIGN, Mix, PricedLimits

_MARGIN = 1.0  # steps of the grid by which limits are kept, since drops are rounded to it
_BREACH = 4.0  # the price of a Pa of it, over that of a Pa at the plant
_GROWING = 1e7  # Pa of breach that a size larger than its feeder counts as
_LOWER_HEADS = (0, 2, 6)  # steps of the grid below the best head


@dataclass(frozen=True)
class Grid:
    sizes: float  # to either side of the mix's
    reach: float  # of the head, to either side of the mix's differential
    points: int


class Rounding:
    """At the mix's level. A *departure* is what the differential has more than the mix's."""

    def __init__(self, limits: PricedLimits, mix: Mix, extent: Grid, progress: Progress) -> None:
        problem, taper = limits.problem, limits.taper
        self._tree, self._taper = problem.tree, taper
        self._grid = grid = np.linspace(-1, 1, extent.points) * extent.reach * mix.head_scale
        self._width = grid[1] - grid[0]
        self._penalty = _BREACH * max(problem.head_price, mix.price.sum(axis=1).max(), 1e-3)
        self._option = _offered_by_size(
            limits.near(mix.share, problem.allowed, extent.sizes), taper.size
        )
        each = np.arange(len(problem.tree))[:, None], self._option
        self._size = taper.size[self._option]
        self._shift = (mix.share * problem.drop).sum(axis=1, keepdims=True) - problem.drop[each]
        overrated = np.maximum(mix.supply - problem.closed_max[each], 0)
        cost = problem.cost[each] + self._penalty * overrated
        self._cost = cost - cost.min(axis=1, keepdims=True)  # small, for single precision

        weight = limits.levels.weight
        gain = OF_SUPPLY * weight - OF_RETURN * (1 - weight)
        ends = limits.limits[:, each[0], each[1]] - limits.held(mix)[..., None]
        ends, is_least = ends / gain[:, None, None], SIGN * gain > 0
        self._low = ends[is_least].max(axis=0) + _MARGIN * self._width
        self._high = ends[~is_least].min(axis=0) - _MARGIN * self._width

        self._feeds = problem.tree.branches > 0
        self._row = np.cumsum(self._feeds) - 1
        self._fronts = np.zeros((self._feeds.sum(), self._size.shape[1], len(grid)), np.float32)
        for runs, _, _ in progress.each(taper.levels, every=8):
            self._add_to_feeders(runs, self._through(runs))
        room = limits.plant_room(mix.supply + weight * grid, mix.back - (1 - weight) * grid)
        self._total = self._fronts[0, 0] - self._penalty * np.minimum(room, 0)
        self._total += problem.head_price * (mix.supply - mix.back + grid) + cost.min(axis=1).sum()

    @property
    def promise(self) -> float:
        """What its best choice costs with its breaches, to compare levels by."""
        return float(self._total.min())

    def _through(self, runs: Array) -> Array:
        """By run, option and departure at the run's start, the cost from there on."""
        priced, low, high = (
            (self._penalty * pa).astype(np.float32)
            for pa in (self._grid, self._low[runs, :, None], self._high[runs, :, None])
        )
        value = np.minimum(np.maximum(priced, low), high)
        value -= priced
        np.abs(value, out=value)
        value += self._cost[runs, :, None].astype(np.float32) + np.maximum(low - high, 0)
        points = len(self._grid)
        inner = runs[self._feeds[runs + 1]]
        if len(inner):
            steps = np.rint(self._shift[inner] / self._width)
            steps = np.clip(steps, -points, points).astype(int)
            far, front = np.abs(steps).max(), self._fronts[self._row[inner + 1]]
            ramp = (self._penalty * self._width * np.arange(1, far + 1)).astype(np.float32)
            padded = np.concatenate((front[..., :1] + ramp[::-1], front, front[..., -1:] + ramp), 2)
            run, place = np.indices(steps.shape, sparse=True)
            shifted = sliding_window_view(padded, points, axis=2)[run, place, far + steps]
            value[self._feeds[runs + 1]] += shifted
        return value

    def _add_to_feeders(self, runs: Array, value: Array) -> None:
        """For each option of a feeder, the least value among the sizes that it can feed."""
        for place in range(1, value.shape[1]):
            np.minimum(value[:, place], value[:, place - 1], out=value[:, place])
        up = self._tree.up[runs]
        fits = self._size[runs, None, :] <= self._size[up - 1, :, None]
        count = (fits | ~self._taper.bound[runs, None, None]).sum(axis=2)
        least = value[np.arange(len(runs))[:, None], np.maximum(count - 1, 0)]
        least[count == 0] += self._penalty * _GROWING
        for row, branch in zip(self._row[up].tolist(), least):
            self._fronts[row] += branch

    def choices(self, progress: Progress) -> Iterator[Array]:
        """For the best head, and for some lower ones. They may break limits; evaluate them."""
        best = int(self._total.argmin())
        starts = (int(self._total[: max(best - less, 0) + 1].argmin()) for less in _LOWER_HEADS)
        for start in dict.fromkeys(starts):
            yield self._descend(self._grid[start], progress)

    def _descend(self, at_plant: float, progress: Progress) -> Array:
        tree, grid, size, penalty = self._tree, self._grid, self._size, self._penalty
        departure, place = np.full(len(tree) + 1, at_plant), np.zeros(len(tree), int)
        for runs, _, _ in progress.each(self._taper.levels[::-1]):
            up = tree.up[runs]
            here = departure[up, None]
            left = here + self._shift[runs]
            within = np.minimum(np.maximum(left, grid[0]), grid[-1])
            point = np.rint((within - grid[0]) / self._width).astype(int)
            beyond = self._fronts[self._row[runs + 1, None], np.arange(size.shape[1]), point]
            beyond = self._feeds[runs + 1, None] * (beyond + penalty * np.abs(left - within))
            breach = np.maximum(self._low[runs] - here, 0) + np.maximum(here - self._high[runs], 0)
            grows = self._taper.bound[runs, None] & (size[runs] > size[up - 1, place[up - 1], None])
            value = self._cost[runs] + beyond + penalty * (breach + grows * _GROWING)
            place[runs] = value.argmin(axis=1)
            departure[runs + 1] = departure[up] + self._shift[runs, place[runs]]
        return self._option[np.arange(len(tree)), place]


def _offered_by_size(offered: Array, size: Array) -> Array:
    """Each run's options by size, with its largest repeated to fill the row."""
    order = np.argsort(np.where(offered, size, np.inf), axis=1, kind="stable")
    count = offered.sum(axis=1, keepdims=True)
    return np.take_along_axis(order, np.minimum(np.arange(count.max()), count - 1), axis=1)
