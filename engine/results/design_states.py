"""The states in which a circuit's design was checked, as rows of a table."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..base.units import BAR, KW, PERCENT
from ..checking.states import CheckedState
from ..designing.circuit import Design
from ..findings import state_findings
from ..findings.finding import ERROR, Finding
from ..findings.state_names import (
    CLOSED_VALVES,
    FULL_SPEED_CLOSED,
    LOWEST_LOAD,
    PEAK,
    STANDSTILL,
    StateName,
)
from ..hydraulics.mesh import MeshState
from ..hydraulics.temperatures import Temperatures
from ..network.model import LIVE
from ..operating.circuit.subnet_design import SubnetDesign

BROKEN = "broken"
_WITHOUT_FLOW = (STANDSTILL, CLOSED_VALVES, FULL_SPEED_CLOSED)


def has_error(name: StateName, findings: Iterable[Finding]) -> bool:
    return any(each.kind.severity == ERROR and each.state == name for each in findings)


def statuses(design: Design, index: int) -> list[str]:
    """By state of one subnet. Velocities, differentials, temperatures and plants count too."""
    findings, rows = design.verdicts[index].findings, design.subnets[index].subnet.consumer_rows
    short_of_head = [
        each.findings[0]
        for each in design.advice
        if each.kind is state_findings.SHORT_OF_HEAD and each.consumers[0] in rows
    ]
    too_cold = [each for each in findings if each.kind.state == LOWEST_LOAD]
    warned = {each.state: each.kind.code for each in (*short_of_head, *too_cold)}

    def status(state: CheckedState) -> str:
        if has_error(state.name, findings):
            return BROKEN
        if state.holds:
            return warned.get(state.name, LIVE)
        return BROKEN if state.is_controlled else state_findings.NEEDS_PROTECTION

    return [status(each) for each in design.states[index]]


def state_rows(design: Design, index: int) -> list[dict[str, Any]]:
    each = zip(design.states[index], statuses(design, index))
    return [{**_row(state, design.subnets[index]), "status": status} for state, status in each]


def _row(state: CheckedState, design: SubnetDesign) -> dict[str, Any]:
    row = {
        "state": state.name.key,
        "station": state.name.station,
        "controlled": int(state.is_controlled),
        "p_max_bar": state.highest / BAR,
        "p_min_bar": state.lowest / BAR,
        "margin_bar": -state.excess / BAR,
        "head_bar": state.pump_head / BAR,
    }
    if state.off_peak:
        return {**row, **_balance(state.off_peak.load, state.off_peak.flows, design)}
    if state.name.key == PEAK:
        return {**row, **_balance(design.operation.step.load, design.peak, design)}
    if state.name.key in _WITHOUT_FLOW:
        return {**row, "load_pct": 0, "flow_kg_s": 0, "drawn_kgs": 0}
    return row


def _balance(load: float, flows: Temperatures, design: SubnetDesign) -> dict[str, Any]:
    """Of mass and heat. On a tree with one plant, the plant's flow is the consumers'."""
    drawn = flows.consumer_flow.sum()
    arriving_c = flows.supply_c[design.subnet.consumer_node]
    return {
        "load_pct": load / PERCENT,
        "flow_kg_s": flows.plant_flow.sum() if isinstance(flows, MeshState) else drawn,
        "drawn_kgs": drawn,
        "heat_kw": flows.produced / KW,
        "draw_kw": flows.consumer_heat.sum() / KW,
        "loss_kw": (flows.supply_loss.sum() + flows.return_loss.sum()) / KW,
        "t_s_c": flows.supply_c[0],
        "t_r_c": flows.return_c[0],
        "coldest_c": arriving_c.min(),
        "warmest_c": arriving_c.max(),
    }
