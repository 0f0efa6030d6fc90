"""The outline of the area that a network serves."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..base.arrays import Array, norm, spread
from ..reading.layer import HOLE, SHELL, Shapes, vertices
from .model import Network

MARGIN_M = 20.0  # round pipes and walls: about a garden
GAP_M = 100.0  # narrower gaps between those margins are closed: the inside of a block
_MOST_CELLS = 600  # along the longer side
_CELLS_IN_MARGIN = 4
_CORNERS = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])  # of a cell, anticlockwise


def served_area(network: Network) -> Shapes:
    """Round the connected buildings and the pipes of the subnets, in the district's frame."""
    sites = network.district.consumer_sites
    walls = network.consumer_node[sites.site_of_wall] >= 0
    paths = network.pipes[0 : sum(len(subnet.tree) for subnet in network.subnets)].paths
    first = np.flatnonzero(paths.pipe[:-1] == paths.pipe[1:])
    return area_around(
        np.vstack((sites.a[walls], paths.xy[first])),
        np.vstack((sites.b[walls], paths.xy[first + 1])),
    )


def area_around(a: Array, b: Array, margin: float = MARGIN_M, gap: float = GAP_M) -> Shapes:
    """One feature that holds the segments a-b, with closed rings and each shell before its holes.

    It is drawn on a grid, so the time hardly depends on the number of segments. Where the grid
    would be too fine, beyond about 3 km, the margin grows with the extent.
    """
    if not len(a):
        return Shapes.of([])
    ends = np.vstack((a, b))
    cell = max(margin / _CELLS_IN_MARGIN, np.ptp(ends, axis=0).max() / _MOST_CELLS)
    border = _CELLS_IN_MARGIN + gap / 2 / cell  # in cells, as is all below
    origin = ends.min(axis=0) - (border + 3) * cell
    a, b = (a - origin) / cell, (b - origin) / cell
    counts = np.ceil(norm(b - a)).astype(int) + 1
    segment, rank = spread(counts + 1)
    points = a[segment] + (b - a)[segment] * (rank / counts[segment])[:, None]
    is_empty = np.ones(np.ceil(points.max(axis=0) + border + 4).astype(int), bool)
    is_empty[tuple(points.round().astype(int).T)] = False
    distance = ndimage.distance_transform_edt(is_empty)
    closed = ndimage.distance_transform_edt(distance <= border) - gap / 2 / cell - 0.5
    depth = ndimage.gaussian_filter(np.maximum(closed, _CELLS_IN_MARGIN - distance), 1)
    return Shapes.of(
        [(0, kind, vertices(origin + ring * cell)) for kind, ring in _rings_at_zero(depth)]
    )


def _rings_at_zero(depth: Array) -> list[tuple[int, Array]]:
    """By marching squares. The inside is on a ring's left, so shells run anticlockwise."""
    inside = depth > 0
    piece = ndimage.label(inside, np.ones((3, 3)))[0]
    corners = np.stack((inside[:-1, :-1], inside[1:, :-1], inside[1:, 1:], inside[:-1, 1:]), -1)
    following = {}  # a crossing is named by the grid's points inside and outside
    for x, y in np.argwhere(corners.any(axis=-1) & ~corners.all(axis=-1)).tolist():
        is_in = corners[x, y].tolist() * 2
        at = [tuple(each) for each in (_CORNERS + np.array((x, y))).tolist()] * 2
        for leaves in (k for k in range(4) if is_in[k] and not is_in[k + 1]):
            enters = is_in.index(True, leaves + 1)
            following[at[leaves], at[leaves + 1]] = at[enters], at[enters - 1]
    rings = []
    while following:
        crossings = [next(iter(following))]
        while crossings[-1] in following:
            crossings.append(following.pop(crossings[-1]))
        inner, outer = np.array(crossings).transpose(1, 0, 2)
        above, below = depth[tuple(inner.T)], depth[tuple(outer.T)]
        ring = inner + (outer - inner) * (above / (above - below)).clip(0.01, 0.99)[:, None]
        is_shell = ring[:-1, 0] @ ring[1:, 1] > ring[1:, 0] @ ring[:-1, 1]
        rings.append((piece[tuple(inner[0])], SHELL if is_shell else HOLE, ring))
    return [(kind, ring) for _, kind, ring in sorted(rings, key=lambda each: each[:2])]
