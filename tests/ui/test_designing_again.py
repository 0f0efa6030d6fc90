"""The panel takes over its last run's searches, and still follows every edit."""

import pytest
from qgis.core import QgsGeometry

from panel_helpers import edit, enter, named
from qgis_helpers import rows

from heatmains.engine.routing import search

pytestmark = pytest.mark.usefixtures("answers")


@pytest.fixture
def searches(monkeypatch):
    counted, improve = [], search.improve
    monkeypatch.setattr(search, "improve", lambda *given: counted.append(improve(*given)))
    return counted


def shown(project, panel):
    served = named(project, "Served consumers")
    shapes = [each.geometry().asWkt() for each in served.getFeatures()]
    return repr((panel._shown["design"].numbers, rows(served), shapes))


def test_a_tariff_and_a_pressure_search_nothing(project, hamlet, panel, press, searches):
    press("design")
    before, count = panel._shown["design"].numbers["NPV"], len(searches)
    enter(panel, "TARIFF_MWH", 222)
    enter(panel, "MAX_PRESSURE_BAR", 10)
    press("design")
    again = shown(project, panel)
    assert len(searches) == count > 0 and panel._shown["design"].numbers["NPV"] > before

    panel.runner.forget()
    press("design")
    assert len(searches) == 2 * count and shown(project, panel) == again


def test_edited_layers_are_followed(project, hamlet, panel, press):
    streets, houses, _ = hamlet

    def move_a_house():
        moved = QgsGeometry(houses.getFeature(3).geometry())
        moved.translate(-60, 9)
        houses.startEditing()
        houses.changeGeometry(3, moved)

    def close_the_lane():
        streets.startEditing()
        streets.deleteFeature(2)

    press("design")
    seen = [shown(project, panel)]
    for change in (
        lambda: edit(houses, 1, "small", 77),
        lambda: edit(houses, 2, "demand", 1500),
        move_a_house,
        close_the_lane,
    ):
        change()
        for layer in (streets, houses):
            layer.commitChanges()
        press("design")
        seen.append(shown(project, panel))
        panel.runner.forget()
        press("design")
        assert shown(project, panel) == seen[-1] != seen[-2]


def test_closing_the_project_frees_the_memory(project, hamlet, panel, press):
    press("design")
    assert panel.runner.memory.size > 0
    project.clear()
    assert panel.runner.memory.size == 0
