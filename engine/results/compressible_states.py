"""The two states in which gas, air or steam is checked. Any other load lies between them."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..base.units import BAR, PERCENT
from ..designing.compressible import Design
from ..findings.state_names import NO_FLOW, PEAK, StateName
from ..network.model import LIVE
from .compressible_tables import air_along_pipes
from .design_states import BROKEN, has_error


def state_rows(design: Design, index: int) -> list[dict[str, Any]]:
    each, findings = design.subnets[index], design.verdicts[index].findings
    line, node = each.line, each.subnet.consumer_node
    rating = line.conditions.rating[each.sized.product][each.subnet.pipes.paths.pipe]
    at_plant, air = line.conditions.plant_pressure, air_along_pipes(each)
    plant_gauge = at_plant - line.conditions.air_at(line.rise[:1])[0]

    def row(key: str, pressure: Any, spare: float) -> dict[str, Any]:
        return {
            "state": key,
            "p_max_bar": pressure.max(initial=at_plant) / BAR,
            "p_min_bar": pressure.min(initial=at_plant) / BAR,
            "g_max_bar": (pressure - air).max(initial=plant_gauge) / BAR,
            "g_min_bar": (pressure - air).min(initial=plant_gauge) / BAR,
            "margin_bar": np.min(rating - pressure, initial=spare) / BAR,
            "status": BROKEN if has_error(StateName(key), findings) else LIVE,
        }

    at_peak = row(PEAK, each.along_pipes, spare=(each.state.pressure[node] - line.needed).min())
    at_rest = row(NO_FLOW, each.without_flow, spare=np.inf)
    return [
        {**at_peak, "load_pct": 1 / PERCENT, "flow_kg_s": each.plant_flow.sum()},
        {**at_rest, "load_pct": 0, "flow_kg_s": 0},
    ]
