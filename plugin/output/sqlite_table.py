"""An output into a table of a SpatiaLite or SQLite file, through GDAL, whose locks QGIS sees."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsDataSourceUri, QgsVectorFileWriter, QgsWkbTypes
from qgis.PyQt import sip

from ...engine.base.progress import Progress
from .database_table import DatabaseTable, Occupant, Swap, free_column, is_queried
from .datasets import created, execute, layers_in, opened
from .failures import unreadable
from .features import ResultFeatures
from .folders import behind_link, check_room_beside, scratch_folder
from .places import DatabaseSource, same_file
from .spatialite import renew_statistics
from .sql import mentions, named, quoted, select
from .table_copy import check_outcome, copy_features


def _mark_of(table: str) -> str:
    """The name of a trigger that does nothing. It goes when its table does, and is not copied."""
    return f"heatmains_result_{table.lower()}"


def _occupant(data: Any, table: str) -> Occupant | None:
    run, name = partial(execute, data), f"{quoted(table)} COLLATE NOCASE"
    found = select(run, "type", "sqlite_master", f"name = {name} AND type <> 'trigger'")
    if not found:
        return None
    if found[0][0] != "table":
        return Occupant(is_marked=False, columns=())
    is_mark = f"tbl_name = {name} AND name = {quoted(_mark_of(table))}"
    is_any_mark = f"tbl_name = {name} AND name LIKE {quoted(_mark_of('%'))}"
    columns = run(f"PRAGMA table_info({named(table)})")
    has_key = any(is_key for *_, is_key in columns)
    return Occupant(
        is_marked=bool(select(run, "name", "sqlite_master", is_mark)),
        columns=[row[1] for row in columns],
        may_be_of_version_0_1=has_key and not select(run, "name", "sqlite_master", is_any_mark),
    )


class SqliteTable(DatabaseTable):
    def __init__(self, path: Path, name: str, uri: QgsDataSourceUri, is_spatialite: bool) -> None:
        self._path, self.name, self._uri, self._is_spatialite = path, name, uri, is_spatialite
        self.label = f"{path} {name}".strip()
        self._folder: Path | None = None

    def _is_new_file(self) -> bool:
        return not self._path.exists() or self._path.stat().st_size == 0

    def _opened(self, update: bool = False) -> Any:
        data = None if update else opened(self._path, drivers=["SQLite"])
        if data is None:  # only for update does GDAL open a file that has no table yet
            data = opened(self._path, gdal.OF_VECTOR | gdal.OF_UPDATE, ["SQLite"])
        if data is None:
            raise unreadable(self._path)
        return data

    def connect(self) -> None:
        file = os.path.normcase(os.path.realpath(self._path))
        self.identity = file, self.name.lower()

    def occupant(self) -> Occupant | None:
        return None if self._is_new_file() else _occupant(self._opened(), self.name)

    def is_read_by(self, source: DatabaseSource) -> bool:
        file = Path(QgsDataSourceUri(source.uri).database())
        if source.provider != "spatialite" or not same_file(file, self._path):
            return False
        run = partial(execute, self._opened())
        views = select(run, "lower(name), sql", "sqlite_master", "type = 'view'")
        readers = [self.name.lower()]
        for table in readers:
            readers += [view for view, sql in views if view not in readers and mentions(sql, table)]
        return source.table.lower() in readers or is_queried(source, readers)

    def _write_aside(self, features: ResultFeatures, context: Any, progress: Progress) -> str:
        usual_key = "pk" if self._is_spatialite else "ogc_fid"  # as QGIS and GDAL call it
        self._key = free_column(self._uri.keyColumn() or usual_key, features)
        self._geometry = free_column(self._uri.geometryColumn() or "geom", features)
        self._folder = scratch_folder(self._path)
        self._rows = self._folder / "rows.gpkg"
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.fileEncoding = "GPKG", "UTF-8"
        options.layerOptions = ["SPATIAL_INDEX=NO"]
        writer = QgsVectorFileWriter.create(
            str(self._rows), features.fields, features.wkb_type, features.crs,
            context.transformContext(), options,
        )  # fmt: skip
        try:
            if writer.errorMessage() or not features.write(writer, progress):
                raise RuntimeError(writer.errorMessage())
        finally:
            sip.delete(writer)
            check_room_beside(self._rows)
        if not self._is_spatialite:
            return f"{self._path}|layername={self.name}"
        uri, has_geometry = QgsDataSourceUri(), features.wkb_type != QgsWkbTypes.Type.NoGeometry
        uri.setDatabase(str(self._path))
        uri.setDataSource("", self.name, self._geometry * has_geometry)
        return f"spatialite://{uri.uri()}"

    def _replace(self, data: Any, progress: Progress) -> None:
        there = _occupant(data, self.name)
        self.check_occupant(there)  # the calculation took its time
        if there:
            created(data.GetLayerByName(self.name))  # one without geometry is not listed before
            names = [layer.GetName().lower() for layer in layers_in(data)]
            check_outcome(data.DeleteLayer(names.index(self.name.lower())))
        # A table that was renamed leaves its spatial index behind, which the new one would inherit.
        execute(data, f"DROP TABLE IF EXISTS {named(f'idx_{self.name}_{self._geometry}')}")
        rows = created(opened(self._rows))
        layer = rows.GetLayer(0)
        options = [f"FID={self._key}", f"GEOMETRY_NAME={self._geometry}", "LAUNDER=NO"]
        table = data.CreateLayer(self.name, layer.GetSpatialRef(), layer.GetGeomType(), options)
        check_outcome(created(table).CreateFields(layer.schema))
        copy_features(layer, table, progress)
        mark, name = named(_mark_of(self.name)), named(self.name)
        execute(data, f"DROP TRIGGER IF EXISTS {mark}")  # a renamed result has taken it along
        execute(data, f"CREATE TRIGGER {mark} AFTER DELETE ON {name} WHEN 0 BEGIN SELECT 0; END")

    @contextmanager
    def swapping(self, tables: Sequence[Any], progress: Progress) -> Iterator[Swap]:
        new_file = self._rows.with_name("new.sqlite") if self._is_new_file() else None
        if new_file:
            options = ["SPATIALITE=YES"] * any(table._is_spatialite for table in tables)
            data = created(ogr.GetDriverByName("SQLite").CreateDataSource(str(new_file), options))
        else:
            data = self._opened(update=True)

        def swap() -> None:
            nonlocal data
            check_outcome(data.CommitTransaction())
            data = None
            if new_file:
                os.replace(new_file, behind_link(self._path))

        check_outcome(data.StartTransaction())
        try:
            for table in tables:
                table._replace(data, progress.part(1, 1))
            renew_statistics(data)
            yield swap
        finally:
            if data is not None:
                with suppress(RuntimeError):  # SQLite may have rolled back already
                    data.RollbackTransaction()
                    renew_statistics(data)
            data = None

    def discard(self) -> None:
        if self._folder:
            shutil.rmtree(self._folder, ignore_errors=True)
