"""Whether the input is still as a result or a kept scenario saw it."""

from __future__ import annotations

from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from itertools import filterfalse
from typing import Any, Callable

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...engine.base.errors import InputError
from ...engine.jobs import settings_of
from ...plugin import fingerprints
from ...plugin.kept import may_be_read, named_fields
from ...plugin.layer_parts import fids_of, under_filter
from ...plugin.parameters import layers_of
from ...plugin.scenario import Reference, Scenario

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


def files_of(scenario: Scenario, job: str) -> Pending:
    """The fingerprints of the CSV files that the job reads, by their settings' keys."""
    return {
        setting.key.upper(): _known(fingerprints.of_file(path))
        for setting in settings_of(job, scenario.medium)
        if setting.kind == "file" and (path := scenario.settings[setting.key.upper()])
    }


@dataclass(frozen=True)
class _ResultsView:
    """All of a layer but the results that were written back, unless a setting names one."""

    named: frozenset[str]

    def reader(self, layer: Any) -> Callable[[], str]:
        return fingerprints.of_layer(
            layer, lambda name: fingerprints.is_not_written_back(name) or name.lower() in self.named
        )


@dataclass(frozen=True)
class _KeptView:
    """The features and fields of a layer that a kept scenario reads."""

    named: frozenset[str]
    filter: str | None
    selection: tuple[str, ...] | None

    def reader(self, layer: Any) -> Callable[[], str]:
        try:
            layer = under_filter(layer, self.filter)
        except InputError:
            return lambda: "unreadable"
        fids = None if self.selection is None else fids_of(layer, self.selection)
        return fingerprints.of_layer(layer, lambda name: may_be_read(name, self.named), fids)


class InputWatch(QObject):
    """`changed` fires after a layer that it was asked about has changed or has been read."""

    changed = pyqtSignal()
    _read = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._by_layer: dict[str, dict[_ResultsView | _KeptView, Future[str]]] = {}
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
        found = files_of(scenario, job)
        for reference in (r for each in layers_of(job) for r in scenario.layers.get(each.key, [])):
            if (layer := QgsProject.instance().mapLayer(reference["id"])) is not None:
                named = named_fields(scenario, reference)
                written = frozenset(filterfalse(fingerprints.is_not_written_back, named))
                found[layer.id()] = self._fingerprint(layer, _ResultsView(written), anew)
        return found

    def of_kept(self, scenario: Scenario, reference: Reference, anew: bool = False) -> Future[str]:
        """Of what the scenario reads in one of its layers. The panel's tools do not change it."""
        layer, selection = (
            QgsProject.instance().mapLayer(reference["id"]),
            reference.get("selection"),
        )
        if layer is None:
            return _known("missing")
        view = _KeptView(
            named=named_fields(scenario, reference),
            filter=reference.get("filter"),
            selection=None if selection is None else tuple(selection),
        )
        return self._fingerprint(layer, view, anew)

    def _fingerprint(self, layer: Any, view: _ResultsView | _KeptView, anew: bool) -> Future[str]:
        by_view = self._by_layer.setdefault(layer.id(), {})
        if anew or view not in by_view:
            by_view[view] = self._start_reading(layer, view)
        return by_view[view]

    def _start_reading(self, layer: Any, view: _ResultsView | _KeptView) -> Future[str]:
        if layer.id() not in self._connections:
            slot = partial(self._layer_changed, layer.id())
            signals = [getattr(layer, name) for name in _SIGNALS if hasattr(layer, name)]
            self._connections[layer.id()] = layer, [(signal, slot) for signal in signals]
            for signal in signals:
                signal.connect(slot)
        read = view.reader(layer)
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
