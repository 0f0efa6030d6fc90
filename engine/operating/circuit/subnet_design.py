"""A sized subnet with its pressures, temperatures and costs."""

from __future__ import annotations

from dataclasses import astuple, dataclass

import numpy as np

from ...base.arrays import Array
from ...hydraulics.temperatures import Temperatures
from ...network.model import Subnet
from .conditions import Conditions
from .meshed_flows import MeshedFlows
from .operation import Operation, make_up_heat
from .pressures import Hydraulics
from .sized import SizedSubnet
from .zones import tree_hydraulics


@dataclass(frozen=True)
class Costs:
    """Present values. They add up to the life-cycle cost."""

    pipes: float
    pump: float
    upkeep: float
    heat_loss: float
    pumping: float
    stations: float  # without their pumps

    @property
    def total(self) -> float:
        return sum(astuple(self))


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
    meshed: MeshedFlows | None
    station_cost: Array  # without their pumps
    exchanger_loss_k: float  # in the state that is shown

    @classmethod
    def of_tree(
        cls, sized: SizedSubnet, operation: Operation, conditions: Conditions
    ) -> SubnetDesign:
        return cls.of(sized, operation, tree_hydraulics(sized), conditions)

    @classmethod
    def of(
        cls,
        sized: SizedSubnet,
        operation: Operation,
        hydraulics: Hydraulics,
        conditions: Conditions,
        meshed: MeshedFlows | None = None,
    ) -> SubnetDesign:
        pipes, duty = sized.subnet.pipes, sized.duty
        economics, prices = duty.economics, conditions.catalogue.cost_per_m
        investment = pipes.length * pipes.cost_factor * prices[sized.product]
        u = conditions.year_u[sized.laying, sized.product]
        annual_loss = pipes.length * u.loss(*duty.degree_seconds)
        make_up = make_up_heat(duty, conditions)
        flows = meshed.plant_flow if meshed else np.array([sized.plant_flow])
        flows = np.append(flows, sized.flow[sized.subnet.stations.pipe])
        heads = np.append(hydraulics.pump_heads, hydraulics.station_heads)
        power = float(np.maximum(heads, 0) @ flows) / economics.pumped_density
        kept = sized.limits.kept @ duty.flow[np.append(0, sized.subnet.stations.pipe + 1)]
        lifting = float(sized.limits.lift * sized.plant_flow + kept) / economics.pumped_density
        stations = conditions.stations.prices_in(sized.subnet, duty.flow)
        pump = economics.pump_price(power, pumps=len(flows))
        costs = Costs(
            pipes=float(investment.sum()),
            pump=pump,
            upkeep=float(economics.upkeep * (investment.sum() + pump + stations.sum())),
            heat_loss=float(economics.heat_value * (annual_loss.sum() + make_up)),
            pumping=economics.pumping_per_w * power + economics.lift_pumping_per_w * lifting,
            stations=float(stations.sum()),
        )
        energy = economics.electricity_per_w * power + economics.lift_electricity_per_w * lifting
        settings = conditions.settings
        share = operation.step.drop_share(settings.temperatures)
        return cls(
            sized=sized,
            hydraulics=hydraulics,
            operation=operation,
            investment=investment,
            annual_loss=annual_loss,
            make_up_heat=make_up,
            pump_energy=energy,
            costs=costs,
            meshed=meshed,
            station_cost=stations,
            exchanger_loss_k=settings.stations.exchanger_loss_k * share,
        )

    @property
    def subnet(self) -> Subnet:
        return self.sized.subnet

    @property
    def peak(self) -> Temperatures:
        return self.operation.peak

    @property
    def lowest_load(self) -> Temperatures:
        return self.operation.lowest_load

    @property
    def plant_flow(self) -> Array:
        return self.meshed.plant_flow if self.meshed else np.array([self.sized.plant_flow])

    @property
    def plant_heat(self) -> Array:
        return self.meshed.state.plant_heat if self.meshed else np.array([self.peak.produced])

    @property
    def runs_back(self) -> Array:
        """The pipes whose supply runs up the tree."""
        return self.meshed.supply.flow < 0 if self.meshed else np.zeros(len(self.investment), bool)

    @property
    def station_temperatures(self) -> tuple[Array, Array]:
        """By station, the supply and the return on its far side."""
        node = self.subnet.section_start[1:]
        lost = self.subnet.stations.is_exchanger * self.exchanger_loss_k
        return self.peak.supply_c[node] - lost, self.peak.return_c[node] - lost
