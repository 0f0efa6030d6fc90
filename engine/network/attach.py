"""Putting consumers and plants on the lines, with a new pipe where they stand apart."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, least_of_each, norm
from .boxes import BoxGrid
from .buildings import lead_rows
from .linework import Linework
from .segments import TINY, SegmentIndex, unique_pairs
from .sites import Sites
from .snapping import reach_of

NOWHERE = -1


@dataclass(frozen=True)
class Attachment:
    """For each site: its vertex or NOWHERE, and its distance if it is not on a line."""

    vertex: Array
    distance: Array


def attach(
    linework: Linework,
    sites: Sites,
    wanted: Array,
    usable: Array,
    snap: float,
    longest: float,
    taken: Array | None = None,
) -> tuple[Linework, Attachment]:
    """A site on a line is put there, even on a cut-off one. Others get a pipe to a `usable` one.

    The parts of a building share one connection, but for those to which a pipe was drawn.
    An outline takes one of the `taken` line ends only if it has no other.
    """
    reach = reach_of(snap)
    vertex, apart = np.full(len(wanted), NOWHERE), np.full(len(wanted), np.nan)
    site = np.flatnonzero(wanted)
    end, miss = _end_at_each(linework, sites, site, reach, taken)
    building = np.unique(lead_rows(sites, wanted)[site], return_inverse=True)[1]
    # An outline that stands alone and has its line end needs no search for the nearest line.
    sought = (end == NOWHERE) | ~sites.is_area[site] | (np.bincount(building)[building] > 1)
    segment, wall = np.zeros(len(site), int), np.zeros((len(site), 2))
    share, distance = np.zeros((2, len(site)))
    if sought.any():
        found = sites.nearest(site[sought], linework.index)
        segment[sought], share[sought], wall[sought], distance[sought] = found

    exactly_on_line = ~sites.is_area[site] & (distance <= TINY) & (miss > reach / 2)
    at_end = (end != NOWHERE) & ~exactly_on_line
    vertex[site[at_end]] = end[at_end]

    off = ~at_end & (distance > reach)
    again = np.flatnonzero(off & ~usable[segment])
    if len(again):
        offered = np.flatnonzero(usable)
        index = SegmentIndex(linework.xy[linework.a[offered]], linework.xy[linework.b[offered]])
        own, share[again], wall[again], distance[again] = sites.nearest(site[again], index)
        segment[again] = offered[own]
    best_part = least_of_each(building, ~at_end, miss.round(3), distance.round(3))[building]
    follows = ~at_end & (off | sites.is_area[site]) & (best_part != np.arange(len(site)))
    follows &= (at_end | ~off | (distance <= longest))[best_part]
    apart[site[off & ~follows]] = distance[off & ~follows]

    tapped = ~at_end & ~follows & (~off | (distance <= longest))
    linework, vertex[site[tapped]], _ = linework.split(segment[tapped], share[tapped])
    served = tapped & off
    _, first, same = np.unique(
        wall[served].round(3) @ (1, 1j), return_index=True, return_inverse=True
    )
    linework, doors = linework.with_vertices(wall[served][first])
    linework = linework.with_links(vertex[site[served]][first], doors)
    vertex[site[served]] = doors[same]
    vertex[site[follows]] = vertex[site[best_part[follows]]]
    return linework, Attachment(vertex, apart)


def _end_at_each(
    linework: Linework, sites: Sites, site: Array, reach: float, taken: Array | None
) -> tuple[Array, Array]:
    """The line end that was drawn to each site, or NOWHERE, and how far it misses."""
    tips = linework.xy[linework.ends]
    low, high = (corner[site] for corner in sites.boxes)
    margin = reach + TINY
    which, tip = unique_pairs(*BoxGrid(tips, tips).meeting(low - margin, high + margin), len(tips))
    miss = sites.approach(site[which], tips[tip], tips[tip])[2]
    miss[sites.contain(site[which], tips[tip])] = 0
    through = linework.degree[linework.ends[tip]] > 1
    # A building takes the pipe that ends at it, not a joint of a main that passes by.
    near = np.flatnonzero((miss <= reach) & ~(through & sites.is_area[site[which]]))
    # What ends at a building on the ground was not drawn to the station under it.
    is_off_ground = sites.is_off_ground[site[which[near]]]
    near = near[~(is_off_ground & np.isin(tip[near], tip[near[~is_off_ground]]))]
    off_centre = norm(tips[tip] - sites.centre[site[which]])
    last_resort = np.zeros(len(tip), bool) if taken is None else taken[linework.ends[tip]]
    last_resort &= sites.is_area[site[which]]
    best = near[
        least_of_each(which[near], last_resort[near], miss[near].round(3), off_centre[near])
    ]
    end, misses = np.full(len(site), NOWHERE), np.full(len(site), np.inf)
    end[which[best]], misses[which[best]] = linework.ends[tip[best]], miss[best]
    return end, misses
