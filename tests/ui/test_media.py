"""The panel with media other than hot water."""

import pytest

from helpers import OTHER_MEDIA
from panel_helpers import compare, enter, finish, keep, named
from qgis_helpers import in_memory, rows, run

from heatmains.engine.jobs import settings_of
from heatmains.engine.media import MEDIA
from heatmains.engine.results.fields import fields_of
from heatmains.plugin.quoting import number_text
from heatmains.plugin.translation import speaking_of, tr
from heatmains.ui.form.guess import guess_load
from heatmains.ui.project.result_layers import group_of, result_layer

pytestmark = pytest.mark.usefixtures("answers")


def choose(panel, medium):
    enter(panel, "MEDIUM", medium)
    enter(panel, "LOAD_FIELD", "small")
    if medium == "air":
        enter(panel, "LOAD_UNIT", "m3/h")


def test_the_form_has_only_what_the_medium_takes(hamlet, panel):
    form = panel.form
    form.search.setText("_")
    for medium, declared in OTHER_MEDIA.items():
        enter(panel, "MEDIUM", medium)
        shown = {key for key, row in form.rows.items() if not row.isHidden()}
        assert not shown & {"PLACE_STATIONS", "TARIFF_MWH", "COPY_STATIONS"}
        assert ("LOAD_PCT" in shown) == ("load_pct" in declared.takes)
        assert ("DESIGN_COPY" in shown) == declared.can_be_simulated
        assert panel.buttons["simulate"].isHidden() != declared.can_be_simulated
        assert not form.offers("STATIONS")
        for setting in (s for s in settings_of(declared.job, medium) if s.key != "medium"):
            editor = form.editors[setting.key.upper()]
            with speaking_of(medium):
                assert form.rows[setting.key.upper()].label.text() == tr(setting.label)
            assert setting.key.upper() in shown or "_" not in setting.key
            if setting.kind in ("number", "choice"):
                first = setting.assumed("de_2026", 1).first_shown
                assert editor.entered() == pytest.approx(first, abs=1e-6)
            if setting.kind == "number":
                assert editor.widget.maximum() == setting.high
            if setting.kind == "choice":
                keywords = map(editor.widget.itemData, range(editor.widget.count()))
                assert tuple(filter(None, keywords)) == setting.choices
    enter(panel, "MEDIUM", "hot_water")
    assert not panel.buttons["simulate"].isHidden() and not panel.map_tools.isHidden()
    assert form.rows["PLANT_PRESSURE_BAR"].isHidden()
    form.search.clear()


def test_a_heat_load_goes_only_to_media_that_heat(hamlet, panel):
    enter(panel, "LOAD_FIELD", "small")
    for medium, field in (("steam", "small"), ("gas", "small"), ("chilled", None), ("air", None)):
        enter(panel, "MEDIUM", medium)
        assert panel.form.get("LOAD_FIELD") == field
    assert panel.intent.text().startswith("Choose the field with the consumers' loads")


@pytest.mark.parametrize(
    ("medium", "names", "guess"),
    [
        ("hot_water", "cooling_kw peak_kw", ("peak_kw", "kW")),
        ("chilled", "peak_kw kaelte_kw", ("kaelte_kw", "kW")),
        ("steam", "peak_kw steam_kg_h", ("steam_kg_h", "kg/h")),
        ("steam", "flow_kg_s", (None, None)),
        ("air", "peak_kw air_kw stairs_m3_h", (None, None)),
        ("air", "peak_kw air_m3_min", ("air_m3_min", "m3/min")),
    ],
)
def test_the_load_field_is_guessed_for_the_medium(medium, names, guess):
    assert guess_load(names.split(), medium) == guess


@pytest.mark.slow
def test_each_medium_replaces_the_result_of_the_last(project, hamlet, panel, press):
    press("design")
    themes = named(project, "Sized pipes").styleManager().styles()
    for medium in ("chilled", "steam", "air"):  # one for each algorithm
        choose(panel, medium)
        assert "Changed since this result: Medium." in panel.result.verdict.text()
        for action in ("inspect", "route", "design"):
            press(action)
            assert panel.banner.text() == ""
        assert group_of("design").name() == "Design result"
        given = {"STREETS": hamlet[0], "CONSUMERS": hamlet[1], "PLANT": hamlet[2]}
        given.update(MEDIUM=medium, LOAD_FIELD="small", LOAD_UNIT=panel.form.get("LOAD_UNIT"))
        given.update(PLANT_GAUGE_BAR={"steam": 9, "air": 7}.get(medium))
        given.update(PUMP_CONTROL="worst_point" if medium == "chilled" else None)
        fresh = run({**given, "ASSUMPTIONS": "de_2026", **in_memory()}, OTHER_MEDIA[medium].job)
        assert panel.result.numbers == {name: fresh[name] for name in panel.result.numbers}
        pipes = result_layer("design", "OUTPUT_PIPES")
        assert {each.name for each in fields_of("pipes", MEDIA[medium])} <= set(
            pipes.fields().names()
        )
        assert "Net present value" not in pipes.styleManager().styles()
        assert panel.profile.view.profile is not None
        panel.profile.mark(10.0)
        assert "nan" not in panel.profile.reading.text()
    enter(panel, "MEDIUM", "hot_water")
    press("simulate")
    assert panel.banner.text().startswith("There is nothing to simulate")
    press("design")
    assert named(project, "Sized pipes").styleManager().styles() == themes


@pytest.mark.slow
def test_pins_and_written_values_are_of_one_medium(project, own, panel, press):
    own[0].selectByIds([1])
    press("design")
    panel.tools.sizes.setCurrentText("DN 200")
    panel.tools.pin()
    finish(panel)
    panel.tools.write_back()
    assert rows(own[0])[0]["hm_dn"] == 200 and rows(own[0])[0]["hm_loss_kw"] > 0
    enter(panel, "MEDIUM", "gas")
    press("design")
    panel.tools.write_back()
    assert rows(own[0])[0]["hm_dn"] < 100 and not rows(own[0])[0]["hm_loss_kw"]
    assert all(1 < row["hm_p_bar"] < 2 and not row["hm_dp_bar"] for row in rows(own[1]))
    panel.tools.sizes.setCurrentIndex(panel.tools.sizes.count() - 1)
    panel.tools.pin()
    finish(panel)
    assert [rows(own[0])[0][n] for n in ("pin_dn", "pin_gas")] == [
        200,
        panel.tools.sizes.currentData(),
    ]


@pytest.mark.slow
def test_steam_stands_beside_hot_water(project, hamlet, panel, press):
    numbers = []
    for medium in ("hot_water", "steam"):
        enter(panel, "MEDIUM", medium)
        panel.scenarios.keep()
        press("design")
        numbers.append(panel.result.numbers)
    assert project.write() and project.read(project.fileName())
    assert panel.form.medium == "steam" and "Out of date" not in panel.result.verdict.text()
    panel.scenarios.compare()
    finish(panel)
    table = panel.scenarios.table
    shown = [[table.item(row, n).text() for n in (1, 2)] for row in range(table.rowCount())]
    assert shown[0] == ["Hot water", "Steam"] and ["80 °C", "–"] in shown
    for name in ("HEAT_LOSS_MWH_A", "LIFE_CYCLE_COST", "INVESTMENT"):
        assert [number_text(name, each[name], "EUR") for each in numbers] in shown
    assert "differ in Diversity" in panel.banner.text()
    assert ["–", "–"] not in shown


def test_simulations_can_be_compared_after_a_comparison_with_steam(own, panel, press, answers):
    press("design")
    answers.append(True)
    press("simulate")
    for name, supply_c in (("warm", 70), ("hot", 90)):
        enter(panel, "SUPPLY_TEMP_C", supply_c)
        keep(panel, name)
    enter(panel, "MEDIUM", "steam")
    keep(panel, "steam")
    assert compare(panel)["Medium"] == ["Hot water", "Hot water", "Steam"]
    assert compare(panel, "simulate", ticked=[0, 1])["Supply temperature"] == ["70 °C", "90 °C"]
