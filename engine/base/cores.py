"""Independent tasks on two cores, for work in which numpy lets go of the interpreter's lock."""

from __future__ import annotations

import os
import threading
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from contextvars import copy_context
from queue import Empty, SimpleQueue
from typing import Callable, TypeVar

import numpy as np

from .progress import Progress

Item = TypeVar("Item")
Result = TypeVar("Result")

LEAST_ARRAY_SIZE = 20_000  # with shorter arrays the threads mostly wait for the lock
_MOST_THREADS = 2  # more wait for the lock too, and each holds its own arrays
_REPORT_EVERY_S = 0.1
_THREAD_NAME = "heatmains-core"


def usable_cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)  # Linux alone has it
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def side_by_side(
    work: Callable[[Item, Progress], Result],
    items: Sequence[Item],
    progress: Progress,
    array_size: int,
) -> list[Result]:
    """The result for each item, or the first item's error, as a plain loop would give them.

    `work` must not touch QGIS, nor change anything that it reads for another item. `array_size`
    is that of the arrays which it typically handles. Only the calling thread reports progress.

    >>> side_by_side(lambda item, progress: item * 2, [1, 2, 3], Progress(), array_size=10**6)
    [2, 4, 6]
    """
    count = len(items)
    threads = min(usable_cores(), _MOST_THREADS, count)
    is_nested = threading.current_thread().name.startswith(_THREAD_NAME)
    if threads > 1 and array_size >= LEAST_ARRAY_SIZE and not is_nested:
        return _in_threads(work, items, progress, threads)
    return [work(item, progress.part(i / count, (i + 1) / count)) for i, item in enumerate(items)]


def heeding_cancel(work: Callable[[Progress], Result], progress: Progress) -> Result:
    """For a step that cannot always report in time, such as one with a long call of Qhull.

    After Cancel it runs on unheard until its next report, so it must not touch QGIS, nor change
    anything that outlasts the run.
    """
    if not progress.callback:
        return work(progress)
    outcome: Future[Result] = Future()
    reports: SimpleQueue[tuple[float, str] | None] = SimpleQueue()
    on_float_errors, stop = np.geterr(), threading.Event()

    def note(share: float, stage: str) -> bool:
        reports.put((share, stage))
        return stop.is_set()

    def run() -> None:
        try:
            with np.errstate(**on_float_errors):
                outcome.set_result(work(Progress(note, stage=progress.stage)))
        except BaseException as error:
            outcome.set_exception(error)
        reports.put(None)

    threading.Thread(target=copy_context().run, args=(run,), daemon=True).start()
    last: tuple[float, str] | None = 0.0, progress.stage
    try:
        while last:
            progress.part(last[0], 1, last[1])
            with suppress(Empty):
                last = reports.get(timeout=_REPORT_EVERY_S)
    finally:
        stop.set()
    return outcome.result()


def _in_threads(
    work: Callable[[Item, Progress], Result],
    items: Sequence[Item],
    progress: Progress,
    threads: int,
) -> list[Result]:
    done, stop = [0.0] * len(items), threading.Event()
    on_float_errors = np.geterr()  # numpy 1 keeps that by thread

    def run(index: int) -> Result:
        def note(share: float, stage: str) -> bool:
            done[index] = max(done[index], share)
            return stop.is_set()

        with np.errstate(**on_float_errors):
            result = work(items[index], Progress(note).part(0, 1))
        done[index] = 1.0
        return result

    progress.at(0)
    with ThreadPoolExecutor(threads, _THREAD_NAME) as pool:
        try:
            futures = [pool.submit(copy_context().run, run, index) for index in range(len(items))]
            results = []
            for future in futures:
                while not wait([future], _REPORT_EVERY_S).done:
                    progress.at(sum(done) / len(done))
                results.append(future.result())
                progress.at(sum(done) / len(done))
            return results
        finally:
            stop.set()  # tasks that are left end at their next report, and the pool waits for them
