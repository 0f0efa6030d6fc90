"""What the buildings that were left out would do to the value."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from .prize_problem import Choice
from .prize_pruning import Margins


@dataclass(frozen=True)
class Forgone:
    """By building; NaN for one that stays. A branch's loss is shared by its buildings' loads."""

    share: Array
    branch: Array
    buildings: Array  # in that branch

    @classmethod
    def none(cls, count: int) -> Forgone:
        return cls(*np.full((3, count), np.nan))

    @classmethod
    def of(cls, choice: Choice, tariff: float) -> Forgone:
        """Each goes with the smallest branch that does not pay, or else with its whole branch."""
        span, tree, problem = choice.span, choice.span.tree, choice.span.problem
        margins = Margins.near(span, choice.chosen, tariff)
        fed = np.append(np.inf, span.loads(problem.allowed))
        starts_branch = np.append(False, fed[1:] < fed[tree.up]).tolist()
        worth = np.append(0.0, margins.of_pipe)
        worth[span.place] += margins.of_building
        summed, is_spare = worth.tolist(), np.append(False, (choice.load == 0) & (fed[1:] > 0))
        is_cut = np.append(False, is_spare[1:] & ~is_spare[tree.up]).tolist()
        for node in np.flatnonzero(is_spare)[::-1].tolist():
            is_cut[node] |= starts_branch[node] and summed[node] < 0
            if not is_cut[node]:
                summed[tree.up[node - 1]] += summed[node]

        out = np.flatnonzero(problem.allowed & ~choice.chosen)
        cut = tree.last_marked(np.array(is_cut[1:]))[span.place[out]]
        forgone, peak = cls.none(len(span.place)), problem.plants.peak[out]
        forgone.branch[out] = np.array(summed)[cut]
        forgone.share[out] = forgone.branch[out] * peak / np.bincount(cut, peak)[cut]
        forgone.buildings[out] = np.bincount(cut)[cut]
        return forgone

    def without(self, joined: Array) -> Forgone:
        return Forgone(*np.where(joined, np.nan, (self.share, self.branch, self.buildings)))

    def or_else(self, other: Forgone) -> Forgone:
        """With the `other`'s values for the buildings of which it knows nothing."""
        own, others = ((each.share, each.branch, each.buildings) for each in (self, other))
        return Forgone(*np.where(self.stays, others, own))

    @property
    def stays(self) -> Array:
        return np.isnan(self.share)
