"""The benchmark's part on loads: the processor time for a city's bare outlines, in QGIS."""

from __future__ import annotations

import tempfile
import time

from checkout import CASES
from headless import run_algorithm, start_qgis

NAME = "Loads: Aachen"
HEADER = ["Case", "Outlines", "Processor s"]
_RUNS = 3  # the quickest counts


def _measured() -> tuple[float, int]:
    with tempfile.TemporaryDirectory() as folder:
        given = {"BUILDINGS": str(CASES / "aachen/buildings.gpkg"), "OUTPUT": f"{folder}/a.gpkg"}
        began = time.process_time()
        results = run_algorithm("loads", given)[0]
        return time.process_time() - began, results["HEATED"] + results["UNHEATED"]


def row() -> list[str]:
    start_qgis()
    seconds, outlines = min(_measured() for _ in range(_RUNS))
    return [NAME, f"{outlines:,}", f"{seconds:.1f}"]
