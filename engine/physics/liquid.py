"""A liquid, as the steps of a circuit need it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np


@dataclass(frozen=True)
class Liquid:
    """Its properties in SI, as functions of °C. They take a number or an array."""

    density: Callable[[Any], Any]
    viscosity: Callable[[Any], Any]
    heat_capacity: Callable[[Any], Any]
    enthalpy: Callable[[Any], Any]
    temperature: Callable[[Any], Any]  # the inverse of `enthalpy`
    vapour_pressure: Callable[[Any], Any]
    freezing_c: float
    enthalpy_range: tuple[float, float]  # beyond it, the functions may give nonsense

    def bounded_temperature(self, enthalpy: Any) -> Any:
        """For a state on its way, which may overshoot before it settles."""
        return self.temperature(np.clip(enthalpy, *self.enthalpy_range))
