"""A table of scenarios side by side, which wraps its text to fit the narrow panel."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QTableWidget, QTableWidgetItem

_PADDING = 10


class ComparisonTable(QTableWidget):
    def __init__(self) -> None:
        super().__init__()
        self._columns: list[tuple[str, ...]] = []
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 0.9)
        self.setFont(font)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setHorizontalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(self.fontMetrics().height())
        self.horizontalHeader().setHighlightSections(False)

    def show_rows(self, names: list[str], rows: list[list[str]]) -> None:
        """Each row is a label and a text for each of the `names`."""
        self._columns = list(zip(["", *names], *rows)) if rows else []
        self.setRowCount(len(rows))
        self.setColumnCount(len(self._columns))
        for index, cells in enumerate(rows):
            for column, text in enumerate(cells):
                item = QTableWidgetItem(text)
                side = Qt.AlignmentFlag.AlignRight if column else Qt.AlignmentFlag.AlignLeft
                item.setTextAlignment(int(side | Qt.AlignmentFlag.AlignVCenter))
                self.setItem(index, column, item)
        self._fit()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit()

    def _width(self, text: str) -> int:
        return int(self.fontMetrics().horizontalAdvance(text)) + _PADDING

    def _fit(self) -> None:
        """Each column holds its longest word, and the scenarios get equal parts of what is left."""
        if not self._columns:
            return
        widths = [max(map(self._width, " ".join(texts).split())) for texts in self._columns]
        spare = max(self.viewport().width() - sum(widths), 0)
        for index, texts in enumerate(self._columns[1:], 1):
            unwrapped = max(map(self._width, texts))
            widths[index] = min(unwrapped, widths[index] + spare // (len(widths) - 1))
        widths[0] = max(widths[0], self.viewport().width() - sum(widths[1:]))
        for index, width in enumerate(widths):
            self.setColumnWidth(index, width)
        names = (texts[0] for texts in self._columns)
        self.setHorizontalHeaderLabels(list(map(self._wrapped, names, widths)))
        self.resizeRowsToContents()

    def _wrapped(self, name: str, width: int) -> str:
        """A header does not wrap by itself."""
        lines: list[str] = []
        for word in name.split():
            if lines and self._width(f"{lines[-1]} {word}") <= width:
                lines[-1] += f" {word}"
            else:
                lines.append(word)
        return "\n".join(lines)
