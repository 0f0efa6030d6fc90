"""A wrong unit and its many errors, in the verdict, the report and on the map."""

import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextScope,
)

from qgis_helpers import layer, rows, run, tee

from heatmains.plugin.verdicts import verdict

CAUSE = "Check the loads first: a unit seems to be wrong."


@pytest.fixture
def in_watts():
    houses = [(f"Point({5 * n} 0)", 20_000 + n) for n in range(1, 41)]
    given = {**tee(), "CONSUMERS": layer("Point", "houses", "kw:double", *houses)}
    return {**given, "MAX_PUMP_HEAD_BAR": 1, "METHOD": "gradient"}


def labels(problems, scale):
    expression, scope = (
        QgsExpression(problems.labeling().settings().fieldName),
        QgsExpressionContextScope(),
    )
    scope.setVariable("map_scale", scale)
    context, found = QgsExpressionContext(), []
    context.appendScope(scope)
    for feature in problems.getFeatures():
        context.setFeature(feature)
        found.append(expression.evaluate(context))
        assert not expression.hasEvalError(), expression.evalErrorString()
    return [each for each in found if isinstance(each, str)]


def test_the_verdict_and_the_report_name_the_cause_first(in_watts, tmp_path):
    report = tmp_path / "report.html"
    results = run({**in_watts, "OUTPUT_REPORT": str(report)})
    assert (results["FEASIBLE"], results["CHECK_FIRST"]) == (False, "load_unit")
    assert verdict(results) == f"This design breaks limits. Do not build it as it is. {CAUSE}"
    page = report.read_text(encoding="utf-8")
    assert page.index(CAUSE) < page.index("Probably a wrong unit") < page.index("No sizes can work")


@pytest.mark.parametrize("job", ["design", "route", "inspect", "steam", "gas", "cooling"])
def test_each_job_returns_the_cause_or_none(in_watts, job):
    given = {**tee(), "STREETS": tee()["PIPES"]} if job == "route" else tee()
    assert run(given, job)["CHECK_FIRST"] is None
    assert run({**given, "CONSUMERS": in_watts["CONSUMERS"]}, job)["CHECK_FIRST"] == "load_unit"


@pytest.mark.parametrize("target", ["TEMPORARY_OUTPUT", "problems.gpkg", "problems.shp"])
def test_from_afar_the_map_has_one_label_for_each_sort(in_watts, target, tmp_path):
    output = str(tmp_path / target) if "." in target else target
    problems = run({**in_watts, "OUTPUT_PROBLEMS": output})["OUTPUT_PROBLEMS"]
    listed = [each["code"] for each in rows(problems) if each["severity"] != "info"]
    afar = labels(problems, 10_000)
    assert (afar[0], len(afar)) == ("Probably a wrong unit", len(set(listed)))
    assert f"Too little differential pressure ({listed.count('low_dp')})" in afar
    assert len(labels(problems, 800)) == len(listed) > 20
    assert problems.renderer().rootRule().children()[0].label() == "Check first"
