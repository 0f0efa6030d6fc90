"""Copying a staged table into a GeoPackage that GDAL has open for update."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...engine.base.progress import Progress
from .blobs import ENVELOPE_AT, SRS_ID_AT
from .datasets import created, execute
from .rtree import may_pack
from .sql import (
    EXTENT,
    Run,
    filling,
    geometry_column,
    index_table,
    is_about,
    named,
    quoted,
    select,
    update,
)

_ROWS_PER_STATEMENT = 10_000
_FEATURES_PER_REPORT = 2000


def attach(data: Any, staged: Path) -> bool:
    """Lets `copy_table` work by SQL. A file in UTF-16, for one, refuses."""
    try:
        execute(data, f"ATTACH DATABASE {quoted(str(staged))} AS staged")
    except RuntimeError:
        return False
    return may_pack()


def copy_table(data: Any, layer: Any, is_attached: bool, progress: Progress) -> None:
    copy = created(data.CreateLayer(layer.GetName(), layer.GetSpatialRef(), layer.GetGeomType()))
    check_outcome(copy.CreateFields(layer.schema))
    if is_attached:
        check_outcome(copy.SyncToDisk())  # GDAL puts off creating the table and its index
        _copy_rows(partial(execute, data), layer, copy, progress)
    else:
        copy_features(layer, copy, progress)


def check_outcome(outcome: int | None) -> None:
    if outcome:
        raise RuntimeError(gdal.GetLastErrorMsg())


def copy_features(layer: Any, copy: Any, progress: Progress) -> None:
    definition, count = copy.GetLayerDefn(), layer.GetFeatureCount()
    same_order = list(range(definition.GetFieldCount()))
    for done, feature in enumerate(layer):
        if done % _FEATURES_PER_REPORT == 0:
            progress.at(done / count)
        new = ogr.Feature(definition)
        new.SetFromWithMap(feature, 0, same_order)
        check_outcome(copy.CreateFeature(new))


def _copy_rows(run: Run, layer: Any, copy: Any, progress: Progress) -> None:
    """Through GDAL's own connection, which QGIS's connections to the file know of."""
    table, count = layer.GetName(), layer.GetFeatureCount()
    fid, fields = named(layer.GetFIDColumn()), [named(field.GetName()) for field in layer.schema]
    columns, values = [named(copy.GetFIDColumn()), *fields], [fid, *fields]
    old, new = geometry_column(run, table, "staged"), geometry_column(run, table)
    if old and new:
        columns.append(named(new[0]))
        values.append(named(old[0]) if old[1] == new[1] else _with_srs_id(named(old[0]), new[1]))
    into = f"{named(table)} ({', '.join(columns)})"
    with filling(run, table, count):
        for batch in _batches(fid, count, progress):
            _insert(run, into, ", ".join(values), named(table), batch)
        if old and new:
            progress.at(1)
            _copy_index(run, table, old[0], new[0])
            _copy_declarations(run, table)


def _batches(fid: str, count: int, progress: Progress) -> Iterator[str]:
    for first in progress.each(range(0, count, _ROWS_PER_STATEMENT), every=1):
        yield f"{fid} BETWEEN {first + 1} AND {first + _ROWS_PER_STATEMENT}"


def _with_srs_id(column: str, srs_id: int) -> str:
    """Each file has its own numbers for custom CRSs, and each geometry holds one."""
    number = f"x'{struct.pack('<i', srs_id).hex()}'"
    before, after = f"substr({column}, 1, {SRS_ID_AT})", f"substr({column}, {ENVELOPE_AT + 1})"
    return f"CAST({before} || {number} || {after} AS BLOB)"


def _insert(run: Run, into: str, values: str, source: str, condition: str = "1") -> None:
    words = ("INSERT OR REPLACE INTO", f"main.{into}", "SELECT", values, "FROM", f"staged.{source}")
    run(" ".join((*words, "WHERE", condition)))


def _copy_index(run: Run, table: str, old_column: str, new_column: str) -> None:
    for part in ("rowid", "node", "parent"):
        into, source = (index_table(table, column, part) for column in (new_column, old_column))
        _insert(run, into, "*", source)


def _copy_declarations(run: Run, table: str) -> None:
    """What GDAL notes as features arrive: the extent, Z and M, and the kinds of curves."""
    for registry, columns in (("gpkg_contents", EXTENT), ("gpkg_geometry_columns", "z, m")):
        words = ("SELECT", columns, "FROM", f"staged.{registry}", "WHERE", is_about(table))
        update(run, f"main.{registry}", table, columns, " ".join(words))
    columns = "table_name, column_name, extension_name, definition, scope"
    known = select(run, "extension_name", "main.gpkg_extensions", is_about(table))
    is_new = f"extension_name NOT IN ({', '.join(quoted(name) for (name,) in known)})"
    into = f"gpkg_extensions ({columns})"
    _insert(run, into, columns, "gpkg_extensions", f"{is_about(table)} AND {is_new}")
