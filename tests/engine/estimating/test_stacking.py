"""Buildings below and above the ground, their parts, and storeys as mappers write them."""

import json

import numpy as np
import pytest
from pytest import approx

from helpers import box, column, line, point, problems, route
from towns import CRS

from heatmains import engine


def outline(*bounds, levels=None, start=None, **tags):
    told = {"building:levels": levels, "building:min_level": start}
    return box(*bounds, **{"building": "office", **told, **tags})


def part(*bounds, kind="yes", **tags):
    return outline(*bounds, **{"building": None, "building:part": kind, **tags})


def gross(*buildings):
    return [m2 / 0.8 for m2 in column(engine.loads(list(buildings), CRS).consumers, "floor_m2")]


def case(cases, name):
    return json.loads((cases / "map-data" / name / "buildings.geojson").read_text())["features"]


def test_the_case_of_the_station(cases):
    station, *blocks = case(cases, "underground-station-loads")
    assert gross(station, *blocks) == approx([0, *gross(*blocks)])
    (told,) = [
        p for p in problems(engine.loads([station, *blocks], CRS), "assumed") if p["value"] == 1
    ]
    assert "underground" in told["message"]


@pytest.mark.parametrize(
    ("tags", "storeys"),
    [
        ({"location": "underground"}, 1),
        ({"layer": -1}, 1),
        ({"layer": -1, "levels": 2}, 2),
        ({"level": "-3;-2"}, 2),
        ({"levels": 0, "building:levels:underground": 3}, 3),
        ({"rellage": "Unter der Erdoberfläche"}, 1),
        ({"location": "underground", "building": "yes"}, 0),
    ],
)
def test_what_lies_below_takes_no_floor_from_above(tags, storeys):
    block = outline(10, 10, 30, 30, building="apartments")
    below = outline(0, 0, 100, 50, **{"building": "retail", **tags})
    assert gross(below, block) == approx([5000 * storeys, *gross(block)])


@pytest.mark.parametrize(
    ("tags", "storeys"),
    [
        ({"levels": 6, "start": 5}, 1),
        ({"levels": 2, "start": 5}, 2),
        ({"levels": 6, "start": 1}, 4),  # the hall fills its lowest
        ({"height": 18, "min_height": "12 m"}, 2),
        ({"levels": 6, "min_height": "30'"}, 3),
        ({"location": "rooftop"}, 1),
        ({"levels": 6, "building:levels:underground": 2}, 4),
    ],
)
def test_what_hangs_above_has_only_its_own_storeys(tags, storeys):
    hall = outline(0, 0, 50, 50, levels=2)
    assert gross(hall, outline(10, 10, 20, 20, **tags)) == approx([5000, 100 * storeys])


def test_the_case_of_the_tower(cases):
    assert gross(*case(cases, "tower-on-podium")) == approx([4800 * 2 + 400 * 18, 0, 0])


PODIUM, TOWER = (0, 0, 80, 60), (10, 10, 30, 30)


@pytest.mark.parametrize(
    ("levels", "parts", "floor"),
    [
        (None, [part(*PODIUM, levels=2), part(*TOWER, levels=20)], 16800),
        (20, [part(*PODIUM, height=7), part(*TOWER, height=60, min_height=7)], 16800),
        (2, [part(*TOWER, levels=20)], 16800),
        (2, [part(*TOWER, levels=20, start=2)], 16800),
        (2, [part(*TOWER, levels=None, gebnutzbez="Bauteil", anzahlgs=20, kind=None)], 16800),
        (5, [part(*TOWER, levels=5, start=1)], 24000 - 400),
        (5, [part(*TOWER), part(*PODIUM, kind="roof", levels=1)], 24000),
        (9, [part(*PODIUM, kind="parking", levels=2), part(*TOWER, levels=9, start=2)], 2800),
    ],
)
def test_parts_shape_their_building_in_every_run(levels, parts, floor):
    first = engine.loads([outline(*PODIUM, levels=levels), *parts], CRS)
    for result in (first, engine.loads(first.consumers, CRS)):
        assert column(result.consumers, "floor_m2") == approx([0.8 * floor, *[0] * len(parts)])
        assert result.consumers.rows[0]["floor_from"] == "storeys"
        assert problems(result, "overlap") == problems(result, "known_zero") == []


@pytest.mark.parametrize(
    ("parts", "storeys"),
    [
        ([part(*PODIUM, kind="garage", levels=1)], 5),
        ([part(*PODIUM, kind="retail", levels=1)], 6),
        ([part(0, 0, 40, 60, kind="retail", levels=1)], 6),
        ([part(*PODIUM, levels=1)], 6),
        ([part(1, 1, 79, 59, levels=1)], 6),
        ([part(*PODIUM, levels=6, start=5)], 6),
        ([part(*PODIUM, levels=6, start=1)], 6),
        ([part(*TOWER, levels=6, start=5)], 6),
        ([part(*PODIUM, kind="garage", levels=1), part(*PODIUM, levels=6, start=5)], 5),
    ],
)
def test_told_storeys_that_no_part_covers_are_kept_and_named(parts, storeys):
    first = engine.loads([outline(*PODIUM, levels=6, building="apartments"), *parts], CRS)
    for result in (first, engine.loads(first.consumers, CRS)):
        assert result.numbers["FLOOR_M2"] == approx(0.8 * 4800 * storeys)
        assert [p["src_fid"] for p in problems(result, "odd_parts")] == [0]


@pytest.mark.parametrize("levels", [6, None])
@pytest.mark.parametrize(
    ("tags", "less"),
    [
        ({"height": 0.5}, 0),
        ({"kind": "retail", "levels": 1}, 0),
        ({"kind": "garage", "levels": 1}, 1),
    ],
)
def test_a_plinth_a_shop_or_a_garage_does_not_end_its_building(levels, tags, less):
    flats = outline(*PODIUM, levels=levels, building="apartments")
    assert sum(gross(flats, part(*PODIUM, **tags))) == approx(gross(flats)[0] - 4800 * less)


def test_a_low_wing_is_noted_and_a_floating_part_is_named():
    result = engine.loads([outline(*PODIUM, levels=6), part(0, 0, 40, 60, levels=2)], CRS)
    assert result.numbers["FLOOR_M2"] == approx(0.8 * 4800 * 4)
    assert any("take 33 %" in p["message"] for p in problems(result, "assumed"))
    result = engine.loads([outline(*PODIUM, levels=2), part(*TOWER, levels=9, start=5)], CRS)
    assert [p["value"] for p in problems(result, "odd_parts")] == approx([1200])


def test_a_heated_part_of_an_unheated_building_is_a_building():
    flats = part(*TOWER, kind="apartments", levels=12, start=2)
    first = engine.loads([outline(*PODIUM, levels=2, building="parking"), flats], CRS)
    for result in (first, engine.loads(first.consumers, CRS)):
        assert column(result.consumers, "floor_m2") == approx([0, 0.8 * 4000])
        assert column(result.consumers, "est_use") == ["unheated", "flats"]


@pytest.mark.parametrize(
    ("tags", "use"),
    [
        ({"building": "tower", "tourism": "hotel"}, "hotel"),
        ({"building": "barn", "building:use": "residential"}, "flats"),
        ({"building": "barn", "amenity": "restaurant"}, "retail"),
        ({"building": "garage", "shop": "car_repair"}, "retail"),
        ({"building": "church", "building:use": "apartments"}, "flats"),
        ({"building": "house", "building:use": "residential"}, "house"),
        ({"building": "apartments", "amenity": "restaurant"}, "flats"),
        ({"building": "roof", "amenity": "marketplace"}, "unheated"),
    ],
)
def test_the_present_use_wins(tags, use):
    result = engine.loads([outline(0, 0, 30, 20, levels=5, **tags)], CRS)
    assert column(result.consumers, "est_use") == [use]
    assert problems(result, "guessed_unheated") == []


def test_large_or_tall_buildings_without_a_load_are_named():
    buildings = [
        outline(0, 0, 10, 10, levels=13, building="tower"),
        outline(20, 0, 50, 30, building="barn"),
        outline(60, 0, 70, 10, building="barn"),
        outline(80, 0, 110, 30, building="barn", peak_kw=0),
    ]
    told = problems(engine.loads(buildings, CRS), "guessed_unheated")
    assert [p["src_fid"] for p in told] == [0, 1]


@pytest.mark.parametrize(
    ("tags", "is_below"),
    [
        ({"building": "apartments", "levels": 6}, False),
        ({"building": "apartments"}, False),
        ({"building": "yes", "height": 18}, False),
        ({"building": "yes"}, True),
        ({"building": "yes", "levels": 2, "layer": -1}, True),
        ({"building": "parking", "levels": 2}, True),
    ],
)
def test_a_car_park_does_not_sink_the_building_over_it(tags, is_below):
    over = outline(0, 10, 60, 30, parking="underground", kw=100, **tags)
    street, behind = [line((-100, 0), (100, 0))], box(25, 40, 35, 50, kw=20)
    laid = route(street, [over, behind], point(-100, 0), load_field="kw")
    plain = route(street, [box(0, 10, 60, 30, kw=100), behind], point(-100, 0), load_field="kw")
    assert (laid.numbers["TRENCH_M"] != approx(plain.numbers["TRENCH_M"])) == is_below
    if not is_below:
        assert gross(over) == gross(outline(0, 10, 60, 30, **tags))


def test_beside_its_parts_a_building_keeps_its_guessed_storeys():
    (alone,) = gross(outline(*PODIUM))
    shaped = gross(outline(*PODIUM), part(*TOWER, levels=20))
    assert shaped == approx([alone * 4400 / 4800 + 8000, 0])


def test_a_part_without_a_building_or_with_a_known_load_is_kept():
    parts = [part(100, 0, 120, 20, levels=3), part(*TOWER, levels=2, peak_kw=70)]
    rows = engine.loads([outline(*PODIUM, levels=2), *parts], CRS).consumers.rows
    assert (rows[1]["floor_m2"], rows[2]["peak_kw"]) == approx((0.8 * 1200, 70))


@pytest.mark.parametrize("seed", range(10))
def test_any_heap_of_parts_has_the_floor_of_its_cubes(seed):
    random, cubes = np.random.default_rng(seed), np.zeros((9, 9, 9), bool)
    cubes[:, :, 0], parts = True, [part(0, 0, 90, 90, levels=1)]
    cubes[0, 0], parts = True, [*parts, part(0, 0, 10, 10, levels=9)]
    for _ in range(8):
        (x, y, z), (w, d, h) = random.integers(0, 5, 3), random.integers(1, 5, 3)
        cubes[x : x + w, y : y + d, : z + h] = True  # a part stands on storeys
        parts.append(part(10 * x, 10 * y, 10 * (x + w), 10 * (y + d), levels=z + h, start=z))
    assert sum(gross(outline(0, 0, 90, 90, levels=9), *parts)) == approx(100 * cubes.sum())


@pytest.mark.parametrize("estimated", [False, True])
def test_parts_are_no_consumers(estimated):
    buildings = [outline(*PODIUM, kw=900), part(*PODIUM, levels=2), part(*TOWER, levels=20)]
    layer, field = (
        (engine.loads(buildings, CRS).consumers, "peak_kw") if estimated else (buildings, "kw")
    )
    street, plant = [line((-100, -10), (100, -10))], point(-100, -10)
    laid = route(street, layer, plant, load_field=field)
    planned = engine.plan(street, layer, plant, crs=CRS, load_field=field)
    for result in (laid, planned):
        assert result.numbers["CONNECTED"] == 1
        assert [p for p in result.problems.rows if p["src_fid"] in (1, 2)] == []


def test_the_case_of_the_listed_levels(cases):
    result = engine.loads(case(cases, "levels-as-list"), CRS)
    assert column(result.consumers, "est_levels") == [7.5, 7.5, 8, 1]
    assert problems(result, "bad_value") == []


@pytest.mark.parametrize(
    ("tags", "storeys"),
    [
        ({"levels": [4, 6]}, 5),
        ({"levels": "['4', '6']"}, 5),
        ({"levels": "4 bis 6"}, 5),
        ({"levels": "4–6"}, 5),
        ({"levels": "4, 6"}, 5),
        ({"levels": "ca. 4,5"}, 4.5),
        ({"height": "12-18 m"}, 5),
        ({"height": "12 m; 18 m"}, 5),
        ({"height": "50 feet"}, 5),
        ({"height": "49 ft 3 in"}, 5),
        ({"height": "49′2″"}, 4),
        ({"other_tags": '"height"=>"49\'3\\""'}, 5),
    ],
)
def test_lists_ranges_and_feet(tags, storeys):
    assert gross(outline(0, 0, 10, 10, **tags)) == approx([100 * storeys])


@pytest.mark.parametrize("levels", ["4;many", "-1;4", "2-900", "4 m"])
def test_storeys_that_cannot_be_read_are_named(levels):
    (told,) = problems(engine.loads([outline(0, 0, 10, 10, levels=levels)], CRS), "bad_value")
    assert levels in told["message"]


def test_a_zero_from_a_guess_about_a_word_is_reported():
    words = ("Garage", "Überdachung", "2463", "Heizwerk", "Glashütte", "Wasserturm")
    buildings = [box(50 * n, 0, 50 * n + 20, 20, use=word) for n, word in enumerate(words)]
    known = box(0, 50, 20, 70, use="Skihütte", peak_kw=20)
    (told,) = problems(engine.loads([*buildings, known], CRS), "guessed_unheated")
    assert (told["value"], "glashütte, wasserturm" in told["message"]) == (2, True)


def test_a_higher_layer_keeps_its_guessed_storeys():
    assert gross(outline(*PODIUM, levels=2), outline(*TOWER, layer=1))[1] >= 400
    assert gross(outline(*PODIUM, levels=2, layer=1), outline(*TOWER, layer=1))[1] == 0
