"""ASSUMPTIONS and EURO_RATE: what they change, what they leave alone, and when a run warns."""

from functools import cache

import pytest
from pytest import approx

import towns
from helpers import design, house, line, problems, route, written

from heatmains import engine
from heatmains.engine.jobs import JOBS
from heatmains.engine.media import DECLARED_FIELDS, MEDIA

TOWNS = {
    "pipes": lambda: towns.piped_town(30, 20, seed=3),
    "streets": lambda: towns.street_town(20, 20, seed=3),
    "hill": lambda: towns.piped_town(22, 200, seed=3),
}
AIR = {"medium": "air", "load_unit": "m3/h"}
RUNS = {
    "hot water": ("design", "pipes", {}),
    "by the rules": ("design", "pipes", {"design_rules": "practice", "catalogue": "steel_series2"}),
    "stations": ("design", "hill", {"max_pressure_bar": 10, "place_stations": "auto"}),
    "plan": ("plan", "streets", {}),
    "by value": ("plan", "streets", {"connect": "value"}),
    "route": ("route", "streets", {}),
    "route for steam": ("route", "streets", {"medium": "steam"}),
    "chilled": ("cooling", "pipes", {}),
    "chilled on streets": ("cooling", "streets", {}),
    "condenser": ("cooling", "pipes", {"medium": "condenser"}),
    "steam": ("steam", "pipes", {}),
    "steam with traps": ("steam", "streets", {"condensate": "traps"}),
    "gas": ("gas", "pipes", {}),
    "gas on streets": ("gas", "streets", {}),
    "air": ("gas", "pipes", AIR),
}  # fmt: skip
AMOUNTS = ("cost", "cost_r")  # fields, whose labels name no currency
PIPE, HOUSES = [line((0, 0), (200, 0))], [house(200, 0, kw=300)]
OWN_PIPES = "name,dn,inner_mm,roughness_mm,u11,cost_per_m\nmine,80,82.5,0.05,0.25,4000\n"


@cache
def in_currency(name, assumptions, rate):
    job, town, settings = RUNS[name]
    layers = list(vars(TOWNS[town]()).values())
    if town == "streets" and job not in ("plan", "route"):
        settings, layers[0] = {**settings, "streets": layers[0]}, None
    if name == "by value":  # at a tariff that hardly pays for all, so that some are left out
        tariff = 1.01 * in_currency("plan", assumptions, 1).heat_cost_mwh
        settings = {**settings, "tariff_mwh": rate * tariff}
    if rate != 1:
        settings = {**settings, "currency": "XXX", "euro_rate": rate}
    run = getattr(engine, job)
    return run(*layers, towns.CRS, load_field="kw", assumptions=assumptions, **settings)


def scaled(values, rate):
    def expected(name, value):
        if not isinstance(value, float):
            return value
        is_money = name in AMOUNTS or getattr(DECLARED_FIELDS.get(name), "is_money", False)
        factor = rate if is_money else 1
        return approx(value * factor, rel=1e-6, abs=1e-6 * factor)

    return {name: expected(name, value) for name, value in values.items()}


@pytest.mark.parametrize(("assumptions", "rate"), [("basic", 7.46), ("de_2026", 400)])
@pytest.mark.parametrize(
    "name",
    [pytest.param(name, marks=pytest.mark.slow if name == "stations" else ()) for name in RUNS],
)
def test_another_currency_scales_every_amount_and_changes_nothing_else(name, assumptions, rate):
    in_euros, converted = (in_currency(name, assumptions, each) for each in (1, rate))
    assert converted.numbers == scaled(in_euros.numbers, rate)
    for table in ("pipes", "consumers", "plants", "stations"):
        then, now = (getattr(getattr(each, table), "rows", []) for each in (in_euros, converted))
        assert len(now) == len(then)
        for row, before in zip(now, then):
            assert row == scaled(before, rate)
    assert [row["code"] for row in converted.problems.rows] == [
        row["code"] for row in in_euros.problems.rows
    ]
    assert name != "stations" or len(converted.stations)
    assert name != "by value" or 0 < converted.connected < 20


def test_a_given_value_wins_even_if_it_is_the_basic_one():
    read = JOBS["design"].read_settings
    given = {"assumptions": "de_2026", "euro_rate": 7.46}
    left, chosen = read(given), read({**given, "tariff_mwh": 140, "connection_rate_pct": 100})
    assert (chosen.business.tariff_mwh, chosen.business.connection_rate_pct) == (140, 100)
    assert left.business.connection_rate_pct < 100
    assert left.equipment == chosen.equipment
    assert read({"euro_rate": 7.46, "tariff_mwh": ""}).business.tariff_mwh == approx(1044.4)


@pytest.mark.parametrize("job", JOBS.values(), ids=list(JOBS))
def test_a_released_job_stays_basic_and_takes_what_its_values_follow(job):
    for medium in job.media:
        settings = job.read_settings({"medium": medium.key})
        assert settings.money.assumptions == "basic"
        if any(medium.declared[key].is_assumed for key in job.keys_for(medium)):
            assert {"assumptions", "euro_rate", "currency"} <= job.keys_for(medium)


@pytest.mark.parametrize("medium", MEDIA.values(), ids=list(MEDIA))
def test_every_built_in_price_is_marked_and_fits_its_range_at_any_rate(medium):
    highest = medium.declared["euro_rate"].high
    for key, setting in medium.declared.items():
        words = set(key.split("_"))
        is_price = words & {"cost", "price", "tariff", "fee", "charge"} and "pct" not in words
        if is_price and setting.kind == "number" and (setting.default or setting.de_2026):
            assert setting.in_euros, key
        for assumptions in ("basic", "de_2026") * setting.is_assumed:
            value = setting.assumed(assumptions, highest).default
            assert setting.checked(value) == value
        assert not (setting.is_assumed and setting.kind != "number"), "the forms need a box for it"


def test_kroner_without_a_rate_put_the_figures_in_doubt():
    result = design(PIPE, HOUSES, currency="DKK", tariff_mwh=900)
    (found,) = problems(result, "euro_rate")
    assert (found["severity"], result.doubts, result.check_first) == ("warning", 1, "euro_rate")
    assert "the pipes of steel_series1" in found["message"]
    assert "PLANT_COST_KW" in found["message"]
    for unused in ("TARIFF_MWH", "BOOSTER_COST", "STAFF_COST_A"):  # given, idle, and 0
        assert unused not in found["message"]


@pytest.mark.parametrize(
    "currency", ["EUR", "eur", "€", " Euro ", "", "EUR netto", "€ (2026, zzgl. 19 % MwSt.)"]
)
def test_the_euro_needs_no_rate(currency):
    assert design(PIPE, HOUSES, currency=currency).doubts == 0


@pytest.mark.parametrize("currency", ["TEUR", "k€", "1000 EUR", "DKK (not EUR)", "€/$", "netto"])
def test_another_unit_is_not_the_euro_for_naming_it(currency):
    assert design(PIPE, HOUSES, currency=currency).check_first == "euro_rate"


def test_a_rate_for_the_euro_is_in_doubt_too():
    result = design(PIPE, HOUSES, euro_rate=7.46)
    assert (result.doubts, result.check_first) == (1, "currency")
    assert "7.46" in problems(result, "euro_rate")[0]["message"]
    assert design(PIPE, HOUSES, euro_rate=1).doubts == 0
    assert design(PIPE, HOUSES, currency="CHF", euro_rate=1).doubts == 0


def test_with_only_own_prices_no_rate_is_needed_or_used(tmp_path):
    prices = {s.key: 7 * (s.default or s.de_2026) for s in JOBS["design"].settings() if s.in_euros}
    own = {**prices, "catalogue_file": written(tmp_path, OWN_PIPES), "currency": "DKK"}
    boilers = problems(design(PIPE, HOUSES, **own), "euro_rate")[0]["message"]
    assert "converted: the households' present heating systems." in boilers
    own["usual_heating"] = "heat_pump"
    plain, with_a_rate = design(PIPE, HOUSES, **own), design(PIPE, HOUSES, **own, euro_rate=7.46)
    assert plain.doubts == 0
    assert plain.numbers == with_a_rate.numbers
    services = design(PIPE, HOUSES, **own, service_catalogue="steel_twin")
    assert "the pipes of steel_twin." in problems(services, "euro_rate")[0]["message"]


@pytest.mark.parametrize("medium", [{}, AIR], ids=["gas", "air"])
def test_gas_in_own_pipes_has_no_built_in_price(medium, tmp_path):
    def planned(**more):
        streets, *others = vars(TOWNS["streets"]()).values()
        given = {"load_field": "kw", "catalogue_file": written(tmp_path, OWN_PIPES), **medium}
        return engine.gas(None, *others, towns.CRS, streets=streets, **given, **more).numbers

    assert planned(currency="USD") == planned(assumptions="de_2026", euro_rate=400) == planned()


def test_steam_names_its_condensate_line_only_if_it_has_one():
    def named(condensate):
        layers = vars(TOWNS["pipes"]()).values()
        given = {"load_field": "kw", "currency": "USD", "condensate": condensate}
        return problems(engine.steam(*layers, towns.CRS, **given), "euro_rate")[0]["message"]

    assert "condensate_steel" in named("pumped")
    assert "condensate_steel" not in named("none") and "DRIP_COST" in named("none")


def test_a_route_names_the_tariff_only_if_it_chooses_by_it():
    def named(**settings):
        laid = route(PIPE, [house(200, 10, kw=900)], currency="DKK", **settings)
        return problems(laid, "euro_rate")[0]["message"]

    assert "TARIFF_MWH" not in named()
    assert "TARIFF_MWH" in named(connect="value")


def test_a_model_that_holds_all_basic_values_is_told_so():
    held = {s.key: s.default for s in JOBS["design"].settings() if s.is_assumed}
    assert not problems(design(PIPE, HOUSES, **held), "basic_values")
    newer = design(PIPE, HOUSES, **held, assumptions="de_2026")
    assert "CONNECTION_RATE_PCT" in problems(newer, "basic_values")[0]["message"]
    in_kroner = {"currency": "DKK", "euro_rate": 7.46}
    assert (newer.doubts, design(PIPE, HOUSES, **held, **in_kroner).doubts) == (0, 1)
    assert not problems(design(PIPE, HOUSES, tariff_mwh=140, **in_kroner), "basic_values")
