"""heatmains:design"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any, Callable, ClassVar

from qgis.core import QgsProcessingParameterFileDestination

from ...engine.base.progress import Progress
from ...engine.base.text import N_
from ...engine.results.business_numbers import RANGES
from ...engine.results.table import Table
from ..names import plant_names
from ..quoting import number_label, quoted, range_text
from ..report.heading import Heading
from ..report.page import report_html
from ..report.spreadsheet import write_quantities
from ..translation import speaking_of, tr
from .on_buildings import BuildingsAlgorithm


class DesignAlgorithm(BuildingsAlgorithm):
    job = "design"
    sinks: ClassVar = {
        "OUTPUT_PIPES": (N_("Sized pipes"), "line"),
        "OUTPUT_NODES": (N_("Nodes"), "point"),
        "OUTPUT_CONSUMERS": (N_("Served consumers"), "any"),
        "OUTPUT_FITTINGS": (N_("Fittings"), "point"),
        "OUTPUT_PLANTS": (N_("Plants"), "point"),
        "OUTPUT_STATIONS": (N_("Stations"), "point"),
        "OUTPUT_PROBLEMS": (N_("Problems"), "point"),
        "OUTPUT_STATES": (N_("States checked"), "table"),
    }
    files: ClassVar = {"OUTPUT_REPORT": ".html", "OUTPUT_QUANTITIES": ".xlsx"}
    spreadsheet = N_("Bill of quantities")

    def displayName(self) -> str:
        return tr("Design a network")

    def shortHelpString(self) -> str:
        return tr(
            "Chooses the pipe sizes with the least life-cycle cost that keep every pressure within "
            "its limits, and gives pressures, temperatures and heat losses. A design that breaks a "
            "limit is still a result: the problems layer shows where."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        super().initAlgorithm(config)
        for key, label, formats in (
            ("OUTPUT_REPORT", tr("Report"), "HTML (*.html)"),
            ("OUTPUT_QUANTITIES", tr(self.spreadsheet), "Excel (*.xlsx);;CSV (*.csv)"),
        ):
            self.addParameter(
                QgsProcessingParameterFileDestination(key, label, formats, None, True, False)
            )

    def take_inputs(self, parameters: dict[str, Any], context: Any) -> None:
        super().take_inputs(parameters, context)
        with speaking_of(self.settings.medium.key):
            self._heading = Heading.of(context.project())

    def compute(
        self, context: Any, feedback: Any, progress: Progress
    ) -> tuple[dict[str, Any], Callable[[str], Table]]:
        """Processing lists the exact numbers, so the log also gets those that may be quoted."""
        numbers, table_for = super().compute(context, feedback, progress)
        currency = self.settings.business.currency
        for name in filter(self.numbers.get, RANGES if "NPV" in self.numbers else ["INVESTMENT"]):
            amount = quoted(name, self.numbers, currency)
            span = range_text(name, self.numbers, currency)
            feedback.pushInfo(
                f"{number_label(name, self.numbers)}: {amount}" + f" ({span})" * bool(span)
            )
        names = dict(zip(self.outcome.inputs.plant.fids, plant_names(self.outcome)))
        return numbers, lambda key: replace(table_for(key), plant_names=names)

    def write_file(self, key: str, path: Path, progress: Progress) -> None:
        if key == "OUTPUT_REPORT":
            page = report_html(self.outcome, self.job, self.numbers, self._heading, progress)
            path.write_text(page, encoding="utf-8")
        else:
            write_quantities(self.outcome, self.job, self.numbers, self._heading, path, progress)
