"""The low and the high end of the key figures.

Each uncertainty is moved to its ends alone, and the changes are added in squares, as those of
independent errors are: it is unlikely that everything goes wrong at once.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import compress

import numpy as np

from ..base.arrays import Array
from .case import BusinessCase
from .households import HouseholdCosts
from .uncertainties import Uncertainty, estimated_share, uncertainties
from .variants import Variant

FIGURES = ("investment", "heat_cost", "house_cost", "npv", "co2")


@dataclass(frozen=True)
class Range:
    central: float
    changes: Array  # for each uncertainty, at its low and its high end

    @property
    def low(self) -> float:
        return self.central - float(np.linalg.norm(self.changes.min(axis=1).clip(max=0)))

    @property
    def high(self) -> float:
        return self.central + float(np.linalg.norm(self.changes.max(axis=1).clip(min=0)))


@dataclass(frozen=True)
class Ranges:
    uncertainties: tuple[Uncertainty, ...]  # what was varied, by how much and why
    figures: dict[str, Range]  # by the names in FIGURES

    @classmethod
    def of(cls, case: BusinessCase) -> Ranges:
        """The typical house keeps its heat, so that it can be compared with its other costs."""
        houses, varied = HouseholdCosts.of(case), uncertainties(case)
        following = estimated_share(case)

        def figures(variant: Variant) -> list[float]:
            flow = variant.cash_flow
            cost = np.nan if flow.heat_cost is None else flow.heat_cost
            house = houses.on_network(cost, flow)[houses.typical]
            before, after = case.co2(variant)
            return [sum(flow.investment.values()), cost, house, flow.npv, before - after]

        def at(name: str, factor: float) -> list[float]:
            variant = case.as_assumed.times(name, factor)
            if name == "demand":
                variant = variant.times("peaks", 1 + following * (factor - 1))
            return figures(variant)

        central = figures(case.as_assumed)
        changes = np.array(
            [[at(each.name, end) for end in (each.low, each.high)] for each in varied]
        )
        matters = np.abs(changes - central).max(axis=(1, 2)) != 0
        return cls(
            tuple(compress(varied, matters)),
            {
                name: Range(float(middle), changes[matters, :, index] - middle)
                for index, (name, middle) in enumerate(zip(FIGURES, central))
            },
        )

    def weightiest(self, figure: str) -> Uncertainty:
        """What to find out first in order to narrow this figure's range."""
        return self.uncertainties[int(np.ptp(self.figures[figure].changes, axis=1).argmax())]
