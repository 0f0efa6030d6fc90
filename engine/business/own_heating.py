"""What a building's own heating costs a year and emits, counted like the network (VDI 2067).

Peaks are in kW and heat in MWh a year.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import Array
from ..base.units import PERCENT
from ..costs.accounting import Accounting
from ..costs.assets import Asset, Energy
from ..costs.discounting import Period
from ..reading.heating import UNTOLD
from ..settings import Settings
from ..settings.households import COAL, DISTRICT, ELECTRIC, GAS, HEAT_PUMP, OIL, PRICE_KEYS, WOOD

_PRICED_KW, _PRICE_EXPONENT = 10.0, 0.68


class _Usual(NamedTuple):
    euros: float  # for 10 kW, installed
    life_years: float
    upkeep_pct: float
    efficiency: float


_USUAL = {
    GAS: _Usual(9000, 20, 3, 0.9),
    OIL: _Usual(12_000, 20, 3, 0.9),
    WOOD: _Usual(25_000, 20, 3, 0.8),
    COAL: _Usual(12_000, 20, 3, 0.8),
    ELECTRIC: _Usual(6000, 25, 1, 1.0),
    DISTRICT: _Usual(5500, 20, 3, 1.0),
}


@dataclass(frozen=True)
class OwnHeating:
    price: float  # for 10 kW
    grant: float  # share of the first purchase
    asset: Asset
    energy: Energy
    efficiency: float
    co2: float  # g for a kWh of heat
    period: Period

    @classmethod
    def of(cls, kind: str, settings: Settings) -> OwnHeating:
        homes, price_mwh = settings.households, settings.value(PRICE_KEYS[kind])
        co2 = homes.co2_of(kind, settings.business.power_co2)
        accounting = Accounting.by_vdi_2067(settings.money, settings.equipment)
        parts_rise, power_rise = accounting.plant.price_rise, accounting.electricity.rise
        if kind == HEAT_PUMP:
            return cls(
                price=homes.own_cost_10kw,
                grant=own_grant_pct(settings) * PERCENT,
                asset=Asset(homes.own_life_years, homes.own_upkeep_pct, parts_rise),
                energy=Energy(price_mwh, power_rise),
                efficiency=homes.own_cop,
                co2=co2,
                period=accounting.period,
            )
        usual = _USUAL[kind]
        rise = power_rise if kind == ELECTRIC else accounting.heat.rise
        return cls(
            price=usual.euros * settings.euro,
            grant=0.0,
            asset=Asset(usual.life_years, usual.upkeep_pct, parts_rise),
            energy=Energy(price_mwh, rise),
            efficiency=usual.efficiency,
            co2=co2,
            period=accounting.period,
        )

    def yearly_cost(self, peak: Array, heat: Array) -> Array:
        """The annuity of buying it now, renewing it, keeping it up and running it."""
        period = self.period
        paid = self.asset.payments(np.sign(period.year).astype(float), period)
        net = paid.bought * (1 - self.grant) + paid.replaced + paid.upkeep - paid.left
        price = self.price * (peak / _PRICED_KW) ** _PRICE_EXPONENT
        running = heat / self.efficiency * self.energy.present_value(period)
        return (price * (net @ period.discounts) + running) / period.present_value()


def own_grant_pct(settings: Settings) -> float:
    """A grant for the network alone would decide the comparison unasked."""
    own = settings.households.own_subsidy_pct
    return settings.business.subsidy_pct if own is None else own


def own_heat_pump_cost(peak: Array, heat: Array, settings: Settings) -> Array:
    """A year, for each building."""
    return OwnHeating.of(HEAT_PUMP, settings).yearly_cost(peak, heat)


def todays_co2(heating: Array, settings: Settings) -> Array:
    """g for a kWh of heat. REPLACED_CO2 holds wherever the heating is UNTOLD."""
    co2 = np.full(len(heating), settings.business.replaced_co2)
    for kind in set(heating) - {UNTOLD}:
        co2[heating == kind] = settings.households.co2_of(kind, settings.business.power_co2)
    return co2
