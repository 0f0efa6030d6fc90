"""From floor areas and known values to each building's heat and peak."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..base.arrays import Array
from .demands import Demand

KWH_PER_MWH = 1000.0


def figures(
    demands: Mapping[str, Demand], mix: Mapping[str, Array], year: Array
) -> tuple[Array, Array]:
    """kWh/(m²·a) and full-load hours, from each building's shares of the table's rows."""
    kwh_m2, hours = np.zeros((2, len(year)))
    for name, share in mix.items():
        age = demands[name].age_class(year)
        kwh_m2 += share * demands[name].kwh_m2[age]
        hours += share * demands[name].hours[age]
    return kwh_m2, hours


def first_of(*ways: tuple[Array, Array | float, Array | str]) -> tuple[Array, Array]:
    """The value and the origin of the first way that is open to each building."""
    value, origin = np.full(len(ways[0][0]), np.nan), np.full(len(ways[0][0]), None, object)
    for is_open, values, name in reversed(ways):
        value, origin = np.where(is_open, values, value), np.where(is_open, name, origin)
    return value, origin
