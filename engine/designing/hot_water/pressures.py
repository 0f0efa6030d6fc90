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
        """Of the plant that holds the pressure."""
        return float(self.pump_heads[0])

    @property
    def pump_heads(self) -> Array:
        """By plant."""
        inlet, outlet = self.pump_pressures
        return outlet - inlet

    @property
    def pump_pressures(self) -> tuple[Array, Array]:
        """By plant, at the pump's inlet and outlet. It stands before the plant's own drop."""
        nodes, limits = self.subnet.plant_nodes, self.limits
        rise = limits.node_rise[nodes]
        return (
            self.return_head[nodes] - limits.back.weight * rise,
            self.supply_head[nodes] - limits.supply.weight * rise + limits.plant_drop,
        )

    @property
    def closed_valves(self) -> float:
        """The supply head if no water were drawn, and the strongest pump kept its head."""
        nodes = self.subnet.plant_nodes
        lift = (self.supply_head - self.return_head)[nodes].max()
        return float(self.return_head[0] + lift + self.limits.plant_drop)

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
        still = self.return_head[0]
        return Pressures(
            supply,
            back,
            np.minimum(supply, still - hot),
            np.minimum(back, still - cold),
            np.maximum(self.closed_valves - hot, np.maximum(supply, back)),
        )
