"""Which buildings to connect, and by which ways: a prize-collecting Steiner problem on arrays."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import depth_first_order

from ..base.arrays import Array
from ..base.tree import Tree
from .graph import ROOT, Graph
from .prices import Prices


@dataclass(frozen=True)
class Plants:
    """Each plant that feeds anyone costs `fixed`, and `per_watt` for what they take together."""

    peak: Array  # W, by building
    adds: Array  # the share of its peak that a plant's greatest load adds, its second, and so on
    fixed: float = 0.0
    per_watt: float = 0.0
    most: Array | None = None  # W that may be taken together, by edge

    def together(self, members: Array) -> float:
        peaks = np.sort(self.peak[members])[::-1]
        return float(peaks @ self.adds[: len(peaks)])

    def added(self, members: Array, share: float) -> Array:
        """By building, the W that it adds to a `share` of the marked ones."""
        heights = np.concatenate(([0], np.sort(self.peak[members]), [self.peak.max() + 1]))
        taller = (np.arange(len(heights) - 2, -1, -1) * share).astype(int)

        def among(others: Array) -> Array:
            steps = np.diff(heights) * self.adds[others.clip(0, len(self.adds) - 1)]
            return np.interp(self.peak, heights, np.append(0, np.cumsum(steps)))

        return np.where(members, among(taller - 1), among(taller))


@dataclass(frozen=True)
class Problem:
    """A building earns `prize + tariff * sales`. The price of a metre is concave in the load."""

    graph: Graph
    prices: Prices
    plants: Plants
    prize: Array  # by building, like the rest
    sales: Array
    allowed: Array
    mandatory: Array

    def earned(self, tariff: float) -> Array:
        return self.prize + tariff * self.sales

    @cached_property
    def services(self) -> Array:
        """The edges to the buildings that are allowed."""
        edges = np.flatnonzero(self.graph.is_service)
        return edges[self.allowed[self.building_at(edges)]]

    def building_at(self, services: Array) -> Array:
        return self.graph.b[services] - self.graph.first_building

    @cached_property
    def least_service(self) -> Array:
        """By building, the cost of its cheapest last edge."""
        least, building = np.full(len(self.prize), np.inf), self.building_at(self.services)
        np.minimum.at(least, building, self.prices.cost(self.services, self.graph.load[building]))
        return least

    def tangents(self, edges: Array, load: Array) -> tuple[Array, Array]:
        """The cost of each edge near a load: a fixed part, and a part for each W."""
        prices, load = self.prices, np.maximum(load, 1)
        cost, slopes = prices.cost(edges, load), np.diff(prices.per_metre) / np.diff(prices.loads)
        piece = (np.searchsorted(prices.loads, load) - 1).clip(0, len(slopes) - 1)
        per_watt = cost * slopes[piece] / np.interp(load, prices.loads, prices.per_metre)
        return cost - per_watt * load, per_watt


@dataclass(frozen=True)
class Span:
    """A tree that reaches every allowed building. Its first pipes from the root are the plants."""

    problem: Problem
    tree: Tree
    node: Array  # of the graph, at the end of each pipe
    edge: Array  # by pipe
    place: Array  # by building: its node in the tree, or 0

    @classmethod
    def of(cls, problem: Problem, parent: Array, edge: Array, services: Array) -> Span:
        """`parent` and `edge` span the streets; `services` has one edge for each building."""
        graph, parent, edge = problem.graph, parent.astype(np.int32), edge.copy()
        parent[graph.b[services]], edge[graph.b[services]] = graph.a[services], services
        below = np.flatnonzero(parent >= 0).astype(np.int32)
        links = csr_matrix((np.ones(len(below)), (parent[below], below)), (graph.nodes,) * 2)
        order = depth_first_order(links, ROOT, return_predecessors=False)
        place = np.zeros(graph.nodes, int)
        place[order] = np.arange(len(order))
        node = order[1:]
        tree = Tree(place[parent[node]])
        return cls(problem, tree, node, edge[node], place[graph.first_building :])

    def links(self, pipes: Array) -> tuple[Array, Array]:
        """By node of the graph: its parent and the edge to it, along the marked pipes."""
        parent, edge = np.full((2, self.problem.graph.nodes), -1)
        parent[self.node[pipes]] = np.append(ROOT, self.node)[self.tree.up[pipes]]
        edge[self.node[pipes]] = self.edge[pipes]
        return parent, edge

    def loads(self, chosen: Array) -> Array:
        at_nodes = np.bincount(self.place, self.problem.graph.load * chosen, len(self.tree) + 1)
        return self.tree.sum_below(at_nodes)

    @cached_property
    def plant_pipes(self) -> Array:
        return np.flatnonzero(self.tree.up == 0)

    @cached_property
    def plant(self) -> Array:
        """By building, an index into `plant_pipes`."""
        return np.searchsorted(self.plant_pipes, self.place) - 1

    def choosing(self, chosen: Array) -> Choice:
        problem, plants, load = self.problem, self.problem.plants, self.loads(chosen)
        together = np.zeros(len(self.plant_pipes))
        for plant in np.flatnonzero(load[self.plant_pipes]).tolist():
            together[plant] = plants.together(chosen & (self.plant == plant))
        cost = problem.prices.cost(self.edge, load).sum()
        cost += plants.fixed * np.count_nonzero(together) + plants.per_watt * together.sum()
        most = np.inf if plants.most is None else plants.most[self.edge[self.plant_pipes]]
        return Choice(
            span=self,
            chosen=chosen,
            load=load,
            together=together,
            lacking=np.maximum(together - most, 0),
            unsold=float(problem.prize[chosen].sum() - cost),
            sales=float(problem.sales[chosen].sum()),
        )


@dataclass(frozen=True, eq=False)
class Choice:
    """Some buildings on a span. Its value is a straight line in the tariff."""

    span: Span
    chosen: Array  # by building
    load: Array  # by pipe
    together: Array  # W, by plant of the span
    lacking: Array  # likewise
    unsold: float  # the value at a tariff of 0
    sales: float

    def value(self, tariff: float) -> float:
        return self.unsold + tariff * self.sales

    def rank(self, tariff: float) -> tuple[bool, float, float]:
        """Any network is better than none, and one that the plants can feed than any other."""
        return bool(self.chosen.any()), -float(self.lacking.sum()), self.value(tariff)

    @property
    def break_even(self) -> float:
        return -self.unsold / self.sales if self.sales else np.inf

    @cached_property
    def edges(self) -> Array:
        return np.sort(self.span.edge[self.load > 0])
