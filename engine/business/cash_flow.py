"""What a scheme pays and earns in each year. All of it is linear in the scheme's amounts."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import Array
from ..base.units import PERCENT
from ..costs.accounting import Accounting
from ..costs.assets import Asset, Payments
from ..costs.discounting import Period
from ..settings import Settings
from ..settings.business import Business, Equipment

_SUBSTATION_EXPONENT = 0.38  # of the load; docs/prices.md has the source


def substation_size(kw: Any) -> Any:
    """The price of a substation on the curve, as a multiple of that for 1 kW."""
    return kw**_SUBSTATION_EXPONENT


class Amounts(NamedTuple):
    """Of one build phase, if all its consumers join. Heat and electricity are MWh a year."""

    mains: Any = 0.0  # investment
    services: Any = 0.0
    pump: Any = 0.0
    plant_kw: Any = 0.0
    substations: Any = 0.0  # their number
    substation_kw: Any = 0.0
    sold: Any = 0.0
    mains_loss: Any = 0.0
    service_loss: Any = 0.0
    electricity: Any = 0.0
    stations: Any = 0.0  # investment in exchangers and boosters, without their pumps
    substation_size: Any = 0.0  # the sum of `substation_size` over the substations
    networks: Any = 0.0  # the number of those that are run on their own

    def worth(self, units: Amounts) -> Any:
        return sum(amount * unit for amount, unit in zip(self, units))


Phases = Mapping[int, Amounts]  # by the year in which each is built


@dataclass(frozen=True)
class CashFlow:
    """Arrays are by year, from the start to the end of the period."""

    lines: dict[str, Array]  # income is positive
    investment: dict[str, float]  # by part, without replacements
    sold: Array  # MWh
    discounts: Array

    @cached_property
    def net(self) -> Array:
        return np.sum(list(self.lines.values()), axis=0)

    @property
    def discounted(self) -> Array:
        return self.net * self.discounts

    @property
    def npv(self) -> float:
        return float(self.discounted.sum())

    @property
    def heat_cost(self) -> float | None:
        """The tariff at which the value is 0."""
        sold = float(self.sold @ self.discounts)
        return float((self.lines["sales"] - self.net) @ self.discounts) / sold if sold else None

    @property
    def payback(self) -> float | None:
        """Years until the plain sum stays above 0, without interest or what is left at the end."""
        total = np.cumsum(self.net - self.lines["residual"])
        owing = np.flatnonzero(total < 0)
        if not len(owing):
            return 0.0
        if (last := owing[-1]) == len(total) - 1:
            return None
        return float(last + total[last] / (total[last] - total[last + 1]))


def _in_service(phases: Phases, year: Array, business: Business) -> Amounts:
    """By year. What belongs to one consumer is there once that has joined."""
    rate = business.connection_rate_pct * PERCENT
    total = np.zeros((len(Amounts._fields), len(year)))
    for start, amounts in phases.items():
        built = year > start
        joined = rate * np.clip((year - start) / max(business.ramp_years, 1), 0, 1)
        shares = Amounts(*[joined] * len(total))._replace(
            mains=built,
            pump=built,
            stations=built,
            networks=built,
            mains_loss=built,
            plant_kw=rate * built,
        )
        total += np.array(amounts)[:, None] * np.array(shares, float)
    return Amounts(*total)


def substation_price(amounts: Amounts, equipment: Equipment) -> Any:
    if equipment.station_cost or equipment.station_cost_kw:
        by_load = amounts.substation_kw * equipment.station_cost_kw
        return amounts.substations * equipment.station_cost + by_load
    return amounts.substation_size * equipment.station_curve_cost


def _parts(
    there: Amounts, equipment: Equipment, accounting: Accounting
) -> dict[str, tuple[Asset, Array]]:
    """Each kind of part, with today's price of what is in service in each year."""
    return {
        "mains": (accounting.pipes, there.mains),
        "services": (accounting.pipes, there.services),
        "pump": (accounting.pump, there.pump),
        "zoning": (accounting.stations, there.stations),
        "substations": (accounting.substations, substation_price(there, equipment)),
        "plant": (accounting.plant, there.plant_kw * equipment.plant_cost_kw),
    }


def _overheads(
    there: Amounts, insured: Array, settings: Settings, period: Period
) -> dict[str, Array]:
    """Their prices rise like those of the upkeep. One that costs nothing has no line."""
    business, risen = settings.business, period.risen(settings.equipment.price_rise_pct * PERCENT)
    costs = {
        "staff": (there.networks, business.staff_cost_a),
        "billing": (there.substations, business.billing_cost_a),
        "insurance": (insured, business.insurance_pct * PERCENT),
    }
    return {name: -amount * price * risen for name, (amount, price) in costs.items() if price}


def cash_flow(phases: Phases, settings: Settings) -> CashFlow:
    business, equipment = settings.business, settings.equipment
    accounting = Accounting.by_vdi_2067(settings.money, equipment)
    period = accounting.period
    there = _in_service(phases, period.year, business)
    parts = _parts(there, equipment, accounting)
    payments = {name: asset.payments(price, period) for name, (asset, price) in parts.items()}
    insured = np.sum([price for _, price in parts.values()], axis=0)
    all_parts = Payments(*np.sum(list(payments.values()), axis=0))
    bought = {part: each.bought for part, each in payments.items()}
    bought["planning"] = all_parts.bought * equipment.planning_pct * PERCENT
    invested = all_parts.bought + bought["planning"]
    joining = np.diff(there.substations, append=there.substations[-1])
    heat_price = accounting.heat.prices(period)
    lines = {
        "investment": -invested,
        "grants": invested * business.subsidy_pct * PERCENT,
        "fees": joining * business.connection_fee,
        "sales": there.sold * business.tariff_mwh,
        "standing": there.substation_kw * business.standing_charge_kw,
        "heat": -there.sold * heat_price,
        "losses": -(there.mains_loss + there.service_loss) * heat_price,
        "electricity": -there.electricity * accounting.electricity.prices(period),
        "upkeep": -all_parts.upkeep,
        **_overheads(there, insured, settings, period),
        "replacements": -all_parts.replaced,
        "residual": all_parts.left,
    }
    return CashFlow(
        lines={name: line + 0.0 for name, line in lines.items()},  # no negative zeros
        investment={
            part: float(each.sum())
            for part, each in bought.items()
            if each.any() or part != "zoning"
        },
        sold=there.sold,
        discounts=period.discounts,
    )


def unit_values(settings: Settings, start_year: int) -> Amounts:
    """The net present value of one more of each amount."""
    units = (Amounts(**{name: 1.0}) for name in Amounts._fields)
    return Amounts(*(cash_flow({start_year: unit}, settings).npv for unit in units))
