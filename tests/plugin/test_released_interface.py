"""What scripts, models and programs written for release 98737bd rely on.

interface_of_release_0.1.json is what `interface` gave there. It may be added to, never changed.
"""

import dataclasses
import inspect
import json
from pathlib import Path

import pytest
from pytest import approx
from qgis.core import QgsApplication, QgsProcessingParameterDefinition

import towns
from qgis_helpers import in_memory, run, tee

from heatmains import engine
from heatmains.engine.findings.finding import KINDS

RELEASED = Path(__file__).with_name("interface_of_release_0.1.json")


def parameter(definition):
    return {
        "type": definition.type(),
        "default": definition.defaultValue(),
        "optional": bool(definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional),
        **({"keywords": definition.options()} if definition.type() == "enum" else {}),
        **(
            {"range": [definition.minimum(), definition.maximum()]}
            if definition.type() == "number"
            else {}
        ),
    }


def algorithm(name):
    made = QgsApplication.processingRegistry().createAlgorithmById(f"heatmains:{name}")
    given = {**tee(), "STREETS": tee()["PIPES"], **in_memory(), "OUTPUT": "TEMPORARY_OUTPUT"}
    results = run(given, name)
    return {
        "parameters": {each.name(): parameter(each) for each in made.parameterDefinitions()},
        "outputs": {each.name(): each.type() for each in made.outputDefinitions()},
        "fields": {
            key: {field.name(): field.typeName() for field in value.fields()}
            for key, value in results.items()
            if hasattr(value, "fields")
        },
    }


def python_name(name):
    thing = getattr(engine, name)
    if inspect.isfunction(thing):
        given = inspect.signature(thing).parameters.values()
        return {
            "in order": [each.name for each in given if each.kind is each.POSITIONAL_OR_KEYWORD],
            "by name": {each.name: repr(each.default) for each in given},
        }
    fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ()
    return {
        "in order": [field.name for field in fields if field.name[0] != "_"],
        "by name": dict.fromkeys((each for each in vars(thing) if each[0] != "_"), ""),
        "bases": dict.fromkeys((base.__name__ for base in thing.__mro__), ""),
    }


def results():
    """With no setting named but those that avoid errors which were corrected since."""
    found = {}
    for holding in ("return", "free"):
        town = vars(towns.piped_town(150, 40, seed=2)).values()
        settings = {"diversity": "none", "pressure_holding": holding, "max_pressure_bar": 9}
        result = engine.design(*town, towns.CRS, load_field="kw", **settings)
        found[holding] = {**result.numbers, "dn": [pipe["dn"] for pipe in result.pipes.rows]}
    return found


def interface():
    return {
        "algorithms": {n: algorithm(n) for n in ("design", "route", "inspect", "catalogue")},
        "python": {name: python_name(name) for name in engine.__all__},
        "results": results(),
    }


def check(then, now, where=()):
    key = where[-1] if where else ""
    if isinstance(then, dict):
        for name, value in then.items():
            assert name in now, (*where, name)
            check(value, now[name], (*where, name))
    elif key in ("keywords", "in order"):
        assert now[: len(then)] == then, where  # a model's Enum input is an index
    elif key == "range":
        assert now[0] <= then[0] and then[1] <= now[1], where
    elif key == "optional":
        assert now or not then, where
    else:
        assert now == (approx(then, rel=1e-9, abs=1e-7) if isinstance(then, float) else then), where


@pytest.fixture(scope="module")
def then_and_now():
    return json.loads(RELEASED.read_text(encoding="utf-8")), interface()


@pytest.mark.parametrize("part", ["algorithms", "python", "results"])
def test_nothing_released_has_changed(then_and_now, part):
    check(*(each[part] for each in then_and_now))


def test_no_new_parameter_must_be_given(then_and_now):
    then, now = (each["algorithms"] for each in then_and_now)
    for name, released in then.items():
        for key, new in now[name]["parameters"].items():
            is_free = new["optional"] or new["default"] is not None
            assert is_free or key in released["parameters"], key


def test_released_finding_codes_keep_their_severities(then_and_now):
    now = {(kind.code, kind.severity) for kind in KINDS}
    assert set(map(tuple, then_and_now[0]["findings"])) <= now
