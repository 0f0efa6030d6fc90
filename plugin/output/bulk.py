"""Filling an empty table of a staged GeoPackage, several times faster than QGIS would.

Only for a file that nothing else has open: two copies of SQLite do not see each other's locks.
"""

from __future__ import annotations

import math
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsWkbTypes
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from ...engine.base.field import Field
from ...engine.base.progress import Progress
from ..compat import type_number
from ..translation import say
from .blobs import Geometries
from .features import ResultFeatures
from .rtree import may_pack, pack
from .sql import EXTENT, Run, filling, geometry_column, index_table, named, select, update

_BATCH = 2000
_MOST_VARIABLES = 999  # in one statement, before SQLite 3.32
_NULL = math.nan  # SQLite stores it as NULL, and sqlite3 binds it much faster than None
_PLAIN_TYPES = range(1, 7)  # points, lines and polygons, single or multiple
_ISO = Qt.DateFormat.ISODateWithMs
# By Qt's number of a field's type: the class of its cells, and how a GeoPackage stores one.
_STORED: dict[int, tuple[type, Any]] = {
    1: (bool, int),
    2: (int, int),
    4: (int, int),
    6: (float, float),
    10: (str, str),
    12: (QByteArray, lambda cell: bytearray(cell.data())),
    14: (QDate, lambda cell: cell.toString(_ISO) or _NULL),
    15: (QTime, lambda cell: cell.toString(_ISO).removesuffix(".000") or _NULL),
    16: (QDateTime, lambda cell: cell.toString(_ISO) or _NULL),
}


@dataclass(frozen=True)
class BulkRows:
    features: ResultFeatures
    geometries: Geometries | None

    @classmethod
    def of(cls, features: ResultFeatures) -> BulkRows | None:
        """None if the input has cells or geometries that QGIS must convert, or GDAL declare."""
        if not (may_pack() and len(features.table)):
            return None
        if not all(_fits(field, cells) for field, cells in features.carried):
            return None
        points, start = features.table.points, features.table.start
        if points is not None and start is not None:
            return cls(features, Geometries.of_lines(points, start))
        if points is not None:
            return cls(features, Geometries.of_points(points))
        if features.wkb_type == QgsWkbTypes.Type.NoGeometry:
            return cls(features, None)
        code, wkbs = int(features.wkb_type), features.input_geometries
        header = b"\1" + code.to_bytes(4, "little", signed=code < 0)
        is_plain = 0 < code < 4000 and code % 1000 in _PLAIN_TYPES
        if is_plain and all(wkb.startswith(header) for wkb in wkbs):
            geometries = Geometries.of_wkbs(wkbs)
            return cls(features, geometries) if geometries else None
        return None

    def fill(self, path: Path, table: str, progress: Progress) -> None:
        with closing(sqlite3.connect(path, isolation_level=None)) as database:

            def run(statement: str) -> list[Any]:
                return database.execute(statement).fetchall()

            # A failed file is thrown away, and a good one is flushed with its styles.
            for statement in ("PRAGMA journal_mode = OFF", "PRAGMA synchronous = OFF", "BEGIN"):
                run(statement)
            count, spatial = len(self.features.table), geometry_column(run, table)
            names = [row[1] for row in run(f"PRAGMA table_info({named(table)})") if not row[5]]
            blobs = self.geometries.blobs(spatial[1]) if self.geometries and spatial else None
            with filling(run, table, count):
                for first in progress.each(range(0, count, _BATCH), every=1):
                    columns = list(self._columns(slice(first, first + _BATCH)))
                    if blobs and spatial:
                        columns.insert(names.index(spatial[0]), list(islice(blobs, _BATCH)))
                    into = f"{named(table)} ({', '.join(map(named, names))})"
                    _insert(database, into, columns)
                if self.geometries and spatial:
                    _index(database, run, table, spatial[0], self.geometries)
            progress.at(1)
            run("COMMIT")

    def _columns(self, rows: slice) -> Iterator[list[Any]]:
        for field in self.features.table.fields:
            yield self._own_column(field, rows)
        for carried, cells in self.features.carried:
            stored = _STORED[type_number(carried)][1]
            yield [_NULL if cell is None else stored(cell) for cell in cells[rows]]

    def _own_column(self, field: Field, rows: slice) -> list[Any]:
        table = self.features.table
        column = table.columns[field.name]
        if field.type is str or isinstance(column, list):
            cells = table.cells(field, say, rows)
            return [_NULL if cell is None else cell for cell in cells]
        numbers = np.where(np.isfinite(column[rows]), column[rows], _NULL)
        # An integer column stores whole floats as integers.
        return (np.trunc(numbers) if field.type is int else numbers).tolist()


def _fits(field: QgsField, cells: list[Any]) -> bool:
    stored = _STORED.get(type_number(field))
    return stored is not None and set(map(type, cells)) <= {stored[0], type(None)}


def _insert(database: sqlite3.Connection, into: str, columns: list[list[Any]]) -> None:
    """Many rows a statement, since starting one costs as much as a short row."""
    width, row = len(columns), f"({', '.join('?' * len(columns))})"
    cells: list[Any] = [None] * (width * len(columns[0]))
    for index, column in enumerate(columns):
        cells[index::width] = column
    step = max(_MOST_VARIABLES // width, 1) * width
    for first in range(0, len(cells), step):
        values = cells[first : first + step]
        places = ", ".join([row] * (len(values) // width))
        database.execute(" ".join(("INSERT OR FAIL INTO", into, "VALUES", places)), values)


def _index(
    database: sqlite3.Connection, run: Run, table: str, column: str, geometries: Geometries
) -> None:
    """Fills the spatial index, and notes the extent."""
    rows = np.flatnonzero(geometries.has_box)
    if not len(rows):
        return
    low, high = geometries.low[rows], geometries.high[rows]
    nodes = index_table(table, column, "node")
    tree = pack(rows + 1, low, high, select(run, "length(data)", nodes)[0][0])
    run(" ".join(("DELETE FROM", nodes)))
    for part, columns in vars(tree).items():
        _insert(database, index_table(table, column, part), columns)
    extent = np.append(low.min(axis=0), high.max(axis=0)).tolist()
    update(run, "gpkg_contents", table, EXTENT, ", ".join(map(repr, extent)))
