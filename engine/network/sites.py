"""Consumers and plants: points, or buildings with walls."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Array, batches, least_of_each, members, norm, offsets, starts_group
from ..reading.layer import SHELL, Layer
from .boxes import BoxGrid
from .buildings import Overlaps
from .segments import SegmentIndex, between, closest, closest_pair, cross, unique_pairs

_BATCH = 50_000  # walls at a time; affects no result, and so few stay in the CPU's cache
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

    @cached_property
    def overlaps(self) -> Overlaps:
        return Overlaps(self)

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

    def _batches(self, site: Array) -> list[slice]:
        return batches(self.start[site + 1] - self.start[site], _BATCH)

    def contain(self, site: Array, points: Array) -> Array:
        """Whether each point is inside its site, by the walls that a ray eastwards crosses."""
        return np.concatenate([self._contain(site[b], points[b]) for b in self._batches(site)])

    def _contain(self, site: Array, points: Array) -> Array:
        pair, wall = members(self.start, site)
        y = points[:, 1][pair]
        level = np.flatnonzero((self.a[:, 1][wall] > y) != (self.b[:, 1][wall] > y))
        pair, wall = pair[level], wall[level]
        at = points.take(pair, axis=0)
        a, b = self.a.take(wall, axis=0) - at, self.b.take(wall, axis=0) - at
        crossed = (cross(a, b) > 0) == (b[:, 1] > 0)
        return (np.bincount(pair[crossed], minlength=len(site)) % 2 == 1) & self.is_area[site]

    @cached_property
    def boxes(self) -> tuple[Array, Array]:
        """The south-western and north-eastern corners; NaN without a shape."""
        low, high = np.full((2, len(self.centre), 2), np.nan)
        first = self.start[:-1][self.has_shape]
        low[self.has_shape] = np.minimum.reduceat(np.minimum(self.a, self.b), first)
        high[self.has_shape] = np.maximum.reduceat(np.maximum(self.a, self.b), first)
        return low, high

    @cached_property
    def _areas(self) -> tuple[Array, BoxGrid]:
        areas = np.flatnonzero(self.is_area & self.has_shape)
        return areas, BoxGrid(*(corner[areas] for corner in self.boxes))

    def enclosing(self, points: Array, but: Array | None = None) -> tuple[Array, Array]:
        """All pairs of a point and a site that contains it, `but` for one site of each point."""
        areas, grid = self._areas
        point, which = grid.meeting(points, points)
        site = areas[which]
        if but is not None:
            is_other = but[point] != site
            point, site = point[is_other], site[is_other]
        inside = self.contain(site, points.take(point, axis=0))
        site, point = unique_pairs(site[inside], point[inside], len(points))
        return point, site

    def approach(self, site: Array, a: Array, b: Array) -> tuple[Array, Array, Array]:
        """Where each segment a-b comes nearest to its site: share, point on the wall, distance."""
        found = [self._approach(site[part], a[part], b[part]) for part in self._batches(site)]
        share, point, distance = map(np.concatenate, zip(*found))
        return share, point, distance

    @cached_property
    def _middles(self) -> tuple[Array, Array]:
        """Of the walls, and how far each reaches from there."""
        return (self.a + self.b) / 2, norm(self.b - self.a) / 2

    def _approach(self, site: Array, a: Array, b: Array) -> tuple[Array, Array, Array]:
        pair, wall = members(self.start, site)
        middle, half = self._middles
        apart = closest(middle.take(wall, axis=0), a.take(pair, axis=0), b.take(pair, axis=0))[1]
        # Most walls lie wholly beyond the nearest middle, and need no closer look.
        first = np.flatnonzero(starts_group(pair))
        at_most = np.repeat(np.minimum.reduceat(apart, first), np.diff(first, append=len(pair)))
        may_win = ~(apart - half[wall] > at_most + _CORNER_HANDICAP_M)
        pair, wall = pair[may_win], wall[may_win]
        c, d = self.a.take(wall, axis=0), self.b.take(wall, axis=0)
        share, on_wall, distance = closest_pair(a.take(pair, axis=0), b.take(pair, axis=0), c, d)
        best = least_of_each(pair, distance + _CORNER_HANDICAP_M * abs(on_wall - 0.5))
        return share[best], between(c[best], d[best], on_wall[best]), distance[best]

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
        middle, half = (each[wall] for each in self._middles)
        at_most = np.full(len(site), np.inf)
        own = index.at_most(middle)
        np.minimum.at(at_most, which, own)
        reach = at_most[which] + half + _CORNER_HANDICAP_M
        may_win = own <= reach + index.slack
        near, segment = index.near(middle[may_win], reach[may_win])
        return unique_pairs(which[may_win][near], segment, len(index.a))
