"""The places at which a station may stand, and the blocks of pipes between them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.arrays import Array, spread
from ...network.model import Network, Subnet
from ...network.splitting import least_share, split

FEW_PIPES = 40  # up to here each gets a place at both ends
_MOST_PLACES = 2_500
_FEW_PLACES = 110  # in a small tree, besides those at the pipes' ends
_COARSER = 1.4
_SHORTEST_M = 0.5
_APART_M = 4.0


@dataclass(frozen=True)
class Places:
    """Block 0 begins at the plant, and each other at a place or at a station that is there."""

    cut: Subnet  # the subnet with its pipes cut at all places
    origin: Array  # for each of those pipes, the whole one
    part: Array  # the share of it that each is
    first: Array  # by block but 0, its first pipe
    share: Array  # likewise, of the whole pipe; NaN where a station is there

    @classmethod
    def of(cls, network: Network, index: int, step: float, columns: Array, drop: Array) -> Places:
        """About one for each `step` Pa of the water `columns`, by point, or of a pipe's `drop`."""
        subnet = network.subnets[index]
        while len((found := _places(subnet, step, columns, drop))[0]) > _MOST_PLACES:
            step *= _COARSER
        pipe, share = found
        cut = split(network, subnet.first_pipe + pipe, share).subnets[index]
        origin = np.sort(np.append(np.arange(len(subnet.tree)), pipe))
        first = np.append(pipe + np.arange(len(pipe)) + 1, cut.stations.pipe)
        share, order = np.append(share, np.full(len(cut.stations), np.nan)), np.argsort(first)
        part = cut.pipes.length / subnet.pipes.length[origin]
        return cls(cut, origin, part, first[order], share[order])

    def __len__(self) -> int:
        return len(self.first) + 1

    @cached_property
    def block(self) -> Array:
        """By node of `cut`."""
        return self.cut.tree.parts(self.first)

    @cached_property
    def start(self) -> Array:
        """By block, the node at which it begins."""
        return np.append(0, self.cut.tree.up[self.first])

    @cached_property
    def parent(self) -> Array:
        return np.append(-1, self.block[self.start[1:]])

    @cached_property
    def is_free(self) -> Array:
        return np.append(False, np.isfinite(self.share))

    def near(self, block: int, steps: int) -> list[int]:
        """The free places so many blocks before and beyond."""
        before, beyond = block, np.array([block])
        for _ in range(steps):
            before = max(int(self.parent[before]), 0)
            beyond = np.flatnonzero(np.isin(self.parent, beyond))
        return [each for each in (before, *beyond.tolist()) if self.is_free[each]]


def _places(subnet: Subnet, step: float, columns: Array, drop: Array) -> tuple[Array, Array]:
    tree, paths, length = subnet.tree, subnet.pipes.paths, subnet.pipes.length
    low, high = (
        each.reduceat(columns, paths.start[:-1]) / step for each in (np.minimum, np.maximum)
    )
    fallen = np.floor(tree.sum_along(abs(drop)) / step)
    crosses = (np.floor(low) != np.floor(high)) | (fallen[1:] != fallen[tree.up])
    leads_to_one = tree.sum_below(np.append(0, crosses)) > 0
    forks = np.bincount(tree.up, leads_to_one, len(tree) + 1) > 1
    is_small = len(tree) <= FEW_PIPES
    may_have = ~subnet.undecided & (length > _SHORTEST_M) & (subnet.consumers_fed > 0)
    chosen = may_have & (crosses | (leads_to_one & forks[tree.up]) | is_small)

    pieces = np.maximum(high - low, abs(drop) / step)
    if is_small:  # a place also sets where the size may change, so they are spread by length too
        pieces = np.maximum(high - low, (_FEW_PLACES - (high - low).sum()) * length / length.sum())
    pieces = np.ceil(np.minimum(pieces, length / _APART_M)).clip(1).astype(int)
    has_end = is_small & (length > _APART_M)
    pipe, rank = spread((pieces + has_end) * chosen)
    least = least_share(length)[pipe]
    share = np.clip(rank / pieces[pipe], least, 1 - least)
    beside_one = (rank == 0) & np.isin(pipe, subnet.stations.pipe)
    beside_one |= (rank == pieces[pipe]) & np.isin(pipe + 1, subnet.section_start)
    return pipe[~beside_one], share[~beside_one]
