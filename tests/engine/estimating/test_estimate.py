"""Heat and peak from use, age and known values, and their way into a design."""

import pytest
from pytest import approx

from helpers import box, column, design, line, point, problems, route, written
from towns import CRS

from heatmains import engine
from heatmains.engine.reading.uses import use_of

NAMES = ("floor_m2", "heat_mwh_a", "peak_kw")
ORIGINS = ("floor_from", "heat_from", "peak_from")
TWO_OLD_STOREYS = '"building:levels"=>"2","start_date"=>"1900"'


def one(attributes, width=10, **settings):
    return engine.loads([box(0, 0, width, 10, **attributes)], CRS, **settings).consumers.rows[0]


@pytest.mark.parametrize(
    ("attributes", "floor", "kwh_m2", "hours"),
    [
        ({"building": "house", "other_tags": TWO_OLD_STOREYS}, 160, 188, 2100),
        ({"building": "apartments", "height": "13,5 m", "start_date": "2019-03"}, 320, 41, 2000),
        ({"building": "yes", "other_tags": '"amenity"=>"school"'}, 160, 120, 1100),
        ({"building": "church", "height": 30}, 80, 90, 1100),
        ({"building": "residential", "building_levels": "5"}, 400, 140, 2000),
        ({"FUNKTION": "Wohnhaus", "ANZAHLGS": 1, "Baujahr": 1978}, 80, 186, 2100),
        ({"gfk": "31001_3051", "anzahlgs": 0}, 240, 220, 2400),
        ({}, 120, 170, 2100),
    ],
)  # fmt: skip
def test_by_hand(attributes, floor, kwh_m2, hours):
    row = one(attributes)
    assert [row[name] for name in NAMES] == approx(
        [floor, floor * kwh_m2 / 1000, floor * kwh_m2 / hours]
    )
    assert attributes.items() <= row.items()


def test_chosen_fields_win_over_the_keys():
    given = {"building": "shed", "art": "Bürogebäude", "n": 4, "jahr": "2005", "height": 3}
    row = one(given, use_field="art", storeys_field="n", year_field="jahr")
    assert (row["est_use"], row["floor_m2"], row["est_kwh_m2"]) == ("office", approx(320), 82)


@pytest.mark.parametrize(
    "word", ["garages", "roof", "Garage", "Schuppen", "Überdachung", 2463, 2723.0, "51009_1610"]
)
def test_sheds_are_unheated(word):
    row = one({"use": word})
    assert [row[name] for name in NAMES + ORIGINS] == [0, 0, 0, *["unheated"] * 3]


@pytest.mark.parametrize(
    "word",
    [
        "Land- und forstwirtschaftliches Wohngebäude",
        "Pflegeanstalt",
        "Gebäude für Wirtschaft oder Gewerbe",
        1010,
    ],
)
def test_words_that_only_sound_unheated(word):
    assert use_of(word) not in ("unheated", None)


def test_tiny_outlines_are_unheated_unless_their_use_is_known():
    assert one({"building": "yes"}, width=3)["peak_kw"] == 0
    assert one({"building": "house"}, width=3)["floor_m2"] == approx(36)


def test_storeys_follow_like_neighbours():
    told = [box(30 * n, 0, 30 * n + 20, 20, anzahlgs=levels) for n, levels in enumerate((5, 6, 9))]
    others = [box(0, 30, 20, 50), box(30, 30, 38, 38), box(900, 0, 925, 20)]
    rows = engine.loads(told + others, CRS).consumers.rows[3:]
    assert [(row["est_levels"], row["floor_from"]) for row in rows] == [
        (6, "nearby"), (1.5, "assumed"), (2, "assumed"),
    ]  # fmt: skip


KNOWN = {"floor_field": "a", "known_heat_field": "q", "known_peak_field": "p"}


@pytest.mark.parametrize(
    ("known", "values", "origins"),
    [
        ({"a": 200}, (200, 34, 34 / 2.1), "known estimate estimate"),
        ({"q": "42000 kWh"}, (120, 42, 20), "assumed known heat"),
        ({"p": 10}, (120, 21, 10), "assumed peak known"),
        ({"q": 30, "p": 10}, (120, 30, 10), "assumed known known"),
        ({"p": 10, "building": "garage"}, (80, 20, 10), "assumed peak known"),
        ({"q": 0}, (0, 0, 0), "unheated known unheated"),
    ],
)
def test_known_values_win_and_outlast_another_run(known, values, origins):
    first = engine.loads([box(0, 0, 10, 10, **{**dict.fromkeys("aqp"), **known})], CRS, **KNOWN)
    (row,) = first.consumers.rows
    assert [row[name] for name in NAMES] == approx(values)
    assert [row[name] for name in ORIGINS] == origins.split()
    for settings in ({}, KNOWN, dict(zip(KNOWN, NAMES))):
        assert engine.loads(first.consumers, **settings).consumers.rows == [row]


def test_another_run_replaces_the_estimates():
    first = engine.loads([box(0, 0, 10, 10, n=3)], CRS).consumers
    (row,) = engine.loads(first, storeys_field="n", known_peak_field="peak_kw").consumers.rows
    assert (row["heat_mwh_a"], list(row)) == (approx(240 * 0.17), list(first.rows[0]))


def test_another_run_keeps_what_was_entered_since():
    sizes = [box(0, 0, 3, 3), box(9, 0, 19, 10), box(29, 0, 39, 10)]
    features = engine.loads(sizes, CRS).consumers.__geo_interface__["features"]
    for each, origin in zip(features, ("unheated", "known", "estimate")):
        each["properties"].update(peak_kw=7, peak_from=origin)
    again = engine.loads(features, CRS)
    assert column(again.consumers, "peak_kw") == [7, 7, 7]
    assert not problems(again, "replaced")


def test_what_is_not_understood_is_named():
    buildings = [box(0, 0, 10, 10, building="igloo", height="tall", start_date="old", q=21000)]
    result = engine.loads(buildings, CRS, known_heat_field="q")
    assert "igloo" in problems(result, "unknown_use")[0]["message"]
    assert (len(problems(result, "bad_value")), len(problems(result, "implausible"))) == (2, 1)


def test_land_use_is_dropped():
    areas = [box(-50, -50, 50, 50, landuse="residential"), box(0, 0, 10, 10, building="house")]
    result = engine.loads(areas, CRS)
    assert column(result.consumers, "floor_m2") == approx([120])
    assert problems(result, "not_building")[0]["value"] == 1


def test_a_misspelt_row_of_an_own_table_is_named(tmp_path):
    path = written(tmp_path, "use,kwh_m2\nhuose,100\nschool,90\n")
    result = engine.loads([box(0, 0, 10, 10)], CRS, demand_file=path)
    assert "no effect: huose." in problems(result, "unused_row")[0]["message"]


def test_an_own_table(tmp_path):
    text = "Use;built until;kWh m2;hours\nhouse;2000;100,5;\nhouse;1950;200;1000\nIgloo;;50;500\n"
    given = [("house", 1950), ("house", 2020), ("house", None), ("igloo", 1990), ("school", None)]
    buildings = [
        box(20 * n, 0, 20 * n + 10, 10, building=use, baujahr=year, anzahlgs=1)
        for n, (use, year) in enumerate(given)
    ]
    result = engine.loads(buildings, CRS, demand_file=written(tmp_path, text))
    assert column(result.consumers, "est_kwh_m2") == [200, 100.5, 150.25, 50, 120]
    assert column(result.consumers, "peak_kw")[:4] == approx([16, 8.04, 12.02, 8])
    assert not problems(result, "unknown_use")
    assert any("built-in figures: school" in p["message"] for p in problems(result, "assumed"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("use,hours\nhouse,2000", "needs the columns"),
        ("use,kwh_m2\nhouse,100\nhouse,90", "line 3: This use and year occur twice"),
        ("use,kwh_m2\nhouse,100\nflats,", "line 3: Enter both"),
        ("use,kwh_m2\nhouse,25000", "line 2: Column kwh_m2 is 25000"),
    ],
)
def test_a_bad_table_is_refused(tmp_path, text, message):
    with pytest.raises(engine.InputError, match=message):
        one({}, demand_file=written(tmp_path, text))


@pytest.mark.parametrize("job", [design, route])
def test_estimates_and_sheds_on_their_way_into_a_network(job):
    buildings = [
        box(20, 10, 30, 20, building="house"),
        box(50, 10, 60, 20, building="house", peak_kw=12),
        box(70, 10, 74, 14),
        box(20, 500, 30, 510, building="house"),
    ]
    consumers = engine.loads(buildings, CRS).consumers
    fields = {"load_field": "peak_kw", "annual_field": "heat_mwh_a"}
    result = job([line((0, 0), (100, 0))], consumers, **fields)
    counts = ("CONNECTED", "ESTIMATED", "UNHEATED", "UNCONNECTED", "UNSERVED")
    assert [result.numbers[name] for name in counts] == [2, 1, 1, 1, 1]
    assert (result.heat_sold_mwh_a, result.unserved_mwh_a) == approx((20.4 + 25.2, 20.4))
    assert column(result.consumers, "peak_from") == ["estimate", "known", "unheated", "estimate"]
    assert column(result.consumers, "status")[2:] == ["unheated", "unconnected"]
    assert not {"bad_load", "bad_value"} & set(column(result.problems, "code"))
    again = design(result.pipes, result.consumers, **fields)
    assert [again.numbers[name] for name in counts] == [2, 1, 1, 1, 1]
    assert again.heat_sold_mwh_a == approx(result.heat_sold_mwh_a)


def test_only_a_shed_may_have_no_load():
    given = [(9, "garage"), (0, "garage"), (None, "shed"), (0, "house"), ("x", "shed")]
    consumers = [point(20 * n + 20, 0, kw=kw, building=use) for n, (kw, use) in enumerate(given)]
    status = column(design([line((0, 0), (100, 0))], consumers).consumers, "status")
    assert status == ["ok", "unheated", "unheated", "bad_load", "bad_load"]
