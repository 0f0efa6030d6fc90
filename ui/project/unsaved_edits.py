"""Keeping a layer's unsaved edits while it gets a copy of its file as its source."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsFeature, QgsField, QgsGeometry


class _Edits:
    def __init__(self, buffer: Any) -> None:
        self._dropped_fields = sorted(buffer.deletedAttributeIds(), reverse=True)
        self._new_fields = [QgsField(field) for field in buffer.addedAttributes()]
        self._values = buffer.changedAttributeValues()
        self._shapes = {fid: QgsGeometry(each) for fid, each in buffer.changedGeometries().items()}
        self._new = [QgsFeature(each) for _, each in sorted(buffer.addedFeatures().items())][::-1]
        self._dropped = list(buffer.deletedFeatureIds())

    def make_again(self, layer: Any) -> None:
        layer.startEditing()
        for index in self._dropped_fields:
            layer.deleteAttribute(index)
        for field in self._new_fields:
            layer.addAttribute(field)
        for fid, values in self._values.items():
            layer.changeAttributeValues(fid, values)
        for fid, shape in self._shapes.items():
            layer.changeGeometry(fid, shape)
        layer.addFeatures(self._new)
        layer.deleteFeatures(self._dropped)


@contextmanager
def carried_over(layers: list[Any]) -> Iterator[None]:
    edits = {layer: _Edits(layer.editBuffer()) for layer in layers if layer.isEditable()}
    for layer in edits:
        layer.rollBack()
    try:
        yield
    finally:
        for layer, each in edits.items():
            each.make_again(layer)
