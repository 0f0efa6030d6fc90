import json
import random
from pathlib import Path

import pytest
from qgis.core import QgsApplication

from helpers import OTHER_MEDIA
from qgis_helpers import layer, run, tee

from heatmains.engine import InputError
from heatmains.engine.media import DECLARED
from heatmains.plugin.form_contents import declarations, defaults, offered, shared_keys
from heatmains.plugin.quoting import number_label
from heatmains.plugin.scenario import Scenario, blank_scenario, load_scenario, save_scenario
from heatmains.plugin.verdicts import verdict

DEFAULTS = {key.upper(): setting.default for key, setting in DECLARED.items()}
VERSION_1 = Path(__file__).with_name("scenario_version_1.json")


def test_a_version_1_file_opens_whole():
    stored, scenario = json.loads(VERSION_1.read_text(encoding="utf-8")), load_scenario(VERSION_1)
    stored["settings"]["CATALOGUE_FILE"] = str(VERSION_1.with_name("prices.csv"))
    assert stored["settings"].items() <= scenario.settings.items()
    assert (scenario.name, scenario.layers) == ("Süd 70/40", stored["layers"])
    assert "MEDIUM" not in stored["settings"] and scenario.medium == "hot_water"


@pytest.mark.parametrize("medium", OTHER_MEDIA)
def test_another_medium_starts_from_its_own_values_and_the_first_keeps_its(medium):
    hot = load_scenario(VERSION_1).changed({"SNAP_M": 0.7, "DN_FIELD": "dn", "MAX_VELOCITY_M_S": 2})
    other = hot.changed({"MEDIUM": medium})
    for key in ("SUPPLY_TEMP_C", "CATALOGUE", "CATALOGUE_FILE", "LOAD_UNIT", "MAX_VELOCITY_M_S"):
        assert other.settings[key] == defaults(medium)[key]
    assert [other.settings[key] for key in ("SNAP_M", "DN_FIELD", "LOAD_FIELD")] == [
        0.7,
        None,
        None,
    ]
    assert other.changed({"MEDIUM": "hot_water"}) == hot


def test_steam_takes_over_the_demand_for_heat_and_cooling_does_not():
    demand = {"ANNUAL_FIELD": "mwh", "FULL_LOAD_HOURS": 1900, "HEAT_PRICE_MWH": 85}
    hot = blank_scenario().changed(demand)
    assert demand.items() <= hot.changed({"MEDIUM": "steam"}).settings.items()
    assert not demand.items() & hot.changed({"MEDIUM": "chilled"}).settings.items()


@pytest.mark.parametrize("seed", range(5))
def test_no_switching_and_saving_loses_an_entry_or_passes_one_on(seed, tmp_path):
    dice, scenario, entered = random.Random(seed), blank_scenario(), {}
    for _ in range(40):
        medium = dice.choice(DECLARED["medium"].choices)
        scenario = scenario.changed({"MEDIUM": medium})
        owners = {k: "all" if k in shared_keys(medium) else medium for k in declarations(medium)}
        usual = defaults(medium)
        assumed = (
            entered.get(("all", "ASSUMPTIONS"), "de_2026"),
            entered.get(("all", "EURO_RATE"), 1),
        )
        following = ((k, s) for k, s in declarations(medium).items() if s.is_assumed)
        usual.update({key: setting.assumed(*assumed).default for key, setting in following})
        assert scenario.settings == {k: entered.get((o, k), usual[k]) for k, o in owners.items()}
        for key in dice.sample(sorted(offered(medium) & set(owners) - {"MEDIUM"}), 20):
            setting = declarations(medium)[key]
            if setting.kind == "number":
                value = dice.uniform(setting.low, setting.high)
            elif setting.kind == "file":
                value = str(tmp_path / f"{dice.random()}.csv")
            else:
                value = setting.checked(dice.choice(setting.choices or ("0", "1")))
            scenario, entered[owners[key], key] = scenario.changed({key: value}), value
        save_scenario(scenario, tmp_path / "s.json")
        assert str(tmp_path) not in (tmp_path / "s.json").read_text(encoding="utf-8")
        assert load_scenario(tmp_path / "s.json") == scenario


def test_a_file_moves_together_with_its_catalogue(tmp_path):
    (tmp_path / "a").mkdir()
    settings = {
        **DEFAULTS,
        "CATALOGUE_FILE": str(tmp_path / "a" / "prices.csv"),
        "SUPPLY_TEMP_C": 72.5,
    }
    save_scenario(Scenario("mine", settings), tmp_path / "a" / "mine.json")
    moved = (tmp_path / "a").rename(tmp_path / "b")
    assert load_scenario(moved / "mine.json").settings == {
        **settings,
        "CATALOGUE_FILE": str(moved / "prices.csv"),
    }


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_that_an_editor_saved_again(tmp_path, encoding):
    (tmp_path / "s.json").write_text(
        VERSION_1.read_text(encoding="utf-8"), encoding=encoding, newline="\r\n"
    )
    assert load_scenario(tmp_path / "s.json").name == "Süd 70/40"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version": 1', '"version": 3', "format version 3"),
        ("heatmains-scenario", "other", "no HeatMains scenario"),
        ('"layers": {', '"layers": [', "damaged"),
        ('"id"', '"key"', "damaged"),
        ("SNAP_M", "SNAP", r"damaged \(SNAP\)"),
        ("SNAP_M", "COVER_M", r"damaged \(COVER_M\)"),
        ('"SNAP_M": 0.5', '"SNAP_M": [1]', "SNAP_M"),
        ('"SNAP_M": 0.5', '"SNAP_M": NaN', "SNAP_M"),
        ('"layers": {', '"other_media": {"oil": {}}, "layers": {', r"damaged \(oil\)"),
        ('"layers": {', '"other_media": {"air": {"LOAD_UNIT": "kW"}}, "layers": {', "LOAD_UNIT"),
        ('"layers": {', '"other_media": [1], "layers": {', "damaged"),
        ("{", "[" * 100_000, "damaged"),
    ],
    ids=lambda value: value[:20],
)
def test_a_damaged_file_gets_a_message(tmp_path, old, new, message):
    (tmp_path / "s.json").write_text(
        VERSION_1.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8"
    )
    with pytest.raises(InputError, match=rf"“s\.json”: .*{message}"):
        load_scenario(tmp_path / "s.json")


def test_only_newcomers_start_from_the_rules_of_practice():
    registry = QgsApplication.processingRegistry()
    design, plan = (
        registry.algorithmById(f"heatmains:{name}").parameterDefinition("DESIGN_RULES")
        for name in ("design", "plan")
    )
    assert (design.defaultValue(), design.defaultValueForGui()) == ("none", "practice")
    assert plan.defaultValue() == blank_scenario().settings["DESIGN_RULES"] == "practice"
    assert load_scenario(VERSION_1).settings["DESIGN_RULES"] == "none"
    streets = {**tee(), "STREETS": tee()["PIPES"]}
    assert (run(streets, "plan")["RULES_BROKEN"], run(streets)["RULES_BROKEN"]) == (0, 1)


def test_the_headline_never_says_that_all_is_well_while_consumers_are_cold():
    houses = layer("Point", "houses", "kw:double", ("Point(200 0)", 5))
    numbers = run({**tee(), "CONSUMERS": houses})
    assert numbers["FEASIBLE"] and "limits are met" not in verdict(numbers)
    assert "cold or short of heat: 1." in verdict(numbers)
    assert number_label("SAVING_PCT", numbers) == "Saving against sizing for 100 Pa/m"


@pytest.mark.parametrize(("medium", "gauge"), [("gas", 1), ("air", 7), ("steam", 9)])
def test_a_new_project_starts_from_a_gauge_pressure(medium, gauge):
    assert blank_scenario().changed({"MEDIUM": medium}).settings["PLANT_GAUGE_BAR"] == gauge


@pytest.mark.parametrize("waiting", [{"PLANT_PRESSURE_BAR": 1.06}, {"LOAD_FIELD": "kw"}, {}])
def test_a_stored_medium_gets_none_of_the_suggestions(waiting):
    stored = {**blank_scenario().to_json(str), "other_media": {"gas": waiting}}
    scenario = Scenario.from_json(stored, str)
    for _ in range(2):
        scenario = scenario.changed({"MEDIUM": "steam"}).changed({"MEDIUM": "gas"})
        plain = {"PLANT_GAUGE_BAR": None, "CATALOGUE": "pe100", "METER_LOSS_MBAR": 0, **waiting}
        assert plain.items() <= scenario.settings.items()
