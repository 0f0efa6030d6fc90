"""Exchangers and boosters that the user places, against hand calculations and brute force."""

from itertools import product

import numpy as np
import pytest
from iapws import IAPWS97
from scipy.optimize import brentq

from helpers import column, design, house, line, located, point, problems, simulate, written
from hills import hilly_tree

from heatmains.engine import InputError

G = 9.80665
INSULATED = """name,dn,inner_mm,roughness_mm,u11,cost_per_m
DN40,40,43.1,0.05,0,740
DN65,65,70.3,0.05,0,890
DN100,100,107.1,0.05,0,1090
"""


def water(celsius):
    return IAPWS97(T=celsius + 273.15, P=0.6)


HOT, COLD = water(80), water(50)


def friction_bar(flow, length, liquid, bore=0.1071):
    speed = flow / liquid.rho / (np.pi / 4 * bore**2)
    reynolds = liquid.rho * speed * bore / liquid.mu
    factor = brentq(
        lambda f: f**-0.5 + 2 * np.log10(5e-5 / bore / 3.7 + 2.51 / reynolds / f**0.5), 0.005, 0.1
    )
    return factor * length / bore * liquid.rho / 2 * speed**2 / 1e5


def column_bar(metres, liquid):
    return liquid.rho * G * metres / 1e5


@pytest.fixture
def plain(tmp_path):
    return {"catalogue_file": written(tmp_path, INSULATED), "fittings_pct": 0, "diversity": "none"}


def slope(rise, length=2000, kw=1500):
    pipes = [line((0, 0, 100), (length, 0, 100 + rise), dn=100, metres=length)]
    return pipes, [house(length, 0, 100 + rise, kw=kw)], point(0, 0, 100)


FIXED = {"dn_field": "dn", "length_field": "metres"}


def test_a_line_with_an_exchanger_by_hand(plain):
    """1,500 kW, 100 m above the plant. The exchanger stands half-way, and takes 3 K."""
    stations = [point(1000, 0, kind="exchanger")]
    result = design(*slope(100), stations=stations, max_pressure_bar=12, **FIXED, **plain)
    (station,), (consumer,) = result.stations.rows, result.consumers.rows

    flow = 1500 / (water(77).h - COLD.h)
    lost = friction_bar(flow, 1000, HOT) + friction_bar(flow, 1000, COLD)
    head = lost + 0.7 - (column_bar(50, COLD) - column_bar(50, HOT))  # the same in both zones
    holding = 1.01325 + 0.5 + column_bar(50, COLD)
    assert result.feasible
    assert (result.zones, result.exchangers, result.boosters) == (2, 1, 0)
    assert result.plant_flow_kg_s == pytest.approx(flow, rel=1e-3)
    assert result.holding_bar == pytest.approx(holding, abs=0.005)
    assert result.pump_head_bar == pytest.approx(head, abs=0.01)
    assert station["in_s_bar"] - station["in_r_bar"] == pytest.approx(0.7)
    assert station["p_r_bar"] == pytest.approx(holding, abs=0.005)
    assert station["head_bar"] == pytest.approx(head + 0.7, abs=0.01)
    assert (consumer["t_s_c"], consumer["t_r_c"]) == pytest.approx((77, 50), abs=0.01)
    assert result.plants.rows[0]["t_r_c"] == pytest.approx(53, abs=0.02)
    assert (result.plant_heat_kw, station["heat_kw"]) == pytest.approx((1500, 1500), rel=1e-3)
    assert column(result.pipes, "zone") == [1, 2]
    assert column(result.pipes, "p_max_bar") == pytest.approx(
        [holding + head, holding + head + 0.7], abs=0.01
    )

    pumps = 2 * 10_000 + 500 * flow / COLD.rho * (2 * head + 0.7) * 100
    bought = 2000 * 1090 + 120_000 + 30 * 1500 + pumps
    assert result.investment == pytest.approx(bought, rel=1e-4)
    assert not design(*slope(100), max_pressure_bar=12, **FIXED, **plain).feasible


@pytest.mark.parametrize("side", ["supply", "return", "both"])
def test_a_line_with_a_booster_by_hand(plain, side):
    """Level ground, held at 3 bar, with the booster after 1,500 of 2,000 m."""
    stations = [point(1500, 0, kind="booster", side=side)]
    result = design(*slope(0), stations=stations, holding_pressure_bar=3, **FIXED, **plain)
    (station,) = result.stations.rows

    flow = 1500 / (HOT.h - COLD.h)
    before, beyond = (
        np.array([friction_bar(flow, metres, each) for each in (HOT, COLD)])
        for metres in (1500, 500)
    )
    back_in = 3 + before[1]
    lift = beyond.sum() + 0.7 - 0.3
    leaving = (
        (back_in + 0.3 + lift, back_in) if side == "supply" else (back_in + 0.3, back_in - lift)
    )
    assert result.feasible
    assert result.pump_head_bar == pytest.approx(before.sum() + 0.3, abs=0.01)
    assert station["head_bar"] == pytest.approx(lift + 0.3, abs=0.01)
    assert (station["p_s_bar"], station["p_r_bar"]) == pytest.approx(leaving, abs=0.01)
    assert result.consumers.rows[0]["dp_bar"] == pytest.approx(0.7)
    assert set(column(result.nodes, "zone")) == {1}
    alone = design(*slope(0), **FIXED, **plain)
    more_head = (alone.pump_head_bar + 0.3) / alone.pump_head_bar
    assert result.pump_mwh_a == pytest.approx(alone.pump_mwh_a * more_head)


def test_a_booster_does_not_hide_a_valley_from_the_plants_pump(plain):
    """When it stops and the valves close, the plant's whole head reaches the valley."""
    stations = [point(1800, 0, kind="booster")]
    result = design(*slope(-40), stations=stations, max_pressure_bar=10, **FIXED, **plain)
    assert max(column(result.nodes, "p_s_bar")) < 10
    closed = result.holding_bar + result.pump_head_bar + column_bar(40, HOT)
    assert result.pipes.rows[-1]["p_max_bar"] == pytest.approx(closed, abs=0.01)
    assert closed > 10 and not result.feasible


def test_a_set_holding_pressure_is_checked_at_standstill(plain):
    stations = [point(1000, 0, kind="exchanger", set_hold="5 bar", set_head=4)]
    result = simulate(*slope(100), stations=stations, **FIXED, **plain)
    assert (result.stations.rows[0]["p_r_bar"], result.stations.rows[0]["head_bar"]) == (5, 4)
    assert result.nodes.rows[-1]["p_r_bar"] > 0.8
    assert problems(result, "air_ingress")[0]["value"] == pytest.approx(
        5 - column_bar(50, COLD), abs=0.005
    )


def test_a_stopped_booster_lets_the_water_pass(plain):
    def run(**set_to):
        stations = [point(1000, 0, kind="booster", **set_to)]
        return simulate(*slope(0), stations=stations, pump_head_bar=4.5, **FIXED, **plain)

    without = simulate(*slope(0), pump_head_bar=4.5, **FIXED, **plain)
    assert run().feasible and problems(run(set_head=0), "low_dp")
    assert column(run(set_head=0).consumers, "dp_bar") == pytest.approx(
        column(without.consumers, "dp_bar")
    )


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_the_sizes_for_given_stations_are_the_cheapest_of_all(plain, seed):
    random = np.random.default_rng(seed)
    ends, (pipes, houses, plant) = hilly_tree(seed, 2)
    cuts = [a + (b - a) * random.uniform(0.1, 0.9) for a, b in ends]
    kinds = random.choice(["booster", "booster", "exchanger"], 2).tolist()
    sides = random.choice(["both", "both", "supply", "return"], 2).tolist()
    stations = [point(*at[:2], kind=k, side=s) for at, k, s in zip(cuts, kinds, sides)]
    settings = {**plain, "stations": stations, "max_pressure_bar": random.uniform(9, 14)}
    result = design(pipes, houses, plant, **settings)

    pieces = [piece for (a, b), at in zip(ends, cuts) for piece in ((a, at), (at, b))]
    costs = [np.inf]
    for sizes in product((40, 65, 100), repeat=4):
        fixed = [line(*piece, dn=dn) for piece, dn in zip(pieces, sizes)]
        tried = design(fixed, houses, plant, dn_field="dn", **settings)
        costs += [tried.life_cycle_cost] * tried.feasible
    assert result.feasible == np.isfinite(min(costs))
    if result.feasible:
        assert result.life_cycle_cost == pytest.approx(min(costs), rel=1e-3)
        assert result.life_cycle_cost * (1 - result.gap_pct / 100) <= min(costs) * (1 + 1e-9)


@pytest.mark.parametrize("rules", ["none", "practice"])
@pytest.mark.parametrize("seed", range(3))
def test_heat_balances_and_a_simulation_agrees_with_the_design(seed, rules):
    ends, layers = hilly_tree(seed, 5)
    kinds = "exchanger", "booster", "exchanger"
    stations = [point(*(a + b)[:2] / 2, kind=kind) for (a, b), kind in zip(ends[::2], kinds)]
    settings = {"design_rules": rules, "max_pressure_bar": 25, "diversity": "none"}
    result = design(*layers, stations=stations, **settings)
    taken = sum(
        row["flow_kg_s"] * (water(row["t_s_c"]).h - water(row["t_r_c"]).h)
        for row in result.consumers.rows
    )
    assert result.plant_heat_kw == pytest.approx(taken + result.heat_loss_kw, rel=1e-3)
    assert taken == pytest.approx(sum(column(result.consumers, "load_kw")), rel=2e-3)

    again = simulate(result.pipes, *layers[1:], stations=result.stations, **settings)
    assert len(again.pipes) == len(result.pipes) and again.feasible
    assert again.plant_heat_kw == pytest.approx(result.plant_heat_kw, rel=1e-3)
    for name in ("head_bar", "p_r_bar", "t_s_c"):
        ours, theirs = (sorted(column(each.stations, name)) for each in (again, result))
        assert ours == pytest.approx(theirs, abs=0.06)


def test_the_business_case_pays_for_them(plain):
    stations = [point(1000, 0, kind="exchanger")]
    cheap, dear = (
        design(*slope(50), stations=stations, exchanger_cost=cost, **FIXED, **plain)
        for cost in (0, 100_000)
    )
    assert dear.total_investment - cheap.total_investment == pytest.approx(110_000)
    assert dear.npv < cheap.npv - 110_000
    plain.update(FIXED, exchanger_cost=0, tariff_mwh=cheap.heat_cost_mwh)
    at_cost = design(*slope(50), stations=stations, **plain)
    assert at_cost.npv == pytest.approx(0, abs=1e-3)


def test_a_station_off_the_pipes_is_shown_where_it_is(plain):
    result = design(*slope(0), stations=[point(700, 40, kind="booster")], **plain)
    (found,) = problems(result, "station_off_pipe")
    assert (found["xy"], found["value"]) == (pytest.approx((700, 40)), pytest.approx(40))
    assert (found["layer"], result.boosters, result.doubts) == ("stations", 0, 1)


def test_too_cold_a_supply_is_reported_at_the_exchanger(plain):
    def run(**settings):
        return design(
            *slope(20), stations=[point(900, 0, kind="Wärmetauscher")], **plain, **settings
        )

    (found,) = problems(run(min_supply_temp_c=78), "station_cold")
    assert (found["severity"], found["xy"]) == ("error", pytest.approx((900, 0)))
    assert (found["value"], found["limit_val"]) == pytest.approx((77, 78), abs=0.01)
    assert problems(run(exchanger_loss_k=21), "station_cold")[0]["severity"] == "warning"
    assert not problems(run(), "station_cold")
    with pytest.raises(InputError, match=r"“stations”, feature 0.*supply of 51\.0 °C"):
        run(exchanger_loss_k=29)


@pytest.mark.parametrize(
    ("stations", "message"),
    [
        ([point(100, 0, name="a")], "no field named kind"),
        ([point(100, 0, kind="valve")], "feature 0.*“valve”.*booster, exchanger"),
        ([point(100, 0, kind=None)], "feature 0.*booster, exchanger"),
        ([point(100, 0, kind="booster", side="left")], "both, supply, return"),
        ([point(100, 0, kind="booster"), point(100, 0.2, kind="exchanger")], "same place"),
        ([point(300, 100, kind="booster")], "on a ring"),
    ],
)
def test_what_cannot_be_a_station_is_refused(stations, message):
    square = [(200, 0), (300, 0), (300, 200), (200, 200), (200, 0)]
    pipes = [line((0, 0), (200, 0)), *(line(a, b, dn=65) for a, b in zip(square, square[1:]))]
    with pytest.raises(InputError, match=message):
        design(pipes, [house(300, 200)], stations=stations, dn_field="dn")


@pytest.mark.slow
def test_a_ring_may_lie_beyond_an_exchanger():
    square = [(600, 0, 60), (900, 0, 70), (900, 200, 90), (600, 200, 80), (600, 0, 60)]
    pipes = [line((0, 0, 10), square[0]), *(line(a, b, dn=65) for a, b in zip(square, square[1:]))]
    layers = pipes, [house(*square[2], kw=600)], point(0, 0, 10)
    settings = {"dn_field": "dn", "max_pressure_bar": 9}
    result = design(*layers, stations=[point(360, 0, kind="exchanger")], **settings)
    assert (result.feasible, result.rings, result.zones) == (True, 1, 2)
    assert result.consumers.rows[0]["dp_bar"] == pytest.approx(0.7, abs=1e-3)
    assert not design(*layers, **settings).feasible
    placed = design(*layers, place_stations="auto", **settings)
    assert placed.feasible and placed.life_cycle_cost <= result.life_cycle_cost * 1.005


def test_a_station_at_a_fork_serves_both_branches():
    pipes = [line((0, 0), (300, 0)), line((300, 0), (600, 100)), line((300, 0), (600, -100))]
    houses = [house(600, 100), house(600, -100)]
    result = design(pipes, houses, stations=[point(300.1, 0.1, kind="exchanger")])
    assert [each["zone"] for each in located(result.nodes, kind="consumer")] == [2, 2]
    assert result.trench_m == pytest.approx(design(pipes, houses).trench_m)


def test_a_station_on_a_plant_with_two_mains_is_refused():
    pipes, houses = [line((-300, 0), (300, 0))], [house(-300, 0), house(300, 0)]
    with pytest.raises(InputError, match=r"feature 0.*several pipes leave"):
        design(pipes, houses, stations=[point(0, 0, kind="exchanger")])
    assert design(pipes, houses, stations=[point(2, 0, kind="exchanger")]).zones == 2
