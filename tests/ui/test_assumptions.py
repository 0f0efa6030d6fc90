"""ASSUMPTIONS and EURO_RATE in the panel's form and in the toolbox's dialog."""

import pytest
from pytest import approx
from qgis import processing
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from panel_helpers import compare, enter, keep
from qgis_helpers import tee

from heatmains.engine.media import DECLARED

TODAYS_TARIFF = DECLARED["tariff_mwh"].de_2026


def type_into(panel, key, text):
    box = panel.form.editors[key].widget
    box.selectAll()
    QTest.keyClick(box, Qt.Key.Key_Delete)
    QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Enter)


def test_untouched_boxes_follow_and_a_typed_value_stays_until_it_is_taken_back(panel):
    form = panel.form
    tariff, row = form.editors["TARIFF_MWH"].widget, form.rows["TARIFF_MWH"]
    assert (form.get("ASSUMPTIONS"), tariff.value()) == ("de_2026", TODAYS_TARIFF)
    assert form.rows["EURO_RATE"].isHidden()
    boiler = form.editors["BOILER_EFFICIENCY_PCT"].widget
    assert boiler.text() == "85 % (built in)"
    enter(panel, "ASSUMPTIONS", "basic")
    assert (boiler.text(), form.get("BOILER_EFFICIENCY_PCT")) == ("100 % (built in)", None)
    assert (tariff.value(), row.is_changed) == (140, False)

    type_into(panel, "TARIFF_MWH", "140")
    type_into(panel, "CURRENCY", "DKK")
    assert not form.rows["EURO_RATE"].isHidden()
    enter(panel, "EURO_RATE", 7.46)
    assert form.editors["EURO_RATE"].widget.text() == "7.46 DKK per EUR"
    assert (tariff.text(), row.is_changed) == ("140 DKK per MWh", True)
    assert form.editors["HEAT_PRICE_MWH"].widget.value() == approx(447.6)
    assert not form.rows["HEAT_PRICE_MWH"].is_changed

    assert "1,044.4 DKK per MWh" in row.reset.toolTip()
    row.reset.click()
    assert (tariff.value(), row.is_changed) == (approx(1044.4), False)
    type_into(panel, "TARIFF_MWH", "900")
    assert form.get("TARIFF_MWH") == 900
    type_into(panel, "TARIFF_MWH", "")
    assert (tariff.value(), row.is_changed) == (approx(1044.4), False)


def test_a_comparison_shows_the_values_that_count(panel, own):
    keep(panel, "today")
    enter(panel, "ASSUMPTIONS", "basic")
    keep(panel, "basic")
    table = compare(panel)
    assert table["Prices and assumptions"] == ["Germany 2026", "Basic"]
    assert table["Heat tariff"] == [f"{TODAYS_TARIFF} EUR per MWh", "140 EUR per MWh"]


@pytest.mark.parametrize("job", ["design", "route", "steam", "catalogue"])
def test_the_dialog_starts_from_todays_prices_and_sends_none_of_its_own(project, job):
    given = tee()
    layers = project.addMapLayers([given[key] for key in ("PIPES", "CONSUMERS", "PLANT")])
    given.update(STREETS=layers[0], PUMP_COST_KW=500)
    dialog = processing.createAlgorithmDialog(f"heatmains:{job}", given)
    sent, algorithm = dialog.createProcessingParameters(), dialog.algorithm()
    assumed = [each.key.upper() for each in algorithm.offered_settings() if each.is_assumed]
    assert sent["ASSUMPTIONS"] == "de_2026"
    assert {key: sent[key] for key in assumed if sent[key] is not None} == (
        {} if job == "catalogue" else {"PUMP_COST_KW": 500}
    )
    assert all("Built in: " in algorithm.parameterDefinition(key).toolTip() for key in assumed)
    dialog.close()


def test_a_new_step_of_a_model_and_a_batch_hold_no_price(project):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    design = QgsApplication.processingRegistry().createAlgorithmById("heatmains:design")
    model = QgsProcessingModelAlgorithm()
    step, batch = ModelerParametersDialog(design, model), BatchAlgorithmDialog(design.create())
    sources = step.createAlgorithm().parameterSources()
    assert sources["ASSUMPTIONS"][0].staticValue() == "de_2026"
    assert sources["TARIFF_MWH"][0].staticValue() is None
    boxes = filter(None, batch.mainWidget().wrappers[0])
    row = {each.parameterDefinition().name(): each for each in boxes}
    assert row["TARIFF_MWH"].parameterValue() is None
    for dialog in (step, batch):
        dialog.close()


def test_a_change_of_currency_names_the_prices_that_it_does_not_convert(panel):
    type_into(panel, "CURRENCY", "SEK")
    assert "not converted" not in panel.banner.text()
    enter(panel, "TARIFF_MWH", 250)
    type_into(panel, "CURRENCY", "DKK")
    assert panel.banner.text().endswith("are in DKK: Heat tariff (250 DKK per MWh).")


def test_a_station_price_of_0_is_not_shown_as_if_it_counted(panel):
    box = panel.form.editors["STATION_COST"].widget
    assert box.text() == "0 EUR (the curve counts)"
    type_into(panel, "STATION_COST", "0")
    assert box.text() == "0 EUR"


def test_a_comparison_of_currencies_lists_no_converted_price(panel, own):
    keep(panel, "euros")
    panel.form.put({"CURRENCY": "DKK", "EURO_RATE": 7.46, "PLANT_COST_KW": 6000.0})
    keep(panel, "kroner")
    table = compare(panel)
    assert "Heat tariff" not in table and table["Currency"] == ["EUR", "DKK"]
    assert table[DECLARED["plant_cost_kw"].label][1] == "6,000 DKK per kW"


def test_the_panel_says_whether_it_pays_until_that_is_out_of_date(panel, own, press):
    panel.form.put({"TARIFF_MWH": 20.0, "STANDING_CHARGE_KW": 5.0})
    press("design")
    assert panel.result.paying.text() == "At a tariff of 20 EUR per MWh it does not pay."
    assert not panel.result.values["FULL_COST_MWH"].isHidden()
    enter(panel, "TARIFF_MWH", 900)
    assert panel.result.paying.isHidden()
