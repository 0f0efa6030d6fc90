"""How sure the heat of some buildings is."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from .memo import Memo


@dataclass(frozen=True)
class Spread:
    """For each building."""

    low: Array  # times its heat; NaN where an earlier release did not say
    high: Array
    is_guessed: Array  # its heat rests on guessed storeys
    known_sum: Array  # the number of the sum that it was scaled to, or 0
    share_of_sum: Array  # of all the heat that was scaled to that

    @classmethod
    def of(
        cls, memo: Memo, low: Array, high: Array, is_by_floor: Array, is_untold: Array
    ) -> Spread:
        """`low` and `high` are in MWh/a. `is_untold` is of the storeys."""
        return cls(
            low=np.where(is_by_floor, times(low, memo.heat), 1),
            high=np.where(is_by_floor, times(high, memo.heat), 1),
            is_guessed=is_by_floor & is_untold,
            known_sum=memo.sum_number,
            share_of_sum=np.where(memo.sum_number > 0, times(memo.heat, memo.scaled_to_sum_mwh), 0),
        )

    def ends(self, heat: Array, counts: Array) -> tuple[float, float]:
        """The low and the high total of the buildings that count.

        What some of a known sum's buildings take less, the others take more. So their error
        shrinks as their share of that sum grows, and is gone if all of them count.
        """
        counts = counts & (heat > 0)
        group = np.unique(self.known_sum[counts], return_inverse=True)[1]
        open_share = (1 - np.bincount(group, self.share_of_sum[counts])[group]).clip(0, 1)
        low, high = (
            heat[counts] @ (1 + (times[counts] - 1) * open_share) for times in (self.low, self.high)
        )
        return float(low), float(high)

    def numbers(self, heat: Array, counts: Array) -> dict[str, float | None]:
        """`heat` is in MWh/a."""
        low, high = self.ends(heat, counts)
        total, guessed = (np.nansum(heat[rows]) for rows in (counts, counts & self.is_guessed))
        return {
            "HEAT_LOW_MWH_A": low if np.isfinite(low) else None,
            "HEAT_HIGH_MWH_A": high if np.isfinite(high) else None,
            "GUESSED_PCT": float(100 * guessed / total) if total else 0.0,
        }


SPREAD_NUMBERS = ("HEAT_LOW_MWH_A", "HEAT_HIGH_MWH_A", "GUESSED_PCT")


def times(part: Array, whole: Array) -> Array:
    """1 where there is no whole."""
    return np.where(whole > 0, part / np.where(whole > 0, whole, 1), 1.0)
