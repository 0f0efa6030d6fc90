"""The turns and the straight runs of a subnet's trench, in plan."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, least_of_each, norm, offsets, starts_group
from ..base.tree import Tree
from ..network.model import Subnet


@dataclass(frozen=True)
class Legs:
    """The straight pieces between drawn vertices, in the order of the pipes."""

    a: Array  # the points of the paths at which each begins and ends
    b: Array
    pipe: Array
    length: Array
    turn: Array  # degrees, from the leg before
    at_fork: Array  # the leg begins where several do
    straightest: Array  # of the legs that begin there
    run: Array  # the first leg of the straight run that it belongs to
    along: Array  # metres from the start of that run

    @classmethod
    def of(cls, subnet: Subnet, bend_deg: float) -> Legs:
        paths = subnet.pipes.paths
        corners = np.flatnonzero(paths.drawn)
        same_pipe = paths.pipe[corners[1:]] == paths.pipe[corners[:-1]]
        a, b = corners[:-1][same_pipe], corners[1:][same_pipe]
        pipe = paths.pipe[a]
        start = offsets(np.bincount(pipe, minlength=len(subnet.tree)))
        legs = Tree(np.where(starts_group(pipe), start[subnet.tree.up[pipe]], np.arange(len(a))))

        heading = (paths.xy[b] - paths.xy[a]) @ (1, 1j)
        turn = np.where(legs.up > 0, abs(np.angle(heading * heading[legs.up - 1].conj(), True)), 0)
        straightest = np.zeros(len(a), bool)
        straightest[least_of_each(legs.up, turn)] = True
        carries_on = straightest & (turn < bend_deg) & (legs.up > 0)
        run = list(range(len(a)))
        for leg, before in zip(np.flatnonzero(carries_on).tolist(), legs.up[carries_on].tolist()):
            run[leg] = run[before - 1]
        first = np.array(run, int)
        length = np.hypot(norm(paths.xy[b] - paths.xy[a]), paths.z[b] - paths.z[a])
        walked = legs.sum_along(length)[legs.up]
        at_fork = legs.branches[legs.up] > 1
        return cls(
            a=a,
            b=b,
            pipe=pipe,
            length=length,
            turn=turn,
            at_fork=at_fork,
            straightest=straightest,
            run=first,
            along=walked - walked[first],
        )

    @property
    def run_length(self) -> Array:
        """For each leg, the length of its straight run."""
        return np.bincount(self.run, self.length)[self.run]
