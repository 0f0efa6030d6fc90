"""A subnet's trench as lines without forks: each side branch begins a new one."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Array, starts_group
from ..network.model import Subnet
from .relief import crests

_APART_M = 1e-6  # keeps the distances rising where one pipe ends and the next begins


@dataclass(frozen=True)
class Chains:
    """Arrays are by point, chain after chain, in the direction of supply."""

    subnet: Subnet
    point: Array  # of the pipes' paths
    begins: Array  # marks the first of each chain
    walked: Array  # m, rising throughout
    is_dip: Array
    z: Array  # straight between the vertices, and the crests and dips that stand out from noise

    @classmethod
    def of(cls, subnet: Subnet, noise_m: float) -> Chains:
        paths = subnet.pipes.paths
        chain = subnet.tree.last_marked(subnet.is_side_branch)[1:][paths.pipe]
        point = np.argsort(chain, kind="stable")
        step = np.diff(paths.share, prepend=0) * subnet.pipes.length[paths.pipe]
        walked = np.cumsum(np.maximum(step, _APART_M)[point])
        apart = subnet.is_side_branch | (subnet.tree.up == 0)
        is_dip, is_crest = np.zeros((2, len(point)), bool)
        is_dip[crests(subnet, -paths.z, noise_m, apart)] = True
        is_crest[crests(subnet, paths.z, noise_m, apart)] = True
        counts = (paths.drawn | is_crest | is_dip)[point]
        z = np.interp(walked, walked[counts], paths.z[point][counts]) if len(point) else walked
        return cls(subnet, point, starts_group(chain[point]), walked, is_dip[point], z)

    @cached_property
    def pipe(self) -> Array:
        return self.subnet.pipes.paths.pipe[self.point]

    def steps(self, values: Array) -> Array:
        """The change from the point before; none at a chain's first."""
        return np.where(self.begins, 0, np.diff(values, prepend=0))

    def feet(self, slope: float, height: float) -> Array:
        """Marks where the trench begins to climb so steeply, by at least that height."""
        climb, step = self.steps(self.z), self.steps(self.walked)
        real = np.flatnonzero((step > 2 * _APART_M) | self.begins)
        is_steep = climb[real] > slope * step[real]
        begins = starts_group(is_steep)
        climbed = np.bincount(np.cumsum(begins) - 1, climb[real] * is_steep)
        marked = np.zeros(len(climb), bool)
        marked[real[begins][climbed >= height] - 1] = True
        return marked

    def pipe_at(self, metres: Array) -> Array:
        """At a joint, the pipe that ends there."""
        return self.pipe[np.searchsorted(self.walked, metres - _APART_M / 2)]

    def value_at(self, metres: Array, by_path_point: Array) -> Array:
        return np.interp(metres, self.walked, by_path_point[self.point]) if len(metres) else metres

    def xyz_at(self, metres: Array) -> Array:
        paths = self.subnet.pipes.paths
        return np.column_stack([self.value_at(metres, each) for each in (*paths.xy.T, paths.z)])

    def summed_in_pipes(self, steps: Array) -> Array:
        """By point of the paths, the sum of the `steps` since its pipe began."""
        paths, own = self.subnet.pipes.paths, np.empty(len(steps))
        own[self.point] = steps
        total = np.cumsum(own)
        return total - total[paths.start[:-1]][paths.pipe]
