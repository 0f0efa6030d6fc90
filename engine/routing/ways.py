"""The cheapest way from one site to the pipes already laid: A* over the corners of the walls.

Costs are metres of trench. The tolls on top of the length keep the way as one would dig it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, least_of_each
from ..base.progress import SILENT, Progress
from .easements import with_passages
from .entrances import Doors, Entrances, door_tolls
from .grid import distances
from .sight import Sight
from .trenches import NOBODY, Trenches, Way

_BEND_M = 4.0  # the detour that is worth a bend less; a higher toll gives longer, straighter pipes
_HOOK_M, _HOOK_TOLL_M = 3.0, 8.0  # a bend so close behind a tee is hard to weld
_SHARED_TEE_M = 1.0  # the toll for joining another service pipe, so that a tie goes to the main
_PER_DEPTH = 0.12  # of the way back to the main, so that spurs do not wander
_ASKEW_TEE = 0.2  # of the metres by which a leg misses the right angle
_TOLLS_M = 10.0  # allowed for in a search that is not the last
_STEPS_BACK_M = (0.0, 2.0, 6.0)  # on a given leg: a way from its very end may graze its door
_SHORTEST_M = 0.5  # between two bends
_GOOD_ENOUGH_M = 0.5  # the search ends when no way can be better by more
_AT_A_TIME = 6  # points that the search goes on from at once, which spares calls of numpy
# These bound the time in a crowded block. Lower ones miss the best way more often.
_TEES_TRIED = 5  # from each point
_STEPS_TRIED = 12  # from each point: so many of the most promising bends, and of the nearest
_MOST_LEGS = 300  # the nearest pipes that may be joined
_MOST_BENDS = 600  # the most promising corners


@dataclass(frozen=True)
class WayFinder:
    entrances: Entrances
    trenches: Trenches
    longest: float  # from the main to the door
    may_bend: bool = True
    progress: Progress = SILENT  # only asked whether to go on

    def find(
        self, site: int, radius: float, may_enter: bool = False, host: int | None = None
    ) -> Way | None:
        """Within `radius` of the site, and from the leg `host` if one is given.

        With `may_enter` it may lead through other buildings.
        """
        entrances, walls = self.entrances, self.entrances.walls
        doors = entrances.doors(site)
        if not may_enter and doors.is_party.any():
            doors = doors.only(~doors.is_party)
        dearest = np.inf if may_enter or radius >= self.longest else radius + _TOLLS_M
        centre = complex(*entrances.sites.centre[site])
        radius = float(radius + entrances.sites.radius[site])
        near = self.trenches.near(centre, radius)
        legs = self.trenches.legs[near]
        offered = np.flatnonzero(legs["low"] <= legs["high"])
        if host is not None:
            offered = np.repeat(offered[near[offered] == host], len(_STEPS_BACK_M))
        if not (len(offered) and len(doors.at)):
            return None
        if len(offered) > _MOST_LEGS:
            away = distances(np.array([centre]), legs["a"][offered], legs["b"][offered])[0]
            offered = offered[np.argsort(away, kind="stable")[:_MOST_LEGS]]
        sight = Sight(entrances, site, walls.grid.near(centre, radius), legs, may_enter)
        hosts = legs[offered]
        if host is not None:
            hosts["high"] = np.maximum(hosts["high"] - _STEPS_BACK_M, hosts["low"])
        search = _Search(doors, hosts, sight, self.longest, entrances.reach, dearest)
        if self.may_bend and search.may_gain_by_bending():
            bends = walls.bends[walls.bend_grid.near(centre, radius)]
            search.bend(bends[abs(bends - centre) <= radius], self.progress)
        if search.best is None:
            return None
        leg, points, door = search.best
        if abs(points[0] - centre) > radius:  # beyond what was in sight
            return self.find(site, abs(points[0] - centre), may_enter, host)
        way = Way.through(int(near[offered[leg]]), np.array(points))
        return with_passages(way, entrances, site, doors.is_party[door]) if may_enter else way


class _Tees:
    """From each point to the nearest place for a tee on each leg."""

    def __init__(self, points: Array, legs: Array) -> None:
        seen = (points[:, None] - legs["a"]) * legs["along"].conj()
        self.along = np.minimum(np.maximum(seen.real, legs["low"]), legs["high"])
        self.length = abs(seen - self.along)
        on_spur = legs["spur"] != NOBODY
        self.depth = legs["depth"] + self.along * on_spur
        self.cost = self.length + _ASKEW_TEE * abs(seen.real - self.along)
        self.cost += _PER_DEPTH * self.depth + _SHARED_TEE_M * on_spur


def _among_least(values: Array, marked: Array) -> Array:
    """In each row, of the marked ones."""
    values = np.where(marked, values, np.inf)
    return values <= np.partition(values, _STEPS_TRIED, axis=1)[:, [_STEPS_TRIED]]


class _Search:
    """`best` is the leg that is joined, the points from there, and the door."""

    def __init__(
        self, doors: Doors, legs: Array, sight: Sight, longest: float, reach: float, dearest: float
    ) -> None:
        self._doors, self._legs, self._sight = doors, legs, sight
        self._longest, self._reach = longest, reach
        self.best: tuple[int, list[complex], int] | None = None
        self._least = dearest
        self._at, self._wall, self._cost = doors.at, doors.along, doors.handicap
        self._walked, self._before = np.zeros(len(doors.at)), np.full(len(doors.at), -1)
        self._tees = _Tees(doors.at, legs)
        self._join(np.arange(len(doors.at)))

    def may_gain_by_bending(self) -> bool:
        return bool((self._tees.cost + self._cost[:, None]).min() + _BEND_M < self._least)

    def bend(self, bends: Array, progress: Progress) -> None:
        doors = len(self._doors.at)
        self._add(bends)
        if len(self._at) == doors:
            return
        ahead = self._tees.cost.min(axis=1)
        shortest = (self._tees.length + self._tees.depth).min(axis=1)
        is_open = np.ones(len(self._at), bool)
        while True:
            hope = np.where(is_open, self._cost + ahead, np.inf)
            nodes = np.argsort(hope, kind="stable")[:_AT_A_TIME]
            nodes = nodes[hope[nodes] < self._least - _GOOD_ENOUGH_M]
            if not len(nodes):
                return
            progress.at(0)
            is_open[nodes] = False
            self._join(nodes)
            step = self._at[doors:] - self._at[nodes, None]
            length = abs(step)
            cost = self._cost[nodes, None] + length + _BEND_M
            cost += door_tolls(self._wall[nodes, None], step)
            hope = cost + ahead[doors:]
            useful = (cost < self._cost[doors:]) & (hope < self._least) & (length > _SHORTEST_M)
            useful &= self._walked[nodes, None] + length + shortest[doors:] <= self._longest
            if useful.sum(axis=1).max(initial=0) > 2 * _STEPS_TRIED:
                useful &= _among_least(hope, useful) | _among_least(length, useful)
            which, bend = np.nonzero(useful)
            if not len(bend):
                continue
            node, to = nodes[which], doors + bend
            cost = cost[useful] + self._sight.tolls(self._at[node], self._at[to], node < doors)
            best = least_of_each(to, cost)
            best = best[cost[best] < self._cost[to[best]]]
            node, to = node[best], to[best]
            self._cost[to], self._before[to], is_open[to] = cost[best], node, True
            self._walked[to] = self._walked[node] + length[useful][best]

    def _add(self, bends: Array) -> None:
        """Those that could lie on a better way, and not on a pipe."""
        tees = _Tees(bends, self._legs)
        behind = abs(bends[:, None] - self._doors.at).min(axis=1)
        hope, away = behind + tees.cost.min(axis=1) + _BEND_M, tees.length.min(axis=1)
        useful = (hope < self._least) & (away > self._reach) & (behind + away <= self._longest)
        bends = bends[useful][np.argsort(hope[useful], kind="stable")[:_MOST_BENDS]]
        self._at = np.append(self._at, bends)
        self._wall = np.append(self._wall, np.zeros(len(bends)))
        self._cost = np.append(self._cost, np.full(len(bends), np.inf))
        self._walked, self._before = np.zeros(len(self._at)), np.full(len(self._at), -1)
        self._tees = _Tees(self._at, self._legs)

    def _join(self, nodes: Array) -> None:
        """Try the most promising last legs from these doors and bends."""
        tees, legs = self._tees, self._legs
        tee = legs["a"] + legs["along"] * tees.along[nodes]
        cost, length = self._cost[nodes, None] + tees.cost[nodes], tees.length[nodes]
        cost += door_tolls(self._wall[nodes, None], tee - self._at[nodes, None])
        at_bend = nodes[:, None] >= len(self._doors.at)
        cost += _HOOK_TOLL_M * (at_bend & (length < _HOOK_M))
        too_long = self._walked[nodes, None] + length + tees.depth[nodes] > self._longest
        cost[too_long | (length <= self._reach)] = np.inf
        which, leg = np.nonzero(cost < self._least)
        if not len(leg):
            return
        tried = least_of_each(which, cost[which, leg], count=_TEES_TRIED)
        if len(nodes) > _AT_A_TIME:
            tried = tried[np.argsort(cost[which, leg][tried], kind="stable")[: 2 * _TEES_TRIED]]
        which, leg = which[tried], leg[tried]
        tee, from_door = tee[which, leg], nodes[which] < len(self._doors.at)
        cost = cost[which, leg] + self._sight.tolls(self._at[nodes[which]], tee, from_door)
        best = int(cost.argmin())
        if cost[best] < self._least:
            path = [int(nodes[which[best]])]
            while self._before[path[-1]] >= 0:
                path.append(int(self._before[path[-1]]))
            self._least = cost[best]
            self.best = int(leg[best]), [tee[best], *self._at[path]], path[-1]
