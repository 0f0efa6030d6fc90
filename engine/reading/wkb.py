"""Well-known binary, in and out. shapely 1.8 is too slow for this at a city's size."""

from __future__ import annotations

import struct

import numpy as np

from ..base.arrays import Array
from .layer import HOLE, LINE, POINT, SHELL, vertices

_POINT, _LINE, _POLYGON = 1, 2, 3
_OLD_Z_FLAG = 0x80000000


def read_parts(wkb: bytes) -> list[tuple[int, Array]]:
    """The kind and the vertices of each part of a geometry without curves."""
    parts: list[tuple[int, Array]] = []
    if wkb:
        _read(wkb, 0, parts)
    return parts


def _read(wkb: bytes, at: int, parts: list[tuple[int, Array]]) -> int:
    order = "<" if wkb[at] else ">"
    (code,) = struct.unpack_from(order + "I", wkb, at + 1)
    dimensions, base = divmod(code & ~_OLD_Z_FLAG, 1000)
    has_z = dimensions in (1, 3) or bool(code & _OLD_Z_FLAG)
    width = 2 + has_z + (dimensions >= 2)
    at += 5

    def count() -> int:
        nonlocal at
        at += 4
        return struct.unpack_from(order + "I", wkb, at - 4)[0]

    def take(kind: int, length: int) -> None:
        nonlocal at
        values: Array = np.ndarray((length, width), order + "f8", wkb, at)
        parts.append((kind, values[:, :3] if has_z else vertices(values[:, :2])))
        at += 8 * length * width

    if base == _POINT:
        take(POINT, 1)
    elif base == _LINE:
        take(LINE, count())
    elif base in (_POLYGON, 17):  # 17 is a triangle
        for ring in range(count()):
            take(HOLE if ring else SHELL, count())
    else:
        for _ in range(count()):
            at = _read(wkb, at, parts)
    return at


def line_wkb(points: Array) -> bytes:
    """A line string through rows of x, y and perhaps z."""
    code = _LINE + 1000 * (points.shape[1] - 2)
    return struct.pack("<BII", 1, code, len(points)) + points.astype("<f8").tobytes()


def point_wkb(x: float, y: float) -> bytes:
    return struct.pack("<BIdd", 1, _POINT, x, y)
