"""Saturated steam and its water from 0.05 to 40 bar.

Polynomials in ln(p / bar) / 3, fitted to IAPWS-IF97. All functions take Pa.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.polynomial.polynomial import polyval

from ..base.units import BAR

RANGE = (0.05 * BAR, 40 * BAR)
# fmt: off
_LOG_KELVIN = (5.92092229, 0.224968637, 0.0327151491, 0.00617897514, 0.000921423405,
               -1.56473791e-05)
_LOG_DENSITY = (-0.527116072, 2.80564645, -0.000949565871, 0.0174023838, 0.00932647275,
                0.000671186688, 0.00275306675, 0.00321904754)
_LOG_ENTHALPY = (14.7994445, 0.0495985271, 0.00429926247, -0.00393723742, -0.00268462354,
                 -0.000262970822, -0.000874253839, -0.000996201301)
_LOG_LIQUID = (12.9419138, 0.847675416, -0.130318443, 0.0766015569, -0.0238652297, 0.0154548493,
               -0.0117713937, 0.00507647358)
_LOG_VISCOSITY = (-11.3125076, 0.23889545, 0.0330056139, -0.00183961374, 0.00210494477,
                  0.0036948907)
# fmt: on


def _fit(p: Any, coefficients: tuple[float, ...]) -> Any:
    return np.exp(polyval(np.log(np.clip(p, *RANGE) / BAR) / 3, coefficients))


def temperature(p: Any) -> Any:
    """°C.

    >>> round(float(temperature(10e5)), 1)
    179.9
    """
    return _fit(p, _LOG_KELVIN) - 273.15


def density(p: Any) -> Any:
    """kg/m³ of the vapour."""
    return _fit(p, _LOG_DENSITY)


def viscosity(p: Any) -> Any:
    """Pa·s of the vapour."""
    return _fit(p, _LOG_VISCOSITY)


def enthalpy(p: Any) -> Any:
    """J/kg of the vapour."""
    return _fit(p, _LOG_ENTHALPY)


def liquid_enthalpy(p: Any) -> Any:
    return _fit(p, _LOG_LIQUID)


def latent_heat(p: Any) -> Any:
    """J/kg.

    >>> round(1e6 / float(latent_heat(10e5)), 3)
    0.496
    """
    return enthalpy(p) - liquid_enthalpy(p)
