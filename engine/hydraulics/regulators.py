"""How several plants, each at its set pressure, share the flow into one network of gas.

A plant's `reach` is the potential that it would give the root if it alone held the pressure. It
falls as the plant feeds more. All that feed have the same reach, and one with less stays shut,
since a regulator lets nothing back. That is the least of a convex function, so each of Newton's
steps can be cut where it stops gaining.
"""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy.optimize import brentq

from ..base.arrays import Array

# Shares of the whole flow. The probe must be well above the rings' tolerance.
_PROBE, _TOLERANCE = 1e-4, 1e-7
_CUT_TOLERANCE = 1e-3  # of a step; the next one makes up for it
_MOST_STEPS = 60  # ten plants take about ten

Reach = Callable[[Array], Array]  # by plant, from their feeds


def shared_feeds(reach: Reach, first: Array) -> Array | None:
    """kg/s by plant, with the sum of the `first` guess. None if they do not settle."""
    feeds, total = first, first.sum()
    for _ in range(_MOST_STEPS):
        now = reach(feeds)
        step = _newton_step(now, _slopes(reach, feeds, now), feeds)
        if abs(step).max() <= _TOLERANCE * total:
            return feeds
        room = np.divide(feeds, -step, out=np.full(len(step), np.inf), where=step < 0).min()
        share = _gainful_share(reach, feeds, step, longest=min(room, 1.0))
        if share < room and share * abs(step).max() <= _TOLERANCE * total:
            return feeds  # where friction jumps from laminar to turbulent
        feeds = feeds + share * step
        feeds = np.where(feeds > _TOLERANCE**2 * total, feeds, 0.0)
    return None


def _slopes(reach: Reach, feeds: Array, now: Array) -> Array:
    """Of each reach, as the plant of each column takes over from the first."""
    probe, each = _PROBE * feeds.sum(), np.eye(len(feeds))
    changes = (reach(feeds + probe * (own - each[0])) - now for own in each[1:])
    return np.column_stack((np.zeros(len(feeds)), *changes)) / probe


def _newton_step(now: Array, slopes: Array, feeds: Array) -> Array:
    """Towards one reach for all but the plants that are shut and would stay so."""
    size, may_feed = abs(slopes).max() or 1.0, (feeds > 0) | (now > now[feeds > 0].min())
    while True:
        rows, step = np.flatnonzero(may_feed), np.zeros(len(feeds))
        system = np.pad(slopes[np.ix_(rows, rows)] / size, (0, 1), constant_values=1.0)
        system[-1, -1] = 0
        lack = np.append((now[rows].mean() - now[rows]) / size, 0)
        step[rows] = np.linalg.lstsq(system, lack, rcond=None)[0][:-1]
        stays_shut = (feeds == 0) & (step < 0)
        if not stays_shut.any():
            return step
        may_feed &= ~stays_shut


def _gainful_share(reach: Reach, feeds: Array, step: Array, longest: float) -> float:
    """Of the step, up to where it would move flow to the plants with less reach."""

    def gain(share: float) -> float:
        then = reach(feeds + share * step)
        return float((then - then.mean()) @ step)

    if gain(longest) >= 0:
        return longest
    return (
        float(brentq(gain, 0, longest, xtol=_TOLERANCE, rtol=_CUT_TOLERANCE))
        if gain(0) > 0
        else 0.0
    )
