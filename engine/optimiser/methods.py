"""Sizing by the chosen method, and the cost of each pump head."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..base.units import BAR
from .branching import Memory
from .by_section import size_by_section
from .fronts import NoWay
from .optimal import lower_bound, optimise
from .pipe_by_pipe import by_gradient, by_segment, own_optimum
from .problem import Outcome, Problem
from .sectioned import AnyProblem, Sectioned
from .sweep import Detail, sweep
from .windows import Levels

_CLOSE_PA = 0.025 * BAR  # for the least excess, which only goes into a message
_CURVE_STEPS = 500_000  # shared among the runs: the smaller the tree, the finer its curve


@dataclass(frozen=True)
class Sizes:
    outcome: Outcome  # not feasible if the method found nothing that is
    bound: float  # on the cost of any feasible design; infinite if proved that there is none


@dataclass(frozen=True)
class Method:
    name: str  # optimal, segment, gradient, or given
    steepness: Array  # each run's and option's gradient, as a share of the rule of thumb's
    flow_share: Array  # each run's share of the plant's flow
    known: Array | None = None  # the choice that is `given`, or that `optimal` starts from
    enough: float = 0.0  # a gap at which `optimal` may stop
    is_rough: bool = False  # then also in a small tree
    memory: Memory | None = None  # shared by the sizings of one tree, for flows that differ little
    is_draft: bool = False  # only its sizes count, since the bound will be proved anew

    def rule_of_thumb(self, problem: AnyProblem) -> Array:
        if isinstance(problem, Sectioned):
            return problem.gathered(lambda each, runs: by_gradient(each, self.steepness[runs]))
        return by_gradient(problem, self.steepness)

    def _in_section(
        self, problem: Problem, runs: Array, progress: Progress
    ) -> tuple[Outcome, float]:
        share = self.flow_share[runs]
        own = replace(
            self,
            steepness=self.steepness[runs],
            flow_share=share / share[0] if runs[0] else share,
            known=None if self.known is None else self.known[runs],
            memory=None,
        )
        sizes = own.choose(problem, progress)
        return sizes.outcome, sizes.bound

    def choose(self, problem: AnyProblem, progress: Progress) -> Sizes:
        if isinstance(problem, Sectioned):
            return Sizes(*size_by_section(problem, self._in_section, progress))
        drop_price, thumb = problem.head_price * self.flow_share, self.rule_of_thumb(problem)
        if self.name == "optimal":
            each_alone = own_optimum(problem, drop_price)
            seeds = [thumb, problem.tapered(each_alone), problem.tapered(problem.widest)]
            known = [] if self.known is None else [self.known]
            solution = optimise(
                problem,
                [*seeds, *known],
                progress,
                self.enough,
                self.is_rough,
                self.memory,
                self.is_draft,
            )
            return Sizes(solution.best or problem.evaluate(seeds[-1]), solution.bound)

        bound = lower_bound(problem, thumb, progress.part(0, 0.7))
        choice = self.known if self.name == "given" and self.known is not None else thumb
        if self.name == "segment" and np.isfinite(bound):
            choice = by_segment(problem, drop_price, progress.part(0.7, 1))
        outcome = problem.evaluate(choice)
        if outcome.feasible and problem.allowed.sum() == len(problem.tree):
            bound = outcome.cost
        return Sizes(outcome, bound)


def least_excess(problem: Problem, progress: Progress) -> float:
    """About the least Pa by which the highest pressure must rise for some sizes to work."""
    widest = problem.tapered(problem.widest)
    surely = max(problem.evaluate(widest).excess, 0.0)
    low, high = 0.0, surely
    while high - low > _CLOSE_PA and not problem.holds_return:  # else friction never helps
        progress.at(0)
        try:
            Levels(problem.relaxed((low + high) / 2), widest)
            high = (low + high) / 2
        except NoWay:
            low = (low + high) / 2
    hoped = high + _CLOSE_PA
    if hoped < surely and optimise(problem.relaxed(hoped), [widest], progress, enough=0.5).best:
        return hoped
    return surely


def cost_against_head(
    problem: Problem, outcome: Outcome, progress: Progress
) -> tuple[Array, Array]:
    """The least life-cycle cost at each pump head, if no pressure limit stood in its way."""
    most = max(2 * outcome.head, outcome.head + 4 * BAR)
    free = problem.relaxed(10 * most + max(outcome.excess, 0), difference=np.inf)
    free = replace(free, max_head=most, bounds=replace(free.bounds, difference_max=np.inf))
    levels = Levels(free, outcome.choice)
    steps = max(_CURVE_STEPS // (len(problem.tree) + 100), 40)
    detail = Detail(most_steps=steps, most_thinnings=0, bins=1, negligible=0.01)
    root = sweep(free, levels.windows(*levels.range), detail, progress).fronts[0]
    head = np.linspace(root.x[0], root.x[-1] - 1, 200)
    cost = np.minimum.accumulate(root.at(head))
    return head, cost + problem.head_price * head + problem.fixed_cost
