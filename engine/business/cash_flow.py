"""What a scheme pays and earns in each year. All of it is linear in the scheme's amounts."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import Array
from ..base.units import PERCENT
from ..costs.annuity import discounts, renewals
from ..settings import Settings


class Amounts(NamedTuple):
    """Of one build phase, if all its consumers join. Heat and electricity are MWh a year."""

    mains: Any = 0.0  # investment
    services: Any = 0.0
    pump: Any = 0.0
    plant_kw: Any = 0.0
    stations: Any = 0.0  # their number
    station_kw: Any = 0.0
    sold: Any = 0.0
    mains_loss: Any = 0.0
    service_loss: Any = 0.0
    electricity: Any = 0.0
    zoning: Any = 0.0  # investment in exchangers and boosters, without their pumps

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


def period_of(settings: Settings) -> int:
    return round(settings.money.life_years)


def _in_service(phases: Phases, settings: Settings) -> Amounts:
    """By year. What belongs to one consumer is there once that has joined."""
    year, rate = np.arange(period_of(settings) + 1), settings.business.connection_rate_pct * PERCENT
    total = np.zeros((len(Amounts._fields), len(year)))
    for start, amounts in phases.items():
        built = year > start
        joined = rate * np.clip((year - start) / max(settings.business.ramp_years, 1), 0, 1)
        shares = Amounts(*[joined] * len(total))._replace(
            mains=built, pump=built, zoning=built, mains_loss=built, plant_kw=rate * built
        )
        total += np.array(amounts)[:, None] * np.array(shares, float)
    return Amounts(*total)


def _parts(there: Amounts, settings: Settings) -> dict[str, tuple[Array, float, float]]:
    """Each part's worth in service by year at today's prices, its life, and its upkeep in %."""
    pipes = settings.equipment.pipe_life_years, settings.money.maintenance_pct
    stations = (
        there.stations * settings.equipment.station_cost
        + there.station_kw * settings.equipment.station_cost_kw
    )
    plant = there.plant_kw * settings.equipment.plant_cost_kw
    return {
        "mains": (there.mains, *pipes),
        "services": (there.services, *pipes),
        "pump": (
            there.pump,
            settings.equipment.pump_life_years,
            settings.equipment.pump_upkeep_pct,
        ),
        "zoning": (
            there.zoning,
            settings.equipment.station_life_years,
            settings.equipment.station_upkeep_pct,
        ),
        "stations": (
            stations,
            settings.equipment.station_life_years,
            settings.equipment.station_upkeep_pct,
        ),
        "plant": (plant, settings.equipment.plant_life_years, settings.equipment.plant_upkeep_pct),
    }


def cash_flow(phases: Phases, settings: Settings) -> CashFlow:
    """A part is paid for at the start of its first year, and running costs at each year's end."""
    there, year = _in_service(phases, settings), np.arange(period_of(settings) + 1)
    rise = settings.equipment.price_rise_pct * PERCENT

    def risen(pct: float) -> Array:
        return (1 + pct * PERCENT) ** (year - 1.0)

    def added(in_service: Array) -> Array:
        return np.diff(in_service, append=in_service[-1])

    bought, (replaced, left, upkeep) = {}, np.zeros((3, len(year)))
    for part, (worth, life, upkeep_pct) in _parts(there, settings).items():
        bought[part] = added(worth) * (1 + rise) ** year
        again, rest = renewals(bought[part], round(life), rise)
        replaced, left = replaced + again, left + rest
        upkeep = upkeep + worth * upkeep_pct * PERCENT * risen(settings.equipment.price_rise_pct)
    built = np.sum(list(bought.values()), axis=0)
    bought["planning"] = built * settings.equipment.planning_pct * PERCENT
    invested = built + bought["planning"]
    heat_price = settings.money.heat_price_mwh * risen(settings.money.heat_escalation_pct)
    power_price = settings.money.power_price_mwh * risen(settings.money.power_escalation_pct)
    lines = {
        "investment": -invested,
        "grants": invested * settings.business.subsidy_pct * PERCENT,
        "fees": added(there.stations) * settings.business.connection_fee,
        "sales": there.sold * settings.business.tariff_mwh,
        "standing": there.station_kw * settings.business.standing_charge_kw,
        "heat": -there.sold * heat_price,
        "losses": -(there.mains_loss + there.service_loss) * heat_price,
        "electricity": -there.electricity * power_price,
        "upkeep": -upkeep,
        "replacements": -replaced,
        "residual": left,
    }
    return CashFlow(
        {name: line + 0.0 for name, line in lines.items()},  # no negative zeros
        {
            part: float(each.sum())
            for part, each in bought.items()
            if each.any() or part != "zoning"
        },
        there.sold,
        discounts(settings.money.interest_pct * PERCENT, len(year) - 1),
    )


def unit_values(settings: Settings, start_year: int) -> Amounts:
    """The net present value of one more of each amount."""
    units = (Amounts(**{name: 1.0}) for name in Amounts._fields)
    return Amounts(*(cash_flow({start_year: unit}, settings).npv for unit in units))
