"""A design's pipes, nodes, consumers and fittings as tables, and its key numbers."""

from __future__ import annotations

from functools import partial
from typing import Callable

import numpy as np

from ..base.arrays import Array
from ..base.units import BAR, KPA, KW, MWH
from ..business.case import BusinessCase
from ..business.households import HouseholdCosts
from ..designing.circuit import Design
from ..findings import input_findings
from ..operating.circuit.subnet_design import SubnetDesign
from .common import padded
from .laid import (
    by_consumer,
    by_pipe,
    design_problems,
    fittings_table,
    laid_nodes,
    laid_pipes,
    served_consumers,
)
from .stations import node_zones, stations_table
from .supply_areas import (
    consumers_plant,
    pipes_plant,
    plant_fids,
    plants_table,
    return_flow,
    share_columns,
    trace_pipes,
    with_feeds,
)
from .table import Table

_CRITICAL_PA = 1.0  # a valve that takes less counts as open; it also breaks ties among those


def pipes_table(design: Design) -> Table:
    case, count = BusinessCase.of(design), len(design.network.pipes)
    return with_feeds(unpriced_pipes(design), design).with_values(
        cost=padded(design.joined(lambda z: z.investment), count, 0.0),
        npv=padded(case.branch_value, count),
        build_year=padded(case.pipes.start.astype(float), count),
    )


def unpriced_pipes(design: Design) -> Table:
    network, pipes, table = design.network, design.network.pipes, laid_pipes(design)
    column = partial(by_pipe, design)
    along = [subnet.hydraulics.along_pipes() for subnet in design.subnets]
    first = pipes.paths.start[: len(design.dn)]
    supply_loss, return_loss = (
        column(lambda z: z.peak.supply_loss),
        column(lambda z: z.peak.return_loss),
    )
    highest = np.maximum.reduceat(np.concatenate([p.highest for p in along]), first)
    lowest = np.minimum.reduceat(np.concatenate([p.lowest for p in along]), first)
    is_open = pipes.state == input_findings.OPEN.code
    columns = {
        **table.columns,
        **dict.fromkeys(("cost", "npv", "build_year"), np.full(len(pipes), np.nan)),
        "dp_r_kpa": column(lambda z: z.sized.return_drop) / KPA,
        "p_max_bar": padded(highest / BAR, len(pipes)),
        "p_min_bar": padded(lowest / BAR, len(pipes)),
        "loss_w_m": (supply_loss + return_loss) / pipes.length,
        "loss_kw": (supply_loss + return_loss) / KW,
        "loss_s_kw": supply_loss / KW,
        "loss_r_kw": return_loss / KW,
        "loss_mwh_a": column(lambda z: z.annual_loss) / MWH,
        "flow_r_kgs": column(return_flow),
        "plant_fid": column(lambda z: plant_fids(design)[pipes_plant(z)], np.nan),
        "zone": node_zones(design)[np.where(is_open, -1, pipes.to_node)],
    }
    annual_heat = design.conditions.annual_heat(network.district.loads)
    for subnet in design.subnets:
        trace_pipes(columns, subnet, network.district.loads.peak, annual_heat)
    return table.with_values(**columns)


def _node_pressures(design: Design) -> tuple[Array, Array]:
    """Supply and return in bar. A dead end stands under the heads of the node that it leaves."""
    nodes = design.network.nodes
    supply, back = np.full((2, len(nodes.z)), np.nan)
    for each in design.subnets:
        local = nodes.live_node - each.subnet.first_node
        own = (local >= 0) & (local < len(each.subnet.node_z))
        pressures = each.hydraulics.at_nodes(local[own], nodes.z[own] - each.subnet.node_z[0])
        supply[own], back[own] = pressures.supply / BAR, pressures.back / BAR
    return supply, back


def nodes_table(design: Design) -> Table:
    count, (supply, back) = len(design.network.nodes.z), _node_pressures(design)
    ground = design.conditions.settings.temperatures.ground_temp_c
    columns = {
        "p_s_bar": supply,
        "p_r_bar": back,
        "dp_bar": supply - back,
        "t_s_c": padded(design.joined(lambda z: z.peak.supply_c), count, ground),
        "t_r_c": padded(design.joined(lambda z: z.peak.return_c), count, ground),
        "zone": node_zones(design)[:-1],
    }
    return laid_nodes(design, columns)


def throttling(design: Design) -> Array:
    """Pa that each consumer's valve takes beyond what the consumer needs; NaN if left out."""
    supply, back = _node_pressures(design)
    node = design.network.consumer_node
    spare = (supply - back)[node] * BAR - design.network.district.loads.differential
    return np.where(node >= 0, spare, np.nan)


def critical_consumers(design: Design) -> list[int]:
    """The row of each subnet's consumer with the least pressure to spare.

    With stations several have none, and the one beyond most stations is taken.
    """
    spare = throttling(design)
    for subnet in (each for each in design.network.subnets if len(each.stations)):
        passed = subnet.tree.sum_along(
            np.isin(np.arange(len(subnet.tree)), subnet.stations.pipe) * 1
        )
        spare[subnet.consumer_rows] -= _CRITICAL_PA * passed[subnet.consumer_node]
    return [
        int(z.subnet.consumer_rows[spare[z.subnet.consumer_rows].argmin()]) for z in design.subnets
    ]


def _household_columns(houses: HouseholdCosts) -> dict[str, Array]:
    heating = np.full(len(houses.case.design.heating), None, object)
    heating[houses.case.rows] = houses.part_heating
    return {
        "net_cost_a": houses.by_row(houses.at_cost),
        "net_bill_a": houses.by_row(houses.at_tariff),
        "own_cost_a": houses.by_row(houses.own),
        "now_cost_a": houses.by_row(houses.today),
        "heats_with": heating,
    }


def consumers_table(design: Design) -> Table:
    case = BusinessCase.of(design)
    table = unpriced_consumers(design).with_more(_household_columns(HouseholdCosts.of(case)))
    return table.with_values(
        npv=case.building_value,
        build_year=np.where(design.network.consumer_node >= 0, design.start_year, np.nan),
    )


def unpriced_consumers(design: Design) -> Table:
    network, loads = design.network, design.network.district.loads
    node, rows = network.consumer_node, np.arange(len(loads.peak))

    def at_node(values: Callable[[SubnetDesign], Array]) -> Array:
        return np.append(design.joined(values), np.nan)[node]

    own, spare = partial(by_consumer, design), throttling(design)
    columns = {
        "flow_kg_s": own(lambda z: z.operation.consumer_flow, 0),
        "dp_bar": (spare + loads.differential) / BAR,
        "valve_bar": np.where(spare < _CRITICAL_PA, 0, spare) / BAR,
        "t_s_c": at_node(lambda z: z.peak.supply_c),
        "t_r_c": own(lambda z: z.peak.consumer_return_c, np.nan),
        "t_s_low_c": at_node(lambda z: z.lowest_load.supply_c),
        "critical": np.isin(rows, critical_consumers(design)).astype(int),
        "draw_kw": own(lambda z: z.peak.consumer_heat, 0) / KW,
        "bypass_kgs": own(lambda z: z.operation.bypass, 0),
        **dict.fromkeys(("npv", "build_year"), np.full(len(rows), np.nan)),
        "plant_fid": own(lambda z: plant_fids(design)[consumers_plant(z)], np.nan),
    }
    shares, fields = share_columns(design)
    return served_consumers(design).with_values(**columns).with_more(shares, *fields)


DESIGN_TABLES: dict[str, Callable[[Design], Table]] = {
    "pipes": pipes_table,
    "nodes": nodes_table,
    "consumers": consumers_table,
    "problems": design_problems,
    "fittings": fittings_table,
    "plants": plants_table,
    "stations": stations_table,
}
