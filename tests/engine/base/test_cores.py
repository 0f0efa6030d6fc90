import threading
import time

import numpy as np
import pytest

from heatmains.engine.base import cores
from heatmains.engine.base.cores import heeding_cancel, side_by_side
from heatmains.engine.base.errors import Cancelled
from heatmains.engine.base.progress import SILENT, Progress

LARGE = cores.LEAST_ARRAY_SIZE


@pytest.fixture(params=[1, 2])
def core_count(request, monkeypatch):
    monkeypatch.setattr(cores, "usable_cores", lambda: request.param)
    before = threading.active_count()
    yield request.param
    assert threading.active_count() == before


def summed(seed, progress):
    return np.exp(np.random.default_rng(seed).random(LARGE)).cumsum()


def thread_of(item, progress):
    return threading.current_thread()


def until_stopped(progress):
    for _ in range(10_000):
        progress.at(0.5)
        time.sleep(0.001)
    pytest.fail("the task was not stopped")


def test_results_are_those_of_a_loop_to_the_bit(core_count):
    results = side_by_side(summed, range(7), SILENT, LARGE)
    assert [each.tobytes() for each in results] == [summed(i, SILENT).tobytes() for i in range(7)]


def test_only_large_arrays_on_two_cores_leave_the_calling_thread(core_count):
    here = threading.current_thread()
    assert side_by_side(thread_of, range(2), SILENT, LARGE - 1) == [here, here]
    assert (here in side_by_side(thread_of, range(2), SILENT, LARGE)) == (core_count == 1)
    assert side_by_side(thread_of, [], SILENT, LARGE) == []


def test_a_task_starts_no_further_threads(core_count):
    def nested(item, progress):
        return {threading.current_thread(), *side_by_side(thread_of, range(3), progress, LARGE)}

    assert [len(each) for each in side_by_side(nested, range(2), SILENT, LARGE)] == [1, 1]


def test_progress_rises_and_comes_from_the_calling_thread(core_count):
    reports = []
    progress = Progress(lambda share, stage: reports.append((share, threading.current_thread())))
    side_by_side(lambda item, part: part.at(0.5), range(5), progress, LARGE)
    shares, threads = zip(*reports)
    assert list(shares) == sorted(shares)
    assert shares[-1] >= 0.9
    assert set(threads) == {threading.current_thread()}


def test_cancel_stops_the_tasks_and_starts_no_more(core_count):
    started = []

    def work(item, progress):
        started.append(item)
        until_stopped(progress)

    with pytest.raises(Cancelled):
        side_by_side(work, range(9), Progress(lambda share, stage: share > 0), LARGE)
    assert len(started) <= core_count


def test_the_first_items_error_is_passed_on_though_a_later_one_comes_sooner(core_count):
    def work(item, progress):
        if item == 2:
            until_stopped(progress)
        time.sleep(0.05 * (item == 0))
        raise ValueError(item)

    with pytest.raises(ValueError, match="0"):
        side_by_side(work, range(3), SILENT, LARGE)


def test_tasks_treat_float_errors_as_the_caller_does(core_count):
    with np.errstate(divide="raise"), pytest.raises(FloatingPointError):
        side_by_side(lambda item, progress: np.ones(1) / item, [1, 0], SILENT, LARGE)


def test_cancel_does_not_wait_for_a_step_that_cannot_report():
    may_end, before = threading.Event(), set(threading.enumerate())
    with pytest.raises(Cancelled):
        heeding_cancel(lambda _: may_end.wait(), Progress(lambda share, stage: True))
    (left,) = set(threading.enumerate()) - before
    may_end.set()
    left.join()


def test_such_a_step_gives_its_result_or_its_error():
    going_on = Progress(lambda share, stage: False)
    assert heeding_cancel(lambda _: 7, going_on) == heeding_cancel(lambda _: 7, SILENT) == 7
    with pytest.raises(ZeroDivisionError):
        heeding_cancel(lambda _: 1 / 0, going_on)


def test_progress_is_split_by_the_work_and_never_turns_back():
    shown = []
    progress = Progress(lambda share, stage: shown.append(share))
    for part in progress.split([1, 3]):
        part.at(0.5)
    progress.part(0, 0.5).at(1)
    progress.at(1)
    assert shown == [0, 0.125, 0.25, 0.625, 0.625, 0.625, 1]
