"""Geometries as a GeoPackage stores them: a header, perhaps an envelope, and WKB."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...engine.base.arrays import Array, offsets
from ...engine.reading.wkb import line_wkbs, point_wkbs, read_shapes

_HEAD = np.dtype([("magic", "S3"), ("flags", "u1"), ("srs_id", "<i4"), ("envelope", "<f8", (2, 2))])
_LITTLE_ENDIAN, _HAS_ENVELOPE, _IS_EMPTY = 0x01, 0x02, 0x10
SRS_ID_AT, ENVELOPE_AT = 4, 8


@dataclass(frozen=True)
class Geometries:
    """Each one's WKB, which can be gone through once, and its box. That of an empty one is NaN."""

    wkbs: Iterator[bytes]
    low: Array
    high: Array

    @classmethod
    def of_points(cls, xy: Array) -> Geometries:
        return cls(point_wkbs(xy), xy, xy)

    @classmethod
    def of_lines(cls, points: Array, start: Array) -> Geometries:
        return cls(line_wkbs(points, start), *_boxes(points, start))

    @classmethod
    def of_wkbs(cls, wkbs: list[bytes]) -> Geometries | None:
        """They have no curves. None unless each has a box."""
        shapes = read_shapes(wkbs)
        vertices = np.bincount(shapes.row[shapes.part_of_vertex], minlength=len(wkbs))
        if not (vertices.all() and np.isfinite(shapes.xyz[:, :2]).all()):
            return None
        return cls(iter(wkbs), *_boxes(shapes.xyz, offsets(vertices)))

    @property
    def has_box(self) -> Array:
        return np.isfinite(self.low + self.high).all(axis=1)

    def blobs(self, srs_id: int) -> Iterator[bytearray]:
        """Of the type that sqlite3 binds fastest."""
        has_box = self.has_box
        has_envelope = has_box & (self.low != self.high).any(axis=1)
        heads = np.zeros(len(has_box), _HEAD)
        heads["magic"], heads["srs_id"] = b"GP", srs_id
        heads["flags"] = _LITTLE_ENDIAN + _HAS_ENVELOPE * has_envelope + _IS_EMPTY * ~has_box
        heads["envelope"] = np.stack((self.low, self.high), axis=2)
        stored = bytearray(heads.tobytes())
        sizes = np.where(has_envelope, _HEAD.itemsize, ENVELOPE_AT).tolist()
        for at, size, wkb in zip(range(0, len(stored), _HEAD.itemsize), sizes, self.wkbs):
            yield stored[at : at + size] + wkb


def _boxes(points: Array, start: Array) -> tuple[Array, Array]:
    xy, first = points[:, :2], start[:-1]
    return np.minimum.reduceat(xy, first), np.maximum.reduceat(xy, first)
