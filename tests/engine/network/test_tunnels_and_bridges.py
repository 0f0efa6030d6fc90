"""Pipes in tunnels and on bridges run straight, whatever the DEM says."""

import numpy as np
import pytest
from pytest import approx

from helpers import CRS, box, column, dem, design, house, line, point, problems, route, simulate

from heatmains import engine

HOUSES = [house(200, 0, kw=300), house(1000, 0, kw=300)]
FLAT = dem(lambda x, y: 100 + 0 * x)


def relief(height, slope=0.0):
    """A hill or a valley between 310 and 690 m."""
    return dem(lambda x, y: 100 + slope * x + height * np.clip(1 - abs(x - 500) / 190, 0, 1))


def road(*cuts, **tags):
    stops = (300, *cuts, 700)
    spans = [line((a, 0), (b, 0), **tags) for a, b in zip(stops, stops[1:])]
    return [line((0, 0), (300, 0)), *spans, line((700, 0), (1000, 0))]


def heights(result):
    return {
        round(each["geometry"]["coordinates"][0]) % 10_000: each["properties"]["z_m"]
        for each in result.nodes.__geo_interface__["features"]
    }


@pytest.mark.parametrize(
    ("tags", "height"),
    [
        ({"tunnel": "yes"}, 90),
        ({"bridge": "viaduct"}, -90),
        ({"other_tags": '"layer"=>"-1","tunnel"=>"yes"'}, 90),
        ({"structure": "Bridge"}, -90),
    ],
)
@pytest.mark.parametrize("cuts", [(), (420, 500)])
def test_drawn_pipes_are_designed_as_on_level_ground(tags, height, cuts):
    level, result = (
        design(road(*cuts, **tags), HOUSES, dem=each) for each in (FLAT, relief(height))
    )
    assert (result.trench_m, result.life_cycle_cost) == approx((1000, level.life_cycle_cost))
    assert column(result.problems, "code") == column(level.problems, "code")
    again = simulate(result.pipes, HOUSES, dem=relief(height), dn_field="dn")
    assert again.trench_m == approx(1000)


@pytest.mark.parametrize("word", ["no", "building_passage", None])
def test_other_pipes_climb(word):
    over = 620 + 2 * np.hypot(190, 90)
    assert design(road(tunnel=word), HOUSES, dem=relief(90)).trench_m == approx(over, abs=0.5)


@pytest.mark.parametrize(
    ("tags", "settings"),
    [
        ({"tunnel": "yes"}, {"street_class_field": "highway"}),
        ({"tube": 1}, {"tunnel_field": "tube"}),
    ],
)
def test_a_route_hands_its_tunnels_to_the_design(tags, settings):
    streets = road(450, **tags)
    for each in streets:
        each["properties"]["highway"] = "residential"
    laid = route(streets, HOUSES, dem=relief(90), **settings)
    planned = engine.plan(
        streets, HOUSES, point(0, 0), CRS, load_field="kw", dem=relief(90), **settings
    )
    for result in (laid, planned):
        inside = [row["length_m"] for row in result.pipes.rows if row["structure"] == "tunnel"]
        assert (sum(inside), result.trench_m) == approx((400, 1000))
        for ground in (relief(90), None):
            assert design(result.pipes, HOUSES, dem=ground).trench_m == approx(1000)


def test_tags_that_the_route_did_not_read_do_not_part_it_from_its_design():
    laid = route(road(tunnel="yes"), HOUSES, dem=relief(90))
    assert design(laid.pipes, HOUSES, dem=relief(90)).trench_m == approx(laid.trench_m)


def test_an_existing_pipe_keeps_its_tunnel():
    existing = [line((300, 0), (700, 0), dn=100, tunnel="yes")]
    laid = route(road()[::2], HOUSES, dem=relief(90), existing_pipes=existing)
    assert laid.trench_m == approx(1000)


@pytest.mark.parametrize("job", [engine.cooling, engine.steam, engine.gas])
def test_every_medium_goes_through_the_hill(job):
    given = {"load_field": "kw", "dem": relief(90), "crs": CRS}
    drawn = job(road(tunnel="yes"), HOUSES, point(0, 0), **given)
    laid = job(
        None, HOUSES, point(0, 0), streets=road(tunnel="yes"), tunnel_field="tunnel", **given
    )
    assert (drawn.trench_m, laid.trench_m) == approx((1000, 1000))


def test_a_branch_from_the_middle_of_a_tunnel_climbs_to_its_house():
    pipes = [*road(tunnel="yes"), line((500, 0), (500, 20))]
    result = design(pipes, [*HOUSES, house(500, 20)], dem=relief(40))
    assert sorted(column(result.nodes, "z_m"))[-2:] == approx([100, 140], abs=0.3)


def test_a_tunnel_that_opens_onto_a_bridge_is_at_the_ground_there():
    pipes = road(500, tunnel="yes")
    pipes[2]["properties"] = {"bridge": "yes"}
    assert heights(design(pipes, HOUSES, dem=relief(20)))[500] == approx(120, abs=0.2)


def test_two_bridges_rest_on_the_knoll_where_a_street_meets_them():
    pipes = [*road(500, bridge="yes"), line((500, 0), (500, 50))]
    assert heights(design(pipes, HOUSES, dem=relief(20)))[500] == approx(120, abs=0.2)


def test_water_without_elevations_under_a_bridge_is_no_gap():
    river = dem(lambda x, y: np.where(abs(x - 500) < 150, np.nan, 100))
    assert problems(design(road(bridge="yes"), HOUSES, dem=river), "height_gap") == []


@pytest.mark.parametrize("seed", range(5))
def test_ways_in_any_order_and_direction_keep_one_gradient(seed):
    random = np.random.default_rng(seed)
    cuts, slope = np.sort(random.choice(np.arange(320, 690, 10), 4, False)), random.uniform(0, 0.03)
    pipes = list(random.permutation(road(*cuts, tunnel="yes")))
    for each in pipes:
        each["geometry"]["coordinates"] = each["geometry"]["coordinates"][:: random.choice((-1, 1))]
    z = heights(design(pipes, HOUSES, dem=relief(random.uniform(20, 90), slope)))
    assert [z[x] for x in cuts] == approx(100 + slope * cuts, abs=0.01)


@pytest.mark.parametrize("building", [house(500, 0), box(490, -10, 510, 10, kw=50)])
def test_a_house_right_over_a_tunnel_stands_on_the_ground(building):
    result = design(road(tunnel="yes"), [*HOUSES, building], dem=relief(150))
    assert max(column(result.nodes, "z_m")) > 240
    assert not result.feasible


@pytest.mark.parametrize("tag", ["['building_passage', nan]", "['no', nan]", "no;no"])
def test_a_list_without_a_tunnel_climbs(tag):
    listed, plain = (design(road(**tags), HOUSES, dem=relief(90)) for tags in ({"tunnel": tag}, {}))
    assert listed.holding_bar == plain.holding_bar > 9
