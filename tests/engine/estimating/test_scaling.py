"""Estimates against meters and known sums, in other climates and years, and how sure they are."""

import numpy as np
import pytest
from pytest import approx

from helpers import box, column, design, line, point, problems, route, written
from towns import CRS

from heatmains import engine

FIELDS = {"load_field": "peak_kw", "annual_field": "heat_mwh_a"}
STREET = [line((0, 0), (200, 0))]
HEAT = 27.2  # MWh/a of each house: 160 m² × 170 kWh/m²
KOTKA = {"design_outdoor_c": -26, "mean_outdoor_c": 1, "heating_days": 260}


def houses(*known, count=4, storeys=2):
    heats = [*known, *[None] * (count - len(known))]
    return [
        box(40 * n + 10, 10, 40 * n + 20, 20, building="house", anzahlgs=storeys, q=heat)
        for n, heat in enumerate(heats)
    ]


def scaled(buildings, sums=None, **settings):
    given = {"heat_sums": sums, "sum_field": "mwh"} if sums else {}
    return engine.loads(buildings, CRS, known_heat_field="q", **given, **settings)


def heats(result):
    return column(result.consumers, "heat_mwh_a")


@pytest.mark.parametrize(
    "given",
    [
        {"sums": [box(0, 0, 120, 30, mwh=100)]},
        {"sums": [box(0, 0, 120, 30, mwh="100000 kWh")]},
        {"sums": [line((0, 0), (115, 0), mwh=100), line((115, 0), (200, 0), mwh=None)]},
    ],
)
def test_a_sum_is_met_and_the_known_heat_stays(given):
    result = scaled(houses(20), **given)
    assert heats(result) == approx([20, 40, 40, HEAT])
    assert column(result.consumers, "peak_kw") == approx(np.array(heats(result)) / 2.1)
    assert column(result.consumers, "est_scale") == [None, *[approx(40 / HEAT)] * 2, None]
    assert result.warnings == 0


def test_sums_within_sums_all_add_up():
    sums = [box(0, 0, 120, 30, mwh=100), box(0, 0, 80, 30, mwh=60)]
    assert heats(scaled(houses(), sums, total_heat_mwh_a=120)) == approx([30, 30, 40, 20])


@pytest.mark.parametrize("seed", range(5))
def test_random_sums_add_up_whatever_the_meters_and_the_area(seed):
    dice = np.random.default_rng(seed)
    buildings = houses(*(dice.uniform(15, 40) if n % 4 == 0 else None for n in range(20)), count=20)
    sums = dice.uniform(100, 200, 3)
    blocks = [box(200 * n, 0, 200 * n + 200, 30, mwh=each) for n, each in enumerate(sums)]
    given = {"total_heat_mwh_a": sums.sum() + 150, "follow_meters": True}
    whole = heats(scaled(buildings, blocks, **given))
    assert np.reshape(whole, (4, 5)).sum(axis=1) == approx([*sums, 150])
    part = scaled(buildings, blocks, area=[box(0, 0, 280, 30)], **given)
    assert heats(part) == approx(whole[:7])


@pytest.mark.parametrize(
    ("known", "sums", "code", "expected"),
    [
        ((), [box(0, 0, 80, 30, mwh=60_000)], "implausible", HEAT),
        ((), [box(0, 0, 80, 30, mwh=180)], "odd_factor", 90),
        ((70,), [box(0, 0, 80, 30, mwh=60)], "sum_not_met", HEAT),
        ((), [box(0, 100, 80, 130, mwh=60)], "sum_not_met", HEAT),
        ((), [point(0, 0, mwh=60)], "sum_not_met", HEAT),
        ((), [box(0, 0, 80, 30, mwh=0), box(80, 0, 120, 30, mwh=30)], "sum_not_met", HEAT),
        ((), [box(0, 0, 80, 30, mwh="n"), box(80, 0, 120, 30, mwh=30)], "bad_value", HEAT),
    ],
)
def test_odd_sums_are_reported(known, sums, code, expected):
    result = scaled(houses(*known), sums)
    assert (len(problems(result, code)), result.warnings) == (1, 1)
    assert heats(result)[1] == approx(expected)


def test_sums_need_their_field():
    with pytest.raises(engine.InputError, match="field that holds the known sums"):
        engine.loads(houses(), CRS, heat_sums=[box(0, 0, 80, 30, mwh=60)])
    with pytest.raises(engine.InputError, match="holds no sum"):
        scaled(houses(), [box(0, 0, 80, 30, mwh="many")])


def test_more_meters_draw_the_neighbours_further():
    factors = [
        heats(scaled(houses(*[2 * HEAT] * n, count=n + 1), follow_meters=True))[-1] / HEAT
        for n in (1, 2, 5)
    ]
    weight = 1 - (40 / 300) ** 2
    assert factors[0] == approx(1 + weight / (weight + 3))
    assert factors[0] < factors[1] < factors[2] < 2
    assert heats(scaled(houses(2 * HEAT)))[1] == approx(HEAT)


def test_a_meter_in_kwh_draws_nobody():
    result = scaled(houses(27_000), follow_meters=True)
    assert heats(result)[1:] == approx([HEAT] * 3)
    assert problems(result, "odd_factor") and problems(result, "not_scaled")


def test_the_climate_by_hand(tmp_path):
    row = scaled(houses(), **KOTKA).consumers.rows[0]
    assert row["heat_mwh_a"] == approx(HEAT * (19 * 260 / (15.5 * 220)) ** 0.5)
    assert row["peak_kw"] == approx(HEAT / 2.1 * 46 / 34)
    assert heats(scaled(houses(20), **KOTKA))[0] == 20
    own = written(tmp_path, "use,kwh_m2\nhouse,170\n")
    assert heats(scaled(houses(), demand_file=own, **KOTKA)) == approx([HEAT] * 4)


@pytest.mark.parametrize("fields", [FIELDS, {"load_field": "peak_kw"}])
def test_a_design_takes_estimates_to_its_colder_climate(fields):
    street, town = [line((0, 0), (2500, 0))], houses(30, count=60)
    mild, cold = (scaled(town, **climate).consumers for climate in ({}, KOTKA))
    usual, raised = (design(street, mild, **fields, **climate) for climate in ({}, KOTKA))
    proper = design(street, cold, **fields, **KOTKA)
    assert raised.plant_heat_kw > 1.15 * usual.plant_heat_kw
    for name in ("load_kw", "heat_mwh_a"):
        assert column(raised.consumers, name) == approx(column(proper.consumers, name), rel=1e-5)
    assert problems(raised, "colder_climate") and not problems(proper, "colder_climate")


def test_a_design_never_lowers_them_but_warns():
    cold = scaled(houses(), **KOTKA).consumers
    result = design(STREET, cold, **FIELDS)
    assert column(result.consumers, "load_kw") == approx(column(cold, "peak_kw"))
    assert "-26 °C and 4,940 degree days" in problems(result, "other_climate")[0]["message"]


def test_measured_heat_is_not_raised_again():
    town = scaled(houses(), total_heat_mwh_a=120).consumers
    assert design(STREET, town, **FIELDS, **KOTKA).heat_sold_mwh_a == approx(120)


def test_renovation_lowers_the_estimated_heat_alone():
    new = box(300, 10, 310, 20, building="house", anzahlgs=2, baujahr=2022, q=None)
    today = scaled([*houses(20), new])
    later = scaled([*houses(20), new], renovation_pct=2, target_year=2046)
    assert heats(later) == approx([20, *[0.16 * (0.6 * 170 + 0.4 * 80)] * 3, heats(today)[-1]])
    assert later.peak_kw == approx(today.peak_kw)
    (note,) = problems(design(STREET, later.consumers, **FIELDS), "renovated")
    assert note["value"] == approx(problems(later, "renovated")[0]["value"], rel=1e-5)
    assert heats(scaled(houses(), renovation_pct=10, target_year=2100)) == approx([12.8] * 4)


@pytest.mark.parametrize("job", [design, route])
def test_a_network_says_how_sure_its_heat_is(job):
    estimate = scaled(houses(20, storeys=None))
    result, rows = job(STREET, estimate.consumers, **FIELDS), estimate.consumers.rows
    for each in (estimate, result):
        assert each.heat_low_mwh_a == approx(sum(row["heat_low"] for row in rows))
        assert each.heat_high_mwh_a == approx(sum(row["heat_high"] for row in rows))
        assert each.guessed_pct == approx(100 - 2000 / estimate.heat_mwh_a)
    assert result.heat_low_mwh_a < result.heat_sold_mwh_a < result.heat_high_mwh_a
    plain = job(STREET, [point(50, 0, kw=9)])
    assert (plain.heat_low_mwh_a, plain.heat_high_mwh_a, plain.guessed_pct) == (None, None, None)


def test_a_known_sum_is_sure_but_its_parts_are_not():
    estimate = scaled(houses(storeys=None), total_heat_mwh_a=100)
    whole, half = (
        design(STREET, estimate.consumers, area=[box(0, 0, east, 30)], **FIELDS)
        for east in (200, 80)
    )
    for each in (estimate, whole):
        assert (each.heat_low_mwh_a, each.heat_high_mwh_a) == approx((100, 100), rel=1e-5)
    low = sum(column(estimate.consumers, "heat_low")[:2])
    assert half.heat_low_mwh_a == approx((half.heat_sold_mwh_a + low) / 2, rel=1e-3)
