"""Putting the sample town into the project."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsProject

from ..engine.settings import DECLARED
from ..plugin import sample
from ..plugin.parameters import LAYERS
from ..plugin.translation import tr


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
    no_fields = {key.upper(): None for key, setting in DECLARED.items() if setting.layer}
    chosen = {each.key: [layers[each.key]] if each.key in layers else [] for each in LAYERS}
    return {**chosen, **no_fields, **sample.SETTINGS, **sample.LOADS.get(medium, {})}
