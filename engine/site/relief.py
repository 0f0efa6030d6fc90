"""High and low points of the trench that stand out from the noise of a DEM."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..network.model import Subnet


def crests(subnet: Subnet, z: Array, prominence: float, apart: Array | None = None) -> Array:
    """The points of the paths that rise by `prominence` above the way to any higher one.

    Pass -z for the dips. The plant and the consumers have vents and drains of their own. A service
    pipe is taken apart from a main that runs on, which it neither vents nor drains; so are the
    pipes marked `apart`.
    """
    paths, tree = subnet.pipes.paths, subnet.tree
    if not len(z) or np.ptp(z) < prominence:
        return np.empty(0, int)
    first, last = paths.start[:-1], paths.start[1:] - 1
    before = np.arange(len(z)) - 1
    before[first] = np.append(-1, last)[tree.up]
    before[first[tree.up == 0][1:]] = 0
    before[first[subnet.pipes.is_service & subnet.is_side_branch]] = -1
    if apart is not None:
        before[first[apart]] = -1

    # An end gives way only to a point that is a whole prominence higher.
    is_end = before < 0
    is_end[last[tree.branches[1:] == 0]] = True
    height = np.where(is_end, z + prominence, z)

    after = np.flatnonzero(before >= 0)
    links = after[np.argsort(-np.minimum(height[after], height[before[after]]), kind="stable")]
    peak, top, found = list(range(len(z))), height.tolist(), []
    for a, b in zip(links.tolist(), before[links].tolist()):  # as if a flood were draining
        saddle = min(top[a], top[b])
        while peak[a] != a:
            peak[a] = peak[peak[a]]
            a = peak[a]
        while peak[b] != b:
            peak[b] = peak[peak[b]]
            b = peak[b]
        lower, higher = (a, b) if top[a] <= top[b] else (b, a)
        peak[lower] = higher
        if top[lower] - saddle >= prominence:
            found.append(lower)
    points = np.array([*found, *(point for point, own in enumerate(peak) if point == own)], int)
    return np.sort(points[~is_end[points]])
