"""A network that is given only one of an estimate's two fields."""

import pytest
from pytest import approx

from helpers import box, column, design, line, point, problems, route
from towns import CRS

from heatmains import engine

STREET = [line((0, 0), (200, 0))]
PEAK, HEAT = {"load_field": "peak_kw"}, {"load_field": "heat_mwh_a", "load_unit": "MWh/a"}
BOTH = {**PEAK, "annual_field": "heat_mwh_a"}
KOTKA = {"design_outdoor_c": -26, "mean_outdoor_c": 1, "heating_days": 260}
RENOVATED = {"renovation_pct": 10, "target_year": 2060}


def estimated(typed=(), **settings):
    """Four houses of 160 m², 27.2 MWh/a and 2,100 hours. The first has the typed values."""
    houses = [box(40 * n + 10, 10, 40 * n + 20, 20, building="house", anzahlgs=2) for n in range(4)]
    features = engine.loads(houses, CRS, **settings).consumers.__geo_interface__["features"]
    features[0]["properties"].update(typed)
    return features


def without_memo(features):
    for each in features:
        del each["properties"]["est_memo"]
    return features


def first(result):
    return result.consumers.rows[0]["heat_mwh_a"], result.consumers.rows[0]["load_kw"]


@pytest.mark.parametrize("job", [design, route])
@pytest.mark.parametrize("field", [PEAK, HEAT])
def test_renovation_lowers_the_heat_and_not_the_peak(job, field):
    result = job(STREET, estimated(**RENOVATED), **field)
    assert first(result) == approx((160 * 0.08, 27.2 / 2.1))
    assert problems(result, "renovated")
    assert [note["severity"] for note in problems(result, "both_fields")] == ["info"]


def test_so_it_does_after_a_route():
    routed = route(STREET, estimated(**RENOVATED), **HEAT).consumers
    for field in (PEAK, HEAT):
        assert first(design(STREET, routed, **field)) == approx((12.8, 27.2 / 2.1))


@pytest.mark.parametrize("job", [engine.steam, engine.gas])
def test_other_media_keep_todays_peak_too(job):
    result = job(STREET, estimated(**RENOVATED), point(0, 0), CRS, **HEAT)
    assert column(result.consumers, "load_kw") == approx([27.2 / 2.1] * 4)


@pytest.mark.parametrize("field", [PEAK, HEAT])
@pytest.mark.parametrize(
    ("typed", "loads"),
    [
        ({"heat_mwh_a": 210}, (210, 100)),
        ({"peak_kw": 100}, (210, 100)),
        ({"heat_mwh_a": 40, "peak_kw": 200}, (40, 200)),
        ({"heat_mwh_a": 0, "peak_kw": 20}, (0, 20)),
    ],
)
def test_typed_values_win(field, typed, loads):
    assert first(design(STREET, estimated(typed), **field)) == approx(loads, abs=1e-4)


@pytest.mark.parametrize("field", [PEAK, HEAT])
@pytest.mark.parametrize(
    ("climate", "more_heat"), [({"design_outdoor_c": -26}, 1), (KOTKA, (4940 / 3410) ** 0.5)]
)
def test_the_climate_is_followed(field, climate, more_heat):
    result = design(STREET, estimated(), **field, **climate)
    assert first(result) == approx((27.2 * more_heat, 27.2 / 2.1 * 46 / 34), rel=1e-5)
    assert not problems(result, "other_climate")


@pytest.mark.parametrize("field", [PEAK, HEAT])
def test_a_new_building_needs_only_the_chosen_field(field):
    features = estimated(**RENOVATED)
    blank = dict.fromkeys(features[0]["properties"])
    features[0]["properties"] = {**blank, field["load_field"]: 40 if field is HEAT else 20}
    assert first(design(STREET, features, **field)) == approx((40, 20))


def test_an_emptied_peak_follows_from_the_chosen_heat():
    assert first(design(STREET, estimated({"peak_kw": None}), **HEAT)) == approx((27.2, 13.6))


def test_full_load_hours_that_do_not_count_are_reported():
    result = design(STREET, estimated(**RENOVATED), **HEAT, full_load_hours=1000)
    assert first(result) == approx((12.8, 27.2 / 2.1))
    assert problems(result, "both_fields")[0]["severity"] == "warning"


@pytest.mark.parametrize("hours", [None, 1000])
@pytest.mark.parametrize("field", [PEAK, HEAT])
def test_a_script_that_designs_a_plain_estimate_by_one_field_keeps_its_result(field, hours):
    now, released = (
        design(STREET, each, **field, full_load_hours=hours)
        for each in (estimated(), without_memo(estimated()))
    )
    assert first(now) == first(released)
    assert not problems(now, "both_fields")


def test_an_earlier_releases_estimate_keeps_its_results_and_says_what_is_lost():
    result = design(STREET, without_memo(estimated({"peak_kw": 200})), **HEAT)
    assert column(result.consumers, "load_kw")[1:] == approx([13.6] * 3)
    assert "200 was typed into field peak_kw" in problems(result, "typed_unread")[0]["message"]
    assert not problems(result, "both_fields")


def test_a_field_of_ones_own_is_not_replaced():
    features = estimated({"peak_kw": 200})
    for each in features:
        each["properties"]["mine"] = 30
    result = design(STREET, features, load_field="mine", annual_field="heat_mwh_a")
    assert column(result.consumers, "load_kw") == approx([30] * 4)
    assert len(problems(result, "typed_unread")) == 1


def test_ones_own_annual_heat_says_that_its_peaks_follow_no_climate():
    own, given = [point(50, 0, mwh=40)], {"load_field": "mwh", "load_unit": "MWh/a"}
    cold = design(STREET, own, **given, design_outdoor_c=-26)
    assert first(cold) == approx((40, 20))
    assert "about 1,480 hours" in problems(cold, "other_climate")[0]["message"]  # 2,000 × 34 ÷ 46
    for quiet in (
        {},
        {"design_outdoor_c": -10},
        {"design_outdoor_c": -26, "full_load_hours": 1500},
    ):
        assert not problems(design(STREET, own, **given, **quiet), "other_climate")


@pytest.mark.slow
@pytest.mark.parametrize(
    "given",
    [
        BOTH,
        PEAK,
        HEAT,
        {"load_field": "kw"},
        {"load_field": "mwh", "load_unit": "MWh/a"},
        {"load_field": "kw", "annual_field": "mwh"},
    ],
)
@pytest.mark.parametrize("settings", [{}, {"total_heat_mwh_a": 120}, {"design_outdoor_c": -20}])
def test_a_colder_design_temperature_never_gives_a_smaller_plant(given, settings):
    features = estimated({"heat_mwh_a": 60}, **settings)
    for each in features:
        each["properties"].update(kw=15, mwh=40)
    plants = [
        design(STREET, features, **given, design_outdoor_c=cold).plant_heat_kw
        for cold in (-8, -14, -20, -26)
    ]
    assert all(colder >= milder * (1 - 1e-9) for milder, colder in zip(plants, plants[1:]))
