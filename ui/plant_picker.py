"""Placing the plant with a click on the map."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsWkbTypes,
)
from qgis.gui import QgsMapToolEmitPoint
from qgis.PyQt import sip

from ..engine.base.errors import InputError
from ..engine.base.text import Text
from ..plugin import symbols
from ..plugin.output.staging import staged_file
from ..plugin.translation import tr
from .form import Form
from .own_layers import add_own_layer, edit_now, write_table
from .result_files import free_file, results_folder
from .result_layers import output_of
from .widgets import Banner, button

_PLACED = "PLANT"


class PlantPicker:
    """A plant that was placed so is moved by the next click. A user's own layer never is."""

    def __init__(self, canvas: Any, form: Form, banner: Banner) -> None:
        self._canvas, self._form, self._banner = canvas, form, banner
        self.tool = QgsMapToolEmitPoint(canvas)
        self.tool.canvasClicked.connect(self._clicked)
        self.button = button(tr("Place the plant on the map"), self._begin)

    def _begin(self) -> None:
        self._canvas.setMapTool(self.tool)
        self._banner.tell(tr("Click on the map where the plant stands."))

    def _clicked(self, point: QgsPointXY, *_: Any) -> None:
        self._canvas.unsetMapTool(self.tool)
        crs, plant = self._canvas.mapSettings().destinationCrs(), self._form.layer("PLANT")
        with self._banner.refusals():
            if not crs.isValid():
                raise InputError(
                    Text("The project has no coordinate system. Choose one in its properties.")
                )
            if plant is not None and output_of(plant) == _PLACED and plant.featureCount() == 1:
                to_layer = QgsCoordinateTransform(crs, plant.crs(), QgsProject.instance())
                place = QgsGeometry.fromPointXY(to_layer.transform(point))
                edit_now(plant, lambda: plant.changeGeometry(plant.allFeatureIds()[0], place))
            else:
                self._form.put({"PLANT": [_new_plant(point, crs)]})
            self._banner.tell(tr("The plant is placed."))

    def shut_down(self) -> None:
        self._canvas.unsetMapTool(self.tool)
        sip.delete(self.tool)


def _new_plant(point: QgsPointXY, crs: Any) -> Any:
    (file, number), feature = free_file(results_folder(), "plant"), QgsFeature()
    feature.setGeometry(QgsGeometry.fromPointXY(point))
    with staged_file(file) as path:
        write_table(path, "plant", QgsFields(), QgsWkbTypes.Type.Point, crs, [feature])
    layer = add_own_layer(file, "plant", tr("Plant {number}", number=number), _PLACED)
    layer.renderer().setSymbol(symbols.marker("square", symbols.INK, 3.5))
    return layer
