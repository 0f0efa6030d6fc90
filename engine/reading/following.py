"""Estimated loads as a network takes them: after what was typed, and in the network's climate."""

from __future__ import annotations

from collections import ChainMap
from dataclasses import replace
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.numbers import plain
from ..base.units import HOURS_PER_YEAR, KWH_PER_MWH
from ..findings import estimate_findings
from ..physics.climate import degree_days, heat_factor, peak_factor
from . import origins
from .columns import Reader
from .memo import Memo, same
from .spread import Spread
from .typed import EarlierEstimate
from .typed_floors import floors_after_typing
from .uses import DWELLING, UNKNOWN, use_of
from .usual_demands import USUAL, dwellings_in, usual_demand, usual_hours

_NO_HEAT_MWH = 1e-9  # beside a peak, since a 0 there would mean that the heat is unknown


def followed(reader: Reader, estimate: EarlierEstimate) -> tuple[Reader, Spread | None]:
    """A reader whose estimates are up to date, and how sure the heat is if it is an estimate."""
    given, of_heat = reader.settings.loads, {origins.HEAT, estimate.fields["heat"]}
    layer, now, is_changed = reader.layer, estimate.now, estimate.is_changed
    estimate.report_unusable(reader, "floor", "levels")
    is_known = {
        key: estimate.is_typed[key]
        | (np.isfinite(now[key]) & origins.has_origin(layer, field, (origins.KNOWN,)))
        for key, field in (("floor", origins.FLOOR), ("heat", origins.HEAT), ("peak", origins.PEAK))
    }
    is_estimate = (estimate.memo.use != "") & ~(is_known["heat"] & is_known["peak"])
    is_retyped = np.any([is_changed[key] for key in (*is_known, "levels", "use")], axis=0)
    has_load = (now["peak"] > 0) | is_retyped
    memo, is_colder = _in_its_climate(reader, estimate.memo, is_estimate & has_load)
    memo = _with_heated_sheds(estimate, memo)
    memo, is_new_use = _with_the_typed_use(reader, estimate, memo)
    floor, is_new_floor = floors_after_typing(estimate, is_known, is_new_use)
    heat, peak = _loads(estimate, memo, floor, is_known["heat"], is_known["peak"])

    is_edited = is_new_floor | is_changed["heat"] | is_changed["peak"]
    is_stale = (is_edited | is_colder) & (estimate.memo.use != "")
    for row in np.flatnonzero(is_edited & is_estimate & np.isfinite(heat + peak)):
        reader.report(estimate_findings.FOLLOWS_TYPED, row, value=peak[row], heat=heat[row])
    heat, peak = (
        np.where(is_stale & np.isfinite(new), new, now[key])
        for key, new in (("heat", heat), ("peak", peak))
    )

    is_unheated = np.fmax(heat, peak) == 0
    is_standby = is_known["heat"] & (heat == 0) & (peak > 0) & bool(given.annual_field)
    heat = np.where(is_standby, _NO_HEAT_MWH, heat)
    cells = _Cells(reader)
    cells.put(origins.PEAK, peak, is_stale & np.isfinite(peak))
    for field in filter(reader.if_present, of_heat):
        is_the_estimates = same(reader.parse(field).values, now["heat"])
        is_open = is_the_estimates | (field == estimate.fields["heat"])
        cells.put(field, heat, (is_stale | is_standby) & is_open & np.isfinite(heat))
    dwellings = dwellings_in(memo.use, floor)
    knows_dwellings = estimate.is_typed["dwellings"] | (memo.has_tagged_dwellings > 0)
    is_open = is_new_floor & ~knows_dwellings & np.isfinite(dwellings)
    cells.put(origins.DWELLINGS, dwellings, is_open)
    for key, field in (("heat", origins.HEAT), ("peak", origins.PEAK)):
        origin = np.select(
            [is_unheated, is_known[key]], [origins.UNHEATED, origins.KNOWN], origins.BY_FLOOR
        )
        cells.put(origins.ORIGIN_FIELDS[field], origin, is_edited | is_unheated)

    spread = None
    if plain(given.annual_field) in of_heat or not given.annual_field:
        is_by_floor = ~is_known["heat"] & ~is_known["peak"] & (estimate.memo.heat > 0)
        spread = _spread(reader, estimate, is_by_floor, is_known["floor"])
        if given.annual_field:
            _report_renovation(reader, np.where(is_by_floor & layer.in_area, heat, 0), memo)
    return cells.reader(), spread


def _in_its_climate(reader: Reader, memo: Memo, is_estimate: Array) -> tuple[Memo, Array]:
    """Loads rise with a colder climate than the estimate's. A milder one may be a mere default."""
    year, layer = reader.settings.year, reader.layer
    if not reader.settings.medium.takes_heat_loads:
        return memo, np.zeros(len(layer), bool)
    follows = is_estimate & (memo.from_own_table == 0) & layer.in_area
    days = degree_days(year.mean_outdoor_c, year.heating_days)
    heat = np.where(follows, heat_factor(days, memo.degree_days), 1).round(6)
    peak = np.where(follows, peak_factor(year.design_outdoor_c, memo.design_outdoor_c), 1).round(6)
    is_colder, is_milder = np.fmax(heat, peak) > 1, np.fmin(heat, peak) < 1
    is_milder &= "design_outdoor_c" in reader.settings.medium.takes
    for kind, rows in (
        (estimate_findings.COLDER, is_colder),
        (estimate_findings.MILDER, is_milder),
    ):
        if rows.any():
            row = int(rows.argmax())
            then = {"cold": memo.design_outdoor_c[row], "days": memo.degree_days[row]}
            reader.report(kind, row, value=rows.sum(), **then)
    heat, peak = np.fmax(heat, 1), np.fmax(peak, 1)
    is_measured = memo.scale != 1
    return replace(
        memo,
        kwh=memo.kwh * np.where(is_measured, 1, heat),
        hours=np.minimum(memo.hours * heat / peak, HOURS_PER_YEAR),
        hours_if_heated=np.minimum(memo.hours_if_heated * heat / peak, HOURS_PER_YEAR),
        # Those of the climate that the demand now is for: the heat goes with their square root.
        degree_days=memo.degree_days * heat**2,
    ), is_colder


def _with_heated_sheds(estimate: EarlierEstimate, memo: Memo) -> Memo:
    """What was only guessed to be a shed is a house once its floor area, storeys or use say so."""
    now, is_changed = estimate.now, estimate.is_changed
    is_shed = np.isfinite(memo.hours_if_heated)
    is_house = is_shed & (
        (is_changed["floor"] & (now["floor"] > 0))
        | (is_changed["levels"] & (now["levels"] > 1))
        | is_changed["use"]
    )
    return replace(
        memo,
        use=np.where(is_house, "house", memo.use),
        kwh=np.where(is_shed & ~is_house, 0, memo.kwh),
        hours=np.where(is_house, memo.hours_if_heated, memo.hours),
    )


def _with_the_typed_use(
    reader: Reader, estimate: EarlierEstimate, memo: Memo
) -> tuple[Memo, Array]:
    """The demand and the hours change as the built-in ones do, which keeps the age and factors."""
    use, kwh, hours = memo.use.copy(), memo.kwh.copy(), memo.hours.copy()
    is_new = estimate.is_changed["use"].copy()
    for row in np.flatnonzero(is_new):
        word, old = estimate.now["use"][row], memo.use[row]
        new = word if word in USUAL else use_of(word)
        if new == DWELLING:
            new = old if old == "house" else "flats"
        is_new[row] = new in USUAL
        if new in USUAL:
            has_demand = kwh[row] > 0 and usual_demand(old) > 0
            factor = (
                kwh[row] / usual_demand(old) if has_demand else heat_factor(memo.degree_days[row])
            )
            use[row], kwh[row] = new, factor * usual_demand(new)
            hours[row] *= usual_hours(new) / usual_hours(old or UNKNOWN)
    if reader.if_present(origins.USE):
        reader.reject(origins.USE, estimate.is_changed["use"] & ~is_new)
    return replace(memo, use=use, kwh=kwh, hours=hours), is_new


def _loads(
    estimate: EarlierEstimate, memo: Memo, floor: Array, knows_heat: Array, knows_peak: Array
) -> tuple[Array, Array]:
    """MWh/a and kW. Each known one wins, and gives the other."""
    heat, peak = estimate.now["heat"], estimate.now["peak"]
    by_floor = floor * memo.kwh / KWH_PER_MWH
    by_peak = peak * memo.hours / KWH_PER_MWH
    todays_heat = np.where(knows_heat, heat, by_floor / memo.left_by_renovation)
    return (
        np.select([knows_heat, knows_peak], [heat, by_peak], by_floor),
        np.where(knows_peak, peak, todays_heat * KWH_PER_MWH / memo.hours),
    )


def _report_renovation(reader: Reader, heat: Array, memo: Memo) -> None:
    left = memo.left_by_renovation
    is_renovated = (heat > 0) & (left < 1)
    if is_renovated.any():
        saved = 100 * (1 - np.nansum(heat) / np.nansum(heat / left))
        row = int(is_renovated.argmax())
        rate, year = memo.renovation_pct[row], memo.target_year[row]
        is_alike = (memo.renovation_pct == rate) & (memo.target_year == year)
        if is_alike[is_renovated].all():
            kind = estimate_findings.AT_RENOVATION_RATE
            reader.report(kind, row, value=saved, rate=float(rate), year=float(year))
        else:  # of several estimates, or of one that noted no rate
            reader.report(estimate_findings.AFTER_RENOVATION, row, value=saved)


def _spread(
    reader: Reader, estimate: EarlierEstimate, is_by_floor: Array, knows_floor: Array
) -> Spread:
    quiet = replace(reader, findings=[])
    low, high = (quiet.numbers(quiet.if_present(f)) for f in (origins.HEAT_LOW, origins.HEAT_HIGH))
    is_untold = origins.has_origin(reader.layer, origins.FLOOR, origins.UNTOLD)
    is_untold &= ~knows_floor & ~estimate.is_typed["levels"]
    return Spread.of(estimate.memo, low, high, is_by_floor, is_untold)


class _Cells:
    """Changes to a layer's cells, which leave the layer as it is."""

    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self._changed: dict[str, list[Any]] = {}

    def put(self, field: str, values: Array, rows: Array) -> None:
        columns = self._reader.layer.columns
        for name in (name for name in columns if plain(name) == field and rows.any()):
            cells = zip(columns[name], values.tolist(), rows.tolist())
            self._changed[name] = [new if is_new else old for old, new, is_new in cells]

    def reader(self) -> Reader:
        layer = self._reader.layer
        columns = ChainMap(self._changed, layer.columns)  # type: ignore[arg-type]
        return replace(self._reader, layer=replace(layer, columns=columns))
