"""The menu of what a click on the map can switch."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsPointXY, QgsProject
from qgis.gui import QgsMapToolEmitPoint
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QMenu, QPushButton

from ..engine.base.errors import InputError
from ..engine.base.text import Text
from ..plugin.scenario import DESIGN_COPY
from ..plugin.translation import tr
from .design_copy import DesignCopier
from .form import Form
from .switches import SWITCHES, Switch, flip, is_kept
from .widgets import Banner

_REACH_PIXELS = 15


class MapTools(QPushButton):
    """Each tool takes one click, so that no later one edits the user's layers by mistake."""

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
        self._banner, self._start, self._switch = banner, start, SWITCHES["shut"]
        self.tool = QgsMapToolEmitPoint(canvas)
        self.tool.canvasClicked.connect(self._clicked)
        self.setMenu(QMenu(self))
        self.choices = {}
        for key, switch in SWITCHES.items():
            self.choices[key] = self.menu().addAction(tr(switch.label))
            self.choices[key].triggered.connect(lambda _=False, each=switch: self._begin(each))
        self.menu().addSeparator()
        self.choices["copy"] = self.menu().addAction(tr("Simulate a new copy of the design"))
        self.choices["copy"].triggered.connect(lambda: self._simulate_the_design())

    def _simulate_the_design(self) -> None:
        with self._banner.refusals():
            self._copier.copy_the_design()
            self._start("simulate", "")

    def _begin(self, switch: Switch) -> None:
        with self._banner.refusals():
            if switch.action != "simulate" or self._copier.settle_pipes():
                self._layer_of(switch)
                self._switch = switch
                self._canvas.setMapTool(self.tool)
                self._banner.tell(tr(switch.prompt))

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
        switch = self._switch
        with self._banner.refusals():
            if not self.isEnabled():
                raise InputError(Text("Wait for the run to end, and click again."))
            layer = self._layer_of(switch)
            fid = self._nearest(layer, point)
            self._canvas.unsetMapTool(self.tool)
            seen = self._form.scenario().seen_by(switch.action)
            field, anew = seen.settings[switch.setting], is_kept(switch, seen)
            if seen.ids(DESIGN_COPY.key) == [layer.id()] and switch.action == "simulate":
                if anew:
                    layer = self._copier.copy_again(layer)
                    fid = self._nearest(layer, point)
                was_edited = layer.isEditable()
                is_on = flip(switch, layer, fid, field, anew=False)[1]
                if not was_edited:
                    layer.commitChanges()
            else:
                field, is_on = flip(switch, layer, fid, field, anew)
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
