"""What a metre of pipe and a pascal of pump head cost over the network's life."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.units import HOUR, KW, MWH, PERCENT
from ..physics import water
from ..physics.friction import FLOW_EXPONENT
from ..physics.year import OperatingYear
from ..settings import Settings


def present_value_factor(interest: float, years: float, escalation: float = 0.0) -> float:
    """Today's value of paying 1 a year, at prices that rise by `escalation` each year.

    >>> round(present_value_factor(0.10, 25), 2)
    9.08
    """
    real = (1 + interest) / (1 + escalation) - 1
    return years if abs(real) < 1e-12 else (1 - (1 + real) ** -years) / real


@dataclass(frozen=True)
class Economics:
    """Present values. Pump figures are per W of hydraulic power at design flow."""

    upkeep: float  # per unit of investment
    heat_value: float  # per J lost each year
    degree_seconds: tuple[float, float]  # a year, of supply and return above the ground
    pump_fixed: float
    pump_per_w: float
    electricity_per_w: float  # J a year
    pumping_per_w: float  # electricity, less the friction heat regained, or plus its cooling
    pumped_density: float
    # What a lift, which does not fall with the flow, takes beyond a head of friction
    lift_electricity_per_w: float = 0.0
    lift_pumping_per_w: float = 0.0

    @classmethod
    def of(cls, settings: Settings, year: OperatingYear) -> Economics:
        def factor(escalation_pct: float) -> float:
            interest = settings.money.interest_pct * PERCENT
            return present_value_factor(
                interest, settings.money.life_years, escalation_pct * PERCENT
            )

        heat_value = (
            factor(settings.money.heat_escalation_pct) * settings.money.heat_price_mwh / MWH
        )
        power_value = (
            factor(settings.money.power_escalation_pct) * settings.money.power_price_mwh / MWH
        )
        hydraulic = year.flow ** (1 + FLOW_EXPONENT) * year.curve.hours * HOUR
        efficiency: Any = settings.money.pump_efficiency_pct * PERCENT
        if settings.money.pump_part_load == "proportional":
            efficiency = efficiency * np.minimum(year.flow, 1)
        electricity = float((hydraulic / efficiency).sum())
        lifting = float((year.flow * year.curve.hours * HOUR / efficiency).sum()) - electricity
        supply, back = year.degree_hours(settings.temperatures.ground_temp_c)
        sign = settings.medium.loss_sign
        return cls(
            factor(0) * settings.money.maintenance_pct * PERCENT,
            heat_value,
            (sign * supply * HOUR, sign * back * HOUR),
            settings.money.pump_fixed_cost,
            settings.money.pump_cost_kw / KW,
            electricity,
            # Where heat is dearer than electricity, friction would otherwise earn money.
            max(power_value * electricity - sign * heat_value * float(hydraulic.sum()), 0.0),
            float(water.density(settings.temperatures.return_temp_c)),
            lifting,
            power_value * lifting,
        )

    def own_cost(self, investment: Any, annual_loss: Any) -> Any:
        """Of laying, upkeep and a heat loss in J a year."""
        return (1 + self.upkeep) * investment + self.heat_value * annual_loss

    def head_price(self, flow: Any) -> Any:
        """Per Pa of pump head at a flow in kg/s."""
        per_w = (1 + self.upkeep) * self.pump_per_w + self.pumping_per_w
        return per_w * flow / self.pumped_density

    def lift_price(self, flow: float) -> float:
        """The same for a tower's lift."""
        return float(self.head_price(flow) + self.lift_pumping_per_w * flow / self.pumped_density)
