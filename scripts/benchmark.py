"""Times whole runs in QGIS, from GeoPackages to GeoPackages, and prints Markdown tables.

The last release runs beside this checkout, if the clone has its commit.

Usage: scripts/benchmark [the start of a case's name ...]
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Callable
from unittest.mock import patch

import benchmark_loads

import benchmark_meshes
import benchmark_states
import towns
from cases import arguments_of, parameters_of
from checkout import CASES, ROOT
from desktop import run_inside_qgis, wait_until
from timed_run import Timing, timed_run

_RELEASE = "9d42e8d"
_SMALL_CASE_RUNS = 3
_REAL_TOWNS = ("Schutterwald", "Village", "Kotka", "Aachen")
_MILP_SECONDS = 100
_TOWN = {"LOAD_FIELD": "kw", "FITTINGS_METHOD": "lengths"}
_TIGHT: dict[str, Any] = {"PRESSURE_HOLDING": "free", "MAX_PRESSURE_BAR": 10}
_STAGES = {
    "read": ("", "reading", "catalogue"),
    "tree": ("network", "streets", "services", "search"),
    "size": ("options", "sizing", "stations"),
    "check": ("temperatures", "checks", "fittings", "site"),
    "write": ("writing",),
}
_RATIO_COLUMNS = ("Ratio", "Gap %", "Cancel s", "Time over the release's")
Case = Callable[[Path], "dict[str, Any]"]


def _town(make: Callable[[], towns.Town], lines: str = "PIPES", **settings: Any) -> Case:
    return lambda folder: {
        **dict(zip((lines, "CONSUMERS", "PLANT"), towns.save(make(), folder))),
        **_TOWN,
        **settings,
    }


def _village(folder: Path) -> dict[str, Any]:
    layers = {
        name: str(CASES / "village" / f"{name.lower()}.gpkg")
        for name in ("STREETS", "CONSUMERS", "PLANT")
    }
    return {**layers, "LOAD_FIELD": "peak_kw"}


def _kotka(folder: Path) -> dict[str, Any]:
    layers = {
        name: str(CASES / "kotka" / f"{name.lower()}.gpkg")
        for name in ("STREETS", "BUILDINGS", "PLANT")
    }
    fields = {"LOAD_FIELD": "peak_kw", "ANNUAL_FIELD": "heat_mwh_a"}
    return {**layers, **fields, "STREET_CLASS_FIELD": "highway"}


CASES_BY_NAME: dict[str, Case] = {
    "Schutterwald": lambda folder: parameters_of("schutterwald"),
    "10,000 flat": _town(lambda: towns.piped_town(10_000)),
    "10,000 hilly": _town(lambda: towns.piped_town(10_000, 60)),
    "10,000 hilly, free": _town(lambda: towns.piped_town(10_000, 60), PRESSURE_HOLDING="free"),
    "10,000 hilly, free, 10 bar": _town(lambda: towns.piped_town(10_000, 60), **_TIGHT),
    "10,000 hilly, untidy": _town(lambda: towns.untidy(towns.piped_town(10_000, 60))),
    "10,000 in one chain": _town(lambda: towns.chain(10_000, 30)),
    "10,000 hilly, rerun": _town(lambda: towns.piped_town(10_000, 60)),
    "100,000 flat": _town(lambda: towns.piped_town(100_000)),
    "100,000 hilly": _town(lambda: towns.piped_town(100_000, 60)),
    "100,000 hilly, free": _town(lambda: towns.piped_town(100_000, 60), PRESSURE_HOLDING="free"),
    "100,000 hilly, untidy": _town(lambda: towns.untidy(towns.piped_town(100_000, 60))),
    "100,000 hilly, rerun": _town(lambda: towns.piped_town(100_000, 60)),
    "Village, route and design": _village,
    "Kotka, outlines to design": _kotka,
    "1,000 buildings, route and design": _town(lambda: towns.street_town(1_000, 30), "STREETS"),
    "10,000 buildings, route and design": _town(lambda: towns.street_town(10_000, 30), "STREETS"),
}
_UNDER_RULES = (
    "Schutterwald",
    "10,000 flat",
    "10,000 hilly",
    "10,000 hilly, free",
    "10,000 hilly, free, 10 bar",
    "10,000 in one chain",
    "100,000 hilly",
    "Village, route and design",
)

_BY_VALUE = {  # with a tariff at which a part of the town pays, and one at which most of it does
    "Village, route and design": (178, 260),
    "Kotka, outlines to design": (150, 260),
    "1,000 buildings, route and design": (160, 260),
}

_PRACTICE: dict[str, Any] = {"DESIGN_RULES": "practice"}
_WITH_STATIONS = {
    "Stations: 10,000 hilly": CASES_BY_NAME["10,000 hilly"],
    "Stations: 10,000 steep": _town(lambda: towns.piped_town(10_000, 175), MAX_PRESSURE_BAR=10),
    "Stations: 10,000 steep, practice": _town(
        lambda: towns.piped_town(10_000, 175), MAX_PRESSURE_BAR=10, **_PRACTICE
    ),
}

_OF_MEDIA: dict[str, dict[str, Any]] = {
    "Medium: chilled water": {"JOB": "cooling"},
    "Medium: steam": {"JOB": "steam"},
    "Medium: gas": {"JOB": "gas"},
    "Medium: air": {"JOB": "gas", "MEDIUM": "air", "LOAD_UNIT": "m3/h"},
}


def _unpack_release(folder: Path) -> bool:
    archive = folder / "release.tar"
    command = ["git", "-C", str(ROOT), "archive", f"--output={archive}", _RELEASE]
    if not shutil.which("git") or subprocess.run(command, capture_output=True).returncode:
        return False
    subprocess.run(["tar", "-xf", str(archive), "-C", str(folder)], check=True)
    return True


def _fastest(name: str, run: Callable[[Any], Timing], rivals: list[Any]) -> list[Timing]:
    """Each rival's fastest run. They take turns, so that a busy machine slows them alike."""
    count = 1 if "100,000" in name else int(os.environ.get("BENCHMARK_RUNS", _SMALL_CASE_RUNS))
    rounds = [[run(rival) for rival in rivals] for _ in range(count)]
    return [min(runs, key=lambda timing: timing.total) for runs in zip(*rounds)]


def _gap(timing: Timing) -> str:
    return "no design" if timing.gap is None else f"{timing.gap:.3f}"


def _timings(name: str, plugins: list[Path], folder: Path) -> list[Timing]:
    parameters, is_rerun = CASES_BY_NAME[name](folder), name.endswith("rerun")

    def run(plugin: Path) -> Timing:
        with tempfile.TemporaryDirectory() as outputs:
            if is_rerun:
                timed_run(plugin, parameters, Path(outputs))
            return timed_run(plugin, parameters, Path(outputs))

    return _fastest(name, run, plugins)


def _timed_row(name: str, own: Timing, release: Timing | None = None) -> list[str]:
    stages = [sum(own.seconds.get(stage, 0) for stage in group) for group in _STAGES.values()]
    times = (f"{seconds:.2f}" for seconds in (own.total, *stages))
    row = [name, *times, f"{own.mb:.0f}", _gap(own), f"{own.silence:.2f}"]
    if release:
        row += [f"{release.total:.2f}", f"{own.total / release.total:.2f}"]
        row += [f"{release.mb:.0f}", f"{own.mb / release.mb:.2f}"]
    return row


def _print_whole_runs(names: list[str], plugins: list[Path]) -> None:
    header = ["Case", "Total s", *_STAGES, "Peak MB", "Gap %", "Cancel s"]
    _print_row([*header, "Release s", "Time ratio", "Release MB", "Memory ratio"], True)
    for name in names:
        with tempfile.TemporaryDirectory() as folder:
            _print_row(_timed_row(name, *_timings(name, plugins, Path(folder))))


def _ratio_row(name: str, case: Case, change: dict[str, Any], plugins: list[Path]) -> list[str]:
    """A case as it is, and with some parameters changed; the latter also in the release."""
    with tempfile.TemporaryDirectory() as folder:
        parameters = case(Path(folder))

        def run(rival: tuple[Path, dict[str, Any]]) -> Timing:
            with tempfile.TemporaryDirectory() as outputs:
                return timed_run(rival[0], {**parameters, **rival[1]}, Path(outputs))

        rivals = [(ROOT, {}), *((plugin, change) for plugin in plugins)]
        without, under, *release = _fastest(name, run, rivals)
    times = (f"{value:.2f}" for value in (without.total, under.total, under.total / without.total))
    against = (f"{under.total / each.total:.2f}" for each in release)
    return [name, *times, _gap(under), f"{under.silence:.2f}", *against]


def _reference_row(name: str, arguments: dict[str, Any]) -> list[str]:
    """The sizing alone, beside scipy's MILP on the same model and one pandapipes solve."""
    from compare_pandapipes import solve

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
        f"{solve('friction', result, arguments)['seconds']:.2f}",
    ]


def _reference_cases() -> dict[str, Callable[[], dict[str, Any]]]:
    def town() -> dict[str, Any]:
        layers = dict(
            zip(("pipes", "consumers", "plant"), vars(towns.piped_town(10_000, 60)).values())
        )
        return {**layers, "crs": towns.CRS, "load_field": "kw", "diversity": "none"}

    return {"MILP: Schutterwald": lambda: arguments_of("schutterwald"), "MILP: 10,000 hilly": town}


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
    print(f"{panel.result.verdict.text()} {panel.banner.text()}")
    print(
        f"Panel, 100,000 hilly, with report: {time.perf_counter() - began:.0f} s, "
        f"longest pause of the window {pause:.2f} s"
    )


def _print_row(cells: list[str], is_header: bool = False) -> None:
    print("\n" * is_header + "| " + " | ".join(cells) + " |", flush=True)
    if is_header:
        print("|" + " --- |" * len(cells))


def main(words: list[str]) -> None:
    with tempfile.TemporaryDirectory() as release:
        has_release = _unpack_release(Path(release))
        if not has_release:
            print(f"This clone lacks commit {_RELEASE}, so the release's columns stay empty.")
        _print_tables(words, [ROOT, Path(release)] if has_release else [ROOT])


def _print_tables(words: list[str], plugins: list[Path]) -> None:
    def wanted(name: str) -> bool:
        is_there = CASES.exists() or not any(town in name for town in _REAL_TOWNS)
        return is_there and (not words or name.startswith(tuple(words)))

    _print_whole_runs(list(filter(wanted, CASES_BY_NAME)), plugins)
    _print_row(["Case", "none s", "practice s", *_RATIO_COLUMNS], True)
    for name in _UNDER_RULES:
        if wanted(f"Rules: {name}"):
            _print_row(_ratio_row(f"Rules: {name}", CASES_BY_NAME[name], _PRACTICE, plugins))
    _print_row(["Case", "none s", "auto s", *_RATIO_COLUMNS], True)
    for name in filter(wanted, _WITH_STATIONS):
        _print_row(_ratio_row(name, _WITH_STATIONS[name], {"PLACE_STATIONS": "auto"}, plugins))
    _print_row(["Case", "all s", "value s", *_RATIO_COLUMNS], True)
    for name, tariffs in _BY_VALUE.items():
        for tariff in tariffs if wanted(f"Value: {name}") else ():
            change = {"CONNECT": "value", "TARIFF_MWH": tariff}
            _print_row(_ratio_row(f"Value: {name}, {tariff}", CASES_BY_NAME[name], change, [ROOT]))
    _print_row(["Case", "Hot water s", "Medium s", *_RATIO_COLUMNS], True)
    for name in filter(wanted, _OF_MEDIA):
        hot_water = _town(lambda: towns.piped_town(10_000, 60), **_PRACTICE)
        _print_row(_ratio_row(name, hot_water, _OF_MEDIA[name], plugins))
    _print_row(["Case", "Sizing s", "Gap %", "MILP s", "MILP gap %", "Ratio", "pandapipes s"], True)
    for name, arguments in _reference_cases().items():
        if wanted(name):
            _print_row(_reference_row(name, arguments()))
    _print_row(benchmark_meshes.HEADER, True)
    for name in filter(wanted, benchmark_meshes.CASES):
        _print_row(benchmark_meshes.row(name, plugins))
    _print_row(benchmark_states.HEADER, True)
    for name in filter(wanted, benchmark_states.CASES):
        _print_row(benchmark_states.row(name))
    if wanted(benchmark_loads.NAME):
        _print_row(benchmark_loads.HEADER, True)
        _print_row(benchmark_loads.row())
    if wanted("Panel"):
        with tempfile.TemporaryDirectory() as folder:
            paths = towns.save(towns.piped_town(100_000, 60), Path(folder))
            print("\n" + run_inside_qgis(Path(__file__).resolve(), *paths)[1])


if __name__ == "__inside_qgis__":
    measure_window(sys.argv[1:])
elif __name__ == "__main__":
    main(sys.argv[1:])
