"""The short trenches between the streets' centre lines and the existing mains beside them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, least_of_each, norm
from ..network.linework import ADDED, Linework
from ..network.segments import ROUNDING, SegmentIndex, between, closest, intersect
from ..network.sites import Sites

REACH_M = 15.0  # how far an existing pipe may be from the street that it is in
# Cosines of the angle between a line and the straight way to the other kind of line. One that heads
# there within 60° gets nearer by itself; one that turns off by over 12° is about to leave it.
_HEADS_THERE, _TURNS_OFF = 0.5, -0.2


@dataclass(frozen=True)
class TieIns:
    """The marks are by row of the linework, with a last one for added lines."""

    is_street: Array  # and may be dug
    is_main: Array  # exists, and lies in the ground
    exists: Array
    tie_in_row: Array  # for a tie-in in this street. A dearer street has a higher one
    blocking: Sequence[Sites]  # whose walls no tie-in crosses

    def at_ends(self, linework: Linework) -> Linework:
        """Existing pipes seldom lie on the centre line, so their ends get a way to the street."""
        other = ~self.exists[linework.row]
        ends = np.setdiff1d(linework.ends, np.append(linework.a[other], linework.b[other]))
        streets = np.flatnonzero(self.is_street[linework.row] & ~linework.sealed)
        if not (len(ends) and len(streets)):
            return linework
        index = linework.only(streets).index
        end, segment = index.within(linework.xy[ends], REACH_M)
        end, a, b = ends[end], index.a[segment], index.b[segment]
        share, distance = closest(linework.xy[end], a, b)
        best = np.flatnonzero(self._is_clear(linework.xy[end], between(a, b, share)))
        best = best[least_of_each(end[best], distance[best])]
        if not len(best):
            return linework
        linework, taps, _ = linework.split(streets[segment[best]], share[best])
        return self._with_links(linework, end[best], taps)

    def at_forks_and_turns(self, linework: Linework) -> Linework:
        """Elsewhere the two run side by side, and a new pipe gains nothing by changing over."""
        if not self.is_main.any():
            return linework
        forks = linework.degree != 2
        linework = self._added(linework, self.is_street, self.is_main, forks, at_turns=True)
        nowhere = np.zeros(len(linework.xy), bool)
        return self._added(linework, self.is_main, self.is_street, nowhere, at_turns=True)

    def at(self, linework: Linework, vertices: Array) -> Linework:
        """From those of these vertices that lie on a street."""
        if not self.is_main.any():
            return linework
        marked = np.isin(np.arange(len(linework.xy)), vertices)
        return self._added(linework, self.is_street, self.is_main, marked, at_turns=False)

    def _added(
        self, linework: Linework, of_own: Array, of_other: Array, marked: Array, at_turns: bool
    ) -> Linework:
        """From the `marked` vertices of the own rows to the other rows, on either side."""
        own, other = (
            linework.only(each[linework.row] & ~linework.sealed) for each in (of_own, of_other)
        )
        if not (len(own.a) and len(other.a)):
            return linework
        is_free = (own.degree > 0) & (other.degree == 0)
        start = np.flatnonzero(is_free if at_turns else is_free & marked)
        which, foot = _feet(linework.xy[start], other.index)
        start = start[which]
        nearest, farthest = _headings(own, start, foot)
        is_wanted = marked[start]
        if at_turns:
            is_beside = (other.degree > 0) | np.isin(np.arange(len(linework.xy)), start)
            leaves = np.append(own.a[~is_beside[own.b]], own.b[~is_beside[own.a]])
            turns = (farthest < _TURNS_OFF) | np.isin(start, leaves)
            is_wanted |= turns & (linework.degree[start] == 2)
        is_wanted &= nearest < _HEADS_THERE
        start, foot = start[is_wanted], foot[is_wanted]
        is_clear = self._is_clear(linework.xy[start], foot)
        if not is_clear.any():
            return linework
        linework = self._with_links(*_trenches(linework, start[is_clear], foot[is_clear]))
        return linework.merged(np.arange(len(linework.xy)))

    def _is_clear(self, start: Array, foot: Array) -> Array:
        is_clear = np.ones(len(start), bool)
        for sites in self.blocking:
            is_clear[_crossings(SegmentIndex(start, foot), sites.walls)[0]] = False
        return is_clear

    def _with_links(self, linework: Linework, a: Array, b: Array) -> Linework:
        """Each is priced as the dearest open street at its ends."""
        ground, row = linework.only(~linework.sealed), np.full(len(linework.xy), ADDED)
        for end in (ground.a, ground.b):
            np.maximum.at(row, end, self.tie_in_row[ground.row])
        rows = np.append(linework.row, np.maximum(row[a], row[b]))
        return replace(linework.with_links(a, b), row=rows)


def _feet(points: Array, lines: SegmentIndex) -> tuple[Array, Array]:
    """Pairs of a point and the nearest place on the lines, and of the nearest one opposite."""
    point, segment = lines.within(points, REACH_M)
    a, b = lines.a[segment], lines.b[segment]
    share, distance = closest(points[point], a, b)
    foot = between(a, b, share)
    way = foot - points[point]
    nearest = least_of_each(point, distance)
    first = way[nearest][np.searchsorted(point[nearest], point)]
    is_opposite = (way * first).sum(axis=1) < -_HEADS_THERE * distance * norm(first)
    best = least_of_each(2 * point + is_opposite, distance)
    best = best[distance[best] > ROUNDING]
    return point[best], foot[best]


def _headings(lines: Linework, start: Array, foot: Array) -> tuple[Array, Array]:
    """The greatest and the least cosine between each way and the lines that meet at its start."""
    here, there = np.append(lines.a, lines.b), np.append(lines.b, lines.a)
    step = (lines.xy[there] - lines.xy[here]) @ (1, 1j)
    way = (foot - lines.xy[start]) @ (1, 1j)
    greatest, least = np.full(len(start), -1.0), np.ones(len(start))
    is_second = np.append(False, np.diff(start) == 0)[: len(start)]
    for side in (~is_second, is_second):
        way_at = np.full(len(lines.xy), -1)
        way_at[start[side]] = np.flatnonzero(side)
        meets = way_at[here] >= 0
        own = way_at[here[meets]]
        cosine = np.cos(np.angle(step[meets] / way[own]))
        np.maximum.at(greatest, own, cosine)
        np.minimum.at(least, own, cosine)
    return greatest, least


def _crossings(ways: SegmentIndex, lines: SegmentIndex) -> tuple[Array, Array, Array, Array]:
    """The way, the segment and the share of each."""
    if not (len(ways.a) and len(lines.a)):
        return np.empty(0, int), np.empty(0, int), np.empty(0), np.empty(0)
    way, segment = ways.pairs(lines)
    meet, along, share = intersect(ways.a[way], ways.b[way], lines.a[segment], lines.b[segment])
    return way[meet], segment[meet], along[meet], share[meet]


def _trenches(linework: Linework, start: Array, foot: Array) -> tuple[Linework, Array, Array]:
    """The lines with a vertex wherever a way meets them, and the two ends of each piece of way."""
    ground = np.flatnonzero(~linework.sealed)
    lines = linework.only(ground).index
    way, crossed, along, share = _crossings(SegmentIndex(linework.xy[start], foot), lines)
    last, at_foot, _ = lines.nearest(foot)
    segment, share = ground[np.append(crossed, last)], np.append(share, at_foot)
    linework, joints, _ = linework.split(segment, share.clip(0, 1))
    each = np.arange(len(start))
    way = np.concatenate((each, way, each))
    along = np.concatenate((np.full(len(start), -1), along, np.full(len(start), 2)))
    order = np.lexsort((along, way))
    vertex, goes_on = np.append(start, joints)[order], np.diff(way[order]) == 0
    return linework, vertex[:-1][goes_on], vertex[1:][goes_on]
