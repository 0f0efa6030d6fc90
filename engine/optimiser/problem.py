"""Sizing as a bare choice: one option for each run of pipe, under bounds on two heads.

A head is a pressure plus the weight of the water column above the plant's level. The supply head
falls along the tree by friction alone, and the return head rises. Every pressure limit along a run
then becomes a bound on the two heads at its upstream end.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.tree import Tree
from .taper import Taper

TOLERANCE = 0.5  # Pa of rounding by which a limit may be passed
FAR = 1e9  # Pa; a bound that never binds, but is finite, since the windows subtract bounds


@dataclass(frozen=True)
class Bounds:
    """Pa: numbers for the plant, or arrays by run and option."""

    supply_min: Any
    supply_max: Any
    return_min: Any
    return_max: Any
    difference_min: Any
    difference_max: Any = np.inf

    @classmethod
    def on_the_difference(cls, least: Array, most: Any = np.inf) -> Bounds:
        """With none on the heads themselves."""
        far = np.full(least.shape, FAR)
        return cls(-far, far, -far, far, difference_min=least, difference_max=most)


@dataclass(frozen=True)
class Outcome:
    """A choice of options, and what it demands of the plant."""

    choice: Array
    cost: float
    plant: Bounds
    head: float
    excess: float  # Pa by which the pressure range is too narrow, if above zero
    excess_head: float  # beyond the pump's limit
    excess_difference: float  # beyond the greatest differential somewhere
    is_allowed: bool  # every option is on offer, and no size grows where it must not

    @property
    def feasible(self) -> bool:
        return self.is_allowed and self.worst_excess <= TOLERANCE

    @property
    def worst_excess(self) -> float:
        return max(self.excess, self.excess_head, self.excess_difference)


@dataclass(frozen=True)
class Problem:
    tree: Tree
    cost: Array  # by run and option; infinite where an option is not allowed
    supply_drop: Array
    return_drop: Array
    bounds: Bounds
    closed_max: Array  # the plant's highest supply pressure with all valves closed
    plant: Bounds
    holds_return: bool  # then the plant's return head is fixed
    max_head: float  # Pa
    head_price: float  # of a Pa
    fixed_cost: float
    taper: Taper | None = None

    @classmethod
    def with_fixed_head(
        cls, tree: Tree, cost: Array, drop: Array, needed: Array, head: float
    ) -> Problem:
        """For one line with a `head` that costs nothing. So much is `needed` at a run's start."""
        return cls(
            tree=tree,
            cost=cost,
            supply_drop=drop / 2,
            return_drop=drop / 2,
            bounds=Bounds.on_the_difference(needed),
            closed_max=np.full(cost.shape, FAR),
            plant=Bounds(0, FAR, return_min=0, return_max=0, difference_min=0.0),
            holds_return=True,
            max_head=head,
            head_price=0.0,
            fixed_cost=0.0,
        )

    @cached_property
    def drop(self) -> Array:
        return self.supply_drop + self.return_drop

    @cached_property
    def allowed(self) -> Array:
        return np.isfinite(self.cost)

    @cached_property
    def widest(self) -> Array:
        """The choice with the least friction."""
        return np.where(self.allowed, self.drop, np.inf).argmin(axis=1)

    @staticmethod
    def taken(table: Array, choice: Array) -> Array:
        """Each row's chosen entry. A plain number holds for all."""
        return table[np.arange(len(choice)), choice] if np.ndim(table) else table

    def demands(self, choice: Array) -> Bounds:
        """Each run's bounds, carried up to the plant."""
        fall, rise = (
            self.tree.sum_along(self.taken(drop, choice))[self.tree.up]
            for drop in (self.supply_drop, self.return_drop)
        )
        own = Bounds(*(self.taken(table, choice) for table in vars(self.bounds).values()))
        return Bounds(
            own.supply_min + fall,
            np.minimum(own.supply_max + fall, self.taken(self.closed_max, choice)),
            own.return_min - rise,
            own.return_max - rise,
            own.difference_min + fall + rise,
            own.difference_max + fall + rise,
        )

    def evaluate(self, choice: Array) -> Outcome:
        each, own = self.demands(choice), self.plant
        plant = Bounds(
            float(each.supply_min.max(initial=own.supply_min)),
            float(each.supply_max.min(initial=own.supply_max)),
            float(each.return_min.max(initial=own.return_min)),
            float(each.return_max.min(initial=own.return_max)),
            float(each.difference_min.max(initial=own.difference_min)),
            float(each.difference_max.min(initial=own.difference_max)),
        )
        head = max(plant.difference_min, plant.supply_min - plant.return_max)
        excess = max(
            plant.supply_min - plant.supply_max,
            plant.return_min - plant.return_max,
            plant.difference_min + plant.return_min - plant.supply_max,
        )
        cost = self.taken(self.cost, choice).sum() + self.fixed_cost + self.head_price * head
        is_allowed = np.isfinite(cost) and not (self.taper and self.taper.grows(choice).any())
        return Outcome(
            choice=choice,
            cost=float(cost),
            plant=plant,
            head=head,
            excess=excess,
            excess_head=head - self.max_head,
            excess_difference=head - plant.difference_max,
            is_allowed=bool(is_allowed),
        )

    def tapered(self, choice: Array) -> Array:
        """The choice with sizes raised until none grows."""
        return self.taper.mended(choice, self.cost) if self.taper else choice

    def with_taper(self, size: Array, wanted: Array) -> Problem:
        """With no `wanted` run larger than its feeder, as far as the options on offer allow."""
        taper, possible = Taper.where_possible(self.tree, size, wanted, self.allowed)
        drop = np.where(possible, self.drop, np.inf)
        bounds = replace(self.bounds, difference_min=taper.needs(self.bounds.difference_min, drop))
        cost = np.where(possible, self.cost, np.inf)
        return replace(self, cost=cost, bounds=bounds, taper=taper)

    def relaxed(self, pressure: float, head: float = 0.0, difference: float = 0.0) -> Problem:
        """With the highest pressures, pump head and differentials raised by so many Pa."""
        if not (pressure or head or difference):
            return self

        def raised(bounds: Bounds, return_too: bool) -> Bounds:
            return replace(
                bounds,
                supply_max=bounds.supply_max + pressure,
                return_max=bounds.return_max + pressure * return_too,
                difference_max=bounds.difference_max + difference,
            )

        return replace(
            self,
            bounds=raised(self.bounds, True),
            plant=raised(self.plant, not self.holds_return),
            closed_max=self.closed_max + pressure,
            max_head=self.max_head + head,
        )
