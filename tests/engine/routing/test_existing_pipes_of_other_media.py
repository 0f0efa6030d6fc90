"""What a route says of existing pipes for steam and gas."""

import pytest
from pytest import approx

from helpers import CRS, house, line, point, problems, route

from heatmains import engine

MAIN, SPUR = line((0, 0), (300, 0), dn=100), line((100, 0), (100, 250), dn=100)


def test_a_steam_route_tells_of_the_live_pipes_that_it_leaves_out():
    apart = line((0, 500), (200, 500), dn=100)
    given = {"load_field": "kw", "streets": [MAIN], "existing_pipes": [MAIN, SPUR, apart]}
    plan = engine.steam(None, [house(260, 0, kw=500)], point(0, 0), CRS, **given)
    (found,) = problems(plan, "live_left_out")
    assert found["value"] == approx(250 + 40) and plan.doubts


@pytest.mark.parametrize("medium", ["hot_water", "chilled"])
def test_water_in_a_dead_end_loses_nothing(medium):
    houses, given = [house(300, 0, kw=300)], {"load_field": "kw", "medium": medium}
    short, whole = (
        engine.simulate(pipes, houses, point(0, 0), CRS, **given)
        for pipes in ([MAIN], [MAIN, SPUR])
    )
    assert whole.heat_loss_mwh_a == approx(short.heat_loss_mwh_a, rel=1e-3)
    routed = route([MAIN], houses, existing_pipes=[MAIN, SPUR], medium=medium)
    assert not problems(routed, "live_left_out")


def test_a_street_is_no_copy_of_the_pipe_in_it():
    assert not problems(route([MAIN], [house(300, 0)], existing_pipes=[MAIN]), "duplicate")
    assert (
        len(problems(route([MAIN], [house(300, 0)], existing_pipes=[MAIN] * 2), "duplicate")) == 1
    )


def test_a_gas_pipe_that_is_too_small_has_its_outer_size_and_no_capacity():
    pipe = [line((0, 0), (900, 0), dn=63)]
    given = {"medium": "gas", "catalogue": "pe100_od", "plant_gauge_bar": 0.05}
    routed = route(pipe, [house(900, 0, kw=2000)], existing_pipes=pipe, **given)
    (found,) = problems(routed, "existing_too_small")
    assert "With 2,000 kW, the existing PE 63 would" in found["message"]
