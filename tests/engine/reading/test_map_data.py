"""Rings, words, codes and lists as maps and cadastres deliver them."""

import itertools
import json
import struct

import numpy as np
import pytest
from pytest import approx

from helpers import box, column, feature, house, line, placed, problems, route, written
from towns import CRS

from heatmains import engine
from heatmains.engine.reading.use_codes import ALKIS
from heatmains.engine.reading.uses import is_unheated_by_guess, use_of
from heatmains.engine.reading.wkb import read_shapes


def ring(west, south, east, north):
    corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return [placed(corner) for corner in corners]


def run(cases, name, job, **more):
    folder = cases / "map-data" / name
    given = json.loads((folder / "parameters.json").read_text())
    for key, value in given.items():
        if value.endswith(".geojson"):
            given[key] = json.loads((folder / value).read_text(encoding="utf-8"))
    return job(**{key.lower(): value for key, value in given.items()}, **more)


def uses(*tags, **settings):
    outlines = [box(500 * n, 0, 500 * n + 30, 20, **each) for n, each in enumerate(tags)]
    result = engine.loads(outlines, CRS, **settings)
    return column(result.consumers, "est_use"), result


RINGS = list(
    itertools.permutations([ring(0, 0, 90, 90), ring(10, 10, 50, 50), ring(60, 60, 80, 80)])
)


@pytest.mark.parametrize("rings", RINGS)
def test_rings_in_any_order(rings):
    outline = feature("MultiPolygon", [[ring(200, 0, 210, 10)], rings], anzahlgs=1, use="flats")
    assert column(engine.loads([outline], CRS).consumers, "floor_m2") == approx([0.8 * 6200])

    listed = (struct.pack("<I", len(each)) + np.array(each, "<f8").tobytes() for each in rings)
    shapes = read_shapes([struct.pack("<BII", 1, 3, len(rings)) + b"".join(listed)]).sound()
    assert shapes.xyz[0, :2].tolist() == placed((0, 0))

    houses = [box(x, x, x + 8, x + 8, building="house", n=x) for x in (1, 20, 65)]
    inside = engine.loads(houses, CRS, area=[feature("Polygon", rings)])
    assert column(inside.consumers, "n") == [1]


def test_an_obstacle_with_its_courtyard_first_blocks_the_same():
    streets = [line((-20, 5), (120, 5)), line((-20, 5), (-20, 120), (120, 120), (120, 5))]
    laid = [
        route(streets, [house(125, 5)], house(-20, 5), obstacles=[feature("Polygon", rings)])
        for rings in RINGS
    ]
    assert {round(each.trench_m) for each in laid} == {375}


def test_the_case_of_the_courtyard(cases):
    floors = column(run(cases, "courtyard-ring-first", engine.loads).consumers, "floor_m2")
    assert floors == approx([800 * 4 * 0.8] * 2)


PHRASES = {
    "office": "Bürogebäude mit Tiefgarage; Büroturm; Nichtwohngebäude; Nicht-Wohngebäude; "
    "Landwirtschaftsamt; Bürohochhaus; Garage und Büro; Verwaltung der Wasserversorgung",
    "school": "Landwirtschaftsschule; Schule mit offener Halle; Schulgebäude, Garagen",
    "hospital": "Medizinisches Versorgungszentrum; Arztpraxis mit Garage",
    "dwelling": "Garagenwohnung; Scheune mit Wohnung; Wohnhaus/Garage",
    "industry": "Werkstatt mit Garage; Lagerschuppen; Transportgewerbe; Kristallfabrik",
    "hotel": "Hotelturm; Parkhotel mit Parkhaus",
    "unheated": "Schulgarage; Garage zum Wohnhaus; Wohnhausruine; Wohnhaus (Ruine); Wasserturm; "
    "offene Lagerhalle; Lagerhalle, unbeheizt; Landwirtschaftliches Betriebsgebäude; Garagenhof",
}


@pytest.mark.parametrize("use", PHRASES)
def test_compound_words(use):
    phrases = PHRASES[use].split("; ")
    assert {phrase: use_of(phrase) for phrase in phrases} == dict.fromkeys(phrases, use)


@pytest.mark.parametrize(
    ("code", "name"),
    [
        (1022, "Seniorenheim"),
        (1210, "Land- und forstwirtschaftliches Wohngebäude"),
        (2055, "Kiosk"),
        (2073, "Hütte (mit Übernachtungsmöglichkeit)"),
        (2131, "Waschstraße, Waschanlage, Waschhalle"),
        (2141, "Kühlhaus"),
        (2412, "Wartehalle"),
        (2591, "Pumpwerk (nicht für Wasserversorgung)"),
        (3063, "Seniorenfreizeitstätte"),
        (3071, "Polizei"),
    ],
)
def test_a_name_gives_what_its_code_gives(code, name):
    assert use_of(name) == use_of(code) == use_of(f"31001_{code}") == ALKIS[code]
    assert not is_unheated_by_guess(name)


def test_the_case_of_the_german_words(cases):
    result = run(cases, "german-use-words", engine.loads)
    assert column(result.consumers, "est_use") == [
        *["office"] * 3, "hospital", "school", "office", *["industry"] * 2, *["unheated"] * 2,
    ]  # fmt: skip


def test_a_heated_use_in_a_list_counts():
    lists = ("garage;apartments", "['yes', 'school']", ["shed", "office"], "shed;garage")
    found, _ = uses(*({"building": each} for each in lists))
    assert found == ["flats", "school", "office", "unheated"]


WITHOUT_HEATING = [
    {"building": "house", "ruins": "yes"},
    {"building": "church", "historic": "ruins"},
    {"building": "industrial", "other_tags": '"wall"=>"no"'},
    {"building": "yes", "abandoned:building": "house"},
    {"funktion": "Wohnhaus", "zustand": 2200},
    {"funktion": "Fabrik", "bauweise": "Offene Halle"},
]


def test_ruins_and_open_sheds_are_unheated_whatever_the_table_says(tmp_path):
    table = written(tmp_path, "use,kwh_m2\nhouse,200\n")
    assert set(uses(*WITHOUT_HEATING, demand_file=table)[0]) == {"unheated"}
    in_use = [
        {"building": "apartments", "abandoned:building": "factory"},
        {"building": "apartments", "ruins": "no", "wall": "brick"},
        {"demolished": False},
        {"demolished:building": "nein"},
    ]
    assert "unheated" not in uses(*in_use)[0]


def test_the_case_of_the_swiss_codes(cases):
    result = run(cases, "swiss-class-codes", engine.loads)
    expected = ["house", "unheated", "industry", "school", "unheated"]
    assert (column(result.consumers, "est_use"), problems(result, "unknown_use")) == (expected, [])


@pytest.mark.parametrize(
    ("field", "codes", "expected"),
    [
        ("class", (1110, 1220, 1271), ["house", "office", "unheated"]),
        ("class", (1110, 1220, 2463), ["flats", "house", "unheated"]),
        ("GKLAS", (1110, 1220), ["house", "office"]),
        ("class", (2020, 3021, 2115), ["office", "school", "industry"]),
    ],
)
def test_the_whole_column_tells_its_list_of_codes(field, codes, expected):
    assert uses(*({field: code} for code in codes), use_field=field)[0] == expected


def test_codes_of_no_known_list_are_named():
    found, result = uses(*({"use": code} for code in (2463, 1401, 2502, 2650)))
    (told,) = problems(result, "unknown_use")
    assert (told["value"], "unheated" in found) == (4, False)


def across(**tags):
    """The trench to a house that a street of 400 m with these tags reaches, or one of 600 m."""
    round_it = line((0, 0), (0, 100), (400, 100), (400, 0), highway="residential")
    streets = [round_it, line((0, 0), (400, 0), **{"highway": "residential", **tags})]
    result = route(streets, [house(400, 0)], street_class_field="highway")
    return round(result.trench_m), len(problems(result, "unknown_class"))


@pytest.mark.parametrize(
    ("tags", "expected"),
    [
        ({"highway": "['motorway_link', 'motorway']"}, (600, 0)),
        ({"highway": ["residential", "construction"]}, (600, 0)),
        ({"highway": '["footway", "steps"]'}, (600, 0)),
        ({"highway": "service;motorway"}, (600, 0)),
        ({"highway": "{service,residential}"}, (400, 0)),
        ({"highway": "(2:service,residential)"}, (400, 0)),
        ({"highway": ["service", "lane"]}, (400, 1)),
        ({"bridge": "['no', 'viaduct']"}, (600, 0)),
        ({"bridge": "['no', nan]", "tunnel": []}, (400, 0)),
        ({"tunnel": ["building_passage", "yes"]}, (600, 0)),
        ({"tunnel": ["building_passage", "no"]}, (400, 0)),
        ({"level": "['0', '-1']"}, (600, 0)),
    ],
)
def test_a_street_is_as_bad_as_the_worst_in_its_lists(tags, expected):
    assert across(**tags) == expected


def test_the_case_of_the_listed_classes(cases):
    result = run(cases, "osmnx-class-list", engine.route)
    assert (590 <= result.trench_m <= 610, problems(result, "unknown_class")) == (True, [])


def test_the_case_of_the_plastic_pipe(cases):
    result = run(cases, "pe-outer-diameter", engine.simulate)
    assert (column(result.pipes, "dn"), result.numbers["FEASIBLE"]) == ([40], False)
