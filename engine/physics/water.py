"""Liquid water from 1 to 200 °C.

Polynomials in t / 100 °C, fitted to IAPWS-IF97 at 5 bar above the vapour pressure. All functions
take °C, as a number or an array.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.polynomial.polynomial import polyint

from .liquid import Liquid

# fmt: off
_DENSITY = (1000.20061, 2.98838593, -67.280397, 32.2047831, -10.9966388, 1.44728245)
_HEAT_CAPACITY = (4215.64724, -281.883601, 819.644793, -1313.15222, 1347.5979, -782.979265,
                  240.222939, -29.8014374)
_LOG_VISCOSITY = (-6.325185675, -3.47519038, 3.541599879, -4.246217541, 4.545601115,
                  -3.667008336, 2.05634791, -0.7470771631, 0.1569682371, -0.01441998927)
_LOG_VAPOUR_PRESSURE = (6.41560154, 7.26299849, -2.97103981, 1.08530366, -0.32856664,
                        0.0699777118, -0.00727052376)
# fmt: on
_ENTHALPY = tuple((100 * polyint(_HEAT_CAPACITY)).tolist())


def _polynomial(x: Any, coefficients: tuple[float, ...]) -> Any:
    """By Horner's rule, in place: numpy's `polyval` makes two new arrays for each coefficient."""
    value = np.multiply(x, coefficients[-1])
    for coefficient in coefficients[-2:0:-1]:
        value += coefficient
        value *= x
    return value + coefficients[0]


def density(t: Any) -> Any:
    """kg/m³.

    >>> round(float(density(80)))
    972
    """
    return _polynomial(t / 100, _DENSITY)


def heat_capacity(t: Any) -> Any:
    """J/(kg·K).

    >>> round(float(heat_capacity(60)), -1)
    4180.0
    """
    return _polynomial(t / 100, _HEAT_CAPACITY)


def viscosity(t: Any) -> Any:
    """Dynamic viscosity in Pa·s.

    >>> round(float(viscosity(20)), 5)
    0.001
    """
    return np.exp(_polynomial(t / 100, _LOG_VISCOSITY))


def vapour_pressure(t: Any) -> Any:
    """Pa.

    >>> round(float(vapour_pressure(120)), -3)
    199000.0
    """
    return np.exp(_polynomial(t / 100, _LOG_VAPOUR_PRESSURE))


def enthalpy(t: Any) -> Any:
    """J/kg above water at 0 °C.

    >>> round(float(enthalpy(80) - enthalpy(50)), -3)
    126000.0
    """
    return _polynomial(t / 100, _ENTHALPY)


def temperature(h: Any) -> Any:
    """°C at an enthalpy in J/kg.

    >>> round(float(temperature(enthalpy(150))), 6)
    150.0
    """
    t = h / 4200
    for _ in range(3):
        t = t - (enthalpy(t) - h) / heat_capacity(t)
    return t


WATER = Liquid(
    density=density,
    viscosity=viscosity,
    heat_capacity=heat_capacity,
    enthalpy=enthalpy,
    temperature=temperature,
    vapour_pressure=vapour_pressure,
    freezing_c=0.0,
    enthalpy_range=(-1e5, 9e5),  # about -23 to 210 °C, a little beyond the fits
)
