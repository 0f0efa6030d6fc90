"""Which bends can be reached from which in a straight line: worked out once, for all searches."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Array, pair_keys
from .grid import as_xy
from .sight import Legs, outdoor_tolls
from .walls import Walls


class Sightlines:
    """From each bend to its `count` nearest, and to the next ones round its own outline.

    Only what is asked for is worked out.
    """

    def __init__(self, walls: Walls, count: int) -> None:
        self._walls, self.at = walls, walls.bends.at
        self.count = min(count, len(self.at))
        self._tree = cKDTree(as_xy(self.at), balanced_tree=False)
        self._row = np.full(len(self.at), -1)
        self._rows = 0
        self._to = np.empty((0, self.count + 2), np.int32)
        self._toll = np.empty((0, self.count + 2), np.float32)

    def around(self, centre: Array, least: Array, most: Array) -> tuple[Array, Array]:
        """Pairs of a centre and a bend: the nearest, or all within `least`, but within `most`."""
        xy = as_xy(centre)
        farthest = self._tree.query(xy, [self.count])[0][:, 0] + 1e-6
        found = self._tree.query_ball_point(xy, np.minimum(np.maximum(farthest, least), most))
        which = np.repeat(np.arange(len(xy)), [len(each) for each in found])
        return which, np.concatenate(found).astype(int)

    def neighbours(self, bend: Array) -> Array:
        """A row for each bend."""
        new = np.unique(bend[self._row[bend] < 0])
        if len(new):
            rows = self._rows + np.arange(len(new))
            if rows[-1] >= len(self._to):
                more = ((0, rows[-1] + 1), (0, 0))
                self._to = np.pad(self._to, more)
                self._toll = np.pad(self._toll, more, constant_values=np.nan)
            nearest = self._tree.query(as_xy(self.at[new]), self.count)[1].reshape(len(new), -1)
            beside = self._walls.bends.beside[new]
            is_twice = (beside[:, :, None] == nearest[:, None]).any(axis=2)
            self._to[rows] = np.hstack((nearest, np.where(is_twice, new[:, None], beside)))
            self._row[new], self._rows = rows, self._rows + len(new)
        return self._to[self._row[bend]]

    def known_tolls(self, bend: Array) -> Array:
        """For the rows of `neighbours`; NaN where nobody has asked yet."""
        return self._toll[self._row[bend]]

    def tolls(self, bend: Array, column: Array) -> Array:
        """Of the legs to these neighbours; infinite where a wall is in the way."""
        row, width = self._row[bend], self._to.shape[1]
        is_new = np.isnan(self._toll[row, column])
        if is_new.any():
            start, new = np.divmod(np.unique(pair_keys(bend[is_new], column[is_new], width)), width)
            legs = Legs(self.at[start], self.at[self._to[self._row[start], new]])
            self._toll[self._row[start], new] = outdoor_tolls(self._walls, legs, None)
        return self._toll[row, column]
