"""Which upright boxes meet which, for many at a time."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, batches, spread

_LEAST_CELL_M = 4.0
_MOST_CELLS_A_SIDE = 8  # a larger box goes into a coarser grid, so that it fills no memory
_MOST_ACROSS = 2**30  # cells, so that their numbers fit 64 bits
_BATCH = 20_000  # cells looked up at a time; affects no result, and so few stay in the CPU's cache


class BoxGrid:
    """Each box is listed in the square cells that it covers. Only such cells take memory."""

    def __init__(self, low: Array, high: Array) -> None:
        """The south-western and the north-eastern corners."""
        self._low, self._high = low.T.copy(), high.T.copy()
        self._coarser: tuple[Array, BoxGrid] | None = None
        if not len(low):
            return
        self._origin = self._low.min(axis=1)[:, None]
        extent, size = self._high.max(axis=1)[:, None] - self._origin, (high - low).max(axis=1)
        self._cell = max(np.median(size), _LEAST_CELL_M, extent.max() / _MOST_ACROSS)
        self._last = (extent / self._cell).astype(np.int64)
        is_large = size > _MOST_CELLS_A_SIDE * self._cell
        if is_large.any():
            self._coarser = np.flatnonzero(is_large), BoxGrid(low[is_large], high[is_large])
        own = np.flatnonzero(~is_large)
        first, last = self._place(self._low[:, own]), self._place(self._high[:, own])
        box, cell, edges = self._covered(first, last)
        order = np.argsort(cell)
        self._box, self._edges, self._cells = own[box[order]], edges[order], cell[order]

    def _place(self, corners: Array) -> Array:
        """Columns and rows. What lies outside gets those of the rim."""
        cells = np.nan_to_num((corners - self._origin) / self._cell)
        return cells.clip(0, self._last).astype(np.int64)

    def _number(self, column: Array, row: Array) -> Array:
        return column * (self._last[1, 0] + 1) + row

    def _covered(self, first: Array, last: Array) -> tuple[Array, Array, Array]:
        """Pairs of a box and a cell, with a bit each for its first column and its first row."""
        columns, rows = last - first + 1
        box, rank = spread(columns * rows)
        east, north = np.divmod(rank, rows[box])
        edges = (east == 0) + 2 * (north == 0).astype(np.int8)
        return box, self._number(first[0][box] + east, first[1][box] + north), edges

    def meeting(self, low: Array, high: Array) -> tuple[Array, Array]:
        """Each pair of a given box and one of the grid's that it touches, once, in no order."""
        if not (len(low) and self._low.size):
            return np.empty(0, int), np.empty(0, int)
        given, own = [], []
        if self._coarser:
            large, grid = self._coarser
            box, other = grid.meeting(low, high)
            given, own = [box], [large[other]]
        low, high = low.T[:2].copy(), high.T[:2].copy()
        first, last = self._place(low), self._place(high)
        for part in batches(last[0] - first[0] + 1, _BATCH):
            box, other = self._in_same_cells(first[:, part], last[:, part])
            box += part.start
            for axis in (0, 1):
                meet = low[axis][box] <= self._high[axis][other]
                meet &= high[axis][box] >= self._low[axis][other]
                box, other = box[meet], other[meet]
            given.append(box)
            own.append(other)
        return np.concatenate(given), np.concatenate(own)

    def _in_same_cells(self, first: Array, last: Array) -> tuple[Array, Array]:
        """Two boxes count only in the south-western one of the cells that they share."""
        box, east = spread(last[0] - first[0] + 1)
        column = first[0][box] + east
        south, north = self._number(column, first[1][box]), self._number(column, last[1][box])
        # The cells of a column follow each other, and so do their entries.
        order = np.argsort(south)  # a search in order is several times quicker
        box, east, south, north = box[order], east[order], south[order], north[order]
        start = np.searchsorted(self._cells, south)
        strip, rank = spread(np.searchsorted(self._cells, north, "right") - start)
        entry = start[strip] + rank
        edges = self._edges[entry] | (east == 0)[strip]
        once = (edges == 3) | ((edges == 1) & (self._cells[entry] == south[strip]))
        return box[strip[once]], self._box[entry[once]]
