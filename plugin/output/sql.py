"""Pieces of SQL, most of them for filling a GeoPackage's table through sqlite3 or GDAL."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Callable

Run = Callable[[str], list[Any]]  # runs a statement, and gives its rows
EXTENT = "min_x, min_y, max_x, max_y"


def named(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def mentions(sql: str, table: str) -> bool:
    """Whether a statement may read the table."""
    return bool(re.search(rf"(?<!\w){re.escape(table)}(?!\w)", sql, re.IGNORECASE))


def select(run: Run, columns: str, source: str, condition: str = "1 = 1") -> list[Any]:
    """Names and texts in the arguments have passed `named` or `quoted`."""
    return run(" ".join(("SELECT", columns, "FROM", source, "WHERE", condition)))


def update(run: Run, registry: str, table: str, columns: str, values: str) -> None:
    """Changes a table's row in one of the GeoPackage's own tables."""
    run(" ".join(("UPDATE", registry, f"SET ({columns}) = ({values}) WHERE", is_about(table))))


def is_about(table: str) -> str:
    return f"table_name = {quoted(table)}"


def geometry_column(run: Run, table: str, schema: str = "main") -> tuple[str, int] | None:
    """Its name and the file's number for its CRS."""
    found = select(run, "column_name, srs_id", f"{schema}.gpkg_geometry_columns", is_about(table))
    return (found[0][0], found[0][1]) if found else None


def index_table(table: str, column: str, part: str) -> str:
    return named(f"rtree_{table}_{column}_{part}")


@contextmanager
def filling(run: Run, table: str, rows: int) -> Iterator[None]:
    """Sets aside the triggers that index and count each row. After a failure, roll back."""
    is_trigger = f"type = 'trigger' AND tbl_name = {quoted(table)}"
    triggers = select(run, "name, sql", "main.sqlite_master", is_trigger)
    for name, _ in triggers:
        run(f"DROP TRIGGER main.{named(name)}")
    yield
    for _, definition in triggers:
        run(definition)
    if select(run, "name", "main.sqlite_master", "name = 'gpkg_ogr_contents'"):
        update(run, "main.gpkg_ogr_contents", table, "feature_count", str(rows))
