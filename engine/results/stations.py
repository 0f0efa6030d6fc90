"""The exchangers and boosters as a table, and the pressure zones."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, offsets
from ..base.units import BAR, KW, PERCENT
from ..designing.circuit import Design
from ..operating.circuit.subnet_design import SubnetDesign
from ..operating.design import AnyDesign
from .table import Table


def node_zones(design: Design) -> Array:
    """From 1, for every node and then for none. A dead end has the water of the node it leaves."""
    subnets = design.network.subnets
    own = [np.unique(each.zone_start, return_inverse=True)[1][each.section] for each in subnets]
    first = offsets(np.array([each.max() + 1 for each in own]))
    nodes = design.network.nodes
    live = np.concatenate([each + before + 1.0 for each, before in zip(own, first)])
    zone = np.append(live, np.full(len(nodes.z) + 1 - len(live), np.nan))
    return np.append(zone[nodes.live_node], np.nan)


def station_nodes(design: AnyDesign) -> Array:
    return design.joined(lambda z: z.subnet.first_node + z.subnet.section_start[1:])


def stations_table(design: Design, is_priced: bool = True) -> Table:
    network, settings, node = design.network, design.conditions.settings, station_nodes(design)
    pipe = design.joined(lambda z: z.subnet.first_pipe + z.subnet.stations.pipe)

    def pressures(name: str) -> Array:
        sources = (z.hydraulics.sources for z in design.subnets)
        return np.concatenate([[], *(getattr(each, name)[1:] for each in sources if each)]) / BAR

    def pump_price(z: SubnetDesign) -> Array:
        return z.sized.duty.economics.pump_price(power(z))

    def power(z: SubnetDesign) -> Array:
        flow = z.sized.flow[z.subnet.stations.pipe]
        return flow * z.hydraulics.station_heads / z.sized.duty.economics.pumped_density

    column, liquid = design.joined, design.conditions.liquid
    flow = column(lambda z: z.sized.flow[z.subnet.stations.pipe])
    supply_c, return_c = np.hstack([z.station_temperatures for z in design.subnets])
    is_exchanger = column(lambda z: z.subnet.stations.is_exchanger)
    sized_for = column(
        lambda z: design.conditions.stations.duties(
            z.subnet, z.subnet.stations.pipe, z.sized.duty.flow
        )
    )
    columns = {
        "kind": column(lambda z: z.subnet.stations.kind),
        "src_fid": column(lambda z: z.subnet.stations.source[:, 1]).tolist(),
        "pipe_id": pipe + 1,
        "node_id": network.nodes.ids(node),
        "zone": node_zones(design)[network.pipes.to_node[pipe]],
        "z_m": network.nodes.z[node],
        "side": np.where(is_exchanger, np.array(None), column(lambda z: z.subnet.stations.side)),
        "heat_kw": flow * (liquid.enthalpy(supply_c) - liquid.enthalpy(return_c)) / KW,
        "cap_kw": np.where(is_exchanger & is_priced, sized_for / KW, np.nan),
        "flow_kg_s": flow,
        "head_bar": column(lambda z: z.hydraulics.station_heads) / BAR,
        "pump_kw": column(power) / (settings.money.pump_efficiency_pct * PERCENT) / KW,
        "in_s_bar": pressures("supply_in"),
        "in_r_bar": pressures("back_in"),
        "p_s_bar": pressures("supply"),
        "p_r_bar": pressures("back"),
        "t_s_c": supply_c,
        "t_r_c": return_c,
        "cost": column(lambda z: z.station_cost + pump_price(z)) if is_priced else flow * np.nan,
        "status": np.concatenate([each.node_status for each in design.verdicts])[node],
    }
    points = network.district.frame.give(network.nodes.xy[node], design.inputs.lines.crs)
    return Table("stations", columns, "lines", points, medium=settings.medium)
