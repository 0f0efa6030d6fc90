"""The limits as windows on the head difference alone.

Supply and return friction stand in an almost fixed ratio, so one weighted mean of the two heads,
the level, hardly changes along the tree. For a range of levels, each bound on a head becomes a
bound on their difference. The windows allow for every drift of the level that any choice of sizes
can cause, so they never shut out a design that works.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.tree import Tree
from .fronts import NoWay
from .problem import Bounds, Problem

_DRIFT_SLOPES = (0, 0.002, 0.004, 0.007, 0.012, 0.025)  # any will do; these fit water in pipes
_ALL_CAPPED_RUNS = 100  # up to here the fronts heed every greatest differential
_SURE_FRICTION = 0.7  # of the guess's; with less the fronts heed more, and are closer but slower
SLACK = 0.01  # Pa; keeps a design that meets a limit exactly


@dataclass(frozen=True)
class Windows:
    """Where the head difference may lie: by run and option, and at each node."""

    low: Array
    high: Array
    usable: Array
    node_low: Array
    node_high: Array
    may_need_friction: Array  # the runs on the way to a greatest differential that counts here


def node_range(
    tree: Tree, usable: Array, low: Array, high: Array, drop: Array, root: tuple[float, float]
) -> tuple[Array, Array]:
    """For a quantity that falls by `drop` along each run: what each node's subtree can take.

    `low` and `high` bound it at a run's upstream end.
    """
    ends = []
    for sign, best, bound, at_root in (
        (1, np.minimum, low, root[0]),
        (-1, np.maximum, high, root[1]),
    ):
        own, least_drop = (
            sign * best.reduce(table, axis=1, where=usable, initial=sign * np.inf)
            for table in (np.broadcast_to(bound, usable.shape), drop)
        )
        fall, at_node = tree.sum_along(least_drop), np.full(len(tree) + 1, -np.inf)
        at_node[0] = sign * at_root
        np.maximum.at(at_node, tree.up, own)
        ends.append(sign * (tree.greatest_below(at_node + fall) - fall))
    return ends[0], ends[1]


class Levels:
    """Makes the windows of a problem. Raises NoWay where it can tell that nothing works."""

    def __init__(self, problem: Problem, guess: Array) -> None:
        self.problem = problem
        tree, bounds, plant, allowed = problem.tree, problem.bounds, problem.plant, problem.allowed
        closed = np.where(allowed, problem.closed_max, -np.inf).max(axis=1).min(initial=np.inf)
        self.supply = node_range(
            tree, allowed, bounds.supply_min, bounds.supply_max, problem.supply_drop,
            (plant.supply_min, min(plant.supply_max, closed)),
        )  # fmt: skip
        self.back = node_range(
            tree, allowed, bounds.return_min, bounds.return_max, -problem.return_drop,
            (plant.return_min, plant.return_max),
        )  # fmt: skip
        self.max_head = min(
            self.supply[1][0] - self.back[0][0], problem.max_head, plant.difference_max
        )
        self.difference_max: Any = np.inf
        if np.ndim(bounds.difference_max):
            self.difference_max = node_range(
                tree, allowed, np.array(-np.inf), bounds.difference_max, problem.drop,
                (-np.inf, self.max_head),
            )[1]  # fmt: skip
            self.max_head = self.difference_max[0]
        self.difference_min = node_range(
            tree, allowed, bounds.difference_min, np.array(np.inf), problem.drop,
            (plant.difference_min, self.max_head),
        )[0]  # fmt: skip
        least = self.difference_min[0]
        self.plant = Bounds(
            max(self.supply[0][0], self.back[0][0] + least),
            self.supply[1][0],
            self.back[0][0],
            min(self.back[1][0], self.supply[1][0] - least),
            least,
        )
        plant = self.plant
        shortfall = (
            plant.supply_min - plant.supply_max,
            plant.return_min - plant.return_max,
            least - self.max_head,
        )
        if max(shortfall) > SLACK:
            raise NoWay

        falls = problem.taken(problem.supply_drop, guess).sum()
        self.weight = float((falls + 1e-9) / (problem.taken(problem.drop, guess).sum() + 2e-9))
        self.range = (
            self.level(plant.supply_min, plant.return_min),
            self.level(plant.supply_max, plant.return_max),
        )
        least_fall = tree.sum_along(problem.taken(problem.drop, problem.widest))
        self._ceiling = self.max_head - least_fall
        spare = (self._ceiling[tree.up] - self.difference_min[1:])[:, None]
        self._possible = allowed & (problem.drop <= spare + SLACK)
        self._capped = self._likely_capped(guess)
        drift = self.weight * problem.drop - problem.supply_drop
        self._drift = (self._drift_lines(-drift), self._drift_lines(drift))

    def _likely_capped(self, guess: Array) -> Array:
        """The runs whose greatest differential the fronts heed; leaving one out only lowers them.

        Most lie too far out to matter, and would make every front a slow one.
        """
        problem, tree = self.problem, self.problem.tree
        if not np.ndim(problem.bounds.difference_max):
            return np.zeros(len(tree), bool)
        most = problem.taken(problem.bounds.difference_max, problem.widest)
        friction = _SURE_FRICTION * tree.sum_along(problem.taken(problem.drop, guess))[tree.up]
        is_near = most + friction * (len(tree) > _ALL_CAPPED_RUNS) < self.max_head + SLACK
        at_plant = most + friction
        is_tightest = np.isfinite(most) & (at_plant <= at_plant.min(initial=np.inf))
        return is_near | is_tightest

    def level(self, supply: float, back: float) -> float:
        return (1 - self.weight) * supply + self.weight * back

    def heads(self, level: float, difference: float) -> tuple[float, float]:
        return level + self.weight * difference, level - (1 - self.weight) * difference

    def _drift_lines(self, drift: Array) -> list[tuple[float, Array]]:
        """Slopes and offsets: on the way to a run, drift ≤ slope × friction + offset for each."""
        problem, possible = self.problem, self._possible
        ratio = np.where(possible, drift / np.maximum(problem.drop, 1e-12), 0).max(initial=0)
        lines = []
        for slope in (ratio, *(() if problem.holds_return else _DRIFT_SLOPES)):
            gain = np.where(possible, drift - slope * problem.drop, -np.inf).max(axis=1)
            lines.append((slope, problem.tree.sum_along(gain)[problem.tree.up]))
        return lines

    def _drift_range(self, head: float) -> list[Array]:
        """The least and the most that the level can drift on the way to each run."""
        friction = head - self.difference_min[self.problem.tree.up]
        return [
            sign * np.min([slope * friction + offset for slope, offset in lines], axis=0)[:, None]
            for sign, lines in zip((-1, 1), self._drift)
        ]

    def _window(self, bounds: Bounds, lowest: Any, highest: Any) -> tuple[Any, Any]:
        up, down = self.weight, 1 - self.weight
        low = np.maximum((bounds.supply_min - highest) / up, (lowest - bounds.return_max) / down)
        high = np.minimum((bounds.supply_max - lowest) / up, (highest - bounds.return_min) / down)
        return (
            np.maximum(
                low, np.maximum(bounds.difference_min, bounds.supply_min - bounds.return_max)
            ),
            np.minimum(high, bounds.supply_max - bounds.return_min),
        )

    def windows(self, lowest: float, highest: float) -> Windows:
        """For plant levels in a range."""
        problem, tree = self.problem, self.problem.tree
        root_low, root_high = self._window(self.plant, lowest, highest)
        less, more = self._drift_range(min(root_high, self.max_head))
        low, high = self._window(problem.bounds, lowest + less, highest + more)
        ceiling = self._ceiling + min(root_high - self.max_head, 0)
        low, high = low - SLACK, np.minimum(high, ceiling[tree.up, None]) + SLACK
        if self._capped.any():
            capped = np.minimum(high, problem.bounds.difference_max + SLACK)
            high = np.where(self._capped[:, None], capped, high)
        least_supply = self.heads(lowest, root_low)[0]
        usable = self._possible & (low < high) & (problem.closed_max >= least_supply - SLACK)
        if not usable.any(axis=1).all():
            raise NoWay
        root = (root_low - SLACK, ceiling[0] + SLACK)
        node_low, node_high = node_range(tree, usable, low, high, problem.drop, root)
        low = np.maximum(
            low, np.maximum(node_low[tree.up, None], node_low[1:, None] + problem.drop)
        )
        high = np.minimum(high, node_high[tree.up, None])
        usable &= low < np.minimum(high, node_high[1:, None] + problem.drop)
        if not (usable.any(axis=1).all() and (node_low < node_high).all()):
            raise NoWay
        on_the_way = tree.sum_below(np.append(0, self._capped)) > 0
        return Windows(low, high, usable, node_low, node_high, on_the_way)
