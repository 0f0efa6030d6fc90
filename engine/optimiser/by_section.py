"""Sizes for each section on its own, with prices that stand for the boosters beyond it.

A booster lifts what its section needs, less what arrives. So each Pa that arrives earns its price,
and with that the sections are independent. Any lower price gives a true bound as well, since a
booster never earns money. Where one would idle, or may raise only one side, its section is sized
again for the pressures that really arrive.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from .problem import TOLERANCE, Outcome, Problem
from .sectioned import Sectioned

Solve = Callable[[Problem, Array, Progress], tuple[Outcome, float]]  # given the section's runs
_CLOSE = 2e-4  # of the cost; each section's own sizing aims no closer
_SHARES = (0.0, 0.5)  # of an idle booster's price; each gives a true bound, and the best counts
_LEEWAYS = (0.3, 0.6, 1.0)  # from the least that a one-sided booster could do with, to its wish


def size_by_section(whole: Sectioned, solve: Solve, progress: Progress) -> tuple[Outcome, float]:
    """The best outcome found, and a bound on the cost of any."""
    search, full = _Search(whole, solve, progress), np.ones(len(whole.sections))
    least = np.array([each.evaluate(each.widest).head for each in whole.sections])
    choice, hoped, bound = search.attempt(full, least, is_necessary=True)
    if not whole.chain.boosters or np.isinf(bound) or search.reached(hoped):
        return search.best, bound
    alone, sources = whole.at_work(choice)
    if (idle := whole.chain.shares_water & (sources.lift <= TOLERANCE)).any():
        for share in _SHARES:
            _, _, other = search.attempt(np.where(idle, share, 1), least, is_necessary=True)
            bound = max(bound, other)
    if not whole.chain.may_raise.all():
        wish = np.array([each.head for each in alone])
        for leeway in _LEEWAYS:
            search.attempt(full, least + leeway * (wish - least), is_necessary=False)
    return search.best, bound


class _Search:
    def __init__(self, whole: Sectioned, solve: Solve, progress: Progress) -> None:
        self._whole, self._solve, self._progress, self._turn = whole, solve, progress, 0
        self._known: dict[int, tuple[Outcome, float]] = {}  # of sections that no booster touches
        self.best = whole.evaluate(whole.tapered(whole.widest))
        self._is_first = True

    def reached(self, cost: float) -> bool:
        return self.best.feasible and self.best.cost <= cost * (1 + _CLOSE)

    def _offer(self, choice: Array) -> None:
        outcome, best = self._whole.evaluate(choice), self.best
        if self._is_first or (outcome.feasible and (not best.feasible or outcome.cost < best.cost)):
            self.best, self._is_first = outcome, False

    def attempt(
        self, share: Array, needed: Array, is_necessary: bool
    ) -> tuple[Array, float, float]:
        """The sections' own choice, its cost at these prices, and a bound if `is_necessary`."""
        whole, chain = self._whole, self._whole.chain
        progress = self._progress.part(1 - 0.2**self._turn, 1 - 0.2 ** (self._turn + 1))
        self._turn += 1
        problems = _with_boosters_needs(whole, _priced(whole, share), needed, is_necessary)
        touched = {*chain.boosters, *chain.parent[chain.boosters].tolist()}
        ends = np.cumsum([0, *map(len, whole.runs)]) / sum(map(len, whole.runs))
        choice, cost, bound = whole.widest.copy(), 0.0, 0.0
        for own, (problem, runs) in enumerate(zip(problems, whole.runs)):
            if own in touched or own not in self._known:
                self._known[own] = self._solve(problem, runs, progress.part(*ends[own : own + 2]))
            outcome, own_bound = self._known[own]
            choice[runs], cost, bound = outcome.choice, cost + outcome.cost, bound + own_bound
        self._offer(choice)
        if np.isfinite(bound) and not self.reached(cost):
            self._offer(self._for_what_arrives(problems, choice, progress.part(1, 1)))
        return choice, cost, bound

    def _for_what_arrives(self, priced: list[Problem], choice: Array, progress: Progress) -> Array:
        whole, chain, choice = self._whole, self._whole.chain, choice.copy()
        for own in chain.boosters:
            alone, sources = whole.at_work(choice)
            problem, high, low = priced[own], sources.supply_in[own], sources.back_in[own]
            plant = replace(problem.plant, difference_min=max(high - low, 0))
            closed = chain.closed(sources.supply + chain.own_drop)[own] - chain.own_drop[own]
            if closed > problem.taken(problem.closed_max, alone[own].choice).min() + TOLERANCE:
                passing = closed > sources.supply[own]  # so that only pipes rated for it are taken
                plant = replace(plant, supply_min=closed) if passing else plant
            if not chain.may_raise[own, 1]:
                plant = replace(plant, return_min=low, return_max=low)
            elif not chain.may_raise[own, 0]:
                problem = replace(problem, max_head=high - chain.least[own])
            price = problem.head_price + _withheld(whole, priced, own)
            outcome = self._solve(
                replace(problem, plant=plant, head_price=price), whole.runs[own], progress
            )[0]
            if outcome.feasible:
                choice[whole.runs[own]] = outcome.choice
        return choice


def _withheld(whole: Sectioned, priced: list[Problem], own: int) -> float:
    """What a section at the end of the chain lacks of its true price."""
    is_last = own not in whole.chain.parent[whole.chain.boosters]
    return (whole.sections[own].head_price - priced[own].head_price) * is_last


def _priced(whole: Sectioned, share: Array) -> list[Problem]:
    """Each booster's price is cut to a `share`, and so far that its parent's stays above zero."""
    chain, problems = whole.chain, list(whole.sections)
    price = share * [each.head_price for each in problems]
    for own, problem in enumerate(problems):
        boosters = np.flatnonzero(chain.shares_water & (chain.parent == own))
        price[boosters] *= min(price[own] / max(price[boosters].sum(), 1e-300), 1)
        if len(boosters) or price[own] != problem.head_price:
            earned = np.bincount(whole.entry[boosters], price[boosters], len(problem.tree) + 1)
            by_height = chain.columns[boosters, 1] - chain.columns[boosters, 0]
            problems[own] = replace(
                problem,
                cost=problem.cost + problem.tree.sum_below(earned)[:, None] * problem.drop,
                head_price=max(price[own] - price[boosters].sum(), 0.0),
                fixed_cost=problem.fixed_cost - price[boosters] @ by_height,
            )
    return problems


def _with_boosters_needs(
    whole: Sectioned, problems: list[Problem], needed: Array, is_necessary: bool
) -> list[Problem]:
    """The pipes beyond a booster must stand the head before it, and some ask more of it."""
    chain, problems = whole.chain, list(problems)
    for own in reversed(chain.boosters):
        problem, above, run = problems[own], chain.parent[own], whole.entry[own] - 1
        parent, (hot, cold) = problems[above], chain.columns[own]
        stands = np.where(problem.allowed, problem.closed_max, -np.inf).max(axis=1).min()
        most = stands + chain.own_drop[own] + hot - chain.own_drop[above]
        bounds, closed = parent.bounds, parent.closed_max.copy()
        closed[run] = np.minimum(closed[run], most)
        if not chain.may_raise[own, 1]:
            bounds = replace(bounds, return_max=bounds.return_max.copy())
            highest = stands - needed[own] + cold - parent.return_drop[run]
            bounds.return_max[run] = np.minimum(bounds.return_max[run], highest)
        elif not (chain.may_raise[own, 0] or (is_necessary and chain.shares_water[above])):
            bounds = replace(bounds, supply_min=bounds.supply_min.copy())
            lowest = chain.least[own] + needed[own] + hot + parent.supply_drop[run]
            bounds.supply_min[run] = np.maximum(bounds.supply_min[run], lowest)
        problems[above] = replace(parent, bounds=bounds, closed_max=closed)
    return problems
