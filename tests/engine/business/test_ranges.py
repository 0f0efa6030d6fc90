"""The low and high ends against sums by hand and reruns."""

import numpy as np
import pytest
from pytest import approx

from helpers import CATALOGUE, box, design, house, line, written
from towns import CRS

from heatmains import engine
from heatmains.engine.business.ranges import Ranges
from heatmains.engine.results import design_numbers
from heatmains.engine.results.business_numbers import BUSINESS_NUMBERS
from heatmains.engine.results.fields import NUMBERS

MAIN = [line((0, 0), (400, 0), dn=65)]
HOUSES = [house(40 * i, 10, kw=10 * i, mwh=17 * i, half=i % 2 * 17 * i or None) for i in (1, 2, 3)]
ENDS = (
    "total_investment_low total_investment total_investment_high",
    "heat_cost_low_mwh heat_cost_mwh heat_cost_high_mwh",
    "house_cost_low_a house_cost_a house_cost_high_a",
    "npv_low npv npv_high",
    "co2_low_t_a co2_t_a co2_high_t_a",
)


@pytest.fixture
def run(monkeypatch):
    cases, real = [], design_numbers.business_numbers
    monkeypatch.setattr(design_numbers, "business_numbers", lambda c: cases.append(c) or real(c))
    return lambda houses=HOUSES, **settings: (design(MAIN, houses, **settings), cases[-1])


def doubts_of(case):
    return {each.name: (each.low, each.high, each.basis) for each in Ranges.of(case).uncertainties}


@pytest.mark.parametrize("assumptions", ["basic", "de_2026"])
def test_the_investments_high_end_by_hand(run, assumptions):
    result, case = run(assumptions=assumptions, connection_rate_pct=100)
    parts, pipe_rise = case.investment, {"basic": 1.0, "de_2026": 0.4}[assumptions]
    pipes = pipe_rise * (parts["mains"] + parts["services"])
    more = 1.1 * np.sqrt(pipes**2 + (0.4 * parts["plant"]) ** 2 + (0.4 * parts["substations"]) ** 2)
    assert result.total_investment_high == approx(result.total_investment + more)
    assert Ranges.of(case).weightiest("investment").name == "pipe_price"


def test_the_ends_of_the_co2_by_hand(run):
    result, _ = run(load_field="mwh", load_unit="MWh/a", plant_co2=0, power_co2=0)
    saved = 102 * 0.266
    assert result.co2_high_t_a == approx(1.1 * saved)
    assert result.co2_low_t_a == approx(saved * (1 - np.hypot(1 - 1 / 1.1, 0.15)))


def test_each_doubt_changes_the_value_as_a_rerun_does(run):
    fixed = {"method": "gradient", "connection_rate_pct": 70}
    result, case = run(**fixed)
    ranges = Ranges.of(case)
    changes = dict(zip((each.name for each in ranges.uncertainties), ranges.figures["npv"].changes))
    for name, end, changed in (
        ("heat_price", 1, {"heat_price_mwh": 84}),
        ("plant_price", 0, {"plant_cost_kw": 350}),
        ("station_price", 1, {"station_cost": 7000, "station_cost_kw": 70}),
        ("connection_rate", 0, {"connection_rate_pct": 55}),
        ("connection_rate", 1, {"connection_rate_pct": 85}),
    ):
        assert changes[name][end] == approx(run(**{**fixed, **changed})[0].npv - result.npv)


def test_the_demands_curve_follows_a_rerun(run):
    fixed = {"method": "gradient", "power_price_mwh": 0}
    curve = run(full_load_hours=2000, **fixed)[1].sensitivity()["demand"]
    rerun, _ = run(full_load_hours=1400, **fixed)
    assert np.interp(70, curve.x, curve.heat_cost) == approx(rerun.heat_cost_mwh)


def test_the_demands_range_follows_how_well_the_loads_are_known(run):
    def demand(**settings):
        return doubts_of(run(**settings)[1])["demand"]

    assert demand() == (approx(0.8), approx(1.25), "peaks_only")
    assert demand(annual_field="mwh") == (approx(1 / 1.1), approx(1.1), "given_heat")
    assert demand(annual_field="half")[1] == approx((68 * 1.1 + 40 * 1.25) / 108)
    assert "peaks" not in doubts_of(run(annual_field="mwh")[1])
    assert doubts_of(run(load_field="mwh", load_unit="MWh/a")[1])["peaks"][:2] == (0.8, 1.25)


@pytest.mark.parametrize("loads", [("heat_mwh_a", "MWh/a"), ("peak_kw", "kW")])
def test_guessed_storeys_widen_the_range_of_an_estimate(run, loads):
    def estimated(told, **settings):
        outlines = [box(40 * i, 10, 40 * i + 12, 22, building="house", **told) for i in (1, 2, 3)]
        layer = engine.loads(outlines, CRS, **settings).consumers
        result, case = run(layer, load_field=loads[0], load_unit=loads[1])
        return result, doubts_of(case)["demand"]

    guessed, (low, high, basis) = estimated({})
    assert basis == "estimated"
    ends = np.array([guessed.heat_low_mwh_a, guessed.heat_high_mwh_a]) / guessed.heat_sold_mwh_a
    assert np.abs(np.log([low, high])) == approx(np.hypot(np.log(ends), np.log(1.2)))
    told = estimated({"building:levels": 2, "start_date": 1960})[1]
    assert told == (approx(1 / 1.2), approx(1.2), "estimated")
    assert estimated({}, total_heat_mwh_a=90)[1][:2] == approx((1 / 1.1, 1.1))
    metered, doubt = estimated({"meter": 30}, known_heat_field="meter")
    is_used = metered.heat_sold_mwh_a == approx(90)
    assert doubt[2] == ("given_heat" if is_used else "peaks_only")


def test_ones_own_prices_narrow_the_range(run, tmp_path):
    own = {"catalogue_file": written(tmp_path, CATALOGUE), "heat_price_mwh": 55}
    found = doubts_of(run(**own, plant_cost_kw=0, euro_rate=7.5, currency="DKK")[1])
    assert found["pipe_price"] == (0.9, 1.15, "entered")
    assert found["heat_price"] == (0.85, 1.2, "entered")
    assert found["station_price"] == (0.7, 1.4, "built_in")
    assert "plant_price" not in found


def test_an_entered_price_is_ones_own_even_if_it_equals_the_built_in_one(run):
    found = doubts_of(run(heat_price_mwh=60, plant_cost_kw=500, station_cost=5000)[1])
    assert {found[f"{name}_price"][2] for name in ("heat", "plant", "station")} == {"entered"}


@pytest.mark.parametrize("seed", range(8))
def test_the_ends_hold_the_figure_and_scale_with_the_currency(run, seed):
    dice = np.random.default_rng(seed)
    houses = [house(40 * i, 10, kw=dice.uniform(5, 90)) for i in range(1, 6)]
    settings = {
        "assumptions": ("basic", "de_2026")[seed % 2],
        "usual_heating": dice.choice(["gas", "wood", "electric", "district"]),
        "connection_rate_pct": (1, 100, *dice.uniform(5, 100, 6))[seed],
        "interest_pct": dice.uniform(0, 8),
        "subsidy_pct": dice.uniform(0, 100),
        "plant_co2": dice.uniform(0, 400),
    }
    euros, kroner = (
        run(houses, **settings, euro_rate=rate, connection_fee=4000 * rate)[0] for rate in (1, 7.5)
    )
    for names in ENDS:
        low, central, high = (getattr(euros, name) for name in names.split())
        assert low < central < high
    for name in BUSINESS_NUMBERS:
        before, after = (getattr(each, name.lower()) for each in (euros, kroner))
        assert after == approx(7.5 * before if NUMBERS[name].is_money else before), name
