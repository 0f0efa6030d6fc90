"""The flows of a subnet with rings or several plants, and whose water goes where."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.arrays import Array
from ...hydraulics.mesh import Mesh, MeshState, Side
from ...hydraulics.mixing import Mixing
from ...network.model import Subnet


@dataclass(frozen=True)
class MeshedFlows:
    """`supply` and `back` have the design flows, which diversity sets apart from the state's."""

    subnet: Subnet
    mesh: Mesh
    state: MeshState  # at the plant's peak
    supply: Side
    back: Side
    plant_flow: Array
    drawn: Array  # by node, what gives those flows; negative where a plant feeds

    @cached_property
    def _tracing(self) -> Mixing:
        flow, subnet = self.state.supply.flow, self.subnet
        fed = np.bincount(subnet.plant_nodes, self.state.plant_flow, len(subnet.node_z))
        return Mixing(*subnet.rings.ends(flow), abs(flow), fed, np.ones(len(flow)))

    def carried(self, at_nodes: Array) -> Array:
        """For each pipe, the sum over the nodes, each by the share of its water that passes."""
        flow = self.state.supply.flow
        return abs(flow) * self._tracing.upstream(at_nodes)[self.subnet.rings.ends(flow)[1]]

    @cached_property
    def water_shares(self) -> Array:
        """By plant and node."""
        fed = np.zeros((len(self.plant_flow), len(self.subnet.node_z)))
        fed[np.arange(len(fed)), self.subnet.plant_nodes] = self.state.plant_flow
        return np.array([self._tracing.downstream(each)[self.subnet.same] for each in fed])

    @property
    def heat_shares(self) -> Array:
        """By plant and consumer. Each kg of the mixed water has lost as much on its way."""
        state, node, liquid = self.state, self.subnet.consumer_node, self.mesh.liquid
        shares, hot = self.water_shares[:, node], liquid.enthalpy(state.plant_supply_c)[:, None]
        lost = (shares * hot).sum(axis=0) - liquid.enthalpy(state.supply_c[node])
        sign = np.where(state.supply_c[node] < state.consumer_return_c, -1, 1)  # of cooling
        drop = sign * (hot - lost - liquid.enthalpy(state.consumer_return_c))
        heat = shares * np.maximum(drop, 1e-9)
        return heat / heat.sum(axis=0)
