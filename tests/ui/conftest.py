import sys

import pytest
from qgis import utils
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QMessageBox

from desktop import wait_until
from panel_helpers import hamlet_layers
from qgis_helpers import saved, tee


@pytest.fixture
def project(tmp_path):
    QgsProject.instance().setFileName(str(tmp_path / "town.qgz"))
    yield QgsProject.instance()
    for layer in QgsProject.instance().mapLayers().values():
        if layer.isEditable():
            layer.rollBack()
    QgsProject.instance().clear()


@pytest.fixture
def panel(project, monkeypatch):
    """The open panel. A Python error in any slot fails the test."""
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: errors.append(error))
    utils.iface.mainWindow().resize(1500, 900)
    utils.plugins["heatmains"].action.trigger()
    shown = utils.plugins["heatmains"].panel
    # It is as the last test left it, and QGIS unfolds no box that is out of sight.
    shown.tabs.setCurrentWidget(shown.form)
    wait_until(shown.form.isVisible, 20)
    shown.form.search.clear()
    yield shown
    if errors:
        raise errors[0]


@pytest.fixture
def press(panel):
    """Clicks one of the main buttons and waits for what it starts."""

    def click(name):
        panel.buttons[name].click()
        wait_until(lambda: not panel.runner.busy)

    return click


@pytest.fixture
def answers():
    """Append True or False to answer the next question. Anything unforeseen is answered No."""
    waiting, unforeseen, timer = [], [], QTimer()

    def answer():
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox):
            unforeseen.extend([] if waiting else [box.text()])
            buttons = QMessageBox.StandardButton
            box.button(buttons.Yes if waiting and waiting.pop(0) else buttons.No).click()

    timer.timeout.connect(answer)
    timer.start(20)
    yield waiting
    timer.stop()
    assert (waiting, unforeseen) == ([], [])


@pytest.fixture
def suffix():
    return "gpkg"


@pytest.fixture
def own(project, panel, tmp_path, suffix):
    """A planner's own layers, as files."""
    given = tee()
    layers = [
        QgsVectorLayer(saved(given[key], tmp_path / f"{key}.{suffix}"), given[key].name())
        for key in ("PIPES", "CONSUMERS", "PLANT")
    ]
    return project.addMapLayers(layers)


@pytest.fixture
def hamlet(project, panel, tmp_path):
    """Streets, houses and a plant as files. House 4 lies far out, and house 5 has no load."""
    return project.addMapLayers(hamlet_layers(tmp_path))
