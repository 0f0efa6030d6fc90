"""The pump's work ends as heat in the water, and the plant must take that out too."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...designing.circuit import Sizing
from ...network.model import Network, Subnet
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.subnet_design import SubnetDesign


@dataclass(frozen=True)
class CooledSubnet(SubnetDesign):
    """Only the hydraulic work counts, as in the costs. The pump's own losses are left out."""

    @classmethod
    def like(cls, design: SubnetDesign) -> CooledSubnet:
        return cls(**{each.name: getattr(design, each.name) for each in fields(design)})

    @property
    def plant_heat(self) -> Array:
        volume_flow = self.plant_flow / self.sized.duty.economics.pumped_density
        work = np.maximum(self.hydraulics.pump_heads, 0) * volume_flow
        return np.asarray(super().plant_heat + work)


class SizingWithPumpHeat(Sizing):
    def work_out(
        self,
        network: Network,
        subnet: Subnet,
        laying: Array,
        conditions: Conditions,
        progress: Progress,
    ) -> CooledSubnet:
        return CooledSubnet.like(super().work_out(network, subnet, laying, conditions, progress))
