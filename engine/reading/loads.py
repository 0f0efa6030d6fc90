"""The consumers' loads and needs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.numbers import plain
from ..base.text import Text, excerpt
from ..base.units import BAR, HOUR, KW
from ..findings import input_findings, route_findings
from ..findings.finding import FindingKind
from ..physics import water
from .columns import BARS, METRES, Reader
from .plausibility import check_building_heights, check_differentials, check_loads

DEFAULT_FULL_LOAD_HOURS = 2000.0
ROUTED_FIELD, STATUS_FIELD = "routed", "status"
_GREATEST_LOAD_W = 1e12
_UNIT_FAMILIES = (
    {"w": 1.0, "kw": 1e3, "mw": 1e6},
    {"kg/s": 1.0, "kg/h": 1 / HOUR, "t/h": 1e3 / HOUR},
    {"kwh": 1e3, "kwh/a": 1e3, "mwh": 1e6, "mwh/a": 1e6, "gwh": 1e9, "gwh/a": 1e9},
)


@dataclass(frozen=True)
class Loads:
    """For each row of the consumers layer. `left_out` holds a finding's code, or ""."""

    peak: Array  # W; NaN where unusable
    flow: Array  # kg/s
    differential: Array  # Pa
    building_height: Array  # m
    full_load_hours: float | None  # None where the load curve decides
    left_out: Array

    @property
    def wanted(self) -> Array:
        return self.left_out == ""


def read_loads(reader: Reader, has_shape: Array, obey_route: bool) -> Loads:
    settings = reader.settings
    if not settings.load_field:
        raise InputError(Text("Choose the field that holds the loads."), reader.layer.name)
    unit = settings.load_unit.lower()
    family = next(family for family in _UNIT_FAMILIES if unit in family)
    read = reader.parse(settings.load_field, {u: f / family[unit] for u, f in family.items()})
    heat_per_kg = water.enthalpy(settings.supply_temp_c) - water.enthalpy(settings.return_temp_c)
    hours = settings.full_load_hours
    if unit.endswith("/a"):
        hours = hours or DEFAULT_FULL_LOAD_HOURS
    watts_per_unit = _watts_per_unit(heat_per_kg, hours or DEFAULT_FULL_LOAD_HOURS)
    to_watts = watts_per_unit[settings.load_unit]
    usable = (read.values > 1e-6 * KW / to_watts) & (read.values < _GREATEST_LOAD_W / to_watts)
    peak = np.where(usable, read.values, np.nan) * to_watts

    left_out = np.full(len(peak), "", object)
    cells = reader.layer.column(settings.load_field)
    for kind, rows in (
        (input_findings.BAD_GEOMETRY, ~has_shape),
        (input_findings.AMBIGUOUS_LOAD, read.ambiguous),
        (input_findings.NO_LOAD, ~usable),
        *(_left_by_route(reader) if obey_route else ()),
    ):
        for row in np.flatnonzero(rows & (left_out == "")):
            left_out[row] = kind.code
            reader.report(kind, row, cell="" if cells[row] is None else excerpt(cells[row]))
    if (left_out != "").all():
        raise InputError(
            Text(
                "No consumer has both a place and a usable load in field {field}. Choose the right "
                "field and unit; for numbers such as 1,250 set DECIMAL_MARK.",
                field=settings.load_field,
            ),
            reader.layer.name,
        )
    check_loads(reader, np.where(left_out == "", peak, np.nan), watts_per_unit)
    differential = reader.numbers(settings.consumer_dp_field, BARS, 0, 20, check_differentials)
    height = reader.numbers(settings.building_height_field, METRES, 0, 1000, check_building_heights)
    return Loads(
        peak,
        peak / heat_per_kg,
        np.where(np.isnan(differential), settings.consumer_dp_bar, differential) * BAR,
        np.nan_to_num(height),
        hours,
        left_out,
    )


def _watts_per_unit(heat_per_kg: float, hours: float) -> dict[str, float]:
    annual = {"kWh/a": 1e3 / hours, "MWh/a": 1e6 / hours}
    return {**annual, "kW": 1e3, "W": 1.0, "MW": 1e6, "kg/s": heat_per_kg}


def _left_by_route(reader: Reader) -> list[tuple[FindingKind, Array]]:
    """The rows that a route left out, by the reason that it gave; the last are all of them."""
    skipped = reader.numbers(reader.if_present(ROUTED_FIELD)) == 0
    reason = np.full(len(skipped), "", object)
    if cells := reader.layer.find(STATUS_FIELD):
        reason[skipped] = [plain(cells[row]) for row in np.flatnonzero(skipped)]
    known = [(kind, reason == kind.code) for kind in route_findings.LEFT_BY_ROUTE]
    return [*known, (route_findings.NOT_ROUTED, skipped)]
