"""Taking only the selected features of a layer, as the toolbox can."""

from __future__ import annotations

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtWidgets import QCheckBox, QWidget

from ...plugin.layer_parts import fids_of, selection_of
from ...plugin.parameters import LAYERS, LayerInput
from ...plugin.translation import tr
from ..widgets import button, row
from .form import Form


class SelectionBox(QWidget):
    """It stands below a layer's box while the layer has a selection, or the form holds one.

    The form keeps what was selected at the tick, so that a later click on the map changes nothing.
    """

    def __init__(self, form: Form, declared: LayerInput) -> None:
        super().__init__()
        self._form, self.declared = form, declared
        self.tick = QCheckBox()
        self.tick.clicked.connect(self._ticked)
        self.take_button = button("", self._take)
        self.show_button = button(tr("Show"), self._show, tr("Select them on the map"))
        self.setLayout(row(self.tick, self.take_button, self.show_button))
        self.layout().setContentsMargins(0, 0, 0, 0)

    def selected_count(self) -> int:
        layer = self._form.layer(self.declared.key)
        return layer.selectedFeatureCount() if isinstance(layer, QgsVectorLayer) else 0

    def refresh(self) -> None:
        held, count = self._form.scenario().selection(self.declared.key), self.selected_count()
        self.setVisible(held is not None or count > 0)
        self.tick.setChecked(held is not None)
        self.tick.setText(tr("Only the selected ({count})", count=len(held) if held else count))
        self.take_button.setText(tr("Take {count} instead", count=count))
        self.take_button.setVisible(held is not None and count > 0)
        self.show_button.setVisible(held is not None and count == 0)

    def _ticked(self, is_ticked: bool) -> None:
        if is_ticked:
            self._take()
        else:
            self._show()  # so that a tick brings them back
            self._form.put_selection(self.declared.key, None)

    def _take(self) -> None:
        if (layer := self._form.layer(self.declared.key)) is not None:
            selection = selection_of(layer)
            layer.removeSelection()  # or Pin selected would take them all
            self._form.put_selection(self.declared.key, selection or None)

    def _show(self) -> None:
        layer, key = self._form.layer(self.declared.key), self.declared.key
        if layer is not None and not layer.selectedFeatureCount():
            layer.selectByIds(list(fids_of(layer, self._form.scenario().selection(key) or ())))


class SelectionBoxes:
    """The consumers have none: an area takes their selection, and keeps the others as obstacles."""

    def __init__(self, form: Form) -> None:
        self._form = form
        self.boxes = {
            declared.key: SelectionBox(form, declared)
            for declared in LAYERS
            if declared.takes not in ("raster", "several") and declared.key != "CONSUMERS"
        }
        for key, box in self.boxes.items():
            form.add_below(key, box)

    def refresh(self) -> None:
        for box in self.boxes.values():
            box.refresh()

    def hint(self) -> str:
        """Says that a selection does not count by itself. Pipes are selected to be pinned."""
        consumers = self._form.layer("CONSUMERS")
        if consumers is not None and consumers.selectedFeatureCount():
            return tr(
                "The selection in “{layer}” counts once you press “Take the selected” below Area.",
                layer=consumers.name(),
            )
        for key, box in self.boxes.items():
            is_unused = box.selected_count() and not box.tick.isChecked()
            if is_unused and key != "PIPES" and self._form.offers(key):
                return tr(
                    "The selection in “{layer}” counts once you tick “Only the selected” below it.",
                    layer=self._form.layer(key).name(),  # type: ignore[union-attr]
                )
        return ""
