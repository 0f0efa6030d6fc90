"""The tables and numbers of chilled and condenser water: hot water's, without a business case."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ...base.field import names_in
from ...base.units import BAR, KW, PERCENT
from ...costs.economics import pump_efficiency
from ...designing.circuit import Design
from ...results.design_numbers import cost_numbers, operating_numbers
from ...results.design_tables import nodes_table, unpriced_consumers, unpriced_pipes
from ...results.fields import OF_EVERY_DESIGN, TABLE_FIELDS
from ...results.laid import by_pipe, design_problems, fittings_table
from ...results.supply_areas import plants_table
from ...results.table import Table
from . import findings as cooling_findings

_OF_HEATING = ("npv", "build_year", "bypass_kgs", "flow_r_kgs", "zone", "holds")
COOLING_FIELDS = {
    table: " ".join(name for name in TABLE_FIELDS[table].split() if name not in _OF_HEATING)
    for table in ("pipes", "nodes", "consumers", "plants", "fittings")
}
for _table in ("states", "checked_states"):
    COOLING_FIELDS[_table] = TABLE_FIELDS[_table].replace("coldest_c", "warmest_c")
COOLING_NUMBERS = names_in(
    f"{OF_EVERY_DESIGN} SAVING_PCT THUMB_PA_M PUMP_HEAD_BAR HOLDING_BAR PLANT_HEAT_KW HEAT_LOSS_KW "
    "HEAT_LOSS_MWH_A HEAT_SOLD_MWH_A PRODUCTION_MWH_A LOSS_PCT PUMP_MWH_A DENSITY_MWH_M "
    "UNSERVED_MWH_A COLD_CONSUMERS RULES_BROKEN WATER_VOLUME_M3"
)
_SHORT = cooling_findings.SHORT_OF_COOLING.code


def _pipes(design: Design) -> Table:
    return unpriced_pipes(design).with_values(cost=by_pipe(design, lambda z: z.investment))


def cooling_plants(design: Design) -> Table:
    """Under an open tower the return arrives at the riser's foot, not at the pump."""
    at_the_riser = design.joined(lambda z: z.hydraulics.pump_pressures[0] + z.sized.limits.lift)
    return plants_table(design).with_values(p_r_bar=at_the_riser / BAR)


def _short_consumers(design: Design) -> int:
    rows = [each.consumers for each in design.advice if each.kind.code == _SHORT]
    for each, verdict in zip(design.subnets, design.verdicts):
        too_warm = verdict.consumer_status == cooling_findings.HIGH_TEMP.code
        rows.append(each.subnet.consumer_rows[too_warm])
        rows.append(each.subnet.consumer_rows[np.flatnonzero(each.operation.lacking)])
    return len(np.unique(np.concatenate(rows)))


def cooling_numbers(design: Design) -> dict[str, Any]:
    return {**cost_numbers(design), **running_numbers(design)}


def running_numbers(design: Design) -> dict[str, Any]:
    """Those that a simulation has too."""
    numbers = operating_numbers(design)
    pump_heat = numbers["PUMP_MWH_A"] * pump_efficiency(design.conditions.settings.money, 1.0)
    production = numbers["PRODUCTION_MWH_A"] + pump_heat
    return {
        **numbers,
        "PLANT_HEAT_KW": float(design.joined(lambda z: z.plant_heat).sum()) / KW,
        "PRODUCTION_MWH_A": production,
        "LOSS_PCT": numbers["HEAT_LOSS_MWH_A"] / production / PERCENT,
        "COLD_CONSUMERS": _short_consumers(design),
        "HOLDING_BAR": numbers["HOLDING_BAR"] - design.subnets[0].sized.limits.lift / BAR,
    }


COOLING_TABLES: dict[str, Callable[[Design], Table]] = {
    "pipes": _pipes,
    "nodes": nodes_table,
    "consumers": unpriced_consumers,
    "problems": design_problems,
    "fittings": fittings_table,
    "plants": cooling_plants,
}
