"""Stations through Processing: their layer, styles, profile and papers."""

import re
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsExpression, QgsExpressionContext, QgsVectorLayer

from headless import run_algorithm
from qgis_helpers import in_memory, layer, rows, run, tee

from heatmains.engine.findings.state_names import StateName
from heatmains.engine.jobs import JOBS
from heatmains.engine.results.profile import Profiles
from heatmains.plugin.output.formats import FORMATS
from heatmains.plugin.record import read_profiles
from heatmains.plugin.report.profile_chart import profile_chart
from heatmains.plugin.report.svg import text_width
from heatmains.plugin.rounding import estimate
from heatmains.plugin.verdicts import verdict, verdict_severity


def long_main():
    houses = ("Point(300 0)", 900), ("Point(3000 0)", 900)
    return {
        **tee(),
        "PIPES": layer("LineString", "pipes", "", ("LineString(0 0, 3000 0)",)),
        "CONSUMERS": layer("Point", "houses", "kw:double", *houses),
    }


def with_stations():
    places = ("Point(1000 0)", "exchanger"), ("Point(2000 0)", "booster")
    return {**long_main(), "STATIONS": layer("Point", "stations", "kind:string", *places)}


def kinds(results):
    return [each["kind"] for each in rows(results["OUTPUT_STATIONS"])]


@pytest.mark.slow
@pytest.mark.parametrize("suffix", FORMATS)
def test_every_format_holds_stations_or_none_and_can_be_fed_back(tmp_path, suffix):
    out = {"OUTPUT_STATIONS": str(tmp_path / f"out{suffix}")}
    both = ["exchanger", "booster"]
    for given, wanted in ((long_main, []), (long_main, []), (with_stations, both), (long_main, [])):
        first = run_algorithm("design", {**given(), **out})[0]
        stations = QgsVectorLayer(first["OUTPUT_STATIONS"])  # some formats do not open when empty
        assert sorted(each["kind"] for each in rows(stations)) == sorted(wanted)
        if stations.isValid() and stations.isSpatial():
            again = run({**long_main(), "STATIONS": stations})
            assert again["LIFE_CYCLE_COST"] == approx(first["LIFE_CYCLE_COST"], rel=1e-4)
            assert again["ZONES"] == first["ZONES"]
        del stations


@pytest.mark.parametrize("job", ["design", "plan", "simulate"])
def test_each_job_reports_its_stations_and_replaces_its_workbook(tmp_path, job):
    given = with_stations()
    if job == "plan":
        given["STREETS"] = given.pop("PIPES")
    if job == "simulate":
        sized = run({**given, **in_memory("PIPES", "STATIONS")})
        given.update(PIPES=sized["OUTPUT_PIPES"], STATIONS=sized["OUTPUT_STATIONS"])
    report, book = tmp_path / "report.html", tmp_path / "book.xlsx"
    given.update(in_memory("STATIONS"), OUTPUT_REPORT=str(report), OUTPUT_QUANTITIES=str(book))
    for _ in range(2):
        results = run(given, job)
    assert kinds(results) == ["exchanger", "booster"]
    page = report.read_text(encoding="utf-8")
    assert "<td>Exchanger 1</td>" in page and ">Booster 2</text>" in page
    assert "Booster 2" in str(rows(QgsVectorLayer(f"{book}|layername=Stations")))

    run({**given, "STATIONS": None}, job)
    page = report.read_text(encoding="utf-8").partition("<h2>Assumptions")[0]
    assert not any(word in page for word in ("Exchanger", "Booster", "Stations", "Pressure zones"))


def test_the_bill_counts_the_stations(tmp_path):
    bill = tmp_path / "bill.csv"
    outputs = {**in_memory("PIPES", "STATIONS"), "OUTPUT_QUANTITIES": str(bill)}
    results = run({**with_stations(), **outputs})
    built = rows(results["OUTPUT_PIPES"]) + rows(results["OUTPUT_STATIONS"])
    total = float(rows(QgsVectorLayer(str(bill)))[-1]["Investment"])
    assert total == approx(sum(each["cost"] for each in built), abs=3)


def test_zones_are_the_default_theme_and_stations_have_labels():
    results = run({**with_stations(), **in_memory("PIPES", "STATIONS")})
    assert results["OUTPUT_PIPES"].styleManager().currentStyle() == "Pressure zones"
    stations, context = results["OUTPUT_STATIONS"], QgsExpressionContext()
    context.setFeature(first := next(stations.getFeatures()))
    label = QgsExpression(stations.labeling().settings().fieldName).evaluate(context)
    assert label == f"{first['heat_kw']:,.0f} kW\n+{first['head_bar']:.1f} bar"
    plain = run({**long_main(), **in_memory("PIPES")})["OUTPUT_PIPES"]
    assert "Pressure zones" not in plain.styleManager().styles()


@pytest.mark.slow
def test_the_alternatives_say_which_was_chosen(tmp_path):
    report = tmp_path / "report.html"
    far = ("Point(300 0)", 1500), ("Point(9000 0)", 1500)
    given = {
        **tee(),
        "PIPES": layer("LineString", "pipes", "", ("LineString(0 0, 9000 0)",)),
        "CONSUMERS": layer("Point", "houses", "kw:double", *far),
        "MAX_PRESSURE_BAR": 8,
    }
    cheap = {"PLACE_STATIONS": "auto", "BOOSTER_COST": 0}
    cost = run({**given, **cheap, "OUTPUT_REPORT": str(report)})["LIFE_CYCLE_COST"]
    higher = run({**given, "MAX_PRESSURE_BAR": 16})["LIFE_CYCLE_COST"]
    page = report.read_text(encoding="utf-8")
    assert f">{estimate(cost)}</td><td>Chosen</td>" in page
    assert f">+{estimate(higher - cost)}</td>" in page and "16 bar(a) does not pay" in page

    dearer = {"PLACE_STATIONS": "auto", "BOOSTER_COST": 1e6, "EXCHANGER_COST": 1e7}
    cost = run({**given, **dearer, "OUTPUT_REPORT": str(report)})["LIFE_CYCLE_COST"]
    assert f"less than {estimate(cost - higher)} EUR more" in report.read_text(encoding="utf-8")


def test_the_profile_names_its_stations_and_earlier_files_still_load(tmp_path, monkeypatch):
    job, outcomes = JOBS["design"], []
    spy = replace(job, numbers=lambda outcome: outcomes.append(outcome) or job.numbers(outcome))
    monkeypatch.setitem(JOBS, "design", spy)
    rising = layer("LineStringZ", "pipes", "", ("LineStringZ(0 0 100, 3000 0 130)",))
    run({**with_stations(), "PIPES": rising})
    arrays = Profiles.of(outcomes[0]).arrays()

    np.savez(tmp_path / "new.profiles.npz", **arrays)
    near, far = map(read_profiles(tmp_path / "new.gpkg").to, (0, 1))
    assert not near.stations
    assert [each.distance for each in far.stations] == approx([1000, 2000], abs=2)
    assert ">Exchanger 1<" in profile_chart(far).svg
    narrow = profile_chart(replace(far, state=StateName("full_speed_closed")), width=300).svg
    texts = re.findall(r">([^<]+)</text>", narrow)
    assert max(map(text_width, texts)) <= 300 and "against closed valves" in " ".join(texts)
    steps = far.distance[1:][(np.diff(far.distance) < 1e-6) & (abs(np.diff(far.static)) > 1)]
    assert steps == approx([far.stations[0].distance])

    earlier = {name: each for name, each in arrays.items() if not name.startswith("station")}
    np.savez(tmp_path / "old.profiles.npz", **earlier)
    assert read_profiles(tmp_path / "old.gpkg").to(1).supply == approx(far.supply)


def test_the_verdict_and_the_first_page_say_what_rests_on_a_control(tmp_path):
    places = ("Point(1000 0)", "booster"), ("Point(2000 0)", "booster")
    given = {**long_main(), "STATIONS": layer("Point", "stations", "kind:string", *places)}
    report = tmp_path / "report.html"
    results = run(
        {**given, "MAX_PRESSURE_BAR": 8, "OUTPUT_REPORT": str(report), **in_memory("STATES")}
    )
    assert results["FEASIBLE"] and results["UNPROTECTED"]
    assert verdict(results).startswith("The pressure limits hold only while controls")
    assert verdict_severity(results) == "warning"
    page = report.read_text(encoding="utf-8")
    assert verdict(results) in page and "All limits are met" not in page
    assert "Needs protection" in page and "against closed valves" in page
    states = {each["state"]: each["holds"] for each in rows(results["OUTPUT_STATES"])}
    assert (states["peak"], states["full_speed_closed"]) == (1, 0) and "States checked" in page
