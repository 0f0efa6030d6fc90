"""Putting the sample town into the project."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsProject

from ...engine.media import DECLARED
from ...plugin import sample
from ...plugin.parameters import LAYERS
from ...plugin.scenario import Scenario
from ...plugin.translation import tr
from .result_layers import file_of

_FIELD_KEYS = [key.upper() for key, setting in DECLARED.items() if setting.layer]


def replaces_choices(scenario: Scenario) -> bool:
    """Whether the form names a layer or a field that is not the sample's."""
    project = QgsProject.instance()
    layers = (project.mapLayer(each) for key in scenario.layers for each in scenario.ids(key))
    if any(layer is None or file_of(layer).name not in sample.FILES for layer in layers):
        return True
    ours = _fields(scenario.medium)
    return any(scenario.settings[key] not in (None, ours[key]) for key in _FIELD_KEYS)


def _fields(medium: str) -> dict[str, Any]:
    return {**dict.fromkeys(_FIELD_KEYS), **sample.SETTINGS, **sample.LOADS.get(medium, {})}


def add_sample(folder: Path, canvas: Any, medium: str) -> dict[str, Any]:
    """Gives what the form must hold to design it."""
    project, layers = QgsProject.instance(), sample.sample_layers(folder)
    present = {layer.source(): layer for layer in project.mapLayers().values()}
    layers = {key: present.get(layer.source(), layer) for key, layer in layers.items()}
    if not project.crs().isValid() or not present:
        project.setCrs(layers["STREETS"].crs())
    if new := [layer for layer in layers.values() if layer.source() not in present]:
        group = project.layerTreeRoot().insertGroup(0, tr("Sample town"))
        for layer in project.addMapLayers(new, False):
            node = group.addLayer(layer)
            node.setItemVisibilityChecked(layer is not layers["SURVEY"])
            node.setExpanded(False)
    streets = layers["STREETS"]
    to_canvas = QgsCoordinateTransform(streets.crs(), project.crs(), project)
    canvas.setExtent(to_canvas.transformBoundingBox(streets.extent().buffered(50)))
    canvas.refresh()
    chosen = {each.key: [layers[each.key]] if each.key in layers else [] for each in LAYERS}
    return {**chosen, **_fields(medium)}
