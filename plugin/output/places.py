"""The files and tables that a layer is read from."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Union

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProviderRegistry, QgsVectorLayer

from ..compat import python_value
from .datasets import opened
from .formats import GEOPACKAGE, format_of, is_sqlite
from .geopackage import tables_of
from .sql import mentions

SERVERS = ("postgres", "mssql", "oracle", "hana")
_ARCHIVE_PREFIX = re.compile(r"^(/vsi\w+/)+")


def same_file(one: Path, other: Path) -> bool:
    """Links are resolved only here: on Windows that would turn a mapped drive into a UNC path."""
    if os.path.exists(one) and os.path.exists(other):
        return one.samefile(other)
    # Windows and macOS do not tell the cases apart.
    return os.path.realpath(one).casefold() == os.path.realpath(other).casefold()


@dataclass(frozen=True)
class Place:
    """A file, and perhaps one table of it. Without a table, the whole file is meant."""

    path: Path
    table: str | None = None

    def overlaps(self, other: Place) -> bool:
        tables = (self.table, other.table)
        same_table = None in tables or len({str(table).lower() for table in tables}) == 1
        return same_table and same_file(self.path, other.path)

    def with_sidecars(self) -> list[Place]:
        found = format_of(self.path)
        suffixes = (".qml", ".qmd", *(found.companions + found.derived if found else ()))
        sidecars = (self.path.with_suffix(s) for low in suffixes for s in (low, low.upper()))
        return [self, *(Place(path) for path in sidecars if path.exists())]


@dataclass(frozen=True)
class DatabaseSource:
    """What a layer reads from a database. Only the database can tell which tables that means."""

    provider: str
    uri: str = field(repr=False)  # may hold a password
    table: str  # or a query
    subset: str


Source = Union[Place, DatabaseSource]


def places_of(layer: Any, project: Any) -> list[Source]:
    """Also those behind it: of joined layers, and the sources of virtual layers, views and VRTs."""
    places: list[Source] = []
    layers = [layer]
    for each in layers:
        places += [part for place in _own_places(each) for part in place.with_sidecars()]
        places += _in_database(each)
        others = [project.mapLayer(on.layerId()) for on in each.dependencies()] if project else []
        if isinstance(each, QgsVectorLayer):
            others += [join.joinLayer() for join in each.vectorJoins()]
        layers += [other for other in others if other is not None and other not in layers]
    return places


def _in_database(layer: Any) -> Iterator[DatabaseSource]:
    provider, source = layer.providerType(), layer.source()
    if provider in (*SERVERS, "spatialite"):
        yield DatabaseSource(
            provider, source, QgsDataSourceUri(source).table(), layer.subsetString()
        )
    elif provider == "ogr":
        parts = QgsProviderRegistry.instance().decodeUri(provider, source)
        name, is_on_server = source.partition("|")[0], source.upper().startswith("PG:")
        if is_on_server or is_sqlite(Path(name)):
            table = python_value(parts.get("layerName")) or _opened_table(layer, parts) or ""
            uri = QgsDataSourceUri(name[len("PG:") :] if is_on_server else "")
            if not is_on_server:
                uri.setDatabase(name)
            kind = "postgres" if is_on_server else "spatialite"
            yield DatabaseSource(kind, uri.uri(False), table, layer.subsetString())


def _own_places(layer: Any) -> Iterator[Place]:
    provider = layer.providerType()
    parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    if not parts.get("path") or layer.source().upper().startswith("PG:"):
        return
    path, table = _on_disk(parts["path"]), python_value(parts.get("layerName")) or None
    found = format_of(path)
    if provider == "spatialite":
        yield Place(path, QgsDataSourceUri(layer.source()).table() or None)
    elif provider == "gdal":
        if found is not GEOPACKAGE:  # whose rasters no output ever replaces
            yield from _files_behind(path, gdal.OF_RASTER)
    elif path.suffix.lower() == ".vrt":
        yield from _files_behind(path, gdal.OF_VECTOR)
    elif provider == "ogr" and path.is_dir():
        name = table or _opened_table(layer, parts)
        yield from (Place(file) for file in path.iterdir() if file.stem == name)
    elif provider == "ogr" and found and found.several_tables:
        table = table or _opened_table(layer, parts)
        yield Place(path, table)
        if found is GEOPACKAGE:
            yield from (Place(path, name) for name in _queried(path, table, layer.subsetString()))
    else:
        yield Place(path)


def _on_disk(name: str) -> Path:
    """The file itself, or the archive that holds it."""
    path = Path(_ARCHIVE_PREFIX.sub("", name)).absolute()
    return next((each for each in path.parents if os.path.isfile(each)), path)


def _opened_table(layer: Any, parts: dict[str, Any]) -> str | None:
    """The one that a source without a table's name opens."""
    number = str(python_value(parts.get("layerId")) or 0)
    listed = (each.split("!!::!!") for each in layer.dataProvider().subLayers())
    return next((name for index, name, *_ in listed if index == number), None)


def _files_behind(path: Path, kind: int) -> list[Place]:
    files = [path]
    for file in files:
        data = opened(file, kind) if file is path or file.suffix.lower() == ".vrt" else None
        listed = map(_on_disk, (data.GetFileList() if data is not None else None) or ())
        files += [each for each in listed if not any(same_file(each, seen) for seen in files)]
    return [Place(file) for file in files]


def _queried(path: Path, table: str | None, subset: str) -> list[str]:
    """The tables that a view or a filter names."""
    tables = tables_of(path)
    names = [str(table).lower()]
    for name in names:
        sql = f"{subset} {tables[name].view_sql if name in tables else ''}".lower()
        if "select" in sql:
            named = (each for each in tables if mentions(sql, each))
            names += [each for each in named if each not in names]
    return names[1:]
