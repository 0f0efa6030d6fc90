"""The plant's way to the streets, and what existing pipes can carry."""

import pytest
from pytest import approx

from helpers import CRS, box, column, house, line, point, problems, route

from heatmains import engine

STREET = [line((0, 0), (300, 0))]
HOUSES = [house(x, 10) for x in (50, 150, 250)]


@pytest.mark.parametrize("mode", ["shared", "straight"])
@pytest.mark.parametrize(("away", "warned"), [(90, []), (3000, [3000])])
def test_a_plant_is_connected_however_far_away(mode, away, warned):
    result = route(STREET, HOUSES, point(0, -away), service_routing=mode)
    assert result.trench_m == away + 280
    assert [p["value"] for p in problems(result, "far_plant")] == warned


def test_the_plants_pipe_goes_round_a_lake():
    result = route(STREET, HOUSES, point(0, -500), obstacles=[box(-400, -300, 200, -200)])
    (finding,) = problems(result, "far_plant")
    assert finding["value"] == approx(abs(201.5 + 198.5j) + 301.5)
    assert result.connected == 3


def test_a_plant_that_obstacles_shut_in_is_refused():
    moat = line((-20, -70), (20, -70), (20, -30), (-20, -30), (-20, -70))
    with pytest.raises(engine.InputError, match="shut the plant off"):
        route(STREET, HOUSES, point(0, -50), obstacles=[moat])


@pytest.mark.parametrize("plant", [(0, -400), (0, -405)])
def test_a_plant_does_not_settle_for_a_stray_path(plant):
    path = line((-20, -400), (20, -400))
    assert route([*STREET, path], HOUSES, point(*plant)).connected == 3


def test_each_plant_keeps_to_its_own_village():
    hamlet, many = line((2000, 0), (2100, 0)), [house(x, 10) for x in range(20, 300, 20)]
    result = route([*STREET, hamlet], [*many, house(2050, 10)], [point(0, 0), point(2000, -10)])
    assert (result.unconnected, problems(result, "far_plant")) == (0, [])


def test_a_plant_does_not_feed_through_a_neighbours_service_pipe():
    buildings = [box(104, 12, 114, 30, kw=20), *HOUSES]
    result = route(STREET, buildings, box(100, 3, 120, 13))
    first = result.pipes.rows[0]
    assert (result.connected, first["role"], first["length_m"]) == (4, "main", 3)
    assert set(column(result.problems, "code")) == {"flat"}


def planned(streets, houses, existing, **settings):
    return engine.plan(
        streets, houses, point(0, 0), CRS, load_field="kw", existing_pipes=existing, **settings
    )


@pytest.mark.parametrize("goal", ["cost", "length"])
def test_an_existing_pipe_is_reused_as_far_as_it_can_carry_the_load(goal):
    houses = [house(100, 10, kw=600), house(300, 10, kw=30)]
    result = planned(STREET, houses, [line((0, 0), (300, 0), dn=32)], route_goal=goal)
    new, old = (p for p in result.pipes.rows if p["role"] == "main")
    assert (new["exist_dn"], new["length_m"], old["exist_dn"], old["cost"]) == (None, 100, 32, 0)
    assert new["dn"] > 32
    assert new["cost"] > 0
    (finding,) = problems(result, "existing_too_small")
    assert (finding["xy"], result.feasible) == ((50, 0), True)
    assert 30 < finding["limit_val"] < 600 <= finding["value"]


@pytest.mark.parametrize("goal", ["cost", "length"])
@pytest.mark.parametrize(("kw", "metres"), [(30, 500), (600, 300)])
def test_a_pipe_that_is_too_small_is_worth_no_detour(goal, kw, metres):
    detour = line((0, 0), (0, 100), (300, 100), (300, 0), dn=32)
    result = planned(STREET, [house(300, 0, kw=kw)], [detour], route_goal=goal)
    assert (result.trench_m, problems(result, "existing_too_small")) == (metres, [])


def test_the_greatest_gradient_decides_what_is_too_small():
    given = STREET, [house(300, 0, kw=70)], [line((0, 0), (300, 0), dn=32)]
    sizes = [column(planned(*given, max_main_pa_m=most).pipes, "exist_dn") for most in (300, 30)]
    assert sizes == [[32], [None]]


def test_a_replaced_pipe_costs_what_laying_costs_in_its_street():
    street, existing = [line((0, 0), (300, 0), f=1.8)], [line((0, 0), (300, 0), dn=32)]
    result = planned(street, [house(300, 0, kw=600)], existing, cost_field="f")
    assert column(result.pipes, "lay_factor") == [1.8]
