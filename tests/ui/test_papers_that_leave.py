"""What the panel hands out says whether it still holds, and shows the result that it quotes."""

import json
import re
import zipfile
from pathlib import Path

import pytest
from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtGui import QImage
from qgis.utils import iface

from panel_helpers import edit, enter, finish, named

from heatmains.plugin.corrections import this_version
from heatmains.ui.project.result_layers import action_of, result_file

pytestmark = pytest.mark.usefixtures("answers")


def items(layout, kind):
    return [item for item in layout.items() if isinstance(item, kind)]


def printed_actions(layout):
    return {action_of(layer) for layer in items(layout, QgsLayoutItemMap)[0].layersToRender()}


def sheets(path):
    """Each sheet's rows as GDAL reads them, and its source."""
    first = QgsVectorLayer(str(path))
    listed = first.dataProvider().subLayers()
    layers = (
        QgsVectorLayer(f"{path}|layerid={n}|option:HEADERS=DISABLE") for n, _ in enumerate(listed)
    )
    with zipfile.ZipFile(path) as book:
        sources = [book.read(name).decode() for name in book.namelist() if "sheets/" in name]
    return [[each.attributes() for each in layer.getFeatures()] for layer in layers], sources


def open_first_release(project, folder, change=str):
    with zipfile.ZipFile(Path(__file__).with_name("project_of_release_0.1.zip")) as archive:
        archive.extractall(folder)
    file = folder / "town.qgs"
    file.write_text(change(file.read_text(encoding="utf-8")), encoding="utf-8")
    assert project.read(str(file))


def test_every_paper_says_what_changed_until_it_is_current_again(hamlet, panel, press, tmp_path):
    press("design")
    report = panel.result.report_file()
    plain = report.read_text(encoding="utf-8")
    panel.result.export_quantities(tmp_path / "plain.xlsx")

    edit(hamlet[1], 1, "demand", 500)  # and no pause in which the panel could notice
    enter(panel, "TARIFF_MWH", 99)
    caution = "Out of date. Changed since this result: Consumers, Heat tariff."
    copy = panel.result.report_file()
    assert copy.read_text(encoding="utf-8").count(caution) == 2  # on top, and in print's margin
    panel.result.export_quantities(tmp_path / "marked.xlsx")
    (before, _), (after, sources) = (sheets(tmp_path / f"{n}.xlsx") for n in ("plain", "marked"))
    assert len(before) == len(after) == 5
    for then, now, source in zip(before, after, sources):
        assert now[0][0].startswith(caution) and f"<oddHeader>&amp;L&amp;B{caution}" in source
        assert len(now) - len(then) in (1, 2) and str(now[-1][1]) == str(then[-1][1])
    panel.profile.export(tmp_path / "profile.svg")
    assert caution in (tmp_path / "profile.svg").read_text(encoding="utf-8")
    labels = items(panel.result.make_layout(), QgsLayoutItemLabel)
    assert any(caution in label.currentText() for label in labels)

    hamlet[1].rollBack()
    enter(panel, "TARIFF_MWH", 170)
    assert (panel.result.report_file(), copy.exists()) == (report, False)
    assert report.read_text(encoding="utf-8") == plain
    panel.result.export_quantities(tmp_path / "again.xlsx")
    assert (tmp_path / "again.xlsx").read_bytes() == (tmp_path / "plain.xlsx").read_bytes()
    panel.profile.export(tmp_path / "profile.svg")
    assert "Out of date" not in (tmp_path / "profile.svg").read_text(encoding="utf-8")


def test_a_simulations_report_is_marked_too(own, panel, press, answers):
    press("design")
    answers.append(True)
    press("simulate")
    assert panel.result.report_file().name == "simulation.html"
    enter(panel, "SUPPLY_TEMP_C", 95)
    marked = panel.result.report_file().read_text(encoding="utf-8")
    assert "Changed since this result: Supply temperature." in marked and "Heat fed" in marked


def test_a_map_is_marked_without_its_summary(hamlet, panel, press, tmp_path):
    press("design")
    layout = panel.result.make_layout()
    for label in items(layout, QgsLayoutItemLabel):
        layout.removeLayoutItem(label)
    for tariff, colour in ((99, "#fde7ec"), (170, "#ffffff")):
        enter(panel, "TARIFF_MWH", tariff)
        panel.result.export_map(tmp_path / "map.png")
        image = QImage(str(tmp_path / "map.png"))
        assert (
            image.pixelColor(int(0.9 * image.width()), image.height() * 5 // 297).name() == colour
        )
    assert items(layout, QgsLayoutItemLabel) == []


def test_the_layout_shows_the_result_that_it_quotes(project, hamlet, panel, press):
    press("design")
    for field in ("small", "demand"):
        enter(panel, "LOAD_FIELD", field)
        panel.scenarios.keep()
    panel.scenarios.compare()
    finish(panel)
    assert named(project, "Changed sizes") in project.layerTreeRoot().checkedLayers()
    layout = panel.result.make_layout()
    assert printed_actions(layout) == {"", "design"}
    for action in ("route", "inspect"):
        press(action)
        designer = iface.openLayoutDesigner(layout)
        assert printed_actions(layout) == {"", "design"}
        designer.close()  # QGIS keeps a pointer to one that is only deleted
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def test_the_legend_of_the_first_release_is_refilled_once(project, panel, tmp_path):
    def after_a_second_design(source):
        """It gave the layers new ids, and the legend kept only the old ids and names."""
        rest, tag, layouts = source.partition("<Layouts>")
        layouts = re.sub(r' (source|providerKey)="[^"]*"', "", layouts)
        return rest + tag + re.sub(r'(<layer-tree-layer [^>]*\bid=")', r"\1gone", layouts)

    def legend():
        (found,) = items(project.layoutManager().printLayouts()[0], QgsLayoutItemLegend)
        return found.model().rootGroup()

    open_first_release(project, tmp_path, after_a_second_design)
    listed, pipes = [node.layer() for node in legend().findLayers()], named(project, "Sized pipes")
    assert len(listed) == 5 and listed[0] is pipes and None not in listed
    legend().removeLayer(pipes)
    assert project.write() and project.read(project.fileName())
    assert len(legend().findLayers()) == 4


@pytest.mark.slow
def test_a_redesign_names_the_corrections_that_bear_on_it(project, panel, press, tmp_path):
    open_first_release(project, tmp_path)
    press("design")
    fact, *reasons = panel.banner.text().split("\n")
    assert "is now 2,059,366 EUR; an earlier version of HeatMains gave 2,006,545 EUR." in fact
    named = ("Diversity was too strong", "With peak loads alone", "with the ideal pump")
    assert len(reasons) == len(named)
    assert all(words in reason for words, reason in zip(named, reasons)), reasons
    enter(panel, "SUPPLY_TEMP_C", 70)
    press("design")
    assert panel.banner.text() == ""


@pytest.mark.slow
def test_a_record_without_a_version_has_the_first_corrections(project, hamlet, panel, press):
    panel.form.put({"DIVERSITY": "none", "LOAD_CURVE": "sine"})  # so no later correction bears
    press("design")
    file = result_file("design").with_suffix(".run.json")
    record = json.loads(file.read_text())
    assert record.pop("version") == this_version()
    for more, words in ((0, ""), (1000, "The input is the same, and no listed correction")):
        record["numbers"]["INVESTMENT"] += more
        file.write_text(json.dumps(record))
        assert project.write() and project.read(project.fileName())
        assert panel.result.verdict.text().startswith("All limits are met")
        press("design")
        assert words in panel.banner.text() and bool(panel.banner.text()) == bool(words)
