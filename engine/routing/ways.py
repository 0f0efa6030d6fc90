"""The cheapest ways from sites to the pipes already laid: A* over the corners of the walls.

Costs are metres of trench. The tolls on top of the length keep a way as one would dig it.
Many sites are searched in step, each blind to the others' ways, since one alone would spend its
time in calling numpy.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Array, batches, least_of_each, members, offsets, pair_keys, starts_group
from ..base.progress import SILENT, Progress
from .easements import with_passages
from .entrances import Entrances, door_tolls
from .sight import Legs, indoor_tolls, meets_pipe, outdoor_tolls
from .sightlines import Sightlines
from .tees import TRIED, Offers, Tees
from .trenches import Trenches, Way

_BEND_M = 4.0  # the detour that is worth a bend less; a higher toll gives longer, straighter pipes
_HOOK_M, _HOOK_TOLL_M = 3.0, 8.0  # a bend so close behind a tee is hard to weld
_TOLLS_M = 10.0  # allowed for in a search that is not the last
_SHORTEST_M = 0.5  # between two bends
_GOOD_ENOUGH_M = 0.5  # a search ends when no way can be better by more
_WALLS_AT_A_TIME = 2000  # of the sites that are searched in step; affects no result
_BAND_M = 15.0  # a search goes on at once from all bends that promise so little less than its best
# These bound the time in a crowded block. Lower ones miss the best way more often.
_FIRST_TRIED = 3  # straight ways of a site, whose cost then rules out most others
_DOORS_TRIED = 2  # for each bend
_BENDS_SEEN = 24  # from each point
MANY_BENDS = 300  # for a plant's pipe, and where fewer show no way
_ROUND_THE_SITE_M = 10.0  # all bends so near are seen from its doors
_TIME_OF_TRIES = (8, 2, 9, 1, 0)  # in `first_found`, as in a city; for the progress bar


@dataclass(frozen=True)
class WayFinder:
    entrances: Entrances
    trenches: Trenches
    longest: float  # from the main to the door
    may_bend: bool = True
    progress: Progress = SILENT
    bends_seen: int = _BENDS_SEEN

    def find(
        self, site: int, radius: float, may_enter: bool = False, host: int | None = None
    ) -> Way | None:
        return self.find_all(np.array([site]), np.array([radius]), may_enter, host).get(site)

    def find_all(
        self, site: Array, radius: Array, may_enter: bool = False, host: int | None = None
    ) -> dict[int, Way]:
        """By site, for those that have one within their `radius`, from the leg `host` if given.

        With `may_enter` they may lead through other buildings.
        """
        ways: dict[int, Way] = {}
        if not len(site):
            return ways
        start = self.entrances.sites.start
        for some in batches(start[site + 1] - start[site], _WALLS_AT_A_TIME):
            progress = self.progress.part(some.start / len(site), some.stop / len(site))
            progress.at(0)
            ways.update(_Search(self, site[some], radius[some], may_enter, host).ways(progress))
        return ways

    def first_found(
        self, site: Array, near: Array, indoors: Array, progress: Progress
    ) -> dict[int, Way]:
        """Outdoors within `near`, or else at all, or else through buildings within `indoors`.

        That is 0 for a site that may not pass any. One that may is likely to be shut in, so it
        skips the first. Before a site is given up, it looks at many more bends.
        """
        longest = np.full(len(site), self.longest)
        near = np.where(indoors > 0, np.maximum(near, longest), near)
        thorough = replace(self, bends_seen=MANY_BENDS)
        ways: dict[int, Way] = {}
        tries = (
            (self, near, False),
            (self, longest * (near < longest), False),
            (self, indoors, True),
            (thorough, longest * self.may_bend, False),
            (thorough, indoors, True),
        )
        for (finder, radius, may_enter), part in zip(tries, progress.split(_TIME_OF_TRIES)):
            left = ~np.isin(site, list(ways)) & (radius > 0)
            finder = replace(finder, progress=part)
            ways.update(finder.find_all(site[left], radius[left], may_enter))
        return ways

    @cached_property
    def sightlines(self) -> Sightlines:
        walls, count = self.entrances.walls, self.bends_seen
        if count not in walls.sightlines:
            walls.sightlines[count] = Sightlines(walls, count)
        return walls.sightlines[count]


class _Nodes:
    """The doors of all searches, and then the bends that each has reached."""

    def __init__(self, search: Array, at: Array, cost: Array, tees: Tees) -> None:
        self.search, self.at, self.cost, self.tees = search, at, cost, tees
        self.bend, self.before = np.full((2, len(at)), -1)
        self.walked, self.is_open = np.zeros(len(at)), np.zeros(len(at), bool)

    def extend(self, search: Array, bend: Array, at: Array, tees: Tees) -> None:
        more = _Nodes(search, at, np.full(len(at), np.inf), tees)
        more.bend = bend
        for name, values in vars(more).items():
            if name != "tees":
                setattr(self, name, np.concatenate((getattr(self, name), values)))
        self.tees = Tees(*map(np.concatenate, zip(vars(self.tees).values(), vars(tees).values())))


class _Search:
    """For several sites. `_least` is the cost of the best way of each, from its node `_last`."""

    def __init__(
        self, finder: WayFinder, site: Array, radius: Array, may_enter: bool, host: int | None
    ) -> None:
        self._finder, self._site, self._may_enter = finder, site, may_enter
        entrances = finder.entrances
        self._least = np.where(may_enter | (radius >= finder.longest), np.inf, radius + _TOLLS_M)
        self._centre = entrances.centre[site]
        self._radius = radius + entrances.sites.radius[site]
        self._offers = Offers(finder.trenches, self._centre, self._radius, host)
        self._last, self._tee = np.full((2, len(site)), -1)
        doors, start = entrances.all_doors
        search, door = members(start, site)
        usable = (self._offers.count[search] > 0) & (may_enter | ~doors.is_party[door])
        search, self._doors = search[usable], doors.only(door[usable])
        tees = self._offers.tees(search, self._doors.at, entrances.reach, self._doors)
        self._nodes = _Nodes(search, self._doors.at, self._doors.handicap, tees)
        self._keys = self._node_of_key = np.empty(0, np.int64)  # of a search and a bend, in order

    def ways(self, progress: Progress) -> dict[int, Way]:
        finder, nodes = self._finder, self._nodes
        self._join(np.arange(len(nodes.at)), from_door=True)
        if finder.may_bend and self._leave_doors():
            while len(node := self._most_promising()):
                progress.at(0)
                nodes.is_open[node] = False
                self._join(node, from_door=False)
                self._go_on(node)
        found = np.flatnonzero(self._last >= 0)
        last, tee = self._last[found], self._tee[found]
        ways, doors = [], []
        for node, leg, at in zip(last, nodes.tees.leg[last, tee], nodes.tees.at[last, tee]):
            points = [at, nodes.at[node]]
            while nodes.before[node] >= 0:
                node = nodes.before[node]
                points.append(nodes.at[node])
            ways.append(Way.through(int(leg), np.array(points)))
            doors.append(node)
        site = self._site[found]
        if self._may_enter and ways:
            ways = with_passages(ways, finder.entrances, site, self._doors.is_party[doors])
        return dict(zip(site.tolist(), ways))

    def _tolls(self, node: Array, to: Array, from_door: bool) -> Array:
        """For the walls on the legs from these nodes."""
        entrances = self._finder.entrances
        tolls = indoor_tolls if self._may_enter else outdoor_tolls
        doors = entrances, self._site[self._nodes.search[node]], from_door
        return tolls(entrances.walls, Legs(self._nodes.at[node], to), doors)

    def _clear_of_pipes(self, node: Array, to: Array, asked: Array) -> Array:
        """The positions of those legs that are `asked` for and meet no pipe."""
        finder, which = self._finder, np.flatnonzero(asked)
        if not len(which):
            return which
        legs = Legs(self._nodes.at[node[which]], to[which])
        return which[~meets_pipe(finder.trenches, legs, finder.entrances.reach)]

    def _join(self, node: Array, from_door: bool) -> None:
        """Try the most promising last legs from these doors or bends."""
        nodes, tees = self._nodes, self._nodes.tees
        cost = nodes.cost[node, None] + tees.cost[node]
        if not from_door:
            cost += _HOOK_TOLL_M * (abs(tees.at[node] - nodes.at[node, None]) < _HOOK_M)
        useful = nodes.walked[node, None] + tees.way[node] <= self._finder.longest
        useful &= cost < self._least[nodes.search[node], None]
        which, tee = np.divmod(np.flatnonzero(useful), TRIED)
        node, cost = node[which], cost[useful]
        if from_door:
            first = least_of_each(nodes.search[node], cost, count=_FIRST_TRIED)
            self._try_tees(node[first], tee[first], cost[first], from_door)
            cost[first] = np.inf
            rest = cost < self._least[nodes.search[node]]
            node, tee, cost = node[rest], tee[rest], cost[rest]
        self._try_tees(node, tee, cost, from_door)

    def _try_tees(self, node: Array, tee: Array, cost: Array, from_door: bool) -> None:
        if not len(node):
            return
        search, at = self._nodes.search[node], self._nodes.tees.at[node, tee]
        cost = cost + self._tolls(node, at, from_door)
        better = self._clear_of_pipes(node, at, cost < self._least[search])
        best = better[least_of_each(search[better], cost[better])]
        search = search[best]
        self._least[search], self._last[search], self._tee[search] = (
            cost[best],
            node[best],
            tee[best],
        )

    def _leave_doors(self) -> bool:
        """Reach the bends in sight of the doors. False if no site could gain by a bend."""
        nodes, doors, finder = self._nodes, self._doors, self._finder
        hope = nodes.cost + nodes.tees.ahead + _BEND_M
        hopeful = np.flatnonzero(hope < self._least[nodes.search] - _GOOD_ENOUGH_M)
        if not (len(hopeful) and len(finder.entrances.walls.bends.at)):
            return False
        count = np.bincount(nodes.search[hopeful], minlength=len(self._site))
        search = np.flatnonzero(count)
        near = finder.entrances.sites.radius[self._site[search]] + _ROUND_THE_SITE_M
        which, bend = finder.sightlines.around(self._centre[search], near, self._radius[search])
        pair, door = members(offsets(count), search[which])
        node, bend = hopeful[door], bend[pair]
        step = finder.sightlines.at[bend] - nodes.at[node]
        length = abs(step)
        cost = nodes.cost[node] + length + _BEND_M
        cost += door_tolls(doors.along[node], doors.outside[node], step, length)
        useful = np.flatnonzero((cost < self._least[nodes.search[node]]) & (length > _SHORTEST_M))
        for _ in range(_DOORS_TRIED):  # the next door only for the bends that are still hidden
            if not len(useful):
                break
            is_first = starts_group(pair[useful])
            group = np.cumsum(is_first) - 1
            least = np.minimum.reduceat(cost[useful], np.flatnonzero(is_first))
            best = np.flatnonzero(cost[useful] == least[group])
            best = best[starts_group(group[best])]
            tried = useful[best]
            toll = self._tolls(node[tried], finder.sightlines.at[bend[tried]], from_door=True)
            self._reach(node[tried], bend[tried], cost[tried] + toll)
            is_left = (toll == np.inf if self._may_enter else toll > 0)[group]
            is_left[best] = False
            useful = useful[is_left]
        return True

    def _most_promising(self) -> Array:
        nodes = self._nodes
        node = np.flatnonzero(nodes.is_open)
        search, hope = nodes.search[node], nodes.cost[node] + nodes.tees.ahead[node]
        useful = hope < self._least[search] - _GOOD_ENOUGH_M
        useful &= nodes.walked[node] + nodes.tees.shortest[node] <= self._finder.longest
        nodes.is_open[node[~useful]] = False
        node, search, hope = node[useful], search[useful], hope[useful]
        best = np.full(len(self._site), np.inf)
        np.minimum.at(best, search, hope)
        return node[hope <= best[search] + _BAND_M]

    def _go_on(self, node: Array) -> None:
        """From these bends to the next ones, always outdoors."""
        nodes, lines = self._nodes, self._finder.sightlines
        hope = nodes.cost[node] + nodes.tees.ahead[node] + _BEND_M
        node = node[hope < self._least[nodes.search[node]] - _GOOD_ENOUGH_M]
        if not len(node):
            return
        to = lines.neighbours(nodes.bend[node])
        which, column = np.nonzero(lines.known_tolls(nodes.bend[node]) != np.inf)
        node, to = node[which], to[which, column]
        search, length = nodes.search[node], abs(lines.at[to] - nodes.at[node])
        cost = nodes.cost[node] + length + _BEND_M
        useful = (cost < self._to_beat(search, to)) & (length > _SHORTEST_M)
        useful &= abs(lines.at[to] - self._centre[search]) <= self._radius[search]
        node, to, cost = node[useful], to[useful], cost[useful]
        self._reach(node, to, cost + lines.tolls(nodes.bend[node], column[useful]))

    def _node_at(self, search: Array, bend: Array) -> Array:
        """-1 where the search has not been to the bend."""
        if not len(self._keys):
            return np.full(len(search), -1)
        key = pair_keys(search, bend, len(self._finder.sightlines.at))
        at = np.minimum(np.searchsorted(self._keys, key), len(self._keys) - 1)
        return np.where(self._keys[at] == key, self._node_of_key[at], -1)

    def _to_beat(self, search: Array, bend: Array) -> Array:
        """The cost below which it is worth getting to each bend."""
        node, nodes, least = self._node_at(search, bend), self._nodes, self._least[search]
        known = np.flatnonzero(node >= 0)
        ahead = nodes.tees.ahead[node[known]]
        left = np.where(ahead < np.inf, least[known], 0) - np.where(ahead < np.inf, ahead, 0)
        least[known] = np.minimum(nodes.cost[node[known]], left)
        return least

    def _reach(self, node: Array, bend: Array, cost: Array) -> None:
        """Take those legs from a node to a bend that are the cheapest way there so far."""
        nodes, finder, points = self._nodes, self._finder, self._finder.sightlines.at
        search = nodes.search[node]
        clear = self._clear_of_pipes(node, points[bend], cost < self._to_beat(search, bend))
        if not len(clear):
            return
        key = pair_keys(search, bend, len(points))
        best = clear[least_of_each(key[clear], cost[clear])]
        node, bend, search = node[best], bend[best], search[best]
        # A cheaper way gets a node of its own: the ways on from the old one keep their length.
        old, to = self._node_at(search, bend), len(nodes.at) + np.arange(len(best))
        tees = self._offers.tees(search, points[bend], finder.entrances.reach)
        nodes.extend(search, bend, points[bend], tees)
        nodes.is_open[old[old >= 0]] = False
        nodes.cost[to], nodes.before[to], nodes.is_open[to] = cost[best], node, True
        nodes.walked[to] = nodes.walked[node] + abs(points[bend] - nodes.at[node])
        self._keys, first = np.unique(np.append(key[best], self._keys), return_index=True)
        self._node_of_key = np.append(to, self._node_of_key)[first]
