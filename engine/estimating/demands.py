"""Heat per square metre by use and age. docs/loads.md names the sources."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.numbers import plain
from ..base.text import Text
from ..reading.csv_table import CsvTable, read_csv
from ..reading.uses import UNKNOWN
from ..reading.usual_demands import USUAL
from .floors import HEATED_SHARE

# The last year of each age class, and the kWh/(m²·a) of each class
_BUILT_UNTIL = (1918, 1968, 1978, 1993, 2001, 2010, 2015, 9999)
_HOUSE_KWH_M2 = (188, 200, 186, 150, 115, 91, 80, 70)
_FLATS_KWH_M2 = (155, 157, 148, 127, 115, 96, 70, 41)
# IWU's figures of 2026, the last for an unknown age. They are per m² of 0.7 of all storeys' area.
_UNTIL_2026, _LIVING_SHARE = (1918, 1948, 1978, 1994, 2001, 2009, 2015, 9999), 0.7
_KWH_M2_2026 = {
    "house": (162.4, 162.0, 151.0, 137.4, 111.4, 93.8, 76.4, 72.6, 140.0),
    "flats": (137.2, 138.5, 124.7, 126.5, 106.8, 88.6, 70.7, 66.8, 120.0),
}
_RANGES = {"built_until": (1, 9999), "kwh_m2": (0, 2000), "hours": (1, 8760), "storeys": (0.5, 200)}
_UNITS = {"kwh_m2": {"kwh/m2": 1.0, "kwh/m2a": 1.0}, "hours": {"h": 1.0, "h/a": 1.0}}


@dataclass(frozen=True)
class Demand:
    """Of one use. The last age class is open-ended."""

    built_until: Array
    kwh_m2: Array  # for each age class, and last for an unknown age
    hours: Array  # likewise
    storeys: float
    has_own_storeys: bool = False  # from the user's table, so that the built form leaves them

    def age_class(self, year: Array) -> Array:
        last = len(self.built_until)
        dated = np.minimum(np.searchsorted(self.built_until, year), max(last - 1, 0))
        return np.where(np.isnan(year), last, dated)


def built_in_demands(table: str) -> dict[str, Demand]:
    """Other uses age as flats do."""
    demands = {}
    for use, (usual, hours, storeys) in USUAL.items():
        like_flats = np.round(np.array(_FLATS_KWH_M2) * usual / USUAL["flats"][0])
        kwh_m2 = np.append(_HOUSE_KWH_M2 if use == "house" else like_flats, float(usual))
        demands[use] = Demand(np.array(_BUILT_UNTIL), kwh_m2, np.full(len(kwh_m2), hours), storeys)
    if table == "iwu_2026":
        for use, figures in _KWH_M2_2026.items():
            kwh_m2 = np.array(figures) * _LIVING_SHARE / HEATED_SHARE
            demands[use] = replace(demands[use], built_until=np.array(_UNTIL_2026), kwh_m2=kwh_m2)
    return demands


def read_demands(path: str, mark: str | None) -> dict[str, Demand]:
    """The uses that a user's file lists."""
    table = read_csv(path, ("use", *_RANGES), "use, built_until, kwh_m2, hours, storeys", mark)
    if not (table.lines and {"use", "kwh_m2"} <= set(table.columns)):
        raise InputError(
            Text("File “{name}” needs the columns use and kwh_m2, and a row.", name=table.name)
        )
    uses = np.array([plain(cell) for cell in table.texts("use")], object)
    until, kwh_m2, hours, storeys = (_in_range(table, column) for column in _RANGES)
    seen = set()
    for row, key in enumerate(zip(uses, np.nan_to_num(until))):
        if not uses[row] or np.isnan(kwh_m2[row]):
            raise table.refusal(row, Text("Enter both a use and its kwh_m2."))
        if key in seen:
            raise table.refusal(row, Text("This use and year occur twice. Remove one."))
        seen.add(key)

    demands = {}
    for use in dict.fromkeys(uses):
        rows = np.flatnonzero(uses == use)
        rows = rows[np.argsort(until[rows])]  # the row without a year goes last
        dated = until[rows][np.isfinite(until[rows])]
        _, usual_hours, usual_storeys = USUAL.get(use, USUAL[UNKNOWN])
        own_hours = np.nan_to_num(hours[rows], nan=_mean(hours[rows], usual_hours))
        columns = (np.append(c, c.mean())[: len(dated) + 1] for c in (kwh_m2[rows], own_hours))
        demands[use] = Demand(
            built_until=dated,
            kwh_m2=next(columns),
            hours=next(columns),
            storeys=_mean(storeys[rows], usual_storeys),
            has_own_storeys=bool(np.isfinite(storeys[rows]).any()),
        )
    return demands


def _mean(values: Array, otherwise: float) -> float:
    return float(np.nanmean(values)) if np.isfinite(values).any() else otherwise


def _in_range(table: CsvTable, column: str) -> Array:
    values, (low, high) = table.numbers(column, _UNITS.get(column)), _RANGES[column]
    for row in np.flatnonzero((values < low) | (values > high)):
        text = Text(
            "Column {column} is {value:g}. Enter a number from {low:g} to {high:g}.",
            column=column, value=values[row], low=low, high=high,
        )  # fmt: skip
        raise table.refusal(row, text)
    return values
