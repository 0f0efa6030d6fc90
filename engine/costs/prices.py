"""The present values that make up the life-cycle cost, for any medium."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..base.units import KW, MWH
from ..settings.groups import Money
from .accounting import Accounting


@dataclass(frozen=True)
class Prices:
    upkeep: float  # per unit of investment, in any part
    heat_value: float  # per J each year
    electricity_value: float  # likewise
    yearly_value: float  # of paying 1 each year
    pump_fixed: float  # with its standby, like the next
    pump_per_w: float  # of hydraulic power at design flow

    @staticmethod
    def from_money(money: Money) -> Prices:
        accounting = Accounting.without_replacements(money)
        period, installed = accounting.period, 1 + money.standby_pumps
        return Prices(
            upkeep=accounting.pipes.upkeep_value(period),
            heat_value=accounting.heat.present_value(period) / MWH,
            electricity_value=accounting.electricity.present_value(period) / MWH,
            yearly_value=period.present_value(),
            pump_fixed=installed * money.pump_fixed_cost,
            pump_per_w=installed * money.pump_cost_kw / KW,
        )

    def pump_price(self, power: Any, pumps: int = 1) -> Any:
        """Of so many pumps with this hydraulic power in all. The business case pays it too."""
        return self.pump_per_w * power + self.pump_fixed * pumps

    def own_cost(self, investment: Any, annual_loss: Any) -> Any:
        """Of laying, upkeep and a heat loss in J a year."""
        return (1 + self.upkeep) * investment + self.heat_value * annual_loss
