"""Laying the service pipes of a route one by one, so that none crosses another pipe."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, least_of_each, members
from ..base.progress import Progress
from ..network.segments import ROUNDING, SegmentIndex, closest_pair
from .earlier_ways import EarlierWays
from .entrances import Entrances, door_tolls
from .grid import apart, as_xy, unit
from .plain_services import plain_services
from .sight import Frame, Legs, meets_pipe
from .trenches import NOBODY, Way, ends_of
from .ways import WayFinder

_DETOUR = 1.3  # times the planned way, and
_DETOUR_M = 10.0  # so much more, is as far as a better one is looked for
_STUB_M = 10.0  # a straight pipe so short gains nothing by bending to a neighbour's
_ALIKE = 1.25  # planned ways whose lengths differ by less are searched in one wave
_ALIKE_M = 2.0  # added to the lengths for that, so that the shortest need few waves


@dataclass(frozen=True)
class Laid:
    way: Way
    first_leg: int


def lay_services(
    finder: WayFinder,
    planned: dict[int, Way],
    progress: Progress,
    earlier: EarlierWays | None = None,
) -> dict[int, Laid]:
    """By site, in the order of laying. `planned` are ways that heed the walls but no other pipe.

    Shared pipes begin with the farthest building: it gets a straight spur, and the nearer ones
    short stubs off that. Straight ones begin with the nearest, and give way only where they must.
    """
    laying = _Laying(finder, planned, earlier)
    if finder.may_bend:
        laying.lay(plain_services(finder, planned, progress.part(0, 0.1)))
    sign = -1 if finder.may_bend else 1
    length = {
        site: round(way.length, 2) for site, way in planned.items() if site not in laying.laid
    }
    order = sorted(length, key=lambda site: sign * length[site])
    wave = np.log(np.array([length[site] for site in order]) + _ALIKE_M) // np.log(_ALIKE)
    starts = [0, *(np.flatnonzero(np.diff(wave)) + 1).tolist(), len(order)]
    # A long way takes longer to find.
    work = np.cumsum([0, *(length[site] + _ALIKE_M for site in order)])
    done = 0.1 + 0.9 * work / max(work[-1], 1)
    waiting: list[int] = []
    for first, last in zip(starts, starts[1:]):
        waiting = laying.wave(waiting + order[first:last], progress.part(done[first], done[last]))
    while waiting:
        waiting = laying.wave(waiting, progress.part(1, 1))
    return laying.laid


class _Laying:
    def __init__(
        self, finder: WayFinder, planned: dict[int, Way], earlier: EarlierWays | None
    ) -> None:
        self._finder, self._planned, self._earlier = finder, planned, earlier
        self.laid: dict[int, Laid] = {}
        self._on_spur: dict[int, list[int]] = defaultdict(list)
        self._has_insisted: set[int] = set()

    def lay(self, ways: dict[int, Way]) -> None:
        if not ways:
            return
        trenches = self._finder.trenches
        first = trenches.lay_all(list(ways.values()))
        own = [at if len(way.points) > 1 else way.host for at, way in zip(first, ways.values())]
        for (site, way), at, spur in zip(ways.items(), first, trenches.legs["spur"][own].tolist()):
            self.laid[site] = Laid(way, at)
            self._on_spur[spur].append(site)

    def wave(self, sites: list[int], progress: Progress) -> list[int]:
        """Search for all at once. Gives those that must search again, for an earlier one's pipe."""
        if not sites:
            return sites
        finder = self._finder
        found = self._best_ways(sites, progress)
        ways = {site: found[site] for site in sites}
        waiting = _giving_way(finder, ways)
        for site in waiting:
            del ways[site]
        on_spur = finder.trenches.legs["spur"][[way.host for way in ways.values()]] != NOBODY
        depth = finder.trenches.depths_of(list(ways.values()))
        too_long = on_spur & (depth > finder.longest + 2 * finder.entrances.reach)
        shut_in = {
            site: ways.pop(site)
            for site in np.array(list(ways))[too_long].tolist()
            if site not in self._has_insisted
        }
        self.lay(ways)
        again: list[int] = []
        for way in shut_in.values():  # the spur that shuts it in is laid again, after it
            spur = int(finder.trenches.legs["spur"][way.host])
            finder.trenches.take_up(spur)
            again += self._on_spur.pop(spur, [])
        for site in again:
            del self.laid[site]
        self._has_insisted.update(shut_in)
        first = list(shut_in)
        while first:
            first = self.wave(first, progress.part(1, 1))
        return again + waiting

    def _best_ways(self, sites: list[int], progress: Progress) -> dict[int, Way]:
        finder, planned = self._finder, self._planned
        ways = {site: planned[site] for site in sites if len(planned[site].points) == 1}

        def left() -> list[int]:
            return [site for site in sites if site not in ways]

        ways.update(on_pipes(finder, np.array(left(), int)))
        if not finder.may_bend:
            ways.update(_clear_of_pipes(finder, {site: planned[site] for site in left()}))
        if self._earlier:
            ways.update(self._earlier.still_good(left(), finder.trenches))
        site = left()
        radius = np.array([_DETOUR * planned[each].length + _DETOUR_M for each in site])
        may_enter = [finder.may_bend and max(planned[each].passed) != NOBODY for each in site]
        indoors = np.where(may_enter, radius, 0)
        ways.update(finder.first_found(np.array(site, int), radius, indoors, progress))
        ways.update({site: _from_last_pipe_met(finder, planned[site]) for site in left()})
        return ways


def _giving_way(finder: WayFinder, ways: dict[int, Way]) -> list[int]:
    """The sites whose way meets one before it, or which have that nearer than their own tee."""
    p, q, way = ends_of(list(ways.values()))
    if len(ways) < 2 or not len(way):
        return []
    entrances, site = finder.entrances, np.array(list(ways))
    legs, gap = SegmentIndex(as_xy(p), as_xy(q)), entrances.reach + ROUNDING
    first, second = legs.own_pairs(gap)
    meet = closest_pair(legs.a[first], legs.b[first], legs.a[second], legs.b[second])[2] <= gap

    # A straight pipe joins another only where it must.
    within = np.bincount(way, abs(q - p), len(site)) * finder.may_bend + gap
    around = entrances.sites.radius[site] + within
    later, leg = legs.near(entrances.sites.centre[site], around)
    near = (way[leg] < later) & (
        apart(entrances.centre[site[later]], p[leg], q[leg]) <= around[later]
    )
    later, leg = later[near], leg[near]
    is_stub = (np.bincount(way, minlength=len(site)) == 1) & (within <= _STUB_M)
    distance = entrances.sites.approach(site[later], legs.a[leg], legs.b[leg])[2]
    near = distance <= within[later]
    asked = np.flatnonzero(near & (distance > gap) & is_stub[later])
    offered = _straight_from(entrances, site[later[asked]], p[leg[asked]], q[leg[asked]])
    near[asked] = offered <= within[later[asked]]

    later = np.append(way[second[meet]], later[near])
    before = np.append(way[first[meet]], way[leg[near]])
    waits = [False] * len(site)
    for each, other in sorted(zip(later.tolist(), before.tolist())):
        waits[each] |= each != other and not waits[other]
    return site[waits].tolist()


def _straight_from(entrances: Entrances, site: Array, a: Array, b: Array) -> Array:
    """The shortest pipe from each segment to a door of its site that it can enter by."""
    doors, start = entrances.all_doors
    pair, door = members(start, site)
    at, along = doors.at[door], unit(b - a)[pair]
    step = a[pair] + along * ((at - a[pair]) * along.conj()).real.clip(0, abs(b - a)[pair]) - at
    length = abs(step)
    enters = door_tolls(doors.along[door], doors.outside[door], step, length) < np.inf
    enters &= ~doors.is_party[door]
    shortest = np.full(len(site), np.inf)
    np.minimum.at(shortest, pair[enters], length[enters])
    return shortest


def on_a_pipe(finder: WayFinder, site: int) -> Way | None:
    return on_pipes(finder, np.array([site])).get(site)


def on_pipes(finder: WayFinder, site: Array) -> dict[int, Way]:
    """A pipe that passes through a building, or touches it, serves it too."""
    entrances, legs = finder.entrances, finder.trenches.legs
    sites, reach = entrances.sites, entrances.reach
    which, leg, _ = finder.trenches.near_each(entrances.centre[site], sites.radius[site] + reach)
    takes_tees = (legs["spur"][leg] != NOBODY) | (legs["high"][leg] >= 0)
    site, leg = site[which[takes_tees]], leg[takes_tees]
    if not len(leg):
        return {}
    a, b = legs["a"][leg], legs["b"][leg]
    share, _, distance = sites.approach(site, as_xy(a), as_xy(b))
    tee = a + (b - a) * share
    # As a design will choose.
    best = least_of_each(site, distance.round(3), abs(tee - entrances.centre[site]))
    best = best[distance[best] <= reach]
    return {int(site[each]): Way.through(int(leg[each]), tee[[each]]) for each in best}


def _clear_of_pipes(finder: WayFinder, ways: dict[int, Way]) -> dict[int, Way]:
    """Those that meet none of the pipes laid so far."""
    if not ways:
        return ways
    p, q, way = ends_of(list(ways.values()))
    meets = meets_pipe(finder.trenches, Legs(q, p), finder.entrances.reach)
    met = np.bincount(way[meets], minlength=len(ways))
    return {site: ways[site] for site, count in zip(ways, met) if not count}


def _from_last_pipe_met(finder: WayFinder, way: Way) -> Way:
    """What is left of a way if it joins the last pipe that it would cross."""
    near = finder.trenches.near(way.points[0], way.length)
    legs, p, q = finder.trenches.legs[near], way.points[:-1], way.points[1:]
    beyond = ROUNDING * legs["along"]
    frame = Frame.of(p[:, None], q[:, None], legs["a"] - beyond, legs["b"] + beyond)
    own, other = np.nonzero(frame.crosses & ((legs["spur"] != NOBODY) | (legs["high"] >= 0)))
    if not len(own):
        return way
    last = np.lexsort((frame.met_at[own, other], own))[-1]
    leg, host = own[last], other[last]
    tee = p[leg] + unit(q[leg] - p[leg]) * frame.met_at[leg, host]
    return replace(
        way, host=int(near[host]), points=np.append(tee, q[leg:]), passed=way.passed[leg:]
    )
