"""Which buildings lie in the area to which a run is limited."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array, norm, spread
from ..base.errors import InputError
from ..base.text import Text
from .frame import Projections, checked_crs
from .layer import HOLE, SHELL, Layer, Shapes

_BORDER_M, _BORDER_DEGREES = 1e-3, 1e-8  # half the border's width: more than a transform's rounding


def lies_in_area(buildings: Layer, area: Layer, projections: Projections) -> Array:
    """For each building, whether its centre lies in one of the area's polygons or on its border.

    The centre is the centroid, as QGIS's Centroids tool gives it: the centre of gravity of all
    parts without their courtyards, or the mean of the points. That of a bent building may lie
    beside it. A feature without geometry has no centre, and so lies in no area.

    The test is made in the area's CRS, in which its edges are straight.
    """
    if not (area.shapes.kind == SHELL).any():
        raise InputError(
            Text("The area has no polygon. Draw one, check its filter, or choose no area."),
            area.name,
        )
    inside, centre = np.zeros(len(buildings), bool), centres(buildings)
    placed = np.flatnonzero(np.isfinite(centre[:, 0]))
    if len(placed):
        own, crs = checked_crs(buildings, projections), checked_crs(area, projections)
        border = _BORDER_DEGREES if projections.in_degrees(crs) else _BORDER_M
        points = projections.transform(centre[placed], own, crs)
        inside[placed] = covered(points, area.shapes, border)
    return inside


def marked_by_area(buildings: Layer, area: Layer | None, projections: Projections) -> Layer:
    """The buildings outside keep their rows, since they still stand where they do."""
    if area is None:
        return buildings
    inside = lies_in_area(buildings, area, projections)
    if not inside.any():
        raise InputError(
            Text(
                "No building of {buildings} has its centre in the area. Draw the area round the "
                "buildings, or check the layers' CRS.",
                buildings=buildings.name,
            ),
            area.name,
        )
    return replace(buildings, outside_rows=np.flatnonzero(~inside))


def centres(layer: Layer) -> Array:
    """Each row's centroid; NaN without geometry.

    Where an outline has no area, or crosses itself so that its centroid would lie far off, it is
    the mean of its vertices.
    """
    shapes, count = layer.shapes, len(layer)
    part = shapes.part_of_vertex
    row = shapes.row[part]
    low, high = np.full((2, count, 2), np.nan)
    np.fmin.at(low, row, shapes.xyz[:, :2])
    np.fmax.at(high, row, shapes.xyz[:, :2])
    a = shapes.xyz[:, :2] - low[row]  # small numbers, whose products keep their digits
    b = a[_following(shapes)]

    def mean(points: Array, weight: Array) -> Array:
        total = np.bincount(row, weight, count)
        sums = np.column_stack([np.bincount(row, weight * each, count) for each in points.T])
        return low + sums / np.where(total > 0, total, np.nan)[:, None]

    triangle = a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]
    turn = np.sign(np.bincount(part, triangle, len(shapes.row)))
    adds = np.select([shapes.kind == SHELL, shapes.kind == HOLE], [turn, -turn], 0)
    centroid = mean((a + b) / 3, triangle * adds[part])
    is_sound = ((centroid >= low) & (centroid <= high)).all(axis=1)
    return np.where(is_sound[:, None], centroid, mean(a, np.ones(len(a))))


def _following(shapes: Shapes) -> Array:
    """Each vertex's next one round its part. This also closes an open ring."""
    following = np.arange(len(shapes.xyz)) + 1
    following[shapes.start[1:] - 1] = shapes.start[:-1]
    return following


def covered(points: Array, area: Shapes, border: float) -> Array:
    """Each polygon counts on its own, so they may overlap, and one may fill another's hole."""
    rings = area.only(np.isin(area.kind, (SHELL, HOLE)))
    a = rings.xyz[:, :2]
    b = a[_following(rings)]
    order = np.argsort(points[:, 1])
    x, y = points[order].T.copy()
    is_covered = np.zeros(len(points), bool)
    starts = rings.start[:-1][rings.kind == SHELL].tolist()
    for first, last in zip(starts, [*starts[1:], len(a)]):
        low, high = a[first:last].min(axis=0) - border, a[first:last].max(axis=0) + border
        level = np.arange(*np.searchsorted(y, (low[1], high[1])))
        near = order[level[(x[level] >= low[0]) & (x[level] <= high[0])]]
        is_covered[near] |= _in_polygon(points[near], a[first:last], b[first:last], border)
    return is_covered


def _in_polygon(points: Array, a: Array, b: Array, border: float) -> Array:
    """By the edges a-b that a ray eastwards crosses, just as the map fills a tangled polygon.

    The points are sorted from south to north.
    """
    south = np.searchsorted(points[:, 1], np.minimum(a, b)[:, 1] - border)
    north = np.searchsorted(points[:, 1], np.maximum(a, b)[:, 1] + border)
    edge, rank = spread(north - south)
    point = south[edge] + rank
    a, b = a[edge] - points[point], b[edge] - points[point]
    is_level = (a[:, 1] > 0) != (b[:, 1] > 0)
    is_east = (a[:, 0] * b[:, 1] > a[:, 1] * b[:, 0]) == (b[:, 1] > 0)
    inside = np.bincount(point, is_level & is_east, len(points)) % 2 == 1
    along = b - a
    share = -(a * along).sum(axis=1) / np.maximum((along**2).sum(axis=1), border**2)
    inside[point[norm(a + share.clip(0, 1)[:, None] * along) <= border]] = True
    return inside
