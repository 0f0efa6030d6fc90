"""The ground that outlines cover, exactly, even where they overlap or cross themselves.

The ground is cut into strips at every corner and crossing, and the strips into cells at every wall.
Each cell is a trapezium that lies wholly inside or outside each outline.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, components, pair_keys, spread
from ..network.segments import SegmentIndex, between, intersect
from ..network.sites import Sites
from ..reading.layer import HOLE, SHELL, Layer


@dataclass(frozen=True)
class Cover:
    """An entry for each cell in each outline."""

    count: int  # of the layer's rows
    row: Array
    cell: Array
    cell_area: Array  # m²

    @classmethod
    def of(cls, layer: Layer) -> Cover:
        rings = layer.shapes.only(np.isin(layer.shapes.kind, (SHELL, HOLE)))
        if not len(rings.row):
            return cls(len(layer), np.empty(0, int), np.empty(0, int), np.empty(0))
        following = np.arange(len(rings.xyz)) + 1
        following[rings.start[1:] - 1] = rings.start[:-1]  # also closes an open ring
        a, ring = rings.xyz[:, :2], rings.part_of_vertex
        wall, strip, y, width = _strips(layer, a, a[following], rings.row[ring], rings.start[:-1])

        upwards = np.lexsort((y, strip))
        ring, strip, y = ring[wall][upwards], strip[upwards], y[upwards]
        area = np.diff(y) * width[strip[:-1]]  # of the cell above each wall
        enters, leaves = np.lexsort((np.arange(len(y)), ring, strip)).reshape(-1, 2).T
        stretch, rank = spread(leaves - enters)
        cell, ring = enters[stretch] + rank, ring[enters][stretch]
        keys, entry = np.unique(pair_keys(cell, rings.row[ring], len(layer)), return_inverse=True)
        inside = np.bincount(entry, np.where(rings.kind[ring] == SHELL, 1, -1), len(keys)) > 0
        cell, row = np.divmod(keys[inside], len(layer))
        return cls(len(layer), row, cell, area[cell])

    @property
    def area(self) -> Array:
        """m² inside each outline."""
        return np.bincount(self.row, self.cell_area, self.count).astype(float)

    def only(self, rows: Array) -> Cover:
        """The entries of the marked outlines. Rows and cells keep their numbers."""
        keep = rows[self.row]
        return Cover(self.count, self.row[keep], self.cell[keep], self.cell_area[keep])

    def floor_area(self, storeys: Array, base: Array, rank: Array, may_rise: Array) -> Array:
        """m² of all storeys, from `base` up. Shared ones count for the outline of the lowest rank.

        Of the others that begin at the same storey, only those that `may_rise` keep any.
        """
        order = np.lexsort((rank[self.row], self.cell))
        order = order[storeys[self.row[order]] > 0]
        row, cell = self.row[order], self.cell[order]
        counts = may_rise[row]
        counts[np.unique(cell + 1j * base[row], return_index=True)[1]] = True
        own = first_filled(cell, base[row], base[row] + counts * storeys[row])
        return np.bincount(row, own * self.cell_area[order], self.count).astype(float)


def first_filled(cell: Array, bottom: Array, top: Array) -> Array:
    """Of each entry's span, how much no earlier entry of its cell fills.

    >>> first_filled(np.array([0, 0, 1]), np.array([2, 0, 0]), np.array([4, 5, 3])).tolist()
    [2.0, 3.0, 3.0]
    """
    filled, shared = (top - bottom).astype(float), np.flatnonzero(np.bincount(cell)[cell] > 1)
    ends = np.concatenate([cell[shared] + 1j * each[shared] for each in (bottom, top)])
    cuts, cut = np.unique(ends, return_inverse=True)
    low, high = cut.reshape(2, -1)
    entry, step = spread(high - low)
    slab, first = np.unique(low[entry] + step, return_index=True)
    filled[shared] = np.bincount(entry[first], np.diff(cuts.imag)[slab], len(shared))
    return filled


def _strips(
    layer: Layer, a: Array, b: Array, row: Array, ring_starts: Array
) -> tuple[Array, Array, Array, Array]:
    """Each wall in each strip that it spans, with its y in the middle; and the strips' widths.

    Only outlines that touch share their strips, so the work grows with the number of walls.
    """
    i, j = SegmentIndex(a, b).own_pairs()
    meet, share, _ = intersect(a[i], b[i], a[j], b[j])
    ring, around = Sites.of(layer, (SHELL, HOLE)).enclosing(a[ring_starts])
    group = components(
        len(layer), np.append(row[i], row[ring_starts[ring]]), np.append(row[j], around)
    )[row]
    crossing = between(a[i[meet]], b[i[meet]], share[meet])
    x = np.concatenate((a[:, 0], b[:, 0], crossing[:, 0]))
    cuts, cut = np.unique(
        np.concatenate((group, group, group[i[meet]])) + 1j * x, return_inverse=True
    )
    west, east = np.sort(cut[: 2 * len(a)].reshape(2, -1), axis=0)
    wall, rank = spread(east - west)
    strip, width = west[wall] + rank, np.diff(cuts.imag)
    along = (cuts.imag[strip] - a[wall, 0] + width[strip] / 2) / (b - a)[wall, 0]
    return wall, strip, a[wall, 1] + along * (b - a)[wall, 1], width
