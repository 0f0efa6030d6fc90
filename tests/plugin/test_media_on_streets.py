import pytest
from pytest import approx
from qgis.core import QgsApplication, QgsRenderContext

from helpers import OTHER_MEDIA
from qgis_helpers import in_memory, refusal, rows, run, tee

from heatmains.plugin.output.ownership import has_result_fields


def on_streets(medium):
    given = tee()
    units = {"LOAD_UNIT": "m3/h"} if medium == "air" else {}
    return {"STREETS": given.pop("PIPES"), **given, "MEDIUM": medium, **units}


def defaults(name):
    made = QgsApplication.processingRegistry().createAlgorithmById(f"heatmains:{name}")
    return {each.name(): each.defaultValue() for each in made.parameterDefinitions()}


@pytest.mark.parametrize("medium", OTHER_MEDIA)
def test_a_route_at_hot_waters_defaults_goes_into_the_mediums_design(medium):
    given, job = on_streets(medium), OTHER_MEDIA[medium].job
    routed = run({**defaults("route"), **given, **in_memory("PIPES", "CONSUMERS")}, "route")
    at_once = run({**given, **in_memory("PIPES", "CONSUMERS")}, job)
    del given["STREETS"]
    apart = run({**given, "PIPES": routed["OUTPUT_PIPES"]}, job)
    pipes = routed["OUTPUT_PIPES"]
    assert pipes.renderer().usedAttributes(QgsRenderContext()) <= set(pipes.fields().names())
    assert routed["MEDIUM"] == at_once["MEDIUM"] == medium
    assert at_once["LIFE_CYCLE_COST"] == approx(apart["LIFE_CYCLE_COST"])
    assert {pipe["street"] for pipe in at_once["OUTPUT_PIPES"].getFeatures()} == {"Main", "Side"}


@pytest.mark.parametrize("medium", OTHER_MEDIA)
def test_the_papers_of_one_run_name_the_streets(medium, tmp_path):
    report, quantities = tmp_path / "report.html", tmp_path / "quantities.xlsx"
    papers = {"OUTPUT_REPORT": str(report), "OUTPUT_QUANTITIES": str(quantities)}
    run({**on_streets(medium), **papers}, OTHER_MEDIA[medium].job)
    page = report.read_text(encoding="utf-8")
    assert "Streets" in page and "Goal of the route" in page and quantities.exists()


@pytest.mark.parametrize("medium", OTHER_MEDIA)
@pytest.mark.parametrize("lines", ["STREETS", "PIPES"])
def test_inspect_reads_each_medium(medium, lines):
    given = on_streets(medium)
    given[lines] = given.pop("STREETS")
    found = run({**defaults("inspect"), **given}, "inspect")
    assert (found["MEDIUM"], found["CONNECTED"], found["TRENCH_M"]) == (medium, 2, approx(280))


def test_what_belongs_to_another_medium_is_refused():
    assert "CONNECT" in refusal({**on_streets("gas"), "CONNECT": "value"}, "route")
    assert "LOAD_UNIT" in refusal({**on_streets("hot_water"), "LOAD_UNIT": "m3/h"}, "route")


def test_a_gas_route_is_replaced_by_its_rerun(tmp_path):
    given = {**on_streets("gas"), "OUTPUT_CONSUMERS": str(tmp_path / "routed.shp")}
    names = run(given, "route")["OUTPUT_CONSUMERS"].fields().names()
    assert "heat_mwh_a" not in names and has_result_fields(names)
    assert run(given, "route")["CONNECTED"] > 0


def test_a_script_is_told_of_settings_that_the_algorithm_lacks():
    strays = {"CONNECT": "value", "MEDIUM": "gas", "ROUTE_GOAL": "cost", "LOAD_PCT": "many"}
    found = run({**tee(), **strays, **in_memory("PROBLEMS")})
    warnings = (row for row in rows(found["OUTPUT_PROBLEMS"]) if row["code"] == "no_effect")
    assert {row["message"].split()[0] for row in warnings} == {"CONNECT", "MEDIUM", "LOAD_PCT"}
    assert found["LIFE_CYCLE_COST"] == run(tee())["LIFE_CYCLE_COST"]
