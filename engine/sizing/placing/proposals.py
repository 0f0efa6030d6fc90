"""The cheapest stations for a few sets of sizes, by dynamic programming over the blocks.

Three heads are constant between stations: the one at standstill, the one against closed valves, and
the differential plus the friction so far. Each block gets a table of the least cost beyond it, for
all values of the three on a grid. The grid makes this a proposal, which the optimiser then judges.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...reading.stations import BOOSTER, EXCHANGER

Plan = frozenset[tuple[int, str]]  # each new station's block and kind
_NOTHING, _EXCHANGER, _BOOSTER = 0, 1, 2  # a booster's code also counts its differential


@dataclass(frozen=True)
class Blocks:
    """Arrays are by block, parents first. Heads are Pa above the plant's level."""

    parent: Array
    given: Array  # the kind of a station that is there, or None
    carries_on: Array  # whether it has its parent's size, unless a station parts them
    least_still: Array
    most_closed: Array
    floor: Array  # the least standstill head at its start, were there no pump
    pump_floor: Array
    price: Array  # of a Pa at its start
    cost: dict[str, Array]  # of a station there, by kind
    # By set of sizes, and block:
    pipe_cost: Array
    least_difference: Array  # plus the friction from the plant
    most_difference: Array
    fallen: Array  # the friction to its start, less what the return's weight adds there
    # Of all:
    own_drop: dict[str, float]
    plant_drop: float
    most_lift: float
    holding: float | None


class _Tables:
    """The axes are the sizes, then the standstill, closed and differential heads at the start."""

    def __init__(self, blocks: Blocks, step: float, size: int) -> None:
        self._blocks, self._step, self._rank = blocks, step, np.arange(size)
        self._lift = (self._rank * step).astype(np.float32)
        self._base = np.floor(blocks.floor / step).astype(int)
        self._fallen = np.round(blocks.fallen / step).astype(int)
        self._still_beyond = blocks.least_still.copy()
        for own in range(len(blocks.parent) - 1, 0, -1):
            above = blocks.parent[own]
            self._still_beyond[above] = max(self._still_beyond[above], self._still_beyond[own])
        self._decisions: dict[int, Array] = {}
        self._sizes: dict[int, Array] = {}  # the best, where they may change
        self._fresh: dict[int, tuple[int, int, int]] = {}  # the state that a new zone starts in

    def _heads(self, own: int) -> Array:
        return (self._base[own] + self._rank) * self._step

    def within_limits(self, own: int, beyond: Array | None) -> Array:
        blocks, heads = self._blocks, self._heads(own)
        difference = (self._fallen[:, own, None] + self._rank) * self._step
        fits = difference >= blocks.least_difference[:, own, None]
        # The grid must not shut out a narrow range.
        fits &= difference <= blocks.most_difference[:, own, None] + self._step
        cost = np.where(fits, blocks.pipe_cost[:, own, None], np.inf).astype(np.float32)
        shape = (len(cost), *(len(heads),) * 3)
        table = cost[:, None, None] + (np.zeros(shape, np.float32) if beyond is None else beyond)
        table[:, heads < blocks.least_still[own]] = np.inf
        table[:, :, heads > blocks.most_closed[own]] = np.inf
        return table

    def with_best_sizes(self, own: int, table: Array) -> Array:
        if len(table) == 1:
            return table[0]
        self._sizes[own] = table.argmin(axis=0).astype(np.int8)
        return table.min(axis=0)

    def _closed(self, own: int, still: Array, drop: float) -> Array:
        """The index of a pump's outlet, by standstill head and differential."""
        index = np.ceil((still + drop) / self._step - 1e-9)[:, None] + self._rank - self._base[own]
        return index.clip(0, len(self._rank)).astype(int)

    def new_zone(self, own: int, table: Array, drop: float) -> float:
        blocks, still, size = self._blocks, self._heads(own), len(self._rank)
        closed = self._closed(own, still, drop)
        cost = table[self._rank[:, None], closed.clip(max=size - 1), self._rank]
        cost = np.where(closed < size, cost + blocks.price[own] * self._lift, np.inf)
        cost[still < blocks.pump_floor[own]] = np.inf
        if not own:
            cost[:, self._lift > blocks.most_lift] = np.inf
            if blocks.holding:
                cost[abs(still - blocks.holding) > self._step / 2] = np.inf
        at, lifted = divmod(int(cost.argmin()), size)
        self._fresh[own] = at, min(closed[at, lifted], size - 1), lifted
        return float(cost[at, lifted])

    def _boosted_closed(self, own: int) -> Array:
        still = np.maximum(self._still_beyond[own], self._blocks.pump_floor[own])
        still = np.minimum(self._heads(own), still)
        return self._closed(own, still, self._blocks.own_drop[BOOSTER])

    def _boosted(self, own: int, table: Array) -> tuple[Array, Array]:
        """The cost, and the differential that it then makes."""
        size, price = len(self._rank), np.float32(self._blocks.price[own]) * self._lift
        closed = np.maximum(self._boosted_closed(own)[:, None], self._rank[:, None])
        wider = np.concatenate((table, np.full((size, 1, size), np.inf, np.float32)), axis=1)
        cost = np.take_along_axis(wider, closed, axis=1) + price
        cost[self._heads(own) < self._blocks.pump_floor[own]] = np.inf
        least = np.minimum.accumulate(cost[..., ::-1], axis=2)[..., ::-1]
        best = np.where(cost == least, self._rank.astype(np.int8), np.int8(size))
        return least - price, np.minimum.accumulate(best[..., ::-1], axis=2)[..., ::-1]

    def with_stations(self, own: int, table: Array) -> Array:
        blocks, given, anew = (
            self._blocks,
            self._blocks.given[own],
            self.with_best_sizes(own, table),
        )
        best = table if blocks.carries_on[own] else anew[None]
        best, decision = best + (0 if given is None else np.inf), np.zeros(best.shape, np.int8)
        for kind in (EXCHANGER, BOOSTER) if given is None else (given,):
            drop, code = blocks.own_drop[kind], np.array(_EXCHANGER, np.int8)
            cost = np.where(self._lift >= drop, blocks.cost[kind][own], np.inf).astype(np.float32)
            if kind == EXCHANGER:
                cost = cost + np.float32(self.new_zone(own, anew, drop))
            else:
                further, made = self._boosted(own, anew)
                cost, code = cost + further, made + np.int8(_BOOSTER)
            decision, best = np.where(cost < best, code, decision), np.minimum(cost, best)
        self._decisions[own] = decision
        return best

    def seen_from_parent(self, own: int, table: Array) -> Array:
        size, above = len(self._rank), self._blocks.parent[own]
        heads = self._rank + self._base[above] - self._base[own]
        if heads[0]:
            table = table.take(heads.clip(0, size - 1), 1).take(heads.clip(0, size - 1), 2)
            table[:, heads < 0] = table[:, :, heads >= size] = np.inf
        seen = np.empty((len(self._fallen), *table.shape[1:]), np.float32)
        for sizes, fallen in enumerate(self._fallen):
            left = self._rank + fallen[above] - fallen[own]
            seen[sizes] = table[sizes % len(table)].take(left.clip(0, size - 1), 2)
            seen[sizes][..., left < 0] = np.inf
        return seen

    def _with_its_sizes(self, own: int, state: tuple[int, int, int]) -> tuple[int, ...]:
        return int(self._sizes[own][state]) if self._sizes else 0, *state

    def follow(self) -> Plan:
        blocks, top, plan = self._blocks, len(self._rank) - 1, []
        states = [self._with_its_sizes(0, self._fresh[0])]
        for own, above in enumerate(blocks.parent.tolist()[1:], 1):
            sizes, still, closed, left = states[above]
            rise, fallen = self._base[own] - self._base[above], self._fallen[sizes]
            shifted = np.array((still - rise, closed - rise, left + fallen[above] - fallen[own]))
            still, closed, left = shifted.clip(0, top).tolist()
            decision = self._decisions[own]
            code = int(decision[sizes % len(decision), still, closed, left])
            if code == _EXCHANGER:
                still, closed, left = self._fresh[own]
            elif code != _NOTHING:
                left = code - _BOOSTER
                closed = max(closed, self._boosted_closed(own)[still, left])
            if code != _NOTHING and blocks.given[own] is None:
                plan.append((own, EXCHANGER if code == _EXCHANGER else BOOSTER))
            keeps, state = code == _NOTHING and blocks.carries_on[own], (still, closed, left)
            states.append((sizes, *state) if keeps else self._with_its_sizes(own, state))
        return frozenset(plan)


def propose(blocks: Blocks, step: float, size: int, progress: Progress) -> Plan | None:
    """`size` steps span the range of pressures. None if no stations would do."""
    tables = _Tables(blocks, step, size)
    beyond: dict[int, Array] = {}
    for own in progress.each(range(len(blocks.parent) - 1, 0, -1), every=32):
        table = tables.with_stations(own, tables.within_limits(own, beyond.pop(own, None)))
        table, above = tables.seen_from_parent(own, table), int(blocks.parent[own])
        beyond[above] = beyond[above] + table if above in beyond else table
    table = tables.with_best_sizes(0, tables.within_limits(0, beyond.get(0)))
    return tables.follow() if np.isfinite(tables.new_zone(0, table, blocks.plant_drop)) else None
