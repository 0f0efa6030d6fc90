"""The parts of a hilly town that a network could keep to, so as to need less pressure."""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Array
from ..designing.circuit import Design
from .corridors import Corridors

_HARMLESS_M = 40.0  # about 4 bar. Less does not count while the design keeps all limits unaided
_LEAST_M = 15.0  # above or below the plant: the narrowest band
_STEP = 1.6  # from one band's height to the next, unless that makes too many
_MOST_BANDS = 4


def height_bands(corridors: Corridors, design: Design, kept: Array) -> list[Array]:
    """Each marks the `kept` buildings, and those whose way stays near their plant's height."""
    rows = design.joined(lambda z: z.subnet.consumer_rows)
    building = np.searchsorted(corridors.buildings, corridors.lead[rows])
    above, below = np.full((2, len(kept)), np.inf)
    above[building], below[building] = _farthest(design, 1), _farthest(design, -1)
    up, down = above[building].max(), below[building].max()
    is_strained = not design.feasible or any(len(z.subnet.stations) for z in design.subnets)
    if up + down < _HARMLESS_M and not is_strained:
        return []
    bands = [np.maximum(above, below) <= most for most in _heights(max(up, down))]
    if min(up, down) > _LEAST_M:  # from halfway up, either side alone may be best
        bands += [(above <= _LEAST_M) & (below <= down), (below <= _LEAST_M) & (above <= up)]
    distinct = {(each | kept).tobytes(): each | kept for each in bands}
    return [each for each in distinct.values() if 0 < each.sum() < np.isfinite(above).sum()]


def _farthest(design: Design, sign: int) -> Array:
    """By connected consumer: how far its way rises above the plant, or with -1 falls below it."""
    found = []
    for subnet in (each.subnet for each in design.subnets):
        rise = sign * np.nan_to_num(subnet.node_z - subnet.node_z[0])
        found.append(rise[subnet.tree.least_along(-rise)][subnet.consumer_node])
    return np.concatenate(found)


def _heights(greatest: float) -> Array:
    if greatest <= _LEAST_M:
        return np.empty(0)
    count = min(math.ceil(math.log(greatest / _LEAST_M, _STEP)), _MOST_BANDS)
    return np.geomspace(greatest, _LEAST_M, count + 1)[1:]
