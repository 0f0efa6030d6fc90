"""Branch and bound on sizes, where the limits and the taper work against each other.

A valley wants a narrow pipe before it, and the hill beyond it a wide one. A mix of sizes can have a
share of both, so the designs are split into those with at least some size there, and the others.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Callable, Protocol

import numpy as np

from ..base.arrays import Array
from ..base.cores import side_by_side
from ..base.progress import Progress
from .priced_limits import Mix, PricedLimits
from .problem import Outcome
from .rounding import Grid, Rounding
from .taper import Taper

_SIZES = 1.5  # a program mixes so many to either side of the mix before
_NEAR, _FIRST_NEAR = 0.02, 0.06  # of the head; it heeds the limits that this mix kept by less
_SETTLED = 1.5e-3  # of the cost; a mix that is farther from its bound had too few sizes or limits
_MOST_SETTLINGS = 4
_MOST_PROGRAMS = 35
_MIXED = 0.05  # a smaller share is not worth a split
_LEVEL_STEP = 4e-3  # of the head
_MOST_LEVELS = 6
_ROUGH = Grid(sizes=2.5, reach=0.1, points=257)
_FINE = Grid(sizes=1.5, reach=0.04, points=513)  # around whole sizes, where most drops are exact
_MOST_POLISHINGS = 3
_WORTH_POLISHING = 1e-4  # of the cost, saved by the last time
_WORTH_A_DESIGN = 0.01  # a smaller gap is more likely the bound's fault than the design's


@dataclass(frozen=True)
class Branch:
    splits: tuple[tuple[int, int, bool], ...]  # a run, a size, and whether it has at least that
    mix: Mix
    bound: float
    is_stale: bool = False  # the mix was made for another problem, or is far from the bound


@dataclass
class Memory:
    """What a search leaves for the next one on the same tree to start from."""

    branches: list[Branch] = field(default_factory=list)  # together they hold every design
    best: Array | None = None  # choice


class Incumbent(Protocol):
    best: Outcome | None
    cost: float

    def offer(self, choice: Array) -> Outcome: ...


class Branching:
    def __init__(
        self,
        limits: PricedLimits,
        incumbent: Incumbent,
        memory: Memory,
        next_step: Callable[[], Progress],
    ) -> None:
        self._limits, self._incumbent, self._memory = limits, incumbent, memory
        self._next_step, self._programs = next_step, 0
        self._broken: Array = np.array(False)  # the limits that some mix broke, which all then heed

    def begin(self, guess: Outcome) -> None:
        """`guess` may break limits, but no size in it grows."""
        branch = Branch((), self._limits.unmixed(guess), -np.inf)
        for turn in range(_MOST_SETTLINGS):
            (branch,) = self._solved([branch], _NEAR if turn else _FIRST_NEAR)
            if not branch.is_stale:
                break
        self._memory.branches, self._memory.best = [branch], None
        self._round(branch.mix)

    def resume(self) -> None:
        """With the branches and prices of an earlier problem."""
        memory, step = self._memory, self._next_step()
        memory.branches = [
            replace(each, bound=self._bound(each, each.mix, step.part(0, 0)), is_stale=True)
            for each in memory.branches
        ]
        if memory.best is not None and not self._is_closed(_WORTH_A_DESIGN):
            problem = self._limits.problem
            known = np.eye(problem.cost.shape[1])[memory.best]
            nearest = self._limits.near(known, problem.allowed, 0.5).argmax(axis=1)
            self._polish(problem.evaluate(nearest), self._lowest.mix.price)

    def close(self, gap: float) -> float:
        """Splits until the bound, which it gives, is within the gap or the work is spent."""
        branches, has_split = self._memory.branches, False
        while self._incumbent.best and not self._is_closed(gap) and self._programs < _MOST_PROGRAMS:
            lowest = self._lowest
            parts = [lowest] if lowest.is_stale else self._split(lowest)
            if not parts:
                break
            solved = self._solved(parts, _NEAR)
            branches[:] = [each for each in branches if each is not lowest] + solved
            has_split = True
        if has_split and not self._is_closed(gap):
            self._round(self._lowest.mix)
        if best := self._incumbent.best:
            self._memory.best = best.choice
        return self._lowest.bound

    @property
    def _lowest(self) -> Branch:
        return min(self._memory.branches, key=lambda branch: branch.bound)

    def _is_closed(self, gap: float) -> bool:
        return self._lowest.bound >= self._incumbent.cost * (1 - gap)

    def _permitted(self, branch: Branch) -> Array | None:
        """The options of its designs, if it has any."""
        taper, permitted = self._limits.taper, self._limits.problem.allowed.copy()
        for run, size, has_it in branch.splits:
            permitted[run] &= (taper.size >= size) == has_it
        if not permitted.any(axis=1).all():
            return None
        kept, permitted = Taper.where_possible(taper.tree, taper.size, taper.bound, permitted)
        return permitted if (kept.bound == taper.bound).all() else None

    def _bound(self, branch: Branch, mix: Mix, progress: Progress) -> float:
        permitted = self._permitted(branch)
        return np.inf if permitted is None else self._limits.bound(mix.price, permitted, progress)

    def _solved(self, parts: list[Branch], near: float) -> list[Branch]:
        """They are parts of one branch, and start from its mix."""
        limits, before = self._limits, parts[0].mix
        room = limits.room(before)
        self._broken = self._broken | (room < -_NEAR * before.head_scale / 100)
        heeded = self._broken | (room < near * before.head_scale)

        def solved(branch: Branch, step: Progress) -> Branch:
            if (permitted := self._permitted(branch)) is None:
                return replace(branch, bound=np.inf)
            mix = limits.mix(before, limits.near(before.share, permitted, _SIZES), heeded, step)
            bound = limits.bound(mix.price, permitted, step.part(1, 1))
            is_stale = abs(limits.cost(mix) - bound) > _SETTLED * abs(bound)
            return Branch(branch.splits, mix, max(branch.bound, bound), is_stale)

        found = side_by_side(solved, parts, self._next_step(), limits.problem.cost.size)
        self._programs += sum(each.mix is not before for each in found)
        return found

    def _split(self, branch: Branch) -> list[Branch]:
        """At the mixed size that the taper holds back most."""
        size, mix = self._limits.taper.size, branch.mix
        at_least = mix.share @ (size[:, None] >= size)
        strain = mix.strain * (np.abs(at_least - 0.5) < 0.5 - _MIXED)
        if not strain.any():
            return []
        run, option = divmod(int(strain.argmax()), len(size))
        return [
            replace(branch, splits=(*branch.splits, (run, int(size[option]), has_it)))
            for has_it in (False, True)
        ]

    def _round(self, mix: Mix) -> None:
        """Whole sizes need more room than a mix, which a level to one side of its own gives."""
        step = -_LEVEL_STEP * mix.head_scale
        best = Rounding(self._limits, mix, _ROUGH, self._next_step())
        for turn in range(_MOST_LEVELS):
            moved = replace(mix, supply=mix.supply + step, back=mix.back + step)
            rounding = Rounding(self._limits, moved, _ROUGH, self._next_step())
            if rounding.promise < best.promise:
                mix, best = moved, rounding
            elif turn:
                break
            else:
                step = -step
        self._polish(self._offer(best), mix.price)

    def _polish(self, outcome: Outcome, price: Array) -> None:
        for _ in range(_MOST_POLISHINGS):
            before, around = outcome, replace(self._limits.unmixed(outcome), price=price)
            outcome = self._offer(Rounding(self._limits, around, _FINE, self._next_step()))
            if before.feasible and outcome.cost > before.cost * (1 - _WORTH_POLISHING):
                return

    def _offer(self, rounding: Rounding) -> Outcome:
        """Gives its first feasible choice, or else the one that comes closest."""
        outcomes = []
        for choice in rounding.choices(self._next_step()):
            outcomes.append(self._incumbent.offer(choice))
            if outcomes[-1].feasible:
                return outcomes[-1]
        return min(outcomes, key=lambda outcome: outcome.worst_excess)
