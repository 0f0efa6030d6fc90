"""The dock panel: its buttons, and how it follows the project."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QProgressBar, QTabWidget, QVBoxLayout, QWidget

from ..engine.base.errors import InputError
from ..engine.base.text import Text
from ..engine.catalogue.catalogue import listed_products
from ..engine.findings.state_names import StateName
from ..engine.jobs import JOBS
from ..engine.media import MEDIA
from ..engine.settings import Settings
from ..plugin.form_contents import can_be_simulated
from ..plugin.layer_parts import layer_ids
from ..plugin.parameters import LAYERS
from ..plugin.print_layout import show_medium, show_summary
from ..plugin.record import read_profiles, stage_record
from ..plugin.scenario import (
    COPY_STATIONS,
    FORM,
    KEPT,
    blank_scenario,
    store_scenarios,
    stored_scenarios,
)
from ..plugin.translation import speaking_of, tr
from ..plugin.verdicts import summary_line
from .actions import ACTIONS
from .form.form import Form
from .form.selections import SelectionBoxes
from .project import result_layers as results
from .project.earlier_projects import forget_earlier_design
from .project.freshness import InputWatch, settled
from .project.own_layers import show_only_the_chosen
from .project.result_files import leading_action, note_leading, note_shown, results_folder
from .project.sample_project import add_sample, replaces_choices
from .results.profile_tab import ProfileTab
from .results.result_tab import ResultTab
from .results.shown_result import ShownResult
from .runner import Runner
from .scenarios.scenario_tab import ScenarioTab
from .tools.area_tools import AreaTools
from .tools.design_copy import DesignCopier
from .tools.edit_tools import EditTools
from .tools.load_estimate import LoadEstimate
from .tools.map_tools import MapTools
from .tools.pins import highlight_pins
from .tools.plant_picker import PlantPicker
from .widgets import Banner, button, confirm, row


class Panel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("HeatMains", iface.mainWindow())
        self.setObjectName("HeatMainsPanel")
        self._iface, self._message = iface, ""
        self._medium = ""  # that the buttons and tools are set up for
        self._shown: dict[str, ShownResult] = {}
        self._latest, self._closing_message, self._has_guessed = "design", "", False
        self.banner, self.form, self.runner = Banner(), Form(), Runner(self)
        self.watch = InputWatch(self)
        self._leading, self._copier = "design", DesignCopier(self, self.form, self.watch)
        self.map_tools = MapTools(
            iface.mapCanvas(), self.form, self._copier, self.banner, self.start
        )
        self.tools = EditTools(self.form, self.watch, self.banner, self.design, self.map_tools)
        self.result = ResultTab(iface, self.banner, self.tools, self._place_stations)
        self.profile = ProfileTab(iface.mapCanvas(), self.banner)
        self.scenarios = ScenarioTab(self.form, self.runner, self.watch, self.banner)
        self.plant_picker = PlantPicker(iface.mapCanvas(), self.form, self.banner)
        self.form.add_below("PLANT", self.plant_picker.button)
        self.estimate = LoadEstimate(self.form, self.runner, self.banner)
        self.form.add_below("LOAD_FIELD", self.estimate.button)
        self.area_tools = AreaTools(iface.mapCanvas(), self.form, self.banner)
        self.form.add_below("AREA", self.area_tools)
        self.selections = SelectionBoxes(self.form)
        self._lay_out()

        self.runner.busy_changed.connect(self._show_busy)
        self.runner.progressed.connect(self.progress.setValue)
        self.runner.failed.connect(self._failed)
        self.form.changed.connect(self._store_form)
        self.form.warned.connect(lambda words: self.banner.tell(words, "warning"))
        self.form.layer_chosen.connect(self._show_the_chosen)
        for signal in (self.tools.adopted, self.map_tools.adopted):
            signal.connect(iface.setActiveLayer)
        for signal in (self.form.changed, self.watch.changed):
            signal.connect(self._show_freshness)
        for tab in (self.result, self.profile):
            tab.leaving.connect(self._check_freshness)
        self.result.problems.state_named.connect(self._show_state)
        self.result.problems.to_profile.linkActivated.connect(
            lambda _: self.tabs.setCurrentWidget(self.profile)
        )
        project = QgsProject.instance()
        self._connections = [
            (iface.layoutDesignerOpened, self.result.follow_designer),
            (project.layersAdded, self._layers_added),
            (project.layersWillBeRemoved["QStringList"], self._layers_going),
            (project.layersRemoved, self._layers_gone),
            (project.cleared, self._project_closed),
            (project.readProject, self._follow_project),
            (project.writeProject, self._store_guesses),
        ]
        if hasattr(project, "aboutToBeCleared"):  # since QGIS 3.34
            self._connections.append((project.aboutToBeCleared, self._project_closing))
        for signal, slot in self._connections:
            signal.connect(slot)
        self._follow_layers(list(project.mapLayers().values()))
        self._show_busy(False)
        self._follow_project()

    def _lay_out(self) -> None:
        self.tabs = QTabWidget()
        self.tabs.addTab(self.form, tr("Input"))
        self.tabs.addTab(self.result, tr("Result"))
        self.tabs.addTab(self.profile, tr("Profile"))
        self.tabs.addTab(self.scenarios, tr("Scenarios"))
        self.buttons = {
            "sample": button(
                tr("Load sample"), self.load_sample, tr("Add an invented hillside town")
            ),
            **{
                key: button(tr(action.label), partial(self.start, key), tr(action.tip))
                for key, action in ACTIONS.items()
            },
        }
        self.buttons["design"].setStyleSheet("font-weight: bold")
        self.progress, self.cancel = QProgressBar(), button(tr("Cancel"), self.runner.cancel)
        self.intent = QLabel()
        self.intent.setTextFormat(Qt.TextFormat.PlainText)
        self.intent.setWordWrap(True)

        self.setWidget(QWidget())
        self.widget().setMinimumWidth(410)
        column = QVBoxLayout(self.widget())
        buttons = row(*self.buttons.values())
        buttons.setSpacing(2)
        for index, each in enumerate(self.buttons.values()):  # narrower than the style would allow
            each.ensurePolished()
            each.setMinimumWidth(each.fontMetrics().horizontalAdvance(each.text()) + 8)
            buttons.setStretch(index, each.minimumWidth())
        column.addLayout(buttons)
        column.addWidget(self.intent)
        column.addLayout(row(self.progress, self.cancel, stretch=[0]))
        column.addWidget(self.banner)
        column.addWidget(self.tabs, 1)

    def shut_down(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self.runner.abandon(tr("The project was closed, so the run was cancelled."))
        self.runner.wait()
        self.runner.forget()
        self.watch.shut_down()
        self.profile.shut_down()
        self.plant_picker.shut_down()
        self.map_tools.shut_down()
        self.area_tools.shut_down()

    def _show_busy(self, busy: bool) -> None:
        others = (self.tools, *self.scenarios.compare_buttons.values(), self.estimate.button)
        for widget in (*self.buttons.values(), *others, self.result.remedy):
            widget.setEnabled(not busy)
        for widget in (self.progress, self.cancel):
            widget.setVisible(busy)

    # Following the project

    def _store_form(self) -> None:
        self._has_guessed = False
        store_scenarios(QgsProject.instance(), FORM, [self.form.scenario()])

    def _show_the_chosen(self, key: str) -> None:
        ids = self.form.scenario().ids
        if key in ("PLANT", "AREA"):
            show_only_the_chosen(key, ids(key))
        elif key in ("STATIONS", COPY_STATIONS.key):  # a copy's stay as they are until replaced
            show_only_the_chosen("STATIONS", ids("STATIONS"), spared=ids(COPY_STATIONS.key))

    def _store_guesses(self, *_: Any) -> None:
        """Not at once: layers also arrive while a project is read, whose form must stay."""
        if self._has_guessed:
            self._store_form()

    def _follow_project(self, *_: Any) -> None:
        project = QgsProject.instance()
        self._has_guessed = False
        self.form.show_scenario(blank_scenario())
        self.banner.tell(tr("Choose your layers and press Design, or start with the sample."))
        with self.banner.refusals():
            stored = stored_scenarios(project, FORM)
            for scenario in stored:
                self.form.show_scenario(scenario)
                self.banner.tell(self._about_the_stored_form(), "warning")
            if not stored:
                self._guess(list(project.mapLayers().values()))
            self._offer_sizes()
        self.scenarios.refresh()
        self._show_results(leading_action())

    def _about_the_stored_form(self) -> str:
        if missing := self.form.missing():
            return tr("No longer in the project: {names}", names=", ".join(missing))
        copy = self.form.layer("CONSUMERS")
        if copy is not None and (original := results.related_to(copy)) is not None:
            return tr(
                "The consumers are a route's copy of “{layer}”. Choose that layer as Consumers, "
                "so that your edits count and Write back reaches it.",
                layer=original.name(),
            )
        return ""

    def _project_closed(self) -> None:
        self._project_closing()
        self.runner.forget()
        self._follow_project()
        if self._closing_message:
            self.runner.abandon(self._closing_message)
            self.banner.tell(self._closing_message, "error")
        self._closing_message = ""

    def _project_closing(self) -> None:
        """Noted early, since the run may end while QGIS is still clearing the project."""
        if self.runner.busy:
            self._closing_message = tr("The project was closed, so the run was cancelled.")

    def _follow_layers(self, layers: list[Any]) -> None:
        for layer in (each for each in layers if results.may_be_input(each)):
            layer.nameChanged.connect(self.form.refresh)
            if isinstance(layer, QgsVectorLayer):
                layer.updatedFields.connect(self.form.refresh)
                layer.selectionChanged.connect(self._show_intent)

    def _guess(self, layers: list[Any]) -> dict[str, Any]:
        before, declined = self.form.scenario(), self.form.guess_layers(layers)
        self._has_guessed |= self.form.scenario() != before
        return declined

    def _layers_added(self, layers: list[Any]) -> None:
        self._follow_layers(layers)
        declined = self._guess(layers)
        for declared in (each for each in LAYERS if each.key in declined):
            name, label = declined[declared.key].name(), tr(declared.label)
            self.banner.tell(tr("To use “{layer}”, choose it as {label}.", layer=name, label=label))
        self._show_intent()

    def _layers_going(self, ids: list[str]) -> None:
        if self.runner.uses(ids):
            reason = tr("A layer of this run was removed, so the run was cancelled.")
            self.runner.abandon(reason, is_wanted=True)
        self.watch.forget(ids)
        with suppress(InputError):  # the tab Scenarios has told of what is damaged
            kept = stored_scenarios(QgsProject.instance(), KEPT)
            for layer in map(QgsProject.instance().mapLayer, ids):
                readers = [s.name for s in kept if any(layer.id() in s.ids(k) for k in s.layers)]
                if readers:
                    words = tr(
                        "Kept scenarios need the layer “{layer}”: {names}. To compare them, add it "
                        "again under this name.",
                        layer=layer.name(),
                        names=", ".join(readers),
                    )
                    self.banner.tell(words, "warning")

    def _layers_gone(self, *_: Any) -> None:
        self.form.refresh()
        self._show_results(self._latest)

    # Showing results

    def _show_results(self, latest: str) -> None:
        earlier, self._latest = self._shown.get(self._leading), latest
        self._shown = {action: ShownResult.of(action) for action in ACTIONS}
        self._leading = leading_action()
        self.result.show_result(self._shown[latest])
        self.tools.show_result(self._shown[latest])
        record, file = self._shown[self._leading].record, results.result_file(self._leading)
        if not (record and file):
            self.profile.show_profiles(None)
        elif not (earlier and earlier.record and earlier.record.run == record.run):
            self.profile.show_profiles(read_profiles(file), record.frame)
        self._show_freshness()

    def _show_state(self, state: StateName, place: Any, crs: Any) -> None:
        """The tab stays, so that one can go on through the list."""
        if self.result.action == self._leading and self.profile.show_finding(state, place, crs):
            self.result.problems.to_profile.show()

    def _follow_medium(self) -> None:
        if self._medium == self.form.medium:
            return
        self._medium = self.form.medium
        for each in (self.buttons["simulate"], self.scenarios.compare_buttons["simulate"]):
            each.setVisible(can_be_simulated(self._medium))
        self.map_tools.follow_medium()
        with speaking_of(self._medium):
            self.plant_picker.button.setText(tr("Place the plant on the map"))
        with self.banner.refusals():
            self._offer_sizes()

    def _check_freshness(self) -> None:
        """For a paper that leaves: waits for large layers, and sees other programs' changes."""
        self.form.finish_typing()
        self._shown[self._leading].changes(self.form.scenario(), self.watch, now=True)
        self._show_freshness()

    def _show_freshness(self) -> None:
        self._follow_medium()
        for action, shown in self._shown.items():
            changes = shown.changes(self.form.scenario(), self.watch)
            caution = shown.caution(changes)
            if action == self._latest:
                self.result.show_verdict(shown, caution)
            if changes is None:
                continue
            results.show_out_of_date(action, bool(changes))
            if action == self._leading and shown.numbers:
                self.profile.note.tell(caution if changes else "", "warning")
                headline = caution if changes else shown.verdict
                summary = summary_line(shown.numbers, headline, shown.currency)
                show_summary(QgsProject.instance(), summary)
                show_medium(QgsProject.instance(), shown.medium)
        self.result.offer_remedy(
            self.form.offers("PLACE_STATIONS") and self.form.get("PLACE_STATIONS") != "auto"
        )
        self.scenarios.follow_layers()
        highlight_pins(self.form.layer("PIPES"), self.form.get("DN_FIELD"))
        self._show_intent()

    def _show_intent(self, *_: Any) -> None:
        pipes, streets = self.form.layer("PIPES"), self.form.layer("STREETS")
        words = ""
        if pipes is not None and streets is not None:
            words = tr(
                "Design sizes “{pipes}”. For a new route, choose no Pipes.", pipes=pipes.name()
            )
        elif streets is not None and not self.form.scenario().ids("PIPES"):
            words = tr("Design lays a route along “{name}” and sizes it.", name=streets.name())
        if self.form.layer("CONSUMERS") is not None and not self.form.get("LOAD_FIELD"):
            words = tr("Choose the field with the consumers' loads, and its unit.")
        if self.estimate.is_needed:
            words = tr("The buildings have no load. Choose its field, or press Estimate loads.")
        elif self.estimate.is_out_of_date:
            words = tr("The loads were estimated with other settings. Press Estimate loads.")
        self.estimate.button.setVisible(self.estimate.is_possible)
        self.selections.refresh()
        words = f"{words} {self.selections.hint()}".strip()
        self.intent.setText(words)
        self.intent.setVisible(bool(words))

    def _offer_sizes(self) -> None:
        values = {key.lower(): value for key, value in self.form.scenario().settings.items()}
        settings = Settings.of(MEDIA[self.form.medium], values)
        self.tools.offer_sizes(
            [round(p.dn) for offered in listed_products(settings) for p in offered],
            are_outer=settings.medium.has_outer_sizes(settings),
        )

    # The buttons

    def load_sample(self, folder: Path | None = None) -> None:
        with self.banner.refusals():
            if replaces_choices(self.form.scenario()) and not self._keep_before_the_sample():
                return
            self.form.put(
                add_sample(folder or results_folder(), self._iface.mapCanvas(), self._medium)
            )
            self.banner.tell(tr("The sample town is loaded. Press Design."))

    def _keep_before_the_sample(self) -> bool:
        name = self.scenarios.unused_name()
        question = tr(
            "The sample takes the place of the layers and fields that you chose, and its design "
            "will replace yours. Keep your choices as “{name}” and load the sample?",
            name=name,
        )
        return confirm(self, question) and self.scenarios.keep_as(name)

    def design(self) -> None:
        self.start("design")

    def _place_stations(self) -> None:
        self.form.put({"PLACE_STATIONS": "auto"})
        self.design()

    def start(self, action: str, message: str = "") -> None:
        """The `message` tells of the edit that led to the run."""
        self.form.finish_typing()
        with self.banner.refusals():
            for layer in results.layers_of_action(action):
                if layer.isModified():
                    raise InputError(
                        Text("It has unsaved edits. Save or discard them first."), layer.name()
                    )
            job = self.form.scenario().job_for(action)
            if action == "simulate" and not self._copier.settle_pipes():
                return
            scenario = self.form.scenario()
            parameters = scenario.parameters(job, QgsProject.instance())
            file = results_folder() / ACTIONS[action].file
            for name in JOBS[job].tables(MEDIA[scenario.medium]):
                parameters[f"OUTPUT_{name.upper()}"] = f"{file}|layername={name}"
            for output, name in ACTIONS[action].papers.items():
                parameters[output] = str(file.with_name(name))
            pending = self.watch.fingerprints(scenario, job, anew=True)
            is_other_medium = self._shown[action].medium != scenario.medium
            self._store_guesses()
            self.banner.tell(message)
            self._message = message
            self.runner.start(
                job,
                parameters,
                then=partial(self._finished, action, parameters, is_other_medium),
                more=lambda run, staging, progress: stage_record(
                    staging, file, run, scenario.seen_by(job), settled(pending), progress
                ),
            )

    def _failed(self, reason: str) -> None:
        self.banner.tell(f"{self._message} {reason}".strip(), "error")
        self._message = ""

    def _finished(
        self, action: str, parameters: dict[str, Any], is_other_medium: bool, algorithm: Any
    ) -> None:
        self._message, earlier = "", self._shown[action]
        if is_other_medium:  # its layers have other fields, and so no style of theirs can stay
            results.empty_group(action)
        results.remove_layers("compare")
        inputs = {key: next(iter(layer_ids(value)), "") for key, value in parameters.items()}
        with speaking_of(algorithm.settings.medium.key):
            results.load_results(action, tr(ACTIONS[action].group_title), algorithm, inputs)
        results.show_only(action)
        results.raise_group(action)
        if ACTIONS[action].has_pressures:
            note_leading(action)
        if action == "design":
            forget_earlier_design()
            with self.banner.refusals():
                self._offer_sizes()
        self._show_results(action)
        note_shown(action, self._shown[action].record)
        if why := self._shown[action].against(earlier, algorithm.outcome):
            self.banner.tell(f"{self.banner.text()} {why}".strip(), "warning")
        if self.tabs.currentWidget() is not self.profile or action != self._leading:
            self.tabs.setCurrentWidget(self.result)
