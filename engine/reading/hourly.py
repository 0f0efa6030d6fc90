"""A year of hourly loads or outdoor temperatures."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.text import Text
from .csv_table import read_csv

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


def read_hourly(
    path: str, mark: str | None, load_at: Callable[[Array], Array]
) -> tuple[Array, bool]:
    """Each hour's share of the peak, and whether the file holds loads.

    `load_at` gives the share for outdoor temperatures.
    """
    known = _LOAD_COLUMNS + _TEMPERATURE_COLUMNS
    table = read_csv(path, known, "temperature / load", mark)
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
    load = values if is_load else load_at(values)
    if not load.any():
        raise table.refusal(0, Text("There is no load in any hour. Check the values."))
    return load / (load.max() if is_load else 1), is_load
