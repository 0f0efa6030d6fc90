"""A cooling network held against its temperatures. The other limits are those of any circuit."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array
from ...base.units import PERCENT
from ...checking.circuit_limits import mark_consumers
from ...checking.rules import ENOUGH_LOAD, Checker
from ...network.model import Subnet
from ...operating.design import Verdict, mark
from ...physics import water
from ...site.advice import Advice
from . import findings as cooling_findings

_LEAST_BASE_LOAD = 0.02  # below it the water nearly stands, and warms in any pipe
_FROM_GAINS_K = 0.5  # by which a return may pass its pipe's rating
_NO_DEMAND_W = 0.01  # a meter that reads 0 is left with less, and lacks nothing


def _is_measured(checker: Checker) -> bool:
    """Then the lowest load is only a guess from one moment's loads, and is not judged."""
    return bool(checker.conditions.settings.simulation.heat_field)


def _design_returns_c(checker: Checker) -> Array:
    """A meter's small rise says nothing of the supply that its consumer needs."""
    demand, design = checker.design.sized.demand, checker.conditions.settings.temperatures
    return np.where(demand.is_metered, design.return_temp_c, demand.return_c)


def check_supply(checker: Checker, verdict: Verdict) -> None:
    """Below the peak, water as warm as the return is only warned of: the valves could open."""
    design, highest = checker.design, checker.conditions.settings.own.max_supply_temp_c or np.inf
    node, back = design.subnet.consumer_node, _design_returns_c(checker)
    at_peak, at_lowest = design.peak.supply_c[node], design.lowest_load.supply_c[node]
    limit, is_kept = np.full(len(node), highest), at_peak <= highest
    if _is_measured(checker):
        at_lowest = np.full(len(node), -np.inf)
    is_useless = (at_peak >= back) & _draws(checker) & (design.operation.step.load >= 1)
    for kind, where, value, allowed in (
        (cooling_findings.HIGH_TEMP, ~is_kept, at_peak, limit),
        (cooling_findings.NO_COOLING, is_kept & is_useless, at_peak, back),
        (cooling_findings.HIGH_TEMP_LOW_LOAD, is_kept & (at_lowest > highest), at_lowest, limit),
    ):
        mark_consumers(kind, where, value, allowed, design, checker.network, verdict)


def _draws(checker: Checker) -> Array:
    demand = checker.design.sized.demand
    return demand.at_peak * demand.enthalpy_drop > _NO_DEMAND_W


def check_ratings(checker: Checker, verdict: Verdict) -> None:
    """The catalogue was chosen for the general return; a consumer's own may be warmer."""
    design, catalogue = checker.design, checker.conditions.catalogue
    subnet, product = design.subnet, design.sized.product
    celsius, rating = design.peak.return_c[1:], catalogue.of("max_temp_c")[product]
    too_warm = celsius > rating + _FROM_GAINS_K
    mark(verdict.pipe_status, too_warm, cooling_findings.WARM_RETURN)
    for pipe, count in subnet.worst_of_stretches(too_warm, celsius):
        verdict.findings.append(
            cooling_findings.WARM_RETURN.at(
                subnet.pipes.paths.place(pipe), checker.network.source(subnet.pipes.row[pipe]),
                celsius[pipe], rating[pipe], product=catalogue.products[product[pipe]].name,
                count=count,
            )
        )  # fmt: skip


def short_of_cooling(checker: Checker) -> list[Advice]:
    """What the nominal flow takes up between the supply as it arrives and the design return.

    Below the peak the valves could open, so it is short only if the full flow would be too.
    """
    design, back = checker.design, water.enthalpy(_design_returns_c(checker))
    arriving = design.peak.supply_c[design.subnet.consumer_node]
    rise = back - water.enthalpy(checker.conditions.settings.temperatures.supply_temp_c)
    share = np.maximum(back - water.enthalpy(arriving), 0) / rise
    lack = (ENOUGH_LOAD * min(design.operation.step.load, 1) - share) * _draws(checker)
    branch = checker.cold_branches(-design.peak.supply_c, -checker.enough_c)
    share = share / design.operation.step.drop_share(checker.conditions.settings.temperatures)
    return checker.at_consumers(
        cooling_findings.SHORT_OF_COOLING, lack, arriving, None, branch, share=share / PERCENT
    )


def mark_short(advice: list[Advice], subnet: Subnet, verdict: Verdict) -> None:
    """Only a warning, but a consumer that lacks its cooling must not read as in order."""
    for each in advice:
        is_short = np.isin(subnet.consumer_rows, each.consumers)
        mark(verdict.consumer_status, is_short, each.kind)
        mark(verdict.node_status, subnet.at_nodes(is_short) > 0, each.kind)


def warm_at_low_load(checker: Checker) -> list[Advice]:
    """Where a highest temperature is given, that is the limit, and has findings of its own."""
    design, settings = checker.design, checker.conditions.settings
    if settings.own.max_supply_temp_c or checker.conditions.year.curve.load[-1] < _LEAST_BASE_LOAD:
        return []
    if _is_measured(checker):
        return []
    supply_c = design.lowest_load.supply_c
    arriving = supply_c[design.subnet.consumer_node]
    branch = checker.cold_branches(-supply_c, -settings.temperatures.return_temp_c)
    excess = arriving - design.sized.demand.return_c
    return checker.at_consumers(cooling_findings.WARM_AT_LOW_LOAD, excess, arriving, None, branch)
