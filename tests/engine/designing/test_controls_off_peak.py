"""What a pump's control does off the peak, against simulations at that load."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from helpers import column, design, house, line, point, problems, simulate

from heatmains.engine.base.units import BAR
from heatmains.engine.jobs import JOBS

LINE = [line((0, 0, 10), (2000, 0, 10), dn=100), line((2000, 0, 10), (4000, 0, 9), dn=80)]
HOUSES = [house(1500, 0, 10, kw=300), house(4000, 0, 9, kw=800)]
PLANT = point(0, 0, 10)
CONSTANT = ("constant_head", "constant_speed")
TOO_LOW = {"low_pressure", "boiling", "air_ingress", "pump_inlet"}


@pytest.fixture
def checked(monkeypatch):
    """For each simulation so far, the states that it has checked. Its table has the year."""
    found, job = [], JOBS["simulate"]

    def noting(outcome):
        found.append({each.name.key: each for each in outcome.states[0]})
        return job.numbers(outcome)

    monkeypatch.setitem(JOBS, "simulate", replace(job, numbers=noting))
    return found


def row_of(result, state):
    return next(row for row in result.states.rows if row["state"] == state)


def booster(side="supply", **fields):
    return [point(2000, 0, kind="booster", side=side, **fields)]


def errors(result):
    return {row["code"] for row in result.problems.rows if row["severity"] == "error"}


def highest(result):
    return max(column(result.nodes, "p_s_bar") + column(result.stations, "p_s_bar"))


@pytest.mark.parametrize("control", CONSTANT)
def test_a_designed_booster_keeps_its_head(control):
    given = {"stations": booster(), "dn_field": "dn", "max_pressure_bar": 13}
    assert design(LINE, HOUSES, PLANT, **given, pump_control="worst_point").feasible
    result = design(LINE, HOUSES, PLANT, **given, pump_control=control)
    assert not result.feasible and row_of(result, "peak")["holds"]
    for state in ("part_load", "lowest_load", "closed_valves"):
        assert row_of(result, state)["status"] == "broken"
    (found,) = (each for each in problems(result, "overpressure") if each["state"] == "part_load")
    assert "A booster keeps its head" in found["message"]
    heads = result.pump_head_bar + result.stations.rows[0]["head_bar"]
    closed = row_of(result, "closed_valves")["p_max_bar"]
    assert closed == approx(result.holding_bar + heads, abs=0.1)  # and a metre of water


def test_a_set_head_is_kept_at_part_load(checked):
    given = {"stations": booster(set_head=8.15), "pump_head_bar": 3.55, "max_pressure_bar": 13}
    peak, mild = (simulate(LINE, HOUSES, PLANT, **given, load_pct=each) for each in (100, 30))
    assert "overpressure" in errors(peak) & errors(mild)
    at_the_pump = highest(mild) + 0.3  # before the booster's own drop
    assert checked[0]["part_load"].highest / BAR == approx(at_the_pump, abs=0.03)


def test_a_booster_in_the_return_draws_it_down():
    given = {"stations": booster("return"), "dn_field": "dn", "max_pressure_bar": 25}
    given["holding_pressure_bar"] = 8.5
    assert design(LINE, HOUSES, PLANT, **given, pump_control="worst_point").feasible
    result = design(LINE, HOUSES, PLANT, **given, pump_control="constant_head")
    assert "closed_valves" in {each["state"] for each in problems(result, "low_pressure")}
    assert row_of(result, "standstill")["holds"] and not result.feasible


@pytest.mark.parametrize("control", CONSTANT)
def test_placed_stations_are_safe_under_their_control(control):
    pipes = [line((x, 0, 0), (x + 2000, 0, 0), dn=100) for x in range(0, 8000, 2000)]
    given = {"dn_field": "dn", "place_stations": "auto", "max_pressure_bar": 10}
    layers = pipes, [house(8000, 0, 0, kw=900)], point(0, 0, 0)
    result = design(*layers, **given, pump_control=control)
    assert result.feasible and row_of(result, "closed_valves")["p_max_bar"] <= 10
    assert set(column(result.stations, "kind")) == {"exchanger"}


def test_a_differential_that_is_too_high_only_off_the_peak():
    plant = point(0, 0, 10, rated_m3h=22, rated_bar=5.5, set_ctrl="constant_speed")
    layers = LINE[:1], [house(2000, 0, 10, kw=900)], plant
    peak, mild = (simulate(*layers, load_pct=each) for each in (100, 30))
    (found,), (real,) = problems(peak, "high_dp"), problems(mild, "high_dp")
    assert found["state"] == "part_load" and found["value"] == approx(real["value"], abs=0.03)
    assert max(column(peak.consumers, "dp_bar")) < 6 < found["value"]


def test_a_standby_plant_rests_where_the_other_suffices(checked):
    pipes = [line((x, 0, 0), (x + 1000, 0, 0), dn=100) for x in (0, 1000, 2000)]
    houses = [house(x, 0, 0, kw=kw) for x, kw in ((1000, 500), (2000, 500), (3000, 300))]
    plants = [point(0, 0, 0, sb=0, cap=800), point(3000, 0, 0, sb=1, cap=2000)]
    fields = {"plant_standby_field": "sb", "plant_capacity_field": "cap"}
    peak, mild = (simulate(pipes, houses, plants, **fields, load_pct=each) for each in (100, 30))
    alone = simulate(pipes, houses, plants[:1])
    assert peak.plants.rows[1]["heat_kw"] > 400 and mild.plants.rows[1]["heat_kw"] == 0
    summer = column(alone.consumers, "t_s_low_c")
    assert column(peak.consumers, "t_s_low_c") == approx(summer, abs=0.1)
    at_part_load = checked[0]["part_load"].off_peak.flows
    assert at_part_load.plant_flow == approx(column(mild.plants, "flow_kg_s"), rel=0.01)
    assert peak.heat_loss_mwh_a == approx(mild.heat_loss_mwh_a, rel=0.01)


def test_the_plants_own_drop_falls_with_the_flow():
    given = {"plant_dp_bar": 1, "diversity": "none", "pump_control": "worst_point"}
    result = design(LINE, HOUSES, PLANT, dn_field="dn", **given)
    peak, mild = (simulate(LINE, HOUSES, PLANT, **given, load_pct=each) for each in (100, 30))
    assert mild.pump_head_bar == approx(row_of(result, "part_load")["head_bar"], abs=0.03)
    assert mild.pump_mwh_a == approx(peak.pump_mwh_a, rel=0.01)


def test_a_pressure_beyond_its_limit_is_not_said_to_be_near_it():
    reached = max(column(simulate(LINE, HOUSES, PLANT, max_pressure_bar=25).nodes, "p_s_bar"))
    near, beyond = (
        simulate(LINE, HOUSES, PLANT, max_pressure_bar=reached + room) for room in (0.3, -3)
    )
    assert problems(near, "pressure_reserve") and not problems(beyond, "pressure_reserve")
    assert "overpressure" in errors(beyond)


def random_network(seed):
    """A line over hills, with up to two stations. Each pump has a control of its own."""
    rng = np.random.default_rng(seed)
    z = np.cumsum(rng.uniform(-15, 15, 4)) * rng.integers(2)
    ends = [(1200.0 * index, 0, height) for index, height in enumerate(z)]
    pipes = [line(*each, dn=int(rng.choice([80, 100]))) for each in zip(ends, ends[1:])]
    houses = [house(*at, kw=rng.uniform(150, 400)) for at in ends[1:]]

    def pump(m3h):
        curve = {"rated_m3h": m3h * rng.uniform(0.8, 1.5), "rated_bar": rng.uniform(2, 6)}
        control = rng.choice(["worst_point", *CONSTANT, "set"])
        if control == "set":
            return {"set_head": rng.uniform(1, 5), **(curve if rng.integers(2) else {})}
        return {"set_ctrl": str(control), **curve}

    kinds = [{"kind": "booster", "side": side} for side in ("supply", "return", "both")]
    kinds.append({"kind": "exchanger"})
    stations = [
        point(x, 0, **kinds[rng.integers(4)], **pump(m3h))
        for x, m3h in ((1500, 13), (2700, 7))
        if rng.random() < 0.7
    ]
    plant = pump(20)
    settings = {
        "pump_head_bar": plant.pop("set_head", None),
        "stations": stations or None,
        "max_pressure_bar": rng.uniform(10, 18),
        "pressure_holding": "return",
        "holding_pressure_bar": rng.uniform(4, 8),
        "plant_dp_bar": rng.choice([0.0, 1.0]),
        "diversity": "none",
    }
    return (pipes, houses, point(*ends[0], **plant)), settings


@pytest.mark.parametrize("seed", [*range(20), 69, 124])
def test_what_fails_at_part_load_does_not_pass_at_the_peak(seed, checked):
    layers, settings = random_network(seed)
    peak, mild = (simulate(*layers, **settings, load_pct=each) for each in (100, 30))
    own, real = checked[0]["part_load"], next(iter(checked[1].values()))
    assert not (peak.feasible and "overpressure" in errors(mild))
    if peak.feasible and errors(mild) & TOO_LOW:  # cooled water may use up the margin against air
        assert errors(mild) == {"air_ingress"} and 0 < real.lower.excess < 0.01 * BAR
    assert problems(peak, "high_dp") or not problems(mild, "high_dp")
    if not problems(peak, "low_dp"):
        assert own.highest == approx(real.highest, abs=0.05 * BAR)
        assert own.lowest == approx(real.lowest, abs=0.05 * BAR)


@pytest.mark.parametrize("seed", range(10))
def test_a_design_that_passes_stands_its_own_heads_at_part_load(seed):
    layers, settings = random_network(seed)
    del settings["pump_head_bar"]
    drawn, control = settings.pop("stations") or [], CONSTANT[seed % 2]
    for each in (layers[2], *drawn):
        each["properties"] = {k: v for k, v in each["properties"].items() if k in ("kind", "side")}
    result = design(*layers, **settings, stations=drawn or None, pump_control=control)
    for each, row in zip(drawn, result.stations.rows):
        each["properties"].update(set_head=row["head_bar"])
    given = {"stations": drawn or None, "pump_head_bar": result.pump_head_bar, "load_pct": 30}
    mild = simulate(result.pipes, *layers[1:], **settings, **given)
    assert not (result.feasible and errors(mild) & {"overpressure", *TOO_LOW})
    assert row_of(result, "part_load")["p_max_bar"] >= highest(mild) - 0.05
