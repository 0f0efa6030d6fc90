"""The algorithms that take the user's layers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any, Callable

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProperty,
)

from ...engine.base.errors import InputError
from ...engine.base.progress import Progress
from ...engine.base.text import Text
from ...engine.findings.condensing import tally
from ...engine.findings.finding import ERROR, INFO
from ...engine.jobs import JOBS
from ...engine.jobs.job import Job
from ...engine.media import DECLARED_FIELDS
from ...engine.reading.dem import Dem
from ...engine.reading.inputs import Inputs
from ...engine.results.table import Table
from ..compat import python_value
from ..dem import dem_of
from ..labels import label_of
from ..layer_parts import LayerPart
from ..output.places import places_of
from ..parameters import LayerInput, layer_parameter, layers_of
from ..projections import QgisProjections
from ..sources import Snapshot, check_has_geometry
from ..translation import say, tr
from . import effort
from .base import Algorithm

_LOGGED_PER_CODE = 3
_OUTPUTS = {bool: QgsProcessingOutputBoolean, str: QgsProcessingOutputString}


def _sources(value: Any, context: Any) -> Iterator[tuple[Any, Any]]:
    """Each layer or name in a parameter's value, with the source definition around it, if any."""
    if isinstance(value, (list, tuple)):
        for item in value:
            yield from _sources(item, context)
    elif isinstance(value, QgsProcessingFeatureSourceDefinition):
        yield from ((source, value) for source, _ in _sources(value.source, context))
    elif isinstance(value, LayerPart):
        yield value.layer, value
    elif isinstance(value, QgsProperty):
        yield from _sources(value.value(context.expressionContext())[0], context)
    elif python_value(value) not in (None, ""):
        yield python_value(value), None


class LayerAlgorithm(Algorithm):
    """After a run, `outcome` and `numbers` hold the engine's result."""

    def initAlgorithm(self, config: Any = None) -> None:
        for layer in layers_of(self.job):
            self.addParameter(layer_parameter(layer))
        self.add_settings_and_sinks()
        for name in JOBS[self.job].returned:
            self.addOutput(
                _OUTPUTS.get(DECLARED_FIELDS[name].type, QgsProcessingOutputNumber)(
                    name, label_of(DECLARED_FIELDS[name])
                )
            )

    def job_for(self, given: Callable[[str], bool]) -> str:
        """The job to run, by which layers are given."""
        return self.job

    def job_of(self, parameters: dict[str, Any], context: Any) -> Job:
        return JOBS[self.job_for(lambda key: bool(list(_sources(parameters.get(key), context))))]

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        """The layers come first: Processing's own check would not say what is wrong with one."""
        checked = dict(parameters)
        try:
            for declared in layers_of(self.job_of(parameters, context).name):
                layers = [layer for layer, _ in self._layers(declared, parameters, context)]
                checked[declared.key] = (
                    layers if declared.takes == "several" else next(iter(layers), None)
                )
        except InputError as error:
            return False, say(error.text)
        return super().checkParameterValues(checked, context)

    def take_inputs(self, parameters: dict[str, Any], context: Any) -> None:
        self.job = self.job_of(parameters, context).name
        self._rasters: dict[str, Dem] = {}
        self._map_crs = context.project().crs() if context.project() else None
        for declared in layers_of(self.job):
            for number, (layer, value) in enumerate(self._layers(declared, parameters, context)):
                self.input_places += places_of(layer, context.project())
                if declared.takes == "raster":
                    self._rasters[declared.role] = dem_of(layer)
                    continue
                role = f"{declared.key} {number}" if declared.takes == "several" else declared.role
                self.snapshots[role] = Snapshot(layer, value, role in ("consumers", "buildings"))

    def _layers(
        self, declared: LayerInput, parameters: dict[str, Any], context: Any
    ) -> list[tuple[Any, Any]]:
        """Each layer with the value that named it. What a model left unset is skipped."""
        key, found = declared.key, []
        is_raster = declared.takes == "raster"
        opened = self.parameterAsRasterLayer if is_raster else self.parameterAsVectorLayer
        for source, value in _sources(parameters.get(key), context):
            found.append((opened({key: source}, key, context), value))
        has_all = all(layer is not None and layer.isValid() for layer, _ in found)
        is_too_many = len(found) > 1 and declared.takes != "several"
        if not has_all or is_too_many or (declared.required and not found):
            raise InputError(
                Text(
                    "{label} ({key}) cannot be opened. Choose a layer.",
                    label=Text(declared.label),
                    key=key,
                )
            )
        for layer, _ in found:
            check_has_geometry(layer)
        return found

    def inputs_of(self, layers: dict[str, Any], context: Any) -> Any:
        """What the job takes, from the layers by their roles."""
        others = tuple(layers.pop(role) for role in list(layers) if " " in role)
        projections = QgisProjections(
            context.transformContext(), layers["lines"].crs, self._map_crs
        )
        return Inputs(projections, dem=self._rasters.get("dem"), conflict_layers=others, **layers)

    def compute(
        self, context: Any, feedback: Any, progress: Progress
    ) -> tuple[dict[str, Any], Callable[[str], Table]]:
        layers: dict[str, Any] = {}
        job = JOBS[self.job]
        parts = progress.split((effort.READING, effort.of_engine(job, self.settings)))
        reading = next(parts).split([1] * len(self.snapshots), "reading")
        for (role, snapshot), part in zip(self.snapshots.items(), reading):
            layers[role] = snapshot.read(part, self.settings.loads.decimal_mark)
        inputs = self.inputs_of(layers, context)
        self.outcome = job.run(inputs, self.settings, next(parts))
        progress.at(1)
        self.numbers = job.numbers(self.outcome)
        self._log(feedback)
        tables = job.tables(self.settings.medium)
        return self.numbers, lambda key: tables[key.removeprefix("OUTPUT_").lower()](self.outcome)

    def _log(self, feedback: Any) -> None:
        """So that nothing passes in silence, even without a problems layer."""
        counts: Counter[str] = Counter()
        for finding in self.outcome.findings:
            kind = finding.kind
            counts[kind.code] += 1
            if kind.severity != INFO and counts[kind.code] <= _LOGGED_PER_CODE:
                is_grave = kind.severity == ERROR or kind.cause
                push = feedback.pushWarning if is_grave else feedback.pushInfo
                push(say(finding.text))
        totals: Counter[str] = Counter()
        for kind, count in tally(self.outcome.findings).items():
            totals[kind.code] += count
        if totals:
            listed = ", ".join(f"{code} {count}" for code, count in totals.items())
            feedback.pushInfo(tr("Findings: {counts}", counts=listed))
