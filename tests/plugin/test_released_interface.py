"""What scripts, models and programs written for release 98737bd rely on.

interface_of_release_0.1.json is what `interface` gave there. It may be added to, never changed.
"""

import json
from pathlib import Path

import pytest

import towns
from qgis_helpers import in_memory, run, tee
from released_interface import (
    RELEASED_HOURS,
    check,
    declared,
    fields_of,
    finding_codes,
    newly_required,
    python_name,
)

from heatmains import engine

RELEASED = Path(__file__).with_name("interface_of_release_0.1.json")


def algorithm(name):
    given = {**tee(), "STREETS": tee()["PIPES"], **in_memory(), "OUTPUT": "TEMPORARY_OUTPUT"}
    return {**declared(name), "fields": fields_of(run(given, name))}


def results():
    """With no setting named but those that avoid errors which were corrected since."""
    found = {}
    for holding in ("return", "free"):
        town = vars(towns.piped_town(150, 40, seed=2)).values()
        settings = {"diversity": "none", "pressure_holding": holding, "max_pressure_bar": 9}
        settings["full_load_hours"] = RELEASED_HOURS
        result = engine.design(*town, towns.CRS, load_field="kw", **settings)
        found[holding] = {**result.numbers, "dn": [pipe["dn"] for pipe in result.pipes.rows]}
    return found


def interface():
    return {
        "algorithms": {n: algorithm(n) for n in ("design", "route", "inspect", "catalogue")},
        "python": {name: python_name(name) for name in engine.__all__},
        "results": results(),
    }


@pytest.fixture(scope="module")
def then_and_now():
    return json.loads(RELEASED.read_text(encoding="utf-8")), interface()


@pytest.mark.parametrize("part", ["algorithms", "python", "results"])
def test_nothing_released_has_changed(then_and_now, part):
    check(*(each[part] for each in then_and_now))


def test_no_new_parameter_must_be_given(then_and_now):
    assert newly_required(*(each["algorithms"] for each in then_and_now)) == []


def test_released_finding_codes_keep_their_severities(then_and_now):
    assert set(map(tuple, then_and_now[0]["findings"])) <= set(finding_codes())
