"""An input's column in a form that every output takes."""

from __future__ import annotations

import json
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsGeometry
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from ...engine.jobs.carried import carried_columns
from ...engine.results.table import Table
from ..compat import field_kind, make_field, python_value

_BINARY = (bytes, QByteArray)
_MOMENTS = (QDate, QDateTime, QTime)


def carried_names(names: list[str]) -> set[str]:
    """Those of an input's columns that come along: not those of an earlier result."""
    return set(carried_columns(Table("pipes", {}, input_row=np.empty(0)), names))


def carried_column(original: QgsField, cells: list[Any], flat: bool) -> tuple[QgsField, list[Any]]:
    """Without widths, which cells may exceed. With `flat`, binary values become text too."""
    cells = [python_value(cell) for cell in cells]
    kind = field_kind(original)
    if kind == "text" or (kind == "binary" and flat):
        return make_field(original.name(), str), [_as_text(cell) for cell in cells]
    field = QgsField(original.name(), original.type())
    return field, [_fitted(field, cell) if isinstance(cell, str) else cell for cell in cells]


def _fitted(field: QgsField, text: str) -> Any:
    """NULL for what stands in an unsaved feature for a value to come, such as “Autogenerate”."""
    try:
        return field.convertCompatible(text)
    except ValueError:
        return None


def _as_text(value: Any) -> str | None:
    value = python_value(value)
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, (dict, list, bool)):
        return json.dumps(value, ensure_ascii=False, default=_as_text)
    if isinstance(value, _BINARY):
        return bytes(value).hex()
    if isinstance(value, _MOMENTS):
        return value.toString(Qt.DateFormat.ISODate)
    return value.asWkt() if isinstance(value, QgsGeometry) else str(value)
