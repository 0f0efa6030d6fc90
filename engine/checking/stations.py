"""Exchangers and boosters held against their limits."""

from __future__ import annotations

from collections.abc import Iterator

from ..base.units import BAR
from ..findings import limit_findings, station_findings
from ..findings.finding import Finding
from ..operating.circuit.conditions import Conditions
from ..operating.circuit.subnet_design import SubnetDesign
from ..optimiser.problem import TOLERANCE


def check_stations(design: SubnetDesign, conditions: Conditions) -> Iterator[tuple[int, Finding]]:
    """Each finding with its station's node."""
    subnet, limits, sources = design.subnet, design.sized.limits, design.hydraulics.sources
    if sources is None:
        return
    if conditions.settings.pressures.pressure_holding != "return":
        yield 0, station_findings.HOLDS_RETURN.at(subnet.node_xy[0])
    for own, node in enumerate(subnet.section_start.tolist()[1:], 1):
        where = subnet.node_xy[node], tuple(subnet.stations.source[own - 1])
        arriving, needed = sources.supply_in[own] - sources.back_in[own], limits.differential[node]
        outlet, inlet = sources.supply[own] + limits.chain.own_drop[own], sources.back[own]
        if arriving < needed - TOLERANCE:
            yield node, limit_findings.LOW_DP.at(*where, arriving / BAR, needed / BAR)
        if outlet > limits.highest + TOLERANCE:
            pressures, z = (outlet / BAR, limits.highest / BAR), subnet.node_z[node]
            yield node, limit_findings.OVERPRESSURE.at(*where, *pressures, z=z, count=0)
        if inlet < limits.pump_inlet - TOLERANCE:
            yield node, limit_findings.PUMP_INLET.at(*where, inlet / BAR, limits.pump_inlet / BAR)
        if not limits.chain.shares_water[own]:
            yield from ((node, each) for each in conditions.check_exchanger(design, own))
        elif sources.lift[own] <= TOLERANCE and design.sized.search:
            yield node, station_findings.IDLE_BOOSTER.at(*where, arriving / BAR)
