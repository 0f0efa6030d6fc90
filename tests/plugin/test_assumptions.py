"""ASSUMPTIONS and EURO_RATE in scenarios, stored projects and Processing."""

import json
from pathlib import Path

import pytest
from pytest import approx
from qgis.core import QgsApplication, QgsProject

from qgis_helpers import in_memory, rows, run, tee

from heatmains.engine.base.errors import InputError
from heatmains.engine.media import DECLARED
from heatmains.plugin.scenario import Scenario, blank_scenario, load_scenario
from heatmains.plugin.verdicts import verdict

RELEASED = ("scenario_version_1.json", "scenario_of_release_9d42e8d.json")
TODAYS_TARIFF = DECLARED["tariff_mwh"].de_2026
KRONER = {"CURRENCY": "DKK", "EURO_RATE": 7.46}


def reopened(scenario):
    return Scenario.from_json(json.loads(json.dumps(scenario.to_json(str))), str)


def test_untouched_values_follow_and_entered_ones_stay():
    new = blank_scenario()
    assert (new.settings["ASSUMPTIONS"], new.settings["TARIFF_MWH"]) == ("de_2026", TODAYS_TARIFF)
    chosen = new.changed({"TARIFF_MWH": 140.0, "CONNECTION_RATE_PCT": 100.0})
    basic = reopened(chosen.changed({"ASSUMPTIONS": "basic"}))
    assert (basic.settings["POWER_PRICE_MWH"], basic.entered["TARIFF_MWH"]) == (200, 140)
    danish = reopened(basic.changed(KRONER))
    assert (danish.settings["POWER_PRICE_MWH"], danish.settings["TARIFF_MWH"]) == (1492, 140)
    back = danish.changed({"ASSUMPTIONS": "de_2026", "CURRENCY": "EUR", "EURO_RATE": None})
    assert back == chosen
    assert back.changed({"TARIFF_MWH": None, "CONNECTION_RATE_PCT": None}) == new


def test_values_follow_or_stay_while_their_medium_waits():
    start = blank_scenario().changed({"ASSUMPTIONS": "basic", "TARIFF_MWH": 140.0})
    steam = start.changed({"MEDIUM": "steam", "DRIP_COST": 5000.0})
    chilled = reopened(steam.changed({"MEDIUM": "chilled", **KRONER}))
    assert chilled.settings["HEAT_PRICE_MWH"] == approx(50 * 7.46)
    steam = reopened(chilled.changed({"MEDIUM": "steam"})).settings
    assert (steam["DRIP_COST"], steam["WATER_PRICE_M3"]) == (5000, approx(3 * 7.46))
    hot = chilled.changed({"MEDIUM": "hot_water"}).settings
    assert (hot["TARIFF_MWH"], hot["HEAT_PRICE_MWH"]) == (140, approx(60 * 7.46))
    assert blank_scenario().changed({"MEDIUM": "gas"}).changed(KRONER).other_media.keys() <= {
        "hot_water"
    }


@pytest.mark.parametrize("name", RELEASED)
@pytest.mark.parametrize("medium", ["hot_water", "steam", "chilled", "gas"])
def test_what_a_release_stored_stays_basic_until_the_user_chooses(name, medium):
    stored = load_scenario(Path(__file__).with_name(name)).changed({"MEDIUM": medium})
    assert (stored.settings["ASSUMPTIONS"], stored.settings["PUMP_COST_KW"]) == ("basic", 500)
    assert stored.settings["STANDBY_PUMPS"] == 0
    assert stored.changed(KRONER).settings["PUMP_COST_KW"] == approx(3730)


def test_a_file_that_was_written_by_hand_counts_as_a_script_does():
    stored = blank_scenario().to_json(str)
    edited = {**stored, "settings": {"ASSUMPTIONS": "de_2026", "EURO_RATE": 2, "RAMP_YEARS": 1}}
    read = Scenario.from_json(edited, str).settings
    assert (read["TARIFF_MWH"], read["RAMP_YEARS"]) == (2 * TODAYS_TARIFF, 1)
    with pytest.raises(InputError, match=r"damaged \(pinned\)"):
        Scenario.from_json({**stored, "pinned": 3}, str)


def test_the_panels_run_is_warned_of_what_the_user_left_in_euros():
    scenario = blank_scenario().changed({"CURRENCY": "DKK", "TARIFF_MWH": TODAYS_TARIFF * 1.0})
    given = {**scenario.parameters("design", QgsProject.instance()), **tee()}
    results = run({**given, **in_memory("PROBLEMS")})
    first = rows(results["OUTPUT_PROBLEMS"])[0]["message"]
    assert "HEAT_PRICE_MWH" in first and "TARIFF_MWH" not in first
    assert "in doubt" in verdict(results) and "mix prices in euros" in verdict(results)


def test_the_first_page_tells_of_mixed_currencies(tmp_path):
    run({**tee(), "CURRENCY": "DKK", "OUTPUT_REPORT": str(tmp_path / "r.html")})
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert page.index('class="first"') < page.index("mix prices in euros") < page.index("<svg")


def test_the_report_marks_the_values_that_were_built_in(tmp_path):
    run({**tee(), **KRONER, "TARIFF_MWH": 140, "OUTPUT_REPORT": str(tmp_path / "r.html")})
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert ">447.6 per MWh (built in)<" in page and ">140 per MWh<" in page


def test_a_script_means_what_it_says():
    in_euros, in_kroner = run({**tee(), "TARIFF_MWH": 140 / 7.46}), {**tee(), **KRONER}
    assert run({**in_kroner, "TARIFF_MWH": 140})["NPV"] == approx(7.46 * in_euros["NPV"])
    assert run(in_kroner)["NPV"] == approx(7.46 * run(tee())["NPV"])


def test_a_catalogue_is_listed_at_the_chosen_prices():
    def prices(**given):
        listed = run({"OUTPUT": "TEMPORARY_OUTPUT", **given}, "catalogue")["OUTPUT"]
        return [row["cost_per_m"] for row in rows(listed)]

    assert prices(**KRONER) == approx([7.46 * each for each in prices()])
    assert prices(ASSUMPTIONS="de_2026") != prices()


def test_a_price_typed_into_the_route_dialog_counts_for_any_medium():
    route = QgsApplication.processingRegistry().createAlgorithmById("heatmains:route")
    model = {s.key.upper(): s.default for s in route.offered_settings()}
    dialog = {s.key.upper(): None if s.is_assumed else s.default for s in route.offered_settings()}

    def price(form):
        sent = {**form, "MEDIUM": "chilled", "HEAT_PRICE_MWH": 60}
        return route.read_settings(sent, None).money.heat_price_mwh

    assert (price(dialog), price(model)) == (60, 50)
    assert price({**model, "ASSUMPTIONS": None, "STAFF_COST_A": None}) == 50
