"""The life-cycle cost and the business case differ by their named assumptions, and no more."""

import pytest
from pytest import approx

from helpers import design, house, line, plain_settings

from heatmains.engine.business.cash_flow import unit_values
from heatmains.engine.costs.discounting import present_value_factor
from heatmains.engine.costs.prices import Prices

NOTHING_REPLACED = {
    **dict.fromkeys(("pipe_life_years", "pump_life_years"), 30),
    **dict.fromkeys(("planning_pct", "plant_cost_kw", "station_cost", "station_cost_kw"), 0),
    "pump_upkeep_pct": 1,
    "tariff_mwh": 60,  # the price of heat, so that sales pay just for the heat sold
}


@pytest.mark.parametrize("rules", ["none", "practice"])
def test_with_the_same_lives_only_the_friction_heat_parts_the_two(rules):
    pipes, houses = [line((0, 0), (900, 0))], [house(400, 9, kw=300), house(900, 9, kw=500)]
    result = design(pipes, houses, design_rules=rules, make_up_pct=1, **NOTHING_REPLACED)
    friction_heat = result.pump_mwh_a * 0.75 * 60 * present_value_factor(0.04, 30)
    assert friction_heat > 100
    assert -result.npv == approx(result.life_cycle_cost + friction_heat, rel=1e-9)


def test_what_a_pump_and_a_pipe_cost_in_each_as_the_manual_says():
    settings = plain_settings()
    units = unit_values(settings, 0)
    assert 1 + Prices.from_money(settings.money).upkeep == approx(1.17, abs=0.005)
    assert (units.pump, units.mains) == approx((-2.75, -1.20), abs=0.005)


def test_prices_begin_to_rise_a_year_later_in_the_business_case():
    settings = plain_settings(heat_escalation_pct=3)
    for_sizing = Prices.from_money(settings.money).heat_value * 3.6e9
    assert for_sizing == approx(-unit_values(settings, 0).mains_loss * 1.03)
