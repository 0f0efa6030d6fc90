"""What the panel hides must really change nothing."""

from types import SimpleNamespace

import pytest

from helpers import CATALOGUE, CRS, dem, house, line, point, written

from heatmains import engine
from heatmains.engine.jobs import settings_of
from heatmains.engine.media import DECLARED, DEFAULT_MEDIUM, MEDIA
from heatmains.engine.settings.effects import IDLE, without_effect

LINES = [line((0, 0), (200, 0), lay="above"), line((200, 0), (400, 0), (400, 90), lay="basement")]
HOUSES = [house(200, 12, kw=300, flats=8), house(410, 90, kw=80, flats=2)]
BORING = [point(200, 5, water=1.9, ohm=9000)]
OTHERWISE = {
    "load_curve": "sine",
    "return_model": "fixed",
    "regulation": "constant_flow",
    "pressure_holding": "free",
    "fittings_method": "lengths",
    "advice": False,
    "dwellings_field": "flats",
    "usual_heating": "electric",
}
BY_RULE = {"method": "gradient", "regulation": "constant_difference"}
OWN_FILES = {"catalogue_file": CATALOGUE, "service_catalogue_file": CATALOGUE}
TOWER = {"medium": "condenser", "tower_lift_m": 4, "load_curve": "season"}
CASES = {
    "drawn": ("PIPES", {}),
    "drawn otherwise": ("PIPES DEM SURVEY", {**OTHERWISE, "groundwater_field": "water"}),
    "own catalogues": ("PIPES", {**OWN_FILES, "load_curve": "sine", "laying_field": "lay"}),
    "planned": ("STREETS", {}),
    "planned otherwise": (
        "STREETS DEM SURVEY",
        {**OTHERWISE, **BY_RULE, "resistivity_field": "ohm"},
    ),
}
OF_STEAM = [{"medium": "steam", "condensate": each} for each in ("none", "traps")]
IN_GAUGE = {"plant_gauge_bar": 1.0, "min_gauge_bar": 0.5}


def in_capitals(settings):
    return {key.upper(): value for key, value in settings.items()}


def other_values(setting):
    """Two that are far from the default. A name that does not exist is refused if it is read."""
    if setting.kind == "number":
        return setting.low, setting.high
    if setting.kind == "choice":
        return setting.choices[1], setting.choices[-1]
    if setting.kind == "flag":
        return False, True
    return "nowhere", "nowhere"


def outcome(layers, settings):
    job = engine.design if "PIPES" in layers else engine.plan
    more = {"dem": dem(lambda x, y: x / 30) if "DEM" in layers else None}
    more["survey"] = BORING if "SURVEY" in layers else None
    result = job(LINES, HOUSES, point(0, 0), CRS, load_field="kw", **more, **settings)
    tables = (result.pipes, result.consumers, result.nodes, result.fittings, result.problems)
    features = (each for table in tables for each in table.__geo_interface__["features"])
    says_so = ("no_effect", "station_price")  # the second, of a price curve that is not used
    return result.numbers, [f for f in features if f["properties"].get("code") not in says_so]


@pytest.mark.slow
@pytest.mark.parametrize("rules", ["none", "practice"])
@pytest.mark.parametrize("case", CASES)
def test_settings_without_effect_change_no_result(case, rules, tmp_path):
    layers, given = CASES[case][0].split(), {**CASES[case][1], "design_rules": rules}
    given.update({key: written(tmp_path, given[key]) for key in OWN_FILES if key in given})
    idle = [key.lower() for key in without_effect(DEFAULT_MEDIUM, in_capitals(given), layers)]
    if "PIPES" not in layers:  # the plugin does not hand these to a plan, but the API would
        of_pipes = ("drawn", "simulation")
        idle = [key for key in idle if key in DECLARED and DECLARED[key].group not in of_pipes]
    before = outcome(layers, given)
    for side in (0, 1):
        changed = {key: other_values(DECLARED[key])[side] for key in idle if key in DECLARED}
        assert outcome(layers, {**given, **changed}) == before


def test_settings_without_effect_change_no_open_circuit():
    def designed(**more):
        result = engine.cooling(LINES, HOUSES, point(0, 0), CRS, load_field="kw", **TOWER, **more)
        return result.numbers, result.nodes.rows, result.consumers.rows, result.problems.rows

    hidden = without_effect(MEDIA["condenser"], in_capitals(TOWER), ["PIPES"])
    idle = [each for each in settings_of("cooling", "condenser") if each.key.upper() in hidden]
    for side in (0, 1):
        assert designed(**{each.key: other_values(each)[side] for each in idle}) == designed()


@pytest.mark.parametrize("given", OF_STEAM)
def test_steams_settings_without_effect_change_no_result(given):
    def numbers(**more):
        layers = LINES, HOUSES, point(0, 0), CRS
        return engine.steam(*layers, load_field="kw", **given, **more).numbers

    for_all = without_effect(MEDIA["steam"], {}, ["PIPES"])
    idle = [
        key.lower()
        for key in without_effect(MEDIA["steam"], in_capitals(given), ["PIPES"]) - for_all.keys()
    ]
    for side in (0, 1):
        assert numbers(**{key: other_values(DECLARED[key])[side] for key in idle}) == numbers()


def test_absolute_pressures_change_no_gas_design_that_is_given_in_gauge():
    def numbers(**more):
        layers = LINES, HOUSES, point(0, 0), CRS
        return engine.gas(*layers, load_field="kw", **IN_GAUGE, **more).numbers

    hidden = without_effect(MEDIA["gas"], in_capitals(IN_GAUGE), ["PIPES"])
    assert {"PLANT_PRESSURE_BAR", "MIN_CONSUMER_BAR"} <= hidden.keys()
    assert numbers(plant_pressure_bar=4.0, min_consumer_bar=3.0) == numbers()


def test_the_cases_meet_every_condition():
    usual = {key: setting.default for key, setting in DECLARED.items()}
    of_media = [("PIPES", given) for given in (TOWER, IN_GAUGE, *OF_STEAM)]
    for idle in (*IDLE, *(own for medium in MEDIA.values() for own in medium.idle)):
        assert any(
            idle.when(SimpleNamespace(**{**usual, **given}), layers.split())
            for layers, given in (*CASES.values(), *of_media)
        ), idle.keys


def test_the_conditions_name_only_what_exists():
    named = {key.lower() for idle in IDLE for key in idle.keys.split()}
    assert named - set(DECLARED) == {
        "obstacles",
        "existing_pipes",
        "left_out",
        "design_copy",
        "copy_stations",
        "surface",
        "heat_sums",
    }


def test_a_setting_comes_back_with_what_it_depends_on():
    assert "PRICE_FOAM" in without_effect(DEFAULT_MEDIUM, {}, ["PIPES"])
    assert "PRICE_FOAM" not in without_effect(
        DEFAULT_MEDIUM, {"COST_MODEL": "materials"}, ["PIPES"]
    )
    assert "LOAD_PCT" in without_effect(DEFAULT_MEDIUM, {}, ["STREETS"])
    assert "LOAD_PCT" not in without_effect(DEFAULT_MEDIUM, {}, ["STREETS", "DESIGN_COPY"])
    assert "BOOSTER_COST" in without_effect(DEFAULT_MEDIUM, {}, ["PIPES"])
    assert "PLACE_STATIONS" not in without_effect(DEFAULT_MEDIUM, {}, ["PIPES"])
    assert "BOOSTER_COST" not in without_effect(
        DEFAULT_MEDIUM, {"PLACE_STATIONS": "auto"}, ["PIPES"]
    )
    assert "BOOSTER_COST" not in without_effect(DEFAULT_MEDIUM, {}, ["PIPES", "STATIONS"])
    assert "CONNECT" not in without_effect(DEFAULT_MEDIUM, {}, ["PIPES", "STREETS"])
