"""Cooling and steam through heatmains:simulate, in their own words."""

import re
import zipfile

import pytest
from pytest import approx
from qgis.core import QgsVectorLayer

from qgis_helpers import in_memory, layer, rows, run

LAYERS = ("PIPES", "NODES", "CONSUMERS", "FITTINGS", "PLANTS", "PROBLEMS", "STATES", "STATIONS")
OF_HEATING = (
    r"heat (?:loss|fed|sold|density)|measured heat|heat from plant|coldest|hot.water|summer"
)
OF_A_CIRCUIT = r"supply (?:flow|temperature|pressure)|return temperature|pump head|differential"


def ring(*plants):
    return {
        "PIPES": layer(
            "LineString",
            "pipes",
            "dn:int",
            ("LineString(0 0, 200 0)", 100),
            ("LineString(200 100, 200 0)", 80),
            ("LineString(0 0, 0 100)", 100),
            ("LineString(0 100, 200 100)", 80),
        ),
        "CONSUMERS": layer(
            "Point", "houses", "kw:double", ("Point(200 0)", 300), ("Point(0 100)", 120)
        ),
        "PLANT": layer("Point", "plants", "feeds:double", ("Point(0 0)", None), *plants),
        "LOAD_FIELD": "kw",
    }


def all_words(given, folder):
    """The results, and the text of the report, the spreadsheet, the aliases and the legends."""
    report, book = folder / "r.html", folder / "q.xlsx"
    papers = {"OUTPUT_REPORT": str(report), "OUTPUT_QUANTITIES": str(book)}
    results = run({**given, **in_memory(*LAYERS), **papers}, "simulate")
    with zipfile.ZipFile(book) as archive:
        texts = [report.read_text("utf-8"), *(archive.read(n).decode() for n in archive.namelist())]
    words = [re.sub(r"<style>.*?</style>|<[^>]*>", " ", each, flags=re.S) for each in texts]
    for each in (each for each in results.values() if isinstance(each, QgsVectorLayer)):
        words += [field.alias() for field in each.fields()]
        for style in each.styleManager().styles() if each.isSpatial() else ():
            each.styleManager().setCurrentStyle(style)
            words += [style, *(item.label() for item in each.renderer().legendSymbolItems())]
    return results, " | ".join(words)


@pytest.mark.parametrize(("medium", "supply_c"), [("chilled", 6), ("condenser", 29.4)])
@pytest.mark.parametrize("load", [100, 60])
def test_cooling_has_its_own_defaults_and_words(medium, supply_c, load, tmp_path):
    given = {"MEDIUM": medium, "PLANT_FLOW_FIELD": "feeds", "LOAD_PCT": load}
    results, words = all_words({**ring(("Point(200 100)", 2.0)), **given}, tmp_path)
    assert [row["t_s_c"] for row in rows(results["OUTPUT_PLANTS"])] == [supply_c] * 2
    assert results["FEASIBLE"] and "OUTPUT_STATIONS" not in results
    assert "Warmest supply at a consumer" in words and "Closed rings: 1" in words
    assert not re.findall(f"{OF_HEATING}|EUR", words, re.I)


def test_steam_has_its_own_words_and_no_money(tmp_path):
    results, words = all_words({**ring(), "MEDIUM": "steam"}, tmp_path)
    assert results["FEASIBLE"] and results["DOUBTS"] == 1 and "Closed rings: 1" in words
    assert "Condensate line" in words and not re.findall(f"{OF_A_CIRCUIT}|EUR", words, re.I)


@pytest.mark.parametrize(
    ("job", "medium", "number"),
    [("cooling", "chilled", "PUMP_HEAD_BAR"), ("steam", "steam", "LEAST_PRESSURE_BAR")],
)
def test_a_designs_layers_are_simulated_as_they_are(job, medium, number):
    given = {**ring(), "DN_FIELD": "dn", "DESIGN_RULES": "practice"}
    design = run({**given, **in_memory("PIPES", "CONSUMERS")}, job)
    laid = {"PIPES": design["OUTPUT_PIPES"], "CONSUMERS": design["OUTPUT_CONSUMERS"]}
    results = run({**given, **laid, "MEDIUM": medium}, "simulate")
    assert results[number] == approx(design[number])
    assert (results["FEASIBLE"], results["DOUBTS"]) == (design["FEASIBLE"], design["DOUBTS"])
