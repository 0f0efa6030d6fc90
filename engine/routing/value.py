"""The route with the greatest net present value: an estimate proposes, and designs decide."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.progress import Progress
from ..base.text import Text
from ..base.units import PERCENT
from ..business.case import BusinessCase
from ..designing.circuit import beyond_capacity
from ..findings import input_findings, plant_findings, route_findings
from ..findings.finding import Finding
from .forgone import Forgone
from .height_bands import height_bands
from .joiners import Joiners
from .prize_bound import upper_bound
from .prize_problem import Choice
from .prize_search import Family
from .router import ByValue, Route, Router
from .value_estimate import Estimate

_MOST_DESIGNS = 6  # beside that of all buildings
_LEAST_DESIGNS = 2  # that there is always time for: between two networks only designs can decide
# What more may take, counted in buildings: a share of the town's, and a number. A small town has
# more room, since its plan compares three routes.
_MOST_WORK = (0.6, 480)
_OVERHEAD = (0.1, 40)  # of each design, likewise
# The estimate's error, as a share of the pipes' cost if two choices have none in common. It grows
# with the root of what differs.
_DOUBT = 0.022
_SIZE_STEP = 0.01  # of the investment: what one building more may change by a step in the sizes
_WORTH_A_DESIGN = 0.0005  # of the investment
_TARIFF_STEP, _STEPS = 1.005, 10  # the tariffs around the given one that a choice may serve
_MOST_FITS = 4  # tries to keep the plants' capacities
_MARGIN = 0.002  # on a capacity; it doubles with each try that overloads the plant


@dataclass(frozen=True)
class _Tried:
    choice: Choice
    laid: Route
    case: BusinessCase

    @property
    def lacking(self) -> float:
        return float(beyond_capacity(self.case.design).sum())

    def value(self, tariff: float) -> float:
        flow = self.case.cash_flow
        more = tariff - self.case.settings.business.tariff_mwh
        return flow.npv + more * float(flow.sold @ flow.discounts)

    @property
    def break_even(self) -> float:
        cost = self.case.cash_flow.heat_cost
        return np.inf if cost is None else cost


def most_valuable(router: Router, laid: Route, progress: Progress) -> Route:
    """`laid` connects all. Where nothing pays, it is the route that needs the least tariff."""
    case = BusinessCase.of(laid.designed(progress.part(0, 0.3)))
    estimate, tariff = Estimate.of(router, laid, case), case.settings.business.tariff_mwh
    problem = estimate.start.problem
    whole = _Tried(estimate.start.choosing(problem.allowed), laid, case)
    bands = height_bands(router.corridors, case.design, problem.mandatory)
    steps = np.linspace(0.3, 0.95, len(bands) + 2).tolist()
    trial = _Trial(router, laid, [whole])
    trial.fit(estimate, tariff, progress.part(*steps[:2]))
    for band, start, end in zip(bands, steps[1:], steps[2:]):
        trial.tried += _within_band(trial, estimate, band, tariff, progress.part(start, end))

    best, needed, findings = trial.best(tariff), None, []
    if best.case.npv < 0:
        closest = trial.closest()
        needed = math.ceil(10 * (closest.case.cash_flow.heat_cost or 0)) / 10
        if problem.mandatory.any():
            findings.append(_mandatory_do_not_pay(closest, needed))
        else:
            best = closest
            findings.append(_nothing_pays(best.case, needed))
    design = best.case.design
    design = replace(design, findings=(*findings, *_blaming_no_plant(design.findings, router)))
    if best.laid is not laid:
        findings += [each for each in design.findings if each.kind is plant_findings.OVER_CAPACITY]
    # The closest network was not chosen for its value, so a bound on that says nothing of it.
    by_value = ByValue()
    if needed is None or problem.mandatory.any():
        by_value = _bounded(best, trial.tried, progress.part(0.95, 1, "search"))
    return replace(
        best.laid,
        case=replace(best.case, design=design),
        findings=(*findings, *_blaming_no_plant(best.laid.findings, router)),
        by_value=replace(by_value, needed_tariff=needed),
    )


def _within_band(
    trial: _Trial, estimate: Estimate, band: Array, tariff: float, progress: Progress
) -> list[_Tried]:
    """The estimate knows no pressures, so it is made anew from a design without the heights."""
    router, choice = trial.router, estimate.start.choosing(band)
    outside = Forgone.of(choice, tariff)
    laid = router.along(estimate.route_of(choice), trial.laid, outside, None, progress.part(0, 0.1))
    case = BusinessCase.of(laid.designed(progress.part(0.1, 0.25)))
    own = Estimate.of(router, laid, case)
    whole = _Tried(own.start.choosing(own.start.problem.allowed), laid, case)
    within = _Trial(router, trial.laid, [whole], outside)
    within.fit(own, tariff, progress.part(0.25, 1))
    return within.tried


@dataclass
class _Trial:
    """The choices that were drawn and designed. The first connects all that may be chosen."""

    router: Router
    laid: Route  # to all buildings
    tried: list[_Tried]
    outside: Forgone | None = None  # of those that may not be chosen

    def _fitting(self) -> list[_Tried]:
        """None may overload a plant if another does not."""
        least = min(each.lacking for each in self.tried)
        return [each for each in self.tried if each.lacking <= least]

    def _feasible(self) -> list[_Tried]:
        return [each for each in self._fitting() if each.case.design.feasible]

    def best(self, tariff: float) -> _Tried:
        """It may break a limit only if the first does, and none that keeps them pays."""
        among = self._feasible()
        if not (self.tried[0].case.design.feasible or any(t.value(tariff) >= 0 for t in among)):
            among = [each for each in self._fitting() if each.value(tariff) >= 0] or among
        return max(among or self._fitting(), key=lambda each: each.value(tariff))

    def closest(self) -> _Tried:
        return min(self._feasible() or self._fitting(), key=lambda each: each.break_even)

    def fit(self, estimate: Estimate, tariff: float, progress: Progress) -> None:
        """Searches until the plants' capacities are kept."""
        corridors = self.router.corridors
        capacity = corridors.district.plant_values.capacity[corridors.plants]
        most = np.nan_to_num(capacity, nan=np.inf, posinf=np.inf)
        for turn in range(_MOST_FITS):
            part = progress.part(1 - 0.2**turn, 1 - 0.2 ** (turn + 1))
            limited = estimate.within(most) if np.isfinite(most).any() else estimate
            proposed = self.search(limited, tariff, part)
            if not proposed.lacking or proposed.choice.lacking.any():
                break
            fitting = _fitting(proposed, estimate, self.router)
            most = np.minimum(most, fitting * (1 - _MARGIN * 2**turn))

    def search(self, estimate: Estimate, tariff: float, progress: Progress) -> _Tried:
        """Designs the most promising choices, and returns the first of them."""
        problem = estimate.start.problem
        family = Family.grown(estimate.start, progress.part(0, 0.45, "search"))
        # Below the tariff that the cheapest heat needs, all tariffs ask the same question.
        aim = tariff if problem.mandatory.any() else max(tariff, family.cheapest()[0].break_even)
        rivals = family.rivals(aim if np.isfinite(aim) else tariff, progress.part(0.45, 0.5))
        rivals = [each for each in rivals if each.lacking.sum() <= rivals[0].lacking.sum()]
        work, overhead = np.dot((_MOST_WORK, _OVERHEAD), (problem.allowed.sum(), 1))
        served = _served_tariffs(rivals, aim if np.isfinite(aim) else tariff)
        proposed: list[_Tried] = []
        choice: Choice | None = rivals[0]
        while choice and len(proposed) < _MOST_DESIGNS:
            done = len(proposed)
            part = progress.part(0.5, 1).part(1 - 0.4**done, 1 - 0.4 ** (done + 1))
            proposed.append(self._designed(estimate, choice, tariff, served[choice], part))
            work -= 0 if proposed[-1] is self.tried[0] else choice.chosen.sum() + overhead
            rivals = [
                each
                for each in rivals
                if each is not choice
                and (len(proposed) < _LEAST_DESIGNS or each.chosen.sum() + overhead <= work)
            ]
            is_settled = problem.mandatory.any() or self.best(tariff).value(tariff) >= 0
            choice = self._next_hopeful(rivals, tariff if is_settled else self.closest().break_even)
        if problem.mandatory.any() and self.best(tariff).value(tariff) < 0:
            cheapest = family.cheapest()[0]
            if np.isfinite(cheapest.break_even):
                self._designed(estimate, cheapest, tariff, cheapest.break_even, progress.part(1, 1))
        return proposed[0]

    def _next_hopeful(self, rivals: list[Choice], tariff: float) -> Choice | None:
        """The first that may beat the best design by enough.

        They keep the estimate's order, so tariffs on both sides of a tie design the same two.
        """
        if not np.isfinite(tariff):
            return None
        best = self.best(tariff)
        enough = best.value(tariff) + _WORTH_A_DESIGN * sum(best.case.investment.values())
        return next((each for each in rivals if self._hope(each, tariff) > enough), None)

    def _hope(self, choice: Choice, tariff: float) -> float:
        """Its estimate, corrected by the most similar design, and a margin for what differs."""
        own = _edge_costs(choice)

        def unlike(tried: _Tried) -> float:
            return float(abs(own - _edge_costs(tried.choice)).sum())

        nearest = min(self.tried, key=unlike)
        error = nearest.value(tariff) - nearest.choice.value(tariff)
        shared = min(choice.sales / nearest.choice.sales, 1) if choice.sales else 1
        margin = _DOUBT * math.sqrt(unlike(nearest) * own.sum())
        margin += _SIZE_STEP * sum(nearest.case.investment.values())
        return choice.value(tariff) + error * shared + margin

    def _designed(
        self, estimate: Estimate, choice: Choice, tariff: float, served: float, progress: Progress
    ) -> _Tried:
        """With the buildings that pay for a pipe of their own at the `served` tariff."""
        for each in self.tried:
            if np.array_equal(each.choice.edges, choice.edges):
                return each
        tree, forgone = estimate.route_of(choice), Forgone.of(choice, tariff)
        forgone = forgone.or_else(self.outside) if self.outside else forgone
        joiners = Joiners.of(self.router.corridors, choice, served)
        laid = self.router.along(tree, self.laid, forgone, joiners, progress.part(0, 0.65))
        case = BusinessCase.of(laid.designed(progress.part(0.65, 1)))
        self.tried.append(_Tried(choice, laid, case))
        return self.tried[-1]


def _served_tariffs(rivals: list[Choice], aim: float) -> dict[Choice, float]:
    """The middle of the tariffs at which each is best, so that near tariffs design it alike."""
    if aim <= 0:
        return dict.fromkeys(rivals, aim)
    tariffs = _TARIFF_STEP ** (round(math.log(aim, _TARIFF_STEP)) + np.arange(-_STEPS, _STEPS + 1))
    values = np.array([each.unsold + tariffs * each.sales for each in rivals])
    behind = values.max(axis=0) - values
    return {each: float(np.median(tariffs[own == own.min()])) for each, own in zip(rivals, behind)}


def _bounded(best: _Tried, tried: list[_Tried], progress: Progress) -> ByValue:
    tariff = best.case.settings.business.tariff_mwh
    bound = upper_bound(best.choice.span.problem, tariff, progress)
    whole = tried[0].choice.span.problem
    if (whole.allowed != best.choice.span.problem.allowed).any():
        bound = max(bound, upper_bound(whole, tariff, progress.part(1, 1)))
    # Where the design is worth more than its estimate, the bound is raised by as much.
    bound += max(best.case.npv - best.choice.value(tariff), 0)
    bound = max(bound, *(each.case.npv for each in tried))
    gap = (bound - best.case.npv) / (sum(best.case.investment.values()) or 1) / PERCENT
    return ByValue(bound, gap)


def _edge_costs(choice: Choice) -> Array:
    span, problem = choice.span, choice.span.problem
    return np.bincount(span.edge, problem.prices.cost(span.edge, choice.load), len(problem.graph.a))


def _fitting(tried: _Tried, estimate: Estimate, router: Router) -> Array:
    """By the corridors' plants: the capacity to tell the estimate, so that the real one is kept."""
    span, excess = tried.choice.span, beyond_capacity(tried.case.design)[router.corridors.plants]
    given = np.zeros(len(excess))
    plant = np.searchsorted(estimate.corridors.plant_edges, span.edge[span.plant_pipes])
    given[plant] = tried.choice.together * estimate.given_per_watt
    return np.where((excess > 0) & (given > 0), given / (1 + excess), np.inf)


def _blaming_no_plant(findings: tuple[Finding, ...], router: Router) -> list[Finding]:
    """A plant that reaches the streets is unused by choice, and need not be moved."""
    district = router.corridors.district
    rows = np.flatnonzero(np.isin(district.plant_values.lead, router.corridors.plants))
    offered = [district.plants.source(row)[1] for row in rows]
    return [
        replace(each, kind=route_findings.PLANT_LEFT_OUT)
        if each.kind is input_findings.PLANT_UNUSED and each.fid in offered
        else each
        for each in findings
    ]


def _mandatory_do_not_pay(closest: _Tried, needed: float) -> Finding:
    network, tariff = closest.case.design.network, closest.case.settings.business.tariff_mwh
    count = int(closest.choice.chosen.sum()) + len(closest.laid.reading.drawing.joined)
    return route_findings.NOTHING_PAYS_WITH_MANDATORY.at(
        network.nodes.xy[0], value=needed, limit=tariff, count=count
    )


def _nothing_pays(case: BusinessCase, needed: float) -> Finding:
    settings, network = case.settings, case.design.network
    tariff = settings.business.tariff_mwh
    if settings.route.if_nothing_pays == "refuse":
        raise InputError(
            Text(
                "No network was found that pays at a tariff of {tariff:g} per MWh. The closest "
                "needs {needed:g}. Raise TARIFF_MWH, mark some buildings as mandatory, or set "
                "IF_NOTHING_PAYS to closest to see that network.",
                tariff=tariff,
                needed=needed,
            )
        )
    return route_findings.NOTHING_PAYS.at(network.nodes.xy[0], value=needed, limit=tariff)
