"""SpatiaLite's statistics, from which QGIS takes a table's fields and its number of rows.

GDAL deletes them when it has changed the file, and they do not come back by themselves. A layer
then counts no rows, and fields that are added later are gone when it is opened again.
"""

from __future__ import annotations

from functools import partial
from typing import Any

from .datasets import execute
from .sql import select

_STATISTICS = "geometry_columns_statistics"
_TABLES = "f_table_name, f_geometry_column"


def renew_statistics(data: Any) -> None:
    """GDAL leaves them alone only if this is the last thing done before it closes the file."""
    run = partial(execute, data)
    if select(run, "name", "sqlite_master", f"name = '{_STATISTICS}'"):
        into = f"INSERT OR IGNORE INTO {_STATISTICS} ({_TABLES})"
        run(" ".join((into, "SELECT", _TABLES, "FROM geometry_columns")))
        run("SELECT UpdateLayerStatistics()")
