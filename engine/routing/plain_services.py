"""The service pipes that need no search, found all at once."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, least_of_each, members
from ..base.progress import Progress
from ..network.segments import ROUNDING, SegmentIndex, between, closest, closest_pair
from .entrances import door_tolls
from .grid import as_complex, as_xy
from .trenches import Way
from .walls import CLEARANCE_M, SQUEEZE_M
from .ways import WayFinder

_WORTH_A_SEARCH_M = 2.0  # by which a plain pipe may exceed the planned one


def plain_services(
    finder: WayFinder, planned: dict[int, Way], progress: Progress
) -> dict[int, Way]:
    """Straight from the nearest main, well clear of all else, and with no spur to share.

    To be called while only mains are laid.
    """
    entrances, legs = finder.entrances, finder.trenches.legs[: len(finder.trenches)]
    site = np.array([each for each, way in planned.items() if len(way.points) == 2], int)
    if not len(site):
        return {}
    mains = SegmentIndex(as_xy(legs["a"]), as_xy(legs["b"]))
    doors, start = entrances.all_doors
    which, door = members(start, site)
    which, door = which[~doors.is_party[door]], door[~doors.is_party[door]]
    if not len(door):
        return {}
    progress.at(0.2)
    host, share, length = mains.nearest(as_xy(doors.at[door]))
    tee = between(mains.a[host], mains.b[host], share)
    progress.at(0.5)
    cost = length + doors.handicap[door]
    step = as_complex(tee) - doors.at[door]
    cost += door_tolls(doors.along[door], doors.outside[door], step, length)
    best = least_of_each(which, cost)
    site, door, host, tee, length = (v[best] for v in (site[which], door, host, tee, length))

    along = share[best] * abs(legs["b"] - legs["a"])[host]
    plain = along <= legs["high"][host] + ROUNDING
    plain &= (length > entrances.reach) & (length <= finder.longest)
    least = np.array([planned[each].length for each in site.tolist()])
    plain &= cost[best] <= least + _WORTH_A_SEARCH_M
    pipes = SegmentIndex(tee, as_xy(doors.at[door]))
    plain &= ~_near_a_wall(finder, site, pipes)
    ways = {
        int(site[each]): Way.through(int(host[each]), np.array((point, doors.at[door[each]])))
        for each, point in zip(np.flatnonzero(plain), as_complex(tee[plain]))
    }
    progress.at(0.7)
    shared = _near_a_longer_way(finder, ways, {**planned, **ways}) if ways else set()
    return {each: way for each, way in ways.items() if each not in shared}


def _near_a_wall(finder: WayFinder, site: Array, pipes: SegmentIndex) -> Array:
    walls = finder.entrances.walls
    pipe, wall = pipes.pairs(walls.index, CLEARANCE_M)
    tee, door, a, b = pipes.a[pipe], pipes.b[pipe], walls.index.a[wall], walls.index.b[wall]
    least = np.where(walls.owner[wall] == site[pipe], SQUEEZE_M, CLEARANCE_M)
    is_entered = (walls.owner[wall] == site[pipe]) & (closest(door, a, b)[1] <= ROUNDING)
    near = (closest_pair(tee, door, a, b)[2] < least) & ~is_entered
    return np.bincount(pipe[near], minlength=len(site)) > 0


def _near_a_longer_way(finder: WayFinder, ways: dict[int, Way], every: dict[int, Way]) -> set[int]:
    """The sites of `ways` that lie nearer to a way that is laid before theirs than to the main."""
    owner = np.repeat(list(every), [len(way.points) - 1 for way in every.values()])
    others = SegmentIndex(
        as_xy(np.concatenate([way.points[:-1] for way in every.values()])),
        as_xy(np.concatenate([way.points[1:] for way in every.values()])),
    )
    sites, site = finder.entrances.sites, np.array(list(ways))
    length = np.zeros(len(sites.centre))
    length[list(every)] = [way.length for way in every.values()]
    within = length + finder.entrances.reach
    which, leg = others.near(sites.centre[site], (sites.radius + within)[site])
    site = site[which]
    earlier = (owner[leg] != site) & (length[owner[leg]] >= length[site])
    site, leg = site[earlier], leg[earlier]
    apart = sites.approach(site, others.a[leg], others.b[leg])[2]
    return set(site[apart <= within[site]].tolist())
