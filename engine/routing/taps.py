"""The ways in which a straight service pipe could reach each building."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, least_of_each, norm, pair_keys, spread
from ..network.linework import Linework
from ..network.segments import TINY, SegmentIndex, between, closest, intersect
from ..network.sites import Sites

_STREETS_TRIED = 4
_SIDESTEP_M = 2.5  # between the points tried where the direct way is blocked
_SIDESTEPS_TRIED = 80
_SIDESTEPS_KEPT = 2


@dataclass(frozen=True)
class Taps:
    """Candidates: from a share of a street segment to a point on a site's wall."""

    site: Array
    segment: Array
    share: Array
    door: Array
    length: Array

    def only(self, keep: Array) -> Taps:
        return Taps(*(values[keep] for values in vars(self).values()))

    def plus(self, other: Taps) -> Taps:
        return Taps(*map(np.concatenate, zip(vars(self).values(), vars(other).values())))


@dataclass(frozen=True)
class TapFinder:
    linework: Linework
    offered: Array  # the segments that may be tapped
    buildings: Sites
    obstacles: Sites | None
    on_street: float  # a site this close needs no service pipe
    longest: float

    def find(self, sites: Sites, wanted: Array) -> tuple[Taps, Array]:
        """The open ways, and each site's distance to the nearest street."""
        linework, site = self.linework, np.flatnonzero(wanted)
        index = SegmentIndex(
            linework.xy[linework.a[self.offered]], linework.xy[linework.b[self.offered]]
        )
        found, share, door, distance = sites.nearest(site, index)
        nearest = Taps(site, self.offered[found], share, door, distance)
        apart = np.full(len(wanted), np.nan)
        apart[site] = distance

        away = site[(distance > self.on_street) & (distance <= self.longest)]
        which, found = index.near(sites.centre[away], self.longest + sites.radius[away])
        near_site, near_segment = away[which], self.offered[found]
        direct_is_open = self._is_open(nearest, sites)
        others = self._other_streets(sites, near_site, near_segment)
        hemmed_in = np.isin(near_site, site[~direct_is_open])
        taps = nearest.only(direct_is_open).plus(others.only(self._is_open(others, sites)))
        taps = taps.plus(self._sidesteps(sites, near_site[hemmed_in], near_segment[hemmed_in]))
        spots = np.column_stack((taps.site, linework.at(taps.segment, taps.share).round(1)))
        return taps.only(np.unique(spots, axis=0, return_index=True)[1]), apart

    def _other_streets(self, sites: Sites, site: Array, segment: Array) -> Taps:
        """The nearest point of each of the few nearest streets."""
        linework = self.linework
        street = spread(np.diff(linework.chains(linework.degree != 2)))[0]
        a, b = linework.xy[linework.a[segment]], linework.xy[linework.b[segment]]
        distance = closest(sites.centre[site], a, b)[1]
        best = least_of_each(pair_keys(site, street[segment], len(street)), distance)
        best = best[least_of_each(site[best], distance[best], count=_STREETS_TRIED)]
        return Taps(site[best], segment[best], *sites.approach(site[best], a[best], b[best]))

    def _sidesteps(self, sites: Sites, site: Array, segment: Array) -> Taps:
        steps = np.ceil(self.linework.length[segment] / _SIDESTEP_M).astype(int)
        pair, rank = spread(steps)
        site, segment, share = site[pair], segment[pair], (rank + 0.5) / steps[pair]
        xy = self.linework.at(segment, share)
        near = least_of_each(site, norm(xy - sites.centre[site]), count=_SIDESTEPS_TRIED)
        _, door, length = sites.approach(site[near], xy[near], xy[near])
        taps = Taps(site[near], segment[near], share[near], door, length)
        taps = taps.only(self._is_open(taps, sites))
        return taps.only(least_of_each(taps.site, taps.length, count=_SIDESTEPS_KEPT))

    def _is_open(self, taps: Taps, sites: Sites) -> Array:
        is_open = taps.length <= max(self.longest, self.on_street)
        tried = np.flatnonzero(is_open & (taps.length > self.on_street))
        start, door = self.linework.at(taps.segment[tried], taps.share[tried]), taps.door[tried]
        # Touching a wall at either end is no crossing.
        inset = 5 * TINY / taps.length[tried]
        index = SegmentIndex(between(start, door, inset), between(start, door, 1 - inset))
        for blockers in filter(None, (self.buildings, self.obstacles)):
            tap, wall = index.pairs(blockers.walls)
            meet = intersect(index.a[tap], index.b[tap], blockers.a[wall], blockers.b[wall])[0]
            if blockers is sites:
                meet &= blockers.site_of_wall[wall] != taps.site[tried[tap]]
            is_open[tried[tap[meet]]] = False
        return is_open
