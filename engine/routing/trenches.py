"""The pipes laid so far, which a new one may join and must not cross."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Array, offsets, starts_group
from ..network.linework import Linework
from .cells import Cells
from .grid import Grid, apart, as_complex, unit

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
        points = self.points.tolist()
        return float(sum(abs(q - p) for p, q in zip(points, points[1:])))


def ends_of(ways: Sequence[Way]) -> tuple[Array, Array, Array]:
    """Where each leg of these ways starts and ends, and its way."""
    points = np.concatenate([way.points for way in ways])
    way = np.repeat(np.arange(len(ways)), [len(way.points) for way in ways])
    leg = np.flatnonzero(way[:-1] == way[1:])
    return points[leg], points[leg + 1], way[leg]


class Trenches:
    """Straight legs: first the segments of the mains, then those of each way as it is laid."""

    def __init__(self, mains: Linework) -> None:
        a, b = as_complex(mains.xy[mains.a]), as_complex(mains.xy[mains.b])
        self.legs: Array = np.zeros(len(a), _LEG)
        self._grid = Grid(a[:0], b[:0])
        legs = self._added(a, b)
        legs["spur"] = NOBODY
        legs["high"][mains.sealed] = -1

    def __len__(self) -> int:
        return self._grid.count

    def near(self, centre: complex, distance: float) -> Array:
        return self.near_each(np.array([centre]), np.array([distance]))[1]

    def near_each(self, centre: Array, distance: Array) -> tuple[Array, Array, Array]:
        """Pairs of a centre and a leg within its distance, in order, and how far that is."""
        which, leg = self._grid.near(centre, distance)
        away = apart(centre[which], self.legs["a"][leg], self.legs["b"][leg])
        near = self.legs["lies"][leg] & (away <= distance[which])
        return which[near], leg[near], away[near]

    def cells(self, margin: float) -> Cells:
        """Of all legs so far, even those taken up."""
        cells = self._cells.setdefault(margin, Cells(margin))
        new = self.legs[cells.count : len(self)]
        cells.add(new["a"], new["b"])
        return cells

    @cached_property
    def _cells(self) -> dict[float, Cells]:
        return {}

    def depth_of(self, way: Way) -> float:
        return float(self.depths_of([way])[0])

    def depths_of(self, ways: Sequence[Way]) -> Array:
        """The metres from the main to each way's end."""
        return self._depth_of_tees(ways) + [way.length for way in ways]

    def _depth_of_tees(self, ways: Sequence[Way]) -> Array:
        host = self.legs[[way.host for way in ways]]
        on_host = abs(np.array([way.points[0] for way in ways]) - host["a"])
        return host["depth"] + on_host * (host["spur"] != NOBODY)

    def lay(self, way: Way, is_main: bool = False) -> None:
        self.lay_all([way], is_main)

    def lay_all(self, ways: Sequence[Way], is_main: bool = False) -> list[int]:
        """Ways from legs that lie already. Gives the first leg of each."""
        p, q, way = ends_of(ways)
        start = offsets(np.bincount(way, minlength=len(ways)))[:-1]
        first, tee_depth = len(self) + start, self._depth_of_tees(ways)
        spur = self.legs["spur"][[each.host for each in ways]]
        legs = self._added(p, q)
        if is_main:
            legs["spur"] = NOBODY
        else:
            legs["spur"] = np.where(spur == NOBODY, first, spur)[way]
            depth = tee_depth[way]
            for leg in np.flatnonzero(~starts_group(way)).tolist():
                depth[leg] = depth[leg - 1] + abs(q[leg - 1] - p[leg - 1])
            legs["depth"] = depth
        passed = np.concatenate([each.passed for each in ways])
        leaves_wall = starts_group(passed) & ~starts_group(way)
        legs["low"] = _OFF_WALL_M * leaves_wall
        legs["high"] -= _OFF_WALL_M * np.roll(leaves_wall | starts_group(way), -1)
        return first.tolist()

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
