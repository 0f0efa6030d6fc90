"""Looking into files with GDAL, whose calls raise or return None, as another plugin has set it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal

_BOOKKEEPING = ("geometry_columns", "spatial_ref_sys", "sqlite_sequence")


@contextmanager
def gdal_options(**options: str) -> Iterator[None]:
    """In force on this thread only."""
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in options}
    try:
        for key, value in options.items():
            gdal.SetThreadLocalConfigOption(key, value)
        yield
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)


@contextmanager
def _quiet() -> Iterator[None]:
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


def opened(path: Path | str, flags: int = gdal.OF_VECTOR, drivers: list[str] | None = None) -> Any:
    """The dataset, or None if it cannot be opened."""
    with _quiet(), suppress(RuntimeError):
        # The @ lets other formats ignore the option. Without it, reading a GML writes a file.
        return gdal.OpenEx(str(path), flags, drivers or [], ["@WRITE_GFS=NO"])
    return None


def created(thing: Any) -> Any:
    """What a call gave, with a failure raised either way."""
    if thing is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return thing


def layers_in(data: Any) -> list[Any]:
    """They last only as long as the caller holds `data`."""
    return [data.GetLayerByIndex(index) for index in range(data.GetLayerCount())]


def execute(data: Any, sql: str) -> list[list[Any]]:
    """The rows that the statement gives, if any. A failure is raised either way."""
    gdal.ErrorReset()
    with _quiet():
        result = data.ExecuteSQL(sql)
    if result is None:
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise RuntimeError(gdal.GetLastErrorMsg())
        return []
    try:
        return [[row.GetField(index) for index in range(row.GetFieldCount())] for row in result]
    finally:
        data.ReleaseResultSet(result)


def _of_each_table(path: Path, read: Callable[[Any], Any]) -> dict[str, Any] | None:
    """For every table or sheet that holds anything. None if the file cannot be read."""
    with gdal_options(
        OGR_XLSX_HEADERS="FORCE", OGR_ODS_HEADERS="FORCE", SQLITE_LIST_ALL_TABLES="YES"
    ):
        data = opened(path)
        if data is None:
            return None
        has_own_fields = "KML" not in data.GetDriver().ShortName
        return {
            layer.GetName(): read(layer)
            for layer in layers_in(data)
            if layer.GetName() not in _BOOKKEEPING
            and ((has_own_fields and layer.schema) or layer.GetFeatureCount())
        }


def fields_by_table(path: Path) -> dict[str, list[str]] | None:
    return _of_each_table(path, lambda layer: [field.GetName() for field in layer.schema])


def count_rows(path: Path) -> int | None:
    """In all tables together."""
    counts = _of_each_table(path, lambda layer: layer.GetFeatureCount())
    return None if counts is None else sum(counts.values())
