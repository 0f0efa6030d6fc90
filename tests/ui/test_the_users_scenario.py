"""Only the user changes the form, and a result says when it no longer fits it."""

import pytest
from pytest import approx
from qgis.core import QgsFeature, QgsGeometry

import towns
from desktop import wait_until
from panel_helpers import edit, enter, finish, named, verdict_soon
from qgis_helpers import layer, rows

pytestmark = pytest.mark.usefixtures("answers")


def statuses(project):
    return [row["status"] for row in rows(named(project, "Served consumers"))]


@pytest.mark.slow
def test_a_run_leaves_the_unit_and_the_consumers_as_they_are(project, hamlet, panel, press):
    enter(panel, "LOAD_UNIT", "MWh/a")
    before = panel.form.scenario()
    for action in ("route", "design", "inspect", "design"):
        press(action)
        assert panel.form.scenario() == before
    assert [row["heat_mwh_a"] for row in rows(named(project, "Served consumers"))][:2] == [400, 600]

    edit(hamlet[1], 5, "demand", 80)
    press("design")
    panel.tools.write_back()
    assert [row["hm_status"] for row in rows(hamlet[1])] == ["ok"] * 5
    assert panel.form.scenario() == before


def test_a_removed_layer_is_missed_and_not_replaced(project, hamlet, panel, press):
    press("design")
    project.removeMapLayer(hamlet[2])
    assert panel.form.editors["PLANT"].widget.currentText() == "plant (missing)"
    assert "Changed since this result: Plant." in panel.result.verdict.text()
    press("design")
    assert panel.banner.text().startswith("Layer “plant”: It is no longer in the project.")
    enter(panel, "PLANT", hamlet[1])
    press("design")
    assert "Every consumer is a plant too" in panel.banner.text()


def test_a_removed_field_is_missed_until_it_is_back(hamlet, panel, press):
    houses = hamlet[1]
    houses.startEditing()
    houses.deleteAttribute(houses.fields().indexOf("demand"))
    assert panel.form.editors["LOAD_FIELD"].widget.currentText() == "demand (missing)"
    press("design")
    assert "no field “demand”. Choose another as Load field" in panel.banner.text()
    houses.rollBack()
    press("design")
    assert panel.result.numbers["CONNECTED"] == 4


def test_a_new_layer_does_not_change_a_form_that_can_run(project, hamlet, panel):
    before = panel.form.scenario()
    project.addMapLayer(layer("LineString", "old pipes", "", ("LineString(0 0, 5 5)",)))
    assert panel.form.scenario() == before
    assert panel.banner.text() == "To use “old pipes”, choose it as Pipes."


@pytest.mark.slow
def test_design_and_compare_follow_the_route_settings(project, hamlet, panel, press):
    lengths = []
    for name, field in (("plain", None), ("priced", "cost")):
        enter(panel, "COST_FIELD", field)
        enter(panel, "ROUTE_GOAL", "length")
        panel.scenarios.name.setText(name)
        panel.scenarios.keep()
        press("design")
        lengths.append(panel.result.values["TRENCH_M"].text())
        enter(panel, "MIN_DENSITY_MWH_M", 0.5)
    assert lengths[0] != lengths[1]
    press("route")
    panel.tools.adopt()
    panel.scenarios.compare()
    finish(panel)
    table = panel.scenarios.table
    shown = {
        table.item(row, 0).text(): [table.item(row, n).text() for n in (1, 2)]
        for row in range(table.rowCount())
    }
    assert (shown["Trench length"], shown["Street cost field"]) == (lengths, ["–", "cost"])
    edit(hamlet[1], 1, "demand", 50)
    wait_until(lambda: "Out of date" in panel.scenarios.note.text(), 20)


def test_inspect_works_on_streets(project, hamlet, panel, press):
    press("inspect")
    assert panel.result.verdict.text() == "1,400 m of street reach 4 consumers. Left out: 1."
    assert [row["code"] for row in rows(named(project, "Problems of the input"))] == ["bad_load"]


@pytest.mark.slow
def test_an_adopted_route_keeps_out_what_it_left_out_and_says_why(project, hamlet, panel, press):
    enter(panel, "MIN_DENSITY_MWH_M", 0.5)
    press("design")
    planned = dict(panel.result.numbers)
    for of_a_route in ("NPV_BOUND", "NPV_GAP_PCT", "NEEDED_TARIFF_MWH"):
        assert planned.pop(of_a_route) is None
    assert statuses(project)[3:] == ["low_density", "bad_load"]
    panel.tools.adopt_button.click()
    route = named(project, "Route 1")
    assert panel.intent.text().startswith("Design sizes “Route 1”")
    press("design")
    assert panel.result.numbers == approx(planned)
    assert statuses(project)[3:] == ["low_density", "bad_load"]
    assert panel.form.layer("CONSUMERS") is hamlet[1]

    drawn, shape = QgsFeature(route.fields()), QgsGeometry.fromWkt("LineString(290 0, 370 20)")
    shape.translate(*towns.ORIGIN)
    drawn.setGeometry(shape)
    route.startEditing()
    route.addFeature(drawn)
    route.commitChanges()
    edit(hamlet[1], 5, "demand", 80)
    press("route")
    press("design")
    assert panel.result.numbers["UNCONNECTED"] == 0

    enter(panel, "PIPES", None)
    assert panel.form.get("LEFT_OUT") == []
    enter(panel, "PIPES", route)
    assert panel.form.get("LEFT_OUT") == [named(project, "Left out by Route 1")]


@pytest.mark.slow
def test_a_pin_on_a_planned_route_lasts(project, hamlet, panel, press, answers):
    press("design")
    named(project, "Sized pipes").selectByExpression("pipe_id = 1")
    panel.tools.sizes.setCurrentText("DN 200")
    answers.append(True)
    panel.tools.pin()
    finish(panel)
    panel.tools.write_back()
    assert (panel.form.get("DN_FIELD"), panel.form.get("LOAD_FIELD")) == ("pin_dn", "demand")
    assert "Out of date" not in panel.result.verdict.text()
    for action in ("route", "design"):
        press(action)
    assert [pipe["dn"] for pipe in rows(named(project, "Sized pipes"))].count(200) == 1


@pytest.mark.parametrize("read_at_once", [5000, 0])
def test_a_result_says_when_it_is_out_of_date(
    project, hamlet, panel, press, monkeypatch, read_at_once
):
    monkeypatch.setattr("heatmains.ui.project.freshness._READ_AT_ONCE", read_at_once)
    houses, group = hamlet[1], lambda: project.layerTreeRoot().findGroups()[0].name()
    press("design")
    enter(panel, "SUPPLY_TEMP_C", 75)
    verdict_soon(panel, "Out of date. Changed since this result: Supply temperature.")
    assert (group(), "Out of date" in panel.profile.note.text()) == (
        "Design result (out of date)",
        True,
    )
    enter(panel, "SUPPLY_TEMP_C", 80)
    verdict_soon(panel, "All limits are met")
    edit(houses, 1, "demand", 10)
    verdict_soon(panel, "Changed since this result: Consumers.")
    houses.rollBack()
    verdict_soon(panel, "All limits are met")
    houses.setSubsetString("demand > 100")
    verdict_soon(panel, "Changed since this result: Consumers.")
    press("design")
    verdict_soon(panel, "All limits are met")
    assert group() == "Design result"
