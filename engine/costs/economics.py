"""What a metre of pipe and a pascal of pump head cost over the life of a circuit."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.units import HOUR, PERCENT
from ..physics.friction import FLOW_EXPONENT
from ..physics.pump_curves import PumpCurves
from ..physics.year import OperatingYear
from ..settings import Settings
from ..settings.groups import CONSTANT_HEAD, CONSTANT_SPEED, Money
from .prices import Prices


def pump_efficiency(money: Money, flow_share: Any) -> Any:
    """At a share of the design flow."""
    efficiency = money.pump_efficiency_pct * PERCENT
    if money.pump_part_load == "proportional":
        return efficiency * np.minimum(flow_share, 1)
    return efficiency


def _at_part_load(settings: Settings, flow: Array) -> tuple[Array, Array, Any]:
    """At shares of the design flow: those of a head of friction and of a lift, and the efficiency.

    A design's pump is rated for its duty at the peak.
    """
    control, money, whole = settings.money.pump_control, settings.money, np.ones(len(flow))
    if control == CONSTANT_SPEED:
        curve = PumpCurves.through(whole, whole)
        head = curve.head(flow)
        return head, head, pump_efficiency(money, 1.0) * curve.efficiency(flow, head)
    friction = whole if control == CONSTANT_HEAD else flow**FLOW_EXPONENT
    return friction, whole, pump_efficiency(money, flow)


@dataclass(frozen=True)
class Economics(Prices):
    """The prices, with a year of operation. Pump figures are per hydraulic W at design flow."""

    degree_seconds: tuple[float, float]  # a year, of supply and return above the ground
    electricity_per_w: float  # J a year
    pumping_per_w: float  # electricity, less the friction heat regained, or plus its removal
    pumped_density: float
    # What a lift or a kept differential, which does not fall with the flow, takes beyond friction
    lift_electricity_per_w: float
    lift_pumping_per_w: float

    @classmethod
    def of(cls, settings: Settings, year: OperatingYear) -> Economics:
        prices, sign = Prices.from_money(settings.money), settings.medium.loss_sign
        friction, lift, efficiency = _at_part_load(settings, year.flow)
        pumped = year.flow * year.curve.hours * HOUR
        hydraulic = friction * pumped
        electricity = float((hydraulic / efficiency).sum())
        lifting = float((lift * pumped / efficiency).sum()) - electricity
        friction_heat = sign * prices.heat_value * float(hydraulic.sum())
        supply, back = year.degree_hours(settings.temperatures.ground_temp_c)
        return cls(
            **vars(prices),
            degree_seconds=(sign * supply * HOUR, sign * back * HOUR),
            electricity_per_w=electricity,
            # Where heat is dearer than electricity, friction would otherwise earn money.
            pumping_per_w=max(prices.electricity_value * electricity - friction_heat, 0.0),
            pumped_density=float(
                settings.medium.liquid.density(settings.temperatures.return_temp_c)
            ),
            lift_electricity_per_w=lifting,
            lift_pumping_per_w=prices.electricity_value * lifting,
        )

    def head_price(self, flow: Any) -> Any:
        """Per Pa of pump head at a flow in kg/s."""
        per_w = (1 + self.upkeep) * self.pump_per_w + self.pumping_per_w
        return per_w * flow / self.pumped_density

    def lift_price(self, flow: float) -> float:
        """The same for a tower's lift."""
        return float(self.head_price(flow) + self.keeping_price(flow))

    def keeping_price(self, flow: float) -> float:
        """What a Pa of the head costs more if it is kept all year."""
        return self.lift_pumping_per_w * flow / self.pumped_density
