"""How the design of a supply and a return is shown."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import astuple
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.text import N_
from ..designing.circuit import Design
from ..operating.circuit.subnet_design import SubnetDesign
from .design_states import state_rows
from .design_tables import critical_consumers
from .presentation import CostSplit, Presentation, Pressures
from .state_pressures import StatePressures
from .ways import arrivals

# In the order of a subnet's `costs`, whose last are those of the stations
_COSTS = (N_("Pipes"), N_("Pump"), N_("Upkeep"), N_("Heat loss"), N_("Pumping"))
_SCOPE = N_("Present values over {years:g} years, of the pipes and the pump only.")
_SCOPE_WITH_STATIONS = N_(
    "Present values over {years:g} years, of the pipes, pumps, exchangers and boosters "
    "only. The stations' pumps count with the plant's."
)


class CircuitPresentation(Presentation):
    is_circuit = True
    states_table = "checked_states"
    states_note = N_(
        "At full speed a pump follows its curve. Without one it is taken to keep its head, though "
        "a real one lifts more as its flow falls. Surges are not modelled."
    )

    def critical_consumers(self, design: Design) -> list[int]:
        return critical_consumers(design)

    def pressures(self, design: Design) -> Pressures:
        return Pressures(
            along_paths=np.hstack([_along_paths(each, design) for each in design.subnets]),
            strain=[each.hydraulics.pump_head for each in design.subnets],
        )

    def state_rows(self, design: Design, index: int) -> list[dict[str, Any]]:
        return state_rows(design, index)

    def state_pressures(self, design: Design, is_turned: Array) -> StatePressures:
        return StatePressures.of(design, is_turned)

    def arriving_pipes(self, subnet_design: SubnetDesign) -> Array:
        subnet, flows = subnet_design.subnet, subnet_design.meshed
        if flows is None or not subnet.is_meshed:
            return super().arriving_pipes(subnet_design)
        return arrivals(subnet.rings, flows.supply.flow, subnet.plant_nodes, flows.plant_flow)

    def cost_split(self, design: Design, numbers: Mapping[str, Any]) -> CostSplit:
        costs = np.sum([astuple(each.costs) for each in design.subnets], axis=0).tolist()
        if any(len(subnet.stations) for subnet in design.network.subnets):
            return CostSplit(_SCOPE_WITH_STATIONS, dict(zip((*_COSTS, N_("Stations")), costs)))
        return CostSplit(_SCOPE, dict(zip(_COSTS, costs)))


def _along_paths(each: SubnetDesign, design: Design) -> Array:
    paths, limits = each.subnet.pipes.paths, each.sized.limits
    pressures = each.hydraulics.along_pipes()
    still = each.hydraulics.standstill[each.subnet.point_section]
    return np.array(
        (
            paths.z,
            pressures.supply,
            pressures.back,
            still - limits.supply.weight * limits.point_rise,
            design.conditions.catalogue.max_pressure[each.sized.product][paths.pipe],
            np.full(len(paths.z), limits.supply.boiling),
        )
    )
