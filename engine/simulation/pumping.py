"""The pumps of a network that exists, and what comes of too little head."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import cast

import numpy as np

from ..base.arrays import Array
from ..base.units import BAR, HOUR, KW, PERCENT
from ..findings import pump_findings, rule_findings
from ..findings.finding import Finding
from ..network.district import District
from ..network.model import LIVE, Subnet
from ..operating.circuit.pumps import Pumps, PumpsAtWork
from ..operating.circuit.subnet_design import SubnetDesign
from ..operating.design import Verdict
from ..reading.pumps import read_controls, read_curves
from ..settings import Settings

_ON_CURVE = 0.02 * BAR  # within which the search for the flows may end


def given_pumps(district: District, subnet: Subnet, settings: Settings) -> Pumps:
    rows, head_bar = subnet.plant_rows, settings.simulation.pump_head_bar
    return Pumps.of(
        subnet,
        curve=read_curves(district.plants)[rows],
        control=read_controls(district.plants)[rows],
        usual_control=settings.money.pump_control,
        head=np.nan if head_bar is None else head_bar * BAR,
    )


def lacking_share(design: SubnetDesign) -> Array:
    """By consumer, of the load that it would get with enough head."""
    lacking = design.operation.lacking + np.zeros(len(design.subnet.consumer_rows))
    whole = lacking + np.maximum(design.peak.consumer_heat, 0)
    return lacking / np.where(lacking > 0, whole, 1)


def with_short_marked(verdict: Verdict, design: SubnetDesign) -> Verdict:
    """Beyond a starved exchanger they lack flow, though they have their differential."""
    status = verdict.consumer_status.copy()
    is_milder = np.isin(status, (LIVE, rule_findings.SHORT_OF_HEAT.code))
    status[is_milder & (lacking_share(design) > 0)] = pump_findings.LACKS_FLOW.code
    return replace(verdict, consumer_status=status)


def check_pumps(district: District, design: SubnetDesign) -> list[Finding]:
    subnet, share, fed = design.subnet, lacking_share(design), design.plant_flow
    unfed = design.operation.unfed + np.zeros(len(fed))
    findings = [
        pump_findings.FEEDS_LESS.at(
            subnet.node_xy[subnet.plant_nodes[own]],
            district.plants.source(subnet.plant_rows[own]),
            value=fed[own],
            limit=fed[own] + unfed[own],
        )
        for own in np.flatnonzero(unfed > 0)
    ]
    findings += _of_further_plants(district, design)
    if share.any():
        worst, lacking = int(share.argmax()), float(np.sum(design.operation.lacking))
        findings.append(
            pump_findings.LACKS_FLOW.at(
                subnet.node_xy[subnet.consumer_node[worst]],
                district.consumers.source(subnet.consumer_rows[worst]),
                value=share[worst] / PERCENT,
                count=int(np.count_nonzero(share)),
                lacking=lacking / KW,
                share=lacking / (lacking + design.peak.consumer_heat.sum()) / PERCENT,
            )
        )
    return findings


def _of_further_plants(district: District, design: SubnetDesign) -> Iterator[Finding]:
    """Where the flow that one feeds overrules its control or, as measured, its curve."""
    subnet, pumps = design.subnet, cast(PumpsAtWork, design.hydraulics.pumps)
    heads, most = design.hydraulics.pump_heads, np.maximum(pumps.curves.head(pumps.volume), 0)
    control, fed = read_controls(district.plants)[subnet.plant_rows], design.plant_flow
    gives_way = design.operation.unfed + np.zeros(len(fed)) > 0
    for own in np.flatnonzero(fed[1:] > 0) + 1:
        place = subnet.node_xy[subnet.plant_nodes[own]]
        source = district.plants.source(subnet.plant_rows[own])
        if control[own]:
            yield pump_findings.CONTROL_UNUSED.at(place, source, fed[own], control=control[own])
        if heads[own] > most[own] + _ON_CURVE and not gives_way[own]:
            yield pump_findings.BEYOND_CURVE.at(
                place, source, heads[own] / BAR, most[own] / BAR, volume=pumps.volume[own] * HOUR
            )
