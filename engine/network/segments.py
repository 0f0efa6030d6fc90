"""Straight segments in the plane, many at a time, and an index over them."""

from __future__ import annotations

from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Array, batches, least_of_each, norm, pair_keys, spread
from .boxes import BoxGrid

TINY = 0.002  # m; points this close are one point
ROUNDING = 0.01  # m; coordinates are often stored to the centimetre
_MOST_PIECES = 2_000_000  # in the index; beyond it the pieces get longer, to bound the memory
# These affect only the time and the memory
_POINTS_AT_A_TIME = 20_000
_FEW_POINTS = 500  # are searched one by one
_LIKE_RADII = 1.3  # the greatest over the least


def between(a: Array, b: Array, share: Array) -> Array:
    return a + (b - a) * share[:, None]


def cross(u: Array, v: Array) -> Array:
    return u[:, 0] * v[:, 1] - u[:, 1] * v[:, 0]


def projection(points: Array, a: Array, b: Array) -> Array:
    """Where each point falls on the line through a and b: 0 at a, 1 at b."""
    x, y = b[:, 0] - a[:, 0], b[:, 1] - a[:, 1]
    ahead = (points[..., 0] - a[:, 0]) * x + (points[..., 1] - a[:, 1]) * y
    return ahead / np.maximum(x * x + y * y, 1e-18)


def closest(points: Array, a: Array, b: Array) -> tuple[Array, Array]:
    """The share of each segment at which it is nearest to its point, and the distance."""
    share = np.clip(projection(points, a, b), 0, 1)
    x, y = (a[:, n] + (b[:, n] - a[:, n]) * share - points[..., n] for n in (0, 1))
    return share, np.hypot(x, y)


def intersect(a: Array, b: Array, c: Array, d: Array) -> tuple[Array, Array, Array]:
    """Whether a-b meets c-d, and at which share of each. Parallel segments do not meet."""
    one, other, between_starts = b - a, d - c, c - a
    turn = cross(one, other)
    parallel = abs(turn) < 1e-12
    turn = np.where(parallel, 1, turn)
    first, second = cross(between_starts, other) / turn, cross(between_starts, one) / turn
    within = (abs(first - 0.5) <= 0.5 + 1e-9) & (abs(second - 0.5) <= 0.5 + 1e-9)
    return within & ~parallel, first, second


def closest_pair(a: Array, b: Array, c: Array, d: Array) -> tuple[Array, Array, Array]:
    """The shares at which a-b and c-d are nearest, and their distance.

    Where they run side by side, the middle of c-d is preferred.
    """
    first, distance = closest(c + (d - c) * 0.5, a, b)
    second, score = np.full(len(a), 0.5), distance

    def consider(on_first: Any, on_second: Any, apart: Array, handicap: float) -> None:
        nonlocal first, second, distance, score
        wins = apart + handicap < score
        first, second = np.where(wins, on_first, first), np.where(wins, on_second, second)
        distance, score = np.where(wins, apart, distance), np.where(wins, apart + handicap, score)

    for share in (0.0, 1.0):
        on_first, apart = closest(c + (d - c) * share, a, b)
        consider(on_first, share, apart, TINY)
    for share, end in ((0.0, a), (1.0, b)):
        consider(share, *closest(end, c, d), TINY)
    meet, on_first, on_second = intersect(a, b, c, d)
    consider(on_first, on_second, np.where(meet, 0, np.inf), 0)
    return first, second, distance


def unique_pairs(first: Array, second: Array, width: int) -> tuple[Array, Array]:
    return np.divmod(np.unique(pair_keys(first, second, max(width, 1))), max(width, 1))


def pairs_within(points: Array, distance: float) -> Array:
    """A row of two indices for each pair of points that are within a distance."""
    return _kd_tree(points).query_pairs(distance, output_type="ndarray")


def _kd_tree(points: Array) -> cKDTree:
    return cKDTree(points, balanced_tree=False, compact_nodes=False)


def _parts(points: Array) -> list[slice]:
    return batches(np.ones(len(points), int), _POINTS_AT_A_TIME)


class SegmentIndex:
    """Finds segments by their short pieces. Queries return candidates, a few too many.

    A k-d tree of the pieces' middles finds what is near, and a grid of their boxes what touches.
    """

    def __init__(self, a: Array, b: Array) -> None:
        self.a, self.b = a, b
        length = norm(b - a)
        typical = np.clip(np.median(length), 2, 20) if len(a) else 2
        step = max(typical, length.sum() / _MOST_PIECES)
        pieces = np.maximum(np.ceil(length / step), 1).astype(int)
        self._segment, self._rank = spread(pieces)
        self._pieces = pieces
        self.slack = float((length / pieces).max(initial=0)) / 2 + TINY
        self._searched: tuple[float, Any] = (-1.0, None)

    def _along_pieces(self, share: float) -> Array:
        segment = self._segment
        a, b = self.a.take(segment, axis=0), self.b.take(segment, axis=0)
        return between(a, b, (self._rank + share) / self._pieces[segment])

    @cached_property
    def _tree(self) -> cKDTree:
        return _kd_tree(self._along_pieces(0.5))

    def _boxes(self, margin: float) -> tuple[Array, Array]:
        """The pieces' lower and upper corners."""
        a, b = self._along_pieces(0)[:, :2], self._along_pieces(1)[:, :2]
        return np.minimum(a, b) - margin, np.maximum(a, b) + margin

    @cached_property
    def _grid(self) -> BoxGrid:
        return BoxGrid(*self._boxes(0))

    def near(self, points: Array, distance: Array | float) -> tuple[Array, Array]:
        """Pairs of a point and a segment that may be within the point's distance."""
        if not len(points):
            return np.empty(0, int), np.empty(0, int)
        radius = np.broadcast_to(distance + self.slack, len(points))
        if len(points) < _FEW_POINTS and np.ndim(distance):
            found = self._tree.query_ball_point(points, radius, return_sorted=False)
            point = np.repeat(np.arange(len(points)), [len(pieces) for pieces in found])
            piece = np.fromiter(chain.from_iterable(found), int, len(point))
        else:
            point, piece = self._pieces_within(points, radius)
        return unique_pairs(point, self._segment[piece], len(self.a))

    def _pieces_within(self, points: Array, radius: Array) -> tuple[Array, Array]:
        """Points of about the same radius are searched together, tree against tree."""
        kind = np.floor(np.log(radius) / np.log(_LIKE_RADII))
        point, piece = [np.empty(0, int)], [np.empty(0, int)]
        for each in np.unique(kind[~np.isnan(kind)]):
            own = np.flatnonzero(kind == each)
            pairs = _kd_tree(points[own]).sparse_distance_matrix(
                self._tree, radius[own].max(), output_type="ndarray"
            )
            is_near = pairs["v"] <= radius[own][pairs["i"]]
            point.append(own[pairs["i"][is_near]])
            piece.append(pairs["j"][is_near])
        return np.concatenate(point), np.concatenate(piece)

    def within(self, points: Array, distance: float) -> tuple[Array, Array]:
        """Pairs of a point and a segment that is within a distance."""
        found = [(self._within(points[part], distance), part.start) for part in _parts(points)]
        point = np.concatenate([pairs[0] + first for pairs, first in found])
        return point, np.concatenate([pairs[1] for pairs, _ in found])

    def _within(self, points: Array, distance: float) -> tuple[Array, Array]:
        point, piece = self._grid.meeting(points - (distance + TINY), points + (distance + TINY))
        point, segment = unique_pairs(point, self._segment[piece], len(self.a))
        within = closest(points[point], self.a[segment], self.b[segment])[1] <= distance
        return point[within], segment[within]

    def touches(self, points: Array, distance: float) -> Array:
        """Whether each point is within a distance of a segment."""
        return np.bincount(self.within(points, distance)[0], minlength=len(points)) > 0

    def at_most(self, points: Array) -> Array:
        """A distance within which each point has a segment."""
        return self._tree.query(points)[0] if len(points) else np.empty(0)

    def nearest(self, points: Array) -> tuple[Array, Array, Array]:
        """Each point's nearest segment, the share along it, and the distance."""
        found = [self._nearest(points[part]) for part in _parts(points)]
        segment, share, distance = map(np.concatenate, zip(*found))
        return segment, share, distance

    def _nearest(self, points: Array) -> tuple[Array, Array, Array]:
        point, segment = self.near(points, self.at_most(points))
        share, distance = closest(points[point], self.a[segment], self.b[segment])
        best = least_of_each(point, distance)
        return segment[best], share[best], distance[best]

    def pairs(self, other: SegmentIndex, distance: float = 0.0) -> tuple[Array, Array]:
        """Pairs of one of these segments and one of the other's that may be within a distance."""
        mine, theirs = other._grid.meeting(*self._boxes(distance + TINY))
        return unique_pairs(self._segment[mine], other._segment[theirs], len(other.a))

    def own_pairs(self, distance: float = 0.0) -> tuple[Array, Array]:
        """Like `pairs` among these segments, each pair once, the earlier segment first.

        The widest search so far answers the narrower ones.
        """
        if distance > self._searched[0]:
            found = self._tree.query_pairs(distance + 2 * self.slack, output_type="ndarray")
            first, second = self._segment[found[:, 0]], self._segment[found[:, 1]]
            is_near = first != second
            for axis in (0, 1):
                low, high = np.sort((self.a[:, axis], self.b[:, axis]), axis=0)
                first, second = first[is_near], second[is_near]
                apart = np.maximum(low[first] - high[second], low[second] - high[first])
                is_near = apart <= distance + TINY
            self._searched = distance, unique_pairs(first[is_near], second[is_near], len(self.a))
        return self._searched[1]
