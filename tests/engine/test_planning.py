"""A route and its design in one run."""

import numpy as np
import pytest
from pytest import approx

import towns
from helpers import CRS, column, dem, design, fingerprint, house, line, point, problems, route

from heatmains.engine import InputError, plan

STREETS = [line((0, 0), (600, 0), name="Long Road", cost=1.5)]
HOUSES = [house(100, 15, kw=300), house(200, -15, kw=200), house(280, 20, kw=1), house(50, 400)]
THIN = {"min_density_mwh_m": 0.5, "cost_field": "cost"}


def planned(streets=STREETS, consumers=HOUSES, **settings):
    return plan(streets, consumers, point(0, 0), CRS, load_field="kw", **settings)


@pytest.mark.parametrize("seed", range(3))
def test_a_plan_is_a_route_and_its_design(seed):
    town = towns.street_town(60, 25, seed)
    given = {"crs": CRS, "load_field": "kw", "min_density_mwh_m": 0.6, "design_rules": "practice"}
    laid = route(town.lines, town.consumers, town.plant, **given)
    in_two_steps = design(laid.pipes, laid.consumers, town.plant, **given)
    in_one = plan(town.lines, town.consumers, town.plant, **given)
    assert 0 < in_one.unconnected < 60
    assert fingerprint(in_one) == approx(fingerprint(in_two_steps))
    assert column(in_one.consumers, "status") == column(in_two_steps.consumers, "status")


def test_it_follows_the_terrain_and_reports_each_finding_once():
    result = planned(dem=dem(lambda x, y: 100 + 0.1 * x, north=450), **THIN)
    assert np.ptp(column(result.nodes, "z_m")) == approx(20)
    assert column(result.consumers, "status") == ["ok", "ok", "low_density", "unconnected"]
    assert [len(problems(result, code)) for code in ("low_density", "unconnected")] == [1, 1]
    assert {(p["name"], p["lay_factor"]) for p in result.pipes.rows} == {
        ("Long Road", 1.5),
        (None, 1),
    }


def test_its_result_can_be_designed_again():
    result = planned(**THIN)
    again = design(result.pipes, result.consumers, design_rules="practice")
    assert fingerprint(again) == approx(fingerprint(result))


def test_the_users_own_consumers_stay_out_where_the_route_left_them_out():
    laid = route(STREETS, HOUSES, **THIN)
    assert design(laid.pipes, HOUSES).connected == 3
    again = design(laid.pipes, HOUSES[::-1], left_out=laid.consumers)
    assert column(again.consumers, "status") == ["unconnected", "low_density", "ok", "ok"]
    drawn = [*laid.pipes.__geo_interface__["features"], line((200, 0), (280, 20))]
    assert design(drawn, HOUSES, left_out=laid.consumers).connected == 3


def test_the_consumers_cannot_be_the_plants():
    with pytest.raises(InputError, match="“plant”: Every consumer is a plant too"):
        design(STREETS, HOUSES, HOUSES)


def test_a_dem_that_ends_puts_the_plan_in_doubt():
    result = planned(dem=dem(lambda x, y: 100 + 0.1 * x, east=120))
    assert result.doubts == len(problems(result, "dem_ends")) == 1
