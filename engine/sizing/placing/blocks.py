"""What the choice of stations knows of a subnet: a tree of blocks, with limits and prices.

A block is the pipes from one place where a station may stand to the next such places. A head is a
pressure plus the water column down to the plant's level, in Pa, so it changes by friction alone.
"""

from __future__ import annotations

from dataclasses import dataclass

from ...base.arrays import Array

Plan = frozenset[tuple[int, str]]  # each new station's block and kind


@dataclass(frozen=True)
class BlockLimits:
    """Heads by block."""

    lowest_head: Array  # that keeps the water at its start from boiling or drawing air
    least_at_pump: Array  # at standstill, for the inlet of a pump at its start
    least_standstill: Array  # for its highest water
    most_closed: Array  # against closed valves, for its lowest pipe


@dataclass(frozen=True)
class BlockSizes:
    """Arrays are by set of sizes and block. A set gives each pipe one size.

    The three in Pa all count the friction from the plant, as if there were no station.
    """

    cost: Array  # of the block's pipes
    friction: Array  # up to its start, less what the heavier return column gives back there
    least_differential: Array  # what its consumers need, plus the friction up to them
    most_differential: Array  # likewise, what they may get


@dataclass(frozen=True)
class PlantPump:
    """In Pa."""

    own_drop: float
    most_differential: float
    holding: float | None  # the standstill head, if the user has chosen it


@dataclass(frozen=True)
class Blocks:
    """Arrays are by block, parents first. Block 0 begins at the plant."""

    parent: Array
    given: Array  # the kind of a station that is at its start already, or None
    keeps_sizes: Array  # whether it continues its parent's run, unless a station parts them
    limits: BlockLimits
    sizes: BlockSizes
    head_price: Array  # of a Pa that a pump at its start adds
    station_cost: dict[str, Array]  # at its start, by kind
    station_drop: dict[str, float]  # Pa by kind: what must arrive, and its pump must add besides
    plant: PlantPump

    def __len__(self) -> int:
        return len(self.parent)
