"""The places at which a station may stand, and the blocks of pipes between them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.arrays import Array, spread
from ...network.model import Network, Subnet
from ...network.splitting import least_share, split

_FEW_PIPES = 40  # up to here placing can afford a finer grid, more places and a choice of sizes
_MOST_PLACES = 2_500  # the proposals' time and memory grow with each
_COARSER = 1.4  # on the step, while there are more; a greater factor would give up more places
_PLACES_IF_SMALL = 110  # besides those at the pipes' ends; more fit the limits closer, but slower
_SHORTEST_M = 0.5  # a shorter pipe is not cut
_APART_M = 4.0  # closer places on one pipe would be the same building site


def is_small(subnet: Subnet) -> bool:
    return len(subnet.tree) <= _FEW_PIPES


@dataclass(frozen=True)
class Places:
    """Block 0 begins at the plant, and each other at a place or at a station that is there."""

    cut: Subnet  # the subnet with its pipes cut at all places
    origin: Array  # for each of those pipes, the whole one
    part: Array  # the share of its length that each is
    first_pipe: Array  # by block but 0, in `cut`
    share: Array  # likewise, how far along the whole pipe it begins; NaN where a station is there

    @classmethod
    def of(cls, network: Network, index: int, step: float, columns: Array, drop: Array) -> Places:
        """About one for each `step` Pa of the water `columns`, by point, or of a pipe's `drop`."""
        subnet = network.subnets[index]
        pipe, share = _places(subnet, step, columns, drop)
        while len(pipe) > _MOST_PLACES:
            step *= _COARSER
            pipe, share = _places(subnet, step, columns, drop)
        cut = split(network, subnet.first_pipe + pipe, share).subnets[index]
        origin = np.sort(np.append(np.arange(len(subnet.tree)), pipe))
        behind_place = pipe + np.arange(len(pipe)) + 1  # each cut moves all later pipes up by one
        first_pipe = np.append(behind_place, cut.stations.pipe)
        share = np.append(share, np.full(len(cut.stations), np.nan))
        order = np.argsort(first_pipe)
        return cls(
            cut=cut,
            origin=origin,
            part=cut.pipes.length / subnet.pipes.length[origin],
            first_pipe=first_pipe[order],
            share=share[order],
        )

    def __len__(self) -> int:
        return len(self.first_pipe) + 1

    @cached_property
    def block(self) -> Array:
        """By node of `cut`."""
        return self.cut.tree.parts(self.first_pipe)

    @cached_property
    def start(self) -> Array:
        """By block, the node of `cut` at which it begins."""
        return np.append(0, self.cut.tree.up[self.first_pipe])

    @cached_property
    def whole_pipe(self) -> Array:
        """By block but 0, the uncut pipe on which it begins."""
        return self.origin[self.first_pipe]

    @cached_property
    def parent(self) -> Array:
        return np.append(-1, self.block[self.start[1:]])

    @cached_property
    def is_free(self) -> Array:
        """By block, whether a new station may stand at its start."""
        return np.append(False, np.isfinite(self.share))

    def greatest(self, values: Array, nodes: Array | slice = slice(None)) -> Array:
        """By block, of values that belong to these nodes of `cut`."""
        found = np.full(len(self), -np.inf)
        np.maximum.at(found, self.block[nodes], values)
        return found

    def least(self, values: Array, nodes: Array | slice = slice(None)) -> Array:
        return -self.greatest(-values, nodes)

    def near(self, block: int, steps: int) -> list[int]:
        """The free places so many blocks before and beyond."""
        before, beyond = block, np.array([block])
        for _ in range(steps):
            before = max(int(self.parent[before]), 0)
            beyond = np.flatnonzero(np.isin(self.parent, beyond))
        return [each for each in (before, *beyond.tolist()) if self.is_free[each]]


def _places(subnet: Subnet, step: float, columns: Array, drop: Array) -> tuple[Array, Array]:
    """Each place's pipe and its share of the way along it, in the order of the pipes."""
    first_point, length = subnet.pipes.paths.start[:-1], subnet.pipes.length
    # By pipe, in steps:
    lowest = np.minimum.reduceat(columns, first_point) / step
    highest = np.maximum.reduceat(columns, first_point) / step
    climb = highest - lowest

    may_have = ~subnet.undecided & (length > _SHORTEST_M) & (subnet.consumers_fed > 0)
    if is_small(subnet):  # a place also sets where the size may change, so length counts too
        by_length = (_PLACES_IF_SMALL - climb.sum()) * length / length.sum()
        has_places, pieces = may_have, np.maximum(climb, by_length)
    else:
        friction = np.floor(subnet.tree.sum_along(abs(drop)) / step)  # by node
        passes_a_step = np.floor(lowest) != np.floor(highest)
        passes_a_step |= friction[1:] != friction[subnet.tree.up]
        has_places = may_have & (passes_a_step | _begins_a_branch_to(subnet, passes_a_step))
        pieces = np.maximum(climb, abs(drop) / step)
    pieces = np.ceil(np.minimum(pieces, length / _APART_M)).clip(1).astype(int)

    has_one_at_its_end = is_small(subnet) & (length > _APART_M)
    pipe, rank = spread((pieces + has_one_at_its_end) * has_places)
    margin = least_share(length)[pipe]
    share = np.clip(rank / pieces[pipe], margin, 1 - margin)
    just_behind_a_station = (rank == 0) & np.isin(pipe, subnet.stations.pipe)
    just_before_one = (rank == pieces[pipe]) & np.isin(pipe + 1, subnet.section_start)
    kept = ~(just_behind_a_station | just_before_one)
    return pipe[kept], share[kept]


def _begins_a_branch_to(subnet: Subnet, marked: Array) -> Array:
    """The pipes that lead to marked ones, from a fork at which several do."""
    tree = subnet.tree
    leads_to_one = tree.sum_below(np.append(0, marked)) > 0
    is_fork = np.bincount(tree.up, leads_to_one, len(tree) + 1) > 1
    return leads_to_one & is_fork[tree.up]
