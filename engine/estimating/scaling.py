"""Estimates scaled to what was measured: meters nearby, and sums for streets, blocks and towns."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Array, norm, spread
from ..base.errors import InputError
from ..base.text import Text
from ..findings import estimate_findings
from ..findings.finding import FindingKind, Source
from ..physics.climate import degree_days, heat_factor
from ..reading import origins
from ..reading.area import covered
from ..reading.columns import Reader
from ..reading.layer import LINE, SHELL, Layer, Shapes
from ..reading.memo import Memo, same
from .outlines import Cover

_WRONG_TIMES = 20.0  # between measured and estimated; more is likelier a wrong unit than a fact
_ODD_TIMES = 2.0  # a sum that is further off is met, with a warning
_MET_WITHIN = 0.02  # of a sum, for the rounding of its parts
# A building belongs to the nearest street within this reach of its walls. A longer one finds
# more back buildings, but also those of streets that the layer lacks.
_STREET_REACH_M = 50.0
_STREET_STEP_M = 1.0  # between the points that stand for a street
_METERS, _METER_REACH_M = 30, 300.0  # the nearest ones, whose weight fades to 0 at the reach
_TABLE_WEIGHT = 3.0  # it counts as so many meters next door; with less, one odd house moves all
_OTHER_USE_WEIGHT = 0.25  # of a meter in a building of another use
_MOST_METER_TIMES = 3.0  # one that is further off counts as if it were no more than this


@dataclass(frozen=True)
class Estimates:
    """For each building."""

    heat: Array  # MWh/a, known or estimated
    is_open: Array  # estimated from the floor area, and so to be scaled
    metered: Array  # known ÷ estimated heat; NaN where either is missing
    kind: Array
    centre: Array
    area: Array  # m²
    earlier: Memo | None


class Scaling(NamedTuple):
    """For each building. The sum's figures are as in the `Memo`."""

    factor: Array
    sum_number: Array
    missing_mwh: Array  # the scaled estimates of its sum that an earlier area left out
    cut_sum_mwh: Array
    cut_open_mwh: Array
    cut_fixed_mwh: Array


@dataclass(frozen=True)
class _Sum:
    heat: float  # MWh/a
    rows: Array  # of the buildings
    xy: Array
    source: Source


def scale_factors(reader: Reader, sums: Layer | None, estimates: Estimates) -> Scaling:
    """Smaller sums come first, and a larger one round them scales only what they have left."""
    factor = np.ones(len(estimates.heat))
    if reader.settings.estimate.follow_meters:
        factor = _towards_meters(reader, estimates)
    before = np.nan_to_num(estimates.heat) * factor
    heat, number = before.copy(), np.zeros(len(before), int)
    missing, cut_sum, cut_open, cut_fixed = np.zeros((4, len(before)))
    outside = ~reader.layer.in_area
    for count, known in enumerate(_known_sums(reader, sums, estimates), 1):
        unscaled = known.rows[number[known.rows] == 0]
        rows = unscaled[estimates.is_open[unscaled]]
        gone_open, gone_fixed = _left_out_earlier(reader, estimates.earlier, known, unscaled)
        total = heat[known.rows].sum() + gone_open + gone_fixed
        if times := _factor_for(reader, known, total, heat[rows].sum() + gone_open):
            fixed = np.setdiff1d(known.rows, rows)
            open_outside, fixed_outside = (heat[each] @ outside[each] for each in (rows, fixed))
            cut_open[rows], cut_fixed[rows] = gone_open + open_outside, gone_fixed + fixed_outside
            cut_sum[rows], missing[rows] = known.heat, gone_open * times
            factor[rows] *= times
            heat[rows] *= times
            number[rows] = count
    _report_scaled(reader, estimate_findings.SCALED, number > 0, before, heat)
    cut_sum = np.where(cut_open + cut_fixed > 0, cut_sum, np.nan)
    return Scaling(factor, number, missing, cut_sum, cut_open, cut_fixed)


def _left_out_earlier(
    reader: Reader, earlier: Memo | None, known: _Sum, rows: Array
) -> tuple[float, float]:
    """The open and the fixed heat of the sum's buildings that an earlier area left out."""
    if earlier is None or np.isnan(earlier.cut_sum_mwh[rows]).all():
        return 0.0, 0.0
    noted = earlier.cut_sum_mwh[rows]
    is_the_same = same(noted, known.heat)
    if not is_the_same.any():
        kind = estimate_findings.SUM_OF_A_CUT_LAYER
        reader.findings.append(kind.at(known.xy, known.source, known.heat, np.nanmax(noted)))
        return 0.0, 0.0
    row, year = rows[is_the_same.argmax()], reader.settings.year
    days = degree_days(year.mean_outdoor_c, year.heating_days)
    colder = 1 if earlier.from_own_table[row] else heat_factor(days, earlier.degree_days[row])
    return earlier.cut_open_mwh[row] * colder, earlier.cut_fixed_mwh[row]


def _factor_for(reader: Reader, known: _Sum, total: float, estimated: float) -> float | None:
    """None where the sum cannot be met. `estimated` is the part of `total` that may change."""

    def report(kind: FindingKind, value: float, limit: float | None = None) -> None:
        if reader.layer.in_area.all() or reader.layer.in_area[known.rows].any():
            reader.findings.append(kind.at(known.xy, known.source, value, limit))

    fixed = total - estimated
    if not known.heat:
        if total:
            report(estimate_findings.SUM_OF_ZERO, total)
    elif not estimated:
        if abs(total - known.heat) > _MET_WITHIN * known.heat:
            report(estimate_findings.SUM_WITHOUT_ESTIMATES, known.heat, total)
    elif not 1 / _WRONG_TIMES < known.heat / total < _WRONG_TIMES:
        report(estimate_findings.SUM_UNIT, known.heat, total)
    elif known.heat - fixed < estimated / _WRONG_TIMES:
        report(estimate_findings.SUM_TOO_SMALL, known.heat, fixed)
    else:
        times = (known.heat - fixed) / estimated
        if not 1 / _ODD_TIMES <= times <= _ODD_TIMES:
            report(estimate_findings.ODD_FACTOR, times)
        return times
    return None


def _known_sums(reader: Reader, layer: Layer | None, estimates: Estimates) -> Iterator[_Sum]:
    """Streets, then polygons from small to large, then the town."""
    settings = reader.settings.estimate
    if layer is not None:
        if not settings.sum_field:
            raise InputError(Text("Choose the field that holds the known sums."), layer.name)
        sums = replace(reader, layer=layer)
        heat = sums.numbers(settings.sum_field, origins.KNOWN_UNITS[origins.HEAT], 0, 1e9)
        if not (heat > 0).any():
            raise InputError(
                Text(
                    "Field {field} holds no sum above 0. Choose the one with the annual heat.",
                    field=settings.sum_field,
                ),
                layer.name,
            )
        shapes, street = layer.shapes, _nearest_street(layer.shapes, estimates)
        is_street, is_polygon = (
            np.isin(np.arange(len(layer)), shapes.row[shapes.kind == kind])
            for kind in (LINE, SHELL)
        )
        size = Cover.of(layer).area if is_polygon.any() else np.zeros(len(layer))
        order = np.argsort(size, kind="stable")
        for row in order[np.isfinite(heat[order])]:
            if is_polygon[row]:
                rows = _inside(shapes.only(shapes.row == row), estimates.centre)
            elif is_street[row]:
                rows = np.flatnonzero(street == row)
            else:
                sums.report(estimate_findings.SUM_WITHOUT_SHAPE, row)
                continue
            yield _Sum(heat[row], rows, sums.places[row], sums.source(row))
    if settings.total_heat_mwh_a:
        everyone = np.arange(len(estimates.heat))
        source = reader.layer.name, None
        yield _Sum(settings.total_heat_mwh_a, everyone, reader.fallback_xy, source)


def _inside(polygon: Shapes, centre: Array) -> Array:
    corners = polygon.xyz[:, :2]
    (west, south), (east, north), (x, y) = corners.min(axis=0), corners.max(axis=0), centre.T
    near = np.flatnonzero((x >= west) & (x <= east) & (y >= south) & (y <= north))
    return near[covered(centre[near], polygon, 1e-3)]


def _nearest_street(shapes: Shapes, estimates: Estimates) -> Array:
    """Each building's row of the lines, or -1. Those without a sum keep their buildings too."""
    lines, street = shapes.only(shapes.kind == LINE), np.full(len(estimates.heat), -1)
    placed = np.flatnonzero(np.isfinite(estimates.centre[:, 0]))
    if not len(lines.row):
        return street
    first, last = lines.segments()
    a, b = lines.xyz[first, :2], lines.xyz[last, :2]
    steps = np.ceil(norm(b - a) / _STREET_STEP_M).clip(1, 10_000).astype(int)
    segment, step = spread(steps)
    points = a[segment] + ((step + 0.5) / steps[segment])[:, None] * (b - a)[segment]
    distance, nearest = cKDTree(points).query(estimates.centre[placed])
    is_near = distance <= _STREET_REACH_M + np.sqrt(estimates.area[placed]) / 2
    street[placed[is_near]] = lines.row[lines.part_of_vertex[first[segment[nearest[is_near]]]]]
    return street


def _towards_meters(reader: Reader, estimates: Estimates) -> Array:
    """The weighted mean of metered ÷ estimated nearby, and of the table's 1."""
    ratio, is_placed = estimates.metered, np.isfinite(estimates.centre[:, 0])
    is_sound = (ratio > 1 / _WRONG_TIMES) & (ratio < _WRONG_TIMES)
    for row in np.flatnonzero((ratio > 0) & ~is_sound):
        reader.report(estimate_findings.ODD_METER, row, value=ratio[row])
    meters, rows = (np.flatnonzero(each & is_placed) for each in (is_sound, estimates.is_open))
    factor, has_meters = np.ones(len(ratio)), np.zeros(len(ratio), bool)
    if len(meters) and len(rows):
        distance, found = cKDTree(estimates.centre[meters]).query(estimates.centre[rows], _METERS)
        meter = meters[np.minimum(found, len(meters) - 1)]
        use = np.unique(estimates.kind.astype(str), return_inverse=True)[1]
        weight = (1 - (distance / _METER_REACH_M) ** 2).clip(0)
        weight *= np.where(use[meter] == use[rows, None], 1, _OTHER_USE_WEIGHT)
        off = ratio[meter].clip(1 / _MOST_METER_TIMES, _MOST_METER_TIMES) - 1
        factor[rows] += (weight * off).sum(axis=1) / (weight.sum(axis=1) + _TABLE_WEIGHT)
        has_meters[rows] = weight.any(axis=1)
    if len(rows) and not has_meters.any():
        source = reader.layer.name, None
        reader.findings.append(estimate_findings.NO_METERS.at(reader.fallback_xy, source))
    heat = estimates.heat
    _report_scaled(reader, estimate_findings.DRAWN_TO_METERS, has_meters, heat, heat * factor)
    return factor


def _report_scaled(
    reader: Reader, kind: FindingKind, is_scaled: Array, before: Array, after: Array
) -> None:
    rows = np.flatnonzero(is_scaled & reader.layer.in_area)
    if before[rows].sum() > 0:
        factor = after[rows].sum() / before[rows].sum()
        reader.report(kind, rows[0], value=len(rows), factor=factor)
