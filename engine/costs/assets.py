"""What is bought, kept up and replaced, and the energy that it takes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import Array
from ..base.units import PERCENT
from .discounting import Period


@dataclass(frozen=True)
class Energy:
    price_mwh: float
    rise: float  # a year

    def present_value(self, period: Period) -> float:
        """Of a MWh each year."""
        return period.present_value(self.rise) * self.price_mwh

    def prices(self, period: Period) -> Array:
        """Of a MWh, by year."""
        return self.price_mwh * period.risen(self.rise)


class Payments(NamedTuple):
    """By year."""

    bought: Array  # for the first time
    replaced: Array
    upkeep: Array
    left: Array  # at the end of the period, and so an income


@dataclass(frozen=True)
class Asset:
    """A kind of part. All that it costs is in proportion to its price."""

    life_years: float
    upkeep_pct: float  # of the price, each year
    price_rise: float = 0.0  # a year, of the part and of its upkeep

    def upkeep_value(self, period: Period) -> float:
        """The present value, for a price of 1."""
        return period.present_value(self.price_rise) * self.upkeep_pct * PERCENT

    def payments(self, price: Array, period: Period) -> Payments:
        """`price` is today's, of all that is in service in each year.

        A part is paid for at the start of its first year.
        """
        added = np.diff(price, append=price[-1])
        bought = added * (1 + self.price_rise) ** period.year
        replaced, left = renewals(bought, round(self.life_years), self.price_rise)
        upkeep = price * self.upkeep_pct * PERCENT * period.risen(self.price_rise)
        return Payments(bought, replaced, upkeep, left)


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
