"""Layers of exchangers and boosters that the panel makes for the user."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsFeature, QgsFields, QgsProject, QgsWkbTypes

from ...engine.reading.pumps import CONTROL_FIELD, CURVE_FIELDS
from ...engine.reading.stations import HEAD_FIELD, HOLDING_FIELD, KIND_FIELD, SIDE_FIELD
from ...plugin import symbols
from ...plugin.compat import make_field, python_value
from ...plugin.labels import STATION_NAMES
from ...plugin.output.staging import staged_file
from ...plugin.scenario import SCOPE, entry_for
from ...plugin.styles import Look, dress
from ...plugin.translation import tr
from .own_layers import add_own_layer, write_table
from .result_files import free_file, results_folder

MADE_HERE = "STATIONS"  # the mark of such a layer
_FIELDS = (KIND_FIELD, SIDE_FIELD, HEAD_FIELD, HOLDING_FIELD, *CURVE_FIELDS, CONTROL_FIELD)


def _fields() -> QgsFields:
    """All are text, so that a copy keeps whatever the user wrote, such as a decimal comma."""
    fields = QgsFields()
    for name in _FIELDS:
        fields.append(make_field(name, str))
    return fields


def stations_in(layer: Any, features: Iterable[Any], crs: Any) -> list[Any]:
    """As points in `crs`, with the fields that a run reads."""
    to_crs = QgsCoordinateTransform(layer.crs(), crs, QgsProject.instance())
    indexes, copies = [layer.fields().lookupField(name) for name in _FIELDS], []
    for feature in features:
        copy, place = QgsFeature(_fields()), feature.geometry().centroid()
        cells = [python_value(feature[index]) if index >= 0 else None for index in indexes]
        copy.setAttributes([None if cell is None else str(cell) for cell in cells])
        if not place.isEmpty():
            place.transform(to_crs)
            copy.setGeometry(place)
        copies.append(copy)
    return copies


def new_stations_layer(stations: list[Any], crs: Any, name: str = "") -> Any:
    file, number = free_file(results_folder(), "stations")
    with staged_file(file) as path:
        write_table(path, "stations", _fields(), QgsWkbTypes.Type.Point, crs, stations)
    name = name or tr("Stations {number}", number=number)
    layer = add_own_layer(file, "stations", name, MADE_HERE)
    where = {kind: f"coalesce(\"{KIND_FIELD}\", '') = '{kind}'" for kind in STATION_NAMES}
    rules = [(tr(STATION_NAMES[k]), where[k], symbols.station_marker(k)) for k in where]
    other = f"NOT ({' OR '.join(where.values())})"  # a run knows more words for them
    rules.append((tr("Station"), other, symbols.marker("circle", symbols.INK, 3.5)))
    dress(layer, Look(rules))
    return layer


def note_stations_of(copy: Any, references: list[dict[str, str]]) -> None:
    QgsProject.instance().writeEntry(SCOPE, entry_for("stations", copy), json.dumps(references))


def stations_of(copy: Any) -> list[dict[str, str]]:
    """Those of a design's copy, as a scenario names them. A removed layer is thus missed."""
    entry = QgsProject.instance().readEntry(SCOPE, entry_for("stations", copy), "[]")[0]
    return list(json.loads(entry))
