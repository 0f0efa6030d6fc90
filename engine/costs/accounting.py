"""The two ways in which costs are counted. Their assumptions are all here, but one.

The life-cycle cost, by which sizes are chosen, is Phetteplace's: nothing is replaced. The business
case follows VDI 2067. The one other difference is the friction heat in `Economics`, which only the
life-cycle cost credits. docs/business.md says what each difference is worth.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..base.units import PERCENT
from ..settings.business import Equipment
from ..settings.groups import Money
from .assets import Asset, Energy
from .discounting import Period


@dataclass(frozen=True)
class Accounting:
    period: Period
    heat: Energy
    electricity: Energy
    pipes: Asset
    pump: Asset
    stations: Asset  # exchangers and boosters, without their pumps
    substations: Asset
    plant: Asset

    @classmethod
    def without_replacements(cls, money: Money) -> Accounting:
        """Every part, the pump too, lasts just as long as the period and has the general upkeep."""
        lasting = Asset(money.life_years, money.maintenance_pct)
        heat_price = money.heat_price_mwh / money.boiler_efficiency
        return cls(
            period=Period(money.interest_pct * PERCENT, money.life_years, price_year=0),
            heat=Energy(heat_price, money.heat_escalation_pct * PERCENT),
            electricity=Energy(money.power_price_mwh, money.power_escalation_pct * PERCENT),
            pipes=lasting,
            pump=lasting,
            stations=lasting,
            substations=lasting,
            plant=lasting,
        )

    @classmethod
    def by_vdi_2067(cls, money: Money, equipment: Equipment) -> Accounting:
        """Each part has its own life and upkeep. Years are whole; prices rise after the first."""

        def asset(life_years: float, upkeep_pct: float) -> Asset:
            return Asset(life_years, upkeep_pct, equipment.price_rise_pct * PERCENT)

        return replace(
            cls.without_replacements(money),
            period=Period(money.interest_pct * PERCENT, round(money.life_years), price_year=1),
            pipes=asset(equipment.pipe_life_years, money.maintenance_pct),
            pump=asset(equipment.pump_life_years, equipment.pump_upkeep_pct),
            stations=asset(equipment.station_life_years, equipment.station_upkeep_pct),
            substations=asset(equipment.station_life_years, equipment.station_upkeep_pct),
            plant=asset(equipment.plant_life_years, equipment.plant_upkeep_pct),
        )
