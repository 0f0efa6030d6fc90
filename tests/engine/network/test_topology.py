"""What is found on the graph of junctions, against the same on the graph of all pipes."""

import networkx as nx
import numpy as np
import pytest
from scipy.sparse.csgraph import dijkstra

from heatmains.engine.base.arrays import components
from heatmains.engine.base.progress import SILENT
from heatmains.engine.network.junctions import Junctions
from heatmains.engine.network.topology import bodies, grow_forest, on_rings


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


def tangle(seed, count=60):
    """Long runs, stubs, loops and parallel pipes, a ring without a junction, and a lone pipe."""
    random = np.random.default_rng(seed)
    walks = [random.integers(0, 40, random.integers(2, 12)) for _ in range(random.integers(0, 9))]
    walks += [np.append(np.arange(40, 41 + seed % 9), 40), np.array([50, 51])]
    a, b = np.hstack([(walk[:-1], walk[1:]) for walk in walks])
    weight = random.choice((0.1, 0.2, 0.3, 0.7), len(a))  # equal ways, but for their rounding
    return a, b, weight, random.permutation(count)[: seed % 4 + 1]


def test_distances_agree_to_the_last_bit():
    for seed in range(200):
        a, b, weight, plants = tangle(seed)
        matrix = np.full((60, 60), np.inf)
        np.minimum.at(matrix, (a, b), weight)
        expected = dijkstra(matrix, directed=False, indices=plants, min_only=True)
        assert Junctions.of(60, a, b, weight, plants).distances().tolist() == expected.tolist()


def test_bodies_are_the_components():
    for seed in range(100):
        a, b = tangle(seed)[:2]
        found, expected = bodies(60, a, b), components(60, a, b)
        assert np.array_equal(found[:, None] == found, expected[:, None] == expected)


@pytest.mark.parametrize("seed", range(12))
def test_a_pipe_is_on_a_ring_if_its_ends_stay_connected_or_fed_without_it(seed):
    a, b, _, plants = tangle(seed)

    def is_spare(pipe):
        part = components(60, np.delete(a, pipe), np.delete(b, pipe))
        ends = part[[a[pipe], b[pipe]]]
        return ends[0] == ends[1] or np.isin(ends, part[plants]).all()

    found = on_rings(np.zeros((60, 2)), a, b, plants)
    assert found.tolist() == [is_spare(pipe) for pipe in range(len(a))]


def test_networkx_gets_only_the_junctions_of_a_street_with_houses():
    taps = np.arange(1, 1000)
    a, b = np.append(taps - 1, taps), np.append(taps, taps + 1000)
    junctions = Junctions.of(2000, a, b, np.ones(len(a)), sources=np.array([0]))
    assert list(junctions.graph.edges(data="weight")) == [(0, 999, 999.0)]


def test_no_pipes():
    none, plants = np.empty(0, int), np.array([1])
    forest = grow_forest(np.zeros((2, 2)), none, none, np.empty(0), plants, SILENT)
    assert (forest.order.tolist(), forest.distance.tolist()) == ([1], [np.inf, 0])
    assert on_rings(np.zeros((2, 2)), none, none, plants).tolist() == []
