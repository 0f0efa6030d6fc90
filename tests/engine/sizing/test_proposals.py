"""The dynamic programme against trying everything, on small trees of blocks.

Pressures are whole steps of the grid, so that it rounds nothing. The enumeration knows neither
tables nor indices: it walks down the tree in Pa.
"""

import numpy as np
from pytest import approx

from heatmains.engine.base.progress import SILENT
from heatmains.engine.reading.stations import BOOSTER, EXCHANGER
from heatmains.engine.sizing.placing.blocks import BlockLimits, Blocks, BlockSizes, PlantPump
from heatmains.engine.sizing.placing.proposals import propose

STEP, POINTS = 1e5, 8
FLOAT32 = 1e-6  # the programme's precision
RANGE = STEP * np.arange(POINTS)


def random_blocks(seed):
    random = np.random.default_rng(seed)
    count, sets = random.integers(2, 5), random.integers(1, 3)

    def steps(low, high, shape=count):
        return STEP * random.integers(low, high + 1, shape)

    parent = np.array(
        [-1, *(random.integers(max(block - 2, 0), block) for block in range(1, count))]
    )
    start, friction = np.full(count, 10 * STEP), np.zeros((sets, count))
    for block in range(1, count):
        start[block] = start[parent[block]] + steps(-2, 2, None)
        friction[:, block] = friction[:, parent[block]] + steps(0, 2, sets)
    # A block's pipes reach to its children's starts.
    reach = [start[(parent == block) | (np.arange(count) == block)] for block in range(count)]
    return Blocks(
        parent=parent,
        given=np.array([None, *random.choice([None] * 8 + [EXCHANGER, BOOSTER], count - 1)]),
        keeps_sizes=random.random(count) < 0.5,
        limits=BlockLimits(
            lowest_head=start,
            least_at_pump=start + steps(0, 1),
            least_standstill=np.array([each.max() for each in reach]) + steps(0, 1),
            most_closed=np.array([each.min() for each in reach]) + RANGE[-1] - steps(0, 1),
        ),
        sizes=BlockSizes(
            cost=random.uniform(0, 6, (sets, count)),
            friction=friction,
            least_differential=friction + steps(0, 3, (sets, count)),
            most_differential=friction + steps(2, 9, (sets, count)),
        ),
        head_price=random.uniform(0.2, 3, count) / STEP,
        station_cost={kind: random.uniform(0, 3, count) for kind in (EXCHANGER, BOOSTER)},
        station_drop={kind: STEP * random.choice([0, 0.4, 1]) for kind in (EXCHANGER, BOOSTER)},
        plant=PlantPump(
            own_drop=STEP * random.choice([0, 0.6]),
            most_differential=steps(2, 7, None),
            holding=start[0] + steps(1, 3, None) if random.random() < 0.3 else None,
        ),
    )


def zones(blocks, block, own_drop):
    """Each setting of a pump with water of its own: its cost, and the state behind it."""
    for standstill in blocks.limits.least_at_pump[block] + RANGE:
        for differential in RANGE:
            state = standstill, standstill + own_drop + differential, differential
            yield blocks.head_price[block] * differential, state


def highest_water(blocks, block):
    beyond = (highest_water(blocks, child) for child in np.flatnonzero(blocks.parent == block))
    return max([blocks.limits.least_standstill[block], *beyond])


def starts(blocks, block, arriving):
    """All that may stand at a block's start: its kind, its cost, and the state behind it."""
    standstill, closed, differential = arriving
    given, drop, at_pump = blocks.given[block], blocks.station_drop, blocks.limits.least_at_pump
    if given is None and differential >= 0:
        yield None, 0, arriving
    if given != BOOSTER and differential >= drop[EXCHANGER]:
        for pumping, state in zones(blocks, block, drop[EXCHANGER]):
            yield EXCHANGER, blocks.station_cost[EXCHANGER][block] + pumping, state
    if given != EXCHANGER and differential >= drop[BOOSTER] and standstill >= at_pump[block]:
        inlet = min(standstill, max(highest_water(blocks, block), at_pump[block]))
        for raised in RANGE[differential <= RANGE]:
            pumping = blocks.head_price[block] * (raised - differential)
            state = standstill, max(closed, inlet + drop[BOOSTER] + raised), raised
            yield BOOSTER, blocks.station_cost[BOOSTER][block] + pumping, state


def keeps_limits(blocks, block, sizes, state):
    standstill, closed, differential = state
    counted = differential + blocks.sizes.friction[sizes, block]
    return (
        standstill >= blocks.limits.least_standstill[block]
        and closed <= blocks.limits.most_closed[block]
        and counted >= blocks.sizes.least_differential[sizes, block]
        and counted <= blocks.sizes.most_differential[sizes, block] + STEP
    )


def cheapest_by_plan(blocks):
    """Of the designs that keep the limits. One that is dearer than a finished one is dropped."""
    plant, friction, every_set = blocks.plant, blocks.sizes.friction, range(len(blocks.sizes.cost))
    cheapest = {}

    def go_on(done, plan, cost):
        """`done` has the sizes and the state of each block so far."""
        block = len(done)
        if cost > min(cheapest.values(), default=np.inf) * (1 + FLOAT32):
            return
        if block == len(blocks):
            cheapest[plan] = min(cost, cheapest.get(plan, np.inf))
            return
        parent = blocks.parent[block]
        before, (standstill, closed, differential) = done[parent]
        arriving = (
            standstill,
            closed,
            differential - friction[before, block] + friction[before, parent],
        )
        for kind, price, state in starts(blocks, block, arriving):
            new = {(block, kind)} if kind != blocks.given[block] else set()
            for sizes in [before] if kind is None and blocks.keeps_sizes[block] else every_set:
                if keeps_limits(blocks, block, sizes, state):
                    pipes = blocks.sizes.cost[sizes, block]
                    go_on([*done, (sizes, state)], plan | new, cost + price + pipes)

    for pumping, state in zones(blocks, 0, plant.own_drop):
        if state[2] <= plant.most_differential and plant.holding in (None, state[0]):
            for sizes in every_set:
                if keeps_limits(blocks, 0, sizes, state):
                    go_on([(sizes, state)], frozenset(), pumping + blocks.sizes.cost[sizes, 0])
    return cheapest


def test_it_proposes_the_cheapest_of_all_plans():
    seen = set()
    for seed in range(200):
        blocks = random_blocks(seed)
        plan, cheapest = propose(blocks, STEP, POINTS, SILENT), cheapest_by_plan(blocks)
        if plan is None:
            assert not cheapest, seed
        else:
            assert cheapest.get(plan) == approx(min(cheapest.values()), rel=FLOAT32), seed
        seen.add(None if plan is None else frozenset(kind for _, kind in plan))
    assert len(seen) == 5  # nothing works; no station; either kind; both
