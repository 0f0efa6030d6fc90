"""heatmains:simulate"""

from __future__ import annotations

from typing import Any, Callable, ClassVar

from ...engine.base.progress import Progress
from ...engine.base.text import N_
from ...engine.results.table import Table
from ..translation import tr
from .any_medium import AnyMediumAlgorithm, with_defaults_explained
from .design import DesignAlgorithm


class SimulateAlgorithm(AnyMediumAlgorithm, DesignAlgorithm):
    job = "simulate"
    sinks: ClassVar = {
        **DesignAlgorithm.sinks,
        "OUTPUT_PIPES": (N_("Simulated pipes"), "line"),
        "OUTPUT_STATES": (N_("States of the year"), "table"),
    }
    spreadsheet = N_("Spreadsheet")

    def displayName(self) -> str:
        return tr("Simulate an existing network")

    def shortHelpString(self) -> str:
        purpose = tr(
            "Gives the flows, pressures and temperatures of a network with given sizes, closed "
            "rings and several plants, and checks every limit as a design does. It also says how "
            "much more load each place can take, and how much each pipe's failure cuts off."
        )
        of_gas = tr(
            "For steam, gas and air it gives the flows and pressures at the peak; steam has one "
            "plant in each network. A condensate line's sizes are read from the field dn_r."
        )
        return with_defaults_explained(f"{purpose} {of_gas}")

    def compute(
        self, context: Any, feedback: Any, progress: Progress
    ) -> tuple[dict[str, Any], Callable[[str], Table]]:
        """The dialog asks for every layer, and not every medium has them all."""
        made = {f"OUTPUT_{name.upper()}" for name in self.settings.medium.simulation_tables}
        for key in sorted((self.sinks.keys() - made) & self.destinations.keys()):
            del self.destinations[key]
            feedback.pushInfo(tr("This medium has no {key}, so it is not written.", key=key))
        return super().compute(context, feedback, progress)
