"""What straight legs would run into, many at a time. Tolls are in metres of trench."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, pair_keys
from ..network.segments import ROUNDING
from .cells import stretches
from .entrances import Entrances
from .grid import unit
from .trenches import Trenches
from .walls import CLEARANCE_M, SQUEEZE_M, Walls

_SQUEEZE_TOLL_M = 5.0  # the detour that is worth keeping clear of a wall
_WALL_TOLL_M = 10.0  # the detour that is worth a hole less through another building's wall
_INDOORS = 3.0  # metres outside that are worth saving one in another building
_STAGES = ((0, 1), (1, 3), (3, np.inf))  # of steps; most legs that are shut are so at once


class Frame:
    """Each segment a-b as seen from its leg, which runs along the real axis from 0 to `length`."""

    def __init__(self, a: Array, b: Array, length: Array) -> None:
        self.a, self.b, self.length = a, b, length
        self.rise = b.imag - a.imag
        straddles = (a.imag > 0) != (b.imag > 0)
        share = -a.imag / np.where(straddles, self.rise, 1)
        self.met_at = a.real + share * (b.real - a.real)  # m from the leg's start
        self.crosses = straddles & (self.met_at > ROUNDING) & (self.met_at < length - ROUNDING)

    @classmethod
    def of(cls, p: Array, q: Array, a: Array, b: Array) -> Frame:
        """From legs p-q. The arrays are broadcast."""
        turn = unit(q - p).conj()
        return cls((a - p) * turn, (b - p) * turn, abs(q - p))

    def passing(self, short_of_q: float) -> Array:
        """How far from each leg an end of its segment lies, if it lies beside the leg."""
        last = self.length - short_of_q
        a, b = (
            np.where((end.real > ROUNDING) & (end.real < last), abs(end.imag), np.inf)
            for end in (self.a, self.b)
        )
        return np.minimum(a, b)


class Legs:
    """Straight, from p to q."""

    def __init__(self, p: Array, q: Array) -> None:
        self.p, self.q, self.length, self._turn = p, q, abs(q - p), unit(q - p).conj()

    def beside(self, leg: Array, a: Array, b: Array, margin: float) -> tuple[Array, Frame]:
        """The pairs in which the segment comes within a margin of the line of the leg."""
        p, turn = self.p[leg], self._turn[leg]
        a, b = (a - p) * turn, (b - p) * turn
        left, right = np.maximum(a.imag, b.imag), np.minimum(a.imag, b.imag)
        pair = np.flatnonzero((left > -margin) & (right < margin))
        return pair, Frame(a[pair], b[pair], self.length[leg[pair]])


def outdoor_tolls(walls: Walls, legs: Legs, doors: tuple[Entrances, Array, bool] | None) -> Array:
    """What each leg costs beyond its length; infinite where a wall is in its way.

    `doors` gives each leg's site, and whether the legs start at its wall.
    """
    toll = np.zeros(len(legs.p))
    of_step, rank, middle = stretches(legs.p, legs.q)
    for first, last in _STAGES:
        steps = np.flatnonzero((rank >= first) & (rank < last) & (toll[of_step] < np.inf))
        if not len(steps):
            break
        step, wall = walls.cells.around(middle[steps])
        leg, _, _, passing = _walls_met(walls, legs, of_step[steps][step], wall, doors)
        toll[leg[passing < CLEARANCE_M]] = _SQUEEZE_TOLL_M
        toll[leg[passing < SQUEEZE_M]] = np.inf
    return toll


def indoor_tolls(walls: Walls, legs: Legs, doors: tuple[Entrances, Array, bool]) -> Array:
    """The same where other buildings are only dear."""
    entrances, site, _ = doors
    count = len(site)
    leg, wall, frame, passing = _walls_met(walls, legs, *walls.cells.along(legs.p, legs.q), doors)
    toll = np.zeros(count)
    toll[leg[passing < CLEARANCE_M]] = _SQUEEZE_TOLL_M
    hit = np.flatnonzero(passing < SQUEEZE_M)
    hit = hit[np.unique(pair_keys(leg[hit], wall[hit], len(walls.a)), return_index=True)[1]]
    leg, wall = leg[hit], wall[hit]
    inside = walls.inside[wall] * (walls.owner[wall] != entrances.own[site[leg]])
    leaves = frame.crosses[hit] * inside * np.sign(frame.rise[hit])
    ends_inside = np.maximum(-np.bincount(leg, leaves, count), 0)
    indoors = np.bincount(leg, leaves * frame.met_at[hit], count) + ends_inside * legs.length
    toll += _INDOORS * np.maximum(indoors, 0) + _WALL_TOLL_M * np.bincount(leg, minlength=count)
    toll[leg[inside == 0]] = np.inf
    return toll


def _walls_met(
    walls: Walls, legs: Legs, leg: Array, wall: Array, doors: tuple[Entrances, Array, bool] | None
) -> tuple[Array, Array, Frame, Array]:
    """The pairs that may matter, and how far the leg passes from the wall: 0 if it crosses."""
    pair, frame = legs.beside(leg, walls.a[wall], walls.b[wall], CLEARANCE_M)
    leg, wall, passing = leg[pair], wall[pair], frame.passing(ROUNDING)
    passing[frame.crosses] = 0
    if doors:
        entrances, site, from_door = doors
        site, owner = site[leg], walls.owner[wall]
        if from_door:
            passing += (CLEARANCE_M - SQUEEZE_M) * ((owner == entrances.own[site]) & ~frame.crosses)
        passing[entrances.is_host(site, owner)] = np.inf
    return leg, wall, frame, passing


def meets_pipe(trenches: Trenches, legs: Legs, reach: float) -> Array:
    """Whether each leg crosses a pipe, or grazes one so that a design would take it for a joint.

    The pipe that it joins at q does not count.
    """
    gap, laid = reach + ROUNDING, trenches.legs
    leg, pipe = trenches.cells(gap).along(legs.p, legs.q)
    pair, frame = legs.beside(leg, laid["a"][pipe], laid["b"][pipe], gap)
    met = pair[frame.crosses | (frame.passing(gap) < gap)]
    return np.bincount(leg[met[laid["lies"][pipe[met]]]], minlength=len(legs.p)) > 0
