"""Seeded networks with rings and two plants."""

import numpy as np

from helpers import house, line, point


def random_mesh(seed, side=6, relief=25):
    """Pipes with a `dn`, houses, and plants with the fields `hot` and `feeds`."""
    random = np.random.default_rng(seed)
    corners = {
        (i, j): (
            80 * i + random.uniform(-20, 20),
            80 * j + random.uniform(-20, 20),
            100 + relief * (np.sin(i / 3 + seed) + np.cos(j / 2)) / 2,
        )
        for i in range(side)
        for j in range(side)
    }
    pipes = [
        line(corners[i, j], corners[i + di, j + dj], dn=int(random.choice([40, 65, 100, 150])))
        for i, j in corners
        for di, dj in ((1, 0), (0, 1))
        if (i + di, j + dj) in corners and (dj or not j or random.random() < 0.4)
    ]
    houses = [
        house(*at, kw=random.uniform(5, 90)) for at in corners.values() if random.random() < 0.6
    ]
    drawn = sum(each["properties"]["kw"] for each in houses) / 126
    plants = [
        point(*corners[0, 0], hot=80, feeds=None),
        point(*corners[side - 1, side - 2], hot=72, feeds=drawn * random.uniform(0.1, 0.6)),
    ]
    return pipes, houses, plants
