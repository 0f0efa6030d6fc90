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

from ...plugin import symbols
from ...plugin.kept import kept_readers
from ...plugin.output.staging import staged_file
from ...plugin.translation import tr
from ..form.form import Form
from ..project.own_layers import add_own_layer, edit_now, write_table
from ..project.result_files import free_file, results_folder
from ..project.result_layers import output_of
from ..widgets import Banner, button, map_crs

PLACED_PLANT = "PLANT"  # the mark of such a layer


class PlantPicker:
    """The next click moves a plant that was placed so, unless a kept scenario stands there."""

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
        with self._banner.refusals():
            crs, plant = map_crs(self._canvas), self._form.layer("PLANT")
            if plant is None or output_of(plant) != PLACED_PLANT or plant.featureCount() != 1:
                self._form.put({"PLANT": [_new_plant(point, crs, like=None)]})
            elif kept_readers(plant):
                self._form.put({"PLANT": [_new_plant(point, crs, like=plant)]})
            else:
                to_layer = QgsCoordinateTransform(crs, plant.crs(), QgsProject.instance())
                place = QgsGeometry.fromPointXY(to_layer.transform(point))
                edit_now(plant, lambda: plant.changeGeometry(plant.allFeatureIds()[0], place))
            self._banner.tell(tr("The plant is placed."))

    def shut_down(self) -> None:
        self._canvas.unsetMapTool(self.tool)
        sip.delete(self.tool)


def _new_plant(point: QgsPointXY, crs: Any, like: Any | None) -> Any:
    """It has the attributes of the plant that it is `like`, such as a capacity."""
    file, number = free_file(results_folder(), "plant")
    fields = QgsFields() if like is None else like.fields()
    feature = QgsFeature() if like is None else next(like.getFeatures())
    feature.setGeometry(QgsGeometry.fromPointXY(point))
    with staged_file(file) as path:
        write_table(path, "plant", fields, QgsWkbTypes.Type.Point, crs, [feature])
    layer = add_own_layer(file, "plant", tr("Plant site {number}", number=number), PLACED_PLANT)
    layer.renderer().setSymbol(symbols.marker("square", symbols.INK, 3.5))
    return layer
