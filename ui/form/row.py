"""One line of the form: a label and its box, with the marks for changed and without effect."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QGridLayout, QLabel, QToolButton, QWidget

from ...engine.settings.setting import Setting
from ...plugin.labels import help_of, keyword_label, setting_text
from ...plugin.parameters import LayerInput
from ...plugin.translation import tr

_LABEL_LETTERS = 21
_LEAST_WIDTH = 280  # less than label and box need side by side, so that they get to stack
_BOX_FRAME = 40  # pixels beside a box's text, for its arrows


class FormRow(QWidget):
    def __init__(self, declared: Setting | LayerInput, box: QWidget, group_name: str) -> None:
        super().__init__()
        self.declared, self.is_offered = declared, True  # by the chosen medium
        self.is_changed, self.idle_reason, self.is_aside = False, "", False
        self.label, self.note, self.reset = QLabel(tr(declared.label)), QLabel(), QToolButton()
        key, meaning, default, keywords = declared.key.upper(), tr(declared.help), "–", []
        if isinstance(declared, Setting):
            meaning = help_of(declared)
            default = setting_text(declared, declared.first_shown)
            keywords = [keyword_label(each) for each in declared.choices]
        self._words = " ".join((self.label.text(), meaning, key, group_name, *keywords)).casefold()
        for widget in (self.label, box):
            widget.setToolTip(f"<p>{meaning}</p><code>{key}</code>")
        for label in (self.label, self.note):
            label.setWordWrap(True)
        self.note.setStyleSheet("font-style: italic")
        self.reset.setAutoRaise(True)
        self.reset.setIcon(QgsApplication.getThemeIcon("/mIconClearText.svg"))
        self.reset.setToolTip(tr("Back to the default: {value}", value=default))
        is_assumed = isinstance(declared, Setting) and declared.is_assumed
        self._resets_itself = isinstance(box, QAbstractSpinBox) and not is_assumed

        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(3)
        self._grid.addWidget(self.note, 2, 0, 1, 3)
        self._grid.setColumnStretch(1, 1)
        self._box, self._is_stacked = box, False
        self.setMinimumWidth(_LEAST_WIDTH)
        self._texts = [*keywords, box.specialValueText() if self._resets_itself else ""]
        if isinstance(declared, Setting) and declared.practice is not None:
            self._texts.append(tr("As the rules say"))
        self._arrange()
        self.mark(False, "")

    def name_built_in(self, value: str) -> None:
        self.reset.setToolTip(tr("Back to the built-in value: {value}", value=value))

    def add_below(self, widget: QWidget) -> None:
        line = max(self._grid.rowCount(), 3)
        self._grid.addWidget(widget, line, 0, 1, 3, Qt.AlignmentFlag.AlignRight)

    def _arrange(self) -> None:
        for widget in (self.label, self._box, self.reset):
            self._grid.removeWidget(widget)
        line = int(self._is_stacked)
        self._grid.addWidget(self.label, 0, 0, 1, 3 if line else 1)
        self._grid.addWidget(self._box, line, 1 - line, 1, 1 + line)
        self._grid.addWidget(self.reset, line, 2)

    def resizeEvent(self, event: Any) -> None:
        self._fit()

    def _fit(self) -> None:
        """A box whose texts do not fit beside the label goes below it."""
        metrics = self.label.fontMetrics()
        longest_word = max(map(metrics.horizontalAdvance, self.label.text().split()))
        label = max(_LABEL_LETTERS * self.fontMetrics().averageCharWidth(), longest_word + 2)
        box = max(map(self._box.fontMetrics().horizontalAdvance, self._texts)) + _BOX_FRAME
        reset = 0 if self.reset.isHidden() else self.reset.sizeHint().width()
        is_stacked = label + max(box, self._box.minimumWidth()) + reset + 6 > self.width()
        self._grid.setColumnMinimumWidth(0, 0 if is_stacked else label)
        self.label.setMaximumWidth(self.maximumWidth() if is_stacked else label)
        if is_stacked != self._is_stacked:
            self._is_stacked = is_stacked
            self._arrange()

    def mark(self, is_changed: bool, idle_reason: str) -> None:
        self.is_changed, self.idle_reason = is_changed, idle_reason
        font = self.label.font()
        font.setBold(is_changed)
        self.label.setFont(font)
        self.reset.setVisible(is_changed and not self._resets_itself)
        self.note.setText(idle_reason and tr("No effect now: {reason}.", reason=tr(idle_reason)))
        self.note.setVisible(bool(idle_reason))
        self._fit()

    def is_wanted(self, search: str) -> bool:
        """A changed value always stays in sight: it may refuse a run, or count again later."""
        if not self.is_offered:
            return False
        if words := search.casefold().split():
            return all(word in self._words for word in words)
        return self.is_changed or not (self.idle_reason or self.is_aside)
