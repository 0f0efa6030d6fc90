"""Simulate, and the map tools that ask what if."""

import json

import pytest
from pytest import approx
from qgis.core import QgsVectorLayer

from panel_helpers import edit, enter, finish, named, switch, verdict_soon
from qgis_helpers import layer, rows, saved

from heatmains.plugin.scenario import load_scenario, save_scenario
from heatmains.ui.project.result_layers import group_of, result_layer

pytestmark = pytest.mark.usefixtures("answers")


@pytest.fixture
def ring(project, panel, tmp_path):
    """A sized ring with a plant at two of its corners, and a spur."""
    pipes = layer(
        "LineString",
        "pipes",
        "dn:integer valve:string",
        ("LineString(0 0, 300 0)", 80, "open"),
        ("LineString(300 0, 300 100)", 80, None),
        ("LineString(300 100, 0 100)", 80, None),
        ("LineString(0 100, 0 0)", 80, None),
        ("LineString(300 0, 400 0)", 50, None),
    )
    houses = layer("Point", "houses", "kw:double", ("Point(400 0)", 200), ("Point(0 100)", 300))
    plants = layer("Point", "plant", "flow:double", ("Point(0 0)", None), ("Point(300 100)", 1.5))
    return project.addMapLayers(
        [
            QgsVectorLayer(saved(each, tmp_path / f"{each.name()}.gpkg"), each.name())
            for each in (pipes, houses, plants)
        ]
    )


def simulated(output, field):
    return [row[field] for row in rows(result_layer("simulate", f"OUTPUT_{output}"))]


def figures(panel):
    return {name for name, label in panel.result.values.items() if not label.isHidden()}


def compared(panel):
    panel.scenarios.compare_buttons["simulate"].click()
    finish(panel)
    table = panel.scenarios.table
    return {
        table.item(row, 0).text(): [table.item(row, n).text() for n in (1, 2)]
        for row in range(table.rowCount())
    }


def test_pipes_with_sizes_are_simulated_as_they_are(project, ring, panel, press, tmp_path):
    enter(panel, "PLANT_FLOW_FIELD", "flow")
    before = panel.form.scenario()
    press("simulate")
    assert (panel.banner.text(), panel.form.scenario()) == ("", before)
    assert panel.result.basis.text() == "“pipes” as it exists, without the rules of practice."
    assert (panel.result.numbers["RINGS"], panel.result.numbers["BYPASSES"]) == (1, 0)
    assert simulated("PLANTS", "flow_kg_s")[1] == approx(1.5)
    assert sum(simulated("STATES", "hours_a")) == approx(8760, abs=2)
    assert "PUMP_HEAD_BAR" in figures(panel) and "INVESTMENT" not in figures(panel)
    assert (tmp_path / "town_heatmains" / "simulation.html").exists()
    assert panel.profile.view.profile is not None

    numbers, copy = panel.result.numbers, str(tmp_path / "other.qgz")
    assert project.write(copy) and project.read(copy)
    assert (panel.result.numbers, group_of("simulate").name()) == (numbers, "Simulation result")
    assert panel.profile.view.profile is not None
    assert (tmp_path / "other_heatmains" / "simulation.html").exists()
    enter(panel, "LOAD_PCT", 50)
    verdict_soon(panel, "Changed since this result: Load shown.")
    assert "Out of date" in project.customVariables()["heatmains_summary"]
    press("simulate")
    assert panel.result.numbers["PLANT_HEAT_KW"] < 0.6 * numbers["PLANT_HEAT_KW"]
    assert len(simulated("STATES", "hours_a")) > 1


def test_a_pipe_is_shut_and_opened_in_the_users_field(ring, panel):
    enter(panel, "CLOSED_FIELD", "valve")
    switch(panel, "shut", 150, 50)
    assert "nothing there" in panel.banner.text() and not ring[0].isModified()
    switch(panel, "shut", 350, 1)
    assert panel.banner.text() == "Pipe 5 of “pipes” is shut."
    assert panel.result.basis.text().endswith("Pipes that are shut: 1.")
    assert (simulated("CONSUMERS", "status")[0], panel.result.numbers["FEASIBLE"]) == (
        "shut_off",
        False,
    )
    switch(panel, "shut", 350, 1)
    assert [row["valve"] for row in rows(ring[0])] == ["open", None, None, None, None]
    assert panel.result.numbers["CONNECTED"] == 2


def test_a_plant_that_starts_again_feeds_what_it_fed(ring, panel):
    enter(panel, "PLANT_FLOW_FIELD", "flow")
    switch(panel, "stop", 300, 100)
    assert simulated("PLANTS", "src_fid") == [1]
    assert panel.result.basis.text().endswith("Plants that do not run: 1.")
    switch(panel, "stop", 300, 100)
    assert [row["flow"] for row in rows(ring[2])] == [None, 1.5]
    assert simulated("PLANTS", "src_fid") == [1, 2]
    switch(panel, "stop", 0, 0)
    assert panel.banner.text().startswith("Plant 1 of “plant” is stopped. Layer “plant”")
    verdict_soon(panel, "Out of date")


def test_a_tool_leaves_kept_scenarios_as_they_are(ring, panel, tmp_path):
    switch(panel, "shut", 150, 0)
    panel.scenarios.keep()
    switch(panel, "shut", 350, 0)
    panel.scenarios.keep()
    assert [(row["shut"], row["shut_2"]) for row in rows(ring[0])][::4] == [(1, 1), (None, 1)]
    shown = compared(panel)
    assert shown["Shut pipes field"] == ["shut", "shut_2"]
    assert ["2", "1"] in shown.values() and "Total investment" not in shown


def test_a_wanted_ring_is_built(ring, panel, press):
    ring[2].setSubsetString("flow IS NULL")
    press("design")
    assert panel.result.numbers["RINGS"] == 0
    switch(panel, "ring", 150, 100)
    assert (panel.form.get("RING_FIELD"), panel.result.numbers["RINGS"]) == ("ring", 1)
    switch(panel, "ring", 150, 100)
    assert panel.result.numbers["RINGS"] == 0


@pytest.mark.slow
def test_the_design_is_simulated_in_a_copy(project, hamlet, panel, press, answers):
    press("simulate")
    assert panel.banner.text().startswith("There is nothing to simulate.")
    enter(panel, "MIN_DENSITY_MWH_M", 0.5)
    press("design")
    designed, before = panel.result.numbers, panel.form.scenario()
    answers.append(False)
    press("simulate")
    assert (panel.form.scenario(), group_of("simulate")) == (before, None)
    answers.append(True)
    press("simulate")
    for name in ("TRENCH_M", "CONNECTED", "PUMP_HEAD_BAR", "PLANT_FLOW_KG_S"):
        assert panel.result.numbers[name] == approx(designed[name], rel=1e-3), name

    panel.scenarios.keep()
    switch(panel, "shut", 293, -8)
    panel.scenarios.keep()
    assert panel.result.numbers["CONNECTED"] == designed["CONNECTED"] - 1
    assert group_of("design").name() == "Design result"
    assert compared(panel)["Pipes"] == ["Network 1", "Network 2"]
    assert not any(row["shut"] for row in rows(named(project, "Network 1")))

    edit(hamlet[1], 2, "demand", 2000)
    press("design")
    assert group_of("simulate").name() == "Simulation result (out of date)"
    assert "INVESTMENT" in figures(panel)
    answers.append(False)
    for _ in range(2):  # it asks once
        press("simulate")
    assert "Network 2" in panel.result.basis.text()
    panel.map_tools.choices["copy"].trigger()
    finish(panel)
    assert "Network 3" in panel.result.basis.text()


def test_scenario_files_hold_the_new_settings_and_need_not(ring, panel, tmp_path):
    panel.form.put({"LOAD_PCT": 40.0, "PLANT_FLOW_FIELD": "flow", "CLOSED_FIELD": "valve"})
    file = tmp_path / "scenario.json"
    save_scenario(panel.form.scenario(), file)
    # By content: after a test has reloaded the plugin, the two are of different classes.
    assert vars(load_scenario(file)) == vars(panel.form.scenario())
    content = json.loads(file.read_text(encoding="utf-8"))
    file.write_text(json.dumps({**content, "settings": {"SUPPLY_TEMP_C": 75}}), encoding="utf-8")
    settings = load_scenario(file).settings
    assert [settings[key] for key in ("SUPPLY_TEMP_C", "LOAD_PCT", "CLOSED_FIELD")] == [
        75,
        100,
        None,
    ]


def test_the_theme_of_a_shortage_is_offered_and_uncovers_the_consumers(ring, panel, press):
    panel.form.put({"PLANT_FLOW_FIELD": "flow", "PUMP_HEAD_BAR": 0.5})
    press("simulate")
    assert panel.result.theme.findText("Load lacking") >= 0
    for theme, of_places in (("Load lacking", "Load lacking"), ("Size", "Status")):
        panel.result.show_theme(theme)
        assert panel.result.shown_theme() == theme
        for output in ("OUTPUT_CONSUMERS", "OUTPUT_PROBLEMS"):
            assert result_layer("simulate", output).styleManager().currentStyle() == of_places
