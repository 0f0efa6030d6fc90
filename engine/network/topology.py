"""Which way each pipe is fed: trees of shortest paths from the plants."""

from __future__ import annotations

from dataclasses import dataclass

import networkx as nx
import numpy as np

from ..base.arrays import Array, least_of_each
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
    longest_first = np.argsort(-weight)  # of parallel pipes, the graph keeps the last
    graph = nx.Graph()
    graph.add_nodes_from(plants.tolist())
    edges = list(zip(*(values[longest_first].tolist() for values in (a, b, weight))))
    graph.add_weighted_edges_from(progress.part(0, 0.3).each(edges))
    found = nx.multi_source_dijkstra_path_length(graph, set(plants.tolist()))
    distance = np.full(len(xy), np.inf)
    distance[list(found)] = list(found.values())
    progress.at(0.6)

    forwards = distance[a] < distance[b]
    near, far = np.where(forwards, a, b), np.where(forwards, b, a)
    feeds = np.flatnonzero(distance[near] < distance[far])
    arrival = (distance[near] + weight)[feeds].round(4)
    feeds = feeds[least_of_each(far[feeds], arrival, *xy[near[feeds]].T)]
    feeds = feeds[np.lexsort(xy[far[feeds]].T)]
    parent, pipe = np.full((2, len(xy)), -1)
    parent[far[feeds]], pipe[far[feeds]] = near[feeds], feeds

    trees = nx.DiGraph()
    trees.add_edges_from((-1, plant) for plant in plants.tolist())
    links = list(zip(near[feeds].tolist(), far[feeds].tolist()))
    trees.add_edges_from(progress.part(0.6, 0.8).each(links))
    return Forest(np.array(list(nx.dfs_preorder_nodes(trees, -1))[1:]), distance, parent, pipe)
