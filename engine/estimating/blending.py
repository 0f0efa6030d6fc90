"""Thresholds and medians without their jumps."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, offsets


def ramp(value: Array, start: Array | float, end: Array | float) -> Array:
    """0 at `start`, 1 at `end`, and level beyond them. NaN gives 0.

    >>> ramp(np.array([0, 3, 9, np.nan]), 4, 2).tolist()
    [1.0, 0.5, 0.0, 0.0]
    """
    return np.clip(np.nan_to_num((value - start) / (end - start)), 0, 1)


def mean_of_ranks(
    group: Array, value: Array, weight: Array, count: int, ranks: tuple[float, float]
) -> Array:
    """Each group's mean between two shares of its weight, from the lowest value up.

    Like a median it ignores outliers, but it follows the weights smoothly. NaN without weight.

    >>> values = np.array([40.0, 2.0, 4.0, 1.0])
    >>> mean_of_ranks(np.zeros(4, int), values, np.ones(4), 2, (0.25, 0.75)).tolist()
    [3.0, nan]
    """
    kept = np.flatnonzero(weight > 0)
    kept = kept[np.lexsort((value[kept], group[kept]))]
    group, value = group[kept], value[kept]
    total = np.bincount(group, weight[kept], count)
    share = weight[kept] / total[group]
    upper = np.cumsum(share) - offsets(total > 0)[group]
    within = np.clip(upper, *ranks) - np.clip(upper - share, *ranks)
    mean = np.bincount(group, within * value, count) / (ranks[1] - ranks[0])
    return np.where(total > 0, mean, np.nan)
