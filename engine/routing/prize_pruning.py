"""The best buildings on one tree, by strong pruning with the prices' tangents."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Array
from .prize_problem import Choice, Span

_MOST_PASSES = 5  # each with the loads that the last has left
_HALVINGS = 8  # of the range in which the toll of a full plant lies
_TRUNK = 0.9  # of a plant's load: a pipe that carries more is its trunk
_MOST_FILLS = 10  # tries to use the room that the toll has left


@dataclass(frozen=True)
class Margins:
    """What each pipe and each building adds to the value, near one network."""

    span: Span
    of_pipe: Array
    per_watt: Array  # by node: the cost of the width that a load there adds on its way
    unpiped: Array  # by building: what it earns, less its part of the plant
    added: Array  # by building: W at its plant

    @classmethod
    def near(cls, span: Span, chosen: Array, tariff: float, share: float = 1.0) -> Margins:
        """With a `share` below 1, near a much smaller network, whose trunk is thinner."""
        problem, plants = span.problem, span.problem.plants
        earned, load = problem.earned(tariff), span.loads(chosen)
        hoped = span.loads(problem.allowed & (earned > problem.least_service))
        load = np.where(load > 0, load, hoped)
        load = np.maximum(load * share, np.minimum(load, problem.graph.load.mean()))
        is_last = span.node >= problem.graph.first_building
        load[is_last] = problem.graph.load[span.node[is_last] - problem.graph.first_building]
        fixed, per_watt = problem.tangents(span.edge, load)
        fixed[span.plant_pipes] += plants.fixed
        added = np.zeros(len(earned))
        for plant in range(len(span.plant_pipes)):
            own = span.plant == plant
            added[own] = plants.added(chosen & own, share)[own]
        unpiped = earned - plants.per_watt * added
        return cls(span, -fixed, span.tree.sum_along(per_watt), unpiped, added)

    @cached_property
    def of_building(self) -> Array:
        return self.unpiped - self.span.problem.graph.load * self.per_watt[self.span.place]

    def worth(self, kept: Array, toll: Array | float = 0.0) -> Array:
        """By node, of the best branch that begins with its pipe; infinite if it has to stay."""
        span = self.span
        worth = np.append(0.0, self.of_pipe)
        worth[span.place] += np.where(kept, np.inf, self.of_building - toll * self.added)
        summed = worth.tolist()
        for node, parent in zip(range(len(span.tree), 0, -1), span.tree.up[::-1].tolist()):
            if summed[node] > 0:
                summed[parent] += summed[node]
        return np.array(summed)

    def best(self, toll: Array | float = 0.0) -> Array:
        """Marks the buildings. If none pays, the best of them stays with those that then do."""
        span, kept = self.span, self.span.problem.mandatory
        worth = self.worth(kept, toll)[1:]
        if worth[span.plant_pipes].max() <= 0 and not np.any(toll):
            alone = self.of_building + span.tree.sum_along(self.of_pipe)[span.place]
            first = np.where(span.place > 0, alone, -np.inf).argmax()
            worth = self.worth(np.arange(len(kept)) == first)[1:]
        is_cut = (worth <= 0).astype(float)
        return (span.tree.sum_along(is_cut)[span.place] == 0) & (span.place > 0)

    def best_that_fits(self) -> Choice:
        """A plant that is too small takes a toll on each W, until enough have left."""
        span = self.span
        choice = span.choosing(self.best())
        is_full = choice.lacking > 0
        if not is_full.any():
            return choice
        # A toll may close a plant that would pay when full, unless its trunk counts as built.
        plant = np.searchsorted(span.plant_pipes, np.arange(len(span.tree)), "right") - 1
        is_trunk = is_full[plant] & (choice.load > choice.load[span.plant_pipes][plant] * _TRUNK)
        built = replace(self, of_pipe=np.where(is_trunk, 0, self.of_pipe))
        found = [each._tolled(is_full) for each in (self, built)]
        first, second = (self._gains(each, plant) for each in found)
        takes_second = (second > first) & (found[1].lacking <= found[0].lacking)
        mixed = np.where(takes_second[span.plant], found[1].chosen, found[0].chosen)
        return span.choosing(mixed) if mixed.any() else found[0]

    def _gains(self, choice: Choice, plant: Array) -> Array:
        """By plant; `plant` is that of each pipe."""
        worth = self.of_pipe * (choice.load > 0)
        worth[self.span.place[choice.chosen] - 1] += self.of_building[choice.chosen]
        return np.bincount(plant, worth)

    def _tolled(self, is_full: Array) -> Choice:
        span = self.span
        low = np.zeros(len(is_full))
        high = is_full * max((self.of_building / np.maximum(self.added, 1)).max(), 0)
        for _ in range(_HALVINGS):
            toll = (low + high) / 2
            lacks = span.choosing(self.best(toll[span.plant])).lacking > 0
            low, high = np.where(lacks, toll, low), np.where(lacks, high, toll)
        return self._filled(span.choosing(self.best(high[span.plant])), low)

    def _filled(self, choice: Choice, too_low: Array) -> Choice:
        """A toll drives out whole branches and large buildings, whose room others may take."""
        span = self.span
        waiting = np.flatnonzero(self.best() & ~choice.chosen)
        left_early = ~self.best(too_low[span.plant])[waiting]
        way = -span.tree.sum_along(self.of_pipe)[span.place[waiting]]
        waiting = waiting[np.lexsort((way, left_early))]
        count, gain = max(np.count_nonzero(~left_early) // 2, 1), self._gain(choice)
        for _ in range(_MOST_FILLS):
            if not len(waiting):
                break
            chosen = choice.chosen.copy()
            chosen[waiting[:count]] = True
            fuller = span.choosing(chosen)
            gains = self._gain(fuller) > gain or not choice.chosen.any()
            if gains and fuller.lacking.sum() <= choice.lacking.sum():
                choice, gain, waiting = fuller, self._gain(fuller), waiting[count:]
            elif count == 1:
                waiting = waiting[1:]
            count = max(count // 2, 1)
        return choice

    def _gain(self, choice: Choice) -> float:
        return float(self.of_building[choice.chosen].sum() + self.of_pipe[choice.load > 0].sum())


def pruned(span: Span, start: Array, tariff: float, share: float = 1.0) -> Choice:
    """Buildings may leave and join. A tangent never understates a cost, so each pass gains."""
    best = Margins.near(span, start, tariff, share).best_that_fits()
    for _ in range(_MOST_PASSES - 1):
        if (np.array_equal(best.chosen, start) and share == 1) or not best.chosen.any():
            break
        start, share = best.chosen, 1
        again = Margins.near(span, start, tariff).best_that_fits()
        if again.rank(tariff) <= best.rank(tariff):
            break
        best = again
    return best
