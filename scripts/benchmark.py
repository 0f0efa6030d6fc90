"""Times whole runs in QGIS, from GeoPackages to GeoPackages, and prints the manual's tables.

The last release runs beside this checkout, if the clone has its commit.

Usage: scripts/benchmark [main | a case's name | the start of several names ...]
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any
from unittest.mock import patch

import benchmark_meshes
import towns
from benchmark_cases import AGAIN, GENERATED_TOWNS, REAL_TOWNS, Case
from cases import arguments_of
from checkout import CASES, ROOT
from desktop import run_inside_qgis, wait_until
from timed_run import Timing, timed_run

_RELEASE = "9d42e8d"
_RUNS = int(os.environ.get("BENCHMARK_RUNS", "2"))  # of a case that is not slow
_MILP_SECONDS = 100
_MILP, _WINDOW = "MILP: Schutterwald", "Window: 100,000 hilly"
_NAMES = (*REAL_TOWNS, *GENERATED_TOWNS, *benchmark_meshes.CASES, _MILP, _WINDOW)
_MAIN = (
    "Aachen",
    "Nine Aachens",
    "100,000 hilly",
    "10,000 hilly, free, 10 bar",
    next(iter(benchmark_meshes.CASES)),
)
_OF_A_RUN = ["Case", "Time s", "Release s", "Ratio", "Peak MB", "Gap %", "Cancel s", "Bar %"]
Row = list[str]


def _unpack_release(folder: Path) -> bool:
    archive = folder / "release.tar"
    command = ["git", "-C", str(ROOT), "archive", f"--output={archive}", _RELEASE]
    if not shutil.which("git") or subprocess.run(command, capture_output=True).returncode:
        return False
    subprocess.run(["tar", "-xf", str(archive), "-C", str(folder)], check=True)
    return True


class _WholeRuns:
    """Their rows, and those of the tables that come from the same runs."""

    def __init__(self, release: Path | None) -> None:
        self._release = release
        self._seconds: dict[str, float] = {}
        self.designs: list[Row] = []
        self.reruns: list[Row] = []

    def rows(self, cases: dict[str, Case], names: list[str]) -> Iterator[Row]:
        for name in (each for each in cases if each in names):
            with tempfile.TemporaryDirectory() as folder:
                yield self._row(name, cases[name], Path(folder))

    def _row(self, name: str, case: Case, folder: Path) -> Row:
        """The versions take turns, so that a busy machine slows them alike."""
        parameters, release = case.parameters(folder), case.beside_the_release and self._release
        own_runs, release_runs = [], []
        for _ in range(1 if case.is_slow else _RUNS):
            own_runs.append(
                timed_run(ROOT, {**parameters, **case.since_the_release}, _new_folder(folder))
            )
            if release:
                outputs = _new_folder(folder)
                release_runs.append(timed_run(release, parameters, outputs))
        own, against = _fastest(own_runs), ["", ""]
        self._seconds[name] = own.total
        if release:
            theirs = _fastest(release_runs)
            against = [f"{theirs.total:.1f}", f"{own.total / theirs.total:.2f}"]
            if "BUILDINGS" in parameters:
                self.designs.append(_design_row(name, parameters, theirs, outputs))
        elif name == "Nine Aachens" and "Aachen" in self._seconds:
            against[1] = f"{own.total / self._seconds['Aachen']:.1f} × Aachen"
        if own.again:
            slowest = max(each.silence for each in own.again)
            self.reruns.append([name, *(f"{e.total:.1f}" for e in own.again), f"{slowest:.2f}"])
        gap = own.numbers["GAP_PCT"]
        return [
            name,
            f"{own.total:.1f}",
            *against,
            f"{own.mb:,.0f}",
            "none" if gap is None else f"{gap:.2f}",
            f"{own.silence:.2f}",
            f"{100 * own.unevenness:.0f}",
        ]


def _new_folder(within: Path) -> Path:
    return Path(tempfile.mkdtemp(dir=within))


def _fastest(runs: list[Timing]) -> Timing:
    return min(runs, key=lambda each: each.total)


def _design_row(name: str, parameters: dict[str, Any], release: Timing, outputs: Path) -> Row:
    """This version designs once more, with the release's own loads, settings and prices."""
    alike = {**parameters, "CONSUMERS": str(outputs / "loads.gpkg"), "AS_THE_PANEL": False}
    del alike["BUILDINGS"]
    both = timed_run(ROOT, alike, _new_folder(outputs)).numbers, release.numbers
    own, theirs = (each["LIFE_CYCLE_COST"] for each in both)
    return [
        name,
        *(f"{each['CONNECTED']:,}" for each in both),
        *(f"{each / 1e6:.2f}" for each in (own, theirs)),
        f"{100 * (own / theirs - 1):+.2f}",
    ]


def _milp_row(name: str, arguments: dict[str, Any]) -> list[str]:
    """The sizing alone, beside scipy's MILP on the same model."""
    from heatmains import engine
    from heatmains.engine.optimiser import methods
    from heatmains.engine.optimiser.milp import solve_milp
    from heatmains.engine.optimiser.optimal import optimise

    seen: dict[str, Any] = {}

    def timed(problem: Any, *rest: Any) -> Any:
        began = time.perf_counter()
        solution = optimise(problem, *rest)
        seen.update(problem=problem, seconds=time.perf_counter() - began)
        return solution

    with patch.object(methods, "optimise", timed):
        result = engine.design(**arguments)
    began = time.perf_counter()
    milp = solve_milp(seen["problem"], mip_rel_gap=result.gap_pct / 100, time_limit=_MILP_SECONDS)
    milp_seconds = time.perf_counter() - began
    return [
        name,
        f"{seen['seconds']:.2f}",
        f"{result.gap_pct:.3f}",
        f"{milp_seconds:.0f}",
        f"{100 * (1 - milp.bound / milp.best.cost):.3f}" if milp.best else "no design",
        f"{milp_seconds / seen['seconds']:.0f}",
    ]


def measure_window(paths: list[str]) -> None:
    """Runs inside the QGIS desktop."""
    from qgis.core import QgsProject, QgsVectorLayer
    from qgis.utils import plugins

    plugins["heatmains"].show_panel()
    panel, names = plugins["heatmains"].panel, ("pipes", "consumers", "plant")
    QgsProject.instance().addMapLayers([QgsVectorLayer(*each) for each in zip(paths, names)])
    began = time.perf_counter()
    wait_until(lambda: time.perf_counter() > began + 5)
    began = time.perf_counter()
    panel.design()
    pause = max(time.perf_counter() - began, wait_until(lambda: not panel.runner.busy))
    print(f"{pause:.2f}" if panel.result.verdict.text() else panel.banner.text())


def _window_row(name: str) -> Row:
    with tempfile.TemporaryDirectory() as folder:
        paths = towns.save(towns.piped_town(100_000, 60), Path(folder))
        said = run_inside_qgis(Path(__file__).resolve(), *paths)[1]
    return [name, said.strip().rpartition("\n")[2]]


def _print_table(section: str, header: Row, rows: Iterable[Row]) -> None:
    """Row by row, as they are measured. Without any, nothing."""
    for number, row in enumerate(rows):
        if not number:
            print(f"\n## {section}\n\n| {' | '.join(header)} |\n|{' --- |' * len(header)}")
        print(f"| {' | '.join(row + [''] * (len(header) - len(row)))} |", flush=True)


def _print_tables(names: list[str], release: Path | None) -> None:
    runs, plugins = _WholeRuns(release), [ROOT, release] if release else [ROOT]
    _print_table("Real towns", _OF_A_RUN, runs.rows(REAL_TOWNS, names))
    _print_table(
        "The designs beside the release's",
        ["Case", "Connected", "Release's", "Life-cycle cost M€", "Release's M€", "Dearer %"],
        runs.designs,
    )
    _print_table(
        "Designing again",
        ["Case", *(f"With a {each}, s" for each in AGAIN), "Cancel s"],
        runs.reruns,
    )
    _print_table("Generated towns", _OF_A_RUN, runs.rows(GENERATED_TOWNS, names))
    _print_table(
        "Simulations",
        benchmark_meshes.HEADER,
        (benchmark_meshes.row(name, plugins) for name in benchmark_meshes.CASES if name in names),
    )
    _print_table(
        "Against a general solver",
        ["Case", "Sizing s", "Gap %", "MILP s", "MILP gap %", "Ratio"],
        (_milp_row(name, arguments_of("schutterwald")) for name in names if name == _MILP),
    )
    _print_table(
        "The window",
        ["Case", "Longest pause s"],
        (_window_row(name) for name in names if name == _WINDOW),
    )


def names_for(words: list[str]) -> list[str]:
    names: list[str] = []
    for word in words or [""]:
        starting = [name for name in _NAMES if name.startswith(word)]
        found = _MAIN if word == "main" else [word] if word in _NAMES else starting
        if not found:
            raise SystemExit(f"No case starts with “{word}”. There are: {'; '.join(_NAMES)}")
        names += found
    missing = () if CASES.exists() else (*REAL_TOWNS, _MILP)
    return [name for name in dict.fromkeys(names) if name not in missing]


def main(words: list[str]) -> None:
    names = names_for(words)
    with tempfile.TemporaryDirectory() as release:
        has_release = _unpack_release(Path(release))
        if not has_release:
            print(f"This clone lacks commit {_RELEASE}, so the release's columns stay empty.")
        _print_tables(names, Path(release) if has_release else None)


if __name__ == "__inside_qgis__":
    measure_window(sys.argv[1:])
elif __name__ == "__main__":
    main(sys.argv[1:])
