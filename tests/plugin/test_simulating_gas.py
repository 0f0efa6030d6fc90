"""Gas and air through heatmains:simulate."""

import json
import re

import pytest
from pytest import approx

from qgis_helpers import in_memory, layer, rows, run

LAYERS = ("PIPES", "NODES", "CONSUMERS", "FITTINGS", "PLANTS", "PROBLEMS")


def case(cases, name):
    folder = cases / "verdicts" / name
    given = json.loads((folder / "parameters.json").read_text(encoding="utf-8"))
    return {**given, **{key: str(folder / given[key]) for key in ("PIPES", "CONSUMERS", "PLANT")}}


@pytest.fixture
def ring(cases):
    return case(cases, "gas-ring")


@pytest.mark.parametrize("job", ["gas", "simulate"])
def test_the_closed_ring_fails(ring, job):
    results = run({**ring, "MEDIUM": "gas", **in_memory("CONSUMERS")}, job)
    assert results["FEASIBLE"] is False
    assert rows(results["OUTPUT_CONSUMERS"])[1]["gauge_bar"] == approx(0.0423, abs=1e-4)


@pytest.mark.parametrize(("medium", "bar"), [("gas", 2), ("air", 8)])
def test_a_dialog_left_as_it_starts_gives_the_mediums_layers_and_papers(
    ring, medium, bar, tmp_path
):
    given = {key: ring[key] for key in ("PIPES", "CONSUMERS", "PLANT", "LOAD_FIELD")}
    papers = {"OUTPUT_REPORT": tmp_path / "r.html", "OUTPUT_QUANTITIES": tmp_path / "q.xlsx"}
    outputs = {**in_memory(*LAYERS, "STATIONS", "STATES"), **{k: str(v) for k, v in papers.items()}}
    results = run({**given, "MEDIUM": medium, "DIVERSITY": "winter", **outputs}, "simulate")
    assert rows(results["OUTPUT_PLANTS"])[0]["p_s_bar"] == bar
    assert "OUTPUT_STATIONS" not in results and "INVESTMENT" not in results
    peak, at_rest = rows(results["OUTPUT_STATES"])
    assert peak["g_min_bar"] < at_rest["g_min_bar"] == approx(bar - 1.01325, abs=1e-3)
    assert "no_effect" not in [row["code"] for row in rows(results["OUTPUT_PROBLEMS"])]
    text = re.sub(
        r"<style>.*?</style>|<[^>]*>", " ", papers["OUTPUT_REPORT"].read_text("utf-8"), flags=re.S
    )
    assert not re.findall(r"heat(?!ing value|mains)|pump", text, re.I)
    assert papers["OUTPUT_QUANTITIES"].stat().st_size


def test_air_may_have_the_pressure_that_is_usual_for_gas(ring):
    given = {**ring, "MEDIUM": "air", "PLANT_PRESSURE_BAR": 2, **in_memory("PLANTS")}
    assert rows(run(given, "simulate")["OUTPUT_PLANTS"])[0]["p_s_bar"] == 2


@pytest.mark.parametrize("job", ["gas", "simulate"])
def test_gas_at_altitude_fails(cases, job):
    results = run({**case(cases, "gas-at-altitude"), "MEDIUM": "gas"}, job)
    assert results["FEASIBLE"] is False and results["LEAST_GAUGE_MBAR"] == approx(16.3, abs=0.1)


def test_the_profile_begins_at_the_plant_that_feeds_the_consumer(tmp_path):
    given = {
        "PIPES": layer(
            "LineString",
            "pipes",
            "dn:int",
            ("LineString(0 0, 900 0)", 50),
            ("LineString(900 0, 1000 0)", 50),
        ),
        "CONSUMERS": layer("Point", "houses", "kw:double", ("Point(900 0)", 400)),
        "PLANT": layer("Point", "plants", "", ("Point(0 0)",), ("Point(1000 0)",)),
    }
    given.update(MEDIUM="gas", LOAD_FIELD="kw", PLANT_GAUGE_BAR=0.05, FRICTION="weymouth")
    run({**given, "OUTPUT_REPORT": str(tmp_path / "report.html")}, "simulate")
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "100 kW" in report and "300 kW" in report and "at 50.0 mbar above the air" in report
    along = re.findall(r'text-anchor="middle"[^>]*>([\d,]+)</text>', report)
    assert max(int(each.replace(",", "")) for each in along) == 100


@pytest.mark.parametrize("medium", ["hot_water", "chilled", "condenser", "steam", "gas", "air"])
def test_a_second_simulation_replaces_the_spreadsheet_of_the_first(ring, medium, tmp_path):
    given = {key: ring[key] for key in ("PIPES", "CONSUMERS", "PLANT", "LOAD_FIELD")}
    given |= {"MEDIUM": medium, "OUTPUT_QUANTITIES": str(tmp_path / "q.xlsx")}
    run(given, "simulate")
    first = (tmp_path / "q.xlsx").read_bytes()
    run({**given, "FITTINGS_PCT": 33}, "simulate")
    assert (tmp_path / "q.xlsx").read_bytes() != first


def test_a_bill_of_outer_sizes_says_so_and_is_replaced_by_the_next(ring, tmp_path):
    bill = tmp_path / "bill.csv"
    given = {key: ring[key] for key in ("PIPES", "CONSUMERS", "PLANT", "LOAD_FIELD")}
    for _ in range(2):
        run({**given, "CATALOGUE": "pe100_od", "OUTPUT_QUANTITIES": str(bill)}, "gas")
    assert bill.read_text("utf-8-sig").startswith("Product,Outer diameter [mm],")
