"""From floor areas and known values to each building's heat and peak."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..base.arrays import Array
from ..base.units import KWH_PER_MWH
from ..reading import origins
from .demands import Demand
from .facts import Facts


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


def floor_of(
    facts: Facts, by_outline: Array, origin: Array, area: Array, is_heated: Array
) -> tuple[Array, Array]:
    """Heated m², and their origin. `origin` is that of the storeys."""
    return first_of(
        (np.isfinite(facts.floor), facts.floor, origins.KNOWN),
        (~is_heated, 0.0, origins.UNHEATED),
        ((area > 0) & (by_outline == 0), 0.0, origins.OVERLAP),
        (area > 0, by_outline, origin),
    )


def heat_of(
    facts: Facts, by_floor: Array, hours: Array, floor: Array, is_heated: Array
) -> tuple[Array, Array]:
    """MWh/a, and its origin."""
    return first_of(
        (np.isfinite(facts.heat), facts.heat, origins.KNOWN),
        (facts.peak > 0, facts.peak * hours / KWH_PER_MWH, origins.BY_PEAK),
        *_without_load(floor, is_heated),
        (floor > 0, by_floor, origins.BY_FLOOR),
    )


def peak_of(
    facts: Facts, heat: Array, hours: Array, floor: Array, is_heated: Array
) -> tuple[Array, Array]:
    """kW, and its origin."""
    by_heat = heat * KWH_PER_MWH / hours
    return first_of(
        (np.isfinite(facts.peak), facts.peak, origins.KNOWN),
        (facts.heat > 0, by_heat, origins.BY_HEAT),
        *_without_load(floor, is_heated),
        (floor > 0, by_heat, origins.BY_FLOOR),
    )


def _without_load(floor: Array, is_heated: Array) -> list[tuple[Array, float, str]]:
    return [(~is_heated, 0.0, origins.UNHEATED), (floor == 0, 0.0, origins.OVERLAP)]
