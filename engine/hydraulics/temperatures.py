"""Temperatures along supply and return in a steady state that conserves mass and energy."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Protocol

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..base.tree import Tree
from ..physics import water
from ..physics.heat_loss import UValues

_MOST_ROUNDS = 40
_MOST_ADJUSTMENTS = 200  # of the flows, in each round
_SETTLED_J_KG = 5.0  # about a thousandth of a kelvin


@dataclass(frozen=True)
class Trenches:
    tree: Tree
    length: Array
    u: UValues
    around_c: Any  # of the ground or the air: a number, or by pipe
    exchanged: Any = 0.0  # J/kg that the supply loses and the return gains where a pipe begins

    def enthalpy_scale(self, supply_c: float, is_cooling: bool = False) -> tuple[Any, Any]:
        """That of the surroundings, and its rise for each K: taken as linear up to the supply."""
        around, span = water.enthalpy(self.around_c), np.maximum(supply_c - self.around_c, 1e-3)
        if is_cooling:
            span = np.where(supply_c < self.around_c - 1e-3, supply_c - self.around_c, span)
        return around, (water.enthalpy(self.around_c + span) - around) / span


class Consumers(Protocol):
    """Arrays are by consumer; enthalpies are J/kg."""

    @property
    def node(self) -> Array: ...

    def leaving(self, arriving: Array, flow: Array) -> Array:
        """The enthalpy of the water that each gives back."""

    def adjusted(self, arriving: Array, flow: Array) -> Array | None:
        """Flows that suit the water better, or None once they do."""


@dataclass(frozen=True)
class Temperatures:
    supply_c: Array  # by node
    return_c: Array  # mixed from all that meets at the node
    consumer_return_c: Array
    consumer_flow: Array
    supply_loss: Array  # W, by pipe
    return_loss: Array
    supply_excess: Array  # K above the surroundings, on average along each pipe
    return_excess: Array
    produced: float

    def as_cooling(self) -> Temperatures:
        """With the heat gained as the loss, and the heat taken out as what is produced."""
        return replace(
            self,
            supply_loss=-self.supply_loss,
            return_loss=-self.return_loss,
            supply_excess=-self.supply_excess,
            return_excess=-self.return_excess,
            produced=-self.produced,
        )


def solve_temperatures(
    trenches: Trenches,
    consumers: Consumers,
    drawn: Array,
    plant_c: tuple[float, float],
    progress: Progress,
) -> Temperatures:
    """`drawn` is each consumer's first flow, and `plant_c` the supply and a first return."""
    tree, u, node = trenches.tree, trenches.u, consumers.node
    hot, cold = map(water.enthalpy, plant_c)
    around, per_kelvin = trenches.enthalpy_scale(plant_c[0], plant_c[0] < plant_c[1])
    coupling = u.u12 / np.maximum(u.u11, 1e-12)

    mean_return = np.full(len(tree), cold)
    for _ in progress.each(range(_MOST_ROUNDS), every=1):
        # Each pipe tends to the enthalpy around it, raised by the warmth of its neighbour.
        goal = around + coupling * (mean_return - around)
        for adjustments in progress.each(range(_MOST_ADJUSTMENTS + 1), every=8):
            flow = np.maximum(tree.sum_below(np.bincount(node, drawn, len(tree) + 1)), 1e-12)
            kept, mean = decay(u.u11 * trenches.length / (flow * per_kelvin))
            supply = tree.carried_down(hot, kept, goal * (1 - kept) - kept * trenches.exchanged)
            better = consumers.adjusted(supply[node], drawn)
            if better is None or adjustments == _MOST_ADJUSTMENTS:
                break
            drawn = better
        entering = supply[tree.up] - trenches.exchanged
        mean_supply = goal + (entering - goal) * mean
        leaving = consumers.leaving(supply[node], drawn)

        goal = around + u.u12 / np.maximum(u.u22, 1e-12) * (mean_supply - around)
        kept, mean = decay(u.u22 * trenches.length / (flow * per_kelvin))
        added = np.bincount(node, drawn * leaving, len(tree) + 1)
        gained = flow * goal * (1 - kept) + flow * trenches.exchanged
        added += np.bincount(tree.up, gained, len(tree) + 1)
        back = tree.carried_up(added, kept) / np.append(drawn.sum(), flow)
        earlier, mean_return = mean_return, goal + (back[1:] - goal) * mean
        if (coupling * abs(mean_return - earlier)).max(initial=0) < _SETTLED_J_KG:
            break
    return Temperatures(
        water.temperature(supply),
        water.temperature(back),
        water.temperature(leaving),
        drawn,
        flow * (entering - supply[1:]),
        flow * (back[1:] - goal) * (1 - kept),
        (mean_supply - around) / per_kelvin,
        (mean_return - around) / per_kelvin,
        float(drawn.sum() * (hot - back[0])),
    )


def decay(exponent: Array) -> tuple[Array, Array]:
    """The share of an excess that is left at a pipe's end, and on average along it."""
    exponent = np.maximum(exponent, 1e-15)
    lost = -np.expm1(-exponent)
    return 1 - lost, lost / exponent
