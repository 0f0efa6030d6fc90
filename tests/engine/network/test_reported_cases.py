"""Small inputs that once went wrong, and real ones that must raise no doubt."""

import pytest
from pytest import approx

from cases import arguments_of, village_layers
from helpers import problems

from heatmains import engine

DOUBTS = {"steep", "dem_ends", "implausible", "height_source", "paired", "bad_value"}


def run(case, **changes):
    arguments = {**arguments_of(case), **changes}
    return (engine.route if "streets" in arguments else engine.design)(**arguments)


def doubts(result):
    return {p["code"] for p in result.problems.rows} & DOUBTS


@pytest.mark.parametrize(
    ("case", "code", "words", "trench"),
    [
        ("height-spike", "steep", "-99.0 m", 300),
        ("cad-z-overrides-fields", "height_source", "field h, but 1.0 m by the lines' Z", 306),
        ("dem-covers-half", "dem_ends", "161 m", 301),
        ("length-field-in-km", "implausible", "300.0 m long. It is probably in kilometres", 0.3),
        ("cost-factor-over-1000", "implausible", "by 1200", 170),
        ("supply-and-return-lines", "paired", "one trench", 550),
    ],
)
def test_a_warning_names_the_cause(cases, case, code, words, trench):
    result = run(f"reported/{case}")
    assert (doubts(result), result.trench_m) == ({code}, approx(trench, rel=0.002))
    assert words in problems(result, code)[0]["message"]


def test_the_fields_show_that_the_hill_is_too_high(cases):
    result = run("reported/cad-z-overrides-fields", height_source="points")
    assert (result.feasible, doubts(result)) == (False, set())
    assert problems(result, "no_sizes")[0]["value"] == approx(7.98, abs=0.01)
    next_class = run("reported/cad-z-overrides-fields", height_source="points", max_pressure_bar=10)
    assert next_class.feasible
    assert result.pump_head_bar == approx(next_class.pump_head_bar)


def test_both_mains_of_the_plants_building_are_fed(cases):
    assert run("reported/plant-building-two-mains").connected == 3


@pytest.mark.slow
@pytest.mark.parametrize(
    "case", ["phetteplace", "destest", "schutterwald", "verbier", "ring", "helsinki"]
)
def test_no_false_alarm(cases, case):
    assert doubts(run(case, method="gradient")) == set()


def test_nor_in_the_village(cases):
    assert (
        doubts(engine.route(*village_layers(), load_field="peak_kw", route_goal="length")) == set()
    )
