"""Where a pipe may enter each building or plant, and whose walls it may pass to get there."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Array, offsets, pair_keys, spread
from ..network.buildings import inner_points
from ..network.segments import ROUNDING, TINY
from ..network.sites import Sites
from .grid import as_complex, as_xy, unit
from .walls import Walls

_OFF_CORNER_M = 1.0  # doors keep so far from the ends of a wall
_SPACING_M = 5.0  # between the doors tried; closer ones find shorter pipes, and take longer
_MOST_ON_A_WALL = 41  # bounds that time for very long walls; odd, so that one is in the middle
_OFF_MIDDLE_M = 0.3  # a door elsewhere than in the middle of its wall must save this much
_NARROW_WALL_M = 2.0  # and so much, in a wall that is too narrow to keep off its corners
_ASKEW_M = 2.0  # the detour that is worth meeting the wall square rather than flat
_FLATTEST = 0.87  # the cosine of 30° to the wall


@dataclass(frozen=True)
class Doors:
    at: Array
    along: Array  # the direction of the wall; 0 for a point
    outside: Array  # 1 if that is to the left of `along`, -1 to the right; 0 for either side
    handicap: Array  # m
    is_party: Array  # another building stands against the wall here

    def only(self, keep: Array | slice) -> Doors:
        return Doors(*(values[keep] for values in vars(self).values()))


def door_tolls(along: Array, outside: Array, step: Array, length: Array) -> Array:
    """Metres that a leg costs for meeting its wall askew; nothing where there is no wall."""
    seen = step * along.conj()
    slant = abs(seen.real) / np.maximum(length, 1e-12)
    return np.where((slant > _FLATTEST) | (seen.imag * outside < 0), np.inf, _ASKEW_M * slant**2)


@dataclass(frozen=True)
class Entrances:
    sites: Sites
    walls: Walls
    own: Array  # each site's number among the walls' owners, or -1
    hosts: dict[int, list[int]]  # the owners of the outlines that a site stands in
    reach: float

    @classmethod
    def of_buildings(cls, walls: Walls, wanted: Array, reach: float) -> Entrances:
        """For the lead rows, each with the walls of all its parts."""
        own = np.arange(len(wanted))
        rows = np.flatnonzero(wanted & (walls.lead == own) & _may_have_hosts(walls, wanted))
        hosts = _hosts(walls.buildings, rows, own, walls)
        return cls(walls.buildings.joined(walls.lead), walls, own, hosts, reach)

    @classmethod
    def of_plants(cls, plants: Sites, walls: Walls, reach: float) -> Entrances:
        own = np.full(len(plants.centre), -1)
        hosts = _hosts(plants, np.flatnonzero(plants.has_shape), own, walls)
        return cls(plants, walls, own, hosts, reach)

    def is_foreign(self, site: Array, owner: Array) -> Array:
        """Whether each owner's walls stand in its site's way."""
        return ~self.is_host(site, owner) & (owner != self.own[site])

    def is_host(self, site: Array, owner: Array) -> Array:
        """Whether each site stands in its owner's outline."""
        hosted = self._has_host[site]
        if hosted.any():
            keys = pair_keys(owner[hosted], site[hosted], len(self.own))
            hosted[hosted.copy()] = np.isin(keys, self._host_keys)
        return hosted

    @cached_property
    def centre(self) -> Array:
        return as_complex(self.sites.centre)

    @cached_property
    def _has_host(self) -> Array:
        return np.isin(np.arange(len(self.own)), list(self.hosts))

    @cached_property
    def _host_keys(self) -> Array:
        pairs = [(host, site) for site, hosts in self.hosts.items() for host in hosts]
        host, site = np.array(pairs, int).reshape(-1, 2).T
        return pair_keys(host, site, len(self.own))

    @cached_property
    def all_doors(self) -> tuple[Doors, Array]:
        """Site by site, and where each site's begin."""
        sites = self.sites
        a, b = as_complex(sites.a), as_complex(sites.b)
        length, is_wall = abs(b - a), sites.is_area[sites.site_of_wall]
        usable = np.maximum(length - 2 * _OFF_CORNER_M, 0)
        each_side = np.ceil((usable - 1).clip(0) / (2 * _SPACING_M)).astype(int)
        count = np.minimum(2 * each_side + 1, _MOST_ON_A_WALL) * (~is_wall | (length > ROUNDING))
        wall, rank = spread(count)
        off_middle = (rank - count[wall] // 2) / np.maximum(count[wall] - 1, 1)
        along, site = unit(b - a)[wall], sites.site_of_wall[wall]
        at = (a + b)[wall] / 2 + along * usable[wall] * off_middle
        handicap = _OFF_MIDDLE_M * (off_middle != 0) + _NARROW_WALL_M * (usable[wall] == 0)

        door, near = self.walls.index.within(as_xy(at), self.reach + ROUNDING)
        foreign = self.is_foreign(site[door], self.walls.owner[near])
        is_party = np.bincount(door[foreign], minlength=len(at)) > 0
        outside = self._outside(a, b)[wall]
        doors = Doors(at, along, outside, handicap * is_wall[wall], is_party & is_wall[wall])
        return doors, offsets(np.bincount(site, minlength=len(self.own)))

    def _outside(self, a: Array, b: Array) -> Array:
        """For each wall. Only a building of one part on the ground is shut to its own pipe."""
        sites, site = self.sites, self.sites.site_of_wall
        is_whole = np.bincount(self.walls.lead, minlength=len(self.own))[self.own] == 1
        is_solid = is_whole & (self.own >= 0) & sites.is_area & ~sites.is_off_ground
        left = as_xy((a + b) / 2 + 1j * TINY * unit(b - a))
        return (np.where(sites.contain(site, left), -1, 1) * is_solid[site]).astype(np.int8)


def _may_have_hosts(walls: Walls, wanted: Array) -> Array:
    """Loaded outlines round a site are parts of it; only others can be hosts."""
    buildings = walls.buildings
    if walls.obstacles is not None:
        return np.ones(len(wanted), bool)
    if not (buildings.is_area & ~wanted).any():
        return np.zeros(len(wanted), bool)
    marked = buildings.is_off_ground.copy()
    site, around = buildings.on_ground.overlaps.of(wanted & ~marked)
    marked[site[walls.lead[around] != site]] = True
    return marked


def _hosts(sites: Sites, rows: Array, own: Array, walls: Walls) -> dict[int, list[int]]:
    """An outline is a site's host if most of the site lies in it."""
    hosts: dict[int, list[int]] = {}
    if not len(rows):
        return hosts
    site, points = inner_points(sites, rows)
    point, owner = walls.around(points)
    keys, inside = np.unique(pair_keys(owner, site[point], len(own)), return_counts=True)
    owner, guest = np.divmod(keys, len(own))
    is_host = (2 * inside > np.bincount(site, minlength=len(own))[guest]) & (owner != own[guest])
    for each, host in zip(guest[is_host].tolist(), owner[is_host].tolist()):
        hosts.setdefault(each, []).append(host)
    return hosts
