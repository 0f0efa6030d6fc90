"""Cholesky's factors of a sparse matrix whose entries lie in a narrow band along its diagonal."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import LinAlgError, cho_solve_banded, cholesky_banded

from ..base.arrays import Array, pair_keys


@dataclass(frozen=True)
class BandFactors:
    lower: Array

    def solve(self, known: Array) -> Array:
        found: Array = cho_solve_banded((self.lower, True), known, check_finite=False)
        return found


class Band:
    """The places of a symmetric matrix's entries, each of which is listed once.

    >>> band = Band(np.array([0, 1, 0, 1]), np.array([0, 0, 1, 1]), size=2)
    >>> band.factors(np.array([2.0, -1, -1, 1])).solve(np.array([0.0, 1])).round(9).tolist()
    [1.0, 2.0]
    """

    def __init__(self, row: Array, column: Array, size: int) -> None:
        self._is_lower, width = row >= column, int((row - column).max()) + 1
        self._place = pair_keys(column, row - column, width)[self._is_lower]
        self._shape, self.cells = (size, width), size * width

    def factors(self, entries: Array) -> BandFactors | None:
        """None where rounding has left the matrix not quite positive definite."""
        band = np.zeros(self.cells)
        band[self._place] = entries[self._is_lower]
        try:
            lower = cholesky_banded(
                band.reshape(self._shape).T, overwrite_ab=True, lower=True, check_finite=False
            )
        except LinAlgError:
            return None
        return BandFactors(lower)
