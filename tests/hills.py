"""Small seeded trees on a slope, and every way to put a few stations on them."""

from itertools import combinations, product

import numpy as np

from helpers import design, house, line, point

from heatmains.engine import InputError
from heatmains.engine.sizing.placing.search import weighed


def hilly_tree(seed, pipes=3):
    """Each pipe's ends, and the layers. Some trees climb from the plant, and some fall."""
    random = np.random.default_rng(seed)
    nodes, ends, sign = [np.array([0.0, 0.0, 300.0])], [], random.choice([1, -1])
    for index in range(pipes):
        start = nodes[random.integers(max(index - 1, 0), index + 1)]
        angle, length = 0.9 * index - 0.8 + random.uniform(-0.2, 0.2), random.uniform(400, 1300)
        step = length * np.cos(angle), length * np.sin(angle), sign * random.uniform(5, 48)
        nodes.append(start + step)
        ends.append((start, nodes[-1]))
    houses = [house(*at, kw=random.uniform(150, 500)) for at in nodes[1:]]
    return ends, ([line(*each) for each in ends], houses, point(*nodes[0]))


def weighed_cost(result):
    return weighed(result.life_cycle_cost, len(result.stations), result.unprotected > 0)


def cheapest_by_trial(ends, layers, shares, most, **settings):
    """The least weighed cost of a working design with up to `most` stations at these shares."""
    places = [a + (b - a) * share for a, b in ends for share in shares]
    costs = [np.inf]
    for count in range(most + 1):
        for chosen in combinations(places, count):
            for kinds in product(("booster", "exchanger"), repeat=count):
                stations = [point(*at[:2], kind=kind) for at, kind in zip(chosen, kinds)]
                try:
                    result = design(*layers, stations=stations or None, **settings)
                except InputError:
                    continue
                costs += [weighed_cost(result)] * result.feasible
    return min(costs)
