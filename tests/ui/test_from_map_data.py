"""The panel's way from raw map data to a design."""

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.utils import iface

from osm_extract import EAST, NORTH, extract_in
from panel_helpers import compare, edit, enter, finish, keep, named, verdict_soon

pytestmark = pytest.mark.usefixtures("answers")


def click(panel, point):
    panel.plant_picker.button.click()
    iface.mapCanvas().mapTool().canvasClicked.emit(point, Qt.MouseButton.LeftButton)


@pytest.mark.slow
def test_a_click_places_the_plant_and_the_next_moves_it(project, hamlet, panel, press):
    web = QgsCoordinateReferenceSystem("EPSG:3857")
    press("design")
    iface.mapCanvas().setDestinationCrs(web)
    to_map = QgsCoordinateTransform(hamlet[0].crs(), web, project)
    own = next(hamlet[2].getFeatures()).geometry().asPoint()
    trench = panel.result.numbers["TRENCH_M"]

    click(panel, to_map.transform(QgsPointXY(own.x() - 20, own.y())))
    assert panel.form.layer("PLANT") is named(project, "Plant site 1")
    press("design")
    assert panel.result.numbers["TRENCH_M"] == approx(trench + 20, abs=0.05)

    click(panel, to_map.transform(QgsPointXY(own.x() - 35, own.y())))
    verdict_soon(panel, "Changed since this result")
    press("design")
    assert panel.result.numbers["TRENCH_M"] == approx(trench + 35, abs=0.05)
    assert named(project, "Plant site 1").featureCount() == 1
    assert next(hamlet[2].getFeatures()).geometry().asPoint() == own
    assert iface.mapCanvas().mapTool() is not panel.plant_picker.tool


def test_a_map_without_a_crs_gets_no_plant(project, panel):
    iface.mapCanvas().setDestinationCrs(QgsCoordinateReferenceSystem())
    click(panel, QgsPointXY(0, 0))
    assert "no coordinate system" in panel.banner.text()
    assert not project.mapLayers()


def test_from_an_extract_to_a_design(project, panel, press, tmp_path):
    names = ("points", "lines", "multilinestrings", "multipolygons")
    lines, areas = project.addMapLayers(list(map(extract_in(tmp_path), names)))[1::2]
    assert (panel.form.layer("STREETS"), panel.form.layer("CONSUMERS")) == (lines, areas)
    assert panel.form.get("STREET_CLASS_FIELD") == "highway"
    assert "press Estimate loads" in panel.intent.text()

    panel.estimate.button.click()
    finish(panel)
    assert panel.banner.text().startswith("Heated buildings: 3, with 204 MWh/a. Unheated: 1.")
    assert panel.form.layer("CONSUMERS") is named(project, "Buildings with loads 1")
    assert "lays a route" in panel.intent.text()

    iface.mapCanvas().setDestinationCrs(lines.crs())
    click(panel, QgsPointXY(9, 50))
    press("design")
    assert "Out of reach: 1, with 20 MWh/a. 2 of 2 loads are" in panel.result.verdict.text()
    planned = panel.result.numbers

    panel.tools.adopt()
    press("design")
    for name in ("TRENCH_M", "INVESTMENT", "CONNECTED", "UNSERVED", "UNHEATED", "ESTIMATED"):
        assert panel.result.numbers[name] == approx(planned[name], rel=1e-4), name


def level_raster(path, roof_m):
    """Over the extract, in degrees. The house without storeys stands `roof_m` above the ground."""
    middles = 2e-5 * (np.arange(600) + 0.5)
    x, y = np.meshgrid((middles - 0.003) / EAST, (0.006 - middles) / NORTH)
    is_roof = (abs(x - 65) < 7) & (abs(y - 75) < 7)
    raster = gdal.GetDriverByName("GTiff").Create(str(path), 600, 600, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((8.997, 2e-5, 0, 50.006, 0, -2e-5))
    raster.SetProjection(QgsCoordinateReferenceSystem("EPSG:4326").toWkt())
    raster.GetRasterBand(1).WriteArray(100.0 + roof_m * is_roof)
    del raster
    return QgsRasterLayer(str(path), path.stem)


def test_the_estimate_takes_a_surface_model(project, panel, tmp_path):
    project.addMapLayer(extract_in(tmp_path)("multipolygons"))
    models = [level_raster(tmp_path / f"{z}.tif", z) for z in (0, 9.5)]
    ground, surface = project.addMapLayers(models)
    panel.form.put({"DEM": [ground], "SURFACE": [surface]})
    panel.estimate.button.click()
    finish(panel)
    buildings = panel.form.layer("CONSUMERS").getFeatures()
    measured = [each["est_levels"] for each in buildings if each["floor_from"] == "surface"]
    assert measured == approx([3])


@pytest.mark.slow
def test_an_estimate_is_scaled_corrected_and_made_again(project, panel, press, tmp_path):
    lines, _ = project.addMapLayers(list(map(extract_in(tmp_path), ("lines", "multipolygons"))))
    sums = QgsVectorLayer("Polygon?crs=EPSG:4326&field=mwh:double", "Sums", "memory")
    block = QgsFeature(sums.fields())
    block.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(9, 50)).buffer(0.1, 4))
    block["mwh"] = 250.0
    sums.dataProvider().addFeatures([block])
    enter(panel, "HEAT_SUMS", project.addMapLayer(sums))
    enter(panel, "SUM_FIELD", "mwh")
    panel.estimate.button.click()
    finish(panel)
    assert "with 250 MWh/a" in panel.banner.text()
    assert panel.form.get("DWELLINGS_FIELD") == "dwellings"

    iface.mapCanvas().setDestinationCrs(lines.crs())
    click(panel, QgsPointXY(9, 50))
    press("design")
    before, buildings = panel.result.numbers, panel.form.layer("CONSUMERS")
    assert before["HAS_HOT_WATER"]
    assert "MWh/a may well be" in panel.result.verdict.text()
    largest = max(buildings.getFeatures(), key=lambda each: each["heat_mwh_a"])
    edit(buildings, largest.id(), "heat_mwh_a", 30.0)
    press("design")
    sold = before["HEAT_SOLD_MWH_A"] - largest["heat_mwh_a"] + 30
    assert panel.result.numbers["HEAT_SOLD_MWH_A"] == approx(sold)
    assert panel.result.numbers["PLANT_HEAT_KW"] < before["PLANT_HEAT_KW"]

    assert "other settings" not in panel.intent.text()
    keep(panel, "Scaled")
    enter(panel, "HEAT_SUMS", None)
    assert "other settings" in panel.intent.text()
    keep(panel, "Unscaled")
    compare(panel)
    assert "other settings than they hold: Unscaled." in panel.banner.text()
    enter(panel, "DWELLINGS_FIELD", None)
    panel.estimate.button.click()
    finish(panel)
    kept = panel.form.layer("CONSUMERS")
    assert kept is not buildings and not panel.form.get("DWELLINGS_FIELD")
    assert [f["heat_mwh_a"] for f in kept.getFeatures() if f["heat_from"] == "known"] == [30]


def test_points_are_offered_no_estimate(hamlet, panel):
    enter(panel, "LOAD_FIELD", None)
    assert not panel.estimate.button.isVisibleTo(panel.form)
    assert not panel.form.editors["USE_FIELD"].widget.parentWidget().isVisibleTo(panel.form)


def test_a_design_takes_over_the_labels_of_an_estimates_problems(project, panel, press, tmp_path):
    lines, _ = project.addMapLayers(list(map(extract_in(tmp_path), ("lines", "multipolygons"))))
    odd = QgsVectorLayer("Polygon?crs=EPSG:4326&field=building:string", "odd", "memory")
    feature = QgsFeature(odd.fields())
    feature["building"] = "xyz"
    feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(9.0005, 50.0003)).buffer(1e-4, 2))
    odd.dataProvider().addFeature(feature)
    panel.form.put({"CONSUMERS": [project.addMapLayer(odd)]})
    panel.estimate.button.click()
    finish(panel)
    problems = named(project, "Problems of Buildings with loads 1")
    assert problems.labelsEnabled()

    iface.mapCanvas().setDestinationCrs(lines.crs())
    click(panel, QgsPointXY(9, 50))
    press("design")
    assert not problems.labelsEnabled()
