"""The plants that feed one body of liquid."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..base.arrays import Array
from . import relaxation
from .mixing import STILL
from .solver import Component
from .substations import LEAST_DROP_J_KG, Substations
from .temperatures import RETURN, Heat


@dataclass(frozen=True)
class Standby:
    """The plants that feed only what the first one cannot, one after another."""

    beyond: float  # W, the first one's capacity
    capacity: Array  # W by plant; 0 for those on duty

    def relieving(self, flows: Array, change: Array) -> Array:
        """The `flows` by plant after they have stepped in. `change` is the J/kg of each."""
        most = self.capacity / change
        lacking = flows[0] - self.beyond / change[0]
        fed = np.clip(lacking - (np.cumsum(most) - most), 0, most)
        fed[0] = -fed.sum()
        return flows + fed


@dataclass(frozen=True)
class Feeds:
    """By plant. The first makes up the rest; each other feeds a flow, or else so much heat."""

    node: Array
    supply_c: Array
    flow: Array  # kg/s, or NaN
    heat: Array  # W
    sign: int = 1  # -1 where they feed cooling, and so take that heat out of the water
    least_change: Any = 0.0  # J/kg; with less, a plant feeds no more water for its heat
    standby: Standby | None = None

    def on_call(self) -> Feeds:
        """For another load, at which the standby plants have no share of their own."""
        if self.standby is None:
            return self
        return replace(self, flow=np.where(self.standby.capacity > 0, 0, self.flow))

    def flows(self, drawn: float, warming: Array) -> Array:
        """`warming` is the J/kg that each adds. Those that feed heat give way first."""
        by_flow = np.nan_to_num(self.flow[1:])
        least = np.maximum(self.least_change, LEAST_DROP_J_KG)
        change = np.maximum(self.sign * warming, least)
        by_heat = np.where(np.isnan(self.flow), self.heat / change, 0)[1:]
        by_flow = by_flow * min(1, drawn / max(by_flow.sum(), STILL))
        by_heat = by_heat * np.clip((drawn - by_flow.sum()) / max(by_heat.sum(), STILL), 0, 1)
        flows = np.append(max(drawn - by_flow.sum() - by_heat.sum(), 0), by_flow + by_heat)
        return self.standby.relieving(flows, change) if self.standby else flows


class Plants(Component):
    """They pass the return on to the supply. What a given heat is in flow depends on that return.

    Their pumps are no unknowns: each gets the head that its flow needs, once the flows are known.
    """

    def __init__(
        self,
        feeds: Feeds,
        substations: Substations,
        heat: Heat,
        first_return_c: float,
        tolerance: float,
    ) -> None:
        self._feeds, self._substations, self._heat = feeds, substations, heat
        self._tolerance, self._supply = tolerance, heat.liquid.enthalpy(feeds.supply_c)
        self._expected_return = np.full(len(feeds.node), heat.liquid.enthalpy(first_return_c))

    def start_round(self, number: int) -> None:
        """After the substations' own."""
        self._relaxation = relaxation.of_terminals(number)
        self._total = self._substations.flow.sum()
        self.flow = self._feeds.flows(self._total, self._supply - self._expected_return)
        self.drawn = -self._at_nodes(self.flow)

    def update(self) -> bool:
        returning = self._heat.at_nodes[RETURN][self._feeds.node]
        self._expected_return += (returning - self._expected_return) * self._relaxation
        self.produced = self.flow * (self._supply - returning)
        better = self._feeds.flows(self._total, self._supply - returning)
        return bool(abs(better - self.flow).max() / self._total < self._tolerance)

    def inflow(self) -> tuple[Array, Array]:
        """By node, the kg/s and the W that enter the supply."""
        return -self.drawn, self._at_nodes(self.flow * self._supply)

    def _at_nodes(self, by_plant: Array) -> Array:
        return np.bincount(self._feeds.node, by_plant, len(self._substations.drawn))
