"""Several plants in a design: what each feeds, and whether they can share their water."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.units import BAR
from ...findings import input_findings, plant_findings
from ...findings.finding import Finding
from ...hydraulics.plants import Feeds
from ...network.district import District
from ...network.model import SHUT, Network, Subnet
from ...network.supply_areas import LOSS_W_M
from ...network.topology import nearest_source
from ...settings import groups
from .demand import Demand
from .subnet_design import SubnetDesign

_SAME_PA = 0.1 * BAR  # areas whose static pressures differ by more must be kept apart
_UNSURE_LOSS = 2.0  # on the estimated loss, so that the plant that makes up the rest has room


def shared_feeds(
    district: District, subnet: Subnet, demand: Demand, temperatures: groups.Temperatures
) -> Feeds:
    """Each plant feeds those that are nearest by the wide pipes, as far as the capacities allow."""
    pipes, count = subnet.pipes, len(subnet.plant_rows)
    weight = pipes.length / np.nan_to_num(pipes.fixed_dn, nan=100.0) ** 2
    nearest = nearest_source(subnet.tree.up, subnet.rings.end, weight, subnet.plant_nodes)
    heat = np.bincount(nearest[subnet.consumer_node], demand.at_peak * demand.enthalpy_drop, count)
    heat = heat + LOSS_W_M * np.bincount(nearest[subnet.tree.up], pipes.length, count)
    given = district.plant_values.capacity[subnet.plant_rows]
    capacity = np.where(np.isnan(given), heat.sum(), given)
    capacity[0] -= (_UNSURE_LOSS - 1) * LOSS_W_M * pipes.length.sum() * np.isfinite(given[0])
    room = np.maximum(capacity - heat, 0)
    moved = min(np.maximum(heat - capacity, 0).sum() / max(room.sum(), 1.0), 1)
    heat = np.minimum(heat, capacity) + moved * room
    supply_c = np.full(count, temperatures.supply_temp_c)
    return Feeds(subnet.plant_nodes, supply_c, np.full(count, np.nan), heat)


def check_static_pressures(network: Network, designs: Sequence[SubnetDesign]) -> list[Finding]:
    """Plants that share water have one static pressure; areas that only touch may not."""
    findings, plants, nodes = [], network.district.plants, network.nodes
    still = np.full(len(nodes.z) + 1, np.nan)  # by node
    body = np.full(len(nodes.z) + 1, -1)
    for index, design in enumerate(designs):
        subnet, limits = design.subnet, design.sized.limits
        local = nodes.live_node - subnet.first_node
        own = np.flatnonzero((local >= 0) & (local < len(subnet.node_z)))
        held = design.hydraulics.standstill[subnet.section[local[own]]]
        still[own], body[own] = held - limits.back.weight * (nodes.z[own] - subnet.node_z[0]), index
        findings += [
            plant_findings.SHARED_WATER.at(
                subnet.node_xy[node],
                plants.source(row),
                still[subnet.first_node + node] / BAR,
                holder=plants.layer.fids[subnet.plant_row],
            )
            for row, node in zip(subnet.plant_rows[1:], subnet.plant_nodes[1:])
        ]

    pipes = network.pipes
    near, far = body[pipes.from_node], body[pipes.to_node]
    between = np.isin(pipes.state, (input_findings.OPEN.code, SHUT)) & (near != far)
    for pipe in np.flatnonzero(between & (near >= 0) & (far >= 0)):
        here, there = pipes.from_node[pipe], pipes.to_node[pipe]
        weight = designs[far[pipe]].sized.limits.back.weight
        other = still[there] + weight * (nodes.z[there] - nodes.z[here])
        if abs(other - still[here]) > _SAME_PA:
            findings.append(
                plant_findings.KEEP_APART.at(
                    pipes.paths.place(pipe, 0.0), network.source(pipes.row[pipe]),
                    max(other, still[here]) / BAR, min(other, still[here]) / BAR,
                )
            )  # fmt: skip
    return findings
