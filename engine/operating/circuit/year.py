"""The operating year that the settings describe, or why there can be none."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.numbers import MARKS
from ...base.text import Text
from ...base.units import HOUR, HOURS_PER_YEAR, PERCENT
from ...physics import radiators
from ...physics.diversity import coincident_parts
from ...physics.load_curves import COLDEST_DAYS, Climate, LoadCurve, climate_curve, sine_curve
from ...physics.year import OperatingYear, Radiators, Regulation, regulated_year
from ...reading.hourly import read_hourly
from ...reading.loads import Loads
from ...settings import Settings, groups

_RETURN_TOLERANCE_K = 1.0  # the radiators' return may be so much warmer, for rounded design values


def operating_year(settings: Settings) -> OperatingYear:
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


def annual_heat(loads: Loads, curve: LoadCurve, diversity: str) -> Array:
    """J a year that each consumer takes."""
    if loads.annual is not None:
        return loads.annual
    part = coincident_parts(loads.peak, loads.peak[loads.wanted], diversity)
    return part * curve.full_load_hours * HOUR


def load_curve(settings: Settings) -> LoadCurve:
    year = settings.year
    if year.load_curve == "sine":
        return sine_curve(year.min_load_pct * PERCENT)
    if year.load_curve == "climate":
        _check_season(year)
        return climate_curve(_climate(year), year.mean_outdoor_c, year.heating_days)
    mark = settings.loads.decimal_mark
    return hourly_curve(year.hourly_file, mark, lambda air: _climate(year).load_at(air))


def hourly_curve(
    path: str | None, decimal_mark: str, load_at: Callable[[Array], Array]
) -> LoadCurve:
    if not path:
        raise InputError(Text("The hourly load curve needs a CSV file. Set HOURLY_FILE."))
    load = read_hourly(path, MARKS[decimal_mark], load_at)
    return LoadCurve.of(load, np.full(len(load), HOURS_PER_YEAR / len(load)))


def _climate(year: groups.Year) -> Climate:
    if not year.design_outdoor_c < year.heating_limit_c <= year.indoor_temp_c:
        raise InputError(
            Text("HEATING_LIMIT_C must lie between DESIGN_OUTDOOR_C and INDOOR_TEMP_C.")
        )
    base = year.min_load_pct * PERCENT
    return Climate(year.indoor_temp_c, year.design_outdoor_c, year.heating_limit_c, base)


def _check_season(year: groups.Year) -> None:
    means = year.mean_outdoor_c, year.mean_outdoor_c * (1 - COLDEST_DAYS / year.heating_days)
    if not year.design_outdoor_c < min(means) <= max(means) < year.heating_limit_c:
        raise InputError(
            Text("MEAN_OUTDOOR_C must lie between DESIGN_OUTDOOR_C and HEATING_LIMIT_C.")
        )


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
