"""Pipes through other people's buildings."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, members, offsets
from ..network.segments import unique_pairs
from .entrances import Entrances
from .grid import as_xy, unit
from .sight import Frame
from .trenches import NOBODY, Way, ends_of

LAYING_FACTOR = 2.0  # on the price of laying, for the core holes and the work in a cellar


def with_passages(
    ways: list[Way], entrances: Entrances, site: Array, at_party_wall: Array
) -> list[Way]:
    """Each cut at the walls that it passes, with the building that each leg runs through."""
    walls, gap = entrances.walls, 2 * entrances.reach
    p, q, way_of_leg = ends_of(ways)
    leg, wall = unique_pairs(*walls.cells.along(p, q), len(walls.a))
    frame = Frame.of(p[leg], q[leg], walls.a[wall], walls.b[wall])
    cuts: list[list[complex]] = [[] for _ in p]
    order = np.flatnonzero(frame.crosses)[np.argsort(frame.met_at[frame.crosses])]
    cut_at = p[leg[order]] + unit(q - p)[leg[order]] * frame.met_at[order]
    for each, cut in zip(leg[order].tolist(), cut_at.tolist()):
        cuts[each].append(cut)
    points = [[complex(way.points[0])] for way in ways]
    for way, on_leg, end in zip(way_of_leg.tolist(), cuts, q.tolist()):
        for cut in on_leg:
            if min(abs(cut - points[way][-1]), abs(cut - end)) > gap:
                points[way].append(cut)
        points[way].append(end)
    cut_ways = [Way.through(way.host, np.array(at)) for way, at in zip(ways, points)]

    # A building that a way runs through has a wall near it, unless it is the site's host.
    is_built = wall < len(walls.row)
    way, row = unique_pairs(
        way_of_leg[leg[is_built]], walls.row[wall[is_built]], len(walls.buildings.centre)
    )
    foreign = entrances.is_foreign(site[way], walls.lead[row])
    p, q, way_of_leg = ends_of(cut_ways)
    start = offsets(np.bincount(way_of_leg))
    pair, leg = members(start, way[foreign])
    row = row[foreign][pair]
    inside = walls.buildings.on_ground.contain(row, as_xy((p + q)[leg] / 2))
    passed = np.full(len(p), NOBODY)
    passed[leg[inside]] = row[inside]
    for each in np.flatnonzero(at_party_wall):  # indoors, or a design could give it the neighbour
        at = cut_ways[each].points
        at[-1] += unit(at[-1] - at[-2]) * gap
    return [Way(w.host, w.points, of) for w, of in zip(cut_ways, np.split(passed, start[1:-1]))]
