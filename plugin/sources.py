"""QGIS layers as the engine's input.

A snapshot is taken on the main thread and read in the worker, so it does not matter if the layer
is edited or removed meanwhile.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import closing
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ..engine.base.errors import InputError
from ..engine.base.progress import Progress
from ..engine.base.text import Text, excerpt
from ..engine.reading.layer import Layer, check_feature_count
from ..engine.reading.wkb import read_shapes
from .compat import make_field, python_value
from .delimited_text import DelimitedText
from .keys import key_fields
from .layer_parts import LayerPart

_FEATURES_PER_REPORT = 1000
_LONGEST_FILTER = 200  # letters that a paper quotes


def check_has_geometry(layer: Any) -> None:
    if not layer.isSpatial():
        raise InputError(
            Text(
                "It is a table without geometry. Choose a layer that shows on the map: load a CSV "
                "file with its X and Y fields, or join the table to such a layer."
            ),
            layer.name(),
        )


class Snapshot:
    """After `read`, `attributes` and `geometries` hold what the results carry along.

    It holds no connection until then: a file has only a few, and the map's drawing needs them too.
    """

    def __init__(
        self, layer: QgsVectorLayer, definition: Any = None, keeps_geometries: bool = False
    ) -> None:
        """`definition` is the parameter's value, which may ask for only some of the features."""
        self.name, self.crs, self.wkb_type = layer.name(), layer.crs(), layer.wkbType()
        self.fields, self.key = QgsFields(layer.fields()), key_fields(layer)
        self._count, self._request = layer.featureCount(), QgsFeatureRequest()
        self._selected: set[int] | None = None
        if isinstance(definition, QgsProcessingFeatureSourceDefinition):
            self._narrow(layer, definition)
        elif isinstance(definition, LayerPart) and definition.fids is not None:
            self._selected, self._count = set(definition.fids), len(definition.fids)
        self.part = self._part(layer)
        check_feature_count(self.name, self._count)
        self._source = QgsVectorLayerFeatureSource(layer)
        self._texts = DelimitedText.behind(layer)
        self._keeps_geometries = keeps_geometries
        self.attributes: list[list[Any]] = []
        self.geometries: list[bytes] = []  # as WKB; empty for none

    def _narrow(self, layer: QgsVectorLayer, definition: Any) -> None:
        if expression := getattr(definition, "filterExpression", ""):  # since QGIS 3.32
            self._request.setFilterExpression(expression)
            self._count = 0
        if definition.selectedFeaturesOnly:
            self._selected = set(layer.selectedFeatureIds())
            self._count = len(self._selected)
            if not expression:
                self._request.setFilterFids(sorted(self._selected))
        if definition.featureLimit >= 0:
            self._request.setLimit(definition.featureLimit)
            self._count = min(self._count, definition.featureLimit)

    def _part(self, layer: QgsVectorLayer) -> Text | None:
        """Which features are read, in words; None if all are."""
        expression = self._request.filterExpression()
        filters = [layer.subsetString(), expression.expression() if expression else ""]
        where = excerpt(" AND ".join(filter(None, filters)), _LONGEST_FILTER)
        if self._selected is None:
            return Text("where {filter}", filter=where) if where else None
        if where:
            return Text(
                "{count:,} selected, where {filter}", count=len(self._selected), filter=where
            )
        return Text("{count:,} selected", count=len(self._selected))

    def read(self, progress: Progress, decimal_mark: str = "auto") -> Layer:
        fids: list[int] = []
        with closing(self._source.getFeatures(self._request)) as features:
            shapes = read_shapes(self._take(features, fids, progress)).sound()
        for text in self._texts:
            for name, cells in text.misread(fids, self.attributes, decimal_mark, progress).items():
                self._replace_column(name, cells)
        columns = _Columns(self.fields.names(), self.attributes)
        return Layer(self.name, self.crs, fids, shapes, columns, part=self.part)

    def _take(self, features: Any, fids: list[int], progress: Progress) -> Iterator[bytes]:
        """Notes each feature's id and cells, and gives its WKB without curves."""
        is_curved: dict[bytes, bool] = {}  # by the bytes that tell the type
        feature = QgsFeature()
        while features.nextFeature(feature):
            fid, row = feature.id(), len(fids)
            if self._selected is not None and fid not in self._selected:
                continue
            if row % _FEATURES_PER_REPORT == 0:
                check_feature_count(self.name, row + 1)
                progress.at(row / max(self._count, row + 1))
            fids.append(fid)
            self.attributes.append(feature.attributes())
            geometry = feature.geometry()
            wkb = geometry.asWkb().data()
            if self._keeps_geometries:
                self.geometries.append(wkb)
            if (start := wkb[:5]) not in is_curved:
                is_curved[start] = QgsWkbTypes.isCurvedType(geometry.wkbType())
            yield geometry.constGet().segmentize().asWkb().data() if is_curved[start] else wkb

    def _replace_column(self, name: str, cells: list[Any]) -> None:
        """For the results too, which may be the next run's input."""
        index, fields = self.fields.indexOf(name), QgsFields()
        kind = str if any(isinstance(cell, str) for cell in cells) else float
        for field in self.fields:
            fields.append(make_field(name, kind) if field.name() == name else field)
        self.fields = fields
        for row, cell in zip(self.attributes, cells):
            row[index] = cell


class _Columns(Mapping[str, list[Any]]):
    """Converts only the columns that are asked for."""

    def __init__(self, names: list[str], rows: list[list[Any]]) -> None:
        self._index, self._rows = {name: index for index, name in enumerate(names)}, rows

    def __getitem__(self, name: str) -> list[Any]:
        index = self._index[name]
        return [python_value(row[index]) for row in self._rows]

    def __contains__(self, name: object) -> bool:
        return name in self._index

    def __iter__(self) -> Iterator[str]:
        return iter(self._index)

    def __len__(self) -> int:
        return len(self._index)
