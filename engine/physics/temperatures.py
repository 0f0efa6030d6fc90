"""Temperatures along supply and return in a steady state that conserves mass and energy."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..base.tree import Tree
from . import water
from .heat_loss import UValues

_MOST_ROUNDS = 40
_SETTLED_J_KG = 5.0  # about a thousandth of a kelvin


@dataclass(frozen=True)
class Temperatures:
    """°C by node, and W."""

    supply_c: Array
    return_c: Array  # mixed from all that meets at the node
    consumer_return_c: Array
    supply_loss: Array  # by pipe
    return_loss: Array
    produced: float


def solve_temperatures(
    tree: Tree,
    length: Array,
    u: UValues,
    drawn: Array,
    plant_c: tuple[float, float],
    ground_c: float,
    room_c: float,
    progress: Progress,
) -> Temperatures:
    """`drawn` is the flow that each node's consumers take.

    They cool it by the difference between the two `plant_c`, but not below room temperature.
    """
    hot, cold, ground = (float(water.enthalpy(t)) for t in (*plant_c, ground_c))
    coldest = min(float(water.enthalpy(room_c)), cold)
    flow = np.maximum(tree.sum_below(drawn), 1e-12)
    # Enthalpy is taken as linear in temperature between the ground and the supply.
    capacity = flow * (hot - ground) / (plant_c[0] - ground_c)
    supply_kept, supply_mean = _decay(u.u11 * length / capacity)
    return_kept, return_mean = _decay(u.u22 * length / capacity)
    up, kept_down, kept_up = tree.up.tolist(), supply_kept.tolist(), return_kept.tolist()

    mean_return = np.full(len(tree), cold)
    for _ in progress.each(range(_MOST_ROUNDS), every=1):
        # Each pipe tends to the ground's enthalpy, raised by the warmth of its neighbour.
        goal = ground + u.u12 / np.maximum(u.u11, 1e-12) * (mean_return - ground)
        down = [hot]
        for parent, kept, gained in zip(up, kept_down, (goal * (1 - supply_kept)).tolist()):
            down.append(down[parent] * kept + gained)
        supply = np.array(down)
        mean_supply = goal + (supply[tree.up] - goal) * supply_mean
        leaving = np.maximum(supply - (hot - cold), np.minimum(supply, coldest))

        goal = ground + u.u12 / np.maximum(u.u22, 1e-12) * (mean_supply - ground)
        carried, gains = (drawn * leaving).tolist(), (flow * goal * (1 - return_kept)).tolist()
        for pipe in range(len(tree) - 1, -1, -1):
            carried[up[pipe]] += carried[pipe + 1] * kept_up[pipe] + gains[pipe]
        back = np.array(carried) / np.append(drawn.sum(), flow)
        earlier, mean_return = mean_return, goal + (back[1:] - goal) * return_mean
        coupling = u.u12 / np.maximum(u.u11, 1e-12)
        if (coupling * abs(mean_return - earlier)).max(initial=0) < _SETTLED_J_KG:
            break
    return Temperatures(
        water.temperature(supply),
        water.temperature(back),
        water.temperature(leaving),
        flow * (supply[tree.up] - supply[1:]),
        flow * (back[1:] - goal) * (1 - return_kept),
        float(drawn.sum() * (hot - back[0])),
    )


def _decay(exponent: Array) -> tuple[Array, Array]:
    """The share of an excess that is left at a pipe's end, and on average along it."""
    exponent = np.maximum(exponent, 1e-15)
    return np.exp(-exponent), -np.expm1(-exponent) / exponent
