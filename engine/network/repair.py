"""Untidy lines made into a linework, with a finding for each repair. Serves pipes and streets."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..findings import input_findings
from ..findings.finding import Finding
from ..reading.layer import Shapes
from ..settings import groups
from .linework import Linework, Source
from .overlaps import PARALLEL, remove_overlaps
from .pairs import merge_pairs
from .segments import ROUNDING, TINY, closest, cross, intersect
from .sites import Sites
from .snapping import Joint, snap_ends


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
    lines: Lines, settings: groups.Geometry, consumers: Sites, progress: Progress
) -> tuple[Linework, Array, list[Finding]]:
    """The linework, each row's length in plan before any of it was cut away, and the findings."""
    count, snap, walls = len(lines.dn), settings.snap_m, consumers.walls
    pair_width = settings.pair_m if lines.may_pair.any() else 0
    drawn = Linework.of(lines.shapes, np.isfinite(lines.dn), lines.sealed)
    before = _lengths(drawn, count)
    linework = drawn.welded()
    conflicts = _rows_on_same_segment(drawn) if np.isfinite(lines.dn).any() else []
    if len(linework.a):
        linework.index.own_pairs(max(pair_width, snap + TINY))  # one search serves all the steps
        linework, overlaps = remove_overlaps(linework, snap, walls, progress.part(0.2, 0.4))
        conflicts += overlaps.tolist()
    cut = before - _lengths(linework, count)
    joined: list[Joint] = []
    if len(linework.a):
        linework, joined = snap_ends(linework, snap, walls, progress.part(0.4, 0.9))
    after = _lengths(linework, count)
    paired = np.zeros(count, bool)
    if len(linework.a) and pair_width:
        dn, may_pair = np.append(lines.dn, np.nan), np.append(lines.may_pair, False)
        linework, rows = merge_pairs(linework, pair_width, dn, may_pair, consumers)
        paired[rows] = True

    findings = [
        input_findings.SNAPPED.at(xy, lines.source(row), miss, snap)
        for xy, row, miss in joined
        if miss > ROUNDING / 2  # less is the rounding of coordinates, and would read as 0.00 m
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
    is_copy = ~empty & ((cut > 5 * TINY) | (after == 0))
    is_copy[_on_other_layers_only(lines, conflicts)] = False
    for row in np.flatnonzero(is_copy):
        findings.append(input_findings.DUPLICATE.at(lines.places[row], lines.source(row), cut[row]))
    for row, kept in sorted(set(map(tuple, conflicts))):
        if abs(lines.dn[row] - lines.dn[kept]) > 0 and cut[row] > min(snap, before[row] / 2):
            place, other = lines.places[row], lines.source(kept)[1]
            findings.append(
                input_findings.SIZE_CONFLICT.at(
                    place, lines.source(row), lines.dn[row], lines.dn[kept], other=other
                )
            )
    return linework, np.where(paired | (cut > 5 * TINY), before, after), findings


def _lengths(linework: Linework, count: int) -> Array:
    return np.bincount(linework.row + 1, linework.length, count + 1)[1:]


def _on_other_layers_only(lines: Lines, conflicts: list[list[int]]) -> list[int]:
    """A street with an existing pipe on its centre line is no copy of it."""
    on_own = {row for row, kept in conflicts if lines.source(row)[0] == lines.source(kept)[0]}
    return sorted({row for row, _ in conflicts} - on_own)


def _rows_on_same_segment(linework: Linework) -> list[list[int]]:
    """(later, earlier) rows of segments that welding takes for one."""
    middle = (linework.xy[linework.a] + linework.xy[linework.b]).round(2)
    span = abs(linework.xy[linework.a] - linework.xy[linework.b]).round(2)
    _, first, same = np.unique(np.c_[middle, span], axis=0, return_index=True, return_inverse=True)
    earlier = linework.row[first[same.ravel()]]
    return np.column_stack((linework.row, earlier))[linework.row != earlier].tolist()


def crossings(linework: Linework) -> tuple[Array, Array, Array, Array]:
    """Pairs of segments that cross without a shared vertex, and the share along each."""
    i, j = linework.index.own_pairs()
    a, b, c, d = linework.a[i], linework.b[i], linework.a[j], linework.b[j]
    meet, first, second = intersect(*(linework.xy[end] for end in (a, b, c, d)))
    meet &= (a != c) & (a != d) & (b != c) & (b != d)
    found = np.flatnonzero(meet)
    spots = linework.at(i[found], first[found]).round(2) @ (1, 1j)
    found = found[np.unique(spots, return_index=True)[1]]
    return i[found], j[found], first[found], second[found]


def crossing_findings(linework: Linework, snap: float, source: Source) -> list[Finding]:
    """Not for a line that only grazes another: it ends just beyond it, or runs along it."""
    i, j, share, _ = crossings(linework)
    first, second = (
        linework.xy[linework.b[each]] - linework.xy[linework.a[each]] for each in (i, j)
    )
    along = abs(cross(first, second)) <= PARALLEL * linework.length[i] * linework.length[j]
    grazes = np.zeros(len(i), bool)
    for own, other in ((i, j), (j, i)):
        for end in (linework.a[own], linework.b[own]):
            beyond = closest(
                linework.xy[end], linework.xy[linework.a[other]], linework.xy[linework.b[other]]
            )[1]
            grazes |= (beyond <= snap) & (along | (linework.degree[end] == 1))
    places, rows = linework.at(i, share)[~grazes], linework.row[i[~grazes]]
    return [input_findings.CROSSING.at(xy, source(row)) for xy, row in zip(places, rows)]
