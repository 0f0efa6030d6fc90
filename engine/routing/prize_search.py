"""Searching for the most valuable tree: growing, pruning and exchanging paths in turn."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Array, least_of_each
from ..base.memory import reusable
from ..base.progress import Progress
from .graph import ROOT
from .prices import Overload, Prices
from .prize_problem import Choice, Problem, Span
from .prize_pruning import pruned
from .prize_shortlist import shortlist, slack
from .prize_tails import without_tails
from .route_tree import RouteTree, joining, shortest_paths
from .search import improve

_SHARES = (1.0, 0.3, 0.05)  # of the loads, since a much smaller network has a thinner trunk
_MOST_DESCENTS = 6  # towards the least tariff at which any network pays
_SETTLED = 0.002  # of that tariff
_STOPS = (1.04, 1.1, 1.2, 1.4)  # multiples of it, for which the family has a tree
_BETWEEN = (1.02, 1.07, 1.15, 1.3, 1.6, 2, 3)  # and those for which the nearest tree is pruned
_BELOW = (0.25, 0.5, 0.7, 0.85, 0.95)  # likewise, where mandatory buildings allow a loss
_SERVED = 400  # tariffs at which the shortlist is held against all members
_UNSERVED = (
    2  # times its slack: a tariff at which the shortlist is so far behind gets its own search
)
_EDGES_FOR_TRIES = 3_000  # shared among the trees that are grown with shaken weights
_MOST_TRIES = 12
_MOST_TRIMS = 3  # rounds of giving up tails
# Of the way from the network to a building's street, the share that the building reckons with
_OWN_SHARES = (0.15, 0.6)


@dataclass
class Family:
    """Good choices for all tariffs. Every tariff picks from the same ones, so they agree."""

    start: Span
    members: list[Choice]
    _random: np.random.Generator = field(default_factory=lambda: np.random.default_rng(0))

    @classmethod
    @reusable
    def grown(cls, start: Span, progress: Progress) -> Family:
        """From all buildings down to the cheapest heat by Dinkelbach's method, then up again."""
        problem = start.problem
        whole = start.choosing(problem.allowed)
        family, tariff = cls(start, [whole]), whole.break_even
        if not np.isfinite(tariff):
            return family
        for step in range(_MOST_DESCENTS):
            part = progress.part(0, 0.6).part(1 - 0.7**step, 1 - 0.7 ** (step + 1))
            family._add(tariff, _SHARES, part)
            before, tariff = tariff, family.cheapest()[0].break_even
            if abs(before - tariff) <= _SETTLED * abs(before):
                break
        for index, stop in enumerate(_STOPS):
            part = progress.part(0.6, 1).part(index / len(_STOPS), (index + 1) / len(_STOPS))
            family._add(tariff * stop, _SHARES[:1], part)
        for times in progress.part(1, 1).each(family._multiples, 1):
            family.members.append(family._pruned(tariff * times))
        family._fill_gaps(progress.part(1, 1))
        return family

    @property
    def problem(self) -> Problem:
        return self.start.problem

    def cheapest(self) -> list[Choice]:
        """The members, by the tariff that they need."""
        return sorted(self.members, key=lambda each: (each.lacking.sum(), each.break_even))

    def rivals(self, tariff: float, progress: Progress) -> list[Choice]:
        """The shortlist, with the best for a tariff first."""
        found, own = self._shortlist(), self._pruned(tariff)
        *fits, value = max(each.rank(tariff) for each in found)
        if own.rank(tariff) > (*fits, value + _UNSERVED * slack(own, tariff)):
            found.append(self._polished(own, tariff, progress))
        # The search favours streets that the estimate underrates. Those of the start were designed.
        found += [self.start.choosing(each.chosen) for each in found]
        found.sort(key=lambda each: each.rank(tariff), reverse=True)
        return list({each.edges.tobytes(): each for each in found}.values())

    @property
    def _multiples(self) -> tuple[float, ...]:
        return (*_BELOW, *_BETWEEN) if self.problem.mandatory.any() else _BETWEEN

    def _shortlist(self) -> list[Choice]:
        cheapest = self.cheapest()[0]
        if not 0 < cheapest.break_even < np.inf:
            return [cheapest]
        fitting = [each for each in self.members if each.lacking.sum() <= cheapest.lacking.sum()]
        times = np.geomspace(min(1, *self._multiples), max(self._multiples), _SERVED)
        return shortlist(fitting, cheapest.break_even * times)

    def _fill_gaps(self, progress: Progress) -> None:
        """Where two of the shortlist tie, a network between them may beat both."""
        listed = sorted(self._shortlist(), key=lambda each: each.sales)
        for less, more in progress.each(list(zip(listed, listed[1:])), 1):
            if less.sales == more.sales:
                continue
            tie = (less.unsold - more.unsold) / (more.sales - less.sales)
            found = (pruned(each.span, each.chosen, tie) for each in (less, more))
            best = max(found, key=lambda each: each.rank(tie))
            if best.chosen.any() and best.value(tie) > less.value(tie) + slack(best, tie):
                self.members.append(self._polished(best, tie, progress.part(1, 1)))

    def _pruned(self, tariff: float) -> Choice:
        nearest = max(self.members, key=lambda each: each.rank(tariff))
        own = pruned(nearest.span, nearest.chosen, tariff)
        return max(nearest, own, key=lambda each: each.rank(tariff))

    def _add(self, tariff: float, shares: tuple[float, ...], progress: Progress) -> None:
        nearest = max(self.members, key=lambda each: each.rank(tariff))
        starts = [pruned(nearest.span, nearest.chosen, tariff, share) for share in shares]
        best = max([nearest, *starts], key=lambda each: each.rank(tariff))
        best = self._polished(best, tariff, progress)
        if others := self._with_other_plants(best, tariff):
            other = max(others, key=lambda each: each.rank(tariff))
            other = self._polished(other, tariff, progress.part(1, 1))
            starts.append(other)
            best = max(best, other, key=lambda each: each.rank(tariff))
        found = {each.edges.tobytes(): each for each in (*self.members, *starts[1:], best)}
        self.members = [each for each in found.values() if each.chosen.any()]

    def _with_other_plants(self, best: Choice, tariff: float) -> list[Choice]:
        """Starts with all plants, and with one opened, closed or alone. Pruning opens none."""
        problem, graph = self.problem, self.problem.graph
        plants = graph.plant_edges
        if len(plants) < 2:
            return []
        used, alone = np.isin(plants, best.edges), np.eye(len(plants), dtype=bool)
        sets = np.vstack((used ^ alone, alone, used | ~used))
        spans = [self.start]
        for is_open in np.unique(sets[sets.any(axis=1)], axis=0):
            weight = problem.prices.weight.copy()
            weight[plants[~is_open]] = weight.sum()
            spans.append(self._around(plants[:0], weight, 0, tariff))
            if is_open.sum() > 1:  # the shortest tree may leave a plant next to nothing
                spans.append(self._around(self._to_nearest_plant(weight), weight, 0, tariff))
        found = [pruned(span, problem.allowed, tariff) for span in spans]
        return [each for each in found if (np.isin(plants, each.edges) != used).any()]

    def _to_nearest_plant(self, weight: Array) -> Array:
        return shortest_paths(self.problem.graph, weight, self.problem.allowed).edges()

    def _polished(self, best: Choice, tariff: float, progress: Progress) -> Choice:
        def better(span: Span, than: Choice) -> Choice:
            return max(than, pruned(span, than.chosen, tariff), key=lambda each: each.rank(tariff))

        weight = self._weight
        for own in _OWN_SHARES:
            best = better(self._around(best.edges, weight, own, tariff), best)
        tries = min(_EDGES_FOR_TRIES // len(weight), _MOST_TRIES)
        for turn in progress.part(0, 0.5).each(range(tries), 1):
            shaken = weight * self._random.lognormal(0, 0.3, len(weight))
            shaken[best.edges] *= self._random.uniform(0.3, 1)
            span = self._around(best.edges[:0], shaken, _OWN_SHARES[turn % 2], tariff, best.chosen)
            best = better(span, best)
        exchanged = self._exchanged(best, progress.part(0.5, 1))
        best = better(self._around(exchanged, weight, _OWN_SHARES[0], tariff), best)
        for _ in range(_MOST_TRIMS):
            trimmed, before = without_tails(best, tariff), best
            if trimmed is None or (best := better(trimmed, best)) is before:
                break
        return best

    @cached_property
    def _weight(self) -> Array:
        """A plant weighs as much more as its fixed cost."""
        problem, weight = self.problem, self.problem.prices.weight.copy()
        weight[problem.graph.plant_edges] += problem.plants.fixed / problem.prices.per_metre[-1]
        return weight

    def _around(
        self, kept: Array, weight: Array, own: float, tariff: float, aims: Array | None = None
    ) -> Span:
        """A span with the `kept` edges, grown towards the `aims` or else all who may pay."""
        problem, graph, weight = self.problem, self.problem.graph, weight.copy()
        weight[kept] = 0
        streets = graph.streets(weight)
        distance = dijkstra(streets.matrix, False, ROOT)
        services, building = problem.services, problem.building_at(problem.services)
        way = distance[graph.a[services]] * (own if len(kept) else 0)
        is_new = ~np.isin(services, kept)
        services = services[least_of_each(building, is_new, weight[services] + way)]
        if aims is None:
            aims = problem.mandatory | (problem.earned(tariff) > problem.least_service)
        taps = graph.a[services[aims[problem.building_at(services)]]]
        on_kept = np.append(graph.a[kept], graph.b[kept])
        taps = np.append(taps, on_kept[on_kept < graph.first_building])
        return Span.of(problem, *joining(graph, weight, taps), services)

    def _exchanged(self, choice: Choice, progress: Progress) -> Array:
        """The edges of a cheaper tree to the same buildings."""
        graph = self.problem.graph
        services = choice.edges[graph.is_service[choice.edges]]
        tree = RouteTree(graph, *choice.span.links(choice.load > 0), services)
        improve(tree, self._prices_for(choice), progress)
        return tree.edges()

    def _prices_for(self, choice: Choice) -> Prices:
        problem, most = self.problem, self.problem.plants.most
        prices = replace(problem.prices, weight=self._weight)
        if most is None:
            return prices
        load_per_watt = choice.load[choice.span.plant_pipes].sum() / choice.together.sum()
        all_streets = float(prices.weight.sum() * prices.per_metre[-1])
        overload = Overload(most * load_per_watt, float(problem.graph.load.mean()), all_streets)
        return replace(prices, overload=overload)
