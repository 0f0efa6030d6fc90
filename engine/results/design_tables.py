"""A design's pipes, nodes, consumers and fittings as tables, and its key numbers."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ..base.arrays import Array, reversed_within
from ..base.units import BAR, FOOT, KPA, KW, MM, MWH
from ..business.case import BusinessCase
from ..designing.hot_water.pipeline import Design
from ..designing.hot_water.subnet_design import SubnetDesign
from ..findings import input_findings
from ..site.advice import Advice
from .common import padded, pipe_columns, pipe_geometry, problems_table
from .stations import node_zones, station_nodes, stations_table
from .supply_areas import (
    consumers_plant,
    pipes_plant,
    plant_fids,
    plants_table,
    return_flow,
    share_columns,
    trace_pipes,
)
from .table import Table

_CRITICAL_PA = 1.0


def _advice(design: Design, count: int, marked: Callable[[Advice], Array]) -> list[str | None]:
    codes = np.full(count, "", object)
    for kind in dict.fromkeys(each.kind for each in design.advice):
        rows = np.concatenate([marked(each) for each in design.advice if each.kind is kind])
        codes[np.unique(rows)] += kind.code + " "
    return [each.strip() or None for each in codes]


def pipes_table(design: Design) -> Table:
    case, count = BusinessCase.of(design), len(design.network.pipes)
    return unpriced_pipes(design).with_values(
        cost=padded(design.joined(lambda z: z.investment), count, 0.0),
        npv=padded(case.branch_value, count),
        build_year=padded(case.pipes.start.astype(float), count),
    )


def unpriced_pipes(design: Design) -> Table:
    """Each runs the way that its supply does."""
    network, catalogue = design.network, design.conditions.catalogue
    pipes, paths = network.pipes, network.pipes.paths

    def column(values: Callable[[SubnetDesign], Array], fill: Any = 0.0) -> Array:
        return padded(design.joined(values), len(pipes), fill)

    product = design.joined(lambda z: z.sized.product)
    along = [subnet.hydraulics.along_pipes() for subnet in design.subnets]
    first = paths.start[: len(product)]
    supply_loss, return_loss = (
        column(lambda z: z.peak.supply_loss),
        column(lambda z: z.peak.return_loss),
    )
    expansion = design.joined(lambda z: z.sized.placed.expansion)
    status = np.concatenate(
        [*(v.pipe_status for v in design.verdicts), pipes.state[len(product) :]]
    )
    site, annual_heat = design.site, design.conditions.annual_heat(network.district.loads)
    columns = {
        **pipe_columns(network, annual_heat),
        **dict.fromkeys(("cost", "npv", "build_year"), np.full(len(pipes), np.nan)),
        "flow_kg_s": column(lambda z: z.sized.flow),
        "dn": np.append(catalogue.of("dn")[product], pipes.fixed_dn[len(product) :]).round(),
        "product": padded(catalogue.of("name").astype(object)[product], len(pipes), None),
        "inner_mm": padded((catalogue.of("bore") / MM).round(6)[product], len(pipes)),
        "vel_m_s": column(lambda z: z.sized.velocity),
        "grad_pa_m": column(lambda z: z.sized.gradient),
        "dp_s_kpa": column(lambda z: z.sized.supply_drop) / KPA,
        "dp_r_kpa": column(lambda z: z.sized.return_drop) / KPA,
        "p_max_bar": padded(
            np.maximum.reduceat(np.concatenate([p.highest for p in along]), first) / BAR, len(pipes)
        ),
        "p_min_bar": padded(
            np.minimum.reduceat(np.concatenate([p.lowest for p in along]), first) / BAR, len(pipes)
        ),
        "loss_w_m": (supply_loss + return_loss) / pipes.length,
        "loss_kw": (supply_loss + return_loss) / KW,
        "loss_s_kw": supply_loss / KW,
        "loss_r_kw": return_loss / KW,
        "loss_mwh_a": column(lambda z: z.annual_loss) / MWH,
        "expand_mm": padded(
            np.where(catalogue.of("is_steel")[product], expansion / MM, np.nan), len(pipes)
        ),
        "site_class": padded(site.site_class if site else np.empty(0), len(pipes), None),
        "cathodic": padded(site.cathodic if site else np.empty(0), len(pipes)),
        "advice": _advice(design, len(pipes), lambda each: each.pipes),
        "status": status,
        "flow_r_kgs": column(return_flow),
        "plant_fid": column(lambda z: plant_fids(design)[pipes_plant(z)], np.nan),
        "zone": node_zones(design)[
            np.where(pipes.state == input_findings.OPEN.code, -1, pipes.to_node)
        ],
    }
    for subnet in design.subnets:
        trace_pipes(columns, subnet, network.district.loads.peak, annual_heat)
    z = None
    if np.isfinite(paths.drawn_z).any():
        z = np.where(np.isnan(paths.drawn_z), paths.z, paths.drawn_z)
        z = z / (FOOT if design.conditions.settings.height_unit == "ft" else 1)
    points, start = pipe_geometry(paths, network.district.frame, design.inputs.lines.crs, z)
    points = points[reversed_within(start, column(lambda z: z.runs_back, False))]
    return Table("pipes", columns, "lines", points, start, pipes.row)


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
    network, nodes = design.network, design.network.nodes
    count = len(nodes.z)
    supply, back = _node_pressures(design)
    kind = np.where(np.isin(np.arange(count), network.consumer_node), "consumer", "junction")
    kind[station_nodes(design)] = "station"
    ground = design.conditions.settings.ground_temp_c
    columns = {
        "node_id": nodes.ids(np.arange(count)),
        "kind": np.where(nodes.is_plant, "plant", kind),
        "z_m": nodes.z,
        "p_s_bar": supply,
        "p_r_bar": back,
        "dp_bar": supply - back,
        "t_s_c": padded(design.joined(lambda z: z.peak.supply_c), count, ground),
        "t_r_c": padded(design.joined(lambda z: z.peak.return_c), count, ground),
        "margin_bar": padded(np.concatenate([v.node_margin for v in design.verdicts]) / BAR, count),
        "status": padded(
            np.concatenate([v.node_status for v in design.verdicts]),
            count,
            input_findings.IDLE.code,
        ),
        "zone": node_zones(design)[:-1],
    }
    points = network.district.frame.give(nodes.xy[nodes.is_own], design.inputs.lines.crs)
    return Table("nodes", {n: each[nodes.is_own] for n, each in columns.items()}, "lines", points)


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


def _drawn_heat(z: SubnetDesign) -> Array:
    return z.sized.demand.at_peak * z.sized.demand.cooling * z.operation.step.load


def consumers_table(design: Design) -> Table:
    return unpriced_consumers(design).with_values(
        npv=BusinessCase.of(design).building_value,
        build_year=np.where(design.network.consumer_node >= 0, design.start_year, np.nan),
    )


def unpriced_consumers(design: Design) -> Table:
    network, loads = design.network, design.network.district.loads
    node, rows = network.consumer_node, np.arange(len(loads.peak))

    def at_node(values: Callable[[SubnetDesign], Array]) -> Array:
        return np.append(design.joined(values), np.nan)[node]

    def own(values: Callable[[SubnetDesign], Array], if_left_out: float) -> Array:
        column = np.full(len(rows), float(if_left_out))
        column[design.joined(lambda z: z.subnet.consumer_rows)] = design.joined(values)
        return column

    status = network.consumer_state.copy()
    for subnet, verdict in zip(network.subnets, design.verdicts):
        status[subnet.consumer_rows] = verdict.consumer_status
    spare = throttling(design)
    columns = {
        "src_fid": network.district.consumers.layer.fids,
        "node_id": network.nodes.ids(node),
        "load_kw": loads.peak / KW,
        "flow_kg_s": own(lambda z: z.operation.consumer_flow, 0),
        "heat_mwh_a": design.conditions.annual_heat(loads) / MWH,
        "dp_bar": (spare + loads.differential) / BAR,
        "valve_bar": np.where(spare < _CRITICAL_PA, 0, spare) / BAR,
        "t_s_c": at_node(lambda z: z.peak.supply_c),
        "t_r_c": own(lambda z: z.peak.consumer_return_c, np.nan),
        "t_s_low_c": at_node(lambda z: z.lowest_load.supply_c),
        "critical": np.isin(rows, critical_consumers(design)).astype(int),
        "status": status,
        "draw_kw": own(_drawn_heat, 0) / KW,
        "bypass_kgs": own(lambda z: z.operation.bypass, 0),
        "advice": _advice(design, len(rows), lambda each: each.consumers),
        **dict.fromkeys(("npv", "build_year"), np.full(len(rows), np.nan)),
        "plant_fid": own(lambda z: plant_fids(design)[consumers_plant(z)], np.nan),
    }
    shares, fields = share_columns(design)
    return Table("consumers", columns, "consumers", input_row=rows).with_more(shares, *fields)


def fittings_table(design: Design) -> Table:
    groups = [
        (subnet, each) for subnet, own in zip(design.subnets, design.fittings) for each in own
    ]
    pipe = np.concatenate([subnet.subnet.first_pipe + each.pipe for subnet, each in groups])
    xyz = np.concatenate([each.xyz for _, each in groups])

    def optional(name: str) -> Array:
        given = ((getattr(each, name), len(each.pipe)) for _, each in groups)
        return np.concatenate([np.full(n, np.nan) if own is None else own for own, n in given])

    columns = {
        "kind": [each.kind for _, each in groups for _ in each.pipe],
        "pipe_id": pipe + 1,
        "dn": design.dn[pipe].round(),
        "z_m": xyz[:, 2],
        "travel_mm": optional("travel") / MM,
        "bypass_kgs": optional("flow"),
    }
    points = design.network.district.frame.give(xyz[:, :2], design.inputs.lines.crs)
    return Table("fittings", columns, "lines", points)


DESIGN_TABLES: dict[str, Callable[[Design], Table]] = {
    "pipes": pipes_table,
    "nodes": nodes_table,
    "consumers": consumers_table,
    "problems": lambda d: problems_table(d.findings, d.network.district, d.inputs),
    "fittings": fittings_table,
    "plants": plants_table,
    "stations": stations_table,
}
