"""Load curves: that of heating, which hot water and steam share, and a measured one."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.numbers import MARKS
from ...base.text import Text
from ...base.units import HOUR, HOURS_PER_YEAR, PERCENT
from ...physics.diversity import coincident_parts
from ...physics.load_curves import COLDEST_DAYS, Climate, LoadCurve, climate_curve, sine_curve
from ...reading.hourly import read_hourly
from ...reading.loads import Loads
from ...settings import Settings, groups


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
