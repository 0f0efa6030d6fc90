"""One plant's subnet, from flows to sizes, pressures, temperatures and costs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...base.units import HOUR
from ...catalogue.catalogue import Catalogue, load_catalogue
from ...network.model import Network, Subnet
from ...optimiser.methods import Sizes, choose_sizes
from ...optimiser.problem import Problem
from ...physics.diversity import diversity
from ...physics.heat_loss import UValues
from ...physics.temperatures import Temperatures, solve_temperatures
from ...physics.year import OperatingYear
from ...reading.loads import Loads
from ...settings import Settings
from ...site.fittings import PlacedFittings, place_fittings
from ..economics import Economics
from .limits import Limits
from .pressures import Hydraulics
from .sizing_problem import formulate, list_options
from .year import operating_year


@dataclass(frozen=True)
class Conditions:
    """What all subnets share."""

    settings: Settings
    year: OperatingYear
    catalogue: Catalogue
    economics: Economics

    @classmethod
    def of(cls, settings: Settings) -> Conditions:
        year = operating_year(settings)
        mean_water_c = np.average((year.supply_c + year.return_c) / 2, weights=year.curve.hours)
        catalogue = load_catalogue(settings, float(mean_water_c))
        return cls(settings, year, catalogue, Economics.of(settings, year))

    def annual_heat(self, loads: Loads) -> Array:
        """J a year that each consumer takes."""
        together = diversity(loads.wanted.sum(), self.settings.diversity)
        hours = loads.full_load_hours or together * self.year.curve.full_load_hours
        return loads.peak * hours * HOUR


@dataclass(frozen=True)
class SizedSubnet:
    """Arrays are by pipe."""

    subnet: Subnet
    limits: Limits
    placed: PlacedFittings
    problem: Problem
    sizes: Sizes
    plant_flow: float
    flow: Array
    product: Array
    gradient: Array
    velocity: Array
    supply_drop: Array
    return_drop: Array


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
    peak: Temperatures
    lowest_load: Temperatures
    investment: Array  # by pipe
    annual_loss: Array  # J, by pipe
    pump_energy: float  # J of electricity a year
    costs: Costs

    @property
    def subnet(self) -> Subnet:
        return self.sized.subnet


def design_flows(subnet: Subnet, loads: Loads, model: str) -> tuple[float, Array]:
    """kg/s at the plant and in each pipe: with diversity, but never below a branch it feeds."""
    drawn = subnet.at_nodes(loads.flow[subnet.consumer_rows])
    summed = np.append(drawn.sum(), subnet.tree.sum_below(drawn))
    count = np.append(len(subnet.consumer_rows), subnet.consumers_fed)
    largest_consumer = subnet.greatest_at_nodes(loads.flow[subnet.consumer_rows], 0.0)
    flow = subnet.tree.greatest_below(
        np.maximum(summed * diversity(count, model), largest_consumer)
    )
    return float(flow[0]), flow[1:]


def size_subnet(
    network: Network, subnet: Subnet, conditions: Conditions, progress: Progress
) -> SizedSubnet:
    settings, catalogue, loads = conditions.settings, conditions.catalogue, network.district.loads
    plant_flow, flow = design_flows(subnet, loads, settings.diversity)
    limits = Limits.of(subnet, loads, settings)
    steel = catalogue.of("is_steel")
    may_be_steel = np.where(
        subnet.pipes.is_service,
        steel[catalogue.for_services].any(),
        steel[catalogue.for_mains].any(),
    )
    placed = place_fittings(subnet, may_be_steel, settings.supply_temp_c, settings)
    progress.at(0.02)
    options = list_options(
        subnet, flow, placed.equivalent_bores, catalogue, settings, network.source
    )
    problem = formulate(
        subnet,
        options,
        limits,
        catalogue,
        conditions.economics,
        plant_flow,
        progress.part(0.05, 0.1),
    )
    first = options.first_of_run
    sizes = choose_sizes(
        problem,
        settings.method,
        options.gradient[first] / settings.max_gradient_pa_m,
        flow[first] / plant_flow,
        progress.part(0.1, 1, "sizing"),
    )
    product = sizes.outcome.choice[options.run]
    tables = (options.gradient, options.velocity, options.supply_drop, options.return_drop)
    chosen = (problem.taken(table, product) for table in tables)
    return SizedSubnet(subnet, limits, placed, problem, sizes, plant_flow, flow, product, *chosen)


def operate_subnet(
    sized: SizedSubnet, loads: Loads, conditions: Conditions, progress: Progress
) -> SubnetDesign:
    settings, catalogue, economics = conditions.settings, conditions.catalogue, conditions.economics
    subnet, pipes = sized.subnet, sized.subnet.pipes
    hydraulics = Hydraulics.of(
        subnet, sized.limits, sized.sizes.outcome, sized.supply_drop, sized.return_drop
    )
    drawn = subnet.at_nodes(loads.flow[subnet.consumer_rows])
    drawn *= sized.plant_flow / drawn.sum()

    def state(u: UValues, share: float, plant_c: tuple[float, float]) -> Temperatures:
        around = settings.ground_temp_c, settings.indoor_temp_c
        return solve_temperatures(
            subnet.tree,
            pipes.length,
            u[sized.product],
            drawn * share,
            plant_c,
            *around,
            progress.part(0, 0),
        )

    year = conditions.year
    peak = state(catalogue.peak_u, 1.0, (settings.supply_temp_c, settings.return_temp_c))
    lowest_load = state(catalogue.year_u, year.flow[-1], (year.supply_c[-1], year.return_c[-1]))

    investment = pipes.length * pipes.cost_factor * catalogue.cost_per_m[sized.product]
    annual_loss = pipes.length * economics.annual_loss(catalogue.year_u[sized.product])
    power = hydraulics.pump_head * sized.plant_flow / economics.pumped_density
    pump = economics.pump_fixed + economics.pump_per_w * power
    costs = Costs(
        float(investment.sum()),
        pump,
        float(economics.upkeep * (investment.sum() + pump)),
        float(economics.heat_value * annual_loss.sum()),
        economics.pumping_per_w * power,
    )
    pump_energy = economics.electricity_per_w * power
    return SubnetDesign(
        sized, hydraulics, peak, lowest_load, investment, annual_loss, pump_energy, costs
    )
