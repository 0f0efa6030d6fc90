"""The state of its layers that a scenario is kept with, and what has changed since."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer

from ...engine.media import DECLARED
from ...plugin import fingerprints
from ...plugin.layer_parts import refused_filter, under_filter, unsaved_under_another_filter
from ...plugin.parameters import layers_of
from ...plugin.scenario import Reference, Scenario
from ...plugin.translation import tr
from ..project.freshness import InputWatch, Pending, files_of, settled

Filters = dict[str, str]  # by a layer's id


def with_state(scenario: Scenario, watch: InputWatch) -> Scenario:
    """With each layer's filter, and a fingerprint of what the scenario reads."""

    def noted(reference: Reference) -> Reference:
        layer = QgsProject.instance().mapLayer(reference["id"])
        if layer is None:
            return reference
        reference = {**reference, "name": layer.name()}
        if isinstance(layer, QgsVectorLayer):
            reference["filter"] = layer.subsetString()
        return {**reference, "fingerprint": watch.of_kept(scenario, reference, anew=True).result()}

    files = {
        key.upper(): fingerprints.of_file(path)
        for key, setting in DECLARED.items()
        if setting.kind == "file" and (path := scenario.settings[key.upper()])
    }
    layers = {key: list(map(noted, chosen)) for key, chosen in scenario.layers.items()}
    return replace(scenario, layers=layers, fingerprints=files)


def _references(scenario: Scenario, action: str) -> list[Reference]:
    job = scenario.job_for(action)
    seen = scenario.seen_by(job)
    return [each for declared in layers_of(job) for each in seen.layers.get(declared.key, [])]


def input_state(scenario: Scenario, action: str, watch: InputWatch) -> Pending:
    """The fingerprints of all that this action reads for the scenario, as it is now."""
    references = enumerate(_references(scenario, action))
    layers = {str(number): watch.of_kept(scenario, each) for number, each in references}
    return {**layers, **files_of(scenario, scenario.job_for(action))}


def edited_since(scenario: Scenario, action: str, watch: InputWatch) -> list[str] | None:
    """The names of the layers and files that differ. None if it was kept without their state."""
    references = _references(scenario, action)
    if any("fingerprint" not in each for each in references):
        return None
    names = [
        each["name"]
        for each in references
        if each["fingerprint"] != watch.of_kept(scenario, each, anew=True).result()
    ]
    names += [
        Path(scenario.settings[key]).name
        for key, now in settled(files_of(scenario, scenario.job_for(action))).items()
        if scenario.fingerprints.get(key) != now
    ]
    return list(dict.fromkeys(names))


def edits_note(scenarios: list[Scenario], edited: list[list[str] | None]) -> str:
    """`edited` holds what `edited_since` gave for each. Empty if all are as they were kept."""
    sentences = []
    if changed := [each.name for each, names in zip(scenarios, edited) if names]:
        layers = dict.fromkeys(name for names in edited for name in names or ())
        sentences.append(
            tr(
                "{layers}: edited after {names} was kept. The figures are those of the data as it "
                "is now.",
                layers=_quoted(list(layers)),
                names=_quoted(changed),
            )
        )
    if unknown := [each.name for each, names in zip(scenarios, edited) if names is None]:
        sentences.append(
            tr(
                "{names}: kept without the state of the layers, so their present filters and data "
                "count. Use and keep a scenario again to have later edits noticed.",
                names=_quoted(unknown),
            )
        )
    return " ".join(sentences)


def _quoted(names: list[str]) -> str:
    return ", ".join(tr("“{name}”", name=name) for name in names)


def filters_to_set(scenario: Scenario) -> Filters:
    """Of the layers that now have another filter than the scenario was kept with."""
    filters = {}
    for reference in (each for chosen in scenario.layers.values() for each in chosen):
        layer, wanted = QgsProject.instance().mapLayer(reference["id"]), reference.get("filter")
        if isinstance(layer, QgsVectorLayer) and wanted not in (None, layer.subsetString()):
            filters[layer.id()] = reference["filter"]
    return filters


def set_filters(filters: Filters) -> None:
    """All are checked before any is set."""
    layers = (QgsProject.instance().mapLayer(each) for each in filters)
    wanted = {layer: filters[layer.id()] for layer in layers if layer is not None}
    for layer, expression in wanted.items():
        if layer.isModified():
            raise unsaved_under_another_filter(layer)
        under_filter(layer, expression)
    for layer, expression in wanted.items():
        was_edited = layer.isEditable()  # QGIS sets no filter on a layer in edit mode
        layer.rollBack()
        is_set = layer.setSubsetString(expression)
        if was_edited:
            layer.startEditing()
        if layer.isValid() and not is_set:
            raise refused_filter(layer, expression)
