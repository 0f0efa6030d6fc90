"""heatmains:inspect"""

from __future__ import annotations

from typing import ClassVar

from ...engine.base.text import N_
from ..translation import tr
from .any_medium import AnyMediumAlgorithm, with_defaults_explained
from .pipes_or_streets import PipesOrStreetsAlgorithm


class InspectAlgorithm(PipesOrStreetsAlgorithm, AnyMediumAlgorithm):
    job = "inspect"
    on_streets = "inspect_streets"
    sinks: ClassVar = {"OUTPUT_PROBLEMS": (N_("Problems of the input"), "point")}

    def displayName(self) -> str:
        return tr("Inspect layers")

    def shortHelpString(self) -> str:
        purpose = tr(
            "Reads and repairs the pipes as a design would, or without pipes the streets as a "
            "route would, and shows every gap, duplicate and unusable load on the map."
        )
        return with_defaults_explained(purpose)
