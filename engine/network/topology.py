"""Which way each pipe is fed: trees of shortest paths from the plants, laid out as arrays."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import depth_first_order, dijkstra

from ..base.arrays import Array, least_of_each, link_keys
from ..base.progress import Progress
from ..base.tree import Tree
from .junctions import LIGHTEST, Junctions

_TIE_DIGITS = 4  # ways that agree to 0.1 mm are equal, so that no rounding error picks the feeder


@dataclass(frozen=True)
class Forest:
    """Indexed by vertex. `order` lists the reached ones, tree by tree and depth first."""

    order: Array
    distance: Array  # infinite where no plant reaches
    parent: Array
    pipe: Array  # the pipe that feeds each vertex, or -1

    @cached_property
    def node(self) -> Array:
        """Each vertex's in `tree`. The last entry, for no vertex, is its root."""
        node = np.zeros(len(self.parent) + 1, int)
        node[self.order] = np.arange(1, len(self.order) + 1)
        return node

    @cached_property
    def tree(self) -> Tree:
        """All trees under one more root. Its pipes end at the vertices in `order`."""
        return Tree(self.node[self.parent[self.order]])

    def by_pipe(self, along_tree: Array, count: int) -> Array:
        """Values of `tree`'s pipes for the `count` real ones; 0 for those outside it."""
        values = np.zeros(count + 1, along_tree.dtype)
        values[self.pipe[self.order]] = along_tree
        return values[:-1]


def nearest_source(a: Array, b: Array, length: Array, sources: Array) -> Array:
    """For each vertex that is reached, the index of the nearest of the `sources`.

    This builds no tree: it gives the solver its first guess on one that is laid out as arrays.
    """
    count = max(a.max(initial=0), b.max(initial=0)) + 1
    shortest = least_of_each(link_keys(a, b, count), length)  # a matrix would add parallel pipes up
    weight = np.maximum(length[shortest], LIGHTEST)
    graph = csr_matrix((weight, (a[shortest], b[shortest])), shape=(count, count))
    found = dijkstra(graph, False, np.unique(sources), return_predecessors=True, min_only=True)[2]
    index = np.zeros(count, int)
    index[sources[::-1]] = np.arange(len(sources))[::-1]
    return index[np.maximum(found, 0)]


def grow_forest(
    xy: Array, a: Array, b: Array, length: Array, plants: Array, progress: Progress
) -> Forest:
    """Ties are settled by position, so the order in which lines were drawn does not matter."""
    junctions = Junctions.of(len(xy), a, b, length, sources=plants)
    distance = junctions.distances()
    progress.at(0.6)

    forwards = distance[a] < distance[b]
    near, far = np.where(forwards, a, b), np.where(forwards, b, a)
    feeds = np.flatnonzero(distance[near] < distance[far])
    arrival = (distance[near] + junctions.weight)[feeds].round(_TIE_DIGITS)
    feeds = feeds[least_of_each(far[feeds], arrival, *xy[near[feeds]].T)]
    feeds = feeds[np.lexsort(xy[far[feeds]].T)]
    parent, pipe = np.full((2, len(xy)), -1)
    parent[far[feeds]], pipe[far[feeds]] = near[feeds], feeds
    return Forest(_depth_first(np.append(plants, far[feeds]), parent), distance, parent, pipe)


def on_rings(xy: Array, a: Array, b: Array, plants: Array) -> Array:
    """Marks the pipes on a ring, or on a way from one of the `plants` to another."""
    vertex = np.arange(len(xy))
    vertex[plants] = plants[:1]  # as one vertex, they make rings of the ways between them
    return Junctions.of(len(xy), vertex[a], vertex[b], np.ones(len(a)), plants[:1]).on_rings()


def bodies(count: int, a: Array, b: Array) -> Array:
    """A label for each of `count` vertices, equal wherever these pipes connect them.

    For the finished pipes. The repairs ask `arrays.components` many times, of every vertex.
    """
    return Junctions.of(count, a, b, np.ones(len(a)), sources=np.empty(0, int)).components()


def with_closure_nodes(forest: Forest, xy: Array, near: Array, far: Array, pipes: Array) -> Forest:
    """Each of these pipes ends at a new vertex, the closure node of `far`, so trees stay trees."""
    if not len(pipes):
        return forest
    parent, pipe = np.append(forest.parent, near), np.append(forest.pipe, pipes)
    roots = forest.order[forest.parent[forest.order] < 0]
    fed = np.flatnonzero(parent >= 0)
    fed = fed[np.lexsort(np.vstack((xy, xy[far]))[fed].T)]
    distance = np.append(forest.distance, forest.distance[far])
    return Forest(_depth_first(np.append(roots, fed), parent), distance, parent, pipe)


def _depth_first(vertices: Array, parent: Array) -> Array:
    """Roots, and the children of each vertex, keep the order that they have in `vertices`."""
    count = len(vertices) + 1
    number = np.zeros(len(parent) + 1, int)  # the last entry makes 0 the parent of the roots
    number[vertices] = np.arange(1, count)
    links = (number[parent[vertices]], number[vertices])
    trees = csr_matrix((np.ones(len(vertices)), links), shape=(count, count))
    return vertices[depth_first_order(trees, 0, return_predecessors=False)[1:] - 1]
