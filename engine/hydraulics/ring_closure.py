"""Closing the rings by Newton's method: round each of them, the drops must add up to nothing.

The unknowns are the flows of the pipes that close the rings. All other flows are sums along the
tree, so the mass balances exactly after every step.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from .mixing import STILL
from .ring_flows import Linearised, RingSystem

_ROUNDING = 1e-11  # of the sum of all draws; a smaller flow is left by rounding, and has no way
_USUAL_DROP_PA = 2.5e4  # makes a ring's imbalance a share, so that one tolerance serves for both
# A pipe whose flow swings is damped: its slope counts (1 + damping) times. The damping rises fast
# and fades slowly, or else the swing would be back at once.
_DAMPING_RISE, _LEAST_DAMPING, _DAMPING_FADE = 2.0, 0.5, 0.8
_MOST_DAMPING = 100.0  # more would all but freeze the pipe, and its ring with it


@dataclass(frozen=True)
class Resistance:
    """By pipe, in the direction of a positive flow."""

    drop: Array  # Pa, by friction and by weight
    slope: Array  # Pa by which that rises for each kg/s


def usual_flow(drawn: Array) -> float:
    """A node's mean draw, against which a flow counts as small."""
    return float(abs(drawn).sum() / len(drawn) + STILL)


class RingClosure:
    """`narrowness` is each pipe's length over its bore cubed.

    It gives the first `closing_flow`, unless the pipes' flows are known to be somewhat `like` some.
    """

    def __init__(
        self,
        system: RingSystem,
        narrowness: Array,
        tolerance: float,
        like: Array | None = None,
    ) -> None:
        self._system, self._rings = system, system.rings
        self._narrowness, self._tolerance = narrowness, tolerance
        self._linear: Linearised | None = None
        self._last_step, self._damping = np.zeros((2, len(narrowness)))
        self.has_rings = bool(len(self._rings.closure_nodes))
        self.closing_flow = None if like is None else like[self._rings.closure_nodes - 1]
        self.residual = np.zeros(len(narrowness))  # by pipe: the last step, as a share of its flow
        self.is_closed = not self.has_rings

    def with_ring_flows(self, along_tree: Array, drawn: Array) -> Array:
        """The pipes' flows, from those that they would have if every ring were open."""
        if self.closing_flow is None:  # as if the fluid ran equally fast everywhere
            imbalance = self._rings.imbalance(self._narrowness * along_tree)
            self.closing_flow = self._system.linearised(self._narrowness).correction(imbalance)
        flow = along_tree + self._rings.circulating(self.closing_flow)
        self._flow = np.where(abs(flow) > _ROUNDING * abs(drawn).sum(), flow, 0.0)
        self._usual_flow = usual_flow(drawn)
        return self._flow

    def correct(self, resistance: Resistance, relaxation: float) -> bool:
        """One of Newton's steps. True if it and every ring's imbalance are within tolerance."""
        slope = resistance.slope * (1 + self._damping)
        if self._linear is None or not self._serves_again(self._linear, slope):
            self._linear = self._system.linearised(slope)
        imbalance = self._rings.imbalance(resistance.drop)
        change = self._linear.correction(imbalance)
        self.closing_flow = self.closing_flow + change

        step = self._rings.circulating(change)
        undamped_step = abs(step) * (1 + self._damping)
        self.residual = undamped_step / (abs(self._flow) + self._usual_flow)
        self._damp_swings(step, relaxation)
        worst = max(self.residual.max(), abs(imbalance).max() / _USUAL_DROP_PA)
        self.is_closed = bool(worst < self._tolerance)
        return self.is_closed

    def _serves_again(self, linear: Linearised, slope: Array) -> bool:
        return linear.suits(slope)

    def _damp_swings(self, step: Array, relaxation: float) -> None:
        """A swing undoes over half of the step before. Relaxed properties need less damping."""
        swings = (step * self._last_step < 0) & (2 * abs(step) > abs(self._last_step))
        raised = _DAMPING_RISE * self._damping + _LEAST_DAMPING
        damping = np.where(swings, raised, _DAMPING_FADE * self._damping)
        self._damping = np.minimum(damping, 1 + _MOST_DAMPING * relaxation**2)
        self._last_step = step


class SpreadingClosure(RingClosure):
    """Spreads a change of the draws over the rings at once, by the slopes of the last step.

    Else all of it would first run along the tree, and Newton's method would need several steps to
    recover from that. It is for rings with one steady state, which any way leads to.
    """

    def __init__(
        self, system: RingSystem, narrowness: Array, tolerance: float, like: Array | None = None
    ) -> None:
        super().__init__(system, narrowness, tolerance, like)
        self._along_tree: Array | None = None
        if like is not None and self.closing_flow is not None:
            self._along_tree = like - self._rings.circulating(self.closing_flow)

    def with_ring_flows(self, along_tree: Array, drawn: Array) -> Array:
        earlier, self._along_tree = self._along_tree, along_tree
        if self.has_rings and earlier is not None:
            more = along_tree - earlier
            if abs(more).max() > _ROUNDING * abs(drawn).sum():
                linear = self._linear or self._system.linearised(self._narrowness)
                self.closing_flow, self.is_closed = self.closing_flow + linear.spread(more), False
        return super().with_ring_flows(along_tree, drawn)

    def correct(self, resistance: Resistance, relaxation: float) -> bool:
        """The first step is never the last: the supply has yet to feel this state's return."""
        is_first = self._linear is None
        return super().correct(resistance, relaxation) and not is_first

    def _serves_again(self, linear: Linearised, slope: Array) -> bool:
        """Rings that were closed for the same draws have hardly moved since."""
        return self.is_closed or linear.suits(slope)
