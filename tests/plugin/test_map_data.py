"""From an OpenStreetMap file, opened as QGIS opens it, to a design and its report."""

import json

import pytest
from pytest import approx
from qgis.core import QgsProject, QgsVectorLayer

from helpers import box, line
from osm_extract import EAST, NORTH, extract_in
from qgis_helpers import in_memory, layer, refusal, rows, run

from heatmains.plugin.scenario import Scenario, blank_scenario


@pytest.fixture
def extract(tmp_path):
    return extract_in(tmp_path)


@pytest.mark.parametrize("target", ["TEMPORARY_OUTPUT", "loads.gpkg", "loads.shp"])
def test_buildings_keep_their_outlines_and_can_be_estimated_again(extract, target, tmp_path):
    output = str(tmp_path / target) if "." in target else target
    first = run({"BUILDINGS": extract("multipolygons"), "OUTPUT": output}, "loads")
    assert (first["HEATED"], first["UNHEATED"], first["ESTIMATED"]) == (3, 1, 3)
    assert first["HEAT_MWH_A"] == approx(160 * 0.188 + 1280 * 0.12 + 120 * 0.17, rel=2e-3)
    areas = [each.geometry().area() for each in first["OUTPUT"].getFeatures()]
    in_m2 = [area / EAST / NORTH for area in areas]
    assert in_m2 == approx([100, 36, 800, 100], rel=5e-3)
    assert [row["building"] for row in rows(first["OUTPUT"])] == ["house", "garage", "yes", "house"]

    again = run({"BUILDINGS": first["OUTPUT"], "OUTPUT": "TEMPORARY_OUTPUT"}, "loads")
    assert again["HEAT_MWH_A"] == approx(first["HEAT_MWH_A"])
    assert set(again["OUTPUT"].fields().names()) == set(first["OUTPUT"].fields().names()) - {"fid"}
    assert len(again["OUTPUT"].styleManager().styles()) == 2


def test_from_an_extract_to_a_report(extract, tmp_path):
    buildings = run({"BUILDINGS": extract("multipolygons"), "OUTPUT": "TEMPORARY_OUTPUT"}, "loads")
    given = {
        "STREETS": extract("lines"),
        "CONSUMERS": buildings["OUTPUT"],
        "PLANT": layer("Point", "plant", "", ("Point(0 38630.7)",)),
        "LOAD_FIELD": "peak_kw",
        "ANNUAL_FIELD": "heat_mwh_a",
        "STREET_CLASS_FIELD": "highway",
        "OUTPUT_REPORT": str(tmp_path / "report.html"),
    }
    result = run({**given, **in_memory("PIPES", "CONSUMERS")}, "plan")
    served = result["OUTPUT_CONSUMERS"]
    assert [row["status"] for row in rows(served)] == ["ok", "unheated", "ok", "unconnected"]
    factors = {row["lay_factor"] for row in rows(result["OUTPUT_PIPES"])}
    assert (factors, result["TRENCH_M"]) == ({1, 1.2, 2.4}, approx(200 + 15 + 120 + 10, abs=11))
    assert "Unheated" in [rule.label() for rule in served.renderer().rootRule().children()]
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "Out of reach: 1, with 20 MWh/a. 2 of 2 loads are estimates." in report


def test_the_papers_say_that_the_heat_is_estimated_and_that_after_renovation(extract, tmp_path):
    given = {"BUILDINGS": extract("multipolygons"), "RENOVATION_PCT": 2, "TARGET_YEAR": 2046}
    report, book = tmp_path / "report.html", tmp_path / "book.xlsx"
    layers = {
        "STREETS": extract("lines"),
        "CONSUMERS": run({**given, "OUTPUT": "TEMPORARY_OUTPUT"}, "loads")["OUTPUT"],
        "PLANT": layer("Point", "plant", "", ("Point(0 38630.7)",)),
    }
    papers = {"OUTPUT_REPORT": str(report), "OUTPUT_QUANTITIES": str(book)}
    run({**layers, "LOAD_FIELD": "peak_kw", "ANNUAL_FIELD": "heat_mwh_a", **papers}, "plan")
    # Among the first page's cautions, and among the findings
    assert report.read_text(encoding="utf-8").count("after years of renovation") == 2
    consumers = rows(QgsVectorLayer(f"{book}|layername=Consumers"))
    assert [row["The load is an estimate"] for row in consumers] == ["yes", "no", "yes", "yes"]


def test_a_layer_without_buildings_is_refused(extract):
    assert "It has no buildings" in refusal({"BUILDINGS": extract("lines")}, "loads")


def test_a_scenario_keeps_the_settings_of_the_estimate():
    changed = blank_scenario().changed({"USE_FIELD": "art", "DEMAND_FILE": "own.csv"})
    again = Scenario.from_json(changed.to_json(str), str)
    given = again.parameters("loads", QgsProject.instance())
    assert (given["USE_FIELD"], given["DEMAND_FILE"]) == ("art", "own.csv")
    assert "USE_FIELD" not in again.parameters("plan", QgsProject.instance())


def opened(path, *features):
    crs = {"type": "name", "properties": {"name": "EPSG:25832"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return QgsVectorLayer(str(path), path.stem, "ogr")


def test_list_fields_and_a_courtyard_that_comes_first(tmp_path):
    block = box(400, 10, 430, 40, building=["garage", "apartments"], geschosse=[4, 6])
    block["geometry"]["coordinates"].insert(0, *box(410, 20, 420, 30)["geometry"]["coordinates"])
    given = {"BUILDINGS": opened(tmp_path / "block.geojson", block), "OUTPUT": "TEMPORARY_OUTPUT"}
    loads = run(given, "loads")["OUTPUT"]
    assert [(r["est_use"], r["floor_m2"]) for r in rows(loads)] == [("flats", approx(3200))]

    streets = opened(
        tmp_path / "streets.geojson",
        line((0, 0), (400, 0), highway=["residential", "construction"]),
        line((0, 0), (0, -100), (400, -100), (400, 0), highway=["service", "residential"]),
    )
    plant = layer("Point", "plant", "", ("Point(0 0)",))
    given = {"STREETS": streets, "CONSUMERS": loads, "PLANT": plant, "LOAD_FIELD": "peak_kw"}
    routed = run({**given, "STREET_CLASS_FIELD": "highway"}, "route")
    assert routed["TRENCH_M"] == approx(610, abs=1)
