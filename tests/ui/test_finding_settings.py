"""The form's search and marks, the business figures, and the toolbox's groups."""

import json
from itertools import groupby

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from panel_helpers import enter, finish

from heatmains.ui.project.result_layers import result_file


def in_sight(panel):
    return {key for key, row in panel.form.rows.items() if row.isVisibleTo(panel.form)}


def test_a_dozen_settings_come_first(hamlet, panel):
    settings = in_sight(panel) & set(panel.form.scenario().settings)
    assert {"TARIFF_MWH", "CONNECTION_RATE_PCT", "CONNECT", "SUPPLY_TEMP_C"} <= settings
    what_prices_mean = {"ASSUMPTIONS", "BOILER_EFFICIENCY_PCT"}
    assert {"MEDIUM", *what_prices_mean} <= settings
    assert 10 <= len(settings - {"MEDIUM"} - what_prices_mean) <= 14


def test_the_search_opens_what_matches_and_then_folds_it_again(own, panel):
    form, before = panel.form, in_sight(panel)
    for words, key in (
        ("soil CONDUCT", "SOIL_W_MK"),
        ("fouled", "AGED_PIPE_PCT"),
        ("make_up_pct", "MAKE_UP_PCT"),
    ):
        form.search.setText(words)
        assert in_sight(panel) == {key}
    form.search.setText("ground and foam")
    assert {"COVER_M", "PIPE_GAP_M"} <= in_sight(panel)
    form.search.setText("zeppelin")
    assert not in_sight(panel) and form.nothing_found.isVisibleTo(form)
    form.search.clear()
    assert in_sight(panel) == before


def test_a_setting_without_effect_is_hidden_but_found_with_its_reason(own, panel):
    form = panel.form
    form.sections["investment"].box.setCollapsed(False)
    assert not {"PRICE_FOAM", "CONNECT"} & in_sight(panel)
    form.search.setText("price foam")
    assert "PRICE_FOAM" in in_sight(panel)
    assert "price per metre" in form.rows["PRICE_FOAM"].note.text()
    form.search.clear()
    enter(panel, "COST_MODEL", "materials")
    assert "PRICE_FOAM" in in_sight(panel) and not form.rows["PRICE_FOAM"].note.text()
    enter(panel, "PRICE_FOAM", 7)
    enter(panel, "COST_MODEL", "per_metre")
    assert {"PRICE_FOAM", "PRICE_GRAVEL"} & in_sight(panel) == {"PRICE_FOAM"}
    form.sections["investment"].box.setCollapsed(True)


def test_a_changed_value_is_marked_counted_and_reset(own, panel):
    form, before = panel.form, panel.form.scenario()
    enter(panel, "DIVERSITY", "none")
    enter(panel, "FITTINGS_PCT", 25)
    assert form.sections["flow"].box.title() == "Flow (2 changed)"
    assert form.rows["DIVERSITY"].label.font().bold()
    form.rows["DIVERSITY"].reset.click()
    form.editors["FITTINGS_PCT"].widget.clear()
    assert (form.scenario(), form.sections["flow"].box.title()) == (before, "Flow")
    assert not form.rows["DIVERSITY"].label.font().bold()


def test_money_carries_the_currency_of_its_scenario(own, panel, press):
    panel.scenarios.keep()
    panel.form.put({"CURRENCY": "CHF", "TARIFF_MWH": 190.0})
    assert panel.form.editors["TARIFF_MWH"].widget.text() == "190 CHF per MWh"
    panel.scenarios.keep()
    press("design")
    panel.form.put({"CURRENCY": "DKK"})
    for name in ("TOTAL_INVESTMENT", "INVESTMENT", "NPV", "HEAT_COST_MWH", "LIFE_CYCLE_COST"):
        assert " CHF" in panel.result.values[name].text()
    panel.scenarios.compare()
    finish(panel)
    table = panel.scenarios.table
    shown = {
        table.item(row, 0).text(): [table.item(row, n).text() for n in (1, 2)]
        for row in range(table.rowCount())
    }
    assert shown["Heat tariff"] == ["170 EUR per MWh", "190 CHF per MWh"]
    assert [text[-3:] for text in shown["Net present value"]] == ["EUR", "CHF"]
    assert shown["CO₂ saved"][1] == panel.result.values["CO2_T_A"].text()


def test_a_result_from_before_the_business_case_still_shows(project, own, panel, press):
    press("design")
    file = result_file("design").with_suffix(".run.json")
    record = json.loads(file.read_text())
    for name in ("TOTAL_INVESTMENT", "HEAT_COST_MWH", "NPV", "CO2_T_A"):
        del record["numbers"][name]
    del record["scenario"]["settings"]["CURRENCY"]
    file.write_text(json.dumps(record))
    assert project.write() and project.read()
    assert panel.result.values["NPV"].text() == "–"
    assert panel.result.values["INVESTMENT"].text()[0].isdigit()


def test_the_toolbox_lists_advanced_settings_group_by_group():
    algorithm = QgsApplication.processingRegistry().algorithmById("heatmains:plan")
    groups = [
        each.description().split("▸")
        for each in algorithm.parameterDefinitions()
        if each.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced
    ]
    assert all(len(parts) == 2 for parts in groups)
    runs = [name for name, _ in groupby(parts[0] for parts in groups)]
    assert len(runs) == len(set(runs)) > 10
