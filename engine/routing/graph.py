"""The choice of a route as a graph: streets cut at every tap, with the buildings as leaves."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix

from ..base.arrays import Array, least_of_each, link_keys
from ..network.topology import on_rings

ROOT = 0  # a node that feeds every plant
SHORTEST = 1e-6  # scipy takes a weight of 0 for no edge


@dataclass(frozen=True)
class Graph:
    """Edges a-b. The last `len(load)` nodes are the buildings; their edges run from a to them."""

    a: Array
    b: Array
    length: Array
    factor: Array  # on the price of laying; 0 along an existing pipe
    existing_dn: Array
    nodes: int
    load: Array  # whole watts, so that sums along a tree are exact

    @property
    def first_building(self) -> int:
        return self.nodes - len(self.load)

    @cached_property
    def is_service(self) -> Array:
        return self.b >= self.first_building

    @cached_property
    def plant_edges(self) -> Array:
        return np.flatnonzero(self.b == ROOT)

    @cached_property
    def stays_closed(self) -> Array:
        """Marks the rings of existing pipes, and the ways that they give from plant to plant."""
        marked, exists = np.zeros(len(self.a), bool), np.isfinite(self.existing_dn)
        if exists.any():
            edges = np.flatnonzero(exists | ((self.b == ROOT) & self._meets(exists)))
            nowhere = np.zeros((self.nodes, 2))
            marked[edges] = on_rings(nowhere, self.a[edges], self.b[edges], np.array([ROOT]))
        return marked

    def _meets(self, marked: Array) -> Array:
        return np.isin(self.a, np.append(self.a[marked], self.b[marked]))

    def streets(self, weight: Array) -> StreetMatrix:
        edges = np.flatnonzero(~self.is_service & (self.a != self.b))
        keys = link_keys(self.a[edges], self.b[edges], self.nodes)
        best = least_of_each(keys, weight[edges])
        edges = edges[best]
        ends = np.sort((self.a[edges], self.b[edges]), axis=0).astype(np.int32)
        matrix = csr_matrix((np.maximum(weight[edges], SHORTEST), tuple(ends)), (self.nodes,) * 2)
        return StreetMatrix(matrix, edges, keys[best])


@dataclass(frozen=True)
class StreetMatrix:
    """The street edges for scipy's graph routines, the lightest of parallel ones."""

    matrix: Any
    edges: Array
    keys: Array

    def edges_to(self, parent: Array) -> Array:
        """The edge from each node to its parent, where it has one."""
        keys = link_keys(np.arange(len(parent)), parent, len(parent))
        found = np.minimum(np.searchsorted(self.keys, keys), len(self.keys) - 1)
        return np.where(parent >= 0, self.edges[found], -1)
