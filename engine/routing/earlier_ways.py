"""The service pipes of one route, for another route through the same town to lay again."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from ..base.arrays import Array
from .trenches import Trenches, Way

_BEYOND_M = 1.0  # a new pipe so much farther than the way is long could still change it


@dataclass(frozen=True)
class EarlierWays:
    ways: dict[int, Way]  # by site
    legs: Array  # of the trenches in which they lay

    def still_good(self, site: int, trenches: Trenches) -> Way | None:
        """If the pipe that it joined lies again, and no new one is near to cross or to join."""
        way = self.ways.get(site)
        if way is None or len(way.points) < 2:
            return None
        near = trenches.near(way.points[-1], way.length + _BEYOND_M)
        around, (host,) = _ends(trenches.legs[near]), _ends(self.legs[[way.host]])
        if host not in around or not self._known.issuperset(around):
            return None
        return replace(way, host=int(near[around.index(host)]))

    @cached_property
    def _known(self) -> frozenset[tuple[complex, complex]]:
        return frozenset(_ends(self.legs[self.legs["lies"]]))


def _ends(legs: Array) -> list[tuple[complex, complex]]:
    return list(zip(legs["a"].tolist(), legs["b"].tolist()))
