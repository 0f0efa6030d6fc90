"""The flows that are left where the pumps give too little head.

A consumer's valve is wide open at the differential that it needs. With less, its flow goes with
the root of what it has; so does an exchanger's. A plant that feeds a set flow gives way along its
pump's curve. Each has one unknown: the share of its wanted flow that passes.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, cast

import numpy as np

from ...base.arrays import Array
from ...hydraulics.open_valves import LEAST_SLOPE, Links, Valves, share_changes
from ...hydraulics.temperatures import RETURN, SUPPLY
from ...network.model import Subnet
from ...optimiser.problem import TOLERANCE
from .meshed_flows import MeshedFlows
from .pressures import Hydraulics
from .pumps import PumpsAtWork

_LEAST_SHARE = 1e-4  # a check valve keeps the water from running back, and flows are divided by
_LEAST_NEED = 1e3  # Pa; even a consumer that asks for no differential has some resistance
_DEEPEST_CUT = 0.25  # of a share, that one step leaves; the valve's tangent is poor beyond
_NEARLY_SHUT = 0.005  # below this share a valve's slope stays the same, or its steps would be wild
_ON_CURVE = 1.0  # Pa within which a pump counts as running at full speed


class Shares(NamedTuple):
    """Of the wanted flows."""

    consumers: Array  # with what the exchangers before them hold back
    plants: Array  # but for the first


@dataclass(frozen=True)
class Shortage:
    """Its arrays of shares hold the consumers, then the exchangers, then the further plants."""

    subnet: Subnet
    node: Array
    need: Array  # Pa of the consumers and the exchangers

    @classmethod
    def of(cls, hydraulics: Hydraulics, consumers_need: Array) -> Shortage:
        subnet = hydraulics.subnet
        sections = np.flatnonzero(subnet.stations.is_exchanger) + 1
        nodes = subnet.consumer_node, subnet.section_start[sections], subnet.plant_nodes[1:]
        need = np.append(consumers_need, hydraulics.limits.chain.own_drop[sections])
        return cls(subnet, np.concatenate(nodes), need)

    @property
    def _when_open(self) -> Array:
        """Pa that each valve takes at its wanted flow."""
        return np.maximum(self.need, _LEAST_NEED)

    def is_felt(self, hydraulics: Hydraulics) -> bool:
        """Whether anybody is short at the full flows."""
        return bool((self._surplus(hydraulics, self.need) < -TOLERANCE).any())

    def has_enough(self, hydraulics: Hydraulics) -> Array:
        """The consumers and exchangers whose valves need not be wide open."""
        is_valve = np.arange(len(self.node)) < len(self.need)
        surplus = self._surplus(hydraulics, self._when_open)
        return is_valve & (surplus >= -TOLERANCE)

    def shares(self, opened: Array) -> Shares:
        subnet, count = self.subnet, len(self.subnet.consumer_node)
        at_pipes = np.zeros(len(subnet.tree))
        at_pipes[subnet.has_exchanger] = np.log(opened[count : len(self.need)])[self._by_pipe]
        passed = np.exp(subnet.tree.sum_along(at_pipes))[subnet.consumer_node]
        own = opened[:count] * np.where(passed > 1 - 1e-9, 1, passed)
        return Shares(np.maximum(own, _LEAST_SHARE), opened[len(self.need) :])

    @property
    def _by_pipe(self) -> Array:
        return np.argsort(self.subnet.stations.pipe[self.subnet.stations.is_exchanger])

    def _surplus(self, hydraulics: Hydraulics, taken: Array) -> Array:
        """Pa beyond what is `taken`, and for a plant what its curve has beyond its head."""
        node, pumps = self.node[: len(self.need)], cast(PumpsAtWork, hydraulics.pumps)
        at_valves = hydraulics.at_nodes(node, hydraulics.limits.node_rise[node])
        most = np.where(pumps.volume > 0, pumps.curves.head(pumps.volume), np.inf)
        most = most[1 : len(self.subnet.plant_rows)]
        unused = np.where(np.isfinite(most), most - hydraulics.pump_heads[1:], 0)
        return np.append(at_valves.supply - at_valves.back - taken, unused)

    def residual(self, opened: Array, hydraulics: Hydraulics) -> Array:
        """Pa by which each is amiss. What is at its bound may have more, or less."""
        taken = self._when_open * opened[: len(self.need)] ** 2
        surplus = self._surplus(hydraulics, taken)
        is_full = (opened >= 1) & (surplus >= -TOLERANCE)
        return np.where(is_full | ((opened <= _LEAST_SHARE) & (surplus < 0)), 0, surplus)

    def step(
        self, opened: Array, flows: MeshedFlows, hydraulics: Hydraulics, wanted: Shares
    ) -> Array:
        """The better shares. `wanted` holds the kg/s that they are shares of."""
        subnet, count = self.subnet, len(self.need)
        pumps, residual = cast(PumpsAtWork, hydraulics.pumps), self.residual(opened, hydraulics)
        taken = wanted.consumers * self.shares(opened).consumers
        drawn = subnet.summed(taken)[1:]
        exchanged = drawn[subnet.stations.pipe[subnet.stations.is_exchanger]]
        if_open = np.append(taken, exchanged) / opened[:count]
        density = float(flows.mesh.liquid.density(flows.state.return_c[0]))
        falling = pumps.curves.slope(pumps.volume) / density
        of_plants = np.maximum(falling[1 : len(subnet.plant_rows)] * wanted.plants, _LEAST_NEED)
        stays = (opened >= 1) & (residual == 0)
        of_valves = 2 * self._when_open * np.maximum(opened[:count], _NEARLY_SHUT)
        lowest = np.maximum(opened * _DEEPEST_CUT, _LEAST_SHARE)
        valves = Valves(
            node=subnet.same[self.node],
            wanted=np.append(if_open, -wanted.plants - 1e-12),
            surplus=residual,
            slope=np.append(of_valves, of_plants),
            lowest=np.where(stays, 0, lowest - opened),
            highest=1 - opened,
        )
        is_on_curve = hydraulics.heads > pumps.curves.head(pumps.volume) - _ON_CURVE
        links = _links(flows, hydraulics, drawn, falling * is_on_curve)
        change = share_changes(links, valves, len(subnet.node_z))
        return np.where(change >= valves.highest, 1, np.maximum(opened + change, _LEAST_SHARE))


def _links(flows: MeshedFlows, hydraulics: Hydraulics, drawn: Array, falling: Array) -> Links:
    """`drawn` is by pipe, without diversity. By `falling` each pump's head sinks for a kg/s."""
    subnet, mesh, stations = flows.subnet, flows.mesh, flows.subnet.stations
    slope = sum(
        mesh.friction_and_slope(side, own.flow, own.mean_c, smooth=subnet.on_ring)[1]
        for side, own in ((SUPPLY, flows.supply), (RETURN, flows.back))
    )
    fed = np.bincount(subnet.plant_nodes, flows.plant_flow, len(subnet.node_z))
    by_design = subnet.tree.sum_below(flows.drawn + fed)
    slope = slope * np.maximum(by_design / np.maximum(drawn, 1e-12), 1) ** (drawn > 0)
    slope[stations.pipe] += falling[subnet.section_pump[1:]]
    in_plant = falling[0] + 2 * hydraulics.limits.plant_drop / flows.plant_flow.sum()
    closures = subnet.rings.closure_nodes  # they stand for others, and only need to be held
    return Links(
        start=np.concatenate(
            (np.where(subnet.has_exchanger, -1, subnet.tree.up), np.full(1 + len(closures), -1))
        ),
        end=np.concatenate((subnet.rings.end, [0], closures)),
        slope=np.concatenate((slope, [in_plant], np.full(len(closures), LEAST_SLOPE))),
    )
