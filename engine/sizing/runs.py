"""Pipes gathered into runs, which are what the optimiser chooses sizes for."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Array, starts_group
from ..base.tree import Tree
from ..network.model import Subnet
from ..operating.products import runs_of


@dataclass(frozen=True)
class Runs:
    """A run is pipes in a row that get one size. Tables have a column for each product."""

    pipe_tree: Tree
    of_pipe: Array  # ascending, since a run's pipes follow one another

    @classmethod
    def of(cls, subnet: Subnet, offered: Array) -> Runs:
        return cls(subnet.tree, runs_of(subnet, offered))

    def __len__(self) -> int:
        return len(self.first_pipe)

    @cached_property
    def first_pipe(self) -> Array:
        return np.flatnonzero(starts_group(self.of_pipe))

    @cached_property
    def end_node(self) -> Array:
        """In the tree of pipes."""
        return np.append(self.first_pipe, len(self.of_pipe))[1:]

    @cached_property
    def tree(self) -> Tree:
        run_end_of_node = np.append(0, self.of_pipe + 1)
        return Tree(run_end_of_node[self.pipe_tree.up[self.first_pipe]])

    def choice_of(self, product: Array) -> Array:
        """By run, from the product of each pipe."""
        return product[self.first_pipe]

    def products(self, choice: Array) -> Array:
        """By pipe, from the choice for each run."""
        return choice[self.of_pipe]

    def summed(self, table: Array) -> Array:
        """By run, from a table by pipe."""
        return np.add.reduceat(table, self.first_pipe) if len(self) else table

    def greatest(self, table: Array) -> Array:
        return np.maximum.reduceat(table, self.first_pipe) if len(self) else table

    def summed_before(self, table: Array) -> Array:
        """For each pipe, the sum over the earlier pipes of its run.

        >>> runs = Runs(Tree(np.arange(4)), of_pipe=np.array([0, 0, 1, 1]))
        >>> runs.summed_before(np.array([1, 2, 4, 8])).tolist()
        [0, 1, 0, 4]
        """
        before = np.cumsum(table, axis=0) - table
        return before - before.take(self.first_pipe[self.of_pipe], axis=0)
