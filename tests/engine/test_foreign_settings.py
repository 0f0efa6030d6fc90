"""A setting that a job or its medium does not take changes no result, and is warned of."""

import random

import pytest

from helpers import box, design, house, line, point, problems, simulate
from towns import CRS

from heatmains import engine
from heatmains.engine import api
from heatmains.engine.jobs import JOBS
from heatmains.engine.media import declared_for

LINES = [
    line((0, 0, 100), (300, 0, 112), dn=100),
    line((300, 0, 112), (500, 0, 130), dn=80),
    line((300, 0, 112), (300, 200, 104), dn=80),
]
HOUSES = [house(500, 10, kw=40, other=2), house(310, 200, kw=25, other=1), house(150, 9, kw=9)]
ON_LAYERS = [(name, medium.key) for name, job in JOBS.items() if job.layers for medium in job.media]


def tables(job, settings):
    if job == "loads":
        result = engine.loads([box(0, 0, 12, 10, building="house", other=3)], CRS, **settings)
        return {"numbers": dict(result.numbers), **_rows(result)}
    layers = {"lines": LINES, "consumers": HOUSES, "plant": point(0, 0, other=500)}
    numbers, found = api.run_job(job, layers, {"load_field": "kw", **settings}, crs=CRS)
    return {"numbers": numbers, **{name: table.rows for name, table in found.items()}}


def _rows(result):
    return {"consumers": result.consumers.rows, "problems": result.problems.rows}


def other_value(setting, default, dice):
    if setting.kind == "number":
        return dice.uniform(setting.low, min(setting.high, 3 * abs(default or 10) + 1))
    if setting.kind in ("choice", "flag"):
        untouched = default, setting.suggested  # a dialog hands these to every medium
        others = [each for each in setting.choices or (True, False) if each not in untouched]
        return dice.choice(others or [default])
    return "other"  # a field that the layers have, or a file that does not exist


@pytest.mark.parametrize(("name", "key"), ON_LAYERS)
def test_no_result_changes_with_the_settings_that_a_job_does_not_take(name, key):
    job = JOBS[name]
    medium, dice = job.medium_named(key), random.Random(f"{name} {key}")
    usual = {k: job.default_of(setting, medium) for k, setting in declared_for(medium).items()}
    foreign = {
        k: other_value(setting, usual[k], dice)
        for k, setting in declared_for(medium).items()
        if k not in {"medium", *job.keys_for(medium)} and not job.refuses(medium, k)
    }
    plain, given = (tables(name, {"medium": key, **more}) for more in ({}, foreign))
    warned = [row["message"].split()[0] for row in given["problems"] if row["code"] == "no_effect"]
    assert sorted(warned) == sorted(k.upper() for k in foreign if foreign[k] != usual[k])
    given["problems"] = [row for row in given["problems"] if row["code"] != "no_effect"]
    if "WARNINGS" in given["numbers"]:
        given["numbers"]["WARNINGS"] -= len(warned)
    assert given == plain


@pytest.mark.parametrize(("name", "key"), ON_LAYERS)
def test_a_dialog_left_as_it_starts_gets_no_warning(name, key):
    job = JOBS[name]
    given = {each.key: each.default for each in job.settings()}
    if job.plain_defaults_for and job.media[0].key != key:
        given = {}  # Route and Inspect do not pass hot water's defaults on to other media
    assert job.read_settings({**given, "medium": key}).ignored == ()


def test_a_towers_lift_does_not_keep_hot_water_from_boiling():
    hot = {"supply_temp_c": 130, "return_temp_c": 70, "pump_inlet_bar": 1}
    plain, given = (design(LINES, HOUSES, **hot, **more) for more in ({}, {"tower_lift_m": 1}))
    assert given.numbers == plain.numbers
    assert min(node["p_s_bar"] for node in given.nodes.rows) > 2.70 + 0.5  # boiling, and the margin
    assert "TOWER_LIFT_M (Lift of the open tower)" in problems(given, "no_effect")[0]["message"]


def test_a_simulation_places_no_stations():
    steep = [line((0, 0, 100), (2000, 0, 220), dn=100)]
    found = simulate(steep, [house(2000, 0, kw=500)], place_stations="auto", max_pressure_bar=10)
    assert (len(found.stations), found.feasible) == (0, False)
    assert len(problems(found, "no_effect")) == 1


def test_a_design_says_that_it_chooses_no_buildings():
    (warning,) = problems(design(LINES, HOUSES, connect="value"), "no_effect")
    assert warning["severity"] == "warning" and warning["message"].startswith("CONNECT")


@pytest.mark.parametrize(
    ("job", "settings"),
    [
        ("steam", {"max_pressure_bar": 4}),
        ("steam_plan", {"plant_capacity_field": "other"}),
        ("cooling", {"tower_lift_m": 5}),
        ("gas", {"place_stations": "auto"}),
        ("route", {"plant_capacity_field": "other", "medium": "chilled"}),
        ("route", {"connect": "value", "medium": "gas"}),
    ],
)
def test_a_limit_that_the_medium_could_not_keep_is_refused(job, settings):
    with pytest.raises(engine.InputError, match=f"{next(iter(settings)).upper()}.*does not apply"):
        tables(job, settings)


def test_a_default_as_a_box_rounds_it_is_no_change():
    given = {"medium": "gas", "triple_share_pct": 4.16667}
    assert JOBS["route"].read_settings(given).ignored == ()
