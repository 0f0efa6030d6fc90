"""Buildings with their estimated loads, as tables and numbers."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ..estimating.pipeline import EstimatedLoads
from ..findings.condensing import tally
from ..findings.finding import WARNING
from ..reading import origins
from .common import findings_table
from .table import Table


def buildings_table(estimate: EstimatedLoads) -> Table:
    columns = {
        "floor_m2": estimate.floor,
        "heat_mwh_a": estimate.heat,
        "peak_kw": estimate.peak,
        "floor_from": estimate.floor_from,
        "heat_from": estimate.heat_from,
        "peak_from": estimate.peak_from,
        "est_use": estimate.kind,
        "est_levels": estimate.storeys,
        "est_kwh_m2": estimate.kwh_m2,
        "heat_low": estimate.heat_low,
        "heat_high": estimate.heat_high,
    }
    return Table("buildings", columns, "buildings", input_row=estimate.rows)


def estimate_numbers(estimate: EstimatedLoads) -> dict[str, Any]:
    is_heated = np.fmax(estimate.heat, estimate.peak) > 0
    marks = zip(estimate.heat_from, estimate.peak_from)
    found = tally(estimate.findings)
    return {
        "HEATED": int(is_heated.sum()),
        "UNHEATED": int((~is_heated & np.isfinite(estimate.heat)).sum()),
        "OUTSIDE_AREA": estimate.outside,
        "ESTIMATED": sum(not set(pair).isdisjoint(origins.ESTIMATED) for pair in marks),
        "FLOOR_M2": float(np.nansum(estimate.floor[is_heated])),
        "HEAT_MWH_A": float(np.nansum(estimate.heat)),
        "HEAT_LOW_MWH_A": float(np.nansum(estimate.heat_low)),
        "HEAT_HIGH_MWH_A": float(np.nansum(estimate.heat_high)),
        "PEAK_KW": float(np.nansum(estimate.peak)),
        "WARNINGS": sum(count for kind, count in found.items() if kind.severity == WARNING),
    }


ESTIMATE_TABLES: dict[str, Callable[[EstimatedLoads], Table]] = {
    "consumers": buildings_table,
    "problems": lambda e: findings_table(e.findings, e.frame, "buildings", e.inputs.buildings.crs),
}
