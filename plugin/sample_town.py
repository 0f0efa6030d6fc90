"""An invented town on a valley side, in metres from its south-west corner."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..engine.base.arrays import Array

WIDTH, HEIGHT = 1150.0, 820.0
PLANT = 150 + 128j
_TERRACES = (  # northing, and from where to where each street runs along the slope
    ("Valley Road", 165, 60, 1090),
    ("Market Street", 285, 190, 1010),
    ("Orchard Lane", 400, 130, 930),
    ("Vineyard Way", 515, 300, 1060),
    ("Hilltop Close", 635, 470, 900),
)
_CLIMBS = (  # easting on each terrace that a street links, from the lowest one named
    ("Mill Hill", 0, (230, 260, 215)),
    ("Church Street", 0, (560, 590, 545, 600, 660)),
    ("Quarry Road", 0, (900, 870, 930, 960)),
    ("Steep Path", 2, (380, 400)),
    ("Look-out", 3, (830, 820)),
)
_LANDMARKS = (  # name, place, half length and depth, peak kW
    ("School", 420 + 236j, 30, 11, 310.0),
    ("Town hall", 650 + 262j, 17, 10, 140.0),
    ("Care home", 735 + 372j, 24, 11, 220.0),
    ("Swimming hall", 760 + 140j, 28, 15, 420.0),
)
_BLOCK_X = 330.0  # on Market Street


@dataclass(frozen=True)
class Feature:
    points: Array  # complex
    attributes: dict[str, Any]


def _bend(x: Any, northing: float) -> Any:
    """The streets follow the contours round a spur."""
    return 26 * np.sin(x / 190 - 2.6) + northing / 28 * np.sin(x / 105 + northing / 170)


def terrain(x: Array, y: Array) -> Array:
    uphill = y - _bend(x, 0)
    slope = 62 / (1 + np.exp(-(uphill - 430) / 125))
    gully = -7 * np.exp(-(((x - 440 - 0.1 * (y - 400)) / 65) ** 2)) * np.clip(uphill / 400, 0, 1)
    knoll = 6 * np.exp(-(((x - 760) / 110) ** 2 + ((y - 500) / 120) ** 2))
    river_bed = -2.5 * np.exp(-(((uphill - 70) / 22) ** 2))
    return 312 + 0.004 * x + slope + gully + knoll + river_bed


def _on_terrace(index: int, x: Any) -> Any:
    northing = _TERRACES[index][1]
    return x + 1j * (northing + _bend(x, northing))


def streets() -> list[Feature]:
    found = []
    for index, (name, _, west, east) in enumerate(_TERRACES):
        joints = [xs[index - first] for _, first, xs in _CLIMBS if 0 <= index - first < len(xs)]
        x = np.union1d(np.linspace(west, east, (east - west) // 30), joints)
        found.append(
            Feature(
                _on_terrace(index, x), {"name": name, "cost_factor": 1.25 if index < 2 else 1.0}
            )
        )
    for name, first, xs in _CLIMBS:
        points = np.array([_on_terrace(first + step, x) for step, x in enumerate(xs)])
        found.append(Feature(points, {"name": name, "cost_factor": 1.0}))
    return found


def river() -> Feature:
    x = np.linspace(0, WIDTH, 60)
    return Feature(x + 1j * (70 + _bend(x, 0)), {"name": "River"})


def gas_main() -> Feature:
    return Feature(
        np.array([1010 + 20j, 1005 + 215j, 1085 + 330j, 1120 + 620j]), {"name": "Gas main"}
    )


def rectangle(centre: complex, heading: complex, length: float, depth: float) -> Array:
    corners = np.array([-1, 1, 1, -1, -1]) * length + 1j * np.array([-1, -1, 1, 1, -1]) * depth
    return centre + heading * corners


def _closed_block() -> tuple[complex, list[Feature]]:
    """Its centre, four rows of terraced houses without a gap, and two rear houses in the court."""
    front, ahead = _on_terrace(1, np.array([_BLOCK_X, _BLOCK_X + 1]))
    heading = (ahead - front) / abs(ahead - front)
    centre = front + 1j * heading * 33
    rows = [(x + 18j * side, 6, 5.0) for side in (-1, 1) for x in (-24, -12, 0, 12, 24)]
    rows += [(25 * side + 1j * y, 5, 6.5) for side in (-1, 1) for y in (-6.5, 6.5)]
    rear = [(-9, 5, 4), (9, 5, 4)]
    return centre, [
        Feature(
            rectangle(centre + heading * place, heading, length, depth),
            {"name": f"{name} {number}", "peak_kw": round(0.7 * length * depth, 1)},
        )
        for name, houses in (("Weavers' Block", rows), ("Weavers' Court", rear))
        for number, (place, length, depth) in enumerate(houses, 1)
    ]


def buildings() -> list[Feature]:
    dice = np.random.default_rng(7)
    roads = np.concatenate(
        [np.linspace(a, b, 20) for s in streets() for a, b in zip(s.points, s.points[1:])]
    )
    found = [
        Feature(rectangle(place, 1, length, depth), {"name": name, "peak_kw": load})
        for name, place, length, depth, load in _LANDMARKS
    ]
    taken = [(PLANT, 20.0), *((place, length + 4.0) for _, place, length, _, _ in _LANDMARKS)]
    block_centre, block = _closed_block()
    taken.append((block_centre, 38.0))
    for street in streets():
        walked = np.append(0, np.cumsum(abs(np.diff(street.points))))
        for number, at in enumerate(np.arange(14, walked[-1] - 6, 15.0), 1):
            here, ahead = np.interp((at, at + 1), walked, street.points)
            heading = (ahead - here) / abs(ahead - here)
            in_centre = abs(here - (590 + 280j)) < 210
            length, depth = dice.uniform((5, 4), (7, 5.5)) * (1.45 if in_centre else 1)
            centre = here + 1j * heading * (-1) ** number * (depth + dice.uniform(7, 13))
            radius = float(np.hypot(length, depth))
            crowded = any(abs(centre - other) < radius + size + 1 for other, size in taken)
            outline = rectangle(centre, heading, length, depth)
            on_road = abs(roads[:, None] - np.append(outline, centre)).min() < 6.5
            if crowded or on_road or dice.random() < (0.05 if in_centre else 0.25):
                continue
            taken.append((centre, radius))
            load = 4 * length * depth * (3 if in_centre else 2) * dice.uniform(0.05, 0.08)
            name = f"{street.attributes['name']} {number}"
            found.append(Feature(outline, {"name": name, "peak_kw": round(load, 1)}))
    return found + block


def dwellings(building: Feature) -> int:
    """One for about every 9 kW of a home."""
    is_landmark = building.attributes["name"] in (name for name, *_ in _LANDMARKS)
    return 0 if is_landmark else max(round(float(building.attributes["peak_kw"]) / 9), 1)


def borings() -> list[Feature]:
    """Wet clay by the river, then silt, and dry gravel on the hill."""
    soils = (("CL", 1.2, 4_500), ("SM", 2.4, 22_000), ("SM", 6.0, 38_000), ("GW", 9.0, 65_000))
    found = []
    for street in streets():
        walked = np.append(0, np.cumsum(abs(np.diff(street.points))))
        for place in np.interp(np.arange(0, walked[-1], 30.0), walked, street.points):
            soil, water, resistivity = soils[int(np.clip((place.imag - 110) // 115, 0, 3))]
            values = {
                "soil": soil,
                "groundwater_m": water,
                "resistivity_ohm_cm": float(resistivity),
            }
            found.append(Feature(np.array([place]), values))
    return found
