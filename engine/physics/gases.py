"""Ideal gases: natural gas, compressed air, and the air around the pipes. SI, with °C."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..base.units import ATMOSPHERE, BAR, GRAVITY

_AIR_CONSTANT = 287.05  # J/(kg·K)
_KELVIN = 273.15
GAS_VISCOSITY = 11e-6  # Pa·s, of natural gas at the ground's temperatures


def pressure_per_density(gravity: float, t: float) -> float:
    """R T / M, for a density relative to air."""
    return _AIR_CONSTANT * (t + _KELVIN) / gravity


def standard_density(gravity: float) -> float:
    """kg/m³ at 15 °C and 101.325 kPa.

    >>> round(standard_density(1), 3)
    1.225
    """
    return ATMOSPHERE / pressure_per_density(gravity, 15)


FREE_AIR_DENSITY = BAR / pressure_per_density(1, 20)  # ISO 1217


def air_viscosity(t: float) -> float:
    """Pa·s, by Sutherland's formula."""
    return float(1.458e-6 * (t + _KELVIN) ** 1.5 / (t + _KELVIN + 110.4))


def air_at_altitude(z: float) -> float:
    """Pa at so many metres above the sea, in the standard atmosphere (ISO 2533) below 11 km.

    >>> round(air_at_altitude(1500))
    84556
    """
    return float(ATMOSPHERE * (1 - 2.25577e-5 * z) ** 5.25588)


def air_pressure(rise: Any, t: float) -> Any:
    """Pa at so many metres above a place with the standard atmosphere."""
    return ATMOSPHERE * np.exp(-GRAVITY * rise / pressure_per_density(1, t))


def weymouth(bore: Any) -> Any:
    """The Darcy factor that Weymouth's formula stands for."""
    return 0.009407 / np.cbrt(bore)
