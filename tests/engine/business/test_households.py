"""The households' costs against sums by hand and VDI 2067's closed formulas."""

import math

import numpy as np
import pytest
from pytest import approx

from helpers import box, column, design, house, line, plain_settings, point, problems
from towns import CRS

from heatmains import engine
from heatmains.engine.business.own_heating import own_heat_pump_cost
from heatmains.engine.reading.heating import heating_of

MAIN = [line((0, 0), (400, 0))]
ANNUITY = 0.04 / (1 - 1.04**-30)


def street(*loads, heating=(), **settings):
    told = [*heating, *[None] * len(loads)]
    houses = [house(30 + 30 * i, 10, kw=kw, fuel=told[i], phase=i) for i, kw in enumerate(loads)]
    field = {"heating_field": "fuel"} if heating else {}
    return design(MAIN, houses, **{"full_load_hours": 2000, **field, **settings})


def vdi(price, life, upkeep, energy, q=1.04, years=30, parts=1.0, rise=1.0, grant=0.0):
    a = (q - 1) / (1 - q**-years)
    n = math.ceil(years / life) - 1
    bought = sum((parts / q) ** (i * life) for i in range(n + 1)) - grant
    left = parts ** (n * life) * ((n + 1) * life - years) / (life * q**years)

    def b(r):
        return (1 - (r / q) ** years) / (q - r)

    return a * (price * (bought - left + upkeep * b(parts)) + energy * b(rise))


def test_a_heat_pump_by_hand():
    settings = plain_settings(interest_pct=0, life_years=18)
    found = own_heat_pump_cost(np.array([10.0, 20.0]), np.array([18.0, 36.0]), settings)
    assert found == approx([1622.22 + 496.4 + 1500, (1622.22 + 496.4) * 1.60214 + 3000], abs=0.02)


@pytest.mark.parametrize("seed", range(15))
def test_a_heat_pump_by_vdi_2067(seed):
    dice = np.random.default_rng(seed)
    life, years = dice.integers(5, 45, 2).tolist()
    interest, parts, rise, upkeep, cop = dice.uniform(1, 6, 5)
    peak, heat, grant = dice.uniform(3, 300, 5), dice.uniform(5, 500, 5), dice.uniform(0, 70)
    settings = plain_settings(
        interest_pct=interest, life_years=years, price_rise_pct=parts, power_escalation_pct=rise,
        own_life_years=life, own_upkeep_pct=upkeep, own_cop=cop, own_subsidy_pct=grant,
        own_cost_10kw=12_000, home_power_price_mwh=300, heat_escalation_pct=9,
    )  # fmt: skip
    q, parts, rise = (1 + each / 100 for each in (interest, parts, rise))
    price, energy = 12_000 * (peak / 10) ** 0.68, heat / cop * 300
    expected = vdi(price, life, upkeep / 100, energy, q, years, parts, rise, grant / 100)
    assert own_heat_pump_cost(peak, heat, settings) == approx(expected)


@pytest.mark.parametrize("seed", range(6))
def test_among_equal_houses_no_fee_or_standing_charge_changes_the_cost(seed):
    dice = np.random.default_rng(seed).uniform
    scheme = {
        "interest_pct": dice(0, 8) * (seed > 0),
        "connection_rate_pct": dice(40, 100),
        "ramp_years": dice(1, 8),
        "subsidy_pct": dice(0, 40),
        "heat_escalation_pct": dice(0, 3),
        "phase_field": "phase" if seed % 2 else None,
    }
    plain = street(12, 12, 12, **scheme)
    moved = street(12, 12, 12, **scheme, connection_fee=15_000, standing_charge_kw=dice(0, 80))
    assert moved.heat_cost_mwh < plain.heat_cost_mwh
    assert moved.house_cost_a == approx(plain.house_cost_a)
    assert moved.full_cost_mwh == approx(plain.heat_cost_mwh)


def test_a_fee_moves_cost_from_the_large_buildings_to_the_small():
    plain, moved = (street(8, 10, 90, connection_fee=fee) for fee in (0, 15_000))
    before, after = (np.array(column(each.consumers, "net_cost_a")) for each in (plain, moved))
    assert after.sum() == approx(before.sum())
    assert np.sign(after - before).tolist() == [1, 1, -1]
    assert moved.house_cost_a == approx(20 * moved.heat_cost_mwh + 15_000 * ANNUITY)


def test_the_bills_at_the_tariff_exceed_the_costs_by_the_operators_gain():
    result = street(8, 10, 90, tariff_mwh=200, standing_charge_kw=30, connection_fee=4000)
    assert result.house_tariff_cost_a == approx(20 * 200 + 10 * 30 + 4000 * ANNUITY)
    bills, costs = (sum(column(result.consumers, name)) for name in ("net_bill_a", "net_cost_a"))
    assert bills - costs == approx(result.npv * ANNUITY)


def test_a_tariff_that_ruins_the_operator_is_not_cheaper_at_cost_price():
    result = street(10, 10, tariff_mwh=50)
    assert result.npv < 0
    assert (result.tariff_cheaper_than_own_pct, result.tariff_cheaper_than_today_pct) == (100, 100)
    assert (result.cheaper_than_own_pct, result.cheaper_than_today_pct) == (0, 0)


def test_the_heat_pump_gets_the_networks_grant_unless_it_has_its_own():
    plain, both, one = (
        street(10, **grants).house_own_cost_a
        for grants in ({}, {"subsidy_pct": 40}, {"subsidy_pct": 40, "own_subsidy_pct": 0})
    )
    assert (both, one) == approx((plain - 0.4 * 29_200 * ANNUITY, plain))


def test_the_typical_house_heats_as_most_do():
    odd = street(8, 10, 12, heating=("gas", "Nachtspeicher", "gas"))
    alike = street(8, 10, 12, heating=("gas",) * 3)
    assert (odd.house_heating, odd.house_today_cost_a) == ("gas", approx(alike.house_today_cost_a))
    assert column(odd.consumers, "now_cost_a")[1] > 1.3 * odd.house_today_cost_a


def test_the_parts_of_a_building_pay_one_fee_and_buy_one_heating():
    others = [box(95, 10, 105, 20, kw=6, fuel="Gas"), box(195, 10, 205, 20, kw=50, fuel="Gas")]
    whole = [box(45, 10, 60, 20, kw=20, fuel="Öl")]
    parts = [box(45, 10, 55, 20, kw=5, fuel="Öl"), box(50, 12, 60, 22, kw=15, fuel=None)]
    settings = {"connection_fee": 9000, "full_load_hours": 2000, "heating_field": "fuel"}
    one, two = (design(MAIN, each + others, **settings) for each in (whole, parts))
    for name in ("house_mwh_a", "house_tariff_cost_a", "house_own_cost_a", "house_today_cost_a"):
        assert getattr(two, name) == approx(getattr(one, name))
    assert (two.house_heating, two.co2_before_t_a) == ("gas", approx(one.co2_before_t_a))
    shares = np.array([0.25, 0.75])
    assert column(two.consumers, "own_cost_a")[:2] == approx(one.house_own_cost_a * shares)


def test_each_heating_by_hand():
    kinds = ("gas", "oil", "wood", "coal", "heat pump", "electric", "district")
    result = street(*[10] * 7, heating=kinds, heat_escalation_pct=2, power_escalation_pct=1)
    expected = [
        vdi(9000, 20, 0.03, 20 / 0.9 * 105, rise=1.02),
        vdi(12_000, 20, 0.03, 20 / 0.9 * 90, rise=1.02),
        vdi(25_000, 20, 0.03, 20 / 0.8 * 70, rise=1.02),
        vdi(12_000, 20, 0.03, 20 / 0.8 * 70, rise=1.02),
        vdi(29_200, 18, 0.017, 20 / 3 * 250, rise=1.01),
        vdi(6000, 25, 0.01, 20 * 250, rise=1.01),
        vdi(5500, 20, 0.03, 20 * 140, rise=1.02),
    ]
    assert column(result.consumers, "now_cost_a") == approx(expected)
    assert result.co2_before_t_a == approx(20 * (266 + 341 + 45 + 500 + 163 + 489 + 180) / 1000)
    assert result.co2_own_t_a == approx(140 * 0.163)
    assert result.cheaper_than_today_pct == approx(
        100 * np.mean(result.house_cost_a < np.array(expected))
    )


@pytest.mark.parametrize(
    ("settings", "grams"),
    [
        ({}, 266 * 2),
        ({"replaced_co2": 300}, 300 * 2),
        ({"usual_heating": "oil"}, 341 * 2),
        ({"usual_heating": "oil", "replaced_co2": 300}, 300 * 2),
        ({"usual_heating": "oil", "replaced_co2": 266}, 266 * 2),
        ({"usual_heating": "heat_pump", "power_co2": 300}, 100 * 2),
        ({"heating": ("Gas",), "replaced_co2": 300}, 266 + 300),
        ({"heating": ("Holz",), "connection_rate_pct": 50}, (45 + 266) / 2),
    ],
)
def test_replaced_co2_holds_where_no_heating_is_given(settings, grams):
    assert street(10, 10, **settings).co2_before_t_a == approx(20 * grams / 1000)


WORDS = {
    "gas": "Gas|ERDGAS |natural gas|Gas-Brennwert|Gastherme|Gasetagenheizung|Flüssiggas|LPG|"
    "gas_boiler|Gas + Solar|Gas (kein Öl)|Gas, ölfrei",
    "oil": "Öl|OEL|Heizöl EL|Heizoel|Heizol|Ölheizung|oil|heating oil|gas oil|Öl-Kessel|HEL",
    "wood": "Holz_Holzpellets|Holz, Holzpellets|Pellets|Hackschnitzel|Scheitholz|wood chips|"
    "Biomasse_Biogas|Biomasse (ohne Holz), Biogas|firewood",
    "coal": "Kohle|Braunkohle|Kohleofen|coal",
    "heat_pump": "heat_pump|Heat pump|Wärmepumpe|Luft-Wasser-Wärmepumpe|WP|Wärmepumpe (Strom)|"
    "Solar_Geothermie_Waermepumpen|Solar-/Geothermie, Wärmepumpen|Erdwärme|electric heat pump|"
    "Wa\u0308rmepumpe",
    "electric": "Strom|Strom (ohne Wärmepumpe)|Nachtspeicher|Elektro|direct electric|"
    "Stromdirektheizung|electricity (no heat pump)",
    "district": "Fernwärme|Fernwaerme|Nahwärme|Fernheizung (Fernwärme)|district heating|FW|"
    "Fernwärme (verschiedene Energieträger)",
    "": "| |NULL|-|?|k. A.|unbekannt|keine Angabe",
    None: "Gas/Holz|Gaststätte|Zentralheizung|kein_Energietraeger|3|Solar|boiler|Schule|"
    "gasfrei|gas-free|ölfreie Heizung|Wärmepumpe geplant|planned heat pump|ehem. Öl|Gas: nein|"
    "Fernwärme möglich|Ölkessel stillgelegt",
}


@pytest.mark.parametrize("kind", WORDS)
def test_the_words_for_a_heating(kind):
    words = WORDS[kind].split("|")
    assert {word: heating_of(word) for word in words} == dict.fromkeys(words, kind)


@pytest.mark.parametrize("job", [engine.design, engine.plan])
def test_an_unknown_word_is_named_once_and_counts_as_the_usual_heating(job):
    cells = ("Strom", "Dampf", None)
    houses = [house(50 + 50 * i, 10, fuel=cell) for i, cell in enumerate(cells)]
    houses.append(house(50, 3000, fuel="far off"))
    chosen = {"connect": "value", "tariff_mwh": 900} if job is engine.plan else {}
    settings = {"load_field": "kw", "heating_field": "fuel", "usual_heating": "oil", **chosen}
    result = job(MAIN, houses, point(0, 0), CRS, **settings)
    assert column(result.consumers, "heats_with") == ["electric", "oil", "oil", None]
    assert column(result.consumers, "own_cost_a")[3] is None
    (unknown,), (usual,) = (problems(result, code) for code in ("unknown_heating", "usual_heating"))
    assert (unknown["layer"], unknown["src_fid"]) == ("consumers", 1)
    assert "“Dampf” in field fuel" in unknown["message"] and "heat_pump" in unknown["message"]
    assert "2 of 3 consumers" in usual["message"]


def test_a_result_that_is_designed_again_has_each_cost_once():
    first = street(10, 20, heating=("Öl", "Holz"))
    again = design(MAIN, first.consumers, full_load_hours=2000, heating_field="heats_with")
    assert set(again.consumers.rows[0]) == set(first.consumers.rows[0])
    assert again.house_today_cost_a == approx(first.house_today_cost_a)


def test_a_first_study_says_that_it_assumes_the_heating():
    (note,) = problems(street(10, 20, assumptions="de_2026"), "usual_heating")
    assert (note["severity"], note["value"]) == ("info", 2) and "“gas”" in note["message"]
    told = street(10, 20, heating=("Öl", "Gas"), assumptions="de_2026")
    assert not problems(told, "usual_heating")


def test_a_field_that_is_mostly_unread_puts_the_verdict_in_doubt():
    assert street(10, 10, 10, heating=("Ofen", "Ofen", "Gas")).doubts == 1
    assert street(10, 10, 10, heating=("Ofen", None, "Gas")).doubts == 0


@pytest.mark.parametrize(("assumptions", "price"), [("basic", 5600), ("de_2026", 2070 * 12**0.38)])
def test_a_house_that_buys_its_own_station_pays_for_it(assumptions, price):
    alike = {"assumptions": assumptions, "planning_pct": 0, "insurance_pct": 0, "ramp_years": 1}
    operators = street(12, 12, **alike)
    own = street(12, 12, station_cost=0, station_cost_kw=0, **alike)
    assert own.house_cost_a == approx(operators.house_cost_a)
    assert own.house_tariff_cost_a - operators.house_tariff_cost_a == approx(
        vdi(price, 20, 0.03, 0)
    )
