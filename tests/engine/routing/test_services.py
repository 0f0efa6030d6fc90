"""Service pipes that bend, are shared, and pass through other buildings."""

import numpy as np
import pytest
from pytest import approx

import towns
from helpers import CRS, box, column, design, feature, house, line, placed, point, problems, route

from heatmains import engine

STREET = [line((0, 0), (200, 0))]


def courses(result, **wanted):
    return [
        np.array(each["geometry"]["coordinates"])[:, :2] - towns.ORIGIN
        for each in result.pipes.__geo_interface__["features"]
        if wanted.items() <= each["properties"].items()
    ]


def closed_block(**properties):
    rings = [
        box(*sides)["geometry"]["coordinates"][0] for sides in ((20, 10, 80, 70), (30, 20, 70, 60))
    ]
    return feature("Polygon", rings, **properties)


@pytest.mark.parametrize("as_obstacle", [False, True])
def test_a_pipe_bends_round_what_is_in_its_way(as_obstacle):
    barn, back = box(60, 10, 140, 20, kw=0), box(85, 24, 95, 34, kw=20)
    layers = (
        {"consumers": [back], "obstacles": [barn]} if as_obstacle else {"consumers": [back, barn]}
    )
    (service,) = courses(route(STREET, **layers), role="service")
    assert service == approx(np.array([(58.5, 0), (58.5, 21.5), (85, 25)]))


def test_a_pipe_goes_round_the_end_of_a_fence():
    result = route(STREET, [house(100, 30)], obstacles=[line((90, 15), (150, 15))])
    (service,) = courses(result, role="service")
    assert service == approx(np.array([(88.5, 0), (88.5, 16.5), (100, 30)]))


def test_an_obstacle_is_never_passed():
    result = route(STREET, [house(100, 40), house(30, 5)], obstacles=[box(-200, 25, 400, 30)])
    assert "blocked by obstacles" in problems(result, "unconnected")[0]["message"]
    assert column(result.consumers, "routed") == [0, 1]


def test_the_way_round_counts_towards_the_longest_service_pipe():
    given = {"consumers": [house(100, 30), house(30, 5)], "obstacles": [box(60, 10, 140, 20)]}
    assert [route(STREET, max_service_m=m, **given).connected for m in (60, 70)] == [1, 2]


def test_houses_far_from_the_street_share_a_spur_that_is_sized_as_a_main():
    houses = [house(100, 80, kw=5), house(110, 60, kw=5), house(90, 40, kw=5)]
    shared, straight = (route(STREET, houses, service_routing=m) for m in ("shared", "straight"))
    assert (shared.trench_m, straight.trench_m) == (100 + 80 + 20, 110 + 180)
    pipes = design(shared.pipes, houses, design_rules="practice").pipes.rows
    assert {(p["role"], p["consumers"] > 1) for p in pipes} == {("main", True), ("service", False)}
    assert min(p["dn"] for p in pipes if p["consumers"] > 1) == 25


def test_no_spur_wanders_along_a_street():
    result = route(STREET, [house(x, 20) for x in range(10, 200, 12)])
    off_street = [c for c in courses(result) if c[:, 1].min() > 0]
    assert 0 < max(p["consumers"] for p in result.pipes.rows if p["src_fid"] is None) <= 4
    assert max(np.ptp(course[:, 0]) for course in off_street) <= 12


@pytest.mark.parametrize("front_kw", [100, 0])
def test_a_courtyard_is_reached_through_the_front_building(front_kw):
    buildings = [box(45, 30, 55, 40, kw=20), closed_block(kw=front_kw)]
    result = route(STREET, buildings)
    (indoors,) = courses(result, easement=1)
    assert indoors == approx(np.array([(50, 10), (50, 20)]))
    (finding,) = problems(result, "easement")
    front = result.consumers.rows[1]["src_fid"]
    assert (finding["layer"], finding["src_fid"], finding["value"]) == ("consumers", front, 10)
    assert finding["xy"] == approx((50, 15))

    planned = engine.plan(STREET, buildings, point(0, 0), CRS, load_field="kw").pipes.rows
    through, behind = planned[-2:]
    assert (through["easement"], behind["easement"]) == (1, 0)
    assert (through["lay_factor"], behind["lay_factor"]) == (2, 1)
    assert through["cost"] >= 2 * behind["cost"]
    assert all(pipe["role"] == "main" for pipe in planned if pipe["consumers"] > 1)


def test_a_detour_is_preferred_to_an_easement():
    result = route(STREET, [box(60, 10, 140, 20, kw=50), box(95, 24, 105, 34, kw=20)])
    assert (result.connected, set(column(result.pipes, "easement"))) == (2, {0})


@pytest.mark.parametrize("mode", ["shared", "straight"])
def test_a_pipe_from_a_passage_through_its_building_needs_an_easement(mode):
    arcade = [box(40, -20, 160, 20, kw=0), box(90, 20, 110, 30, kw=20)]
    result = route(STREET, arcade, service_routing=mode, max_service_m=25)
    assert [p["value"] for p in problems(result, "easement")] == approx([20], abs=1.1)


@pytest.mark.parametrize("mode", ["shared", "straight"])
def test_the_parts_of_a_building_get_one_connection(mode):
    parts = [box(45, 18, 70, 30, kw=20), box(40, 10, 60, 20, kw=30), box(50, 22, 55, 26, kw=5)]
    parts.append(house(42, 12, kw=1))
    routed = route(STREET, parts, service_routing=mode)
    for result in (routed, design(routed.pipes, parts)):
        assert [p["load_kw"] for p in result.pipes.rows if p["role"] == "service"] == [56]
        assert len(set(column(result.consumers, "node_id"))) == 1
        assert column(result.consumers, "status") == ["ok"] * 4


def test_a_design_keeps_the_pipes_that_were_drawn_to_each_part():
    parts = [box(40, 10, 60, 20, kw=30), box(55, 10, 80, 20, kw=20)]
    pipes = [line((0, 0), (70, 0), (70, 10)), line((45, 0), (45, 10))]
    assert len(set(column(design(pipes, parts).consumers, "node_id"))) == 2


@pytest.mark.parametrize("overlap", [0, 0.2])
def test_terraced_houses_keep_their_own(overlap):
    terrace = [box(x, 6, x + 8 + overlap, 16, kw=10) for x in range(40, 80, 8)]
    result = route(STREET, terrace)
    assert len(set(column(result.consumers, "node_id"))) == 5
    assert [len(course) for course in courses(result, role="service")] == [2] * 5


@pytest.mark.parametrize("mode", ["shared", "straight"])
def test_the_building_round_a_point_does_not_block_it(mode):
    outline, inside = box(90, 10, 110, 30, kw=0), house(100, 20)
    for layers in (
        {"consumers": [inside, outline]},
        {"consumers": [inside], "obstacles": [outline]},
    ):
        result = route(STREET, service_routing=mode, **layers)
        assert (result.trench_m, problems(result, "easement")) == (120, [])


def test_bends_take_their_heights_from_the_street_and_the_house():
    street = [line((0, 0, 100), (200, 0, 100))]
    result = route(street, [house(100, 30, 104)], obstacles=[line((90, 15), (150, 15))])
    tee, bend, door = result.pipes.__geo_interface__["features"][-1]["geometry"]["coordinates"]
    assert (tee[2], door) == (100, placed((100, 30, 104)))
    assert bend[2] == approx(100 + 4 * 16.5 / (16.5 + np.hypot(11.5, 13.5)))


def test_a_long_branch_for_a_tiny_load_is_named():
    streets = [*STREET, line((100, 0), (100, 750))]
    houses = [house(200, 0, kw=200), house(100, 760, kw=18)]
    (finding,) = problems(route(streets, houses), "long_branch")
    assert (finding["value"], finding["xy"]) == (760, (100, 375))
    assert "760 m of trench for 18.0 kW" in finding["message"]
    houses[1] = house(100, 760, kw=180)
    assert problems(route(streets, houses), "long_branch") == []
