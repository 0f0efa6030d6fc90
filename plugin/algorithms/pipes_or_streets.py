"""An algorithm that runs one job on drawn pipes, and another on streets."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

from qgis.core import QgsProcessingParameterDefinition

from ...engine.jobs import JOBS, settings_of
from ...engine.media import DECLARED
from ...engine.settings.setting import Setting
from ..parameters import layer_parameter, layers_of
from ..translation import tr
from .on_layers import LayerAlgorithm


class PipesOrStreetsAlgorithm(LayerAlgorithm):
    """It takes the layers and settings of both, and so needs neither pipes nor streets."""

    on_streets: str

    def name(self) -> str:
        return type(self).job

    def offered_settings(self) -> list[Setting]:
        both = {s.key: s for job in (self.on_streets, self.name()) for s in settings_of(job)}
        return [both[key] for key in DECLARED if key in both]

    def add_settings_and_sinks(self) -> None:
        pipes = self.parameterDefinition("PIPES")
        pipes.setFlags(pipes.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
        for layer in layers_of(self.on_streets):
            if self.parameterDefinition(layer.key) is None:
                self.addParameter(layer_parameter(replace(layer, required=False)))
        super().add_settings_and_sinks()

    def job_for(self, given: Callable[[str], bool]) -> str:
        job = self.on_streets if given("STREETS") and not given("PIPES") else self.name()
        both = dict.fromkeys((*layers_of(self.name()), *layers_of(self.on_streets)))
        self._unused = [each.key for each in both if each not in layers_of(job) and given(each.key)]
        return job

    def _log(self, feedback: Any) -> None:
        if self._unused:
            lines = JOBS[self.job].layers[0]
            feedback.pushWarning(
                tr(
                    "With {lines}, these are not used: {keys}.",
                    lines=lines,
                    keys=", ".join(self._unused),
                )
            )
        super()._log(feedback)
