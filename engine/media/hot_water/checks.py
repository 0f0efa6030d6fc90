"""A heating network held against its temperatures: the supply must arrive warm enough."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...base.units import PERCENT
from ...checking.circuit_limits import mark_consumers
from ...checking.rules import ENOUGH_LOAD, Checker
from ...findings import limit_findings, rule_findings, station_findings
from ...findings.finding import Finding
from ...network.model import Network
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.operation import keep_warm_c
from ...operating.circuit.subnet_design import SubnetDesign
from ...operating.design import Verdict, mark
from ...settings import Settings
from ...site.advice import Advice

_FOR_HOT_WATER_C = 60.0  # a colder supply cannot keep stored tap water hot enough
_ALL_HEAT = 0.99  # off the peak, flows follow kelvins and not enthalpies, which leaves a little
_NO_DEMAND_W = 0.01  # a meter that reads 0 is left with less, and lacks nothing
_LEAST_DROP_SHARE = 0.5  # of the design's; below it the flows more than double


def _is_measured(settings: Settings) -> bool:
    """Then the summer is only a guess from one moment's loads and ground, and is not judged."""
    return bool(settings.simulation.heat_field)


def _wanted_heat(design: SubnetDesign) -> Array:
    """W by consumer, in the state that is shown."""
    demand = design.sized.demand
    return demand.at_peak * demand.enthalpy_drop * design.operation.step.load


def check_supply(
    design: SubnetDesign, network: Network, settings: Settings, verdict: Verdict
) -> None:
    node = design.subnet.consumer_node
    at_peak, at_lowest = design.peak.supply_c[node], design.lowest_load.supply_c[node]
    least, back = design.sized.demand.least_supply_c, design.sized.demand.return_c
    if _is_measured(settings):
        at_lowest = np.full(len(node), np.inf)
        # A meter's small drop says nothing of the supply that its consumer needs.
        back = np.where(design.sized.demand.is_metered, settings.temperatures.return_temp_c, back)
        back = np.where(_wanted_heat(design) < _NO_DEMAND_W, np.nan, back)
    for kind, value, limit in (
        (limit_findings.LOW_TEMP, at_peak, least),
        (limit_findings.LOW_TEMP_SUMMER, np.where(at_peak < least, np.inf, at_lowest), least),
        (limit_findings.COLD_SUPPLY, at_peak, np.where(np.isnan(least), back, np.nan)),
    ):
        mark_consumers(kind, value < limit, value, limit, design, network, verdict)


def _heat_shares(design: SubnetDesign, conditions: Conditions) -> tuple[Array, Array]:
    """By consumer: the share of its heat that it gets, and the least that will do.

    A nominal flow may take all its heat by cooling the return, down to the rooms' temperature.
    From the peak on the radiators cannot do that, so only the drop to the design return counts.
    """
    demand, load, liquid = design.sized.demand, design.operation.step.load, conditions.liquid
    settings, wanted = conditions.settings, _wanted_heat(design)
    taken = np.where(wanted < _NO_DEMAND_W, 1.0, design.peak.consumer_heat / wanted)
    least = np.full(len(taken), _ALL_HEAT)
    if settings.rules.flow_model == "delivered" or load < 1 or _is_measured(settings):
        return taken, least
    arriving = design.peak.supply_c[design.subnet.consumer_node]
    left = np.maximum(liquid.enthalpy(arriving) - liquid.enthalpy(demand.return_c), 0)
    return np.minimum(left / demand.enthalpy_drop, taken), np.where(
        taken < least, least, ENOUGH_LOAD
    )


def mark_short_of_heat(design: SubnetDesign, conditions: Conditions, verdict: Verdict) -> None:
    """Their findings come with the advice, one for each branch."""
    share, least = _heat_shares(design, conditions)
    mark(verdict.consumer_status, share < least, rule_findings.SHORT_OF_HEAT)


def short_of_heat(checker: Checker) -> list[Advice]:
    design, load = checker.design, checker.design.operation.step.load
    share, least = _heat_shares(design, checker.conditions)
    arriving = design.peak.supply_c[design.subnet.consumer_node]
    branch = checker.cold_branches(design.peak.supply_c, checker.enough_c)
    words = rule_findings.SHORT_OF_HEAT if load == 1 else rule_findings.SHORT_OFF_PEAK
    found = checker.at_consumers(
        words, least - share, arriving, None, branch, share=share / PERCENT
    )
    return [replace(each, kind=rule_findings.SHORT_OF_HEAT) for each in found]  # counted as one


def cold_in_summer(checker: Checker) -> list[Advice]:
    """Where a least temperature is given, that is the limit, and has findings of its own."""
    design, settings = checker.design, checker.conditions.settings
    if _is_measured(settings):
        return []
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
