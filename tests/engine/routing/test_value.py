"""Connecting the buildings that give the greatest net present value."""

from itertools import combinations
from math import ceil

import numpy as np
import pytest
from pytest import approx

import towns
from helpers import CRS, column, design, house, line, point, problems, route

from heatmains import engine
from heatmains.engine import Cancelled, InputError, plan

STREETS = [line((0, 0), (2000, 0))]
HOUSES = [
    house(50, 10, kw=300, must="no"),
    house(100, -10, kw=200, must=0),
    house(80, 90, kw=2, must=None),
    house(1900, 10, kw=40, must="yes"),
    house(1950, 10, kw=60, must=""),
]
TARIFF = {"tariff_mwh": 180}
STATUSES = ["ok", "ok", *["unprofitable"] * 3]


def planned(streets=STREETS, houses=HOUSES, **settings):
    return plan(streets, houses, point(0, 0), CRS, load_field="kw", **{**TARIFF, **settings})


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
        layers = town.lines, town.consumers, town.plant
        return plan(*layers, CRS, load_field="kw", **TARIFF, **settings).npv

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


@pytest.mark.parametrize(("tariff", "neighbour"), [(180, 0), (260, 1)])
def test_a_mandatory_building_stays_and_its_neighbour_joins_if_it_then_pays(tariff, neighbour):
    result = planned(connect="value", mandatory_field="must", tariff_mwh=tariff)
    assert column(result.consumers, "routed") == [1, 1, 0, 1, neighbour]
    both = [[HOUSES[each] for each in rows] for rows in ((0, 1, 3), (0, 1, 3, 4))]
    assert result.npv == approx(max(planned(houses=each, tariff_mwh=tariff).npv for each in both))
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
    result = plan(STREETS, HOUSES, plants, CRS, load_field="kw", connect="value", tariff_mwh=220)
    assert column(result.consumers, "routed") == [1, 1, 0, 1, 1]


def test_a_plant_whose_buildings_do_not_pay_for_its_staff_stays_unused():
    def routed(staff):
        plants, asked = [point(0, 0), point(2000, 0)], {"connect": "value", "tariff_mwh": 220}
        result = plan(STREETS, HOUSES, plants, CRS, load_field="kw", staff_cost_a=staff, **asked)
        return column(result.consumers, "routed")

    assert (routed(1_000), routed(30_000)) == ([1, 1, 0, 1, 1], [1, 1, 0, 0, 0])


def test_a_plant_that_does_not_pay_is_not_said_to_be_misplaced():
    plants, asked = [point(0, 0), point(2000, 0)], {"connect": "value", "staff_cost_a": 30_000}
    for run in (plan, engine.route):
        result = run(STREETS, HOUSES, plants, CRS, load_field="kw", **TARIFF, **asked)
        (unused,) = problems(result, "plant_unused")
        assert "does without it" in unused["message"]


@pytest.mark.parametrize(("kw", "wanted"), [(250, [0, 1]), (400, [1, 0]), (600, [1, 1])])
def test_it_takes_the_best_buildings_that_the_plant_can_feed(kw, wanted):
    plant = point(0, 0, kw=kw)
    asked = {"connect": "value", "plant_capacity_field": "kw", **TARIFF}
    result = plan(STREETS, HOUSES, [plant], CRS, load_field="kw", **asked)
    assert column(result.consumers, "routed") == [*wanted, 0, 0, 0]
    assert result.feasible


def test_it_reroutes_once_a_street_is_no_longer_needed():
    """With all, the far house is fed through the street of the small ones."""
    streets = [line((0, 0), (0, 100), (400, 100), (400, 0)), line((0, 0), (400, 0))]
    small = [house(x, 130, kw=1) for x in range(20, 400, 40)]
    large = house(410, 0, kw=600)
    result = planned(streets, [*small, large], connect="value")
    assert result.trench_m == approx(410)
    assert result.npv == approx(planned(streets, [large]).npv)


def test_the_bound_is_stated_with_its_distance_and_only_by_value():
    result = planned(connect="value")
    assert result.npv <= result.npv_bound
    gap = 100 * (result.npv_bound - result.npv) / result.total_investment
    assert result.npv_gap_pct == approx(gap)
    assert planned().npv_bound is None
    closest = planned(connect="value", tariff_mwh=1, if_nothing_pays="closest")
    assert closest.npv_bound is closest.npv_gap_pct is None


def test_a_later_phase_and_a_connection_rate_give_the_best_subset_too():
    streets, houses = small_tree(1, 3)
    for each, phase in zip(houses, (1, 1, 3)):
        each["properties"]["phase"] = phase
    asked = {"phase_field": "phase", "connection_rate_pct": 70, "subsidy_pct": 30}
    others = [[houses[0], *each] for n in range(3) for each in combinations(houses[1:], n)]
    best = max(planned(streets, each, **asked).npv for each in others)
    assert planned(streets, houses, connect="value", **asked).npv == approx(best)


def test_it_can_be_cancelled_while_it_searches_and_designs():
    for share in (0.55, 0.7, 0.97):
        with pytest.raises(Cancelled):
            planned(connect="value", progress=lambda done, _, at=share: done > at)


def test_if_nothing_pays_a_script_is_told_the_least_tariff_that_would():
    needed = ceil(10 * planned(houses=HOUSES[:1]).heat_cost_mwh) / 10
    assert needed < planned().heat_cost_mwh
    with pytest.raises(InputError, match=f"tariff of 20 per MWh. The closest needs {needed:g}"):
        planned(connect="value", tariff_mwh=20)
    assert planned(connect="value", tariff_mwh=needed).npv >= 0
    forced = planned(connect="value", tariff_mwh=20, mandatory_field="must")
    assert column(forced.consumers, "routed") == [0, 0, 0, 1, 0]
    (warning,) = problems(forced, "nothing_pays")
    assert "with the mandatory buildings" in warning["message"]
    closest = planned(connect="value", tariff_mwh=warning["value"], mandatory_field="must")
    assert closest.npv >= 0
    assert closest.connected > 1
    assert warning["value"] == forced.needed_tariff_mwh == approx(closest.heat_cost_mwh, abs=0.2)


def test_the_closest_network_comes_with_a_warning_and_its_tariff():
    asked = {"connect": "value", "tariff_mwh": 20, "if_nothing_pays": "closest"}
    result, laid = planned(**asked), route(STREETS, HOUSES, **asked)
    assert result.npv < 0
    for each in (result, laid):
        (warning,) = problems(each, "nothing_pays")
        assert warning["severity"] == "warning"
        assert warning["value"] == each.needed_tariff_mwh == approx(result.heat_cost_mwh, abs=0.2)
    pays = planned(**{**asked, "tariff_mwh": result.needed_tariff_mwh})
    assert pays.needed_tariff_mwh is None
    assert not problems(pays, "nothing_pays")
