"""Improving a route by local search, from several starts where the graph is small."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Array, least_of_each
from ..base.memory import reusable
from ..base.progress import Progress
from .graph import ROOT, Graph, StreetMatrix
from .prices import Prices
from .route_tree import RouteTree, spanning

_MOST_ROUNDS = 12  # bounds the time where each round still saves a little
_MOST_STARTS = 40  # each may end in a better tree, and costs one more search
_EDGES_FOR_STARTS = 4_000  # shared among the starts
_SETTLED = 2e-8  # for each edge of the graph: the saving below which a round is the last

Path = tuple[list[int], list[int]]  # nodes and edges


@reusable
def best_tree(
    graph: Graph, prices: Prices, connect: Array, starts: list[RouteTree], progress: Progress
) -> RouteTree:
    """The best of the given trees, and of trees grown with shaken weights, once improved."""
    random = np.random.default_rng(0)
    shaken = min(_EDGES_FOR_STARTS // len(graph.a), _MOST_STARTS) if prices.by_length else 0
    for start in range(shaken):
        weight = prices.weight * random.lognormal(0, 0.2 + 0.8 * start / shaken, len(graph.a))
        starts = [*starts, spanning(graph, weight, connect)]
    for index, tree in enumerate(starts):
        improve(tree, prices, progress.part(index / len(starts), (index + 1) / len(starts)))
    return min(starts, key=lambda tree: tree.cost(prices))


def improve(tree: RouteTree, prices: Prices, progress: Progress) -> None:
    streets = tree.graph.streets(prices.weight)
    cost = tree.cost(prices)
    for done in range(_MOST_ROUNDS):
        ways = _Ways(tree, prices, streets)
        paths = [*ways.between_branches(), *ways.to_buildings()]
        for nodes, edges in progress.part(1 - 0.6**done, 1 - 0.6 ** (done + 1)).each(paths, 64):
            tree.try_path(nodes, edges, prices)
        before, cost = cost, tree.cost(prices)
        of_pipes = tree.cost(replace(prices, overload=None)) if prices.overload else before
        if before - cost <= of_pipes * _SETTLED * len(tree.graph.a):
            return


class _Ways:
    """The shortest way to the tree from every street node that is not on it."""

    def __init__(self, tree: RouteTree, prices: Prices, streets: StreetMatrix) -> None:
        self.tree, self.prices, self.order = tree, prices, tree.nodes()
        on_tree = np.append(ROOT, self.order[self.order < tree.graph.first_building])
        self.distance, towards, self.source = dijkstra(
            streets.matrix, False, on_tree, True, min_only=True
        )
        self._towards, self._edge = towards.tolist(), streets.edges_to(towards).tolist()
        self.unused = np.ones(len(tree.graph.a), bool)
        self.unused[np.array(tree.edge)[self.order]] = False

    def _back(self, node: int) -> Path:
        nodes, edges = [node], []
        while self._towards[nodes[-1]] >= 0:
            edges.append(self._edge[nodes[-1]])
            nodes.append(self._towards[nodes[-1]])
        return nodes, edges

    def _through(self, edges: Array) -> Iterator[Path]:
        graph = self.tree.graph
        for edge, a, b in zip(edges.tolist(), graph.a[edges].tolist(), graph.b[edges].tolist()):
            left, right = self._back(a), self._back(b)
            yield left[0][::-1] + right[0], [*left[1][::-1], edge, *right[1]]

    def between_branches(self) -> Iterator[Path]:
        graph = self.tree.graph
        a, b = self.source[graph.a].astype(np.int64), self.source[graph.b]
        edges = np.flatnonzero(self.unused & (a >= 0) & (b >= 0) & (a != b))
        length = (self.distance[graph.a] + self.prices.weight + self.distance[graph.b])[edges]
        best = least_of_each((np.minimum(a, b) * graph.nodes + np.maximum(a, b))[edges], length)
        return self._through(edges[best[np.argsort(length[best], kind="stable")]])

    def to_buildings(self) -> Iterator[Path]:
        """The other service pipes that look cheaper than the present one."""
        tree, prices, graph = self.tree, self.prices, self.tree.graph
        load, order = np.array(tree.load), self.order
        edge, step = np.array(tree.edge)[order], graph.load.mean()
        dearer = (prices.cost(edge, load[order] + step) - prices.cost(edge, load[order])) / step
        per_watt, own_weight = [0.0] * graph.nodes, [0.0] * graph.nodes
        for node, rise, weight in zip(
            order.tolist(), dearer.tolist(), prices.weight[edge].tolist()
        ):
            parent = tree.parent[node]
            per_watt[node] = per_watt[parent] + rise
            own_weight[node] = weight + own_weight[parent] * (tree.load[parent] == tree.load[node])

        edges = np.flatnonzero(
            self.unused & graph.is_service & (load[graph.b] > 0) & (self.source[graph.a] >= 0)
        )
        tap, building = graph.a[edges], graph.b[edges]
        longer = prices.weight[edges] + self.distance[tap] - np.array(own_weight)[building]
        upstream = np.array(per_watt)
        upstream = upstream[self.source[tap]] - upstream[np.array(tree.parent)[building]]
        change = longer * np.interp(load[building], prices.loads, prices.per_metre)
        change += upstream * load[building]
        return self._through(edges[np.argsort(change, kind="stable")[: (change < 0).sum()]])
