"""The business case's returned numbers."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..base.field import names_in
from ..business.case import BusinessCase
from ..business.households import HouseholdCosts, cheaper_pct
from ..business.ranges import FIGURES, Ranges

RANGES = {  # the numbers that hold the low and the high end of another, in the order of FIGURES
    "TOTAL_INVESTMENT": ("TOTAL_INVESTMENT_LOW", "TOTAL_INVESTMENT_HIGH"),
    "HEAT_COST_MWH": ("HEAT_COST_LOW_MWH", "HEAT_COST_HIGH_MWH"),
    "HOUSE_COST_A": ("HOUSE_COST_LOW_A", "HOUSE_COST_HIGH_A"),
    "NPV": ("NPV_LOW", "NPV_HIGH"),
    "CO2_T_A": ("CO2_LOW_T_A", "CO2_HIGH_T_A"),
}
_ENDS = dict(zip(FIGURES, RANGES.values()))
BUSINESS_NUMBERS = (
    *names_in(
        "TOTAL_INVESTMENT HEAT_COST_MWH HOUSE_MWH_A HOUSE_COST_A NPV PAYBACK_YEARS "
        "BREAK_EVEN_RATE_PCT CO2_T_A CO2_BEFORE_T_A CO2_OWN_T_A FULL_COST_MWH HOUSE_TARIFF_COST_A "
        "HOUSE_OWN_COST_A HOUSE_TODAY_COST_A HOUSE_HEATING CHEAPER_THAN_OWN_PCT "
        "CHEAPER_THAN_TODAY_PCT TARIFF_CHEAPER_THAN_OWN_PCT TARIFF_CHEAPER_THAN_TODAY_PCT"
    ),
    *(name for ends in _ENDS.values() for name in ends),
)


def business_numbers(case: BusinessCase) -> dict[str, Any]:
    flow, (before, after) = case.cash_flow, case.co2(case.as_assumed)
    ranges = Ranges.of(case).figures
    return {
        "TOTAL_INVESTMENT": sum(case.investment.values()),
        "HEAT_COST_MWH": flow.heat_cost,
        "FULL_COST_MWH": case.full_cost,
        "NPV": case.npv,
        "PAYBACK_YEARS": flow.payback,
        "BREAK_EVEN_RATE_PCT": case.break_even_rate,
        "CO2_T_A": before - after,
        "CO2_BEFORE_T_A": before,
        "CO2_OWN_T_A": case.co2_of_heat_pumps,
        **_household_numbers(HouseholdCosts.of(case)),
        **{low: _if_known(ranges[figure].low) for figure, (low, _) in _ENDS.items()},
        **{high: _if_known(ranges[figure].high) for figure, (_, high) in _ENDS.items()},
    }


def _household_numbers(houses: HouseholdCosts) -> dict[str, Any]:
    typical = houses.typical
    return {
        "HOUSE_MWH_A": float(houses.heat[typical]),
        "HOUSE_COST_A": _if_known(houses.at_cost[typical]),
        "HOUSE_TARIFF_COST_A": float(houses.at_tariff[typical]),
        "HOUSE_OWN_COST_A": float(houses.own[typical]),
        "HOUSE_TODAY_COST_A": houses.typical_today,
        "HOUSE_HEATING": houses.typical_heating,
        "CHEAPER_THAN_OWN_PCT": cheaper_pct(houses.at_cost, houses.own),
        "CHEAPER_THAN_TODAY_PCT": cheaper_pct(houses.at_cost, houses.today),
        "TARIFF_CHEAPER_THAN_OWN_PCT": cheaper_pct(houses.at_tariff, houses.own),
        "TARIFF_CHEAPER_THAN_TODAY_PCT": cheaper_pct(houses.at_tariff, houses.today),
    }


def _if_known(value: float) -> float | None:
    return float(value) if np.isfinite(value) else None
