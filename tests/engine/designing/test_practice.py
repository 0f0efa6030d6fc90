"""The rules of practice, delivered flows, the summer, and pipes out of the ground."""

import numpy as np
import pytest
from iapws import IAPWS97
from pytest import approx
from scipy.optimize import brentq

import towns
from cases import arguments_of
from helpers import CATALOGUE, column, design, house, line, problems, written

from heatmains import engine

PRACTICE = {"design_rules": "practice"}
PIPE, HOUSE = [line((0, 0), (1000, 0))], [house(1000, 0, kw=400)]


def enthalpy(celsius):
    return 1e3 * IAPWS97(T=celsius + 273.15, P=0.6).h


def warnings(result):
    return {row["code"] for row in result.problems.rows if row["severity"] == "warning"} - {"flat"}


def town(pipes=1200, **settings):
    return design(*vars(towns.piped_town(pipes, 40)).values(), **settings)


def check_every_rule(result, highest, warned=frozenset()):
    pipes = [pipe for pipe in result.pipes.rows if pipe["consumers"]]
    mains, feeder = (
        [p for p in pipes if p["role"] == "main"],
        {p["to_node"]: p["dn"] for p in pipes},
    )
    assert (result.feasible, warnings(result), result.cold_consumers) == (True, warned, 0)
    assert max(column(result.consumers, "dp_bar")) <= 6 + 1e-5
    assert max(p["grad_pa_m"] for p in mains) <= 300 and min(p["dn"] for p in mains) >= 25
    assert all(p["dn"] <= feeder.get(p["from_node"], np.inf) for p in pipes)
    assert max(p["p_max_bar"] for p in pipes) <= highest - 1 + 1e-5
    assert result.pump_head_bar == approx(result.nodes.rows[0]["dp_bar"] + 1)
    assert min(column(result.consumers, "t_s_low_c")) >= 55
    assert min(column(result.consumers, "t_r_c")) == approx(50, abs=0.01)


@pytest.mark.parametrize("holding", ["return", "free"])
def test_a_town_keeps_every_rule(holding):
    result = town(max_pressure_bar=10, pressure_holding=holding, **PRACTICE)
    # On a slope, a holding that follows the load is a control on which the limits rest.
    check_every_rule(result, 10, {"needs_protection"} if holding == "free" else set())
    assert result.gap_pct <= 0.3


def test_pipe_by_pipe_keeps_them_too():
    check_every_rule(town(method="segment", **PRACTICE), 16)


def test_schutterwald(cases):
    given = arguments_of("schutterwald")
    result = engine.design(**given, **PRACTICE)
    check_every_rule(result, 10)
    assert result.plant_flow_kg_s == approx(155.1, rel=0.005)
    assert result.gap_pct <= 0.3
    assert sum(row["severity"] == "info" for row in result.problems.rows) < 15


def test_without_the_rules_their_breaches_are_warned_of():
    result = town(2500)
    assert warnings(result) >= {
        "high_dp",
        "high_gradient",
        "small_main",
        "cold_summer",
        "short_of_heat",
    }
    assert result.feasible
    for row in result.consumers.rows:
        assert row["status"] == (
            "short_of_heat" if "short_of_heat" in (row["advice"] or "") else "ok"
        )
    high = [row["dp_bar"] > 6 for row in result.consumers.rows]
    assert ["high_dp" in (row["advice"] or "") for row in result.consumers.rows] == high
    assert f"affected: {sum(high)}." in problems(result, "high_dp")[0]["message"]
    assert result.cold_consumers > 100 and result.rules_broken >= 3


def test_one_rule_can_be_set_alone_or_changed():
    assert max(column(town(max_consumer_dp_bar=2.5).consumers, "dp_bar")) <= 2.5 + 1e-5
    assert design(PIPE, HOUSE, **PRACTICE, min_main_dn=125).pipes.rows[0]["dn"] == 125


def test_rules_that_cannot_be_kept_are_located_warnings():
    pipes = [
        line((0, 0), (10, 0)),
        line((10, 0), (400, 0), dn=40, role="main"),
        line((400, 0), (500, 0), dn=65),
    ]
    result = design(pipes, [house(10, 0), house(500, 0, kw=210)], dn_field="dn", **PRACTICE,
                    max_consumer_dp_bar=3, max_pressure_bar=7.5)  # fmt: skip
    assert result.feasible
    assert warnings(result) == {"high_dp", "high_gradient", "size_grows", "pressure_reserve"}
    places = [
        problems(result, code)[0]["xy"][0] for code in ("high_dp", "high_gradient", "size_grows")
    ]
    assert places == approx([10, 205, 450])


def test_a_pin_raises_the_pipes_before_it_and_an_existing_pipe_does_not():
    for field, first in (("dn", 150), ("exist_dn", 65)):
        pipes = [line((0, 0), (200, 0), dn=None), line((200, 0), (400, 0), **{field: 150})]
        result = design(pipes, [house(400, 0, kw=400)], dn_field="dn", **PRACTICE)
        assert (column(result.pipes, "dn"), warnings(result)) == ([first, 150], set())


def test_the_plants_drop_and_the_load_reserve():
    fixed = [line((0, 0), (1000, 0), dn=65)]
    plain, more = (design(fixed, HOUSE, dn_field="dn", plant_dp_bar=bar) for bar in (0, 1.5))
    assert more.pump_head_bar - plain.pump_head_bar == approx(1.5)
    assert more.pipes.rows[0]["p_max_bar"] - plain.pipes.rows[0]["p_max_bar"] == approx(1.5)
    assert more.nodes.rows[0]["p_s_bar"] == approx(plain.nodes.rows[0]["p_s_bar"])
    spare = design(fixed, HOUSE, dn_field="dn", load_reserve_pct=20)
    assert spare.plant_flow_kg_s == approx(1.2 * plain.plant_flow_kg_s)
    assert spare.heat_sold_mwh_a == plain.heat_sold_mwh_a
    assert spare.pump_mwh_a == approx(plain.pump_mwh_a, rel=0.12)


@pytest.fixture
def one_pipe(tmp_path):
    """1 km that loses 0.17 W/(m·K) from each pipe, in ground of 8 °C."""
    catalogue = written(tmp_path, CATALOGUE.replace("0.005", "0"))
    given = {"catalogue_file": catalogue, "dn_field": "dn", "flow_model": "delivered"}

    def run(kw, own=None, laid=None, **settings):
        pipes = [line((0, 0), (1000, 0), dn=40, laid=laid)]
        return design(pipes, [house(1000, 0, kw=kw, **(own or {}))], **{**given, **settings})

    return run


def arriving(flow, supply=80):
    capacity = (enthalpy(supply) - enthalpy(8)) / (supply - 8)
    return 8 + (supply - 8) * np.exp(-170 / (flow * capacity))


@pytest.mark.parametrize("back", [50, 35])
def test_delivered_flow_by_hand(one_pipe, back):
    flow = brentq(lambda m: m * (enthalpy(arriving(m)) - enthalpy(back)) - 60e3, 0.1, 5)
    result = one_pipe(60, {"back": back}, return_temp_field="back")
    (consumer,) = result.consumers.rows
    assert (result.plant_flow_kg_s, consumer["flow_kg_s"]) == approx((flow, flow), rel=2e-3)
    assert (consumer["t_s_c"], consumer["t_r_c"]) == approx((arriving(flow), back), abs=0.03)
    assert result.plant_heat_kw == approx(60 + result.heat_loss_kw)


def test_annual_losses_follow_the_real_temperatures(one_pipe):
    steady = {"min_load_pct": 100, "return_model": "fixed"}
    real, nominal = (one_pipe(60, flow_model=each, **steady) for each in ("delivered", "nominal"))
    assert real.heat_loss_mwh_a == approx(8.76 * real.heat_loss_kw, rel=1e-3)
    assert nominal.heat_loss_mwh_a == approx(8.76 * 0.17 * (72 + 42))
    assert real.heat_loss_mwh_a < 0.97 * nominal.heat_loss_mwh_a


def test_a_bypass_by_hand(one_pipe):
    cold, warm = (one_pipe(20, **PRACTICE, bypass_temp_c=each) for each in (0, None))
    flow = brentq(lambda m: arriving(m) - 56, 0.01, 5)
    own = 2e3 * 2000 / 3115 / (enthalpy(56) - enthalpy(40))  # a building's part of the base load
    (bypass,) = [row for row in warm.fittings.rows if row["kind"] == "bypass"]
    assert (warm.bypasses, bypass["bypass_kgs"]) == (1, approx(flow - own, rel=0.02))
    assert warm.consumers.rows[0]["t_s_low_c"] == approx(56, abs=0.2)
    assert (cold.bypasses, warnings(cold), warnings(warm)) == (0, {"cold_summer"}, set())
    assert warm.heat_loss_mwh_a > 1.01 * cold.heat_loss_mwh_a
    assert warm.summer_return_temp_c > cold.summer_return_temp_c + 5


def test_a_consumers_own_least_supply(one_pipe):
    given = {"own": {"least": 70}, "min_supply_field": "least"}
    assert not one_pipe(20, **given).feasible
    kept = one_pipe(20, **given, **PRACTICE)
    (consumer,) = kept.consumers.rows
    assert kept.feasible and min(consumer["t_s_c"], consumer["t_s_low_c"]) >= 70
    assert kept.plant_flow_kg_s == approx(brentq(lambda m: arriving(m) - 71, 0.01, 5), rel=0.01)


def test_bypasses_go_to_the_ends_of_branches():
    houses = [house(x, 0, kw=4) for x in range(100, 1001, 100)]
    result = design(PIPE, houses, **PRACTICE)
    assert [flow > 0 for flow in column(result.consumers, "bypass_kgs")] == [False] * 9 + [True]


def test_the_summer_return_is_not_room_temperature():
    short = [line((0, 0), (10, 0))], [house(10, 0, kw=700)]
    assert design(*short).summer_return_temp_c < 22
    assert design(*short, **PRACTICE).summer_return_temp_c == approx(40, abs=0.1)


@pytest.mark.parametrize(
    ("catalogue", "supply", "rating"), [("pex_twin", 95, 80), ("steel_series1", 140, 120)]
)
def test_a_peak_rating_is_not_a_continuous_one(catalogue, supply, rating):
    given = {"catalogue": catalogue, "consumers": [house(100, 0)], "pipes": PIPE}
    (found,) = problems(design(**given, supply_temp_c=supply), "product_rating")
    assert (found["severity"], found["value"], found["limit_val"]) == (
        "warning",
        approx(8760),
        rating,
    )
    assert not problems(design(**given, supply_temp_c=rating), "product_rating")
    sliding = {"supply_temp_c": rating + 3, "regulation": "constant_flow"}
    assert not problems(design(**given, **sliding), "product_rating")


def test_pipes_out_of_the_ground():
    """DN 100/200 by the formula for a cylinder: foam, casing and the air's film."""
    walls = np.log(193.4 / 114.3) / 0.027 + np.log(200 / 193.4) / 0.4
    for word, film, air in (("Above ground", 25, -14), ("Keller", 8, 15)):
        pipes = [line((0, 0), (100, 0), dn=100, laid=word)]
        result = design(pipes, [house(100, 0, kw=1000)], dn_field="dn", laying_field="laid")
        u = 2 * np.pi / (walls + 1 / (0.1 * film))
        assert result.pipes.rows[0]["loss_w_m"] == approx(u * (130 - 2 * air), rel=0.01)
    assert result.heat_loss_mwh_a > 0
    odd = design([line((0, 0), (1000, 0), laid="x")], HOUSE, laying_field="laid")
    assert problems(odd, "bad_value") and odd.heat_loss_kw == approx(
        design(PIPE, HOUSE).heat_loss_kw
    )


def test_water_volume_and_make_up(one_pipe):
    given = {"min_load_pct": 100, "return_model": "fixed", "flow_model": "nominal"}
    tight, leaky = (one_pipe(100, make_up_pct=pct, **given) for pct in (0, 2))
    assert tight.water_volume_m3 == approx(2 * 1000 * np.pi / 4 * 0.0431**2)
    assert leaky.make_up_m3_a == approx(0.02 * leaky.plant_flow_kg_s * 3.6 * 8760, rel=1e-3)
    assert leaky.make_up_mwh_a == approx(0.02 * 876 * 42 / 30, rel=5e-3)
    assert leaky.production_mwh_a - tight.production_mwh_a == approx(leaky.make_up_mwh_a)
    assert leaky.life_cycle_cost > tight.life_cycle_cost and leaky.gap_pct == approx(0, abs=1e-6)


def test_the_insulation_series_compete():
    for price, series in ((10, 1), (400, 3)):
        best, *each = (
            design(PIPE, HOUSE, heat_price_mwh=price, catalogue=f"steel_{name}")
            for name in ("any_series", "series1", "series2", "series3")
        )
        assert best.life_cycle_cost == approx(min(one.life_cycle_cost for one in each))
        assert best.pipes.rows[0]["product"] == each[series - 1].pipes.rows[0]["product"]


def test_a_pump_that_is_too_weak_does_not_get_the_largest_pipes():
    result = design(PIPE, HOUSE, max_pump_head_bar=0.6)
    assert problems(result, "no_sizes")[0]["value"] == approx(0.7, abs=1e-3)
    assert column(result.pipes, "dn") == column(design(PIPE, HOUSE).pipes, "dn")
    assert problems(result, "low_dp")
