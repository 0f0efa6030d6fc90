"""Sections of a tree that each have a pump of their own, and the pressures that those set.

Section 0 begins at the plant, and each other at a station. Pressures are Pa at that source.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import Array


class Needs(NamedTuple):
    """By section. The friction is that from its parent's source to its own."""

    difference: Array
    supply: Array
    supply_friction: Array
    return_friction: Array


class Sources(NamedTuple):
    """By section: what leaves its source, and what arrives there from the plant's side."""

    supply: Array
    back: Array
    supply_in: Array
    back_in: Array
    lift: Array  # that its pump adds, without the source's own drop


@dataclass(frozen=True)
class Chain:
    """Arrays are by section, parents first."""

    parent: Array
    shares_water: Array  # with its parent, as behind a booster
    may_raise: Array  # the supply and the return, in two columns
    columns: Array  # Pa that supply and return weigh from the parent's source up to this one
    least: Array  # the return's, that keeps all its water and that beyond any booster from boiling
    own_drop: Array
    set_lift: Array  # NaN for the least that will do
    set_holding: Array

    @classmethod
    def alone(cls, least: float, own_drop: float) -> Chain:
        return cls(
            parent=np.full(1, -1),
            shares_water=np.zeros(1, bool),
            may_raise=np.ones((1, 2), bool),
            columns=np.zeros((1, 2)),
            least=np.array([least]),
            own_drop=np.array([own_drop]),
            set_lift=np.full(1, np.nan),
            set_holding=np.full(1, np.nan),
        )

    @property
    def boosters(self) -> list[int]:
        return np.flatnonzero(self.shares_water).tolist()

    def settle(self, needs: Needs, holding: float, lift: float | None = None) -> Sources:
        """The lowest pressures that meet the needs, with the plant's `holding` and any set `lift`.

        A booster lowers the return as far as it may, and raises the supply for the rest.
        """
        difference, least_supply = needs.difference.copy(), needs.supply.copy()
        fall = needs.supply_friction + self.columns[:, 0]
        rise = needs.return_friction - self.columns[:, 1]
        for own in reversed(self.boosters):
            parent, wanted = self.parent[own], difference[own]
            if np.isfinite(self.set_lift[own]):
                wanted += fall[own] + rise[own] - self.set_lift[own]
                difference[parent] = max(difference[parent], wanted)
            elif not self.may_raise[own, 0]:
                wanted = max(wanted + self.least[own], least_supply[own]) + fall[own]
                least_supply[parent] = max(least_supply[parent], wanted)

        found = Sources(*np.full((5, len(fall)), np.nan))
        held = np.where(np.isnan(self.set_holding), self.least, self.set_holding)
        given = np.append(np.nan if lift is None else lift, self.set_lift[1:])
        for own, parent in enumerate(self.parent.tolist()):
            high = found.supply_in[own] = found.supply[parent] - fall[own]
            low = found.back_in[own] = found.back[parent] + rise[own]
            if not self.shares_water[own]:
                high = low = held[own] if own else holding
            is_set = np.isfinite(given[own])
            across = high - low + given[own] if is_set else max(difference[own], high - low)
            back = low
            if self.shares_water[own] and self.may_raise[own, 1]:
                lowest = self.least[own] if self.may_raise[own, 0] else -np.inf
                back = min(max(high - across, lowest), low)
            supply = back + across
            if self.may_raise[own, 0] and not is_set:
                supply = max(supply, least_supply[own])
            found.supply[own], found.back[own] = supply, back
            found.lift[own] = supply - back - (high - low)
        return found

    def closed(self, own: Array, forced: Array | None = None) -> Array:
        """The highest supply with all valves closed, from each pump's `own` outlet pressure.

        A booster holds its outlet, and lets a higher pressure pass. To that it adds the Pa that are
        `forced` on a pump without speed control.
        """
        highest = own.copy()
        for each in self.boosters:
            arriving = highest[self.parent[each]] - self.columns[each, 0]
            highest[each] = max(own[each], arriving + (0 if forced is None else forced[each]))
        return highest

    def still(self, back: Array) -> Array:
        """The lowest pressure at each source without flow, whether a booster runs or not."""
        lowest = back.copy()
        for each in self.boosters:
            lowest[each] = min(back[each], lowest[self.parent[each]] - self.columns[each].max())
        return lowest
