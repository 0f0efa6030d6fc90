"""How far a building's heat moves with its guessed facts at the ends of what is likely."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array

_AGE_TIMES = (0.8, 1.15)  # a quarter of about 1995, or one of the 1950s, against the usual mix


def heat_range(heat: Array, floor_doubt: Array, has_guessed_age: Array) -> Array:
    """The low and the high heat. The floor area may be `floor_doubt` times smaller or larger."""
    young, old = (np.where(has_guessed_age, times, 1.0) for times in _AGE_TIMES)
    return np.array([heat * young / floor_doubt, heat * old * floor_doubt])
