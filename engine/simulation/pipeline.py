"""The steps of a simulation of a circuit, in order. From the state on, they are a design's."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.progress import Progress
from ..base.text import Text
from ..base.units import HOUR, PERCENT
from ..checking.reserves import Reserves
from ..designing.circuit import Design, design_network
from ..findings import plant_findings
from ..findings.condensing import condensed
from ..findings.finding import Finding, worst_first
from ..hydraulics.plants import Feeds
from ..network.drawn_stations import with_drawn_stations
from ..network.model import Network, Subnet
from ..operating.circuit.conditions import Conditions
from ..operating.circuit.demand import Demand
from ..operating.circuit.meshed import MeshedSubnet
from ..operating.circuit.meshed_shortage import with_real_flows
from ..operating.circuit.subnet_design import SubnetDesign
from ..operating.design import Verdict, each_subnet
from ..operating.products import within
from ..reading.inputs import Inputs
from ..reading.layer import Layer
from ..settings import Settings
from .existing import existing_network, for_given_sizes, with_idle_marked
from .feeds import check_feeds, given_feeds, with_room_for_pump_heat
from .meters import check_meters, for_meters, measured_loads
from .pumping import check_pumps, given_pumps, with_short_marked
from .remedies import for_what_exists
from .sizes import given_products
from .standby import check_standby, with_standby, without_standby
from .year import Running, through_the_year

_LEAST_FLOW = 1e-6  # kg/s; without any, a pipe has no friction factor


@dataclass(frozen=True)
class Simulation(Design):
    """Nothing in it is built, so nothing has a price."""

    year: tuple[Running, ...]
    reserves: tuple[Reserves, ...]  # by subnet


def simulate(
    inputs: Inputs,
    settings: Settings,
    progress: Progress,
    checked: Callable[..., Design] = design_network,
) -> Simulation:
    """`checked` is `design_network`, or the medium's own that adds to its checks."""
    settings = for_given_sizes(for_meters(settings), inputs.lines)
    progress.part(0, 0, "catalogue")
    conditions = settings.medium.conditions_as_built(settings)
    network = existing_network(inputs, settings, progress.part(0.01, 0.15, "network"))
    district, read_so_far = network.district, len(network.district.consumers.findings)
    district = replace(district, loads=measured_loads(district, settings))
    found = district.consumers.findings[read_so_far:]
    if settings.simulation.heat_field:
        found.append(plant_findings.AS_MEASURED.at(network.nodes.xy[0]))
    _check_ratings(network, conditions)
    network = replace(network, district=district)

    work = _Work(found, [])
    design = checked(inputs, network, conditions, progress.part(0.15, 0.9, "flows"), work)
    reserves = tuple(
        Reserves.of(each, district, conditions, part)
        for each, (_, part) in zip(design.subnets, each_subnet(network, progress.part(0.9, 1)))
    )
    found += [finding for each in reserves for finding in each.findings]
    design = replace(
        design,
        verdicts=tuple(map(_with_still_water, design.subnets, design.verdicts)),
        findings=tuple(map(for_what_exists, worst_first([*design.findings, *condensed(found)]))),
    )
    return Simulation(**vars(design), year=tuple(work.year), reserves=reserves)


@dataclass(frozen=True)
class _Work:
    """Solves each body of water, and gathers what else comes of that."""

    findings: list[Finding]
    year: list[Running]

    def with_stations(self, network: Network, layer: Layer) -> Network:
        return with_drawn_stations(network, layer, as_set=True)

    def work_out(
        self,
        network: Network,
        subnet: Subnet,
        laying: Array,
        conditions: Conditions,
        progress: Progress,
    ) -> SubnetDesign:
        district, settings = network.district, conditions.settings
        demand = Demand.of(subnet, district.loads, conditions)
        by_thumb = partial(_by_thumb, conditions, demand.together[1:])
        product = given_products(network, subnet, conditions.catalogue, by_thumb, self.findings)
        on_duty, pumps = without_standby(district, subnet), given_pumps(district, subnet, settings)
        feeds = given_feeds(on_duty, subnet, demand.at_peak, settings.temperatures, self.findings)

        tried: list[MeshedSubnet] = []

        def at_work(feeds: Feeds) -> SubnetDesign:
            meshed = MeshedSubnet(network, subnet, demand, laying, feeds, conditions)
            meshed.operator = replace(
                meshed.operator, load=settings.simulation.load_pct * PERCENT, solves_the_year=True
            )
            tried.append(meshed)
            return meshed.at_work(product, progress, pumps=pumps)

        with_pump_heat = partial(with_room_for_pump_heat, at_work, conditions=conditions)
        design = with_standby(with_pump_heat, feeds, district, subnet)
        self.findings.extend(check_feeds(on_duty, design, design.operation.step))
        self.findings.extend(check_meters(district, design, conditions.liquid.freezing_c))
        year = through_the_year(design, conditions.liquid, settings.money)
        self.year.extend(year)
        energy = sum(each.electricity * each.step.hours * HOUR for each in year)
        if not settings.simulation.heat_field:  # what was measured has flowed, whatever the head
            design = conditions.with_pump_heat(with_real_flows(tried[-1], design, progress))
        self.findings.extend(check_standby(district, design) + check_pumps(district, design))
        return replace(design, pump_energy=energy)


def _check_ratings(network: Network, conditions: Conditions) -> None:
    """The catalogue was sifted for the general supply temperature, which a plant may exceed."""
    supply_c, district = network.district.plant_values.supply_c, network.district
    in_use = np.isin(conditions.catalogue.of("dn"), network.pipes.fixed_dn)
    rating = min(conditions.catalogue.of("max_temp_c")[in_use], default=np.inf)
    for row in np.flatnonzero((supply_c > rating) & ~district.plant_values.is_stopped):
        raise InputError(
            Text(
                "Its supply of {supply:g} °C is too hot for pipes rated {rating:g} °C. Correct it, "
                "or choose another catalogue.",
                supply=supply_c[row],
                rating=rating,
            ),
            *district.plants.source(row),
        )


def _with_still_water(design: SubnetDesign, verdict: Verdict) -> Verdict:
    moves = design.sized.supply_drop + design.sized.return_drop > 0
    return with_idle_marked(with_short_marked(verdict, design), design.subnet, moves)


def _by_thumb(conditions: Conditions, flow: Array, pipes: Array, offered: Array) -> Array:
    """Those that keep the velocity limit and the rule of thumb's gradient."""
    gradient, _, velocity = conditions.gradients(np.maximum(flow[pipes, None], _LEAST_FLOW))
    quiet = within(offered, velocity, conditions.catalogue.max_velocity)
    return within(quiet, gradient, conditions.settings.sizing.max_gradient_pa_m)
