"""The tables and numbers of gas and air, on which those of steam build."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

import numpy as np

from ..base.arrays import Array
from ..base.field import Field
from ..base.units import BAR, GRAVITY, HOUR, KW, MBAR
from ..designing.compressible import Design
from .compressible_rings import with_rings_traced
from .laid import (
    by_consumer,
    by_pipe,
    design_problems,
    fittings_table,
    gap_pct,
    laid_nodes,
    laid_numbers,
    laid_pipes,
    served_consumers,
)
from .table import Table

LEAST_GAUGE = Field("LEAST_GAUGE_BAR", float, "Lowest gauge pressure", "bar(g)", 3)


def _volume(design: Design, flow: Any) -> Any:
    """m³/h as loads are given."""
    return (
        flow
        * HOUR
        / (
            design.conditions.settings.medium.density_of_volumes(design.conditions.settings)
            or np.nan
        )
    )


def node_pressures(design: Design) -> tuple[Array, Array]:
    """Pa for every node and then for none: its own, and the air's."""
    nodes, fluid = design.network.nodes, design.conditions.fluid
    pressure, air = np.full((2, len(nodes.z) + 1), np.nan)
    for each in design.subnets:
        local = nodes.live_node - each.subnet.first_node
        own = np.flatnonzero((local >= 0) & (local < len(each.subnet.node_z)))
        live, above = each.state.pressure[local[own]], nodes.z[own] - each.subnet.node_z[local[own]]
        pressure[own] = live - fluid.density(live) * GRAVITY * above  # in a dead end
        air[own] = each.line.conditions.air_at(nodes.z[own] - each.subnet.node_z[0])
    return pressure, air


def _spare(each: Any) -> Array:
    return np.asarray(each.state.pressure[each.subnet.consumer_node] - each.line.needed)


def _gauge_at_consumers(each: Any) -> Array:
    gauge = each.state.pressure - each.line.conditions.air_at(each.line.rise)
    return np.asarray(gauge[each.subnet.consumer_node])


def air_along_pipes(each: Any) -> Array:
    """At each point of a subnet's paths."""
    rise = each.subnet.pipes.paths.z - each.subnet.node_z[0]
    return np.asarray(each.line.conditions.air_at(rise))


def _least_gauge(each: Any) -> Array:
    first = each.subnet.pipes.paths.start[:-1]
    gauge = each.along_pipes - air_along_pipes(each)
    return np.minimum.reduceat(gauge, first) if len(first) else np.empty(0)


def critical_consumers(design: Design) -> list[int]:
    """The row of each subnet's consumer with the least pressure to spare."""
    return [int(z.subnet.consumer_rows[_spare(z).argmin()]) for z in design.subnets]


def pipes_table(design: Design) -> Table:
    table, settings = with_rings_traced(laid_pipes(design), design), design.conditions.settings
    table = replace(table, has_outer_sizes=settings.medium.has_outer_sizes(settings))
    return table.with_values(
        flow_m3_h=_volume(design, table.columns["flow_kg_s"]),
        p_min_bar=by_pipe(design, lambda z: z.pressure_range[0], np.nan) / BAR,
        gauge_bar=by_pipe(design, _least_gauge, np.nan) / BAR,
        p_max_bar=by_pipe(design, lambda z: z.pressure_range[1], np.nan) / BAR,
    )


def nodes_table(design: Design) -> Table:
    pressure, air = (each[:-1] / BAR for each in node_pressures(design))
    return laid_nodes(design, {"p_s_bar": pressure, "gauge_bar": pressure - air})


def consumers_table(design: Design) -> Table:
    network, node = design.network, design.network.consumer_node
    pressure, air = (each[node] / BAR for each in node_pressures(design))
    flow = np.where(node >= 0, network.district.loads.flow, 0)
    return served_consumers(design).with_values(
        flow_kg_s=flow,
        flow_m3_h=_volume(design, flow),
        p_s_bar=pressure,
        gauge_bar=pressure - air,
        need_bar=by_consumer(design, lambda z: z.line.needed, np.nan) / BAR,
        margin_bar=by_consumer(design, _spare, np.nan) / BAR,
        critical=np.isin(np.arange(len(node)), critical_consumers(design)).astype(int),
    )


def plants_table(design: Design) -> Table:
    network, medium = design.network, design.conditions.settings.medium
    own = [z.line.conditions.settings for z in design.subnets for _ in z.subnet.plant_rows]
    node = design.joined(lambda z: z.subnet.first_node + z.subnet.plant_nodes)
    flow, fids = design.joined(lambda z: z.plant_flow), network.district.plants.layer.fids
    columns = {
        "src_fid": [fids[row] for each in network.subnets for row in each.plant_rows],
        "heat_kw": flow * [medium.energy_per_kg(each) for each in own] / KW,
        "flow_kg_s": flow,
        "flow_m3_h": _volume(design, flow),
        "p_s_bar": (design.joined(lambda z: z.line.set_pressures) / BAR).round(12),
        "gauge_bar": np.array(
            [each.compressible.plant_pressure_bar - each.air / BAR for each in own]
        ),
        "node_id": network.nodes.ids(node),
        "status": [
            verdict.node_status[each]
            for subnet, verdict in zip(network.subnets, design.verdicts)
            for each in subnet.plant_nodes
        ],
    }
    points = network.district.frame.give(network.nodes.xy[node], design.inputs.lines.crs)
    return Table("plants", columns, "lines", points, medium=medium)


def all_numbers(design: Design) -> dict[str, Any]:
    """More than any one medium returns."""
    cost, bound = np.sum([(z.sized.cost, z.sized.bound) for z in design.subnets], axis=0).tolist()
    flow = float(design.joined(lambda z: z.plant_flow).sum())
    least = design.joined(lambda z: z.state.pressure[z.subnet.consumer_node]).min()
    least_gauge = design.joined(_gauge_at_consumers).min()
    return {
        **laid_numbers(design),
        "HAS_FAILED_CONTROL": False,
        "LIFE_CYCLE_COST": cost,
        "INVESTMENT": float(design.joined(lambda z: z.investment).sum()),
        "GAP_PCT": gap_pct(cost, bound) if np.isfinite(bound) and design.feasible else None,
        "PLANT_FLOW_KG_S": flow,
        "PLANT_FLOW_M3_H": _volume(design, flow),
        "LEAST_PRESSURE_BAR": float(least / BAR),
        "LEAST_GAUGE_BAR": float(least_gauge / BAR),
        "LEAST_GAUGE_MBAR": float(least_gauge / MBAR),
        "TOP_VELOCITY_M_S": float(design.joined(lambda z: z.sized.velocity).max(initial=0)),
    }


GAS_TABLES: dict[str, Callable[[Design], Table]] = {
    "pipes": pipes_table,
    "nodes": nodes_table,
    "consumers": consumers_table,
    "problems": design_problems,
    "fittings": fittings_table,
    "plants": plants_table,
}
