"""Two projects that the panel of release 9d42e8d saved. `shown.json` is what it showed in them.

In town.qgz: loads estimated from outlines, a placed plant, and four kept scenarios: at 16 bar, for
steam, at 10 bar with an exchanger, and with a pipe shut in the copy of that design. It holds the
last one's design and simulation, and a layout. steam.qgz is a Save As of it, designed for steam.
"""

import json
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from pytest import approx
from qgis.core import QgsLayoutItemLabel, QgsLayoutItemLegend
from qgis.PyQt.QtCore import Qt

from panel_helpers import finish
from qgis_helpers import rows
from released_interface import check

from heatmains.ui.project.result_layers import result_layer

pytestmark = pytest.mark.usefixtures("answers")
both_projects = pytest.mark.parametrize("name", ["town", "steam"])


@pytest.fixture
def name():
    return "town"


@pytest.fixture
def shown(name, project, panel, tmp_path):
    """Opens the project, and gives what the release showed then."""
    with zipfile.ZipFile(Path(__file__).with_name("project_of_release_9d42e8d.zip")) as archive:
        archive.extractall(tmp_path)
    assert project.read(str(tmp_path / f"{name}.qgz"))
    return json.loads((tmp_path / "shown.json").read_text(encoding="utf-8"))[name]


def stored(project, entry):
    with zipfile.ZipFile(project.fileName()) as archive:
        content = ElementTree.fromstring(archive.read(f"{project.baseName()}.qgs"))
    return json.loads(content.findtext(f"properties/HeatMains/{entry}"))


def assert_holds(form, then):
    now = form.scenario()
    assert then["settings"].items() <= now.settings.items()
    assert then["other_media"] == now.other_media
    for key, layers in then["layers"].items():
        assert now.ids(key) == [layer["id"] for layer in layers], key


def as_quoted(text):
    """The release showed all digits of these."""
    for exact, rounded in (
        ("707,827", "710,000"), ("1,453,882", "1.45 million"), ("861,897", "860,000"),
        ("1,034,347", "1.03 million"), ("2,520,385", "2.5 million"), ("1,220,796", "1.22 million"),
        ("1,205,710", "1.21 million"), ("1,375,572", "1.38 million"), ("237,345", "240,000"),
        ("-593,766", "-0.59 million"), ("-706,423", "-0.71 million"), ("172.2", "172"),
        ("188.3", "188"), ("1,067 MWh", "1,070 MWh"), ("227 t", "230 t"),
    ):  # fmt: skip
        text = text.replace(exact, rounded)
    return text


def allow_small_services(panel):
    """The release let steam service pipes be smaller than Guyer's least size."""
    panel.form.show_scenario(panel.form.scenario().changed({"MIN_SERVICE_DN": 0}))


def compared(panel, action, ticked):
    for item in map(panel.scenarios.list.item, range(panel.scenarios.list.count())):
        is_ticked = item.text() in ticked
        item.setCheckState(Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked)
    panel.scenarios.compare_buttons[action].click()
    finish(panel)
    table = panel.scenarios.table
    return {
        table.item(row, 0).text(): [table.item(row, n + 1).text() for n in range(len(ticked))]
        for row in range(table.rowCount())
    }


@both_projects
def test_it_opens_whole(shown, project, panel, tmp_path):
    layers = project.mapLayers().values()
    assert sorted(layer.name() for layer in layers) == shown["layers"]
    assert all(layer.isValid() and layer.source().startswith(str(tmp_path)) for layer in layers)
    assert [group.name() for group in project.layerTreeRoot().findGroups()] == shown["groups"]
    assert (panel.banner.text(), panel.result.verdict.text()) == ("", shown["verdict"])
    assert panel.result.numbers == shown["numbers"]
    assert panel.profile.view.profile.supply.tolist() == approx(shown["supply"])

    (layout,) = project.layoutManager().layouts()
    assert panel.result.make_layout() is layout
    (legend,) = (item for item in layout.items() if isinstance(item, QgsLayoutItemLegend))
    listed = [node.layer().name() for node in legend.model().rootGroup().findLayers()]
    assert listed == shown["legend"]
    labels = (item for item in layout.items() if isinstance(item, QgsLayoutItemLabel))
    words = " | ".join(label.currentText() for label in labels)
    words = words.replace("\N{NO-BREAK SPACE}", " ")  # a unit now stays with its figure
    assert "Draft for the council" in words and as_quoted(shown["summary"]) in words

    pipes = result_layer("design", "OUTPUT_PIPES")
    in_the_legend = {rule.label() for rule in pipes.renderer().rootRule().children()}
    assert {f"DN {pipe['dn']}" for pipe in rows(pipes)} <= in_the_legend


@pytest.mark.slow
@both_projects
def test_the_form_and_the_scenarios_are_as_stored(shown, project, panel):
    assert_holds(panel.form, *stored(project, "form"))
    kept = stored(project, "scenarios")
    assert panel.scenarios.list.count() == len(kept) == 4
    for row, then in enumerate(kept):
        panel.scenarios.list.setCurrentRow(row)
        panel.scenarios.use()
        assert panel.banner.text().startswith(f"The form now holds “{then['name']}”.")
        assert_holds(panel.form, then)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("action", "ticked"),
    [("design", ["16 bar", "Steam", "Exchanger"]), ("simulate", ["Exchanger", "Hotel shut off"])],
)
def test_compare_gives_the_figures_of_the_release(shown, panel, answers, action, ticked):
    then = {label: list(map(as_quoted, row)) for label, row in shown["compared"][action].items()}
    if "Steam" in ticked:
        (item,) = panel.scenarios.list.findItems("Steam", Qt.MatchFlag.MatchExactly)
        panel.scenarios.list.setCurrentItem(item)
        panel.scenarios.use()
        allow_small_services(panel)
        answers.append(True)
        assert panel.scenarios.keep_as("Steam")
        then["Rules of practice broken"][1] = "2"  # a loss of 33 % had no warning
    now = compared(panel, action, ticked)
    assert {label: now.get(label) for label in then} == then
    note = panel.scenarios.note.text()
    assert "kept without the state of the layers" in note and "Out of date" not in note


@pytest.mark.slow
@both_projects
def test_running_again_gives_the_figures_of_the_release(name, shown, project, panel, press):
    if name == "town":
        press("simulate")
        assert panel.banner.text() == ""
        check(shown["numbers"], panel.result.numbers)
    else:
        allow_small_services(panel)
        shown["design"]["RULES_BROKEN"] += 1  # a loss of 33 % had no warning
    before = result_layer("design", "OUTPUT_PIPES")
    sizes = [pipe["dn"] for pipe in rows(before)]
    press("design")
    assert panel.banner.text() == ""
    check(shown["design"], panel.result.numbers)
    assert result_layer("design", "OUTPUT_PIPES") is before
    assert [pipe["dn"] for pipe in rows(before)] == sizes
    assert sorted(layer.name() for layer in project.mapLayers().values()) == shown["layers"]


@pytest.mark.slow
@pytest.mark.parametrize("name", ["steam"])
def test_wider_steam_service_pipes_are_explained(shown, panel, press):
    press("design")
    assert "steam service pipes are now at least DN 50" in panel.banner.text()
