"""Polygons that enclose nothing, as the edge of a map extract leaves them."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from .layer import SHELL, Layer

LEAST_AREA_M2 = 0.01  # a smaller outline counts as a point


def has_broken_outline(layer: Layer) -> Array:
    """By row. The layer must be in metres."""
    rings = layer.shapes.only(layer.shapes.kind == SHELL)
    ring = rings.part_of_vertex
    x, y = (rings.xyz[:, :2] - rings.xyz[rings.start[ring], :2]).T
    a, b = rings.segments()
    area = abs(np.bincount(ring[a], x[a] * y[b] - x[b] * y[a], len(rings.row))) / 2
    is_polygon = np.bincount(rings.row, minlength=len(layer)) > 0
    return is_polygon & (np.bincount(rings.row, area, len(layer)) <= LEAST_AREA_M2)
