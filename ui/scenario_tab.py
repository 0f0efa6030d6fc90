"""Keeping scenarios, and comparing them side by side."""

from __future__ import annotations

from functools import partial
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

from ..engine.base.errors import InputError
from ..engine.base.text import Text
from ..engine.settings import HOT_WATER, settings_of
from ..plugin.comparison import Sizes, changed_sizes, sizes_by_place
from ..plugin.form_contents import declarations, defaults, offered
from ..plugin.labels import medium_of, number_label, number_text, setting_text
from ..plugin.parameters import LAYERS, layers_of
from ..plugin.scenario import (
    KEPT,
    Scenario,
    load_scenario,
    save_scenario,
    store_scenarios,
    stored_scenarios,
)
from ..plugin.translation import tr
from .actions import ACTIONS
from .comparison_table import ComparisonTable
from .currency import text_in
from .form import Form, in_this_project
from .freshness import InputWatch, Pending, settled
from .result_layers import add_layers, remove_layers, show_out_of_date, station_counts
from .result_tab import figures_of
from .runner import Runner
from .widgets import Banner, button, confirm, row, save_as

_FORMATS = "JSON (*.json)"
_COUNTS = ("DOUBTS", "COLD_CONSUMERS", "RULES_BROKEN")


class ScenarioTab(QWidget):
    def __init__(self, form: Form, runner: Runner, watch: InputWatch, banner: Banner) -> None:
        super().__init__()
        self._form, self._runner, self._watch, self._banner = form, runner, watch, banner
        self._compared: tuple[list[Scenario], Pending] = [], {}
        self.note = Banner()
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
                button(tr("Delete"), self.delete),
                button(tr("Import…"), self._ask_and_import),
                button(tr("Export…"), self._ask_and_export),
            )
        )
        column.addLayout(row(*self.compare_buttons.values()))
        column.addWidget(self.note)
        column.addWidget(self.table, 1)

    def _fingerprints(self, scenarios: list[Scenario], action: str) -> Pending:
        each = (self._watch.fingerprints(one, one.job_for(action)) for one in scenarios)
        return {f"{n} {key}": value for n, found in enumerate(each) for key, value in found.items()}

    def follow_layers(self) -> None:
        scenarios, then = self._compared
        now = self._fingerprints(scenarios, self._action)
        if all(each.done() for each in (*then.values(), *now.values())):
            is_stale = settled(then) != settled(now)
            words = tr("Out of date: a layer has changed since this comparison.")
            self.note.tell(words * is_stale, "warning")
            show_out_of_date("compare", is_stale)

    def _stored(self) -> list[Scenario]:
        """Read anew each time: what cannot be read is then never written over."""
        return stored_scenarios(QgsProject.instance(), KEPT)

    def refresh(self) -> None:
        self.list.clear()
        self.table.show_rows([], [])
        self._compared = [], {}
        self.follow_layers()
        with self._banner.refusals():
            for scenario in self._stored():
                QListWidgetItem(scenario.name, self.list).setCheckState(Qt.CheckState.Checked)
        self.list.setCurrentRow(self.list.count() - 1)

    def _store(self, scenarios: list[Scenario]) -> None:
        store_scenarios(QgsProject.instance(), KEPT, scenarios)
        self.refresh()

    def _add(self, scenario: Scenario) -> None:
        kept = {each.name: each for each in self._stored()}
        question = tr("Replace the scenario “{name}”?", name=scenario.name)
        if scenario.name not in kept or confirm(self, question):
            self._store(list({**kept, scenario.name: scenario}.values()))

    def _chosen(self) -> Scenario:
        if self.list.currentRow() < 0:
            raise InputError(Text("Keep or import a scenario first."))
        return self._stored()[self.list.currentRow()]

    def keep(self) -> None:
        self._form.finish_typing()
        name = self.name.text().strip() or tr("Scenario {number}", number=self.list.count() + 1)
        with self._banner.refusals():
            self._add(self._form.scenario(name))
            self.name.clear()

    def use(self) -> None:
        with self._banner.refusals():
            scenario = self._chosen()
            self._form.show_scenario(scenario)
            self._form.changed.emit()
            if missing := self._form.missing():
                raise _not_in_project(missing)
            self._banner.tell(tr("The form now holds “{name}”.", name=scenario.name))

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
            self._running, self._at_start = action, self._fingerprints(ticked, action)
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
            with self._banner.refusals():
                self._run_next(
                    scenarios, [*numbers, algorithm.numbers], [*sizes, found], shared_crs
                )

        scenario = scenarios[len(numbers)]
        job = scenario.job_for(self._running)
        self._runner.start(job, scenario.parameters(job, QgsProject.instance()), then)

    def _show(
        self, scenarios: list[Scenario], numbers: list[dict[str, Any]], sizes: list[Sizes], crs: Any
    ) -> None:
        self._action = self._running
        rows = _differences(scenarios, self._action)
        figures = _figures([each.job_for(self._action) for each in scenarios], numbers)
        counts = [name for name in _COUNTS if any(each.get(name) for each in numbers)]
        currencies = [each.settings["CURRENCY"] for each in scenarios]
        for name in dict.fromkeys(("FEASIBLE", *counts, *station_counts(numbers), *figures)):
            label = _shared_label(name, [each for each in numbers if name in each])
            texts = (
                number_text(name, x.get(name), unit, medium_of(x))
                for x, unit in zip(numbers, currencies)
            )
            rows.append([label, *texts])
        names = [scenario.name for scenario in scenarios]
        self.table.show_rows(names, rows)
        layer = changed_sizes(names, sizes, crs)
        layer.setCustomProperty("skipMemoryLayersCheck", 1)
        remove_layers("compare")
        count = layer.featureCount()
        if self._action == "design" or count:
            add_layers("compare", tr("Comparison"), [(layer, "")])
            self._banner.tell(
                tr("Pipes that change their size: {count}. See the map.", count=count)
            )
        if _differ_in_demand(scenarios):
            words = tr(
                "Steam and hot water differ in Diversity, so the same buildings take another peak "
                "and another annual heat. For a fair comparison, choose the same for both."
            )
            self._banner.tell(words, "warning")
        self._compared = scenarios, self._at_start
        self.follow_layers()


def _figures(jobs: list[str], numbers: list[dict[str, Any]]) -> list[str]:
    """Of several media, those that all have come first."""
    names = [name for job in jobs for name in figures_of(job)]
    if len(set(map(medium_of, numbers))) > 1 and any("HEAT_SOLD_MWH_A" in x for x in numbers):
        names.append("HEAT_SOLD_MWH_A")  # what the losses must be held against
    return sorted(names, key=lambda name: not all(name in each for each in numbers))


def _differ_in_demand(scenarios: list[Scenario]) -> bool:
    """Their defaults do, so it happens without the user's doing."""
    hot, steam = (
        {each.settings["DIVERSITY"] for each in scenarios if each.medium == medium}
        for medium in (HOT_WATER, "steam")
    )
    return bool(hot and steam and not hot & steam)


def _shared_label(name: str, numbers: list[dict[str, Any]]) -> str:
    """A heat loss and a heat gain may share a row, so each medium's word is given."""
    by_medium: dict[str, list[dict[str, Any]]] = {}
    for each in numbers:
        by_medium.setdefault(medium_of(each), []).append(each)
    labels = []
    for medium, own in by_medium.items():
        alike = len({number_label(name, each) for each in own}) == 1
        labels.append(number_label(name, own[0] if alike else {"MEDIUM": medium}))
    return " / ".join(dict.fromkeys(labels))


def _differences(scenarios: list[Scenario], action: str) -> list[list[str]]:
    """A row for each layer and setting that one of them uses and that they do not share."""
    jobs = [each.job_for(action) for each in scenarios]
    scenarios = [each.seen_by(job) for each, job in zip(scenarios, jobs)]
    rows = []
    for layer in LAYERS:
        if any(layer in layers_of(job) for job in jobs):
            chosen = [each.layers.get(layer.key, []) for each in scenarios]
            if len({tuple(each.ids(layer.key)) for each in scenarios}) > 1:
                names = (", ".join(one["name"] for one in each) or "–" for each in chosen)
                rows.append([tr(layer.label), *names])
    used = {s.key.upper() for x, job in zip(scenarios, jobs) for s in settings_of(job, x.medium)}
    for key in declarations(HOT_WATER):
        takers = [each for each in scenarios if key in offered(each.medium)]
        if key in (*used, "MEDIUM") and _tells_apart(key, takers, len(takers) == len(scenarios)):
            labels = dict.fromkeys(tr(declarations(each.medium)[key].label) for each in takers)
            shown = (_value(each, key) if each in takers else "–" for each in scenarios)
            rows.insert(0 if key == "MEDIUM" else len(rows), [" / ".join(labels), *shown])
    return rows


def _value(scenario: Scenario, key: str) -> str:
    held = scenario.settings
    return text_in(held["CURRENCY"], declarations(scenario.medium)[key], held[key])


def _tells_apart(key: str, takers: list[Scenario], is_of_all: bool) -> bool:
    """What only some media have counts if it is a main setting or was changed."""
    declared = [declarations(each.medium)[key] for each in takers]
    if len({setting_text(s, each.settings[key]) for s, each in zip(declared, takers)}) > 1:
        return True
    return not is_of_all and any(
        each.settings[key] != defaults(each.medium)[key]
        or (s.main and s.kind == "number" and s.default is not None)
        for s, each in zip(declared, takers)
    )


def _not_in_project(names: list[str]) -> InputError:
    return InputError(
        Text(
            "The project lacks these layers or fields: {names}. Choose others.",
            names=", ".join(names),
        )
    )
