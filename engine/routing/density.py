"""Connecting only what pays."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from .graph import ROOT
from .route_tree import RouteTree


def thin_branches(tree: RouteTree, heat: Array, mandatory: Array, least: float) -> Array:
    """For each building: NaN if it stays, else the heat per metre of the branch dropped with it.

    From the leaves up, a branch goes if what is left of it sells less than `least` per metre of new
    trench, unless it leads to a mandatory building.
    """
    graph, order = tree.graph, tree.nodes().tolist()
    new_length = np.where(graph.factor > 0, graph.length, 0).tolist()
    sold = [0.0] * graph.first_building + heat.tolist()
    needed = [False] * graph.first_building + mandatory.tolist()
    length, dropped = [0.0] * graph.nodes, [np.nan] * graph.nodes
    for node in reversed(order):
        length[node] += new_length[tree.edge[node]]
        parent = tree.parent[node]
        if not sold[node]:
            continue
        if sold[node] < least * length[node] and not needed[node]:
            dropped[node] = sold[node] / length[node]
        else:
            sold[parent] += sold[node]
            length[parent] += length[node]
            needed[parent] |= needed[node]
    for node in order:
        if np.isnan(dropped[node]) and tree.parent[node] != ROOT:
            dropped[node] = dropped[tree.parent[node]]
    return np.array(dropped[graph.first_building :])
