"""Changes inside a GeoPackage: one transaction, so that QGIS may have it open meanwhile."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...engine.base.progress import Progress
from .datasets import created, execute, layers_in, opened
from .failures import cannot_write, remedy_for, unreadable, would_lose
from .ownership import has_result_fields
from .sql import quoted
from .table_copy import attach, copy_table

_OWNER = "HeatMains"
_STYLES = "layer_styles"
_STYLE_TEXTS = (
    "f_table_catalog",
    "f_table_schema",
    "f_table_name",
    "f_geometry_column",
    "styleName",
    "styleQML",
    "styleSLD",
    "description",
    "owner",
    "ui",
)


@dataclass(frozen=True)
class Content:
    """Anything that takes up a name in the file: a table, a raster, a view or an index."""

    has_rows: bool  # a table of features or attributes, which an output may be told to replace
    is_result: bool
    view_sql: str


def is_reserved(name: str) -> bool:
    return name.lower() == _STYLES or name.lower().startswith(("gpkg", "rtree_", "sqlite_"))


def _contents(data: Any) -> dict[str, Content]:
    listed = execute(data, "SELECT name, type, sql FROM sqlite_master WHERE type <> 'trigger'")
    layers = {layer.GetName().lower(): layer for layer in layers_in(data)}
    styled = set()
    if _STYLES in layers:
        rows = (row.items() for row in layers[_STYLES])
        styled = {str(r.get("f_table_name")).lower() for r in rows if r.get("owner") == _OWNER}
    contents = {}
    for name, kind, sql in ((name.lower(), kind, sql) for name, kind, sql in listed):
        if not is_reserved(name):
            has_rows = kind == "table" and name in layers
            # Styles outlast their table, and a user's copy of a result has its fields.
            is_result = has_rows and name in styled
            is_result = is_result and has_result_fields([f.GetName() for f in layers[name].schema])
            contents[name] = Content(has_rows, is_result, sql if kind == "view" else "")
    return contents


def tables_of(path: Path) -> dict[str, Content]:
    """By their names in lower case. Empty if the file cannot be read now: `Edit` looks again."""
    data = opened(path, gdal.OF_VECTOR | gdal.OF_RASTER, ["GPKG"])
    with suppress(RuntimeError):
        return {} if data is None else _contents(data)
    return {}


def copy_geopackage(path: Path, copy: Path) -> None:
    """Through GDAL, whose locks QGIS sees. A plain copy would miss what is in the journal."""
    data = created(opened(path, drivers=["GPKG"]))
    execute(data, f"VACUUM INTO {quoted(str(copy))}")


class Edit:
    """Nothing shows in the file until `commit`; closing without it rolls everything back."""

    def __init__(self, path: Path) -> None:
        self._path = path
        gdal.ErrorReset()
        try:
            flags = gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR
            self._data, reason = gdal.OpenEx(str(path), flags, ["GPKG"]), gdal.GetLastErrorMsg()
        except RuntimeError as error:
            self._data, reason = None, str(error)
        if self._data is None:
            raise cannot_write(path, reason) if remedy_for(reason) else unreadable(path)
        self._check(self._data.StartTransaction() == 0)
        self._before = _contents(self._data)

    def _check(self, succeeded: bool) -> None:
        if not succeeded:
            raise cannot_write(self._path, gdal.GetLastErrorMsg())

    def drop(self, table: str, is_named: bool) -> None:
        """Removes the table if the user named it, or if it is an earlier result."""
        there = self._before.get(table.lower())
        if there is None:
            return
        if not (there.is_result or (is_named and there.has_rows)):
            raise would_lose(self._path, table)
        names = [layer.GetName().lower() for layer in layers_in(self._data)]
        self._check(self._data.DeleteLayer(names.index(table.lower())) == 0)

    def copy_from(self, path: Path, progress: Progress) -> None:
        """The file stays in use until this edit is over."""
        source = opened(path)
        self._check(source is not None)
        is_attached, layers = attach(self._data, path), layers_in(source)
        for index, layer in enumerate(layers):
            part = progress.part(index / len(layers), (index + 1) / len(layers))
            copy_table(self._data, layer, is_attached, part)

    def save_styles(self, table: str, styles: Mapping[str, str]) -> None:
        """Styles that the user saved stay. The first is the default, unless one of theirs was."""
        store = self._data.GetLayerByName(_STYLES) or self._create_styles()
        was_result = table.lower() in self._before and self._before[table.lower()].is_result
        kept = []
        for old in [row for row in store if str(row["f_table_name"]).lower() == table.lower()]:
            # QGIS leaves the owner when a user saves over a style, but adds a document type.
            if old["owner"] == _OWNER and str(old["styleQML"]).startswith("<qgis"):
                self._check(store.DeleteFeature(old.GetFID()) == 0)
                continue
            if not was_result:  # it was made for other fields
                old["useAsDefault"] = 0
                self._check(store.SetFeature(old) == 0)
            kept.append(old)
        has_default = any(old["useAsDefault"] for old in kept)
        column = self._data.GetLayerByName(table).GetGeometryColumn()
        for index, (name, qml) in enumerate(styles.items()):
            while any(old["styleName"] == name for old in kept):
                name += f" ({_OWNER})"
            row = ogr.Feature(store.GetLayerDefn())
            for field, text in zip(
                _STYLE_TEXTS, ("", "", table, column, name, qml, "", name, _OWNER)
            ):
                row[field] = text
            row["useAsDefault"] = int(index == 0 and not has_default)
            self._check(store.CreateFeature(row) == 0)

    def _create_styles(self) -> Any:
        store = self._data.CreateLayer(_STYLES, None, ogr.wkbNone, ["FID=id"])
        self._check(store is not None)
        flag = ogr.FieldDefn("useAsDefault", ogr.OFTInteger)
        flag.SetSubType(ogr.OFSTBoolean)
        texts = [ogr.FieldDefn(name, ogr.OFTString) for name in _STYLE_TEXTS]
        store.CreateFields([*texts, flag, ogr.FieldDefn("update_time", ogr.OFTDateTime)])
        return store

    def commit(self) -> None:
        self._check(self._data.CommitTransaction() == 0)
        self._data = None

    def close(self) -> None:
        if self._data is not None:
            with suppress(RuntimeError):  # SQLite may have rolled back already
                self._data.RollbackTransaction()
        self._data = None
