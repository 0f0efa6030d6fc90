"""The quick searches, against trying every pair."""

import numpy as np
import pytest

from heatmains.engine.base.arrays import least_of_each, offsets
from heatmains.engine.network import segments
from heatmains.engine.network.boxes import BoxGrid
from heatmains.engine.network.segments import SegmentIndex, closest_pair
from heatmains.engine.network.sites import Sites


def boxes(random, count, size):
    low = random.integers(-60, 60, (count, 2)) + 5e6  # whole metres, so that many only touch
    return low, low + random.integers(0, size + 1, (count, 2))


@pytest.mark.parametrize("sizes", [(0, 0), (0, 30), (30, 0), (9, 9), (3, 500), (500, 3)])
def test_a_grid_gives_each_pair_of_boxes_that_touch_once(sizes):
    random = np.random.default_rng(1)
    (low, high), (own_low, own_high) = (boxes(random, 300, size) for size in sizes)
    own_high[0] += 1e7  # a stray vertex
    own_high[1:9] += 400
    touch = ((low[:, None] <= own_high) & (high[:, None] >= own_low)).all(axis=2)
    found = BoxGrid(own_low, own_high).meeting(low, high)
    assert sorted(zip(*found)) == list(zip(*np.nonzero(touch)))


def test_the_least_of_many_are_those_of_a_sort():
    random = np.random.default_rng(2)
    keys, first, second = random.integers(0, [[900], [2], [3]], (3, 3000))
    scores = first == 1, np.where(second == 0, np.nan, second)
    order = np.lexsort((*scores[::-1], keys))
    expected = order[np.unique(keys[order], return_index=True)[1]]
    assert least_of_each(keys, *scores).tolist() == expected.tolist()


def test_many_points_find_what_each_finds_alone():
    random = np.random.default_rng(4)
    a, points = random.uniform(0, 300, (2, 800, 2))
    index, distance = SegmentIndex(a, a + random.normal(0, 9, a.shape)), random.uniform(0, 40, 800)
    alone = [(n, s) for n in range(800) for s in index.near(points[[n]], distance[[n]])[1]]
    assert list(zip(*index.near(points, distance))) == alone


def test_the_size_of_a_batch_changes_nothing(monkeypatch):
    a, b, points = np.random.default_rng(5).uniform(0, 300, (3, 100, 2))
    index = SegmentIndex(a, b)
    whole = (*index.within(points, 5), *index.nearest(points))
    monkeypatch.setattr(segments, "_POINTS_AT_A_TIME", 7)
    assert all(map(np.array_equal, whole, (*index.within(points, 5), *index.nearest(points))))


def test_no_wall_that_is_passed_over_is_nearer():
    random, count, corners = np.random.default_rng(3), 60, 9
    centre = random.uniform(0, 200, (count, 2))
    rings = centre[:, None] + random.normal(0, 8, (count, corners, 2))
    a, b = rings.reshape(-1, 2), np.roll(rings, -1, axis=1).reshape(-1, 2)
    start, every = offsets(np.full(count, corners)), np.ones(count, bool)
    sites = Sites(a, b, start, centre, np.full(count, 50.0), np.zeros(count), every, ~every)
    c = random.uniform(0, 200, (25, 2))
    d = c + random.normal(0, 10, c.shape)
    line, wall = np.divmod(np.arange(len(c) * len(a)), len(a))
    apart = closest_pair(c[line], d[line], a[wall], b[wall])[2].reshape(len(c), count, corners)
    found = sites.nearest(np.arange(count), SegmentIndex(c, d))[3]
    assert found == pytest.approx(apart.min(axis=(0, 2)), abs=0.006)  # a facing wall is preferred
    near = set(zip(*SegmentIndex(c, d).pairs(sites.walls, 3.0)))
    assert near >= set(zip(line[apart.ravel() <= 3], wall[apart.ravel() <= 3]))
