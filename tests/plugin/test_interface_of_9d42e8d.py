"""What scripts, models and programs written for release 9d42e8d rely on.

interface_of_release_9d42e8d.json is what these functions gave with that release's code. It may be
added to, never changed.
"""

import json
from copy import deepcopy
from itertools import product
from pathlib import Path

import pytest

import towns
from helpers import OTHER_MEDIA
from qgis_helpers import TABLES, in_memory, run
from released_interface import (
    check,
    declared,
    fields_of,
    finding_codes,
    newly_required,
    python_name,
    with_released_heat,
)

from heatmains import engine
from heatmains.engine.jobs import settings_of
from heatmains.plugin.scenario import load_scenario

RELEASED = Path(__file__).with_name("interface_of_release_9d42e8d.json")
TOWNS = {
    "PIPES": lambda: towns.piped_town(44, 20, seed=3),
    "STREETS": lambda: towns.street_town(15, 20, seed=3),
    "hill": lambda: towns.piped_town(22, 200, seed=3),
    "rings": lambda: towns.meshed_town(24, 20, seed=3),
}
COLD, AIR = {"medium": "chilled"}, {"medium": "air", "load_unit": "m3/h"}
# The release let buried service pipes be smaller than Guyer's least size. So does this.
SMALL_SERVICES = {"min_service_dn": 0}
RUNS = {  # the job, the town, and the only settings that are named besides the load field
    "design": ("design", "PIPES", {}),
    "design by the rules of practice": ("design", "PIPES", {"design_rules": "practice"}),
    "design with a tariff": ("design", "PIPES", {"tariff_mwh": 140}),
    "design with stations": ("design", "hill", {"max_pressure_bar": 10, "place_stations": "auto"}),
    "plan": ("plan", "STREETS", {}),
    "route": ("route", "STREETS", {}),
    "route for chilled water": ("route", "STREETS", COLD),
    "simulate": ("simulate", "rings", {"dn_field": "dn", "plant_flow_field": "flow"}),
    "chilled water": ("cooling", "PIPES", {}),
    "chilled water on streets": ("cooling", "STREETS", {}),
    "condenser water": ("cooling", "PIPES", {"medium": "condenser"}),
    "steam": ("steam", "PIPES", SMALL_SERVICES),
    "steam on streets": ("steam", "STREETS", SMALL_SERVICES),
    "gas": ("gas", "PIPES", {}),
    "gas on streets": ("gas", "STREETS", {}),
    "air": ("gas", "PIPES", AIR),
    "loads": ("loads", "STREETS", {}),
    "inspect": ("inspect", "PIPES", {}),
    "inspect streets": ("inspect", "STREETS", {}),
    "catalogue": ("catalogue", "PIPES", {}),
}
# The release left the pump's work out of a cooling plant's duty; test_cooling.py has the sums.
WITHOUT_PUMP_HEAT = ("PLANT_HEAT_KW", "PRODUCTION_MWH_A", "LOSS_PCT")
CORRECTED = {  # by run, the released numbers that were wrong
    "chilled water": WITHOUT_PUMP_HEAT,
    "chilled water on streets": WITHOUT_PUMP_HEAT,
    "condenser water": WITHOUT_PUMP_HEAT,
    # The year's states on rings stopped with up to 3 % of the heat amiss; see test_balances.py.
    "simulate": ("HEAT_LOSS_MWH_A", "PRODUCTION_MWH_A", "LOSS_PCT", "PUMP_MWH_A"),
    "steam on streets": ("RULES_BROKEN",),  # it loses over a quarter of its heat, without a warning
}
# A heat that is given is also a floor under the peak. Beyond exchangers, where diversity goes by
# other flows, the released heat lifts the peak by 0.011 %, and these numbers by no more.
LIFTED = {
    "design with stations": (
        "LIFE_CYCLE_COST INVESTMENT SAVING_PCT PLANT_FLOW_KG_S PLANT_HEAT_KW HEAT_LOSS_KW "
        "PUMP_MWH_A SUMMER_RETURN_TEMP_C TOTAL_INVESTMENT HEAT_COST_MWH HOUSE_COST_A NPV CO2_T_A"
    )
}


def layers_and_settings(name):
    """Hot water and steam are given the annual heat that the release derived wrongly."""
    job, town, settings = RUNS[name]
    if job not in ("design", "plan", "route", "simulate", "steam") or "medium" in settings:
        return TOWNS[town](), settings
    heated = with_released_heat(TOWNS[town](), "none" if job == "steam" else "winter")
    return heated, {**settings, "annual_field": "mwh"}


def in_processing(name, folder):
    (job, town, _), (layers, settings) = RUNS[name], layers_and_settings(name)
    lines, consumers, plant = towns.save(layers, folder)
    given = {
        "STREETS" if town == "STREETS" else "PIPES": lines,
        "BUILDINGS" if job == "loads" else "CONSUMERS": consumers,
        "PLANT": plant,
        "LOAD_FIELD": None if job == "loads" else "kw",  # there it would be warned of
        "OUTPUT": "TEMPORARY_OUTPUT",
        **in_memory(*TABLES, "PLANTS", "STATIONS", "STATES"),
        **{key.upper(): value for key, value in settings.items()},
    }
    results = run(given, job)
    numbers = {key: value for key, value in results.items() if not key.startswith("OUTPUT")}
    return {"fields": fields_of(results), "numbers": numbers}


def in_python(name):
    (job, town, _), (given, settings) = RUNS[name], layers_and_settings(name)
    layers = list(vars(given).values())
    if job not in engine.__all__:
        return {}
    if job == "loads":
        result = engine.loads(layers[1], towns.CRS)
    else:
        if town == "STREETS" and job not in ("plan", "route"):
            settings, layers[0] = {**settings, "streets": layers[0]}, None
        result = getattr(engine, job)(*layers, towns.CRS, load_field="kw", **settings)
    tables = {key: each.rows for key, each in vars(result).items() if hasattr(each, "rows")}
    return {
        "numbers": dict(result.numbers),
        "fields": {key: dict.fromkeys(rows[0], "") for key, rows in tables.items() if rows},
        "dn": [pipe.get("dn") for pipe in result.pipes.rows],
    }


def outcome(name, folder):
    return {"processing": in_processing(name, folder), "python": in_python(name)}


def defaults_of(medium):
    """The parameters of cooling and gas have none, since each serves two media."""
    job = OTHER_MEDIA[medium].job
    return {
        each.key: {"default": each.start, "keywords": list(each.choices)}
        if each.kind == "choice"
        else {"default": each.start}
        for each in settings_of(job, medium)
    }


def declarations():
    return {
        "algorithms": {job: declared(job) for job, _, _ in RUNS.values()},
        "media": {medium: defaults_of(medium) for medium in OTHER_MEDIA},
        "python": {name: python_name(name) for name in engine.__all__},
    }


@pytest.fixture(scope="module")
def then():
    return json.loads(RELEASED.read_text(encoding="utf-8"))


@pytest.mark.parametrize("part", ["algorithms", "media", "python"])
def test_nothing_declared_has_changed(then, part):
    check(then[part], declarations()[part])


@pytest.mark.parametrize(
    "name",
    [pytest.param(name, marks=pytest.mark.slow if "stations" in name else ()) for name in RUNS],
)
def test_a_run_gives_the_released_fields_and_figures(then, name, tmp_path):
    released, now = deepcopy(then["runs"][name]), outcome(name, tmp_path)
    for way, number in product(released, CORRECTED.get(name, ())):
        assert now[way]["numbers"][number] != released[way]["numbers"].pop(number)
    for way, number in product(released, LIFTED.get(name, "").split()):
        lifted = pytest.approx(released[way]["numbers"].pop(number), rel=1.1e-4)
        assert now[way]["numbers"][number] == lifted
    check(released, now)


@pytest.mark.parametrize(
    "name", ["design", "steam", pytest.param("design with stations", marks=pytest.mark.slow)]
)
def test_without_the_released_heat_the_peak_is_still_the_released(then, name):
    job, town, settings = RUNS[name]
    released, layers = then["runs"][name]["python"]["numbers"], vars(TOWNS[town]()).values()
    now = getattr(engine, job)(*layers, towns.CRS, load_field="kw", **settings)
    peaks = sum(each["load_kw"] for each in now.consumers.rows)
    assert now.heat_sold_mwh_a == pytest.approx(2 * peaks)
    for number in ("PLANT_FLOW_KG_S", "PLANT_HEAT_KW"):
        assert now.numbers[number] == pytest.approx(released[number], rel=1e-9)


def test_no_new_parameter_must_be_given(then):
    assert newly_required(then["algorithms"], declarations()["algorithms"]) == []


def test_released_finding_codes_keep_their_severities(then):
    assert set(map(tuple, then["findings"])) <= set(finding_codes())


def test_a_scenario_file_opens_whole():
    """It is for chilled water, and holds what was entered for hot water and steam before."""
    file = RELEASED.with_name("scenario_of_release_9d42e8d.json")
    stored, scenario = json.loads(file.read_text(encoding="utf-8")), load_scenario(file)
    assert (scenario.name, scenario.medium) == ("Hotel shut off", "chilled")
    assert stored["settings"].items() <= scenario.settings.items()
    check(stored["layers"], scenario.layers)
    stored["other_media"]["hot_water"]["CATALOGUE_FILE"] = str(file.with_name("prices.csv"))
    for medium in ("hot_water", "steam"):
        switched = scenario.changed({"MEDIUM": medium})
        assert stored["other_media"][medium].items() <= switched.settings.items()
