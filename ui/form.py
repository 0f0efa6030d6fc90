"""The form: it holds the scenario, and its boxes show it. Only the user changes it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QAbstractSpinBox,
    QFormLayout,
    QGroupBox,
    QLabel,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ..engine.settings import DECLARED, GROUPS
from ..engine.settings.setting import Setting
from ..plugin.labels import help_of
from ..plugin.parameters import LAYERS, LayerInput
from ..plugin.scenario import LAYER_KEYS, Scenario, blank_scenario
from ..plugin.translation import tr
from .editors import GEOMETRIES, Editor, layer_editor, layers_for, setting_editor
from .guess import guess_layer, guess_load, guess_street_class
from .result_layers import ADOPTED, action_of, related_to

_DECLARED_LAYERS = {layer.key: layer for layer in LAYERS}
_GROUP_OF_LAYER = {
    "OBSTACLES": "route",
    "EXISTING_PIPES": "route",
    "LEFT_OUT": "drawn",
    "SURVEY": "site",
    "CONFLICT_LAYERS": "site",
}


class Form(QScrollArea):
    """`changed` fires when the user has changed the scenario."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.editors: dict[str, Editor] = {}
        self._scenario, self._is_showing = blank_scenario(), False
        column = QVBoxLayout()
        boxes = {"layers": QGroupBox(tr("Layers")), "main": QGroupBox(tr("Main settings"))}
        boxes.update(
            {key: QgsCollapsibleGroupBoxBasic(tr(name)) for key, (_, name) in GROUPS.items()}
        )
        for box in boxes.values():
            QFormLayout(box)
            column.addWidget(box)
        for layer in LAYERS:
            self._add(boxes[_GROUP_OF_LAYER.get(layer.key, "layers")], layer, layer_editor(layer))
        for setting in DECLARED.values():
            group = (
                setting.group
                if not setting.main
                else "layers"
                if setting.group == "loads"
                else "main"
            )
            owner = partial(self._owner, setting)
            self._add(boxes[group], setting, setting_editor(setting, owner))
        for key in GROUPS:
            boxes[key].setCollapsed(True)
        self._estimate_box = boxes["estimate"]
        column.addStretch()
        self.setWidget(QWidget())
        self.widget().setLayout(column)
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.refresh()

    def _add(self, box: QGroupBox, declared: Setting | LayerInput, editor: Editor) -> None:
        label = QLabel(tr(declared.label))
        label.setWordWrap(True)
        label.setFixedWidth(170)
        meaning = help_of(declared) if isinstance(declared, Setting) else tr(declared.help)
        for widget in (label, editor.widget):
            widget.setToolTip(f"<p>{meaning}</p><code>{declared.key.upper()}</code>")
        box.layout().addRow(label, editor.widget)
        self.editors[declared.key.upper()] = editor
        editor.changed.connect(partial(self._entered, declared.key.upper()))

    def add_below(self, key: str, widget: QWidget) -> None:
        box = self.editors[key].widget
        rows = box.parentWidget().layout()
        rows.insertRow(rows.getWidgetPosition(box)[0] + 1, "", widget)

    # Reading

    def scenario(self, name: str = "") -> Scenario:
        return replace(self._scenario, name=name)

    def get(self, key: str) -> Any:
        """A setting's value, or the chosen layers that are in the project."""
        if key not in LAYER_KEYS:
            return self._scenario.settings[key]
        layers = map(QgsProject.instance().mapLayer, self._scenario.ids(key))
        return [layer for layer in layers if layer is not None]

    def layer(self, key: str) -> Any | None:
        return next(iter(self.get(key)), None)

    def _owner(self, setting: Setting) -> Any | None:
        """The layer that has a setting's field. Loads are estimated for the consumers."""
        return self.layer("CONSUMERS" if setting.group == "estimate" else setting.layer.upper())

    @property
    def has_outlines(self) -> bool:
        layer = self.layer("CONSUMERS")
        return layer is not None and layer.geometryType() == GEOMETRIES["polygon"]

    def missing(self) -> list[str]:
        """The names of the chosen layers and fields that the project lacks."""
        names = [
            reference["name"]
            for references in self._scenario.layers.values()
            for reference in references
            if QgsProject.instance().mapLayer(reference["id"]) is None
        ]
        for setting in (s for s in DECLARED.values() if s.layer):
            name, layer = self.get(setting.key.upper()), self._owner(setting)
            if name and layer is not None and layer.fields().lookupField(name) < 0:
                names.append(name)
        return names

    # Showing

    def refresh(self, *_: Any) -> None:
        """Brings the boxes up to date with the scenario and the project."""
        self._is_showing = True
        try:
            for key, editor in self.editors.items():
                is_layer = key in LAYER_KEYS
                editor.show(self._scenario.layers.get(key, []) if is_layer else self.get(key))
        finally:
            self._is_showing = False
        self._estimate_box.setVisible(self.has_outlines)

    def show_scenario(self, scenario: Scenario) -> None:
        self._scenario = in_this_project(scenario)
        self.refresh()

    # What the user does

    def _entered(self, key: str, *_: Any) -> None:
        if self._is_showing:
            return
        value = self.editors[key].entered()
        if key in LAYER_KEYS:
            if value == self._scenario.ids(key):
                return
            layers = map(QgsProject.instance().mapLayer, value)
            value = [layer for layer in layers if layer is not None]
        self.put({key: value})

    def finish_typing(self) -> None:
        """On macOS a button takes no focus, so a number may still be waiting in its box."""
        if isinstance(box := self.focusWidget(), QAbstractSpinBox):
            box.interpretText()

    def put(self, values: Mapping[str, Any]) -> None:
        """Enters values for the user. Layers are given as lists."""
        self._take(values)
        self.changed.emit()

    def _take(self, values: Mapping[str, Any]) -> None:
        self._scenario = self._scenario.changed({**self._coming_along(values), **values})
        self.refresh()

    def _coming_along(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """What belongs to a newly chosen layer: its fields, or what its route left out."""
        more: dict[str, Any] = {}
        for layer in values.get("CONSUMERS", ()):
            if layer.fields().lookupField(self.get("LOAD_FIELD") or "") < 0:
                name, unit = guess_load(layer.fields().names())
                more.update(LOAD_FIELD=name, LOAD_UNIT=unit or self.get("LOAD_UNIT"))
        for layer in values.get("STREETS", ()):
            if layer.fields().lookupField(self.get("STREET_CLASS_FIELD") or "") < 0:
                more["STREET_CLASS_FIELD"] = guess_street_class(layer)
        if "PIPES" in values:
            routes = (each for each in values["PIPES"] if action_of(each) == ADOPTED)
            more["LEFT_OUT"] = [each for each in map(related_to, routes) if each is not None]
        return more

    def guess_layers(self, new: list[Any]) -> dict[str, Any]:
        """Fills boxes that were never chosen, but only until the form can be run.

        From then on a new layer must not change the design. Gives the guesses that were not made.
        """
        ids = self._scenario.ids
        is_complete = (ids("PIPES") or ids("STREETS")) and ids("CONSUMERS") and ids("PLANT")
        used = [each for key in LAYER_KEYS for each in ids(key)]
        free = [layer for layer in new if not action_of(layer) and layer.id() not in used]
        guesses = {}
        for declared in (each for each in LAYERS if each.key not in self._scenario.layers):
            layer = guess_layer(declared.key, [x for x in layers_for(declared) if x in free])
            if layer is not None:
                guesses[declared.key] = layer
                free.remove(layer)
        self._take({} if is_complete else {key: [layer] for key, layer in guesses.items()})
        return guesses if is_complete else {}


def in_this_project(scenario: Scenario) -> Scenario:
    return scenario.bound(lambda key: layers_for(_DECLARED_LAYERS[key]))
