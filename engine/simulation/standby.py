"""Standby plants feed what the plant that holds the pressure cannot, within their capacities."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..base.arrays import Array
from ..base.units import KW
from ..checking.circuit_limits import CAPACITY_ROUNDING
from ..findings import pump_findings
from ..findings.finding import Finding
from ..hydraulics.plants import Feeds, Standby
from ..network.district import District
from ..network.model import Subnet
from ..operating.circuit.subnet_design import SubnetDesign

_MOST_TRIES = 6  # each shifts the losses a little, and with them what is lacking


def waiting(district: District, subnet: Subnet) -> Array:
    """By plant. One that holds the pressure has stepped in already."""
    is_standby = district.plant_values.is_standby[subnet.plant_rows]
    return is_standby & (subnet.plant_rows != subnet.plant_row)


def without_standby(district: District, subnet: Subnet) -> District:
    """In which those that wait have a flow of 0."""
    flow = district.plant_values.flow.copy()
    flow[subnet.plant_rows[waiting(district, subnet)]] = 0
    return replace(district, plant_values=replace(district.plant_values, flow=flow))


def with_standby(
    at_work: Callable[[Feeds], SubnetDesign], feeds: Feeds, district: District, subnet: Subnet
) -> SubnetDesign:
    """`feeds` are those without them. They step in one after another, in their layer's order."""
    waits = waiting(district, subnet)
    capacity = np.nan_to_num(district.plant_values.capacity[subnet.plant_rows], nan=1e12)
    if waits.any():  # for the other loads; that shown is settled here, with the pumps' heat
        feeds = replace(feeds, standby=Standby(capacity[0], capacity * waits))
    design = at_work(feeds)
    before, fed = np.cumsum(capacity * waits) - capacity * waits, np.zeros(len(waits))
    for _ in range(_MOST_TRIES * waits.any()):
        lacking = design.plant_heat[0] - capacity[0] + design.plant_heat[waits].sum()
        earlier, fed = fed, np.clip(lacking - before, 0, capacity) * waits
        if abs(fed - earlier).sum() < capacity[0] * CAPACITY_ROUNDING / 2:
            break
        heat = np.where(fed > 0, fed / min(design.operation.step.load, 1), feeds.heat)
        design = at_work(replace(feeds, flow=np.where(fed > 0, np.nan, feeds.flow), heat=heat))
    return design


def check_standby(district: District, design: SubnetDesign) -> list[Finding]:
    subnet = design.subnet
    each = zip(subnet.plant_rows, subnet.plant_nodes, design.plant_flow, design.plant_heat)
    return [
        (pump_findings.STEPS_IN if flow > 0 else pump_findings.STANDS_BY).at(
            subnet.node_xy[node], district.plants.source(row), heat / KW
        )
        for row, node, flow, heat in each
        if district.plant_values.is_standby[row]
    ]
