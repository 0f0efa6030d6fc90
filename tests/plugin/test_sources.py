"""What QGIS knows of a layer besides its cells: masks, datum shifts and the text in its file."""

import json

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from qgis_helpers import in_memory, layer, refusal, rows, run, saved, slope, tee
from towns import CRS, ORIGIN


@pytest.mark.parametrize(
    ("job", "key"),
    [
        *(("design", key) for key in ("PIPES", "CONSUMERS", "PLANT", "SURVEY", "CONFLICT_LAYERS")),
        *(("route", key) for key in ("STREETS", "OBSTACLES", "EXISTING_PIPES")),
    ],
)
def test_a_table_without_geometry_is_told_so(tmp_path, job, key):
    table = layer("None", "list", "kw:double", (None, 5))
    for given in (table, saved(table, tmp_path / "list.csv")):
        message = refusal({**tee(), "STREETS": tee()["PIPES"], key: given}, job)
        assert message.startswith("Layer “list”: It is a table without geometry. Choose")


@pytest.mark.parametrize("kind", ["internal mask", "mask file", "alpha", "vrt"])
def test_masked_cells_of_a_dem_are_gaps(tmp_path, kind):
    """Under the mask lies a believable 250 m, across the middle of the main."""
    path, source = str(tmp_path / "dem.tif"), slope()
    source.WriteRaster(70, 0, 10, 100, np.full(1000, 250, np.float32).tobytes())
    if kind == "alpha":
        source.AddBand(gdal.GDT_Float32)
        mask = source.GetRasterBand(2)
        mask.SetColorInterpretation(gdal.GCI_AlphaBand)
    else:
        source.CreateMaskBand(gdal.GMF_PER_DATASET)
        mask = source.GetRasterBand(1).GetMaskBand()
    mask.Fill(255)
    mask.WriteRaster(70, 0, 10, 100, bytes(1000), buf_type=gdal.GDT_Byte)
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "NO" if kind == "mask file" else "YES")
    gdal.Translate(path, source)
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", None)
    if kind == "vrt":
        gdal.Translate(path + ".vrt", path)
        path += ".vrt"
    results = run({**tee(), "DEM": path, **in_memory("NODES", "PROBLEMS")})
    heights = sorted(node["z_m"] for node in rows(results["OUTPUT_NODES"]))
    assert heights == approx([300, 310, 310, 320], abs=1e-3)
    assert "height_gap" in [each["code"] for each in rows(results["OUTPUT_PROBLEMS"])]


# Gauss-Krüger to UTM with a shift that is some 30 m from any published one
SHIFTED = (
    "+proj=pipeline +step +inv +proj=tmerc +lat_0=0 +lon_0=9 +k=1 +x_0=3500000 +y_0=0 "
    "+ellps=bessel +step +proj=cart +ellps=bessel +step +proj=helmert +x=620 +y=60 +z=400 "
    "+step +inv +proj=cart +ellps=GRS80 +step +proj=utm +zone=32 +ellps=GRS80"
)


def reprojected(source, crs, context):
    moved = QgsVectorLayer(source.source().replace(CRS, crs), source.name(), "memory")
    transform = QgsCoordinateTransform(source.crs(), moved.crs(), context)
    for feature in source.getFeatures():
        geometry = feature.geometry()
        geometry.transform(transform)
        feature.setGeometry(geometry)
        moved.dataProvider().addFeature(feature)
    return moved


@pytest.mark.parametrize(
    "systems",
    [
        {"CONSUMERS": "EPSG:31467"},
        {"CONSUMERS": "EPSG:31467", "PIPES": "EPSG:4326"},
        {"PLANT": "EPSG:31467", "PIPES": "EPSG:3857"},
        {"PIPES": "EPSG:31467", "CONSUMERS": "EPSG:4326"},
    ],
)
def test_layers_meet_as_the_projects_datum_transformation_shows_them(project, systems):
    context, utm = QgsCoordinateTransformContext(), QgsCoordinateReferenceSystem(CRS)
    context.addCoordinateOperation(QgsCoordinateReferenceSystem("EPSG:31467"), utm, SHIFTED)
    given = tee()
    given.update({key: reprojected(given[key], crs, context) for key, crs in systems.items()})
    assert abs(run(given)["TRENCH_M"] - 280) > 5
    project.setCrs(utm)
    project.setTransformContext(context)
    assert run(given)["TRENCH_M"] == approx(280, abs=0.15)  # UTM's own scale makes 0.11 m


def delimited(folder, loads, delimiter=";", options="", east=""):
    x, y = map(int, ORIGIN)
    lines = [
        ("id", "x", "y", "q"),
        (1, f"{x + 200}{east}", y, loads[0]),
        (2, x + 100, y + 80, loads[1]),
    ]
    path = folder / "houses.csv"
    path.write_text("".join(delimiter.join(map(str, line)) + "\n" for line in lines))
    uri = f"{path.as_uri()}?type=csv&delimiter={delimiter}&xField=x&yField=y&crs={CRS}{options}"
    return QgsVectorLayer(uri, "houses", "delimitedtext")


def served(houses, field="q", **settings):
    given = {
        **tee(),
        "CONSUMERS": houses,
        "LOAD_FIELD": field,
        **in_memory("CONSUMERS", "PROBLEMS"),
    }
    return run({**given, **settings})


@pytest.mark.parametrize(
    ("loads", "layout", "mark", "wanted"),
    [
        (("1.250", "800"), {}, "comma", [1250, 800]),
        (("1.250", "2.000"), {"delimiter": ","}, "comma", [1250, 2000]),
        (("1.250", "12,5"), {"options": "&decimalPoint=,"}, "auto", [1250, 12.5]),
        (("1,250", "800"), {"options": "&decimalPoint=,"}, "auto", [1.25, 800]),
        (("1.250", "2.000"), {"options": "&subset=id%3D2"}, "comma", [2000]),
        (("12.500", "8.000"), {"delimiter": ","}, "auto", [12.5, 8]),
        (("12.500", "8.000"), {}, "point", [12.5, 8]),
        (("12.500", "8.25"), {}, "auto", [12.5, 8.25]),
        (("12.500", "8.000"), {"east": ".00"}, "auto", [12.5, 8]),
    ],
)
def test_thousands_in_delimited_text(tmp_path, loads, layout, mark, wanted):
    results = served(delimited(tmp_path, loads, **layout), DECIMAL_MARK=mark)
    houses = rows(results["OUTPUT_CONSUMERS"])
    assert [house["load_kw"] for house in houses] == approx(wanted)
    assert [house["q"] for house in houses] == approx(wanted), "as a later run would read them"


def test_a_number_that_nothing_settles_is_named_in_this_run_and_the_next(tmp_path):
    houses = delimited(tmp_path, ("1.250", "800"))
    for _ in range(2):
        results = served(houses)
        assert (results["CONNECTED"], results["UNCONNECTED"]) == (1, 1)
        assert any("1.250" in each["message"] for each in rows(results["OUTPUT_PROBLEMS"]))
        houses = results["OUTPUT_CONSUMERS"]
    given = {**tee(), "CONSUMERS": delimited(tmp_path, ("1.250", "2.000")), "LOAD_FIELD": "q"}
    assert "set DECIMAL_MARK" in refusal(given)


def test_thousands_in_a_joined_table(tmp_path, project):
    houses = layer("Point", "houses", "id:int", ("Point(200 0)", 2), ("Point(100 80)", 1))
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(project.addMapLayer(delimited(tmp_path, ("1.250", "800"))))
    join.setJoinFieldName("id")
    join.setTargetFieldName("id")
    assert houses.addJoin(join)
    results = served(houses, "houses_q", DECIMAL_MARK="comma")
    assert [house["load_kw"] for house in rows(results["OUTPUT_CONSUMERS"])] == approx([800, 1250])


def test_the_reported_german_thousands(cases, monkeypatch):
    folder = cases / "reported" / "german-thousands-csv"
    monkeypatch.chdir(folder)
    results = run(json.loads((folder / "parameters.json").read_text()))
    assert results["HEAT_SOLD_MWH_A"] == approx(163.5)
