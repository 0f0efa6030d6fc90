"""A heating network held against its temperatures: the supply must arrive warm enough."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.units import PERCENT
from ...checking.circuit_limits import mark_consumers
from ...checking.rules import ENOUGH_LOAD, Checker
from ...findings import limit_findings, rule_findings, station_findings
from ...findings.finding import Finding
from ...network.model import Network
from ...operating.circuit.operation import keep_warm_c
from ...operating.circuit.subnet_design import SubnetDesign
from ...operating.design import Verdict
from ...physics import water
from ...site.advice import Advice

_FOR_HOT_WATER_C = 60.0  # a colder supply cannot keep stored tap water hot enough
_LEAST_DROP_SHARE = 0.5  # of the design's; below it the flows more than double


def check_supply(design: SubnetDesign, network: Network, verdict: Verdict) -> None:
    node = design.subnet.consumer_node
    at_peak, at_lowest = design.peak.supply_c[node], design.lowest_load.supply_c[node]
    least, back = design.sized.demand.least_supply_c, design.sized.demand.return_c
    for kind, value, limit in (
        (limit_findings.LOW_TEMP, at_peak, least),
        (limit_findings.LOW_TEMP_SUMMER, np.where(at_peak < least, np.inf, at_lowest), least),
        (limit_findings.COLD_SUPPLY, at_peak, np.where(np.isnan(least), back, np.nan)),
    ):
        mark_consumers(kind, value < limit, value, limit, design, network, verdict)


def short_of_heat(checker: Checker) -> list[Advice]:
    """What the nominal flow gives off between the supply as it arrives and the design return."""
    design, settings = checker.design, checker.conditions.settings
    if settings.rules.flow_model == "delivered" or design.operation.step.load < 1:
        return []
    demand, arriving = design.sized.demand, design.peak.supply_c[design.subnet.consumer_node]
    left = np.maximum(water.enthalpy(arriving) - water.enthalpy(demand.return_c), 0)
    share = np.where(demand.is_metered, 1.0, left / demand.enthalpy_drop)
    branch = checker.cold_branches(design.peak.supply_c, checker.enough_c)
    return checker.at_consumers(
        rule_findings.SHORT_OF_HEAT, ENOUGH_LOAD - share, arriving, None, branch,
        share=share / PERCENT,
    )  # fmt: skip


def cold_in_summer(checker: Checker) -> list[Advice]:
    """Where a least temperature is given, that is the limit, and has findings of its own."""
    design, settings = checker.design, checker.conditions.settings
    supply_c = design.lowest_load.supply_c
    arriving = supply_c[design.subnet.consumer_node]
    wanted_c = settings.rules.bypass_temp_c or settings.medium.declared["bypass_temp_c"].practice
    lowest = keep_warm_c(wanted_c, supply_c[design.subnet.plant_nodes].max())
    lack = np.where(np.isnan(design.sized.demand.least_supply_c), lowest - arriving, 0)
    branch = checker.cold_branches(supply_c, lowest)
    return checker.at_consumers(rule_findings.COLD_IN_SUMMER, lack, arriving, lowest, branch)


def too_cold(
    design: SubnetDesign, own: int, plant_c: float, radiators_c: float | None
) -> Iterator[Finding]:
    """The supply of the section `own`, where it would be warm enough without the exchangers."""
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
    wishes = np.array([_FOR_HOT_WATER_C, radiators_c or 0, back_c])
    wishes[-1] += _LEAST_DROP_SHARE * (plant_c - back_c)
    missed = wishes[(wishes > leaving_c) & (wishes <= plant_c)]
    if len(missed) and step.load >= 1 and lost_k > 0:
        yield station_findings.COOL.at(*where, leaving_c, missed.max())
