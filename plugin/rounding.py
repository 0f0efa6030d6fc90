"""Figures as they may be quoted: with no more digits than are known."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from .translation import figure, tr

_MILLION = 1e6


@dataclass(frozen=True)
class Rounding:
    """To a power of ten. Figures that stand together share one, so that they can be compared."""

    power: int
    in_millions: bool = False

    @classmethod
    def to_digits(cls, value: float, digits: int, decimals: int = 0) -> Rounding:
        """With at most so many decimals."""
        if not (value and math.isfinite(value)):
            return cls(0)
        first = int(f"{value:.{digits - 1}e}".partition("e")[2])  # 9.996 begins as 10 does
        return cls(max(first + 1 - digits, -decimals))

    @classmethod
    def of_estimate(cls, value: float, decimals: int = 0) -> Rounding:
        """Two digits, and three where the first is 1. That is never off by more than 2.5 %."""
        begins_with_one = f"{abs(value):.2e}".startswith("1")
        power = cls.to_digits(value, 3 if begins_with_one else 2, decimals).power
        return cls(power, abs(round(value, -power)) >= _MILLION)

    def __call__(self, value: float) -> float:
        return round(value, -self.power)

    @property
    def step(self) -> float:
        return 10.0**self.power

    def digits(self, value: float) -> str:
        """Without the word for millions."""
        if self.in_millions:
            return figure(self(value) / _MILLION, max(6 - self.power, 0))
        return figure(self(value), max(-self.power, 0))

    def text(self, value: float) -> str:
        digits = self.digits(value)
        return tr("{amount} million", amount=digits) if self.in_millions else digits

    def parts(self, amounts: Sequence[float]) -> list[str]:
        """They add up to their rounded sum: the greatest remainders are rounded up."""
        steps = [each / self.step for each in amounts]
        whole = [math.floor(each) for each in steps]
        missing = round(self(sum(amounts)) / self.step) - sum(whole)
        for index in sorted(range(len(steps)), key=lambda i: whole[i] - steps[i])[:missing]:
            whole[index] += 1
        return [
            self.text(count * self.step) if count or amount <= 0 else f"< {self.text(self.step)}"
            for count, amount in zip(whole, amounts)
        ]


def whole_percent(share: float) -> int:
    """Only all is 100, and only none is 0.

    >>> [whole_percent(each) for each in (0, 0.2, 33.6, 99.5, 100)]
    [0, 1, 34, 99, 100]
    """
    return min(max(round(share), 1), 99) if 0 < share < 100 else round(share)


def estimate(value: float) -> str:
    return Rounding.of_estimate(value).text(value)
