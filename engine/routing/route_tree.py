"""A tree through the route graph, which can be changed one cycle at a time."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import breadth_first_order, dijkstra, minimum_spanning_tree

from ..base.arrays import Array, least_of_each
from .graph import ROOT, Graph
from .prices import Prices

_CUTS_TRIED = 48  # of a long cycle; trying all would take time by the square of its length
_WORTH_HAVING = 1e-9  # a smaller saving is rounding, and would swap like ways back and forth


class RouteTree:
    """For each node: its parent, the edge to it, and the load on that edge (0 off the tree)."""

    def __init__(self, graph: Graph, parent: Array, edge: Array, services: Array) -> None:
        """`parent` and `edge` span the streets; `services` are the edges to connected buildings."""
        parent, edge = parent.astype(np.int64), edge.copy()
        building = graph.b[services]
        parent[building], edge[building] = graph.a[services], services
        self.graph = graph
        self.parent: list[int] = parent.tolist()
        self.edge: list[int] = edge.tolist()
        load = np.zeros(graph.nodes, np.int64)
        load[building] = graph.load[building - graph.first_building]
        self.load: list[int] = load.tolist()
        for node in self._order(parent >= 0)[::-1].tolist():
            self.load[self.parent[node]] += self.load[node]

    def _order(self, present: Array) -> Array:
        node = np.flatnonzero(present).astype(np.int32)
        parent = np.array(self.parent, np.int32)[node]
        links = csr_matrix((np.ones(len(node)), (parent, node)), (self.graph.nodes,) * 2)
        return breadth_first_order(links, ROOT, return_predecessors=False)[1:]

    def nodes(self) -> Array:
        """The nodes below the root, parents first."""
        present = np.array(self.load) > 0
        present[ROOT] = False
        return self._order(present)

    def serving(self, connect: Array) -> RouteTree:
        """A copy with only some of the buildings."""
        nodes, edge = self.nodes(), np.array(self.edge)
        parent = np.full(len(edge), -1)
        parent[nodes] = np.array(self.parent)[nodes]
        return RouteTree(self.graph, parent, edge, edge[self.graph.first_building :][connect])

    def edges(self) -> Array:
        return np.sort(np.array(self.edge)[self.nodes()])

    def plant_edges(self) -> list[int]:
        """For each node, the edge of the plant that feeds it; -1 off the tree."""
        plant = [-1] * self.graph.nodes
        for node in self.nodes().tolist():
            parent = self.parent[node]
            plant[node] = self.edge[node] if parent == ROOT else plant[parent]
        return plant

    def cost(self, prices: Prices) -> float:
        nodes = self.nodes()
        return float(prices.cost(np.array(self.edge)[nodes], np.array(self.load)[nodes]).sum())

    def _to_common_ancestor(self, a: int, b: int) -> tuple[list[int], list[int]]:
        """Loads never fall towards the root, so the lighter side is the one to climb."""
        load, parent = self.load, self.parent
        left: list[int] = []
        right: list[int] = []
        while a != b:
            if b == ROOT or (a != ROOT and load[a] <= load[b]):
                left.append(a)
                a = parent[a]
            else:
                right.append(b)
                b = parent[b]
        while left and right and left[-1] == right[-1]:  # equal loads can make one side overshoot
            del left[-1], right[-1]
        return left, right

    def try_path(self, nodes: list[int], edges: list[int], prices: Prices) -> bool:
        """Add a path between two nodes of the tree and open the cycle, if that is cheaper."""
        load = self.load
        if not (load[nodes[0]] and load[nodes[-1]]) or any(load[node] for node in nodes[1:-1]):
            return False
        left, right = self._to_common_ancestor(nodes[0], nodes[-1])
        # Loads around the cycle, counted in the direction of the path
        now = np.array([load[n] for n in left] + [-load[n] for n in right] + [0] * len(edges))
        cycle = np.array([self.edge[n] for n in left + right] + edges)
        if nodes[-1] >= self.graph.first_building:
            shifts = np.array([0, load[nodes[-1]]])
        else:
            shifts = np.array(sorted(set((-now).tolist())))
            if len(shifts) > _CUTS_TRIED:
                saving = np.bincount(np.searchsorted(shifts, -now), prices.weight[cycle])
                longest = np.argsort(-saving, kind="stable")[: _CUTS_TRIED // 2]
                lightest = np.argsort(abs(shifts), kind="stable")[: _CUTS_TRIED // 2]
                shifts = shifts[np.union1d(longest, lightest)]
        costs = prices.cost(cycle, abs(now + shifts[:, None])).sum(axis=1)
        shift = int(shifts[costs.argmin()])
        if costs.min() >= costs[shifts == 0][0] * (1 - _WORTH_HAVING):
            return False
        if shift > 0:
            self._shift(nodes, edges, left, right, shift)
        else:
            self._shift(nodes[::-1], edges[::-1], right, left, -shift)
        return True

    def _shift(
        self, nodes: list[int], edges: list[int], gains: list[int], loses: list[int], amount: int
    ) -> None:
        before = [(node, self.parent[node], self.edge[node], self.load[node]) for node in loses]
        for node in gains:
            self.load[node] += amount
        for node in loses:
            self.load[node] -= amount
        for parent, node, edge in zip(nodes, nodes[1:], edges):
            self.parent[node], self.edge[node], self.load[node] = parent, edge, amount
        for node, parent, edge, load in before:
            if load < amount:  # now fed from the other side
                self.parent[parent], self.edge[parent], self.load[parent] = (
                    node,
                    edge,
                    amount - load,
                )


def _services(graph: Graph, weight: Array, connect: Array) -> Array:
    edges = np.flatnonzero(graph.is_service)
    edges = edges[connect[graph.b[edges] - graph.first_building]]
    return edges[least_of_each(graph.b[edges], weight[edges])]


def shortest_paths(graph: Graph, weight: Array, connect: Array) -> RouteTree:
    """Each building on its nearest street, and fed the shortest way."""
    streets = graph.streets(weight)
    parent = dijkstra(streets.matrix, False, ROOT, True)[1]
    return RouteTree(graph, parent, streets.edges_to(parent), _services(graph, weight, connect))


def spanning(graph: Graph, weight: Array, connect: Array) -> RouteTree:
    services = _services(graph, weight, connect)
    return RouteTree(graph, *joining(graph, weight, graph.a[services]), services)


def joining(graph: Graph, weight: Array, taps: Array) -> tuple[Array, Array]:
    """Mehlhorn's Steiner tree: the spanning tree of the shortest ways between the taps.

    It gives each street node's parent, and the edge to it.
    """
    streets, taps = graph.streets(weight), np.union1d(taps, ROOT)
    distance, towards, _ = dijkstra(streets.matrix, False, taps, True, min_only=True)
    detour = np.nan_to_num(distance[graph.a] + weight + distance[graph.b], posinf=0)
    detour[streets.edges_to(towards)[towards >= 0]] = 0
    links = graph.streets(detour)
    parent = breadth_first_order(minimum_spanning_tree(links.matrix), ROOT, False)[1]
    return parent, links.edges_to(parent)
