"""Centrifugal pumps at full speed: a parabola through the shut-off head and the rated point."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array

# Of the rated head, where no shut-off head is known. The head is then spent at twice the rated
# flow. Most circulating pumps have flatter curves, so against closed valves this errs high.
SHUT_OFF = 4 / 3
# Of the best efficiency. The parabola falls to nothing, where a real pump still takes finite power.
_LEAST_EFFICIENCY = 0.1


@dataclass(frozen=True)
class PumpCurves:
    """By pump, in m³/s and Pa; NaN for one without a curve.

    >>> pump = PumpCurves.through(np.array([0.1]), np.array([3e5]))
    >>> pump.head(np.array([0, 0.1, 0.2])).round().tolist()
    [400000.0, 300000.0, 0.0]
    """

    rated_volume: Array
    rated_head: Array
    shut_off: Array

    @classmethod
    def through(cls, volume: Array, head: Array) -> PumpCurves:
        """With the usual shut-off head."""
        return cls(volume, head, head * SHUT_OFF)

    @property
    def is_given(self) -> Array:
        return np.isfinite(self.rated_head)

    def _fall(self, volume: Array | float) -> Array:
        return (self.shut_off - self.rated_head) * (volume / self.rated_volume) ** 2

    def head(self, volume: Array | float) -> Array:
        """The most that each gives; infinite without a curve."""
        return np.where(self.is_given, np.maximum(self.shut_off - self._fall(volume), 0), np.inf)

    def flow_share(self, volume: Array, head: Array) -> Array:
        """Of `volume`, what each can drive through a network that needs `head` for all of it."""
        needed = np.maximum(head + self._fall(volume), self.shut_off)
        return np.where(self.is_given, np.sqrt(self.shut_off / needed), 1)

    def slope(self, volume: Array) -> Array:
        """Pa by which the head falls for each m³/s."""
        slope = 2 * (self.shut_off - self.rated_head) * volume / self.rated_volume**2
        return np.where(self.is_given & (self.head(volume) > 0), slope, 0)

    def speed(self, volume: Array, head: Array) -> Array:
        """The share of full speed at which each has this duty point, by the affinity laws."""
        return np.where(head > 0, np.sqrt(abs(head + self._fall(volume)) / self.shut_off), 0)

    def efficiency(self, volume: Array, head: Array) -> Array:
        """As a share of the best, which a pump has at its rated flow times its speed."""
        best = self.rated_volume * np.maximum(self.speed(volume, head), 1e-9)
        return np.maximum(volume / best * (2 - volume / best), _LEAST_EFFICIENCY)
