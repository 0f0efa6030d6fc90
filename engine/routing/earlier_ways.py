"""The service pipes of one route, for another route through the same town to lay again."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Array
from .trenches import Trenches, Way

_BEYOND_M = 1.0  # a new pipe so much farther than the way is long could still change it


@dataclass(frozen=True)
class EarlierWays:
    ways: dict[int, Way]  # by site
    legs: Array  # of the trenches in which they lay

    def still_good(self, sites: list[int], trenches: Trenches) -> dict[int, Way]:
        """Where the pipe that it joined lies again, and no new one is near to cross or to join."""
        ways = {site: self.ways[site] for site in sites if site in self.ways}
        ways = {site: way for site, way in ways.items() if len(way.points) > 1}
        door = np.array([way.points[-1] for way in ways.values()], complex)
        within = np.array([way.length for way in ways.values()]) + _BEYOND_M
        which, near, _ = trenches.near_each(door, within)
        ends, start = _ends(trenches.legs[near]), np.searchsorted(which, np.arange(len(ways) + 1))
        hosts = _ends(self.legs[[way.host for way in ways.values()]])
        good = {}
        for (site, way), host, first, last in zip(ways.items(), hosts, start, start[1:]):
            around = ends[first:last]
            if host in around and self._known.issuperset(around):
                good[site] = replace(way, host=int(near[first + around.index(host)]))
        return good

    @cached_property
    def _known(self) -> frozenset[tuple[complex, complex]]:
        return frozenset(_ends(self.legs[self.legs["lies"]]))


def _ends(legs: Array) -> list[tuple[complex, complex]]:
    return list(zip(legs["a"].tolist(), legs["b"].tolist()))
