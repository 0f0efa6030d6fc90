"""A gas or a vapour in single pipes on slopes, with the pressure set at the root.

It is worked out in the fluid's potential, which physics/compressible.py explains.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ..base.arrays import Array
from ..base.progress import SILENT, Progress
from ..base.rings import Rings
from ..base.units import GRAVITY
from ..physics.compressible import Fluid
from .mixing import STILL
from .pipework import FixedDraws, Pipes, Pipework
from .ring_closure import Resistance, RingClosure
from .ring_flows import RingSystem
from .solver import solve

# Shares of any pressure and of any flow. A few mbar matter in an absolute pressure of 1,000.
_PRESSURE_TOLERANCE, _RING_TOLERANCE = 1e-9, 1e-7
_MOST_TREE_ROUNDS = 40  # an ideal gas needs two; steam more, as it condenses by its pressure
_MOST_MESH_ROUNDS = 500  # damped steps may be slow, and a mesh that does not settle is refused


@dataclass(frozen=True)
class Terrain:
    """The pipes' heights. Pipe i has the points start[i] to start[i + 1] - 1."""

    rings: Rings
    rise: Array  # by node, above the root
    start: Array
    pipe: Array  # by point
    share: Array  # how far along its pipe
    climbed: Array  # since its pipe began

    def scales(self, fluid: Fluid, mean_pressure: Array) -> tuple[Array, Array]:
        """What makes the potential one that the height does not change: by node, and by point."""
        tree = self.rings.tree
        per_metre = GRAVITY * fluid.density(mean_pressure) ** 2 / fluid.potential(mean_pressure)
        at_nodes = tree.sum_along(per_metre * (self.rise[1:] - self.rise[tree.up]))
        at_points = at_nodes[tree.up][self.pipe] + per_metre[self.pipe] * self.climbed
        return np.exp(at_nodes), np.exp(at_points)

    def integrated(self, at_points: Array) -> Array:
        """By point, the integral over its pipe so far, for a pipe of length 1."""
        step = np.diff(self.share, prepend=0) * (at_points + np.roll(at_points, 1)) / 2
        step[self.start[:-1]] = 0
        walked = np.cumsum(step)
        return walked - walked[self.start[:-1]][self.pipe]


@dataclass(frozen=True)
class SinglePipes:
    bore: Array
    roughness: Array
    length: Array  # with the fittings
    condensing: Callable[[Array], Any]  # kg/s in each, from its mean pressure


@dataclass(frozen=True)
class Pressures:
    """By pipe, but `pressure`, `is_spent` and `scale` are by node. Positive is down the tree."""

    pressure: Array  # never below that at which nothing comes out
    is_spent: Array  # the pressure would have to be lower still
    delivered: Array  # kg/s at the far end
    condensed: Array  # kg/s
    mean_pressure: Array
    scale: Array  # makes the potential one that the height does not change
    weight: Array  # the mean of that along each pipe
    fall: Array  # of the potential by friction, with the flow's sign
    fall_per_metre: Array  # of straight pipe
    unsettled_pipe: int | None  # the worst, if the rings did not close


class CompressiblePipes(Pipes):
    """What condenses, the viscosity and the weight follow the pressures of the round before.

    They are a terminal too, which draws what condenses.
    """

    def __init__(
        self, fluid: Fluid, terrain: Terrain, pipes: SinglePipes, first: Array, empty: Array
    ) -> None:
        """`first` and `empty` are pressures by node. The root keeps its first one."""
        self._fluid, self._terrain, self._pipes, self._rings = fluid, terrain, pipes, terrain.rings
        self._pressure, self._least = first, fluid.potential(empty)
        self._at_root, self._root_density = fluid.potential(first[0]), fluid.density(first[0])
        self._on_rings = np.flatnonzero(self._rings.on_ring)

    def start_round(self, number: int) -> None:
        self._mean = (self._pressure[self._rings.tree.up] + self._pressure[1:]) / 2
        self._condensed = self._pipes.condensing(self._mean)
        self.drawn = np.append(0.0, self._condensed)

    def carry(self, flow: Array, drawn: Array) -> bool:
        fluid, terrain = self._fluid, self._terrain
        self._delivered = flow - self._condensed
        self._per_metre = self._friction(flow - self._condensed / 2)
        self._fall = self._per_metre * self._pipes.length
        self._scale, at_points = terrain.scales(fluid, self._mean)
        self._weight = terrain.integrated(at_points)[terrain.start[1:] - 1]
        self._scaled = self._at_root - self._rings.tree.sum_along(self._fall * self._weight)
        self._potential = (self._scaled / self._scale)[self._rings.same]
        earlier = self._pressure
        self._pressure = fluid.at_potential(np.maximum(self._potential, self._least))
        return bool((abs(self._pressure / earlier - 1) < _PRESSURE_TOLERANCE).all())

    def resistance(self) -> Resistance:
        """The scaled potential, over the density at the root to make it Pa."""
        drop, slope = self._fall * self._weight, np.zeros(len(self._fall))
        slope[self._on_rings] = self._ring_slope * self._weight[self._on_rings]
        # Unless the gas is ideal, the two ways round a ring end with scales that differ a little.
        closure = self._rings.closure_nodes
        joined = self._rings.same[closure]
        drop[closure - 1] += self._scaled[joined] * (self._scale[closure] / self._scale[joined] - 1)
        return Resistance(drop / self._root_density, slope / self._root_density)

    def state(self, unsettled_pipe: int | None) -> Pressures:
        return Pressures(
            pressure=self._pressure,
            is_spent=self._potential < self._least,
            delivered=self._delivered,
            condensed=self._condensed,
            mean_pressure=self._mean,
            scale=self._scale,
            weight=self._weight,
            fall=self._fall,
            fall_per_metre=self._per_metre,
            unsettled_pipe=unsettled_pipe,
        )

    def _friction(self, flow: Array) -> Array:
        pipes, ring = self._pipes, self._on_rings
        per_metre = np.sign(flow) * self._fluid.fall_per_metre(
            np.maximum(abs(flow), STILL), pipes.bore, pipes.roughness, self._mean
        )
        if len(ring):
            per_metre[ring], slope = self._fluid.smooth_fall_and_slope(
                flow[ring], pipes.bore[ring], pipes.roughness[ring], self._mean[ring]
            )
            self._ring_slope = slope * pipes.length[ring]
        return np.asarray(per_metre)


def solve_compressible(
    fluid: Fluid,
    terrain: Terrain,
    pipes: SinglePipes,
    *,
    drawn: Array,
    first: Array,
    empty: Array,
    progress: Progress = SILENT,
) -> Pressures:
    """By node: the kg/s `drawn`, a `first` pressure, and that at which nothing comes out."""
    rings, closure, most_rounds = terrain.rings, None, _MOST_TREE_ROUNDS
    if len(rings.closure_nodes):
        closure = RingClosure(RingSystem(rings), pipes.length / pipes.bore**3, _RING_TOLERANCE)
        most_rounds = _MOST_MESH_ROUNDS
    carrying = CompressiblePipes(fluid, terrain, pipes, first, empty)
    pipework = Pipework(rings.tree, carrying, [FixedDraws(drawn), carrying], closure)
    is_settled = solve([pipework], most_rounds, progress)
    return carrying.state(None if is_settled or not closure else int(closure.residual.argmax()))
