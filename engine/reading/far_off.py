"""Values in an estimate's layer that are too far from it to be meant, such as kWh for MWh."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.units import KWH_PER_MWH
from ..findings import input_findings
from . import origins
from .columns import Reader
from .typed import FIELDS, EarlierEstimate
from .uses import UNKNOWN
from .usual_demands import usual_demand, usual_hours

_MOST_TIMES = 20.0  # no estimate errs so much, and a wrong unit errs by more
_MOST_LISTED = 10  # more in one field are one fault of that field


def report_far_off(reader: Reader, estimate: EarlierEstimate) -> None:
    """The building's size is the measure, so the doubt outlasts the next estimate."""
    memo, now, is_typed = estimate.memo, estimate.now, estimate.is_typed
    levels = np.where(estimate.is_changed["levels"], now["levels"], memo.levels)
    by_outline = memo.storey_m2 * np.fmax(levels, 1)
    floor = np.where(is_typed["floor"], now["floor"], np.fmax(memo.floor, by_outline))
    heat = floor * np.where(memo.kwh > 0, memo.kwh, usual_demand(UNKNOWN)) / KWH_PER_MWH
    hours = np.where(memo.hours > 0, memo.hours, usual_hours(UNKNOWN))
    peak = heat / memo.left_by_renovation * KWH_PER_MWH / hours
    likely = {"levels": memo.levels, "floor": by_outline, "heat": heat, "peak": peak}
    for key, expected in likely.items():
        times = now[key] / np.where(expected > 0, expected, np.nan)
        is_off = is_typed[key] & (times > _MOST_TIMES)
        if key in ("heat", "peak"):
            # A meter may well show next to nothing, and a hall may have one heated room.
            is_known = origins.has_origin(reader.layer, FIELDS[key], (origins.KNOWN,))
            is_off |= is_known & (times > _MOST_TIMES)
            is_off |= is_typed[key] & (times > 0) & (times < 1 / _MOST_TIMES)
        _report(reader, estimate.fields[key], now[key], expected, is_off & reader.layer.in_area)


def _report(reader: Reader, field: str, values: Array, expected: Array, is_off: Array) -> None:
    rows = np.flatnonzero(is_off)
    kind = input_findings.FAR_OFF
    if len(rows) > _MOST_LISTED:
        kind, rows = input_findings.MANY_FAR_OFF, rows[[values[rows].argmax()]]
    for row in rows:
        said = {"value": values[row], "limit": expected[row], "count": int(is_off.sum())}
        reader.report(kind, row, field=field, **said)
