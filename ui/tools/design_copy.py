"""Which pipes Simulate takes. A design is simulated in a copy, which no later run changes."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QWidget

from ...engine.base.errors import InputError
from ...engine.base.numbers import read_number
from ...engine.base.text import Text
from ...engine.network.build import EXISTING_FIELD
from ...engine.network.model import SHUT
from ...plugin import symbols
from ...plugin.compat import python_value
from ...plugin.output.staging import staged_file
from ...plugin.scenario import (
    COPY_MEDIUM,
    COPY_STATIONS,
    DESIGN_COPY,
    SCOPE,
    SHUT_FIELD,
    Scenario,
    entry_for,
    medium_of_copy,
)
from ...plugin.styles import Look, dress
from ...plugin.translation import tr
from ..form.form import Form
from ..project import result_layers as results
from ..project.freshness import InputWatch
from ..project.own_layers import add_own_layer
from ..project.own_route import add_left_out, kept_fields, write_copy, write_left_out
from ..project.own_stations import new_stations_layer, note_stations_of, stations_in
from ..project.result_files import free_file, results_folder
from ..results.shown_result import ShownResult
from ..widgets import confirm
from .station_tools import placed_stations

_OF_A_DESIGN = ["dn", "product", "length_m", "status", "dn_r", "product_r"]  # as far as it has them
_OFFERED = "offered"  # with each copy: the latest design that the user was asked about


class DesignCopier:
    def __init__(self, parent: QWidget, form: Form, watch: InputWatch) -> None:
        self._parent, self._form, self._watch = parent, form, watch

    def settle_pipes(self) -> bool:
        """Offers the design where it may be what is meant. False if the user then wants no run."""
        design, scenario = ShownResult.of("design"), self._form.scenario()
        copy, pipes = self._form.layer(DESIGN_COPY.key), self._form.layer("PIPES")
        run = design.record.run if design.record and self._designed_pipes() is not None else ""
        if copy is not None and medium_of_copy(copy) != scenario.medium:
            question = tr(
                "“{name}” is a design for another medium. Simulate a copy of the present design?",
                name=copy.name(),
            )
            return not run or self._offer(design, question)  # without one, the run says so
        if copy is not None:
            if run not in ("", _offered(copy)):
                question = tr(
                    "There is a newer design than “{name}”. Simulate a copy of the newer one?",
                    name=copy.name(),
                )
                if not self._offer(design, question):
                    _note_offered(copy, run)
            return True
        if scenario.ids(DESIGN_COPY.key):
            return True  # the run says that it is missing
        sized, count = _sized_pipes(pipes, self._form.get("DN_FIELD"))
        if run and (not 0 < sized == count or placed_stations()):
            question = tr("Simulate the design? Its pipes are copied into a layer of your own.")
            return self._offer(design, question) or sized > 0
        if not scenario.ids("PIPES"):
            raise InputError(
                Text("There is nothing to simulate. Press Design, or choose pipes with sizes.")
            )
        return True

    def _designed_pipes(self) -> Any | None:
        """One medium's sizes say nothing about another."""
        is_of_use = ShownResult.of("design").medium == self._form.medium
        return results.result_layer("design", "OUTPUT_PIPES") if is_of_use else None

    def _offer(self, design: ShownResult, question: str) -> bool:
        if design.changes(self._form.scenario(), self._watch, now=True):
            question += " " + tr("It is out of date, and keeps the sizes that it has.")
        if is_wanted := confirm(self._parent, question):
            self.copy_the_design()
        return is_wanted

    def copy_the_design(self) -> None:
        design, pipes = ShownResult.of("design"), self._designed_pipes()
        if design.record is None or pipes is None:
            raise InputError(Text("There is no design yet."))
        consumers = results.result_layer("design", "OUTPUT_CONSUMERS")
        copy = _copy(
            pipes,
            lambda feature: 1 if feature["status"] == SHUT else None,
            consumers if design.is_planned else None,
        )
        copy.setCustomProperty(COPY_MEDIUM, design.medium)
        _copy_stations(copy)
        _note_offered(copy, design.record.run)
        self._form.put({DESIGN_COPY.key: [copy]})

    def copy_again(self, earlier: Any) -> Any:
        copy = _copy(earlier, lambda feature: feature[SHUT_FIELD], None)
        copy.setCustomProperty(COPY_MEDIUM, medium_of_copy(earlier))
        if (left_out := results.related_to(earlier)) is not None:
            results.mark(copy, results.ADOPTED, DESIGN_COPY.key, left_out.id())
        note_stations_of(copy, self._form.scenario().layers.get(COPY_STATIONS.key, []))
        _note_offered(copy, _offered(earlier))
        self._form.put({DESIGN_COPY.key: [copy]})
        return copy


def what_was_simulated(scenario: Scenario) -> str:
    """Of a scenario as the simulation saw it. A pipe that was left shut must not be forgotten."""
    name = scenario.layers["PIPES"][0]["name"]
    words = [tr("“{name}” as it exists, without the rules of practice.", name=name)]
    if scenario.ids(DESIGN_COPY.key):
        words = [tr("The design in “{name}”, under the form's design rules.", name=name)]
    pipes, running = (results.result_layer("simulate", f"OUTPUT_{n}") for n in ("PIPES", "PLANTS"))
    found = [] if pipes is None else pipes.getFeatures(f"status = '{SHUT}'")
    if shut := {python_value(each["src_fid"]) for each in found}:
        words.append(tr("Pipes that are shut: {count}.", count=len(shut)))
    plants = QgsProject.instance().mapLayer(scenario.ids("PLANT")[0])
    if plants is not None and running is not None:
        count = plants.featureCount() - running.featureCount()
        words += [tr("Plants that do not run: {count}.", count=count)] * (count > 0)
    return " ".join(words)


def _offered(copy: Any) -> str:
    return str(QgsProject.instance().readEntry(SCOPE, entry_for(_OFFERED, copy))[0])


def _note_offered(copy: Any, run: str) -> None:
    QgsProject.instance().writeEntry(SCOPE, entry_for(_OFFERED, copy), run)


def _sized_pipes(pipes: Any | None, field: str | None) -> tuple[int, int]:
    """How many have something in the field that a simulation reads, and how many there are."""
    if pipes is None:
        return 0, 0
    indexes = map(pipes.fields().lookupField, [field] if field else ["dn", EXISTING_FIELD])
    index = next((each for each in indexes if each >= 0), None)
    if index is None:
        return 0, pipes.featureCount()
    cells = [python_value(feature[index]) for feature in pipes.getFeatures()]
    return sum(bool(cell) and read_number(cell) != 0 for cell in cells), len(cells)


def _copy(pipes: Any, is_shut: Any, consumers: Any | None) -> Any:
    """It starts hidden, since the simulation's result shows the same pipes."""
    file, number = free_file(results_folder(), "network")
    names = [name for name in kept_fields(pipes) if name.lower() != SHUT_FIELD]
    names += [name for name in _OF_A_DESIGN if name in pipes.fields().names()]
    with staged_file(file) as path:
        write_copy(path, "pipes", pipes, pipes.getFeatures(), names, {SHUT_FIELD: is_shut})
        has_left_out = consumers is not None and write_left_out(path, consumers)
    copy = add_own_layer(file, "pipes", tr("Network {number}", number=number), DESIGN_COPY.key)
    shut = f'coalesce("{SHUT_FIELD}", 0) > 0'
    rules = [
        (tr("Pipes"), f"NOT {shut}", symbols.line(symbols.BLUE, 0.6)),
        (tr("Shut"), shut, symbols.line(symbols.VERMILION, 1.2)),
    ]
    dress(copy, Look(rules))
    for layer in (copy, *([add_left_out(file, copy)] if has_left_out else [])):
        _hide(layer)
    return copy


def _copy_stations(copy: Any) -> None:
    """The design's pressures hold only with them, whether they were drawn or placed."""
    if (result := results.result_layer("design", "OUTPUT_STATIONS")) is not None:
        name, crs = tr("Stations of {network}", network=copy.name()), result.crs()
        layer = new_stations_layer(stations_in(result, result.getFeatures(), crs), crs, name)
        note_stations_of(copy, [{"id": layer.id(), "name": name}])
        _hide(layer)


def _hide(layer: Any) -> None:
    node = QgsProject.instance().layerTreeRoot().findLayer(layer)
    node.setItemVisibilityChecked(False)
    node.setExpanded(False)
