"""Untidy lines made into a mesh, with a finding for each repair. Serves pipes and streets."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from networkx.utils import UnionFind

from ..base.arrays import Array, least_of_each, norm, pair_keys
from ..base.progress import Progress
from ..findings import input_findings
from ..findings.finding import Finding
from ..reading.layer import Shapes
from ..settings import Settings
from .mesh import Mesh, Source
from .overlaps import PARALLEL, remove_overlaps
from .pairs import merge_pairs
from .segments import TINY, SegmentIndex, between, closest, cross, intersect
from .sites import Sites
from .snapping import Joint, snap_ends

_NEIGHBOURHOOD_M = 25.0  # within which one cut-off part is blamed on another


@dataclass(frozen=True)
class Lines:
    """Line features in metres, with what the repairs need to know of each row."""

    shapes: Shapes
    dn: Array  # NaN where the size is free
    sealed: Array
    may_pair: Array  # whether two lines side by side may be the supply and return of one trench
    places: Array
    source: Source


def repair(
    lines: Lines, settings: Settings, consumers: Sites, progress: Progress
) -> tuple[Mesh, Array, list[Finding]]:
    """The mesh, each row's length in plan before any of it was cut away, and the findings."""
    count, snap, walls = len(lines.dn), settings.snap_m, consumers.walls
    pair_width = settings.pair_m if lines.may_pair.any() else 0
    drawn = Mesh.of(lines.shapes, np.isfinite(lines.dn), lines.sealed)
    before = _lengths(drawn, count)
    mesh = drawn.welded()
    conflicts = _rows_on_same_segment(drawn) if np.isfinite(lines.dn).any() else []
    if len(mesh.a):
        mesh.index.own_pairs(max(pair_width, snap + TINY))  # one search serves all the steps
        mesh, overlaps = remove_overlaps(mesh, snap, walls, progress.part(0.2, 0.4))
        conflicts += overlaps.tolist()
    cut = before - _lengths(mesh, count)
    joined: list[Joint] = []
    if len(mesh.a):
        mesh, joined = snap_ends(mesh, snap, walls, progress.part(0.4, 0.9))
    after = _lengths(mesh, count)
    paired = np.zeros(count, bool)
    if len(mesh.a) and pair_width:
        dn, may_pair = np.append(lines.dn, np.nan), np.append(lines.may_pair, False)
        mesh, rows = merge_pairs(mesh, pair_width, dn, may_pair, consumers)
        paired[rows] = True

    findings = [
        input_findings.SNAPPED.at(xy, lines.source(row), miss, snap) for xy, row, miss in joined
    ]
    for row in np.flatnonzero(paired):
        findings.append(
            input_findings.PAIRED.at(lines.places[row], lines.source(row), before[row], pair_width)
        )
    progress.at(1)
    empty = before <= 2 * TINY
    cut = np.where(after == 0, before, cut)
    for row in np.flatnonzero(empty & (after == 0)):
        findings.append(input_findings.BAD_GEOMETRY.at(lines.places[row], lines.source(row)))
    for row in np.flatnonzero(~empty & ((cut > 5 * TINY) | (after == 0))):
        findings.append(input_findings.DUPLICATE.at(lines.places[row], lines.source(row), cut[row]))
    for row, kept in sorted(set(map(tuple, conflicts))):
        if abs(lines.dn[row] - lines.dn[kept]) > 0 and cut[row] > min(snap, before[row] / 2):
            place, other = lines.places[row], lines.source(kept)[1]
            findings.append(
                input_findings.SIZE_CONFLICT.at(
                    place, lines.source(row), lines.dn[row], lines.dn[kept], other=other
                )
            )
    return mesh, np.where(paired | (cut > 5 * TINY), before, after), findings


def _lengths(mesh: Mesh, count: int) -> Array:
    return np.bincount(mesh.row + 1, mesh.length, count + 1)[1:]


def _rows_on_same_segment(mesh: Mesh) -> list[list[int]]:
    """(later, earlier) rows of segments that welding takes for one."""
    middle = (mesh.xy[mesh.a] + mesh.xy[mesh.b]).round(2)
    span = abs(mesh.xy[mesh.a] - mesh.xy[mesh.b]).round(2)
    _, first, same = np.unique(np.c_[middle, span], axis=0, return_index=True, return_inverse=True)
    earlier = mesh.row[first[same.ravel()]]
    return np.column_stack((mesh.row, earlier))[mesh.row != earlier].tolist()


def crossings(mesh: Mesh) -> tuple[Array, Array, Array, Array]:
    """Pairs of segments that cross without a shared vertex, and the share along each."""
    i, j = mesh.index.own_pairs()
    a, b, c, d = mesh.a[i], mesh.b[i], mesh.a[j], mesh.b[j]
    meet, first, second = intersect(*(mesh.xy[end] for end in (a, b, c, d)))
    meet &= (a != c) & (a != d) & (b != c) & (b != d)
    found = np.flatnonzero(meet)
    spots = mesh.at(i[found], first[found]).round(2) @ (1, 1j)
    found = found[np.unique(spots, return_index=True)[1]]
    return i[found], j[found], first[found], second[found]


def crossing_findings(mesh: Mesh, snap: float, source: Source) -> list[Finding]:
    """Not for a line that only grazes another: it ends just beyond it, or runs along it."""
    i, j, share, _ = crossings(mesh)
    first, second = (mesh.xy[mesh.b[each]] - mesh.xy[mesh.a[each]] for each in (i, j))
    along = abs(cross(first, second)) <= PARALLEL * mesh.length[i] * mesh.length[j]
    grazes = np.zeros(len(i), bool)
    for own, other in ((i, j), (j, i)):
        for end in (mesh.a[own], mesh.b[own]):
            beyond = closest(mesh.xy[end], mesh.xy[mesh.a[other]], mesh.xy[mesh.b[other]])[1]
            grazes |= (beyond <= snap) & (along | (mesh.degree[end] == 1))
    places, rows = mesh.at(i, share)[~grazes], mesh.row[i[~grazes]]
    return [input_findings.CROSSING.at(xy, source(row)) for xy, row in zip(places, rows)]


def gap_findings(mesh: Mesh, reached: Array, snap: float, source: Source) -> list[Finding]:
    """For each part that no plant reaches, the narrowest gap on its way to one.

    `reached` marks the segments that a plant reaches.
    """
    if reached.all():
        return []
    part = np.where(reached, -1, mesh.component[mesh.a])
    stray, fed = np.flatnonzero(~reached), np.flatnonzero(reached)
    tips = np.flatnonzero((mesh.degree[mesh.a] == 1) | (mesh.degree[mesh.b] == 1))
    candidates = []
    for end in (mesh.a, mesh.b):
        nearest = SegmentIndex(mesh.xy[mesh.a[fed]], mesh.xy[mesh.b[fed]]).nearest
        candidates.append((stray, end[stray], fed[nearest(mesh.xy[end[stray]])[0]]))
        tip, other = mesh.index.near(mesh.xy[end[tips]], _NEIGHBOURHOOD_M)
        candidates.append((tips[tip], end[tips[tip]], other))
    own, vertex, other = (np.concatenate(column) for column in zip(*candidates))
    a, b = mesh.xy[mesh.a[other]], mesh.xy[mesh.b[other]]
    across = between(a, b, closest(mesh.xy[vertex], a, b)[0])
    width = norm(across - mesh.xy[vertex])
    low, high = np.sort((part[own], part[other]), axis=0)
    best = least_of_each(pair_keys(high, low + 1, len(mesh.xy) + 1), width)
    best = best[np.argsort(width[best], kind="stable")]

    joined = UnionFind()
    links: dict[int, list[tuple[int, int]]] = {}
    for gap in best.tolist():
        if joined[low[gap]] != joined[high[gap]]:
            joined.union(low[gap], high[gap])
            for near, far in ((own[gap], other[gap]), (other[gap], own[gap])):
                links.setdefault(part[near], []).append((gap, far))
    lengths = np.bincount(part + 1, mesh.length)
    findings, queue, seen = [], [-1], {-1}
    for current in queue:  # outwards from the plant, so that each gap names the part beyond it
        for gap, beyond in links.get(current, ()):
            if part[beyond] not in seen:
                seen.add(part[beyond])
                queue.append(part[beyond])
                middle = (mesh.xy[vertex[gap]] + across[gap]) / 2
                length = lengths[part[beyond] + 1]
                findings.append(
                    input_findings.GAP.at(
                        middle, source(mesh.row[beyond]), width[gap], snap, length=length
                    )
                )
    return findings
