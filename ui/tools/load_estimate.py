"""Buildings without loads get estimated ones, in a copy that becomes the consumers."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject

from ...plugin.form_contents import takes_heat_loads
from ...plugin.labels import number_text
from ...plugin.styles import apply_styles
from ...plugin.translation import tr
from ..form.form import Form
from ..project.own_layers import add_own_layer
from ..project.result_files import free_file, results_folder
from ..runner import Runner
from ..widgets import Banner, button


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
            self._runner.start("loads", parameters, then=partial(self._finished, file, number))

    def _finished(self, file: Path, number: int, algorithm: Any) -> None:
        numbers, name = algorithm.results, tr("Buildings with loads {number}", number=number)
        buildings = add_own_layer(file, "buildings", name, "BUILDINGS")
        apply_styles(buildings, algorithm.styles["OUTPUT"])
        if numbers["WARNINGS"]:
            name = tr("Problems of {layer}", layer=name)
            problems = add_own_layer(file, "problems", name, "OUTPUT_PROBLEMS")
            apply_styles(problems, algorithm.styles["OUTPUT_PROBLEMS"])
        loads = {"LOAD_FIELD": "peak_kw", "LOAD_UNIT": "kW", "ANNUAL_FIELD": "heat_mwh_a"}
        self._form.put({"CONSUMERS": [buildings], **loads})
        self._banner.tell(
            tr(
                "Heated buildings: {heated}, with {heat}. Unheated: {unheated}. Warnings: "
                "{warnings}. The loads are estimates: check the large ones, then press Design.",
                heated=numbers["HEATED"],
                heat=number_text("HEAT_MWH_A", numbers["HEAT_MWH_A"]),
                unheated=numbers["UNHEATED"],
                warnings=numbers["WARNINGS"],
            ),
            "warning" if numbers["WARNINGS"] else "info",
        )
