"""How many hours of the year the network runs at which share of its peak load."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.numbers import MARKS
from ..base.text import Text
from ..base.units import HOURS_PER_YEAR, PERCENT
from ..reading.csv_table import read_csv
from ..settings import Settings

_STEPS = 200
_COLDEST_DAYS = 5
_TEMPERATURE_COLUMNS = (
    "temperature",
    "temperature_c",
    "temp",
    "temp_c",
    "outdoor_c",
    "outdoor_temp_c",
    "outdoor_temperature",
    "temperatur",
    "aussentemperatur",
)
_LOAD_COLUMNS = ("load", "load_kw", "load_mw", "load_pct", "last", "leistung")


@dataclass(frozen=True)
class LoadCurve:
    """Loads above zero, highest first. In the remaining hours the plant rests."""

    load: Array
    hours: Array

    @property
    def full_load_hours(self) -> float:
        return float(self.load @ self.hours)


def load_curve(settings: Settings) -> LoadCurve:
    load, hours = {"climate": _climate, "sine": _sine, "hourly": _hourly}[settings.load_curve](
        settings
    )
    order = np.argsort(-load, kind="stable")
    order = order[(load[order] > 0) & (hours[order] > 0)]
    return LoadCurve(load[order], hours[order])


def _midpoints() -> Array:
    return (np.arange(_STEPS) + 0.5) / _STEPS


def _with_base_load(heating: Array, settings: Settings) -> Array:
    base = settings.min_load_pct * PERCENT
    return base + (1 - base) * heating


def _sine(settings: Settings) -> tuple[Array, Array]:
    """Phetteplace (1995), eq 2-29."""
    heating = (1 + np.cos(np.pi * _midpoints())) / 2
    return _with_base_load(heating, settings), np.full(_STEPS, HOURS_PER_YEAR / _STEPS)


def _load_at(outdoor: Array, settings: Settings) -> Array:
    indoor, coldest = settings.indoor_temp_c, settings.design_outdoor_c
    if not coldest < settings.heating_limit_c <= indoor:
        raise InputError(
            Text("HEATING_LIMIT_C must lie between DESIGN_OUTDOOR_C and INDOOR_TEMP_C.")
        )
    heating = np.clip((indoor - outdoor) / (indoor - coldest), 0, 1)
    return _with_base_load(np.where(outdoor <= settings.heating_limit_c, heating, 0), settings)


def _climate(settings: Settings) -> tuple[Array, Array]:
    """Shan et al., eq 9, with the season ending on its last day, then the summer."""
    coldest, limit, days = (
        settings.design_outdoor_c,
        settings.heating_limit_c,
        settings.heating_days,
    )
    mean = settings.mean_outdoor_c * (days - _COLDEST_DAYS) / days
    if (
        not coldest
        < min(mean, settings.mean_outdoor_c)
        <= max(mean, settings.mean_outdoor_c)
        < limit
    ):
        raise InputError(
            Text("MEAN_OUTDOOR_C must lie between DESIGN_OUTDOOR_C and HEATING_LIMIT_C.")
        )
    season = coldest + (limit - coldest) * _midpoints() ** ((limit - mean) / (mean - coldest))
    outdoor = np.concatenate(([coldest], season, [np.inf]))
    step = (days - _COLDEST_DAYS) / _STEPS
    durations = np.concatenate(([_COLDEST_DAYS], np.full(_STEPS, step), [365 - days]))
    return _load_at(outdoor, settings), 24 * durations


def _hourly(settings: Settings) -> tuple[Array, Array]:
    if not settings.hourly_file:
        raise InputError(Text("The hourly load curve needs a CSV file. Set HOURLY_FILE."))
    known = _LOAD_COLUMNS + _TEMPERATURE_COLUMNS
    table = read_csv(
        settings.hourly_file, known, "temperature / load", MARKS[settings.decimal_mark]
    )
    if len(table.lines) not in (8760, 8784):
        raise InputError(
            Text(
                "File “{name}” has {rows} rows. Give one for each hour of a year: 8760 or 8784.",
                name=table.name,
                rows=len(table.lines),
            )
        )
    column = next(name for name in known if name in table.columns)
    is_load = column in _LOAD_COLUMNS
    values = table.numbers(column, {"kw": 1.0, "mw": 1e3, "%": 1.0} if is_load else {"°c": 1.0})
    low, high = (0.0, 1e15) if is_load else (-70.0, 60.0)
    for row in np.flatnonzero(~((values >= low) & (values <= high))):
        raise table.refusal(
            row, Text("The {column} is missing or implausible. Correct it.", column=column)
        )
    load = values if is_load else _load_at(values, settings)
    if not load.any():
        raise table.refusal(0, Text("There is no load in any hour. Check the values."))
    return load / (load.max() if is_load else 1), np.full(len(load), HOURS_PER_YEAR / len(load))
