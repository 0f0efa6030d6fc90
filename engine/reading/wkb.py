"""Well-known binary, in and out. shapely 1.8 is too slow for this at a city's size."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Iterator
from functools import cache

import numpy as np

from ..base.arrays import Array, offsets, spread
from .layer import HOLE, LINE, POINT, SHELL, Shapes

_POINT, _LINE, _POLYGON, _TRIANGLE = 1, 2, 3, 17
_OLD_Z_FLAG = 0x80000000


def read_shapes(geometries: Iterable[bytes]) -> Shapes:
    """A row for each geometry, which has no curves. Unsound parts are still among them."""
    parts = _Parts()
    for row, wkb in enumerate(geometries):
        if wkb:
            parts.read(row, wkb, 0)
    return parts.shapes()


@cache
def _header(start: bytes) -> tuple[str, int, int, bool]:
    """The byte order, the flat type, the numbers in a vertex, and whether Z is one of them."""
    order = "<" if start[0] else ">"
    (code,) = struct.unpack_from(order + "I", start, 1)
    dimensions, base = divmod(code & ~_OLD_Z_FLAG, 1000)
    has_z = dimensions in (1, 3) or bool(code & _OLD_Z_FLAG)
    return order, base, 2 + has_z + (dimensions >= 2), has_z


class _Parts:
    """Gathers the coordinates as bytes: an array for each part would take most of the time."""

    def __init__(self) -> None:
        self._coordinates = bytearray()
        self._facts: list[int] = []

    def read(self, row: int, wkb: bytes, at: int) -> int:
        """Gives the position behind the geometry."""
        order, base, width, has_z = _header(wkb[at : at + 5])
        at += 5
        kind, parts = (POINT if base == _POINT else LINE), 1
        if base > _LINE:
            kind, (parts,) = SHELL, struct.unpack_from(order + "I", wkb, at)
            at += 4
            if base not in (_POLYGON, _TRIANGLE):
                for _ in range(parts):
                    at = self.read(row, wkb, at)
                return at
        for _ in range(parts):
            length = 1
            if base != _POINT:
                (length,) = struct.unpack_from(order + "I", wkb, at)
                at += 4
            values = wkb[at : at + 8 * length * width]
            if order == ">":
                values = np.frombuffer(values, ">f8").astype("<f8").tobytes()
            self._coordinates += values
            self._facts += (row, kind, length, width, has_z)
            at, kind = at + len(values), HOLE
        return at

    def shapes(self) -> Shapes:
        row, kind, length, width, has_z = np.array(self._facts, int).reshape(-1, 5).T
        values = np.frombuffer(self._coordinates, "<f8")
        part, rank = spread(length)
        x = offsets(length * width)[part] + rank * width[part]
        z = np.where(has_z[part], values[x + 2 * has_z[part]], np.nan)
        return Shapes(np.column_stack((values[x], values[x + 1], z)), offsets(length), row, kind)


def line_wkbs(points: Array, start: Array) -> Iterator[bytes]:
    """Line strings through rows of x, y and perhaps z, which are cut at `start`."""
    code, size = _LINE + 1000 * (points.shape[1] - 2), 8 * points.shape[1]
    values, ends = points.astype("<f8").tobytes(), start.tolist()
    for a, b in zip(ends, ends[1:]):
        yield struct.pack("<BII", 1, code, b - a) + values[a * size : b * size]


def line_wkb(points: Array) -> bytes:
    return next(line_wkbs(points, np.array([0, len(points)])))


def point_wkbs(xy: Array) -> Iterator[bytes]:
    header, values = struct.pack("<BI", 1, _POINT), xy.astype("<f8").tobytes()
    return (header + values[at : at + 16] for at in range(0, len(values), 16))
