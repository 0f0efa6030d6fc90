"""The form's rows in their groups, under a search box."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from itertools import takewhile
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFilterLineEdit
from qgis.PyQt.QtWidgets import QGroupBox, QLabel, QVBoxLayout, QWidget

from ...engine.media import GROUP_TITLES
from ...engine.settings.setting import Setting
from ...plugin.form_contents import has_business_case
from ...plugin.parameters import LayerInput
from ...plugin.translation import tr
from ..widgets import scrolling
from .row import FormRow

GROUP_OF_LAYER = {
    "SURFACE": "estimate",
    "HEAT_SUMS": "estimate",
    "OBSTACLES": "route",
    "EXISTING_PIPES": "route",
    "LEFT_OUT": "drawn",
    "DESIGN_COPY": "simulation",
    "COPY_STATIONS": "simulation",
    "STATIONS": "stations",
    "SURVEY": "site",
    "CONFLICT_LAYERS": "site",
}


def place_of(declared: Setting | LayerInput, medium: str) -> str:
    """The group that shows it."""
    if isinstance(declared, LayerInput):
        return GROUP_OF_LAYER.get(declared.key, "layers")
    if declared.group == "business" and not has_business_case(medium):
        return "money"
    if not declared.main or declared.key == "medium":
        return declared.group
    return "layers" if declared.group == "loads" else "main"


class Section:
    def __init__(self, name: str, folds: bool) -> None:
        self.name, self.folds = name, folds
        self.rows: list[FormRow] = []
        self.box = QgsCollapsibleGroupBoxBasic(name) if folds else QGroupBox(name)
        self.box.setFlat(not name)
        self.box.setStyleSheet("" if name else "QGroupBox { border: 0; margin: 0; padding: 0 }")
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

    def add(self, row: FormRow, index: int) -> None:
        self.rows.insert(index, row)
        self._column.insertWidget(index, row)

    def remove(self, row: FormRow) -> None:
        self.rows.remove(row)
        self._column.removeWidget(row)
        row.hide()
        row.deleteLater()

    def show(self, search: str) -> None:
        wanted = [row.is_wanted(search) for row in self.rows]
        for row, is_wanted in zip(self.rows, wanted):
            row.setVisible(is_wanted)
        self.box.setVisible(any(wanted))
        count = sum(row.is_changed and row.is_offered for row in self.rows)
        counted = tr("{group} ({count} changed)", group=self.name, count=count)
        self.box.setTitle(counted if count and self.folds else self.name)

    def unfold_while(self, is_searching: bool) -> None:
        if self.folds and is_searching:
            if self._was_folded is None:
                self._was_folded = self.box.isCollapsed()
            self._fold(False)
        elif self._was_folded is not None:
            self._fold(self._was_folded)
            self._was_folded = None

    def _fold(self, is_folded: bool) -> None:
        if is_folded != self.box.isCollapsed():
            self.box.setVisible(True)  # QGIS would only note the state of a hidden box
            self.box.setCollapsed(is_folded)


class FormSheet(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.rows: dict[str, FormRow] = {}
        self.sections = {
            "medium": Section("", folds=False),
            "layers": Section(tr("Layers"), folds=False),
            "main": Section(tr("Main settings"), folds=False),
        }
        for key, name in GROUP_TITLES.items():
            if key not in self.sections:
                self.sections[key] = Section(tr(name), folds=True)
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

    def add(self, declared: Setting | LayerInput, box: QWidget, place: str) -> FormRow:
        """It takes the place of an earlier row for the same key."""
        key, section = declared.key.upper(), self.sections[place]
        if key in self.rows:
            self._section_of(key).remove(self.rows[key])
        home = self.sections[declared.group] if isinstance(declared, Setting) else section
        row = self.rows[key] = FormRow(declared, box, home.name)
        earlier = takewhile(lambda each: each is not row, self.rows.values())
        section.add(row, sum(each in section.rows for each in earlier))
        return row

    def _section_of(self, key: str) -> Section:
        return next(each for each in self.sections.values() if self.rows[key] in each.rows)

    def mark(
        self,
        taken: Collection[str],
        changed: Collection[str],
        idle: Mapping[str, str],
        aside: Collection[str],
    ) -> None:
        """Only a search finds the rows that are set `aside`."""
        for key, row in self.rows.items():
            row.is_offered, row.is_aside = key in taken, key in aside
            marks = key in changed, idle.get(key, "")
            if marks != (row.is_changed, row.idle_reason):
                row.mark(*marks)
        self._show_wanted()

    def _show_wanted(self) -> None:
        for section in self.sections.values():
            section.show(self.search.text())
        self.nothing_found.setVisible(all(each.box.isHidden() for each in self.sections.values()))

    def _searched(self, *_: Any) -> None:
        for section in self.sections.values():
            section.unfold_while(bool(self.search.text().strip()))
        self._show_wanted()
        self.area.verticalScrollBar().setValue(0)
