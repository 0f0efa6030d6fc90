"""A liquid, as the solver needs it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from . import water


@dataclass(frozen=True)
class Liquid:
    """Its properties in SI, as functions of °C. They take a number or an array."""

    density: Callable[[Any], Any]
    viscosity: Callable[[Any], Any]
    heat_capacity: Callable[[Any], Any]
    enthalpy: Callable[[Any], Any]
    temperature: Callable[[Any], Any]  # the inverse of `enthalpy`
    enthalpy_range: tuple[float, float]  # beyond it, the functions may give nonsense

    def bounded_temperature(self, enthalpy: Any) -> Any:
        """For a state on its way, which may overshoot before it settles."""
        return self.temperature(np.clip(enthalpy, *self.enthalpy_range))


WATER = Liquid(
    density=water.density,
    viscosity=water.viscosity,
    heat_capacity=water.heat_capacity,
    enthalpy=water.enthalpy,
    temperature=water.temperature,
    enthalpy_range=(-1e5, 9e5),  # about -23 to 210 °C, a little beyond the fits
)
