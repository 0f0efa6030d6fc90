"""Connecting the buildings that give the greatest net present value."""

from itertools import combinations

import numpy as np
import pytest
from pytest import approx

import towns
from helpers import CRS, column, design, house, line, point, problems, route

from heatmains.engine import InputError, plan

STREETS = [line((0, 0), (2000, 0))]
HOUSES = [
    house(50, 10, kw=300, must="no"),
    house(100, -10, kw=200, must=0),
    house(80, 90, kw=2, must=None),
    house(1900, 10, kw=40, must="yes"),
    house(1950, 10, kw=60, must=""),
]
STATUSES = ["ok", "ok", *["unprofitable"] * 3]


def planned(streets=STREETS, houses=HOUSES, **settings):
    return plan(streets, houses, point(0, 0), CRS, load_field="kw", **settings)


def small_tree(seed, count=4):
    random = np.random.default_rng(seed)
    streets = [line((0, 0), (150, 0), (400, 0)), line((150, 0), (150, 300))]
    houses = [house(40, -12, kw=120)]
    for _ in range(count - 1):
        along, aside = random.uniform(50, 250), random.uniform(8, 40)
        place = (150 + along, -aside) if random.random() < 0.5 else (150 - aside, along)
        houses.append(house(*place, kw=round(10 ** random.uniform(1, 2.2))))
    return streets, houses


def brute_force(streets, houses, **settings):
    subsets = (each for n in range(len(houses)) for each in combinations(houses, n + 1))
    return max(planned(streets, list(each), **settings).npv for each in subsets)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_it_equals_brute_force_on_small_trees(seed):
    tree = small_tree(seed)
    assert planned(*tree, connect="value").npv == approx(brute_force(*tree))


def test_it_beats_connecting_all_and_the_density_thresholds():
    town = towns.street_town(60, 0, 1)

    def npv(**settings):
        return plan(town.lines, town.consumers, town.plant, CRS, load_field="kw", **settings).npv

    assert npv(connect="value") > max(npv(min_density_mwh_m=least) for least in (0, 0.5, 1))


def test_a_building_that_is_left_out_says_whether_it_or_its_branch_does_not_pay():
    result = planned(connect="value")
    assert column(result.consumers, "status") == STATUSES
    npv, found = column(result.consumers, "npv"), problems(result, "unprofitable")
    assert min(npv[:2]) > 0 > max(npv[2:])
    assert ["with its branch" in each["message"] for each in found] == [False, True, True]
    assert [-each["value"] for each in found] == approx([npv[2], *[sum(npv[3:])] * 2])
    with_branch = planned(houses=HOUSES[:2] + HOUSES[3:])
    assert sum(npv[3:]) == approx(with_branch.npv - result.npv, rel=0.15)


def test_a_mandatory_building_stays_and_its_neighbour_then_pays():
    result = planned(connect="value", mandatory_field="must")
    assert column(result.consumers, "routed") == [1, 1, 0, 1, 1]
    assert min(column(result.pipes, "npv")) < 0


def test_the_route_has_the_values_and_its_design_keeps_to_it():
    laid, result = route(STREETS, HOUSES, connect="value"), route(STREETS, HOUSES)
    assert set(column(result.consumers, "npv")) == {None}
    assert [npv > 0 for npv in column(laid.consumers, "npv")] == [True] * 2 + [False] * 3
    again = design(laid.pipes, HOUSES, left_out=laid.consumers)
    assert column(again.consumers, "status") == STATUSES
    assert column(again.pipes, "npv") == approx(column(laid.pipes, "npv"))


def test_the_least_density_still_holds():
    result = planned(connect="value", min_density_mwh_m=0.08)
    assert column(result.consumers, "status") == ["ok", "ok", "low_density", *STATUSES[3:]]


def test_each_plant_keeps_what_pays():
    plants = [point(0, 0), point(2000, 0)]
    result = plan(STREETS, HOUSES, plants, CRS, load_field="kw", connect="value", tariff_mwh=180)
    assert column(result.consumers, "routed") == [1, 1, 0, 1, 1]


def test_if_nothing_pays_it_names_the_tariff_and_the_heat_cost():
    cost = planned().heat_cost_mwh
    with pytest.raises(InputError, match=f"tariff of 20 per MWh: the heat would cost {cost:.0f}"):
        planned(connect="value", tariff_mwh=20)
    forced = planned(connect="value", tariff_mwh=20, mandatory_field="must")
    assert column(forced.consumers, "routed") == [0, 0, 0, 1, 0]
