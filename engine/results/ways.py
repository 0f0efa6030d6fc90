"""The way that most of each place's water has come, where rings or plants offer several."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Array, least_of_each
from ..base.rings import Rings

_LEAST_SHARE = 1e-12  # keeps the logarithm of a pipe without flow finite
_STEP = 1e-9  # the search takes a weight of 0 for no way at all
_UPSTREAM = 1e6  # only to reach still water, or water that circles by its own weight


def arrivals(rings: Rings, flow: Array, plant_nodes: Array, plant_flow: Array) -> Array:
    """For each node, the last pipe of its way; -1 where the way begins, and at closure nodes.

    The way is that whose shares of the inflow at each node have the greatest product.

    >>> from ..base.tree import Tree
    >>> ring = Rings(Tree(np.array([0, 1, 0])), np.array([0, 1, 2, 2]))
    >>> arrivals(ring, np.array([1.0, -2, 5]), np.array([0]), np.array([6.0])).tolist()
    [-1, 1, 2, -1]
    """
    outside = len(rings.same)  # one more node, from which all plants draw
    source, target = rings.ends(flow)
    start = np.append(source, np.full(len(plant_nodes), outside))
    end, amount = np.append(target, plant_nodes), np.append(abs(flow), plant_flow.clip(0))
    inflow = np.maximum(np.bincount(end, amount), np.finfo(float).tiny)
    weight = _STEP - np.log(np.maximum(amount / inflow[end], _LEAST_SHARE))

    pipes = np.arange(len(flow))
    start, end = np.append(start, target), np.append(end, source)
    weight = np.append(weight, np.full(len(pipes), _UPSTREAM))
    pipe = np.concatenate((pipes, np.full(len(plant_nodes), -1), pipes))
    best = least_of_each(start.astype(np.int64) * outside + end, weight)  # of parallel pipes
    links = csr_matrix((weight[best], (start[best], end[best])), (outside + 1, outside + 1))
    before = dijkstra(links, indices=outside, return_predecessors=True)[1]
    taken = best[before[end[best]] == start[best]]
    arriving = np.full(outside, -1)
    arriving[end[taken]] = pipe[taken]
    return arriving
