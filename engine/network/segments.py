"""Straight segments in the plane, many at a time, and an index over them."""

from __future__ import annotations

from itertools import chain
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Array, least_of_each, norm, pair_keys, spread

TINY = 0.002  # m; points this close are one point
ROUNDING = 0.01  # m; coordinates are often stored to the centimetre
_MOST_PIECES = 2_000_000  # in the index; beyond it the pieces get longer, to bound the memory


def between(a: Array, b: Array, share: Array) -> Array:
    return a + (b - a) * share[:, None]


def cross(u: Array, v: Array) -> Array:
    return u[:, 0] * v[:, 1] - u[:, 1] * v[:, 0]


def projection(points: Array, a: Array, b: Array) -> Array:
    """Where each point falls on the line through a and b: 0 at a, 1 at b."""
    along = b - a
    return ((points - a) * along).sum(axis=1) / np.maximum((along**2).sum(axis=1), 1e-18)


def closest(points: Array, a: Array, b: Array) -> tuple[Array, Array]:
    """The share of each segment at which it is nearest to its point, and the distance."""
    share = np.clip(projection(points, a, b), 0, 1)
    return share, norm(between(a, b, share) - points)


def intersect(a: Array, b: Array, c: Array, d: Array) -> tuple[Array, Array, Array]:
    """Whether a-b meets c-d, and at which share of each. Parallel segments do not meet."""
    turn = cross(b - a, d - c)
    parallel = abs(turn) < 1e-12
    turn = np.where(parallel, 1, turn)
    first, second = cross(c - a, d - c) / turn, cross(c - a, b - a) / turn
    within = (abs(first - 0.5) <= 0.5 + 1e-9) & (abs(second - 0.5) <= 0.5 + 1e-9)
    return within & ~parallel, first, second


def closest_pair(a: Array, b: Array, c: Array, d: Array) -> tuple[Array, Array, Array]:
    """The shares at which a-b and c-d are nearest, and their distance.

    Where they run side by side, the middle of c-d is preferred.
    """
    zero = np.zeros(len(a))
    tries = []
    for share in (0.5, 0.0, 1.0):
        on_first, distance = closest(c + (d - c) * share, a, b)
        tries.append((on_first, zero + share, distance))
    for share, end in ((0.0, a), (1.0, b)):
        tries.append((zero + share, *closest(end, c, d)))
    meet, first, second = intersect(a, b, c, d)
    tries.append((first, second, np.where(meet, 0, np.inf)))
    table = np.array(tries)
    handicap = np.array([0, TINY, TINY, TINY, TINY, 0])[:, None]
    best = table[np.argmin(table[:, 2] + handicap, axis=0), :, np.arange(len(a))]
    return best[:, 0], best[:, 1], best[:, 2]


def unique_pairs(first: Array, second: Array, width: int) -> tuple[Array, Array]:
    return np.divmod(np.unique(pair_keys(first, second, max(width, 1))), max(width, 1))


def pairs_within(points: Array, distance: float) -> Array:
    """A row of two indices for each pair of points that are within a distance."""
    return _kd_tree(points).query_pairs(distance, output_type="ndarray")


def _kd_tree(points: Array) -> cKDTree:
    return cKDTree(points, balanced_tree=False)


class SegmentIndex:
    """A k-d tree over short pieces of the segments. Queries return candidates, a few too many."""

    def __init__(self, a: Array, b: Array) -> None:
        self.a, self.b = a, b
        length = norm(b - a)
        typical = np.clip(np.median(length), 2, 20) if len(a) else 2
        step = max(typical, length.sum() / _MOST_PIECES)
        pieces = np.maximum(np.ceil(length / step), 1).astype(int)
        self._segment, rank = spread(pieces)
        share = (rank + 0.5) / pieces[self._segment]
        self._tree = _kd_tree(between(a[self._segment], b[self._segment], share))
        self._slack = float((length / pieces).max(initial=0)) / 2 + TINY
        self._searched: tuple[float, Any] = (-1.0, None)

    def near(self, points: Array, distance: Array | float) -> tuple[Array, Array]:
        """Pairs of a point and a segment that may be within the point's distance."""
        if not len(points):
            return np.empty(0, int), np.empty(0, int)
        if np.ndim(distance) == 0:
            pairs = _kd_tree(points).sparse_distance_matrix(
                self._tree, distance + self._slack, output_type="ndarray"
            )
            return unique_pairs(pairs["i"], self._segment[pairs["j"]], len(self.a))
        found = self._tree.query_ball_point(points, distance + self._slack, return_sorted=False)
        point = np.repeat(np.arange(len(points)), [len(pieces) for pieces in found])
        piece = np.fromiter(chain.from_iterable(found), int, len(point))
        return unique_pairs(point, self._segment[piece], len(self.a))

    def within(self, points: Array, distance: float) -> tuple[Array, Array]:
        """Pairs of a point and a segment that is within a distance."""
        point, segment = self.near(points, distance)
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
        point, segment = self.near(points, self.at_most(points))
        share, distance = closest(points[point], self.a[segment], self.b[segment])
        best = least_of_each(point, distance)
        return segment[best], share[best], distance[best]

    def pairs(self, other: SegmentIndex, distance: float = 0.0) -> tuple[Array, Array]:
        """Pairs of one of these segments and one of the other's that may be within a distance."""
        found = self._tree.sparse_distance_matrix(
            other._tree, distance + self._slack + other._slack, output_type="ndarray"
        )
        return self._whose_boxes_meet(found["i"], found["j"], other, distance)

    def own_pairs(self, distance: float = 0.0) -> tuple[Array, Array]:
        """Like `pairs` among these segments, each pair once, the earlier segment first.

        The widest search so far answers the narrower ones.
        """
        if distance > self._searched[0]:
            found = self._tree.query_pairs(distance + 2 * self._slack, output_type="ndarray")
            found = found[self._segment[found[:, 0]] != self._segment[found[:, 1]]]
            self._searched = (
                distance,
                self._whose_boxes_meet(found[:, 0], found[:, 1], self, distance),
            )
        return self._searched[1]

    def _whose_boxes_meet(
        self, pieces: Array, others: Array, other: SegmentIndex, distance: float
    ) -> tuple[Array, Array]:
        mine, theirs = self._segment[pieces], other._segment[others]
        for axis in (0, 1):
            here = np.sort((self.a[:, axis], self.b[:, axis]), axis=0)
            there = np.sort((other.a[:, axis], other.b[:, axis]), axis=0)
            apart = np.maximum(here[0][mine] - there[1][theirs], there[0][theirs] - here[1][mine])
            mine, theirs = mine[apart <= distance + TINY], theirs[apart <= distance + TINY]
        return unique_pairs(mine, theirs, len(other.a))
