"""Temperatures and flow at the plant through the operating year."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.arrays import Array
from . import radiators
from .load_curves import LoadCurve

_LEAST_DROP_K = 5.0  # that a floor under the return leaves


@dataclass(frozen=True)
class OperatingYear:
    """One state for each step of the load curve. `flow` is a share of the design flow."""

    curve: LoadCurve
    supply_c: Array
    return_c: Array
    flow: Array

    def degree_hours(self, around_c: Any) -> tuple[float, float]:
        """K·h a year by which supply and return are warmer than their surroundings."""
        hours = self.curve.hours
        return float((self.supply_c - around_c) @ hours), float((self.return_c - around_c) @ hours)

    def temperatures_at(self, load: Any, design_c: tuple[float, float]) -> tuple[Any, Any]:
        """Supply and return at shares of the peak, which itself has `design_c`."""
        below = np.flatnonzero(self.curve.load < 1)[::-1]
        supply_c, return_c = (
            np.interp(load, np.append(self.curve.load[below], 1), np.append(each[below], design))
            for each, design in zip((self.supply_c, self.return_c), design_c)
        )
        return supply_c, return_c

    def along(self, curve: LoadCurve, design_c: tuple[float, float]) -> OperatingYear:
        """The same regulation with other loads."""
        supply_c, return_c = self.temperatures_at(curve.load, design_c)
        flow = curve.load * (design_c[0] - design_c[1]) / (supply_c - return_c)
        return OperatingYear(curve, supply_c, return_c, flow)


@dataclass(frozen=True)
class Regulation:
    """What the plant keeps constant as the load falls. Temperatures are °C at peak load."""

    mode: str  # constant_supply, constant_flow, stepped_flow or constant_difference
    supply_c: float
    return_c: float
    flow_step: float
    lowest_supply_c: float
    lowest_return_c: float

    def flow_at(self, load: Array) -> Array:
        if self.mode == "constant_difference":
            return load
        step = self.flow_step if self.mode == "stepped_flow" else 1.0
        return np.where(load <= step, step, 1.0)


@dataclass(frozen=True)
class Radiators:
    model: str  # geometric or logarithmic
    room_c: float
    peak_mean: float  # K by which they are warmer than the room at peak load
    exponent: float


def regulated_year(curve: LoadCurve, plant: Regulation, heaters: Radiators | None) -> OperatingYear:
    """Without `heaters`, the return keeps its design temperature."""
    load, design_drop = curve.load, plant.supply_c - plant.return_c
    supply, back = np.full(len(load), plant.supply_c), np.full(len(load), plant.return_c)
    mean = heaters.peak_mean * load ** (1 / heaters.exponent) if heaters else None
    if plant.mode != "constant_supply":
        drop = design_drop * load / plant.flow_at(load)
        if heaters:
            back = heaters.room_c + radiators.return_at_drop(mean, drop, heaters.model)
        supply = np.minimum(np.maximum(back + drop, plant.lowest_supply_c), plant.supply_c)
    if heaters:
        excess = supply - heaters.room_c
        back = heaters.room_c + radiators.return_at_supply(mean, excess, heaters.model)
        back = np.maximum(back, np.minimum(plant.lowest_return_c, supply - _LEAST_DROP_K))
    return OperatingYear(curve, supply, back, load * design_drop / np.maximum(supply - back, 1e-9))
