"""The states in which a design was checked, as a table."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..base.units import BAR
from ..checking.states import CheckedState
from ..designing.circuit import Design
from ..findings import limit_findings
from ..findings.finding import ERROR
from ..findings.state_findings import NEEDS_PROTECTION
from ..findings.state_names import LOWEST_LOAD, PEAK
from ..network.model import LIVE
from ..operating.circuit.subnet_design import SubnetDesign
from ..operating.design import Verdict
from .fields import TABLE_FIELDS
from .supply_areas import plant_fids
from .table import Table

BROKEN = "broken"


def status_of(state: CheckedState, verdict: Verdict) -> str:
    """The peak also has the limits on velocities, differentials, temperatures and plants."""
    if any(each.kind.severity == ERROR and each.state == state.name for each in verdict.findings):
        return BROKEN
    if state.holds:
        return LIVE
    return BROKEN if state.is_controlled else NEEDS_PROTECTION


def checked_states_table(design: Design) -> Table:
    rows, fids = [], plant_fids(design)
    for subnet, verdict, states in zip(design.subnets, design.verdicts, design.states):
        own = [_row(each, subnet, verdict) for each in states]
        own.insert(1, _lowest_load_row(subnet))
        rows += [{**each, "plant_fid": fids[subnet.subnet.plant_row]} for each in own]
    columns = {
        name: np.array([row.get(name, np.nan) for row in rows])
        for name in TABLE_FIELDS["checked_states"].split()
    }
    columns["holds"] = (columns["status"] == LIVE).astype(int)
    return Table("checked_states", columns, medium=design.conditions.settings.medium)


def _row(state: CheckedState, design: SubnetDesign, verdict: Verdict) -> dict[str, Any]:
    coldest_c = design.peak.supply_c[design.subnet.consumer_node].min()
    return {
        "state": state.name.key,
        "station": state.name.station or np.nan,
        "controlled": int(state.is_controlled),
        "p_max_bar": state.highest / BAR,
        "p_min_bar": state.lowest / BAR,
        "margin_bar": -state.excess / BAR,
        "coldest_c": coldest_c if state.name.key == PEAK else np.nan,
        "status": status_of(state, verdict),
    }


def _lowest_load_row(design: SubnetDesign) -> dict[str, Any]:
    """Only its temperatures are checked. Its pressures lie between those of the other states."""
    arriving_c = design.lowest_load.supply_c[design.subnet.consumer_node]
    is_too_cold = (arriving_c < design.sized.demand.least_supply_c).any()
    return {
        "state": LOWEST_LOAD,
        "controlled": 1,
        "coldest_c": arriving_c.min(),
        "status": limit_findings.LOW_TEMP_SUMMER.code if is_too_cold else LIVE,
    }
