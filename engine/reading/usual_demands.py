"""What each use usually takes. docs/loads.md names the sources."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from .uses import UNHEATED, UNKNOWN

# kWh/(m²·a) where the age is unknown, full-load hours, and storeys where nothing tells them
USUAL = {
    "house": (170, 2100, 1.5),
    "flats": (140, 2000, 3),
    "office": (120, 1700, 3),
    "retail": (110, 1700, 1),
    "school": (120, 1100, 2),
    "hospital": (220, 2400, 3),
    "hotel": (170, 2000, 3),
    "public": (130, 1700, 2),
    "sports": (150, 1700, 1),
    "church": (90, 1100, 1),
    "industry": (90, 1500, 1),
    UNKNOWN: (130, 1900, 2),
    UNHEATED: (0, 2000, 1),
}
# Heated m² for each dwelling. Half of a large building of unknown use is taken for flats.
_DWELLING_M2 = {"house": 160.0, "flats": 80.0, UNKNOWN: 160.0}


def usual_demand(use: str) -> float:
    return USUAL.get(use, USUAL[UNKNOWN])[0]


def usual_hours(use: str) -> float:
    return USUAL.get(use, USUAL[UNKNOWN])[1]


def dwellings_in(use: Array, floor: Array) -> Array:
    """A home has at least one. NaN without a floor area.

    >>> dwellings_in(np.array(["house", "flats", "school"]), np.array([60, 1000, 1000])).tolist()
    [1.0, 12.0, 0.0]
    """
    size = np.array([_DWELLING_M2.get(each, np.inf) for each in use])
    return np.maximum(np.round(floor / size), np.isfinite(size) & (floor > 0))
