"""The cheapest stations for a few sets of sizes, by dynamic programming over the blocks.

`grid.py` says what a state x is. For a block b and a set of sizes s, these are the least costs of
b and all beyond it, from the leaves up:

    inside(b, s, x)    where x holds just behind b's start, and behind any station there
        = the cost of b's pipes with s + the sum over b's children c of before(c, s, x at c),
          or infinite if x breaks one of b's limits

    resized(b, x)      the same, with a free choice of b's sizes
        = the least over s of inside(b, s, x)

    zone(b)            where a pump at b's start has water of its own
        = the least, over the standstill head h and the differential d, of
          price * d + resized(b, (h, h + own drop + d, d))

    boosted(b, x)      where x = (h, closed, a) arrives at a booster, whose inlet stands at i <= h
        = the least, over the differential d >= a, of
          price * (d - a) + resized(b, (h, max(closed, i + own drop + d), d))

    before(b, s, x)    where x arrives at b's start, through a parent with the sizes s
        = the least of   no station:   inside(b, s, x) if b keeps its sizes, else resized(b, x)
                         an exchanger: its cost + zone(b)
                         a booster:    its cost + boosted(b, x)
          A station needs its own drop to arrive. One that is given is the only choice.

The least cost of all is zone(0), with the plant as the pump. Each "least" remembers what it chose,
and a walk from the plant down collects the stations.

Pressures are rounded to the grid, so the result is a proposal, which the optimiser then judges.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...reading.stations import BOOSTER, EXCHANGER
from .blocks import Blocks, Plan
from .grid import COST, Grid, State

_INDEX = np.int8  # the choices of all blocks are kept to the end; it allows 127 points
_AN_EXCHANGER = -1  # in place of the differential that a booster makes


def propose(blocks: Blocks, step: float, points: int, progress: Progress) -> Plan | None:
    """On a grid of so many points, `step` Pa apart. None if no stations would do."""
    programme = _Programme(blocks, Grid(blocks, step, points))
    least_cost = programme.from_the_leaves_up(progress)
    return programme.from_the_plant_down() if np.isfinite(least_cost) else None


class _StationChoice(NamedTuple):
    """By the state that arrives at a block."""

    is_built: Array  # by sizes
    differential: Array  # the index to which the better station boosts, or _AN_EXCHANGER


class _Programme:
    def __init__(self, blocks: Blocks, grid: Grid) -> None:
        self._blocks, self._grid = blocks, grid
        self._standstill_needed = _greatest_beyond(blocks.parent, blocks.limits.least_standstill)
        # What was chosen, by block:
        self._best_sizes: dict[int, Array] = {}  # for each state; none if there is only one set
        self._zone_start: dict[int, State] = {}
        self._station: dict[int, _StationChoice] = {}

    def from_the_leaves_up(self, progress: Progress) -> float:
        """The least cost of all."""
        children: dict[int, Array] = {}  # by block, the sum over those that are done
        for block in progress.each(range(len(self._blocks) - 1, 0, -1), every=32):
            inside = self._inside(block, children.pop(block, None))
            cost = self._grid.seen_from_parent(block, self._before(block, inside))
            parent = int(self._blocks.parent[block])
            children[parent] = children[parent] + cost if parent in children else cost
        return self._plant_zone(self._resized(0, self._inside(0, children.get(0))))

    def _inside(self, block: int, children: Array | None) -> Array:
        """A table by sizes."""
        grid, limits, sizes = self._grid, self._blocks.limits, self._blocks.sizes
        differential = grid.differentials_with_friction(block)
        is_enough = differential >= sizes.least_differential[:, block, None]
        # A step more is allowed, or a narrow range could lie wholly between two points.
        is_allowed = differential <= sizes.most_differential[:, block, None] + grid.step
        pipes = np.where(is_enough & is_allowed, sizes.cost[:, block, None], np.inf).astype(COST)
        if children is None:
            children = np.zeros((len(pipes), grid.points, grid.points, grid.points), COST)
        inside = pipes[:, None, None, :] + children
        heads = grid.heads(block)
        inside[:, heads < limits.least_standstill[block], :, :] = np.inf
        inside[:, :, heads > limits.most_closed[block], :] = np.inf
        return inside

    def _resized(self, block: int, inside: Array) -> Array:
        """A table."""
        if len(inside) == 1:
            return inside[0]
        least, best = inside[0], np.zeros(inside[0].shape, _INDEX)
        for sizes in range(1, len(inside)):  # quicker than argmin along the first axis
            best[inside[sizes] < least] = sizes
            least = np.minimum(least, inside[sizes])
        self._best_sizes[block] = best
        return least

    def _before(self, block: int, inside: Array) -> Array:
        """A table by the parent's sizes, or with a single set if those do not matter."""
        blocks, resized = self._blocks, self._resized(block, inside)
        given, ruled_out = blocks.given[block], np.full(resized.shape, np.inf, COST)

        without = inside if blocks.keeps_sizes[block] else resized[None]
        if given is not None:
            without = ruled_out[None]
        exchanger: Array = ruled_out
        booster: Array = ruled_out
        boosts_to = np.zeros(resized.shape, _INDEX)
        if given != BOOSTER:
            exchanger = self._own_cost(block, EXCHANGER) + COST(self._zone(block, resized))
        if given != EXCHANGER:
            boosted, boosts_to = self._boosted(block, resized)
            booster = self._own_cost(block, BOOSTER) + boosted

        station = np.minimum(exchanger, booster)
        self._station[block] = _StationChoice(
            is_built=station < without,
            differential=np.where(booster < exchanger, boosts_to, _INDEX(_AN_EXCHANGER)),
        )
        return np.minimum(without, station)

    def _own_cost(self, block: int, kind: str) -> Array:
        """Of a station, by the differential that arrives."""
        is_enough = self._grid.differentials >= self._blocks.station_drop[kind]
        return np.where(is_enough, self._blocks.station_cost[kind][block], np.inf).astype(COST)

    def _zone(self, block: int, resized: Array) -> float:
        """Behind an exchanger."""
        cost, closed = self._pump_settings(block, resized, self._blocks.station_drop[EXCHANGER])
        return self._cheapest_setting(block, cost, closed)

    def _plant_zone(self, resized: Array) -> float:
        grid, plant = self._grid, self._blocks.plant
        cost, closed = self._pump_settings(0, resized, plant.own_drop)
        cost[:, grid.differentials > plant.most_differential] = np.inf
        if plant.holding:
            cost[abs(grid.heads(0) - plant.holding) > grid.step / 2, :] = np.inf
        return self._cheapest_setting(0, cost, closed)

    def _pump_settings(self, block: int, resized: Array, own_drop: float) -> tuple[Array, Array]:
        """By standstill and differential, a zone's cost and its closed index."""
        grid, heads = self._grid, self._grid.heads(block)
        outlet = grid.pump_outlet(block, heads, own_drop)
        closed = outlet.clip(max=grid.points - 1)
        standstill, differential = grid.index[:, None], grid.index[None, :]
        pumping = self._blocks.head_price[block] * grid.differentials
        cost = resized[standstill, closed, differential] + pumping
        cost[outlet == grid.points] = np.inf
        cost[heads < self._blocks.limits.least_at_pump[block], :] = np.inf
        return cost, closed

    def _cheapest_setting(self, block: int, cost: Array, closed: Array) -> float:
        standstill, differential = divmod(int(cost.argmin()), self._grid.points)
        best = standstill, differential
        self._zone_start[block] = State(standstill, int(closed[best]), differential)
        return float(cost[best])

    def _boosted(self, block: int, resized: Array) -> tuple[Array, Array]:
        """Two tables, by the state that arrives: the cost, and the index that it boosts to."""
        grid = self._grid
        pumping = COST(self._blocks.head_price[block]) * grid.differentials
        # By the standstill and closed heads that arrive, and the differential that leaves:
        closed = np.maximum(grid.index[None, :, None], self._booster_outlet(block)[:, None, :])
        above_the_grid = np.full((grid.points, 1, grid.points), np.inf, COST)
        padded = np.concatenate((resized, above_the_grid), axis=1)
        cost = np.take_along_axis(padded, closed, axis=1) + pumping
        cost[grid.heads(block) < self._blocks.limits.least_at_pump[block], :, :] = np.inf
        # It may leave any differential from the arriving one on, and pays only for what it adds.
        least, boosts_to = _least_from_each_on(cost)
        return least - pumping, boosts_to

    def _booster_outlet(self, block: int) -> Array:
        """By standstill and the differential that it leaves, the closed index that it causes.

        It lowers the return as far as its inlet and the highest water beyond it allow.
        """
        lowest = max(self._standstill_needed[block], self._blocks.limits.least_at_pump[block])
        inlet_heads = np.minimum(self._grid.heads(block), lowest)
        return self._grid.pump_outlet(block, inlet_heads, self._blocks.station_drop[BOOSTER])

    def from_the_plant_down(self) -> Plan:
        """The new stations behind the least cost."""
        blocks, plan = self._blocks, []
        states = [self._zone_start[0]]  # by block, just behind its start
        sizes = [self._sizes_for(0, states[0])]
        for block, parent in enumerate(blocks.parent.tolist()[1:], 1):
            arriving = self._grid.arriving(block, sizes[parent], states[parent])
            kind, state = self._station_for(block, sizes[parent], arriving)
            keeps_sizes = kind is None and blocks.keeps_sizes[block]
            states.append(state)
            sizes.append(sizes[parent] if keeps_sizes else self._sizes_for(block, state))
            if kind is not None and blocks.given[block] is None:
                plan.append((block, kind))
        return frozenset(plan)

    def _sizes_for(self, block: int, state: State) -> int:
        return int(self._best_sizes[block][state]) if self._best_sizes else 0

    def _station_for(self, block: int, sizes: int, arriving: State) -> tuple[str | None, State]:
        """The kind that was chosen, if any, and the state behind it."""
        is_built, differentials = self._station[block]
        if not is_built[sizes if len(is_built) > 1 else 0][arriving]:
            return None, arriving
        differential = int(differentials[arriving])
        if differential == _AN_EXCHANGER:
            return EXCHANGER, self._zone_start[block]
        outlet = int(self._booster_outlet(block)[arriving.standstill, differential])
        return BOOSTER, State(arriving.standstill, max(arriving.closed, outlet), differential)


def _greatest_beyond(parent: Array, values: Array) -> Array:
    """For each block, the greatest value of it and all beyond it."""
    greatest = values.copy()
    for block in range(len(parent) - 1, 0, -1):
        greatest[parent[block]] = max(greatest[parent[block]], greatest[block])
    return greatest


def _least_from_each_on(cost: Array) -> tuple[Array, Array]:
    """Along the last axis: the least cost at each index or a later one, and the first that has it.

    >>> [each.tolist() for each in _least_from_each_on(np.array([4, 2, 5, 3, 3]))]
    [[2, 2, 3, 3, 3], [1, 1, 3, 3, 4]]
    """

    def least_onwards(values: Array) -> Array:
        return np.minimum.accumulate(values[..., ::-1], axis=-1)[..., ::-1]

    points, least = cost.shape[-1], least_onwards(cost)
    has_it_itself = cost == least
    index = np.where(has_it_itself, np.arange(points, dtype=_INDEX), _INDEX(points))
    return least, least_onwards(index)
