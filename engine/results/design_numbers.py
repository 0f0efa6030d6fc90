"""A design's key numbers."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

import numpy as np

from ..base.units import BAR, KW, MWH, PERCENT
from ..business.case import BusinessCase
from ..designing.circuit import Design
from ..findings import limit_findings, rule_findings, state_findings
from ..operating.circuit.subnet_design import SubnetDesign
from .business_numbers import BUSINESS_NUMBERS, business_numbers
from .laid import gap_pct, laid_numbers

_COLD = (state_findings.SHORT_OF_HEAD, rule_findings.SHORT_OF_HEAT, rule_findings.COLD_IN_SUMMER)
# A simulation builds nothing, and so has none of these.
OF_DESIGN_ONLY = [
    "LIFE_CYCLE_COST",
    "INVESTMENT",
    "SAVING_PCT",
    "GAP_PCT",
    "THUMB_PA_M",
    *BUSINESS_NUMBERS,
]


def _total(design: Design, value: Callable[[SubnetDesign], Any]) -> float:
    return float(sum(np.sum(value(subnet)) for subnet in design.subnets))


def design_numbers(design: Design) -> dict[str, Any]:
    return {
        **cost_numbers(design),
        **operating_numbers(design),
        **business_numbers(BusinessCase.of(design)),
    }


def cost_numbers(design: Design) -> dict[str, Any]:
    total, searches = partial(_total, design), [z.sized.search for z in design.subnets]
    cost = total(lambda z: z.costs.total)
    bound = sum(each.bound if each else np.nan for each in searches)
    thumb = sum(each.rule_of_thumb.cost if each else np.nan for each in searches)
    has_gap = np.isfinite(bound) and all(z.sized.meets_limits for z in design.subnets)
    return {
        "LIFE_CYCLE_COST": cost,
        "INVESTMENT": total(lambda z: z.costs.pipes + z.costs.pump + z.costs.stations),
        "SAVING_PCT": round((thumb - cost) / (thumb or 1) / PERCENT, 9),
        "GAP_PCT": gap_pct(cost, bound) if has_gap else None,
        "THUMB_PA_M": design.conditions.settings.sizing.max_gradient_pa_m,
    }


def operating_numbers(design: Design) -> dict[str, Any]:
    """Of several bodies of water, the pressures are of that with the highest head."""
    total, hardest = (
        partial(_total, design),
        max(design.subnets, key=lambda z: z.hydraulics.pump_head),
    )
    numbers = laid_numbers(design)
    lost = total(lambda z: z.annual_loss) / MWH
    settings, make_up = design.conditions.settings, total(lambda z: z.make_up_heat) / MWH
    production = numbers["HEAT_SOLD_MWH_A"] + lost + make_up
    leaked = settings.year.make_up_pct * PERCENT * total(lambda z: z.sized.duty.circulated)
    fresh_density = float(design.conditions.liquid.density(settings.temperatures.ground_temp_c))
    summer_return = np.average(
        [z.lowest_load.return_c[0] for z in design.subnets],
        weights=[z.lowest_load.consumer_flow.sum() for z in design.subnets],
    )
    exchangers = round(total(lambda z: z.subnet.stations.is_exchanger))
    return {
        **numbers,
        "PUMP_HEAD_BAR": hardest.hydraulics.pump_head / BAR,
        "HOLDING_BAR": float(hardest.hydraulics.return_head[0]) / BAR,
        "RINGS": sum(len(subnet.rings.closure_nodes) for subnet in design.network.subnets),
        "ZONES": len(design.subnets) + exchangers,
        "EXCHANGERS": exchangers,
        "BOOSTERS": round(total(lambda z: ~z.subnet.stations.is_exchanger)),
        "PLANT_FLOW_KG_S": total(lambda z: z.sized.plant_flow),
        "PLANT_HEAT_KW": total(lambda z: z.peak.produced) / KW,
        "HEAT_LOSS_KW": total(lambda z: z.peak.supply_loss + z.peak.return_loss) / KW,
        "HEAT_LOSS_MWH_A": lost,
        "PRODUCTION_MWH_A": production,
        "LOSS_PCT": lost / production / PERCENT,
        "PUMP_MWH_A": total(lambda z: z.pump_energy) / MWH,
        "COLD_CONSUMERS": _cold_consumers(design),
        "HAS_HOT_WATER": _has_hot_water(design),
        "HAS_PEAK": design.conditions.settings.simulation.reaches_the_peak,
        "BYPASSES": round(total(lambda z: z.subnet.at_nodes(z.operation.bypass) > 0)),
        "BYPASS_KG_S": total(lambda z: z.operation.bypass),
        "SUMMER_RETURN_TEMP_C": float(summer_return),
        "WATER_VOLUME_M3": _water_volume(design),
        "MAKE_UP_M3_A": leaked / fresh_density,
        "MAKE_UP_MWH_A": make_up,
    }


def _cold_consumers(design: Design) -> int:
    rows = [each.consumers for each in design.advice if each.kind in _COLD]
    for each, verdict in zip(design.subnets, design.verdicts):
        rows.append(
            each.subnet.consumer_rows[verdict.consumer_status == limit_findings.LOW_TEMP.code]
        )
        rows.append(each.subnet.consumer_rows[np.flatnonzero(each.operation.lacking)])
    return len(np.unique(np.concatenate(rows)))


def _has_hot_water(design: Design) -> bool:
    """Meters count all that is drawn."""
    network = design.network
    has_dwellings = network.district.loads.dwellings[network.consumer_node >= 0].any()
    return bool(has_dwellings or design.conditions.settings.simulation.heat_field)


def _water_volume(design: Design) -> float:
    catalogue = design.conditions.catalogue
    bores = np.array([catalogue.of(name) for name in ("bore", "return_bore", "boost_bore")])
    area = np.pi / 4 * (bores**2).sum(axis=0)
    return float(sum(area[z.sized.product] @ z.subnet.pipes.length for z in design.subnets))
