"""Layers that the panel makes for the user to keep and edit. No run touches them."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsFields, QgsProject, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt import sip

from ...plugin.output.failures import cannot_write
from . import result_layers as results


def write_table(
    path: Path, table: str, fields: QgsFields, shape: Any, crs: Any, features: Iterable[Any]
) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", table
    if path.exists():
        action = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        options.actionOnExistingFile = action
    transforms = QgsProject.instance().transformContext()
    writer = QgsVectorFileWriter.create(str(path), fields, shape, crs, transforms, options)
    try:
        for feature in features:
            if not writer.addFeature(feature):
                raise cannot_write(path.name, writer.errorMessage())
    finally:
        sip.delete(writer)


def add_own_layer(file: Path, table: str, name: str, kind: str, position: int = 0) -> Any:
    project, layer = QgsProject.instance(), QgsVectorLayer(f"{file}|layername={table}", name)
    results.mark(layer, results.ADOPTED, kind)
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(position, layer)
    return layer


def show_only_the_chosen(kind: str, chosen: Collection[str], spared: Collection[str] = ()) -> None:
    """Of the panel's layers of one kind. Two plants on the map would look like one input."""
    for layer in results.layers_of_action(results.ADOPTED):
        node = QgsProject.instance().layerTreeRoot().findLayer(layer)
        if node is not None and results.output_of(layer) == kind and layer.id() not in spared:
            node.setItemVisibilityChecked(layer.id() in chosen)


def edit_now(layer: Any, change: Callable[[], bool]) -> None:
    """Saves the change at once. Within the user's own editing, it is one more edit."""
    is_own_edit = not layer.isEditable() and layer.startEditing()
    if not change() or (is_own_edit and not layer.commitChanges()):
        reason = " ".join(layer.commitErrors())
        if is_own_edit:
            layer.rollBack()
        raise cannot_write(layer.name(), reason)
    layer.triggerRepaint()
