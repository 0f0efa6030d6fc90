"""Keeping scenarios, and comparing them side by side."""

from __future__ import annotations

from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...engine.base.errors import InputError
from ...engine.base.text import Text
from ...plugin.comparison import Sizes, changed_sizes, sizes_by_place
from ...plugin.scenario import (
    KEPT,
    Scenario,
    load_scenario,
    save_scenario,
    store_scenarios,
    stored_scenarios,
)
from ...plugin.translation import say, tr
from ..actions import ACTIONS
from ..form.form import Form, in_this_project
from ..project.freshness import InputWatch, Pending, settled
from ..project.result_layers import add_layers, remove_layers, show_out_of_date
from ..runner import Runner
from ..tools.load_estimate import asks_for_another_estimate
from ..widgets import Banner, button, confirm, row, save_as
from .comparison_rows import differ_in_demand, difference_rows, figure_rows
from .comparison_table import ComparisonTable
from .kept_state import (
    Filters,
    edited_since,
    edits_note,
    filters_to_set,
    input_state,
    set_filters,
    with_state,
)

_FORMATS = "JSON (*.json)"


class ScenarioTab(QWidget):
    def __init__(self, form: Form, runner: Runner, watch: InputWatch, banner: Banner) -> None:
        super().__init__()
        self._form, self._runner, self._watch, self._banner = form, runner, watch, banner
        self._compared: tuple[list[Scenario], Pending] = [], {}
        self.note, self._edits_note = Banner(), ""
        self._before_use: tuple[Scenario, Filters] = form.scenario(), {}
        self.undo_button = button(
            tr("Undo"), self.undo_use, tr("Put the form and the filters back as they were")
        )
        form.changed.connect(self.undo_button.hide)  # it would now discard newer entries
        self.name, self.list, self.table = QLineEdit(), QListWidget(), ComparisonTable()
        self.name.setPlaceholderText(tr("A name for the present settings"))
        self.name.returnPressed.connect(self.keep)
        self.list.setFixedHeight(3 * self.fontMetrics().lineSpacing() + 12)
        self._action, tip = "design", tr("Compare the ticked scenarios")
        self.compare_buttons = {
            key: button(tr(action.comparison), partial(self.compare, key), tip)
            for key, action in ACTIONS.items()
            if action.comparison
        }
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.setSpacing(3)
        column.addLayout(row(self.name, button(tr("Keep"), self.keep), stretch=[0]))
        column.addWidget(self.list)
        column.addLayout(
            row(
                button(tr("Use"), self.use, tr("Put this scenario into the form")),
                self.undo_button,
                button(tr("Delete"), self.delete),
                button(tr("Import…"), self._ask_and_import),
                button(tr("Export…"), self._ask_and_export),
            )
        )
        column.addLayout(row(*self.compare_buttons.values()))
        column.addWidget(self.note)
        column.addWidget(self.table, 1)

    def _input_state(self, scenarios: list[Scenario], action: str) -> Pending:
        return {
            f"{number} {key}": fingerprint
            for number, each in enumerate(scenarios)
            for key, fingerprint in input_state(each, action, self._watch).items()
        }

    def follow_layers(self) -> None:
        scenarios, then = self._compared
        now = self._input_state(scenarios, self._action)
        if all(each.done() for each in (*then.values(), *now.values())):
            is_stale = settled(then) != settled(now)
            words = tr("Out of date: a layer has changed since this comparison.")
            self.note.tell(words if is_stale else self._edits_note, "warning")
            show_out_of_date("compare", is_stale)

    def _stored(self) -> list[Scenario]:
        """Read anew each time: what cannot be read is then never written over."""
        return stored_scenarios(QgsProject.instance(), KEPT)

    def refresh(self) -> None:
        self.list.clear()
        self.table.show_rows([], [])
        self._compared, self._edits_note = ([], {}), ""
        self.undo_button.hide()
        self.follow_layers()
        with self._banner.refusals():
            for scenario in self._stored():
                QListWidgetItem(scenario.name, self.list).setCheckState(Qt.CheckState.Checked)
        self.list.setCurrentRow(self.list.count() - 1)

    def _store(self, scenarios: list[Scenario]) -> None:
        store_scenarios(QgsProject.instance(), KEPT, scenarios)
        self.refresh()

    def _add(self, scenario: Scenario) -> bool:
        kept = {each.name: each for each in self._stored()}
        question = tr("Replace the scenario “{name}”?", name=scenario.name)
        if is_added := scenario.name not in kept or confirm(self, question):
            self._store(list({**kept, scenario.name: scenario}.values()))
        return is_added

    def _chosen(self) -> Scenario:
        if self.list.currentRow() < 0:
            raise InputError(Text("Keep or import a scenario first."))
        return self._stored()[self.list.currentRow()]

    def keep(self) -> None:
        with self._banner.refusals():
            if self.keep_as(self.name.text().strip() or self.unused_name()):
                self.name.clear()

    def keep_as(self, name: str) -> bool:
        """False if the user would not replace a scenario of that name."""
        self._form.finish_typing()
        return self._add(with_state(self._form.scenario(name), self._watch))

    def unused_name(self) -> str:
        taken = [each.name for each in self._stored()]
        names = (tr("Scenario {number}", number=number) for number in count(len(taken) + 1))
        return next(name for name in names if name not in taken)

    def use(self) -> None:
        self._form.finish_typing()
        with self._banner.refusals():
            scenario = in_this_project(self._chosen())
            filters = filters_to_set(scenario)
            refiltered = [QgsProject.instance().mapLayer(each) for each in filters]
            before = (
                self._form.scenario(),
                {layer.id(): layer.subsetString() for layer in refiltered},
            )
            self._put_into_the_form(scenario, filters)
            self._before_use = before
            self.undo_button.show()
            if missing := self._form.missing():
                raise _not_in_project(missing)
            edits = edits_note([scenario], [edited_since(scenario, "design", self._watch)])
            words = [tr("The form now holds “{name}”.", name=scenario.name)]
            words += [
                tr("“{layer}” has the scenario's filter again.", layer=layer.name())
                for layer in refiltered
            ]
            self._banner.tell(" ".join([*words, edits]).strip(), "warning" if edits else "info")

    def undo_use(self) -> None:
        with self._banner.refusals():
            self._put_into_the_form(*self._before_use)
            self._banner.tell(tr("The form is as it was."))

    def _put_into_the_form(self, scenario: Scenario, filters: Filters) -> None:
        set_filters(filters)
        self._form.put_scenario(scenario)

    def delete(self) -> None:
        with self._banner.refusals():
            name = self._chosen().name
            if confirm(self, tr("Delete the scenario “{name}”?", name=name)):
                self._store([each for each in self._stored() if each.name != name])

    def _ask_and_import(self) -> None:
        if path := QFileDialog.getOpenFileName(
            self, "HeatMains", QgsProject.instance().homePath(), _FORMATS
        )[0]:
            self.import_file(Path(path))

    def import_file(self, path: Path) -> None:
        with self._banner.refusals():
            self._add(load_scenario(path))

    def _ask_and_export(self) -> None:
        with self._banner.refusals():
            write = partial(save_scenario, self._chosen())
            save_as(self, self._banner, "scenario.json", _FORMATS, write)

    def compare(self, action: str = "design") -> None:
        with self._banner.refusals():
            ticks = (self.list.item(index).checkState() for index in range(self.list.count()))
            ticked = [s for s, tick in zip(self._stored(), ticks) if tick == Qt.CheckState.Checked]
            if len(ticked) < 2:
                raise InputError(Text("Keep and tick at least two scenarios."))
            self._banner.tell("")
            ticked = [in_this_project(each) for each in ticked]
            for each in ticked:
                if each.job_for(action) == "simulate" and not each.seen_by(action).ids("PIPES"):
                    raise InputError(
                        Text(
                            "“{name}” has no sizes. Use it, simulate, and keep it again.",
                            name=each.name,
                        )
                    )
            self._edited = [edited_since(each, action, self._watch) for each in ticked]
            self._running, self._at_start = action, self._input_state(ticked, action)
            self._run_next(ticked, [], [], None)

    def _run_next(
        self, scenarios: list[Scenario], numbers: list[dict[str, Any]], sizes: list[Sizes], crs: Any
    ) -> None:
        if len(numbers) == len(scenarios):
            self._show(scenarios, numbers, sizes, crs)
            return

        def then(algorithm: Any) -> None:
            shared_crs = crs or algorithm.outcome.inputs.lines.crs
            found = sizes_by_place(algorithm.outcome, shared_crs)
            self._run_next(scenarios, [*numbers, algorithm.numbers], [*sizes, found], shared_crs)

        scenario = scenarios[len(numbers)]
        job = scenario.job_for(self._running)
        about = tr("Scenario “{name}”:", name=scenario.name)
        try:
            self._runner.start(
                job, scenario.parameters(job, QgsProject.instance()), then, about=about
            )
        except InputError as error:
            self._banner.tell(f"{about} {say(error.text)}", "error")

    def _show(
        self, scenarios: list[Scenario], numbers: list[dict[str, Any]], sizes: list[Sizes], crs: Any
    ) -> None:
        self._compared, self._action = ([], {}), self._running  # the last ones may not suit it
        rows = difference_rows(scenarios, self._action)
        if any(self._edited):
            edited = (", ".join(names or ()) or "–" for names in self._edited)
            rows.append([tr("Edited since it was kept"), *edited])
        rows += figure_rows(scenarios, self._action, numbers)
        names = [scenario.name for scenario in scenarios]
        self.table.show_rows(names, rows)
        layer = changed_sizes(names, sizes, crs)
        layer.setCustomProperty("skipMemoryLayersCheck", 1)
        remove_layers("compare")
        changed = layer.featureCount()
        if self._action == "design" or changed:
            add_layers("compare", tr("Comparison"), [(layer, "")])
            self._banner.tell(
                tr("Pipes that change their size: {count}. See the map.", count=changed)
            )
        if differ_in_demand(scenarios):
            words = tr(
                "Steam and hot water differ in Diversity, so the same buildings take another peak "
                "and other pipe sizes. For a fair comparison, choose the same for both."
            )
            self._banner.tell(words, "warning")
        if outdated := [each.name for each in scenarios if asks_for_another_estimate(each)]:
            words = tr(
                "The loads of these scenarios were estimated with other settings than they hold: "
                "{names}. Use each, press Estimate loads, and keep it again.",
                names=", ".join(outdated),
            )
            self._banner.tell(words, "warning")
        self._compared = scenarios, self._at_start
        self._edits_note = edits_note(scenarios, self._edited)
        self.follow_layers()


def _not_in_project(names: list[str]) -> InputError:
    return InputError(
        Text(
            "The project lacks these layers or fields: {names}. Choose others.",
            names=", ".join(names),
        )
    )
