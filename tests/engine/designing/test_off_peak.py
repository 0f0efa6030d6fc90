"""A design's states at part load and at the lowest load, against simulations of that design."""

import pytest
from pytest import approx

import towns
from helpers import column, design, house, line, point, problems, simulate, written

from heatmains import engine

WITH_FLOW = ("peak", "part_load", "lowest_load", "full_speed_part_load")


def row_of(result, state):
    return next(row for row in result.states.rows if row["state"] == state)


def hillside():
    return *vars(towns.piped_town(60, 50, seed=2)).values(), {}


def ring():
    """Level, since only the state that is shown lets warm water rise. A branch climbs a hill."""
    corners = [(0, 0, 0), (900, 0, 0), (900, 700, 0), (0, 700, 0), (0, 0, 0)]
    pipes = [line(*ends, ring=1) for ends in zip(corners, corners[1:])]
    pipes.append(line(corners[2], (1300, 700, 40)))
    houses = [house(*at, kw=kw) for at, kw in zip(corners[1:], (400, 900, 250))]
    houses.append(house(1300, 700, 40, kw=200))
    return pipes, houses, point(0, 0, 0), {"ring_field": "ring"}


def zones():
    houses = [house(700, 0, 28, kw=300), house(3000, 0, 120, kw=800)]
    stations = [point(1500, 0, kind="exchanger")]
    return [line((0, 0, 0), (3000, 0, 120))], houses, point(0, 0, 0), {"stations": stations}


def assert_balances(result):
    for row in (row_of(result, state) for state in WITH_FLOW):
        assert row["flow_kg_s"] == approx(row["drawn_kgs"], rel=1e-6)
        assert row["heat_kw"] == approx(row["draw_kw"] + row["loss_kw"], rel=1e-3)


@pytest.mark.parametrize("network", [hillside, ring, zones])
@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"flow_model": "delivered", "bypass_temp_c": 60},
        {"regulation": "constant_flow", "supply_temp_c": 110},
    ],
)
def test_part_load_is_that_of_a_simulation(network, settings):
    pipes, houses, plant, own = network()
    settings = {"diversity": "none", "exchanger_dp_bar": 0, **settings}
    result = design(pipes, houses, plant, **own, **settings)
    assert result.feasible
    assert_balances(result)
    stations = {"stations": result.stations} if "stations" in own else {}
    for key in ("part_load", "lowest_load"):
        row = row_of(result, key)
        held = {"holding_pressure_bar": result.holding_bar, "load_pct": row["load_pct"]}
        again = simulate(result.pipes, houses, plant, **stations, **held, **settings)
        (fed,) = again.plants.rows
        assert row["flow_kg_s"] == approx(fed["flow_kg_s"], rel=0.01)
        assert row["heat_kw"] == approx(fed["heat_kw"], rel=0.01)
        lacking = max(fed["head_bar"] - result.pump_head_bar, 0)  # with constant flow
        if lacking:
            assert result.pump_head_bar - lacking <= row["head_bar"] <= result.pump_head_bar + 1e-9
        else:
            assert row["head_bar"] == approx(fed["head_bar"], abs=0.03)
        assert row["coldest_c"] == approx(min(column(again.consumers, "t_s_c")), abs=0.5)
        highest = max(column(again.nodes, "p_s_bar") + column(again.stations, "p_s_bar"))
        assert lacking or row["p_max_bar"] == approx(highest, abs=0.03)


def test_the_cooled_return_weighs_more_than_at_the_peak():
    """IAPWS-IF97 gives 988.1 kg/m³ at 50 °C, and 994.0 at 35 °C."""
    layers = [line((0, 0, 0), (300, 0, 80), dn=200)], [house(300, 0, 80, kw=900)], point(0, 0, 0)
    result = design(*layers, dn_field="dn", summer_return_c=40)
    summer = row_of(result, "lowest_load")
    assert summer["t_r_c"] == approx(35, abs=1)
    at_the_top = result.holding_bar - 80 * 9.81 * 994.0 / 1e5
    assert summer["p_min_bar"] == approx(at_the_top, abs=0.008) and at_the_top < 1.5
    assert result.feasible and summer["status"] == "ok"

    bare = design(
        *layers, dn_field="dn", summer_return_c=40, air_margin_bar=0, boiling_margin_bar=0
    )
    (low,) = (each for each in problems(bare, "low_pressure") if each["state"] == "lowest_load")
    assert not bare.feasible and low["value"] < low["limit_val"] == approx(1.013, abs=1e-3)
    assert row_of(bare, "lowest_load")["status"] == "broken" and row_of(bare, "peak")["holds"]


def test_a_valley_can_break_its_limit_under_cooled_water_alone():
    points = (0, 0, 0), (400, 0, -120)
    layers = [line(*points, dn=200)], [house(*points[1], kw=900)], point(0, 0, 0)
    settings = {"dn_field": "dn", "supply_temp_c": 110, "return_temp_c": 70}
    roomy = design(*layers, **settings)
    limit = row_of(roomy, "closed_valves")["p_max_bar"] + 0.05
    assert roomy.feasible and row_of(roomy, "lowest_load")["p_max_bar"] > limit
    tight = design(*layers, **settings, max_pressure_bar=limit)
    (found,) = problems(tight, "overpressure")
    assert not tight.feasible and "State: the year's lowest load." in found["message"]
    assert column(tight.pipes, "status") == ["overpressure"]
    held = {"holding_pressure_bar": tight.holding_bar, "max_pressure_bar": limit}
    again = simulate(*layers, **settings, **held, load_pct=10, pump_head_bar=tight.pump_head_bar)
    assert found["value"] == approx(max(column(again.nodes, "p_s_bar")), abs=0.01)


def test_a_head_that_does_not_suffice_off_the_peak_is_warned_of():
    layers = [line((0, 0), (2500, 0), dn=40)], [house(2500, 0, kw=100)]
    settings = {"dn_field": "dn", "flow_model": "delivered", "regulation": "constant_flow"}
    result = design(*layers, **settings)
    short = {each["state"]: each for each in problems(result, "low_dp")}["part_load"]
    assert result.feasible and result.cold_consumers == 1 and short["severity"] == "warning"
    needed = simulate(*layers, **settings, load_pct=30).pump_head_bar
    assert short["value"] == approx(0.7 * result.pump_head_bar / needed, abs=0.02)
    summer = row_of(result, "lowest_load")
    assert (summer["status"], summer["p_min_bar"]) == ("low_dp", approx(result.holding_bar))


def test_with_annual_heat_the_lowest_load_is_a_share_of_the_real_peak():
    layers = [line((0, 0), (400, 0))], [house(400, 0, kw=500)]
    result = design(*layers, flow_model="delivered", load_curve="sine", full_load_hours=2000)
    summer = row_of(result, "lowest_load")
    assert summer["draw_kw"] == approx(500 * summer["load_pct"] / 100, rel=5e-3)


@pytest.mark.parametrize("medium", ["chilled", "condenser"])
def test_cooling_at_part_load_is_that_of_a_simulation(medium):
    pipes, houses, plant, _ = hillside()
    settings = {"crs": towns.CRS, "load_field": "kw", "medium": medium, "diversity": "none"}
    result = engine.cooling(pipes, houses, plant, design_rules="none", **settings)
    assert_balances(result)
    row = row_of(result, "part_load")
    again = simulate(result.pipes, houses, plant, **settings, load_pct=30)
    (fed,) = again.plants.rows
    assert row["flow_kg_s"] == approx(fed["flow_kg_s"], rel=1e-3)
    assert row["head_bar"] == approx(fed["head_bar"], abs=0.01)
    assert row["loss_kw"] == approx(again.heat_loss_kw, rel=0.01)
    assert row["warmest_c"] == approx(max(column(again.consumers, "t_s_c")), abs=0.05)


def test_a_pump_at_constant_head_keeps_it_at_part_load():
    layers = [line((0, 0), (2000, 0), dn=80)], [house(2000, 0, kw=600)]
    follows, keeps = (
        design(*layers, dn_field="dn", pump_control=each)
        for each in ("worst_point", "constant_head")
    )
    assert row_of(keeps, "part_load")["head_bar"] == approx(keeps.pump_head_bar)
    assert row_of(follows, "part_load")["head_bar"] < 0.4 * follows.pump_head_bar


@pytest.mark.parametrize("job", [engine.gas, engine.steam])
def test_one_pipe_is_checked_at_the_peak_and_without_flow(job):
    layers = [line((0, 0), (800, 0), dn=80)], [house(800, 0, kw=300)], point(0, 0)
    settings = {"crs": towns.CRS, "load_field": "kw", "dn_field": "dn"}
    result = job(*layers, **settings, plant_pressure_bar=5)
    peak, still = result.states.rows
    assert (peak["state"], still["state"], peak["holds"], still["holds"]) == (
        "peak",
        "no_flow",
        1,
        1,
    )
    assert peak["p_min_bar"] == approx(result.least_pressure_bar)
    assert peak["flow_kg_s"] == approx(result.plant_flow_kg_s)
    assert (still["p_min_bar"], still["p_max_bar"]) == approx((5, 5))


def test_a_rating_is_held_against_the_network_without_flow(tmp_path):
    rated = "name,dn,inner_mm,roughness_mm,cost_per_m,max_bar\nWeak,50,54.5,0.05,100,5.02\n"
    layers = [line((0, 0, 0), (800, 0, -200), dn=50)], [house(800, 0, -200, kw=300)], point(0, 0, 0)
    settings = {"load_field": "kw", "dn_field": "dn", "catalogue_file": written(tmp_path, rated)}
    result = engine.gas(*layers, towns.CRS, **settings, plant_pressure_bar=5)
    assert row_of(result, "no_flow")["status"] == "broken"
    assert problems(result, "overpressure")[0]["state"] == "no_flow"


def test_a_ring_on_a_slope_is_named_as_unsure_in_summer_and_a_level_one_is_not():
    pipes, houses, plant, settings = ring()
    assert not problems(design(pipes, houses, plant, **settings), "sloping_ring")
    corners = [(0, 0, 0), (900, 0, 0), (900, 700, 12), (0, 700, 0), (0, 0, 0)]
    pipes = [line(*ends, ring=1) for ends in zip(corners, corners[1:])]
    (note,) = problems(design(pipes, [house(900, 700, 12)], plant, **settings), "sloping_ring")
    assert note["value"] == approx(12)
