"""Existing mains that lie beside the streets' centre lines."""

import numpy as np
import pytest
from pytest import approx

from helpers import box, design, house, line, point, route

STREET = line((0, 0), (1000, 0))


def new_metres(result):
    return sum(row["length_m"] for row in result.pipes.rows if row["exist_dn"] is None)


def routed(streets, houses, y=-3, **settings):
    main = line((0, y), (1000, y), dn=100)
    return route(streets, houses, point(0, y), **{"existing_pipes": [main], **settings})


@pytest.mark.parametrize("goal", ["cost", "length"])
@pytest.mark.parametrize("y", [-14, -3, -0.7, 3, 14])
def test_a_side_street_is_fed_from_the_main_on_either_side(goal, y):
    result = routed([STREET, line((500, 0), (500, 200))], [house(500, 200)], y, route_goal=goal)
    assert new_metres(result) == approx(200 - y)
    again = design(result.pipes, [house(500, 200)], point(0, y))
    assert again.trench_m == approx(result.trench_m)


def test_a_street_that_only_ends_near_the_main_is_reached():
    assert new_metres(routed([line((500, 5), (500, 200))], [house(500, 200)])) == approx(203)


def test_a_street_that_turns_off_is_fed_at_its_bend():
    street = line((0, 0), (500, 0), (500, 200))
    assert new_metres(routed([street], [house(500, 200)])) == approx(203)


def test_a_main_that_turns_off_is_tapped_at_its_bend():
    main = line((0, -3), (500, -3), (500, -300), dn=100)
    assert new_metres(routed([STREET], [house(800, 0)], existing_pipes=[main])) == approx(303)


def test_of_two_mains_the_one_that_can_carry_the_load_is_tapped():
    mains = [line((0, 0), (0, y), (1000, y), dn=dn) for y, dn in ((2, 20), (-4, 100))]
    streets = [STREET, line((500, 0), (500, 200))]
    result = route(streets, [house(500, 200, kw=500)], existing_pipes=mains)
    assert new_metres(result) == approx(204)


def test_the_way_to_the_main_joins_the_footway_that_it_crosses():
    streets = [STREET, line((0, -4), (1000, -4)), line((500, 0), (500, 200))]
    result = routed(streets, [house(500, 200)], y=-8)
    assert new_metres(result) == approx(208)
    assert {row["code"] for row in result.problems.rows} == {"flat"}


@pytest.mark.parametrize("blocks", ["building", "obstacle"])
def test_the_way_to_the_main_crosses_no_wall(blocks):
    streets, shed = [STREET, line((500, 0), (500, 200))], box(490, -8, 510, -4, kw=0)
    houses = [house(500, 200), *[shed] * (blocks == "building")]
    result = routed(streets, houses, y=-12, obstacles=[shed] if blocks == "obstacle" else None)
    assert new_metres(result) == approx(712)


def test_a_main_in_the_next_street_is_not_tapped_across_the_block():
    streets = [line((0, -40), (0, 0), (1000, 0)), line((500, 0), (500, 200))]
    assert new_metres(routed(streets, [house(500, 200)], y=-40)) == approx(740)


@pytest.mark.parametrize("seed", range(6))
def test_the_offset_costs_no_more_than_the_way_across(seed):
    random = np.random.default_rng(seed)
    y, places = random.uniform(2.5, 9) * (-1) ** seed, np.arange(100, 1000, 200)
    forks = places + random.uniform(-30, 30, 5)
    tips = np.column_stack((forks + random.uniform(-40, 40, 5), random.choice((-150, 150), 5)))
    streets = [STREET, *(line((x, 0), tip) for x, tip in zip(forks, tips))]
    houses = [*(house(*tip) for tip in tips), *(house(x + 100, 20) for x in places[:4])]
    on_line, beside = (routed(streets, houses, at, route_goal="length") for at in (0, y))
    assert beside.connected == len(houses)
    assert new_metres(beside) <= new_metres(on_line) + len(houses) * abs(y) + 0.01


def test_a_plant_across_the_street_feeds_into_the_main_there():
    main = line((0, -3), (1000, -3), dn=100)
    result = route([STREET], [house(900, -13)], point(400, 20), existing_pipes=[main])
    assert new_metres(result) == approx(23 + 10)


def test_a_house_behind_another_is_fed_from_the_main_in_front_of_them():
    result = routed([STREET], [box(480, 10, 520, 20, kw=0), box(495, 30, 505, 40, kw=50)])
    assert result.connected == 1
    assert new_metres(result) < 60


def test_many_lanes_do_not_hide_the_main_from_a_house():
    lanes = [line((0, y), (1000, y)) for y in (20, 24, 28, 32, 36)]
    result = routed([line((0, -3), (0, 36)), *lanes], [house(500, 40)])
    assert new_metres(result) == approx(43)
