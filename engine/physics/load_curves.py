"""How many hours of the year the network runs at which share of its peak load."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.units import HOURS_PER_YEAR

_STEPS = 200  # of a curve; each then spans under two days of a year
COLDEST_DAYS = 5


@dataclass(frozen=True)
class LoadCurve:
    """Loads above zero, highest first. In the remaining hours the plant rests."""

    load: Array
    hours: Array
    # The share of its full-load hours that one consumer has. Below 1 for a whole network's curve
    consumer_share: float = 1.0

    @classmethod
    def of(cls, load: Array, hours: Array) -> LoadCurve:
        order = np.argsort(-load, kind="stable")
        order = order[(load[order] > 0) & (hours[order] > 0)]
        return cls(load[order], hours[order])

    @property
    def full_load_hours(self) -> float:
        return float(self.load @ self.hours)

    @property
    def consumer_hours(self) -> float:
        """One consumer's annual energy over its own peak. It draws at least the base load."""
        base = float(self.load[-1] * self.hours.sum())
        return max(self.consumer_share * self.full_load_hours, base)

    def filled_to(self, full_load_hours: float) -> LoadCurve:
        """All loads raised by one factor, but none above the peak. At most, all are the peak.

        >>> LoadCurve(np.array([1, 0.6, 0.2]), np.full(3, 1000)).filled_to(2400).load.round(2)
        array([1. , 1. , 0.4])
        """
        # With the first k steps at the peak, the others need this factor. Too few or too many
        # of them overrate what the curve gives, so the greatest factor is the true one.
        at_peak = np.cumsum(self.hours) - self.hours
        others = np.cumsum((self.load * self.hours)[::-1])[::-1]
        factor = ((full_load_hours - at_peak) / others).max()
        return replace(self, load=np.minimum(self.load * factor, 1))


@dataclass(frozen=True)
class Climate:
    """°C, with coldest < limit ≤ indoor. `base` is the share of the peak that is left in summer."""

    indoor: float
    coldest: float
    limit: float
    base: float

    def load_at(self, outdoor: Array) -> Array:
        heating = np.clip((self.indoor - outdoor) / (self.indoor - self.coldest), 0, 1)
        return self.base + (1 - self.base) * np.where(outdoor <= self.limit, heating, 0)


def _midpoints() -> Array:
    return (np.arange(_STEPS) + 0.5) / _STEPS


def sine_curve(base: float) -> LoadCurve:
    """Phetteplace (1995), eq 2-29.

    >>> round(sine_curve(0.15).full_load_hours)
    5037
    """
    heating = (1 + np.cos(np.pi * _midpoints())) / 2
    return LoadCurve.of(base + (1 - base) * heating, np.full(_STEPS, HOURS_PER_YEAR / _STEPS))


def season_curve(base: float, full_load_hours: float, hours: float) -> LoadCurve:
    """A power of the time left in the season, with the exponent that gives the full-load hours.

    >>> round(season_curve(0.1, 1200, 4320).full_load_hours)
    1200
    """
    mean = max((full_load_hours / hours - base) / max(1 - base, 1e-9), 1e-9)
    above_base = mean * _STEPS * np.diff(np.linspace(0, 1, _STEPS + 1) ** (1 / mean))
    load = base + (1 - base) * above_base
    load[load < 1e-4 * mean] = 0  # no plant runs for so little
    return LoadCurve.of(load, np.full(_STEPS, hours / _STEPS))


def climate_curve(climate: Climate, season_mean_c: float, days: float) -> LoadCurve:
    """Shan et al., eq 9, with the season ending on its last day, then the summer."""
    coldest, limit = climate.coldest, climate.limit
    mean = season_mean_c * (days - COLDEST_DAYS) / days
    season = coldest + (limit - coldest) * _midpoints() ** ((limit - mean) / (mean - coldest))
    outdoor = np.concatenate(([coldest], season, [np.inf]))
    step = (days - COLDEST_DAYS) / _STEPS
    durations = np.concatenate(([COLDEST_DAYS], np.full(_STEPS, step), [365 - days]))
    return LoadCurve.of(climate.load_at(outdoor), 24 * durations)
