"""What stays although a tree could do without: existing rings, and the ways between plants."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, components
from .graph import ROOT
from .route_tree import RouteTree


def kept_edges(tree: RouteTree, joins_plants: bool) -> Array:
    """The rings that the tree touches. If it `joins_plants`, also each plant's way to them."""
    graph = tree.graph
    ring = np.flatnonzero(graph.stays_closed)
    if not len(ring):
        return ring
    along = ring[graph.b[ring] != ROOT]
    mesh, order = components(graph.nodes, graph.a[along], graph.b[along]), tree.nodes()
    touched = order[np.isin(order, np.append(graph.a[ring], graph.b[ring]))]
    ring = ring[np.isin(mesh[graph.a[ring]], mesh[touched])]
    return np.union1d(ring, _ways_to(tree, mesh, touched)) if joins_plants else ring


def _ways_to(tree: RouteTree, mesh: Array, touched: Array) -> Array:
    """The edges by which several plants feed one mesh. `touched` are its nodes, parents first."""
    plant = tree.plant_edges()
    ways: dict[int, dict[int, int]] = {}
    for node in touched.tolist():
        ways.setdefault(int(mesh[node]), {}).setdefault(plant[node], node)
    body = {edge: edge for edge in set(plant)}
    taps = np.flatnonzero(tree.graph.stays_closed & (tree.graph.b == ROOT))
    first_at: dict[int, int] = {}
    for tap in taps.tolist():  # these plants share their water already
        body[tap] = first_at.setdefault(int(mesh[tree.graph.a[tap]]), tap)
    edges = []
    for entries in ways.values():
        apart = {body[edge]: node for edge, node in reversed(entries.items())}
        if len(apart) < 2:  # one more way would close a new ring
            continue
        body = {edge: min(apart) if own in apart else own for edge, own in body.items()}
        for node in apart.values():
            while node != ROOT:
                edges.append(tree.edge[node])
                node = tree.parent[node]
    return np.array(edges, int)
