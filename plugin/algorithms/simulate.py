"""heatmains:simulate"""

from __future__ import annotations

from typing import ClassVar

from ...engine.base.text import N_
from ..translation import tr
from .design import DesignAlgorithm


class SimulateAlgorithm(DesignAlgorithm):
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
        return tr(
            "Gives the flows, pressures and temperatures of a network with given sizes, closed "
            "rings and several plants, and checks every limit as a design does. It also says how "
            "much more load each place can take, and how much each pipe's failure cuts off."
        )
