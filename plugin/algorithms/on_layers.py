"""The algorithms that take the user's layers."""

from __future__ import annotations

from collections import Counter
from typing import Any, Callable

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
)

from ...engine.errors import InputError
from ...engine.findings import ERROR, INFO, worst_first
from ...engine.inputs import Inputs
from ...engine.jobs import JOBS
from ...engine.progress import Progress
from ...engine.reading.dem import Dem
from ...engine.results.fields import JOB_NUMBERS, NUMBERS
from ...engine.results.table import Table
from ...engine.text import Text
from ..compat import python_value
from ..labels import label_of
from ..output.places import places_of
from ..parameters import LayerInput, layer_parameter, layers_of
from ..projections import QgisProjections
from ..sources import Snapshot, dem_of
from ..translation import say, tr
from .base import Algorithm

_LOGGED_PER_CODE = 3


class LayerAlgorithm(Algorithm):
    """After a run, `outcome` and `numbers` hold the engine's result."""

    def initAlgorithm(self, config: Any = None) -> None:
        for layer in layers_of(self.job):
            self.addParameter(layer_parameter(layer))
        self.add_settings_and_sinks()
        for name in JOB_NUMBERS[self.job]:
            kind = (
                QgsProcessingOutputBoolean
                if NUMBERS[name].type is bool
                else QgsProcessingOutputNumber
            )
            self.addOutput(kind(name, label_of(NUMBERS[name])))

    def take_inputs(self, parameters: dict[str, Any], context: Any) -> None:
        self._dem: Dem | None = None
        for declared in layers_of(self.job):
            if declared.required or python_value(parameters.get(declared.key)) not in (
                None,
                "",
                [],
            ):
                layers = self._take(declared, parameters, context)
                self.input_places += [
                    p for each in layers for p in places_of(each, context.project())
                ]

    def _take(self, declared: LayerInput, parameters: dict[str, Any], context: Any) -> list[Any]:
        key, value = declared.key, parameters.get(declared.key)
        if declared.takes == "raster":
            layers = [self.parameterAsRasterLayer(parameters, key, context)]
            if layers[0] is not None:
                self._dem = dem_of(layers[0])
                return layers
        elif declared.takes == "several":
            layers = self.parameterAsLayerList(parameters, key, context)
            if len(layers) >= (len(value) if isinstance(value, list) else 1):
                self.snapshots.update(
                    {f"{key} {n}": Snapshot(each) for n, each in enumerate(layers)}
                )
                return layers
        else:
            given = parameters
            if isinstance(value, QgsProcessingFeatureSourceDefinition):
                given = {key: value.source}
            layer = self.parameterAsVectorLayer(given, key, context)
            if layer is not None and layer.isValid():
                self.snapshots[declared.role] = Snapshot(layer, value, declared.role == "consumers")
                return [layer]
        raise InputError(
            Text(
                "{label} ({key}) cannot be opened. Choose a layer.",
                label=Text(declared.label),
                key=key,
            )
        )

    def compute(
        self, context: Any, feedback: Any, progress: Progress
    ) -> tuple[dict[str, Any], Callable[[str], Table]]:
        layers: dict[str, Any] = {}
        for index, (role, snapshot) in enumerate(self.snapshots.items()):
            share = 0.1 / len(self.snapshots)
            layers[role] = snapshot.read(
                progress.part(index * share, (index + 1) * share, "reading")
            )
        others = tuple(layers.pop(role) for role in list(layers) if " " in role)
        projections = QgisProjections(context.transformContext())
        inputs = Inputs(projections, dem=self._dem, conflict_layers=others, **layers)
        job = JOBS[self.job]
        self.outcome = job.run(inputs, self.settings, progress.part(0.1, 1))
        self.numbers = job.numbers(self.outcome)
        self._log(feedback)
        return self.numbers, lambda key: job.tables[key.removeprefix("OUTPUT_").lower()](
            self.outcome
        )

    def _log(self, feedback: Any) -> None:
        """So that nothing passes in silence, even without a problems layer."""
        counts: Counter[str] = Counter()
        for finding in worst_first(self.outcome.findings):
            kind = finding.kind
            counts[kind.code] += 1
            if kind.severity != INFO and counts[kind.code] <= _LOGGED_PER_CODE:
                push = feedback.pushWarning if kind.severity == ERROR else feedback.pushInfo
                push(say(finding.text))
        if counts:
            listed = ", ".join(f"{code} {count}" for code, count in counts.items())
            feedback.pushInfo(tr("Findings: {counts}", counts=listed))
