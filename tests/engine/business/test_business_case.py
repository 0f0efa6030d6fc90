"""The business case against VDI 2067's closed formulas, written out here."""

import math

import numpy as np
import pytest
from pytest import approx

import towns
from helpers import CATALOGUE, column, design, house, line, problems, written

from heatmains import engine
from heatmains.engine.business.case import BusinessCase
from heatmains.engine.costs.assets import renewals
from heatmains.engine.costs.discounting import discounts
from heatmains.engine.designing import circuit as pipeline


def vdi_annuity(cost, life, period, q, r=1.0):
    n = math.ceil(period / life) - 1
    replaced = sum((r / q) ** (i * life) for i in range(n + 1))
    left = r ** (n * life) * ((n + 1) * life - period) / (life * q**period)
    return (q - 1) / (1 - q**-period) * cost * (replaced - left)


def part_annuity(life, period, q, r):
    bought = np.append(10_000.0, np.zeros(period))
    replaced, left = renewals(bought, life, r - 1)
    worth = discounts(q - 1, period)
    return (bought + replaced - left) @ worth / worth[1:].sum()


@pytest.mark.parametrize(("life", "expected"), [(8, 1657.4431), (30, 474.3781)])
def test_sophenas_annuities(life, expected):
    assert part_annuity(life, 20, 1.02, 1.03) == approx(expected, abs=1e-4)


@pytest.mark.parametrize("seed", range(20))
def test_payments_by_year_give_the_closed_formula(seed):
    random = np.random.default_rng(seed)
    (life, period), (q, r) = random.integers(1, 45, 2).tolist(), random.uniform(1, 1.08, 2)
    assert part_annuity(life, period, q, r) == approx(vdi_annuity(10_000, life, period, q, r))


@pytest.fixture
def scheme(tmp_path):
    """200 m of DN 65, and 10 m of DN 25 to each of two houses."""

    def run(phases=(None, None), **settings):
        pipes = [
            line((0, 0), (100, 0), (200, 0), dn=65),
            line((100, 0), (100, 10), dn=25),
            line((200, 0), (200, 10), dn=25),
        ]
        roles = ("main", "service", "service")
        for pipe, role in zip(pipes, roles):
            pipe["properties"]["role"] = role
        houses = [
            house(100, 10, kw=40, phase=phases[0]),
            house(200, 10, kw=60, phase=phases[1]),
        ]
        fixed = {"dn_field": "dn", "phase_field": "phase", "full_load_hours": 2000}
        catalogue = written(tmp_path, CATALOGUE)
        return design(pipes, houses, catalogue_file=catalogue, **fixed, **settings)

    return run


def test_a_small_scheme_by_hand(scheme):
    result = scheme(
        life_years=20, interest_pct=3, price_rise_pct=2, heat_escalation_pct=1, subsidy_pct=40,
        connection_fee=3000, tariff_mwh=150,
    )  # fmt: skip
    q, r, a = 1.03, 1.02, 0.03 / (1 - 1.03**-20)

    def running(first_year, rise):
        return first_year * a * (1 - (rise / q) ** 20) / (q - rise)

    pipes = 200 * 890 + 20 * 650
    parts = (  # cost, life, upkeep
        (pipes, 40, 0.01),
        (result.investment - pipes, 10, 0.03),
        (2 * 5000 + 100 * 50, 20, 0.03),
        (result.plant_heat_kw * 500, 15, 0.06),
    )
    built = sum(cost for cost, _, _ in parts)
    yearly = sum(vdi_annuity(cost, life, 20, q, r) for cost, life, _ in parts) + a * 0.1 * built
    yearly += running(sum(cost * upkeep for cost, _, upkeep in parts), r)
    yearly += running((200 + result.heat_loss_mwh_a) * 60, 1.01)
    yearly += running(result.pump_mwh_a * 200, 1)
    yearly -= a * (0.4 * 1.1 * built + 2 * 3000)

    assert result.total_investment == approx(1.1 * built)
    assert result.heat_cost_mwh == approx(yearly / 200)
    assert result.npv == approx((150 * 200 - yearly) / a)
    assert (result.house_mwh_a, result.house_cost_a) == approx((80, 80 * yearly / 200 + a * 3000))
    emitted = (200 + result.heat_loss_mwh_a) * 0.045 + result.pump_mwh_a * 0.489
    assert result.co2_t_a == approx(200 * 0.266 - emitted)


def test_payback_by_hand(scheme):
    lives = {f"{part}_life_years": 30 for part in ("pump", "station", "plant")}
    upkeep = {f"{part}_upkeep_pct": 1 for part in ("pump", "station", "plant")}
    result = scheme(tariff_mwh=250, planning_pct=0, **lives, **upkeep)
    spent = result.production_mwh_a * 60 + result.pump_mwh_a * 200 + result.total_investment / 100
    assert result.payback_years == approx(result.total_investment / (200 * 250 - spent))
    assert scheme(tariff_mwh=70).payback_years is None


@pytest.mark.parametrize("seed", range(8))
def test_the_value_is_0_at_the_heat_cost_and_at_the_break_even_rate(scheme, seed):
    dice = np.random.default_rng(seed).uniform
    settings = {
        "interest_pct": dice(0, 8) * (seed > 0),
        "price_rise_pct": dice(-1, 4),
        "heat_escalation_pct": dice(-1, 4),
        "subsidy_pct": dice(0, 40),
        "standing_charge_kw": dice(0, 50),
        "connection_fee": dice(0, 5000),
        "connection_rate_pct": dice(40, 95),
        "ramp_years": dice(1, 8),
        "phases": (1, seed % 3 + 1),
    }
    even = scheme(**settings, tariff_mwh=scheme(**settings).heat_cost_mwh)
    assert even.npv == approx(0, abs=1e-6)
    assert even.break_even_rate_pct == approx(settings["connection_rate_pct"])


def test_mains_are_laid_for_all_and_stations_for_those_who_join(scheme):
    free = {"planning_pct": 0, "plant_cost_kw": 0}
    everybody, half = (scheme(connection_rate_pct=rate, **free) for rate in (100, 50))
    assert half.pipes.rows[0]["flow_kg_s"] == everybody.pipes.rows[0]["flow_kg_s"]
    assert everybody.total_investment - half.total_investment == approx((20 * 650 + 15_000) / 2)
    assert scheme(connection_rate_pct=50, ramp_years=5, **free).heat_cost_mwh > half.heat_cost_mwh


def test_a_pipe_is_built_with_the_first_house_beyond_it(scheme):
    def years(*phases):
        result = scheme(phases)
        by_size = sorted(result.pipes.rows, key=lambda pipe: (-pipe["dn"], pipe["pipe_id"]))
        return [pipe["build_year"] for pipe in by_size[:2]], column(result.consumers, "build_year")

    assert years(1, 2) == years(2030, "2033") == ([0, 3], [0, 3])
    assert years(3, 1) == ([0, 0], [6, 0])
    assert problems(scheme((1, "later")), "bad_value")
    with pytest.raises(engine.InputError, match=r"feature 1.*phase numbers or calendar years"):
        scheme((1, 2030))


def case_of(**settings):
    seen, real = [], pipeline.design_network
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pipeline, "design_network", lambda *a: seen.append(real(*a)) or seen[0])
        town = towns.piped_town(150, 10)
        result = engine.design(*vars(town).values(), towns.CRS, load_field="kw", **settings)
    return result, BusinessCase.of(seen[0])


def test_the_contributions_add_up_to_the_value():
    result, case = case_of(connection_rate_pct=70, ramp_years=4, subsidy_pct=20)
    pump = case.pumps.values(case.settings).sum()
    first = [pipe["npv"] for pipe in result.pipes.rows if pipe["from_node"] == 1]
    assert sum(first) + pump == approx(result.npv)
    is_main = np.array(column(result.pipes, "role"))[: len(case.pipe_value)] == "main"
    mains = case.pipe_value[is_main].sum()
    assert sum(column(result.consumers, "npv")) + mains + pump == approx(result.npv)


def test_each_curve_passes_through_the_heat_cost_and_follows_a_rerun():
    result, case = case_of(connection_rate_pct=82, method="gradient")
    curves = case.sensitivity()
    for curve in curves.values():
        assert np.interp(curve.present, curve.x, curve.heat_cost) == approx(result.heat_cost_mwh)
    for name, x, change in (
        ("connection_rate", 50, {"connection_rate_pct": 50}),
        ("heat_price", 150, {"heat_price_mwh": 90}),
        ("interest", 7, {"interest_pct": 7}),
    ):
        rerun = case_of(**{"connection_rate_pct": 82, "method": "gradient", **change})[0]
        assert np.interp(x, curves[name].x, curves[name].heat_cost) == approx(rerun.heat_cost_mwh)
    assert (np.diff(curves["pipe_price"].heat_cost) > 0).all()
