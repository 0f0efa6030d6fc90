"""The search for the most valuable tree and its bound, against scipy's MILP on the same prices."""

from unittest.mock import patch

import numpy as np
import pytest
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import bmat, coo_matrix, identity, kron

import towns
from helpers import CRS

from heatmains.engine import plan
from heatmains.engine.base.progress import SILENT
from heatmains.engine.business.case import BusinessCase
from heatmains.engine.routing import pipeline
from heatmains.engine.routing.prize_bound import upper_bound
from heatmains.engine.routing.prize_search import Family
from heatmains.engine.routing.value_estimate import Estimate


def start_in(seed, buildings):
    """The designed route to all buildings of a seeded town, in the problem made from it."""
    town, found = towns.street_town(buildings, 0, seed), []

    def note(router, laid, _):
        found.append(Estimate.of(router, laid, BusinessCase.of(laid.designed(SILENT))))
        return laid

    with patch.object(pipeline, "most_valuable", note):
        asked = {"load_field": "kw", "connect": "value", "diversity": "simple"}
        plan(town.lines, town.consumers, town.plant, CRS, **asked)
    return found[0].start


def lines_of(prices):
    """A concave price is the least of its straight pieces."""
    slopes = np.diff(prices.per_metre) / np.diff(prices.loads)
    fixed = prices.per_metre[:-1] - slopes * prices.loads[:-1]
    _, distinct = np.unique(fixed.round(3), return_index=True)
    return fixed[distinct], slopes[distinct]


def optimum(problem, tariff):
    """Each building has a flow of its own, along arcs built at one of the price's lines."""
    graph, prices, plants = problem.graph, problem.prices, problem.plants
    fixed, slopes = lines_of(prices)
    streets = np.flatnonzero(~graph.is_service)
    tail = np.repeat(np.append(graph.a[streets], graph.b[streets]), len(fixed))
    head = np.repeat(np.append(graph.b[streets], graph.a[streets]), len(fixed))
    weight = np.tile(prices.weight[streets], 2)[:, None]
    nodes, arcs, count = graph.first_building, len(tail), len(graph.load)
    taps = np.flatnonzero(graph.is_service)
    building = graph.b[taps] - nodes

    def marks(rows, height, values=1.0):
        values = np.broadcast_to(values, len(rows))
        return coo_matrix((values, (rows, np.arange(len(rows)))), (height, len(rows))).tocsr()

    # The columns: arcs that are built, flows by building, service pipes, the greatest load.
    # With the simple diversity a plant gives 62 % of the sum and 38 % of the greatest.
    own = problem.earned(tariff) - 0.62 * plants.per_watt * plants.peak
    cost = np.concatenate(
        (
            (weight * fixed).ravel() + plants.fixed * (tail == 0),
            np.outer(graph.load, weight * slopes).ravel(),
            prices.cost(taps, graph.load[building]) - own[building],
            [0.38 * plants.per_watt * 1e3],
        )
    )
    beyond_root = np.arange(count * nodes) % nodes > 0
    balance = kron(identity(count), marks(head, nodes) - marks(tail, nodes), "csr")[beyond_root]
    drawn = marks(building * nodes + graph.a[taps], count * nodes)[beyond_root]
    rows = [
        [None, balance, -drawn, None],
        [-kron(np.ones((count, 1)), identity(arcs)), identity(count * arcs), None, None],
        [None, None, marks(building, count), None],
        [None, None, marks(building, count, plants.peak[building] / 1e3), -np.ones((count, 1))],
    ]
    heights = drawn.shape[0], count * arcs, count, count
    low, high = np.repeat([0, *[-np.inf] * 3], heights), np.repeat([0, 0, 1, 0], heights)
    found = milp(
        cost,
        constraints=LinearConstraint(bmat(rows, "csc"), low, high),
        integrality=np.repeat([1, 0, 1, 0], [arcs, count * arcs, len(taps), 1]),
        bounds=Bounds(0, np.append(np.ones(len(cost) - 1), np.inf)),
    )
    assert found.success
    return -found.fun


def compared(seed, buildings, times):
    """The search, the MILP and the bound, at so many `times` the least tariff that pays."""
    start = start_in(seed, buildings)
    family = Family.grown(start, SILENT)
    tariff = times * family.cheapest()[0].break_even
    found = family.rivals(tariff, SILENT)[0].value(tariff)
    return found, optimum(start.problem, tariff), upper_bound(start.problem, tariff, SILENT)


@pytest.mark.slow
@pytest.mark.parametrize(("seed", "times"), [(1, 1.1), (2, 1.25), (3, 1.5)])
def test_it_is_within_a_hundredth_of_the_milp_and_the_bound_above_it(seed, times):
    found, best, bound = compared(seed, 50, times)
    assert 0.99 * best <= found <= 1.0002 * best
    assert best <= bound
