"""A value that no tree exceeds: dual ascent on prices that are nowhere above the problem's."""

from __future__ import annotations

from heapq import heappop, heappush

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Array, offsets
from ..base.memory import reusable
from ..base.progress import Progress
from .graph import ROOT
from .prize_problem import Problem

_MOST_NODES = 200  # that one building's cuts may hold. Stopping early only weakens the bound


@reusable
def upper_bound(problem: Problem, tariff: float, progress: Progress) -> float:
    """Of any network with at least one building. The plants' capacities are left aside.

    The price of a metre is replaced by its chord, so a building pays for width along its shortest
    way. The fixed parts are then shared out as in Wong's (1984) dual ascent.
    """
    graph, prices, plants = problem.graph, problem.prices, problem.plants
    earned = problem.earned(tariff)
    # The others lower the value of any network that has one of these.
    hopeful = problem.mandatory | (problem.allowed & (earned > problem.least_service))
    alone = (earned - problem.least_service)[problem.allowed].max() - plants.fixed
    if not hopeful.any():
        return float(alone)

    weight, lightest = prices.weight, graph.load[hopeful].min()
    if prices.capacity is not None:
        weight = np.minimum(weight, prices.length)
    ends = np.array([lightest, graph.load[hopeful].sum() + 1])
    low, high = np.interp(ends, prices.loads, prices.per_metre)
    slope = (high - low) / (ends[1] - ends[0])
    distance = dijkstra(graph.streets(weight).matrix, False, ROOT)
    fixed = weight * (low - slope * lightest)
    fixed[graph.plant_edges] += plants.fixed
    services, building = problem.services, problem.building_at(problem.services)
    fixed[services] = prices.cost(services, graph.load[building])
    fixed[services] += slope * graph.load[building] * distance[graph.a[services]]

    left = earned - plants.per_watt * _least_shares(problem, hopeful)
    nearest = np.full(len(earned), np.inf)
    np.minimum.at(nearest, building, distance[graph.a[services]] + weight[services])
    ascent = _Ascent(problem, fixed)
    order = np.flatnonzero(hopeful)[np.argsort(nearest[hopeful], kind="stable")]
    for each in progress.each(order.tolist(), 64):
        budget = np.inf if problem.mandatory[each] else max(left[each], 0.0)
        paid = ascent.paid_by(each + graph.first_building, budget)
        left[each] = left[each] - paid if problem.mandatory[each] else budget - paid
    return float(left[hopeful].sum())


def _least_shares(problem: Problem, among: Array) -> Array:
    """W by building, whose sum over any of `among` is at most what these take together."""
    peak = problem.plants.peak
    heights, count = np.append(0, np.sort(peak[among])), int(among.sum())
    factor = np.minimum.accumulate(np.cumsum(problem.plants.adds[:count]) / np.arange(1, count + 1))
    return np.interp(peak, heights, np.append(0, np.cumsum(np.diff(heights) * factor[::-1])))


class _Ascent:
    """What is still unpaid of each edge, in each direction."""

    def __init__(self, problem: Problem, cost: Array) -> None:
        graph = problem.graph
        both = np.flatnonzero(~graph.is_service)
        tail, head = np.append(graph.a, graph.b[both]), np.append(graph.b, graph.a[both])
        order = np.argsort(head, kind="stable")
        self._first = offsets(np.bincount(head, minlength=graph.nodes)).tolist()
        self._tail, self._unpaid = tail[order].tolist(), np.append(cost, cost[both])[order].tolist()
        self._is_fed = [node == ROOT for node in range(graph.nodes)]

    def paid_by(self, building: int, budget: float) -> float:
        """It pays for ever wider cuts around itself, until it is fed or has nothing left."""
        first, tail, unpaid = self._first, self._tail, self._unpaid
        inside: dict[int, float] = {}
        towards: dict[int, int] = {}
        waiting, paid = [(0.0, building, -1)], 0.0
        while waiting:
            paid, node, nearer = heappop(waiting)
            if node in inside:
                continue
            if paid >= budget or len(inside) == _MOST_NODES:
                paid = min(paid, budget)
                break
            if self._is_fed[node]:
                while nearer >= 0:
                    self._is_fed[nearer], nearer = True, towards[nearer]
                break
            inside[node], towards[node] = paid, nearer
            for arc in range(first[node], first[node + 1]):
                if tail[arc] not in inside:
                    heappush(waiting, (paid + unpaid[arc], tail[arc], node))
        for node, since in inside.items():
            for arc in range(first[node], first[node + 1]):
                share = inside.get(tail[arc], paid) - since
                if share > 0:
                    unpaid[arc] = max(unpaid[arc] - share, 0.0)
        return paid
