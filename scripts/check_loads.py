"""Estimated loads against what is known of three real towns. Prints the figures of docs/loads.md.

Usage: /usr/bin/python3 scripts/check_loads.py [another checkout to measure instead]
"""

from __future__ import annotations

import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from cases import read_geojson
from checkout import CASES

from heatmains import engine

_AACHENS_CENTRE = (292_900, 5_628_000), (296_000, 5_629_900)
_STEP_M = 1.0  # between the points that stand for a street
_HEIGHT_TAGS = re.compile(r'"(building:levels|building:height|height)"=>')
_FOLDS = 5
Rows = list[dict[str, Any]]


def _numbers(rows: Rows, name: str) -> Any:
    return np.array([row.get(name) or 0 for row in rows], float)


def _parts(coordinates: list[Any]) -> list[Any]:
    if np.isscalar(coordinates[0][0]):
        return [np.array(coordinates)[:, :2]]
    return [part for each in coordinates for part in _parts(each)]


def aachen_against_the_state(**settings: Any) -> list[float]:
    """The low, middle and high heat over the state's, and how well its street sections agree.

    Each building counts for its nearest section, and only those wholly in the centre count.
    """
    buildings, streets = (
        read_geojson(CASES / "aachen" / f"{name}.gpkg") for name in ("buildings", "streets")
    )
    lines = [_parts(each["geometry"]["coordinates"]) for each in streets["features"]]
    points, section = [], []
    for number, line in enumerate(lines):
        for xy in line:
            along = np.append(0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T)))
            steps = np.arange(_STEP_M / 2, along[-1], _STEP_M)
            points.append(np.column_stack([np.interp(steps, along, each) for each in xy.T]))
            section += [number] * len(steps)
    corners = (np.vstack(_parts(each["geometry"]["coordinates"])) for each in buildings["features"])
    centres = [(xy.min(axis=0) + xy.max(axis=0)) / 2 for xy in corners]
    nearest = np.array(section)[cKDTree(np.vstack(points)).query(centres)[1]]
    low, high = _AACHENS_CENTRE
    counts = np.array([all(((xy >= low) & (xy <= high)).all() for xy in line) for line in lines])
    state = _numbers([each["properties"] for each in streets["features"]], "state_mwh")[counts]
    rows = engine.loads(buildings, **settings).consumers.rows
    sums = [
        np.bincount(nearest, _numbers(rows, name), len(lines))[counts]
        for name in ("heat_low", "heat_mwh_a", "heat_high")
    ]
    return [*(each.sum() / state.sum() for each in sums), np.corrcoef(sums[1], state)[0, 1]]


def with_tags_hidden(case: str, folds: int) -> tuple[Rows, Rows]:
    """The buildings that tell their storeys: as told, and with a share of them hidden in turn."""
    town = read_geojson(CASES / case / "buildings.gpkg")
    for number, each in enumerate(town["features"]):
        each["properties"]["number"] = number
    rows = engine.loads(town).consumers.rows
    told = [r for r in rows if r["floor_from"] in ("storeys", "height") and r["heat_mwh_a"]]
    guessed = {}
    for fold in range(folds):
        hidden = {row["number"] for row in told[fold::folds]}
        features = [
            _without_heights(each) if folds == 1 or number in hidden else each
            for number, each in enumerate(town["features"])
        ]
        found = engine.loads({**town, "features": features}).consumers.rows
        guessed.update({row["number"]: row for row in found if row["number"] in hidden})
    return told, [guessed[row["number"]] for row in told]


def _without_heights(feature: dict[str, Any]) -> dict[str, Any]:
    tags = _HEIGHT_TAGS.sub('"hidden"=>', feature["properties"]["other_tags"] or "")
    return {**feature, "properties": {**feature["properties"], "other_tags": tags}}


def errors(told: Rows, guessed: Rows) -> dict[str, float]:
    true, low, heat, high = (
        _numbers(told, "heat_mwh_a"),
        *(_numbers(guessed, name) for name in ("heat_low", "heat_mwh_a", "heat_high")),
    )
    storeys = np.maximum(_numbers(guessed, "est_levels"), 1) - _numbers(told, "est_levels")
    return {
        "buildings": len(told),
        "storeys off": abs(storeys).mean(),
        "heat off": abs(heat - true).sum() / true.sum(),
        "low": low.sum() / true.sum(),
        "total": heat.sum() / true.sum(),
        "high": high.sum() / true.sum(),
        "within their range": ((low <= true) & (true <= high)).mean(),
    }


def kotkas_houses() -> Any:
    """The storeys of the dwellings below 200 m² that do not tell theirs."""
    town = read_geojson(CASES / "kotka" / "buildings.gpkg")
    return np.array([
        row["est_levels"]
        for row in engine.loads(town).consumers.rows
        if row["building"] == "residential"
        and row["floor_from"] in ("nearby", "assumed")
        and row["floor_m2"] < 200 * 0.8 * row["est_levels"]
    ])  # fmt: skip


def main() -> None:
    print("Aachen: low, total, high, correlation", np.round(aachen_against_the_state(), 2))
    for case, folds in (("helsinki", 1), ("helsinki", _FOLDS), ("kotka", 1)):
        found = errors(*with_tags_hidden(case, folds))
        print(f"{case}, 1 in {folds} hidden:", *(f"{k} {v:.3g};" for k, v in found.items()))
    houses = kotkas_houses()
    print(f"Kotka's {len(houses)} houses: {houses.mean():.2f} storeys, at most {houses.max():.2f}")


def _in_another_checkout(path: str) -> None:
    """checkout.py takes a package that is already imported as it is."""
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "heatmains").symlink_to(Path(path).resolve())
        code = (
            f"import sys; sys.path.append({folder!r}); import heatmains, check_loads as c; c.main()"
        )
        subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parent, check=True)


if __name__ == "__main__":
    _in_another_checkout(sys.argv[1]) if sys.argv[1:] else main()
