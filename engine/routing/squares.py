"""Squares, which maps give as areas. A main may run along their outlines."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import least_of_each, norm, offsets, spread
from ..network.linework import Linework
from ..network.segments import TINY, SegmentIndex
from ..network.sites import Sites
from ..reading.layer import HOLE, LINE, SHELL, Layer, Shapes
from ..reading.tags import Tags


def outlines_of(rings: Shapes) -> Shapes:
    """Rings as closed lines."""
    count = np.diff(rings.start)
    ring, rank = spread(count + 1)
    xyz = rings.xyz[rings.start[ring] + rank % count[ring]]
    return Shapes(xyz, offsets(count + 1), rings.row, np.full(len(count), LINE))


def squares_of(shapes: Shapes, tags: Tags) -> Shapes:
    """The polygons, and the closed lines that are marked as areas."""
    is_closed = norm(shapes.xyz[shapes.start[:-1]] - shapes.xyz[shapes.start[1:] - 1]) <= TINY
    marked = np.array([cell == "yes" for cell in tags.cells("area")], bool)[shapes.row]
    kind = np.where((shapes.kind == LINE) & is_closed & marked, SHELL, shapes.kind)
    return replace(shapes, kind=kind).only(np.isin(kind, (SHELL, HOLE)))


def with_squares_linked(linework: Linework, squares: Layer) -> Linework:
    """Streets that lie wholly in a square get a way to its outline. The others cross that."""
    if not len(squares.shapes.row):
        return linework
    sites = Sites.of(squares, (SHELL, HOLE))
    ground = np.flatnonzero(~linework.sealed)
    ends = np.intersect1d(linework.ends, np.append(linework.a[ground], linework.b[ground]))
    end, square = sites.enclosing(linework.xy[ends])
    if not len(end):
        return linework
    end = ends[end]
    _, on_outline, distance = sites.approach(square, linework.xy[end], linework.xy[end])
    index = SegmentIndex(linework.xy[linework.a[ground]], linework.xy[linework.b[ground]])
    segment, share, _ = index.nearest(on_outline)
    part = linework.component[end]
    apart = np.flatnonzero(part != linework.component[linework.a[ground[segment]]])
    best = apart[least_of_each(part[apart], distance[apart])]
    linework, taps, _ = linework.split(ground[segment[best]], share[best])
    return linework.with_links(end[best], taps)
