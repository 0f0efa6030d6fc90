"""The forms of input in which the format matters."""

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsVectorLayer,
)

from cases import parameters_of
from qgis_helpers import in_memory, layer, rows, run, saved, tee
from towns import CRS, ORIGIN

TOTALS = ("LIFE_CYCLE_COST", "TRENCH_M", "PLANT_FLOW_KG_S", "HEAT_LOSS_KW", "CONNECTED")


def totals(parameters):
    results = run(parameters)
    return [results[name] for name in TOTALS]


@pytest.mark.slow
@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
@pytest.mark.parametrize(
    "crs", [None, "EPSG:4326", "EPSG:3857", "PROJ:+proj=utm +zone=32 +ellps=GRS80 +units=ft"]
)
def test_formats_and_crs(tmp_path, suffix, crs):
    if suffix == ".geojson" and crs and crs.startswith("PROJ"):
        crs = "EPSG:31467"  # GeoJSON can only name a CRS that has a code
    given = tee()
    stored = {**given, "PIPES": saved(given["PIPES"], tmp_path / f"pipes{suffix}", crs)}
    stored["CONSUMERS"] = saved(given["CONSUMERS"], tmp_path / f"houses{suffix}", "EPSG:4326")
    assert totals(stored) == approx(totals(given), rel=5e-4)
    results = run({**stored, **in_memory("PIPES", "CONSUMERS")})
    assert results["OUTPUT_PIPES"].crs() == QgsVectorLayer(stored["PIPES"]).crs()
    assert results["OUTPUT_PIPES"].extent().xMaximum() == approx(
        QgsVectorLayer(stored["PIPES"]).extent().xMaximum()
    )
    assert results["OUTPUT_CONSUMERS"].crs().isGeographic()


def test_a_delimited_text_layer_with_numbers_as_text(tmp_path):
    x, y = ORIGIN
    (tmp_path / "houses.csv").write_text(
        f"x;y;Wärme\n{x + 200};{y};0,3 MW\n{x + 100};{y + 80}; 120,0\n", encoding="utf-8"
    )
    uri = f"{(tmp_path / 'houses.csv').as_uri()}?delimiter=;&xField=x&yField=y&crs={CRS}"
    houses = QgsVectorLayer(uri, "houses", "delimitedtext")
    assert totals({**tee(), "CONSUMERS": houses, "LOAD_FIELD": "wärme"}) == approx(totals(tee()))


def test_curves_parts_z_m_and_empty_geometries():
    pipes = layer(
        "MultiCurveZM",
        "pipes",
        "",
        (
            "MultiCurveZM(CircularStringZM(0 0 300 1, 50 -50 300 2, 100 0 300 3), "
            "LineStringZM(100 0 300 0, 200 0 310 9))",
        ),
        ("MultiLineStringZM((100 0 300 0, 100 80 300 0))",),
        (None,),
        ("MultiLineStringZM EMPTY",),
    )
    results = run({**tee(), "PIPES": pipes, **in_memory()})
    assert results["TRENCH_M"] == approx(50 * np.pi + np.hypot(100, 10) + 80, rel=1e-4)
    assert [
        p["src_fid"] for p in rows(results["OUTPUT_PROBLEMS"]) if p["code"] == "bad_geometry"
    ] == [3, 4]
    assert max(node["z_m"] for node in rows(results["OUTPUT_NODES"])) == 310


def test_a_filter_a_selection_and_unsaved_edits(project):
    given = tee()
    houses = project.addMapLayer(given["CONSUMERS"])
    houses.selectByIds([2])
    selected = QgsProcessingFeatureSourceDefinition(houses.id(), True)
    assert [
        r["kw"]
        for r in rows(run({**given, "CONSUMERS": selected, **in_memory()})["OUTPUT_CONSUMERS"])
    ] == [120]
    houses.setSubsetString("kw > 200")
    assert run(given)["TRENCH_M"] == 200
    houses.setSubsetString("")
    houses.startEditing()
    houses.changeAttributeValue(1, 0, None)
    assert (run(given)["TRENCH_M"], run(given)["UNCONNECTED"]) == (180, 1)


def test_buildings_keep_their_geometry_even_if_invalid():
    shapes = [
        "Polygon((190 10, 210 10, 210 30, 190 30, 190 10))",
        "Polygon((110 60, 130 80, 130 60, 110 80, 110 60))",
    ]
    buildings = layer("Polygon", "buildings", "kw:double", *((shape, 50) for shape in shapes))
    plant = layer("Polygon", "plant", "", ("Polygon((-20 -5, -5 -5, -5 5, -20 5, -20 -5))",))
    results = run({**tee(), "CONSUMERS": buildings, "PLANT": plant, **in_memory()})
    shapes = [
        [each.geometry().asWkt() for each in one.getFeatures()]
        for one in (buildings, results["OUTPUT_CONSUMERS"])
    ]
    assert shapes[0] == shapes[1]
    assert sorted(p["length_m"] for p in rows(results["OUTPUT_PIPES"]) if p["src_fid"] is None) == [
        5,
        10,
        10,
    ]


def write_dem(path, west=-50, crs=CRS, kind=gdal.GDT_Float32):
    """Rises by 1 m in 10 to the east, with a band of no data across the main."""
    x = np.arange(-49, 250, 2.0)
    z = np.tile(np.where(abs(x - 100) < 12, -1, 300 + x / 10), (100, 1))
    raster = gdal.GetDriverByName("MEM").Create("", 150, 100, 1, kind)
    raster.SetGeoTransform((ORIGIN[0] + west, 2, 0, ORIGIN[1] + 130, 0, -2))
    raster.SetProjection(QgsCoordinateReferenceSystem(CRS).toWkt())
    raster.WriteRaster(0, 0, 150, 100, z.tobytes(), buf_type=gdal.GDT_Float64)
    raster.GetRasterBand(1).SetNoDataValue(-1)
    gdal.Warp(str(path), raster, dstSRS=crs)
    return str(path)


@pytest.mark.parametrize(
    ("crs", "kind", "within"),
    [
        (CRS, gdal.GDT_Float32, 1e-4),
        ("EPSG:4326", gdal.GDT_Float32, 0.2),
        (CRS, gdal.GDT_Int16, 0.6),
    ],
)
def test_a_dem_in_its_own_crs_with_gaps(tmp_path, crs, kind, within):
    results = run(
        {**tee(), "DEM": write_dem(tmp_path / "dem.tif", crs=crs, kind=kind), **in_memory()}
    )
    assert sorted(node["z_m"] for node in rows(results["OUTPUT_NODES"])) == approx(
        [300, 310, 310, 320], abs=within
    )
    assert "height_gap" in [each["code"] for each in rows(results["OUTPUT_PROBLEMS"])]


def test_many_layers_of_one_geopackage(tmp_path):
    """QGIS has only a few connections to a file, and waits for ever when they run out."""
    cable = layer("LineString", "cable", "", ("LineString(50 -9, 50 9)",))
    others = [saved(cable, tmp_path / "all.gpkg", table=f"cable{n}") for n in range(12)]
    found = rows(run({**tee(), "CONFLICT_LAYERS": others, **in_memory()})["OUTPUT_PROBLEMS"])
    assert [each["code"] for each in found].count("conflict") == 12


def test_a_setting_from_an_expression():
    assert (
        run({**tee(), "CONSUMER_DP_BAR": QgsProperty.fromExpression("1 + 4")})["PUMP_HEAD_BAR"] > 5
    )


def relabelled(crs):
    given = tee()["PIPES"]
    given.setCrs(QgsCoordinateReferenceSystem(crs))
    return given


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda folder: {"PLANT": layer("Point", "plant", "")}, "“plant”: There is no plant"),
        (
            lambda folder: {"PLANT": layer("Point", "plant", "", ("Point(0 900)",))},
            "feature 1: The plant is 826 m",
        ),
        (
            lambda folder: {
                "CONSUMERS": layer("Point", "houses", "kw:double", ("Point(9 0)", None))
            },
            "“houses”: No consumer",
        ),
        (lambda folder: {"PIPES": relabelled("")}, "“pipes”: It has no usable CRS"),
        (
            lambda folder: {"PIPES": relabelled("EPSG:4326")},
            "“pipes”, feature 1: The CRS is in degrees",
        ),
        (
            lambda folder: {"DEM": write_dem(folder / "far.tif", west=9000)},
            "“far”: The DEM has no values",
        ),
        (lambda folder: {"RETURN_TEMP_C": 90}, "must be colder"),
        (lambda folder: {"MAX_PRESSURE_BAR": 0.5}, r"MAX_PRESSURE_BAR.*from 1\.1 to 100"),
        (lambda folder: {"METHOD": "cheap"}, "one of optimal"),
        (
            lambda folder: {
                "PIPES": layer("LineString", "p", "dn:int", ("LineString(0 0, 200 0)", 55)),
                "DN_FIELD": "dn",
            },
            "no DN 55",
        ),
    ],
)
def test_a_refusal_is_clear_and_leaves_files_alone(tmp_path, change, message):
    earlier = tmp_path / "out" / "earlier.gpkg"
    earlier.parent.mkdir()
    earlier.write_bytes(b"earlier")
    with pytest.raises(QgsProcessingException, match=message) as refusal:
        run({**tee(), **change(tmp_path), "OUTPUT_PIPES": str(earlier)})
    assert "Traceback" not in str(refusal.value)
    assert [file.read_bytes() for file in earlier.parent.iterdir()] == [b"earlier"]


def test_more_than_a_million_pipes_are_refused_unread(tmp_path):
    few = saved(tee()["PIPES"], tmp_path / "pipes.gpkg")
    (tmp_path / "many.vrt").write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="pipes"><SrcDataSource>{few}</SrcDataSource>'
        "<FeatureCount>1000001</FeatureCount></OGRVRTLayer></OGRVRTDataSource>"
    )
    with pytest.raises(QgsProcessingException, match="more than 1,000,000"):
        run({**tee(), "PIPES": str(tmp_path / "many.vrt")})


def test_schutterwald_as_a_web_mercator_shapefile_with_consumers_in_degrees(tmp_path, cases):
    given = parameters_of("schutterwald")
    moved = {
        key: saved(QgsVectorLayer(given[key]), tmp_path / f"{key}.shp", crs)
        for key, crs in (("PIPES", "EPSG:3857"), ("CONSUMERS", "EPSG:4326"))
    }
    clean = totals(given)
    assert clean[-1] == 1506
    assert totals({**given, **moved}) == approx(clean, rel=2e-4)


def test_inspect_finds_without_sizing():
    pipes = layer(
        "LineString", "pipes", "", ("LineString(0 0, 200 0)",), ("LineString(100 3, 100 80)",)
    )
    results = run({**tee(), "PIPES": pipes, **in_memory("PROBLEMS")}, "inspect")
    gap = rows(results["OUTPUT_PROBLEMS"])[0]
    assert (gap["code"], gap["value"], gap["layer"], gap["src_fid"]) == (
        "unconnected",
        3,
        "pipes",
        2,
    )
    assert gap["message"].endswith(
        "A gap of 3.00 m cuts 77 m of line off from the plant. "
        "Close the gap, or raise the snapping distance above it."
    )
    assert (results["CONNECTED"], results["UNCONNECTED"], results["WARNINGS"]) == (1, 1, 3)
    assert [
        rule.label() for rule in results["OUTPUT_PROBLEMS"].renderer().rootRule().children()
    ] == ["Limit broken", "Gap in a line", "Warning", "Note"]


def test_an_unreadable_size_is_named_and_the_run_goes_on():
    found = rows(run({**tee(), "DN_FIELD": "street", **in_memory("PROBLEMS")})["OUTPUT_PROBLEMS"])
    named = [(each["layer"], each["src_fid"]) for each in found if "“Main”" in each["message"]]
    assert named == [("pipes", 1)]
