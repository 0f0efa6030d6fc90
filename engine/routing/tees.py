"""Where a new pipe could join those that are laid, and what that would cost in metres."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, least_of_each, offsets
from .entrances import Doors, door_tolls
from .trenches import NOBODY, Trenches

TRIED = 4  # from each point; this and the next bound the time in a crowded block
_MOST_LEGS = 300  # the nearest pipes that may be joined
_SHARED_TEE_M = 1.0  # the toll for joining another service pipe, so that a tie goes to the main
_PER_DEPTH = 0.12  # of the way back to the main, so that spurs do not wander
_ASKEW_TEE = 0.2  # of the metres by which a leg misses the right angle
_STEPS_BACK_M = (0.0, 2.0, 6.0)  # on a given leg: a way from its very end may graze its door


@dataclass(frozen=True)
class Tees:
    """The cheapest from each point, a row for each. Walls are not heeded."""

    leg: Array
    at: Array
    cost: Array  # infinite where there is none
    way: Array  # m from the point to the main
    ahead: Array  # by point: no way from it costs less, even with bends
    shortest: Array  # and none to the main is shorter


class Offers:
    """The legs that each of several searches may join."""

    def __init__(self, trenches: Trenches, centre: Array, radius: Array, host: int | None) -> None:
        search, leg, away = trenches.near_each(centre, radius)
        legs = trenches.legs
        usable = (legs["low"][leg] <= legs["high"][leg]) & (legs["along"][leg] != 0)
        kept = np.flatnonzero(usable if host is None else usable & (leg == host))
        if len(kept) and np.bincount(search[kept]).max() > _MOST_LEGS:
            kept = np.sort(kept[least_of_each(search[kept], away[kept], count=_MOST_LEGS)])
        back = np.zeros(len(kept))
        if host is not None:
            kept, back = np.repeat(kept, len(_STEPS_BACK_M)), np.tile(_STEPS_BACK_M, len(kept))
        self.count = np.bincount(search[kept], minlength=len(centre))
        self._start, self._leg = offsets(self.count), leg[kept]
        self._a, self._along, self._low, high, self._depth, spur = (
            legs[name][self._leg] for name in ("a", "along", "low", "high", "depth", "spur")
        )
        self._high, self._on_spur = np.maximum(high - back, self._low), 1.0 * (spur != NOBODY)

    def tees(self, search: Array, points: Array, reach: float, doors: Doors | None = None) -> Tees:
        """From points of searches that have offers: bends, or these doors."""
        count = self.count[search]
        pair_start = offsets(count)
        first, point = pair_start[:-1], np.repeat(np.arange(len(points)), count)
        offer = np.arange(len(point)) + (self._start[search] - first)[point]
        turn, on_spur = self._along[offer].conj(), self._on_spur[offer]
        seen = (points[point] - self._a[offer]) * turn
        along = np.minimum(np.maximum(seen.real, self._low[offer]), self._high[offer])
        askew = seen.real - along
        length = np.sqrt(askew**2 + seen.imag**2)
        depth = self._depth[offer] + along * on_spur
        cost = length + _ASKEW_TEE * abs(askew) + _PER_DEPTH * depth + _SHARED_TEE_M * on_spur
        way = length + depth
        ahead, shortest = np.minimum.reduceat(cost, first), np.minimum.reduceat(way, first)
        if doors is None:
            ahead[np.minimum.reduceat(length, first) <= reach] = np.inf  # it lies on a pipe
        else:
            step = (along - seen) * turn.conj()
            cost += door_tolls(doors.along[point], doors.outside[point], step, length)
            cost[length <= reach] = np.inf
        best, costs = np.empty((len(points), TRIED), int), np.empty((len(points), TRIED))
        for rank in range(TRIED):
            costs[:, rank] = least = np.minimum.reduceat(cost, first)
            cheapest = np.flatnonzero(cost == np.repeat(least, count))
            best[:, rank] = cheapest[np.searchsorted(cheapest, first)]
            cost[best[:, rank]] = np.inf
        offer = offer[best]
        at = self._a[offer] + self._along[offer] * along[best]
        return Tees(self._leg[offer], at, costs, way[best], ahead, shortest)
