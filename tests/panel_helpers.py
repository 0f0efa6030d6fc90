"""What the panel's tests share: a small town, and a hand on the form's boxes."""

from qgis.core import QgsPointXY, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox
from qgis.utils import iface

import towns
from desktop import wait_until
from qgis_helpers import layer, saved


def named(project, name):
    (found,) = project.mapLayersByName(name)
    return found


def hamlet_layers(folder):
    streets = layer(
        "LineString",
        "streets",
        "name:string cost:double",
        ("LineString(0 0, 300 0, 900 0)", "Long Road", 1),
        ("LineString(0 0, 0 100, 300 100, 300 0)", "Back Lane", 0.3),
    )
    houses = layer(
        "Point",
        "houses",
        "demand:double small:double",
        ("Point(100 12)", 400, 40),
        ("Point(290 -15)", 600, 60),
        ("Point(200 112)", 300, 30),
        ("Point(370 20)", 4, 2),
        ("Point(50 -10)", None, None),
    )
    plant = layer("Point", "plant", "", ("Point(0 0)",))
    return [
        QgsVectorLayer(saved(each, folder / f"{each.name()}.gpkg"), each.name())
        for each in (streets, houses, plant)
    ]


def enter(panel, key, value):
    """Types a number, or picks a keyword, a field's name or a layer in its box."""
    box = panel.form.editors[key].widget
    if isinstance(box, QComboBox):
        index = (
            0 if value is None else box.findData(value if isinstance(value, str) else value.id())
        )
        assert index >= 0, f"{key} does not offer {value}"
        box.setCurrentIndex(index)
        box.activated.emit(index)
    else:
        box.setValue(value)


def switch(panel, tool, x, y):
    """Picks a map tool, and clicks at a place of the hamlet if the tool then waits for that."""
    canvas, place = iface.mapCanvas(), _look_at(panel, x, y, 1000)
    canvas.unsetMapTool(panel.map_tools.tool)
    panel.map_tools.choices[tool].trigger()
    if canvas.mapTool() is panel.map_tools.tool:
        panel.map_tools.tool.canvasClicked.emit(place, Qt.MouseButton.LeftButton)
    finish(panel)


def _look_at(panel, x, y, scale):
    canvas, place = iface.mapCanvas(), QgsPointXY(towns.ORIGIN[0] + x, towns.ORIGIN[1] + y)
    canvas.setDestinationCrs(panel.form.layer("CONSUMERS").crs())
    canvas.setExtent(QgsRectangle.fromCenterAndSize(place, 100, 100))
    canvas.zoomScale(scale)
    return place


def place_plant(panel, x, y):
    place = _look_at(panel, x, y, 1000)
    panel.plant_picker.button.click()
    panel.plant_picker.tool.canvasClicked.emit(place, Qt.MouseButton.LeftButton)


def draw_area(panel, corners):
    """With the mouse, so each corner is within a pixel of its place in the hamlet."""
    canvas = iface.mapCanvas()
    panel.area_tools.draw_button.click()
    middle = canvas.viewport().rect().center()
    for corner in corners:
        _look_at(panel, *corner, 500)
        QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=middle)
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.RightButton, pos=middle)


def keep(panel, name):
    panel.scenarios.name.setText(name)
    panel.scenarios.keep()


def compare(panel, action="design", ticked=None):
    """The table's texts by their rows' labels."""
    scenarios, table = panel.scenarios.list, panel.scenarios.table
    for index in range(scenarios.count()):
        is_ticked = ticked is None or index in ticked
        scenarios.item(index).setCheckState(
            Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked
        )
    table.show_rows([], [])
    panel.scenarios.compare_buttons[action].click()
    finish(panel)
    assert table.rowCount(), panel.banner.text()
    columns = range(1, table.columnCount())
    return {
        table.item(row, 0).text(): [table.item(row, column).text() for column in columns]
        for row in range(table.rowCount())
    }


def finish(panel):
    wait_until(lambda: not panel.runner.busy)


def verdict_soon(panel, words):
    wait_until(lambda: words in panel.result.verdict.text(), 20)


def edit(target, fid, field, value):
    target.startEditing()
    assert target.changeAttributeValue(fid, target.fields().indexOf(field), value)
