"""Which features of another layer come near which pipes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, least_of_each, pair_keys
from ..network.model import Paths
from ..network.segments import SegmentIndex, between, closest_pair
from ..network.sites import Sites


@dataclass(frozen=True)
class Nearby:
    """One entry for each pair of a pipe and a feature."""

    pipe: Array
    row: Array
    distance: Array  # 0 where they cross, or the pipe lies inside
    xy: Array  # the nearest point of the pipe


def find_nearby(paths: Paths, features: Sites, reach: float) -> Nearby:
    xy, pipe_of = paths.xy[paths.drawn], paths.pipe[paths.drawn]
    first = np.flatnonzero(pipe_of[1:] == pipe_of[:-1])
    legs = SegmentIndex(xy[first], xy[first + 1])
    leg, wall = legs.pairs(features.walls, reach)
    share, _, distance = closest_pair(legs.a[leg], legs.b[leg], features.a[wall], features.b[wall])
    place = between(legs.a[leg], legs.b[leg], share)

    middle = (legs.a + legs.b) / 2
    inner_leg, area = features.enclosing(middle)
    pipe = pipe_of[first[np.append(leg, inner_leg)]]
    row = np.append(features.site_of_wall[wall], area)
    distance = np.append(distance, np.zeros(len(area)))
    best = least_of_each(pair_keys(pipe, row, len(features.centre)), distance)
    best = best[distance[best] <= reach]
    return Nearby(
        pipe[best], row[best], distance[best], np.vstack((place, middle[inner_leg]))[best]
    )
