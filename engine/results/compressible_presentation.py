"""How the design of a gas or a vapour in one pipe is shown."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.text import N_
from ..designing.compressible import Design
from ..operating.compressible.subnet_design import SubnetDesign
from .compressible_states import state_rows
from .compressible_tables import air_along_pipes, critical_consumers
from .laid import by_consumer
from .presentation import CostSplit, Presentation, Pressures
from .ways import arrivals


class CompressiblePresentation(Presentation):
    is_circuit = False
    states_table = "one_pipe_states"
    states_note = N_(
        "At any other load the pressures lie between these. The plant is taken to hold its "
        "pressure: a failure of its regulator, start-up and surges are not checked."
    )
    shows_low_pressures_in_mbar = True

    def critical_consumers(self, design: Design) -> list[int]:
        return critical_consumers(design)

    def pressures(self, design: Design) -> Pressures:
        return Pressures(
            along_paths=np.hstack([self._along_paths(each) for each in design.subnets]),
            strain=[_shortfall(each) for each in design.subnets],
            needed=by_consumer(design, lambda z: z.line.needed, np.nan),
            air=design.joined(air_along_pipes),
        )

    def state_rows(self, design: Design, index: int) -> list[dict[str, Any]]:
        return state_rows(design, index)

    def arriving_pipes(self, subnet_design: SubnetDesign) -> Array:
        subnet, state = subnet_design.subnet, subnet_design.state
        if len(subnet.plant_nodes) == 1:
            return super().arriving_pipes(subnet_design)
        return arrivals(subnet.rings, state.delivered, subnet.plant_nodes, state.feeds)

    def return_pressures(self, subnet_design: Any) -> Array:
        """At each point of the paths; NaN where nothing flows back."""
        return np.full(len(subnet_design.subnet.pipes.paths.z), np.nan)

    def _along_paths(self, each: SubnetDesign) -> Array:
        paths = each.subnet.pipes.paths
        rating = each.line.conditions.rating[each.sized.product][paths.pipe]
        back, boiling = self.return_pressures(each), np.full(len(paths.z), np.nan)
        return np.array((paths.z, each.along_pipes, back, each.without_flow, rating, boiling))

    def cost_split(self, design: Design, numbers: Mapping[str, Any]) -> CostSplit:
        built = numbers["INVESTMENT"]
        return CostSplit(
            N_("Present values over {years:g} years, of the pipes only."),
            {N_("Pipes"): built, N_("Upkeep"): numbers["LIFE_CYCLE_COST"] - built},
        )


def _shortfall(each: SubnetDesign) -> float:
    return float((each.line.needed - each.state.pressure[each.subnet.consumer_node]).max())
