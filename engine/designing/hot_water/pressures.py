"""Pressures along a sized subnet, in every state in which the limits must hold."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...network.model import Subnet
from ...optimiser.problem import Outcome
from .limits import Limits


@dataclass(frozen=True)
class Pressures:
    """Pa at some places: at design flow, and the extremes over all states."""

    supply: Array
    back: Array
    lowest_supply: Array
    lowest_back: Array
    highest: Array

    @property
    def lowest(self) -> Array:
        return np.minimum(self.lowest_supply, self.lowest_back)


@dataclass(frozen=True)
class Hydraulics:
    """Heads are by node: pressures plus the water column above the plant's level."""

    subnet: Subnet
    limits: Limits
    supply_head: Array
    return_head: Array

    @classmethod
    def of(
        cls,
        subnet: Subnet,
        limits: Limits,
        outcome: Outcome,
        supply_drop: Array,
        return_drop: Array,
    ) -> Hydraulics:
        """With `free` holding the supply is set as high as allowed.

        Where the range is too narrow, the lower limits are kept and the upper one gives way.
        """
        plant = outcome.plant
        head = min(outcome.head, limits.max_head)
        inlet = limits.holding
        if not limits.holds_return:
            highest = min(plant.supply_max - head, plant.return_max)
            inlet = max(plant.return_min, plant.supply_min - head, highest)
        supply = inlet + head - subnet.tree.sum_along(supply_drop)
        return cls(subnet, limits, supply, inlet + subnet.tree.sum_along(return_drop))

    @property
    def pump_head(self) -> float:
        return self.pump_outlet - float(self.return_head[0])

    @property
    def pump_outlet(self) -> float:
        """The pump stands in the return, before the plant's own drop."""
        return float(self.supply_head[0]) + self.limits.plant_drop

    def at_nodes(self, nodes: Array | slice, rise: Array) -> Pressures:
        """At any height above or below the nodes, as in their buildings."""
        return self._at(self.supply_head[nodes], self.return_head[nodes], rise)

    def along_pipes(self) -> Pressures:
        """At each point of the pipes' paths."""
        paths = self.subnet.pipes.paths
        start, end = self.subnet.tree.up[paths.pipe], paths.pipe + 1
        supply, back = (
            head[start] + paths.share * (head[end] - head[start])
            for head in (self.supply_head, self.return_head)
        )
        return self._at(supply, back, self.limits.point_rise)

    def _at(self, supply_head: Array, return_head: Array, rise: Array) -> Pressures:
        hot, cold = self.limits.supply.weight * rise, self.limits.back.weight * rise
        supply, back = supply_head - hot, return_head - cold
        if not self.limits.holds_return:
            return Pressures(supply, back, supply, back, np.maximum(supply, back))
        still, closed_valves = self.return_head[0], self.pump_outlet
        return Pressures(
            supply,
            back,
            np.minimum(supply, still - hot),
            still - cold,
            np.maximum(closed_valves - hot, back),
        )
