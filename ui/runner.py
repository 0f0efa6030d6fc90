"""Runs one algorithm at a time as a background task."""

from __future__ import annotations

import traceback
import weakref
from functools import partial
from typing import Any, Callable

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsMessageLog,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsTask,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..engine.base.memory import Memory
from ..engine.base.progress import Progress
from ..engine.jobs import JOBS
from ..plugin.layer_parts import layer_ids
from ..plugin.output.staging import Staging
from ..plugin.translation import tr

Files = Callable[[Any, Staging, Progress], None]  # gets the algorithm; adds files to its outputs


class _Task(QgsTask):
    def __init__(
        self, job: str, parameters: dict[str, Any], more: Files | None, memory: Memory
    ) -> None:
        name = JOBS[job].algorithm
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"heatmains:{name}")
        super().__init__(f"HeatMains: {algorithm.displayName()}", QgsTask.Flag.CanCancel)
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.feedback = QgsProcessingContext(), QgsProcessingFeedback(False)
        self.context.setProject(QgsProject.instance())
        self.error, self._memory = "", memory
        algorithm.observer = self._observe
        algorithm.stage_more = more and partial(more, weakref.proxy(algorithm))
        algorithm.prepareAlgorithm(parameters, self.context, self.feedback)

    def _observe(self, share: float, stage: str) -> bool:
        if 100 * share >= self.progress() + 1:
            self.setProgress(100 * share)
        return self.isCanceled()

    def run(self) -> bool:
        try:
            with self._memory.in_use():
                self.algorithm.processAlgorithm(self.parameters, self.context, self.feedback)
        except QgsProcessingException as error:
            self.error = str(error)
        except Exception as error:  # a fault of ours must not take QGIS down with it
            QgsMessageLog.logMessage(
                traceback.format_exc(), "HeatMains", Qgis.MessageLevel.Critical
            )
            self.error = tr(
                "HeatMains failed ({reason}). Please report the log.", reason=repr(error)
            )
        del self._memory  # QGIS may keep the task for longer than the project
        return not self.error


class Runner(QObject):
    busy_changed = pyqtSignal(bool)
    progressed = pyqtSignal(int)
    failed = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._task: _Task | None = None
        self._abandoned, self._is_wanted = "", True
        self.memory = Memory()

    @property
    def busy(self) -> bool:
        return self._task is not None

    def start(
        self,
        job: str,
        parameters: dict[str, Any],
        then: Callable[[Any], None],
        more: Files | None = None,
        about: str = "",
    ) -> None:
        """`then` gets the finished algorithm, on the main thread. A failure starts with `about`."""
        self._task = _Task(job, parameters, more, self.memory)
        self._then, self._abandoned = then, ""
        self._is_wanted, self._about = True, about
        self._task.progressChanged.connect(self._show_progress)
        self._task.taskCompleted.connect(self._finish)
        self._task.taskTerminated.connect(self._finish)
        self.busy_changed.emit(True)
        self.progressed.emit(0)
        QgsApplication.taskManager().addTask(self._task)

    def uses(self, ids: list[str]) -> bool:
        values = self._task.parameters.values() if self._task else ()
        return any(each in ids for each in layer_ids(list(values)))

    def cancel(self) -> None:
        if self._task:
            self._task.cancel()

    def abandon(self, reason: str, is_wanted: bool = False) -> None:
        """Cancel with this reason. A result that comes all the same is shown if it `is_wanted`."""
        self._abandoned, self._is_wanted = reason, is_wanted
        self.cancel()

    def forget(self) -> None:
        """Frees what earlier runs have searched. One that is still running keeps its own."""
        self.memory = Memory()

    def wait(self) -> None:
        if self._task:
            self._task.waitForFinished()

    def _show_progress(self, percent: float) -> None:
        self.progressed.emit(round(percent))

    def _finish(self) -> None:
        task, self._task = self._task, None
        self.busy_changed.emit(False)
        if task is None:
            return
        if self._is_wanted and hasattr(task.algorithm, "results"):
            task.algorithm.snapshots = {}
            self._then(task.algorithm)
        else:
            cancelled = tr("Cancelled. Earlier results are unchanged.")
            error = task.error and f"{self._about} {task.error}".strip()
            self.failed.emit(self._abandoned or error or cancelled)
