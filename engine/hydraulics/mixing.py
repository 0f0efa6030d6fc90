"""What water carries through a meshed network, mixing wherever flows meet."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csc_matrix, csr_matrix
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from ..base.arrays import Array

STILL = 1e-12  # kg/s; stands for no flow where one is divided by


class Mixing:
    """Pipe i carries flow[i] ≥ 0 from node source[i] to target[i], and keeps a share of what it
    took in there. `fed` is the flow that enters at each node.

    >>> two = np.array([0, 1]), np.array([2, 2])
    >>> mixing = Mixing(*two, np.array([1.0, 3]), np.array([1.0, 3, 0]), np.ones(2))
    >>> mixing.downstream(np.array([80.0, 3 * 60, 0])).round(6).tolist()
    [80.0, 60.0, 65.0]
    """

    def __init__(self, source: Array, target: Array, flow: Array, fed: Array, kept: Array) -> None:
        self.inflow = np.bincount(target, flow, len(fed)) + fed + STILL
        moving = np.flatnonzero(flow > 0)
        source, target = source[moving], target[moving]
        share = flow[moving] * kept[moving] / self.inflow[target]
        self._order = _against_the_flow(source, target, len(fed))
        count, place = len(self._order), np.empty(len(fed), np.int32)
        place[self._order] = every = np.arange(count, dtype=np.int32)
        at = np.append(every, place[target]), np.append(every, place[source])
        self._factors = None
        if count:
            matrix = csc_matrix((np.append(np.ones(count), -share), at), shape=(count, count))
            self._factors = splu(matrix, "NATURAL", diag_pivot_thresh=0.0, panel_size=1, relax=1)

    def downstream(self, brought: Array) -> Array:
        """Each node's value for each kg, from what is brought to it each second from outside."""
        return self._passed_on(brought / self.inflow, "N")

    def upstream(self, taken: Array) -> Array:
        """For each kg/s through a node, its share of what is `taken` at it and further on."""
        return self._passed_on(taken, "T") / self.inflow

    def _passed_on(self, own: Array, transposition: str) -> Array:
        found = own.astype(float)
        if self._factors is not None:
            found[self._order] = self._factors.solve(found[self._order], transposition)
        return found


def _against_the_flow(source: Array, target: Array, count: int) -> Array:
    """The nodes that these pipes join, in an order that makes their matrix all but triangular.

    In a close mesh half of all nodes only stand for others, and no pipe joins them.
    """
    is_joined = np.zeros(count, bool)
    is_joined[source] = is_joined[target] = True
    joined, number = np.flatnonzero(is_joined), np.cumsum(is_joined, dtype=np.int32) - 1
    if not len(joined):
        return joined
    ends = number[source], number[target]
    links = csr_matrix((np.ones(len(source)), ends), shape=(len(joined), len(joined)))
    return joined[np.argsort(connected_components(links, connection="strong")[1], kind="stable")]
