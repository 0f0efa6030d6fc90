"""The pump's work ends as heat in the water, and the plant must take that out too."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...costs.economics import pump_efficiency
from ...designing.circuit import Sizing
from ...network.model import Network, Subnet
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.subnet_design import SubnetDesign


@dataclass(frozen=True)
class CooledSubnet(SubnetDesign):
    """Only the hydraulic work counts, as in the costs. The pump's own losses are left out."""

    annual_pump_heat: float  # J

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
        design = super().work_out(network, subnet, laying, conditions, progress)
        return CooledSubnet(
            **{each.name: getattr(design, each.name) for each in fields(design)},
            annual_pump_heat=design.pump_energy * pump_efficiency(conditions.settings.money, 1.0),
        )
