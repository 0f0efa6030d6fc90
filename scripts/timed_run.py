"""Times one run of any version of the plugin, in a process whose peak memory is that run's.

Beside the algorithm's own parameters, JOB names it, BUILDINGS has loads estimated first, and
AS_THE_PANEL adds the report and keeps the searches for the changes listed in AGAIN.

Usage: timed_run.py PLUGIN_FOLDER PARAMETERS_AS_JSON OUTPUT_FOLDER
"""

from __future__ import annotations

import json
import subprocess
import sys
import time
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Callable

import numpy as np

_PAPERS = {"OUTPUT_REPORT": "report.html", "OUTPUT_QUANTITIES": "quantities.xlsx"}
_NUMBERS = ("GAP_PCT", "CONNECTED", "LIFE_CYCLE_COST")


@dataclass(frozen=True)
class Timing:
    total: float
    silence: float  # the longest time between two reports of progress
    unevenness: float  # the greatest distance between the bar and the share of the time
    mb: float
    numbers: dict[str, Any]
    again: list[Timing] = field(default_factory=list)

    @classmethod
    def of(cls, given: dict[str, Any]) -> Timing:
        return cls(**{**given, "again": [cls.of(each) for each in given["again"]]})


def timed_run(plugin: Path, parameters: dict[str, Any], folder: Path) -> Timing:
    command = [sys.executable, __file__, str(plugin), json.dumps(parameters), str(folder)]
    return Timing.of(json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout))


def unevenness(seconds: Any, shares: Any) -> float:
    """Each share is shown from its own moment until the next, and the last moment is the end."""
    spent, shown = (seconds - seconds[0]) / (seconds[-1] - seconds[0]), shares[:-1]
    return float(np.maximum(abs(shown - spent[:-1]), abs(shown - spent[1:])).max())


def _timed(job: str, parameters: dict[str, Any]) -> Timing:
    from headless import run_algorithm

    reports = [(time.perf_counter(), 0.0)]
    results = run_algorithm(
        job, parameters, lambda share, _: reports.append((time.perf_counter(), share))
    )[0]
    seconds, shares = np.array([*reports, (time.perf_counter(), 1.0)]).T
    return Timing(
        total=seconds[-1] - seconds[0],
        silence=np.diff(seconds).max(),
        unevenness=unevenness(seconds, shares),
        mb=int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024,
        numbers={name: results.get(name) for name in _NUMBERS},
    )


def _measure(plugin: str, parameters: dict[str, Any], folder: str) -> Timing:
    sys.path.insert(0, f"{plugin}/scripts")  # each version's own scripts load that version
    from qgis.core import QgsApplication

    from headless import start_qgis

    start_qgis()
    from heatmains.engine import jobs

    if not Path(jobs.__file__).resolve().is_relative_to(Path(plugin).resolve()):
        raise SystemExit(f"{jobs.__file__} was loaded in place of {plugin}")
    job = parameters.pop("JOB", "plan" if "STREETS" in parameters else "design")
    changes: list[dict[str, Any]] = [{}, *parameters.pop("AGAIN", [])]
    in_use: Callable[[], Any] = nullcontext
    sinks = QgsApplication.processingRegistry().algorithmById(f"heatmains:{job}").sinks
    outputs = dict.fromkeys(sinks, f"{folder}/{job}.gpkg")
    if parameters.pop("AS_THE_PANEL", False):
        outputs.update({key: f"{folder}/{name}" for key, name in _PAPERS.items()})
        if Path(plugin, "engine/base/memory.py").exists():
            from heatmains.engine.base.memory import Memory

            in_use = Memory().in_use

    estimates = []
    if buildings := parameters.pop("BUILDINGS", None):
        parameters["CONSUMERS"] = f"{folder}/loads.gpkg"
        estimates = [_timed("loads", {"BUILDINGS": buildings, "OUTPUT": parameters["CONSUMERS"]})]
    runs = []
    for change in changes:
        parameters.update(change)
        with in_use():
            runs.append(_timed(job, {**parameters, **outputs}))
    steps = [*estimates, runs[0]]
    total, silence = sum(each.total for each in steps), max(each.silence for each in steps)
    return replace(runs[0], total=total, silence=silence, again=runs[1:])


if __name__ == "__main__":
    print(json.dumps(_measure(sys.argv[1], json.loads(sys.argv[2]), sys.argv[3]), default=vars))
