"""Joining line ends to the lines that they touch or nearly touch."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict

import numpy as np
from networkx.utils import UnionFind

from ..base.arrays import Array, least_of_each, norm, offsets, pair_keys, spread
from ..base.progress import Progress
from .doors import ends_at_consumers
from .knots import BLUR, tie_knots
from .linework import Linework
from .segments import ROUNDING, TINY, SegmentIndex, closest, pairs_within

_NEARBY = 6  # snapping distances; ends already joined by so short a way are left alone

Joint = tuple[list[float], int, float]  # where an end was, its row, and by how much it missed


def reach_of(snap: float) -> float:
    return snap + min(max(snap, TINY), ROUNDING)


def snap_ends(
    linework: Linework, snap: float, consumers: SegmentIndex, progress: Progress
) -> tuple[Linework, list[Joint]]:
    """Tie the knots, so that they count as the joints that were meant. Then join the other ends."""
    reach = reach_of(snap)
    end, segment, share, distance, _ = near = _ends_near_lines(linework, reach)
    at_consumer = ends_at_consumers(linework, consumers, reach)
    on_line = np.bincount(end[distance <= TINY], minlength=len(linework.xy)) > 0
    movers, centres = tie_knots(linework, on_line, at_consumer, reach)
    misses = norm(linework.xy[movers] - linework.xy[centres])
    tied = list(
        zip(linework.xy[movers].tolist(), linework.row_at[movers].tolist(), misses.tolist())
    )
    if tied:
        linework = linework.moved_onto(movers, centres)
        if not len(linework.a):
            return linework, tied
        at_consumer = ends_at_consumers(linework, consumers, reach)
        end, segment, share, distance, _ = near = _ends_near_lines(linework, reach)
    progress.at(0.1)

    apart = linework.component[end] != linework.component[linework.a[segment]]
    touch = (distance <= TINY) & (apart | ~at_consumer[end])
    if touch.any():
        linework = linework.split(segment[touch], share[touch])[0].welded()
        progress.at(0.2)
        at_consumer = ends_at_consumers(linework, consumers, reach)
        near = _ends_near_lines(linework, reach)
    end, segment, share, distance, has_near_end = near
    progress.at(0.3)

    # The widest miss by which an end closes a loop: any for a loose one, and a knot's own scatter.
    play = np.where(linework.degree == 1, np.inf, BLUR)
    np.maximum.at(play, centres, misses)
    play[at_consumer] = -1
    component = linework.component
    tee_closes = distance <= play[end]
    tees = ~has_near_end & (tee_closes | (component[end] != component[linework.a[segment]]))
    first, second = linework.ends[pairs_within(linework.xy[linework.ends], reach)].T
    either = np.maximum(play[first], play[second]).clip(BLUR)
    pair_closes = norm(linework.xy[first] - linework.xy[second]) <= either
    pairs = pair_closes | (component[first] != component[second])

    linework, tee_vertex, _ = linework.split(segment[tees], share[tees])
    movers, targets = np.append(first[pairs], end[tees]), np.append(second[pairs], tee_vertex)
    if not len(movers):
        return linework, tied
    may_close_loop = np.append(pair_closes[pairs], tee_closes[tees])
    linework, joined = _join(
        linework, movers, targets, may_close_loop, reach, progress.part(0.4, 1)
    )
    return linework, tied + joined


def _ends_near_lines(linework: Linework, reach: float) -> tuple[Array, Array, Array, Array, Array]:
    """Each end's nearest point on each other line, and whether that line ends nearby too."""
    start = linework.chains()
    chain = spread(np.diff(start))[0]
    which, segment = linework.index.near(linework.xy[linework.ends], reach)
    end = linework.ends[which]
    tips = np.array((linework.a[start[:-1]], linework.b[start[1:] - 1]))[:, chain[segment]]
    share, distance = closest(
        linework.xy[end], linework.xy[linework.a[segment]], linework.xy[linework.b[segment]]
    )
    near = np.flatnonzero(
        (distance <= reach) & (tips != end).all(axis=0) & ~linework.sealed[segment]
    )
    each_line = pair_keys(end[near], chain[segment[near]], len(start))
    near = near[least_of_each(each_line, distance[near])]
    has_near_end = (norm(linework.xy[tips[:, near]] - linework.xy[end[near]]) <= reach).any(axis=0)
    return end[near], segment[near], share[near], distance[near], has_near_end


def _join(
    linework: Linework,
    movers: Array,
    targets: Array,
    may_close_loop: Array,
    reach: float,
    progress: Progress,
) -> tuple[Linework, list[Joint]]:
    misses = norm(linework.xy[movers] - linework.xy[targets])
    order = np.lexsort((*(linework.xy[movers] + linework.xy[targets]).T, misses.round(6)))
    ways, parts = Ways(linework), UnionFind()
    xy, degree, component = (
        linework.xy.tolist(),
        linework.degree.tolist(),
        linework.component.tolist(),
    )
    row_at = linework.row_at.tolist()
    target = list(range(len(xy)))
    gathered: dict[int, list[int]] = {}
    links, joined = [], []
    candidates = list(zip(*(v[order].tolist() for v in (movers, targets, misses, may_close_loop))))
    for mover, other, miss, may_close in progress.each(candidates):
        if target[mover] == target[other] or (
            parts[component[mover]] == parts[component[other]]
            and (not may_close or ways.within(mover, other, _NEARBY * reach))
        ):
            continue
        parts.union(component[mover], component[other])
        ways.add(mover, other)
        moves, stays = sorted((target[mover], target[other]), key=lambda v: (degree[v], xy[v]))
        moving = gathered.get(moves, [moves])
        end = mover if moves == target[mover] else other
        joined.append((xy[end], row_at[end], miss))
        if max(math.dist(xy[vertex], xy[stays]) for vertex in moving) > 2 * reach:
            links.append((mover, other))  # moving on would chain along the street
            continue
        for vertex in moving:
            target[vertex] = stays
        gathered.setdefault(stays, [stays]).extend(moving)
        degree[stays] += degree[moves]
    linked = linework.with_links(*np.array(links, int).reshape(-1, 2).T)
    return linked.merged(np.array(target)), joined


class Ways:
    """Short walks along the lines and the joints made so far."""

    def __init__(self, linework: Linework) -> None:
        order = np.argsort(np.append(linework.a, linework.b), kind="stable")
        self._start = offsets(linework.degree).tolist()
        self._other = np.append(linework.b, linework.a)[order].tolist()
        self._length = np.tile(linework.length, 2)[order].tolist()
        self._joints: dict[int, list[tuple[int, float]]] = defaultdict(list)

    def add(self, a: int, b: int) -> None:
        self._joints[a].append((b, 0.0))
        self._joints[b].append((a, 0.0))

    def within(self, source: int, goal: int, limit: float) -> bool:
        queue, seen = [(0.0, source)], set()
        while queue:
            walked, vertex = heapq.heappop(queue)
            if vertex == goal:
                return True
            if vertex not in seen:
                seen.add(vertex)
                own = slice(self._start[vertex], self._start[vertex + 1])
                steps = [*zip(self._other[own], self._length[own]), *self._joints.get(vertex, ())]
                for other, length in steps:
                    if walked + length <= limit:
                        heapq.heappush(queue, (walked + length, other))
        return False
