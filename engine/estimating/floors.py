"""Each building's heated floor area."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from .outlines import Cover

HEATED_SHARE = 0.8  # of the area within the outer walls
_SLIVER = 0.02  # of a floor area; less is left over where outlines differ by their rounding


def floor_areas(
    cover: Cover, storeys: Array, base: Array, is_told: Array, is_known: Array
) -> Array:
    """Heated m². Shared ground counts for an outline with known values, else for the larger."""
    area = cover.area
    rank = np.argsort(np.lexsort((~is_told, -area.round(2), ~is_known)))
    floor = cover.floor_area(storeys, base, rank, is_told)
    return HEATED_SHARE * np.where(floor < _SLIVER * area * storeys, 0, floor)
