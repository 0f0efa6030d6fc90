"""A part of a layer: what a kept filter lets through, or the features that were selected."""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ..engine.base.errors import InputError
from ..engine.base.text import Text, excerpt
from .keys import key_fields, key_text

_BY_SHAPE = "shape "  # starts the key of a feature that has no primary key


@dataclass(frozen=True)
class LayerPart:
    """The panel gives it to an algorithm in place of a layer's id."""

    layer_id: str  # in the project
    layer: QgsVectorLayer  # that one, or its clone with another filter
    fids: frozenset[int] | None  # None for all


def layer_ids(value: Any) -> list[str]:
    """Of the project's layers that a parameter's value names."""
    if isinstance(value, list):
        return [each for item in value for each in layer_ids(item)]
    if isinstance(value, LayerPart):
        return [value.layer_id]
    return [value] if isinstance(value, str) else []


def under_filter(layer: Any, wanted: str | None) -> Any:
    """The layer itself if it has this filter or none is asked for. A clone lacks unsaved edits."""
    if wanted is None or not isinstance(layer, QgsVectorLayer) or wanted == layer.subsetString():
        return layer
    clone = layer.clone()
    if layer.isValid() and not clone.setSubsetString(wanted):
        raise refused_filter(layer, wanted)
    return clone


def unsaved_under_another_filter(layer: Any) -> InputError:
    return InputError(
        Text("It needs another filter, but has unsaved edits. Save or discard them first."),
        layer.name(),
    )


def refused_filter(layer: Any, wanted: str) -> InputError:
    return InputError(
        Text(
            "It does not take the scenario's filter “{filter}”. Restore the fields that the filter "
            "names, or keep the scenario anew.",
            filter=excerpt(wanted, 120),
        ),
        layer.name(),
    )


def selection_of(layer: QgsVectorLayer) -> list[str]:
    """Keys for the selected features that outlast a reload, which feature ids do not."""
    selected, names = set(layer.selectedFeatureIds()), _key_names(layer)
    by_key = {each.id(): _key_of(each, names) for each in layer.getSelectedFeatures()}
    if all(by_key.values()):
        return sorted(by_key.values())
    return sorted(by_key.get(fid) or key for fid, key in _shape_keys(layer) if fid in selected)


def fids_of(layer: QgsVectorLayer, selection: Collection[str]) -> frozenset[int]:
    """Of those features that are still there."""
    keys, names = set(selection), _key_names(layer)
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    request.setSubsetOfAttributes(names, layer.fields())
    fids = {each.id() for each in layer.getFeatures(request) if _key_of(each, names) in keys}
    if any(key.startswith(_BY_SHAPE) for key in keys):
        fids |= {fid for fid, key in _shape_keys(layer) if key in keys}
    return frozenset(fids)


def _key_names(layer: QgsVectorLayer) -> list[str]:
    """A database table's key, or a GeoPackage's fid. A Shapefile has none."""
    return key_fields(layer) or [layer.fields().at(i).name() for i in layer.primaryKeyAttributes()]


def _key_of(feature: Any, names: list[str]) -> str:
    """Empty without a key, and for a feature that is not saved yet."""
    return key_text(feature[name] for name in names) if names and feature.id() >= 0 else ""


def _shape_keys(layer: QgsVectorLayer) -> Iterator[tuple[int, str]]:
    """Features of the same shape are told apart by their order."""
    seen: Counter[str] = Counter()
    for feature in layer.getFeatures(QgsFeatureRequest().setNoAttributes()):
        geometry = feature.geometry()
        geometry.convertToMultiType()  # as some formats do when they save it
        shape = hashlib.blake2b(bytes(geometry.asWkb()), digest_size=8).hexdigest()
        seen[shape] += 1
        yield feature.id(), f"{_BY_SHAPE}{shape} {seen[shape]}"
