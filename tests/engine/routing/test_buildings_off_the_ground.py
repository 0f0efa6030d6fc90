"""Underground stations, bridge buildings and roofs are no walls."""

import numpy as np
import pytest
from pytest import approx

from helpers import box, column, design, line, problems, route

STREET = [line((0, 0), (300, 0))]
BLOCKS = [box(x, 20, x + 20, 35, kw=100) for x in (50, 110, 170)]
OFF_GROUND = [
    {"location": "underground"},
    {"other_tags": '"layer"=>"-2"'},
    {"building": "bridge"},
    {"building": "roof", "layer": 1},
]


@pytest.mark.parametrize("mode", ["shared", "straight"])
@pytest.mark.parametrize("tags", OFF_GROUND)
def test_service_pipes_pass_under_and_over(tags, mode):
    result = route(STREET, [*BLOCKS, box(20, 5, 280, 15, kw=0, **tags)], service_routing=mode)
    assert result.trench_m == approx(route(STREET, BLOCKS, service_routing=mode).trench_m)
    assert problems(result, "easement") == []


def test_a_building_on_the_ground_still_stands_in_the_way():
    result = route(STREET, [*BLOCKS, box(100, 5, 140, 15, kw=0)])
    assert result.trench_m > route(STREET, BLOCKS).trench_m + 5


@pytest.mark.parametrize("south", [-10, 8])
@pytest.mark.parametrize("tags", OFF_GROUND)
def test_a_heated_station_does_not_swallow_the_blocks_above_it(tags, south):
    buildings = [box(30, south, 220, 50, kw=200, **tags), *BLOCKS]
    laid = route(STREET, buildings)
    again = design(laid.pipes, buildings)
    for result in (laid, again):
        assert (result.connected, len(set(column(result.consumers, "node_id")))) == (4, 4)
    assert again.trench_m == approx(laid.trench_m)


def test_a_cellar_or_a_penthouse_shares_its_buildings_connection():
    parts = [box(52, 22, 68, 33, kw=20, location=each) for each in ("underground", "roof")]
    assert len(set(column(route(STREET, [*parts, BLOCKS[0]]).consumers, "node_id"))) == 1


def test_a_skyway_does_not_make_two_buildings_one():
    skyway = box(67, 25, 113, 29, kw=10, building="bridge")
    nodes = column(route(STREET, [*BLOCKS, skyway]).consumers, "node_id")
    assert len(set(nodes[:3])) == 3
    assert None not in nodes


@pytest.mark.parametrize("seed", range(4))
def test_unheated_outlines_off_the_ground_change_no_route(seed):
    random = np.random.default_rng(seed)
    corners = random.uniform((0, -20), (200, 30), (5, 2))
    cellars = [
        box(*at, *at + random.uniform(5, 80, 2), kw=0, location="underground") for at in corners
    ]
    assert route(STREET, [*BLOCKS, *cellars]).trench_m == approx(route(STREET, BLOCKS).trench_m)
