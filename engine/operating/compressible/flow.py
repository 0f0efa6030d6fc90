"""The flows and pressures of a subnet with given sizes."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...base.arrays import Array
from ...base.progress import SILENT, Progress
from ...base.units import PERCENT
from ...hydraulics.compressible import Pressures, SinglePipes, Terrain, solve_compressible
from ...hydraulics.mixing import STILL
from ...hydraulics.regulators import shared_feeds
from ...network.model import Subnet
from ...physics.compressible import mass_flux
from ...physics.diversity import coincident_below
from ...reading.loads import Loads
from ...site.fittings import PlacedFittings
from ..products import friction_length, placed_fittings
from .conditions import Conditions


@dataclass(frozen=True)
class State(Pressures):
    product: Array
    feeds: Array  # kg/s by plant, for the consumers

    @property
    def flow(self) -> Array:
        """At the inlet, whichever way it runs."""
        return self.arriving + self.condensed

    @property
    def arriving(self) -> Array:
        """At the outlet. It is 0 where what condenses comes in at both ends."""
        return np.maximum(self.delivered, 0) + np.maximum(-self.delivered - self.condensed, 0)

    @property
    def midway(self) -> Array:
        """Positive down the tree."""
        return self.delivered + self.condensed / 2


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
    def taken(self) -> Array:
        """kg/s at each node. Under diversity a fork passes on more than it gets, along the tree."""
        return self.drawn - np.bincount(self.subnet.tree.up, self.drawn[1:], len(self.drawn))

    @cached_property
    def empty(self) -> Array:
        return self.conditions.empty_at(self.rise)

    @cached_property
    def most_flow(self) -> Array:
        """By pipe, whatever the sizes. On a ring, that is all that comes to its mesh."""
        tree, undecided = self.subnet.tree, self.subnet.undecided
        entry = tree.up[tree.stretches(undecided)]
        return np.where(undecided, self.drawn[entry], self.drawn[1:])

    @cached_property
    def terrain(self) -> Terrain:
        subnet, paths = self.subnet, self.subnet.pipes.paths
        climbed = paths.z - subnet.node_z[subnet.tree.up][paths.pipe]
        return Terrain(subnet.rings, self.rise, paths.start, paths.pipe, paths.share, climbed)

    def fall(self, flow: Array, p: Array, product: Any, pipes: Any = slice(None)) -> Array:
        """Of the potential in each pipe, with its fittings. `pipes` may add an axis."""
        own = self._single_pipes(product, pipes)
        return own.length * self.conditions.fluid.fall_per_metre(flow, own.bore, own.roughness, p)

    def scales_along(self, mean_pressure: Array) -> tuple[Array, Array]:
        """The scale at each node, and at each point of the paths."""
        return self.terrain.scales(self.conditions.fluid, mean_pressure)

    def state(
        self, product: Array, like: State | None = None, progress: Progress = SILENT
    ) -> State:
        first = np.full(len(self.rise), self.conditions.plant_pressure)
        if like is not None:
            first[1:] = like.pressure[1:]
        if len(self.subnet.plant_nodes) == 1:
            return self._fed(product, self.drawn[:1], first, progress)
        return self._shared(product, like, first, progress)

    def _shared(
        self, product: Array, like: State | None, first: Array, progress: Progress
    ) -> State:
        """Only for an ideal gas, whose falls do not depend on the pressure at the root."""
        nodes, fluid = self.subnet.plant_nodes, self.conditions.fluid

        def reach(feeds: Array) -> Array:
            state = self._fed(product, feeds, first, progress)
            fallen = self.subnet.tree.sum_along(state.fall * state.weight)
            return np.asarray(self.set_potentials(state.scale) + fallen[nodes])

        even = np.full(len(nodes), max(self.drawn[0], STILL) / len(nodes))
        feeds = shared_feeds(reach, even if like is None else like.feeds)
        if feeds is None:
            unsettled = self._fed(product, even, first, progress)
            return replace(unsettled, unsettled_pipe=int(nodes.max()) - 1)
        first[0] = fluid.at_potential(reach(feeds).max())
        return self._fed(product, feeds, first, progress)

    @cached_property
    def set_pressures(self) -> Array:
        """By plant. All are equally far above the air around them."""
        air = self.conditions.air_at(self.rise[self.subnet.plant_nodes])
        return self.conditions.plant_pressure + (air - air[0])

    def set_potentials(self, scale: Array) -> Array:
        """The same as scaled potentials, from the `scale` by node."""
        return self.conditions.fluid.potential(self.set_pressures) * scale[self.subnet.plant_nodes]

    def _fed(self, product: Array, feeds: Array, first: Array, progress: Progress) -> State:
        fed = np.bincount(self.subnet.plant_nodes[1:], feeds[1:], len(self.drawn))
        found = solve_compressible(
            self.conditions.fluid,
            self.terrain,
            self._single_pipes(product),
            drawn=self.taken - fed,
            first=first,
            empty=self.empty,
            progress=progress,
        )
        return State(**vars(found), product=product, feeds=feeds)

    def ends(self, state: State) -> tuple[Array, Array]:
        """The node at each pipe's inlet, and that at its outlet."""
        return self.subnet.rings.ends(state.midway)

    def _single_pipes(self, product: Any, pipes: Any = slice(None)) -> SinglePipes:
        conditions, length = self.conditions, self.subnet.pipes.length[pipes]
        bore = conditions.catalogue.of("bore")[product]
        fitting_bores = self.placed.equivalent_bores[pipes]
        return SinglePipes(
            bore=bore,
            roughness=conditions.catalogue.of("roughness")[product],
            length=friction_length(length, fitting_bores, bore, conditions.settings.flow),
            condensing=lambda p: length * conditions.condensing(p, product),
        )

    def along_pipes(self, state: State) -> Array:
        """The pressure at each point of the paths."""
        paths, fluid = self.subnet.pipes.paths, self.conditions.fluid
        scale, at_points = self.scales_along(state.mean_pressure)
        entering = (fluid.potential(state.pressure) * scale)[self.subnet.tree.up][paths.pipe]
        potential = (
            entering - state.fall[paths.pipe] * self.terrain.integrated(at_points)
        ) / at_points
        least = fluid.potential(self.conditions.empty_at(paths.z - self.subnet.node_z[0]))
        return fluid.at_potential(np.maximum(potential, least))

    def flux(self, state: State) -> Array:
        """At each outlet."""
        bore = self.conditions.catalogue.of("bore")[state.product]
        return mass_flux(state.arriving, bore)
