"""Segments round a place, and the measures of plane geometry. Points are complex, x + iy."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, product

import numpy as np

from ..base.arrays import Array

_CELL_M = 40.0  # affects only speed: smaller cells offer fewer segments, but more are looked up
_MOST_CELLS = 400  # a segment whose box covers more is offered everywhere


def as_complex(xy: Array) -> Array:
    return xy[..., 0] + 1j * xy[..., 1]


def as_xy(points: Array) -> Array:
    return np.stack((points.real, points.imag), axis=-1)


def unit(vectors: Array) -> Array:
    """Each one's direction, or 0."""
    return vectors / np.maximum(abs(vectors), 1e-12)


def apart(points: Array, a: Array, b: Array) -> Array:
    """The distance of each point from its segment. The arrays are broadcast."""
    along = unit(b - a)
    seen = (points - a) * np.where(along == 0, 1, along.conj())
    return abs(seen - np.minimum(np.maximum(seen.real, 0), abs(b - a)))


def _cells(a: complex, b: complex, margin: float) -> tuple[range, range]:
    west, east = (a.real, b.real) if a.real < b.real else (b.real, a.real)
    south, north = (a.imag, b.imag) if a.imag < b.imag else (b.imag, a.imag)
    return (
        range(int((west - margin) // _CELL_M), int((east + margin) // _CELL_M) + 1),
        range(int((south - margin) // _CELL_M), int((north + margin) // _CELL_M) + 1),
    )


class Grid:
    """Segments, numbered as they are added. Unlike a k-d tree it can grow."""

    def __init__(self, a: Array, b: Array) -> None:
        self._in_cell: dict[tuple[int, int], list[int]] = defaultdict(list)
        self._everywhere: list[int] = []
        self.count = 0
        self.add(a, b)

    def add(self, a: Array, b: Array) -> None:
        for first, last in zip(a.tolist(), b.tolist()):
            x, y = _cells(first, last, 0)
            if len(x) * len(y) > _MOST_CELLS:
                self._everywhere.append(self.count)
            else:
                for cell in product(x, y):
                    self._in_cell[cell].append(self.count)
            self.count += 1

    def near(self, centre: Array, distance: Array) -> tuple[Array, Array]:
        """Pairs of a centre and a segment that may be within its distance, in order."""
        found = [self._around(*each) for each in zip(centre.tolist(), distance.tolist())]
        which = np.repeat(np.arange(len(found)), [len(each) for each in found])
        return which, np.fromiter(chain.from_iterable(found), int, len(which))

    def _around(self, centre: complex, distance: float) -> Sequence[int]:
        x, y = _cells(centre, centre, distance)
        if len(x) * len(y) > len(self._in_cell):
            return range(self.count)
        cells = filter(None, map(self._in_cell.get, product(x, y)))
        return sorted(set(self._everywhere).union(*cells))
