"""The search for service pipes, in crowded blocks."""

import numpy as np
import pytest

from heatmains.engine.network.linework import Linework
from heatmains.engine.network.sites import Sites
from heatmains.engine.routing.entrances import Entrances
from heatmains.engine.routing.grid import as_xy
from heatmains.engine.routing.trenches import Trenches
from heatmains.engine.routing.walls import Walls
from heatmains.engine.routing.ways import WayFinder


def block(random):
    """Six rows of twelve houses behind one main, with narrow gaps between them."""
    centre = np.array([complex(12 * i, 9 + 12 * j) for i in range(12) for j in range(6)])
    count = len(centre)
    centre += random.uniform(-0.5, 0.5, count) + 1j * random.uniform(-0.5, 0.5, count)
    x, y = random.uniform(3.5, 5.4, (2, count))
    corners = centre[:, None] + np.stack([-x - 1j * y, x - 1j * y, x + 1j * y, -x + 1j * y], 1)
    walls = as_xy(corners.ravel()), as_xy(np.roll(corners, -1, 1).ravel())
    every = np.ones(count, bool)
    start, radius = np.arange(count + 1) * 4, np.hypot(x, y)
    sites = Sites(*walls, start, as_xy(centre), radius, np.zeros(count), every, ~every)
    first = np.zeros(1, int)
    ends = np.array([[-20.0, 0], [160, 0]])
    main = Linework(ends, np.zeros(2), first, first + 1, first, first, np.zeros(1, bool))
    return Entrances.of_buildings(Walls.of(sites, np.arange(count), None), every, 0.1), main


@pytest.mark.parametrize("seed", [14, 15, 66, 129])
def test_no_way_is_longer_than_allowed(seed):
    random = np.random.default_rng(seed)
    entrances, main = block(random)
    for longest in random.uniform(25, 70, 6).round():
        finder = WayFinder(entrances, Trenches(main), longest)
        ways = finder.find_all(np.arange(72), np.full(72, longest))
        assert len(ways) >= 24
        assert max(way.length for way in ways.values()) <= longest + 0.01
