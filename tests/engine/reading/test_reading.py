"""Numbers, CSV files, settings, and the refusals."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from helpers import (
    CATALOGUE,
    column,
    design,
    feature,
    house,
    line,
    plain_settings,
    point,
    problems,
    written,
)

from heatmains.engine import InputError
from heatmains.engine.base.numbers import read_flags, read_numbers
from heatmains.engine.catalogue.catalogue import load_catalogue
from heatmains.engine.catalogue.products import read_products
from heatmains.engine.media import DECLARED
from heatmains.engine.reading import csv_table

PIPE, HOUSE = [line((0, 0), (100, 0))], [house(100, 0)]
GERMAN = CATALOGUE.replace(",", ";").replace(".", ",").replace("DN25", "Rohr ø25")


def loads(*cells, **more):
    result = design(PIPE, [house(100, 0, kw=cell) for cell in cells], **more)
    return column(result.consumers, "load_kw"), result


@pytest.mark.parametrize(
    ("cell", "value"),
    [("12,5", 12.5), (" 12.5 ", 12.5), ("1 250", 1250), ("1\u00a0250,5", 1250.5), ("1'250", 1250),
     ("12.5 kW", 12.5), ("12.5kw", 12.5), ("0,2 MW", 200), ("1.250,5", 1250.5), ("1,250.5", 1250.5),
     ("1.25e3", 1250), ("1,250E+03", 1250), ("0,125", 0.125), (".5", 0.5), ("+7", 7)],
)  # fmt: skip
def test_numbers_stored_as_text(cell, value):
    assert loads(cell)[0] == [approx(value)]


@pytest.mark.parametrize(
    "cell",
    [0, -5, None, "", "n/a", "ten", "12 kWh", "10-20", "1 2", "1,2,3", "1e999", True, math.inf],
)
def test_an_unusable_load_is_left_out_and_named(cell):
    values, result = loads(20, cell)
    assert (values, column(result.consumers, "status")) == ([20, None], ["ok", "bad_load"])
    assert "“consumers”, feature 1" in problems(result, "bad_load")[0]["message"]


def test_an_ambiguous_number_is_settled_by_its_column_or_named():
    assert loads("1,250", "12,5")[0] == [1.25, 12.5]
    assert loads("1,250", "12.5")[0] == [1250, 12.5]
    assert loads("1.250", "12,5")[0] == [1250, 12.5]
    assert loads("1,250", "12", decimal_mark="point")[0] == [1250, 12]
    values, result = loads("1,250", "12")
    assert values == [None, 12]
    assert "two ways" in problems(result, "bad_load")[0]["message"]


@pytest.mark.parametrize("asked", ["Wärme", "WÄRME", "warme", "Wa\u0308rme"])
def test_field_names_forgive_case_and_accents(asked):
    assert design(PIPE, [point(100, 0, Wärme=30)], load_field=asked).connected == 1


def test_flags():
    assert (
        read_flags(["yes", "ja", 1, True, "viaduct", "no", "F", 0, "0", False, None, ""]).tolist()
        == [True] * 5 + [False] * 7
    )


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (GERMAN, "utf-8-sig"),
        (GERMAN, "utf-16"),
        (GERMAN, "utf-16-le"),
        (GERMAN, "cp1252"),
        (GERMAN.replace("\n", "\r\n"), "utf-8"),
        (GERMAN.replace("\n", "\r"), "utf-8"),
        (GERMAN.replace(";", "\t"), "utf-16"),
        ("Preisliste 2026;;;\n;;;\n" + GERMAN + ";;;\n\n", "cp1252"),
        ("sep=;\n" + GERMAN.replace("inner_mm", " Inner mm ").replace(";25;", ";DN 25;"), "utf-8"),
        (GERMAN.replace("1090", "1.090"), "utf-8"),
        (GERMAN.replace("1090", "1 090,00 €"), "cp1252"),
    ],
)
def test_a_catalogue_as_spreadsheets_save_it(tmp_path, text, encoding):
    expected = read_products(
        written(tmp_path, CATALOGUE.replace("DN25", "Rohr ø25"), "clean.csv"), None
    )
    found = read_products(written(tmp_path, text, encoding=encoding), None)
    assert repr(found) == repr(expected)  # as text, since NaN differs from itself
    assert (expected[0].name, expected[0].bore, expected[3].cost_per_m) == (
        "Rohr ø25",
        0.0285,
        1090,
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [("", "No header"), (CATALOGUE.splitlines()[0], "has 0 rows"), ("PK\x03\x04", "workbook"),
     (CATALOGUE.replace("43.1", "wide"), "line 3: “wide” in column inner_mm"),
     (CATALOGUE.replace("43.1", "43,1"), "line 3: There are more cells"),
     (CATALOGUE.replace("43.1", "0.0431"), "line 3: inner_mm is 0.0431"),
     (CATALOGUE.replace("43.1", ""), "line 3: inner_mm is missing"),
     (CATALOGUE.replace("740", ""), "DN40 has no cost_per_m"),
     (CATALOGUE.replace("u22", "u11"), "u11 occurs twice"),
     (CATALOGUE + CATALOGUE.splitlines(True)[1] * 300, "needs 1 to 200")],
    ids=lambda value: value[-20:],
)  # fmt: skip
def test_a_bad_catalogue_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        design(PIPE, HOUSE, catalogue_file=written(tmp_path, text))


def test_units_a_total_and_a_stray_byte_do_not_change_a_catalogue(tmp_path):
    header, *lines = CATALOGUE.replace("DN25", "Röhre").encode().splitlines()
    body = [header, b",,mm,mm,W/(m\xb7K),,,\x80", *lines, b"Total,230,249,0.2,0.8,0.8,0.03,3370"]
    (tmp_path / "odd.csv").write_bytes(b"\n".join(body))
    products = read_products(tmp_path / "odd.csv", None)
    assert [each.name for each in products] == ["Röhre", "DN40", "DN65", "DN100"]


def test_a_misspelt_limit_is_not_ignored(tmp_path):
    with pytest.raises(InputError, match=r"max_ms is unknown\. Is it max_m_s"):
        read_products(written(tmp_path, CATALOGUE.replace("u12", "max_ms")), None)


def test_too_large_a_file_or_layer_is_refused_unread(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(10 * csv_table.MAX_BYTES)
    with pytest.raises(InputError, match="larger than 20 MB"):
        design(PIPE, HOUSE, catalogue_file=tmp_path / "huge.csv")
    with pytest.raises(InputError, match=r"“pipes”.*more than 1,000,000"):
        design([None] * 1_000_001, HOUSE)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"plant": []}, "“plant”: There is no plant"),
        ({"plant": point(0, 500)}, "“plant”, feature 0: The plant is 500 m"),
        ({"consumers": [house(100, 0, kw="none")]}, "“consumers”: No consumer has"),
        ({"consumers": [house(100, 5000)]}, "No consumer can be reached"),
        ({"pipes": [feature(None, None)]}, "“pipes”: It is a table without geometry"),
        ({"consumers": [feature(None, None, kw=5)]}, "“consumers”: It is a table without geometry"),
        ({"pipes": [point(0, 0)]}, "“pipes”: It has no usable lines"),
        ({"pipes": [line((0, 0), (0, 0))]}, "“pipes”: It has no usable lines"),
        ({"pipes": "pipes.gpkg"}, "Pass GeoJSON"),
        ({"pipes": [feature("LineString", [1, 2])]}, "feature 0: The geometry is not valid"),
        ({"crs": None}, "no usable CRS"),
        ({"crs": "EPSG:4326"}, "The CRS is in degrees"),
        ({"load_field": "heat"}, "no field “heat”. Choose one of: kw"),
        ({"load_field": None}, "Choose the field"),
        ({"return_temp_c": 80}, "must be colder"),
        ({"supply_temp_c": 250}, "SUPPLY_TEMP_C.*from 5 to 200"),
        ({"snap_m": math.nan}, "SNAP_M"),
        ({"method": "best"}, "one of optimal, gradient, segment"),
        ({"suply_temp_c": 70}, "Is it “supply_temp_c”"),
        ({"catalogue_file": "nowhere.csv"}, "cannot be opened"),
        (
            {"pipes": [line((0, 0), (100, 0), dn=55)], "dn_field": "dn"},
            "feature 0: The catalogue has no DN 55",
        ),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(InputError, match=message):
        design(**{"pipes": PIPE, "consumers": HOUSE, **changes})


CELLS = st.one_of(
    st.text(), st.text("0123456789.,e+- 'kW", max_size=12), st.floats(), st.integers(), st.none()
)


@settings(max_examples=400)
@given(st.lists(CELLS, max_size=6))
def test_fuzzed_numbers_are_finite_or_missing(cells):
    read = read_numbers(cells, {"kw": 1.0})
    assert len(read.values) == len(cells)
    assert not any(math.isinf(value) for value in read.values)


@given(st.floats(0.001, 1e9), st.sampled_from([",", " ", "'", ""]), st.booleans())
def test_any_formatted_number_reads_back(value, thousands, german):
    text = f"{value:,.4f}".replace(",", thousands)
    text = text.translate(str.maketrans(",.", ".,")) if german else text
    assert read_numbers([text]).values[0] == approx(value, abs=1e-4)


GEOMETRIC = (
    b"name,dn,inner_mm,roughness_mm,cost_per_m,layout,outer_mm,foam_mm,casing_mm,gap_mm,foam_w_mk\n"
    b"T,25,28.5,0.05,500,twin,33.7,134,140,19,0.027\n"
)


@settings(max_examples=400)
@given(
    st.sampled_from([CATALOGUE.encode(), GERMAN.encode("utf-16"), GEOMETRIC]),
    st.lists(
        st.tuples(
            st.integers(0, 400),
            st.integers(0, 4),
            st.one_of(
                st.binary(max_size=4), st.sampled_from([b'"', b",", b"\n", b"0", b"e9", b"-"])
            ),
        ),
        max_size=4,
    ),
)
def test_a_fuzzed_catalogue_is_read_or_refused(tmp_path_factory, content, edits):
    for at, cut, new in edits:
        at %= len(content) + 1
        content = content[:at] + new + content[at + cut :]
    path = tmp_path_factory.getbasetemp() / "fuzzed.csv"
    path.write_bytes(content)
    try:
        catalogue = load_catalogue(plain_settings(catalogue_file=str(path)))
    except InputError as refusal:
        assert "fuzzed.csv" in str(refusal) or "cost_per_m" in str(refusal)
    else:
        assert all(map(math.isfinite, catalogue.year_u.loss(70, 40) + catalogue.cost_per_m))


@pytest.mark.slow
@pytest.mark.parametrize(
    "key", [key for key, setting in DECLARED.items() if setting.kind == "number"]
)
def test_each_end_of_a_settings_range_gives_a_result_or_a_refusal(key):
    pipes = [line((0, 0, 300), (100, 0, 305), (100, 90, 302))]
    for value in (DECLARED[key].low, DECLARED[key].high):
        try:
            result = design(pipes, [house(100, 90), house(50, 0)], **{key: value})
        except InputError as refusal:
            assert "_" in str(refusal), "the message names a setting"
        else:
            numbers = {**result.numbers, "CHECK_FIRST": None, "HOUSE_HEATING": None}
            assert all(number is None or math.isfinite(number) for number in numbers.values())
