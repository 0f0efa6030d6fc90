"""Exchangers and boosters in the panel."""

import pytest
from pytest import approx
from qgis.core import QgsVectorLayer

import towns
from panel_helpers import enter, finish, named, switch
from qgis_helpers import layer, rows, saved

from heatmains.ui.project.result_layers import group_of, legend_layers, result_layer

pytestmark = pytest.mark.usefixtures("answers")


@pytest.fixture
def hill(project, panel, tmp_path):
    """A line that climbs 90 m, which is too much for 10 bar."""
    pipes = layer(
        "LineStringZ", "pipes", "pin:integer", ("LineStringZ(0 0 0, 450 0 45, 900 0 90)", 50)
    )
    houses = layer("Point", "houses", "kw:double", ("Point(100 10)", 300), ("Point(900 0)", 300))
    for each in (pipes, houses, layer("Point", "plant", "", ("Point(0 0)",))):
        path = saved(each, tmp_path / f"{each.name()}.gpkg")
        project.addMapLayer(QgsVectorLayer(path, each.name()))
    enter(panel, "MAX_PRESSURE_BAR", 10)


@pytest.fixture
def placed(hill, panel, press):
    press("design")
    assert not panel.result.numbers["FEASIBLE"] and not panel.result.remedy.isHidden()
    panel.result.remedy.click()
    finish(panel)


def kinds(stations):
    return [row["kind"] for row in rows(stations)]


def click_on_a_station(panel, tool, action="design"):
    point = next(result_layer(action, "OUTPUT_STATIONS").getFeatures()).geometry().asPoint()
    switch(panel, tool, point.x() - towns.ORIGIN[0], point.y() - towns.ORIGIN[1])


@pytest.mark.slow
def test_one_click_mends_a_hill_and_the_layer_goes_with_the_stations(placed, panel, press):
    assert panel.result.numbers["FEASIBLE"] and panel.result.remedy.isHidden()
    assert result_layer("design", "OUTPUT_STATIONS") in legend_layers()
    assert not panel.result.values["EXCHANGERS"].isHidden()
    panel.form.put({"MAX_PRESSURE_BAR": 25.0, "PLACE_STATIONS": "none"})
    press("design")
    assert result_layer("design", "OUTPUT_STATIONS") is None
    assert panel.result.values["EXCHANGERS"].isHidden() and panel.result.remedy.isHidden()


def test_stations_are_not_offered_for_a_weak_pump(hill, panel, press):
    panel.form.put({"MAX_PRESSURE_BAR": 25.0, "MAX_PUMP_HEAD_BAR": 4.0, "DN_FIELD": "pin"})
    press("design")
    assert "no_sizes" in [row["code"] for row in rows(result_layer("design", "OUTPUT_PROBLEMS"))]
    assert panel.result.remedy.isHidden()


@pytest.mark.slow
def test_a_simulated_design_has_its_stations(placed, project, panel, press, answers):
    designed = panel.result.numbers
    answers.append(True)
    press("simulate")
    for name in ("FEASIBLE", "ZONES", "EXCHANGERS", "BOOSTERS", "PUMP_HEAD_BAR", "HOLDING_BAR"):
        assert panel.result.numbers[name] == approx(designed[name], rel=0.01), name
    assert project.write() and project.read()
    assert group_of("simulate").name() == "Simulation result"

    click_on_a_station(panel, "remove", "simulate")
    assert not panel.result.numbers["FEASIBLE"] and group_of("design").name() == "Design result"

    project.removeMapLayer(named(project, "Stations of Network 1"))
    enter(panel, "DESIGN_COPY", None)
    enter(panel, "DESIGN_COPY", named(project, "Network 1"))
    press("simulate")
    assert "Choose another as Stations of that design" in panel.banner.text()


@pytest.mark.slow
def test_placed_stations_become_the_users_own(placed, panel, press):
    before = panel.result.numbers
    for _ in range(2):
        panel.map_tools.choices["take"].trigger()
    assert "no placed stations" in panel.banner.text()
    assert panel.form.get("PLACE_STATIONS") == "none"
    press("design")
    assert kinds(panel.form.layer("STATIONS")) == ["exchanger"] * before["EXCHANGERS"]
    assert panel.result.numbers["LIFE_CYCLE_COST"] == approx(before["LIFE_CYCLE_COST"], rel=1e-3)


@pytest.mark.slow
def test_a_placed_station_stays_away_once_removed(placed, panel):
    before = panel.result.numbers["EXCHANGERS"]
    click_on_a_station(panel, "remove")
    assert panel.result.numbers["EXCHANGERS"] == before - 1


@pytest.mark.slow
def test_clicks_add_stations_and_leave_a_kept_scenario_alone(hill, project, panel, press):
    press("design")
    switch(panel, "exchanger", 450, 60)
    assert "Click closer" in panel.banner.text() and panel.form.layer("STATIONS") is None
    for name, x in (("exchanger", 450), ("booster", 700)):
        switch(panel, name, x, 1)
        panel.scenarios.name.setText(name)
        panel.scenarios.keep()
    assert kinds(named(project, "Stations 1")) == ["exchanger"]
    assert kinds(named(project, "Stations 2")) == ["exchanger", "booster"]
    switch(panel, "remove", 700, 0)
    assert kinds(result_layer("design", "OUTPUT_STATIONS")) == ["exchanger"]
    assert panel.result.numbers["FEASIBLE"]

    panel.scenarios.compare()
    finish(panel)
    table = panel.scenarios.table
    shown = [[table.item(row, n).text() for n in range(3)] for row in range(table.rowCount())]
    assert ["Booster stations", "0", "1"] in shown


@pytest.mark.slow
def test_the_sample_meets_every_limit_at_7_bar_and_so_does_its_simulation(panel, press, answers):
    press("sample")
    panel.form.put({"MAX_PRESSURE_BAR": 7.0, "PLACE_STATIONS": "auto"})
    press("design")
    designed = panel.result.numbers
    assert designed["FEASIBLE"] and designed["EXCHANGERS"]
    answers.append(True)
    press("simulate")
    for name in ("FEASIBLE", "ZONES", "EXCHANGERS", "BOOSTERS", "PUMP_HEAD_BAR", "HOLDING_BAR"):
        assert panel.result.numbers[name] == approx(designed[name], rel=0.01), name
