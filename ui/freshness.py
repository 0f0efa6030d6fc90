"""Whether the input is still as a result saw it."""

from __future__ import annotations

from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..engine.settings import settings_of
from ..plugin import fingerprints
from ..plugin.parameters import layers_of
from ..plugin.scenario import Scenario

_READ_AT_ONCE = 5_000  # features; a larger layer is read in the background
_PAUSE_MS = 150  # an edit of many features signals each of them
_SIGNALS = (
    "dataChanged",
    "dataSourceChanged",
    "crsChanged",
    "layerModified",
    "afterRollBack",
    "subsetStringChanged",
)

Pending = dict[str, "Future[str]"]


def settled(pending: Pending) -> dict[str, str]:
    """Waits for those that are still being read."""
    return {key: future.result() for key, future in pending.items()}


def _known(text: str) -> Future[str]:
    future: Future[str] = Future()
    future.set_result(text)
    return future


class InputWatch(QObject):
    """`changed` fires after a layer that it was asked about has changed or has been read."""

    changed = pyqtSignal()
    _read = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._by_layer: Pending = {}
        self._connections: dict[str, tuple[Any, list[tuple[Any, Any]]]] = {}
        self._reader = ThreadPoolExecutor(1)
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.setInterval(_PAUSE_MS)
        self._pause.timeout.connect(self.changed)
        self._read.connect(self._pause.start)

    def fingerprints(self, scenario: Scenario, job: str, anew: bool = False) -> Pending:
        """`anew` also sees what another program has changed."""
        scenario = scenario.seen_by(job)
        found = {
            setting.key.upper(): _known(fingerprints.of_file(path))
            for setting in settings_of(job, scenario.medium)
            if setting.kind == "file" and (path := scenario.settings[setting.key.upper()])
        }
        for each in (each for declared in layers_of(job) for each in scenario.ids(declared.key)):
            if (layer := QgsProject.instance().mapLayer(each)) is not None:
                if anew or each not in self._by_layer:
                    self._by_layer[each] = self._start_reading(layer)
                found[each] = self._by_layer[each]
        return found

    def _start_reading(self, layer: Any) -> Future[str]:
        if layer.id() not in self._connections:
            slot = partial(self._layer_changed, layer.id())
            signals = [getattr(layer, name) for name in _SIGNALS if hasattr(layer, name)]
            self._connections[layer.id()] = layer, [(signal, slot) for signal in signals]
            for signal in signals:
                signal.connect(slot)
        read = fingerprints.of_layer(layer)
        if not isinstance(layer, QgsVectorLayer) or 0 <= layer.featureCount() <= _READ_AT_ONCE:
            return _known(read())
        future = self._reader.submit(read)
        future.add_done_callback(lambda _: self._read.emit())
        return future

    def _layer_changed(self, layer_id: str, *_: Any) -> None:
        self._by_layer.pop(layer_id, None)
        self._pause.start()

    def forget(self, layer_ids: list[str]) -> None:
        for layer_id in layer_ids:
            self._by_layer.pop(layer_id, None)
            layer, connections = self._connections.pop(layer_id, (None, []))
            for signal, slot in [] if layer is None or sip.isdeleted(layer) else connections:
                signal.disconnect(slot)

    def shut_down(self) -> None:
        self.forget(list(self._connections))
        self._reader.shutdown(cancel_futures=True)
