"""The ways that a gas takes through closed rings, as its pipes' table shows them."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.units import KW
from ..designing.compressible import Design
from ..hydraulics.mixing import Mixing
from ..operating.compressible.subnet_design import SubnetDesign
from .table import Table

_ROUNDING = 1e-6  # a sum of shares that is a whole number must not count as one more


def with_rings_traced(table: Table, design: Design) -> Table:
    peak = design.network.district.loads.peak
    columns = {n: table.columns[n].copy() for n in ("consumers", "load_kw", "from_node", "to_node")}
    for each in design.subnets:
        if each.subnet.is_meshed:
            _trace(columns, each, peak[each.subnet.consumer_rows])
    return table.with_values(**columns)


def _trace(columns: dict[str, Array], design: SubnetDesign, peak: Array) -> None:
    """Puts what the gas really reaches in place of the sums along the tree."""
    subnet, flow = design.subnet, design.sized.flow
    inlet, outlet = design.line.ends(design.state)
    fed = np.bincount([0], design.plant_flow, len(subnet.node_z))
    mixing = Mixing(inlet, outlet, flow, fed, kept=np.ones(len(flow)))

    def carried(by_consumer: Array) -> Array:
        return flow * mixing.upstream(subnet.at_nodes(by_consumer))[outlet]

    own = slice(subnet.first_pipe, subnet.first_pipe + len(flow))
    columns["consumers"][own] = np.ceil(carried(np.ones(len(peak))) * (1 - _ROUNDING))
    columns["load_kw"][own] = carried(peak) / KW
    ends = np.array((columns["from_node"][own], columns["to_node"][own]))
    turned = np.where(design.runs_back, ends[::-1], ends)
    columns["from_node"][own], columns["to_node"][own] = turned
