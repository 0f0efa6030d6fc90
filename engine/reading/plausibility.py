"""Values that can be read, but look as if they were in another unit."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Array
from ..base.numbers import plain
from ..base.text import N_, Text
from ..base.units import FOOT, HOURS_PER_YEAR, KW
from ..findings import input_findings
from ..findings.finding import Finding
from ..physics.climate import degree_days, heat_factor, peak_factor
from .columns import Reader

_USUAL_W = (3e3, 1e6)  # the peak load of the middle consumer of most networks
_MOST_W = 5e6  # if the middle consumer takes more, the unit is in doubt
_MOST_FAR_APART_W, _FAR_APART_M = 2e8, 500.0  # the substations of a transport network
_MOST_W_M2 = 3e3  # of land; a district of towers takes less
_ODD_W, _ODD_TIMES = 3e7, 500.0  # one consumer that takes both this much and so many times more
_LENGTH_UNITS = {
    N_("kilometres"): 1e-3,
    N_("feet"): 1 / FOOT,
    N_("centimetres"): 100.0,
    N_("millimetres"): 1000.0,
}
# A given length is reported if it differs from the drawn one by both; short pipes are often drawn
# loosely
_ODD_LENGTH_TIMES, _ODD_LENGTH_M = 8.0, 20.0
# Factors on the price are cut off at the first, and reported above the second
_GREATEST_FACTOR, _GREATEST_USUAL_FACTOR = 1e6, 20.0
# Of any building, and of the middle one; more is reported as a likely wrong field or unit
_TALLEST_M, _TALLEST_USUAL_M = 250.0, 60.0
_HIGHEST_TOWN_M = 5500.0
_FEWEST_HOURS = 20.0  # of full load a year; fewer are reported as a likely wrong unit
_NOTABLY_MORE_PEAK = 1.05  # for the same annual heat, than in the usual climate
_MANY, _MOST = 10, 0.9  # odd values in this number and share are one fault of their column
_DIFFERENTIAL_BAR = (0.1, 4.0)  # what substations need; values outside are reported


def _middle(values: Array) -> int:
    """The row of the median of the finite values, of which there must be some."""
    return int(np.argsort(values)[(np.isfinite(values).sum() - 1) // 2])


def check_loads(reader: Reader, peak: Array, watts_per_unit: Mapping[str, float]) -> None:
    """The middle consumer tells the unit, so that one large hospital does not."""
    field, unit = reader.settings.loads.load_field, reader.settings.loads.load_unit
    row = _middle(peak)
    typical = peak[row]
    said = {"value": typical / KW, "field": field, "unit": unit}
    least = reader.settings.medium.least_usual_load
    if typical < least or _too_much(typical, reader.places[np.isfinite(peak)]):
        number = typical / watts_per_unit[unit]
        fitting = [
            other
            for other, watts in watts_per_unit.items()
            if other != unit and _USUAL_W[0] <= number * watts <= _USUAL_W[1]
        ]
        kind = input_findings.LOADS_TOO_SMALL if typical < least else input_findings.LOADS_TOO_LARGE
        reader.report(kind, row, **said, units=", ".join(fitting) or Text("another unit"))
    elif (named := _annual_unit_in(field)) not in (None, unit):
        reader.report(input_findings.LOAD_FIELD_NAME, row, **said, units=named)
    else:
        for odd in np.flatnonzero(peak > max(_ODD_W, _ODD_TIMES * typical)):
            reader.report(input_findings.ODD_LOAD, odd, value=peak[odd] / KW, limit=typical / KW)


def check_annual(reader: Reader, hours: Array, field: str) -> None:
    """`hours` is each consumer's annual heat over its peak. A column that is all off gives one."""
    odd = np.flatnonzero((hours > HOURS_PER_YEAR * 1.001) | (hours < _FEWEST_HOURS))
    is_the_unit = len(odd) >= _MANY and len(odd) > _MOST * np.isfinite(hours).sum()
    for row in [odd[_middle(hours[odd])]] if is_the_unit else odd:
        reader.report(input_findings.ODD_ANNUAL, row, value=hours[row], field=field)


def check_hours(reader: Reader, row: int) -> None:
    """Annual units give their peaks by the usual hours, which are too many for a harsher winter."""
    given, medium, year = reader.settings.loads, reader.settings.medium, reader.settings.year
    if given.full_load_hours or not given.load_unit.endswith("/a"):
        return
    if medium.takes_heat_loads and "design_outdoor_c" in medium.takes:
        days, usual = (
            degree_days(year.mean_outdoor_c, year.heating_days),
            medium.usual_full_load_hours,
        )
        more_peak = peak_factor(year.design_outdoor_c) / heat_factor(days)
        if more_peak > _NOTABLY_MORE_PEAK:
            fitting = round(usual / more_peak, -1)
            reader.report(input_findings.HOURS_OF_CLIMATE, row, value=usual, limit=fitting)


def _too_much(typical: float, places: Array) -> bool:
    if typical <= _USUAL_W[1]:
        return False
    spots = np.unique(places, axis=0)
    spacing = np.median(cKDTree(spots).query(spots, 2)[0][:, 1]) if len(spots) > 1 else 0
    if len(spots) >= 10 and typical > _MOST_W_M2 * spacing**2:
        return True
    return typical > (_MOST_FAR_APART_W if spacing > _FAR_APART_M else _MOST_W)


def _annual_unit_in(field: str | None) -> str | None:
    named = re.search(r"[km]wh", plain(field))
    return {"kwh": "kWh/a", "mwh": "MWh/a"}[named[0]] if named else None


def check_lengths(reader: Reader, given: Array, drawn: Array) -> None:
    """A map may be a schematic, so a single length is only odd where the others fit the map."""
    ratio = given / np.where(drawn > 0, drawn, np.nan)
    if not np.isfinite(ratio).any():
        return
    middle, known = _middle(ratio), ratio[np.isfinite(ratio)]
    units = [name for name, per_m in _LENGTH_UNITS.items() if _mostly_near(known, per_m)]
    odd = abs(np.log(ratio)) > np.log(_ODD_LENGTH_TIMES)
    if units or odd[middle]:
        rows = np.array([middle])
    else:
        rows = np.flatnonzero(odd & _mostly_near(known, 1) & (abs(given - drawn) > _ODD_LENGTH_M))
    for row in rows:
        likely = units or [u for u, f in _LENGTH_UNITS.items() if 0.5 < ratio[row] / f < 2]
        reader.report(
            input_findings.ODD_LENGTH, row, value=given[row], limit=drawn[row],
            field=reader.settings.drawn.length_field, unit=Text((*likely, N_("another unit"))[0]),
        )  # fmt: skip


def _mostly_near(values: Array, target: float) -> bool:
    return bool(np.median(abs(values / target - 1)) < 0.05)


def checked_factors(reader: Reader, field: str | None, factor: Array, all_laid: bool) -> Array:
    """Factors on the price of laying. Unless `all_laid`, a few high ones only keep pipes away."""
    if np.isfinite(factor).any():
        row = int(np.nanargmax(factor)) if all_laid else _middle(factor)
        if factor[row] > _GREATEST_USUAL_FACTOR:
            reader.report(input_findings.ODD_FACTOR, row, value=factor[row], field=field)
    return np.minimum(factor, _GREATEST_FACTOR)


def check_building_heights(reader: Reader, height: Array, field: str | None = None) -> None:
    if np.isfinite(height).any():
        row = _middle(height)
        if np.isfinite(height).sum() < 3 or height[row] <= _TALLEST_USUAL_M:
            row = int(np.nanargmax(height))
            if height[row] <= _TALLEST_M:
                return
        field = field or reader.settings.loads.building_height_field
        reader.report(input_findings.ODD_BUILDING_HEIGHT, row, value=height[row], field=field)


def odd_elevation(xy: Array, z: Array) -> list[Finding]:
    """One, if the middle one of these places lies too high."""
    if not np.isfinite(z).any():
        return []
    row = _middle(z)
    if z[row] <= _HIGHEST_TOWN_M:
        return []
    return [input_findings.ODD_ELEVATION.at(xy[row], value=z[row])]


def check_differentials(reader: Reader, bar: Array) -> None:
    bar = np.where(bar > 0, bar, np.nan)
    if np.isfinite(bar).any():
        low, high = _DIFFERENTIAL_BAR
        row = int(np.nanargmax(bar)) if np.nanmax(bar) > high else _middle(bar)
        if not low <= bar[row] <= high:
            field, units = reader.settings.loads.consumer_dp_field, "kPa, mbar, m H₂O, psi"
            likely = "MPa" if bar[row] < low else units
            reader.report(
                input_findings.ODD_DIFFERENTIAL, row, value=bar[row], field=field, units=likely
            )
