"""Radiators at part load, after Phetteplace (1995), chapter 3.

Their output goes with a mean of the water's excess over the room temperature, raised to an
exponent. Temperatures here are such excesses, in K; arguments may be arrays.
"""

from __future__ import annotations

from typing import Any

import numpy as np


def mean_excess(supply: Any, back: Any, model: str) -> Any:
    """The `geometric` (eq 3-5) or `logarithmic` (eq 3-2) mean, for supply > back > 0.

    >>> round(float(mean_excess(70.0, 50.0, "geometric")), 4)
    59.1608
    """
    if model == "geometric":
        return np.sqrt(supply * back)
    return (supply - back) / np.log(supply / back)


def return_at_supply(mean: Any, supply: Any, model: str) -> Any:
    """The return that gives a mean with this supply (eq 3-17, 3-19), for mean < supply.

    >>> round(float(return_at_supply(59.1608, 80.0, "geometric")), 2)
    43.75
    """
    if model == "geometric":
        return mean**2 / supply
    low, high = np.zeros_like(mean), mean
    for _ in range(50):
        middle = (low + high) / 2
        too_warm = mean_excess(supply, middle, model) > mean
        low, high = np.where(too_warm, low, middle), np.where(too_warm, middle, high)
    return (low + high) / 2


def return_at_drop(mean: Any, drop: Any, model: str) -> Any:
    """The return that gives a mean when the water cools by `drop` > 0.

    >>> round(float(return_at_drop(59.1608, 20.0, "geometric")), 2)
    50.0
    """
    if model == "geometric":
        return np.hypot(drop / 2, mean) - drop / 2
    return drop / np.expm1(np.minimum(drop / mean, 500))
