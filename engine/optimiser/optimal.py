"""The least life-cycle cost, with a lower bound: branch and bound on the level."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from .branching import Branching, Memory
from .descent import Descent
from .every_way import price_every_way
from .fronts import NoWay
from .milp import MilpResult, solve_milp
from .priced_limits import LEAST_DIFFERENTIAL, PricedLimits
from .problem import Outcome, Problem
from .rounding import Grid, Rounding
from .sweep import Detail, Sweep, sweep
from .unthrottled import without_throttling
from .windows import Levels
from .worst_way import price_the_worst_way

# The coarse ones are quick and mostly enough; each finer one gives a closer bound, and is slower.
_DETAILS = (
    Detail(most_steps=100, most_thinnings=0, bins=1, negligible=0.03),
    Detail(most_steps=300, most_thinnings=60, bins=3_000, negligible=0.01),
    Detail(most_steps=2_000, most_thinnings=60, bins=20_000, negligible=0.002),
)
# At each detail, the share of the head to which levels are split. Narrower ranges bound closer, but
# each takes a sweep.
_NARROW = (8e-3, 1.5e-3, 4e-4)
_WIDE = 0.05  # of the head; in a wider range of levels a tapered descent gets only one attempt
_LEVEL_STEPS = (0.005, 0.01, 0.02, 0.04)  # of the head; a higher level leaves more room

_EXACT_RUNS = 16  # up to here the optimum is proved exactly
_MILP_RUNS = 30  # up to here a MILP settles what the search leaves open; it cannot be cancelled
_LP_RUNS = 800  # up to here its relaxation may raise the bound; beyond, branching on sizes may
_LARGE_RUNS = 3_000  # beyond, the convex fronts lose little, and finer ones take long
_PRICED_RUNS = 15_000  # up to here all prices of the worst way fit into memory at once
_BRANCHED_RUNS, _BRANCHED_DEPTH = 30_000, 1_500  # up to here all limits may get prices
_RUNS_PER_LEVEL = 20  # in a narrower tree, the work on whole levels gains nothing over the fronts
_MILP_NODES = 2_000  # then it stops with the bound that it has, since nothing else can stop it

# Around the sizes that are cheapest at the prices of every way, which miss the head by some percent
_AROUND_PRICED = Grid(sizes=1.5, reach=0.15, points=193)

_EXACT_GAP = 1e-9  # what is left is rounding
_MILP_GAP = 1e-3  # beyond _EXACT_RUNS, only a wider gap is worth a program's time
_TAPERED_GAP = 2.5e-3  # the most that is aimed at where the fronts ignore a taper
_BRANCHED_GAP = 2.9e-3  # in a large tree, closer takes ever more branches
_DRAFT_GAP = 7e-3  # the prices alone leave about so much below a good design
_BEYOND_FRONTS = 2.0  # times those: the fronts close no gap that branching leaves below this

# Work is in the units of a sweep's: roughly microseconds.
_BUDGET, _BUDGET_PER_RUN = 3e6, 200  # then the search ends with the gap that it has
_WORK_BEFORE_MILP = 5e4  # about what the MILP of a tiny tree takes; most searches end sooner
_DESCENT_WORK = 12.0  # for each run
_TAPERED_DESCENT = 2.5  # times that, since it goes down twice and prices the taper between

# Descents. More of them find a cheaper design now and then, but never raise the bound.
_TAPERED_TRIES = 3
_MOST_TRIES = 60
_MOST_ATTEMPTS = 6  # to find one that keeps the limits at all
_LOWER_HEAD, _CAUTION = 0.03, 2e-3  # of the head, at most; more keeps the limits with dearer pipes
_IRRATIONALS = np.sqrt([2, 3, 5])  # their multiples spread tries evenly, without chance


@dataclass(frozen=True)
class Solution:
    best: Outcome | None  # feasible, if any was found
    bound: float  # no feasible design is cheaper; infinite if there is none


@dataclass(order=True)
class _Range:
    bound: float
    lowest: float
    highest: float
    grade: int  # of detail
    sweep: Sweep = field(compare=False)


def _target_gap(runs: int) -> float:
    """It widens with the tree, since each sweep takes longer there."""
    return float(np.interp(np.log10(max(runs, 1)), (2, 3, 4.2, 4.5), (2e-4, 8e-4, 9e-4, 4e-3)))


def optimise(
    problem: Problem,
    seeds: list[Array],
    progress: Progress,
    enough: float = 0.0,
    is_rough: bool = False,
    memory: Memory | None = None,
    is_draft: bool = False,
) -> Solution:
    """`seeds` are choices to start from; the result is never worse than a feasible one.

    A gap that is `enough` ends the search in a large tree, even if it would aim for less. One that
    `is_rough` ends there in a small tree too. Searches of like problems may share a `memory`.
    The bound of one that `is_draft` will not be used, so it does not branch for the bound's sake.
    """
    runs = len(problem.tree)
    search = _Search(problem, seeds, progress, may_use_milp=runs <= _LP_RUNS and not is_rough)
    if is_rough or runs > _MILP_RUNS:
        search.target = max(search.target, enough)
    if problem.allowed.sum() == runs:  # there is nothing to choose
        return Solution(search.best, search.cost)
    if is_draft and runs > _LARGE_RUNS:
        search.branched_gap = _DRAFT_GAP
    search.run(memory or Memory())
    search.settle_by_milp()
    return Solution(search.best, min(search.bound, search.cost))


def lower_bound(problem: Problem, guess: Array, progress: Progress) -> float:
    """A quick bound, to say how far another method's design may be from the optimum."""
    try:
        levels = Levels(problem, guess)
        swept = sweep(problem, levels.windows(*levels.range), _DETAILS[0], progress)
    except NoWay:
        return np.inf
    return swept.cheapest(problem)[0]


class _Search:
    """Effort is counted, not timed, so the same input gives the same design on any machine."""

    def __init__(
        self, problem: Problem, seeds: list[Array], progress: Progress, may_use_milp: bool
    ) -> None:
        self.problem, self.progress, self._may_use_milp = problem, progress, may_use_milp
        self.best: Outcome | None = None
        self.cost, self.bound = np.inf, -np.inf
        self.settled = np.inf  # the least bound of the levels that need no more work
        self.guess = seeds[0]
        self._descended: Outcome | None = None  # the last, feasible or not
        self.target = _target_gap(len(problem.tree))
        if problem.taper:  # the fronts ignore it, so finer ones do not close its share of the gap
            self.target = max(self.target, min(4 * self.target, _TAPERED_GAP))
        self.work, self.budget = 0.0, _BUDGET + _BUDGET_PER_RUN * len(problem.tree)
        self._left = 1.0  # of the progress
        self._known = -np.inf  # a bound that does not come from the fronts
        self._has_branched = False
        self.branched_gap = _BRANCHED_GAP if len(problem.tree) > _LARGE_RUNS else 0.0
        self._descent_work = _DESCENT_WORK * len(problem.tree)
        if problem.taper:
            self._descent_work *= _TAPERED_DESCENT
        rating = np.where(problem.allowed, problem.closed_max, np.nan)
        self._level_matters = not problem.holds_return or bool(
            (np.nanmin(rating, axis=1) < np.nanmax(rating, axis=1)).any()
        )
        for seed in progress.part(0, 0).each(seeds, every=1):
            self.offer(seed)

    def offer(self, choice: Array) -> Outcome:
        outcome = self.problem.evaluate(choice)
        if outcome.feasible and outcome.cost < self.cost:
            self.best, self.cost = outcome, outcome.cost
        return outcome

    def closed(self, bound: float, gap: float) -> bool:
        return bound >= self.cost * (1 - gap)

    def _done(self, bound: float) -> bool:
        return self.closed(max(bound, self._known), self.target) or self.work > self.budget

    def run(self, memory: Memory) -> None:
        self.progress.at(0)
        try:
            self.levels = Levels(self.problem, self.guess)
        except NoWay:
            self.bound = np.inf
            return
        self.progress.at(0)
        known = self._branch_on_sizes(memory, None)
        if not self._has_branched:
            known = self._price_every_way()
        if self.best and self._needs_no_fronts(known):
            self.bound = known
            return
        queue = self._explore([self.levels.range], 0, None)
        if queue and not self.closed(queue[0].bound, self.target) and not self._has_branched:
            known = max(known, queue[0].bound, self._branch_on_sizes(memory, self._descended))
        if queue and not self._needs_no_fronts(known):
            known = max(known, self._price_the_worst_way(queue[0]))
        if queue and self._needs_no_fronts(known):
            self.bound = known
            return
        self._known = known
        if queue and self.problem.taper and self._level_matters and not self._done(queue[0].bound):
            for choice in without_throttling(
                self.problem, self.guess, _DETAILS[0], self._next_step()
            ):
                self.offer(choice)
        while queue and not self._done(queue[0].bound):
            if self._milp_confirms_the_best():
                return  # `settle_by_milp` takes its design and its bound
            part = queue[0]
            narrow = _NARROW[max(part.grade, len(self.problem.tree) > _LARGE_RUNS)]
            wide = part.highest - part.lowest > narrow * max(self.levels.max_head, 1e4)
            if wide and self._level_matters:
                parts = self._explore(self._split(part), part.grade, part)
            elif self._is_the_taper(part):
                self._try_lower_heads(part, _TAPERED_TRIES)
                break
            elif part.grade + 1 < len(_DETAILS):
                parts = self._explore([(part.lowest, part.highest)], part.grade + 1, part)
            else:
                break
            queue = sorted(queue[1:] + parts)
        self.bound = max(known, min([self.settled, *(part.bound for part in queue)]))
        if queue and self.problem.taper and self._level_matters:
            self._try_single_levels(queue[0].lowest)

    @cached_property
    def descent(self) -> Descent:
        return Descent(self.levels)

    def settle_by_milp(self) -> None:
        """What the search has left open."""
        if not self._may_use_milp or self.closed(self.bound, self._milp_gap):
            return
        if self._milp.best:
            self.offer(self._milp.best.choice)
        if np.isfinite(self._milp.bound) or not self.best:
            self.bound = max(self.bound, self._milp.bound)

    @property
    def _milp_gap(self) -> float:
        return _EXACT_GAP if len(self.problem.tree) <= _EXACT_RUNS else max(_MILP_GAP, self.target)

    @cached_property
    def _milp(self) -> MilpResult:
        whole = len(self.problem.tree) <= _MILP_RUNS
        return solve_milp(
            self.problem, whole, mip_rel_gap=self._milp_gap / 2, node_limit=_MILP_NODES
        )

    def _milp_confirms_the_best(self) -> bool:
        """Whether it has proved an optimum that is within the target of the best design so far.

        In a tiny tree the fronts may stay just below that, however narrow the levels get.
        """
        is_due = len(self.problem.tree) <= _EXACT_RUNS and self.work > _WORK_BEFORE_MILP
        if not (self._may_use_milp and is_due and self.best):
            return False
        optimum, bound = self._milp.best, self._milp.bound
        is_proved = optimum is not None and bound >= optimum.cost * (1 - _EXACT_GAP)
        agrees = self.closed(bound, self.target) and bound <= self.cost * (1 + _EXACT_GAP)
        return is_proved and agrees

    def _price_every_way(self) -> float:
        """Gives a bound, and offers a design if no other limit than the head's seems to matter."""
        problem, taper, runs = self.problem, self.problem.taper, len(self.problem.tree)
        if not (taper and problem.head_price > 0 and runs > _LARGE_RUNS):
            return -np.inf
        if runs < _RUNS_PER_LEVEL * len(taper.levels):
            return -np.inf
        priced = price_every_way(problem, taper, self.levels.max_head, self._next_step(0.7))
        if self.closed(priced.bound, self.target):
            return priced.bound
        outcome = self.offer(priced.choice)
        if outcome.worst_excess < _AROUND_PRICED.reach * outcome.head:
            limits = PricedLimits(self.levels, taper)
            around = limits.unmixed(outcome)
            around.price[LEAST_DIFFERENTIAL] = priced.price
            rounding = Rounding(limits, around, _AROUND_PRICED, self._next_step(0.7))
            for choice in rounding.choices(self._next_step(0.9)):
                if self.offer(choice).feasible:
                    break
        return priced.bound

    def _price_the_worst_way(self, whole: _Range) -> float:
        """Gives a bound."""
        problem = self.problem
        is_worth_it = problem.head_price > 0 and len(problem.tree) <= _PRICED_RUNS
        if not (problem.taper and is_worth_it) or self.closed(whole.bound, _TAPERED_GAP):
            return -np.inf
        most_head = whole.sweep.fronts[0].x[-1]
        priced = price_the_worst_way(problem, problem.taper, most_head, self._next_step())
        for choice in priced.choices:
            self.offer(choice)
        return priced.bound

    def _branch_on_sizes(self, memory: Memory, guess: Outcome | None) -> float:
        """Gives a bound. Without a `guess` to begin with, it only goes on from its `memory`."""
        problem, runs = self.problem, len(self.problem.tree)
        is_alike = any(each.mix.share.shape == problem.cost.shape for each in memory.branches)
        if not (problem.taper and _LP_RUNS < runs <= _BRANCHED_RUNS and (guess or is_alike)):
            return -np.inf
        if len(problem.taper.levels) > _BRANCHED_DEPTH:
            return -np.inf
        gap = max(self.target, self.branched_gap)
        limits = PricedLimits(self.levels, problem.taper)
        branching = Branching(limits, self, memory, lambda: self._next_step(0.9))
        if guess:
            branching.begin(problem.evaluate(problem.tapered(guess.choice)))
        else:
            branching.resume()
        self._has_branched = True
        return branching.close(gap)

    def _needs_no_fronts(self, bound: float) -> bool:
        beyond_fronts = _BEYOND_FRONTS * self.branched_gap if self._has_branched else 0
        return self.closed(bound, max(self.target, beyond_fronts))

    def _try_single_levels(self, lowest: float) -> None:
        """One level's fronts hope for less than a range's, and a higher one leaves room."""
        before = self.cost
        for step in _LEVEL_STEPS:
            if self.closed(self.bound, self.target) or self.cost < before:
                return
            level = lowest + step * self.levels.max_head
            if swept := self._sweep((level, level), _DETAILS[0], None):
                self._look_for_design(_Range(self.bound, level, level, 0, swept))

    def _is_the_taper(self, part: _Range) -> bool:
        """Whether finer fronts would not close the gap, in a tree where they take long."""
        is_close = part.bound >= self.descent.untapered_cost * (1 - self.target / 8)
        return is_close and self.best is not None and len(self.problem.tree) > _LARGE_RUNS

    def _split(self, wide: _Range) -> list[tuple[float, float]]:
        """The levels of a range that leave room for a head worth having, in halves if need be."""
        level, plant = self.levels.level, self.levels.plant
        cutoff = self.cost * (1 - self.target / 2)
        head = wide.sweep.least_head(self.problem, cutoff)
        lowest = max(wide.lowest, level(plant.return_min + head, plant.return_min))
        highest = min(wide.highest, level(plant.supply_max, plant.supply_max - head))
        if (lowest, highest) != (wide.lowest, wide.highest):
            self.settled = min(self.settled, cutoff)
        if highest - lowest < (wide.highest - wide.lowest) / 2:
            return [(min(lowest, highest), highest)]
        return [(lowest, (lowest + highest) / 2), ((lowest + highest) / 2, highest)]

    def _next_step(self, leaves: float = 0.6) -> Progress:
        """The number of steps is not known, so each `leaves` a share of what is left."""
        before, self._left = self._left, self._left * leaves
        return self.progress.part(1 - before, 1 - self._left)

    def _sweep(
        self, ends: tuple[float, float], detail: Detail, wider: Sweep | None
    ) -> Sweep | None:
        try:
            step = self._next_step()
            swept = sweep(self.problem, self.levels.windows(*ends), detail, step, wider)
        except NoWay:
            return None
        self.work += swept.work
        return swept

    def _explore(
        self, ranges: list[tuple[float, float]], grade: int, wide: _Range | None
    ) -> list[_Range]:
        """Bound each range, and look for a design in the most promising one."""
        wider = wide.sweep if wide and grade == 0 else None
        known = wide.bound if wide else self.bound
        found = sorted(
            _Range(max(swept.cheapest(self.problem)[0], known), *ends, grade, swept)
            for ends in ranges
            if (swept := self._sweep(ends, _DETAILS[grade], wider))
        )
        if found and not self.closed(found[0].bound, self.target):
            self._look_for_design(found[0])
        return found

    def _descend(self, guide: Sweep, level: float, head: float, caution: float) -> Outcome:
        plant = self.levels.plant
        back = self.levels.heads(level, head)[1]
        back = max(min(back, plant.supply_max - head, plant.return_max), plant.return_min)
        choice = self.descent.choose(guide, back + head, back, caution, self._next_step())
        self.work += self._descent_work
        self._descended = self.offer(choice)
        return self._descended

    def _look_for_design(self, part: _Range) -> None:
        """Follow the fronts; then, for as long as the sweep took, try lower heads more warily."""
        problem, guide = self.problem, part.sweep
        middle, best_head = (part.lowest + part.highest) / 2, guide.cheapest(problem)[1]
        level, head = middle, best_head
        for attempt in range(_MOST_ATTEMPTS):
            outcome = self._descend(guide, level, head, 0)
            if outcome.feasible or self.closed(part.bound, self.target):
                break
            if attempt >= self._attempts(part) - 1 and outcome.excess_difference <= 0:
                break
            plant = outcome.plant
            most = min(head, plant.supply_max - plant.return_min) - attempt * outcome.excess
            if outcome.excess_difference > 0:
                most = plant.difference_max - attempt * outcome.excess_difference
                most = min(most, head - outcome.excess_difference)
            head = guide.cheapest(problem, most)[1]
            level = self.levels.level(plant.supply_max, plant.return_min)

        tries = min(int(guide.work / self._descent_work), _MOST_TRIES)
        self._try_lower_heads(part, tries if part.grade else 0)

    def _attempts(self, part: _Range) -> int:
        """Tapered descents are slow, and seldom succeed before the levels are narrow."""
        is_wide = part.highest - part.lowest > _WIDE * self.levels.max_head
        return 1 if self.problem.taper and self._level_matters and is_wide else 3

    def _try_lower_heads(self, part: _Range, tries: int) -> None:
        problem, guide = self.problem, part.sweep
        middle, best_head = (part.lowest + part.highest) / 2, guide.cheapest(problem)[1]
        for step in range(tries):
            if self.closed(part.bound, self.target):
                return
            lower, across, wary = (step * _IRRATIONALS) % 1
            head = guide.cheapest(problem, best_head * (1 - _LOWER_HEAD * lower**2))[1]
            level = middle + (across - 0.5) * 2 * (part.highest - part.lowest)
            self._descend(guide, level, head, _CAUTION * best_head * wary**2)
