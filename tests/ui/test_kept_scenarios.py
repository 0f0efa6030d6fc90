"""A kept scenario gives its own figures, whatever the panel does later."""

import json
from itertools import islice

import pytest
from qgis.core import QgsFeatureRequest, QgsVectorLayer

from panel_helpers import compare, edit, enter, finish, keep, named, place_plant, verdict_soon
from qgis_helpers import layer, rows, saved

from heatmains.plugin.kept import may_be_read, numbered_names
from heatmains.plugin.scenario import KEPT, save_scenario, store_scenarios, stored_scenarios
from heatmains.ui.project.result_layers import file_of
from heatmains.ui.tools.pins import is_pin_field

pytestmark = pytest.mark.usefixtures("answers")
COST, EDITED = "Life-cycle cost", "Edited since it was kept"


def design_and_keep(panel, name):
    """Gives the cost that the panel showed."""
    panel.design()
    finish(panel)
    assert panel.banner.text() == ""
    keep(panel, name)
    return panel.result.values["LIFE_CYCLE_COST"].text()


def pin(project, panel, pipe, size):
    named(project, "Sized pipes").selectByExpression(f"src_fid = {pipe}")
    panel.tools.sizes.setCurrentText(size)
    panel.tools.pin()
    finish(panel)


def use(panel, index):
    panel.scenarios.list.setCurrentRow(index)
    panel.scenarios.use()


def shown_plants(project):
    nodes = project.layerTreeRoot().findLayers()
    return [n.name() for n in nodes if n.name().startswith("Plant ") and n.isVisible()]


def test_three_sites_stay_three(project, hamlet, panel):
    costs = []
    for x in (0, 200, 500):
        place_plant(panel, 50, 50)  # a click that no scenario keeps leaves no layer
        place_plant(panel, x, -5)
        costs.append(design_and_keep(panel, f"at {x}"))
    assert project.write() and project.read()
    table = compare(panel)
    assert table[COST] == costs and len(set(costs)) == 3
    assert table["Plant"] == ["Plant site 1", "Plant site 2", "Plant site 3"]
    assert panel.scenarios.note.text() == ""
    assert shown_plants(project) == ["Plant site 3"]
    use(panel, 0)
    assert shown_plants(project) == ["Plant site 1"]
    enter(panel, "PLANT", named(project, "plant"))
    assert shown_plants(project) == []


@pytest.mark.slow
def test_pins_leave_kept_scenarios_alone(project, own, panel):
    costs = [design_and_keep(panel, "free")]
    pin(project, panel, 1, "DN 200")
    costs.append(design_and_keep(panel, "one"))
    pin(project, panel, 2, "DN 150")
    costs.append(design_and_keep(panel, "two"))
    assert [row["pin_dn_2"] for row in rows(own[0])][:2] == [200, 150]
    table = compare(panel)
    assert table[COST] == costs and len(set(costs)) == 3
    assert EDITED not in table

    use(panel, 0)
    panel.design()
    finish(panel)
    pin(project, panel, 2, "DN 125")  # the other scenarios' pins do not come back
    assert [row[panel.form.get("DN_FIELD")] for row in rows(own[0])][:2] == [None, 125]
    assert panel.scenarios.note.text() == ""
    assert compare(panel)[COST] == costs


def sized_pipes(tmp_path):
    lines = [("LineString(0 0, 100 0)", "DN 100"), ("LineString(100 0, 300 0)", None)]
    return QgsVectorLayer(
        saved(layer("LineString", "pipes", "size:string", *lines), tmp_path / "p.gpkg"), "pipes"
    )


def test_a_pin_copies_the_users_sizes_if_a_scenario_reads_them(project, hamlet, panel, tmp_path):
    pipes = project.addMapLayer(sized_pipes(tmp_path))
    enter(panel, "PIPES", pipes)
    enter(panel, "DN_FIELD", "size")
    design_and_keep(panel, "as built")
    pipes.setSubsetString("fid = 2")
    pipes.selectByIds([2])
    panel.tools.pin()
    assert "filter hides some of its values" in panel.banner.text()
    pipes.setSubsetString("")
    pin(project, panel, 2, "DN 80")
    assert [(row["size"], row["pin_dn"]) for row in rows(pipes)] == [("DN 100",) * 2, (None, "80")]


def test_write_back_spares_a_field_that_a_scenario_reads(project, own, panel, press):
    press("design")
    panel.tools.write_back()
    sizes = [row["hm_dn"] for row in rows(own[0])]
    enter(panel, "DN_FIELD", "hm_dn")
    design_and_keep(panel, "first sizes")
    edit(own[0], 1, "hm_dn", 300)
    verdict_soon(panel, "Changed since this result: Pipes.")
    own[0].undoStack().undo()
    enter(panel, "DN_FIELD", None)
    enter(panel, "SUPPLY_TEMP_C", 60)
    press("design")
    panel.tools.write_back()
    assert "“first sizes” reads its field “hm_dn”" in panel.banner.text()
    assert [row["hm_dn"] for row in rows(own[0])] == sizes


@pytest.mark.slow
@pytest.mark.parametrize("form", ["gpkg", "shp", "geojson", "memory"])
def test_a_filter_is_kept(project, hamlet, panel, tmp_path, form):
    houses = hamlet[1].materialize(QgsFeatureRequest())
    if form != "memory":
        houses = QgsVectorLayer(saved(houses, tmp_path / f"homes.{form}"), "houses")
    enter(panel, "CONSUMERS", project.addMapLayer(houses))
    costs = [design_and_keep(panel, "all")]
    houses.setSubsetString("demand > 350")
    costs.append(design_and_keep(panel, "large"))
    houses.setSubsetString("demand < 350")
    table = compare(panel)
    assert table[COST] == costs and table["Consumers connected"] == ["4", "2"]
    assert table["Consumers"] == ["houses", "houses where demand > 350"]
    assert (houses.subsetString(), panel.scenarios.note.text()) == ("demand < 350", "")

    use(panel, 1)
    assert houses.subsetString() == "demand > 350"
    verdict_soon(panel, "Only a part of “houses” counts: where demand > 350.")
    assert "where demand > 350" in project.customVariables()["heatmains_summary"]
    panel.scenarios.undo_button.click()
    assert houses.subsetString() == "demand < 350"


def test_another_filter_neither_discards_nor_passes_over_unsaved_edits(hamlet, panel):
    keep(panel, "all")
    hamlet[1].setSubsetString("demand > 350")
    enter(panel, "SUPPLY_TEMP_C", 70)
    edit(hamlet[1], 1, "demand", 450)
    keep(panel, "large")
    for act in (panel.scenarios.compare, lambda: use(panel, 0)):
        panel.banner.tell("")
        act()
        assert "has unsaved edits" in panel.banner.text() and not panel.runner.busy
    assert (rows(hamlet[1])[0]["demand"], panel.form.get("SUPPLY_TEMP_C")) == (450, 70)


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_selection_is_kept(project, hamlet, panel, press, tmp_path, suffix):
    points = [(f"Point({x} -5)",) for x in (700, 0, 200)]
    path = saved(layer("Point", "sites", "", *points), tmp_path / f"sites.{suffix}")
    sites, box = project.addMapLayer(QgsVectorLayer(path, "sites")), panel.selections.boxes["PLANT"]
    enter(panel, "PLANT", sites)
    fids = sorted(sites.allFeatureIds())
    sites.selectByIds([fids[1]])
    assert "counts once you tick" in panel.intent.text()
    box.tick.click()
    costs = [design_and_keep(panel, "west")]
    sites.selectByIds([fids[2]])
    assert "All limits are met" in panel.result.verdict.text()
    box.take_button.click()
    verdict_soon(panel, "Changed since this result: Plant.")
    costs.append(design_and_keep(panel, "middle"))

    sites.startEditing()
    sites.deleteFeature(fids[0])  # a Shapefile numbers the others anew
    assert sites.commitChanges()
    table = compare(panel)
    assert table[COST] == costs and costs[0] != costs[1]
    assert table["Plant"] == ["sites (1 selected)"] * 2 and EDITED not in table

    sites.startEditing()
    sites.deleteFeature(max(sites.allFeatureIds()))
    press("design")
    assert "Of its 1 selected features, 1 have since been deleted" in panel.banner.text()


def test_the_comparison_names_what_the_user_has_edited(project, hamlet, panel, tmp_path):
    classes = tmp_path / "classes.csv"
    classes.write_text("class,factor\nBack Lane,2\n")
    panel.form.put({"STREET_CLASS_FIELD": "name", "STREET_CLASS_FILE": str(classes)})
    keep(panel, "old")
    edit(hamlet[1], 1, "demand", 50)
    classes.write_text("class,factor\nBack Lane,3\n")
    keep(panel, "new")
    assert compare(panel)[EDITED] == ["houses, classes.csv", "–"]
    assert "“houses”, “classes.csv”: edited after “old” was kept" in panel.scenarios.note.text()
    use(panel, 0)
    assert "edited after “old” was kept" in panel.banner.text()


def test_a_scenario_of_an_earlier_release_says_that_it_cannot_tell(project, hamlet, panel):
    store_scenarios(project, KEPT, [panel.form.scenario("old")])
    keep(panel, "new")
    assert EDITED not in compare(panel)
    assert panel.scenarios.note.text().startswith("“old”: kept without the state of the layers")


def test_a_scenario_that_cannot_run_is_named(project, hamlet, panel):
    keep(panel, "first")
    place_plant(panel, 0, -5)
    keep(panel, "second")
    project.removeMapLayer(named(project, "Plant site 1"))
    assert panel.banner.text().startswith("Kept scenarios need the layer “Plant site 1”: second.")
    panel.scenarios.compare()
    finish(panel)
    assert panel.banner.text().startswith(
        "Scenario “second”: Layer “Plant site 1”: It is no longer"
    )


def test_an_earlier_release_is_told_to_refuse_a_filter(project, hamlet, panel, tmp_path):
    panel.form.put({"AREA": []})
    keep(panel, "all")
    hamlet[1].setSubsetString("demand > 350")
    keep(panel, "large")
    for scenario, version in zip(stored_scenarios(project, KEPT), (1, 2)):
        save_scenario(scenario, file := tmp_path / "scenario.json")
        assert json.loads(file.read_text())["version"] == version
        assert "AREA" not in file.read_text()


def test_the_sample_asks_and_keeps_the_users_choices(project, hamlet, panel, answers):
    before = panel.form.scenario()
    answers.append(False)
    panel.buttons["sample"].click()
    assert (panel.form.scenario(), len(project.mapLayers())) == (before, 3)
    answers.append(True)
    panel.buttons["sample"].click()
    assert panel.form.layer("CONSUMERS").name() == "Buildings"
    panel.buttons["sample"].click()  # nothing of the user's is in the form now
    use(panel, 0)
    assert panel.form.scenario() == before


@pytest.mark.slow
@pytest.mark.parametrize("is_replaced", [True, False])
def test_a_pin_spares_a_scenario_through_another_layer_on_its_table(
    project, own, panel, is_replaced
):
    costs = [design_and_keep(panel, "free")]
    pin(project, panel, 1, "DN 200")
    costs.append(design_and_keep(panel, "pinned"))
    assert own[0].commitChanges()
    again = QgsVectorLayer(own[0].source(), own[0].name() if is_replaced else "copy")
    if is_replaced:
        project.removeMapLayer(own[0])
    enter(panel, "PIPES", project.addMapLayer(again))
    panel.design()
    finish(panel)
    pin(project, panel, 1, "DN 300")
    assert again.commitChanges()
    table = compare(panel)
    assert table[COST] == costs and EDITED not in table


def test_write_back_spares_a_field_that_a_kept_filter_names(own, panel, press):
    press("design")
    panel.tools.write_back()
    assert own[0].commitChanges() and own[1].commitChanges()
    own[1].setSubsetString("hm_status = 'ok'")
    design_and_keep(panel, "served")
    panel.tools.write_back()
    assert "“served” reads its field “hm_status”" in panel.banner.text()


def test_the_tools_know_their_own_fields():
    assert list(islice(numbered_names("feed_kg_s"), 3)) == ["feed_kg_s", "feed_kg_2", "feed_kg_3"]
    for stem in ("feed_kg_s", "shut", "ring", "pin_dn", "pin_conden"):
        assert not any(may_be_read(name, frozenset()) for name in islice(numbered_names(stem), 120))
    assert [is_pin_field(name) for name in ("pin_dn_2", "pin_cond_2", "pin_nw")] == [1, 1, 0]


def test_the_sample_goes_along_when_the_project_gets_a_file(project, panel, tmp_path):
    project.setFileName("")
    panel.buttons["sample"].click()
    keep(panel, "sample")
    assert project.write(str(tmp_path / "first.qgz")) and project.read()
    folders = {file_of(each).parent for each in project.mapLayers().values() if each.isValid()}
    assert (folders, len(project.mapLayers())) == ({tmp_path / "first_heatmains"}, 7)
    assert panel.form.layer("DEM").renderer().type() == "contour"
    use(panel, 0)
    assert "edited" not in panel.banner.text()
