"""The consumers' loads and needs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.numbers import Numbers, plain
from ..base.text import Text, excerpt
from ..base.units import BAR, HOUR, KW, MWH
from ..findings import input_findings, route_findings
from ..findings.finding import FindingKind
from ..settings import Settings
from . import origins
from .broken_outlines import has_broken_outline
from .building_parts import is_part
from .columns import BARS, METRES, Reader
from .estimate_fields import chosen_of, report_unread, with_both_fields, with_missing_peaks
from .far_off import report_far_off
from .following import followed
from .load_units import flow_units
from .plausibility import (
    check_annual,
    check_building_heights,
    check_differentials,
    check_hours,
    check_loads,
)
from .spread import Spread
from .tags import Tags, with_column
from .typed import MOST_DWELLINGS, EarlierEstimate
from .uses import UNHEATED, read_uses

ROUTED_FIELD, STATUS_FIELD = "routed", "status"
_GREATEST_LOAD_W = 1e12  # no consumer takes more, so a greater number counts as no load
CELSIUS = {"°c": 1.0, "c": 1.0}
KILOWATTS = {"w": 1e-3, "kw": 1.0, "mw": 1e3}
_UNIT_FAMILIES = (
    {unit: factor * KW for unit, factor in KILOWATTS.items()},
    {"kwh": 1e3, "kwh/a": 1e3, "mwh": 1e6, "mwh/a": 1e6, "gwh": 1e9, "gwh/a": 1e9},
)


@dataclass(frozen=True)
class Loads:
    """For each row of the consumers layer. `left_out` holds a finding's code, UNHEATED or "".

    To the network, a building outside the area is an unheated one: it only stands in the way.
    """

    peak: Array  # W; NaN where unusable
    flow: Array  # kg/s at the design temperatures
    return_c: Array
    least_supply_c: Array  # NaN where none is asked for
    dwellings: Array
    differential: Array  # Pa
    building_height: Array  # m
    annual: Array | None  # J; None where the load curve decides
    left_out: Array
    is_estimate: Array
    spread: Spread | None  # None unless the heat is an estimate's
    is_metered: Array  # then its flow and its heat are both facts

    @property
    def wanted(self) -> Array:
        return self.left_out == ""


def read_loads(reader: Reader, has_shape: Array, obey_route: bool) -> Loads:
    reader, spread = _with_its_estimate(reader)
    settings, medium = reader.settings, reader.settings.medium
    given, field = settings.loads, settings.loads.load_field
    if not field:
        raise InputError(Text("Choose the field that holds the loads."), reader.layer.name)
    unit = given.load_unit.lower()
    flows = flow_units(settings)
    powers = {**_UNIT_FAMILIES[0], **medium.more_power_units}
    annuals = {**_UNIT_FAMILIES[1], **medium.more_annual_units(settings)}
    family = next(family for family in (powers, annuals, flows) if unit in family)
    read = reader.parse(field, {u: f / family[unit] for u, f in family.items()})
    back, own_heat_per_kg = medium.own_returns(reader)
    hours = given.full_load_hours
    if unit.endswith("/a"):
        hours = hours or medium.usual_full_load_hours
    watts_per_unit = _watts_per_unit(settings, hours or medium.usual_full_load_hours)
    to_watts = watts_per_unit[given.load_unit]
    usable = (read.values > 1e-6 * KW / to_watts) & (read.values < _GREATEST_LOAD_W / to_watts)
    peak = np.where(usable, read.values, np.nan) * (
        own_heat_per_kg * flows[unit] if unit in flows else to_watts
    )

    left_out = np.full(len(peak), "", object)
    left_out[_unheated(reader, read) | ~reader.layer.in_area] = UNHEATED
    cells = reader.layer.column(field)
    for kind, rows in (
        (input_findings.BAD_GEOMETRY, ~has_shape),
        (input_findings.BROKEN_OUTLINE, read.blank & has_broken_outline(reader.layer)),
        (input_findings.AMBIGUOUS_LOAD, read.ambiguous),
        (input_findings.NO_LOAD, ~usable),
        *(_left_by_route(reader) if obey_route else ()),
    ):
        for row in np.flatnonzero(rows & (left_out == "")):
            left_out[row] = kind.code
            reader.report(kind, row, cell="" if cells[row] is None else excerpt(cells[row]))
    if (left_out != "").all() and not reader.layer.in_area.all():
        raise InputError(
            Text(
                "No consumer in the area has a usable load in field {field}. Widen the area, or "
                "choose the right field and unit.",
                field=field,
            ),
            reader.layer.name,
        )
    if (left_out != "").all():
        raise InputError(
            Text(
                "No consumer has both a place and a usable load in field {field}. Choose the right "
                "field and unit; for numbers such as 1,250 set DECIMAL_MARK.",
                field=field,
            ),
            reader.layer.name,
        )
    check_loads(reader, np.where(left_out == "", peak, np.nan), watts_per_unit)
    check_hours(reader, int((left_out == "").argmax()))
    differential = reader.numbers(given.consumer_dp_field, BARS, 0, 20, check_differentials)
    height = reader.numbers(given.building_height_field, METRES, 0, 1000, check_building_heights)
    least = reader.numbers(given.min_supply_field, CELSIUS, 0, 200)
    general = settings.temperatures.min_supply_temp_c
    return Loads(
        peak=peak,
        flow=peak / own_heat_per_kg,
        return_c=back,
        least_supply_c=np.where(np.isnan(least), np.nan if general is None else general, least),
        dwellings=np.nan_to_num(reader.numbers(given.dwellings_field, None, 0, MOST_DWELLINGS)),
        differential=np.where(
            np.isnan(differential), settings.pressures.consumer_dp_bar, differential
        )
        * BAR,
        building_height=np.nan_to_num(height),
        annual=_annual(reader, np.where(left_out == "", peak, np.nan), peak, hours),
        left_out=left_out,
        is_estimate=origins.has_origin(reader.layer, field, origins.ESTIMATED),
        spread=spread,
        is_metered=np.zeros(len(peak), bool),
    )


def read_least_pressures(reader: Reader, usual: float) -> Array:
    """Pa by consumer. A wrong cell must not pass for the usual, lower, pressure."""
    settings = reader.settings
    low = settings.medium.declared["min_consumer_bar"].low
    given = reader.sure_numbers(settings.compressible.min_pressure_field, BARS, low, 100) * BAR
    return np.where(np.isnan(given), usual, given)


def read_least_gauges(reader: Reader) -> Array:
    """Pa above the air by consumer; NaN where it has none of its own."""
    declared = reader.settings.medium.declared["min_gauge_bar"]
    field = reader.settings.compressible.min_gauge_field
    return reader.sure_numbers(field, BARS, declared.low, declared.high) * BAR


def _with_its_estimate(reader: Reader) -> tuple[Reader, Spread | None]:
    """If the loads are an estimate's, a reader of both its fields, and those up to date."""
    estimate = EarlierEstimate.of(reader)
    if estimate is None or not chosen_of(reader, estimate):
        return reader, None
    both = with_both_fields(reader, estimate)
    report_unread(both, estimate)
    report_far_off(both, estimate)
    current, spread = followed(both, estimate)
    is_peak_added = both.settings.loads.load_unit != reader.settings.loads.load_unit
    return with_missing_peaks(current) if is_peak_added else current, spread


def _unheated(reader: Reader, read: Numbers) -> Array:
    """A load that someone entered counts, whatever the use or an earlier estimate says."""
    is_zero = read.blank | (read.values == 0)
    if not is_zero.any():
        return is_zero
    marked = origins.has_origin(reader.layer, origins.PEAK, origins.WITHOUT_LOAD)
    marked |= origins.has_origin(reader.layer, origins.HEAT, origins.WITHOUT_LOAD)
    marked |= origins.has_origin(reader.layer, origins.FLOOR, (origins.UNHEATED,))
    tags = Tags(reader.layer)
    return is_zero & (marked | is_part(tags) | (read_uses(tags)[0] == UNHEATED))


def _annual(reader: Reader, served: Array, peak: Array, hours: float | None) -> Array | None:
    """`served` is `peak` without the consumers that are left out."""
    field = reader.settings.loads.annual_field
    if not field:
        return None if hours is None else peak * hours * HOUR
    if reader.settings.loads.load_unit.endswith("/a"):
        raise InputError(
            Text("With an annual heat field, the load field must hold the peak. Check LOAD_UNIT."),
            reader.layer.name,
        )
    in_mwh = {unit: factor / 1e6 for unit, factor in _UNIT_FAMILIES[1].items()}
    cells = [None if np.isnan(w) else cell for cell, w in zip(reader.layer.column(field), peak)]
    given = with_column(reader, field, cells).numbers(field, in_mwh, 1e-9, 1e9) * MWH
    hours = hours or reader.settings.medium.usual_full_load_hours
    check_annual(reader, given / served / HOUR, field)
    for row in np.flatnonzero(np.isnan(given) & np.isfinite(served)):
        reader.report(input_findings.NO_ANNUAL, row, value=hours, field=field)
    return np.where(np.isnan(given), peak * hours * HOUR, given)


def _watts_per_unit(settings: Settings, hours: float) -> dict[str, float]:
    """Of each unit that the medium offers, in the order in which a message suggests them."""
    medium, heat_per_kg = settings.medium, settings.medium.energy_per_kg(settings)
    watts = {
        **{"kwh/a": 1e3 / hours, "mwh/a": 1e6 / hours, "kw": 1e3, "w": 1.0, "mw": 1e6},
        **medium.more_power_units,
        **{unit: kg_s * heat_per_kg for unit, kg_s in flow_units(settings).items()},
        **{unit: wh / hours for unit, wh in medium.more_annual_units(settings).items()},
    }
    offered = {unit.lower(): unit for unit in medium.declared["load_unit"].choices}
    return {offered[unit]: each for unit, each in watts.items() if unit in offered}


def _left_by_route(reader: Reader) -> list[tuple[FindingKind, Array]]:
    """The rows that a route left out, by the reason that it gave; the last are all of them."""
    skipped = reader.numbers(reader.if_present(ROUTED_FIELD)) == 0
    reason = np.full(len(skipped), "", object)
    if cells := reader.layer.find(STATUS_FIELD):
        reason[skipped] = [plain(cells[row]) for row in np.flatnonzero(skipped)]
    known = [(kind, reason == kind.code) for kind in route_findings.LEFT_BY_ROUTE]
    return [*known, (route_findings.NOT_ROUTED, skipped)]
