"""The pipes laid so far, which a new one may join and must not cross."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Array
from ..network.linework import Linework
from .grid import Grid, as_complex, distances, unit

NOBODY = -1
_OFF_WALL_M = 1.0  # between a tee and the wall that its pipe enters
_LEG = np.dtype(
    [
        ("a", complex),
        ("b", complex),
        ("along", complex),
        ("low", float),  # m from a; it takes tees between low and high
        ("high", float),
        ("depth", float),  # m of service pipe between the main and a
        ("spur", int),  # the first leg of its tree of service pipes; NOBODY on a main
        ("lies", bool),
    ]
)


@dataclass(frozen=True)
class Way:
    """A pipe from a point on the leg `host` to a site. With one point, the site is on that leg."""

    host: int
    points: Array
    passed: Array  # for each of its legs, the building that it runs through, or NOBODY

    @classmethod
    def through(cls, host: int, points: Array) -> Way:
        return cls(host, points, np.full(len(points) - 1, NOBODY))

    @cached_property
    def length(self) -> float:
        return float(abs(self.points[1:] - self.points[:-1]).sum())


class Trenches:
    """Straight legs: first the segments of the mains, then those of each way as it is laid."""

    def __init__(self, mains: Linework) -> None:
        a, b = as_complex(mains.xy[mains.a]), as_complex(mains.xy[mains.b])
        self.legs = np.zeros(len(a), _LEG)
        self._grid = Grid(a[:0], b[:0])
        legs = self._added(a, b)
        legs["spur"] = NOBODY
        legs["high"][mains.sealed] = -1

    def __len__(self) -> int:
        return self._grid.count

    def near(self, centre: complex, distance: float) -> Array:
        found = self._grid.near(centre, distance)
        away = distances(np.array([centre]), self.legs["a"][found], self.legs["b"][found])[0]
        return found[self.legs["lies"][found] & (away <= distance)]

    def depth_of(self, way: Way) -> float:
        """The metres from the main to the way's end."""
        host = self.legs[way.host]
        on_host = abs(way.points[0] - host["a"]) * (host["spur"] != NOBODY)
        return float(host["depth"] + on_host) + way.length

    def lay(self, way: Way, is_main: bool = False) -> None:
        if len(way.points) < 2:
            return
        first, spur, depth = len(self), self.legs["spur"][way.host], self.depth_of(way)
        legs = self._added(way.points[:-1], way.points[1:])
        if is_main:
            legs["spur"] = NOBODY
        else:
            legs["spur"] = first if spur == NOBODY else spur
            legs["depth"] = depth - np.cumsum(legs["high"][::-1])[::-1]
        at_wall = np.append(way.passed[1:] != way.passed[:-1], True)
        legs["high"] -= _OFF_WALL_M * at_wall
        legs["low"][1:] = _OFF_WALL_M * at_wall[:-1]

    def lay_straight(self, tee: Array, door: Array) -> None:
        """Many service pipes of one leg, each from a main."""
        legs = self._added(tee, door)
        legs["spur"] = np.arange(len(self) - len(legs), len(self))
        legs["high"] -= _OFF_WALL_M

    def take_up(self, spur: int) -> None:
        self.legs["lies"][self.legs["spur"] == spur] = False

    def _added(self, a: Array, b: Array) -> Array:
        first = len(self)
        if first + len(a) > len(self.legs):
            self.legs = np.append(self.legs, np.zeros(first + len(a), _LEG))
        self._grid.add(a, b)
        legs = self.legs[first : len(self)]
        legs["a"], legs["b"], legs["along"], legs["high"] = a, b, unit(b - a), abs(b - a)
        legs["lies"] = True
        return legs
