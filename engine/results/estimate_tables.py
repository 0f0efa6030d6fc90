"""Buildings with their estimated loads, as tables and numbers."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ..estimating.pipeline import EstimatedLoads
from ..findings.condensing import tally
from ..findings.finding import WARNING
from ..reading import origins
from ..reading.spread import Spread
from .common import findings_table
from .table import Table


def buildings_table(estimate: EstimatedLoads) -> Table:
    written, is_by_floor = estimate.written, estimate.heat_from == origins.BY_FLOOR
    has_levels = np.isin(estimate.floor_from, origins.OF_FLOORS) | written.was_typed("levels")
    columns = {
        "floor_m2": written.floor,
        "heat_mwh_a": written.heat,
        "peak_kw": written.peak,
        "floor_from": estimate.floor_from,
        "heat_from": estimate.heat_from,
        "peak_from": estimate.peak_from,
        "est_use": written.use,
        "est_levels": np.where(has_levels, written.levels, np.nan),
        "est_kwh_m2": np.where(is_by_floor, written.kwh, np.nan),
        "heat_low": estimate.heat_low,
        "heat_high": estimate.heat_high,
        "est_scale": np.where(written.scale != 1, written.scale, np.nan),
        "dwellings": written.dwellings,
        "est_memo": written.cells(),
    }
    return Table("buildings", columns, "buildings", input_row=estimate.rows)


def _spread(estimate: EstimatedLoads) -> Spread:
    is_untold = np.isin(estimate.floor_from, origins.UNTOLD)
    return Spread.of(
        estimate.written,
        estimate.heat_low,
        estimate.heat_high,
        is_by_floor=estimate.heat_from == origins.BY_FLOOR,
        is_untold=is_untold,
    )


def estimate_numbers(estimate: EstimatedLoads) -> dict[str, Any]:
    written = estimate.written
    is_heated = np.fmax(written.heat, written.peak) > 0
    marks = zip(estimate.heat_from, estimate.peak_from)
    found = tally(estimate.findings)
    return {
        "HEATED": int(is_heated.sum()),
        "UNHEATED": int((~is_heated & np.isfinite(written.heat)).sum()),
        "OUTSIDE_AREA": estimate.outside,
        "ESTIMATED": sum(not set(pair).isdisjoint(origins.ESTIMATED) for pair in marks),
        "FLOOR_M2": float(np.nansum(written.floor[is_heated])),
        "HEAT_MWH_A": float(np.nansum(written.heat)),
        **_spread(estimate).numbers(written.heat, is_heated),
        "PEAK_KW": float(np.nansum(written.peak)),
        "WARNINGS": sum(count for kind, count in found.items() if kind.severity == WARNING),
    }


ESTIMATE_TABLES: dict[str, Callable[[EstimatedLoads], Table]] = {
    "consumers": buildings_table,
    "problems": lambda e: findings_table(e.findings, e.frame, "buildings", e.inputs.buildings.crs),
}
