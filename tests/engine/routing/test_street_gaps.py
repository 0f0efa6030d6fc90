"""A gap in a street is a problem only if it costs something."""

import numpy as np
import pytest
from pytest import approx

from helpers import column, design, house, line, problems, route

MAIN = line((0, 0), (300, 0))


def test_gaps_that_cost_nothing_are_one_note():
    paths = [line((x, 3), (x, 3 + x)) for x in (40, 80, 120)]
    result = route([MAIN, *paths], [house(300, 10)])
    (note,) = problems(result, "stray_streets")
    assert (note["severity"], note["value"], note["xy"]) == ("info", 240, (120, 3))
    assert {"unconnected", "detour"}.isdisjoint(column(result.problems, "code"))


def test_drawn_pipes_and_existing_ones_keep_their_gaps():
    stray = line((40, 30), (40, 80), dn=50)
    routed = route([MAIN], [house(300, 10)], existing_pipes=[stray])
    for result in (design([MAIN, stray], [house(300, 0)]), routed):
        (gap,) = problems(result, "unconnected")
        assert "A gap of 30.00 m cuts 50 m of line off" in gap["message"]


def test_each_gap_on_the_way_to_a_building_counts_it():
    streets = [MAIN, line((302, 0), (500, 0)), line((503, 0), (800, 0)), line((50, 4), (50, 90))]
    result = route(streets, [house(100, 10), house(480, 10), house(700, 10), house(790, 10)])
    first, second, *buildings = problems(result, "unconnected")
    assert [(gap["value"], gap["xy"]) for gap in (first, second)] == [
        (2, (301, 0)),
        (3, (501.5, 0)),
    ]
    assert "Buildings: 3." in first["message"] and "Buildings: 2." in second["message"]
    assert [each["layer"] for each in buildings] == ["consumers"] * 3


def saved_by(piece, streets, houses, **settings):
    """What is reported, and what routing again with the gap closed really saves."""
    broken, mended = (route(each, houses, **settings) for each in (streets, [*streets, piece]))
    assert problems(mended, "detour") == []
    return problems(broken, "detour"), broken.trench_m - mended.trench_m


@pytest.mark.parametrize("seed", range(6))
def test_the_saving_of_a_shortcut_is_that_of_routing_again(seed):
    random = np.random.default_rng(seed)
    depth, at = random.uniform(150, 300), random.uniform(120, 180)
    round_the_block = line((50, 0), (50, depth), (250, depth), (250, 0))
    streets = [line((0, 0), (at, 0)), line((at + 2, 0), (300, 0)), round_the_block]
    houses = [house(300, -10), house(random.uniform(60, 240), depth + 10)][: 1 + seed % 2]
    (told,), saved = saved_by(line((at, 0), (at + 2, 0)), streets, houses, route_goal="length")
    assert (told["value"], told["xy"]) == (approx(saved, abs=0.1), approx((at + 1, 0)))
    assert f"gap of 2.00 m in the streets would save about {saved:.0f} m" in told["message"]


def test_a_short_way_round_is_no_problem():
    streets = [line((0, 0), (99, 0)), line((101, 0), (300, 0))]
    streets.append(line((90, 0), (90, 20), (110, 20), (110, 0)))
    told, saved = saved_by(line((99, 0), (101, 0)), streets, [house(300, 10)])
    assert (told, saved) == ([], approx(40))


def test_an_obstacle_in_the_gap_is_why_the_street_ends():
    streets = [line((0, 0), (99, 0)), line((101, 0), (300, 0))]
    streets.append(line((50, 0), (50, 200), (250, 200), (250, 0)))
    wall = line((100, -20), (100, 20))
    assert len(problems(route(streets, [house(300, 10)]), "detour")) == 1
    assert problems(route(streets, [house(300, 10)], obstacles=[wall]), "detour") == []


def test_long_service_pipes_to_the_houses_of_a_cut_off_street():
    streets = [MAIN, line((100, 2), (100, 80), (200, 80))]
    houses = [house(300, 10), *(house(x, 90) for x in (120, 140, 160, 180))]
    settings = {"service_routing": "straight", "route_goal": "length"}
    (told,), saved = saved_by(line((100, 0), (100, 2)), streets, houses, **settings)
    assert told["value"] == approx(saved) == approx(4 * 90 - 160 - 4 * 10)
