"""Temperatures and flow at the plant through the operating year."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.text import Text
from ..base.units import PERCENT
from ..settings import Settings
from . import radiators
from .load_curves import LoadCurve, load_curve

_RETURN_TOLERANCE_K = 1.0


@dataclass(frozen=True)
class OperatingYear:
    """One state for each step of the load curve. `flow` is a share of the design flow."""

    curve: LoadCurve
    supply_c: Array
    return_c: Array
    flow: Array

    def degree_hours(self, ground_c: float) -> tuple[float, float]:
        """K·h a year by which supply and return are warmer than the ground."""
        hours = self.curve.hours
        return float((self.supply_c - ground_c) @ hours), float((self.return_c - ground_c) @ hours)


def operating_year(settings: Settings) -> OperatingYear:
    curve = load_curve(settings)
    load = curve.load
    design_cooling = settings.supply_temp_c - settings.return_temp_c
    room, model = settings.indoor_temp_c, settings.return_model
    mean = (
        None
        if model == "fixed"
        else _peak_mean(settings) * load ** (1 / settings.radiator_exponent)
    )
    fixed_return = np.full(len(load), settings.return_temp_c)

    if settings.regulation == "constant_supply":
        supply = np.full(len(load), settings.supply_temp_c)
    else:
        cooling = design_cooling * load / _regulated_flow(load, settings)
        back = (
            fixed_return
            if mean is None
            else room + radiators.return_at_cooling(mean, cooling, model)
        )
        supply = np.maximum(back + cooling, settings.plant_min_supply_c or 0)
        supply = np.minimum(supply, settings.supply_temp_c)
    back = (
        fixed_return
        if mean is None
        else room + radiators.return_at_supply(mean, supply - room, model)
    )
    return OperatingYear(
        curve, supply, back, load * design_cooling / np.maximum(supply - back, 1e-9)
    )


def _regulated_flow(load: Array, settings: Settings) -> Array:
    if settings.regulation == "constant_difference":
        return load
    step = settings.flow_step_pct * PERCENT if settings.regulation == "stepped_flow" else 1.0
    return np.where(load <= step, step, 1.0)


def _peak_mean(settings: Settings) -> float:
    """The mean excess that the radiators need at peak load, if the network can give it."""
    room, model = settings.indoor_temp_c, settings.return_model
    supply = settings.radiator_supply_c or settings.supply_temp_c
    back = settings.radiator_return_c or settings.return_temp_c
    if not room < back < supply:
        raise InputError(
            Text(
                "Radiators at {supply:g}/{back:g} °C cannot heat a room of {room:g} °C. Correct "
                "the temperatures, or set RETURN_MODEL to fixed.",
                supply=supply,
                back=back,
                room=room,
            )
        )
    mean = float(radiators.mean_excess(supply - room, back - room, model))
    offered = settings.supply_temp_c - room
    if (
        offered <= mean
        or room + radiators.return_at_supply(np.array(mean), offered, model)
        > settings.return_temp_c + _RETURN_TOLERANCE_K
    ):
        raise InputError(
            Text(
                "A supply of {offered:g} °C is too low for radiators designed for "
                "{supply:g}/{back:g} °C: they cannot give the peak load and cool the water to "
                "{wanted:g} °C. Raise SUPPLY_TEMP_C or RETURN_TEMP_C.",
                offered=settings.supply_temp_c,
                supply=supply,
                back=back,
                wanted=settings.return_temp_c,
            )
        )
    return mean
