"""Lines that were drawn twice, wholly or in part."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, components, link_keys, norm, pair_keys, spread
from ..base.progress import Progress
from .doors import ends_at_consumers
from .knots import find_knots
from .mesh import Mesh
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
    def of(cls, mesh: Mesh, reach: float) -> Alongside:
        kept, copy = mesh.index.own_pairs(reach)
        a, b = mesh.xy[mesh.a[copy]], mesh.xy[mesh.b[copy]]
        c, d = mesh.xy[mesh.a[kept]], mesh.xy[mesh.b[kept]]
        low, high = np.clip(np.sort((projection(c, a, b), projection(d, a, b)), axis=0), 0, 1)
        length = (high - low) * mesh.length[copy]
        sides = np.array([cross(d - c, between(a, b, s) - c) for s in (low, high)])
        sides /= np.maximum(mesh.length[kept], TINY**2)
        apart = abs(sides).max(axis=0, initial=0)
        parting = abs(sides[1] - sides[0]) / np.maximum(length, TINY)
        along = (length > TINY) & (apart <= reach) & (parting <= PARALLEL)
        along &= mesh.sealed[kept] == mesh.sealed[copy]
        return cls(kept, copy, low, high, length, apart, parting).only(along)

    def __len__(self) -> int:
        return len(self.kept)

    def only(self, keep: Array) -> Alongside:
        return Alongside(**{name: value[keep] for name, value in vars(self).items()})

    def cut(self, mesh: Mesh) -> tuple[Mesh, Array, Array]:
        """The mesh with the copies split off, and each copy's first piece and the one past it."""
        mesh, _, following = mesh.split(np.tile(self.copy, 2), np.append(self.low, self.high))
        return mesh, following[: len(self)], following[len(self) :]


def remove_overlaps(
    mesh: Mesh, snap: float, consumers: SegmentIndex, progress: Progress
) -> tuple[Mesh, Array]:
    """Cut out whatever runs along an earlier segment. Also gives the (cut, kept) rows."""
    reach = snap + TINY
    along = Alongside.of(mesh, reach)
    progress.at(0.4)
    if len(along):
        door = _door_served(mesh, consumers, reach_of(snap))
        along = along.only(~(norm(door[along.kept] - door[along.copy]) > 2 * reach))
    # Short neighbours within the snapping distance are not copies of each other.
    parts = pair_keys(mesh.part[along.kept], mesh.part[along.copy], len(mesh.xy))
    pair = np.unique(parts, return_inverse=True)[1]
    shortest = np.where(along.apart <= TINY, snap / 5, 2 * snap)
    along = along.only(np.bincount(pair, along.length)[pair] > shortest)
    rows = np.column_stack((mesh.row[along.copy], mesh.row[along.kept]))
    if not len(along):
        return mesh, rows

    progress.at(0.8)
    cut, first, past = along.cut(mesh)
    covers = np.bincount(np.append(first, past), np.repeat((1, -1), len(along)), len(cut.a) + 1)
    rest = cut.only(np.cumsum(covers)[:-1] < 0.5).welded()
    return _without_crumbs(rest, mesh.part[along.copy], snap), rows


def _door_served(drawn: Mesh, consumers: SegmentIndex, reach: float) -> Array:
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
    mesh = replace(drawn, a=a, b=b).only(once)

    vertex, segment = np.append(mesh.a, mesh.b), np.tile(np.arange(len(mesh.a)), 2)
    passing = np.flatnonzero(mesh.degree[vertex] == 2)
    passing = passing[np.argsort(vertex[passing], kind="stable")]
    pipe = components(len(mesh.a), segment[passing[::2]], segment[passing[1::2]])
    door = np.full((len(mesh.a), 2), np.nan)
    tips = np.flatnonzero((at_consumer & (mesh.degree == 1))[vertex])
    tips = tips[np.isin(pipe[segment[tips]], pipe[segment[mesh.degree[vertex] > 2]])]
    door[pipe[segment[tips]]] = mesh.xy[vertex[tips]]
    return door[pipe[same]]


def _without_crumbs(mesh: Mesh, cut_parts: Array, snap: float) -> Mesh:
    """Drop the loose bits by which a copy stuck out beyond its original."""
    start = mesh.chains()
    chain = spread(np.diff(start))[0]
    loose = (mesh.degree[mesh.a[start[:-1]]] == 1) & (mesh.degree[mesh.b[start[1:] - 1]] == 1)
    short = np.bincount(chain, mesh.length) < snap
    return mesh.only(~((loose & short)[chain] & np.isin(mesh.part, cut_parts)))
