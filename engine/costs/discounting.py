"""What later payments are worth today. Year 0 is the start."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array


def present_value_factor(interest: float, years: float, escalation: float = 0.0) -> float:
    """Today's value of paying 1 a year, at prices that rise by `escalation` each year.

    >>> round(present_value_factor(0.10, 25), 2)
    9.08
    """
    real = (1 + interest) / (1 + escalation) - 1
    return years if abs(real) < 1e-12 else (1 - (1 + real) ** -years) / real


def discounts(interest: float, years: int) -> Array:
    return (1 + interest) ** -np.arange(years + 1.0)


@dataclass(frozen=True)
class Period:
    """The years that count. Running costs fall at the end of each.

    The closed formula and the payments by year agree:

    >>> period = Period(interest=0.04, years=30, price_year=1)
    >>> by_year = (period.risen(0.02) * period.discounts)[1:].sum()
    >>> round(period.present_value(0.02), 4), round(float(by_year), 4)
    (22.0762, 22.0762)
    """

    interest: float
    years: float
    price_year: int  # in which running costs have the prices that were given

    def present_value(self, rise: float = 0.0) -> float:
        """Of a running cost of 1 a year."""
        return present_value_factor(self.interest, self.years, rise) / (1 + rise) ** self.price_year

    @property
    def year(self) -> Array:
        return np.arange(round(self.years) + 1)

    @property
    def discounts(self) -> Array:
        return discounts(self.interest, round(self.years))

    def risen(self, rise: float) -> Array:
        """By year, the factor on a running cost."""
        return (1 + rise) ** (self.year - float(self.price_year))
