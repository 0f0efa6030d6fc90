"""Floor areas from outlines, against hand calculations and against counting squares."""

import numpy as np
import pytest
from pyproj import Transformer
from pytest import approx

from helpers import box, column, feature, placed, point, problems
from towns import CRS

from heatmains import engine


def ring(*corners):
    return [placed(corner) for corner in corners]


def flats(*bounds, levels=1, **more):
    return box(*bounds, **{"building": "apartments", "building:levels": levels, **more})


def gross(*buildings, crs=CRS):
    return [
        floor / 0.8 for floor in column(engine.loads(list(buildings), crs).consumers, "floor_m2")
    ]


def shaped(kind, coordinates):
    return {**feature(kind, coordinates), "properties": flats(0, 0, 1, 1)["properties"]}


SQUARE = ring((0, 0), (20, 0), (20, 20), (0, 20))
YARD = ring((5, 5), (15, 5), (15, 15), (5, 15))


@pytest.mark.parametrize(
    ("kind", "coordinates", "area"),
    [
        ("Polygon", [SQUARE[::-1]], 400),
        ("Polygon", [SQUARE, YARD], 300),
        ("Polygon", [ring((0, 0), (20, 20), (20, 0), (0, 20))], 200),
        ("Polygon", [ring((0, 0), (20, 0), (35, 0), (20, 0), (20, 20), (0, 20))], 400),
        ("Polygon", [SQUARE, ring((30, 0), (40, 0), (40, 10))], 400),
        ("MultiPolygon", [[SQUARE], [ring((30, 0), (40, 0), (40, 10))]], 450),
        ("MultiPolygon", [[SQUARE], [YARD]], 400),
        ("MultiPolygon", [[SQUARE, YARD], [ring((6, 6), (8, 6), (8, 8), (6, 8))]], 304),
    ],
)
def test_holes_parts_and_broken_rings(kind, coordinates, area):
    assert gross(shaped(kind, coordinates)) == approx([area])


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:2263"])
def test_areas_are_on_the_ground_in_any_crs(crs):
    there = Transformer.from_crs(CRS, crs, always_xy=True)
    outline = shaped("Polygon", [[there.transform(*corner) for corner in SQUARE]])
    assert gross(outline, crs=crs) == approx([400 / 0.9996**2], rel=1e-3)


def test_shared_ground_counts_once():
    block = flats(0, 0, 30, 20, levels=3)
    assert gross(flats(5, 5, 15, 15, levels=2), block) == approx([0, 1800])
    assert gross(flats(5, 5, 15, 15, levels=10), block) == approx([700, 1800])
    assert gross(block, flats(25, 0, 45, 10, levels=3)) == approx([1800, 450])
    assert gross(block, block) == approx([1800, 0])
    assert gross(block, flats(30, 0, 40, 20)) == approx([1800, 200])
    assert gross(box(-5, -5, 50, 50, building="roof"), block) == approx([0, 1800])


def test_an_outline_within_another_is_marked_and_named():
    result = engine.loads([flats(0, 0, 30, 20), flats(5, 5, 15, 15)], CRS)
    assert column(result.consumers, "peak_from") == ["estimate", "overlap"]
    assert [(p["src_fid"], p["value"]) for p in problems(result, "overlap")] == [(1, approx(80))]


@pytest.mark.parametrize("seed", range(20))
def test_any_heap_of_turned_boxes_has_the_floor_of_its_tallest_everywhere(seed):
    random = np.random.default_rng(seed)
    tallest, turn, buildings = np.zeros((9, 9)), np.exp(1j * random.uniform(0, 3) * (seed % 3)), []
    for _ in range(7):
        (x, y), (w, h), levels = random.integers(0, 5, 2), random.integers(1, 5, 2), seed % 4 + 1
        levels = int(random.integers(1, levels + 1))
        tallest[x : x + w, y : y + h] = np.maximum(tallest[x : x + w, y : y + h], levels)
        corners = 10 * turn * (x + 1j * y + np.array([0, w, w + 1j * h, 1j * h]))
        outline = shaped("Polygon", [ring(*zip(corners.real, corners.imag))])
        buildings.append({**outline, "properties": flats(0, 0, 1, 1, levels=levels)["properties"]})
    assert sum(gross(*buildings)) == approx(100 * tallest.sum())


def test_what_has_no_area_gets_a_finding_and_no_guess():
    flat = shaped("Polygon", [ring((0, 0), (10, 0), (20, 0))])
    result = engine.loads([point(0, 9), flat, feature(None, None), point(5, 5, floor_m2=100)], CRS)
    assert column(result.consumers, "heat_mwh_a") == [None, None, None, approx(17)]
    told = problems(result, "no_estimate")
    assert {each["src_fid"]: "broken" in each["message"] for each in told} == {0: 0, 1: 1, 2: 0}
