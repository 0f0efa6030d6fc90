"""Lines that were drawn twice, wholly or in part."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, components, link_keys, norm, pair_keys, spread
from ..base.progress import Progress
from .doors import ends_at_consumers
from .knots import find_knots
from .linework import Linework
from .segments import TINY, SegmentIndex, between, cross, projection
from .snapping import reach_of

PARALLEL = 0.1  # lines that part faster than this are a fork


@dataclass(frozen=True)
class Alongside:
    """Pairs of segments of which the later, `copy`, runs along `kept` between two of its shares."""

    kept: Array
    copy: Array
    low: Array
    high: Array
    length: Array
    apart: Array  # at most
    parting: Array  # m per m

    @classmethod
    def of(cls, linework: Linework, reach: float) -> Alongside:
        kept, copy = linework.index.own_pairs(reach)
        a, b = linework.xy[linework.a[copy]], linework.xy[linework.b[copy]]
        c, d = linework.xy[linework.a[kept]], linework.xy[linework.b[kept]]
        low, high = np.clip(np.sort((projection(c, a, b), projection(d, a, b)), axis=0), 0, 1)
        length = (high - low) * linework.length[copy]
        sides = np.array([cross(d - c, between(a, b, s) - c) for s in (low, high)])
        sides /= np.maximum(linework.length[kept], TINY**2)
        apart = abs(sides).max(axis=0, initial=0)
        parting = abs(sides[1] - sides[0]) / np.maximum(length, TINY)
        along = (length > TINY) & (apart <= reach) & (parting <= PARALLEL)
        along &= linework.sealed[kept] == linework.sealed[copy]
        return cls(kept, copy, low, high, length, apart, parting).only(along)

    def __len__(self) -> int:
        return len(self.kept)

    def only(self, keep: Array) -> Alongside:
        return Alongside(**{name: value[keep] for name, value in vars(self).items()})

    def cut(self, linework: Linework) -> tuple[Linework, Array, Array]:
        """With the copies split off; also each copy's first piece and the one past it."""
        linework, _, following = linework.split(
            np.tile(self.copy, 2), np.append(self.low, self.high)
        )
        return linework, following[: len(self)], following[len(self) :]


def remove_overlaps(
    linework: Linework, snap: float, consumers: SegmentIndex, progress: Progress
) -> tuple[Linework, Array]:
    """Cut out whatever runs along an earlier segment. Also gives the (cut, kept) rows."""
    reach = snap + TINY
    along = Alongside.of(linework, reach)
    progress.at(0.4)
    if len(along):
        door = _door_served(linework, consumers, reach_of(snap))
        along = along.only(~(norm(door[along.kept] - door[along.copy]) > 2 * reach))
    # Short neighbours within the snapping distance are not copies of each other.
    parts = pair_keys(linework.part[along.kept], linework.part[along.copy], len(linework.xy))
    pair = np.unique(parts, return_inverse=True)[1]
    shortest = np.where(along.apart <= TINY, snap / 5, 2 * snap)
    along = along.only(np.bincount(pair, along.length)[pair] > shortest)
    rows = np.column_stack((linework.row[along.copy], linework.row[along.kept]))
    if not len(along):
        return linework, rows

    progress.at(0.8)
    cut, first, past = along.cut(linework)
    covers = np.bincount(np.append(first, past), np.repeat((1, -1), len(along)), len(cut.a) + 1)
    rest = cut.only(np.cumsum(covers)[:-1] < 0.5).welded()
    return _without_crumbs(rest, linework.part[along.copy], snap), rows


def _door_served(drawn: Linework, consumers: SegmentIndex, reach: float) -> Array:
    """For each segment of a pipe from a tee to one consumer, where it ends; else NaN.

    Two such pipes may run side by side: each was drawn for a consumer of its own. Tees whose ends
    are not joined yet count too.
    """
    at_consumer = ends_at_consumers(drawn, consumers, reach)
    end, knot = find_knots(drawn, drawn.degree == 1, at_consumer, reach)
    joint = np.arange(len(drawn.xy))
    joint[end] = end[np.unique(knot, return_index=True)[1]][knot]
    at_consumer[joint[at_consumer]] = True
    a, b = joint[drawn.a], joint[drawn.b]
    _, once, same = np.unique(link_keys(a, b, len(joint)), return_index=True, return_inverse=True)
    linework = replace(drawn, a=a, b=b).only(once)

    vertex, segment = np.append(linework.a, linework.b), np.tile(np.arange(len(linework.a)), 2)
    passing = np.flatnonzero(linework.degree[vertex] == 2)
    passing = passing[np.argsort(vertex[passing], kind="stable")]
    pipe = components(len(linework.a), segment[passing[::2]], segment[passing[1::2]])
    door = np.full((len(linework.a), 2), np.nan)
    tips = np.flatnonzero((at_consumer & (linework.degree == 1))[vertex])
    tips = tips[np.isin(pipe[segment[tips]], pipe[segment[linework.degree[vertex] > 2]])]
    door[pipe[segment[tips]]] = linework.xy[vertex[tips]]
    return door[pipe[same]]


def _without_crumbs(linework: Linework, cut_parts: Array, snap: float) -> Linework:
    """Drop the loose bits by which a copy stuck out beyond its original."""
    start = linework.chains()
    chain = spread(np.diff(start))[0]
    loose = (linework.degree[linework.a[start[:-1]]] == 1) & (
        linework.degree[linework.b[start[1:] - 1]] == 1
    )
    short = np.bincount(chain, linework.length) < snap
    return linework.only(~((loose & short)[chain] & np.isin(linework.part, cut_parts)))
