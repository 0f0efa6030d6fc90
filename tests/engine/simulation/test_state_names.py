"""A finding about a limit names the state in which it was found, whatever load is simulated."""

import pytest

from helpers import house, line, problems, simulate

from heatmains.engine.findings.finding import ERROR, KINDS, OF_NO_STATE

THIN = [line((0, 0), (3000, 0), dn=32)], [house(3000, 0, kw=300)]


@pytest.mark.parametrize(
    ("load_pct", "key", "words"),
    [
        (100, "peak", "peak load"),
        (60, "simulated", "the simulated load"),
        (130, "simulated", "the simulated load"),
    ],
)
def test_each_error_names_the_load_that_is_shown(load_pct, key, words):
    result = simulate(*THIN, load_pct=load_pct, min_supply_temp_c=79, pump_head_bar=2)
    for code in ("low_temp", "low_dp"):
        found = problems(result, code)[0]
        assert found["state"] == key and f"State: {words}." in found["message"]
    says_peak = ["peak load" in each["message"] for each in result.problems.rows]
    assert any(says_peak) == (load_pct == 100)


def test_a_cold_summer_keeps_its_own_state():
    pipes = [line((0, 0), (1500, 0), dn=50)]
    result = simulate(pipes, [house(1500, 0, kw=200)], load_pct=90, min_supply_temp_c=65)
    (cold,) = problems(result, "low_temp")
    assert cold["state"] == "lowest_load" and "At the lowest load" in cold["message"]
    assert "State:" not in cold["message"]


def test_no_finding_of_the_solved_state_takes_it_for_the_peak():
    for kind in KINDS:
        assert "at peak load" not in kind.problem.lower(), kind.code
        if kind.severity == ERROR and kind.state != OF_NO_STATE:
            assert kind.at((0, 0)).state, kind.code
