"""A circuit with rings or several plants, and its steady state.

A positive flow runs down the tree in the supply, and up in the return.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from ..base.arrays import Array
from ..base.rings import Rings
from ..physics import friction
from ..physics.liquid import Liquid
from .ring_flows import RingSystem
from .temperatures import SUPPLY, Temperatures


@dataclass(frozen=True)
class Bores:
    """The supply or the return pipes."""

    bore: Array
    share: Array  # of the flow, where a second pipe helps
    roughness: Array
    length: Array  # with the fittings

    @property
    def narrowness(self) -> Array:
        return self.length / self.bore**3


@dataclass(frozen=True)
class Mesh:
    liquid: Liquid
    system: RingSystem
    node_z: Array
    supply: Bores
    back: Bores
    friction: str

    @property
    def rings(self) -> Rings:
        return self.system.rings

    @cached_property
    def rise(self) -> Array:
        return self.node_z[1:] - self.node_z[self.rings.tree.up]

    def bores(self, side: int) -> Bores:
        return self.supply if side == SUPPLY else self.back

    def friction_and_slope(
        self, side: int, flow: Array, celsius: Array, smooth: Array
    ) -> tuple[Array, Array]:
        """By pipe: Pa with the flow's sign, and by how much that rises for each kg/s."""
        bores = self.bores(side)
        gradient, slope = friction.gradient_and_slope(
            flow * bores.share,
            bores.bore,
            bores.roughness,
            density=self.liquid.density(celsius),
            viscosity=self.liquid.viscosity(celsius),
            model=self.friction,
            smooth=smooth,
        )
        return gradient * bores.length, slope * bores.length * bores.share


@dataclass(frozen=True)
class Side:
    """The supply or the return in a steady state. Arrays are by pipe."""

    flow: Array
    mean_c: Array
    friction: Array  # Pa, with the flow's sign
    pressure: Array  # by node, less that at the root
    unsteady: Array  # Pa by which the water's weight is not that of its steady temperature


@dataclass(frozen=True)
class MeshState(Temperatures):
    supply: Side
    back: Side
    plant_flow: Array
    plant_supply_c: Array
    plant_heat: Array

    def as_cooling(self) -> Temperatures:
        return Temperatures.as_cooling(replace(self, plant_heat=-self.plant_heat))
