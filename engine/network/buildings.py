"""Outlines that are parts of one building, and so share one connection."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..base.arrays import (
    Array,
    batches,
    components,
    least_of_each,
    members,
    norm,
    pair_keys,
    spread,
)
from .segments import TINY, between, unique_pairs

if TYPE_CHECKING:
    from .sites import Sites

_OVERLAP_M = 0.5  # neighbours that overlap by less were only drawn carelessly
# Between the points along a wall that are tested for lying in another outline. A longer step is
# quicker, and misses narrower overlaps.
_STEP_M = 3.0
_BATCH = 20_000  # walls at a time, to bound the memory


def lead_rows(sites: Sites, wanted: Array) -> Array:
    """For each row, the first outline of its building; itself if it stands alone.

    Wanted outlines that overlap are one building, together with the wanted points inside them.
    One below or above the ground joins nothing together; it is a part of the building that most of
    it lies in, if any.
    """
    lead = _of_overlaps(sites.on_ground, wanted & ~sites.is_off_ground)
    off_ground = np.flatnonzero(wanted & sites.is_off_ground)
    if len(off_ground):
        site, points = inner_points(sites, off_ground)
        point, around = sites.on_ground.enclosing(points)
        point, around = point[wanted[around]], around[wanted[around]]
        pairs = pair_keys(site[point], lead[around], len(lead))
        keys, inside = np.unique(pairs, return_counts=True)
        part, building = np.divmod(keys, len(lead))
        best = least_of_each(part, -inside)
        best = best[2 * inside[best] > np.bincount(site, minlength=len(lead))[part[best]]]
        lead[part[best]] = building[best]
    return lead


def _of_overlaps(sites: Sites, wanted: Array) -> Array:
    lead = np.arange(len(wanted))
    if not (wanted & sites.is_area).any():
        return lead
    site, around = sites.overlaps.of(wanted)
    building = components(len(lead), site[wanted[around]], around[wanted[around]])
    order = np.argsort(~sites.is_area, kind="stable")
    return order[np.unique(building[order], return_index=True)[1]][building]


class Overlaps:
    """Remembers its answers, as a route asks of the same buildings at each reading."""

    def __init__(self, sites: Sites) -> None:
        self._sites = sites
        self._is_known = np.zeros(len(sites.centre), bool)
        self._pairs = np.empty((2, 0), int)

    def of(self, marked: Array) -> tuple[Array, Array]:
        """Pairs of a marked site and another that it reaches into."""
        new = np.flatnonzero(marked & ~self._is_known)
        if len(new):
            parts = batches(np.diff(self._sites.start)[new], _BATCH)
            self._pairs = np.hstack([self._pairs, *(self._find(new[part]) for part in parts)])
            self._is_known[new] = True
        site, around = self._pairs[:, marked[self._pairs[0]]]
        return site, around

    def _find(self, rows: Array) -> Array:
        sites = self._sites
        site, points = _beside_walls(sites, rows)
        point, around = sites.enclosing(points, but=site)
        inside = _well_inside(sites, site[point], points[point])
        return np.array(unique_pairs(site[point[inside]], around[inside], len(sites.centre)))


def inner_points(sites: Sites, site: Array) -> tuple[Array, Array]:
    """Points just inside the walls of these sites, and the site of each. A point is its own."""
    site, points = _beside_walls(sites, site)
    inside = _well_inside(sites, site, points)
    return site[inside], points[inside]


def _beside_walls(sites: Sites, site: Array) -> tuple[Array, Array]:
    wall = members(sites.start, site[sites.is_area[site]])[1]
    length = norm(sites.b[wall] - sites.a[wall])
    steps = np.ceil(length / _STEP_M).astype(int).clip(max=100)
    which, rank = spread(steps)
    a, b, owner = sites.a[wall[which]], sites.b[wall[which]], sites.site_of_wall[wall[which]]
    on_wall = between(a, b, (rank + 0.5) / steps[which])
    aside = (b - a)[:, ::-1] * (1, -1) * (_OVERLAP_M / np.maximum(length[which], TINY))[:, None]
    alone = site[~sites.is_area[site]]
    points = np.vstack((on_wall + aside, on_wall - aside, sites.centre[alone]))
    return np.concatenate((owner, owner, alone)), points


def _well_inside(sites: Sites, site: Array, points: Array) -> Array:
    """Not the points that a corner brings close to the next wall."""
    inside = sites.contain(site, points)
    tried = np.flatnonzero(inside)
    point, wall = sites.walls.within(points[tried], 0.9 * _OVERLAP_M)
    inside[tried[point[sites.site_of_wall[wall] == site[tried[point]]]]] = False
    return inside | ~sites.is_area[site]
