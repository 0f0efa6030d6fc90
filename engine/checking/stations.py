"""Exchangers and boosters held against their limits."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.units import BAR
from ..findings import limit_findings, station_findings
from ..findings.finding import Finding
from ..operating.circuit.subnet_design import SubnetDesign
from ..optimiser.problem import TOLERANCE
from ..settings import Settings

_FOR_HOT_WATER_C = 60.0  # a colder supply cannot keep stored tap water hot enough
_LEAST_DROP_SHARE = 0.5  # of the design's; below it the flows more than double


def check_stations(design: SubnetDesign, settings: Settings) -> Iterator[tuple[int, Finding]]:
    """Each finding with its station's node."""
    subnet, limits, sources = design.subnet, design.sized.limits, design.hydraulics.sources
    if sources is None:
        return
    if settings.pressures.pressure_holding != "return":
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
            yield from ((node, each) for each in _too_cold(design, own, settings))
        elif sources.lift[own] <= TOLERANCE and design.sized.search:
            yield node, station_findings.IDLE_BOOSTER.at(*where, arriving / BAR)


def _too_cold(design: SubnetDesign, own: int, settings: Settings) -> Iterator[Finding]:
    """Only where the water would be warm enough without the exchangers."""
    subnet, demand, step = design.subnet, design.sized.demand, design.operation.step
    where = subnet.node_xy[subnet.section_start[own]], tuple(subnet.stations.source[own - 1])
    served = subnet.zone_start[subnet.section[subnet.consumer_node]] == own
    if not served.any():
        return
    leaving_c = design.station_temperatures[0][own - 1]
    lost_k = design.exchanger_loss_k * subnet.exchangers_passed[subnet.stations.pipe[own - 1] + 1]
    lack = (demand.least_supply_c - design.peak.supply_c[subnet.consumer_node])[served]
    if (hit := (lack > 0) & (lack < lost_k)).any():
        least_c = demand.least_supply_c[served][hit].max()
        yield station_findings.TOO_COLD.at(*where, leaving_c, least_c)
        return
    back_c = demand.return_c[served].max()
    wishes = np.array([_FOR_HOT_WATER_C, settings.year.radiator_supply_c or 0, back_c])
    wishes[-1] += _LEAST_DROP_SHARE * (settings.temperatures.supply_temp_c - back_c)
    missed = wishes[(wishes > leaving_c) & (wishes <= settings.temperatures.supply_temp_c)]
    if len(missed) and step.load >= 1 and lost_k > 0:
        yield station_findings.COOL.at(*where, leaving_c, missed.max())
