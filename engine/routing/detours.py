"""The gaps in streets that make a finished route longer, and by how much.

Each saving is that of one change to the route, with all else as it lies. Ways that are new
are measured along the streets, and service pipes straight.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Array, least_of_each, norm
from ..findings import route_findings
from ..findings.finding import Finding
from ..network.gaps import REACHED
from ..network.linework import Linework
from ..network.model import Network
from ..network.segments import SegmentIndex, between, closest, intersect
from ..network.sites import Sites
from .corridors import Corridors
from .graph import SHORTEST
from .street_gaps import parts_of

_NOTABLE_M = 50.0  # of trench; a smaller saving is not reported
_WIDEST_M = 5.0  # a street that ends farther from the next one is a dead end, and no slip
_ON_M = 0.1  # a point that is so near to a line lies on it
_PLANT = -1  # in place of the pipe before the first


@dataclass(frozen=True)
class _Laid:
    """The live pipes of all subnets."""

    before: Array
    length: Array
    start: Array  # m from the plant
    is_new: Array  # and on no ring, so that it could be saved
    fed: Array  # consumers
    subnet: Array

    @classmethod
    def of(cls, network: Network) -> _Laid:
        columns = [
            (
                np.where(each.tree.up > 0, each.first_pipe + each.tree.up - 1, _PLANT),
                each.pipes.length,
                each.tree.sum_along(each.pipes.length)[each.tree.up],
                np.isnan(each.pipes.fixed_dn) & ~each.undecided,
                each.consumers_fed,
                np.full(len(each.tree), index),
            )
            for index, each in enumerate(network.subnets)
        ]
        return cls(*map(np.concatenate, zip(*columns)))

    def way(self, pipe: int) -> Array:
        """The pipes from the plant to the end of this one."""
        pipes = []
        while pipe != _PLANT:
            pipes.append(pipe)
            pipe = self.before[pipe]
        return np.array(pipes[::-1])

    def new_within(self, way: Array, begin: float, end: float) -> Array:
        """The metres of each pipe of a way that are new, between two distances from the plant."""
        first, last = self.start[way], self.start[way] + self.length[way]
        return (last.clip(begin, end) - first.clip(begin, end)) * self.is_new[way]


@dataclass(frozen=True)
class _Joint:
    """Where the streets lead from one side of a gap to the route."""

    way: Array
    along: float  # m from the plant
    access: float  # m of street from the gap


class _Streets:
    """The open streets, and the way along them from each vertex to the route."""

    def __init__(self, linework: Linework, network: Network, laid: _Laid) -> None:
        self.linework, self._laid = linework, laid
        weight, count = np.maximum(linework.length, SHORTEST), len(linework.xy)
        ends = linework.a.astype(np.int32), linework.b.astype(np.int32)
        self.matrix = csr_matrix((weight, ends), (count, count))

        paths = network.pipes.paths[0 : len(laid.length)]
        first = np.flatnonzero(np.diff(paths.pipe) == 0)
        pipes = SegmentIndex(paths.xy[first], paths.xy[first + 1])
        vertex = np.flatnonzero(linework.degree > 0)
        on, segment = pipes.within(linework.xy[vertex], _ON_M)
        share, apart = closest(linework.xy[vertex[on]], pipes.a[segment], pipes.b[segment])
        nearest = least_of_each(on, apart)
        vertex, segment, share = vertex[on[nearest]], segment[nearest], share[nearest]
        point = first[segment]
        share = paths.share[point] * (1 - share) + paths.share[point + 1] * share
        pipe = paths.pipe[point]
        along = laid.start[pipe] + share * laid.length[pipe]
        self._on_route = dict(zip(vertex.tolist(), zip(pipe.tolist(), along.tolist())))
        self._access, self._nearest = np.full(count, np.inf), np.zeros(count, int)
        if len(vertex):
            self._access, _, self._nearest = dijkstra(
                self.matrix, False, vertex, return_predecessors=True, min_only=True
            )

    def joint(self, vertex: int) -> _Joint | None:
        if np.isinf(self._access[vertex]):
            return None
        pipe, along = self._on_route[self._nearest[vertex]]
        return _Joint(self._laid.way(pipe), along, self._access[vertex])


def detours(corridors: Corridors, network: Network) -> list[Finding]:
    laid = _Laid.of(network)
    savings = [*_shortcuts(corridors, network, laid), *_nearer_streets(corridors, network, laid)]
    return [
        route_findings.DETOUR.at(
            (near + far) / 2, corridors.streets.sources[row], saving, width=float(norm(far - near))
        )
        for saving, near, far, row in sorted(savings, key=lambda each: -each[0])
    ]


_Saving = tuple[float, Array, Array, int]  # metres, the gap's two sides, and a street's row


def _shortcuts(corridors: Corridors, network: Network, laid: _Laid) -> list[_Saving]:
    """Where the route goes round a gap. Of several gaps that spare the same pipes, the best."""
    tip, segment, share = _near_misses(corridors)
    if not len(tip):
        return []
    linework, across, _ = corridors.linework.split(segment, share)
    streets = _Streets(linework, network, laid)
    best: dict[int, _Saving] = {}
    for own, other in zip(tip.tolist(), across.tolist()):
        here, there = streets.joint(own), streets.joint(other)
        if here is None or there is None:
            continue
        near, far = linework.xy[own], linework.xy[other]
        spared, pipe = _longest_stretch(laid, here, there)
        saving = spared - here.access - there.access - float(norm(far - near))
        if saving < _NOTABLE_M:
            continue
        # If a short way round is open already, the route shunned it for its price.
        way_round = dijkstra(streets.matrix, False, own, limit=spared)[other]
        saving = float(min(saving, way_round - norm(far - near)))
        if saving >= (best[pipe][0] if pipe in best else _NOTABLE_M):
            best[pipe] = saving, near, far, linework.row_at[own]
    return list(best.values())


def _near_misses(corridors: Corridors) -> tuple[Array, Array, Array]:
    """Dead ends, each with the nearest place on every line close by: its segment and share."""
    linework, whole = corridors.linework, corridors.streets.linework
    tips = np.flatnonzero(whole.degree == 1)  # a closed street or an obstacle makes no gap
    is_portal = _portals(corridors, linework)
    in_the_open = linework.only(~linework.sealed).degree > 0
    tips = tips[(in_the_open | is_portal)[tips]]
    which, segment = linework.index.within(linework.xy[tips], _WIDEST_M)
    tip, a, b = tips[which], linework.xy[linework.a[segment]], linework.xy[linework.b[segment]]
    share, width = closest(linework.xy[tip], a, b)
    is_sealed = linework.sealed[segment]  # and so joins others only at its portals
    to_portal = [
        np.where(is_portal[end], norm(linework.xy[end] - linework.xy[tip]), np.inf)
        for end in (linework.a[segment], linework.b[segment])
    ]
    share = np.where(is_sealed, to_portal[1] < to_portal[0], share)
    width = np.where(is_sealed, np.minimum(*to_portal), width)
    best = least_of_each(which * (linework.part.max() + 1) + linework.part[segment], width)
    best = best[(width[best] > SHORTEST) & (width[best] <= _WIDEST_M)]
    near, far = linework.xy[tip[best]], between(a, b, share)[best]
    best = best[~_is_barred(corridors, near, far, (is_sealed | is_portal[tip])[best])]
    return tip[best], segment[best], share[best]


def _portals(corridors: Corridors, linework: Linework) -> Array:
    """Marks the vertices at which a bridge or a tunnel ends."""
    return linework.only(linework.sealed & (corridors.streets.span[linework.row] != "")).degree == 1


def _is_barred(corridors: Corridors, near: Array, far: Array, at_portal: Array) -> Array:
    """Whether an obstacle or a building's wall stands in each gap.

    A river or a railway does not bar the piece that a bridge or a tunnel lacks.
    """
    streets, buildings = corridors.streets, corridors.district.consumer_sites.on_ground
    is_shut = _crosses(near, far, streets.closing, buildings)
    return is_shut | (_crosses(near, far, streets.obstacles) & ~at_portal)


def _crosses(near: Array, far: Array, *blocking: Sites | None) -> Array:
    barred = np.zeros(len(near), bool)
    for sites in blocking:
        if sites is not None and len(near) and len(sites.a):
            gap, wall = SegmentIndex(near, far).pairs(sites.walls)
            barred[gap[intersect(near[gap], far[gap], sites.a[wall], sites.b[wall])[0]]] = True
    return barred


def _longest_stretch(laid: _Laid, one: _Joint, other: _Joint) -> tuple[float, int]:
    """A link between two joints makes a ring. This is the most that can be taken out of it, from
    one branch or consumer to the next, and the first pipe of that."""
    if laid.subnet[one.way[0]] != laid.subnet[other.way[0]]:
        return 0.0, _PLANT  # one plant would take over load from another
    shared = np.intersect1d(one.way, other.way)
    fork = min(one.along, other.along, laid.length[shared].sum())
    longest = 0.0, _PLANT
    for joint in (one, other):
        fed = laid.fed[joint.way]
        metres = np.bincount(fed, laid.new_within(joint.way, fork, joint.along))
        longest = max(longest, (metres.max(), joint.way[(fed == metres.argmax()).argmax()]))
    return longest


def _nearer_streets(corridors: Corridors, network: Network, laid: _Laid) -> list[_Saving]:
    """Where long service pipes lead to buildings whose own street is cut off."""
    linework, sites = corridors.linework, corridors.district.consumer_sites
    gaps = [gap for gap in corridors.gaps if gap.part_before == REACHED and gap.width <= _WIDEST_M]
    part = parts_of(gaps, corridors.streets.linework, linework)
    offered = np.flatnonzero((part != REACHED) & ~linework.sealed)
    if not len(offered):
        return []
    rows = np.flatnonzero(network.consumer_node >= 0)
    found, share, _, service = sites.nearest(rows, linework.only(offered).index)
    today = np.full(len(sites.centre), np.inf)
    of_buildings = slice(len(corridors.plants), None)
    np.minimum.at(today, corridors.taps.site[of_buildings], corridors.taps.length[of_buildings])
    is_nearer = service < today[corridors.lead[rows]]
    rows, segment, service = rows[is_nearer], offered[found[is_nearer]], service[is_nearer]

    sides = np.array([(gap.near, gap.far) for gap in gaps])
    on, at, apart = linework.index.nearest(sides.reshape(-1, 2))
    cut, vertex, _ = linework.split(np.append(on, segment), np.append(at, share[is_nearer]))
    at_portal = _portals(corridors, cut)[vertex[: len(on)]]
    is_open = ((apart <= _ON_M) & (at_portal | ~linework.sealed[on])).reshape(-1, 2).all(axis=1)
    is_open &= ~_is_barred(
        corridors, sides[:, 0], sides[:, 1], at_portal.reshape(-1, 2).any(axis=1)
    )
    streets, tap = _Streets(cut, network, laid), vertex[len(on) :]
    savings = []
    for index in np.flatnonzero(is_open):
        gap, own = gaps[index], part[segment] == gaps[index].part
        near, far = vertex[2 * index : 2 * index + 2]
        joint = streets.joint(near) if own.any() else None
        if joint is None:
            continue
        spared = _only_for(network, laid, rows[own], joint)
        mains = joint.access + gap.width + _trench_to(streets, far, tap[own])
        saving = spared - mains - service[own].sum()
        if saving >= _NOTABLE_M:
            savings.append((saving, gap.near, gap.far, gap.row))
    return savings


def _only_for(network: Network, laid: _Laid, rows: Array, joint: _Joint) -> float:
    """The metres of new pipe that feed only these consumers, and do not lead to the joint."""
    fed = np.concatenate(
        [each.summed(np.isin(each.consumer_rows, rows))[1:] for each in network.subnets]
    )
    is_theirs = fed == laid.fed
    needed = laid.new_within(joint.way, 0, joint.along)[is_theirs[joint.way]]
    return float(laid.length[is_theirs & laid.is_new].sum() - needed.sum())


def _trench_to(streets: _Streets, start: int, taps: Array) -> float:
    """The metres of the shortest ways from a vertex to all taps, what they share counted once."""
    distance, before = dijkstra(streets.matrix, False, start, return_predecessors=True)
    if np.isinf(distance[taps]).any():
        return np.inf
    total, seen = 0.0, {start}
    for vertex in taps.tolist():
        while vertex not in seen:
            seen.add(vertex)
            total += distance[vertex] - distance[before[vertex]]
            vertex = before[vertex]
    return total
