"""Rings of existing pipes stay closed, and new pipes close none."""

import networkx as nx
import numpy as np
import pytest
from pytest import approx

from cases import arguments_of
from helpers import CRS, column, design, house, line, point, problems, route, simulate

from heatmains import engine

CORNERS = [(0, 0), (300, 0), (300, 200), (0, 200), (0, 0)]
SIDES = list(zip(CORNERS, CORNERS[1:]))
STREETS = [line(*CORNERS), line((300, 200), (500, 200)), line((150, 0), (150, 200))]
PLAIN = {"design_rules": "none", "diversity": "none"}


def ring(*sizes):
    return [line(*side, dn=dn) for side, dn in zip(SIDES, sizes)]


def plan(streets, houses, plants, **settings):
    return engine.plan(streets, houses, plants, CRS, load_field="kw", **settings)


def rings_of(result, only=lambda pipe: True):
    pipes = nx.MultiGraph([(p["from_node"], p["to_node"]) for p in result.pipes.rows if only(p)])
    return len(pipes.edges) - len(pipes) + nx.number_connected_components(pipes)


def existing_metres(result):
    return sum(pipe["length_m"] for pipe in result.pipes.rows if pipe["exist_dn"])


def assert_plan_is_route_and_design(streets, houses, plants, existing, **settings):
    routed = route(streets, houses, plants, existing_pipes=existing, **settings)
    planned = plan(streets, houses, plants, existing_pipes=existing, **settings)
    designed = design(routed.pipes, houses, plants, **settings)
    for result in (routed, planned, designed):
        assert set(column(result.pipes, "status")) == {"ok"}
    assert planned.life_cycle_cost == approx(designed.life_cycle_cost, rel=1e-6)
    assert sorted(column(planned.pipes, "dn")) == sorted(column(designed.pipes, "dn"))
    assert rings_of(routed) == rings_of(planned) == rings_of(designed)
    return planned


@pytest.mark.parametrize("goal", ["cost", "length"])
def test_a_ring_carries_what_one_of_its_sides_could_not(goal):
    houses = [house(500, 200, kw=400)]
    given = {"route_goal": goal, **PLAIN}
    closed = plan(STREETS, houses, point(0, 0), existing_pipes=ring(50, 50, 50, 50), **given)
    assert (rings_of(closed), existing_metres(closed), closed.feasible) == (1, 1000, True)
    on_ring = [abs(pipe["flow_kg_s"]) for pipe in closed.pipes.rows if pipe["exist_dn"]]
    assert on_ring == approx([closed.plant_flow_kg_s / 2] * len(on_ring), rel=0.01)
    opened = plan(STREETS, houses, point(0, 0), existing_pipes=ring(50, 50), **given)
    assert existing_metres(opened) == 0


def test_a_narrow_link_is_judged_by_the_little_that_it_carries():
    houses = [house(0, 200, kw=300)]
    result = plan(STREETS, houses, point(0, 0), existing_pipes=ring(100, 100, 100, 25), **PLAIN)
    assert (existing_metres(result), problems(result, "existing_too_small")) == (1000, [])


def test_a_ring_stays_closed_where_a_part_is_replaced():
    houses = [house(300, 0, kw=1500), house(0, 200, kw=20)]
    result = assert_plan_is_route_and_design(
        [line(*CORNERS)], houses, point(0, 0), ring(40, 50, 50, 50), **PLAIN
    )
    assert (rings_of(result), existing_metres(result), result.feasible) == (1, 700, True)
    assert [p["length_m"] for p in result.pipes.rows if p["keep_ring"]] == [300]
    assert [found["xy"] for found in problems(result, "existing_too_small")] == [(150, 0)]


def test_a_ring_is_routed_although_the_catalogue_lacks_its_size():
    given = {"existing_pipes": ring(45, 45, 45, 45), "route_goal": "length"}
    assert existing_metres(route(STREETS, [house(500, 200)], **given)) == 1000
    with pytest.raises(engine.InputError, match="no DN 45"):
        plan(STREETS, [house(500, 200)], point(0, 0), **given)


def test_verbier_comes_out_of_a_plan_as_it_went_in(cases):
    given = arguments_of("verbier")
    pipes, size = given.pop("pipes"), given.pop("dn_field")
    del given["length_field"]
    designed = engine.design(pipes, dn_field=size, **given)
    planned = engine.plan(
        pipes, existing_pipes=pipes, existing_dn_field=size, design_rules="none", **given
    )
    assert rings_of(planned) == rings_of(designed) == 6
    assert existing_metres(planned) == approx(designed.trench_m)
    assert planned.pump_head_bar == approx(designed.pump_head_bar, rel=1e-3)


def test_a_ring_that_the_route_does_not_touch_is_left_out():
    streets = [*STREETS, line((-200, 0), (0, 0))]
    result = route(streets, [house(-150, 10)], point(-200, 0), existing_pipes=ring(50, 50, 50, 50))
    assert (result.trench_m, existing_metres(result)) == (60, 0)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6))
def test_seeded_towns_keep_their_rings_and_agree_with_a_simulation(seed):
    random = np.random.default_rng(seed)
    streets = [line((x, -100), (x, 300)) for x in range(0, 451, 75)]
    streets += [line((0, y), (450, y)) for y in range(-100, 301, 100)]
    existing = ring(*random.choice([40, 65, 100], 4).tolist())
    existing.append(line((150, 0), (150, 200), dn=50))
    places = random.uniform((0, -100), (450, 300), (25, 2)).round()
    houses = [house(*at, kw=float(random.integers(10, 90))) for at in places]
    result = assert_plan_is_route_and_design(streets, houses, point(-20, 0), existing, **PLAIN)
    assert rings_of(result) == rings_of(result, lambda p: p["exist_dn"] or p["keep_ring"]) == 2
    assert (result.feasible, result.connected) == (True, 25)
    state = simulate(result.pipes, houses, point(-20, 0), **PLAIN)
    assert state.pump_head_bar == approx(result.pump_head_bar, rel=0.01)
    assert max(p["grad_pa_m"] for p in result.pipes.rows if p["exist_dn"]) <= 303


def test_plants_on_one_existing_network_go_on_sharing_their_water():
    houses, plants = [house(50, 10), house(250, 10)], [point(0, -20), point(300, -20)]
    street = line((0, 0), (300, 0), dn=80)
    result = assert_plan_is_route_and_design([street], houses, plants, [street], **PLAIN)
    assert (existing_metres(result), len(problems(result, "shared_water"))) == (300, 1)


def test_a_new_plant_is_joined_to_a_ring_whose_own_is_too_small():
    houses = [house(x, y, kw=100) for x in (50, 100, 250) for y in (-10, 210)]
    plants = [point(0, 0, most=400), point(500, 200, most=400)]
    result = assert_plan_is_route_and_design(
        STREETS, houses, plants, ring(80, 80, 80, 80), plant_capacity_field="most", **PLAIN
    )
    assert (result.feasible, rings_of(result), existing_metres(result)) == (True, 1, 1000)
    assert sum(p["length_m"] for p in result.pipes.rows if p["keep_ring"]) == 200


def test_choosing_by_value_keeps_the_ring_and_drops_a_far_hut():
    houses = [house(250, -10, kw=300), house(50, 210, kw=300), house(500, 210, kw=3)]
    result = plan(
        STREETS, houses, point(0, 0), existing_pipes=ring(80, 80, 80, 80), connect="value",
        tariff_mwh=150,
    )  # fmt: skip
    assert column(result.consumers, "routed") == [1, 1, 0]
    assert (rings_of(result), existing_metres(result)) == (1, 1000)
