"""The ways that a gas takes through closed rings, as its pipes' table shows them."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.units import KW, MWH
from ..designing.compressible import Design
from ..operating.compressible.subnet_design import SubnetDesign
from .table import Table

_TRACED = "consumers load_kw heat_mwh_a dens_mwh_m from_node to_node"
_ROUNDING = 1e-6  # a sum of shares that is a whole number must not count as one more


def with_rings_traced(table: Table, design: Design) -> Table:
    loads = design.network.district.loads
    annual_heat = design.conditions.annual_heat(loads)
    columns = {name: table.columns[name].copy() for name in _TRACED.split()}
    for each in design.subnets:
        if each.subnet.is_meshed:
            rows = each.subnet.consumer_rows
            _trace(columns, each, loads.peak[rows], annual_heat[rows])
    return table.with_values(**columns)


def _trace(columns: dict[str, Array], design: SubnetDesign, peak: Array, heat: Array) -> None:
    """Puts what the gas really reaches in place of the sums along the tree."""
    subnet, flow = design.subnet, design.sized.flow
    inlet, length = design.line.ends(design.state)[0], subnet.pipes.length

    def carried(by_consumer: Array) -> Array:
        return design.gathered(subnet.at_nodes(by_consumer)) * (design.state.arriving > 0)

    own = slice(subnet.first_pipe, subnet.first_pipe + len(flow))
    columns["consumers"][own] = np.ceil(carried(np.ones(len(peak))) * (1 - _ROUNDING))
    columns["load_kw"][own] = carried(peak) / KW
    columns["heat_mwh_a"][own] = carried(heat) / MWH
    beyond = design.gathered(np.bincount(inlet, length, len(subnet.node_z)))
    columns["dens_mwh_m"][own] = columns["heat_mwh_a"][own] / (length + beyond)
    ends = np.array((columns["from_node"][own], columns["to_node"][own]))
    turned = np.where(design.runs_back, ends[::-1], ends)
    columns["from_node"][own], columns["to_node"][own] = turned
