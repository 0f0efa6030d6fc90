"""Supply and return drawn as two lines side by side, made one trench."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, components, least_of_each, spread
from .linework import Linework
from .overlaps import Alongside
from .segments import TINY, SegmentIndex, closest
from .sites import Sites
from .snapping import Ways

_STEADY = 0.02  # m per m; two lines of one trench keep their distance
_SHORTEST_M = 25.0  # of such lines that hang together
_CORNER = 1.5  # at a corner the lines are this much farther apart
_BIT = 3.0  # widths; a longer piece of line is no mere corner, taper or crossover


def merge_pairs(
    linework: Linework, width: float, dn: Array, may_pair: Array, consumers: Sites
) -> tuple[Linework, Array]:
    """Of two lines within `width`, the earlier stays and takes over the other's branches.

    `dn` and `may_pair` are by row, with a last entry for added lines. Also gives the rows cut.
    """
    along = _pairs(linework, width, dn, may_pair, consumers)
    if len(along):  # where supply and return are separate networks, one of them stays whole
        _, first, network = np.unique(
            linework.component[linework.a], return_index=True, return_inverse=True
        )
        linework = linework.only(np.lexsort((first[network], np.isnan(dn[linework.row]))))
        along = _pairs(linework, width, dn, may_pair, consumers)
    if not len(along):
        return linework, np.empty(0, int)

    cut, first, past = along.cut(linework)
    pair, rank = spread(past - first)
    host = np.full(len(cut.a), -1)
    host[first[pair] + rank] = along.kept[pair]
    hosts = linework.only(np.unique(along.kept)).index
    host = _with_bits(cut, host, hosts, width)

    # Whatever hung on a line that is gone moves across to the line that stays.
    trench, gone = cut.only(host < 0), cut.only(host >= 0)
    vertex, host = np.append(gone.a, gone.b), np.tile(host[host >= 0], 2)
    share = closest(cut.xy[vertex], linework.xy[linework.a[host]], linework.xy[linework.b[host]])[0]
    return _rejoined(trench, vertex, linework.at(host, share), hosts, width), np.unique(gone.row)


def _pairs(
    linework: Linework, width: float, dn: Array, may_pair: Array, consumers: Sites
) -> Alongside:
    """Not lines of two sizes, nor a consumer's only pipe, nor lines that just come close."""
    along = Alongside.of(linework, width)
    kept, copy = linework.row[along.kept], linework.row[along.copy]
    along = along.only(may_pair[kept] & may_pair[copy] & ~(abs(dn[kept] - dn[copy]) > 0))
    if not len(along):
        return along
    door, alone = _doors(linework, consumers, _CORNER * width)
    along = along.only(~alone[along.kept] & ~alone[along.copy])
    both = np.append(along.kept, along.copy)
    group = components(
        len(linework.xy),
        np.append(linework.a[both], linework.a[along.kept]),
        np.append(linework.b[both], linework.a[along.copy]),
    )[linework.a[along.kept]]
    steady = np.bincount(group, along.length * (along.parting <= _STEADY))[group]
    same_door = (door[along.kept] == door[along.copy]) & (door[along.kept] >= 0)
    to_one_door = np.bincount(group, along.length * same_door)[group]
    return along.only((steady >= _SHORTEST_M) | (to_one_door > _BIT * width))


def _doors(linework: Linework, consumers: Sites, reach: float) -> tuple[Array, Array]:
    """For each segment: the consumer at which its line ends or -1, and whether no other does."""
    start = linework.chains(linework.degree != 2)
    line = np.tile(np.arange(len(start) - 1), 2)
    end = np.append(linework.a[start[:-1]], linework.b[start[1:] - 1])
    is_tip = linework.degree[end] == 1
    line, end = line[is_tip], end[is_tip]
    tip, wall = consumers.walls.near(linework.xy[end], reach)
    miss = closest(linework.xy[end[tip]], consumers.a[wall], consumers.b[wall])[1]
    best = least_of_each(tip, miss)
    best = best[miss[best] <= reach]
    site = np.full(len(end), -1)
    site[tip[best]] = consumers.site_of_wall[wall[best]]
    inside, building = consumers.enclosing(linework.xy[end])
    site[inside] = building
    door = np.full(len(start) - 1, -1)
    np.maximum.at(door, line, site)
    alone = (door >= 0) & (np.bincount(door + 1)[door + 1] == 1)
    return np.repeat(door, np.diff(start)), np.repeat(alone, np.diff(start))


def _with_bits(linework: Linework, host: Array, hosts: SegmentIndex, width: float) -> Array:
    """Each segment's host or -1, now also for what is left over at corners, tees and tapers."""
    covered = host >= 0
    bit = (
        ~covered
        & (linework.length <= _BIT * width)
        & np.isin(linework.part, linework.part[covered])
    )
    for end in (linework.a, linework.b):
        bit[bit] = hosts.touches(linework.xy[end[bit]], _CORNER * width)
    bit[bit] = ~_on_a_host(linework.only(bit), hosts)
    follows = (linework.a[1:] == linework.b[:-1]) & (linework.part[1:] == linework.part[:-1])
    while True:  # each bit takes the host of the piece before it, or else after it
        before = np.append(-1, np.where(follows, host[:-1], -1))
        beside = np.where(before >= 0, before, np.append(np.where(follows, host[1:], -1), -1))
        takes = bit & (host < 0) & (beside >= 0)
        if not takes.any():
            return host
        host = np.where(takes, beside, host)


def _on_a_host(linework: Linework, hosts: SegmentIndex) -> Array:
    return hosts.touches(
        linework.at(np.arange(len(linework.a)), np.full(len(linework.a), 0.5)), TINY
    )


def _rejoined(
    trench: Linework, vertex: Array, across: Array, hosts: SegmentIndex, width: float
) -> Linework:
    """What met at a vertex meets again, at the point of the hosts that is nearest to `across`."""
    staying = np.flatnonzero(_on_a_host(trench, hosts))
    segment, share, _ = trench.only(staying).index.nearest(across)
    split, target, _ = trench.split(staying[segment], share)
    # A vertex that is gone is stood for by the first of its targets.
    _, first, same = np.unique(vertex, return_index=True, return_inverse=True)
    vertex = np.where(trench.degree[vertex] > 0, vertex, target[first][same])
    ways, joins = Ways(split), np.zeros(len(vertex), bool)
    for index, (one, other) in enumerate(zip(vertex.tolist(), target.tolist())):
        if not ways.within(one, other, _BIT * width):
            ways.add(one, other)
            joins[index] = True
    everyone = np.arange(len(split.xy))
    joint = components(len(everyone), vertex[joins], target[joins])
    return split.merged(least_of_each(joint, ~np.isin(everyone, target))[joint]).welded()
