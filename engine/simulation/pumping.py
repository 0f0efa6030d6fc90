"""The pumps of a network that exists, and what comes of too little head."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..base.units import BAR, KW, PERCENT
from ..findings import pump_findings, rule_findings
from ..findings.finding import Finding
from ..network.district import District
from ..network.model import LIVE, Subnet
from ..operating.circuit.pumps import Pumps
from ..operating.circuit.subnet_design import SubnetDesign
from ..operating.design import Verdict
from ..reading.pumps import read_controls, read_curves
from ..settings import Settings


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
