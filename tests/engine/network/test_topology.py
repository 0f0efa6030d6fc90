"""The forest of shortest paths against networkx."""

import networkx as nx
import numpy as np
import pytest

from heatmains.engine.base.progress import SILENT
from heatmains.engine.network.topology import grow_forest


@pytest.mark.parametrize("seed", range(20))
def test_distances_and_order_with_ties_loops_and_parallel_pipes(seed):
    random = np.random.default_rng(seed)
    xy, plants = random.uniform(0, 100, (40, 2)), random.permutation(40)[:3]
    a, b = random.integers(0, 40, (2, 60))
    length = random.integers(1, 4, 60).astype(float)
    forest = grow_forest(xy, a, b, length, plants, SILENT)

    graph = nx.MultiGraph()
    graph.add_nodes_from(range(40))
    graph.add_weighted_edges_from(zip(a.tolist(), b.tolist(), length.tolist()))
    reached = nx.multi_source_dijkstra_path_length(graph, set(plants.tolist()))
    assert forest.distance.tolist() == [reached.get(vertex, np.inf) for vertex in range(40)]

    trees = nx.DiGraph((-1, plant) for plant in plants.tolist())
    fed = sorted(set(reached) - set(plants), key=lambda vertex: xy[vertex, 1])
    trees.add_edges_from((forest.parent[vertex], vertex) for vertex in fed)
    assert forest.order.tolist() == list(nx.dfs_preorder_nodes(trees, -1))[1:]
