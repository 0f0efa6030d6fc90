"""How house stations draw water. Arrays are by consumer, and enthalpies are J/kg."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array


@dataclass(frozen=True)
class FixedFlow:
    """Each cools its water by a set amount, but not below `coldest`."""

    node: Array
    cooling: Array
    coldest: Array

    def leaving(self, arriving: Array, flow: Array) -> Array:
        return np.maximum(arriving - self.cooling, np.minimum(arriving, self.coldest))

    def adjusted(self, arriving: Array, flow: Array) -> Array | None:
        return None


@dataclass(frozen=True)
class FixedHeat:
    """Each takes its heat from the water as it arrives, and gives it back at its return.

    A bypass lets as much more water through as keeps the supply at `kept_warm`.
    """

    node: Array
    heat: Array  # W
    plant: Array  # what would arrive if the pipes lost nothing
    back: Array
    kept_warm: Array  # -inf without a bypass
    tolerance: float  # the change of any flow, as a share, at which they count as settled

    def own_flow(self, arriving: Array) -> Array:
        """Without the bypass."""
        return self.heat / np.maximum(arriving - self.back, 1.0)

    def leaving(self, arriving: Array, flow: Array) -> Array:
        return np.maximum(arriving - self.heat / flow, np.minimum(arriving, self.back))

    def adjusted(self, arriving: Array, flow: Array) -> Array | None:
        """The heat lost on the way hardly depends on the flow, so solving for it is stable."""
        lost = flow * (self.plant - arriving)
        better = np.maximum(
            (self.heat + lost) / (self.plant - self.back), lost / (self.plant - self.kept_warm)
        )
        return None if (abs(better - flow) <= self.tolerance * flow).all() else better
