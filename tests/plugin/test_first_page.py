"""What the council reads: rounded figures, names and the map."""

import re
from html import unescape

import numpy as np
import pytest
from pytest import approx

from qgis_helpers import layer, run, tee

from heatmains.plugin.quoting import number_text, quoted, range_text
from heatmains.plugin.rounding import Rounding
from heatmains.plugin.translation import use_language
from heatmains.plugin.verdicts import summary_line

FAR = "Point(900 900)"


def pages(folder, job="design", **changes):
    """The first page, the rest, and the results."""
    given = {**tee(), **changes, "OUTPUT_REPORT": str(folder / "report.html")}
    if job == "plan":
        given["STREETS"] = given.pop("PIPES")
    results = run(given, job)
    source = unescape((folder / "report.html").read_text(encoding="utf-8"))
    return *source.split("<body>")[1].split("<h2>Cash flow"), results


def houses(fields, place, *cells):
    """Two that are connected, and one that is not."""
    blank = [None] * len(cells)
    near = ("Point(200 0)", 300, *blank), ("Point(100 80)", 120, *blank)
    return layer("Point", "houses", f"kw:double {fields}", *near, (place, 40, *cells))


@pytest.mark.parametrize(
    ("name", "value", "text"),
    [
        ("TOTAL_INVESTMENT", 67_760_570, "68 million EUR"),
        ("TOTAL_INVESTMENT", 1_254_000, "1.25 million EUR"),
        ("TOTAL_INVESTMENT", 999_700, "1.00 million EUR"),
        ("NPV", -371_400, "-370,000 EUR"),
        ("NPV", -0.2, "0 EUR"),
        ("NPV", None, "–"),
        ("HOUSE_COST_A", 4_907, "4,900 EUR a year"),
        ("HEAT_COST_MWH", 243.4, "243 EUR per MWh"),
        ("NEEDED_TARIFF_MWH", 198.31, "198.4 EUR per MWh"),
        ("CO2_T_A", 1_234.5, "1,230 t/a"),
        ("CHEAPER_THAN_OWN_PCT", 99.5, "99 %"),
        ("TRENCH_M", 79_075.2, "79,075 m"),
    ],
)
def test_a_figure_has_the_digits_that_are_known(name, value, text):
    assert number_text(name, value, "EUR") == text


def test_a_range_has_one_unit_and_shows_its_signs():
    ends = {"NPV_LOW": -430_000, "NPV_HIGH": 2_140_000}
    assert range_text("NPV", ends, "EUR") == "-0.4 to +2.1 million EUR"
    assert range_text("NPV", {"NPV": 1}, "EUR") == ""  # as an earlier result has it
    use_language("de")
    try:
        assert range_text("NPV", ends, "EUR") == "-0,4 bis +2,1 Mio. EUR"
    finally:
        use_language("en")


@pytest.mark.parametrize(
    ("low", "npv", "high", "text"),
    [
        (-2.8e6, 37_000, 2.84e6, "0.0 million EUR (-2.8 to +2.8 million EUR)"),
        (-172_000, 1.01e6, 5.3e6, "1.0 million EUR (-0.2 to +5.3 million EUR)"),
        (-1.68e6, -812_000, -8_400, "-0.81 million EUR (-1.68 to -0.01 million EUR)"),
    ],
)
def test_a_net_present_value_has_the_last_digit_of_its_range(low, npv, high, text):
    numbers = {"NPV_LOW": low, "NPV": npv, "NPV_HIGH": high}
    assert f"{quoted('NPV', numbers, 'EUR')} ({range_text('NPV', numbers, 'EUR')})" == text


def test_the_page_says_what_its_figures_rest_on(tmp_path):
    given = {"ASSUMPTIONS": "de_2026", "STANDING_CHARGE_KW": 60, "SUBSIDY_PCT": 40}
    given.update(CURRENCY="CHF", EURO_RATE=1)
    first, rest, results = pages(tmp_path, **given)
    for words in (
        "fuel for 45 CHF per MWh at an efficiency of 85 %",
        "a yearly standing charge of 60 CHF per kW",
        "1 EUR = 1 CHF; 840 MWh/a sold if all join, assumed from peak loads at 2,000 full-load",
        "Heat cost left to the tariff",
        f"standing charges {number_text('FULL_COST_MWH', results['FULL_COST_MWH'], 'CHF')}",
        "Money and CO₂ are for the 70 % that join.",
        "Today's heating is assumed for all: Gas. The cost of today's heating includes renewing",
        "The heat pump gets a grant of 40",
    ):
        assert words in first
    assert "Pipes and pump, if all join" in rest and "are for the 70 % that do" in rest
    assert "level prices" in first and "pays that on top" not in first


@pytest.mark.parametrize(("second", "words"), [(None, "for 1 of 2 consumers: Gas."), ("oil", "")])
def test_only_heating_that_no_field_gives_is_called_assumed(tmp_path, second, words):
    rows = ("Point(200 0)", 300, "oil"), ("Point(100 80)", 120, second)
    consumers = layer("Point", "houses", "kw:double fuel:string", *rows)
    first = pages(tmp_path, CONSUMERS=consumers, HEATING_FIELD="fuel")[0]
    assert "".join(re.findall(r"heating is assumed (.*?\.)", first)) == words
    assert "heat at the plant for 60 EUR per MWh" in first and "left to the tariff" not in first


def test_price_rises_phases_and_unpriced_stations_are_named(tmp_path):
    rows = ("Point(200 0)", 300, 2027), ("Point(100 80)", 120, 2040)
    given = {"CONSUMERS": layer("Point", "houses", "kw:double built:int", *rows)}
    given.update(PHASE_FIELD="built", HEAT_ESCALATION_PCT=3, STATION_COST=0, STATION_COST_KW=0)
    first = pages(tmp_path, **given)[0]
    assert "a level tariff, but each year heat and fuels +3 %;" in first
    assert "2 build phases, the last in year 13" in first and "pays that on top" in first


def test_the_map_sheet_quotes_the_whole_investment_and_counts_have_their_marks():
    results = {**run(tee()), "UNCONNECTED": 1720}
    total = number_text("TOTAL_INVESTMENT", results["TOTAL_INVESTMENT"])
    assert f"Total investment: {total}" in summary_line(results).replace("\xa0", " ")
    assert "left out: 1,720." in summary_line(results)


def test_no_loss_is_stated_while_the_input_is_in_doubt(tmp_path):
    first = pages(tmp_path, CURRENCY="DKK", TARIFF_MWH=1)[0]
    assert "is open until that is settled" in first and "does not pay" not in first


def test_rounded_parts_add_up_to_their_rounded_total():
    def read(text):
        number = 0 if text.startswith("<") else float(text.split()[0].replace(",", ""))
        return number * (1e6 if "million" in text else 1)

    random = np.random.default_rng(0)
    for _ in range(300):
        parts = (random.lognormal(0, 2, 7) * 10 ** random.uniform(1, 8)).tolist()
        rounding = Rounding.of_estimate(sum(parts))
        shown, total = list(map(read, rounding.parts(parts))), read(rounding.text(sum(parts)))
        assert sum(shown) == approx(total) and total == approx(sum(parts), rel=0.025)
        assert shown == approx(parts, abs=rounding.step)


def test_a_range_that_spans_zero_is_not_said_to_pay(tmp_path):
    cost = run(tee())["HEAT_COST_MWH"]
    for factor, words in ((1.02, "it may pay, but a loss"), (0.98, "it makes a loss as assumed")):
        first, _, results = pages(tmp_path, TARIFF_MWH=factor * cost, DESIGN_RULES="practice")
        assert results["NPV_LOW"] < 0 < results["NPV_HIGH"]
        assert words in first and "would pay" not in first


def test_the_household_gets_its_answer_and_the_assumptions_are_named(tmp_path):
    given = {"HOME_GAS_PRICE_MWH": 1, "HOME_POWER_PRICE_MWH": 5000, "CONNECTION_RATE_PCT": 80}
    first, rest, results = pages(tmp_path, **given)
    for name in ("HOUSE_COST_A", "HOUSE_TARIFF_COST_A", "HOUSE_OWN_COST_A", "HOUSE_TODAY_COST_A"):
        assert f">{number_text(name, results[name]).removesuffix(' a year')}<" in first
    assert "It is cheaper than its own heat pump. It is dearer than today's heating." in first
    assert "That takes 80 % to join, though fewer would save against today." in first
    assert "“Basic”" in first and "80 % join" in first
    assert ">Area served<" in first and ">DN " not in first and ">DN " in rest
    assert "Heat demand [% of the assumed]" in rest and "How the ranges were made" in rest


@pytest.mark.parametrize(
    ("fields", "cells", "name"),
    [
        ("addr_street:string addr_housenumber:int", ("Mill Lane", 9), "Mill Lane 9"),
        ("other_tags:string", ('"addr:street"=>"Rue A","addr:housenumber"=>"2b"',), "Rue A 2b"),
        ("Name:string Adresse:string", ("Familie Weber", "Markt 1"), "Markt 1"),
        ("STRASSE:string HAUSNUMMER:double", ("Am Bach", 3.0), "Am Bach 3"),
        ("lagebeztxt:string", ("Hauptstraße 12",), "Hauptstraße 12"),
        ("strasse:string building:string", ("Am Bach", "apartments"), "Flats in Am Bach"),
        ("strasse:string hnr:int", ("05315", 3), "Building 1,300 m north-east of the plant"),
        ("funktion:string", ("31001_3021",), "School 1,300 m north-east of the plant"),
    ],
)
def test_a_building_goes_by_its_address_or_is_described(tmp_path, fields, cells, name):
    first, rest, _ = pages(tmp_path, CONSUMERS=houses(fields, FAR, *cells))
    assert f"<td>{name}</td>" in first and "feature" not in first
    assert f"{name} (layer “houses”, feature 3): " in rest


def test_the_nearest_street_names_a_building_and_the_map(tmp_path):
    consumers = houses("building:string", "Point(20 40)", "apartments")
    area = layer("Polygon", "area", "", ("Polygon((0 -50, 250 -50, 250 99, 0 99, 0 -50))",))
    first = pages(tmp_path, "plan", CONSUMERS=consumers, MAX_SERVICE_M=20, AREA=area)[0]
    assert "<td>Flats in Main</td>" in first
    assert {"Main", "Plant", "Left out", "Chosen area"} <= set(re.findall(">([^<]+)</text", first))


def test_plants_go_by_their_names_or_places(tmp_path):
    plants = layer("Point", "plants", "name:string", ("Point(0 0)", "Mill"), ("Point(200 0)", None))
    first, rest, _ = pages(tmp_path, PLANT=plants)
    assert ">Mill<" in first and ">Plant (east)<" in first
    assert "Pressure profile – Mill" in rest
    assert ">Mill</text>" in rest and ">Plant (east)</text>" in rest
