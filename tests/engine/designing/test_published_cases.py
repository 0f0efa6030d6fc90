import numpy as np
import pytest
from pytest import approx

from cases import arguments_of, village_layers
from helpers import column, plain_settings
from single_pipe import SinglePipe, single_pipe_optimum

from heatmains import engine

TABLE_10 = {"8-5": 125, "5-6": 100, "5-4": 65, "6-7": 100, "6-1": 65, "7-2": 65, "7-3": 65}
ECONOMY = {
    "supply_temp_c": 120,
    "ground_temp_c": 6.4,
    "soil_w_mk": 1.3,
    "load_curve": "sine",
    "min_load_pct": 15,
    "interest_pct": 10,
    "life_years": 25,
    "heat_price_mwh": 34,
    "power_price_mwh": 70,
    "maintenance_pct": 2,
    "pump_fixed_cost": 1060,
    "pump_cost_kw": 242,
    "pump_efficiency_pct": 90,
    "pump_part_load": "proportional",
}
ONE_PIPE = SinglePipe(100, 1000, 218, 2180, 5e-5, 0.05, 0.03, 1.0)
SCHEDULE_40 = (0.1541, 0.2027, 0.2545, 0.3032)


def run(case, **changes):
    return engine.design(**{**arguments_of(case), **changes})


def sizes(result):
    return {pipe["name"]: pipe["dn"] for pipe in result.pipes.rows}


def at_ends(result, field):
    """A node field by the name of the pipe's far end."""
    nodes = {node["node_id"]: node[field] for node in result.nodes.rows}
    return {pipe["name"].split("-")[1]: nodes[pipe["to_node"]] for pipe in result.pipes.rows}


def test_one_pipe_with_a_fixed_return():
    settings = plain_settings(**ECONOMY, return_temp_c=60, return_model="fixed")
    best = single_pipe_optimum(ONE_PIPE, settings, SCHEDULE_40)
    found = (best.heat_loss_term, best.pumping_term, best.bore, best.bore_without_loss, best.cost)
    assert found == approx((8.56e4, 44.1, 0.208, 0.216, 1.111e6), rel=0.005)
    assert np.ravel(best.neighbours) == approx((0.2027, 1.112e6, 0.2545, 1.178e6), rel=0.005)
    assert best.lower_bound < best.cost
    twelve_inch = single_pipe_optimum(ONE_PIPE, settings, SCHEDULE_40[3:]).neighbours[0][1]
    assert twelve_inch == approx(1.305e6, rel=0.005)  # 17 % above the 8-inch


def test_one_pipe_with_the_radiator_model():
    best = single_pipe_optimum(ONE_PIPE, plain_settings(**ECONOMY, return_temp_c=55))
    found = (best.heat_loss_term, best.pumping_term, best.bore, best.cost)
    assert found == approx((7.33e4, 37.5, 0.203, 1.064e6), rel=0.005)


@pytest.mark.usefixtures("cases")
class TestSevenPipes:
    def test_pressures_with_the_published_sizes(self):
        result = run("phetteplace", dn_field="paper_dn")
        supply = {
            "5": 892.8,
            "6": 802.1,
            "7": 781.5,
            "1": 340.6,
            "2": 481.2,
            "3": 550.7,
            "4": 708.7,
        }
        assert at_ends(result, "p_s_bar") == approx(
            {n: p / 100 for n, p in supply.items()}, abs=0.02
        )
        assert [at_ends(result, "p_r_bar")[n] for n in "234"] == approx(
            [2.39, 3.59, 3.90], abs=0.01
        )
        assert (result.nodes.rows[0]["p_s_bar"], result.pump_head_bar) == approx(
            (10, 7.12), abs=0.005
        )
        assert column(result.consumers, "critical") == [1, 0, 0, 0]
        assert column(result.consumers, "valve_bar") == approx(
            np.array(column(result.consumers, "dp_bar")) - 1.5
        )
        assert (result.feasible, result.gap_pct) == (True, 0)

    def test_the_three_methods(self):
        segment, optimal, thumb = (
            run("phetteplace", method=m) for m in ("segment", "optimal", "gradient")
        )
        assert sizes(segment) == TABLE_10
        assert 0.001 < 1 - optimal.life_cycle_cost / segment.life_cycle_cost < 0.002
        assert thumb.life_cycle_cost / optimal.life_cycle_cost == approx(1.26, abs=0.01)
        assert optimal.saving_pct == approx(thumb.gap_pct, abs=1e-3)

    def test_at_8_bar(self):
        expected = {"8-5": 150, "5-6": 125, "5-4": 80, "6-7": 100, "6-1": 80, "7-2": 65, "7-3": 80}
        assert sizes(run("phetteplace", max_pressure_bar=8)) == expected
        assert run("phetteplace", max_pressure_bar=8, method="segment").feasible

    def test_at_6_5_bar_no_sizes_work_and_the_stated_pressure_would(self):
        result = run("phetteplace", max_pressure_bar=6.5)
        verdict = result.problems.rows[0]
        assert (result.feasible, result.gap_pct, verdict["code"]) == (False, None, "no_sizes")
        assert "from 0.0 to 40.0 m" in verdict["message"]
        assert "overpressure" in column(result.pipes, "status")
        assert run("phetteplace", max_pressure_bar=verdict["value"] + 1e-4).feasible
        assert not run("phetteplace", max_pressure_bar=verdict["value"] - 0.1).feasible


def test_destest_against_the_published_spread(cases):
    result = run("destest")
    nodes = {node["node_id"]: node for node in result.nodes.rows}
    to_e = next(nodes[pipe["to_node"]] for pipe in result.pipes.rows if pipe["name"] == "f-e")
    first = next(row for row in result.consumers.rows if row["name"] == "SimpleDistrict_1")
    assert result.plant_flow_kg_s * 3600 == approx(8848, abs=0.5)
    drop_kpa = 100 * (nodes[1]["p_s_bar"] - to_e["p_s_bar"])
    lowest_published = 22.385  # the highest is 25.4
    assert 1 - drop_kpa / lowest_published == approx(0.0005, abs=0.0001), "just outside the range"
    assert drop_kpa == approx(22.374, abs=0.003)  # iapws and Colebrook's equation, by hand
    assert 69.567 <= to_e["t_s_c"] <= 69.61
    assert 69.43 <= first["t_s_c"] <= 69.48
    assert 308.2 <= result.plant_heat_kw <= 314.4


@pytest.mark.slow
def test_schutterwald_gets_no_station_for_a_trifle(cases):
    result = run("schutterwald", place_stations="auto")
    assert result.feasible and not len(result.stations)


def test_schutterwald(cases):
    result = run("schutterwald")
    assert (result.feasible, result.connected, result.unconnected) == (True, 1506, 0)
    assert set(column(result.consumers, "status")) == {"ok", "short_of_heat"}  # nominal flows
    assert result.plant_flow_kg_s == approx(147.8, rel=1e-3)
    assert (len(result.pipes), sum(column(result.pipes, "length_m"))) == approx(
        (2559, 101_000), rel=0.005
    )
    assert [column(result.problems, "code").count(code) for code in ("open", "idle")] == [1, 7]
    assert result.gap_pct <= 0.1
    assert result.saving_pct == approx(3.2, abs=0.2)
    assert max(filter(None, column(result.pipes, "p_max_bar"))) <= 10 + 1e-6


def test_village(cases):
    layers = village_layers()
    routes = [
        engine.route(*layers, load_field="peak_kw", route_goal=goal) for goal in ("length", "cost")
    ]
    shortest, cheapest = (
        engine.design(each.pipes, *layers[1:], load_field="peak_kw") for each in routes
    )
    assert (shortest.connected, cheapest.connected) == (200, 200)
    assert routes[0].trench_m == approx(shortest.trench_m)
    assert shortest.trench_m <= 8131 * 1.005
    assert cheapest.life_cycle_cost <= shortest.life_cycle_cost
