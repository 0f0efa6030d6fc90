"""The plants as a table, and the columns that say whose water goes where."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ..base.arrays import Array
from ..base.field import Field
from ..base.text import N_
from ..base.units import BAR, KW, MWH, PERCENT
from ..designing.circuit import Design
from ..operating.circuit.subnet_design import SubnetDesign
from ..simulation.designed_feeds import FEED, pipes_at
from .table import Table

_SHARE = N_("Share of the heat from plant")


def plant_fids(design: Design) -> Array:
    return np.array(design.network.district.plants.layer.fids, float)


def return_flow(z: SubnetDesign) -> Array:
    """Positive against the supply."""
    return np.where(z.runs_back, -1, 1) * z.meshed.back.flow if z.meshed else z.sized.flow


def pipes_plant(z: SubnetDesign) -> Array:
    """The row of the plant that each pipe has most of its water from."""
    if z.meshed is None:
        return np.full(len(z.subnet.tree), z.subnet.plant_row)
    source = z.subnet.rings.ends(z.meshed.supply.flow)[0]
    return z.subnet.plant_rows[z.meshed.water_shares.argmax(axis=0)[source]]


def _heat_shares(z: SubnetDesign) -> Array:
    return z.meshed.heat_shares if z.meshed else np.ones((1, len(z.subnet.consumer_rows)))


def consumers_plant(z: SubnetDesign) -> Array:
    return z.subnet.plant_rows[_heat_shares(z).argmax(axis=0)]


def share_columns(design: Design) -> tuple[dict[str, Array], list[Field]]:
    """Where plants share water: one for each plant, numbered by its place in the layer."""
    if all(len(z.subnet.plant_rows) == 1 for z in design.subnets):
        return {}, []
    fids = design.network.district.plants.layer.fids
    shares = np.tile(np.where(design.network.consumer_node >= 0, 0.0, np.nan), (len(fids), 1))
    for z in design.subnets:
        shares[np.ix_(z.subnet.plant_rows, z.subnet.consumer_rows)] = _heat_shares(z) / PERCENT
    rows = np.sort(design.joined(lambda z: z.subnet.plant_rows)).tolist()
    fields = [Field(f"share_{row + 1}", float, _SHARE, "%", 0, of=str(fids[row])) for row in rows]
    return {field.name: shares[row] for field, row in zip(fields, rows)}, fields


def with_feeds(pipes: Table, design: Design) -> Table:
    """Each plant that shares another's water has its heat noted on its pipe with the most flow."""
    if all(len(z.subnet.plant_rows) == 1 for z in design.subnets):
        return pipes
    heat = np.full(len(design.network.pipes), np.nan)
    for z in design.subnets:
        starts = np.where(z.runs_back, z.subnet.same[1:], z.subnet.tree.up)
        for node, fed in zip(z.subnet.plant_nodes[1:], z.plant_heat[1:]):
            own = pipes_at(z.subnet, node)
            leaving = np.where(starts[own] == node, z.sized.flow[own], -1)
            heat[z.subnet.first_pipe + own[leaving.argmax()]] = max(fed, 0)
    return pipes.with_more({FEED.name: heat / KW}, FEED)


def trace_pipes(columns: dict[str, Any], z: SubnetDesign, peak: Array, annual_heat: Array) -> None:
    """Puts what the water really reaches in place of the sums along the tree."""
    subnet, flows = z.subnet, z.meshed
    if flows is None or not subnet.is_meshed:
        return
    own, rows = slice(subnet.first_pipe, subnet.first_pipe + len(subnet.tree)), subnet.consumer_rows
    count, load, heat = (
        flows.carried(subnet.at_nodes(each))
        for each in (np.ones(len(rows)), peak[rows] / KW, annual_heat[rows] / MWH)
    )
    source = subnet.rings.ends(flows.supply.flow)[0]
    beyond = flows.carried(np.bincount(source, subnet.pipes.length, len(subnet.node_z)))
    columns["consumers"][own] = np.ceil(count * (1 - 1e-6))
    columns["load_kw"][own], columns["heat_mwh_a"][own] = load, heat
    columns["dens_mwh_m"][own] = heat / (subnet.pipes.length + beyond)
    ends = np.array((columns["from_node"][own], columns["to_node"][own]))
    columns["from_node"][own], columns["to_node"][own] = np.where(z.runs_back, ends[::-1], ends)


def plants_table(design: Design) -> Table:
    """Those that run."""
    network, rows = design.network, design.joined(lambda z: z.subnet.plant_rows)
    node = design.joined(lambda z: z.subnet.first_node + z.subnet.plant_nodes)

    def at_plants(values: Callable[[SubnetDesign], Array]) -> Array:
        return design.joined(values)[node]

    def supply_c(z: SubnetDesign) -> Array:
        return z.meshed.state.plant_supply_c if z.meshed else z.peak.supply_c[:1]

    inlet = design.joined(lambda z: z.hydraulics.pump_pressures[0])
    outlet = design.joined(lambda z: z.hydraulics.pump_pressures[1] - z.sized.limits.plant_drop)
    columns = {
        "src_fid": plant_fids(design)[rows],
        "holds": design.joined(lambda z: z.subnet.plant_rows == z.subnet.plant_row).astype(int),
        "heat_kw": design.joined(lambda z: z.plant_heat) / KW,
        "cap_kw": network.district.plant_values.capacity[rows] / KW,
        "flow_kg_s": design.joined(lambda z: z.plant_flow),
        "t_s_c": design.joined(supply_c),
        "t_r_c": at_plants(lambda z: z.peak.return_c),
        "p_s_bar": outlet / BAR,
        "p_r_bar": inlet / BAR,
        "head_bar": design.joined(lambda z: z.hydraulics.pump_heads) / BAR,
        "node_id": network.nodes.ids(node),
        "status": np.concatenate([each.node_status for each in design.verdicts])[node],
    }
    points = network.district.frame.give(network.nodes.xy[node], design.inputs.lines.crs)
    return Table("plants", columns, "lines", points, medium=design.conditions.settings.medium)
