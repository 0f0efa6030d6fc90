"""How far a building's heat moves with its guessed facts at the ends of what is likely."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array

_STOREYS_TIMES = 1.5  # either way, where they are not told
_AGE_TIMES = (0.75, 1.15)  # a quarter of the 1990s, or one of the 1950s, against the usual mix


def heat_range(heat: Array, has_guessed_storeys: Array, has_guessed_age: Array) -> Array:
    """The low and the high heat."""
    storeys = np.where(has_guessed_storeys, _STOREYS_TIMES, 1.0)
    young, old = (np.where(has_guessed_age, times, 1.0) for times in _AGE_TIMES)
    return np.array([heat * young / storeys, heat * old * storeys])
