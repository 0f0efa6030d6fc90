"""The panel makes an area from a drawing or a selection."""

import random

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle
from qgis.utils import iface

from panel_helpers import compare, draw_area, enter, keep, named, switch, verdict_soon
from qgis_helpers import layer, rows

from heatmains.ui.tools.area_shapes import area_around

pytestmark = pytest.mark.usefixtures("answers")
SOUTH = [(-20, -30), (320, -30), (320, 50), (-20, 50)]


def served(project):
    return [row["demand"] for row in rows(named(project, "Served consumers")) if row["demand"]]


def test_a_drawn_area_limits_every_button(project, hamlet, panel, press):
    draw_area(panel, SOUTH[:2])
    assert "three corners" in panel.banner.text() and panel.form.get("AREA") == []
    iface.mapCanvas().unsetMapTool(panel.area_tools.tool)
    draw_area(panel, SOUTH)
    for action in ("inspect", "route", "design"):
        press(action)
        assert panel._shown[action].numbers["CONNECTED"] == 2
    assert served(project) == [400, 600]

    draw_area(panel, [(150, -30), (400, 130), (400, -30), (150, 130)])  # crosses itself
    verdict_soon(panel, "Changed since this result: Area.")
    assert panel.form.layer("AREA").name() == "Area 1"
    keep(panel, "bow")
    draw_area(panel, [(-20, -30), (400, -30), (400, 130), (-20, 130)])
    keep(panel, "all")
    table = compare(panel)
    assert (table["Area"], table["Consumers connected"]) == (["Area 1", "Area 2"], ["1", "4"])


def test_selected_buildings_become_the_area(project, hamlet, panel, press):
    panel.area_tools.take_button.click()
    assert "Select some buildings" in panel.banner.text()
    hamlet[1].selectByIds([1, 3, 4])
    assert "counts once you press “Take the selected”" in panel.intent.text()
    panel.area_tools.take_button.click()
    press("design")
    assert served(project) == [400, 300, 4] and "selection" not in panel.intent.text()

    named(project, "Served consumers").selectByExpression("demand > 100")
    panel.area_tools.take_button.click()
    press("design")
    assert served(project) == [400, 300]


def test_selected_polygons_become_the_area(project, hamlet, panel, press):
    south, north = (
        (f"Polygon((0 {y}, 300 {y}, 300 {y + 80}, 0 {y + 80}, 0 {y}))",) for y in (-30, 50)
    )
    districts = project.addMapLayer(layer("Polygon", "districts", "", south, north))
    districts.selectByIds([2])
    panel.area_tools.take_button.click()
    press("design")
    assert served(project) == [300]
    enter(panel, "AREA", districts)
    districts.selectByIds([1])
    panel.selections.boxes["AREA"].tick.click()
    press("design")
    assert served(project) == [400, 600]


@pytest.mark.parametrize("seed", range(5))
def test_the_area_holds_exactly_the_selected_of_houses_that_touch_and_overlap(seed):
    dice = random.Random(seed)
    corners = [(6 * n, 9 * dice.randrange(4)) for n in range(40)]
    houses = [
        QgsGeometry.fromRect(QgsRectangle(x, y, x + dice.choice([6, 30]), y + 9))
        for x, y in corners
    ]
    chosen = set(dice.sample(range(40), 15))
    area, also_inside = area_around(
        [houses[n] for n in chosen],
        [house for n, house in enumerate(houses) if n not in chosen],
        QgsCoordinateReferenceSystem("EPSG:25832"),
    )
    centres = [house.centroid().asWkt() for house in houses]
    expected = {n for n in range(40) if centres[n] in {centres[each] for each in chosen}}
    assert {n for n, house in enumerate(houses) if area.contains(house.centroid())} == expected
    assert also_inside == len(expected - chosen)


@pytest.mark.slow
def test_a_station_tool_goes_on_from_the_selected_stations(hamlet, panel, press):
    press("design")
    for x in (50, 150):
        switch(panel, "booster", x, 0)
    panel.form.layer("STATIONS").selectByIds([1])
    panel.selections.boxes["STATIONS"].tick.click()
    press("design")
    assert panel.result.numbers["BOOSTERS"] == 1
    switch(panel, "booster", 250, 0)
    assert panel.result.numbers["BOOSTERS"] == panel.form.layer("STATIONS").featureCount() == 2


def test_write_back_keeps_the_results_of_another_area(own, panel, press):
    pipes, houses = own[:2]
    for fid in sorted(houses.allFeatureIds()):
        houses.selectByIds([fid])
        panel.area_tools.take_button.click()
        press("design")
        panel.tools.write_back()
        assert "keep what an earlier one wrote" in panel.banner.text()
    assert {row["hm_status"] for row in (*rows(houses), *rows(pipes))} == {"ok"}


def test_the_sheet_frames_the_pipes_in_use_and_keeps_units_with_their_figures(
    project, own, panel, press
):
    frames = []
    for fids in (own[1].allFeatureIds(), [max(own[1].allFeatureIds())]):
        own[1].selectByIds(fids)
        panel.area_tools.take_button.click()
        press("design")
        frames.append(panel.result.make_layout().referenceMap().extent().center().x())
    assert frames[0] - frames[1] == pytest.approx(50)  # the main ends at 100 m, not at 200
    assert project.customVariables()["heatmains_summary"].endswith("\N{NO-BREAK SPACE}MWh/a")
