"""The pump head and the holding pressure that a meshed subnet's flows need."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...physics.mesh import Side
from .limits import Limits
from .meshed_flows import MeshedFlows
from .pressures import Hydraulics


def least_difference(supply: Side, back: Side, limits: Limits) -> float:
    """Between supply and return at the root, so that every consumer has its differential."""
    return max(float((limits.differential - supply.pressure + back.pressure).max()), 0.0)


def meshed_hydraulics(
    flows: MeshedFlows, limits: Limits, rating: Array, pump_head: float | None
) -> Hydraulics:
    """`rating` is by pipe. As on a tree, the lower limits are kept and the upper one gives way."""
    difference = min(least_difference(flows.supply, flows.back, limits), limits.max_head)
    if pump_head is not None:
        difference = pump_head - limits.plant_drop
    from_zero = Hydraulics(
        flows.subnet,
        limits,
        difference + flows.supply.pressure + limits.supply.weight * limits.node_rise,
        flows.back.pressure + limits.back.weight * limits.node_rise,
    )
    inlet = -room_below(from_zero)
    if limits.holds_return:
        inlet = limits.chosen_holding or inlet
    else:
        inlet = max(inlet, room_above(from_zero, rating) - limits.reserve)
    return replace(
        from_zero,
        supply_head=from_zero.supply_head + inlet,
        return_head=from_zero.return_head + inlet,
    )


def room_below(hydraulics: Hydraulics) -> float:
    """Pa by which all pressures could fall before any is at its limit."""
    limits = hydraulics.limits
    room = hydraulics.pump_pressures[0].min() - limits.pump_inlet
    for each in (hydraulics.along_pipes(), hydraulics.at_nodes(slice(None), limits.top_rise)):
        for side, lowest in ((limits.supply, each.lowest_supply), (limits.back, each.lowest_back)):
            room = min(room, lowest.min(initial=np.inf) - side.lowest)
    return float(room)


def room_above(hydraulics: Hydraulics, rating: Array) -> float:
    """Pa by which all pressures could rise before a pipe or a pump is at its limit."""
    free = rating[hydraulics.subnet.pipes.paths.pipe] - hydraulics.along_pipes().highest
    return float(free.min(initial=hydraulics.limits.highest - hydraulics.pump_pressures[1].max()))
