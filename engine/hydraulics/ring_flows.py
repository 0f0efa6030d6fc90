"""The linear system of one of Newton's steps on the rings, as a sparse matrix of their nodes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.sparse import csc_matrix
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import splu

from ..base.arrays import Array, components, pair_keys
from ..base.rings import Rings
from .bands import Band

_SYMMETRIC = {"diag_pivot_thresh": 0.0, "options": {"SymmetricMode": True}}
# A factorisation costs more than a step, so it serves again while only a few slopes have changed
# by more than this share. Looser limits save factorisations and cost rounds.
_SAME_SLOPE, _FEW = 0.25, 0.03
_OVERSHOOTS = 1.8  # from twice the slope that was factorised, a step would swing ever wider
_LEAST_SLOPE = 1e-3  # Pa per kg/s; a wide stub would otherwise spoil the matrix
# A band is factorised with dense arithmetic, which is the faster way until it has about so many
# times the entries of the sparse factors.
_BAND_PAYS = 3


class RingSystem:
    """The balance of the nodes on rings. Each cluster of rings has one node that is held."""

    def __init__(self, rings: Rings) -> None:
        self.rings, self.pipes = rings, np.flatnonzero(rings.on_ring)
        self.closing = np.searchsorted(self.pipes, rings.closure_nodes - 1)
        ends = np.array((rings.tree.up[self.pipes], rings.end[self.pipes]))
        cluster = components(len(rings.same), *ends)
        is_free = np.ones(len(rings.same), bool)
        is_free[np.unique(cluster, return_index=True)[1]] = False
        self.size = int(is_free.sum())
        self._number(ends, np.where(is_free, np.cumsum(is_free) - 1, self.size))
        self._band = self._reorder(ends) if self.size else None

    def _reorder(self, ends: Array) -> Band | None:
        """Numbers the nodes for a narrow band, if that pays, and else for the least fill."""
        matrix, unknown = self._matrix(self._entries(np.ones(len(self.pipes)))), self.unknown
        sparse = splu(matrix, "MMD_AT_PLUS_A", panel_size=1, relax=1, **_SYMMETRIC)
        in_band = np.argsort(reverse_cuthill_mckee(matrix, symmetric_mode=True))
        self._number(ends, np.append(in_band, self.size)[unknown])
        row, starts = self._pattern
        band = Band(row, np.repeat(np.arange(self.size), np.diff(starts)), self.size)
        if band.cells <= _BAND_PAYS * sparse.nnz:
            return band
        self._number(ends, np.append(sparse.perm_c, self.size)[unknown])
        return None

    def _number(self, ends: Array, unknown: Array) -> None:
        """`unknown` is each node's place in the matrix, or `size` for one that has none."""
        self.unknown, (self.a, self.b) = unknown, unknown[ends]
        row, column = (
            np.concatenate((self.a, self.b, *more)) for more in ((self.a, self.b), (self.b, self.a))
        )
        self._inside = (row < self.size) & (column < self.size)
        keys = pair_keys(column, row, self.size)[self._inside]
        keys, self._entry = np.unique(keys, return_inverse=True)
        width = max(self.size, 1)
        self._pattern = keys % width, np.searchsorted(keys // width, np.arange(self.size + 1))

    def _entries(self, conductance: Array) -> Array:
        values = np.concatenate((conductance, conductance, -conductance, -conductance))
        return np.bincount(self._entry, values[self._inside])

    def _matrix(self, entries: Array) -> Any:
        return csc_matrix((entries, *self._pattern), shape=(self.size, self.size))

    def linearised(self, slope: Array) -> Linearised:
        """`slope` is by pipe: the Pa by which its drop rises for each kg/s."""
        conductance = 1 / np.maximum(slope[self.pipes], _LEAST_SLOPE)
        factors = self._factors(self._entries(conductance)) if self.size else None
        return Linearised(self, conductance, factors)

    def _factors(self, entries: Array) -> Any:
        if self._band and (factors := self._band.factors(entries)):
            return factors
        return splu(self._matrix(entries), "NATURAL", panel_size=2, relax=2, **_SYMMETRIC)


@dataclass(frozen=True)
class Linearised:
    system: RingSystem
    conductance: Array  # by pipe on a ring
    factors: Any

    def suits(self, slope: Array) -> bool:
        """Whether it serves again. Steeper slopes would overshoot; flatter ones are only slow."""
        ratio = self.conductance * np.maximum(slope[self.system.pipes], _LEAST_SLOPE)
        changed = (abs(ratio - 1) > _SAME_SLOPE).sum()
        return bool(changed <= _FEW * len(ratio) and ratio.max(initial=0) < _OVERSHOOTS)

    def spread(self, flow: Array) -> Array:
        """What to add to the closing pipes' flows, so that a further `flow` takes all ways."""
        drop = np.zeros(len(flow))
        drop[self.system.pipes] = flow[self.system.pipes] / self.conductance
        return self.correction(self.system.rings.imbalance(drop))

    def correction(self, imbalance: Array) -> Array:
        """What to add to the closing pipes' flows, against each ring's sum of drops."""
        system, size = self.system, self.system.size
        a, b = system.a[system.closing], system.b[system.closing]
        conductance = self.conductance[system.closing]
        driven = conductance * imbalance
        pressure = np.zeros(size + 1)
        if size:
            surplus = np.bincount(a, driven, size + 1) - np.bincount(b, driven, size + 1)
            pressure[:size] = self.factors.solve(surplus[:size])
        return conductance * (pressure[a] - pressure[b]) - driven
