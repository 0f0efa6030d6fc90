"""From the proposed stations to better ones, each judged with its own best sizes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Callable, NamedTuple

import numpy as np

from ...base.progress import Progress
from ...reading.stations import BOOSTER, EXCHANGER
from .blocks import Plan
from .places import Places

_OTHER_KIND = {BOOSTER: EXCHANGER, EXCHANGER: BOOSTER}
_LONG_MOVES = (3, 8)  # blocks; they cross a stretch on which moving by one gains nothing
_PLACES_TO_ADD_AT = 24  # at most; each takes two of the tries
_WORTH_IT = 1e-5  # of the cost; following smaller gains would only use up the tries
# Of the cost, by each station. Less is lost in the error of the prices, and does not repay a site,
# a permit and one more thing that can fail. More would forgo savings that a utility takes.
LEAST_SAVING = 0.02
# Of the cost, that a design must save besides if its limits rest on controls. Nearly every booster
# does, so much more would rule them out even on long mains, where they are usual.
_FOR_PROTECTION = 0.05


class Rank(NamedTuple):
    """The lower the better, and the earlier a field the more it counts."""

    fails: bool
    cold_consumers: int
    without_reserve: bool
    too_great_a_differential: bool
    weighed_cost: float
    cost: float

    def beats(self, other: Rank) -> bool:
        return self < other._replace(weighed_cost=other.weighed_cost * (1 - _WORTH_IT))


def weighed(cost: float, stations: int, needs_protection: bool) -> float:
    """A life-cycle cost as plans are compared by it. `stations` counts the placed ones."""
    return cost * (1 + LEAST_SAVING * stations) * (1 + _FOR_PROTECTION * needs_protection)


FAILS = Rank(
    fails=True,
    cold_consumers=0,
    without_reserve=True,
    too_great_a_differential=True,
    weighed_cost=np.inf,
    cost=np.inf,
)


class Search:
    """A local search: one station at a time is removed, moved, changed or added.

    Effort is counted in plans judged, so the same input gives the same stations on any machine.
    """

    def __init__(
        self,
        places: Places,
        judge: Callable[[Plan, Progress], Rank],
        tries: int,
        progress: Progress,
    ) -> None:
        self._places, self._judge, self._tries, self._progress = places, judge, tries, progress
        self._ranks: dict[Plan, Rank] = {}
        self._missed: set[tuple[int, str]] = set()  # stations that a plan was no better without

    def rank(self, plan: Plan) -> Rank:
        if plan not in self._ranks:
            done = len(self._ranks) / self._tries
            part = self._progress.part(min(done, 1), min(done + 1 / self._tries, 1))
            self._ranks[plan] = self._judge(plan, part)
        return self._ranks[plan]

    def rule_out(self, plan: Plan) -> None:
        self._ranks[plan] = FAILS

    def offer(self, plans: Iterable[Plan]) -> None:
        """These are judged even if the tries are used up."""
        for plan in plans:
            self.rank(plan)

    def best(self) -> list[Plan]:
        """Those that work, the best first."""
        working = (plan for plan, rank in self._ranks.items() if not rank.fails)
        return sorted(working, key=self._ranks.__getitem__)

    def improve(self) -> None:
        """From each plan that works, on to better neighbours for as long as there are any."""
        for plan in self.best():
            while (better := self._better_neighbour(plan)) is not None:
                plan = better

    def _better_neighbour(self, plan: Plan) -> Plan | None:
        for neighbour in self._neighbours(plan):
            if neighbour not in self._ranks and len(self._ranks) >= self._tries:
                break
            if self.rank(neighbour).beats(self._ranks[plan]):
                return neighbour
            if neighbour < plan:
                self._missed |= plan - neighbour
        return None

    def _neighbours(self, plan: Plan) -> Iterator[Plan]:
        """The likelier gains first: boosters are what the rough model overrates."""
        stations = sorted(plan, key=lambda each: (each[1] != BOOSTER, -each[0]))
        taken = {block for block, _ in plan}

        def moved_by(blocks: int) -> Iterator[Plan]:
            for block, kind in stations:
                for place in self._places.near(block, blocks):
                    if place not in taken:
                        yield (plan - {(block, kind)}) | {(place, kind)}

        yield from (plan - {each} for each in stations if each not in self._missed)
        yield from moved_by(1)
        yield from (plan - {each} for each in stations)
        for block, kind in stations:
            yield (plan - {(block, kind)}) | {(block, _OTHER_KIND[kind])}
        for blocks in _LONG_MOVES:
            yield from moved_by(blocks)
        free = [each for each in np.flatnonzero(self._places.is_free).tolist() if each not in taken]
        spread_out = free[:: len(free) // _PLACES_TO_ADD_AT + 1]
        for kind in (BOOSTER, EXCHANGER):
            yield from (plan | {(place, kind)} for place in spread_out)
