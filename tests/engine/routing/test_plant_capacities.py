"""A route's supply areas keep within the plants' capacities."""

from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from pytest import approx

from helpers import CRS, column, design, house, line, point, problems, route

from heatmains import engine

STREET = [line((0, 0), (1000, 0))]
ROW = [house(x, 10, kw=100) for x in range(50, 1000, 100)]
GIVEN = {"plant_capacity_field": "most", "diversity": "none"}


def plan(streets, houses, plants, **settings):
    return engine.plan(streets, houses, plants, CRS, load_field="kw", **{**GIVEN, **settings})


def ends(left, right):
    return [point(0, 0, most=left), point(1000, 0, most=right)]


def fed(result):
    plants = column(result.consumers, "plant_fid")
    return [plants.count(each) for each in sorted(set(plants))]


@pytest.mark.slow
@pytest.mark.parametrize("goal", ["cost", "length"])
@pytest.mark.parametrize(
    ("most", "houses"), [((250, 850), [2, 8]), ((850, 250), [8, 2]), ((150, None), [1, 9])]
)
def test_a_small_plant_gives_way(goal, most, houses):
    result = plan(STREET, ROW, ends(*most), route_goal=goal)
    assert (fed(result), result.feasible) == (houses, True)
    routed = route(STREET, ROW, ends(*most), route_goal=goal, **GIVEN)
    designed = design(routed.pipes, ROW, ends(*most), design_rules="practice", **GIVEN)
    assert (fed(designed), routed.trench_m) == (houses, result.trench_m)


def test_ample_capacities_change_nothing():
    limited = route(STREET, ROW, ends(5000, 5000), **GIVEN)
    assert limited.pipes.rows == route(STREET, ROW, ends(None, None), **GIVEN).pipes.rows


def test_load_passes_on_through_a_full_area():
    plants = [point(0, 0, most=150), point(400, -20, most=450), point(1000, 0, most=550)]
    result = plan(STREET, ROW, plants)
    assert (fed(result), result.feasible) == ([1, 4, 5], True)


def test_a_stopped_plant_gets_no_pipe():
    plants = [point(0, -20, most=0), point(1000, 0, most=None)]
    routed = route(STREET, ROW, plants, **GIVEN)
    designed = design(routed.pipes, ROW, plants, **GIVEN)
    assert routed.trench_m == designed.trench_m == 1050
    for result in (routed, designed):
        assert [found["xy"] for found in problems(result, "plant_stopped")] == [(0, -20)]
        assert problems(result, "service_added") + problems(result, "idle") == []


def test_one_plant_must_run():
    with pytest.raises(engine.InputError, match="Let one of them run"):
        route(STREET, ROW, ends(0, 0), **GIVEN)


@pytest.mark.parametrize("job", [route, plan])
def test_a_short_total_is_shared_and_shown_at_the_plants(job):
    found = problems(job(STREET, ROW, ends(160, 640), **GIVEN), "plant_capacity")
    assert sorted((each["xy"], each["limit_val"]) for each in found) == [
        ((0, 0), 160),
        ((1000, 0), 640),
    ]
    assert sorted(each["value"] for each in found) == approx([200, 800], rel=0.05)


def test_a_single_plant_that_is_too_small_is_shown():
    (found,) = problems(route(STREET, ROW, point(0, 0, most=500), **GIVEN), "plant_capacity")
    assert (found["xy"], found["limit_val"]) == ((0, 0), 500)


def shortest_within(grid, roots, most):
    """Of all forests that reach every crossing from one of two plants."""
    best = np.inf
    for edges in combinations(grid.edges, len(grid) - 2):
        forest = nx.Graph(edges)
        forest.add_nodes_from(grid)
        areas = [nx.node_connected_component(forest, root) for root in roots]
        is_split = not areas[0] & areas[1] and len(areas[0] | areas[1]) == len(grid)
        if is_split and all(len(area) - 1 <= own for area, own in zip(areas, most)):
            best = min(best, sum(grid.edges[edge]["length"] for edge in edges))
    return best


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(10))
def test_it_equals_brute_force_on_small_grids(seed):
    random, grid = np.random.default_rng(seed), nx.grid_2d_graph(3, 3)
    at = {node: (np.array(node) * 150 + random.uniform(-40, 40, 2)).round() for node in grid}
    for a, b in grid.edges:
        grid.edges[a, b]["length"] = np.hypot(*(at[a] - at[b]))
    roots, first = [(0, 0), (2, 2)], int(random.integers(1, 7))
    most = first, 7 - first
    result = plan(
        [line(at[a], at[b]) for a, b in grid.edges],
        [house(*at[node], kw=200) for node in grid if node not in roots],
        [point(*at[root], most=200 * own + 100) for root, own in zip(roots, most)],
        route_goal="length",
    )
    assert (fed(result), result.feasible) == (list(most), True)
    assert result.trench_m == approx(shortest_within(grid, roots, most), abs=0.1)
