"""The form's rows in their groups, under a search box."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFilterLineEdit
from qgis.PyQt.QtWidgets import QGroupBox, QLabel, QVBoxLayout, QWidget

from ..engine.settings import GROUPS
from ..engine.settings.setting import Setting
from ..plugin.parameters import LayerInput
from ..plugin.translation import tr
from .form_row import FormRow
from .widgets import scrolling

GROUP_OF_LAYER = {
    "OBSTACLES": "route",
    "EXISTING_PIPES": "route",
    "LEFT_OUT": "drawn",
    "DESIGN_COPY": "simulation",
    "COPY_STATIONS": "simulation",
    "STATIONS": "stations",
    "SURVEY": "site",
    "CONFLICT_LAYERS": "site",
}


def place_of(declared: Setting | LayerInput) -> str:
    """The group that shows it."""
    if isinstance(declared, LayerInput):
        return GROUP_OF_LAYER.get(declared.key, "layers")
    if not declared.main:
        return declared.group
    return "layers" if declared.group == "loads" else "main"


class Section:
    def __init__(self, name: str, folds: bool) -> None:
        self.name, self.folds = name, folds
        self.rows: list[FormRow] = []
        self.box = QgsCollapsibleGroupBoxBasic(name) if folds else QGroupBox(name)
        # Unfolding shows all of a box's own children, so the rows lie one level deeper.
        content = QWidget()
        self._column = QVBoxLayout(content)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(3)
        QVBoxLayout(self.box).addWidget(content)
        self.box.layout().setContentsMargins(6, 6, 6, 6)
        self._was_folded: bool | None = None  # before the search
        if folds:
            self.box.setScrollOnExpand(False)
            self.box.setCollapsed(True)

    def add(self, row: FormRow) -> None:
        self.rows.append(row)
        self._column.addWidget(row)

    def show(self, search: str) -> None:
        wanted = [row.is_wanted(search) for row in self.rows]
        for row, is_wanted in zip(self.rows, wanted):
            row.setVisible(is_wanted)
        self.box.setVisible(any(wanted))
        count = sum(row.is_changed for row in self.rows)
        counted = tr("{group} ({count} changed)", group=self.name, count=count)
        self.box.setTitle(counted if count and self.folds else self.name)

    def unfold_while(self, is_searching: bool) -> None:
        if self.folds and is_searching:
            if self._was_folded is None:
                self._was_folded = self.box.isCollapsed()
            self.box.setCollapsed(False)
        elif self._was_folded is not None:
            self.box.setCollapsed(self._was_folded)
            self._was_folded = None


class FormSheet(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.rows: dict[str, FormRow] = {}
        self.sections = {
            "layers": Section(tr("Layers"), folds=False),
            "main": Section(tr("Main settings"), folds=False),
            **{key: Section(tr(name), folds=True) for key, (_, name) in GROUPS.items()},
        }
        self.search = QgsFilterLineEdit()
        self.search.setShowSearchIcon(True)
        self.search.setPlaceholderText(tr("Search the settings"))
        self.search.textChanged.connect(self._searched)
        self.nothing_found = QLabel(tr("No setting matches."))
        content = QWidget()
        column = QVBoxLayout(content)
        column.setContentsMargins(0, 0, 3, 0)
        for widget in (self.nothing_found, *(each.box for each in self.sections.values())):
            column.addWidget(widget)
        column.addStretch()
        self.area = scrolling(content)
        outer = QVBoxLayout(self)
        outer.setContentsMargins(4, 4, 4, 4)
        outer.addWidget(self.search)
        outer.addWidget(self.area)

    def add(self, declared: Setting | LayerInput, box: QWidget) -> FormRow:
        section = self.sections[place_of(declared)]
        home = self.sections[declared.group] if isinstance(declared, Setting) else section
        row = self.rows[declared.key.upper()] = FormRow(declared, box, home.name)
        section.add(row)
        return row

    def mark(self, changed: Collection[str], idle: Mapping[str, str]) -> None:
        for key, row in self.rows.items():
            marks = key in changed, idle.get(key, "")
            if marks != (row.is_changed, row.idle_reason):
                row.mark(*marks)
        self._show_wanted()

    def _show_wanted(self) -> None:
        for section in self.sections.values():
            section.show(self.search.text())
        self.nothing_found.setVisible(all(each.box.isHidden() for each in self.sections.values()))

    def _searched(self, *_: Any) -> None:
        self._show_wanted()
        for section in self.sections.values():
            section.unfold_while(bool(self.search.text().strip()))
        self.area.verticalScrollBar().setValue(0)
