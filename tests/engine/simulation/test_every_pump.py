"""The highest pump head holds for each plant."""

import pytest

from helpers import column, design, house, line, point, problems, simulate

PLANTS = [point(0, 0, cap=None), point(2500, 0, cap=600)]
HOUSES = [house(500, 0, kw=1500)]
PIPES = [line((0, 0), (500, 0), dn=100), line((500, 0), (2500, 0), dn=65)]


def test_a_second_plant_that_needs_more_head_than_is_allowed_is_an_error():
    result = simulate(PIPES, HOUSES, PLANTS, plant_capacity_field="cap", max_pump_head_bar=2)
    (found,) = problems(result, "pump_head")
    assert (found["value"], found["limit_val"]) == pytest.approx((9.2, 2), abs=0.05)
    assert (result.feasible, column(result.plants, "status")) == (False, ["ok", "pump_head"])
    assert simulate(
        PIPES, HOUSES, PLANTS, plant_capacity_field="cap", max_pump_head_bar=10
    ).feasible


def test_a_given_head_beyond_the_highest_is_an_error():
    result = simulate(PIPES[:1], HOUSES, pump_head_bar=3, max_pump_head_bar=2.5, plant_dp_bar=1)
    (found,) = problems(result, "pump_head")
    assert (found["value"], found["limit_val"]) == pytest.approx((3, 2.5))


def test_a_design_holds_plants_that_share_water_to_it_too():
    plants = [point(0, 0, cap=1200), point(2500, 0, cap=600)]
    result = design(
        PIPES, HOUSES, plants, dn_field="dn", plant_capacity_field="cap", max_pump_head_bar=2
    )
    assert (result.feasible, problems(result, "pump_head")[0]["src_fid"]) == (False, 1)
