"""A widget for each kind of setting and layer. It shows a value, and tells what the user enters."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

from qgis.core import (
    QgsFields,
    QgsIconUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsCheckableComboBox, QgsDoubleSpinBox, QgsFileWidget
from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QLineEdit

from ...engine.settings.setting import Setting
from ...plugin.labels import keyword_label
from ...plugin.parameters import LayerInput
from ...plugin.scenario import DESIGN_COPY
from ...plugin.symbols import ALARM
from ...plugin.translation import tr
from ..project.result_layers import may_be_input, output_of

GEOMETRIES = {
    "point": QgsWkbTypes.GeometryType.PointGeometry,
    "line": QgsWkbTypes.GeometryType.LineGeometry,
    "polygon": QgsWkbTypes.GeometryType.PolygonGeometry,
}


@dataclass(frozen=True)
class Editor:
    widget: Any
    entered: Callable[[], Any]
    show: Callable[[Any], None]
    changed: Any  # a signal


class _WheelGuard(QObject):
    """Scrolling through the form must not change the values that pass under the pointer."""

    def eventFilter(self, widget: Any, event: Any) -> bool:
        if event.type() == QEvent.Type.Wheel and not widget.hasFocus():
            event.ignore()
            return True
        return False


def _tamed(widget: Any) -> Any:
    widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    widget.installEventFilter(_WheelGuard(widget))
    widget.setMinimumWidth(130)
    if isinstance(widget, QComboBox):
        widget.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return widget


class _Number(QgsDoubleSpinBox):
    def textFromValue(self, value: float) -> str:
        text = super().textFromValue(value)
        return text.rstrip("0").rstrip(self.locale().decimalPoint())


class _AssumedNumber(_Number):
    """Typing the very value that it shows is a choice too, and emptying it takes a choice back."""

    def __init__(self) -> None:
        super().__init__()
        self._typed: str | None = None
        self.setShowClearButton(False)  # it would enter the built-in value as the user's own
        self.lineEdit().textEdited.connect(self._note_typing)
        self.editingFinished.connect(self._tell_of_typing)

    def _note_typing(self, *_: Any) -> None:
        self._typed = self.cleanText()

    def _tell_of_typing(self) -> None:
        if self._typed is not None:
            self.valueChanged.emit(self.value())

    def taken(self) -> float | None:
        typed, self._typed = self._typed, None
        return None if typed == "" else float(self.value())


def _number(setting: Setting) -> Editor:
    follows = setting.is_assumed and setting.default is not None
    box = _tamed(_AssumedNumber() if follows else _Number())
    box.setDecimals(6)
    box.setSuffix(f" {tr(setting.unit)}".rstrip())
    box.setKeyboardTracking(False)
    box.setSingleStep(0.1 if (setting.default or 1) < 3 else 1)
    unset = setting.low - 1e-6
    box.setRange(unset if setting.default is None else setting.low, setting.high)
    if setting.default is None:
        box.setClearValue(
            unset, tr("not set") if setting.practice is None else tr("As the rules say")
        )
    else:
        box.setClearValue(setting.first_shown)
    return Editor(
        box,
        box.taken if follows else lambda: None if box.value() < setting.low else box.value(),
        lambda value: box.setValue(unset if value is None else value),
        box.valueChanged,
    )


def _choice(setting: Setting) -> Editor:
    box = _tamed(QComboBox())
    if setting.default is None:
        box.addItem(tr("As the rules say"), None)
    for keyword in setting.choices:
        box.addItem(keyword_label(keyword), keyword)
    return Editor(
        box,
        box.currentData,
        lambda value: box.setCurrentIndex(max(box.findData(value), 0)),
        box.currentIndexChanged,
    )


def _fill(box: QComboBox, items: list[tuple[QIcon, str, Any]], chosen: Any, name: str) -> None:
    """A choice that is not on offer stays in the box, marked, until the user makes another."""
    box.clear()
    box.addItem("", None)
    for item in items:
        box.addItem(*item)
    is_missing = chosen is not None and box.findData(chosen) < 0
    if is_missing:
        box.addItem(tr("{name} (missing)", name=name), chosen)
    box.setCurrentIndex(0 if chosen is None else box.findData(chosen))
    style = f"QComboBox {{ color: {ALARM} }}" if is_missing else ""
    if style != box.styleSheet():  # setting one is slow, and the form has many boxes
        box.setStyleSheet(style)


def _column(layer: Callable[[], Any]) -> Editor:
    box = _tamed(QComboBox())

    def show(chosen: str | None) -> None:
        fields = QgsFields() if layer() is None else layer().fields()
        items = [(fields.iconForField(i), name, name) for i, name in enumerate(fields.names())]
        if chosen and (layer() is None or fields.lookupField(chosen) >= 0):
            items += [] if chosen in fields.names() else [(QIcon(), chosen, chosen)]
        _fill(box, items, chosen, chosen or "")
        box.setEnabled(layer() is not None)

    return Editor(box, box.currentData, show, box.activated)


def setting_editor(setting: Setting, layer: Callable[[], Any]) -> Editor:
    """`layer` gives the layer whose fields a column is chosen from."""
    if setting.kind == "number":
        return _number(setting)
    if setting.kind == "choice":
        return _choice(setting)
    if setting.kind == "flag":
        tick = QCheckBox()
        return Editor(tick, tick.isChecked, tick.setChecked, tick.toggled)
    if setting.kind == "text":
        line = QLineEdit()
        return Editor(
            line, lambda: setting.checked(line.text().strip()), line.setText, line.editingFinished
        )
    if setting.kind == "column":
        return _column(layer)
    file = QgsFileWidget()
    file.setFilter("CSV (*.csv *.txt)")
    return Editor(
        file,
        lambda: file.filePath() or None,
        lambda path: file.setFilePath(path or ""),
        file.fileChanged,
    )


def layers_for(declared: LayerInput) -> list[Any]:
    """The project's layers that this input can take, by name."""

    def fits(layer: Any) -> bool:
        if declared is DESIGN_COPY:
            return output_of(layer) == declared.key
        if declared.takes == "raster":
            return isinstance(layer, QgsRasterLayer)
        names = GEOMETRIES if declared.takes == "several" else declared.takes.split()
        wanted = [GEOMETRIES[name] for name in names]
        return isinstance(layer, QgsVectorLayer) and layer.geometryType() in wanted

    layers = QgsProject.instance().mapLayers().values()
    fitting = (layer for layer in layers if fits(layer) and may_be_input(layer))
    return sorted(fitting, key=lambda layer: layer.name().casefold())


def _several_layers(declared: LayerInput) -> Editor:
    box = _tamed(QgsCheckableComboBox())

    def show(references: list[dict[str, str]]) -> None:
        chosen = {each["id"]: tr("{name} (missing)", name=each["name"]) for each in references}
        names = {**chosen, **{layer.id(): layer.name() for layer in layers_for(declared)}}
        if names != {box.itemData(i): box.itemText(i) for i in range(box.count())}:
            box.clear()
            for layer_id, name in names.items():
                box.addItem(name, layer_id)
        for index in range(box.count()):
            states = Qt.CheckState.Unchecked, Qt.CheckState.Checked
            box.setItemCheckState(index, states[box.itemData(index) in chosen])
        box.setEditText(", ".join(names[each] for each in chosen))

    return Editor(box, box.checkedItemsData, show, box.checkedItemsChanged)


def layer_editor(declared: LayerInput) -> Editor:
    """It shows a scenario's references, and the user enters a list of ids."""
    if declared.takes == "several":
        return _several_layers(declared)
    box = _tamed(QComboBox())

    def show(references: list[dict[str, str]]) -> None:
        layers = layers_for(declared)
        items = [(QgsIconUtils.iconForLayer(each), each.name(), each.id()) for each in layers]
        first = references[0] if references else {}
        _fill(box, items, first.get("id"), first.get("name", ""))

    return Editor(box, lambda: list(filter(None, [box.currentData()])), show, box.activated)
