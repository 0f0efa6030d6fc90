"""The heat that a liquid carries along a supply and a return which share their trenches.

It is counted as enthalpy, in J/kg, so that mixing conserves energy exactly.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ..base.arrays import Array
from ..base.tree import Tree
from ..physics.heat_loss import UValues
from ..physics.liquid import Liquid
from .mixing import STILL

SUPPLY, RETURN = 1, -1  # a positive flow runs down the tree in the supply, and up in the return
_LEAST_SPAN_K = 1e-3  # these three only keep a division from being by zero
_LEAST_U = 1e-12
_LEAST_EXPONENT = 1e-15

Mix = Callable[[Array, Array], tuple[Array, Array]]
"""From the share of its enthalpy that each pipe keeps and the J/kg that it gains, to the enthalpy
at each node and at each pipe's inlet."""


@dataclass(frozen=True)
class Trenches:
    tree: Tree
    length: Array
    u: UValues
    around_c: Any  # of the ground or the air: a number, or by pipe
    exchanged: Any = 0.0  # J/kg that the supply loses and the return gains in a pipe's exchanger


@dataclass(frozen=True)
class Temperatures:
    supply_c: Array  # by node
    return_c: Array  # mixed from all that meets at the node
    consumer_return_c: Array
    consumer_flow: Array
    consumer_heat: Array  # W that each really takes, which may be less than it wants
    supply_loss: Array  # W, by pipe
    return_loss: Array
    supply_excess: Array  # K above the surroundings, on average along each pipe
    return_excess: Array
    produced: float

    def as_cooling(self) -> Temperatures:
        """With the heat gained as the loss, and the heat taken out as what is produced."""
        return replace(
            self,
            consumer_heat=-self.consumer_heat,
            supply_loss=-self.supply_loss,
            return_loss=-self.return_loss,
            supply_excess=-self.supply_excess,
            return_excess=-self.return_excess,
            produced=-self.produced,
        )


@dataclass(frozen=True)
class Passage:
    """By pipe, what became of the liquid in it."""

    flow: Array  # without its sign
    goal: Array  # the enthalpy that it tends to
    excess: Array  # above that, at the inlet
    kept: Array  # the share of the excess that is left at the outlet
    mean_kept: Array  # and on average along the pipe

    @property
    def loss(self) -> Array:
        """W."""
        return self.flow * self.excess * (1 - self.kept)


class Heat:
    """The enthalpies of a circuit on its way to a steady state, which its components share.

    The dicts are by side, SUPPLY or RETURN.
    """

    def __init__(
        self,
        liquid: Liquid,
        trenches: Trenches,
        *,
        plant_c: tuple[float, float],
        first_mean_c: tuple[Any, Any],
        tolerance: float,
    ) -> None:
        """The pairs are supply and return. `tolerance` is J/kg."""
        self.liquid, self._exchanged, self._tolerance = liquid, trenches.exchanged, tolerance
        self.around = liquid.enthalpy(trenches.around_c)
        self._per_kelvin = _mean_heat_capacity(liquid, trenches.around_c, *plant_c)
        own_u = {SUPPLY: trenches.u.u11, RETURN: trenches.u.u22}
        # A pipe loses so many kg/s, times its enthalpy above its goal.
        self._leak = {side: u * trenches.length / self._per_kelvin for side, u in own_u.items()}
        self._coupling = {
            side: trenches.u.u12 / np.maximum(u, _LEAST_U) for side, u in own_u.items()
        }
        self._mean = dict(zip((SUPPLY, RETURN), map(liquid.enthalpy, first_mean_c)))
        self.at_nodes: dict[int, Array] = {}
        self.passage: dict[int, Passage] = {}

    def carry(self, side: int, flow: Array, mix: Mix) -> bool:
        """`flow` has no sign. True unless the other side would have to be carried again."""
        # Each pipe tends to the enthalpy around it, raised by the warmth of its neighbour.
        goal = self.around + self._coupling[side] * (self._mean[-side] - self.around)
        kept, mean_kept = decay(self._leak[side] / np.maximum(flow, STILL))
        gained = (1 - kept) * goal
        if side == SUPPLY:  # an exchanger stands where its pipe begins
            self.at_nodes[side], entering = mix(kept, gained - kept * self._exchanged)
            entering = entering - self._exchanged
        else:
            self.at_nodes[side], entering = mix(kept, gained + self._exchanged)
        excess = entering - goal
        self.passage[side] = Passage(flow, goal, excess, kept, mean_kept)
        earlier, self._mean[side] = self._mean[side], goal + excess * mean_kept * (flow > 0)
        if side == SUPPLY:  # the return comes after it in every round
            return True
        felt_by_supply = self._coupling[SUPPLY] * abs(self._mean[RETURN] - earlier)
        return bool(felt_by_supply.max(initial=0) < self._tolerance)

    def temperatures(
        self,
        to_celsius: Callable[[Array], Array],
        *,
        arriving: Array,
        leaving: Array,
        flow: Array,
        produced: float,
    ) -> Temperatures:
        """The arrays are by consumer."""
        return Temperatures(
            supply_c=to_celsius(self.at_nodes[SUPPLY]),
            return_c=to_celsius(self.at_nodes[RETURN]),
            consumer_return_c=to_celsius(leaving),
            consumer_flow=flow,
            consumer_heat=flow * (arriving - leaving),
            supply_loss=self.passage[SUPPLY].loss,
            return_loss=self.passage[RETURN].loss,
            supply_excess=(self._mean[SUPPLY] - self.around) / self._per_kelvin,
            return_excess=(self._mean[RETURN] - self.around) / self._per_kelvin,
            produced=produced,
        )


def _mean_heat_capacity(liquid: Liquid, around_c: Any, supply_c: float, return_c: float) -> Any:
    """Between the surroundings and the supply. Over that span the enthalpy is taken as linear."""
    span = np.maximum(supply_c - around_c, _LEAST_SPAN_K)
    if supply_c < return_c:  # a supply that is meant to be colder than its surroundings
        span = np.where(supply_c < around_c - _LEAST_SPAN_K, supply_c - around_c, span)
    return (liquid.enthalpy(around_c + span) - liquid.enthalpy(around_c)) / span


def decay(exponent: Array) -> tuple[Array, Array]:
    """The share of an excess that is left at a pipe's end, and on average along it."""
    exponent = np.maximum(exponent, _LEAST_EXPONENT)
    lost = -np.expm1(-exponent)
    return 1 - lost, lost / exponent
