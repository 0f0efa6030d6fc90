"""The business case's returned numbers."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..business.case import BusinessCase

BUSINESS_NUMBERS = (
    "TOTAL_INVESTMENT",
    "HEAT_COST_MWH",
    "HOUSE_MWH_A",
    "HOUSE_COST_A",
    "NPV",
    "PAYBACK_YEARS",
    "BREAK_EVEN_RATE_PCT",
    "CO2_T_A",
    "CO2_BEFORE_T_A",
)


def business_numbers(case: BusinessCase) -> dict[str, Any]:
    """The typical house is the connected building with the median heat."""
    flow, houses = case.cash_flow, case.consumers.amounts
    typical = np.argsort(houses.sold, kind="stable")[(len(houses.sold) - 1) // 2]
    heat, cost = float(houses.sold[typical]), flow.heat_cost
    standing = float(houses.substation_kw[typical]) * case.settings.business.standing_charge_kw
    before, after = case.co2()
    return {
        "TOTAL_INVESTMENT": sum(case.investment.values()),
        "HEAT_COST_MWH": cost,
        "HOUSE_MWH_A": heat,
        "HOUSE_COST_A": None if cost is None else heat * cost + standing,
        "NPV": case.npv,
        "PAYBACK_YEARS": flow.payback,
        "BREAK_EVEN_RATE_PCT": case.break_even_rate,
        "CO2_T_A": before - after,
        "CO2_BEFORE_T_A": before,
    }
