"""Nothing is cut off on a screen of 1366 × 768, in either language."""

import pytest
from qgis import processing
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QGroupBox, QLabel, QPushButton, QScrollArea
from qgis.utils import iface

from helpers import OTHER_MEDIA
from panel_helpers import finish

from heatmains.plugin.translation import language, use_language
from heatmains.ui.panel import Panel

WIDTH, HEIGHT = 410, 540  # what the title bar, two rows of tools and the task bar leave a dock


@pytest.fixture(params=["en", "de"])
def small(request, project, hamlet):
    use_language(request.param)
    assert language() == request.param
    made = Panel(iface)
    made.setFloating(True)
    made.show()
    yield made
    made.shut_down()
    sip.delete(made)
    use_language()


def cut_off(panel, tab):
    panel.tabs.setCurrentWidget(tab)
    for _ in range(8):
        panel.resize(WIDTH, HEIGHT)
        QApplication.processEvents()
    assert panel.width() <= WIDTH + 20 and panel.height() <= HEIGHT

    def shown(kind):
        return [each for each in panel.findChildren(kind) if each.isVisible()]

    def width(widget, texts):
        return max(map(widget.fontMetrics().horizontalAdvance, texts), default=0)

    found = ["scrolls sideways" for x in shown(QScrollArea) if x.horizontalScrollBar().maximum()]
    found += [x.text() for x in shown(QPushButton) if width(x, [x.text()]) > x.width() - 4]
    for box in shown(QComboBox):
        if width(box, [box.currentText()]) > box.width() - 25:
            found.append(box.currentText())
    for label in shown(QLabel):
        unbroken = label.text().split() if label.wordWrap() else [label.text()]
        is_too_low = label.heightForWidth(label.width()) > label.height()
        if is_too_low or width(label, unbroken) > label.width():
            found.append(label.text())
    return found


@pytest.mark.slow
def test_every_tab_fits(small, answers):
    small.form.search.setText("_")
    assert cut_off(small, small.form) == []
    small.form.search.clear()
    assert cut_off(small, small.form) == []
    for name, values in (
        ("As it was first planned", {}),
        ("Twin pipes, lower temperature", {"CATALOGUE": "steel_twin", "SUPPLY_TEMP_C": 75.0}),
    ):
        small.form.put(values)
        small.scenarios.name.setText(name)
        small.scenarios.keep()
    small.design()
    finish(small)
    small.result.engineering.setCollapsed(False)
    problems = small.result.problems
    problems.tree.setCurrentItem(problems.tree.topLevelItem(0).child(0))
    assert problems.detail.text()
    assert cut_off(small, small.result) == []
    assert cut_off(small, small.profile) == []
    small.scenarios.compare()
    finish(small)
    assert cut_off(small, small.scenarios) == []
    table = small.scenarios.table
    assert table.rowCount() > 10 and table.horizontalScrollBar().maximum() == 0
    assert all(table.rowHeight(n) >= table.sizeHintForRow(n) for n in range(table.rowCount()))
    answers.append(True)
    small.start("simulate")
    finish(small)
    assert small.result.basis.text()
    assert cut_off(small, small.result) == []


@pytest.mark.slow
def test_every_medium_fits(small):
    for medium in OTHER_MEDIA:
        small.form.put({"MEDIUM": medium, "LOAD_FIELD": "small"})
        small.form.search.setText("_")
        assert cut_off(small, small.form) == []
        small.form.search.clear()
        assert cut_off(small, small.form) == []
        small.design()
        finish(small)
        assert small.result.numbers["MEDIUM"] == medium
        small.result.engineering.setCollapsed(False)
        assert cut_off(small, small.result) == []


@pytest.mark.slow
def test_the_offer_of_stations_fits(small):
    small.form.put({"MAX_PRESSURE_BAR": 3.0})
    small.design()
    finish(small)
    assert cut_off(small, small.result) == []
    assert small.result.remedy.isVisible()


@pytest.mark.parametrize("code", ["en", "de"])
def test_the_toolbox_dialog_does_not_scroll_sideways(request, code):
    use_language(code)
    request.addfinalizer(use_language)
    dialog = processing.createAlgorithmDialog("heatmains:plan")
    request.addfinalizer(dialog.close)
    dialog.show()
    dialog.resize(700, 600)
    dialog.findChild(QGroupBox, "grpAdvanced").setProperty("collapsed", False)
    for _ in range(8):
        QApplication.processEvents()
    assert dialog.mainWidget().findChild(QScrollArea).horizontalScrollBar().maximum() == 0
