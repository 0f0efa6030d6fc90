"""Load curves: that of heating, which hot water and steam share, and a measured one."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.numbers import MARKS
from ...base.text import Text
from ...base.units import HOUR, HOURS_PER_YEAR, PERCENT
from ...physics.load_curves import COLDEST_DAYS, Climate, LoadCurve, climate_curve, sine_curve
from ...reading.hourly import read_hourly
from ...reading.loads import Loads
from ...settings import Settings, groups


def annual_heat(loads: Loads, curve: LoadCurve) -> Array:
    """J a year that each consumer takes, whoever else is connected."""
    if loads.annual is not None:
        return loads.annual
    return loads.peak * curve.consumer_hours * HOUR


def load_curve(settings: Settings) -> LoadCurve:
    year = settings.year
    if year.load_curve == "sine":
        return sine_curve(year.min_load_pct * PERCENT)
    # The weather gives a whole network's curve. In the default climate a building has the hours
    # by which its annual heat would become its peak.
    share = settings.medium.usual_full_load_hours / _season(groups.Year()).full_load_hours
    if year.load_curve == "climate":
        return replace(_season(year), consumer_share=share)
    mark = settings.loads.decimal_mark
    return hourly_curve(year.hourly_file, mark, lambda air: _climate(year).load_at(air), share)


def hourly_curve(
    path: str | None,
    decimal_mark: str,
    load_at: Callable[[Array], Array],
    consumer_share: float = 1.0,
) -> LoadCurve:
    """`consumer_share` is for a file of temperatures. One of loads is each consumer's own."""
    if not path:
        raise InputError(Text("The hourly load curve needs a CSV file. Set HOURLY_FILE."))
    load, holds_loads = read_hourly(path, MARKS[decimal_mark], load_at)
    curve = LoadCurve.of(load, np.full(len(load), HOURS_PER_YEAR / len(load)))
    return curve if holds_loads else replace(curve, consumer_share=consumer_share)


def _season(year: groups.Year) -> LoadCurve:
    _check_season(year)
    return climate_curve(_climate(year), year.mean_outdoor_c, year.heating_days)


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
