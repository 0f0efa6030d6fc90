"""The panel, as a planner uses it, in the QGIS desktop."""

import gc
import sys

import pytest
from pytest import approx
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsLayoutItemLegend,
    QgsLayoutItemScaleBar,
    QgsPointXY,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEvent, QPointF, Qt
from qgis.PyQt.QtGui import QImage, QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QFileDialog, QPushButton

import towns
from desktop import wait_until
from panel_helpers import named
from qgis_helpers import layer, rows

pytestmark = pytest.mark.usefixtures("answers")


def test_from_the_sample_to_a_design_in_two_clicks(project, panel, press):
    press("sample")
    press("design")
    assert panel.result.verdict.text() == (
        "All limits are met, and every consumer is connected. No hot-water peaks were added."
    )
    assert panel.tabs.currentWidget() is panel.result
    assert panel.result.values["CONNECTED"].text() == str(
        named(project, "Buildings").featureCount()
    )
    assert {pipe["site_class"] for pipe in rows(named(project, "Sized pipes"))} >= set("ABCD")

    panel.result.theme.textActivated.emit("Velocity")
    count, before = project.count(), rows(named(project, "Sized pipes"))
    panel.form.editors["SUPPLY_TEMP_C"].widget.setValue(70)
    press("design")
    pipes = named(project, "Sized pipes")
    assert (project.count(), len(project.layerTreeRoot().findGroups())) == (count, 2)
    assert rows(pipes)[0]["flow_kg_s"] == approx(1.5 * before[0]["flow_kg_s"], rel=0.01)
    assert "m/s" in pipes.renderer().rootRule().children()[0].label()


def test_own_layers_and_fields_are_guessed(own, panel, press):
    assert [panel.form.layer(key) for key in ("PIPES", "CONSUMERS", "PLANT", "STREETS")] == [
        *own,
        None,
    ]
    assert (panel.form.get("LOAD_FIELD"), panel.form.get("LOAD_UNIT")) == ("kw", "kW")
    press("inspect")
    assert panel.result.verdict.text() == "280 m of trench reach 2 consumers. Left out: 0."


def test_nothing_chosen_gives_a_message(panel, press):
    press("design")
    assert "Pipes (PIPES) cannot be opened. Choose a layer." in panel.banner.text()


@pytest.mark.slow
def test_a_click_on_a_problem_zooms_to_it(project, panel, press):
    press("sample")
    press("design")
    tree, canvas = panel.result.problems.tree, utils.iface.mapCanvas()
    place = next(named(project, "Problems").getFeatures()).geometry().asPoint()
    QTest.mouseClick(
        tree.viewport(),
        Qt.MouseButton.LeftButton,
        pos=tree.visualItemRect(tree.topLevelItem(0).child(0)).center(),
    )
    assert canvas.center().distance(place) < 0.01
    assert canvas.scale() == approx(800)
    detail = panel.result.problems.detail.text()
    assert detail.startswith("Weavers' Block") and "Agree an easement" in detail


def test_the_profile(own, panel, press, tmp_path):
    press("design")
    panel.tabs.setCurrentWidget(panel.profile)
    view, canvas = panel.profile.view, utils.iface.mapCanvas()
    canvas.setDestinationCrs(own[0].crs())
    canvas.setExtent(own[0].extent().buffered(20))
    wait_until(view.isVisible)
    for fid, at, metres in ((2, (95, 75), 180), (1, (190, 5), 200)):
        canvas.setMapTool(panel.profile.picker)
        pixel = (
            canvas.getCoordinateTransform()
            .transform(QgsPointXY(*(towns.ORIGIN + at)))
            .toQPointF()
            .toPoint()
        )
        QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=pixel)
        assert (view.profile.consumer_fid, view.profile.distance[-1]) == (fid, metres)

    no_button, middle = Qt.MouseButton.NoButton, QPointF((58 + view.width() - 18) / 2, 100)
    QApplication.sendEvent(
        view,
        QMouseEvent(
            QEvent.Type.MouseMove, middle, no_button, no_button, Qt.KeyboardModifier.NoModifier
        ),
    )
    assert panel.profile.marker.isVisible()
    assert (panel.profile.marker.center().x(), panel.profile.marker.center().y()) == approx(
        (towns.ORIGIN[0] + 100, towns.ORIGIN[1]), abs=1
    )
    panel.profile.export(tmp_path / "profile.png")
    assert QImage(str(tmp_path / "profile.png")).width() == 2160


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_write_back_and_undo(project, own, panel, press):
    pipes, houses, _ = own
    before = rows(pipes)
    press("design")
    panel.tools.write_back()
    pieces = [pipe for pipe in rows(named(project, "Sized pipes")) if pipe["street"] == "Main"]
    main = rows(pipes)[0]
    assert (len(pieces), main["hm_dn"], main["street"]) == (2, max(p["dn"] for p in pieces), "Main")
    assert main["hm_loss_kw"] == approx(sum(p["loss_kw"] for p in pieces))
    assert (main["hm_p_max"], main["hm_p_min"]) == (
        max(p["p_max_bar"] for p in pieces),
        min(p["p_min_bar"] for p in pieces),
    )
    assert min(house["hm_dp_bar"] for house in rows(houses)) == approx(0.7)
    pipes.undoStack().undo()
    assert rows(pipes) == before
    panel.tools.write_back()
    assert pipes.commitChanges(), pipes.commitErrors()
    assert rows(QgsVectorLayer(pipes.source()))[0]["hm_dn"] == main["hm_dn"]


def test_the_users_own_column_is_not_overwritten_unasked(project, own, panel, press, answers):
    mine = project.addMapLayer(
        layer("LineString", "mine", "hm_dn:int", ("LineString(0 0, 200 0)", 7))
    )
    panel.form.put({"PIPES": [mine]})
    press("design")
    for allowed in (False, True):
        answers.append(allowed)
        panel.tools.write_back()
        assert (rows(mine)[0]["hm_dn"] != 7) == allowed


def test_a_read_only_or_changed_layer_gives_a_message(own, panel, press):
    pipes, houses, _ = own
    press("design")
    houses.setReadOnly(True)
    panel.tools.write_back()
    assert panel.banner.text().startswith("Layer “houses”: It is read-only.")
    assert not pipes.isEditable()
    houses.setReadOnly(False)
    pipes.dataProvider().deleteFeatures([2])
    panel.tools.write_back()
    assert "changed since the design" in panel.banner.text()
    assert "Changed since this result: Pipes." in panel.result.verdict.text()


@pytest.mark.slow
def test_pinning_and_releasing_a_size(project, own, panel, press):
    press("design")
    assert panel.banner.text() == ""
    free = [pipe["dn"] for pipe in rows(named(project, "Sized pipes"))]
    for label, expected in (("DN 200", 200), ("Free size", None)):
        named(project, "Sized pipes").selectByExpression("street = 'Side'")
        panel.tools.sizes.setCurrentText(label)
        panel.tools.pin()
        wait_until(lambda: not panel.runner.busy)
        sized = rows(named(project, "Sized pipes"))
        assert [pipe["pin_dn"] for pipe in rows(own[0])] == [None, expected]
        assert panel.banner.text() == ""
        if expected:
            assert [pipe["dn"] for pipe in sized if pipe["street"] == "Side"] == [200]
        else:
            assert [pipe["dn"] for pipe in sized] == free


def test_scenarios_side_by_side(project, own, panel, tmp_path, monkeypatch):
    tab = panel.scenarios
    for name, supply in (("<b>hot</b>", 110), ("mild", 60)):
        panel.form.put({"SUPPLY_TEMP_C": supply})
        tab.name.setText(name)
        tab.keep()
    tab.compare_buttons["design"].click()
    wait_until(lambda: not panel.runner.busy)
    assert [tab.table.item(0, column).text() for column in range(3)] == [
        "Supply temperature",
        "110 °C",
        "60 °C",
    ]
    changed = rows(named(project, "Changed sizes"))
    assert [(pipe["change"], pipe["dn_2"] > pipe["dn_1"]) for pipe in changed] == [
        ("larger", True)
    ] * 3

    tab.list.setCurrentRow(0)
    tab.use()
    assert panel.form.get("SUPPLY_TEMP_C") == 110
    (tmp_path / "damaged.json").write_text('{"format": "heatmains-scen')
    tab.import_file(tmp_path / "damaged.json")
    assert "damaged" in panel.banner.text()
    assert (tab.list.count(), panel.form.get("SUPPLY_TEMP_C")) == (2, 110)


@pytest.mark.slow
def test_save_and_reopen_the_project(project, own, panel, press):
    panel.form.editors["RETURN_TEMP_C"].widget.setValue(42.5)
    panel.scenarios.keep()
    press("design")
    panel.result.show_theme("Pressure")
    path, form, summary = (
        project.fileName(),
        panel.form.scenario(),
        panel.result.values["INVESTMENT"].text(),
    )
    assert project.write()
    project.clear()
    assert (
        panel.form.get("RETURN_TEMP_C"),
        panel.scenarios.list.count(),
        panel.result.numbers,
    ) == (50, 0, {})

    assert project.read(path)
    assert panel.form.scenario() == form
    assert (panel.scenarios.list.count(), panel.result.theme.currentText()) == (1, "Pressure")
    assert (
        panel.result.values["INVESTMENT"].text(),
        panel.result.problems.tree.topLevelItemCount() > 0,
    ) == (summary, True)
    count = project.count()
    panel.tools.write_back()
    press("design")
    assert (project.count(), rows(named(project, "pipes"))[0]["hm_status"]) == (count, "ok")


def test_the_print_layout_and_the_files(project, own, panel, press, tmp_path, monkeypatch):
    press("design")
    monkeypatch.setattr(
        QFileDialog, "getSaveFileName", lambda parent, title, start, formats: (start, formats)
    )
    panel.result.save_pdf()
    panel.result.save_quantities()
    panel.scenarios.keep()
    for tab, name in ((panel.profile, "profile.png"), (panel.scenarios, "scenario.json")):
        next(each for each in tab.findChildren(QPushButton) if each.text() == "Export…").click()
        assert panel.banner.text() == f"Saved as {tmp_path / name}."
        assert (tmp_path / name).stat().st_size > 0
    kinds = {type(item) for item in panel.result.make_layout().items()}
    assert {QgsLayoutItemLegend, QgsLayoutItemScaleBar} <= kinds
    assert len(project.layoutManager().layouts()) == 1
    assert [(tmp_path / name).read_bytes()[:2] for name in ("map.pdf", "quantities.xlsx")] == [
        b"%P",
        b"PK",
    ]
    assert (tmp_path / "town_heatmains" / "report.html").exists()


@pytest.fixture
def running(project, panel, tmp_path):
    """A design of 10,000 pipes that has got under way."""
    paths = towns.save(towns.piped_town(10_000, 30), tmp_path)
    project.addMapLayers(
        [QgsVectorLayer(*each) for each in zip(paths, ("pipes", "consumers", "plant"))]
    )
    panel.buttons["design"].click()
    wait_until(lambda: panel.progress.value() > 0)
    assert panel.cancel.isVisible()
    assert not panel.buttons["route"].isEnabled()


@pytest.mark.parametrize(
    ("disturb", "message"),
    [(lambda project, panel: panel.cancel.click(), "Cancelled"),
     (lambda project, panel: project.removeMapLayer(named(project, "pipes")), "was removed"),
     (lambda project, panel: project.clear(), "project was closed")],
)  # fmt: skip
def test_a_run_that_is_disturbed_ends_with_a_message(
    project, panel, running, tmp_path, disturb, message
):
    disturb(project, panel)
    wait_until(lambda: not panel.runner.busy)
    assert message in panel.banner.text()
    assert (
        project.mapLayersByName("Sized pipes"),
        list((tmp_path / "town_heatmains").iterdir()),
    ) == ([], [])
    assert panel.buttons["design"].isEnabled()


def traces():
    window = utils.iface.mainWindow()
    return (
        len(window.findChildren(QDockWidget, "HeatMainsPanel")),
        sum(action.text() == "Design a heat network" for action in window.findChildren(QAction)),
        QgsApplication.processingRegistry().providerById("heatmains") is not None,
        sum(
            type(item).__name__ in ("QgsVertexMarker", "QgsRubberBand")
            for item in utils.iface.mapCanvas().scene().items()
        ),
    )


@pytest.mark.slow
def test_unloading_during_a_run_leaves_nothing_behind(project, panel, running):
    loaded = traces()
    modules = {name: each for name, each in sys.modules.items() if name.startswith("heatmains")}
    assert utils.unloadPlugin("heatmains")
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    gc.collect()
    project.clear()
    left_behind = traces()

    sys.modules.update(modules)  # the other tests have imported these
    assert utils.loadPlugin("heatmains") and utils.startPlugin("heatmains")  # later tests need it
    assert left_behind == (0, 0, False, loaded[3] - 3)  # the profile's two marks, the area's band
    utils.plugins["heatmains"].action.trigger()
    assert traces() == loaded
    panel = utils.plugins["heatmains"].panel
    panel.load_sample()
    panel.design()
    wait_until(lambda: not panel.runner.busy)
    assert panel.result.numbers["FEASIBLE"]
