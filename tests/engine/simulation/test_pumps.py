"""Pump curves, controls and shortages against pandapipes, and against sums written out here."""

import numpy as np
import pytest
from pytest import approx

from helpers import CATALOGUE, column, design, house, line, point, problems, simulate, written
from meshes import random_mesh

from heatmains import engine
from heatmains.engine.physics import water

PLAIN = {"diversity": "none", "fittings_pct": 0}
STREET = [line((0, 0), (400, 0), dn=65), line((400, 0), (1000, 0), dn=40)]
HOUSES = [house(400, 0, kw=200), house(1000, 0, kw=150)]


def pump(*at, m3h, bar, shut=None, control=None, **more):
    return point(*at, rated_m3h=m3h, rated_bar=bar, shut_bar=shut, set_ctrl=control, **more)


def balance(result):
    taken = sum(column(result.consumers, "draw_kw")) + result.heat_loss_kw
    return taken / result.plant_heat_kw


# From scripts/pandapipes_pumps.py, with pandapipes 0.16.0
PANDAPIPES = (
    ((20, 3.2, 3.8), 5.0, [3.3021, 0.634], [2.608, 1.5737, 2.0586, 0.8934]),
    ((15, 1.5, 2.0), 4.3122, [1.4513, 0.7144], [0.9039, 0.3521, 0.6039, 0.361]),
    ((12, 0.7, 1.0), 3.1699, [0.722, 0.7322], [0.4087, 0.1218, 0.2754, 0.2861]),
)


@pytest.mark.parametrize(("curve", "flow", "heads", "differentials"), PANDAPIPES)
def test_a_ring_with_two_pump_curves_agrees_with_pandapipes(
    tmp_path, curve, flow, heads, differentials
):
    rows = [row.split(",") for row in CATALOGUE.splitlines()]
    lossless = [rows[0], *([*row[:4], "0,0,0", row[7]] for row in rows[1:])]
    a, b, c, d, e = (0, 0), (300, 0), (300, 200), (0, 200), (800, 200)
    pipes = [line(a, b, dn=65), *(line(*ends, dn=40) for ends in ((b, c), (a, d), (d, c), (c, e)))]
    result = simulate(
        pipes,
        [house(*at, kw=kg_s) for at, kg_s in ((b, 2.0), (c, 1.2), (d, 0.8), (e, 1.0))],
        pump(*a, m3h=curve[0], bar=curve[1], shut=curve[2]),
        stations=[pump(400, 200, m3h=4, bar=0.6, shut=0.8, kind="booster", side="supply")],
        catalogue_file=written(tmp_path, "\n".join(map(",".join, lossless))),
        load_unit="kg/s",
        pump_control="constant_speed",
        booster_dp_bar=0,
        **PLAIN,
    )
    ours = np.array(column(result.consumers, "dp_bar"))
    assert result.plant_flow_kg_s == approx(flow, rel=0.005)
    assert [result.pump_head_bar, result.stations.rows[0]["head_bar"]] == approx(heads, rel=0.005)
    given = np.array([0, 0, 0, 1])  # only the last consumer is beyond the booster
    lost = result.pump_head_bar + given * result.stations.rows[0]["head_bar"] - ours
    assert lost == approx(heads[0] + given * heads[1] - np.array(differentials), rel=0.005)


def test_an_open_valve_passes_the_root_of_its_differential():
    full, short = (simulate(STREET, HOUSES, pump_head_bar=head, **PLAIN) for head in (6, 1.5))
    (near, far), wanted = short.consumers.rows, column(full.consumers, "flow_kg_s")
    assert (near["flow_kg_s"], near["lack_pct"], near["status"]) == (approx(wanted[0]), 0, "ok")
    assert far["flow_kg_s"] == approx(wanted[1] * (far["dp_bar"] / 0.7) ** 0.5, rel=1e-3)
    assert far["lack_pct"] == approx(100 * (1 - far["draw_kw"] / 150)) and far["lack_pct"] > 20
    assert (short.feasible, far["status"], balance(short)) == (False, "low_dp", approx(1))
    (found,) = problems(short, "lacks_flow")
    assert (found["value"], found["xy"]) == (approx(far["lack_pct"]), (1000, 0))
    assert f"{150 - far['draw_kw']:.1f} kW" in found["message"] and short.cold_consumers


def test_less_head_never_gives_more_heat_and_there_is_no_jump():
    least = simulate(STREET, HOUSES).pump_head_bar
    results = [simulate(STREET, HOUSES, pump_head_bar=least * k) for k in (1.001, 0.999, 0.5, 0)]
    heat = [sum(column(each.consumers, "draw_kw")) for each in results]
    assert heat == sorted(heat, reverse=True) and heat[1] == approx(heat[0], rel=1e-3)
    assert heat[-1] < 1
    assert [bool(problems(each, "low_dp")) for each in results] == [False, True, True, True]


def test_a_measured_state_keeps_its_flows():
    result = simulate(STREET, HOUSES, pump_head_bar=1, heat_field="kw")
    assert column(result.consumers, "draw_kw") == approx([200, 150])
    assert problems(result, "low_dp") and not problems(result, "lacks_flow")


@pytest.mark.parametrize("medium", ["chilled", "condenser"])
def test_cooling_goes_short_in_the_same_way(medium):
    pipes = [line((0, 0), (400, 0), dn=100), line((400, 0), (1000, 0), dn=80)]
    given = {"medium": medium, "catalogue": "steel_bare", **PLAIN}
    full = simulate(pipes, HOUSES, **given)
    short = simulate(pipes, HOUSES, pump_head_bar=full.pump_head_bar - 0.8, **given)
    wanted, far = full.consumers.rows[1], short.consumers.rows[1]
    share = (far["dp_bar"] / wanted["dp_bar"]) ** 0.5
    assert far["flow_kg_s"] == approx(wanted["flow_kg_s"] * share, rel=1e-3) and share < 0.95
    assert far["lack_pct"] == approx(100 * (1 - far["draw_kw"] / wanted["draw_kw"]))
    assert problems(short, "lacks_flow") and problems(short, "low_dp")


def test_a_starved_exchanger_holds_back_all_beyond_it():
    given = {"stations": [point(700, 0, kind="exchanger")], **PLAIN}
    full, short = (simulate(STREET, HOUSES, pump_head_bar=head, **given) for head in (6, 1.3))
    (station,), far = short.stations.rows, short.consumers.rows[1]
    arriving = station["in_s_bar"] - station["in_r_bar"]
    wanted = full.stations.rows[0]["flow_kg_s"]
    assert station["flow_kg_s"] == approx(wanted * (arriving / 0.7) ** 0.5, rel=1e-3)
    assert (station["status"], far["status"], far["dp_bar"]) == (
        "low_dp",
        "lacks_flow",
        approx(0.7),
    )


@pytest.mark.parametrize("control", ["worst_point", "constant_head", "constant_speed"])
def test_each_control_has_its_duty_point(control):
    result = simulate(STREET, HOUSES, pump(0, 0, m3h=15, bar=6, shut=7, control=control), **PLAIN)
    (plant,) = result.plants.rows
    volume = plant["flow_kg_s"] / water.density(plant["t_r_c"]) * 3600
    fall = (volume / 15) ** 2
    least = simulate(STREET, HOUSES, **PLAIN).pump_head_bar
    head = {"worst_point": least, "constant_head": 6, "constant_speed": 7 - fall}[control]
    speed = ((head + fall) / 7) ** 0.5
    efficiency = 0.75 * (volume / 15 / speed) * (2 - volume / 15 / speed)
    assert (plant["control"], plant["pump_m3h"]) == (control, approx(volume))
    assert (plant["head_bar"], plant["speed_pct"]) == approx((head, 100 * speed))
    assert plant["pump_kw"] == approx(head * volume / 36 / efficiency)


def test_a_curve_caps_a_set_head_and_a_booster():
    plant, booster = pump(0, 0, m3h=8, bar=1.5), pump(500, 0, m3h=3, bar=1, kind="booster")
    result = simulate(STREET, HOUSES, plant, stations=[booster], pump_head_bar=5, **PLAIN)
    for row in (*result.plants.rows, *result.stations.rows):
        on_curve = row["rated_bar"] * (4 - (row["pump_m3h"] / row["rated_m3h"]) ** 2) / 3
        assert (row["head_bar"], row["speed_pct"]) == approx((on_curve, 100))
    assert problems(result, "lacks_flow")


def test_a_second_plant_feeds_what_its_curve_allows():
    plants = [point(0, 0, feeds=None), pump(1000, 0, m3h=4, bar=1, feeds=2.5)]
    result = simulate(STREET, HOUSES, plants, plant_flow_field="feeds", **PLAIN)
    second = result.plants.rows[1]
    assert second["head_bar"] == approx((4 - (second["pump_m3h"] / 4) ** 2) / 3, abs=1e-3)
    (found,) = problems(result, "pump_curve")
    assert (found["value"], found["limit_val"]) == approx((second["flow_kg_s"], 2.5), rel=1e-3)
    assert result.feasible and balance(result) == approx(1)


def test_closed_valves_meet_the_shut_off_head():
    def run(control):
        plant = pump(0, 0, m3h=10, bar=6, shut=9, control=control)
        return simulate(STREET, HOUSES, plant, holding_pressure_bar=3, max_pressure_bar=11)

    controlled, fixed = run("worst_point"), run("constant_speed")
    assert controlled.feasible and not fixed.feasible
    assert max(each["value"] for each in problems(controlled, "needs_protection")) == approx(12)
    assert problems(fixed, "overpressure")[0]["value"] == approx(12)


@pytest.mark.parametrize(
    ("control", "code"), [("worst_point", "needs_protection"), ("constant_speed", "overpressure")]
)
def test_the_shut_off_heads_of_a_plant_and_a_booster_add_up(control, code):
    plant = pump(0, 0, m3h=10, bar=2.5, shut=3)
    booster = pump(500, 0, m3h=4, bar=3, shut=5, kind="booster", side="supply")
    limits = {"holding_pressure_bar": 3, "max_pressure_bar": 10.5}
    result = simulate(STREET, HOUSES, plant, stations=[booster], pump_control=control, **limits)
    assert max(each["value"] for each in problems(result, code)) == approx(3 + 3 + 5)
    assert result.feasible == (control == "worst_point")


@pytest.mark.parametrize("control", ["worst_point", "constant_speed"])
def test_the_spare_load_ends_on_the_curves(control):
    def run(*more):
        plant, booster = pump(0, 0, m3h=10, bar=2.5), pump(500, 0, m3h=4, bar=2, kind="booster")
        given = {"stations": [booster]} if control == "constant_speed" else {}
        houses = [HOUSES[0], house(1000, 0, kw=80), *more]
        return simulate(STREET, houses, plant, pump_control=control, **given, **PLAIN)

    for row, x in zip(run().consumers.rows, (400, 1000)):
        fits = [run(house(x, 0, kw=row["spare_kw"] * k)).feasible for k in (0.94, 1.06)]
        assert (fits, row["limit_by"]) == ([True, False], "pressure")


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"rated_m3h": None, "rated_bar": 3}, "needs both"),
        ({"shut_bar": 3}, "needs both"),
        ({"rated_m3h": 9, "rated_bar": 3, "shut_bar": 2}, "below the rated head"),
        ({"rated_m3h": "big", "rated_bar": 3}, "rated_m3h holds"),
        ({"set_ctrl": "fast"}, "constant_speed"),
    ],
)
def test_a_bad_pump_is_refused_at_its_feature(cells, words):
    with pytest.raises(engine.InputError, match=f"feature 0.*{words}"):
        simulate(STREET, HOUSES, [point(0, 0, **cells)])
    with pytest.raises(engine.InputError, match=f"feature 0.*{words}"):
        simulate(STREET, HOUSES, stations=[point(500, 0, kind="booster", **cells)])


def test_a_data_sheets_units_are_read():
    (plant,) = simulate(STREET, HOUSES, pump(0, 0, m3h="5 l/s", bar="60 m")).plants.rows
    assert (plant["rated_m3h"], plant["rated_bar"]) == approx((18, 5.885), abs=0.002)


@pytest.mark.parametrize("seed", range(6))
def test_shortages_balance_on_hilly_meshes_with_two_plants(seed):
    pipes, houses, plants = random_mesh(seed, side=5, relief=60)
    plants[0]["properties"].update(rated_m3h=10, rated_bar=0.5)
    plants[1]["properties"].update(rated_m3h=5, rated_bar=0.8)
    model = ("nominal", "delivered")[seed % 2]
    result = simulate(pipes, houses, plants, plant_flow_field="feeds", flow_model=model, **PLAIN)
    rows = result.consumers.rows
    assert sum(column(result.plants, "flow_kg_s")) == approx(sum(r["flow_kg_s"] for r in rows))
    assert balance(result) == approx(1, abs=1e-6) and problems(result, "lacks_flow")
    assert all((row["lack_pct"] > 0) == (row["dp_bar"] < 0.7) for row in rows)
    assert min(column(result.consumers, "dp_bar")) > 0


@pytest.mark.parametrize("control", ["worst_point", "constant_head", "constant_speed"])
def test_a_designs_pumping_is_that_of_its_simulation(control, tmp_path):
    """With two loads, which a simulation's few states of the year hold exactly."""
    pipes, houses = [line((0, 0), (600, 0))], [house(600, 0, kw=3000)]
    hours = written(tmp_path, "load\n" + "1\n" * 760 + "0.3\n" * 8000, "year.csv")
    year = {"load_curve": "hourly", "hourly_file": hours, "design_rules": "practice"}
    designed = design(pipes, houses, pump_control=control, **year)
    simulated = simulate(designed.pipes, houses, pump_control=control, **year)
    assert designed.pump_mwh_a == approx(simulated.pump_mwh_a, rel=0.05)
    assert designed.pump_mwh_a > 1.2 * design(pipes, houses, **year).pump_mwh_a
    assert designed.gap_pct == approx(0, abs=0.01)


def test_the_kept_differential_is_in_the_bound_with_stations():
    stations = [point(300, 0, kind="booster"), point(700, 0, kind="exchanger")]
    ideal, real = (
        design(STREET, HOUSES, stations=stations, pump_control=control)
        for control in ("ideal", "worst_point")
    )
    assert real.life_cycle_cost > ideal.life_cycle_cost
    assert real.life_cycle_cost * real.gap_pct == approx(
        ideal.life_cycle_cost * ideal.gap_pct, abs=1
    )


def test_a_field_rated_bar_alone_is_no_curve_and_stops_no_run():
    network = [line((0, 0), (300, 0), dn=50)], [house(300, 0)]
    result = simulate(*network, point(0, 0, rated_bar="PN 16"))
    assert result.pump_head_bar == simulate(*network).pump_head_bar
    assert "no rated_m3h" in problems(result, "no_curve")[0]["message"]


def test_in_the_year_a_weak_pump_runs_where_its_curve_meets_the_network():
    network = [line((0, 0), (1000, 0), dn=65)], [house(1000, 0, kw=600)], pump(0, 0, m3h=2, bar=2)
    highest = simulate(*network, full_load_hours=3115).states.rows[0]  # the curve from the peak
    (shown,) = simulate(*network, load_pct=highest["load_pct"]).plants.rows
    assert 0 < highest["head_bar"] < 2 and highest["pump_kw"] > 0
    assert highest["head_bar"] == approx(shown["head_bar"], abs=0.15)
