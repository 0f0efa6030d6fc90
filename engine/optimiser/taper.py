"""The rule that sizes never grow along the flow."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Array, starts_group
from ..base.progress import Progress
from ..base.tree import Tree


@dataclass(frozen=True)
class Taper:
    tree: Tree
    size: Array  # of each option, as its rank among the sizes
    bound: Array  # the runs that may not be larger than the run that feeds them

    @classmethod
    def where_possible(
        cls, tree: Tree, size: Array, wanted: Array, allowed: Array
    ) -> tuple[Taper, Array]:
        """A run that needs more than its feeder can ever have is set free.

        Also gives the options that some tapering choice uses.
        """
        rank = np.unique(size, return_inverse=True)[1]
        least = np.where(allowed, rank, len(rank)).min(axis=1).tolist()
        most = np.where(allowed, rank, -1).max(axis=1).tolist()
        bound, feeder = (wanted & (tree.up > 0)).tolist(), (tree.up - 1).tolist()
        for run in reversed(range(len(tree))):
            bound[run] = bound[run] and least[run] <= most[feeder[run]]
            if bound[run] and least[run] > least[feeder[run]]:
                offered = rank[allowed[feeder[run]]]
                least[feeder[run]] = offered[offered >= least[run]].min()
        for run in range(len(tree)):
            if bound[run] and most[run] > most[feeder[run]]:
                offered = rank[allowed[run]]
                most[run] = offered[offered <= most[feeder[run]]].max()
        within = (rank >= np.array(least)[:, None]) & (rank <= np.array(most)[:, None])
        return cls(tree, rank, np.array(bound, bool)), allowed & within

    def grows(self, choice: Array) -> Array:
        size = self.size[choice]
        return self.bound & (size > size[self.tree.up - 1])

    def mended(self, choice: Array, cost: Array) -> Array:
        """Each feeder that is too small gets its cheapest option of the next size that will do.

        `cost` is finite for the options that `where_possible` left. A run that is larger than all
        of its own gets the largest of them, since no feeder could follow it.
        """
        if not self.grows(choice).any():
            return choice
        offered = np.where(np.isfinite(cost), self.size, -1)
        most = offered.max(axis=1)
        largest = np.where(offered == most[:, None], cost, np.inf).argmin(axis=1)
        choice = np.where(self.size[choice] > most, largest, choice)
        size = self.size[choice].tolist()
        feeders = (self.tree.up - 1).tolist()
        for run in np.flatnonzero(self.bound)[::-1].tolist():
            feeder = feeders[run]
            if size[run] > size[feeder]:
                fits = np.flatnonzero((self.size >= size[run]) & np.isfinite(cost[feeder]))
                choice[feeder] = fits[np.lexsort((cost[feeder, fits], self.size[fits]))[0]]
                size[feeder] = self.size[choice[feeder]]
        return choice

    @cached_property
    def levels(self) -> list[tuple[Array, Array, Array]]:
        """From the deepest up: the runs, where those of each node begin, and those nodes."""
        tree, levels = self.tree, []
        depth = tree.sum_along(np.ones(len(tree)))[1:].round()
        by_depth = np.argsort(-depth, kind="stable")
        begins = np.flatnonzero(starts_group(tree.up[by_depth]))
        edges = np.append(np.flatnonzero(starts_group(depth[by_depth])), len(tree))
        cuts, nodes = np.searchsorted(begins, edges).tolist(), tree.up[by_depth[begins]]
        for low, high, first, last in zip(edges.tolist(), edges[1:].tolist(), cuts, cuts[1:]):
            levels.append((by_depth[low:high], begins[first:last] - low, nodes[first:last]))
        return levels

    @cached_property
    def _order(self) -> tuple[Array, Array]:
        """The options by size, and for each the place of the last one of its size."""
        order = np.argsort(self.size, kind="stable")
        return order, np.searchsorted(self.size[order], self.size, "right") - 1

    def _least_within(self, runs: Array, values: Array) -> Array:
        """For each option of their feeders, the least value that these runs can then have."""
        order, last_alike = self._order
        least = np.minimum.accumulate(values[:, order], axis=1)
        is_bound = self.bound[runs].reshape(-1, *[1] * (values.ndim - 1))
        return np.where(is_bound, least[:, last_alike], least[:, -1:])

    def needs(self, own: Array, drop: Array) -> Array:
        """The differential that each option needs if nothing beyond it is larger.

        `own` is what it needs for itself, and `drop` is infinite where it is not on offer.
        """
        offered = np.isfinite(drop)
        need, lost = np.where(offered, own, np.inf), np.where(offered, drop, 0)
        beyond = np.full((len(self.tree) + 1, len(self.size)), -np.inf)
        for runs, first, nodes in self.levels:
            need[runs] = here = np.maximum(need[runs], lost[runs] + beyond[runs + 1])
            beyond[nodes] = np.maximum.reduceat(self._least_within(runs, here), first)
        return np.where(np.isfinite(need), need, own)

    def regrets(self, cost: Array) -> Array:
        """For each run and option, what it adds to the `cost` beyond by capping the sizes there."""
        regret = np.zeros((len(self.tree) + 1, len(self.size)))
        for runs, first, nodes in self.levels:
            least = self._least_within(runs, cost[runs] + regret[runs + 1])
            regret[nodes] = np.add.reduceat(least - least.min(axis=1, keepdims=True), first)
        return regret[1:]

    def least_costs(self, cost: Array, progress: Progress) -> tuple[Array, Array]:
        """For costs by run, option and variant: the least of all, and from each option on."""
        total, beyond = cost.copy(), np.zeros((len(self.tree) + 1, *cost.shape[1:]))
        for runs, first, nodes in progress.each(self.levels):
            total[runs] = here = cost[runs] + beyond[runs + 1]
            beyond[nodes] = np.add.reduceat(self._least_within(runs, here), first)
        return beyond[0, 0], total

    def cheapest(self, total: Array) -> Array:
        """By run and variant, the choice behind `least_costs`."""
        choice = np.zeros((len(self.tree), total.shape[2]), int)
        for runs, _, _ in reversed(self.levels):
            most = self.size[choice[self.tree.up[runs] - 1]][:, None]
            grows = self.bound[runs, None, None] & (self.size[:, None] > most)
            choice[runs] = np.where(grows, np.inf, total[runs]).argmin(axis=1)
        return choice

    def with_branches(self, cost: Array, total: Array, is_trunk: Array) -> Array:
        """The trunk's `cost` with the least `total` of the branches that each option can feed."""
        feeder, cost = self.tree.up - 1, cost.copy()
        first = np.flatnonzero(~is_trunk & is_trunk[feeder] & (feeder >= 0))
        np.add.at(cost, feeder[first], self._least_within(first, total[first]))
        return cost
