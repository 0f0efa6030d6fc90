"""Making the area: drawn on the map, or taken from a selection."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsMapTool, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QWidget

from ...engine.base.errors import InputError
from ...engine.base.text import Text
from ...plugin import symbols
from ...plugin.kept import kept_readers
from ...plugin.output.staging import staged_file
from ...plugin.translation import tr
from ..form.editors import GEOMETRIES
from ..form.form import Form
from ..project.own_layers import add_own_layer, edit_now, write_table
from ..project.result_files import free_file, results_folder
from ..project.result_layers import output_of
from ..widgets import Banner, button, map_crs, row
from .area_shapes import area_around

_MADE_HERE = "AREA"  # the mark of such a layer


class _PolygonTool(QgsMapTool):
    """A click adds a corner, and a right click or a double click ends."""

    drawn = pyqtSignal(list)  # the corners, in the map's CRS

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self._corners: list[QgsPointXY] = []
        self.band = QgsRubberBand(canvas, GEOMETRIES["polygon"])
        self.band.setStrokeColor(QColor(symbols.PURPLE))
        self.band.setFillColor(QColor(204, 121, 167, 40))
        self.band.setWidth(2)
        self.deactivated.connect(self._forget)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._corners.append(event.mapPoint())
            self._show(self._corners)
        elif event.button() == Qt.MouseButton.RightButton:
            self.drawn.emit(self._corners)

    def canvasDoubleClickEvent(self, event: Any) -> None:
        self.drawn.emit(self._corners)

    def canvasMoveEvent(self, event: Any) -> None:
        self._show([*self._corners, event.mapPoint()])

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._forget()
        elif event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            self._corners = self._corners[:-1]
            self._show(self._corners)
            event.ignore()  # or QGIS would delete the selected features of the active layer

    def _show(self, corners: list[QgsPointXY]) -> None:
        self.band.reset(GEOMETRIES["polygon"])
        for corner in corners:
            self.band.addPoint(corner)

    def _forget(self) -> None:
        self._corners = []
        self._show([])


class AreaTools(QWidget):
    """The next area takes the place of one that was made so, unless a kept scenario reads it."""

    def __init__(self, canvas: Any, form: Form, banner: Banner) -> None:
        super().__init__()
        self._canvas, self._form, self._banner = canvas, form, banner
        self.tool = _PolygonTool(canvas)
        self.tool.drawn.connect(self._drawn)
        self.draw_button = button(tr("Draw an area"), self._begin)
        self.take_button = button(
            tr("Take the selected"),
            self.take_the_selected,
            tr("Make an area of the selected buildings, or of the selected polygons"),
        )
        self.setLayout(row(self.draw_button, self.take_button))
        self.layout().setContentsMargins(0, 0, 0, 0)

    def _begin(self) -> None:
        self._canvas.setMapTool(self.tool)
        self._banner.tell(tr("Click on the area's corners, and end with a right click."))

    def _drawn(self, corners: list[QgsPointXY]) -> None:
        with self._banner.refusals():
            shape = _polygons(QgsGeometry.fromPolygonXY([corners])) if len(corners) > 2 else None
            if shape is None or shape.isEmpty():
                raise InputError(Text("An area needs three corners. Click on more."))
            self._canvas.unsetMapTool(self.tool)
            self._put(shape, map_crs(self._canvas))
            self._banner.tell(tr("Only the buildings whose centre lies in the area count now."))

    def take_the_selected(self) -> None:
        with self._banner.refusals():
            layer, consumers = self._layer_with_a_selection(), self._form.layer("CONSUMERS")
            if consumers is not None and _holds_buildings(layer, consumers):
                self._take_buildings(layer, consumers)
            else:
                shapes = _shapes(layer, layer.crs(), layer.selectedFeatureIds())
                self._put(QgsGeometry.unaryUnion(list(map(_polygons, shapes))), layer.crs())
                self._banner.tell(tr("Only the buildings whose centre lies in the area count now."))
            layer.removeSelection()

    def _layer_with_a_selection(self) -> Any:
        """The active layer comes first, since that is where QGIS's tools select."""
        consumers = self._form.layer("CONSUMERS")
        for layer in (
            self._canvas.currentLayer(),
            consumers,
            *QgsProject.instance().mapLayers().values(),
        ):
            if isinstance(layer, QgsVectorLayer) and layer.selectedFeatureCount():
                is_polygons = layer.geometryType() == GEOMETRIES["polygon"]
                if is_polygons or (consumers is not None and _holds_buildings(layer, consumers)):
                    return layer
        raise InputError(Text("Select some buildings or polygons on the map first."))

    def _take_buildings(self, layer: Any, consumers: Any) -> None:
        crs, fids = consumers.crs(), set(layer.selectedFeatureIds())
        selected = _shapes(layer, crs, fids)
        if layer is consumers:
            others = _shapes(consumers, crs, set(consumers.allFeatureIds()) - fids)
        else:  # a result shows the same outlines
            taken = {_centre_key(each) for each in selected}
            every = _shapes(consumers, crs, consumers.allFeatureIds())
            others = [each for each in every if _centre_key(each) not in taken]
        area, also_inside = area_around(selected, others, crs)
        self._put(area, crs)
        words = tr("The area holds the selected buildings: {count}.", count=len(selected))
        if also_inside:
            words += " " + tr("Others at the same places count too: {count}.", count=also_inside)
        self._banner.tell(words, "warning" if also_inside else "info")

    def _put(self, shape: QgsGeometry, crs: Any) -> None:
        shape, area = _polygons(shape), self._form.layer("AREA")
        if shape.isEmpty():
            raise InputError(Text("Select some buildings or polygons on the map first."))
        is_ours = area is not None and output_of(area) == _MADE_HERE
        if area is not None and is_ours and area.featureCount() == 1 and not kept_readers(area):
            shape.transform(QgsCoordinateTransform(crs, area.crs(), QgsProject.instance()))
            edit_now(area, lambda: area.changeGeometry(area.allFeatureIds()[0], shape))
            return
        self._form.put({"AREA": [_new_area(shape, crs)]})

    def shut_down(self) -> None:
        self._canvas.unsetMapTool(self.tool)
        self._canvas.scene().removeItem(self.tool.band)
        sip.delete(self.tool)


def _holds_buildings(layer: Any, consumers: Any) -> bool:
    return layer is consumers or output_of(layer) in ("OUTPUT_CONSUMERS", "BUILDINGS")


def _centre_key(shape: QgsGeometry) -> str:
    return str(shape.centroid().asWkt(6))


def _shapes(layer: Any, crs: Any, fids: Any) -> list[QgsGeometry]:
    request = QgsFeatureRequest().setFilterFids(list(fids)).setNoAttributes()
    request.setDestinationCrs(crs, QgsProject.instance().transformContext())
    return [each.geometry() for each in layer.getFeatures(request) if each.hasGeometry()]


def _polygons(shape: QgsGeometry) -> QgsGeometry:
    """Flat and straight. An outline that crosses itself becomes the parts that it encloses."""
    if shape.isEmpty():
        return shape
    valid = QgsGeometry(shape.constGet().segmentize()).makeValid()
    valid.convertGeometryCollectionToSubclass(GEOMETRIES["polygon"])
    if valid.type() != GEOMETRIES["polygon"]:
        return QgsGeometry()
    valid.get().dropZValue()
    valid.get().dropMValue()
    valid.convertToMultiType()
    return valid


def _new_area(shape: QgsGeometry, crs: Any) -> Any:
    (file, number), feature = free_file(results_folder(), "area"), QgsFeature()
    feature.setGeometry(shape)
    with staged_file(file) as path:
        write_table(path, "area", QgsFields(), QgsWkbTypes.Type.MultiPolygon, crs, [feature])
    layer = add_own_layer(file, "area", tr("Area {number}", number=number), _MADE_HERE)
    layer.renderer().setSymbol(symbols.fill("transparent", symbols.PURPLE, 0.6))
    return layer
