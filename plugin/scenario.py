"""Scenarios: named settings and layers, kept in the QGIS project and in JSON files."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProject

from ..engine.base.errors import InputError
from ..engine.base.text import N_, Text
from ..engine.reading.csv_table import read_text
from ..engine.settings import DECLARED, GROUPS, settings_of
from .output.staging import staged_file
from .parameters import LAYERS, LayerInput, layers_of

FORMAT, VERSION = "heatmains-scenario", 1
SCOPE = "HeatMains"
FORM, KEPT = "form", "scenarios"  # the project's entries
DESIGN_COPY = LayerInput(
    "DESIGN_COPY",
    "lines",
    N_("Design to simulate"),
    N_("A copy of a design, which Simulate takes in place of the pipes."),
    "line",
    jobs="",
)
SHUT_FIELD = "shut"  # of such a copy
COPY_STATIONS = LayerInput(
    "COPY_STATIONS",
    "stations",
    N_("Stations of that design"),
    N_("Its exchangers and boosters, which Simulate takes in place of the form's."),
    "point",
    jobs="",
)
FORM_LAYERS = (*LAYERS, DESIGN_COPY, COPY_STATIONS)
LAYER_KEYS = {layer.key for layer in FORM_LAYERS}
_FILE_KEYS = [key.upper() for key, setting in DECLARED.items() if setting.kind == "file"]


@dataclass(frozen=True)
class Scenario:
    """Keys are the parameters' names. Each layer is its id and its name in the project.

    A key that `layers` lacks has never been chosen; an empty list is the choice of none.
    """

    name: str
    settings: dict[str, Any]
    layers: dict[str, list[dict[str, str]]] = field(default_factory=dict)

    def to_json(self, write_path: Callable[[str], str]) -> dict[str, Any]:
        content = vars(self._with_paths(write_path))
        return {"format": FORMAT, "version": VERSION, **content}

    @classmethod
    def from_json(cls, content: Any, read_path: Callable[[str], str]) -> Scenario:
        if not isinstance(content, dict) or content.get("format") != FORMAT:
            raise InputError(Text("This is no HeatMains scenario. Pick another file."))
        if str(content.get("version")) != str(VERSION):
            raise InputError(
                Text(
                    "The scenario has format version {version}, which this HeatMains does not "
                    "know. Update the plugin.",
                    version=str(content.get("version"))[:20],
                )
            )
        name, given, layers = (
            content.get("name"),
            content.get("settings"),
            content.get("layers", {}),
        )
        if not (isinstance(name, str) and isinstance(given, dict) and _are_layers(layers)):
            raise _damaged("name, settings, layers")
        for key in set(given) - {key.upper() for key in DECLARED}:
            raise _damaged(key)
        settings = {key.upper(): s.checked(given.get(key.upper())) for key, s in DECLARED.items()}
        return cls(name, settings, layers)._with_paths(read_path)

    def _with_paths(self, convert: Callable[[str], str]) -> Scenario:
        paths = {key: convert(self.settings[key]) for key in _FILE_KEYS if self.settings.get(key)}
        return replace(self, settings={**self.settings, **paths})

    def changed(self, values: Mapping[str, Any]) -> Scenario:
        """With some settings replaced, and some layers, each given as a list."""
        layers = {
            key: [{"id": layer.id(), "name": layer.name()} for layer in value]
            for key, value in values.items()
            if key in LAYER_KEYS
        }
        settings = {key: value for key, value in values.items() if key not in LAYER_KEYS}
        return Scenario(self.name, {**self.settings, **settings}, {**self.layers, **layers})

    def ids(self, key: str) -> list[str]:
        return [reference["id"] for reference in self.layers.get(key, [])]

    def job_for(self, action: str) -> str:
        """What a button runs: with pipes those are taken, else the streets."""
        if self.ids("PIPES") or not self.ids("STREETS"):
            return action
        return {"design": "plan", "inspect": "inspect_streets"}.get(action, action)

    def seen_by(self, job: str) -> Scenario:
        """With the layers and settings that the job really gets.

        A design is simulated under the rules that it was made by. Of pipes that exist, nothing
        that the rules of practice ask of new ones may be assumed.
        """
        if job != "simulate":
            return self
        if not self.ids(DESIGN_COPY.key):
            return self.changed({"DESIGN_RULES": DECLARED["design_rules"].default_for(job)})
        drawn = self.settings if self.ids("PIPES") else {}
        fields = {
            "DN_FIELD": "dn",
            "CLOSED_FIELD": SHUT_FIELD,
            "LENGTH_FIELD": "length_m" if drawn.get("LENGTH_FIELD") else None,
            "LAYING_FIELD": drawn.get("LAYING_FIELD"),
        }
        layers = {
            **self.layers,
            "PIPES": self.layers[DESIGN_COPY.key],
            "STATIONS": self.layers.get(COPY_STATIONS.key, []),
        }
        return replace(self.changed(fields), layers=layers)

    def bound(self, offered: Callable[[str], list[Any]]) -> Scenario:
        """A layer whose id is not among those `offered` for its key is found by its name."""

        def found(key: str, reference: dict[str, str]) -> dict[str, str]:
            layers = offered(key)
            named = [layer.id() for layer in layers if layer.name() == reference["name"]]
            is_there = any(layer.id() == reference["id"] for layer in layers)
            return {**reference, "id": named[0]} if len(named) == 1 and not is_there else reference

        layers = {key: [found(key, each) for each in given] for key, given in self.layers.items()}
        return replace(self, layers=layers)

    def parameters(self, job: str, project: QgsProject) -> dict[str, Any]:
        """The job's Processing parameters, without outputs. Refuses what the project lacks."""
        seen = self.seen_by(job)
        parameters = {s.key.upper(): seen.settings[s.key.upper()] for s in settings_of(job)}
        for declared in layers_of(job):
            for reference in seen.layers.get(declared.key, []):
                seen._check_layer(declared, reference, project.mapLayer(reference["id"]), job)
            ids = seen.ids(declared.key)
            several = declared.takes == "several"
            parameters[declared.key] = ids if several else next(iter(ids), None)
        return parameters

    def _check_layer(
        self, declared: LayerInput, reference: dict[str, str], layer: Any, job: str
    ) -> None:
        if layer is None:
            for of_a_copy in (DESIGN_COPY, COPY_STATIONS) if job == "simulate" else ():
                if reference["id"] in self.ids(of_a_copy.key):
                    declared = of_a_copy
            raise InputError(
                Text(
                    "It is no longer in the project. Choose another as {label}, or none.",
                    label=Text(declared.label),
                ),
                reference["name"],
            )
        for setting in (s for s in settings_of(job) if s.layer == declared.key.lower()):
            name = self.settings[setting.key.upper()]
            if name and layer.isValid() and layer.fields().lookupField(name) < 0:
                raise InputError(
                    Text(
                        "It has no field “{name}”. Choose another as {label} (under {group}).",
                        name=name,
                        label=Text(setting.label),
                        group=Text(N_("Layers") if setting.main else GROUPS[setting.group][1]),
                    ),
                    layer.name(),
                )


def blank_scenario() -> Scenario:
    """What a new project starts from."""
    return Scenario("", {key.upper(): each.default_for("plan") for key, each in DECLARED.items()})


def _are_layers(layers: Any) -> bool:
    return (
        isinstance(layers, dict)
        and set(layers) <= LAYER_KEYS
        and all(
            isinstance(references, list)
            and all(
                isinstance(each, dict) and all(isinstance(each.get(k), str) for k in ("id", "name"))
                for each in references
            )
            for references in layers.values()
        )
    )


def _damaged(where: object) -> InputError:
    return InputError(
        Text("The scenario is damaged ({where}). Use an earlier copy.", where=str(where)[:120])
    )


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    content = dict(pairs)
    if len(content) < len(pairs):
        keys = [key for key, _ in pairs]
        raise _damaged(next(key for key in keys if keys.count(key) > 1))
    return content


def _parsed(text: str) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        raise _damaged(error) from None


def save_scenario(scenario: Scenario, target: Path) -> None:
    def relative(path: str) -> str:
        try:
            return Path(os.path.relpath(path, target.parent)).as_posix()
        except ValueError:  # on another drive
            return path

    with staged_file(target) as path:
        text = json.dumps(scenario.to_json(relative), indent=2, ensure_ascii=False)
        path.write_text(text + "\n", encoding="utf-8")


def load_scenario(path: Path) -> Scenario:
    text = read_text(path)
    try:
        return Scenario.from_json(_parsed(text), lambda name: os.path.normpath(path.parent / name))
    except InputError as error:
        raise InputError(Text("File “{name}”: {text}", name=path.name, text=error.text)) from None


def entry_for(topic: str, layer: Any) -> str:
    """The name of a project entry about one layer; entries become XML tags."""
    return f"{topic}/id{layer.id().encode().hex()}"


def store_scenarios(project: QgsProject, entry: str, scenarios: list[Scenario]) -> None:
    content = [scenario.to_json(project.writePath) for scenario in scenarios]
    project.writeEntry(SCOPE, entry, json.dumps(content))


def stored_scenarios(project: QgsProject, entry: str) -> list[Scenario]:
    content = _parsed(project.readEntry(SCOPE, entry, "[]")[0])
    if not isinstance(content, list):
        raise _damaged(entry)
    return [Scenario.from_json(each, project.readPath) for each in content]
