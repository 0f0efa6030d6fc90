"""Pipes through other people's buildings."""

from __future__ import annotations

import numpy as np

from .entrances import Entrances
from .grid import as_xy, unit
from .sight import Frame
from .trenches import NOBODY, Way

LAYING_FACTOR = 2.0  # on the price of laying, for the core holes and the work in a cellar


def with_passages(way: Way, entrances: Entrances, site: int, at_party_wall: bool) -> Way:
    """Cut at the walls that it passes, with the building that each leg runs through."""
    walls, gap = entrances.walls, 2 * entrances.reach
    wall = walls.grid.near(way.points[0], way.length)
    points = [way.points[0]]
    for p, q in zip(way.points[:-1, None], way.points[1:, None]):
        frame = Frame(p, q, walls.a[wall], walls.b[wall])
        for metres in np.sort(frame.met_at[frame.crosses]):
            cut = (p + unit(q - p) * metres)[0]
            if min(abs(cut - points[-1]), abs(cut - q[0])) > gap:
                points.append(cut)
        points.append(q[0])
    at = np.array(points)
    leg, row = walls.buildings.on_ground.enclosing(as_xy((at[:-1] + at[1:]) / 2))
    foreign = entrances.is_foreign(np.full(len(row), site), walls.lead[row])
    passed = np.full(len(at) - 1, NOBODY)
    passed[leg[foreign]] = row[foreign]
    if at_party_wall:  # it ends indoors, or a design could give it to the neighbour
        at[-1] += unit(at[-1] - at[-2]) * gap
    return Way(way.host, at, passed)
