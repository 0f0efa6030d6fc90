"""The gaps that part lines from a plant."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from networkx.utils import UnionFind

from ..base.arrays import Array, least_of_each, norm, pair_keys
from ..findings.finding import Finding, FindingKind
from .linework import Linework, Source
from .segments import SegmentIndex, between, closest

REACHED = -1  # in place of a part, for all lines that a plant reaches
_NEIGHBOURHOOD_M = 25.0  # within which one cut-off part is blamed on another


@dataclass(frozen=True)
class Gap:
    """The parts are components of the linework."""

    near: Array  # its side towards the plant
    far: Array
    part_before: int
    part: int  # that it cuts off
    row: int  # of the line beyond it
    length: float  # m of line in that part

    @property
    def width(self) -> float:
        return float(norm(self.far - self.near))

    def finding(self, kind: FindingKind, source: Source, snap: float, **details: Any) -> Finding:
        middle = (self.near + self.far) / 2
        return kind.at(middle, source(self.row), self.width, snap, length=self.length, **details)


def find_gaps(linework: Linework, reached: Array) -> list[Gap]:
    """For each part that no plant reaches, the narrowest gap on its way to one.

    `reached` marks the segments that a plant reaches. The gaps are listed outwards from there.
    """
    if reached.all():
        return []
    part = np.where(reached, REACHED, linework.component[linework.a])
    stray, fed = np.flatnonzero(~reached), np.flatnonzero(reached)
    tips = np.flatnonzero((linework.degree[linework.a] == 1) | (linework.degree[linework.b] == 1))
    candidates = []
    for end in (linework.a, linework.b):
        nearest = SegmentIndex(linework.xy[linework.a[fed]], linework.xy[linework.b[fed]]).nearest
        candidates.append((stray, end[stray], fed[nearest(linework.xy[end[stray]])[0]]))
        tip, other = linework.index.near(linework.xy[end[tips]], _NEIGHBOURHOOD_M)
        candidates.append((tips[tip], end[tips[tip]], other))
    own, vertex, other = (np.concatenate(column) for column in zip(*candidates))
    a, b = linework.xy[linework.a[other]], linework.xy[linework.b[other]]
    across = between(a, b, closest(linework.xy[vertex], a, b)[0])
    width = norm(across - linework.xy[vertex])
    low, high = np.sort((part[own], part[other]), axis=0)
    best = least_of_each(pair_keys(high, low + 1, len(linework.xy) + 1), width)
    best = best[np.argsort(width[best], kind="stable")]

    joined = UnionFind()
    links: dict[int, list[tuple[int, int]]] = {}
    for gap in best.tolist():
        if joined[low[gap]] != joined[high[gap]]:
            joined.union(low[gap], high[gap])
            for near, far in ((own[gap], other[gap]), (other[gap], own[gap])):
                links.setdefault(part[near], []).append((gap, far))
    lengths = np.bincount(part + 1, linework.length)
    gaps, queue, seen = [], [REACHED], {REACHED}
    for current in queue:  # outwards from the plant, so that each gap names the part beyond it
        for gap, beyond in links.get(current, ()):
            if part[beyond] not in seen:
                seen.add(part[beyond])
                queue.append(part[beyond])
                sides = linework.xy[vertex[gap]], across[gap]
                near_side, far_side = sides if beyond == other[gap] else sides[::-1]
                row, length = linework.row[beyond], lengths[part[beyond] + 1]
                gaps.append(Gap(near_side, far_side, current, part[beyond], row, length))
    return gaps
