"""The panel's simulation with media other than hot water."""

import pytest
from pytest import approx

from helpers import OTHER_MEDIA
from panel_helpers import compare, enter, keep, switch
from qgis_helpers import rows

from heatmains.ui.project.result_layers import group_of, result_layer

pytestmark = pytest.mark.usefixtures("answers")
SIMULATED = [key for key, medium in OTHER_MEDIA.items() if medium.can_be_simulated]


def choose(panel, medium):
    enter(panel, "MEDIUM", medium)
    enter(panel, "LOAD_FIELD", "small")
    if medium == "air":
        enter(panel, "LOAD_UNIT", "m3/h")


def shown_rows(form):
    return {key for key, row in form.rows.items() if not row.isHidden()}


@pytest.mark.slow
@pytest.mark.parametrize("medium", SIMULATED)
def test_a_design_is_checked_as_it_was_made(project, hamlet, panel, press, answers, medium):
    choose(panel, medium)
    press("design")
    designed, products = panel.result.numbers, rows(result_layer("design", "OUTPUT_PIPES"))
    answers.append(True)
    press("simulate")
    assert panel.banner.text() == "" and panel.result.basis.text().startswith("The design in")
    simulated = panel.result.numbers
    for name in ("FEASIBLE", "DOUBTS", "TRENCH_M", "CONNECTED", "PLANT_FLOW_KG_S"):
        assert simulated[name] == approx(designed[name], rel=1e-2), name
    assert sorted(each["product"] for each in products) == sorted(
        each["product"] for each in rows(result_layer("simulate", "OUTPUT_PIPES"))
    )
    figures = [label.text() for label in panel.result.values.values() if label.isVisible()]
    assert len(figures) >= 5 and "–" not in figures
    assert panel.profile.view.profile.medium == medium
    assert "Simulation" in panel.result.report_file().read_text(encoding="utf-8")

    keep(panel, "open")
    switch(panel, "shut", 293, -8)
    keep(panel, "shut")
    count = designed["CONNECTED"]
    assert project.write() and project.read(project.fileName())
    table = compare(panel, "simulate")
    assert [str(count), str(count - 1)] in table.values() and ["–", "–"] not in table.values()


@pytest.mark.slow
def test_a_design_is_never_simulated_as_another_medium(hamlet, panel, press, answers):
    press("design")
    answers.append(True)
    press("simulate")
    choose(panel, "gas")
    press("simulate")
    assert "It is a design for another medium." in panel.banner.text()
    press("design")
    answers.append(True)
    press("simulate")
    assert "Network 2" in panel.result.basis.text() and panel.result.numbers["MEDIUM"] == "gas"
    assert group_of("simulate").name() == "Simulation result"


def test_outer_diameters_are_never_called_dn(hamlet, panel, press):
    choose(panel, "gas")
    press("design")
    pipes = result_layer("design", "OUTPUT_PIPES")
    assert [rule.label() for rule in pipes.renderer().rootRule().children()] == ["PE 25", "PE 63"]
    assert pipes.attributeAlias(pipes.fields().indexOf("dn")) == "Outer diameter [mm]"
    assert panel.tools.sizes.itemText(panel.tools.sizes.findData(110)) == "PE 110"
    report = panel.result.report_file().read_text(encoding="utf-8")
    assert ">PE 63<" in report and ">DN 63<" not in report
    assert "a margin of 4 mbar" in report and "at 1.000 bar(g)" in report


def test_the_map_tools_are_those_of_the_medium(panel):
    enter(panel, "MEDIUM", "gas")
    choices = panel.map_tools.choices
    assert {key for key in choices if choices[key].isVisible()} == {"shut", "copy"}


@pytest.mark.parametrize("medium", ["gas", "air", "steam"])
def test_the_form_shows_one_kind_of_pressure(hamlet, panel, medium):
    gauge = {"PLANT_GAUGE_BAR", "MIN_GAUGE_BAR", "MIN_GAUGE_FIELD"}
    absolute = {"PLANT_PRESSURE_BAR", "MIN_CONSUMER_BAR", "MIN_PRESSURE_FIELD"}
    enter(panel, "MEDIUM", medium)
    assert shown_rows(panel.form) & (gauge | absolute) == gauge
    panel.form.editors["PLANT_GAUGE_BAR"].widget.clear()
    assert shown_rows(panel.form) & (gauge | absolute) == absolute | {"PLANT_GAUGE_BAR"}
    panel.form.put({"MIN_CONSUMER_BAR": 1.5, "PLANT_GAUGE_BAR": 3.0})
    assert shown_rows(panel.form) & absolute == {"MIN_CONSUMER_BAR"}
