"""Describes the public interface as plain values, and holds it against a release's."""

import dataclasses
import inspect

import numpy as np
from pytest import approx
from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from helpers import plain_settings

from heatmains import engine
from heatmains.engine.findings.finding import KINDS
from heatmains.engine.operating.circuit.year import load_curve
from heatmains.engine.physics.diversity import coincident_parts

# With peak loads alone, the releases sold each building its part of the plant's peak for the whole
# network's hours. That was wrong. Given that heat, a run must have all the released figures.
RELEASED_HOURS = load_curve(plain_settings()).full_load_hours


def with_released_heat(town, diversity):
    """The town's consumers get it in the field `mwh`."""
    consumers = [each["properties"] for each in town.consumers["features"]]
    kw = np.array([each["kw"] for each in consumers])
    for each, part in zip(consumers, coincident_parts(kw, kw, diversity)):
        each["mwh"] = float(part) * RELEASED_HOURS / 1000
    return town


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


def declared(name):
    made = QgsApplication.processingRegistry().createAlgorithmById(f"heatmains:{name}")
    return {
        "parameters": {each.name(): parameter(each) for each in made.parameterDefinitions()},
        "outputs": {each.name(): each.type() for each in made.outputDefinitions()},
    }


def fields_of(results):
    return {
        key: {field.name(): field.typeName() for field in value.fields()}
        for key, value in results.items()
        if hasattr(value, "fields")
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


def finding_codes():
    return sorted({(kind.code, kind.severity) for kind in KINDS})


def newly_required(then, now):
    """The parameters without which a script for those algorithms would now be refused."""
    return [
        (name, key)
        for name, released in then.items()
        for key, new in now[name]["parameters"].items()
        if not (new["optional"] or new["default"] is not None or key in released["parameters"])
    ]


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
