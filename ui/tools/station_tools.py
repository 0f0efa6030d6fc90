"""Adding, removing and taking over stations. They bear on the design or the simulation on show."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsCoordinateTransform, QgsFeature, QgsGeometry, QgsProject

from ...engine.base.errors import InputError
from ...engine.base.text import N_, Text
from ...engine.reading.stations import BOOSTER, EXCHANGER, KIND_FIELD
from ...plugin.kept import kept_readers
from ...plugin.layer_parts import fids_of
from ...plugin.scenario import COPY_STATIONS, DESIGN_COPY
from ...plugin.translation import tr
from ..form.form import Form
from ..project.own_layers import edit_now
from ..project.own_stations import MADE_HERE, new_stations_layer, stations_in
from ..project.result_files import leading_action, record_of
from ..project.result_layers import output_of, result_layer

REMOVE = "remove"
STATION_TOOLS = {  # the label and the prompt
    EXCHANGER: (N_("Put an exchanger on a pipe"), N_("Click on the pipe where it is to stand.")),
    BOOSTER: (N_("Put a booster on a pipe"), N_("Click on the pipe where it is to stand.")),
    REMOVE: (N_("Remove a station"), N_("Click on the station to remove.")),
}
Nearest = Callable[[Any], int]  # the id of a layer's feature at the click; refuses if there is none


class StationEditor:
    """It edits only layers that it made, and none that a kept scenario reads: those it copies."""

    def __init__(self, form: Form) -> None:
        self._form = form

    def pipes(self) -> Any:
        pipes = result_layer(leading_action(), "OUTPUT_PIPES")
        if pipes is None:
            raise InputError(Text("There is no design yet."))
        return pipes

    def add(self, kind: str, click: QgsGeometry, crs: Any, nearest: Nearest) -> str:
        pipes, layer = self.pipes(), self._chosen(self._key())
        place = _moved(click, crs, pipes.crs())
        place = pipes.getFeature(nearest(pipes)).geometry().nearestPoint(place)
        if layer is None or not self._may_edit(layer):
            layer = self._copy(self._key(), [])
        station = QgsFeature(layer.fields())
        station.setGeometry(_moved(place, pipes.crs(), layer.crs()))
        station[KIND_FIELD] = kind
        edit_now(layer, lambda: layer.addFeature(station))
        return tr("The station is in “{layer}”.", layer=layer.name())

    def remove(self, nearest: Nearest) -> str:
        layer = self._chosen(self._key())
        if leading_action() == "design" and self._placed():
            nearest(result_layer("design", "OUTPUT_STATIONS"))
            layer = self.take_over()
        if layer is None:
            raise InputError(Text("There are no stations."))
        fid = nearest(layer)
        if not self._may_edit(layer):
            layer = self._copy(self._key(), [])
            fid = nearest(layer)
        edit_now(layer, lambda: layer.deleteFeature(fid))
        return tr("The station is removed from “{layer}”.", layer=layer.name())

    def take_over(self) -> Any:
        """Placing is switched off, or a moved station would get another beside it."""
        if not (placed := self._placed()):
            raise InputError(Text("The design has no placed stations that are not yours already."))
        result = result_layer("design", "OUTPUT_STATIONS")
        layer = self._copy("STATIONS", stations_in(result, placed, self.pipes().crs()))
        self._form.put({"PLACE_STATIONS": "none"})
        return layer

    def _placed(self) -> list[Any]:
        record, chosen = record_of("design"), self._form.scenario().ids("STATIONS")
        return placed_stations() if record and record.scenario.ids("STATIONS") == chosen else []

    def _key(self) -> str:
        of_a_copy = leading_action() == "simulate" and self._form.scenario().ids(DESIGN_COPY.key)
        return COPY_STATIONS.key if of_a_copy else "STATIONS"

    def _chosen(self, key: str) -> Any | None:
        for reference in self._form.scenario().layers.get(key, []):
            if self._form.layer(key) is None:
                raise InputError(Text("No longer in the project: {names}", names=reference["name"]))
        return self._form.layer(key)

    def _may_edit(self, layer: Any) -> bool:
        is_ours = output_of(layer) == MADE_HERE and KIND_FIELD in layer.fields().names()
        is_whole = self._form.scenario().selection(self._key()) is None
        return is_ours and is_whole and not kept_readers(layer)

    def _counting(self, key: str, layer: Any) -> Any:
        """All its features, or those of the selection that the form holds."""
        selection = self._form.scenario().selection(key)
        return layer.getFeatures(*([] if selection is None else [list(fids_of(layer, selection))]))

    def _copy(self, key: str, more: list[Any]) -> Any:
        earlier, crs = self._chosen(key), self.pipes().crs()
        own = [] if earlier is None else stations_in(earlier, self._counting(key, earlier), crs)
        layer = new_stations_layer(own + more, crs)
        self._form.put({key: [layer]})
        return layer


def placed_stations() -> list[Any]:
    """Those of the design that come from no layer."""
    result = result_layer("design", "OUTPUT_STATIONS")
    return [] if result is None else list(result.getFeatures("src_fid IS NULL"))


def _moved(shape: QgsGeometry, source: Any, target: Any) -> QgsGeometry:
    moved = QgsGeometry(shape)
    moved.transform(QgsCoordinateTransform(source, target, QgsProject.instance()))
    return moved
