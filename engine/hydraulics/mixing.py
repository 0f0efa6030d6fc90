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
        count = len(fed)
        self.inflow = np.bincount(target, flow, count) + fed + STILL
        moving = flow > 0
        source, target = source[moving], target[moving]
        share = (flow * kept)[moving] / self.inflow[target]
        # These labels run against the flow, so in their order the matrix is all but triangular.
        links = csr_matrix((np.ones(len(source)), (source, target)), shape=(count, count))
        self._order = np.argsort(connected_components(links, connection="strong")[1], kind="stable")
        self._place = np.empty(count, int)
        self._place[self._order] = every = np.arange(count)
        at = np.append(every, self._place[target]), np.append(every, self._place[source])
        matrix = csc_matrix((np.append(np.ones(count), -share), at), shape=(count, count))
        self._factors = splu(matrix, "NATURAL", diag_pivot_thresh=0.0, panel_size=1, relax=1)

    def downstream(self, brought: Array) -> Array:
        """Each node's value for each kg, from what is brought to it each second from outside."""
        return self._factors.solve((brought / self.inflow)[self._order])[self._place]

    def upstream(self, taken: Array) -> Array:
        """For each kg/s through a node, its share of what is `taken` at it and further on."""
        return self._factors.solve(taken[self._order], "T")[self._place] / self.inflow
