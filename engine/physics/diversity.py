"""The share of the summed peak loads that consumers draw at the same time."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.tree import Tree

_RANKED = 4096  # the greatest loads; the rest count alike, as the factor hardly changes by then


def diversity(consumers: Any, model: str) -> Any:
    """The factor for one or more consumers. `winter` is Winter et al. (2001).

    >>> round(float(diversity(100, "winter")), 3), round(float(diversity(4, "simple")), 3)
    (0.588, 0.715)
    """
    count = np.maximum(consumers, 1.0)
    if model == "winter":
        return np.minimum(1.0, 0.449678 + 0.551235 / (1 + (count / 53.8438) ** 1.762743))
    if model == "simple":
        return 0.62 + 0.38 / count
    return np.ones_like(count)


def coincident_below(tree: Tree, node: Array, peak: Array, model: str) -> Array:
    """For each node, what the consumers at it and beyond take together.

    The loads are sliced by height, and each slice gets the factor for those that reach into it. So
    the k-th greatest load counts with what the k-th of so many equal ones would add.

    >>> loads = np.array([2000.0] + [10.0] * 200)
    >>> no_pipe, at_plant = Tree(np.zeros(0, int)), np.zeros(201, int)
    >>> round(coincident_below(no_pipe, at_plant, loads, "winter")[0].item())
    2993
    """
    at_node = np.bincount(node, peak, len(tree) + 1)
    summed = np.append(at_node.sum(), tree.sum_below(at_node))
    if model == "none":
        return summed
    own = np.bincount(node, minlength=len(at_node))
    count = np.append(len(node), tree.sum_below(own)).tolist()
    equals = np.arange(len(node) + 1) * diversity(np.arange(len(node) + 1), model)
    weight = np.diff(equals)[:_RANKED]
    together = summed.copy()
    rising: list[list[Array]] = [[] for _ in at_node]  # negated, so the greatest come first
    for at, own_peak in zip(node.tolist(), -peak[:, None]):
        rising[at].append(own_peak)
    for at, parent in zip(range(len(tree), -1, -1), [*tree.up[::-1].tolist(), -1]):
        parts, rising[at] = rising[at], []
        if not parts:
            continue
        ranked = parts[0]
        if count[at] > 1:
            if len(parts) > 1:
                ranked = np.concatenate(parts)
                ranked.sort(kind="stable")
                ranked = ranked[:_RANKED]
            together[at] = -ranked @ weight[: len(ranked)]
        if count[at] > _RANKED:
            rest = (equals[count[at]] - equals[_RANKED]) / (count[at] - _RANKED)
            together[at] += (summed[at] + ranked.sum()) * rest
        rising[parent].append(ranked)
    return together


def coincident_parts(peak: Array, among: Array, model: str) -> Array:
    """What each `peak` takes of the load that the peaks `among` give together.

    >>> coincident_parts(np.array([10.0, 50.0]), np.array([10.0, 50.0]), "simple").round(1).tolist()
    [8.1, 48.1]
    """
    heights = np.append(0.0, np.sort(among))
    factor = diversity(np.arange(len(among), -1, -1), model)
    if (factor == 1).all():
        return peak
    taken = np.append(0.0, np.cumsum(np.diff(heights) * factor[:-1]))
    return np.interp(peak, heights, taken) + np.maximum(peak - heights[-1], 0)


def hot_water_peak(dwellings: Any) -> Any:
    """W that so many dwellings' instantaneous heaters take together (DS 439).

    >>> round(float(hot_water_peak(100)) / 1000)
    325
    """
    return np.where(dwellings > 0, 1e3 * (1.19 * dwellings + 18.8 * np.sqrt(dwellings) + 17.6), 0.0)
