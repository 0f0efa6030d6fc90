"""Many changes to one steady mesh at once: a further draw here, a shut pipe there.

Supply and return count as one pipe whose drop is a power of the flow. Arrays are by trial and pipe.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ..base.arrays import Array, members, pair_keys
from ..base.rings import Rings
from ..base.tree import Tree

_MOST_STEPS = 60  # a trial that has not settled by then gives no figure
_SETTLED = 2e-3  # of the greatest change of flow; the power law itself is only a fit
_CREEPING = 1e-3  # of a pipe's usual flow; below, its slope stays the same
_CHEAP_STEP = 100  # products in a factorisation that take as long as one pipe's friction


@dataclass(frozen=True)
class PowerLaw:
    """By pipe. A positive flow runs down the tree."""

    flow: Array  # as it is
    usual: Array  # kg/s at which the law is exact
    usual_drop: Array
    power: Array

    def __getitem__(self, pipes: Array) -> PowerLaw:
        return PowerLaw(*(each[pipes] for each in vars(self).values()))

    def _resistance(self, flow: Array) -> Array:
        share = np.maximum(abs(flow) / self.usual, _CREEPING)
        return self.usual_drop / self.usual * share ** (self.power - 1)

    def further_drop(self, more: Array | float) -> tuple[Array, Array]:
        """Pa that `more` kg/s add, and the slope there."""
        flow = self.flow + more
        resistance = self._resistance(flow)
        return resistance * flow - self._resistance(self.flow) * self.flow, resistance * self.power


class RingTrials:
    """Holds the core: the pipes on rings and on the way to them. Its nodes have own numbers."""

    def __init__(self, rings: Rings, law: PowerLaw) -> None:
        is_core = rings.tree.sum_below(np.append(0, rings.on_ring)) > 0
        self.pipes = np.flatnonzero(is_core)
        self.number = np.cumsum(np.append(0, is_core))  # by node of the core
        self.entry = self.number[rings.same[rings.tree.last_marked(is_core)]]  # by any node
        self.tree, self.law = Tree(self.number[rings.tree.up[self.pipes]]), law[self.pipes]
        self._closures = (
            self.number[rings.closure_nodes],
            self.number[rings.same[rings.closure_nodes]],
        )
        count, own = len(self.pipes), np.arange(len(self.pipes))
        self._leaving = csr_matrix((np.ones(count), (self.tree.stop, own)), (count + 1, count))
        self._loops: csr_matrix | None = None

    def affordable(self, work: float) -> int:
        """How many trials take about as long as the friction of `work` pipes."""
        rings = len(self._closures[0])
        return int(work / (len(self.pipes) + rings**3 / _CHEAP_STEP + 1))

    def ways_to(self, nodes: Array) -> Array:
        """1 for the pipes from the root to each."""
        own = np.arange(len(self.pipes))
        return ((own < nodes[:, None]) & (self.tree.stop >= nodes[:, None])).astype(float)

    def _prepare(self) -> csr_matrix:
        if self._loops is None:
            rows = (self.ways_to(np.array(pair)) for pair in zip(*self._closures))
            self._loops = vstack([csr_matrix(there - back) for there, back in rows], "csr")
            by_pipe, count = self._loops.T.tocsr(), self._loops.shape[0]
            pipe = by_pipe.tocoo().row
            one, other = members(by_pipe.indptr, pipe)
            entry = pair_keys(by_pipe.indices[one], by_pipe.indices[other], count)
            self._shared = csr_matrix(
                (by_pipe.data[one] * by_pipe.data[other], (entry, pipe[one])),
                (count * count, len(self.pipes)),
            )
        return self._loops

    def balanced(self, more: Array, shut: Array | None = None) -> tuple[Array, Array]:
        """From a guess that balances the mass: the further flows, and Pa lost at each node."""
        loops, more, rows = self._prepare(), more.copy(), np.arange(len(more))
        at_valve = np.zeros(len(more))
        for _ in range(_MOST_STEPS):
            drop, slope = self.law.further_drop(more[rows])
            matrix = (self._shared @ slope.T).T.reshape(len(rows), loops.shape[0], -1)
            sides = [-(loops @ drop.T).T]
            if shut is not None:
                sides.append(loops[:, shut[rows]].toarray().T)
            solved = np.linalg.solve(matrix, np.stack(sides, axis=2))
            change = solved[..., 0]
            if shut is not None:  # the valve takes the pressure that stops the flow
                through = (solved * sides[1][..., None]).sum(axis=1)
                left = self.law.flow[shut[rows]] + more[rows, shut[rows]] + through[:, 0]
                at_valve[rows] = left / through[:, 1]
                change = change - solved[..., 1] * at_valve[rows, None]
            step = (loops.T @ change.T).T
            more[rows] += step
            rows = rows[abs(step).max(axis=1) > _SETTLED * abs(more[rows]).max(axis=1) + 1e-9]
            if not len(rows):
                break
        drop = self.law.further_drop(more)[0]
        if shut is not None:
            drop[np.arange(len(shut)), shut] += at_valve
        lost = np.cumsum(drop - (self._leaving @ drop.T).T[:, :-1], axis=1)
        lost[rows] = np.nan
        return more, np.pad(lost, ((0, 0), (1, 0)))
