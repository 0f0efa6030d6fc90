"""What the buildings that tell their storeys or use say of like ones nearby."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Array
from .blending import mean_of_ranks, ramp
from .built_form import BuiltForm

# A wider search finds some for more buildings, but reaches into quarters of another kind.
_NEAREST, _REACH_M = 24, 250.0
_ALIKE_TIMES = (4.0, 2.0)  # between their areas, so that a block tells nothing of a garage
_ENOUGH = (1.0, 3.0)  # like neighbours; a single one may be the odd one
_MIDDLE = (1 / 3, 2 / 3)


@dataclass(frozen=True)
class Neighbours:
    """Pairs of a building and one that tells. A pair's weight fades before it is dropped."""

    count: int
    row: Array
    other: Array
    weight: Array

    @classmethod
    def of(cls, form: BuiltForm, asks: Array, tells: Array) -> Neighbours:
        asking, telling = (np.flatnonzero(each & (form.area > 0)) for each in (asks, tells))
        if not (len(asking) and len(telling)):
            return cls(len(asks), np.empty(0, int), np.empty(0, int), np.empty(0))
        distance, found = cKDTree(form.centre[telling]).query(
            form.centre[asking], _NEAREST + 1, distance_upper_bound=_REACH_M
        )
        reach = np.clip(distance[:, -1], 1, _REACH_M)
        which, rank = np.nonzero(distance < reach[:, None])
        row, other = asking[which], telling[found[which, rank]]
        near = ramp(distance[which, rank] / reach[which], 1.0, 0.5)
        times = np.exp(abs(np.log(form.area[other] / form.area[row])))
        return cls(len(asks), row, other, near * ramp(times, *_ALIKE_TIMES))

    def apart(self, asking: Array, telling: Array) -> Neighbours:
        """Without the pairs of these two kinds. Each is a share from 0 to 1."""
        return replace(self, weight=self.weight * (1 - asking[self.row] * telling[self.other]))

    @property
    def trust(self) -> Array:
        """From 0 where they are too few, to 1."""
        return ramp(np.bincount(self.row, self.weight, self.count), *_ENOUGH)

    def middle(self, values: Array) -> Array:
        """The mean of their middle third; 0 without neighbours."""
        found = mean_of_ranks(self.row, values[self.other], self.weight, self.count, _MIDDLE)
        return np.nan_to_num(found)

    def share(self, marked: Array) -> Array:
        total = np.maximum(np.bincount(self.row, self.weight, self.count), 1e-12)
        return np.bincount(self.row, self.weight * marked[self.other], self.count) / total
