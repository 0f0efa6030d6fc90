"""The look-ups that make the search for service pipes quick, against brute force."""

import numpy as np
import pytest

from helpers import box, column, house, line, route

from heatmains.engine.network.segments import closest_pair
from heatmains.engine.routing.cells import Cells
from heatmains.engine.routing.grid import as_xy


def segments(random, count, origin):
    a = origin + random.uniform(-100, 100, count) + 1j * random.uniform(-100, 100, count)
    length = random.choice([0, 1, 8, 30, 150], count)
    return a, a + length * np.exp(2j * np.pi * random.integers(0, 24, count) / 24)


@pytest.mark.parametrize("origin", [0, 32_300_000 + 5_600_000j, -900_000 - 4_000_000j])
def test_cells_offer_every_segment_within_the_margin(origin):
    random, cells = np.random.default_rng(0), Cells(1.0)
    (a, b), (p, q) = segments(random, 200, origin), segments(random, 150, origin)
    for part in np.split(np.arange(200), [0, 120, 140, 141, 150, 199]):
        cells.add(a[part], b[part])
    leg, segment = np.divmod(np.arange(150 * 200), 200)
    near = closest_pair(*map(as_xy, (p[leg], q[leg], a[segment], b[segment])))[2] <= 1
    offered = set(zip(*cells.along(p, q)))
    assert near.sum() > 500
    assert set(zip(leg[near], segment[near])) <= offered
    assert len(offered) < len(leg) / 4


def test_the_far_end_of_a_fence_is_found_among_many_nearer_corners():
    sheds = [box(x, y, x + 2, y + 2, kw=0) for x in range(80, 120, 6) for y in (12, 18)]
    fence = line((50, 26), (400, 26))
    result = route([line((0, 0), (200, 0))], [house(100, 30), *sheds], obstacles=[fence])
    assert column(result.consumers, "routed")[0] == 1
