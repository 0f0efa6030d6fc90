"""A sized subnet with its pressures and costs."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.arrays import Array
from ...hydraulics.mixing import Mixing
from ...network.model import Subnet
from ...site.fittings import PlacedFittings
from .flow import Line, State

_TRICKLE = 1e-8  # kg/s; gives a still pipe a share of what only it leads to


@dataclass(frozen=True)
class Sized:
    state: State
    cost: float  # of the pipes, their upkeep and their losses
    bound: float  # infinite if no sizes can keep the limits; NaN if nothing is proved
    meets_limits: bool


@dataclass(frozen=True)
class SizedPipes:
    """Arrays are by pipe."""

    product: Array
    flow: Array  # at the inlet
    velocity: Array  # at the outlet
    gradient: Array  # Pa/m of straight pipe, on average
    supply_drop: Array  # Pa by friction
    laying: Array
    placed: PlacedFittings
    cost: float  # over the life
    bound: float


@dataclass(frozen=True)
class SubnetDesign:
    line: Line
    state: State
    sized: SizedPipes
    investment: Array  # by pipe

    @classmethod
    def of(cls, line: Line, found: Sized) -> SubnetDesign:
        state, pipes, conditions = found.state, line.subnet.pipes, line.conditions
        fluid, catalogue, product = conditions.fluid, conditions.catalogue, state.product
        density, (inlet, outlet) = fluid.density(state.mean_pressure), line.ends(state)
        sized = SizedPipes(
            product=product,
            flow=state.flow,
            velocity=line.flux(state) / fluid.density(state.pressure[outlet]),
            gradient=abs(state.fall_per_metre) / density,
            supply_drop=np.minimum(abs(state.fall) / density, state.pressure[inlet]),
            laying=np.zeros(len(product), int),
            placed=line.placed,
            cost=found.cost,
            bound=found.bound,
        )
        return cls(
            line, state, sized, pipes.length * pipes.cost_factor * catalogue.cost_per_m[product]
        )

    @property
    def subnet(self) -> Subnet:
        return self.line.subnet

    @property
    def life_cycle_cost(self) -> float:
        return self.sized.cost

    @property
    def runs_back(self) -> Array:
        """The pipes whose flow runs up the tree."""
        return self.state.midway < 0

    @property
    def plant_flow(self) -> Array:
        """By plant. Where anything condenses, there is only one."""
        return self.state.feeds + self.state.condensed.sum()

    def gathered(self, at_nodes: Array, kept: Array | None = None) -> Array:
        """For each pipe, the sum over the nodes, each by the share of its flow that passes.

        Each pipe between has `kept` a share of it. A closure node counts for its own pipe.
        """
        subnet, (inlet, outlet) = self.subnet, self.line.ends(self.state)
        kept = np.ones(len(inlet)) if kept is None else kept
        if not subnet.is_meshed:
            return subnet.tree.carried_up(at_nodes, kept)[1:]
        flow = np.maximum(self.state.arriving, _TRICKLE)
        fed = np.bincount(subnet.plant_nodes, self.plant_flow, len(at_nodes))
        mixing = Mixing(inlet, outlet, flow, fed, kept)
        closure, own = subnet.rings.closure_nodes, np.zeros(len(flow))
        own[closure - 1] = at_nodes[closure]
        beyond = mixing.upstream(at_nodes + np.bincount(inlet, own * kept, len(at_nodes)))
        return np.asarray(own + flow * beyond[outlet])

    @cached_property
    def along_pipes(self) -> Array:
        """The pressure at each point of the paths."""
        return self.line.along_pipes(self.state)

    @cached_property
    def without_flow(self) -> Array:
        """Likewise, when nobody draws."""
        line, fluid = self.line, self.line.conditions.fluid
        at_nodes, at_points = line.scales_along(self.state.mean_pressure)
        return fluid.at_potential(line.set_potentials(at_nodes).max() / at_points)

    @property
    def pressure_range(self) -> tuple[Array, Array]:
        """By pipe: the lowest at design flow, and the highest without flow."""
        first = self.subnet.pipes.paths.start[:-1]
        if not len(first):
            return np.empty(0), np.empty(0)
        return np.minimum.reduceat(self.along_pipes, first), np.maximum.reduceat(
            self.without_flow, first
        )
