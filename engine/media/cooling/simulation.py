"""A simulation's tables for chilled and condenser water: hot water's, in their own words."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

import numpy as np

from ...base.field import Field
from ...base.text import N_
from ...costs.economics import pump_efficiency
from ...results.pumps import plant_pump_columns
from ...results.simulation_tables import SIMULATION_TABLES
from ...results.table import Table
from ...simulation.pipeline import Simulation
from .tables import cooling_plants

OWN_FIELDS = (Field("warmest_c", float, "Warmest supply at a consumer", "°C", 1),)
_GAIN = N_("Heat gain")


def _shown(table: Table, name: str) -> Table:
    """With a column that the designs of cooling leave out."""
    return table.with_more({name: table.columns[name]})


def _pipes(simulation: Simulation) -> Table:
    table = _shown(SIMULATION_TABLES["pipes"](simulation), "flow_r_kgs")
    if not table.labels:  # at the peak
        return table
    return replace(table, labels=(*table.labels, ("loss_w_m", _GAIN), ("loss_kw", _GAIN)))


def _plants(simulation: Simulation) -> Table:
    return _shown(cooling_plants(simulation), "holds").with_more(plant_pump_columns(simulation))


def _states(simulation: Simulation) -> Table:
    """The plants' duty has the pumps' work, as it has at the peak."""
    table, pumps = SIMULATION_TABLES["states"](simulation), simulation.conditions.settings.money
    efficiency = [pump_efficiency(pumps, each.step.share) for each in simulation.year]
    warmest_c = [
        state.supply_c[each.subnet.consumer_node].max()
        for each in simulation.subnets
        for _, state in reversed(each.operation.year)
    ]
    return replace(table, labels=(("loss_kw", _GAIN),)).with_values(
        heat_kw=table.columns["heat_kw"] + table.columns["pump_kw"] * efficiency,
        warmest_c=np.array(warmest_c),
    )


COOLING_SIMULATION_TABLES: dict[str, Callable[[Any], Table]] = {
    **{name: SIMULATION_TABLES[name] for name in ("nodes", "consumers", "problems", "fittings")},
    "pipes": _pipes,
    "plants": _plants,
    "states": _states,
}
