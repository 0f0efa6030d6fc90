"""Coordinate transforms for the Python API."""

from __future__ import annotations

from typing import Any

import numpy as np
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from ..base.arrays import Array


class PyprojProjections:
    def crs(self, definition: Any) -> CRS | None:
        try:
            crs = CRS.from_user_input(definition)
        except ProjError:
            return None
        return crs if crs.is_geographic or crs.is_projected else None

    def in_degrees(self, crs: CRS) -> bool:
        return crs.is_geographic

    def in_feet(self, crs: CRS) -> bool:
        return "foot" in crs.axis_info[0].unit_name.lower()

    def transform(self, xy: Array, source: CRS, target: CRS) -> Array:
        if source == target or not len(xy):
            return xy
        transformer = Transformer.from_crs(source, target, always_xy=True)
        return np.column_stack(transformer.transform(xy[:, 0].tolist(), xy[:, 1].tolist()))
