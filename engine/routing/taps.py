"""The ways in which a straight service pipe could reach each building."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from ..base.arrays import Array, batches, least_of_each, norm, pair_keys, spread
from ..base.memory import reusable
from ..base.progress import Progress
from ..network.linework import Linework
from ..network.segments import TINY, SegmentIndex, between, closest, intersect
from ..network.sites import Sites
from .entrances import Entrances
from .grid import as_complex, as_xy
from .trenches import NOBODY, Way
from .walls import Walls

_STREETS_TRIED = 4  # for each building; more give the route more choice, and a larger graph
_SIDESTEP_M = 2.5  # between the points tried where the direct way is blocked
_SIDESTEPS_TRIED = 80  # the nearest of these; with fewer, more buildings need a bent way
_SIDESTEPS_KEPT = 2  # the shortest that are open; each is an edge of the graph
_WALLS_AT_A_TIME = 1000  # affects no result: larger batches take more memory, and smaller more time


@dataclass(frozen=True)
class Taps:
    """Candidates: from a share of a street segment to a point on a site's wall."""

    site: Array
    segment: Array
    share: Array
    door: Array
    length: Array

    @classmethod
    def of(cls, ways: dict[int, Way], linework: Linework) -> Taps:
        """For ways that were found otherwise, by site."""
        segment = np.array([way.host for way in ways.values()], int)
        ends = np.array([way.points[[0, -1]] for way in ways.values()], complex).reshape(-1, 2)
        a, b = linework.xy[linework.a[segment]], linework.xy[linework.b[segment]]
        share, length = closest(as_xy(ends[:, 0]), a, b)[0], [way.length for way in ways.values()]
        return cls(np.array(list(ways), int), segment, share, as_xy(ends[:, 1]), np.array(length))

    def way(self, tap: int, linework: Linework, on_street: float) -> Way:
        tee = linework.at(self.segment[[tap]], self.share[[tap]])
        points = np.vstack((tee, self.door[tap])) if self.length[tap] > on_street else tee
        return Way.through(int(self.segment[tap]), as_complex(points))

    def only(self, keep: Array) -> Taps:
        return Taps(*(values[keep] for values in vars(self).values()))

    def plus(self, other: Taps) -> Taps:
        return Taps(*map(np.concatenate, zip(vars(self).values(), vars(other).values())))


@dataclass(frozen=True)
class TapFinder:
    linework: Linework
    offered: Array  # the segments that may be tapped
    walls: Walls
    entrances: Entrances
    on_street: float  # a site this close needs no service pipe
    longest: float
    straight_only: bool  # then points along the street are tried where the direct way is blocked

    @cached_property
    def _index(self) -> SegmentIndex:
        return self.linework.only(self.offered).index

    @cached_property
    def _street(self) -> Array:
        return spread(np.diff(self.linework.chains(self.linework.degree != 2)))[0]

    @reusable
    def find(self, site: Array, progress: Progress) -> tuple[Taps, Array, Array]:
        """The open ways; each site's distance to the nearest street; whether that way is shut."""
        walls = np.diff(self.entrances.sites.start)[site]
        groups = [site[some] for some in batches(walls, _WALLS_AT_A_TIME)]
        found, apart, shut = zip(*map(self._find, progress.each(groups, 1)))
        taps, is_shut = reduce(Taps.plus, found), np.concatenate(shut)
        if not self.straight_only:
            indoors = self.indoors(taps) != NOBODY
            taps, is_shut = taps.only(~indoors), is_shut | np.isin(site, taps.site[indoors])
        return taps, np.concatenate(apart), is_shut

    def _find(self, site: Array) -> tuple[Taps, Array, Array]:
        sites, index = self.entrances.sites, self._index
        found, share, door, distance = sites.nearest(site, index)
        nearest = Taps(site, self.offered[found], share, door, distance)

        away = site[(distance > self.on_street) & (distance <= self.longest)]
        which, found = index.near(sites.centre[away], self.longest + sites.radius[away])
        near_site, near_segment = away[which], self.offered[found]
        direct_is_open = self._is_open(nearest)
        others = self._other_streets(sites, near_site, near_segment)
        taps = nearest.only(direct_is_open).plus(others.only(self._is_open(others)))
        if self.straight_only:
            hemmed_in = np.isin(near_site, site[~direct_is_open])
            taps = taps.plus(self._sidesteps(sites, near_site[hemmed_in], near_segment[hemmed_in]))
        spots = np.column_stack((taps.site, self.linework.at(taps.segment, taps.share).round(1)))
        return taps.only(np.unique(spots, axis=0, return_index=True)[1]), distance, ~direct_is_open

    def _other_streets(self, sites: Sites, site: Array, segment: Array) -> Taps:
        """The nearest point of each of the few nearest streets."""
        linework, street = self.linework, self._street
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
        taps = taps.only(self._is_open(taps))
        return taps.only(least_of_each(taps.site, taps.length, count=_SIDESTEPS_KEPT))

    def _is_open(self, taps: Taps) -> Array:
        is_open = taps.length <= max(self.longest, self.on_street)
        tried = np.flatnonzero(is_open & (taps.length > self.on_street))
        start, door = self.linework.at(taps.segment[tried], taps.share[tried]), taps.door[tried]
        # Touching a wall at either end is no crossing.
        inset = 5 * TINY / taps.length[tried]
        index = SegmentIndex(between(start, door, inset), between(start, door, 1 - inset))
        walls = self.walls.index
        tap, wall = index.pairs(walls)
        meet = intersect(index.a[tap], index.b[tap], walls.a[wall], walls.b[wall])[0]
        meet &= self.entrances.is_foreign(taps.site[tried[tap]], self.walls.owner[wall])
        is_open[tried[tap[meet]]] = False
        return is_open

    def indoors(self, taps: Taps) -> Array:
        """The other building that each open way lies in, if it leaves a street in a passage."""
        middle = (self.linework.at(taps.segment, taps.share) + taps.door) / 2
        tap, row = self.walls.buildings.on_ground.enclosing(middle)
        site, owner = taps.site[tap], self.walls.lead[row]
        foreign = self.entrances.is_foreign(site, owner) & (taps.length[tap] > self.on_street)
        passed = np.full(len(middle), NOBODY)
        passed[tap[foreign]] = row[foreign]
        return passed
