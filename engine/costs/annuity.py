"""The annuity method of VDI 2067, as payments by year. Year 0 is the start."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array


def discounts(interest: float, years: int) -> Array:
    return (1 + interest) ** -np.arange(years + 1.0)


def renewals(bought: Array, life: int, rise: float) -> tuple[Array, Array]:
    """For what is first `bought` in each year: its replacements, and what is left at the end.

    A part loses its last price evenly over its life.

    >>> renewals(np.array([100.0, 0, 0, 0]), 2, 0)
    (array([  0.,   0., 100.,   0.]), array([ 0.,  0.,  0., 50.]))
    """
    end = len(bought) - 1
    paid, left = bought.copy(), np.zeros(end + 1)
    for year in range(life, end):
        paid[year] += paid[year - life] * (1 + rise) ** life
    left[end] = paid @ np.maximum(1 - (end - np.arange(end + 1)) / life, 0)
    return paid - bought, left
