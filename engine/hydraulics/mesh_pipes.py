"""A liquid in the supply or the return of a mesh, each pipe at its own temperature."""

from __future__ import annotations

from typing import Protocol

import numpy as np

from ..base.arrays import Array
from ..base.units import GRAVITY
from . import relaxation
from .mesh import Mesh, Side
from .mixing import STILL, Mixing
from .pipework import Pipes
from .ring_closure import Resistance, usual_flow
from .temperatures import Heat

# Of a node's mean draw. Far below it, water on a ring is as cold as its surroundings, however
# well it is insulated; else its weight would jump between no flow and the least.
_CREEPING = 1e-5
_USUAL_C = 50  # for a heat capacity that only goes into a slope, and so not into the result


class Source(Protocol):
    def inflow(self) -> tuple[Array, Array]:
        """By node, the kg/s and the W that it brings."""


class MeshPipes(Pipes):
    """At temperatures that are given: only friction and weight."""

    def __init__(self, mesh: Mesh, side: int, mean_c: Array) -> None:
        self._mesh, self._rings, self._side = mesh, mesh.rings, side
        self._mean_c = self._steady_c = mean_c
        self._friction: tuple[Array, Array] | None = None

    def carry(self, flow: Array, drawn: Array) -> bool:
        self._flow, self._friction = flow, None
        return True

    def resistance(self) -> Resistance:
        friction, slope = self._friction_and_slope()
        return Resistance(friction + self._weight(), slope)

    def state(self) -> Side:
        friction = self._friction_and_slope()[0]
        pressure = -self._side * self._rings.tree.sum_along(friction + self._weight())
        density = self._mesh.liquid.density
        heavier = density(self._mean_c) - density(self._steady_c)
        return Side(
            flow=self._flow,
            mean_c=self._mean_c,
            friction=friction,
            pressure=pressure[self._rings.same],
            unsteady=abs(heavier * GRAVITY * self._mesh.rise) * self._rings.on_ring,
        )

    def _friction_and_slope(self) -> tuple[Array, Array]:
        if self._friction is None:
            self._friction = self._mesh.friction_and_slope(
                self._side, self._flow, self._mean_c, smooth=self._rings.on_ring
            )
        return self._friction

    def _weight(self) -> Array:
        """Pa that it takes to lift the liquid through each pipe."""
        return self._side * self._density() * GRAVITY * self._mesh.rise

    def _density(self) -> Array:
        density: Array = self._mesh.liquid.density(self._mean_c)
        return density


class HeatedPipes(MeshPipes):
    """At the temperatures that their flows give them. Warm water rises in a ring on a slope."""

    def __init__(self, mesh: Mesh, side: int, mean_c: Array, heat: Heat, source: Source) -> None:
        super().__init__(mesh, side, mean_c)
        self._heat, self._source = heat, source
        self._unreached = float(np.min(heat.around))  # the enthalpy of a node without any flow

    def start_round(self, number: int) -> None:
        self.relaxation = relaxation.of_pipe_temperatures(number, len(self._mesh.node_z))

    def carry(self, flow: Array, drawn: Array) -> bool:
        super().carry(flow, drawn)
        is_settled = self._heat.carry(self._side, abs(flow), self._mix)
        passage, creeping = self._heat.passage[self._side], _CREEPING * usual_flow(drawn)
        self._moving = passage.flow / (passage.flow + creeping * self._rings.on_ring + STILL)
        steady = passage.goal + passage.excess * passage.mean_kept * self._moving
        self._steady_c = self._mesh.liquid.bounded_temperature(steady)
        self._mean_c = self._mean_c + self.relaxation * (self._steady_c - self._mean_c)
        return is_settled

    def resistance(self) -> Resistance:
        plain = super().resistance()
        return Resistance(plain.drop, plain.slope + self._slope_of_buoyancy())

    def _mix(self, kept: Array, gained: Array) -> tuple[Array, Array]:
        (inlet, outlet), flow = self._rings.ends(self._side * self._flow), abs(self._flow)
        fed, brought = self._source.inflow()
        brought = brought + STILL * self._unreached + np.bincount(outlet, flow * gained, len(fed))
        at_nodes = Mixing(inlet, outlet, flow, fed, kept).downstream(brought)[self._rings.same]
        return at_nodes, at_nodes[inlet]

    def _slope_of_buoyancy(self) -> Array | float:
        """Pa for each kg/s: more flow keeps a pipe warmer, and warm water is hard to push down."""
        liquid, passage, moving = self._mesh.liquid, self._heat.passage[self._side], self._moving
        # The derivative of `steady` in `carry`, in J/kg for each kg/s
        warming = passage.excess * moving * (passage.mean_kept * (2 - moving) - passage.kept)
        warming = warming / np.maximum(passage.flow, STILL)
        lighter = liquid.density(self._mean_c - 0.5) - liquid.density(self._mean_c + 0.5)
        descent = -self._side * np.sign(self._flow) * self._mesh.rise
        per_kelvin = GRAVITY * descent * lighter * self.relaxation
        return np.maximum(per_kelvin * warming / liquid.heat_capacity(_USUAL_C), 0)


class EquallyHeavyPipes(HeatedPipes):
    """Warm water does not rise in these, so they settle in far fewer rounds."""

    def _density(self) -> Array:
        density = super()._density()
        if not len(density):
            return density
        return np.asarray(np.average(density, weights=abs(self._flow) + STILL))

    def _slope_of_buoyancy(self) -> float:
        return 0.0
