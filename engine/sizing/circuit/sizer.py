"""Choosing a subnet's sizes, in turn with the flows where those depend on them."""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Array
from ...base.progress import SILENT, Progress
from ...network.model import Network, Subnet
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.demand import Demand
from ...operating.circuit.limits import Limits
from ...operating.circuit.operation import Duty, Operation, Operator
from ...operating.circuit.sized import Search, SizedSubnet
from ...operating.circuit.steps import OnTree
from ...operating.products import placed_fittings
from ...optimiser.branching import Memory
from ...optimiser.methods import Method
from ...optimiser.sectioned import AnyProblem
from .easing import Found, first_that_works
from .mending import mended
from .options import Options, Settled, list_options
from .sectioned_problem import formulate_sections
from .sizing_problem import formulate

# On the flows, so that sizes outlast the change that they cause. A greater margin is surer to
# stand, but buys wider pipes, so it is taken only after the smaller ones.
_MARGINS = (0.004, 0.004, 0.015, 0.05)
# A large tree's flows hardly change after the first turn, and what then fails is mended.
_CLOSE_MARGIN = 0.001
_CLOSE_ENOUGH = 0.0028  # the gap at which sizes stand for their own flows; less takes more turns
_SMALL_TREE = 30  # pipes; up to here turns are cheap, so the first two go without a margin
LARGE_TREE = 1_000  # pipes; beyond, sizes that just fail are mended
_MOST_MENDINGS = 3
_ROUNDING = 1e-9
_STEEPNESS_POWER = 9  # so high that a guess by the rule of thumb hardly ever exceeds its gradient


@dataclass(frozen=True)
class _Task:
    """The sizing problem for one duty."""

    duty: Duty
    options: Options
    problem: AnyProblem
    method: Method


class Sizer:
    def __init__(
        self,
        network: Network,
        subnet: Subnet,
        laying: Array,
        conditions: Conditions,
        progress: Progress = SILENT,
    ):
        """`laying` is by row of the pipes layer."""
        settings, loads = conditions.settings, network.district.loads
        self._subnet, self._conditions, self._source = subnet, conditions, network.source
        self.demand = demand = Demand.of(subnet, loads, conditions)
        progress.at(0.5)
        solver = OnTree(network, subnet, conditions.liquid)
        self._operator = Operator(subnet, demand, laying[subnet.pipes.row], conditions, solver)
        self._limits = Limits.of(subnet, loads, settings)
        progress.at(0.7)
        self._placed = placed_fittings(subnet, conditions)
        self._memory = Memory()

    def roughly(self, progress: Progress, gap: float = 0.0) -> SizedSubnet:
        """For the nominal flows, which is enough to rank routes.

        With a `gap` that will do, sizes beyond the limits are not looked for.
        """
        task = self._task(self._operator.nominal_duty(), progress.part(0, 0.1))
        method = replace(task.method, enough=gap, is_rough=gap > 0)
        return self._sized(task, method, progress.part(0.1, 1, "sizing"))

    def around(
        self, settled: Settled, duty: Duty, limits: Limits, progress: Progress
    ) -> SizedSubnet:
        """The sizes of all other pipes, for one duty."""
        self._limits = limits
        task = self._task(duty, progress.part(0, 0.1), settled=settled)
        return self._sized(task, task.method, progress.part(0.1, 1, "sizing"))

    def size(self, progress: Progress) -> tuple[SizedSubnet, Operation]:
        if self._operator.delivers:
            return self._size_for_delivery(progress)
        sized = self.roughly(progress.part(0, 0.9))
        return sized, self._operator.run(sized.product, progress.part(0.9, 1, "temperatures"))

    def size_with_spare(self, spare: float, progress: Progress) -> tuple[SizedSubnet, Operation]:
        """Sizes that could give all consumers `spare` Pa more. The bound is that without any."""
        stricter = copy(self)
        stricter._limits = replace(self._limits, differential=self._limits.differential + spare)
        sized, operation = stricter.size(progress.part(0, 0.8))
        task = self._task(operation.duty, progress.part(0.8, 0.8), keep=sized.product)
        choice = task.options.runs.choice_of(sized.product)
        found = self._bounded(task, choice, progress.part(0.8, 1))
        return self._result(task, choice, found.bound, None), operation

    def share_proved(
        self, settled: Settled, duty: Duty, limits: Limits, product: Array, progress: Progress
    ) -> float:
        """The share of these products' cost that any sizes cost for this duty, or NaN."""
        self._limits = limits
        task = self._task(duty, progress.part(0, 0.1), product, settled)
        choice = task.options.runs.choice_of(product)
        found = self._bounded(task, choice, progress.part(0.1, 1, "sizing"))
        share = found.bound / task.problem.evaluate(choice).cost
        # A bound above their cost is for limits that they keep only in the closed network.
        return min(share, 1.0) if share <= 1 + _ROUNDING else np.nan

    def _size_for_delivery(self, progress: Progress) -> tuple[SizedSubnet, Operation]:
        """Sizes and flows in turn, until sizes stand the test of the flows that they cause."""
        operator, pipes = self._operator, len(self._subnet.tree)
        operation = operator.run(
            self.guess(operator.nominal_duty()), progress.part(0, 0.1, "temperatures")
        )
        best: tuple[SizedSubnet, Operation] | None = None
        margins = list(_MARGINS)
        if pipes > LARGE_TREE:
            margins.insert(1, _CLOSE_MARGIN)
        for turn, margin in enumerate((0, 0, *margins) if pipes <= _SMALL_TREE else margins):
            part = progress.part(0.1, 1).part(1 - 0.1**turn, 1 - 0.1 ** (turn + 1))
            task = self._task(operation.duty.raised(margin), part.part(0, 0.1, "options"))
            draft = replace(task.method, is_draft=True)
            found = self._search(task.problem, draft, part.part(0.1, 0.55, "sizing"))
            product = task.options.runs.products(found.outcome.choice)
            operation, task = self._at_own_flows(product, operation, part.part(0.55, 0.7))
            for attempt in range(_MOST_MENDINGS if self._may_mend(found) else 0):
                wider = self._mended(task, product, found)
                if wider is None:
                    break
                product, mending = wider, part.part(0.85 if attempt else 0.7, 0.85)
                operation, task = self._at_own_flows(product, operation, mending)

            choice = task.options.runs.choice_of(product)
            own = task.problem.relaxed(*found.easing).evaluate(choice)
            if own.feasible or pipes <= LARGE_TREE:
                found = self._bounded(task, choice, part.part(0.85, 1, "sizing"))
                own = task.problem.relaxed(*found.easing).evaluate(choice)
            if own.feasible:
                sized = self._result(task, choice, found.bound, found.shown_for)
                if best is None or sized.cost < best[0].cost:
                    best = sized, operation
                if own.cost <= found.outcome.cost * (1 + _worth_a_turn(pipes)):
                    break
            elif not found.outcome.feasible:
                break
        if best is None:
            task = self._task(operation.duty, progress.part(1, 1), keep=product)
            method = replace(task.method, name="given", known=task.options.runs.choice_of(product))
            best = self._sized(task, method, progress.part(1, 1)), operation
        return best

    def _at_own_flows(
        self, product: Array, like: Operation, progress: Progress
    ) -> tuple[Operation, _Task]:
        operation = self._operator.run(product, progress.part(0, 0.5, "temperatures"), like)
        return operation, self._task(operation.duty, progress.part(0.5, 1, "options"))

    def _may_mend(self, found: Found) -> bool:
        """The other methods' sizes are what their rules make them."""
        is_optimal = self._conditions.settings.sizing.method == "optimal"
        return is_optimal and found.outcome.feasible and len(self._subnet.tree) > LARGE_TREE

    def _mended(self, task: _Task, product: Array, found: Found) -> Array | None:
        """None if the products stand as they are, or have no cheap remedy."""
        problem, runs = task.problem.relaxed(*found.easing), task.options.runs
        choice = runs.choice_of(product)
        if problem.evaluate(choice).feasible:
            return None
        wider = mended(problem, choice, self._conditions.catalogue.of("bore"))
        return None if wider is None else runs.products(wider)

    def _bounded(self, task: _Task, choice: Array, progress: Progress) -> Found:
        """A bound belongs to one duty, so that of sizes is proved at the flows which they cause."""
        enough = _CLOSE_ENOUGH if self._operator.delivers else 0.0
        method = replace(task.method, known=choice, enough=enough)
        return self._search(task.problem, method, progress)

    def options(
        self, duty: Duty, keep: Array | None = None, settled: Settled | None = None
    ) -> Options:
        return list_options(
            self._subnet,
            duty,
            laying=self._operator.laying,
            fitting_bores=self._placed.equivalent_bores,
            conditions=self._conditions,
            source=self._source,
            keep=keep,
            settled=settled,
        )

    def guess(self, duty: Duty) -> Array:
        """Each pipe at its own optimum, or by the rule of thumb."""
        settings = self._conditions.settings
        options = self.options(duty)
        price = duty.economics.head_price(duty.flow[1:])[:, None]
        cost = options.cost + price * (options.supply_drop + options.return_drop)
        if settings.sizing.method == "gradient":
            steepness = options.gradient / settings.sizing.max_gradient_pa_m
            cost = cost * np.maximum(steepness, 1) ** _STEEPNESS_POWER
        return cost.argmin(axis=1)

    def _task(
        self,
        duty: Duty,
        progress: Progress,
        keep: Array | None = None,
        settled: Settled | None = None,
    ) -> _Task:
        settings, options = self._conditions.settings, self.options(duty, keep, settled)
        given = self._subnet, options, self._limits, duty, self._conditions, progress
        problem = formulate_sections(*given) if len(self._subnet.stations) else formulate(*given)
        first = options.runs.first_pipe
        steepness = options.gradient[first] / settings.sizing.max_gradient_pa_m
        method = Method(
            settings.sizing.method,
            steepness,
            duty.flow[1:][first] / duty.flow[0],
            memory=self._memory,
        )
        return _Task(duty, options, problem, method)

    def _sized(self, task: _Task, method: Method, progress: Progress) -> SizedSubnet:
        found = self._search(task.problem, method, progress)
        return self._result(task, found.outcome.choice, found.bound, found.shown_for)

    def _search(self, problem: AnyProblem, method: Method, progress: Progress) -> Found:
        ratings = self._conditions.catalogue.max_pressure
        return first_that_works(problem, method, self._limits, ratings, progress)

    def _result(
        self, task: _Task, choice: Array, bound: float, shown_for: float | None
    ) -> SizedSubnet:
        problem, options, product = task.problem, task.options, task.options.runs.products(choice)
        return SizedSubnet(
            subnet=self._subnet,
            limits=self._limits,
            placed=self._placed,
            laying=self._operator.laying,
            demand=self._operator.demand,
            duty=task.duty,
            product=product,
            gradient=problem.taken(options.gradient, product),
            velocity=problem.taken(options.velocity, product),
            supply_drop=problem.taken(options.supply_drop, product),
            return_drop=problem.taken(options.return_drop, product),
            search=Search(
                problem=problem,
                outcome=problem.evaluate(choice),
                bound=bound,
                shown_for=shown_for,
                rule_of_thumb=problem.evaluate(task.method.rule_of_thumb(problem)),
            ),
        )


def _worth_a_turn(pipes: int) -> float:
    """The share of the cost that other sizes must save for them to be tried at their own flows."""
    if pipes > LARGE_TREE:
        return _CLOSE_ENOUGH
    return _CLOSE_ENOUGH / 4 if pipes > _SMALL_TREE else 1e-12
