"""The steps of a design, in order. The panel, Processing and the Python API all run these."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Protocol

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..checking.advice import advise
from ..checking.annual_heat import check_derived_heat, check_load_curve
from ..checking.circuit_limits import CAPACITY_ROUNDING, check_subnet
from ..checking.off_peak import check_off_peak
from ..checking.plastic import check_plastic_for_water
from ..checking.rules import check_rules
from ..checking.states import CheckedState, check_states, protection_findings, raised_heads
from ..findings import limit_findings, plant_findings
from ..findings.condensing import condensed
from ..network.build import build_network
from ..network.drawn_stations import with_drawn_stations
from ..network.model import Network, Subnet
from ..network.opening import for_design
from ..operating.circuit.conditions import Conditions
from ..operating.circuit.shared_plants import check_static_pressures
from ..operating.circuit.subnet_design import SubnetDesign
from ..operating.design import NetworkDesign, check_site, each_subnet
from ..reading.heating import read_heating
from ..reading.inputs import Inputs
from ..reading.layer import Layer
from ..reading.laying import read_laying
from ..reading.phases import read_start_years
from ..settings import Settings
from ..site.advice import shortlist
from ..site.fittings import all_fittings, bypasses
from ..sizing.circuit.ring_sizing import has_bound, size_with_rings
from ..sizing.circuit.tree_sizing import size_tree
from ..sizing.placing.pipeline import Alternative, place_stations
from .free_pipes import report_free_pipes

_MOST_AREAS = 3  # tries, where the estimate behind the supply areas proves too low
# By which an overloaded plant gives up more than its excess, so that the next try is not just as
# narrow. It is tripled with each try.
_MORE_ROOM = 0.03


@dataclass(frozen=True)
class Design(NetworkDesign[Conditions, SubnetDesign]):
    start_year: Array  # of each consumer's build phase
    heating: Array  # what each consumer heats with today
    alternatives: tuple[Alternative, ...]  # where stations were tried
    states: tuple[list[CheckedState], ...]  # by subnet


def design(inputs: Inputs, settings: Settings, progress: Progress) -> Design:
    progress.part(0, 0, "catalogue")
    conditions = settings.medium.conditions(settings)
    heat_factor, tries = np.ones(len(inputs.plant)), []
    for turn in range(_MOST_AREAS):
        part = progress.part(0.01, 1) if not turn else progress.part(1, 1)
        lay_out = partial(for_design, heat_factor=heat_factor)
        network = build_network(inputs, settings, part.part(0, 0.25, "network"), lay_out)
        tries.append(design_network(inputs, network, conditions, part.part(0.25, 1)))
        if len(network.subnets) < 2 or not (excess := beyond_capacity(tries[-1])).any():
            break
        heat_factor = heat_factor * np.where(
            excess > 0, (1 + excess) * (1 + _MORE_ROOM * 3**turn), 1
        )
    return min(tries, key=lambda each: beyond_capacity(each).sum())


def beyond_capacity(design: Design) -> Array:
    """By row of the plant layer, as a share of the capacity."""
    capacity = design.network.district.plant_values.capacity
    excess, rows = np.zeros(len(capacity)), design.joined(lambda z: z.subnet.plant_rows)
    excess[rows] = np.nan_to_num(design.joined(lambda z: z.plant_heat) / capacity[rows] - 1).clip(0)
    return np.where(excess > CAPACITY_ROUNDING, excess, 0)


class Work(Protocol):
    """What differs between choosing a network's sizes and taking them as they are."""

    def with_stations(self, network: Network, layer: Layer) -> Network: ...

    def work_out(
        self,
        network: Network,
        subnet: Subnet,
        laying: Array,
        conditions: Conditions,
        progress: Progress,
    ) -> SubnetDesign:
        """Gives a subnet its sizes and its state."""


class Sizing:
    """Chooses the sizes, and what each station is set to."""

    def with_stations(self, network: Network, layer: Layer) -> Network:
        return with_drawn_stations(network, layer, as_set=False)

    def work_out(
        self,
        network: Network,
        subnet: Subnet,
        laying: Array,
        conditions: Conditions,
        progress: Progress,
    ) -> SubnetDesign:
        size = size_with_rings if subnet.is_meshed else size_tree
        return size(network, subnet, laying, conditions, progress)


_SIZING = Sizing()


def design_network(
    inputs: Inputs,
    network: Network,
    conditions: Conditions,
    progress: Progress,
    work: Work = _SIZING,
) -> Design:
    """The checks are the same, whatever `work` gives the subnets their sizes."""
    district, catalogue, settings = network.district, conditions.catalogue, conditions.settings
    read_so_far = len(district.lines.findings)
    laying = read_laying(district.lines, settings.drawn.laying_field)
    start_year = read_start_years(district.consumers, network.consumer_node >= 0)
    heating = read_heating(district.consumers, network.consumer_node)
    report_free_pipes(network, settings)
    if inputs.stations is not None:
        network = work.with_stations(network, inputs.stations)

    subnets, verdicts, fittings, advice, placings = [], [], [], [], []
    states: list[list[CheckedState]] = []
    for index, (subnet, part) in enumerate(each_subnet(network, progress.part(0, 0.95))):
        if settings.stations.place_stations == "auto":
            placings.append(
                place_stations(network, index, laying, conditions, work.work_out, part.part(0, 0.9))
            )
            network = placings[-1].network
            subnets.append(placings[-1].design)
        else:
            subnets.append(work.work_out(network, subnet, laying, conditions, part.part(0, 0.9)))
        subnet, sized, operation = subnets[-1].subnet, subnets[-1].sized, subnets[-1].operation
        checking = part.part(0.9, 0.95, "checks")
        verdicts.append(check_subnet(subnets[-1], network, conditions, checking))
        stations_before = sum(len(each.subnet.stations) for each in subnets[:-1])
        checked = check_states(subnets[-1], conditions, stations_before, checking.part(1, 1))
        states.append(checked)
        advice += check_off_peak(checked, subnets[-1], network, conditions, verdicts[-1])
        verdicts[-1].findings.extend(protection_findings(checked, subnets[-1], network))
        verdicts[-1].findings.extend(raised_heads(subnets[-1], network, conditions))
        verdicts[-1].findings.extend(check_plastic_for_water(subnets[-1], network, conditions))
        checking.at(1)
        advice += check_rules(subnets[-1], network, conditions)
        advice += advise(subnets[-1], network, conditions)
        part.part(0.95, 1, "fittings")
        dn, steel = (catalogue.of(name)[sized.product] for name in ("dn", "is_steel"))
        fittings.append(all_fittings(subnet, sized.placed, dn, steel, settings.fittings))
        fittings[-1].append(bypasses(subnet, operation.bypass))

    product = np.concatenate([subnet.sized.product for subnet in subnets])
    site, on_site = check_site(inputs, network, product, conditions, progress.part(0.95, 1, "site"))
    advice += on_site

    findings = [*network.findings, *district.lines.findings[read_so_far:], *shortlist(advice)]
    findings += [finding for verdict in verdicts for finding in verdict.findings]
    findings += [finding for placed in placings for finding in placed.findings]
    findings += check_load_curve(network, conditions.year.curve)
    findings += check_derived_heat(network, conditions.year.curve, settings)
    findings += check_static_pressures(network, subnets)
    findings += [
        plant_findings.NO_BOUND.at(each.subnet.node_xy[0])
        for each in subnets
        if each.sized.search and not has_bound(each.subnet)
    ]
    if catalogue.too_hot:
        names = ", ".join(product.name for product in catalogue.too_hot)
        at_plant = network.nodes.xy[0]
        findings.append(
            limit_findings.TOO_HOT.at(
                at_plant, value=settings.medium.warmest_c(settings), products=names
            )
        )
    return Design(
        inputs=inputs,
        conditions=conditions,
        network=network,
        subnets=tuple(subnets),
        verdicts=tuple(verdicts),
        fittings=tuple(fittings),
        advice=tuple(advice),
        site=site,
        findings=tuple(condensed(findings)),
        start_year=start_year,
        heating=heating,
        alternatives=tuple(each for placed in placings for each in placed.alternatives),
        states=tuple(states),
    )
