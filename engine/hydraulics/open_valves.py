"""One of Newton's steps for valves that are wide open, and so pass what their differential drives.

Supply and return count as one pipe, and the unknowns are the changes of the nodes' differentials.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.sparse import csc_matrix, diags
from scipy.sparse.linalg import splu

from ..base.arrays import Array

LEAST_SLOPE = 1e-2  # Pa per kg/s; stands for none, as of a pump that keeps its head
_MOST_PASSES = 25  # to find which valves reach a bound; what is left falls to the next step
_SETTLED = 0.1  # Pa
_HALVINGS = 12


@dataclass(frozen=True)
class Links:
    """Each joins two nodes. One whose `start` is -1 leads from a pump that has its own water."""

    start: Array
    end: Array
    slope: Array  # Pa by which its drop rises for each kg/s

    def conductances(self, nodes: int) -> csc_matrix:
        each, (a, b) = 1 / np.maximum(self.slope, LEAST_SLOPE), (self.start, self.end)
        row, column = np.concatenate((a, b, a, b)), np.concatenate((a, b, b, a))
        values, inside = np.concatenate((each, each, -each, -each)), (row >= 0) & (column >= 0)
        return csc_matrix((values[inside], (row[inside], column[inside])), shape=(nodes, nodes))


@dataclass(frozen=True)
class Valves:
    """By valve. Its unknown is the share of its wanted flow that passes."""

    node: Array
    wanted: Array  # kg/s; negative for a pump that feeds against the differential
    surplus: Array  # Pa that it has beyond what its present share takes
    slope: Array  # Pa by which that falls for each unit of the share
    lowest: Array  # the bounds of the share's change
    highest: Array


def share_changes(links: Links, valves: Valves, nodes: int) -> Array:
    """With which each valve has no surplus, or is at a bound, if all were linear."""
    pipes, sign = links.conductances(nodes), np.sign(valves.wanted)

    def changes(raised: Array) -> Array:
        free = (valves.surplus + sign * raised[valves.node]) / valves.slope
        return np.clip(free, valves.lowest, valves.highest)

    def imbalance(raised: Array) -> Array:
        """kg/s that leave each node, if its differential is `raised` by so many Pa."""
        return pipes @ raised + np.bincount(valves.node, valves.wanted * changes(raised), nodes)

    raised = np.zeros(nodes)
    for _ in range(_MOST_PASSES):
        change = changes(raised)
        is_free = (valves.lowest < change) & (change < valves.highest)
        conductance = np.bincount(valves.node, is_free * abs(valves.wanted) / valves.slope, nodes)
        step = splu(csc_matrix(pipes + diags(conductance))).solve(-imbalance(raised))
        raised = raised + step * _best_length(imbalance, raised, step)
        if abs(step).max() < _SETTLED:
            break
    return changes(raised)


def _best_length(imbalance: Callable[[Array], Array], start: Array, step: Array) -> float:
    """The imbalance is a convex function's gradient. Whole steps could jump between the bounds."""
    short, long = 0.0, 1.0
    if imbalance(start + step) @ step <= 0:
        return long
    for _ in range(_HALVINGS):
        middle = (short + long) / 2
        is_too_long = imbalance(start + middle * step) @ step > 0
        short, long = (short, middle) if is_too_long else (middle, long)
    return long
