"""Each medium through Processing: its layers, styles, profile and papers, in its own words."""

import re
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsLayoutItemLabel, QgsVectorLayer

from headless import run_algorithm
from helpers import OTHER_MEDIA
from qgis_helpers import in_memory, layer, rows, run, tee
from translations import wanted

from heatmains.engine.base.units import BAR
from heatmains.engine.jobs import JOBS
from heatmains.engine.media import DECLARED_FIELDS, MEDIA
from heatmains.engine.results.profile import Profiles
from heatmains.plugin.print_layout import layout_for, show_medium
from heatmains.plugin.record import read_profiles
from heatmains.plugin.report.profile_chart import profile_chart, reading_at
from heatmains.plugin.translation import use_language
from heatmains.plugin.verdicts import summary_line

LAYERS = ("PIPES", "NODES", "CONSUMERS", "FITTINGS", "PLANTS", "PROBLEMS")
FOREIGN = {
    "gas": r"heat(?!ing value)|supply|return|pump",
    "air": r"heat|supply|return|pump",
    "chilled": r"heat(?! gain)",
    "condenser": r"heat loss|heat sold|heating",
    "steam": r"pump head|hot water",
}


def run_medium(medium, **more):
    job = OTHER_MEDIA[medium].job
    unit = "m3/h" if medium == "air" else "kW"
    return run({**tee(), "MEDIUM": medium, "LOAD_UNIT": unit, **more}, job)


def words_of(result):
    """Its aliases, and the names, legends and map tips of its styles."""
    words, styles = [field.alias() for field in result.fields()], result.styleManager()
    for name in styles.styles():
        styles.setCurrentStyle(name)
        words += [name, *(item.label() for item in result.renderer().legendSymbolItems())]
    return [*words, re.sub(r"\[%.*?%\]", "", result.mapTipTemplate())]


def text_of(report):
    return re.sub(r"<style>.*</style>|<[^>]*>", "\n", report.read_text("utf-8"), flags=re.S)


@pytest.fixture
def outcomes(monkeypatch):
    kept, job = [], JOBS["gas"]
    monkeypatch.setitem(
        JOBS, "gas", replace(job, numbers=lambda o: kept.append(o) or job.numbers(o))
    )
    return kept


@pytest.mark.slow
@pytest.mark.parametrize("medium", OTHER_MEDIA)
def test_all_outputs_are_replaced_by_a_rerun_and_are_in_the_medium_s_words(tmp_path, medium):
    report, book = tmp_path / "report.html", tmp_path / "book.xlsx"
    outputs = {f"OUTPUT_{name}": str(tmp_path / "out.gpkg") for name in LAYERS}
    outputs.update(OUTPUT_REPORT=str(report), OUTPUT_QUANTITIES=str(book))
    run_medium(medium, **outputs)
    results = run_medium(medium, **outputs)
    words = [text_of(report), summary_line(results)]
    words += [each for name in LAYERS for each in words_of(results[f"OUTPUT_{name}"])]
    for sheet in ("Bill of quantities", "Consumers", "Pipes"):
        words += QgsVectorLayer(f"{book}|layername={sheet}").fields().names()
    lines = "\n".join(words).split("\n")
    assert {
        line for line in lines if re.search(f"{FOREIGN[medium]}|\\bnan\\b", line, re.I)
    } == set()
    assert {"Pressure profile", "Bill of quantities", "Life-cycle cost"} <= set(lines)

    total = rows(QgsVectorLayer(f"{book}|layername=Bill of quantities"))[-1]
    assert total["Trench [m]"] == approx(results["TRENCH_M"])
    if medium != "steam":
        assert total["Investment"] == approx(sum(p["cost"] for p in rows(results["OUTPUT_PIPES"])))


@pytest.mark.parametrize("condensate", ["pumped", "traps", "none"])
def test_steam_s_bill_and_costs_hold_its_condensate_line(tmp_path, condensate):
    report, book = tmp_path / "report.html", tmp_path / "book.xlsx"
    outputs = {**in_memory("PIPES"), "OUTPUT_REPORT": str(report), "OUTPUT_QUANTITIES": str(book)}
    results = run_medium(
        "steam", CONDENSATE=condensate, PUMP_FIXED_COST=0, PUMP_COST_KW=0, **outputs
    )
    bill = rows(QgsVectorLayer(f"{book}|layername=Bill of quantities"))
    back = sum(each["Investment"] for each in bill if each["Role"] == "Condensate line")
    assert back == approx(results["CONDENSATE_INVESTMENT"])
    assert bill[-1]["Investment"] == approx(results["INVESTMENT"])
    text, has_line = text_of(report), condensate != "none"
    bars = re.findall(r"^([\d,]+) \w+ \([\d.]+ %\)$", text, re.M)
    assert sum(int(b.replace(",", "")) for b in bars) == round(results["LIFE_CYCLE_COST"], -4)
    assert ("\nCondensate\n" in text) == has_line
    assert ("Condensate line" in results["OUTPUT_PIPES"].styleManager().styles()) == has_line


@pytest.mark.parametrize("medium", MEDIA.values(), ids=MEDIA)
def test_each_of_a_medium_s_words_stands_for_one_in_use_and_keeps_its_values(medium):
    of_settings = {f"{key}.{part}" for key in medium.declared for part in ("label", "help")}
    known = set(wanted())
    assert set(medium.words) <= known | of_settings | set(DECLARED_FIELDS)
    assert set(medium.words.values()) <= known - set(medium.words)
    for usual, own in medium.words.items():
        assert re.findall("{.*?}", usual) == re.findall("{.*?}", own)


def test_findings_are_in_the_medium_s_words():
    twice = [("LineString(0 0, 200 0)",), ("LineString(0 1, 200 1)",)]
    pipes = layer("LineString", "pipes", "", *twice)
    problems = run_medium("gas", PIPES=pipes, **in_memory("PROBLEMS"))["OUTPUT_PROBLEMS"]
    (message,) = {each["message"] for each in rows(problems) if each["code"] == "paired"}
    assert "They count as one." in message and "return" not in message


@pytest.mark.parametrize("suffix", [".shp", ".geojson", ".csv"])
def test_single_files_are_known_again(tmp_path, suffix):
    outputs = {f"OUTPUT_{name}": str(tmp_path / f"{name}{suffix}") for name in LAYERS}
    outputs["OUTPUT_QUANTITIES"] = str(tmp_path / "bill.csv")
    first, second = (run_algorithm("gas", {**tee(), **outputs})[0] for _ in range(2))
    assert first == second


def test_a_bill_has_only_the_medium_s_fittings(tmp_path):
    bill = {"OUTPUT_QUANTITIES": str(tmp_path / "bill.csv")}

    def kinds():
        return QgsVectorLayer(bill["OUTPUT_QUANTITIES"]).fields().names()[7:-4]

    run({**tee(), **bill})
    assert len(kinds()) == 10 and kinds()[-1] == "Bypass"
    run_medium("gas", **bill)
    assert "Tee" in kinds() and not {"Vent", "Expansion loop", "Bypass"} & set(kinds())


def test_a_low_pressure_is_shown_in_mbar_above_the_air(tmp_path, outcomes):
    results = run_medium("gas", PLANT_PRESSURE_BAR=1.06325, **in_memory("PIPES", "CONSUMERS"))
    np.savez(tmp_path / "gas.profiles.npz", **Profiles.of(outcomes[0]).arrays())
    profiles = read_profiles(tmp_path / "gas.gpkg")
    profile = profiles.to(profiles.critical[0])
    (critical,) = (each for each in rows(results["OUTPUT_CONSUMERS"]) if each["critical"])
    assert profile.supply[-1] == approx(critical["p_s_bar"] * BAR)
    assert profile.needed == approx(critical["need_bar"] * BAR)
    assert reading_at(profile, 0).endswith("50.0 mbar above the air")
    assert f"{1000 * critical['gauge_bar']:.1f} mbar" in reading_at(profile, 1e9)
    chart = profile_chart(profile).svg
    assert "[mbar]" in chart and ">Least pressure<" in chart and "nan" not in chart
    for key in ("OUTPUT_PIPES", "OUTPUT_CONSUMERS"):
        assert any(words.endswith(" mbar") for words in words_of(results[key]))
        least = min(each["gauge_bar"] for each in rows(results[key]))
        assert f"{1000 * least:.1f}\N{NO-BREAK SPACE}mbar" in summary_line(results)


@pytest.mark.parametrize("medium", ["gas", "air", "chilled"])
def test_the_german_report_has_no_heating_works(tmp_path, medium):
    use_language("de")
    try:
        run_medium(medium, OUTPUT_REPORT=str(tmp_path / "report.html"))
    finally:
        use_language("en")
    text = text_of(tmp_path / "report.html")
    assert "Abnehmer" in text and not re.search("Heizwerk|Fernwärme|Wärmenetz", text)


def test_the_layout_of_an_untitled_project_follows_the_medium(project):
    pipes = run({**tee(), **in_memory("PIPES")})["OUTPUT_PIPES"]
    layout = layout_for(project, [pipes], pipes)
    labels = [item for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
    for medium, title in (("gas", "Gas network"), ("hot_water", "District heating network")):
        show_medium(project, medium)
        assert title in [label.currentText() for label in labels]


@pytest.mark.parametrize(("load", "says_peak"), [(100, True), (40, False)])
def test_a_simulation_speaks_of_the_peak_only_at_the_peak(load, says_peak):
    sized = run({**tee(), **in_memory("PIPES")})["OUTPUT_PIPES"]
    given = {**tee(), "PIPES": sized, "LOAD_PCT": load, **in_memory("PIPES", "CONSUMERS")}
    results = run(given, "simulate")
    for key in ("OUTPUT_PIPES", "OUTPUT_CONSUMERS"):
        assert any("peak" in field.alias() for field in results[key].fields()) == says_peak


def test_the_papers_of_an_open_tower(tmp_path):
    report = tmp_path / "report.html"
    run(
        {**tee(), "MEDIUM": "condenser", "TOWER_LIFT_M": 30, "OUTPUT_REPORT": str(report)},
        "cooling",
    )
    assert "from 1.01 to" in report.read_text(encoding="utf-8")


@pytest.mark.parametrize("medium", OTHER_MEDIA)
def test_a_load_that_cannot_be_delivered_has_its_papers_too(tmp_path, medium):
    houses = ("Point(200 0)", 3e5), ("Point(0 0)", 10), ("Point(900 900)", 10)
    pipes = layer("LineString", "pipes", "dn:integer", ("LineString(0 0, 200 0)", 50))
    report, book = tmp_path / "report.html", tmp_path / "book.xlsx"
    results = run_medium(
        medium,
        PIPES=pipes,
        DN_FIELD="dn",
        CONSUMERS=layer("Point", "houses", "kw:double", *houses),
        OUTPUT_REPORT=str(report),
        OUTPUT_QUANTITIES=str(book),
        **in_memory(*LAYERS),
    )
    assert not results["FEASIBLE"]
    assert "This design breaks limits" in text_of(report) and "1 of 3 consumers" in text_of(report)
    assert not re.search(r"\b(nan|inf)\b", report.read_text("utf-8"))


@pytest.mark.parametrize("medium", OTHER_MEDIA)
def test_consumers_at_the_plant_need_no_pipes(tmp_path, medium):
    houses = layer("Point", "houses", "kw:double", ("Point(0 0)", 10))
    outputs = {"OUTPUT_REPORT": tmp_path / "report.html", "OUTPUT_QUANTITIES": tmp_path / "b.xlsx"}
    paths = {key: str(path) for key, path in outputs.items()}
    run_medium(medium, CONSUMERS=houses, **paths, **in_memory(*LAYERS))
    assert "There is no trench" in text_of(outputs["OUTPUT_REPORT"])


def test_steam_that_cannot_be_drained_is_not_called_well():
    uphill = layer("LineStringZ", "pipes", "", ("LineStringZ(0 0 100, 200 0 140)",))
    houses = layer("Point", "houses", "kw:double", ("Point(200 0)", 300))
    results = run_medium("steam", PIPES=uphill, CONSUMERS=houses, CONDENSATE="none")
    assert results["FEASIBLE"] and "needs work" in summary_line(results)


@pytest.mark.parametrize("medium", OTHER_MEDIA)
def test_a_design_on_streets_is_in_the_medium_s_words_too(tmp_path, medium):
    report = tmp_path / "report.html"
    outputs = {**in_memory("PIPES", "CONSUMERS"), "OUTPUT_REPORT": str(report)}
    results = run_medium(medium, PIPES=None, STREETS=tee()["PIPES"], **outputs)
    words = [*words_of(results["OUTPUT_PIPES"]), *words_of(results["OUTPUT_CONSUMERS"])]
    words += text_of(report).split("\n")
    assert {each for each in words if re.search(FOREIGN[medium], each, re.I)} == set()
    assert ">Streets</text>" in report.read_text("utf-8")


def test_a_profile_file_of_an_earlier_release_is_hot_water_s(tmp_path):
    arrays = {
        "feeder": [-1], "length": [100.0], "start": [0, 2], "share": [0.0, 1.0],
        "xy": [[0, 0], [100, 0]], "values": np.outer([1e-3, 6, 3, 4, 10, 1], [BAR, BAR]),
        "consumer_pipe": [0], "consumer_xy": [[100, 0]], "consumer_fid": [7], "critical": [0],
    }  # fmt: skip
    np.savez(tmp_path / "old.profiles.npz", **arrays)
    profile = read_profiles(tmp_path / "old.gpkg").to(0)
    assert reading_at(profile, 50).endswith("supply 6.00, return 3.00 bar(a)")
    assert ">Boiling limit<" in profile_chart(profile).svg
