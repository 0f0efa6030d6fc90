"""Every format either holds the whole result or is refused, whatever the input's fields hold."""

import csv
import json
import zipfile

import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from headless import run_algorithm
from qgis_helpers import in_memory, layer, rows, run, saved, tee
from towns import ORIGIN

from heatmains.plugin.output.formats import FORMATS

SUFFIXES = [*FORMATS, ".SHP", ".GPKG", ".TAB", ".GeoJSON"]


def output(folder, suffix, name="out"):
    return str(folder / f"{name}{suffix}") if suffix else "TEMPORARY_OUTPUT"


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_the_returned_path_opens_with_all_rows(tmp_path, suffix):
    nowhere = "Point(0 9000)" if suffix == ".fgb" else None
    houses = ("Point(200 0)", 300), (nowhere, 5), ("Point(100 80)", 120)
    given = {**tee(), "CONSUMERS": layer("Point", "houses", "kw:double", *houses)}
    wanted = {f"OUTPUT_{name}": output(tmp_path, suffix, name) for name in ("PIPES", "CONSUMERS")}
    for _ in range(2):
        results = run({**given, **wanted})
        assert sorted(float(p["length_m"]) for p in rows(results["OUTPUT_PIPES"])) == [80, 100, 100]
        assert [float(house["kw"]) for house in rows(results["OUTPUT_CONSUMERS"])] == [300, 5, 120]
        assert results["OUTPUT_PIPES"].source() == wanted["OUTPUT_PIPES"]


@pytest.mark.parametrize("suffix", [suffix for suffix in FORMATS if suffix != ".fgb"])
def test_a_table_without_geometry_opens_with_all_rows(tmp_path, suffix):
    table = run({"OUTPUT": output(tmp_path, suffix)}, "catalogue")["OUTPUT"]
    assert len(rows(table)) == len(rows(run({"OUTPUT": "TEMPORARY_OUTPUT"}, "catalogue")["OUTPUT"]))


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_layer_without_rows_replaces_one_with_rows(tmp_path, suffix):
    wanted = {"OUTPUT_PROBLEMS": output(tmp_path, suffix)}
    houses = layer("Point", "houses", "kw:double", ("Point(200 0)", 300), ("Point(100 80)", 0))
    assert rows(run({**tee(), "CONSUMERS": houses, **wanted}, "inspect")["OUTPUT_PROBLEMS"])
    straight = layer("LineStringZ", "pipes", "", ("LineStringZ(0 0 9, 200 0 10)",))
    clean = {
        **tee(),
        "PIPES": straight,
        "CONSUMERS": layer("Point", "h", "kw:double", ("Point(200 0)", 9)),
    }
    for _ in range(2):
        path = run_algorithm("inspect", {**clean, **wanted})[0]["OUTPUT_PROBLEMS"]
        assert (tmp_path / f"out{suffix}").exists()
        assert rows(QgsVectorLayer(path)) == []


def test_a_format_that_drops_a_row_does_not_pass_in_silence(tmp_path):
    """In some versions of GDAL, FlatGeobuf skips the features that have no geometry."""
    houses = layer("Point", "houses", "kw:double", ("Point(200 0)", 300), (None, 5))
    try:
        results = run({**tee(), "CONSUMERS": houses, "OUTPUT_CONSUMERS": output(tmp_path, ".fgb")})
    except QgsProcessingException as error:
        assert "not all rows arrived in the file). Choose a GeoPackage" in str(error)
        assert not list(tmp_path.iterdir())
    else:
        assert len(rows(results["OUTPUT_CONSUMERS"])) == 2


def test_the_other_formats_that_qgis_offers_are_refused_before_the_run(tmp_path):
    offered = {f".{each}" for each in QgsVectorFileWriter.supportedFormatExtensions()}
    others, calls = {*offered, ".v2"} - set(FORMATS), []
    assert {".dxf", ".gpx", ".sql"} <= others
    for suffix in others:
        with pytest.raises(QgsProcessingException, match=r"cannot hold a result.*one of \.gpkg"):
            run(
                {**tee(), "OUTPUT_PIPES": output(tmp_path, suffix)},
                observer=lambda *at: calls.append(at),
            )
    assert (calls, list(tmp_path.iterdir())) == ([], [])


@pytest.mark.parametrize("suffix", [*FORMATS, None])
def test_objects_and_lists_are_carried_as_text(tmp_path, suffix):
    cells = {"tags": {"highway": "residential", "ß": [1, None]}, "lanes": [1, 2], "refs": ["a"]}
    path = tmp_path / "streets.geojson"
    saved(tee()["PIPES"], path)
    collection = json.loads(path.read_text())
    collection["features"][0]["properties"].update(cells)
    path.write_text(json.dumps(collection))
    results = run({**tee(), "PIPES": str(path), "OUTPUT_PIPES": output(tmp_path, suffix)})
    main = next(pipe for pipe in rows(results["OUTPUT_PIPES"]) if pipe["street"] == "Main")
    # GDAL's GeoJSON formats turn such text back into what it was.
    assert {k: json.loads(main[k]) if isinstance(main[k], str) else main[k] for k in cells} == cells


def test_the_reported_field_with_an_object(cases):
    folder = cases / "reported" / "json-attribute"
    given = {
        key: str(folder / f"{key.lower()}.geojson") for key in ("STREETS", "CONSUMERS", "PLANT")
    }
    pipes = run({**given, "LOAD_FIELD": "kw", **in_memory("PIPES")}, "route")["OUTPUT_PIPES"]
    assert {pipe["tags"] for pipe in rows(pipes)} == {'{"highway": "residential"}', None}


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".sqlite", ".tab", None])
def test_cells_wider_than_their_field(tmp_path, suffix):
    pipes = layer("LineString", "pipes", "street:string(5) depth:double(4,2)")
    pipes.startEditing()
    for each in tee()["PIPES"].getFeatures():
        feature = QgsFeature(pipes.fields())
        feature.setGeometry(each.geometry())
        feature.setAttributes(["Große Straße", 123456.125])
        pipes.addFeature(feature)
    results = run({**tee(), "PIPES": pipes, "OUTPUT_PIPES": output(tmp_path, suffix)})
    carried = {(pipe["street"], pipe["depth"]) for pipe in rows(results["OUTPUT_PIPES"])}
    assert carried == {("Große Straße", 123456.125)}


@pytest.mark.filterwarnings("ignore:.*splitFeatures")  # the only form that Python can call on 3.22
@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson", ".xlsx", None])
def test_unsaved_new_and_split_features_of_a_geopackage(tmp_path, suffix):
    given = tee()
    pipes, houses = (
        QgsVectorLayer(saved(given[key], tmp_path / f"{key}.gpkg"))
        for key in ("PIPES", "CONSUMERS")
    )
    x, y = ORIGIN
    pipes.startEditing()
    pipes.splitFeatures([QgsPointXY(x + 50, y - 5), QgsPointXY(x + 50, y + 5)])
    houses.startEditing()
    place = QgsGeometry.fromPointXY(QgsPointXY(x + 150, y))
    assert houses.addFeature(QgsVectorLayerUtils.createFeature(houses, place, {1: 40.0}))
    wanted = {f"OUTPUT_{n}": output(tmp_path, suffix, f"new_{n}") for n in ("PIPES", "CONSUMERS")}
    results = run({**given, "PIPES": pipes, "CONSUMERS": houses, **wanted})
    assert (results["CONNECTED"], results["TRENCH_M"]) == (3, 280)
    for key, source in (("OUTPUT_PIPES", pipes), ("OUTPUT_CONSUMERS", houses)):
        ids = {row["src_fid"] for row in rows(results[key])}
        assert ids == {feature.id() for feature in source.getFeatures()}
        assert min(ids) < 0
    (new,) = (house for house in rows(results["OUTPUT_CONSUMERS"]) if house["src_fid"] < 0)
    assert (new["in_fid"], new["kw"]) == (None, 40)


FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1+1", "of:=1+1"]


def with_formulas():
    texts = [*FORMULAS, "-12,5"]
    houses = [(f"Point({20 * n + 20} 0)", 9, text, -3.5) for n, text in enumerate(texts)]
    made = layer("Point", "houses", "kw:double text:string depth:double", *houses)
    made.dataProvider().renameAttributes({1: "=2+2"})
    made.updateFields()
    return {**tee(), "CONSUMERS": made}


def test_text_stays_text_in_a_csv_file(tmp_path):
    run({**with_formulas(), "OUTPUT_CONSUMERS": str(tmp_path / "out.csv")})
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        lines = list(csv.DictReader(file))
    escaped = [f"'{text}" for text in FORMULAS[:-1]]
    assert [line["'=2+2"] for line in lines] == [*escaped, "of:=1+1", "-12,5"]
    assert {float(line["depth"]) for line in lines} == {-3.5}


@pytest.mark.parametrize(
    ("suffix", "part", "formula"),
    [(".xlsx", "xl/worksheets/sheet1.xml", "<f"), (".ods", "content.xml", "table:formula")],
)
def test_text_stays_text_in_a_workbook(tmp_path, suffix, part, formula):
    results = run({**with_formulas(), "OUTPUT_CONSUMERS": output(tmp_path, suffix)})
    with zipfile.ZipFile(output(tmp_path, suffix)) as book:
        assert formula not in book.read(part).decode()
    first = rows(results["OUTPUT_CONSUMERS"])[0]
    assert (first["=2+2"], first["depth"]) == ("=1+1", -3.5)
