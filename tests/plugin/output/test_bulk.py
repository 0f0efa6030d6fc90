"""GeoPackages that are filled and copied by SQL, against those that QGIS and GDAL write."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

import towns
from headless import run_algorithm
from qgis_helpers import TABLES, contents, in_one_file, layer, refusal, rows, run, saved, sql, tee

from heatmains.plugin.output import bulk, table_copy
from heatmains.plugin.output.rtree import pack

SQUARES = [
    "((200 -5{0}, 210 -5{0}, 210 5{0}, 200 5{0}, 200 -5{0}))",
    "((95 80{0}, 105 80{0}, 105 90{0}, 95 90{0}, 95 80{0}))",
]
ARC = "CurvePolygon(CircularString(200 0, 210 0, 200 0))"
# The layer's type, its geometries, and whether they are written in bulk
HOUSES = {
    "points": ("Point", ["Point(200 0)", "Point(100 80)"], True),
    "z and m": ("PointZM", ["PointZM(200 0 3 7)", "PointZM(100 80 4 8)"], True),
    "m": ("PolygonM", ["PolygonM" + each.format(" 7") for each in SQUARES], True),
    "parts": ("MultiPoint", ["MultiPoint(200 0, 230 9)", "MultiPoint(100 80)"], True),
    "z": ("MultiPolygonZ", [f"MultiPolygonZ({each.format(' 3')})" for each in SQUARES], True),
    "mixed": ("MultiPoint", ["Point(200 0)", "MultiPoint(100 80)"], False),
    "curves": ("CurvePolygon", [ARC], False),
    "null": ("Point", ["Point(200 0)", None], False),
    "empty": ("Polygon", ["Polygon" + SQUARES[0].format(""), "Polygon EMPTY"], False),
}


def described(path):
    """All that GDAL and the file's own tables say of the results."""
    data, found = ogr.Open(str(path)), {}
    for name in map(str.lower, TABLES):
        table, own = data.GetLayerByName(name), f"WHERE table_name = '{name}'"
        fields = [field.GetName() for field in table.schema]
        cells = ", ".join(f'"{field}", typeof("{field}")' for field in fields)
        found[name] = {
            "fields": [(f.GetName(), f.GetType(), f.GetSubType()) for f in table.schema],
            "cells": sql(path, f"SELECT fid, {cells} FROM {name}"),
            "shapes": [(g := row.GetGeometryRef()) and g.ExportToIsoWkt() for row in table],
            "count": sql(path, f"SELECT feature_count FROM gpkg_ogr_contents {own}"),
            "extent": np.round(table.GetExtent(), 6).tolist() if len(table) else None,
            "indexed": sql(path, f"SELECT rowid FROM rtree_{name}_geom_rowid"),
            "check": sql(path, "PRAGMA table_list", f"SELECT rtreecheck('rtree_{name}_geom')"),
            "column": sql(path, f"SELECT * FROM gpkg_geometry_columns {own}"),
            "extensions": sorted(sql(path, f"SELECT * FROM gpkg_extensions {own}")),
            "parts": sorted(sql(path, f"SELECT name FROM sqlite_master WHERE tbl_name = '{name}'")),
        }
    return found


def violations(path):
    """Of the standard, by GDAL's validator."""
    validator = pytest.importorskip("osgeo_utils.samples.validate_gpkg")
    return validator.check(str(path), abort_at_first_error=False, extra_checks=True)


@pytest.fixture
def as_qgis_writes(tmp_path, monkeypatch):
    """Checks a new file and a rerun into it, and gives the tables that were filled in bulk."""

    def check(given):
        ours, theirs, filled = tmp_path / "it's ours.gpkg", tmp_path / "theirs.gpkg", set()
        with monkeypatch.context() as patch:
            patch.setattr(bulk, "may_pack", lambda: False)
            run_algorithm("design", {**given, **in_one_file(theirs)})

        def fill(self, path, table, progress, fill=bulk.BulkRows.fill):
            filled.add(table)
            fill(self, path, table, progress)

        monkeypatch.setattr(bulk.BulkRows, "fill", fill)
        monkeypatch.delattr(table_copy, "copy_features")
        for _ in range(2):
            run_algorithm("design", {**given, **{f"OUTPUT_{name}": str(ours) for name in TABLES}})
            assert described(ours) == described(theirs)
            assert violations(ours) == violations(theirs)
        return filled

    return check


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "shapes", "in_bulk"), HOUSES.values(), ids=HOUSES)
def test_geometries(as_qgis_writes, kind, shapes, in_bulk):
    houses = layer(kind, "houses", "kw:double", *((wkt, 100) for wkt in shapes))
    filled = as_qgis_writes({**tee(), "CONSUMERS": houses})
    assert {"pipes", "nodes"} <= filled
    assert ("consumers" in filled) == in_bulk


def test_cells(as_qgis_writes):
    day, time = QDate(2024, 2, 29), QTime(13, 5, 9)
    cells = {
        "small:integer": (-7, 0),
        "large:long": (2**62 + 1, 0),
        "real:double": (0.1, float("inf")),
        "text:string": ("Straße ' \" 🔥", ""),
        "digits:string": ("007", "1e3"),
        "flag:boolean": (True, False),
        "data:binary": (QByteArray(b"\0\xff"), QByteArray(b"")),
        "day:date": (day, QDate()),
        "time:time": (time, QTime(0, 0)),
        "local:datetime": (QDateTime(day, time), QDateTime(day, QTime(0, 0))),
    }
    features = [("Point(200 0)", 100, *row) for row in (*zip(*cells.values()), [NULL] * len(cells))]
    houses = layer("Point", "houses", " ".join(["kw:double", *cells]), *features)
    assert "consumers" in as_qgis_writes({**tee(), "CONSUMERS": houses})


def test_moments_keep_their_milliseconds_and_zones(tmp_path):
    """The writer of QGIS 3.22 would drop both."""
    day, time = QDate(2024, 2, 29), QTime(13, 5, 9, 250)
    zones = [(Qt.TimeSpec.UTC,), (Qt.TimeSpec.OffsetFromUTC, 5400)]
    features = [("Point(200 0)", 100, time, QDateTime(day, time, *zone)) for zone in zones]
    houses = layer("Point", "houses", "kw:double time:time moment:datetime", *features)
    path = tmp_path / "houses.gpkg"
    run({**tee(), "CONSUMERS": houses, "OUTPUT_CONSUMERS": str(path)})
    assert sql(path, "SELECT time, moment FROM houses") == [
        ("13:05:09.250", "2024-02-29T13:05:09.250Z"),
        ("13:05:09.250", "2024-02-29T13:05:09.250+01:30"),
    ]


@pytest.fixture
def town(tmp_path):
    """With more pipes than two levels of the index hold."""
    paths = towns.save(towns.piped_town(3000, 30), tmp_path)
    return {**dict(zip(("PIPES", "CONSUMERS", "PLANT"), paths)), "LOAD_FIELD": "kw"}


@pytest.mark.slow
def test_a_town_in_several_batches(as_qgis_writes, town, tmp_path, monkeypatch):
    monkeypatch.setattr(table_copy, "_ROWS_PER_STATEMENT", 700)
    assert {"pipes", "nodes", "consumers", "fittings"} <= as_qgis_writes(town)


def test_a_disk_that_fills_up_with_the_rows(town, tmp_path, monkeypatch):
    def cramped(*arguments, connect=sqlite3.connect, **options):
        database = connect(*arguments, **options)
        database.execute("PRAGMA max_page_count = 60")
        return database

    path = tmp_path / "design.gpkg"
    run_algorithm("design", {**tee(), "OUTPUT_PIPES": str(path)})
    before = contents(tmp_path)
    with monkeypatch.context() as patch:
        patch.setattr(sqlite3, "connect", cramped)
        assert "Free some space" in refusal({**town, "OUTPUT_PIPES": str(path)})
    assert contents(tmp_path) == before


def assert_index_finds_all(pipes):
    boxes = {each.id(): each.geometry().boundingBox() for each in pipes.getFeatures()}
    for box in list(boxes.values())[::-150]:
        window = box.buffered(60)
        found = {each.id() for each in pipes.getFeatures(QgsFeatureRequest(window))}
        assert {fid for fid, each in boxes.items() if window.contains(each)} <= found
        assert found <= {fid for fid, each in boxes.items() if window.buffered(1).intersects(each)}


@pytest.mark.parametrize("runs", [1, 2])
def test_edits_keep_the_index_and_the_count_right(town, tmp_path, runs):
    path = tmp_path / "design.gpkg"
    for _ in range(runs):
        run_algorithm("design", {**town, "OUTPUT_PIPES": str(path)})
    pipes = QgsVectorLayer(str(path))
    count = pipes.featureCount()
    assert_index_finds_all(pipes)

    far, added = QgsGeometry.fromWkt("LineStringZ(0 0 0, 5 5 0)"), QgsFeature(pipes.fields())
    added.setGeometry(far)
    assert pipes.startEditing() and pipes.deleteFeatures(list(range(2, 1502)))
    assert pipes.changeGeometry(1, far) and pipes.addFeature(added) and pipes.commitChanges()
    assert_index_finds_all(pipes)
    assert {each.id() for each in pipes.getFeatures(QgsRectangle(-1, -1, 9, 9))} == {1, count + 1}
    assert QgsVectorLayer(str(path)).featureCount() == count - 1499
    del pipes
    assert sql(path, "SELECT rtreecheck('rtree_design_geom')") == [("ok",)]


@pytest.mark.parametrize("count", [1, 51, 52, 51 * 51, 51 * 51 + 1])
def test_sqlite_searches_a_packed_tree(count):
    low = np.random.default_rng(count).uniform(-1e6, 1e6, (count, 2))
    high, ids = low + 0.01, np.arange(count) + 1
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute("CREATE VIRTUAL TABLE t USING rtree(id, x0, x1, y0, y1)")
        (size,) = database.execute("SELECT length(data) FROM t_node").fetchone()
        for part, columns in vars(pack(ids, low, high, size)).items():
            database.executemany(f"REPLACE INTO t_{part} VALUES (?, ?)", zip(*columns))
        assert database.execute("SELECT rtreecheck('t')").fetchall() == [("ok",)]
        holding = "SELECT id FROM t WHERE x0 <= ? AND y0 <= ? AND x1 >= ? AND y1 >= ?"
        for fid, box in zip(ids.tolist(), np.hstack((low, high)).tolist()):
            assert database.execute(holding, box).fetchall() == [(fid,)]


def test_a_custom_crs_gets_the_number_that_the_file_has_for_it(tmp_path):
    def plane(meridian):
        return QgsCoordinateReferenceSystem(f"PROJ:+proj=tmerc +lon_0={meridian} +ellps=GRS80")

    path, given = tmp_path / "mine.gpkg", tee()
    saved(given["PLANT"], path, plane(8.1).toWkt())
    given["PIPES"] = saved(given["PIPES"], tmp_path / "pipes.gpkg", plane(9.1).toWkt())
    fresh = run({**given, "OUTPUT_PIPES": str(tmp_path / "fresh.gpkg")})["OUTPUT_PIPES"]
    pipes = run({**given, "OUTPUT_PIPES": f"{path}|layername=sized"})["OUTPUT_PIPES"]
    numbers = dict(sql(path, "SELECT table_name, srs_id FROM gpkg_geometry_columns"))
    assert numbers["mine"] != numbers["sized"]
    blobs = sql(path, "SELECT geom FROM sized")
    assert {int.from_bytes(blob[4:8], "little") for (blob,) in blobs} == {numbers["sized"]}
    shapes = [[f.geometry().asWkt() for f in each.getFeatures()] for each in (pipes, fresh)]
    assert shapes[0] == shapes[1]


@pytest.mark.parametrize("pragma", ["encoding = 'UTF-16'", "page_size = 512"])
def test_a_geopackage_that_another_program_made(tmp_path, pragma):
    usual, path = tmp_path / "usual.gpkg", tmp_path / "other.gpkg"
    ogr.GetDriverByName("GPKG").CreateDataSource(str(usual)).FlushCache()
    with closing(sqlite3.connect(usual)) as source, closing(sqlite3.connect(path)) as other:
        other.executescript(
            f"PRAGMA {pragma}; PRAGMA application_id = 0x47504B47; PRAGMA user_version = 10200;"
            + "\n".join(source.iterdump())
        )
    for each in (usual, path):
        results = run({**tee(), **in_one_file(each)})
    assert len(rows(results["OUTPUT_PIPES"])) == 3
    assert described(path) == described(usual)
