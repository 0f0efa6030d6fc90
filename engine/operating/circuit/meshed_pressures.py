"""The pump head and the holding pressure that a meshed subnet's flows need."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...hydraulics.mesh import Side
from ...network.model import Subnet
from .limits import Limits
from .meshed_flows import MeshedFlows
from .pressures import Hydraulics
from .zones import zoned_hydraulics


def least_difference(supply: Side, back: Side, limits: Limits) -> float:
    """Between supply and return at the root, so that every consumer has its differential."""
    return max(float((limits.differential - supply.pressure + back.pressure).max()), 0.0)


def from_zero(subnet: Subnet, supply: Side, back: Side, limits: Limits, lift: float) -> Hydraulics:
    """As if the pump inlet had no pressure, and there were no stations."""
    return Hydraulics(
        subnet,
        limits,
        lift + supply.pressure + limits.supply.weight * limits.node_rise,
        back.pressure + limits.back.weight * limits.node_rise,
    )


def meshed_hydraulics(
    flows: MeshedFlows, limits: Limits, rating: Array, pump_head: float | None
) -> Hydraulics:
    """`rating` is by pipe. As on a tree, the lower limits are kept and the upper one gives way."""
    given = None if pump_head is None else pump_head - limits.plant_drop
    least = min(least_difference(flows.supply, flows.back, limits), limits.max_head)
    plain = from_zero(
        flows.subnet, flows.supply, flows.back, limits, least if given is None else given
    )
    if len(flows.subnet.stations):
        zoned = zoned_hydraulics(plain, limits.holding, given)
        lack = 0 if limits.chosen_holding else max(-room_below(zoned), 0)
        return zoned_hydraulics(plain, limits.holding + lack, given)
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
