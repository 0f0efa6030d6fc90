"""A quick bound for a large tapered tree in which only the pump head is scarce.

Every limit is dropped but the least differentials and the greatest one next to the plant, and those
get prices (a Lagrangian relaxation). Any prices give a true bound. Good ones come from a rough
curve for each subtree: the differential that it needs if a Pa has a given price. A whole level of
the tree is done at once.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.cores import side_by_side
from ..base.progress import Progress
from .problem import TOLERANCE, Problem
from .taper import Taper

_PRICES = np.geomspace(1e3, 1e-6, 48)  # times that of the pump head, falling so that needs rise
_TILT = 2e-5  # of the head, from one price to the next, so that each need has only one price
_RUNS_AT_ONCE = 2_000
_NEAR_THE_PLANT = 0.95  # of the most head; a greatest differential that allows less lies far out


@dataclass(frozen=True)
class EveryWay:
    bound: float
    choice: Array  # the cheapest at the prices; it may break limits
    price: Array  # by run, of a Pa of its own least differential


def price_every_way(
    problem: Problem, taper: Taper, most_head: float, progress: Progress
) -> EveryWay:
    """No design has more than `most_head`, and the pump head has a price."""
    tree, caps = problem.tree, problem.demands(problem.widest).difference_max
    is_capped = _NEAR_THE_PLANT * most_head < caps.min() < most_head
    head = caps.min() if is_capped else most_head
    on_own = _Curves(problem, taper, head, progress.part(0, 0.6)).prices(progress.part(0.6, 0.7))
    on_drop = tree.sum_below(np.append(0, on_own)) - on_own
    cost = problem.cost + on_own[:, None] * problem.bounds.difference_min
    unpaid = problem.head_price - on_own.sum()
    # The greatest differential that sets `most_head` gets the rest of the price. Any other could
    # be evaded by a narrow pipe, which would lower the bound.
    narrowest = np.where(problem.allowed, problem.drop, -np.inf).argmax(axis=1)
    caps = problem.demands(narrowest).difference_max
    if unpaid < 0 and caps.min() <= most_head + TOLERANCE:
        run = int(caps.argmin())
        cost[run] += unpaid * problem.bounds.difference_max[run]
        on_drop[tree.path_to(tree.up[run])] += unpaid
        unpaid = 0.0
    cost += on_drop[:, None] * problem.drop
    least, beyond = taper.least_costs(cost[..., None], progress.part(0.7, 1))
    at_plant = min(unpaid * most_head, unpaid * problem.plant.difference_min)
    bound = float(least[0] + problem.fixed_cost + at_plant)
    return EveryWay(bound, taper.cheapest(beyond)[:, 0], on_own)


class _Curves:
    """Rows of needs have a column for each of the prices. They ignore the taper."""

    def __init__(self, problem: Problem, taper: Taper, head: float, progress: Progress) -> None:
        self._problem, self._levels, self._head = problem, taper.levels, head
        self._price = price = problem.head_price * _PRICES
        tree, tilt = problem.tree, _TILT * head * np.arange(len(price))
        self._option = option = _cheapest_at(problem, price, progress.part(0, 0.4))
        self._of_run = np.empty(option.shape)  # at its start
        self._at_node = np.full((len(tree) + 1, len(price)), -np.inf)
        self._own_binds = np.empty(option.shape, bool)
        for runs, first, nodes in progress.part(0.4, 1).each(self._levels, every=8):
            each = runs[:, None], option[runs]
            own = problem.bounds.difference_min[each] + tilt
            passed = problem.drop[each] + self._at_node[runs + 1]
            self._own_binds[runs] = own > passed + tilt[-1]
            need = np.maximum.accumulate(np.maximum(own, passed) - tilt, axis=1) + tilt
            self._of_run[runs] = need
            self._at_node[nodes] = self._together(need, first)

    def _together(self, need: Array, first: Array) -> Array:
        """The branches of a node have one differential, at which their prices add up."""
        count, log_price = np.diff(first, append=len(need)), np.log(self._price)
        together = need[first]
        for rank in range(1, count.max()):
            forks = np.flatnonzero(count > rank)
            pair = together[forks], need[first[forks] + rank]
            heads = np.sort(np.hstack(pair), axis=1)
            heads = np.maximum(heads, np.maximum(pair[0][:, :1], pair[1][:, :1]))
            summed = np.log(sum(self._price_of(each, heads) for each in pair))
            wanted = np.broadcast_to(-log_price, pair[0].shape)
            together[forks] = _interpolated(wanted, -summed, heads)
        return together

    def _price_of(self, need: Array, heads: Array) -> Array:
        log_price = np.broadcast_to(np.log(self._price), need.shape)
        return np.exp(_interpolated(heads, need, log_price))

    def prices(self, progress: Progress) -> Array:
        """By run, that of its own least differential. A node's price goes to its branches."""
        problem, tree, log_price = self._problem, self._problem.tree, np.log(self._price)
        arriving, on_own = np.zeros(len(tree) + 1), np.zeros(len(tree))
        at_limit = np.exp(np.interp(self._head, self._at_node[0], log_price))
        arriving[0] = max(problem.head_price, at_limit)
        for runs, first, nodes in progress.each(self._levels[::-1], every=32):
            fork = np.repeat(np.arange(len(nodes)), np.diff(first, append=len(runs)))
            needs, offered = (
                self._at_node[nodes],
                np.maximum(arriving[nodes, None], self._price[-1]),
            )
            head = _interpolated(-np.log(offered), np.broadcast_to(-log_price, needs.shape), needs)
            wanted = self._price_of(self._of_run[runs], head[fork])[:, 0]
            price = wanted * (arriving[nodes] / np.add.reduceat(wanted, first))[fork]
            column = np.minimum(np.searchsorted(-self._price, -price), len(log_price) - 1)
            # Where its own need binds, the runs beyond get only the price that keeps them below it.
            binds = self._own_binds[runs, column]
            inner = np.flatnonzero(binds & (tree.branches[runs + 1] > 0))
            arriving[runs + 1] = price * ~binds
            if len(inner):
                each = runs[inner], self._option[runs[inner], column[inner]]
                left = head[fork[inner]] - problem.drop[each][:, None]
                onward = self._price_of(self._at_node[runs[inner] + 1], left)[:, 0]
                arriving[runs[inner] + 1] = np.minimum(onward, price[inner])
            on_own[runs] = price - arriving[runs + 1]
        return on_own


def _cheapest_at(problem: Problem, price: Array, progress: Progress) -> Array:
    """By run and price of its friction, the best option."""

    def of_some(first: int, _: Progress) -> Array:
        cost, drop = (
            table[first : first + _RUNS_AT_ONCE] for table in (problem.cost, problem.drop)
        )
        return np.column_stack([(cost + each * drop).argmin(axis=1) for each in price])

    firsts = range(0, len(problem.tree), _RUNS_AT_ONCE)
    array_size = problem.cost[:_RUNS_AT_ONCE].size
    return np.concatenate(side_by_side(of_some, firsts, progress, array_size))


def _interpolated(x: Array, known_x: Array, known_y: Array) -> Array:
    """np.interp for each row, with the rows laid end to end."""
    low, high = known_x[:, :1], known_x[:, -1:]
    span = high - low + 1
    shift = np.cumsum(span, axis=0) - span - low
    x = np.minimum(np.maximum(x, low), high)
    return np.interp(x + shift, (known_x + shift).ravel(), known_y.ravel())
