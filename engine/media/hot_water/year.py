"""The heating year: how the plant regulates, and what the radiators then return."""

from __future__ import annotations

import numpy as np

from ...base.errors import InputError
from ...base.text import Text
from ...base.units import PERCENT
from ...operating.circuit.year import load_curve
from ...physics import radiators
from ...physics.year import OperatingYear, Radiators, Regulation, regulated_year
from ...settings import Settings, groups

_RETURN_TOLERANCE_K = 1.0  # the radiators' return may be so much warmer, for rounded design values


def heating_year(settings: Settings) -> OperatingYear:
    year, design = settings.year, settings.temperatures
    curve, model = load_curve(settings), year.return_model
    plant = Regulation(
        year.regulation,
        design.supply_temp_c,
        design.return_temp_c,
        year.flow_step_pct * PERCENT,
        year.plant_min_supply_c or 0,
        min(settings.rules.summer_return_c or 0, design.return_temp_c),
    )
    if model == "fixed":
        return regulated_year(curve, plant, None)
    mean = _peak_mean(year, design)
    heaters = Radiators(model, year.indoor_temp_c, mean, year.radiator_exponent)
    return regulated_year(curve, plant, heaters)


def _peak_mean(year: groups.Year, design: groups.Temperatures) -> float:
    """The mean excess that the radiators need at peak load, if the network can give it."""
    room, model = year.indoor_temp_c, year.return_model
    supply = year.radiator_supply_c or design.supply_temp_c
    back = year.radiator_return_c or design.return_temp_c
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
    offered = design.supply_temp_c - room
    if (
        offered <= mean
        or room + radiators.return_at_supply(np.array(mean), offered, model)
        > design.return_temp_c + _RETURN_TOLERANCE_K
    ):
        raise InputError(
            Text(
                "A supply of {offered:g} °C is too low for radiators designed for "
                "{supply:g}/{back:g} °C: they cannot give the peak load and cool the water to "
                "{wanted:g} °C. Raise SUPPLY_TEMP_C or RETURN_TEMP_C.",
                offered=design.supply_temp_c,
                supply=supply,
                back=back,
                wanted=design.return_temp_c,
            )
        )
    return mean
