"""Pipes that are named as plastic, but were checked with the ratings of a metal product."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.units import ATMOSPHERE, BAR
from ..catalogue.catalogue import Catalogue
from ..catalogue.dimensions import PE_DERATING, warm_pe_rating
from ..findings import rule_findings
from ..findings.finding import Finding, FindingKind
from ..network.build import plastic_pipes
from ..network.model import Network, Subnet
from ..operating.circuit.conditions import Conditions
from ..operating.circuit.subnet_design import SubnetDesign
from ..operating.compressible import subnet_design as compressible
from ..optimiser.problem import TOLERANCE
from .rules import PEAK_HOURS

# What SDR 11 stands: as PEX with warm water, and as PE 100 with cold water or gas
_CONTINUOUS_C, _PEAK_C = 80.0, 95.0
_WARM, _COLD, _GAS = 7 * BAR, 16 * BAR + ATMOSPHERE, 10 * BAR + ATMOSPHERE
_PUMP_HEAT_K = 0.5  # by which a supply that is set to the rating may exceed it


def check_plastic_for_water(
    design: SubnetDesign, network: Network, conditions: Conditions
) -> list[Finding]:
    subnet, year = design.subnet, design.sized.demand.year
    taken = _taken_for_metal(network, subnet, conditions.catalogue, design.sized.product)
    if not taken.any():
        return []
    at_nodes = np.maximum(design.peak.supply_c, design.peak.return_c)
    celsius = np.maximum(at_nodes[subnet.tree.up], at_nodes[1:])
    through_the_year = celsius[:, None] + year.supply_c - year.supply_c.max()
    hours = (through_the_year > _CONTINUOUS_C + _PUMP_HEAT_K) @ year.curve.hours
    hottest = np.where(hours > PEAK_HOURS, _CONTINUOUS_C, _PEAK_C)
    is_hot = taken & (celsius > hottest + _PUMP_HEAT_K)

    starts = subnet.pipes.paths.start[:-1]
    pressure = np.maximum.reduceat(design.hydraulics.along_pipes().highest, starts)
    warmest = celsius[taken].max()
    most = warm_pe_rating(_COLD, warmest) if warmest <= PE_DERATING[0][-1] else _WARM
    return [
        *_at_worst(rule_findings.HOT_FOR_PLASTIC, is_hot, celsius, hottest, subnet, network),
        *_pressed(taken, pressure, most, subnet, network),
    ]


def check_plastic_for_gas(design: compressible.SubnetDesign, network: Network) -> list[Finding]:
    """Also for air and steam."""
    subnet, conditions = design.subnet, design.line.conditions
    taken = _taken_for_metal(network, subnet, conditions.catalogue, design.sized.product)
    pressure = np.maximum(*(design.state.pressure[end] for end in design.line.ends(design.state)))
    if conditions.fluid.condenses:
        return _at_worst(
            rule_findings.STEAM_IN_PLASTIC, taken, pressure / BAR, None, subnet, network
        )
    return _pressed(taken, pressure, _GAS, subnet, network)


def _taken_for_metal(
    network: Network, subnet: Subnet, catalogue: Catalogue, product: Array
) -> Array:
    """A plastic product's own ratings are taken at their word."""
    return plastic_pipes(network.district, subnet.pipes) & ~catalogue.of("is_plastic")[product]


def _pressed(
    taken: Array, pressure: Array, most: float, subnet: Subnet, network: Network
) -> list[Finding]:
    beyond, limit = taken & (pressure > most + TOLERANCE), np.full(len(taken), most / BAR)
    return _at_worst(rule_findings.PRESSED_PLASTIC, beyond, pressure / BAR, limit, subnet, network)


def _at_worst(
    kind: FindingKind,
    marked: Array,
    value: Array,
    limit: Array | None,
    subnet: Subnet,
    network: Network,
) -> list[Finding]:
    if not marked.any():
        return []
    worst = int(np.where(marked, value, -np.inf).argmax())
    place, source = subnet.pipes.paths.place(worst), network.source(subnet.pipes.row[worst])
    most = None if limit is None else limit[worst]
    return [kind.at(place, source, value[worst], most, count=int(marked.sum()))]
