"""The pressures on the way from the plant to any consumer."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, members, norm
from ..designing.hot_water.pipeline import Design
from ..designing.hot_water.subnet_design import SubnetDesign
from .design_tables import critical_consumers


@dataclass(frozen=True)
class Profile:
    """A value for each point of one way. Pressures are in Pa."""

    consumer_fid: object
    distance: Array
    xy: Array
    z: Array
    supply: Array
    back: Array
    static: Array  # of the hot supply at standstill
    highest: Array
    boiling: Array


@dataclass(frozen=True)
class Profiles:
    """Plain arrays, so that they can be saved beside the result. `xy` is in the design's frame."""

    feeder: Array  # for each live pipe, the one before it; -1 at a plant
    length: Array
    start: Array
    share: Array  # for each point of the pipes' paths
    xy: Array
    values: Array  # z, then the pressures of a `Profile`
    consumer_pipe: Array  # for each consumer, the pipe that ends there, or -1
    consumer_xy: Array  # NaN if it is not connected
    consumer_fid: Array
    critical: Array  # a consumer for each plant, that with the highest pump head first

    @classmethod
    def of(cls, design: Design) -> Profiles:
        network = design.network
        pipes = network.pipes[0 : sum(len(subnet.tree) for subnet in network.subnets)]
        ending_at = np.full(len(network.nodes.z) + 1, -1)
        ending_at[pipes.to_node] = np.arange(len(pipes))
        heads = np.array([subnet.hydraulics.pump_head for subnet in design.subnets])
        centres = network.district.consumer_sites.centre
        return cls(
            ending_at[pipes.from_node],
            pipes.length,
            pipes.paths.start,
            pipes.paths.share,
            pipes.paths.xy,
            np.hstack([_values(subnet, design) for subnet in design.subnets]),
            ending_at[network.consumer_node],
            np.where(network.consumer_node[:, None] >= 0, centres, np.nan),
            np.array(network.district.consumers.layer.fids, np.int64),
            np.array(critical_consumers(design))[np.argsort(-heads, kind="stable")],
        )

    def consumer_nearest(self, xy: tuple[float, float]) -> int:
        return int(np.nanargmin(norm(self.consumer_xy - xy)))

    def to(self, consumer: int) -> Profile | None:
        """None for a consumer that is not connected, or that stands at the plant."""
        upstream = [int(self.consumer_pipe[consumer])]
        while upstream[-1] >= 0:
            upstream.append(int(self.feeder[upstream[-1]]))
        if len(upstream) == 1:
            return None
        way = np.array(upstream[-2::-1])
        step, point = members(self.start, way)
        length = self.length[way]
        return Profile(
            int(self.consumer_fid[consumer]),
            (np.cumsum(length) - length)[step] + self.share[point] * length[step],
            self.xy[point],
            *self.values[:, point],
        )


def _values(each: SubnetDesign, design: Design) -> Array:
    paths, limits = each.subnet.pipes.paths, each.sized.limits
    pressures = each.hydraulics.along_pipes()
    still = limits.holding if limits.holds_return else limits.lowest_standstill
    return np.array(
        (
            paths.z,
            pressures.supply,
            pressures.back,
            still - limits.supply.weight * limits.point_rise,
            design.conditions.catalogue.max_pressure[each.sized.product][paths.pipe],
            np.full(len(paths.z), limits.supply.boiling),
        )
    )
