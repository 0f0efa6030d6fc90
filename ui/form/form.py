"""The form: it holds the scenario, and its boxes show it. Only the user changes it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QLineEdit, QWidget

from ...engine.media import DECLARED, GROUP_TITLES, MEDIA
from ...engine.settings import Settings
from ...engine.settings.effects import COPIES, OUTLINES, without_effect
from ...engine.settings.setting import Setting
from ...plugin.built_in_values import built_in_values, emptied
from ...plugin.form_contents import (
    can_be_simulated,
    declarations,
    defaults,
    offered,
    set_aside,
    takes_heat_loads,
)
from ...plugin.labels import setting_text
from ...plugin.parameters import LAYERS, LayerInput
from ...plugin.scenario import (
    COPY_STATIONS,
    DESIGN_COPY,
    FORM_LAYERS,
    LAYER_KEYS,
    Scenario,
    blank_scenario,
)
from ...plugin.translation import speaking_of, tr
from ..project.own_stations import stations_of
from ..project.result_layers import ADOPTED, action_of, related_to
from .currency import is_money, left_to_the_curve, remark_on_own_prices, text_in, unit_in
from .editors import GEOMETRIES, Editor, layer_editor, layers_for, setting_editor
from .guess import UNITS_OF_HEAT, guess_layer, guess_load, guess_street_class, is_named_for
from .sheet import GROUP_OF_LAYER, FormSheet, place_of

_DECLARED_LAYERS = {layer.key: layer for layer in FORM_LAYERS}


class Form(FormSheet):
    """`changed` fires when the user has changed the scenario."""

    changed = pyqtSignal()
    layer_chosen = pyqtSignal(str)  # the key of a box in which the user has chosen another layer
    warned = pyqtSignal(str)  # of what an entry has left as it was

    def __init__(self) -> None:
        super().__init__()
        self.editors: dict[str, Editor] = {}
        self._scenario, self._is_showing = blank_scenario(), False
        self._below: dict[str, list[QWidget]] = {}
        self._built: dict[str, tuple[Any, ...]] = {}  # what each row was made from
        self._built_for = ""
        self.refresh()

    def _build(self) -> None:
        """Makes those rows anew that the medium declares or words in another way."""
        every: list[Setting | LayerInput] = [*FORM_LAYERS, *declarations(self.medium).values()]
        for declared in every:
            key, place = declared.key.upper(), place_of(declared, self.medium)
            source = declared, place, tr(declared.label), tr(declared.help)
            if self._built.get(key) != source:
                self._built[key] = source
                self._add(declared, place)
        for key, name in GROUP_TITLES.items():
            if self.sections[key].folds:
                self.sections[key].name = tr(name)
        rows = (row for section in self.sections.values() for row in section.rows)
        boxes = [self.editors[row.declared.key.upper()].widget for row in rows]
        for box, following in zip([self.search, *boxes], boxes):  # a new one would come last
            self.setTabOrder(box, following)
        self._built_for = self.medium

    def _add(self, declared: Setting | LayerInput, place: str) -> None:
        key = declared.key.upper()
        if isinstance(declared, Setting):
            editor = setting_editor(declared, partial(self._owner, declared))
        else:
            editor = layer_editor(declared)
        self.editors[key] = editor
        editor.changed.connect(partial(self._entered, key))
        self.add(declared, editor.widget, place).reset.clicked.connect(partial(self._reset, key))
        for widget in self._below.get(key, ()):
            self.rows[key].add_below(widget)

    def add_below(self, key: str, widget: QWidget) -> None:
        self._below.setdefault(key, []).append(widget)
        self.rows[key].add_below(widget)

    # Reading

    def scenario(self, name: str = "") -> Scenario:
        return replace(self._scenario, name=name)

    @property
    def medium(self) -> str:
        return self._scenario.medium

    def offers(self, key: str) -> bool:
        """Whether the medium has this setting or layer."""
        if key == COPY_STATIONS.key:
            return self.offers(DESIGN_COPY.key) and self.offers("STATIONS")
        if key == DESIGN_COPY.key:
            return can_be_simulated(self.medium)
        return key in offered(self.medium)

    def _defaults(self) -> dict[str, Any]:
        """What a row is marked against and reset to. The load field and the medium have none."""
        found = {**emptied(defaults(self.medium)), **{key: [] for key in GROUP_OF_LAYER}}
        return {key: value for key, value in found.items() if key not in ("LOAD_FIELD", "MEDIUM")}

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
        return self.layer("CONSUMERS" if setting.layer == "buildings" else setting.layer.upper())

    @property
    def has_outlines(self) -> bool:
        layer = self.layer("CONSUMERS")
        return layer is not None and layer.geometryType() == GEOMETRIES["polygon"]

    def missing(self) -> list[str]:
        """The names of the chosen layers and fields that the project lacks."""
        names = [
            reference["name"]
            for key, references in self._scenario.layers.items()
            if self.offers(key)
            for reference in references
            if QgsProject.instance().mapLayer(reference["id"]) is None
        ]
        for setting in (s for s in DECLARED.values() if s.layer and self.offers(s.key.upper())):
            name, layer = self.get(setting.key.upper()), self._owner(setting)
            if name and layer is not None and layer.fields().lookupField(name) < 0:
                names.append(name)
        return names

    # Showing

    def refresh(self, *_: Any) -> None:
        """Brings the boxes up to date with the scenario and the project."""
        self._is_showing = True
        try:
            if self._built_for != self.medium:
                with speaking_of(self.medium):
                    self._build()
            for key, editor in self.editors.items():
                is_layer = key in LAYER_KEYS
                editor.show(self._scenario.layers.get(key, []) if is_layer else self.get(key))
            by_the_curve = left_to_the_curve(self._scenario)
            for setting in filter(is_money, declarations(self.medium).values()):
                unit = unit_in(self.get("CURRENCY"), setting)
                if setting.key.upper() in by_the_curve:
                    unit = tr("{unit} (the curve counts)", unit=unit)
                self.editors[setting.key.upper()].widget.setSuffix(f" {unit}")
            per_euro = tr("{currency} per EUR", currency=self.get("CURRENCY"))
            self.editors["EURO_RATE"].widget.setSuffix(f" {per_euro}")
            self._name_built_in_values()
        finally:
            self._is_showing = False
        self._mark_rows()

    def _name_built_in_values(self) -> None:
        held, declared = self._scenario.settings, declarations(self.medium)
        for key, value in built_in_values(held).items():
            self.rows[key].name_built_in(text_in(held["CURRENCY"], declared[key], value))
        # This one follows other settings too, so it stays empty and its box says what counts.
        key = "BOILER_EFFICIENCY_PCT"
        others = {name.lower(): value for name, value in held.items() if name != key}
        share = Settings.of(MEDIA[self.medium], others).money.boiler_efficiency
        assumed = tr("{value} (built in)", value=setting_text(declared[key], 100 * share))
        self.editors[key].widget.setSpecialValueText(assumed)

    def _mark_rows(self) -> None:
        settings, layers = self._scenario.settings, {k: self._scenario.ids(k) for k in LAYER_KEYS}
        held = {**self._scenario.entered, **layers}
        chosen = [key for key, ids in layers.items() if ids and self.offers(key)]
        chosen += [OUTLINES] * self.has_outlines + [COPIES] * bool(layers_for(DESIGN_COPY))
        changed = {
            key for key, default in self._defaults().items() if not _same(held[key], default)
        }
        self.mark(
            set(filter(self.offers, self.rows)),
            changed,
            without_effect(MEDIA[self.medium], settings, chosen),
            aside=set_aside(settings),
        )

    def show_scenario(self, scenario: Scenario) -> None:
        self._scenario = in_this_project(scenario).as_a_form()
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

    def _reset(self, key: str, *_: Any) -> None:
        self.put({key: self._defaults()[key]})

    def finish_typing(self) -> None:
        """On macOS a button takes no focus, so a number may still be waiting in its box."""
        if isinstance(box := self.focusWidget(), QAbstractSpinBox):
            box.interpretText()
            box.editingFinished.emit()
        elif isinstance(box, QLineEdit) and box.isModified():
            box.editingFinished.emit()

    def put(self, values: Mapping[str, Any]) -> None:
        """Enters values for the user. Layers are given as lists."""
        before = self._scenario
        self._take(values)
        self._tell_of_changes(before)
        if remark := remark_on_own_prices(before, self._scenario):
            self.warned.emit(remark)

    def put_scenario(self, scenario: Scenario) -> None:
        before = self._scenario
        self.show_scenario(scenario)
        self._tell_of_changes(before)

    def _tell_of_changes(self, before: Scenario) -> None:
        for key in (key for key in LAYER_KEYS if before.ids(key) != self._scenario.ids(key)):
            self.layer_chosen.emit(key)
        self.changed.emit()

    def put_selection(self, key: str, selection: list[str] | None) -> None:
        """Only these features of the chosen layer count, or with None all."""
        self._scenario = self._scenario.with_selection(key, selection)
        self.changed.emit()

    def _take(self, values: Mapping[str, Any]) -> None:
        if values.get("MEDIUM", self.medium) != self.medium:
            self._switch(values["MEDIUM"])
        values = {**self._coming_along(values), **values}
        scenario = self._scenario.changed(values)
        if DESIGN_COPY.key in values:
            stations = [each for copy in values[DESIGN_COPY.key] for each in stations_of(copy)]
            scenario = replace(scenario, layers={**scenario.layers, COPY_STATIONS.key: stations})
        self._scenario = scenario
        self.refresh()

    def _switch(self, medium: str) -> None:
        """A medium without a load field gets one that its name or the last medium suggests."""
        before, self._scenario = self._scenario, self._scenario.changed({"MEDIUM": medium})
        if self.get("LOAD_FIELD") or (consumers := self.layer("CONSUMERS")) is None:
            return
        names, heat = consumers.fields().names(), before.settings["LOAD_FIELD"]
        load = self._guessed_load(names)
        is_heat = heat in names and takes_heat_loads(before.medium) and takes_heat_loads(medium)
        if is_heat and not any(is_named_for(name, (medium, before.medium)) for name in names):
            unit = before.settings["LOAD_UNIT"]
            fits = unit in UNITS_OF_HEAT and unit in declarations(medium)["LOAD_UNIT"].choices
            load = {"LOAD_FIELD": heat, "LOAD_UNIT": unit} if fits else {}
        self._scenario = self._scenario.changed(load)

    def _guessed_load(self, names: list[str]) -> dict[str, Any]:
        name, unit = guess_load(names, self.medium)
        return {"LOAD_FIELD": name, "LOAD_UNIT": unit or self.get("LOAD_UNIT")}

    def _coming_along(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """What belongs to a newly chosen layer: its fields, or what its route left out."""
        more: dict[str, Any] = {}
        for layer in values.get("CONSUMERS", ()):
            if layer.fields().lookupField(self.get("LOAD_FIELD") or "") < 0:
                more.update(self._guessed_load(layer.fields().names()))
        for layer in values.get("STREETS", ()):
            if layer.fields().lookupField(self.get("STREET_CLASS_FIELD") or "") < 0:
                more["STREET_CLASS_FIELD"] = guess_street_class(layer)
        if "PIPES" in values and self._scenario.ids(DESIGN_COPY.key):
            more[DESIGN_COPY.key] = []  # or Simulate would pass over the new pipes
        if "PIPES" in values or (DESIGN_COPY.key in values and not self._scenario.ids("PIPES")):
            lines = values["PIPES" if "PIPES" in values else DESIGN_COPY.key]
            routes = (each for each in lines if action_of(each) == ADOPTED)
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


def _same(value: Any, default: Any) -> bool:
    """A number box keeps six decimals."""
    if isinstance(value, float) and isinstance(default, float):
        return round(value, 6) == round(default, 6)
    return bool(value == default)


def in_this_project(scenario: Scenario) -> Scenario:
    return scenario.bound(lambda key: layers_for(_DECLARED_LAYERS[key]))
