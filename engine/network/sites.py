"""Consumers and plants: points, or buildings with walls."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Array, least_of_each, members, norm, offsets
from ..reading.layer import SHELL, Layer
from .segments import SegmentIndex, between, closest_pair, cross, unique_pairs

_BATCH = 1_000_000  # walls at a time, to bound the memory
_CORNER_HANDICAP_M = 0.01  # of two equally near walls, the one that faces the line wins


@dataclass(frozen=True)
class Sites:
    """A site for each row of a layer. A point is one wall of no length; bad rows have none."""

    a: Array
    b: Array
    start: Array
    centre: Array
    radius: Array
    z: Array
    is_area: Array
    is_off_ground: Array  # outlines below or above the ground, which stand in nobody's way

    @classmethod
    def of(cls, layer: Layer, kinds: tuple[int, ...]) -> Sites:
        shapes = layer.shapes.only(np.isin(layer.shapes.kind, kinds))
        count, row = len(layer), shapes.row[shapes.part_of_vertex]
        low, high = np.full((2, count, 3), np.nan)
        np.fmin.at(low, row, shapes.xyz)
        np.fmax.at(high, row, shapes.xyz)
        first, last = shapes.segments()
        return cls(
            shapes.xyz[first, :2],
            shapes.xyz[last, :2],
            offsets(np.bincount(row[first], minlength=count)),
            (low + high)[:, :2] / 2,
            norm(high - low) / 2,
            low[:, 2],
            np.isin(np.arange(count), shapes.row[shapes.kind == SHELL]),
            np.zeros(count, bool),
        )

    @cached_property
    def on_ground(self) -> Sites:
        """The others keep their rows, but have no walls."""
        if not self.is_off_ground.any():
            return self
        stands = ~self.is_off_ground
        a, b = self.a[stands[self.site_of_wall]], self.b[stands[self.site_of_wall]]
        start = offsets(np.diff(self.start) * stands)
        return replace(self, a=a, b=b, start=start, is_area=self.is_area & stands)

    @property
    def has_shape(self) -> Array:
        return np.diff(self.start) > 0

    @cached_property
    def site_of_wall(self) -> Array:
        return np.repeat(np.arange(len(self.centre)), np.diff(self.start))

    @cached_property
    def walls(self) -> SegmentIndex:
        return SegmentIndex(self.a, self.b)

    def joined(self, lead: Array) -> Sites:
        """Each lead row with the walls of all its parts. Not for telling what is inside."""
        row = self.site_of_wall
        wall = np.flatnonzero(self.is_area[row] | (lead[row] == row))
        wall = wall[np.argsort(lead[row[wall]], kind="stable")]
        low, high = np.full((2, len(lead), 2), np.nan)
        np.fmin.at(low, lead[row[wall]], self.a[wall])
        np.fmax.at(high, lead[row[wall]], self.a[wall])
        start = offsets(np.bincount(lead[row[wall]], minlength=len(lead)))
        centre, radius = (low + high) / 2, norm(high - low) / 2
        return replace(
            self, a=self.a[wall], b=self.b[wall], start=start, centre=centre, radius=radius
        )

    def contain(self, site: Array, points: Array) -> Array:
        """Whether each point is inside its site, by the walls that a ray eastwards crosses."""
        pair, wall = members(self.start, site)
        y = points[:, 1][pair]
        level = (self.a[:, 1][wall] > y) != (self.b[:, 1][wall] > y)
        pair, wall = pair[level], wall[level]
        a, b = self.a[wall] - points[pair], self.b[wall] - points[pair]
        crossed = (cross(a, b) > 0) == (b[:, 1] > 0)
        return (np.bincount(pair, crossed, len(site)) % 2 == 1) & self.is_area[site]

    def enclosing(self, points: Array, but: Array | None = None) -> tuple[Array, Array]:
        """All pairs of a point and a site that contains it, `but` for one site of each point."""
        areas = np.flatnonzero(self.is_area)
        which, point = SegmentIndex(points, points).near(self.centre[areas], self.radius[areas])
        site = areas[which]
        if but is not None:
            point, site = point[but[point] != site], site[but[point] != site]
        walls = np.cumsum(np.diff(self.start)[site])
        batches = np.split(np.arange(len(site)), np.flatnonzero(np.diff(walls // _BATCH)) + 1)
        inside = np.concatenate([self.contain(site[b], points[point[b]]) for b in batches])
        return point[inside], site[inside]

    def approach(self, site: Array, a: Array, b: Array) -> tuple[Array, Array, Array]:
        """Where each segment a-b comes nearest to its site: share, point on the wall, distance."""
        pair, wall = members(self.start, site)
        share, on_wall, distance = closest_pair(a[pair], b[pair], self.a[wall], self.b[wall])
        best = least_of_each(pair, distance + _CORNER_HANDICAP_M * abs(on_wall - 0.5))
        point = between(self.a[wall[best]], self.b[wall[best]], on_wall[best])
        return share[best], point, distance[best]

    def nearest(self, site: Array, index: SegmentIndex) -> tuple[Array, Array, Array, Array]:
        """Each site's nearest segment, with what `approach` gives for it."""
        centre = self.centre[site]
        which, segment = self._candidates(site, index)
        share, point, distance = self.approach(site[which], index.a[segment], index.b[segment])
        tap = between(index.a[segment], index.b[segment], share)
        off_centre = norm(tap - centre[which]).round(3)
        best = least_of_each(which, distance.round(3), off_centre, *tap.T)
        return segment[best], share[best], point[best], distance[best]

    def _candidates(self, site: Array, index: SegmentIndex) -> tuple[Array, Array]:
        """Pairs of a position in `site` and a segment that may be its nearest."""
        which, wall = members(self.start, site)
        middle, half = (self.a[wall] + self.b[wall]) / 2, norm(self.b[wall] - self.a[wall]) / 2
        at_most = np.full(len(site), np.inf)
        np.minimum.at(at_most, which, index.at_most(middle))
        near, segment = index.near(middle, at_most[which] + half + _CORNER_HANDICAP_M)
        return unique_pairs(which[near], segment, len(index.a))
