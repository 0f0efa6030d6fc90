"""Telling a layer's rows apart in a way that outlasts a reload.

QGIS numbers the rows of a table with a bigint, text or composite key as it fetches them, so a
feature id that was stored may mean another row later.
"""

from __future__ import annotations

import json
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from qgis.core import QgsDataSourceUri

from .compat import python_value
from .output.datasets import execute, opened
from .output.sql import named


def key_fields(layer: Any) -> list[str]:
    """The key of a table in a database. Empty for a file, whose feature ids last."""
    if layer.providerType() == "ogr":
        return []
    names = [layer.fields().at(index).name() for index in layer.primaryKeyAttributes()]
    return _spatialite_key(layer) if layer.providerType() == "spatialite" and not names else names


def _spatialite_key(layer: Any) -> list[str]:
    """QGIS passes over a key that is no integer, and takes row numbers, which VACUUM changes."""
    uri = QgsDataSourceUri(layer.source())
    data = opened(uri.database(), drivers=["SQLite"])
    with suppress(RuntimeError):
        columns = [] if data is None else execute(data, f"PRAGMA table_info({named(uri.table())})")
        return [
            name for _, name, *_, is_key in columns if is_key and name in layer.fields().names()
        ]
    return []


def key_text(cells: Iterable[Any]) -> str:
    texts = [str(python_value(cell)) for cell in cells]
    return texts[0] if len(texts) == 1 else json.dumps(texts)


def lasting_ids(layer: Any) -> dict[int, str]:
    """By feature id, what to store in its place. It is the id itself wherever that lasts."""
    names = key_fields(layer)
    return {
        each.id(): key_text(each[name] for name in names)
        if names and each.id() >= 0  # an unsaved row may have no key yet
        else str(each.id())
        for each in layer.getFeatures()
    }
