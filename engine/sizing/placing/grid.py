"""The states in which a block can begin, on a grid of pressures.

All that a block needs to know of the pipes before it is the *state* at its start:

    standstill     the head without flow, which its zone's holding pressure sets
    closed         the highest head against closed valves, which the pumps before it set
    differential   supply less return pressure at the design flow

Along the pipes the first two stay as they are, and the third falls by the friction. A *table* has
a cost for each state, with these three axes in this order; an infinite cost rules a state out. A
table *by sizes* has one more axis before them, for the set of sizes.

Each axis has `points` indices, `step` Pa apart. The differential counts from 0. The two heads count
from the lowest that the block's start can have, so that a short axis follows a hill of any height.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Array
from .blocks import Blocks

COST = np.float32  # seven digits rank proposals well enough, and the tables take half the memory
_ROUNDING = 1e-9  # steps; a head that lies on the grid is not rounded up to the next


class State(NamedTuple):
    """Indices into a table."""

    standstill: int
    closed: int
    differential: int


class Grid:
    def __init__(self, blocks: Blocks, step: float, points: int) -> None:
        self.step, self.points, self.index = step, points, np.arange(points)
        self.differentials = (self.index * step).astype(COST)  # Pa
        self._parent = blocks.parent
        # In steps. The friction is rounded as a sum from the plant, so errors do not add up.
        self._first_head = np.floor(blocks.limits.lowest_head / step).astype(int)
        self._friction = np.round(blocks.sizes.friction / step).astype(int)

    def heads(self, block: int) -> Array:
        """Pa for each index of the standstill axis, and of the closed one."""
        return (self._first_head[block] + self.index) * self.step

    def differentials_with_friction(self, block: int) -> Array:
        """Pa by set of sizes and index, as `BlockSizes` counts them."""
        return (self._friction[:, block, None] + self.index) * self.step

    def pump_outlet(self, block: int, inlet_heads: Array, own_drop: float) -> Array:
        """By inlet head and differential, the closed index that a pump causes.

        Without flow its own drop is gone, so the pipes get that too. The index `points` stands for
        all heads above the grid.
        """
        without_differential = np.ceil((inlet_heads + own_drop) / self.step - _ROUNDING)
        index = without_differential[:, None] + self.index - self._first_head[block]
        return index.clip(0, self.points).astype(int)

    def arriving(self, block: int, sizes: int, at_parent: State) -> State:
        """The state that reaches a block, where its parent has these sizes."""
        climb, friction = self._climb(block), self._friction_before(block)[sizes]
        moved = np.subtract(at_parent, (climb, climb, friction))
        return State(*moved.clip(0, self.points - 1).tolist())

    def seen_from_parent(self, block: int, table: Array) -> Array:
        """A table by sizes, for the parent's states: `arriving`, for all of them at once.

        A state that leaves the grid on its safe side counts as the last one on it. On the other
        side, with too little at standstill, too much when closed or no differential, it is out.
        """
        last, frictions = self.points - 1, self._friction_before(block)
        if climb := self._climb(block):
            head = self.index - climb
            table = table.take(head.clip(0, last), axis=1).take(head.clip(0, last), axis=2)
            table[:, head < 0, :, :] = np.inf
            table[:, :, head > last, :] = np.inf
        seen = np.empty((len(frictions), *table.shape[1:]), COST)
        table = np.broadcast_to(table, seen.shape)  # a single one holds for all the parent's sizes
        for sizes, friction in enumerate(frictions):
            differential = self.index - friction
            seen[sizes] = table[sizes].take(differential.clip(0, last), axis=2)
            seen[sizes][:, :, differential < 0] = np.inf
        return seen

    def _climb(self, block: int) -> int:
        """Steps by which its axes of heads begin higher than its parent's."""
        return int(self._first_head[block] - self._first_head[self._parent[block]])

    def _friction_before(self, block: int) -> Array:
        """Steps from its parent's start to its own, by the parent's set of sizes."""
        return self._friction[:, block] - self._friction[:, self._parent[block]]
