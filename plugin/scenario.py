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
from ..engine.jobs import JOBS, settings_of
from ..engine.media import DECLARED, GROUP_TITLES, MEDIA
from ..engine.reading.csv_table import read_text
from .built_in_values import built_in_values, emptied, filled
from .form_contents import (
    BASE_MEDIUM,
    can_be_simulated,
    declarations,
    defaults,
    design_jobs,
    offered,
)
from .layer_parts import LayerPart, fids_of, under_filter, unsaved_under_another_filter
from .media_switch import switched
from .output.staging import staged_file
from .parameters import LAYERS, LayerInput, layers_of

FORMAT = "heatmains-scenario"
# Version 2 adds filters, selections and the area. A scenario without them is written as version 1.
VERSIONS = (1, 2)
SCOPE = "HeatMains"
FORM, KEPT = "form", "scenarios"  # the project's entries
DESIGN_COPY = LayerInput(
    "DESIGN_COPY",
    "lines",
    N_("Design to simulate"),
    N_("A copy of a design, which Simulate takes in place of the pipes."),
    "line",
)
SHUT_FIELD = "shut"  # of such a copy
COPY_MEDIUM = "heatmains/medium"  # and its layer's property
COPY_STATIONS = LayerInput(
    "COPY_STATIONS",
    "stations",
    N_("Stations of that design"),
    N_("Its exchangers and boosters, which Simulate takes in place of the form's."),
    "point",
)
FORM_LAYERS = (*LAYERS, DESIGN_COPY, COPY_STATIONS)
LAYER_KEYS = {layer.key for layer in FORM_LAYERS}
_FILE_KEYS = [key.upper() for key, setting in DECLARED.items() if setting.kind == "file"]

# A layer's `id` and `name` in the project, and the keys of a `selection` if only that counts.
# Once a scenario is kept, also the layer's `filter` and `fingerprint` at that time.
Reference = dict[str, Any]
_OF_A_KEPT_LAYER = ("filter", "fingerprint")


@dataclass(frozen=True)
class Scenario:
    """Keys are the parameters' names.

    A key that `layers` lacks has never been chosen; an empty list is the choice of none.
    `other_media` holds what was entered for each medium that is not the chosen one.
    `fingerprints` are those of its CSV files when it was kept.
    `pinned` are the settings that the user gave just their built-in value, and that so stay at it.
    """

    name: str
    settings: dict[str, Any]
    layers: dict[str, list[Reference]] = field(default_factory=dict)
    other_media: dict[str, dict[str, Any]] = field(default_factory=dict)
    fingerprints: dict[str, str] = field(default_factory=dict)
    pinned: tuple[str, ...] = ()

    @property
    def medium(self) -> str:
        return str(self.settings["MEDIUM"])

    @property
    def entered(self) -> dict[str, Any]:
        """The settings, with None for those that follow ASSUMPTIONS and EURO_RATE."""
        return emptied(self.settings, self.pinned)

    def _with_entered(self, entered: Mapping[str, Any]) -> Scenario:
        settings, pinned = filled(entered)
        return replace(self, settings=settings, pinned=pinned)

    def to_json(self, write_path: Callable[[str], str]) -> dict[str, Any]:
        content = {k: v for k, v in vars(self._with_paths(write_path)).items() if k != "pinned"}
        if self.pinned:
            content["pinned"] = list(self.pinned)
        references = [each for chosen in self.layers.values() for each in chosen]
        takes_parts = self.ids("AREA") or any(
            each.get("filter") or "selection" in each for each in references
        )
        if not self.ids("AREA"):  # version 1 has no such key
            content = {**content, "layers": {k: v for k, v in self.layers.items() if k != "AREA"}}
        return {"format": FORMAT, "version": 2 if takes_parts else 1, **content}

    @classmethod
    def from_json(cls, content: Any, read_path: Callable[[str], str]) -> Scenario:
        if not isinstance(content, dict) or content.get("format") != FORMAT:
            raise InputError(Text("This is no HeatMains scenario. Pick another file."))
        if str(content.get("version")) not in map(str, VERSIONS):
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
        medium, others = DECLARED["medium"].checked(given.get("MEDIUM")), content.get("other_media")
        if not isinstance(others or {}, dict):
            raise _damaged("other_media")
        settings = _checked({**dict.fromkeys(declarations(medium)), **given}, medium)
        settings.update(
            {k: v for k, v in built_in_values(settings).items() if given.get(k) is None}
        )
        waiting = {each: _checked(values, each) for each, values in (others or {}).items()}
        fingerprints = content.get("fingerprints", {})
        if not (isinstance(fingerprints, dict) and _are_texts(list(fingerprints.values()))):
            raise _damaged("fingerprints")
        if not _are_texts(pinned := content.get("pinned", [])):
            raise _damaged("pinned")
        read = cls(name, settings, layers, waiting, fingerprints, tuple(pinned))
        return read._with_paths(read_path)

    def _with_paths(self, convert: Callable[[str], str]) -> Scenario:
        def converted(values: dict[str, Any]) -> dict[str, Any]:
            return {**values, **{k: convert(values[k]) for k in _FILE_KEYS if values.get(k)}}

        others = {medium: converted(values) for medium, values in self.other_media.items()}
        return replace(self, settings=converted(self.settings), other_media=others)

    def changed(self, values: Mapping[str, Any]) -> Scenario:
        """With some settings replaced, and some layers, each given as a list.

        None gives a setting its built-in value back, if it has one.
        """
        if values.get("MEDIUM", self.medium) != self.medium:
            entered, waiting = switched(self.entered, self.other_media, values["MEDIUM"])
            return replace(self._with_entered(entered), other_media=waiting).changed(values)
        layers = {
            key: [{"id": layer.id(), "name": layer.name()} for layer in value]
            for key, value in values.items()
            if key in LAYER_KEYS
        }
        settings = {key: value for key, value in values.items() if key not in LAYER_KEYS}
        changed = self._with_entered({**self.entered, **settings})
        return replace(changed, layers={**self.layers, **layers})

    def ids(self, key: str) -> list[str]:
        return [reference["id"] for reference in self.layers.get(key, [])]

    def selection(self, key: str) -> list[str] | None:
        """The keys of the features that alone count, or None if all do."""
        return next((each.get("selection") for each in self.layers.get(key, [])), None)

    def with_selection(self, key: str, selection: list[str] | None) -> Scenario:
        (reference,) = self.layers[key]
        whole = {name: value for name, value in reference.items() if name != "selection"}
        chosen = whole if selection is None else {**whole, "selection": selection}
        return replace(self, layers={**self.layers, key: [chosen]})

    def as_a_form(self) -> Scenario:
        """The form follows its layers as they are, with whatever filter they have."""

        def live(reference: Reference) -> Reference:
            return {key: value for key, value in reference.items() if key not in _OF_A_KEPT_LAYER}

        layers = {key: list(map(live, chosen)) for key, chosen in self.layers.items()}
        return replace(self, layers=layers, fingerprints={})

    def job_for(self, action: str) -> str:
        """What a button runs: with pipes those are taken, else the streets."""
        if action == "simulate" and not can_be_simulated(self.medium):
            raise InputError(
                Text(
                    "{medium} cannot be simulated. Design it, with its sizes in DN_FIELD.",
                    medium=Text(MEDIA[self.medium].label),
                )
            )
        jobs = {"design": design_jobs(self.medium), "inspect": ("inspect", "inspect_streets")}
        on_pipes, on_streets = jobs.get(action, (action, action))
        return on_pipes if self.ids("PIPES") or not self.ids("STREETS") else on_streets

    def seen_by(self, job: str) -> Scenario:
        """With the layers and settings that the job really gets.

        A design is simulated under the rules that it was made by. Of pipes that exist, nothing
        that the rules of practice ask of new ones may be assumed.
        """
        if job != "simulate":
            return self
        no_stations: dict[str, Any] = {} if "STATIONS" in offered(self.medium) else {"STATIONS": []}
        if not self.ids(DESIGN_COPY.key):
            return self.changed({"DESIGN_RULES": DECLARED["design_rules"].default, **no_stations})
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
            **no_stations,
        }
        return replace(self.changed(fields), layers=layers)

    def bound(self, on_offer: Callable[[str], list[Any]]) -> Scenario:
        """A layer whose id is not among those `on_offer` for its key is found by its name."""

        def found(key: str, reference: Reference) -> Reference:
            layers = on_offer(key)
            named = [layer.id() for layer in layers if layer.name() == reference["name"]]
            is_there = any(layer.id() == reference["id"] for layer in layers)
            return {**reference, "id": named[0]} if len(named) == 1 and not is_there else reference

        layers = {key: [found(key, each) for each in given] for key, given in self.layers.items()}
        return replace(self, layers=layers)

    def parameters(self, job: str, project: QgsProject) -> dict[str, Any]:
        """The job's Processing parameters, without outputs. Refuses what the project lacks."""
        seen = self.seen_by(job)
        medium = self.medium if MEDIA[self.medium] in JOBS[job].media else None  # as for loads
        keys = [setting.key.upper() for setting in settings_of(job, medium)]
        values = seen.entered if "ASSUMPTIONS" in keys else seen.settings
        parameters = {key: values[key] for key in keys}
        for declared in layers_of(job):
            chosen = []
            for reference in seen.layers.get(declared.key, []):
                layer = project.mapLayer(reference["id"])
                seen._check_layer(declared, reference, layer, job)
                chosen.append(_parameter_value(reference, layer))
            several = declared.takes == "several"
            parameters[declared.key] = chosen if several else next(iter(chosen), None)
        return parameters

    def _check_layer(
        self, declared: LayerInput, reference: Reference, layer: Any, job: str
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
        if job == "simulate" and layer.id() in self.ids(DESIGN_COPY.key):
            _check_medium_of(layer, self.medium)
        for setting in (
            s for s in settings_of(job, self.medium) if s.layer == declared.key.lower()
        ):
            name = self.settings[setting.key.upper()]
            if name and layer.isValid() and layer.fields().lookupField(name) < 0:
                raise InputError(
                    Text(
                        "It has no field “{name}”. Choose another as {label} (under {group}).",
                        name=name,
                        label=Text(setting.label),
                        group=Text(N_("Layers") if setting.main else GROUP_TITLES[setting.group]),
                    ),
                    layer.name(),
                )


def medium_of_copy(copy: Any) -> str:
    """That of its design. The first copies do not say, since only hot water had any."""
    return str(copy.customProperty(COPY_MEDIUM, BASE_MEDIUM))


def _check_medium_of(copy: Any, medium: str) -> None:
    if medium_of_copy(copy) != medium:
        raise InputError(
            Text(
                "It is a design for another medium. Press Design first, or choose none as Design "
                "to simulate (under Simulation)."
            ),
            copy.name(),
        )


def _parameter_value(reference: Reference, layer: Any) -> str | LayerPart:
    filtered, selection = under_filter(layer, reference.get("filter")), reference.get("selection")
    if filtered is not layer and layer.isModified():  # its clone would lack them
        raise unsaved_under_another_filter(layer)
    if selection is None or not layer.isValid():
        return layer.id() if filtered is layer else LayerPart(layer.id(), filtered, None)
    fids = fids_of(filtered, selection)
    # A kept scenario goes on with the rest, and the comparison says that its layer was edited.
    if not fids or (len(fids) < len(selection) and "fingerprint" not in reference):
        raise InputError(
            Text(
                "Of its {count} selected features, {gone} have since been deleted, moved or "
                "filtered out. Select them again, or untick “Only the selected” below its box.",
                count=len(selection),
                gone=len(selection) - len(fids),
            ),
            layer.name(),
        )
    return LayerPart(layer.id(), filtered, fids)


def blank_scenario() -> Scenario:
    """What a new project starts from."""
    return Scenario("", defaults(BASE_MEDIUM))


def _checked(given: Any, medium: str) -> dict[str, Any]:
    if not isinstance(given, dict) or medium not in DECLARED["medium"].choices:
        raise _damaged(medium)
    for key in set(given) - set(declarations(medium)):
        raise _damaged(key)
    return {key: declarations(medium)[key].checked(value) for key, value in given.items()}


def _are_layers(layers: Any) -> bool:
    return (
        isinstance(layers, dict)
        and set(layers) <= LAYER_KEYS
        and all(
            isinstance(references, list) and all(map(_is_reference, references))
            for references in layers.values()
        )
    )


def _is_reference(given: Any) -> bool:
    return (
        isinstance(given, dict)
        and _are_texts([given.get("id"), given.get("name")])
        and _are_texts([given.get(key, "") for key in _OF_A_KEPT_LAYER])
        and _are_texts(given.get("selection", []))
    )


def _are_texts(given: Any) -> bool:
    return isinstance(given, list) and all(isinstance(each, str) for each in given)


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
