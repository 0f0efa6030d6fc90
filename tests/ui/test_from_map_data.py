"""The panel's way from raw map data to a design."""

import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY
from qgis.PyQt.QtCore import Qt
from qgis.utils import iface

from panel_helpers import named, verdict_soon

pytestmark = pytest.mark.usefixtures("answers")


def click(panel, point):
    panel.plant_picker.button.click()
    iface.mapCanvas().mapTool().canvasClicked.emit(point, Qt.MouseButton.LeftButton)


def test_a_click_places_the_plant_and_the_next_moves_it(project, hamlet, panel, press):
    web = QgsCoordinateReferenceSystem("EPSG:3857")
    press("design")
    iface.mapCanvas().setDestinationCrs(web)
    to_map = QgsCoordinateTransform(hamlet[0].crs(), web, project)
    own = next(hamlet[2].getFeatures()).geometry().asPoint()
    trench = panel.result.numbers["TRENCH_M"]

    click(panel, to_map.transform(QgsPointXY(own.x() - 20, own.y())))
    assert panel.form.layer("PLANT") is named(project, "Plant 1")
    press("design")
    assert panel.result.numbers["TRENCH_M"] == approx(trench + 20, abs=0.05)

    click(panel, to_map.transform(QgsPointXY(own.x() - 35, own.y())))
    verdict_soon(panel, "Changed since this result")
    press("design")
    assert panel.result.numbers["TRENCH_M"] == approx(trench + 35, abs=0.05)
    assert named(project, "Plant 1").featureCount() == 1
    assert next(hamlet[2].getFeatures()).geometry().asPoint() == own
    assert iface.mapCanvas().mapTool() is not panel.plant_picker.tool


def test_a_map_without_a_crs_gets_no_plant(project, panel):
    iface.mapCanvas().setDestinationCrs(QgsCoordinateReferenceSystem())
    click(panel, QgsPointXY(0, 0))
    assert "no coordinate system" in panel.banner.text()
    assert not project.mapLayers()
