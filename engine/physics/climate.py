"""How the heating of buildings follows the climate."""

from __future__ import annotations

from typing import Any

import numpy as np

_INDOOR_C = 20.0
# The German climate for which the built-in demands hold
USUAL_COLDEST_C, USUAL_DEGREE_DAYS = -14.0, 3410.0
_FEWEST_DEGREE_DAYS = 200.0  # with fewer, what is left is hot water, which follows no climate


def degree_days(season_mean_c: float, days: float) -> float:
    """K·d a year, below 20 °C.

    >>> degree_days(4.5, 220)
    3410.0
    """
    return max((_INDOOR_C - season_mean_c) * days, _FEWEST_DEGREE_DAYS)


def heat_factor(degree_days: Any, before: Any = USUAL_DEGREE_DAYS) -> Any:
    """The square root, as in THERMOS, since buildings in colder places are better insulated.

    >>> float(heat_factor(4 * 3410))
    2.0
    """
    return np.sqrt(degree_days / before)


def peak_factor(coldest_c: Any, before_c: Any = USUAL_COLDEST_C) -> Any:
    """A building loses heat in proportion to the difference between inside and outside.

    >>> round(peak_factor(-26), 3)
    1.353
    """
    return (_INDOOR_C - coldest_c) / (_INDOOR_C - before_c)
