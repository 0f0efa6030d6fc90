"""What straight legs near one site would run into."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..network.segments import ROUNDING
from .entrances import Entrances
from .grid import unit
from .walls import CLEARANCE_M, SQUEEZE_M

_SQUEEZE_TOLL_M = 5.0  # the detour that is worth keeping clear of a wall
_WALL_TOLL_M = 10.0  # the detour that is worth a hole less through another building's wall
_INDOORS = 3.0  # metres outside that are worth saving one in another building


class Frame:
    """Segments a-b as seen from legs p-q. Arrays are by leg and segment."""

    def __init__(self, p: Array, q: Array, a: Array, b: Array) -> None:
        turn = unit(q - p).conj()[:, None]
        self.length = abs(q - p)[:, None]
        self.a, self.b = (a - p[:, None]) * turn, (b - p[:, None]) * turn
        self.rise = self.b.imag - self.a.imag
        straddles = (self.a.imag > 0) != (self.b.imag > 0)
        share = -self.a.imag / np.where(straddles, self.rise, 1)
        self.met_at = self.a.real + share * (self.b.real - self.a.real)  # m from p
        self.crosses = straddles & (self.met_at > ROUNDING) & (self.met_at < self.length - ROUNDING)

    def passing(self, short_of_q: float) -> Array:
        """How far from each leg an end of each segment lies, if it lies beside the leg."""
        last = self.length - short_of_q
        a, b = (
            np.where((end.real > ROUNDING) & (end.real < last), abs(end.imag), np.inf)
            for end in (self.a, self.b)
        )
        return np.minimum(a, b)


class Sight:
    """The walls and pipes round a site. With `may_enter`, other buildings are only dear."""

    def __init__(
        self, entrances: Entrances, site: int, wall: Array, legs: Array, may_enter: bool
    ) -> None:
        walls = entrances.walls
        for host in entrances.hosts.get(site, ()):
            wall = wall[walls.owner[wall] != host]
        self._a, self._b = np.append(walls.a[wall], legs["a"]), np.append(walls.b[wall], legs["b"])
        self._is_own = walls.owner[wall] == entrances.own[site]
        self._inside = walls.inside[wall] * ~self._is_own if may_enter else None
        self._gap = entrances.reach + ROUNDING
        x, y = (self._a.real, self._b.real), (self._a.imag, self._b.imag)
        self._box = np.array((np.minimum(*x), np.minimum(*y), -np.maximum(*x), -np.maximum(*y)))

    def tolls(self, p: Array, q: Array, from_door: Array) -> Array:
        """What each leg costs beyond its length, in metres; infinite where it cannot be laid."""
        ends, margin = np.append(p, q), CLEARANCE_M + self._gap
        x, y = ends.real, ends.imag
        box = np.array((x.max(), y.max(), -x.min(), -y.min())) + margin
        near = np.flatnonzero((self._box <= box[:, None]).all(axis=0))
        count = int(np.searchsorted(near, len(self._is_own)))
        frame, wall = Frame(p, q, self._a[near], self._b[near]), near[:count]
        passing = frame.passing(ROUNDING)
        shut = (frame.crosses[:, count:] | self._grazes_pipe(frame, passing, count)).any(axis=1)
        crosses, passing = frame.crosses[:, :count], passing[:, :count]
        passing = passing + (CLEARANCE_M - SQUEEZE_M) * (from_door[:, None] & self._is_own[wall])
        toll = _SQUEEZE_TOLL_M * (passing < CLEARANCE_M).any(axis=1)
        hits = crosses | (passing < SQUEEZE_M)
        if self._inside is not None:
            leaves = crosses * self._inside[wall] * np.sign(frame.rise[:, :count])
            ends_inside = (-leaves.sum(axis=1)).clip(0)
            indoors = (leaves * frame.met_at[:, :count]).sum(axis=1)
            indoors += ends_inside * frame.length[:, 0]
            toll = toll + _INDOORS * indoors.clip(0) + _WALL_TOLL_M * hits.sum(axis=1)
            hits &= self._inside[wall] == 0
        return np.where(shut | hits.any(axis=1), np.inf, toll)

    def _grazes_pipe(self, frame: Frame, passing: Array, first: int) -> Array:
        """A design would take that for a joint. The pipe that is joined at q does not count."""
        close = passing[:, first:] < self._gap
        return close & (frame.passing(self._gap)[:, first:] < self._gap) if close.any() else close
