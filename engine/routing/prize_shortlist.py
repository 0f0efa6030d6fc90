"""A few networks that serve all tariffs between them.

A design differs from its estimate by chance, as sizes step and service pipes share trenches. If
each tariff designed networks of its own, a neighbour's lucky one would beat them. So all tariffs
pick from one list, whose members lie so far apart that only the nearest can win.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from .prize_problem import Choice

_OF_VALUE = 0.007  # the share of the best value that the list may give up,
_OF_COST = (0.0003, 0.001)  # but within these shares of the network's costs over its life


def slack(best: Choice, tariff: float | Array) -> Array:
    """How far the list may fall short of the `best` choice."""
    least, most = np.multiply(_OF_COST, abs(best.unsold))
    return np.asarray(np.clip(_OF_VALUE * (best.unsold + tariff * best.sales), least, most))


def shortlist(choices: list[Choice], tariffs: Array) -> list[Choice]:
    """The best for the first of the rising `tariffs`, then always the one that serves longest."""
    values = np.array([each.unsold + tariffs * each.sales for each in choices])
    best = values.argmax(axis=0)
    allowed = np.array([slack(choices[each], at) for each, at in zip(best, tariffs)])
    serves = values >= values.max(axis=0) - allowed
    listed, is_served = [best[0]], serves[best[0]].copy()
    while not is_served.all():
        first = int(is_served.argmin())
        reach = np.logical_and.accumulate(serves[:, first:], axis=1).sum(axis=1)
        listed.append(np.lexsort((values[:, first + reach.max() - 1], reach))[-1])
        is_served |= serves[listed[-1]]
    return [choices[each] for each in listed]
