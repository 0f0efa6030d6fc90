"""Sizing with stations: a problem for each section, and the chain that ties them together."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable, Union

import numpy as np

from ..base.arrays import Array
from .chain import Chain, Needs, Sources
from .problem import Outcome, Problem


@dataclass(frozen=True)
class Sectioned:
    """It is asked like a `Problem`. Each section's heads are measured at its own source."""

    sections: tuple[Problem, ...]
    runs: tuple[Array, ...]  # of each, among all
    entry: Array  # the node of its parent's tree at which each begins
    chain: Chain

    taken = staticmethod(Problem.taken)

    def gathered(self, values: Callable[[Problem, Array], Array]) -> Array:
        """For all runs, from each section and its runs."""
        joined = np.concatenate([values(*each) for each in zip(self.sections, self.runs)])
        return joined[np.argsort(np.concatenate(self.runs))]

    @cached_property
    def allowed(self) -> Array:
        return self.gathered(lambda section, _: section.allowed)

    @cached_property
    def widest(self) -> Array:
        return self.gathered(lambda section, _: section.widest)

    @property
    def max_head(self) -> float:
        return self.sections[0].max_head

    def tapered(self, choice: Array) -> Array:
        return self.gathered(lambda section, runs: section.tapered(choice[runs]))

    def relaxed(self, pressure: float, head: float = 0.0, difference: float = 0.0) -> Sectioned:
        eased = (each.relaxed(pressure, head, difference) for each in self.sections)
        return replace(self, sections=tuple(eased))

    def at_work(self, choice: Array) -> tuple[list[Outcome], Sources]:
        """Each section's outcome if it were alone, and the pressures that they settle on."""
        alone = [each.evaluate(choice[runs]) for each, runs in zip(self.sections, self.runs)]
        friction = np.zeros((2, len(alone)))
        for parent in np.unique(self.chain.parent[1:]):
            section, children = self.sections[parent], self.chain.parent == parent
            for row, drop in zip(friction, (section.supply_drop, section.return_drop)):
                along = section.tree.sum_along(section.taken(drop, alone[parent].choice))
                row[children] = along[self.entry[children]]
        wanted = np.array([(o.plant.difference_min, o.plant.supply_min) for o in alone]).T
        needs = Needs(wanted[0], wanted[1], friction[0], friction[1])
        return alone, self.chain.settle(needs, self.sections[0].plant.return_min)

    def excesses(self, alone: list[Outcome], sources: Sources) -> Array:
        """By section, the Pa by which its pressure range is too narrow."""
        chain = self.chain
        closed = chain.closed(sources.supply + chain.own_drop) - chain.own_drop
        stands = [
            section.taken(section.closed_max, outcome.choice).min(initial=np.inf)
            for section, outcome in zip(self.sections, alone)
        ]
        return np.maximum.reduce(
            (
                np.array([each.excess for each in alone]),
                sources.supply - [each.plant.supply_max for each in alone],
                closed - stands,
                np.where(chain.shares_water, chain.least - sources.back, -np.inf),
            )
        )

    def evaluate(self, choice: Array) -> Outcome:
        alone, sources = self.at_work(choice)
        cost = sum(
            outcome.cost + section.head_price * (lift - outcome.head)
            for section, outcome, lift in zip(self.sections, alone, sources.lift)
        )
        too_great = sources.supply - sources.back - [each.plant.difference_max for each in alone]
        return Outcome(
            choice=choice,
            cost=float(cost),
            plant=alone[0].plant,
            head=float(sources.lift[0]),
            excess=float(self.excesses(alone, sources).max()),
            excess_head=float(sources.lift[0] - self.max_head),
            excess_difference=float(too_great.max()),
            is_allowed=all(each.is_allowed for each in alone),
        )


AnyProblem = Union[Problem, Sectioned]
