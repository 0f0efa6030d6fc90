"""Which walls face a street, and which a closed block's courtyard, from the walls alone.

The walls are rows of posts. A wall lies in the open if a disc as wide as a lane can roll up to it
from outside the town. The disc's ways are the edges of the posts' Voronoi diagram.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay

from ..base.arrays import Array, components, norm, spread
from ..network.segments import between
from .blending import ramp

_GATEWAY_M, _LANE_M = 5.0, 8.0  # a narrower gap closes a block; a wider one leaves it open
_POST_M = 4.5  # between posts: less than a gateway, and closer ones take longer
_FRAME = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])


def open_lengths(a: Array, b: Array) -> Array:
    """The metres of each wall a-b that lie in the open."""
    if not len(a):
        return np.empty(0)
    length = norm(b - a)
    step = np.maximum(_POST_M, length / 1000)  # a stray vertex must not fill the memory
    wall, rank = spread(np.ceil(length / step).astype(int) + 1)
    along = np.minimum(rank * step[wall], length[wall])
    xy = between(a[wall], b[wall], along / length[wall])
    xy = (xy - xy.min(axis=0)).round(3)
    posts, post = np.unique(xy[:, 0] + 1j * xy[:, 1], return_inverse=True)
    openness = _openness(np.column_stack((posts.real, posts.imag)))[post]
    stretch = np.where(rank[1:] > 0, np.diff(along), 0)
    return np.bincount(wall[1:], stretch * (openness[1:] + openness[:-1]) / 2, len(a))


def _openness(posts: Array) -> Array:
    """From 0 for a post behind a gateway to 1 for one that a lane leads to."""
    half = posts.max(axis=0) / 2
    points = np.vstack((posts - half, _FRAME * (half + 10 * _LANE_M)))
    # Walls are straight and square, and Qhull is slow on such ties unless it may joggle them.
    # Q7 takes the newest facets first, which are still in the CPU's cache.
    mesh = Delaunay(points, qhull_options="QJ Qbb Q7")
    here, there, width = _passages(points, mesh.simplices, mesh.neighbors)
    passable = ramp(width, _GATEWAY_M, _LANE_M)

    space = components(len(mesh.simplices), here[passable == 1], there[passable == 1])
    reached = np.zeros(space.max() + 1)
    reached[space[(mesh.simplices >= len(posts)).any(axis=1)]] = 1
    is_narrow = (passable > 0) & (space[here] != space[there])
    here, there, passable = space[here[is_narrow]], space[there[is_narrow]], passable[is_narrow]
    while (gains := (through := np.minimum(reached[here], passable)) > reached[there]).any():
        np.maximum.at(reached, there[gains], through[gains])
    openness = np.zeros(len(points))
    np.maximum.at(openness, mesh.simplices.ravel(), np.repeat(reached[space], 3))
    return openness[: len(posts)]


def _passages(points: Array, corners: Array, beyond: Array) -> tuple[Array, Array, Array]:
    """Each triangle, each of its neighbours, and the widest disc that passes between them."""
    x, y = points[:, 0][corners], points[:, 1][corners]
    (x1, x2), (y1, y2) = ([np.roll(each, n, axis=1) - each for n in (1, 2)] for each in (x, y))
    side = np.hypot(x1 - x2, y1 - y2)  # opposite each corner, as `beyond` is
    doubled_area = np.maximum(abs(x1[:, 0] * y2[:, 0] - y1[:, 0] * x2[:, 0]), 1e-12)
    diameter = side[:, 0] * side[:, 1] * side[:, 2] / doubled_area
    is_obtuse = x1 * x2 + y1 * y2 < 0
    here, corner = np.nonzero(beyond >= 0)
    there = beyond[here, corner]
    facing = (beyond[:, 1][there] == here) + 2 * (beyond[:, 2][there] == here)
    # Then both circles' centres lie on one side, and the disc need not squeeze between the posts.
    stays = is_obtuse[here, corner] | is_obtuse[there, facing]
    width = np.where(stays, np.minimum(diameter[here], diameter[there]), side[here, corner])
    return here, there, width
