"""Which plants feed, and where the rings are opened or cut: what the trees are grown from."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..findings.finding import Finding
from .attach import NOWHERE
from .district import District
from .topology import Forest, grow_forest


def _none() -> Array:
    return np.empty(0, int)


@dataclass(frozen=True)
class Graph:
    """The pipes that are not shut, before any has a direction. Pipe i joins a[i] and b[i]."""

    district: District
    xy: Array  # by vertex
    plant_vertex: Array  # by row of the plant layer
    consumer_vertex: Array
    findings: list[Finding]
    a: Array
    b: Array
    length: Array
    dn: Array  # NaN where it is not fixed
    row: Array  # in the pipes layer; -1 for a pipe that was added

    def forest(self, plants: Array, weight: Array, progress: Progress) -> Forest:
        """The shortest ways from these rows of the plant layer. An infinite weight is no way."""
        usable = np.flatnonzero(np.isfinite(weight))
        a, b, weight = (each[usable] for each in (self.a, self.b, weight))
        forest = grow_forest(self.xy, a, b, weight, self.plant_vertex[plants], progress)
        return replace(forest, pipe=np.append(usable, -1)[forest.pipe])

    @property
    def narrowness(self) -> Array:
        """What a metre weighs for a tree that follows the wide pipes; 1 for DN 100 or none."""
        return np.nan_to_num((100 / self.dn) ** 2, nan=1.0)

    def at_vertices(self, per_consumer: Array) -> Array:
        placed = self.consumer_vertex != NOWHERE
        return np.bincount(self.consumer_vertex[placed], per_consumer[placed], len(self.xy))

    @property
    def running_plants(self) -> Array:
        """The rows of those on the pipes that are not stopped."""
        district = self.district
        rows = np.flatnonzero((self.plant_vertex != NOWHERE) & ~district.plant_values.is_stopped)
        if not len(rows):
            raise district.no_plant_runs()
        return rows

    @property
    def distinct_plants(self) -> Array:
        """Of several at one vertex, only the first."""
        rows = self.running_plants
        return np.sort(rows[np.unique(self.plant_vertex[rows], return_index=True)[1]])


@dataclass(frozen=True)
class Layout:
    forest: Forest
    holders: Array  # the plants' rows, one for each tree and in their order
    other_plants: Array = field(default_factory=_none)  # that feed into one of the trees
    closing: Array = field(default_factory=_none)  # pipes that close a ring within one tree
    kept: Array = field(default_factory=_none)  # vertices that count without a consumer beyond


LayOut = Callable[[Graph, Progress], Layout]
