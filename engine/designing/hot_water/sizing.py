"""Choosing a subnet's sizes, in turn with the flows where those depend on them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Array
from ...base.progress import SILENT, Progress
from ...network.model import Network, Subnet
from ...optimiser.methods import Method
from ...optimiser.problem import Outcome, Problem
from ...site.fittings import PlacedFittings, place_fittings
from .conditions import Conditions
from .demand import Demand
from .easing import Found, first_that_works
from .limits import Limits
from .operation import Duty, Operation, Operator
from .options import Options, list_options
from .sizing_problem import formulate

_MARGINS = (0.004, 0.004, 0.015, 0.05)  # on the flows, so that sizes outlast what they change
_CLOSE_ENOUGH = 0.0028  # the gap at which sizes stand, for the flows that they cause
_SMALL_TREE = 30  # pipes
_BOUNDED_ANEW = 1_000  # pipes; beyond, the gap stays that of the sizing, to halve the time


@dataclass(frozen=True)
class SizedSubnet:
    """Arrays are by pipe."""

    subnet: Subnet
    limits: Limits
    placed: PlacedFittings
    laying: Array
    demand: Demand
    duty: Duty
    problem: Problem  # with every rule in force
    outcome: Outcome
    bound: float  # under the rules that could be kept; infinite if the limits are proved too tight
    shown_for: float | None  # where no sizes meet the limits, the pressure class of these
    rule_of_thumb: Outcome
    product: Array
    gradient: Array
    velocity: Array
    supply_drop: Array
    return_drop: Array

    @property
    def plant_flow(self) -> float:
        return float(self.duty.flow[0])

    @property
    def flow(self) -> Array:
        return self.duty.flow[1:]

    @property
    def meets_limits(self) -> bool:
        """The hard ones, without the rules of practice."""
        outcome = self.outcome
        hard = replace(outcome, excess=outcome.excess - self.limits.reserve, excess_difference=0)
        return replace(hard, is_allowed=True).feasible


@dataclass(frozen=True)
class _Task:
    """The sizing problem for one duty."""

    duty: Duty
    options: Options
    problem: Problem
    method: Method

    def choice_of(self, product: Array) -> Array:
        return product[self.options.first_of_run]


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
        settings, catalogue, loads = (
            conditions.settings,
            conditions.catalogue,
            network.district.loads,
        )
        self._subnet, self._conditions, self._source = subnet, conditions, network.source
        demand = Demand.of(subnet, loads, conditions)
        progress.at(0.5)
        self._operator = Operator(subnet, demand, laying[subnet.pipes.row], conditions)
        self._limits = Limits.of(subnet, loads, settings)
        progress.at(0.7)
        steel = catalogue.of("is_steel")
        may_be_steel = np.where(
            subnet.pipes.is_service,
            steel[catalogue.for_services].any(),
            steel[catalogue.for_mains].any(),
        )
        self._placed = place_fittings(subnet, may_be_steel, settings.supply_temp_c, settings)

    def roughly(self, progress: Progress) -> SizedSubnet:
        """For the nominal flows, which is enough to rank routes."""
        task = self._task(self._operator.nominal_duty(), progress.part(0, 0.1))
        return self._sized(task, task.method, progress.part(0.1, 1, "sizing"))

    def size(self, progress: Progress) -> tuple[SizedSubnet, Operation]:
        if self._operator.delivers:
            return self._size_for_delivery(progress)
        sized = self.roughly(progress.part(0, 0.9))
        return sized, self._operator.run(sized.product, progress.part(0.9, 1, "temperatures"))

    def _size_for_delivery(self, progress: Progress) -> tuple[SizedSubnet, Operation]:
        """Sizes and flows in turn, until sizes stand the test of the flows that they cause."""
        operator, pipes = self._operator, len(self._subnet.tree)
        operation = operator.run(self._guess(), progress.part(0, 0.05, "temperatures"))
        best: tuple[SizedSubnet, Operation] | None = None
        for turn, margin in enumerate((0, 0, *_MARGINS) if pipes <= _SMALL_TREE else _MARGINS):
            part = progress.part(0.05, 1).part(1 - 0.2**turn, 1 - 0.2 ** (turn + 1))
            task = self._task(operation.duty.raised(margin), part.part(0, 0.05, "options"))
            found = self._search(task.problem, task.method, part.part(0.05, 0.7, "sizing"))
            product = found.outcome.choice[task.options.run]
            operation = operator.run(product, part.part(0.7, 0.8, "temperatures"), operation)

            task = self._task(operation.duty, part.part(0.8, 0.85, "options"))
            choice = task.choice_of(product)
            if pipes <= _BOUNDED_ANEW:
                method = replace(task.method, known=choice, enough=_CLOSE_ENOUGH)
                found = self._search(task.problem, method, part.part(0.85, 1, "sizing"))
            own = task.problem.relaxed(*found.easing).evaluate(choice)
            if own.feasible:
                scale = 1 if pipes <= _BOUNDED_ANEW else own.cost / found.outcome.cost
                sized = self._result(task, choice, found.bound * scale, found.shown_for)
                if best is None or sized.outcome.cost < best[0].outcome.cost:
                    best = sized, operation
                tolerance = _CLOSE_ENOUGH / 4 if pipes > _SMALL_TREE else 1e-12
                if own.cost <= found.outcome.cost * scale * (1 + tolerance):
                    break
            elif not found.outcome.feasible:
                break
        if best is None:
            task = self._task(operation.duty, progress.part(1, 1), keep=product)
            method = replace(task.method, name="given", known=task.choice_of(product))
            best = self._sized(task, method, progress.part(1, 1)), operation
        return best

    def _options(self, duty: Duty, keep: Array | None = None) -> Options:
        conditions, bores = self._conditions, self._placed.equivalent_bores
        return list_options(
            self._subnet, duty, self._operator.laying, bores, conditions, self._source, keep
        )

    def _guess(self) -> Array:
        """Each pipe at its own optimum, or by the rule of thumb."""
        duty, settings = self._operator.nominal_duty(), self._conditions.settings
        options = self._options(duty)
        price = duty.economics.head_price(duty.flow[1:])[:, None]
        cost = options.cost + price * (options.supply_drop + options.return_drop)
        if settings.method == "gradient":
            cost = cost * np.maximum(options.gradient / settings.max_gradient_pa_m, 1) ** 9
        return cost.argmin(axis=1)

    def _task(self, duty: Duty, progress: Progress, keep: Array | None = None) -> _Task:
        settings, options = self._conditions.settings, self._options(duty, keep)
        problem = formulate(self._subnet, options, self._limits, duty, self._conditions, progress)
        first = options.first_of_run
        steepness = options.gradient[first] / settings.max_gradient_pa_m
        method = Method(settings.method, steepness, duty.flow[1:][first] / duty.flow[0])
        return _Task(duty, options, problem, method)

    def _sized(self, task: _Task, method: Method, progress: Progress) -> SizedSubnet:
        found = self._search(task.problem, method, progress)
        return self._result(task, found.outcome.choice, found.bound, found.shown_for)

    def _search(self, problem: Problem, method: Method, progress: Progress) -> Found:
        ratings = self._conditions.catalogue.max_pressure
        return first_that_works(problem, method, self._limits, ratings, progress)

    def _result(
        self, task: _Task, choice: Array, bound: float, shown_for: float | None
    ) -> SizedSubnet:
        problem, options, product = task.problem, task.options, choice[task.options.run]
        tables = (options.gradient, options.velocity, options.supply_drop, options.return_drop)
        return SizedSubnet(
            self._subnet,
            self._limits,
            self._placed,
            self._operator.laying,
            self._operator.demand,
            task.duty,
            problem,
            problem.evaluate(choice),
            bound,
            shown_for,
            problem.evaluate(task.method.rule_of_thumb(problem)),
            product,
            *(problem.taken(table, product) for table in tables),
        )
