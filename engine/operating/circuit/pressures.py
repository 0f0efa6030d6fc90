"""Pressures along a sized subnet, in every state in which the limits must hold."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.arrays import Array
from ...network.model import Subnet
from ...optimiser.chain import Sources
from ...optimiser.problem import Outcome
from .limits import Limits
from .pumps import PumpsAtWork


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
    sources: Sources | None = None  # where there are stations
    pumps: PumpsAtWork | None = None  # where they are known, as in a simulation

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
            self.return_head[nodes] - limits.back.weight * rise - limits.lift,
            self.supply_head[nodes] - limits.supply.weight * rise + limits.plant_drop,
        )

    @property
    def closed_valves(self) -> float:
        """The supply head if no water were drawn, and the strongest pump kept its head or speed."""
        return self.highest_supply(self._gain_under_control)

    def highest_supply(self, gain: Array) -> float:
        """The head without flow, if each pump had its `gain` in Pa."""
        nodes = self.subnet.plant_nodes
        lift = ((self.supply_head - self.return_head)[nodes] + gain[: len(nodes)]).max()
        return float(self.return_head[0] + lift + self.limits.plant_drop)

    @property
    def heads(self) -> Array:
        """By pump: the plants', and then the stations'."""
        return np.append(self.pump_heads, self.station_heads)

    def gain_at_full_speed(self, flow: float) -> Array:
        """By pump, the Pa that its curve adds to its head at a share of its flow."""
        if self.pumps is None:
            return np.zeros(len(self.subnet.plant_rows) + len(self.subnet.stations))
        return self.pumps.gain_at_full_speed(self.heads, flow)

    @property
    def _gain_under_control(self) -> Array:
        """Against closed valves, where a pump without speed control has its shut-off head."""
        gain = self.gain_at_full_speed(0.0)
        return gain * self.pumps.is_at_full_speed if self.pumps else gain

    @property
    def station_heads(self) -> Array:
        """Of each station's pumps, with its own drop."""
        given, chain = self.subnet.stations.head, self.limits.chain
        lift = self.sources.lift if self.sources else np.zeros(len(given) + 1)
        return np.fmin((lift + chain.own_drop)[1:], given)

    @property
    def outlets(self) -> Array:
        """The pressure after each pump: the plants', and then the stations'."""
        stations = (self.sources.supply + self.limits.chain.own_drop)[1:] if self.sources else ()
        return np.append(self.pump_pressures[1], stations)

    @property
    def columns(self) -> tuple[Array, Array]:
        """By section, from the plant's level up to its source."""
        rise = self.limits.node_rise[self.subnet.section_start]
        return self.limits.supply.weight * rise, self.limits.back.weight * rise

    @property
    def standstill(self) -> Array:
        """By section, the hot supply's head when all pumps stand."""
        if self.sources is None:
            limits = self.limits
            return np.array(
                [self.return_head[0] if limits.holds_return else limits.lowest_standstill]
            )
        return (self.sources.back + self.columns[0])[self.subnet.zone_start]

    @cached_property
    def without_flow(self) -> Array:
        """By section, the lowest heads of supply and return, and the highest of the supply."""
        if self.sources is None:
            heads = [self.return_head[0], self.return_head[0], self.closed_valves]
            return np.tile(np.array(heads)[:, None], len(self.subnet.stations) + 1)
        chain, (hot, cold) = self.limits.chain, self.columns
        gain = self._gain_under_control[self.subnet.section_pump]
        outlets = np.append(self.closed_valves, (self.sources.supply + chain.own_drop + gain)[1:])
        shut_off = (self.sources.lift + chain.own_drop + gain) * (gain > 0)
        closed = chain.closed(outlets, forced=shut_off * chain.may_raise[:, 0])
        still = chain.still(self.sources.back)
        return np.array((still + hot, still + cold, closed + hot))

    def at_nodes(self, nodes: Array | slice, rise: Array) -> Pressures:
        """At any height above or below the nodes, as in their buildings."""
        return self._at(
            self.supply_head[nodes], self.return_head[nodes], rise, self.subnet.section[nodes]
        )

    def along_pipes(self) -> Pressures:
        """At each point of the pipes' paths."""
        paths = self.subnet.pipes.paths
        ends = np.array((self.supply_head, self.return_head))
        starts = ends[:, self.subnet.tree.up]
        if self.sources:
            leaving = np.add((self.sources.supply, self.sources.back), self.columns)
            starts[:, self.subnet.stations.pipe] = leaving[:, 1:]
        supply, back = (
            start[paths.pipe] + paths.share * (end[1:] - start)[paths.pipe]
            for start, end in zip(starts, ends)
        )
        return self._at(supply, back, self.limits.point_rise, self.subnet.point_section)

    def _at(self, supply_head: Array, return_head: Array, rise: Array, section: Array) -> Pressures:
        hot, cold = self.limits.supply.weight * rise, self.limits.back.weight * rise
        supply, back = supply_head - hot, return_head - cold
        if not self.limits.holds_return:
            return Pressures(supply, back, supply, back, np.maximum(supply, back))
        still_supply, still_back, closed = self.without_flow[:, section]
        return Pressures(
            supply,
            back,
            np.minimum(supply, still_supply - hot),
            np.minimum(back, still_back - cold),
            np.maximum(closed - hot, np.maximum(supply, back)),
        )
