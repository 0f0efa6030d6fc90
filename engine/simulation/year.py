"""An existing network at a few loads, and the pumping that its year takes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import cast

import numpy as np

from ..costs.economics import pump_efficiency
from ..hydraulics.mesh import MeshState
from ..operating.circuit.meshed_pressures import from_zero, least_difference
from ..operating.circuit.steps import Step
from ..operating.circuit.subnet_design import SubnetDesign
from ..operating.circuit.zones import zoned_hydraulics
from ..physics.friction import FLOW_EXPONENT
from ..physics.liquid import Liquid
from ..settings import groups


@dataclass(frozen=True)
class Running:
    """One body of water at one load, in SI and °C."""

    plant_row: int  # of the plant that holds the pressure
    step: Step
    heat: float
    flow: float
    loss: float
    pump_head: float
    electricity: float
    supply_c: float
    return_c: float
    coldest_c: float  # of the supply at any consumer


def through_the_year(
    design: SubnetDesign, liquid: Liquid, pump_head: float | None, pumps: groups.Money
) -> list[Running]:
    """The highest load first. A `pump_head` that is given is kept all year."""
    subnet, limits, found = design.subnet, design.sized.limits, []
    for step, solved in reversed(design.operation.year):
        state, at = cast(MeshState, solved), subnet.plant_nodes
        in_plant = limits.plant_drop * step.share**FLOW_EXPONENT
        least = min(least_difference(state.supply, state.back, limits), limits.max_head)
        least += in_plant + limits.lift
        at_stations = 0.0
        if len(subnet.stations):
            least, at_stations = _with_stations(design, liquid, state, pump_head, in_plant)
        heads = (least if pump_head is None else pump_head) + (
            state.supply.pressure - state.back.pressure
        )[at]
        power = np.maximum(heads, 0) @ (state.plant_flow / liquid.density(state.return_c[at]))
        power += at_stations
        efficiency = float(pump_efficiency(pumps, step.share))
        found.append(
            Running(
                plant_row=subnet.plant_row,
                step=step,
                heat=state.produced,
                flow=float(state.plant_flow.sum()),
                loss=float((state.supply_loss + state.return_loss).sum()),
                pump_head=float(heads[0]),
                electricity=float(power / efficiency),
                supply_c=float(state.plant_supply_c[0]),
                return_c=float(state.return_c[0]),
                coldest_c=float(state.supply_c[subnet.consumer_node].min()),
            )
        )
    return found


def _with_stations(
    design: SubnetDesign, liquid: Liquid, state: MeshState, pump_head: float | None, in_plant: float
) -> tuple[float, float]:
    """The plant's head, and the hydraulic W of the stations."""
    subnet, limits = design.subnet, design.sized.limits
    plain, pipe = from_zero(subnet, state.supply, state.back, limits, 0), subnet.stations.pipe
    given = None if pump_head is None else pump_head - in_plant
    zoned = zoned_hydraulics(plain, float(design.hydraulics.return_head[0]), given)
    volume = state.supply.flow[pipe] / liquid.density(state.return_c[pipe + 1])
    return zoned.pump_head - limits.plant_drop + in_plant, float(zoned.station_heads @ volume)
