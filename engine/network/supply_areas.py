"""Which plant feeds which places: the nearest, as far as its capacity reaches."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..physics.diversity import coincident_parts
from .attach import NOWHERE
from .junctions import Junctions
from .layout import Graph

LOSS_W_M = 20.0  # of a trench, before its size is known
# One area sheds load in each. Where the plants are too small together, they would pass it round for
# ever.
_MOST_ROUNDS = 60
# Distances within the first count as equal, so that no border runs between them. The second stands
# for infinity, which cannot be subtracted from itself.
_SAME_M, _NO_WAY = 0.01, 1e12


def supply_areas(
    graph: Graph,
    weight: Array,
    plants: Array,
    holder_of: Array,
    heat_factor: Array | None,
    progress: Progress,
) -> Array:
    """A label for each vertex. Plants with the same holder have one area, and one capacity."""
    district, holders = graph.district, np.unique(holder_of)
    own = [graph.plant_vertex[plants[holder_of == each]] for each in holders]

    def distances(sources: Array, usable: Array) -> Array:
        a, b = graph.a[usable], graph.b[usable]
        return Junctions.of(len(graph.xy), a, b, weight[usable], sources).distances()

    is_core = np.array([distances(each, weight <= _SAME_M) <= _SAME_M for each in own])
    distance = np.empty(is_core.shape)
    for index, each in enumerate(own):  # no way leads through another plant, or through its rings
        barred = is_core.any(axis=0) & ~is_core[index]
        distance[index] = distances(each, ~barred[graph.a] & ~barred[graph.b])
    given = district.plant_values.capacity[plants]
    capacity = np.bincount(
        np.searchsorted(holders, holder_of), np.where(np.isnan(given), np.inf, given)
    )
    if heat_factor is not None:
        capacity = capacity / heat_factor[holders]
    placed = graph.consumer_vertex != NOWHERE
    vertex, peak = graph.consumer_vertex[placed], district.loads.peak[placed]
    metres = np.bincount(np.append(graph.a, graph.b), np.tile(graph.length / 2, 2), len(graph.xy))

    def heat(inside: Array) -> float:
        return estimated_heat(
            peak[inside[vertex]], float(metres @ inside), district.lines.settings.flow.diversity
        )

    return within_capacities(distance, own, capacity, heat, progress)


def estimated_heat(peaks: Array, trench: float, diversity: str) -> float:
    """W that a plant must give for these consumers on so many metres."""
    return float(coincident_parts(peaks, peaks, diversity).sum() + LOSS_W_M * trench)


def within_capacities(
    distance: Array,
    own: list[Array],
    capacity: Array,
    heat: Callable[[Array], float],
    progress: Progress,
) -> Array:
    """The area of each vertex, or -1. `distance` is by area and vertex, from its `own` vertices.

    An area with too much `heat` counts as farther from everywhere, so that it gives up its rim and
    stays in one piece. If that never suffices, the areas are those with the least excess.
    """
    is_reached = np.isfinite(distance).any(axis=0)
    distance = np.where(np.isfinite(distance), distance, _NO_WAY)
    handicap, tries = np.zeros(len(capacity)), []
    for turn in progress.part(0, 0).each(range(_MOST_ROUNDS), every=1):
        felt = distance + handicap[:, None]
        area = np.where(is_reached, felt.argmin(axis=0), -1)
        excess = np.array([heat(area == each) for each in range(len(capacity))]) - capacity
        tries.append((round(float(excess.clip(0).sum())), turn, area))
        for index in np.argsort(-excess)[: (excess > 0).sum()]:
            lead = np.delete(felt, index, axis=0).min(axis=0) - felt[index]
            if more := _to_shed(lead, area == index, own[index], capacity[index], heat):
                handicap[index] += more
                break
        else:
            break
    return min(tries)[2]


def _to_shed(
    lead: Array, inside: Array, own: Array, capacity: float, heat: Callable[[Array], float]
) -> float:
    """The least handicap that brings an area within its capacity, or the most that it can bear."""
    leads = np.unique(lead[inside & (lead <= lead[own].min() + _SAME_M / 2)])
    is_safe = leads > _NO_WAY / 2
    if is_safe.any() and not is_safe.all():
        leads = np.append(leads[~is_safe], leads[~is_safe][-1] + 1)
    elif is_safe.any():
        return 0.0
    between = ((leads[1:] + leads[:-1]) / 2)[np.diff(leads) > _SAME_M]
    low, high = 0, len(between) - 1
    while low < high:
        middle = (low + high) // 2
        low, high = (
            (low, middle)
            if heat(inside & (lead > between[middle])) <= capacity
            else (middle + 1, high)
        )
    return float(between[high]) if len(between) else 0.0
