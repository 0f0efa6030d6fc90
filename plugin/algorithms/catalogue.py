"""heatmains:catalogue"""

from __future__ import annotations

from typing import Any, Callable, ClassVar

from ...engine.base.progress import Progress
from ...engine.base.text import N_
from ...engine.jobs.catalogue import CATALOGUE
from ...engine.results.table import Table
from ..translation import say, tr
from .base import Algorithm


class CatalogueAlgorithm(Algorithm):
    job = "catalogue"
    sinks: ClassVar = {"OUTPUT": (N_("Catalogue"), "table")}

    def displayName(self) -> str:
        return tr("Tabulate a catalogue")

    def shortHelpString(self) -> str:
        return tr(
            "Lists each product's U-values, heat loss, capacity and cost at the given "
            "temperatures, so that pipe systems can be compared without a network."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_settings_and_sinks()

    def compute(
        self, context: Any, feedback: Any, progress: Progress
    ) -> tuple[dict[str, Any], Callable[[str], Table]]:
        listing = CATALOGUE.run(None, self.settings, progress)
        for finding in listing.findings:
            feedback.pushWarning(say(finding.text))
        return {}, lambda key: listing.table
