"""A sized subnet with its pressures, temperatures and costs."""

from __future__ import annotations

from dataclasses import dataclass

from ...base.arrays import Array
from ...network.model import Subnet
from ...physics.temperatures import Temperatures
from .conditions import Conditions
from .operation import Operation
from .pressures import Hydraulics
from .sizing import SizedSubnet
from .sizing_problem import make_up_heat


@dataclass(frozen=True)
class Costs:
    """Present values. They add up to the life-cycle cost."""

    pipes: float
    pump: float
    upkeep: float
    heat_loss: float
    pumping: float


@dataclass(frozen=True)
class SubnetDesign:
    sized: SizedSubnet
    hydraulics: Hydraulics
    operation: Operation
    investment: Array  # by pipe
    annual_loss: Array  # J, by pipe
    make_up_heat: float  # J a year
    pump_energy: float  # J of electricity a year
    costs: Costs

    @classmethod
    def of(cls, sized: SizedSubnet, operation: Operation, conditions: Conditions) -> SubnetDesign:
        subnet, pipes, duty = sized.subnet, sized.subnet.pipes, sized.duty
        hydraulics = Hydraulics.of(
            subnet, sized.limits, sized.outcome, sized.supply_drop, sized.return_drop
        )
        economics, prices = duty.economics, conditions.catalogue.cost_per_m
        investment = pipes.length * pipes.cost_factor * prices[sized.product]
        u = conditions.year_u[sized.laying, sized.product]
        annual_loss = pipes.length * u.loss(*duty.degree_seconds)
        make_up = make_up_heat(duty, conditions)
        power = hydraulics.pump_head * sized.plant_flow / economics.pumped_density
        pump = economics.pump_fixed + economics.pump_per_w * power
        costs = Costs(
            float(investment.sum()),
            pump,
            float(economics.upkeep * (investment.sum() + pump)),
            float(economics.heat_value * (annual_loss.sum() + make_up)),
            economics.pumping_per_w * power,
        )
        energy = economics.electricity_per_w * power
        return cls(sized, hydraulics, operation, investment, annual_loss, make_up, energy, costs)

    @property
    def subnet(self) -> Subnet:
        return self.sized.subnet

    @property
    def peak(self) -> Temperatures:
        return self.operation.peak

    @property
    def lowest_load(self) -> Temperatures:
        return self.operation.lowest_load
