"""What de_2026 holds, against the national catalogue's table and a scheme worked by hand."""

import numpy as np
import pytest
from pytest import approx

from helpers import CATALOGUE, CRS, design, house, line, point, problems, written

from heatmains import engine
from heatmains.engine.catalogue.built_in import CATALOGUES
from heatmains.engine.catalogue.catalogue import read_listed
from heatmains.engine.jobs import JOBS
from heatmains.engine.media import MEDIA

KWW_PAVED_LOW = {25: 395, 50: 749, 80: 1154, 100: 1418, 150: 2059, 200: 2684, 300: 3899}
BUILT_IN = {keyword: m for m in MEDIA.values() for keyword in (*CATALOGUES, *m.catalogues)}


def settings_of(medium=MEDIA["hot_water"], **values):
    return JOBS[medium.job].read_settings({"medium": medium, **values})


def prices(keyword, path=None, **values):
    listed = read_listed(keyword, path, settings_of(BUILT_IN[keyword], **values))
    return np.array([each.cost_per_m for each in listed])


def scheme(**settings):
    """200 m of DN 50, and 10 m of DN 25 to each of two houses, which take 200 MWh a year."""
    pipes = [
        line((0, 0), (100, 0), (200, 0), dn=50, role="main"),
        line((100, 0), (100, 10), dn=25, role="service"),
        line((200, 0), (200, 10), dn=25, role="service"),
    ]
    houses = [house(100, 10, kw=40), house(200, 10, kw=60)]
    fixed = {"dn_field": "dn", "full_load_hours": 2000, "assumptions": "de_2026"}
    return design(pipes, houses, **{**fixed, **settings})


def test_series_1_has_the_national_catalogues_prices():
    listed = read_listed("steel_series1", None, settings_of(assumptions="de_2026"))
    by_dn = {each.dn: each.cost_per_m for each in listed}
    assert {dn: by_dn[dn] for dn in KWW_PAVED_LOW} == approx(KWW_PAVED_LOW, rel=0.002)


@pytest.mark.parametrize("keyword", BUILT_IN)
def test_a_larger_pipe_costs_more_and_every_price_follows_the_euro(keyword):
    today = prices(keyword, assumptions="de_2026")
    assert (today != prices(keyword)).any()
    by_size = today.reshape(-1, 3 if keyword == "steel_any_series" else 1)
    assert (np.diff(by_size, axis=0) > 0).all()
    assert (np.diff(by_size, axis=1) > 0).all()
    for assumptions in ("basic", "de_2026"):
        kroner = prices(keyword, assumptions=assumptions, currency="DKK", euro_rate=7.46)
        assert kroner == approx(7.46 * prices(keyword, assumptions=assumptions))


def test_an_own_catalogue_keeps_its_prices(tmp_path):
    path = written(tmp_path, CATALOGUE)
    found = prices("steel_series1", path, assumptions="de_2026", currency="DKK", euro_rate=7.46)
    assert found.tolist() == [650, 740, 890, 1090]


def test_a_first_study_by_hand():
    result = scheme()
    mains, services = 200 * 748, 20 * 395
    stations = 2070 * (40**0.38 + 60**0.38)
    plant = 0.7 * result.plant_heat_kw * 900
    pumps = 2 * (scheme(standby_pumps=0).investment - mains - services)
    assert result.investment == approx(mains + services + pumps)
    lost = {"main": 0.0, "service": 0.0}
    for pipe in result.pipes.rows:
        lost[pipe["role"]] += pipe["loss_mwh_a"]

    def bought(price, life, year=0):
        """With planning and replacements, less what is left after 30 years."""
        years = range(year, 30, life)
        left = (years[-1] + life - 30) / life
        return price * (0.1 / 1.04**year + sum(1.04**-each for each in years) - left / 1.04**30)

    cost = bought(mains, 40) + bought(pumps, 10) + bought(plant, 20)
    for year in range(5):
        cost += bought(0.14 * services, 40, year) + bought(0.14 * stations, 20, year)
    sold = 0
    for year in range(1, 31):
        joined = 0.14 * min(year, 5)
        pipes = mains + joined * services
        fuel = (joined * (200 + lost["service"]) + lost["main"]) / 0.85
        energy = fuel * 45 + joined * result.pump_mwh_a * 179
        upkeep = 0.01 * pipes + 0.03 * (pumps + joined * stations) + 0.04 * plant
        insurance = 0.0025 * (pipes + pumps + joined * stations + plant)
        cost += (energy + upkeep + 25_000 + joined * 2 * 100 + insurance) / 1.04**year
        sold += joined * 200 / 1.04**year

    built = mains + pumps + plant + 0.7 * (services + stations)
    assert result.total_investment == approx(1.1 * built)
    assert result.heat_cost_mwh == approx(cost / sold)
    assert result.npv == approx(170 * sold - cost)
    emitted = fuel * 0.060 + 0.7 * result.pump_mwh_a * 0.363
    assert result.co2_before_t_a - result.co2_t_a == approx(emitted)


@pytest.mark.parametrize(
    ("given", "price"),
    [
        ({"station_cost": 8000}, 16_000),
        ({"station_cost": 0}, 0),
        ({"station_cost_kw": 70}, 7000),
        ({"station_cost": 8000, "station_cost_kw": 70}, 23_000),
    ],
)
def test_an_own_price_of_house_stations_replaces_the_curve(given, price):
    whole = {"connection_rate_pct": 100, "planning_pct": 0}
    free = scheme(station_curve_cost=0, **whole).total_investment
    assert scheme(**given, **whole).total_investment - free == approx(price)


def test_a_cost_by_load_alone_is_held_against_the_curve():
    result = scheme(station_cost_kw=50)
    (found,) = problems(result, "station_price")
    assert "costs 600 EUR instead of 5,322" in found["message"] and result.doubts == 1
    for meant in ({}, {"station_cost": 0, "station_cost_kw": 50}, {"station_curve_cost": 3000}):
        assert not problems(scheme(**meant), "station_price")
    assert not problems(scheme(assumptions="basic", station_cost_kw=70), "station_price")


@pytest.mark.parametrize("given", [{"assumptions": "basic"}, {"station_cost": 4000}])
def test_a_curve_that_was_entered_in_vain_is_named(given):
    (found,) = problems(scheme(station_curve_cost=5000, **given), "station_price")
    assert "STATION_CURVE_COST has no effect" in found["message"]


def test_a_plant_that_costs_nothing_keeps_its_losses_and_says_so():
    free, cheap = scheme(plant_cost_kw=0), scheme(plant_cost_kw=1e-9)
    assert (free.heat_cost_mwh, free.co2_t_a) == approx((cheap.heat_cost_mwh, cheap.co2_t_a))
    assert [each["value"] for each in problems(free, "boiler_assumed")] == [85]
    for meant in ({"boiler_efficiency_pct": 85}, {"assumptions": "basic"}):
        assert not problems(scheme(plant_cost_kw=0, **meant), "boiler_assumed")


@pytest.mark.parametrize(
    ("given", "years"),
    [
        ({"life_years": 3}, [5]),
        ({"life_years": 5}, []),
        ({"ramp_years": 50}, [50]),
        ({"phase_field": "kw", "phase_years": 1.4}, [28 + 5]),
    ],
)
def test_those_who_join_after_the_period_are_named(given, years):
    assert [each["value"] for each in problems(scheme(**given), "late_joiners")] == years


def test_the_boiler_only_raises_the_price_and_the_co2_of_heat():
    fired = scheme(heat_price_mwh=40, plant_co2=200, boiler_efficiency_pct=80)
    bought = scheme(heat_price_mwh=50, plant_co2=250, boiler_efficiency_pct=100)
    for name in ("life_cycle_cost", "npv", "co2_t_a", "production_mwh_a"):
        assert getattr(fired, name) == approx(getattr(bought, name))


@pytest.mark.parametrize(
    ("medium", "given", "efficiency"),
    [
        ("hot_water", {}, 0.85),
        ("steam", {}, 0.85),
        ("chilled", {}, 1),
        ("hot_water", {"assumptions": "basic"}, 1),
        ("hot_water", {"plant_cost_kw": 0}, 0.85),
        ("hot_water", {"plant_cost_kw": 0, "boiler_efficiency_pct": 90}, 0.9),
    ],
)
def test_a_boiler_is_assumed_only_where_heat_is_made(medium, given, efficiency):
    settings = settings_of(MEDIA[medium], **{"assumptions": "de_2026", **given})
    assert settings.money.boiler_efficiency == approx(efficiency)


def test_each_separate_network_has_its_staff():
    def value(staff):
        pipes = [line((0, y), (100, y)) for y in (0, 500)]
        houses, plants = [house(100, 0), house(100, 500)], [point(0, 0), point(0, 500)]
        return engine.design(pipes, houses, plants, CRS, load_field="kw", staff_cost_a=staff).npv

    assert value(0) - value(1000) == approx(2000 * (1 - 1.04**-30) / 0.04)


@pytest.mark.parametrize("phase", [2026, 1, 2090])
def test_the_phase_of_a_building_that_is_left_out_moves_no_year(phase):
    main = [line((0, 0), (200, 0))]
    built = [house(100, 10, phase=2036), house(200, 10, phase=2039), house(150, 10, phase=None)]
    alone, beside = (
        design(main, houses, phase_field="phase")
        for houses in (built, [*built, house(100, 3000, phase=phase)])
    )
    assert [row["build_year"] for row in beside.consumers.rows] == [0, 3, 0, None]
    assert beside.npv == approx(alone.npv)


def test_existing_pipes_are_said_to_cost_nothing():
    pipes = [line((0, 0), (120, 0), exist_dn=50), line((120, 0), (200, 0), exist_dn=None)]
    result = design(pipes, [house(200, 0)], assumptions="de_2026")
    assert [each["value"] for each in problems(result, "existing_pipes_free")] == [approx(120)]
    assert not problems(scheme(), "existing_pipes_free")
