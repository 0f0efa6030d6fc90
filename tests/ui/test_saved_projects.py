"""Results, layouts and routes through saving, Save As and reopening."""

import json
import shutil
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from pytest import approx
from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsMapLayerStyle,
    QgsVectorLayer,
)

from panel_helpers import edit, enter, finish, named
from qgis_helpers import rows
from released_interface import RELEASED_HOURS

pytestmark = pytest.mark.usefixtures("answers")


def items(layout, kind):
    return [item for item in layout.items() if isinstance(item, kind)]


def words(layout):
    texts = (label.currentText() for label in items(layout, QgsLayoutItemLabel))
    return " | ".join(texts).replace("\N{NO-BREAK SPACE}", " ")


def sizes(project):
    return [pipe["dn"] for pipe in rows(named(project, "Sized pipes"))]


def legend_sizes(project):
    rules = named(project, "Sized pipes").renderer().rootRule().children()
    return {int(rule.label()[3:]) for rule in rules if rule.label().startswith("DN")}


def test_the_profile_survives_reopening(project, hamlet, panel, press):
    press("design")
    before, path = panel.profile.view.profile, project.fileName()
    assert project.write()
    project.clear()
    assert panel.profile.view.profile is None
    assert project.read(path)
    assert panel.profile.view.profile.supply.tolist() == before.supply.tolist()
    assert panel.result.verdict.text().startswith("All limits are met")


def test_a_layer_changed_while_the_project_was_closed(project, hamlet, panel, press):
    press("design")
    path, source = project.fileName(), hamlet[1].source()
    assert project.write()
    project.clear()
    houses = QgsVectorLayer(source)
    houses.dataProvider().deleteFeatures([1])
    assert project.read(path)
    assert "Changed since this result: Consumers." in panel.result.verdict.text()


@pytest.mark.slow
def test_a_run_in_a_project_that_was_closed_unsaved(project, hamlet, panel, press):
    press("design")
    assert project.write()
    enter(panel, "LOAD_FIELD", "small")
    press("design")
    investment = panel.result.values["INVESTMENT"].text()
    assert project.read(project.fileName())
    assert "Changed since this result: Load field." in panel.result.verdict.text()
    assert panel.result.values["INVESTMENT"].text() == investment
    assert legend_sizes(project) == set(sizes(project))


@pytest.mark.slow
@pytest.mark.parametrize("how", ["save as", "copy"])
def test_two_projects_never_share_a_result(project, hamlet, panel, press, tmp_path, how):
    press("design")
    first, second, before = project.fileName(), str(tmp_path / "other.qgz"), sizes(project)
    assert project.write()
    if how == "copy":
        assert project.read(shutil.copyfile(first, second))
    assert project.write(second)
    for changed, other in ((first, second), (second, first)):
        assert project.read(other)
        before = sizes(project)
        assert project.read(changed)
        enter(panel, "LOAD_FIELD", "small")
        enter(panel, "SUPPLY_TEMP_C", 60 if changed == first else 110)
        press("design")
        assert sizes(project) != before and project.write()
        assert project.read(other)
        assert sizes(project) == before
        assert "Out of date" not in panel.result.verdict.text()
        assert panel.profile.view.profile is not None


def test_save_as_takes_an_own_route_along_with_its_unsaved_edits(
    project, hamlet, panel, press, tmp_path
):
    press("route")
    panel.tools.adopt()
    route = named(project, "Route 1")
    original = route.source()
    edit(route, 1, "pin_dn", 150)
    route.deleteFeature(2)
    edited = rows(route)
    assert project.write(str(tmp_path / "other.qgz"))
    assert (rows(route), route.isModified(), route.commitChanges()) == (edited, True, True)
    assert "other_heatmains" in route.source()
    assert {pipe["pin_dn"] for pipe in rows(QgsVectorLayer(original))} == {None}


@pytest.mark.slow
def test_a_rerun_keeps_the_users_layout_and_styles(project, hamlet, panel, press):
    press("design")
    layout, pipes = panel.result.make_layout(), named(project, "Sized pipes")
    layout.setName("For the council")
    note = QgsLayoutItemLabel(layout)
    note.setText("Draft")
    layout.addLayoutItem(note)
    (sheet,), (legend,) = items(layout, QgsLayoutItemMap), items(layout, QgsLayoutItemLegend)
    sheet.setScale(750)
    mine = QgsMapLayerStyle()
    mine.readFromLayer(pipes)
    pipes.styleManager().addStyle("Mine", mine)
    old = panel.result.values["TOTAL_INVESTMENT"].text().split("\n")[0]

    enter(panel, "LOAD_FIELD", "small")
    assert "Out of date" in words(layout) and old in words(layout)
    for removed in ([], [named(project, "Nodes").id()]):
        project.removeMapLayers(removed)
        press("design")
        assert panel.result.make_layout() is layout
        assert len(project.layoutManager().layouts()) == 1
        assert "Draft" in words(layout) and old not in words(layout)
        assert panel.result.values["TOTAL_INVESTMENT"].text().split("\n")[0] in words(layout)
        listed = [node.layer() for node in legend.model().rootGroup().findLayers()]
        assert len(listed) == 6 and {pipes, named(project, "Nodes")} <= set(listed)
    assert (sheet.scale(), "Mine" in pipes.styleManager().styles()) == (approx(750), True)
    assert legend_sizes(project) == set(sizes(project))


def test_a_project_of_release_0_1_opens_whole(project, panel, press, tmp_path):
    """Release 98737bd saved it from the sample: Route with a least density of 1.2, Design,
    DN 150 pinned along Church Street, two kept scenarios, Design at 90 °C, and a layout."""
    with zipfile.ZipFile(Path(__file__).with_name("project_of_release_0.1.zip")) as archive:
        archive.extractall(tmp_path)
        stored = ElementTree.fromstring(archive.read("town.qgs")).find("properties/HeatMains")
    (form,), kept, numbers = (
        json.loads(stored.findtext(name)) for name in ("form", "scenarios", "numbers")
    )
    assert project.read(str(tmp_path / "town.qgs"))
    assert all(layer.isValid() for layer in project.mapLayers().values())
    assert panel.result.values["INVESTMENT"].text() == "2.0 million"
    assert round(panel.result.numbers["INVESTMENT"]) == 2_006_545
    assert "route's copy of “Buildings”" in panel.banner.text()
    for index, then in enumerate([*kept, form]):
        panel.scenarios.list.setCurrentRow(min(index, 1))
        panel.scenarios.use()
        now = panel.form.scenario()
        assert then["settings"].items() <= now.settings.items()
        assert all(now.layers[key] == layers for key, layers in then["layers"].items())

    route = named(project, "Routed pipes")
    pinned = rows(route)
    assert {pipe["pin_dn"] for pipe in pinned} == {None, 150}
    layout = panel.result.make_layout()
    assert "Draft for the council" in words(layout) and "2.0 million" in words(layout)
    press("route")
    assert rows(route) == pinned
    enter(panel, "DIVERSITY", "none")  # the release's diversity was wrong for unequal loads
    enter(panel, "FULL_LOAD_HOURS", RELEASED_HOURS)
    numbers.update(INVESTMENT=2077206.28, PUMP_HEAD_BAR=5.395333)  # what it gives without
    for consumers in ("Routed consumers", "Buildings"):
        own = [each for each in project.mapLayersByName(consumers) if not each.readOnly()]
        enter(panel, "CONSUMERS", *own)
        press("design")
        for name in ("TRENCH_M", "CONNECTED", "UNCONNECTED", "INVESTMENT", "PUMP_HEAD_BAR"):
            assert panel.result.numbers[name] == approx(numbers[name]), name
        assert {row["status"] for row in rows(named(project, "Served consumers"))} == {
            "ok",
            "low_density",
        }

    panel.scenarios.list.setCurrentRow(0)
    panel.scenarios.use()
    press("design")
    assert panel.result.values["TOTAL_INVESTMENT"].text().split("\n")[0] in words(layout)
    assert "2.0 million" not in words(layout)
    panel.scenarios.compare()
    finish(panel)
    assert panel.scenarios.table.item(0, 1).text() == "70 °C"
