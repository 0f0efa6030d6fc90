"""The flows and pressures of a subnet with given sizes."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...base.arrays import Array
from ...base.units import GRAVITY, PERCENT
from ...network.model import Subnet
from ...physics.compressible import mass_flux
from ...physics.diversity import coincident_below
from ...reading.loads import Loads
from ...site.fittings import PlacedFittings
from ..products import friction_length, placed_fittings
from .conditions import Conditions

_MOST_ROUNDS = 40
_SETTLED = 1e-9  # the change of any pressure, as a share


@dataclass(frozen=True)
class State:
    """Arrays are by pipe, but `pressure` and `scale` are by node."""

    product: Array
    pressure: Array  # never below that at which nothing comes out
    is_spent: Array  # by node: the pressure would have to be lower still
    delivered: Array  # kg/s at the outlet
    condensed: Array  # kg/s
    mean_pressure: Array
    scale: Array  # makes the potential one that the height does not change
    weight: Array  # the mean of that along each pipe
    fall: Array  # of the potential by friction

    @property
    def flow(self) -> Array:
        """At the inlet."""
        return self.delivered + self.condensed


@dataclass(frozen=True)
class Line:
    """A subnet with its loads."""

    subnet: Subnet
    conditions: Conditions
    drawn: Array  # kg/s into each node for the consumers; the plant's comes first
    needed: Array  # Pa by consumer
    placed: PlacedFittings

    @classmethod
    def of(cls, subnet: Subnet, loads: Loads, least: Array, conditions: Conditions) -> Line:
        """`least` is each consumer row's pressure as it was given."""
        settings, rows, node = conditions.settings, subnet.consumer_rows, subnet.consumer_node
        drawn = coincident_below(subnet.tree, node, loads.flow[rows], settings.flow.diversity)
        needed = conditions.needed_at(least[rows], subnet.node_z[node] - subnet.node_z[0])
        reserve = 1 + settings.rules.load_reserve_pct * PERCENT
        return cls(subnet, conditions, drawn * reserve, needed, placed_fittings(subnet, conditions))

    @cached_property
    def rise(self) -> Array:
        return self.subnet.node_z - self.subnet.node_z[0]

    @cached_property
    def empty(self) -> Array:
        return self.conditions.empty_at(self.rise)

    def fall(self, flow: Array, p: Array, product: Any, pipes: Any = slice(None)) -> Array:
        """Of the potential in each pipe, with its fittings. `pipes` may add an axis."""
        catalogue, settings = self.conditions.catalogue, self.conditions.settings
        bore, roughness = catalogue.of("bore")[product], catalogue.of("roughness")[product]
        length = friction_length(
            self.subnet.pipes.length[pipes],
            self.placed.equivalent_bores[pipes],
            bore,
            settings.flow,
        )
        return length * self.conditions.fluid.fall_per_metre(flow, bore, roughness, p)

    def heaviness(self, mean_pressure: Array) -> Array:
        """By pipe, the share by which the potential falls with each metre of height."""
        fluid = self.conditions.fluid
        return GRAVITY * fluid.density(mean_pressure) ** 2 / fluid.potential(mean_pressure)

    def scales_along(self, mean_pressure: Array) -> tuple[Array, Array]:
        """The scale at each node, and at each point of the paths."""
        tree, paths, heaviness = (
            self.subnet.tree,
            self.subnet.pipes.paths,
            self.heaviness(mean_pressure),
        )
        at_nodes = tree.sum_along(heaviness * (self.rise[1:] - self.rise[tree.up]))
        climbed = paths.z - self.subnet.node_z[tree.up][paths.pipe]
        at_points = at_nodes[tree.up][paths.pipe] + heaviness[paths.pipe] * climbed
        return np.exp(at_nodes), np.exp(at_points)

    def weighted_shares(self, at_points: Array) -> Array:
        """By point, the integral of the scale over its pipe so far, for a pipe of length 1."""
        paths = self.subnet.pipes.paths
        step = np.diff(paths.share, prepend=0) * (at_points + np.roll(at_points, 1)) / 2
        step[paths.start[:-1]] = 0
        walked = np.cumsum(step)
        return walked - walked[paths.start[:-1]][paths.pipe]

    def state(self, product: Array, like: State | None = None) -> State:
        """What condenses, the viscosity and the weight follow the pressures, in turn with them."""
        conditions, tree, fluid = self.conditions, self.subnet.tree, self.conditions.fluid
        length, start = self.subnet.pipes.length, conditions.plant_pressure
        pressure = np.full(len(self.rise), start) if like is None else like.pressure
        for _ in range(_MOST_ROUNDS):
            mean = (pressure[tree.up] + pressure[1:]) / 2
            condensed = length * conditions.condensing(mean, product)
            delivered = self.drawn[1:] + tree.sum_below(np.append(0, condensed)) - condensed
            fall = self.fall(delivered + condensed / 2, mean, product)
            scale, at_points = self.scales_along(mean)
            weight = self.weighted_shares(at_points)[self.subnet.pipes.paths.start[1:] - 1]
            potential = (fluid.potential(start) - tree.sum_along(fall * weight)) / scale
            least, before = fluid.potential(self.empty), pressure
            pressure = fluid.at_potential(np.maximum(potential, least))
            if (abs(pressure / before - 1) < _SETTLED).all():
                break
        return State(
            product, pressure, potential < least, delivered, condensed, mean, scale, weight, fall
        )

    def along_pipes(self, state: State) -> Array:
        """The pressure at each point of the paths."""
        paths, fluid = self.subnet.pipes.paths, self.conditions.fluid
        scale, at_points = self.scales_along(state.mean_pressure)
        entering = (fluid.potential(state.pressure) * scale)[self.subnet.tree.up][paths.pipe]
        potential = (
            entering - state.fall[paths.pipe] * self.weighted_shares(at_points)
        ) / at_points
        least = fluid.potential(self.conditions.empty_at(paths.z - self.subnet.node_z[0]))
        return fluid.at_potential(np.maximum(potential, least))

    def flux(self, state: State) -> Array:
        """At each outlet."""
        return mass_flux(state.delivered, self.conditions.catalogue.of("bore")[state.product])
