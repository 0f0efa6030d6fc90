"""Which way each pipe is fed: trees of shortest paths from the plants."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import depth_first_order, dijkstra

from ..base.arrays import Array, least_of_each, link_keys
from ..base.progress import Progress


@dataclass(frozen=True)
class Forest:
    """Indexed by vertex. `order` lists the reached ones, tree by tree and depth first."""

    order: Array
    distance: Array  # infinite where no plant reaches
    parent: Array
    pipe: Array  # the pipe that feeds each vertex, or -1


def grow_forest(
    xy: Array, a: Array, b: Array, length: Array, plants: Array, progress: Progress
) -> Forest:
    """Ties are settled by position, so the order in which lines were drawn does not matter."""
    weight = np.maximum(length, 1e-6)
    shortest = least_of_each(link_keys(a, b, len(xy)), weight)  # a matrix adds up parallel pipes
    graph = csr_matrix((weight[shortest], (a[shortest], b[shortest])), shape=(len(xy), len(xy)))
    distance = dijkstra(graph, directed=False, indices=plants, min_only=True)
    progress.at(0.6)

    forwards = distance[a] < distance[b]
    near, far = np.where(forwards, a, b), np.where(forwards, b, a)
    feeds = np.flatnonzero(distance[near] < distance[far])
    arrival = (distance[near] + weight)[feeds].round(4)
    feeds = feeds[least_of_each(far[feeds], arrival, *xy[near[feeds]].T)]
    feeds = feeds[np.lexsort(xy[far[feeds]].T)]
    parent, pipe = np.full((2, len(xy)), -1)
    parent[far[feeds]], pipe[far[feeds]] = near[feeds], feeds
    return Forest(_depth_first(np.append(plants, far[feeds]), parent), distance, parent, pipe)


def _depth_first(vertices: Array, parent: Array) -> Array:
    """Roots, and the children of each vertex, keep the order that they have in `vertices`."""
    count = len(vertices) + 1
    number = np.zeros(len(parent) + 1, int)  # the last entry makes 0 the parent of the roots
    number[vertices] = np.arange(1, count)
    links = (number[parent[vertices]], number[vertices])
    trees = csr_matrix((np.ones(len(vertices)), links), shape=(count, count))
    return vertices[depth_first_order(trees, 0, return_predecessors=False)[1:] - 1]
