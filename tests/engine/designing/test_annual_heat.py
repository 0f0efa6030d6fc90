"""With peak loads alone, a building's annual heat is its own."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from helpers import CRS, column, design, house, line, point, problems, route, simulate, written

from heatmains import engine
from heatmains.engine.physics.load_curves import LoadCurve

MAIN = [line((0, 0), (300, 0), dn=150)]


def houses(count, **more):
    return [house(300, 0, kw=15, **more)] + [house(300, 0, kw=20, **more)] * (count - 1)


def of_job(job):
    def run(pipes, consumers, **settings):
        return job(pipes, consumers, point(0, 0), CRS, load_field="kw", **settings)

    return run


def first_heat(result):
    return column(result.consumers, "heat_mwh_a")[0]


@pytest.mark.parametrize(
    ("job", "hours"),
    [
        (design, 2000),
        (simulate, 2000),
        (route, 2000),
        (of_job(engine.plan), 2000),
        (of_job(engine.steam), 2000),
        (of_job(engine.cooling), 1200),
    ],
)
def test_neither_neighbours_nor_diversity_change_it(job, hours):
    for count, diversity in ((1, "winter"), (40, "winter"), (40, "simple"), (40, "none")):
        result = job(MAIN, houses(count), diversity=diversity)
        assert first_heat(result) == approx(15 * hours / 1000)
        assert not problems(result, "load_curve")


def test_a_peak_and_its_heat_convert_both_ways_alike():
    from_heat = design(MAIN, [house(300, 0, kw=30)], load_unit="MWh/a")
    assert column(from_heat.consumers, "load_kw") == approx([15])
    assert first_heat(design(MAIN, houses(1))) == approx(30)


def test_it_follows_the_climate_and_keeps_the_base_load():
    def heat(**year):
        return first_heat(design(MAIN, houses(1), **year))

    def degree_days(days, mean_c):
        """Shan's: five days at the design temperature, and then the rest of the season."""
        return 5 * 34 + (days - 5) * (20 - mean_c * (days - 5) / days)

    colder = heat(min_load_pct=0, heating_days=260, mean_outdoor_c=2) / heat(min_load_pct=0)
    assert colder == approx(degree_days(260, 2) / degree_days(220, 4.5), rel=1e-3)
    assert heat(min_load_pct=100) == approx(15 * 8.76)


def test_hourly_loads_are_each_buildings_and_temperatures_a_networks(tmp_path):
    def heat(text):
        file = written(tmp_path, text, "year.csv")
        return first_heat(design(MAIN, houses(1), load_curve="hourly", hourly_file=file))

    loads = heat("load\n" + "1\n" * 2000 + "0.1\n" * 6760)
    assert loads == approx(15 * 2.676)
    weather = heat("temperature\n" + "-14\n" * 2000 + "20\n" * 6760)
    assert weather / loads == approx(2000 / 3115, rel=1e-3)


def test_a_curve_that_may_be_a_networks_is_warned_of():
    (found,) = problems(design(MAIN, houses(100), load_curve="sine"), "load_curve")
    assert found["limit_val"] == approx(0.55 * 8760)
    assert found["value"] == approx(0.55 * 8760 / 0.588, rel=0.01)
    for remedy in ({"diversity": "none"}, {"full_load_hours": 2000}):
        assert not problems(design(MAIN, houses(100), load_curve="sine", **remedy), "load_curve")
    steady = of_job(engine.steam)(MAIN, houses(100), min_load_pct=100, diversity="winter")
    assert problems(steady, "load_curve")


def test_it_never_raises_the_peak():
    derived, small = (design(MAIN, houses(200), **x) for x in ({}, {"full_load_hours": 1000}))
    for name in ("plant_flow_kg_s", "plant_heat_kw"):
        assert getattr(derived, name) == approx(getattr(small, name), rel=1e-3)
    assert design(MAIN, houses(200), full_load_hours=2000).plant_heat_kw > 1.2 * small.plant_heat_kw


@pytest.mark.parametrize("regulation", ["constant_supply", "constant_flow", "stepped_flow"])
def test_the_year_delivers_it_below_the_peak(regulation):
    result = simulate(MAIN, houses(200), regulation=regulation)
    states = result.states.rows
    produced = sum(each["heat_kw"] * each["hours_a"] for each in states) / 1000
    assert produced == approx(result.heat_sold_mwh_a + result.heat_loss_mwh_a, rel=3e-3)
    assert max(each["heat_kw"] for each in states) <= result.plant_heat_kw
    assert max(each["flow_kg_s"] for each in states) <= result.plant_flow_kg_s * 1.05


def test_without_diversity_the_heat_is_dearer():
    pipe = [line((0, 0), (300, 0))]
    costs = [design(pipe, houses(200), diversity=x).heat_cost_mwh for x in ("winter", "none")]
    assert costs[0] < costs[1]


@pytest.mark.parametrize("seed", range(5))
def test_a_filled_curve_against_a_search_for_its_factor(seed):
    random = np.random.default_rng(seed)
    curve = LoadCurve.of(random.uniform(0.01, 1, 30), random.uniform(1, 300, 30))
    wanted = random.uniform(curve.full_load_hours, curve.hours.sum())
    factor = brentq(lambda x: np.minimum(curve.load * x, 1) @ curve.hours - wanted, 1, 100)
    assert curve.filled_to(wanted).load == approx(np.minimum(curve.load * factor, 1))
    assert curve.filled_to(2 * curve.hours.sum()).load == approx(1)


def test_the_ideal_pump_moves_the_heat_that_is_sold():
    """Half the heat is half the flow, and friction goes with the flow to the power 1.94."""
    year = {"load_curve": "sine", "min_load_pct": 0, "dn_field": "dn"}  # 4,380 hours
    whole, half = (design(MAIN, houses(1), full_load_hours=x, **year) for x in (4380, 2190))
    assert half.pump_mwh_a / whole.pump_mwh_a == approx(0.5**2.94, rel=0.01)


def test_entered_hours_sell_the_same_heat_but_may_need_a_larger_plant_as_their_help_says():
    main, houses = [line((0, 0), (500, 0))], [house(2 * i + 5, 10, kw=12) for i in range(200)]
    empty, entered = (
        design(main, houses, method="gradient", full_load_hours=hours) for hours in (None, 2000)
    )
    assert (empty.heat_sold_mwh_a, entered.heat_sold_mwh_a) == approx((4800, 4800))
    assert entered.plant_heat_kw > 1.03 * empty.plant_heat_kw
