"""Buildings without loads get estimated ones, in a copy that becomes the consumers."""

from __future__ import annotations

import json
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject

from ...engine.jobs.loads import LOADS
from ...engine.reading.memo import MEMO_FIELD
from ...engine.reading.origins import DWELLINGS
from ...plugin.form_contents import takes_heat_loads
from ...plugin.quoting import number_text
from ...plugin.scenario import Scenario
from ...plugin.styles import apply_styles
from ...plugin.translation import tr
from ...plugin.verdicts import remarks_on_spread
from ..form.form import Form
from ..project.own_layers import add_own_layer
from ..project.result_files import free_file, results_folder
from ..project.result_layers import unlabel_estimates
from ..runner import Runner
from ..widgets import Banner, button

_MADE_WITH = "heatmains/estimated_with"  # a property of the layer


def asks_for_another_estimate(scenario: Scenario) -> bool:
    """A design takes the loads as they are, whatever the scenario says of their estimate."""
    layers = map(QgsProject.instance().mapLayer, scenario.ids("CONSUMERS"))
    layer = next(layers, None)
    made_with = None if layer is None else layer.customProperty(_MADE_WITH)
    if not (made_with and takes_heat_loads(scenario.medium)):
        return False
    now = _choices(scenario)
    return any(now.get(key, then) != then for key, then in json.loads(made_with).items())


def _choices(scenario: Scenario) -> dict[str, Any]:
    """Files count by their names, since a project may move."""
    choices = {}
    for setting in LOADS.settings():
        value = scenario.settings[setting.key.upper()]
        choices[setting.key] = Path(value).name if value and setting.kind == "file" else value
    return {**choices, **{key: scenario.ids(key) for key in ("HEAT_SUMS", "SURFACE")}}


class LoadEstimate:
    def __init__(self, form: Form, runner: Runner, banner: Banner) -> None:
        self._form, self._runner, self._banner = form, runner, banner
        tip = tr("From each building's outline, storeys, use and age. Known values win")
        self.button = button(tr("Estimate loads"), self.start, tip)

    @property
    def is_possible(self) -> bool:
        return self._form.has_outlines and takes_heat_loads(self._form.medium)

    @property
    def is_needed(self) -> bool:
        return self.is_possible and not self._form.get("LOAD_FIELD")

    @property
    def is_out_of_date(self) -> bool:
        return self.is_possible and asks_for_another_estimate(self._form.scenario())

    def start(self) -> None:
        form, project = self._form, QgsProject.instance()
        with self._banner.refusals():
            buildings, (file, number) = (
                form.layer("CONSUMERS"),
                free_file(results_folder(), "loads"),
            )
            # Of all buildings, or a larger area would later lack some without a word
            parameters = form.scenario().changed({"AREA": []}).parameters("loads", project)
            parameters["BUILDINGS"] = buildings.id() if buildings is not None else None
            for key, table in (("OUTPUT", "buildings"), ("OUTPUT_PROBLEMS", "problems")):
                parameters[key] = f"{file}|layername={table}"
            self._banner.tell("")
            then = partial(self._finished, file, number, _choices(form.scenario()))
            self._runner.start("loads", parameters, then=then)

    def _finished(self, file: Path, number: int, choices: dict[str, Any], algorithm: Any) -> None:
        numbers, name = algorithm.results, tr("Buildings with loads {number}", number=number)
        buildings = add_own_layer(file, "buildings", name, "BUILDINGS")
        apply_styles(buildings, algorithm.styles["OUTPUT"])
        buildings.setCustomProperty(_MADE_WITH, json.dumps(choices))
        unlabel_estimates()
        if numbers["WARNINGS"]:
            name = tr("Problems of {layer}", layer=name)
            problems = add_own_layer(file, "problems", name, "OUTPUT_PROBLEMS")
            apply_styles(problems, algorithm.styles["OUTPUT_PROBLEMS"])
        loads = {"LOAD_FIELD": "peak_kw", "LOAD_UNIT": "kW", "ANNUAL_FIELD": "heat_mwh_a"}
        adds_hot_water = self._takes_the_dwellings
        if adds_hot_water:
            loads["DWELLINGS_FIELD"] = DWELLINGS
        self._form.put({"CONSUMERS": [buildings], **loads})
        said = [
            tr(
                "Heated buildings: {heated}, with {heat}. Unheated: {unheated}. Warnings: "
                "{warnings}. The loads are estimates: check the large ones, then press Design.",
                heated=numbers["HEATED"],
                heat=number_text("HEAT_MWH_A", numbers["HEAT_MWH_A"]),
                unheated=numbers["UNHEATED"],
                warnings=numbers["WARNINGS"],
            ),
            *remarks_on_spread(numbers),
            *[tr("Hot water is added for the estimated dwellings.")] * adds_hot_water,
        ]
        self._banner.tell(" ".join(said), "warning" if numbers["WARNINGS"] else "info")

    @property
    def _takes_the_dwellings(self) -> bool:
        """Not in place of the user's own field, nor where an earlier estimate's was turned down."""
        form, before = self._form, self._form.layer("CONSUMERS")
        if before is None or not form.offers("DWELLINGS_FIELD"):
            return False
        chosen, has = form.get("DWELLINGS_FIELD"), before.fields().lookupField
        return has(chosen) < 0 if chosen else has(MEMO_FIELD) < 0
