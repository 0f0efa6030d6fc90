"""The limits with pumps at full speed or stopped, and what is said where they rest on a control."""

import json

import pytest
from pytest import approx

import towns
from helpers import column, design, house, line, point, problems, simulate

from heatmains import engine

CLOSED, PART_LOAD = "against closed valves", "at 30 % load"


def main_of(dn=125):
    """Level, 6 km long, with one consumer at its end."""
    return [line((0, 0, 0), (6000, 0, 0), dn=dn)], [house(6000, 0, 0, kw=2000)], point(0, 0, 0)


def boosters(*heads, side="supply"):
    at = zip((2000, 4000), heads)
    return [point(x, 0, kind="booster", side=side, set_head=head) for x, head in at]


def controlled_boosters(*heads, side="supply"):
    """With speed control. At full speed their flat curves give the `heads`."""
    flat = [{"rated_m3h": 100, "rated_bar": head - 0.001, "shut_bar": head} for head in heads]
    return [point(x, 0, kind="booster", side=side, **each) for x, each in zip((2000, 4000), flat)]


def unprotected(result, state, words="reaches"):
    found = problems(result, "needs_protection")
    return [each for each in found if state in each["message"] and words in each["message"]]


def test_at_full_speed_the_heads_of_boosters_add_up():
    given = {"stations": controlled_boosters(5, 5), "pump_head_bar": 5, "holding_pressure_bar": 3}
    result = simulate(*main_of(), **given)
    (closed,), (mild,) = unprotected(result, CLOSED), unprotected(result, PART_LOAD)
    assert result.feasible and closed["severity"] == "warning"
    assert (closed["value"], closed["limit_val"]) == approx((3 + 5 + 5 + 5, 16), abs=0.01)
    assert closed["xy"][0] >= 4000 and "pressure switch" in closed["message"]
    given["stations"] = boosters(5, 5)
    solved = simulate(*main_of(), **given, load_pct=30)
    assert not solved.feasible
    in_boosters = 2 * 0.3  # a simulation takes their full drop at any load
    highest = max(column(solved.stations, "p_s_bar")) + in_boosters
    assert mild["value"] == approx(highest, abs=0.1)
    assert result.unprotected == len(problems(result, "needs_protection"))


def test_a_booster_that_the_pipes_can_stand_needs_no_protection():
    given = {"stations": boosters(1), "pump_head_bar": 5, "holding_pressure_bar": 4}
    result = simulate(*main_of(dn=150), **given)
    assert result.feasible and result.boosters == 1
    assert not result.unprotected and not problems(result, "needs_protection")


def test_a_return_pump_at_full_speed_draws_the_return_down():
    given = {
        "stations": controlled_boosters(2, side="return"),
        "pump_head_bar": 11,
        "holding_pressure_bar": 3.5,
    }
    result = simulate(*main_of(), **given)
    (low,) = unprotected(result, CLOSED, "falls to")
    assert result.feasible and low["value"] == approx(3.5 - 2, abs=0.01)
    assert not unprotected(result, CLOSED)


def test_a_booster_sucks_when_the_pump_before_it_stops():
    given = {"stations": boosters(5, 5), "pump_head_bar": 5, "holding_pressure_bar": 3}
    result = simulate(*main_of(), **given, max_pressure_bar=25)
    (low,) = unprotected(result, "the plant's pumps have stopped", "falls to")
    assert low["xy"] == approx((2000, 0)) and "Interlock" in low["message"]
    at_design_flow = result.stations.rows[0]["in_s_bar"] - result.pump_head_bar
    assert low["value"] == approx(at_design_flow, abs=0.01)


def test_a_holding_that_follows_the_load_is_such_a_control():
    layers = [line((0, 0, 0), (3000, 0, -60))], [house(3000, 0, -60, kw=900)], point(0, 0, 0)
    held, free = (design(*layers, pressure_holding=each) for each in ("return", "free"))
    assert held.feasible and free.feasible and not held.unprotected
    (closed,) = unprotected(free, CLOSED)
    column_bar = 60 * 9.81 * 965 / 1e5
    assert closed["value"] == approx(free.plants.rows[0]["p_s_bar"] + column_bar, abs=0.1)
    assert "PRESSURE_HOLDING" in closed["message"]


def test_limits_that_break_under_control_are_errors_and_no_more():
    result = simulate(*main_of(), stations=boosters(5, 5), pump_head_bar=20)
    assert problems(result, "overpressure") and not result.unprotected


def test_the_plant_does_not_make_up_for_a_stopped_booster_in_silence():
    running, stopped = (simulate(*main_of(), stations=boosters(each)) for each in (None, 0))
    (raised,) = problems(stopped, "head_raised")
    assert stopped.pump_head_bar > running.pump_head_bar + 1 and stopped.doubts
    heads = stopped.pump_head_bar, running.pump_head_bar
    assert (raised["value"], raised["limit_val"]) == approx(heads)
    assert not problems(running, "head_raised")
    as_built = simulate(*main_of(), stations=boosters(0), pump_head_bar=heads[1])
    assert problems(as_built, "low_dp") and not problems(as_built, "head_raised")


@pytest.mark.slow
def test_the_booster_chain_needs_protection(cases):
    folder, names = cases / "verdicts" / "booster-chain", ("pipes", "consumers", "plant")
    layers = [json.loads((folder / f"{name}.geojson").read_text()) for name in names]
    result = engine.design(
        *layers, "EPSG:25832", load_field="kw", design_rules="practice", place_stations="auto"
    )
    heads = result.pump_head_bar + sum(column(result.stations, "head_bar"))
    (closed,) = unprotected(result, CLOSED)
    assert result.boosters > 1 and closed["value"] == approx(result.holding_bar + heads, abs=0.01)
    assert unprotected(result, PART_LOAD) and unprotected(result, "stopped.", "falls to")


def by_state(result):
    return {(row["state"], row["station"]): row for row in result.states.rows}


def test_a_design_lists_each_state_that_was_checked():
    result = design(*main_of(dn=100), stations=boosters(None, None, side="both"), dn_field="dn")
    rows = by_state(result)
    assert {key: row["status"] for key, row in rows.items()} == {
        ("peak", None): "ok",
        ("part_load", None): "ok",
        ("lowest_load", None): "ok",
        ("standstill", None): "ok",
        ("closed_valves", None): "ok",
        ("full_speed_closed", None): "needs_protection",
        ("full_speed_part_load", None): "needs_protection",
        ("plant_stopped", None): "needs_protection",
        ("station_stopped", 1): "ok",
        ("station_stopped", 2): "ok",
    }
    assert all(row["holds"] == (row["status"] == "ok") for row in rows.values())
    closed, still = rows["full_speed_closed", None], rows["standstill", None]
    assert closed["p_max_bar"] == approx(unprotected(result, CLOSED)[0]["value"])
    assert (still["p_min_bar"], still["p_max_bar"]) == approx((result.holding_bar,) * 2)
    coldest_c = min(column(result.consumers, "t_s_low_c"))
    assert rows["lowest_load", None]["coldest_c"] == approx(coldest_c)


@pytest.mark.parametrize("relief", [20, 60])
def test_without_boosters_a_held_return_needs_no_protection(relief):
    result = design(*vars(towns.piped_town(40, relief, seed=1)).values())
    rows = by_state(result)
    assert result.feasible and all(column(result.states, "holds"))
    highest = max(filter(None, column(result.pipes, "p_max_bar")))
    for state in ("closed_valves", "full_speed_closed"):
        assert rows[state, None]["p_max_bar"] == approx(highest)


@pytest.mark.parametrize(
    ("z", "settings", "code", "words", "state"),
    [
        (-100, {"max_pressure_bar": 15}, "overpressure", "closed valves", "closed_valves"),
        (15, {"holding_pressure_bar": 2.5}, "air_ingress", "standstill", "standstill"),
        (0, {"max_pump_head_bar": 1}, "low_dp", "peak load", "peak"),
    ],
)
def test_a_broken_limit_names_its_state(z, settings, code, words, state):
    layers = [line((0, 0, 0), (2000, 0, z), dn=80)], [house(2000, 0, z, kw=600)], point(0, 0, 0)
    result = design(*layers, dn_field="dn", **settings)
    assert f"State: {words}." in problems(result, code)[0]["message"]
    assert by_state(result)[state, None]["status"] == "broken"
    assert by_state(result)["peak", None]["holds"] == (state != "peak")


def test_a_plan_has_its_states_too():
    given = *vars(towns.street_town(8, 10)).values(), towns.CRS
    result = engine.plan(*given, load_field="kw")
    assert result.feasible and column(result.states, "holds") == [1] * 8


def test_a_zone_far_below_the_plant_needs_no_protection_when_its_pump_stops():
    pipes = [line((0, 0, 0), (1500, 0, -150)), line((1500, 0, -150), (2000, 0, -120))]
    layers = pipes, [house(2000, 0, -120, kw=600)], point(0, 0, 0)
    result = design(*layers, stations=[point(1490, 0, kind="exchanger")], max_pressure_bar=25)
    assert result.feasible and not result.unprotected
    assert by_state(result)["station_stopped", 1]["holds"]


@pytest.mark.parametrize(("load_pct", "has_peak"), [(30, False), (100, True)])
def test_a_simulation_at_part_load_does_not_speak_for_full_speed(load_pct, has_peak):
    pipes = [line((0, 0, 1), (500, 0, 2), dn=80)]
    assert simulate(pipes, [house(500, 0, kw=300)], load_pct=load_pct).has_peak is has_peak
