"""Times one run of any version of the plugin, in a process whose peak memory is that run's.

Usage: timed_run.py PLUGIN_FOLDER PARAMETERS_AS_JSON OUTPUT_FOLDER
"""

from __future__ import annotations

import json
import subprocess
import sys
import time
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Timing:
    seconds: dict[str, float]  # by stage
    silence: float  # the longest time between two reports of progress
    mb: float
    gap: float | None

    @property
    def total(self) -> float:
        return sum(self.seconds.values())


def timed_run(plugin: Path, parameters: dict[str, Any], folder: Path) -> Timing:
    command = [sys.executable, __file__, str(plugin), json.dumps(parameters), str(folder)]
    return Timing(**json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout))


def _measure(plugin: str, parameters: dict[str, Any], folder: str) -> Timing:
    sys.path.insert(0, f"{plugin}/scripts")  # each version's own scripts load that version
    from qgis.core import QgsApplication

    from headless import run_algorithm, start_qgis

    start_qgis()
    from heatmains.engine import jobs

    if not Path(jobs.__file__).resolve().is_relative_to(Path(plugin).resolve()):
        raise SystemExit(f"{jobs.__file__} was loaded in place of {plugin}")
    seconds: dict[str, float] = defaultdict(float)
    last, stage, silence = time.perf_counter(), "", 0.0

    def observe(share: float, next_stage: str) -> None:
        nonlocal last, stage, silence
        now = time.perf_counter()
        seconds[stage] += now - last
        last, stage, silence = now, next_stage, max(silence, now - last)

    steps = ["route", "design"] if "STREETS" in parameters else [parameters.pop("JOB", "design")]
    if "BUILDINGS" in parameters:
        estimate = {**parameters, "OUTPUT": f"{folder}/loads.gpkg"}
        parameters["CONSUMERS"] = run_algorithm("loads", estimate, observe)[0]["OUTPUT"]
        steps = ["plan"]
    for job in steps:
        sinks = QgsApplication.processingRegistry().algorithmById(f"heatmains:{job}").sinks
        outputs = dict.fromkeys(sinks, f"{folder}/{job}.gpkg")
        results = run_algorithm(job, {**parameters, **outputs}, observe)[0]
        parameters["PIPES"] = results["OUTPUT_PIPES"]
        observe(1, "")
    peak = int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024
    return Timing(seconds, silence, peak, results.get("GAP_PCT"))


if __name__ == "__main__":
    print(json.dumps(vars(_measure(sys.argv[1], json.loads(sys.argv[2]), sys.argv[3]))))
