"""The pump head and the holding pressure that a meshed subnet's flows need."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ...base.arrays import Array
from ...hydraulics.mesh import MeshState, Side
from ...network.model import Subnet
from ...physics.liquid import Liquid
from .limits import Limits
from .meshed_flows import MeshedFlows
from .pressures import Hydraulics
from .pumps import Pumps, PumpsAtWork
from .zones import with_lifts


def from_zero(subnet: Subnet, supply: Side, back: Side, limits: Limits, lift: float) -> Hydraulics:
    """As if the pump inlet had no pressure, and there were no stations."""
    return Hydraulics(
        subnet,
        limits,
        lift + supply.pressure + limits.supply.weight * limits.node_rise,
        back.pressure + limits.back.weight * limits.node_rise,
    )


def pumped_volumes(
    subnet: Subnet, liquid: Liquid, state: MeshState, plant_flow: Array, supply: Side
) -> Array:
    """m³/s by pump. Each stands in the return."""
    pipe = subnet.stations.pipe
    return_c = state.return_c[np.append(subnet.plant_nodes, pipe + 1)]
    return np.append(plant_flow, abs(supply.flow[pipe])) / liquid.density(return_c)


def pumped(
    subnet: Subnet, supply: Side, back: Side, limits: Limits, pumps: PumpsAtWork, holding: float
) -> Hydraulics:
    """With the heads that the pumps' controls ask for, as far as their curves allow.

    Only stations need the `holding`; without any, the pump inlet has no pressure.
    """
    own_drop = limits.chain.own_drop.copy()
    own_drop[0] = limits.plant_drop + limits.lift
    lift, most = (each[subnet.section_pump] - own_drop for each in pumps.heads(pumps.volume))
    lift[1:], most[1:] = np.maximum(lift[1:], 0), np.maximum(most[1:], 0)
    most[0] = min(most[0], limits.max_head)
    found = with_lifts(from_zero(subnet, supply, back, limits, 0), lift, most, holding)
    return replace(found, pumps=pumps)


def meshed_hydraulics(
    flows: MeshedFlows, limits: Limits, rating: Array, pumps: Pumps
) -> Hydraulics:
    """`rating` is by pipe. As on a tree, the lower limits are kept and the upper one gives way."""
    volume = pumped_volumes(
        flows.subnet, flows.mesh.liquid, flows.state, flows.plant_flow, flows.supply
    )
    at_work = PumpsAtWork.with_flows(pumps, volume)
    holding = partial(pumped, flows.subnet, flows.supply, flows.back, limits, at_work)
    plain = holding(limits.holding)
    if len(flows.subnet.stations):
        lack = 0 if limits.chosen_holding else max(-room_below(plain), 0)
        return holding(limits.holding + lack) if lack else plain
    inlet = -room_below(plain)
    if limits.holds_return:
        inlet = limits.chosen_holding or inlet
    else:
        inlet = max(inlet, room_above(plain, rating) - limits.reserve)
    return replace(
        plain, supply_head=plain.supply_head + inlet, return_head=plain.return_head + inlet
    )


def room_below(hydraulics: Hydraulics) -> float:
    """Pa by which the pressures of the plant's section could fall before any is at its limit."""
    limits, subnet = hydraulics.limits, hydraulics.subnet
    room = hydraulics.pump_pressures[0].min() - limits.pump_inlet
    for each, own in (
        (hydraulics.along_pipes(), subnet.point_section == 0),
        (hydraulics.at_nodes(slice(None), limits.top_rise), subnet.section == 0),
    ):
        for side, lowest in ((limits.supply, each.lowest_supply), (limits.back, each.lowest_back)):
            room = min(room, lowest[own].min(initial=np.inf) - side.lowest)
    return float(room)


def rooms_above(hydraulics: Hydraulics, rating: Array) -> Array:
    """By section, the Pa by which its pressures could rise before any is at its limit."""
    subnet, plants = hydraulics.subnet, len(hydraulics.subnet.plant_rows)
    at_pumps = hydraulics.limits.highest - hydraulics.outlets
    room = np.append(at_pumps[:plants].min(), at_pumps[plants:])
    free = rating[subnet.pipes.paths.pipe] - hydraulics.along_pipes().highest
    np.minimum.at(room, subnet.point_section, free)
    return room


def room_above(hydraulics: Hydraulics, rating: Array) -> float:
    return float(rooms_above(hydraulics, rating).min())
