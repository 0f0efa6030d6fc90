"""What stands in a pipe's way, and the points at which a pipe can bend round it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ..base.arrays import Array, starts_group
from ..network.segments import TINY, SegmentIndex
from ..network.sites import Sites
from .cells import Cells
from .grid import apart, as_complex, as_xy, unit

if TYPE_CHECKING:
    from .sightlines import Sightlines

CLEARANCE_M = 1.0  # kept from walls wherever there is room
SQUEEZE_M = 0.3  # kept from them in any case
_BENDS_AT_M = (1.5, 0.6)  # from the walls; the second where a neighbour leaves no room
_STRAIGHT = 0.05  # radians; a wall that turns by less has no corner
_LARGEST_BUILDING_M = 75.0  # in radius; a larger obstacle is not a building


@dataclass(frozen=True)
class Bends:
    at: Array
    beside: Array  # two for each: the one before and the one after it, round the same owner


@dataclass(frozen=True)
class Walls:
    """Those of the consumers' outlines on the ground, loaded or not, and then the obstacles'.

    An owner is the lead row of a building; the obstacles count on after the consumers' rows.
    """

    buildings: Sites
    lead: Array
    obstacles: Sites | None
    a: Array
    b: Array
    owner: Array

    @classmethod
    def of(cls, buildings: Sites, lead: Array, obstacles: Sites | None) -> Walls:
        solid = buildings.on_ground
        a, b, owner = solid.a, solid.b, lead[solid.site_of_wall]
        if obstacles is not None:
            a, b = np.vstack((a, obstacles.a)), np.vstack((b, obstacles.b))
            owner = np.append(owner, len(lead) + obstacles.site_of_wall)
        a, b = as_complex(a), as_complex(b)
        real = abs(b - a) > TINY
        return cls(buildings, lead, obstacles, a[real], b[real], owner[real])

    @cached_property
    def index(self) -> SegmentIndex:
        return SegmentIndex(as_xy(self.a), as_xy(self.b))

    @cached_property
    def cells(self) -> Cells:
        cells = Cells(CLEARANCE_M)
        cells.add(self.a, self.b)
        return cells

    @cached_property
    def sightlines(self) -> dict[int, Sightlines]:
        """What the searches have learnt so far, by the number of bends that they look at."""
        return {}

    @cached_property
    def row(self) -> Array:
        """The consumers' row of each wall that is no obstacle's."""
        sites = self.buildings.on_ground
        return sites.site_of_wall[abs(as_complex(sites.b) - as_complex(sites.a)) > TINY]

    @cached_property
    def inside(self) -> Array:
        """1 where a wall has its building on the left, -1 on the right; 0 for an obstacle."""
        sites = self.buildings.on_ground
        a, b = as_complex(sites.a), as_complex(sites.b)
        real = abs(b - a) > TINY
        left = as_xy((a + b) / 2 + 1j * TINY * unit(b - a))[real]
        side = np.where(sites.contain(sites.site_of_wall[real], left), 1, -1)
        return np.append(side, np.zeros(len(self.a) - len(side), int))

    def around(self, points: Array) -> tuple[Array, Array]:
        """Pairs of a point and the owner of a building round it, even one among the obstacles."""
        point, row = self.buildings.on_ground.enclosing(points)
        if self.obstacles is None:
            return point, self.lead[row]
        more, obstacle = self.obstacles.enclosing(points)
        small = self.obstacles.radius[obstacle] <= _LARGEST_BUILDING_M
        owners = np.append(self.lead[row], len(self.lead) + obstacle[small])
        return np.append(point, more[small]), owners

    @cached_property
    def bends(self) -> Bends:
        """A point off each corner, and two off each end of a line."""
        if not len(self.a):
            return Bends(self.a, np.empty((0, 2), int))
        corner, outwards, wall = self._corners()
        found, walls = [], []
        for distance in _BENDS_AT_M:
            at = corner + distance * outwards
            point, near = self.cells.around(at)
            close = apart(at[point], self.a[near], self.b[near]) <= 0.7 * distance
            free = np.bincount(point[close], minlength=len(at)) == 0
            indoors = self.buildings.on_ground.enclosing(as_xy(at[free]))[0]
            free[np.flatnonzero(free)[indoors]] = False
            found.append(at[free])
            walls.append(wall[free])
            corner, outwards, wall = corner[~free], outwards[~free], wall[~free]
        wall = np.concatenate(walls)
        order = np.argsort(wall, kind="stable")
        first = np.flatnonzero(starts_group(self.owner[wall[order]]))
        last = np.append(first[1:], len(wall))[: len(first)] - 1
        beside = np.arange(len(wall))[:, None] + (-1, 1)
        beside[first, 0], beside[last, 1] = last, first
        return Bends(np.concatenate(found)[order], beside)

    def _corners(self) -> tuple[Array, Array, Array]:
        """Each with the step that leads a metre away from both its walls, and one of these."""
        a, b, along = self.a, self.b, unit(self.b - self.a)
        breaks = (abs(a[1:] - b[:-1]) > TINY) | (self.owner[1:] != self.owner[:-1])
        first = np.flatnonzero(np.append(True, breaks))
        last = np.append(first[1:], len(a)) - 1
        following = np.arange(len(a)) + 1
        following[last] = first
        is_open = abs(a[first] - b[last]) > TINY
        turn = abs(np.angle(along[following] / along))
        turn[last[is_open]] = 0
        mitre = unit(along - along[following]) / np.maximum(np.cos(turn / 2), 0.4)
        tips = np.append(a[first[is_open]], b[last[is_open]])
        beyond = np.append(-along[first[is_open]], along[last[is_open]])
        ends = np.append(first[is_open], last[is_open])
        is_corner = turn > _STRAIGHT
        # A pipe does not go round a corner that points into its building.
        bulges = (along[following] / along).imag * self.inside
        is_corner &= bulges >= 0
        return (
            np.concatenate((b[is_corner], tips, tips)),
            np.concatenate((mitre[is_corner], beyond * (1 + 1j), beyond * (1 - 1j))),
            np.concatenate((np.flatnonzero(is_corner), ends, ends)),
        )
