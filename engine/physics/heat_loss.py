"""Heat loss coefficients of a trench, after Kristjansson and Bøhm (2006)."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from ..base.arrays import Array
from . import multipole, point_sources
from .cross_section import Trench


@dataclass(frozen=True)
class UValues:
    """W/(m·K), as numbers or as arrays with a value for each product or pipe."""

    u11: Any
    u22: Any
    u12: Any

    def loss(self, supply_k: Any, return_k: Any) -> Any:
        """W/m from both pipes, which are so many K warmer than the ground (eq 2 and 3).

        >>> round(UValues(0.2517, 0.2534, 0.0784).loss(72, 32), 2)
        18.08
        """
        return (self.u11 - self.u12) * supply_k + (self.u22 - self.u12) * return_k

    def __getitem__(self, index: Any) -> UValues:
        return UValues(self.u11[index], self.u22[index], self.u12[index])


def foam_temperature_factor(t: float) -> float:
    """Polyurethane's conductivity at t °C over that at 50 °C (eq 10, fitted for 30 to 110 °C).

    >>> round(foam_temperature_factor(80), 3)
    1.174
    """
    at_t, at_50 = 0.023 * np.exp(0.005 * np.array([t, 50.0])) - 0.002
    return float(at_t / at_50)


@lru_cache(maxsize=1024)
def conductances(trench: Trench, foam_w_mk: float, soil_w_mk: float, surface_m2k_w: float) -> Array:
    """The matrix G with q = G (T − ground) for supply, return and, in a triple, second supply."""
    solver = point_sources if trench.casings[0].egg_ratio else multipole
    matrix = solver.conductances(trench, foam_w_mk, soil_w_mk, soil_w_mk * surface_m2k_w)
    return (matrix + matrix.T) / 2


def u_values(matrix: Array, boost_share: float) -> UValues:
    """Two pipes' coefficients. A third, the second supply, runs for a share of the time.

    While it rests it settles at the temperature at which it loses nothing.
    """
    if len(matrix) == 3:
        both_supplies = np.array([[1, 0, 1], [0, 1, 0]])
        running = both_supplies @ matrix @ both_supplies.T
        resting = matrix[:2, :2] - np.outer(matrix[:2, 2], matrix[2, :2]) / matrix[2, 2]
        matrix = boost_share * running + (1 - boost_share) * resting
    return UValues(float(matrix[0, 0]), float(matrix[1, 1]), float(-matrix[0, 1]))


def in_air(buried: UValues, soil: Array, film: Array, least_own: float = 0.5) -> UValues:
    """Buried pipes' coefficients with the soil's resistances replaced by the air's.

    `soil` and `film` are 2 × 2 matrices in m·K/W, for supply and return. The pipes keep at least
    the share `least_own` of their buried resistance.

    >>> round(in_air(UValues(0.25, 0.25, 0.0), np.eye(2) * 0.3, np.eye(2) * 0.1).u11, 3)
    0.263
    """
    conductance = np.array([[buried.u11, -buried.u12], [-buried.u12, buried.u22]])
    if np.linalg.det(conductance) <= 0:
        return buried
    resistance = np.linalg.inv(conductance)
    own = np.maximum(resistance - soil, np.diag(resistance.diagonal()) * least_own)
    return u_values(np.linalg.inv(own + film), 0)
