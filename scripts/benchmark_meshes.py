"""The benchmark's part on simulations: a meshed grid, beside pandapipes' coupled solve."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np

import towns
from timed_run import timed_run

HEADER = [
    "Case",
    "One state s",
    "Python API s",
    "In QGIS s",
    "Peak MB",
    "Cancel s",
    "Time over the release's",
    "pandapipes s",
    "Ratio, API",
    "Ratio, QGIS",
    "Worst K",
    "Worst bar",
]
CASES = {
    "Mesh: 10,000 flat": (10_000, 0),
    "Mesh: 10,000 hilly": (10_000, 30),
    "Mesh: 100,000 hilly": (100_000, 30),
}
_COMPARED_UP_TO = 10_000
_METERED: dict[str, Any] = {
    "load_field": "flow",
    "load_unit": "kg/s",
    "heat_field": "kw",
    "plant_flow_field": "flow",
    "plant_supply_field": "supply_c",
}


def _in_the_api(town: towns.Town) -> tuple[float, float, Any]:
    """The seconds for the state that is shown, and for all."""
    from heatmains import engine
    from heatmains.engine.operating.circuit.meshed import OnMesh

    seconds: list[float] = []

    def timed(method: Any) -> Any:
        def run(*arguments: Any) -> Any:
            began = time.perf_counter()
            found = method(*arguments)
            seconds.append(time.perf_counter() - began)
            return found

        return run

    began = time.perf_counter()
    with patch.multiple(OnMesh, __init__=timed(OnMesh.__init__), steady=timed(OnMesh.steady)):
        result = engine.simulate(town.lines, town.consumers, town.plant, towns.CRS, **_METERED)
    return sum(seconds[:2]), time.perf_counter() - began, result


def row(name: str, plugins: list[Path]) -> list[str]:
    """The `plugins` are this checkout, and perhaps the release."""
    from compare_pandapipes import solve

    town = towns.meshed_town(*CASES[name])
    with tempfile.TemporaryDirectory() as folder:
        layers = dict(zip(("PIPES", "CONSUMERS", "PLANT"), towns.save(town, Path(folder))))
        settings = {key.upper(): value for key, value in _METERED.items()}
        parameters = {**layers, **settings, "JOB": "simulate"}
        whole, *release = (
            timed_run(each, parameters, Path(tempfile.mkdtemp(dir=folder))) for each in plugins
        )
    state, api, result = _in_the_api(town)
    cells = [
        name,
        *(f"{each:.2f}" for each in (state, api, whole.total)),
        f"{whole.mb:.0f}",
        f"{whole.silence:.2f}",
        f"{whole.total / release[0].total:.2f}" if release else "",
    ]
    if CASES[name][0] > _COMPARED_UP_TO:
        return cells
    theirs = solve("mesh", result, _METERED)
    if theirs["seconds"] is None:
        return [*cells, "does not converge"]
    kelvin, bar = (
        abs(np.array([each[ours] for each in result.consumers.rows]) - theirs[other]).max()
        for ours, other in (("t_s_c", "supply_c"), ("dp_bar", "dp_bar"))
    )
    return [
        *cells,
        f"{theirs['seconds']:.1f}",
        *(f"{theirs['seconds'] / ours:.1f}" for ours in (api, whole.total)),
        f"{kelvin:.2f}",
        f"{bar:.3f}",
    ]
