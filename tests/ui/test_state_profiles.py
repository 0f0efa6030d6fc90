"""The profile of any state in the panel, and a problem that leads to it."""

import pytest
from pytest import approx
from qgis.core import QgsVectorLayer

from panel_helpers import enter
from qgis_helpers import layer, saved

from heatmains.engine.base.units import BAR

pytestmark = pytest.mark.usefixtures("answers")


@pytest.fixture
def valley(project, panel, tmp_path):
    """With a holding that follows the load, it needs protection against closed valves."""
    pipes = layer("LineStringZ", "pipes", "dn:integer", ("LineStringZ(0 0 0, 3000 0 -60)", 100))
    houses = layer("Point", "houses", "kw:double", ("Point(3000 0)", 900))
    for each in (pipes, houses, layer("Point", "plant", "", ("Point(0 0)",))):
        path = saved(each, tmp_path / f"{each.name()}.gpkg")
        project.addMapLayer(QgsVectorLayer(path, each.name()))
    enter(panel, "PRESSURE_HOLDING", "free")


def listed(panel):
    return [panel.profile.states.itemText(i) for i in range(panel.profile.states.count())]


def choose(panel, words):
    index = next(i for i, each in enumerate(listed(panel)) if words in each)
    panel.profile.states.setCurrentIndex(index)
    panel.profile.states.activated.emit(index)
    return panel.profile.view.profile


def click_on_the_problem(panel, words):
    tree = panel.result.problems.tree
    groups = (tree.topLevelItem(i) for i in range(tree.topLevelItemCount()))
    items = (group.child(i) for group in groups for i in range(group.childCount()))
    tree.setCurrentItem(next(each for each in items if words in each.text(0)))


@pytest.mark.parametrize("action", ["design", "simulate"])
def test_any_state_can_be_chosen_also_in_a_reopened_project(
    project, valley, panel, press, tmp_path, action
):
    press(action)
    assert listed(panel)[:3] == ["Peak load", "30 % load", "The year's lowest load"]
    at_peak, mild = panel.profile.view.profile, choose(panel, "30 % load")
    assert (mild.supply - mild.back)[0] < 0.6 * (at_peak.supply - at_peak.back)[0]
    assert (mild.supply - mild.back)[-1] == approx(0.7 * BAR, abs=0.002 * BAR)

    copy = str(tmp_path / "other.qgz")
    assert project.write(copy) and project.read(copy)
    assert choose(panel, "30 % load").supply == approx(mild.supply)
    assert choose(panel, "Peak load").supply == approx(at_peak.supply)


def test_a_click_on_a_problem_shows_its_state(valley, panel, press, tmp_path):
    press("design")
    problems = panel.result.problems
    click_on_the_problem(panel, "against closed valves")
    profile = panel.profile.view.profile
    assert f"reaches {profile.supply.max() / BAR:.2f} bar(a)" in problems.detail.text()
    assert panel.profile.states.currentText().endswith("full speed against closed valves")
    assert panel.profile.states.currentText().startswith("Needs protection")
    assert panel.tabs.currentWidget() is panel.result and not problems.to_profile.isHidden()
    problems.to_profile.linkActivated.emit("profile")
    assert panel.tabs.currentWidget() is panel.profile

    report = (tmp_path / "town_heatmains" / "report.html").read_text()
    assert "Pressure profile: all pumps at full speed against closed valves" in report
    assert "Pressure profile: 30 % load" not in report

    click_on_the_problem(panel, "At standstill")
    assert problems.to_profile.isHidden()


def test_a_simulation_at_another_load_does_not_call_it_the_peak(valley, panel, press):
    enter(panel, "LOAD_PCT", 50)
    press("simulate")
    assert listed(panel)[0] == "The simulated load" and "30 % load" not in listed(panel)
