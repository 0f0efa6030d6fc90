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
from .pumps import KEEPS_ITS_HEAD, PumpsAtWork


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
        return self.highest_supply(self.gain_under_control(0.0) * self.keeps_head)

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

    def gain_under_control(self, flow: float) -> Array:
        """The same, as far as its control lets it."""
        if self.pumps is None:
            return self.gain_at_full_speed(flow)
        return self.pumps.gain_under_control(self.heads, flow)

    @property
    def keeps_head(self) -> Array:
        """By pump, whether it keeps its head or its speed when the load falls."""
        count = len(self.subnet.plant_rows) + len(self.subnet.stations)
        control = self.pumps.control if self.pumps else [self.limits.control] * count
        return np.array([each in KEEPS_ITS_HEAD for each in control])

    @property
    def has_rigid_booster(self) -> bool:
        """One that keeps its head or speed, and so adds to whatever pressure arrives."""
        return bool(self.keeps_head[self.subnet.section_pump][self.limits.chain.boosters].any())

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
        """By section, the heads of supply and return at a standstill, and with closed valves."""
        if self.sources is None:
            heads = [self.return_head[0], self.return_head[0], self.closed_valves]
            heads.append(self.return_head[0])
            return np.tile(np.array(heads)[:, None], len(self.subnet.stations) + 1)
        chain, (hot, cold) = self.limits.chain, self.columns
        own, keeps = self.subnet.section_pump, self.keeps_head
        gain = (self.gain_under_control(0.0) * keeps)[own]
        outlets = np.append(self.closed_valves, (self.sources.supply + chain.own_drop + gain)[1:])
        shut_off = ((self.heads * keeps)[own] + gain) * chain.shares_water
        still = chain.still(self.sources.back)
        back, lowered = still.copy(), np.zeros(len(own))
        for each in chain.boosters:  # as with flow, it lowers the return as far as it may
            arriving = back[chain.parent[each]] - chain.columns[each, 1]
            room = max(arriving - chain.least[each], 0) if chain.may_raise[each, 0] else np.inf
            lowered[each] = min(shut_off[each], room) * chain.may_raise[each, 1]
            back[each] = min(still[each], arriving - lowered[each])
        closed = chain.closed(outlets, forced=shut_off - lowered)
        return np.array((still + hot, still + cold, closed + hot, back + cold))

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
        still_supply, still_back, closed = self.without_flow[:3, section]
        return Pressures(
            supply,
            back,
            np.minimum(supply, still_supply - hot),
            np.minimum(back, still_back - cold),
            np.maximum(closed - hot, np.maximum(supply, back)),
        )
