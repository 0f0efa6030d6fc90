"""A front: the least cost of a subtree against the head difference at its root.

Fronts are exact steps while they are short, and convex beyond that. Wherever one is simplified it
is only ever lowered, so the root's front is a true lower bound.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array

_INF = np.array([np.inf])
_TRUE = np.array([True])
ROUNDING = 1e-4  # Pa; options whose windows end so close together end alike
# A convex front of more points keeps one piece for each such relative change of slope. More points
# or finer bins give a closer bound, and slow down every run above.
_LONGEST_HULL = 400
_SLOPE_BIN = 0.04

Mixture = tuple[Array, Array, float, float]
"""A run's convex hull of options, as the first corner's drop and cost and what each further one
adds to them; and the window in which any of them holds."""


class NoWay(Exception):
    """No head difference lets this subtree meet its limits."""


class Steps:
    """Cost f[i] from x[i] up to x[i + 1]; infinite outside, and perhaps in holes between."""

    __slots__ = ("_hull", "f", "falling", "x")

    def __init__(self, x: Array, f: Array, falling: bool, hull: Hull | None = None) -> None:
        self.x, self.f, self.falling, self._hull = x, f, falling, hull

    @classmethod
    def tidy(cls, x: Array, f: Array) -> Steps:
        """From costs that start at each x and end infinite."""
        changes = f != np.concatenate((_INF, f[:-1]))
        x, f = x[changes], f[changes][:-1]
        if not len(f):
            raise NoWay
        return cls(x, f, bool((f[1:] < f[:-1]).all()))

    def at(self, u: Array) -> Array:
        return np.concatenate((_INF, self.f, _INF))[self.x.searchsorted(u, "right")]

    def corners(self) -> tuple[Array, Array]:
        """The ends of the steps that could lie on the convex hull."""
        if self.falling:
            return self.x, np.concatenate((self.f, self.f[-1:]))
        f = np.minimum(np.concatenate((self.f, _INF)), np.concatenate((_INF, self.f)))
        return self.x, f

    def through(self, drop: Array, cost: Array, low: Array, high: Array) -> Steps:
        """The front at the upstream end of a run, whose options each hold from low to high."""
        tops = np.minimum(high, drop + self.x[-1]).tolist()
        top = max(tops)
        if self.falling and min(tops) >= top - ROUNDING:
            x = np.maximum(self.x[:-1] + drop[:, None], low[:, None]).ravel()
            order = x.argsort(kind="stable")
            x, f = x[order], np.minimum.accumulate((self.f + cost[:, None]).ravel()[order])
            keep = np.concatenate((_TRUE, f[1:] < f[:-1])) & (x < top)
            if not keep[0]:
                raise NoWay
            return Steps(np.concatenate((x[keep], (top,))), f[keep], True)
        shifted = np.minimum(np.maximum(self.x + drop[:, None], low[:, None]), high[:, None])
        x = np.unique(shifted)
        padded = np.concatenate((_INF, self.f, _INF))
        index = np.array([row.searchsorted(x, "right") for row in shifted])
        return Steps.tidy(x, (padded[index] + cost[:, None]).min(axis=0))

    def plus(self, other: Steps) -> Steps:
        x = np.concatenate((self.x, other.x))
        x.sort(kind="stable")
        if not (self.falling and other.falling):
            return Steps.tidy(x, self.at(x) + other.at(x))
        first = x.searchsorted(max(self.x[0], other.x[0]), "right") - 1
        x = x[first : x.searchsorted(min(self.x[-1], other.x[-1])) + 1]
        if len(x) < 2:
            raise NoWay
        starts = x[:-1]
        mine, theirs = (
            self.x[1:].searchsorted(starts, "right"),
            other.x[1:].searchsorted(starts, "right"),
        )
        return Steps(x, self.f[mine] + other.f[theirs], True)

    def thinned(self, width: float) -> Steps:
        """Steps that begin within one bin of this width get the least of their costs."""
        bins = np.floor(self.x[:-1] / width)
        begins = np.concatenate((_TRUE, bins[1:] != bins[:-1]))
        if not self.falling:  # the last step of a bin may reach far beyond it
            begins[:-1] |= begins[1:].copy()
        first = begins.nonzero()[0]
        x, f = np.concatenate((self.x[first], self.x[-1:])), np.minimum.reduceat(self.f, first)
        return Steps(x, f, True) if self.falling else Steps.tidy(x, np.concatenate((f, _INF)))

    def hull(self) -> Hull:
        return self._hull or Hull(*lower_hull(*self.corners()))


FREE = Steps(np.array([-np.inf, np.inf]), np.zeros(1), True)


class Hull:
    """A convex front through the points (x, f); infinite outside."""

    __slots__ = ("f", "x")

    def __init__(self, x: Array, f: Array) -> None:
        self.x, self.f = x, f

    def at(self, u: Array) -> Array:
        return np.interp(u, self.x, self.f, np.inf, np.inf)

    def corners(self) -> tuple[Array, Array]:
        return self.x, self.f

    def through(self, mixture: Mixture) -> Hull:
        """As if the run could be laid partly in one size and partly in another."""
        drop, cost, low, high = mixture
        x, f = self.x, self.f
        if len(drop) == 1:
            return Hull(x + drop, f + cost).within(low, high)
        run, fall = np.concatenate((drop, x[1:] - x[:-1])), np.concatenate((cost, f[1:] - f[:-1]))
        slope = fall / np.maximum(run, 1e-12)
        run[0] += x[0]
        fall[0] += f[0]
        slope[0] = -np.inf
        order = slope.argsort(kind="stable")
        return Hull(run[order].cumsum(), fall[order].cumsum()).within(low, high)

    def within(self, low: float, high: float) -> Hull:
        x, f = self.x, self.f
        first, last = x.item(0), x.item(-1)
        if low <= first and high >= last:
            return self
        low, high = max(low, first), min(high, last)
        if low > high:
            raise NoWay
        if low == high:
            return Hull(np.array((low, high)), np.interp((low, high), x, f))
        part = slice(x.searchsorted(low, "right") - 1, x.searchsorted(high) + 1)
        x, f = x[part].copy(), f[part].copy()
        for end, inner, to in ((0, 1, low), (-1, -2, high)):
            if (at := x.item(end)) != to:
                f[end] += (f.item(inner) - f.item(end)) * (to - at) / (x.item(inner) - at)
                x[end] = to
        return Hull(x, f)

    def plus(self, other: Hull) -> Hull:
        if len(other.f) == 2 and other.f.item(0) == other.f.item(1):  # as most service pipes are
            return Hull(self.x, self.f + other.f.item(0)).within(*other.x.tolist())
        x = np.concatenate((self.x, other.x))
        x.sort(kind="stable")
        first = x.searchsorted(max(self.x[0], other.x[0]), "right") - 1
        x = x[first : x.searchsorted(min(self.x[-1], other.x[-1])) + 1]
        if not len(x):
            raise NoWay
        return Hull(x, np.interp(x, self.x, self.f) + np.interp(x, other.x, other.f))

    def thinned(self) -> Hull:
        """Of pieces with nearly the same slope only the longest stays, extended to the next."""
        if len(self.x) <= _LONGEST_HULL:
            return self
        run = np.diff(self.x)
        pieces = np.flatnonzero(run > 1e-3)  # the slopes of shorter ones are mostly rounding
        if len(pieces) < 2:
            return self
        slope = np.diff(self.f)[pieces] / run[pieces]
        bins = np.floor(np.arcsinh(slope * 1e4) / _SLOPE_BIN)
        order = np.lexsort((-run[pieces], bins))
        longest = order[np.concatenate((_TRUE, np.diff(bins[order]) != 0))]
        slope = slope[longest]
        # Each line is pushed down until it only touches, whatever rounding did to its slope.
        x, f = self.x - self.x[0], self.f - self.f[0]
        near = np.clip(pieces[longest][:, None] + np.arange(-1, 3), 0, len(x) - 1)
        height = (f[near] - slope[:, None] * x[near]).min(axis=1)
        meet = np.maximum.accumulate(np.clip(-np.diff(height) / np.diff(slope), 0, x[-1]))
        corners = np.concatenate(((0.0,), meet, x[-1:]))
        line = np.minimum(np.arange(len(corners)), len(slope) - 1)
        return Hull(corners + self.x[0], height[line] + slope[line] * corners + self.f[0])


def lower_hull(x: Array, f: Array) -> tuple[Array, Array]:
    """The lower convex hull of points that are sorted by x."""
    if len(x) < 3:
        return x, f
    hull_x: list[float] = []
    hull_f: list[float] = []
    for next_x, next_f in zip(x.tolist(), f.tolist()):
        while len(hull_x) > 1 and (hull_f[-1] - hull_f[-2]) * (next_x - hull_x[-1]) >= (
            next_f - hull_f[-1]
        ) * (hull_x[-1] - hull_x[-2]):
            del hull_x[-1], hull_f[-1]
        hull_x.append(next_x)
        hull_f.append(next_f)
    return np.array(hull_x), np.array(hull_f)
