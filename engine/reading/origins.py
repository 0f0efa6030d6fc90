"""The fields in which an estimate says how it got each value."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.numbers import plain
from .layer import Layer

FLOOR, HEAT, PEAK = "floor_m2", "heat_mwh_a", "peak_kw"
USE, LEVELS, DEMAND, DWELLINGS = "est_use", "est_levels", "est_kwh_m2", "dwellings"
HEAT_LOW, HEAT_HIGH = "heat_low", "heat_high"
KNOWN_UNITS = {
    FLOOR: {"m2": 1.0, "qm": 1.0},
    HEAT: {"mwh": 1.0, "mwh/a": 1.0, "kwh": 1e-3, "kwh/a": 1e-3, "gwh": 1e3, "gwh/a": 1e3},
    PEAK: {"kw": 1.0, "w": 1e-3, "mw": 1e3},
}
ORIGIN_FIELDS = {FLOOR: "floor_from", HEAT: "heat_from", PEAK: "peak_from"}

KNOWN = "known"
OF_FLOORS = ("storeys", "height", "surface", "nearby", "assumed")
STOREYS, HEIGHT, SURFACE, NEARBY, ASSUMED = OF_FLOORS
UNTOLD = (NEARBY, ASSUMED)
BY_FLOOR, BY_HEAT, BY_PEAK = ESTIMATED = ("estimate", "heat", "peak")
UNHEATED, OVERLAP = WITHOUT_LOAD = ("unheated", "overlap")
GUESSED = (*OF_FLOORS, *ESTIMATED)


def has_origin(layer: Layer, field: str, origins: tuple[str, ...]) -> Array:
    """Which values of a field an estimate marked in one of these ways."""
    name = ORIGIN_FIELDS.get(plain(field))
    cells = name and layer.find(name)
    if not cells:
        return np.zeros(len(layer), bool)
    words = list(map(str, cells))
    is_marked = {word: plain(word) in origins for word in set(words)}
    return np.fromiter(map(is_marked.__getitem__, words), bool, len(words))
