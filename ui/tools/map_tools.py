"""The menu of what a click on the map can change."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsPointXY, QgsProject
from qgis.gui import QgsMapToolEmitPoint
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QMenu, QPushButton

from ...engine.base.errors import InputError
from ...engine.base.text import Text
from ...plugin.kept import kept_readers
from ...plugin.scenario import DESIGN_COPY
from ...plugin.translation import tr
from ..form.form import Form
from ..project.result_files import leading_action
from ..widgets import Banner
from .design_copy import DesignCopier
from .station_tools import REMOVE, STATION_TOOLS, StationEditor
from .switches import SWITCHES, Switch, flip

_REACH_PIXELS = 15


class MapTools(QPushButton):
    """Each tool takes one click, so that no later one edits the user's layers by mistake."""

    adopted = pyqtSignal(object)  # the layer to edit

    def __init__(
        self,
        canvas: Any,
        form: Form,
        copier: DesignCopier,
        banner: Banner,
        start: Callable[[str, str], None],  # runs an action, with a message that stays
    ) -> None:
        super().__init__(tr("What if…"))
        self._canvas, self._form, self._copier = canvas, form, copier
        self._banner, self._start, self._stations = banner, start, StationEditor(form)
        self._on_click: Callable[[QgsPointXY], None] = partial(self._flip, SWITCHES["shut"])
        self.tool = QgsMapToolEmitPoint(canvas)
        self.tool.canvasClicked.connect(self._clicked)
        self.setMenu(QMenu(self))
        self.choices = {}
        for key, switch in SWITCHES.items():
            self.choices[key] = self.menu().addAction(tr(switch.label))
            self.choices[key].triggered.connect(lambda _=False, each=switch: self._begin(each))
        self.menu().addSeparator()
        for key, (label, _) in STATION_TOOLS.items():
            self.choices[key] = self.menu().addAction(tr(label))
            self.choices[key].triggered.connect(lambda _=False, key=key: self._begin_station(key))
        self.choices["take"] = self.menu().addAction(tr("Take over the placed stations"))
        self.choices["take"].triggered.connect(lambda: self._take_over_stations())
        self.menu().addSeparator()
        self.choices["copy"] = self.menu().addAction(tr("Simulate a new copy of the design"))
        self.choices["copy"].triggered.connect(lambda: self._simulate_the_design())

    def follow_medium(self) -> None:
        needs = {key: ["STATIONS"] for key in (*STATION_TOOLS, "take")}
        needs["copy"] = [DESIGN_COPY.key]
        for key, switch in SWITCHES.items():
            needs[key] = [switch.setting] + [DESIGN_COPY.key] * (switch.action == "simulate")
        for key, choice in self.choices.items():
            choice.setVisible(all(map(self._form.offers, needs[key])))
        self.setVisible(any(choice.isVisible() for choice in self.choices.values()))
        self._canvas.unsetMapTool(self.tool)

    def _simulate_the_design(self) -> None:
        with self._banner.refusals():
            self._copier.copy_the_design()
            self._start("simulate", "")

    def _begin(self, switch: Switch) -> None:
        with self._banner.refusals():
            if switch.action != "simulate" or self._copier.settle_pipes():
                self._layer_of(switch)
                self._await_click(switch.prompt, partial(self._flip, switch))

    def _begin_station(self, key: str) -> None:
        with self._banner.refusals():
            self._stations.pipes()
            self._await_click(STATION_TOOLS[key][1], partial(self._edit_stations, key))

    def _await_click(self, prompt: str, then: Callable[[QgsPointXY], None]) -> None:
        self._on_click = then
        self._canvas.setMapTool(self.tool)
        self._banner.tell(tr(prompt))

    def _edit_stations(self, key: str, point: QgsPointXY) -> None:
        nearest, crs = (
            partial(self._nearest, point=point),
            self._canvas.mapSettings().destinationCrs(),
        )
        if key == REMOVE:
            told = self._stations.remove(nearest)
        else:
            told = self._stations.add(key, QgsGeometry.fromPointXY(point), crs, nearest)
        self._canvas.unsetMapTool(self.tool)
        self._start(leading_action(), told)

    def _take_over_stations(self) -> None:
        with self._banner.refusals():
            layer = self._stations.take_over()
            self.adopted.emit(layer)
            self._banner.tell(
                tr("“{route}” is yours to edit. Press Design when it is right.", route=layer.name())
            )

    def _layer_of(self, switch: Switch) -> Any:
        ids = self._form.scenario().seen_by(switch.action).ids(switch.layer_key)
        if ids and (layer := QgsProject.instance().mapLayer(ids[0])) is not None:
            return layer
        if switch.layer_key == "PIPES" and not ids:
            raise InputError(
                Text("A planned route has no rings. Press Edit this route and draw one first.")
            )
        raise InputError(Text("Choose the pipes and the plant on Input first."))

    def _clicked(self, point: QgsPointXY, *_: Any) -> None:
        with self._banner.refusals():
            if not self.isEnabled():
                raise InputError(Text("Wait for the run to end, and click again."))
            self._on_click(point)

    def _flip(self, switch: Switch, point: QgsPointXY) -> None:
        layer = self._layer_of(switch)
        fid = self._nearest(layer, point)
        self._canvas.unsetMapTool(self.tool)
        seen = self._form.scenario().seen_by(switch.action)
        field = seen.settings[switch.setting]
        if seen.ids(DESIGN_COPY.key) == [layer.id()] and switch.action == "simulate":
            if kept_readers(layer):
                layer = self._copier.copy_again(layer)
                fid = self._nearest(layer, point)
            was_edited = layer.isEditable()
            is_on = flip(switch, layer, fid, field)[1]
            if not was_edited:
                layer.commitChanges()
        else:
            field, is_on = flip(switch, layer, fid, field)
            self._form.put({switch.setting: field})
        told = switch.turned_on if is_on else switch.turned_off
        self._start(switch.action, tr(told, fid=fid, layer=layer.name()))

    def _nearest(self, layer: Any, point: QgsPointXY) -> int:
        crs, click = self._canvas.mapSettings().destinationCrs(), QgsGeometry.fromPointXY(point)
        to_map = QgsCoordinateTransform(layer.crs(), crs, QgsProject.instance())
        reach = _REACH_PIXELS * self._canvas.mapUnitsPerPixel()
        area = self._canvas.mapSettings().mapToLayerCoordinates(
            layer, click.boundingBox().buffered(reach)
        )
        distances = {}
        for feature in layer.getFeatures(area):
            shape = feature.geometry()
            shape.transform(to_map)
            distances[feature.id()] = shape.distance(click)
        if min(distances.values(), default=2 * reach + 1) > reach:
            raise InputError(Text("It has nothing there. Click closer."), layer.name())
        return int(min(distances, key=distances.__getitem__))

    def shut_down(self) -> None:
        self._canvas.unsetMapTool(self.tool)
        sip.delete(self.tool)
