"""The steps of a simulation, in order. From the state on, they are a design's."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.progress import Progress
from ..base.text import Text
from ..base.units import BAR, HOUR, PERCENT
from ..checking.reserves import Reserves
from ..designing.circuit import Design, design_network
from ..findings import input_findings
from ..findings.condensing import condensed
from ..findings.finding import Finding, worst_first
from ..network.build import EXISTING_FIELD, build_network
from ..network.drawn_stations import with_drawn_stations
from ..network.model import LIVE, Network, Pipes, Subnet
from ..operating.circuit.conditions import Conditions
from ..operating.circuit.demand import Demand
from ..operating.circuit.meshed import MeshedSubnet
from ..operating.circuit.subnet_design import SubnetDesign
from ..operating.design import Verdict, each_subnet
from ..reading.inputs import Inputs
from ..reading.layer import Layer
from ..settings import Settings
from .feeds import check_feeds, given_feeds
from .layout import as_it_exists
from .meters import check_meters, for_meters, measured_loads
from .remedies import for_what_exists
from .sizes import given_products
from .year import Running, through_the_year

_SIZE_FIELD = "dn"


@dataclass(frozen=True)
class Simulation(Design):
    """Nothing in it is built, so nothing has a price."""

    year: tuple[Running, ...]
    reserves: tuple[Reserves, ...]  # by subnet


def simulate(inputs: Inputs, settings: Settings, progress: Progress) -> Simulation:
    settings = for_meters(settings).changed(dn_field=_size_field(inputs, settings), advice=False)
    progress.part(0, 0, "catalogue")
    conditions = settings.medium.conditions_as_built(settings)
    network = build_network(inputs, settings, progress.part(0.01, 0.15, "network"), as_it_exists)
    district, read_so_far = network.district, len(network.district.consumers.findings)
    district = replace(district, loads=measured_loads(district, settings))
    found = district.consumers.findings[read_so_far:]
    _check_ratings(network, conditions)
    subnets = tuple(replace(each, pipes=_laid(each.pipes)) for each in network.subnets)
    network = replace(network, district=district, pipes=_laid(network.pipes), subnets=subnets)

    work = _Work(
        None
        if settings.simulation.pump_head_bar is None
        else settings.simulation.pump_head_bar * BAR,
        found,
        [],
    )
    design = design_network(inputs, network, conditions, progress.part(0.15, 0.9, "flows"), work)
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

    pump_head: float | None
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
        product = given_products(network, subnet, demand.together[1:], conditions, self.findings)
        feeds = given_feeds(district, subnet, demand.at_peak, settings, self.findings)
        meshed = MeshedSubnet(network, subnet, demand, laying, feeds, conditions)
        meshed.operator = replace(
            meshed.operator, load=settings.simulation.load_pct * PERCENT, solves_the_year=True
        )
        design = meshed.at_work(product, progress, pump_head=self.pump_head)
        self.findings.extend(check_feeds(district, design, design.operation.step))
        self.findings.extend(check_meters(district, design))
        year = through_the_year(design, self.pump_head, settings.money)
        self.year.extend(year)
        energy = sum(each.electricity * each.step.hours * HOUR for each in year)
        return replace(design, pump_energy=energy)


def _size_field(inputs: Inputs, settings: Settings) -> str:
    names = (name for name in (_SIZE_FIELD, EXISTING_FIELD) if inputs.lines.find(name) is not None)
    if field := settings.drawn.dn_field or next(names, None):
        return field
    raise InputError(
        Text("A simulation needs the pipes' sizes. Choose their field as DN_FIELD."),
        inputs.lines.name,
    )


def _check_ratings(network: Network, conditions: Conditions) -> None:
    """The catalogue was sifted for the general supply temperature, which a plant may exceed."""
    supply_c, district = network.district.plant_values.supply_c, network.district
    in_use = np.isin(conditions.catalogue.of("dn"), network.pipes.fixed_dn)
    rating = conditions.catalogue.of("max_temp_c")[in_use].min(initial=np.inf)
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


def _laid(pipes: Pipes) -> Pipes:
    return replace(pipes, cost_factor=np.zeros(len(pipes)))


def _with_still_water(design: SubnetDesign, verdict: Verdict) -> Verdict:
    """Dead ends and dead rings are checked like the rest; if they pass, they are idle."""
    subnet, idle = design.subnet, input_findings.IDLE.code
    moves = design.sized.supply_drop + design.sized.return_drop > 0
    is_passed = np.zeros(len(subnet.node_z), bool)
    is_passed[np.concatenate(([0], subnet.tree.up[moves], subnet.rings.end[moves]))] = True
    return replace(
        verdict,
        pipe_status=np.where(~moves & (verdict.pipe_status == LIVE), idle, verdict.pipe_status),
        node_status=np.where(~is_passed & (verdict.node_status == LIVE), idle, verdict.node_status),
    )
