"""From the proposed stations to better ones, each judged with its own best sizes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Callable, NamedTuple

import numpy as np

from ...base.progress import Progress
from ...reading.stations import BOOSTER, EXCHANGER
from .places import Places
from .proposals import Plan

_OTHER = {BOOSTER: EXCHANGER, EXCHANGER: BOOSTER}
_STRIDES = (1, 3, 8)  # blocks
_ADDED = 24  # places at which one more station is tried
_WORTH_IT = 1e-5  # of the cost


class Rank(NamedTuple):
    """The lower the better."""

    fails: bool
    cold_consumers: int
    without_reserve: bool
    too_great_a_differential: bool
    cost: float

    def beats(self, other: Rank) -> bool:
        return self < other._replace(cost=other.cost * (1 - _WORTH_IT))


FAILS = Rank(True, 0, True, True, np.inf)


class Search:
    """Effort is counted, so that the same input gives the same stations on any machine."""

    def __init__(
        self,
        places: Places,
        judge: Callable[[Plan, Progress], Rank],
        tries: int,
        progress: Progress,
    ) -> None:
        self._places, self._judge, self._tries, self._progress = places, judge, tries, progress
        self.ranks: dict[Plan, Rank] = {}
        self._missed: set[tuple[int, str]] = set()  # stations that a plan was worse without

    def rank(self, plan: Plan) -> Rank:
        if plan not in self.ranks:
            done = len(self.ranks) / self._tries
            part = self._progress.part(min(done, 1), min(done + 1 / self._tries, 1))
            self.ranks[plan] = self._judge(plan, part)
        return self.ranks[plan]

    def best(self) -> list[Plan]:
        """Those that work, the best first."""
        works = (plan for plan, rank in self.ranks.items() if not rank.fails)
        return sorted(works, key=self.ranks.__getitem__)

    def offer(self, plans: Iterable[Plan]) -> None:
        for plan in plans:
            self.rank(plan)

    def improve(self) -> None:
        for plan in self.best():
            while better := self._better_than(plan):
                plan = better[0]

    def _better_than(self, plan: Plan) -> list[Plan]:
        for other in self._neighbours(plan):
            if other not in self.ranks and len(self.ranks) >= self._tries:
                break
            if self.rank(other).beats(self.ranks[plan]):
                return [other]
            self._missed |= plan - other if other < plan else set()
        return []

    def _neighbours(self, plan: Plan) -> Iterator[Plan]:
        """The likelier gains first: boosters are what the estimate overrates."""
        places, taken = self._places, {block for block, _ in plan}
        stations = sorted(plan, key=lambda each: (each[1] != BOOSTER, -each[0]))
        without = [(plan - {each}, *each) for each in stations]
        yield from (plan - {each} for each in stations if each not in self._missed)
        for stride in _STRIDES:
            for rest, block, kind in without:
                moved = (each for each in places.near(block, stride) if each not in taken)
                yield from (rest | {(each, kind)} for each in moved)
            if stride == _STRIDES[0]:
                yield from (rest for rest, _, _ in without)
                yield from (rest | {(block, _OTHER[kind])} for rest, block, kind in without)
        free = [each for each in np.flatnonzero(places.is_free).tolist() if each not in taken]
        spread_out = free[:: len(free) // _ADDED + 1]
        yield from (plan | {(each, kind)} for kind in _OTHER for each in spread_out)
