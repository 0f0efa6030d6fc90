"""The pipes as a networkx graph of their junctions: its components, rings and shortest ways.

networkx spends microseconds on each edge, so it gets only those that leave it a choice. Stubs, such
as service pipes, are set aside first. What then runs from one junction to the next is one edge.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import networkx as nx
import numpy as np

from ..base.arrays import Array, least_of_each, link_keys, starts_group

LIGHTEST = 1e-6  # of a pipe; without any weight, neither of its ends would be the nearer one


@dataclass(frozen=True)
class Runs:
    """The ways from each junction to the next. Each is there twice, once from either end.

    Run i has the steps start[i] to start[i + 1] - 1. They are sorted by the junction they leave.
    """

    pipe: Array  # by step
    to: Array  # by step, the vertex that it reaches
    start: Array
    origin: Array  # by run

    @classmethod
    def between(cls, is_junction: Array, a: Array, b: Array, pipes: Array) -> Runs:
        """Any other vertex has just two of the `pipes`. A ring without a junction gets some."""
        tail, head = np.append(a[pipes], b[pipes]), np.append(b[pipes], a[pipes])
        steps = np.arange(len(tail))
        reverse = np.roll(steps, len(pipes))
        passing = np.flatnonzero(~is_junction[tail])
        one, other = passing[np.argsort(tail[passing], kind="stable")].reshape(-1, 2).T
        before = steps.copy()  # a run's first step has none but itself
        before[one], before[other] = reverse[other], reverse[one]

        first, rank = before, (~is_junction[tail]).astype(int)
        for _ in range(len(steps).bit_length()):  # each round looks twice as far back
            if is_junction[tail[first]].all():
                break
            first, rank = first[first], rank + rank[first]
        endless = tail[~is_junction[tail[first]]]
        if len(endless):
            is_junction = is_junction.copy()
            is_junction[endless] = True
            return cls.between(is_junction, a, b, pipes)

        order = np.lexsort((rank, first, tail[first]))
        begins = np.flatnonzero(starts_group(first[order]))
        return cls(
            pipe=np.tile(pipes, 2)[order],
            to=head[order],
            start=np.append(begins, len(order)),
            origin=tail[order[begins]],
        )

    @property
    def end(self) -> Array:
        return self.to[self.start[1:] - 1]

    def by_step(self, per_run: Array) -> Array:
        return np.repeat(per_run, np.diff(self.start))

    def summed(self, per_pipe: Array) -> Array:
        run = self.by_step(np.arange(len(self.origin)))
        return np.bincount(run, per_pipe[self.pipe], len(self.origin))


@dataclass(frozen=True)
class Junctions:
    """Pipe i joins a[i] and b[i], of `count` vertices. The `sources` always count as junctions.

    >>> a, b = np.array([0, 1, 2, 3, 2]), np.array([1, 2, 3, 1, 4])
    >>> junctions = Junctions.of(6, a, b, np.ones(5), sources=np.array([0]))
    >>> list(junctions.graph.edges), junctions.distances().tolist()
    ([(0, 1)], [0.0, 1.0, 2.0, 2.0, 3.0, inf])
    >>> junctions.on_rings().tolist(), junctions.components().tolist()
    ([False, True, True, True, False], [0, 0, 0, 0, 0, 5])
    """

    count: int
    weight: Array  # by pipe
    sources: Array
    runs: Runs
    stubs: Array  # the pipes that end at a vertex with nothing else
    stub_root: Array
    stub_tip: Array

    @classmethod
    def of(cls, count: int, a: Array, b: Array, weight: Array, sources: Array) -> Junctions:
        is_source = np.zeros(count, bool)
        is_source[sources] = True
        is_tip = (np.bincount(np.append(a, b), minlength=count) == 1) & ~is_source
        is_stub = is_tip[a] != is_tip[b]
        stubs, others = np.flatnonzero(is_stub), np.flatnonzero(~is_stub)
        degree = np.bincount(np.append(a[others], b[others]), minlength=count)
        return cls(
            count=count,
            weight=np.maximum(weight, LIGHTEST),
            sources=sources,
            runs=Runs.between((degree != 2) | is_source, a, b, others),
            stubs=stubs,
            stub_root=np.where(is_tip[a], b, a)[stubs],
            stub_tip=np.where(is_tip[a], a, b)[stubs],
        )

    @cached_property
    def graph(self) -> nx.Graph:
        """Of parallel runs only the lightest, and none that returns to its own junction."""
        origin, end, weight = self.runs.origin, self.runs.end, self.runs.summed(self.weight)
        runs = np.flatnonzero(origin < end)
        runs = runs[least_of_each(link_keys(origin, end, self.count)[runs], weight[runs])]
        graph = nx.Graph()
        graph.add_nodes_from(self.sources.tolist())
        graph.add_weighted_edges_from(zip(*(v[runs].tolist() for v in (origin, end, weight))))
        return graph

    def components(self) -> Array:
        """A label for each vertex, equal wherever pipes connect them."""
        label = np.arange(self.count)
        for junctions in nx.connected_components(self.graph):
            label[list(junctions)] = min(junctions)
        label[self.runs.to] = self.runs.by_step(label[self.runs.origin])
        label[self.stub_tip] = label[self.stub_root]
        return label

    def on_rings(self) -> Array:
        """Marks the pipes without which their ends would still be connected."""
        bridges = np.array(list(nx.bridges(self.graph)), int).reshape(-1, 2)
        key = link_keys(self.runs.origin, self.runs.end, self.count)
        _, link, runs_of_link = np.unique(key, return_inverse=True, return_counts=True)
        has_parallel = runs_of_link[link] > 2
        bridge_keys = link_keys(bridges[:, 0], bridges[:, 1], self.count)
        is_bridge = np.isin(key, bridge_keys) & ~has_parallel
        marked = np.zeros(len(self.weight), bool)
        marked[self.runs.pipe] = self.runs.by_step(~is_bridge)
        return marked

    def distances(self) -> Array:
        """For each vertex, the weight of the lightest way from a source; infinite without one.

        The runs are followed in the order in which networkx reaches their junctions, and summed
        pipe by pipe. Its own sums, run by run, are rounded differently: which of two equal ways
        wins would then depend on where a stub or a far-off pipe makes a junction.
        """
        runs, distance = self.runs, [np.inf] * self.count
        for source in self.sources.tolist():
            distance[source] = 0.0
        first_run = np.searchsorted(runs.origin, np.arange(self.count + 1)).tolist()
        start, to, weight = runs.start.tolist(), runs.to.tolist(), self.weight[runs.pipe].tolist()
        for junction in self._nearest_first():
            for run in range(first_run[junction], first_run[junction + 1]):
                walked = distance[junction]
                for step in range(start[run], start[run + 1]):
                    walked += weight[step]
                    if walked >= distance[to[step]]:
                        break
                    distance[to[step]] = walked
        found = np.array(distance)
        found[self.stub_tip] = found[self.stub_root] + self.weight[self.stubs]
        return found

    def _nearest_first(self) -> list[int]:
        if not len(self.sources):
            return []
        reached = nx.multi_source_dijkstra_path_length(self.graph, set(self.sources.tolist()))
        return sorted(reached, key=reached.get)
