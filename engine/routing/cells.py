"""Which segments each of many legs comes close to."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, spread, starts_group

_CELL_M = 6.0  # these two affect only speed
STEP_M = 8.0  # a leg is looked up once for each such stretch
_ROW = 1 << 32  # more cells than any map has from south to north
_GROWTH = 4  # each table is so many times as long as the next, so that there are few


def _cell(metres: Array) -> Array:
    return np.floor(metres / _CELL_M).astype(np.int64)


def stretches(p: Array, q: Array) -> tuple[Array, Array, Array]:
    """The legs cut into steps: the leg of each, its rank there, and its middle."""
    count = (abs(q - p) / STEP_M).astype(int) + 1
    leg, rank = spread(count)
    return leg, rank, p[leg] + ((q - p) / count)[leg] * (rank + 0.5)


class _Table:
    def __init__(self, cell: Array, segment: Array) -> None:
        order = np.argsort(cell, kind="stable")
        cell, segment = cell[order], segment[order]
        once = starts_group(cell) | starts_group(segment)
        cell, self.segment = cell[once], segment[once]
        first = np.flatnonzero(starts_group(cell))
        self.cell, self.first, self.count = cell[first], first, np.diff(np.append(first, len(cell)))

    def plus(self, later: _Table) -> _Table:
        cells = [np.repeat(each.cell, each.count) for each in (self, later)]
        return _Table(np.concatenate(cells), np.append(self.segment, later.segment))

    def at(self, cell: Array) -> tuple[Array, Array]:
        row = np.minimum(np.searchsorted(self.cell, cell), len(self.cell) - 1)
        count = self.count[row] * (self.cell[row] == cell)
        ends = np.cumsum(count)
        which = np.repeat(np.arange(len(cell)), count)
        return which, self.segment[np.arange(len(which)) + (self.first[row] + count - ends)[which]]


class Cells:
    """Segments, numbered as they are added, in each cell from which a step can get near them."""

    def __init__(self, margin: float) -> None:
        self._pad = margin + STEP_M / 2
        self._tables: list[_Table] = []
        self.count = 0

    def add(self, a: Array, b: Array) -> None:
        if not len(a):
            return
        segment, _, middle = stretches(a, b)
        half = ((b - a) / (2 * np.bincount(segment)))[segment]
        wide, high = abs(half.real) + self._pad, abs(half.imag) + self._pad
        west, south = _cell(middle.real - wide), _cell(middle.imag - high)
        columns, rows = _cell(middle.real + wide) - west + 1, _cell(middle.imag + high) - south + 1
        piece, column = spread(columns)
        strip, row = spread(rows[piece])
        cell = ((west[piece] + column) * _ROW + south[piece])[strip] + row
        table = _Table(cell, (self.count + segment[piece]).astype(np.int32)[strip])
        while self._tables and len(self._tables[-1].segment) < _GROWTH * len(table.segment):
            table = self._tables.pop().plus(table)
        self._tables.append(table)
        self.count += len(a)

    def around(self, middles: Array) -> tuple[Array, Array]:
        """Pairs of a step and a segment that may be within the margin of it."""
        if not self._tables:
            return np.empty(0, int), np.empty(0, int)
        cell = _cell(middles.real) * _ROW + _cell(middles.imag)
        step, segment = zip(*(table.at(cell) for table in self._tables))
        return np.concatenate(step), np.concatenate(segment, dtype=np.intp)

    def along(self, p: Array, q: Array) -> tuple[Array, Array]:
        """The same for whole legs. A pair may come more than once."""
        leg, _, middle = stretches(p, q)
        step, segment = self.around(middle)
        return leg[step], segment
