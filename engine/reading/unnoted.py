"""The memo that an earlier release would have written, as far as the cells prove it.

Those wrote floor = 0.8 × outline × storeys, heat = floor × demand and peak = heat ÷ hours. A cell
counts as untouched only where these hold. Any other is noted as NaN, so it is kept as typed.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..base.numbers import plain
from ..base.units import KWH_PER_MWH
from . import origins
from .layer import HOLE, SHELL, Layer
from .memo import Memo, same
from .off_ground import STOREY_KEYS
from .tags import Tags
from .usual_demands import USUAL, usual_hours

_THEIR_HEATED_SHARE = 0.8
_ROUNDING_SHARE = 0.01  # that of several fields adds up
_FEWEST_ALIKE = 3  # buildings that show the hours of the user's table, though one was typed over


def reckoned(layer: Layer, now: dict[str, Array], kwh: Array, blank: Memo) -> Memo:
    """Also for buildings that were drawn since. `kwh` is NaN unless the floor gave the heat."""
    floor, heat, peak = now["floor"], now["heat"], now["peak"]
    mwh_m2 = np.where(kwh > 0, kwh, np.nan) / KWH_PER_MWH
    by_outline = _THEIR_HEATED_SHARE * _outline_areas(layer) * _sure_levels(layer, now)
    by_floor, usual = floor * mwh_m2, np.array([usual_hours(use) for use in now["use"]])
    fits = _agree(heat, by_floor)
    shown = _hours(by_floor, peak)
    proved = _hours_of_the_like(np.where(fits, shown, np.nan), usual, now["use"], kwh)
    hours = np.where(np.isnan(proved), usual, proved)

    # A typed floor area looks like a heat and a peak typed in proportion. Only the outline tells.
    is_heat_sure = _agree(heat, by_outline * mwh_m2) | (floor == 0) | (fits & (peak == 0))
    is_off = np.isfinite(by_floor + heat) & ~fits
    then = np.where(is_off & ~is_heat_sure, by_floor, heat)
    is_peak_sure = _agree(peak, then * KWH_PER_MWH / hours)
    is_floor_sure = _agree(floor, by_outline) | (is_peak_sure & ~is_heat_sure)
    # Other hours than the built-in ones may be from the user's table, so they alone prove nothing.
    is_proved = np.isfinite(proved) | is_off | (peak == 0)
    is_proved |= origins.has_origin(layer, origins.PEAK, (origins.KNOWN,))
    is_peak_kept = np.isfinite(mwh_m2 + peak) & is_proved & ~is_peak_sure
    is_heat_kept = (is_off | is_peak_kept) & ~is_heat_sure

    is_derived = origins.has_origin(layer, origins.PEAK, origins.ESTIMATED) & ~is_peak_kept
    hours = np.where(is_derived & (then > 0), _hours(then, peak), hours)
    floor, heat, peak = (
        np.select(
            [origins.has_origin(layer, field, origins.WITHOUT_LOAD), is_kept], [0, np.nan], values
        )
        for field, values, is_kept in (
            (origins.FLOOR, floor, is_off & ~is_floor_sure),
            (origins.HEAT, heat, is_heat_kept),
            (origins.PEAK, peak, is_peak_kept),
        )
    )
    return replace(
        blank,
        floor=floor,
        heat=heat,
        peak=peak,
        levels=now["levels"],
        use=now["use"],
        kwh=kwh,
        hours=hours,
        from_own_table=1.0 * ~_agree(hours, usual),
    )


def _agree(first: Array, second: Array) -> Array:
    return same(first, second, _ROUNDING_SHARE)


def _hours(heat: Array, peak: Array) -> Array:
    return heat * KWH_PER_MWH / np.where(peak > 0, peak, np.nan)


def _hours_of_the_like(shown: Array, usual: Array, use: Array, kwh: Array) -> Array:
    """Of those with the same use and demand: the built-in ones if any shows them, else most's."""
    alike = defaultdict(list)
    for row in np.flatnonzero(np.isfinite(kwh)).tolist():
        alike[use[row], kwh[row]].append(row)
    hours = np.full(len(shown), np.nan)
    for rows in alike.values():
        seen = shown[rows][shown[rows] > 0]
        if _agree(seen, usual[rows[0]]).any():
            hours[rows] = usual[rows[0]]
        elif len(seen) >= _FEWEST_ALIKE and _agree(seen, np.median(seen)).mean() > 0.5:
            hours[rows] = np.median(seen)
    return hours


def _sure_levels(layer: Layer, now: dict[str, Array]) -> Array:
    """NaN unless they still are the source's storeys, or those assumed for the use."""
    levels, tags = now["levels"], Tags(layer)
    usual = np.array([USUAL[use][2] if use in USUAL else np.nan for use in now["use"]])
    is_sure = origins.has_origin(layer, origins.FLOOR, (origins.ASSUMED,)) & (levels == usual)
    for key in STOREY_KEYS:
        cells = zip(map(plain, tags.cells(key)), levels.tolist())
        is_sure |= np.array([cell in (f"{n:g}", str(n)) for cell, n in cells], bool)
    return np.where(is_sure, levels, np.nan)


def _outline_areas(layer: Layer) -> Array:
    """m², by the shoelace formula."""
    rings = layer.shapes.only(np.isin(layer.shapes.kind, (SHELL, HOLE)))
    if not len(rings.row):
        return np.zeros(len(layer))
    following = np.arange(len(rings.xyz)) + 1
    following[rings.start[1:] - 1] = rings.start[:-1]
    x, y = (rings.xyz[:, :2] - rings.xyz[0, :2]).T
    twice = np.bincount(rings.part_of_vertex, x * y[following] - x[following] * y, len(rings.row))
    return np.bincount(rings.row, np.where(rings.kind == SHELL, 0.5, -0.5) * abs(twice), len(layer))
