"""A meshed network as a tree in which each ring is cut at one node."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .arrays import Array
from .tree import Tree


def spanned(tree: Tree, one: Array, other: Array) -> Array:
    """Marks the pipes on the way between the two nodes of any pair."""
    if not len(one):
        return np.zeros(len(tree), bool)
    own = np.arange(len(tree) + 1)
    last, first = own.copy(), own.copy()
    for here, there in ((one, other), (other, one)):
        np.maximum.at(last, here, there)
        np.minimum.at(first, here, there)
    return (tree.greatest_below(last)[1:] > tree.stop) | (
        -tree.greatest_below(-first)[1:] < own[1:]
    )


@dataclass(frozen=True)
class Rings:
    """The pipe that closes a ring ends at a leaf, a closure node, which stands for its true end.

    >>> rings = Rings(Tree(np.array([0, 1, 2, 1])), np.array([0, 1, 2, 4, 4]))
    >>> rings.on_ring.tolist(), rings.circulating(np.array([2.0])).tolist()
    ([False, True, True, True], [0.0, 2.0, 2.0, -2.0])
    """

    tree: Tree
    same: Array  # for each node, itself or the node that it stands for

    @cached_property
    def closure_nodes(self) -> Array:
        return np.flatnonzero(self.same != np.arange(len(self.same)))

    @property
    def end(self) -> Array:
        """The true node at which each pipe ends. It begins at `tree.up`."""
        return self.same[1:]

    @cached_property
    def on_ring(self) -> Array:
        """By pipe. Without any other, the network falls into two parts."""
        return spanned(self.tree, self.closure_nodes, self.same[self.closure_nodes])

    def ends(self, flow: Array) -> tuple[Array, Array]:
        """Where each pipe's water comes from and goes to, if a positive flow runs down the tree."""
        down = flow >= 0
        return np.where(down, self.tree.up, self.end), np.where(down, self.end, self.tree.up)

    def circulating(self, closing_flow: Array) -> Array:
        """By pipe, what these flows towards the closure nodes add on their way round."""
        drawn = -np.bincount(self.same[self.closure_nodes], closing_flow, len(self.same)).astype(
            float
        )
        drawn[self.closure_nodes] = closing_flow
        return np.where(self.on_ring, self.tree.sum_below(drawn), 0.0)

    def imbalance(self, drop: Array) -> Array:
        """For each ring, the sum of the drops round it, in the direction of its closing pipe."""
        fallen = self.tree.sum_along(drop)
        return fallen[self.closure_nodes] - fallen[self.same[self.closure_nodes]]
