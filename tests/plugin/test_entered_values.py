"""A value counts for every medium, also where it equals hot water's default."""

import pytest
from pytest import approx
from qgis.core import QgsApplication, QgsProcessingContext

from helpers import OTHER_MEDIA
from qgis_helpers import in_memory, layer, refusal, rows, run

from heatmains.engine.jobs import JOBS, settings_of


def algorithm(job):
    return QgsApplication.processingRegistry().createAlgorithmById(f"heatmains:{job}")


def as_a_dialog_sends(job):
    made = algorithm(job)
    return {each.name(): each.defaultValue() for each in made.parameterDefinitions()}


def gas_main():
    return {
        "PIPES": layer("LineString", "pipes", "dn:int", ("LineString(0 0, 100 0)", 50)),
        "CONSUMERS": layer("Point", "houses", "kw:double", ("Point(100 0)", 900)),
        "PLANT": layer("Point", "plants", "n:int", ("Point(0 0)", 1)),
        "LOAD_FIELD": "kw",
        "MEDIUM": "gas",
        **in_memory("PROBLEMS"),
    }


def messages(results, code):
    return [row["message"] for row in rows(results["OUTPUT_PROBLEMS"]) if row["code"] == code]


def test_a_velocity_limit_of_three_counts_for_gas():
    usual, strict = (
        run({**gas_main(), **more}, "simulate") for more in ({}, {"MAX_VELOCITY_M_S": 3})
    )
    assert usual["FEASIBLE"] and 3 < usual["TOP_VELOCITY_M_S"] < 20
    assert not strict["FEASIBLE"] and messages(strict, "velocity")
    assert not messages(usual, "default_replaced") + messages(strict, "default_replaced")


def test_a_dialog_is_told_what_was_taken_in_place_of_what():
    results = run({**as_a_dialog_sends("simulate"), **gas_main()}, "simulate")
    (said,) = messages(results, "default_replaced")
    assert "MAX_VELOCITY_M_S 20 in place of 3; DIVERSITY none in place of winter" in said
    assert results["TOP_VELOCITY_M_S"] == approx(run(gas_main(), "simulate")["TOP_VELOCITY_M_S"])


def test_kilowatts_of_air_are_refused():
    assert "LOAD_UNIT" in refusal({**gas_main(), "MEDIUM": "air", "LOAD_UNIT": "kW"}, "simulate")


@pytest.mark.parametrize(
    ("job", "medium"),
    [
        *((job, medium) for job in ("simulate", "route") for medium in OTHER_MEDIA),
        *((OTHER_MEDIA[medium].job, medium) for medium in ("gas", "air", "chilled", "condenser")),
    ],
)
def test_all_that_the_panel_sends_counts(job, medium):
    own = {each.key: each for each in settings_of(job, medium)}
    entered = {"max_velocity_m_s": 3.0, "diversity": "winter", "ground_temp_c": 8.0}
    entered = {key: value for key, value in {**entered, "aged_pipe_pct": 0.0}.items() if key in own}
    values = {**{key: each.first_shown for key, each in own.items()}, **entered, "medium": medium}
    sent = {key.upper(): value for key, value in values.items()}
    settings = algorithm(job).read_settings(sent, QgsProcessingContext())
    assert {key: settings.value(key) for key in entered} == entered
    assert settings == JOBS[job].read_settings(values)
