"""How far a network at work is from each limit that more flow would reach."""

from __future__ import annotations

from dataclasses import dataclass
from typing import cast

import numpy as np

from ..base.arrays import Array
from ..hydraulics.ring_trials import PowerLaw
from ..hydraulics.temperatures import RETURN, SUPPLY
from ..operating.circuit.conditions import Conditions
from ..operating.circuit.meshed_flows import MeshedFlows
from ..operating.circuit.meshed_pressures import room_below, rooms_above
from ..operating.circuit.pumps import PumpsAtWork
from ..operating.circuit.subnet_design import SubnetDesign

_STEPS = 6  # the gradient goes nearly with the square of the flow, so each gains about a digit


@dataclass(frozen=True)
class Headroom:
    law: PowerLaw
    most_flow: Array  # kg/s, by pipe
    by_gradient: Array  # whether that is set by the gradient, and not by the velocity
    differential: Array  # Pa by node, with the highest head that the pumps are known to give
    pumps: PumpsAtWork
    heads: Array  # those, by pump
    volume_per_kg: float

    def head_lost(self, more: float) -> Array:
        """By pump, the Pa that its curve takes from that head at so many `more` kg/s."""
        curves, volume = self.pumps.curves, self.pumps.volume
        now, then = curves.head(volume), curves.head(volume + more * self.volume_per_kg)
        return np.maximum(np.minimum(self.heads, now) - then, 0)

    @classmethod
    def of(cls, design: SubnetDesign, head_may_rise: bool, conditions: Conditions) -> Headroom:
        """Only the plant's head may rise: a station's stays, or falls along its curve."""
        flows = cast(MeshedFlows, design.meshed)
        catalogue, product = conditions.catalogue, design.sized.product
        fastest, steepest = (each[product] for each in _capacities(conditions))
        steepest = np.where(design.subnet.pipes.is_service, np.inf, steepest)
        most = np.minimum(fastest, steepest)
        usual = (abs(flows.supply.flow) + most) / 2
        at_nodes = design.hydraulics.at_nodes(slice(None), design.sized.limits.node_rise)
        differential = at_nodes.supply - at_nodes.back
        pumps, heads = cast(PumpsAtWork, design.hydraulics.pumps), design.hydraulics.heads
        if head_may_rise:
            more = _more_head(design, differential, catalogue.max_pressure[product])
            more = min(more, max(pumps.curves.head(pumps.volume)[0] - heads[0], 0))
            heads[0] += more
            differential += more * (design.subnet.section == 0)
        return cls(
            _power_law(design, flows, usual),
            most - np.maximum(abs(flows.back.flow) - abs(flows.supply.flow), 0),
            steepest < fastest,
            differential,
            pumps,
            heads,
            1 / float(conditions.liquid.density(design.operation.step.return_c)),
        )


def _capacities(conditions: Conditions) -> tuple[Array, Array]:
    """By product, the kg/s at its highest velocity and at the steepest gradient of a main."""
    catalogue, settings = conditions.catalogue, conditions.settings
    fastest = catalogue.max_velocity / conditions.gradients(1.0)[2]
    if not settings.rules.max_main_pa_m:
        return fastest, fastest * np.inf
    flow = fastest
    for _ in range(_STEPS):
        gradient = conditions.gradients(flow)[0]
        flow = flow * np.sqrt(settings.rules.max_main_pa_m / gradient)
    return fastest, flow


def _power_law(design: SubnetDesign, flows: MeshedFlows, usual: Array) -> PowerLaw:
    mesh, step, drop, slope = flows.mesh, design.operation.step, 0 * usual, 0 * usual
    for side, water_c in ((SUPPLY, step.supply_c), (RETURN, step.return_c)):
        celsius = np.full(len(usual), water_c)
        own_drop, own_slope = mesh.friction_and_slope(side, usual, celsius, smooth=usual > 0)
        drop, slope = drop + own_drop, slope + own_slope
    return PowerLaw(flows.supply.flow, usual, drop, np.clip(slope * usual / drop, 1, 2))


def _more_head(design: SubnetDesign, differential: Array, rating: Array) -> float:
    """What the plant's pump could add."""
    limits, hydraulics, subnet = design.sized.limits, design.hydraulics, design.subnet
    room, node = rooms_above(hydraulics, rating) - limits.reserve, subnet.consumer_node
    if not limits.holds_return:
        room += room_below(hydraulics)
    for booster in reversed(limits.chain.boosters):  # a higher head passes it
        above = limits.chain.parent[booster]
        room[above] = min(room[above], room[booster])
    room[0] = min(room[0], limits.max_head + limits.plant_drop - hydraulics.pump_heads.max())
    np.minimum.at(room, subnet.section[node], limits.max_differential - differential[node])
    return max(float(room[0]), 0.0)
