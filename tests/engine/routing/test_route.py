import itertools
from functools import partial

import networkx as nx
import numpy as np
import pytest
from pytest import approx

import towns
from cases import village_layers
from helpers import box, column, dem, design, feature, house, line, point, problems, route

from heatmains import engine
from heatmains.engine import InputError
from heatmains.engine.routing import router

SOUTH, NORTH = ((0, 0), (200, 0), (200, 100)), ((0, 0), (0, 130), (200, 130), (200, 100))
HOUSE = [house(200, 100)]


def ring(**south):
    return [line(*SOUTH, **south), line(*NORTH)]


def exact_steiner(graph, terminals):
    """Dreyfus and Wagner's dynamic program."""
    nodes = list(graph)
    distance = nx.floyd_warshall_numpy(graph, nodes)
    root, *others = (nodes.index(each) for each in terminals)
    best = {1 << bit: distance[node] for bit, node in enumerate(others)}
    for subset in sorted(set(range(1, 1 << len(others))) - set(best)):
        halves = [
            best[part] + best[subset ^ part] for part in range(1, subset) if part & subset == part
        ]
        best[subset] = (np.min(halves, axis=0) + distance).min(axis=1)
    return best[(1 << len(others)) - 1][root]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(25))
def test_within_one_percent_of_the_exact_steiner_tree(seed):
    random = np.random.default_rng(seed)
    graph = nx.grid_2d_graph(7, 7)
    xy = {node: (np.array(node) + random.uniform(-0.3, 0.3, 2)) * 100 for node in graph}
    nx.set_edge_attributes(
        graph, {(a, b): np.hypot(*(xy[a] - xy[b])) for a, b in graph.edges}, "weight"
    )
    terminals = [list(graph)[index] for index in random.choice(49, 9, replace=False)]
    streets = [line(xy[a], xy[b]) for a, b in graph.edges]
    result = route(
        streets,
        [house(*xy[t]) for t in terminals[1:]],
        point(*xy[terminals[0]]),
        route_goal="length",
    )
    least = exact_steiner(graph, terminals)
    assert least - 1e-6 <= result.trench_m <= 1.01 * least


def designed_cost(layers, **settings):
    routed = engine.route(*layers, towns.CRS, **settings)
    settings.pop("route_goal", None)
    return engine.design(routed.pipes, *layers[1:], towns.CRS, **settings).life_cycle_cost


def assert_cost_goal_is_cheapest(monkeypatch, layers, **settings):
    cheapest, shortest = (
        designed_cost(layers, route_goal=goal, **settings) for goal in ("cost", "length")
    )
    monkeypatch.setattr(
        router,
        "_candidates",
        lambda graph, conditions, most_load, connect, progress: [
            router.shortest_paths(graph, graph.length, connect)
        ],
    )
    assert cheapest <= min(shortest, designed_cost(layers, **settings)) * (1 + 1e-9)
    return cheapest / shortest


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_cost_is_never_dearer_than_the_other_routes(monkeypatch, seed):
    town = towns.street_town(400, relief=20, seed=seed)
    assert (
        assert_cost_goal_is_cheapest(monkeypatch, list(vars(town).values()), load_field="kw")
        < 0.995
    )


def test_cost_is_never_dearer_in_the_village(monkeypatch, cases):
    layers = village_layers()
    assert assert_cost_goal_is_cheapest(monkeypatch, layers, load_field="peak_kw") <= 1


def test_a_large_flow_takes_no_detour():
    streets = [line((0, 0), (0, 300), (1000, 300), (1000, 0)), line((0, 0), (1000, 0))]
    houses = [*(house(x, 300, kw=10) for x in (100, 500, 1000)), house(1000, 0, kw=40_000)]
    assert [route(streets, houses, route_goal=goal).trench_m for goal in ("length", "cost")] == [
        1600,
        2100,
    ]


@pytest.mark.parametrize("goal", ["length", "cost"])
@pytest.mark.parametrize(
    ("factor", "metres"), [(None, 300), ("1,1", 300), (2, 360), (0, 360), ("closed", 360)]
)
def test_street_cost_factors(goal, factor, metres):
    result = route(ring(f=factor), HOUSE, cost_field="f", route_goal=goal)
    assert (result.trench_m, problems(result, "unconnected")) == (metres, [])


def test_the_factor_carries_into_the_design():
    dear, usual = (
        design(route([line(*SOUTH, f=f)], HOUSE, cost_field="f").pipes, HOUSE) for f in (1.5, 1)
    )
    assert dear.pipes.rows[0]["cost"] == approx(1.5 * usual.pipes.rows[0]["cost"])


@pytest.mark.parametrize("obstacle", [box(90, -10, 110, 10), line((100, -10), (100, 10))])
def test_mains_avoid_obstacles(obstacle):
    assert route(ring(), HOUSE, obstacles=[obstacle]).trench_m == 360


def test_straight_service_pipes_avoid_obstacles_and_other_buildings():
    straight = partial(route, service_routing="straight")
    street, back = [line((0, 0), (200, 0))], box(95, 40, 105, 50, kw=20)
    shed = box(90, 10, 110, 20, kw=0)
    for result in (straight(street, [back, shed]), straight(street, [back], obstacles=[shed])):
        service = result.pipes.__geo_interface__["features"][-1]["geometry"]["coordinates"]
        (x0, _), (x1, y1) = np.array(service) - towns.ORIGIN
        assert result.connected == 1
        assert all(not 90 < x0 + (x1 - x0) * y / y1 < 110 for y in (10, 15, 20))
    walled = straight(street, [back, house(30, 5)], obstacles=[box(-200, 25, 400, 30)])
    assert "block every straight way" in problems(walled, "unconnected")[0]["message"]
    assert (column(walled.consumers, "routed"), column(walled.consumers, "status")) == (
        [0, 1],
        ["unconnected", "ok"],
    )


def test_a_service_pipe_goes_to_the_best_street_not_the_nearest():
    streets = [line((0, 0), (600, 0)), line((600, 0), (600, 50)), line((600, 50), (50, 50))]
    assert route(streets, [house(100, 40)]).trench_m == 140


def test_streets_join_where_they_cross_but_bridges_do_not():
    def streets(**over):
        return [
            line((0, 0), (100, 0), (300, 0)),
            line((300, 0), (100, -200)),
            line((100, -200), (100, 0), (100, 200), **over),
        ]

    assert (
        route([line((0, 0), (300, 0)), line((100, -200), (100, 200))], [house(100, 200)]).trench_m
        == 300
    )
    after = line((100, 200), (100, 220))
    for field in ("bridge_field", "tunnel_field"):
        assert (
            route([*streets(over="no"), after], [house(100, 220)], **{field: "over"}).trench_m
            == 320
        )
        assert route(
            [*streets(over="yes"), after], [house(100, 220)], **{field: "over"}
        ).trench_m == approx(720 + 200 * 2**0.5, abs=1e-3)


def test_broken_streets_are_repaired_or_shown():
    streets = [line((0, 0), (99.7, 0)), line((100, 0), (300, 0)), line((303, 0), (600, 0))]
    result = route(streets, [house(250, 10), house(590, 10)])
    gap, far = problems(result, "unconnected")
    assert (gap["value"], gap["xy"], gap["layer"], far["layer"]) == (
        3,
        (301.5, 0),
        "streets",
        "consumers",
    )
    assert (result.connected, len(problems(result, "snapped"))) == (1, 1)


@pytest.mark.parametrize("aside", [0, 3])
def test_existing_pipes_are_reused_at_their_size_and_no_cost(aside):
    existing = [line((0, 0), (aside, 130 - aside), (150, 130 - aside), dn="DN 80")]
    routed = route(ring(), HOUSE, existing_pipes=existing, route_goal="length")
    result = design(routed.pipes, HOUSE)
    (old,) = [pipe for pipe in result.pipes.rows if pipe["exist_dn"]]
    assert (old["dn"], old["cost"]) == (80, 0)
    from_the_mains_end = np.hypot(200 - 150, 130 - aside - 100)
    assert sum(p["length_m"] for p in result.pipes.rows if p["cost"]) == approx(from_the_mains_end)


def test_only_what_pays_is_connected():
    street = [line((0, 0), (1000, 0))]
    houses = [
        house(50, 10, kw=100, must=0),
        house(100, 90, kw=10, must=0),
        house(600, 10, kw=20, must=None),
        house(900, 10, kw=20, must="yes"),
    ]
    settings = {"min_density_mwh_m": 1, "full_load_hours": 2000}
    result = route(street, houses, **settings)
    assert column(result.consumers, "status") == ["ok", *["low_density"] * 3]
    assert [p["value"] for p in problems(result, "low_density")] == approx(
        [20 / 90, 40 / 510, 40 / 310]
    )
    assert (result.trench_m, result.pipes.rows[0]["dens_mwh_m"]) == (60, approx(200 / 60))
    assert design(result.pipes, result.consumers).connected == 1
    assert column(
        route(street, houses, mandatory_field="must", **settings).consumers, "routed"
    ) == [1, 0, 1, 1]
    with pytest.raises(InputError, match="No branch pays"):
        route(street, houses, min_density_mwh_m=100)


def test_several_plants_share_the_buildings():
    result = route(
        [line((0, 0), (1000, 0))], [house(100, 10), house(850, 10)], [point(0, 0), point(1000, -20)]
    )
    assert result.trench_m == 110 + 180


def test_elevations_carry_through_to_the_design():
    hill = dem(lambda x, y: 300 + 30 * np.exp(-(((x - 400) / 100) ** 2)))
    houses = [house(1000, 20)]
    by_dem = route([line((0, 0), (1000, 0))], houses, dem=hill)
    by_z = route([line((0, 0, 300), (400, 0, 330), (1000, 0, 300))], houses)
    holding = [design(each.pipes, houses).nodes.rows[0]["p_r_bar"] for each in (by_dem, by_z)]
    assert holding == approx([1.51325 + 30 * 0.0969] * 2, abs=0.01)
    assert column(by_z.problems, "code") == []
    assert problems(design(by_dem.pipes, houses, dem=hill), "low_cover") == []


def test_street_attributes_come_along_and_progress_cancels():
    streets = [
        feature("MultiLineString", [line(*SOUTH)["geometry"]["coordinates"]], name="Mill Lane")
    ]
    assert column(route(streets, [house(210, 100)]).pipes, "name") == ["Mill Lane", None]
    calls = itertools.count()
    with pytest.raises(engine.Cancelled):
        route(streets, HOUSE, progress=lambda share, stage: next(calls) > 10)
