"""What an edge costs with a load on it: the estimate that steers the search."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..physics.diversity import diversity
from .costing.costing import Costing
from .graph import SHORTEST, Graph

_EXISTING_SHARE = 1e-3  # of its length, so that the shorter of two existing ways wins
# At which the price of a metre is worked out; more follow the steps of the sizes better
_LOADS = 60
_LEAST_EXCESS = 0.1  # of a mean building, so that even the last watt is worth a trench
_SLACK = 1.005  # on limits that are raised since they cannot all be kept


@dataclass(frozen=True)
class Overload:
    """A price on what a plant cannot give. It is convex, so load passes on through full areas."""

    most: Array  # W, by edge
    building: float  # W
    price: float  # for so much

    def cost(self, edges: Array, load: Array) -> Array:
        most = self.most[edges]
        excess = np.maximum(load - most, 0)
        buildings = excess / self.building * (1 + excess / most)
        return self.price * (buildings + _LEAST_EXCESS * (excess > 0))


@dataclass(frozen=True)
class Prices:
    """An edge costs its weight times the price per metre at its load."""

    weight: Array
    loads: Array
    per_metre: Array
    capacity: Array | None  # W that each edge can carry, if there are existing pipes
    length: Array  # the weight of an existing pipe that has to be replaced
    overload: Overload | None = None

    @property
    def by_length(self) -> bool:
        return len(self.loads) == 1

    def cost(self, edges: Array, load: Array) -> Array:
        per_metre = np.interp(load, self.loads, self.per_metre) * (load > 0)
        weight = self.weight[edges]
        if self.capacity is not None:
            weight = np.where(load > self.capacity[edges], self.length[edges], weight)
        if self.overload is None:
            return weight * per_metre
        return weight * per_metre + self.overload.cost(edges, load)

    def limited(self, graph: Graph, most_load: Array | None, connect: Array) -> Prices:
        """`most_load` is by plant. If that is short in all, each gets its share of the rest."""
        if most_load is None:
            return self
        most = np.full(len(graph.a), np.inf)
        short = _SLACK * graph.load[connect].sum() / most_load.sum()
        most[graph.plant_edges] = most_load * (short if short > _SLACK else 1)
        all_streets = float(np.maximum(self.weight, self.length).sum() * self.per_metre[-1])
        return replace(self, overload=Overload(most, float(graph.load.mean()), all_streets))


def length_prices(graph: Graph, capacity: Array | None) -> Prices:
    weight = np.maximum(graph.length * np.maximum(graph.factor, _EXISTING_SHARE), SHORTEST)
    return Prices(weight, np.ones(1), np.ones(1), capacity, graph.length)


def life_cycle_prices(
    graph: Graph, costing: Costing, capacity: Array | None, farthest: float
) -> Prices:
    """Each load's best size, with friction so dear that pressure is left at the `farthest`."""
    settings, catalogue = costing.conditions.settings, costing.conditions.catalogue
    loads = np.geomspace(graph.load.min(), graph.load.sum() + 1, _LOADS)
    together = diversity(loads / graph.load.mean(), settings.flow.diversity)
    total = costing.costs(loads / settings.medium.energy_per_kg(settings) * together, farthest)
    per_metre = np.maximum.accumulate(total.min(axis=1)) + SHORTEST

    laying = (1 + costing.upkeep) * catalogue.cost_per_m[total.argmin(axis=1)] / per_metre
    weight = graph.length * (1 + min(float(laying.mean()), 0.99) * (graph.factor - 1))
    weight = np.maximum(weight, SHORTEST)
    return Prices(weight, loads, per_metre, capacity, graph.length)
