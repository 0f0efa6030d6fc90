"""A network with rings, and its supply or return on the way to a steady state.

A positive flow runs down the tree in the supply, and up in the return.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.rings import Rings
from ..base.units import GRAVITY
from ..physics import friction, water
from .mixing import STILL, Mixing
from .ring_flows import Linearised, RingSystem
from .temperatures import decay

SUPPLY, RETURN = 1, -1
_LIQUID_J_KG = (-1e5, 9e5)  # keeps a state on its way within the fits for water
_ROUNDING = 1e-11  # of the sum of all flows
_CREEPING = 1e-5  # of a node's mean draw
_USUAL_DROP_PA = 2.5e4  # what a ring's imbalance is taken as a share of
_MOST_INERTIA = 100.0


def temperature(enthalpy: Array) -> Array:
    return water.temperature(np.clip(enthalpy, *_LIQUID_J_KG))


@dataclass(frozen=True)
class Bores:
    """The supply or the return pipes."""

    bore: Array
    share: Array  # of the flow, where a second pipe helps
    roughness: Array
    length: Array  # with the fittings


@dataclass(frozen=True)
class Mesh:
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


@dataclass(frozen=True)
class Side:
    """The supply or the return in a steady state. Arrays are by pipe."""

    flow: Array
    mean_c: Array
    friction: Array  # Pa, with the flow's sign
    slope: Array  # of the friction, in Pa for each kg/s
    pressure: Array  # by node, less that at the root
    unsteady: Array  # Pa by which the water's weight is not that of its steady temperature


class Line:
    """The supply or the return. Each round is `route`, `cool`, `rub` and `correct`.

    Without `has_weight` warm water does not rise: all of it counts as equally heavy.
    """

    def __init__(
        self, mesh: Mesh, sign: int, mean_c: Array, closing_flow: Array | None, has_weight: bool
    ) -> None:
        self._mesh, self._rings, self._sign, self._has_weight = mesh, mesh.rings, sign, has_weight
        self._bores = mesh.supply if sign == SUPPLY else mesh.back
        self._linear: Linearised | None = None
        self._warming, self._last_step, self._inertia = np.zeros((3, len(mean_c)))
        self.closing_flow, self.mean_c, self.mean = closing_flow, mean_c, water.enthalpy(mean_c)
        self._steady_c = mean_c
        self.agility = 1.0  # the share of its way to the steady temperature that a pipe goes
        self.unrest = np.zeros(len(mean_c))  # the last correction, as a share of each flow

    def route(self, drawn: Array) -> None:
        """`drawn` is by node, and negative where a plant feeds."""
        rings, total = self._rings, abs(drawn).sum()
        along_tree = rings.tree.sum_below(drawn)
        if self.closing_flow is None:  # as if the water ran equally fast everywhere
            slope = self._bores.length / self._bores.bore**3
            linear = self._mesh.system.linearised(slope)
            self.closing_flow = linear.correction(rings.mismatch(slope * along_tree))
        flow = along_tree + rings.circulating(self.closing_flow)
        self.flow = np.where(abs(flow) > _ROUNDING * total, flow, 0.0)
        self._usual = total / len(drawn) + STILL

    def cool(
        self, leak: Array, goal: Array, exchanged: Any, fed: Array, brought: Array, idle: float
    ) -> None:
        """Each pipe loses `leak`, in kg/s, times its enthalpy above `goal`.

        By node, `fed` kg/s bring `brought` W. A node that nothing reaches has the enthalpy `idle`.
        """
        (source, target), flow = self._rings.ends(self._sign * self.flow), abs(self.flow)
        kept, mean = decay(leak / np.maximum(flow, STILL))
        before, after = (exchanged, 0) if self._sign == SUPPLY else (0, exchanged)
        gained = flow * ((1 - kept) * goal - kept * before + after)
        brought = brought + STILL * idle + np.bincount(target, gained, len(fed))
        mixed = Mixing(source, target, flow, fed, kept).downstream(brought)
        self.enthalpy = mixed[self._rings.same]
        excess = self.enthalpy[source] - before - goal
        self.loss = flow * excess * (1 - kept)
        # Water that all but stands is as cold as its surroundings, however well it is insulated.
        moving = flow / (flow + _CREEPING * self._usual * self._rings.on_ring + STILL)
        self.mean = goal + excess * mean * (flow > 0)
        self._steady_c = temperature(goal + excess * mean * moving)
        self.mean_c = self.mean_c + self.agility * (self._steady_c - self.mean_c)
        self._warming = excess * moving * (mean * (2 - moving) - kept) / np.maximum(flow, STILL)

    def rub(self) -> None:
        bores = self._bores
        gradient, slope = friction.gradient_and_slope(
            self.flow * bores.share, bores.bore, bores.roughness, self.mean_c, self._mesh.friction,
            self._rings.on_ring,
        )  # fmt: skip
        self._friction, self._slope = gradient * bores.length, slope * bores.length * bores.share
        density = water.density(self.mean_c)
        if not self._has_weight and len(density):
            density = np.average(density, weights=abs(self.flow) + STILL)
        self._drop = self._friction + self._sign * density * GRAVITY * self._mesh.rise

    def correct(self) -> float:
        """One step towards balanced rings. Gives the greatest change or imbalance, as a share."""
        if self.closing_flow is None or not len(self.closing_flow):
            return 0.0
        slope = (self._slope + self._resistance_of_warmth()) * (1 + self._inertia)
        if self._linear is None or not self._linear.suits(slope):
            self._linear = self._mesh.system.linearised(slope)
        mismatch = self._rings.mismatch(self._drop)
        change = self._linear.correction(mismatch)
        self.closing_flow = self.closing_flow + change
        step = self._rings.circulating(change)
        self.unrest = abs(step) * (1 + self._inertia) / (abs(self.flow) + self._usual)
        # A pipe whose flow swings to and fro is held back more, and then let go again.
        swings = (step * self._last_step < 0) & (2 * abs(step) > abs(self._last_step))
        inertia = np.where(swings, 2 * self._inertia + 0.5, 0.8 * self._inertia)
        self._inertia = np.minimum(inertia, 1 + _MOST_INERTIA * self.agility**2)
        self._last_step = step
        return float(max(self.unrest.max(), abs(mismatch).max() / _USUAL_DROP_PA))

    def _resistance_of_warmth(self) -> Array | float:
        """Pa for each kg/s: more flow keeps a pipe warmer, and warm water is hard to push down."""
        if not self._has_weight:
            return 0.0
        lighter = water.density(self.mean_c - 0.5) - water.density(self.mean_c + 0.5)
        fall = -self._sign * np.sign(self.flow) * self._mesh.rise
        per_kelvin = GRAVITY * fall * lighter * self.agility
        return np.maximum(per_kelvin * self._warming / water.heat_capacity(50), 0)

    def side(self) -> Side:
        pressure = -self._sign * self._rings.tree.sum_along(self._drop)
        heavier = water.density(self.mean_c) - water.density(self._steady_c)
        unsteady = abs(heavier * GRAVITY * self._mesh.rise) * self._rings.on_ring
        return Side(
            self.flow,
            self.mean_c,
            self._friction,
            self._slope,
            pressure[self._rings.same],
            unsteady,
        )
