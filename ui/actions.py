"""What the panel's buttons run, and where each one's result goes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..engine.base.text import N_

REPORT, QUANTITIES = "OUTPUT_REPORT", "OUTPUT_QUANTITIES"


@dataclass(frozen=True)
class Action:
    """Each has one group of layers, which a rerun updates."""

    label: str
    tip: str
    group_title: str
    file: str
    papers: Mapping[str, str] = field(default_factory=dict)  # file names, by output
    comparison: str = ""  # the label of the button that compares scenarios by it

    @property
    def has_pressures(self) -> bool:
        """Then it has figures, a verdict, profiles and a layout too."""
        return REPORT in self.papers


ACTIONS = {
    "inspect": Action(
        N_("Inspect"), N_("Show the problems of the layers"), N_("Inspection"), "inspect.gpkg"
    ),
    "route": Action(
        N_("Route"), N_("Lay pipes along the streets"), N_("Route result"), "routed.gpkg"
    ),
    "design": Action(
        N_("Design"),
        N_("Size the pipes; without any, route first"),
        N_("Design result"),
        "design.gpkg",
        {REPORT: "report.html", QUANTITIES: "quantities.xlsx"},
        N_("Compare designs"),
    ),
    "simulate": Action(
        N_("Simulate"),
        N_("Work out the flows in pipes that have their sizes, or in the design"),
        N_("Simulation result"),
        "simulation.gpkg",
        {REPORT: "simulation.html"},
        N_("Compare simulations"),
    ),
}
WITH_PRESSURES = [key for key, action in ACTIONS.items() if action.has_pressures]
