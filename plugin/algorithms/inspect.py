"""heatmains:inspect"""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable, ClassVar

from qgis.core import QgsProcessingParameterDefinition

from ...engine.base.text import N_
from ..parameters import layer_parameter, layers_of
from ..translation import tr
from .on_layers import LayerAlgorithm


class InspectAlgorithm(LayerAlgorithm):
    job = "inspect"
    sinks: ClassVar = {"OUTPUT_PROBLEMS": (N_("Problems of the input"), "point")}

    def name(self) -> str:
        return "inspect"

    def initAlgorithm(self, config: Any = None) -> None:
        """It takes the layers of both its jobs, and so needs neither pipes nor streets."""
        super().initAlgorithm(config)
        pipes = self.parameterDefinition("PIPES")
        pipes.setFlags(pipes.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
        for layer in layers_of("inspect_streets"):
            if self.parameterDefinition(layer.key) is None:
                self.addParameter(layer_parameter(replace(layer, required=False)))

    def job_for(self, given: Callable[[str], bool]) -> str:
        return "inspect_streets" if given("STREETS") and not given("PIPES") else "inspect"

    def displayName(self) -> str:
        return tr("Inspect layers")

    def shortHelpString(self) -> str:
        return tr(
            "Reads and repairs the pipes as a design would, or without pipes the streets as a "
            "route would, and shows every gap, duplicate and unusable load on the map."
        )
