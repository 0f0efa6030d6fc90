"""What the algorithms share: read the parameters, run the engine, write the results."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable, ClassVar

from qgis.core import (
    QgsFeatureSink,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingParameterFeatureSink,
    QgsProcessingUtils,
    QgsProperty,
)

from ...engine.base.errors import Cancelled, InputError
from ...engine.base.progress import Callback, Progress
from ...engine.jobs import JOBS, settings_of
from ...engine.jobs.job import Job
from ...engine.media import DECLARED, MEDIUM
from ...engine.results.table import Table
from ...engine.settings import Settings
from ...engine.settings.setting import Setting
from ..compat import python_value
from ..output.destinations import Destination, plan_destinations
from ..output.failures import DATABASE, blamed_on, cannot_write
from ..output.features import ResultFeatures
from ..output.layer_file import make_visible, stage_layer
from ..output.neighbours import check_readable
from ..output.places import Place, Source
from ..output.staging import Staging
from ..parameters import setting_parameter
from ..sources import Snapshot
from ..styles import Styles, apply_styles, styles_of
from ..translation import say, speaking_of, tr
from . import effort

_SINK_TYPES = {
    "line": QgsProcessing.SourceType.TypeVectorLine,
    "point": QgsProcessing.SourceType.TypeVectorPoint,
    "any": QgsProcessing.SourceType.TypeVectorAnyGeometry,
    "table": QgsProcessing.SourceType.TypeVector,
}


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    """Gives a loaded layer its named styles. It does nothing unless Python keeps it alive."""

    waiting: ClassVar[list[_Dresser]] = []

    def __init__(self, styles: Styles) -> None:
        super().__init__()
        self._styles = styles
        self.waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        apply_styles(layer, self._styles)
        self._styles = {}


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses name their outputs and fill in `compute`."""

    job: str
    sinks: ClassVar[Mapping[str, tuple[str, str]]]  # label and geometry, by key
    files: ClassVar[Mapping[str, str]] = {}  # usual suffix, by key

    def __init__(self) -> None:
        super().__init__()
        self.observer: Callback | None = None  # also hears of the progress, with the stages' names
        # Adds files that go with the outputs
        self.stage_more: Callable[[Staging, Progress], None] | None = None
        self.styles: dict[str, Styles] = {}
        self.snapshots: dict[str, Snapshot] = {}
        self.input_places: list[Source] = []
        self._refusal: InputError | None = None
        self._written: dict[str, str] = {}

    def name(self) -> str:
        return self.job

    def createInstance(self) -> Algorithm:
        return type(self)()

    def offered_settings(self) -> list[Setting]:
        return settings_of(self.job)

    def add_settings_and_sinks(self) -> None:
        for setting in self.offered_settings():
            self.addParameter(setting_parameter(setting, self.job))
        for key, (label, geometry) in self.sinks.items():
            self.addParameter(
                QgsProcessingParameterFeatureSink(
                    key, tr(label), _SINK_TYPES[geometry], optional=True
                )
            )

    def job_of(self, parameters: dict[str, Any], context: Any) -> Job:
        return JOBS[self.job]

    def read_settings(self, parameters: dict[str, Any], context: Any) -> Settings:
        return self.job_of(parameters, context).read_settings(
            self.given_values(parameters, context)
        )

    def _with_strays(self, settings: Settings, parameters: dict[str, Any]) -> Settings:
        """Processing lets a script pass settings that this algorithm lacks."""
        given = {key.lower(): python_value(value) for key, value in parameters.items()}
        usual = {**DECLARED, **settings.medium.declared}
        usual[MEDIUM.key] = replace(MEDIUM, default=settings.medium.key)
        strays = (
            setting
            for key, setting in usual.items()
            if key in given and self.parameterDefinition(key.upper()) is None
            if all(setting.differs(given[key], each) for each in (setting.default, setting.start))
        )
        return replace(settings, ignored=(*settings.ignored, *strays))

    def given_values(self, parameters: dict[str, Any], context: Any) -> dict[str, Any]:
        """Values go in as given: Processing would put a default in place of a mistyped one."""
        values = {}
        for setting in self.offered_settings():
            value = parameters.get(setting.key.upper())
            if isinstance(value, QgsProperty):
                value = value.value(context.expressionContext())[0]
            value = python_value(value)
            # A model's Enum input gives the index of its choice.
            by_index = {str(index): choice for index, choice in enumerate(setting.choices)}
            is_index = str(value) in by_index and str(value) not in setting.choices
            values[setting.key] = by_index[str(value)] if is_index else value
        return values

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        try:
            settings = self.read_settings(parameters, context)
        except InputError as error:
            return False, say(error.text)
        checked = {
            key.upper(): value for key, value in settings.values().items() if value is not None
        }
        checked["MEDIUM"] = settings.medium.key
        return super().checkParameterValues({**parameters, **checked}, context)

    def take_inputs(self, parameters: dict[str, Any], context: Any) -> None:
        """Runs on the main thread."""

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        try:
            self.settings = self._with_strays(self.read_settings(parameters, context), parameters)
            self.take_inputs(parameters, context)
            files = (s for s in self.settings.medium.declared.values() if s.kind == "file")
            paths = (self.settings.value(each.key) for each in files)
            self.input_places += [Place(Path(path).absolute()) for path in paths if path]
            suffixes = {**dict.fromkeys(self.sinks), **self.files}
            wanted = {key: (parameters.get(key), suffix) for key, suffix in suffixes.items()}
            self.destinations = plan_destinations(wanted, self.input_places, context)
        except InputError as error:
            self._refusal = error  # raised from here, its text would not reach a calling script
        return True

    def compute(
        self, context: Any, feedback: Any, progress: Progress
    ) -> tuple[dict[str, Any], Callable[[str], Table]]:
        """The numbers to return, and a way to get each sink's table."""
        raise NotImplementedError

    def write_file(self, key: str, path: Path, progress: Progress) -> None:
        raise NotImplementedError

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        def report(share: float, stage: str) -> bool:
            feedback.setProgress(100 * share)
            return bool(self.observer and self.observer(share, stage)) or feedback.isCanceled()

        progress = Progress(report)
        try:
            if self._refusal:
                raise self._refusal
            computing = effort.READING + effort.of_engine(JOBS[self.job], self.settings)
            parts = progress.split((computing, sum(self._efforts_of_writing(self.destinations))))
            with speaking_of(self.settings.medium.key):
                numbers, table_for = self.compute(context, feedback, next(parts))
            with speaking_of(self.settings.medium.key), closing(Staging()) as staging:
                self._write(table_for, staging, parameters, context, feedback, next(parts))
        except Cancelled:
            raise QgsProcessingException(tr("Cancelled. Earlier results are unchanged.")) from None
        except InputError as error:
            raise QgsProcessingException(say(error.text)) from None
        self.results = {**numbers, **self._written}
        return self.results

    def _efforts_of_writing(self, keys: Iterable[str]) -> list[float]:
        return [*map(effort.of_output, keys), effort.RECORD * bool(self.stage_more), effort.COMMIT]

    def _write(
        self,
        table_for: Callable[[str], Table],
        staging: Staging,
        parameters: dict[str, Any],
        context: Any,
        feedback: Any,
        progress: Progress,
    ) -> None:
        # Rows that were appended cannot be taken back, so they come last.
        keys = sorted(self.destinations, key=lambda key: self.destinations[key].appends)
        parts = progress.split(self._efforts_of_writing(keys), "writing")
        for key in keys:
            destination = self.destinations[key]
            part = next(parts).part(0, 1, "report" if key in self.files else None)
            self._written[key] = destination.uri
            with blamed_on(destination.uri or key):
                if destination.place and key in self.files:
                    check_readable(destination.place.path)
                    self.write_file(key, staging.path_for(destination.place.path), part)
                    continue
                table = table_for(key)
                part.at(0)
                features = ResultFeatures(table, self.snapshots, destination.format)
                styles = self.styles[key] = styles_of(table, features.fields, features.wkb_type)
                if destination.place:
                    path = destination.place.path
                    for warning in stage_layer(
                        features, styles, path, destination, staging, context, part
                    ):
                        feedback.pushWarning(warning)
                elif (target := destination.table) and not destination.appends:
                    staging.add_to_database(target)
                    with blamed_on(target.label, DATABASE):
                        self._written[key] = target.stage(features, context, part)
                else:
                    self._fill_sink(key, features, parameters, context, part)
        more = next(parts)
        if self.stage_more:
            self.stage_more(staging, more)
        staging.commit(next(parts))

    def _fill_sink(
        self,
        key: str,
        features: ResultFeatures,
        parameters: dict[str, Any],
        context: Any,
        progress: Progress,
    ) -> None:
        if self.destinations[key].appends:  # QGIS 3.22 would map every field to NULL
            context.expressionContext().setFields(features.fields)
        try:
            sink, self._written[key] = self.parameterAsSink(
                parameters, key, context, features.fields, features.wkb_type, features.crs,
                QgsFeatureSink.SinkFlag.RegeneratePrimaryKey,
            )  # fmt: skip
        except QgsProcessingException as error:
            raise cannot_write(key, error, DATABASE) from None
        if sink is None:
            raise cannot_write(key, self.invalidSinkError(parameters, key), DATABASE)
        if not (features.write(sink, progress) and sink.flushBuffer()):
            raise cannot_write(key, sink.lastError(), DATABASE)

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        for key, styles in self.styles.items():
            self._load(key, self.destinations[key], styles, context)
        self.snapshots = {}
        return self.results

    def _load(self, key: str, destination: Destination, styles: Styles, context: Any) -> None:
        uri = self._written[key]
        make_visible(destination)
        if destination.project is not None:
            title = destination.title or tr(self.sinks[key][0])
            vector = QgsProcessingUtils.LayerHint.Vector
            details = QgsProcessingContext.LayerDetails(title, destination.project, key, vector)
            context.addLayerToLoadOnCompletion(uri, details)
        if layer := context.temporaryLayerStore().mapLayer(uri):
            apply_styles(layer, styles)
        elif context.willLoadLayerOnCompletion(uri):
            context.layerToLoadOnCompletionDetails(uri).setPostProcessor(_Dresser(styles))
