"""A rooted tree laid out as arrays."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .arrays import Array


@dataclass(frozen=True)
class Tree:
    """Pipes in depth-first order. Node 0 is the plant, and pipe i runs from node up[i] to i + 1.

    The order makes every subtree one slice, so sums along the tree need no loop.
    """

    up: Array

    def __len__(self) -> int:
        return len(self.up)

    @cached_property
    def stop(self) -> Array:
        """For each pipe, the index just past the last pipe that it feeds."""
        return self.greatest_below(np.arange(len(self) + 1))[1:]

    @cached_property
    def branches(self) -> Array:
        """The number of pipes that leave each node."""
        return np.bincount(self.up, minlength=len(self) + 1)

    def sum_along(self, per_pipe: Array) -> Array:
        """For each node, the sum over the pipes from the plant to it."""
        leaving = np.bincount(self.stop, per_pipe, len(self) + 1)[:-1]
        return np.concatenate(([0.0], np.cumsum(per_pipe - leaving)))

    def sum_below(self, per_node: Array) -> Array:
        """For each pipe, the sum over the nodes that it feeds."""
        total = np.cumsum(per_node)
        return total[self.stop] - total[:-1]

    def greatest_below(self, per_node: Array) -> Array:
        """For each node, the greatest value at it or below it."""
        best = per_node.tolist()
        for node, parent in zip(range(len(self), 0, -1), self.up[::-1].tolist()):
            if best[node] > best[parent]:
                best[parent] = best[node]
        return np.array(best, per_node.dtype)

    @cached_property
    def _ancestors(self) -> list[Array]:
        """For each node the one 1, 2, 4, … pipes above it, or the plant."""
        found = [np.append(0, self.up)]
        while found[-1].any():
            found.append(found[-1][found[-1]])
        return found

    def carried_down(self, start: float, kept: Array, gained: Array) -> Array:
        """For each node, a value that each pipe multiplies by `kept` and then raises by `gained`.

        >>> Tree(np.array([0, 1, 1])).carried_down(8, np.full(3, 0.5), np.array([1, 0, 2])).tolist()
        [8.0, 5.0, 2.5, 4.5]
        """
        value, factor = np.append(float(start), gained), np.append(0.0, kept)
        for above in self._ancestors:
            value, factor = value + factor * value[above], factor * factor[above]
        return value

    def carried_up(self, added: Array, kept: Array) -> Array:
        """For each node, what is `added` at it and beyond, of which each pipe has `kept` a share.

        >>> Tree(np.array([0, 1, 1])).carried_up(np.array([0, 1, 2, 4]), np.full(3, 0.5)).tolist()
        [2.0, 4.0, 2.0, 4.0]
        """
        value, factor = added, np.append(0.0, kept)
        for above in self._ancestors:
            value = value + np.bincount(above, factor * value, len(value))
            factor = factor * factor[above]
        return value

    def last_marked(self, marked: Array) -> Array:
        """For each node, where the last marked pipe on its way ends; or else the plant.

        >>> Tree(np.array([0, 1, 0])).last_marked(np.array([True, False, False])).tolist()
        [0, 1, 1, 0]
        """
        return self.carried_down(0, ~marked, np.arange(1.0, len(self) + 1) * marked).astype(int)

    def parts(self, first: Array) -> Array:
        """For each node, its part: 0 begins at the plant, and one more at each of the sorted pipes.

        >>> Tree(np.array([0, 1, 2, 1])).parts(np.array([1, 3])).tolist()
        [0, 0, 1, 1, 2]
        """
        last = self.last_marked(np.isin(np.arange(len(self)), first))
        return np.searchsorted(np.append(0, first + 1), last)

    def least_along(self, per_node: Array, anew: Array | None = None) -> Array:
        """For each node, that with the least value on its way, which begins `anew` at some nodes.

        >>> Tree(np.array([0, 1, 2])).least_along(np.array([5, 3, 4, 1])).tolist()
        [0, 1, 1, 3]
        """
        best = np.arange(len(self) + 1)
        is_open = best > 0 if anew is None else ~anew
        for above in self._ancestors:
            best = np.where(is_open & (per_node[best[above]] <= per_node[best]), best[above], best)
            is_open = is_open & is_open[above]
        return best

    def path_to(self, node: int) -> Array:
        """The pipes from the plant to a node."""
        return np.flatnonzero(self.stop[:node] >= node)

    def stretches(self, marked: Array) -> Array:
        """A label for each pipe, shared by marked pipes that feed one another; -1 if unmarked."""
        fed_by_marked = np.append(False, marked)[self.up]
        label = [-1] * (len(self) + 1)
        for pipe in np.flatnonzero(marked).tolist():
            label[pipe + 1] = label[self.up[pipe]] if fed_by_marked[pipe] else pipe
        return np.array(label[1:], int)
