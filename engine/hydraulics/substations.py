"""How the consumers' substations draw water. Arrays are by consumer, and enthalpies are J/kg."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..base.arrays import Array
from . import relaxation
from .solver import Component
from .temperatures import SUPPLY, Heat

LEAST_DROP_J_KG = 1.0  # keeps a flow finite where the supply is no warmer than the return
MOST_ADJUSTMENTS = 200  # on a tree, in a row; then the return has its turn
# The share of all the heat that may be amiss, however loose the tolerance for a single flow is.
# Less takes more rounds; more shows in the heat balance of the year's states.
_OF_ALL = 3e-3
_RETURN_EVERY = 6  # rounds; a mesh's return needs steps of its own, so it cannot wait to the end
# Bypasses that warm each other would trade their flows for ever. So from this round on, a change
# of flow below this share counts as none. On a tree that is after MOST_ADJUSTMENTS.
_DEAD_BAND_FROM, _DEAD_BAND = 120, 0.02


class Consumers(Protocol):
    """The rule by which they draw."""

    @property
    def node(self) -> Array: ...

    def leaving(self, arriving: Array, flow: Array) -> Array:
        """The enthalpy of the water that each gives back."""

    def adjusted(self, arriving: Array, flow: Array) -> Array | None:
        """Flows that suit the water better, or None once they do."""


@dataclass(frozen=True)
class FixedFlow:
    """Each takes a set enthalpy drop out of its water, but not below `coldest`."""

    node: Array
    enthalpy_drop: Array
    coldest: Array

    def leaving(self, arriving: Array, flow: Array) -> Array:
        return np.maximum(arriving - self.enthalpy_drop, np.minimum(arriving, self.coldest))

    def adjusted(self, arriving: Array, flow: Array) -> Array | None:
        return None


@dataclass(frozen=True)
class FixedHeat:
    """Each takes its heat from the water as it arrives, and gives it back at its return.

    A bypass lets as much more water through as keeps the supply at `kept_warm`.
    """

    node: Array
    heat: Array  # W
    plant: Array  # what would arrive if the pipes lost nothing
    back: Array
    kept_warm: Array  # -inf without a bypass
    tolerance: float  # the change of any flow, as a share, at which they count as settled
    set_flow: Array | float = np.nan  # of those whom the head allows no more

    def own_flow(self, arriving: Array) -> Array:
        """Without the bypass."""
        return self.heat / np.maximum(arriving - self.back, LEAST_DROP_J_KG)

    def leaving(self, arriving: Array, flow: Array) -> Array:
        return np.maximum(arriving - self.heat / flow, np.minimum(arriving, self.back))

    def adjusted(self, arriving: Array, flow: Array) -> Array | None:
        """The heat lost on the way hardly depends on the flow, so solving for it is stable."""
        lost = flow * (self.plant - arriving)
        better = np.maximum(
            (self.heat + lost) / (self.plant - self.back), lost / (self.plant - self.kept_warm)
        )
        better = np.where(np.isnan(self.set_flow), better, self.set_flow)
        change = abs(better - flow) / flow
        is_settled = (change <= self.tolerance).all()
        return None if is_settled and change @ self.heat <= _OF_ALL * self.heat.sum() else better


class Substations(Component):
    """They pass the supply on to the return.

    The return hardly matters to their flows, so it is held up while those still change.
    """

    def __init__(self, consumers: Consumers, first_flow: Array, heat: Heat, nodes: int) -> None:
        self._consumers, self._heat, self._nodes = consumers, heat, nodes
        self._next_flow, self._adjustments = first_flow, 0

    def start_round(self, number: int) -> None:
        self._round, self.flow = number, self._next_flow
        self.drawn = np.bincount(self._consumers.node, self.flow, self._nodes)

    def update(self) -> bool:
        self.arriving = self._heat.at_nodes[SUPPLY][self._consumers.node]
        is_settled = self._adjust(self._consumers.adjusted(self.arriving, self.flow))
        if not self.holds_up_the_rest:
            self.leaving = self._consumers.leaving(self.arriving, self.flow)
        return is_settled

    def inflow(self) -> tuple[Array, Array]:
        """By node, the kg/s and the W that enter the return."""
        return self.drawn, np.bincount(self._consumers.node, self.flow * self.leaving, self._nodes)

    @property
    def least_settled(self) -> int:
        """The consumer whose flow would change most, or else that with the least drop."""
        better = self._consumers.adjusted(self.arriving, self.flow)
        if better is None:
            return int(np.argmin(abs(self.arriving - self.leaving)))
        return int(np.argmax(abs(better / self.flow - 1)))

    def _is_in_dead_band(self, better: Array) -> bool:
        return bool(abs(better / self.flow - 1).max() < _DEAD_BAND)

    def _adjust(self, better: Array | None) -> bool:
        if better is None or self._adjustments == MOST_ADJUSTMENTS:
            self._adjustments, self.holds_up_the_rest = 0, False
            return better is None or self._is_in_dead_band(better)
        self._next_flow, self.holds_up_the_rest = better, True
        self._adjustments += 1
        return False


class SubstationsOnMesh(Substations):
    """Their flows shift those of the rings, and so the supply that reaches them."""

    full_steps = 0  # how many they have taken

    def _adjust(self, better: Array | None) -> bool:
        self.holds_up_the_rest = False
        if better is None:
            return True
        if self._round > _DEAD_BAND_FROM and self._is_in_dead_band(better):
            return True
        self._next_flow = self.flow + (better - self.flow) * relaxation.of_terminals(self._round)
        if self._round < relaxation.FULL_STEP_ROUNDS:
            self.full_steps += 1
            self.holds_up_the_rest = (self._round + 1) % _RETURN_EVERY != 0
        return False
