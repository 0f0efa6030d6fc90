"""The pressures on the way from a plant to any consumer, as most of its water comes."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..base.arrays import Array, members, norm, reversed_within
from ..designing.circuit import Design
from ..operating.circuit.subnet_design import SubnetDesign
from ..operating.compressible import subnet_design as compressible
from ..operating.design import AnyDesign
from ..settings import HOT_WATER
from .compressible_tables import air_along_pipes
from .critical import critical_rows
from .laid import by_consumer
from .ways import arrivals


@dataclass(frozen=True)
class Passed:
    """A station on the way."""

    number: int  # its row in the table of stations, from 1
    kind: str
    distance: float


@dataclass(frozen=True)
class Profile:
    """A value for each point of one way. Pressures are in Pa, and NaN where the medium has none."""

    consumer_fid: object
    distance: Array
    xy: Array
    z: Array
    supply: Array
    back: Array
    static: Array  # of the hot supply at standstill
    highest: Array
    boiling: Array
    stations: tuple[Passed, ...] = ()
    medium: str = HOT_WATER
    needed: float | None = None  # the consumer's least pressure, where there is only one pipe
    air: Array | None = None  # the pressure at which nothing would come out, likewise


@dataclass(frozen=True)
class Profiles:
    """Plain arrays, so that they can be saved beside the result. `xy` is in the design's frame."""

    feeder: Array  # for each live pipe, the one before it on the way; -1 at a plant
    length: Array
    start: Array
    share: Array  # for each point of the pipes' paths
    xy: Array
    values: Array  # z, then the pressures of a `Profile`
    consumer_pipe: Array  # for each consumer, the last pipe of its way, or -1
    consumer_xy: Array  # NaN if it is not connected
    consumer_fid: Array
    critical: Array  # a consumer for each body of water, the hardest to serve first
    # Files of earlier releases lack these.
    station_pipe: Array = field(default_factory=lambda: np.empty(0, int))
    station_kind: Array = field(default_factory=lambda: np.empty(0, str))
    medium: Array = field(default_factory=lambda: np.array(HOT_WATER))
    # These are empty for water.
    consumer_need: Array = field(default_factory=lambda: np.empty(0))
    air: Array = field(default_factory=lambda: np.empty(0))

    @classmethod
    def of(cls, design: AnyDesign) -> Profiles:
        network = design.network
        pipes = network.pipes[0 : sum(len(subnet.tree) for subnet in network.subnets)]
        ending_at = np.full(len(network.nodes.z) + 1, -1)
        arriving = design.joined(_arrivals)
        ending_at[: len(arriving)] = arriving
        is_turned = ending_at[pipes.from_node] == np.arange(len(pipes))
        begin = np.where(is_turned, network.nodes.same[pipes.to_node], pipes.from_node)
        paths = pipes.paths
        points = reversed_within(paths.start, is_turned)
        if isinstance(design, Design):
            values = [_values(subnet, design) for subnet in design.subnets]
            strain, of_one_pipe = [z.hydraulics.pump_head for z in design.subnets], {}
        else:
            values = [_values_in_one_pipe(subnet) for subnet in design.subnets]
            strain = [_shortfall(subnet) for subnet in design.subnets]
            of_one_pipe = {
                "consumer_need": by_consumer(design, lambda z: z.line.needed, np.nan),
                "air": design.joined(air_along_pipes)[points],
            }
        centres = network.district.consumer_sites.centre
        return cls(
            ending_at[begin],
            pipes.length,
            paths.start,
            np.where(is_turned[paths.pipe], 1 - paths.share, paths.share)[points],
            paths.xy[points],
            np.hstack(values)[:, points],
            ending_at[network.consumer_node],
            np.where(network.consumer_node[:, None] >= 0, centres, np.nan),
            np.array(network.district.consumers.layer.fids, np.int64),
            np.array(critical_rows(design))[np.argsort(-np.array(strain), kind="stable")],
            design.joined(lambda z: z.subnet.first_pipe + z.subnet.stations.pipe),
            design.joined(lambda z: z.subnet.stations.kind).astype(str),
            np.array(design.conditions.settings.medium.key),
            **of_one_pipe,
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
        z, supply, back, static, highest, boiling = self.values[:, point]
        before = np.cumsum(length) - length
        stations = tuple(
            Passed(int(row) + 1, str(self.station_kind[row]), float(before[at]))
            for at, row in zip(*np.nonzero(way[:, None] == self.station_pipe))
        )
        return Profile(
            int(self.consumer_fid[consumer]),
            before[step] + self.share[point] * length[step],
            self.xy[point],
            z,
            supply,
            back,
            static,
            highest,
            boiling,
            stations,
            str(self.medium),
            float(self.consumer_need[consumer]) if len(self.consumer_need) else None,
            self.air[point] if len(self.air) else None,
        )


def _arrivals(each: Any) -> Array:
    """By node of the subnet, with the pipes numbered as in the network."""
    subnet, flows = each.subnet, each.meshed if isinstance(each, SubnetDesign) else None
    pipe = np.arange(-1, len(subnet.tree))
    if flows is not None and subnet.is_meshed:
        pipe = arrivals(subnet.rings, flows.supply.flow, subnet.plant_nodes, flows.plant_flow)
    return np.where(pipe >= 0, subnet.first_pipe + pipe, -1)


def _values(each: SubnetDesign, design: Design) -> Array:
    paths, limits = each.subnet.pipes.paths, each.sized.limits
    pressures = each.hydraulics.along_pipes()
    still = each.hydraulics.standstill[each.subnet.point_section]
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


def _values_in_one_pipe(each: compressible.SubnetDesign) -> Array:
    paths = each.subnet.pipes.paths
    rating = each.line.conditions.catalogue.max_pressure[each.sized.product][paths.pipe]
    none = np.full(len(paths.z), np.nan)
    line = getattr(each, "back", None)  # steam's condensate
    back = none if line is None else line.along_pipes
    return np.array((paths.z, each.along_pipes, back, each.without_flow, rating, none))


def _shortfall(each: compressible.SubnetDesign) -> float:
    return float((each.line.needed - each.state.pressure[each.subnet.consumer_node]).max())
