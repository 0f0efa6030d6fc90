"""The network as the later steps see it."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ..base.arrays import Array, least_of_each, members, norm, offsets
from ..base.rings import Rings
from ..base.tree import Tree
from ..findings.finding import Finding
from ..reading.stations import Stations
from .district import District

LIVE, SHUT = "ok", "closed"


@dataclass(frozen=True)
class Paths:
    """The course of each pipe: pipe i has the points start[i] to start[i + 1] - 1."""

    xy: Array
    z: Array
    drawn_z: Array  # the input's own Z, or NaN
    drawn: Array  # False for points that only sample the DEM
    start: Array

    @cached_property
    def pipe(self) -> Array:
        return np.repeat(np.arange(len(self.start) - 1), np.diff(self.start))

    @cached_property
    def step(self) -> Array:
        """The length along the slope from the point before; 0 at a pipe's first point."""
        step = np.hypot(norm(np.diff(self.xy, axis=0)), np.diff(self.z))
        step = np.append(0.0, step)[: len(self.z)]
        step[self.start[:-1]] = 0
        return step

    @cached_property
    def share(self) -> Array:
        """How far along its pipe each point is, from 0 to 1."""
        walked = np.cumsum(self.step)
        first, last = walked[self.start[:-1]], walked[self.start[1:] - 1]
        return (walked - first[self.pipe]) / np.maximum(last - first, 1e-12)[self.pipe]

    def __getitem__(self, pipes: slice) -> Paths:
        start = self.start[pipes.start : pipes.stop + 1]
        points = slice(start[0], start[-1])
        values = (self.xy, self.z, self.drawn_z, self.drawn)
        xy, z, drawn_z, drawn = (value[points] for value in values)
        return Paths(xy, z, drawn_z, drawn, start - start[0])

    def only(self, pipes: Array) -> Paths:
        points = members(self.start, pipes)[1]
        xy, z, drawn_z, drawn = (v[points] for v in (self.xy, self.z, self.drawn_z, self.drawn))
        return Paths(xy, z, drawn_z, drawn, offsets(np.diff(self.start)[pipes]))

    def place(self, pipe: int, share: float = 0.5) -> Array:
        points = slice(self.start[pipe], self.start[pipe + 1])
        return np.array([np.interp(share, self.share[points], v) for v in self.xy[points].T])


@dataclass(frozen=True)
class Pipes:
    """Pipes in the direction of supply. The live ones come first, subnet by subnet."""

    paths: Paths
    row: Array  # in the input layer; -1 for a pipe that was added
    length: Array
    from_node: Array  # -1 on pipes that no plant reaches
    to_node: Array
    state: Array  # ok, idle, open, closed or unconnected
    is_service: Array
    fixed_dn: Array
    cost_factor: Array  # on the price of laying; 0 for an existing pipe

    def __len__(self) -> int:
        return len(self.row)

    def __getitem__(self, pipes: slice) -> Pipes:
        return Pipes(**{name: value[pipes] for name, value in vars(self).items()})

    def only(self, pipes: Array) -> Pipes:
        columns = {name: value[pipes] for name, value in vars(self).items() if name != "paths"}
        return Pipes(self.paths.only(pipes), **columns)


@dataclass(frozen=True)
class Nodes:
    """The live nodes come first, subnet by subnet; then those of dead ends.

    A pipe that closes a ring ends at a closure node, which stands in for its true one, so that each
    subnet stays a tree.
    """

    xy: Array
    z: Array
    live_node: Array  # itself, or the node at which its dead end leaves the live pipes
    is_plant: Array
    same: Array  # itself, or the node that it stands in for

    @cached_property
    def is_own(self) -> Array:
        return self.same == np.arange(len(self.same))

    def ids(self, nodes: Array) -> Array:
        """As results show them: from 1, and without closure nodes. -1 becomes a missing value."""
        return np.append(np.cumsum(self.is_own)[self.same], np.nan)[nodes]


@dataclass(frozen=True)
class Subnet:
    """What one plant holds the pressure of, with the zones that its exchangers feed.

    Its nodes and pipes are numbered as in `tree`. Stations part it into sections: 0 begins at the
    plant, and each other at a station, whose own node still belongs to the section before.
    """

    plant_rows: Array  # the first holds the pressure, at the tree's root
    plant_nodes: Array
    tree: Tree
    pipes: Pipes
    node_xy: Array
    node_z: Array
    first_pipe: int
    first_node: int
    consumer_rows: Array
    consumer_node: Array
    same: Array  # by node, as in `Nodes`
    stations: Stations = field(default_factory=Stations.none)

    @property
    def plant_row(self) -> int:
        return int(self.plant_rows[0])

    @property
    def is_meshed(self) -> bool:
        """Whether the flows are more than sums along the tree."""
        return len(self.plant_rows) > 1 or bool(self.on_ring.any())

    @cached_property
    def rings(self) -> Rings:
        return Rings(self.tree, self.same)

    @property
    def on_ring(self) -> Array:
        return self.rings.on_ring

    @cached_property
    def undecided(self) -> Array:
        """Marks the pipes whose flows depend on the sizes or on another plant."""
        at_plants = np.bincount(self.plant_nodes[1:], minlength=len(self.node_z))
        return self.on_ring | (self.tree.sum_below(at_plants) > 0)

    @cached_property
    def section(self) -> Array:
        """By node."""
        if not len(self.stations):
            return np.zeros(len(self.node_z), int)
        return self.tree.parts(self.stations.pipe)

    @cached_property
    def point_section(self) -> Array:
        """For each point of the pipes' paths."""
        return self.section[self.pipes.paths.pipe + 1]

    @property
    def section_start(self) -> Array:
        """The node of the plant, and then of each station."""
        return np.append(0, self.tree.up[self.stations.pipe])

    @property
    def section_pump(self) -> Array:
        """By section, the place of its pump among those of all plants and then all stations."""
        return np.append(0, len(self.plant_rows) + np.arange(len(self.stations)))

    @cached_property
    def zone_start(self) -> Array:
        """By section, the one that holds the pressure of its water."""
        first = np.arange(len(self.stations) + 1)
        for booster in np.flatnonzero(~self.stations.is_exchanger) + 1:
            first[booster] = first[self.section[self.section_start[booster]]]
        return first

    @cached_property
    def has_exchanger(self) -> Array:
        """By pipe, at its start."""
        marked = np.zeros(len(self.tree), bool)
        marked[self.stations.pipe[self.stations.is_exchanger]] = True
        return marked

    @cached_property
    def exchangers_passed(self) -> Array:
        """By node, on the way from the plant."""
        if not len(self.stations):
            return np.zeros(len(self.node_z))
        return self.tree.sum_along(self.has_exchanger.astype(float))

    def at_nodes(self, per_consumer: Array) -> Array:
        return np.bincount(self.consumer_node, per_consumer, len(self.node_z))

    def summed(self, per_consumer: Array) -> Array:
        """For each node, the sum over the consumers at it and beyond."""
        at_nodes = self.at_nodes(per_consumer)
        return np.append(at_nodes.sum(), self.tree.sum_below(at_nodes))

    def greatest_at_nodes(self, per_consumer: Array, empty: float) -> Array:
        greatest = np.full(len(self.node_z), empty)
        np.maximum.at(greatest, self.consumer_node, per_consumer)
        return greatest

    def worst_of_stretches(self, marked: Array, badness: Array) -> list[tuple[int, int]]:
        """For each stretch of marked pipes that hang together: the worst pipe, and their number."""
        pipes = np.flatnonzero(marked)
        stretch = self.tree.stretches(marked)[pipes]
        worst = least_of_each(stretch, -badness[pipes])
        return list(zip(pipes[worst].tolist(), np.bincount(stretch)[stretch[worst]].tolist()))

    @cached_property
    def consumers_fed(self) -> Array:
        return self.tree.sum_below(self.at_nodes(np.ones(len(self.consumer_node)))).astype(int)

    @cached_property
    def trench_fed(self) -> Array:
        """The metres of each pipe and of all beyond it."""
        return self.tree.sum_below(np.append(0, self.pipes.length))

    @cached_property
    def is_side_branch(self) -> Array:
        """At each fork, every pipe but the one that feeds most consumers, or else most trench."""
        keys = -self.consumers_fed, self.pipes.is_service, -self.trench_fed.round(3)
        side = np.ones(len(self.tree), bool)
        side[least_of_each(self.tree.up, *keys)] = False
        return side

    @cached_property
    def tee_of_node(self) -> Array:
        """Itself on a main; on a service pipe, the node at which that leaves the main."""
        return self.tree.last_marked(~self.pipes.is_service)

    @cached_property
    def continues(self) -> Array:
        """The pipes that only carry on from the one before, with nothing joined between."""
        up, rings = self.tree.up, self.same[self.rings.closure_nodes]
        joined = (self.consumer_node, self.plant_nodes, rings, self.section_start)
        return (self.tree.branches[up] == 1) & ~np.isin(up, np.concatenate(joined))


@dataclass(frozen=True)
class Network:
    district: District
    pipes: Pipes
    nodes: Nodes
    subnets: tuple[Subnet, ...]
    consumer_node: Array  # for each row of the consumers layer; -1 if left out
    consumer_state: Array
    height_origin: str
    findings: tuple[Finding, ...]

    def source(self, row: int) -> tuple[str, Any]:
        return line_source(self.district, row)


def line_source(district: District, row: int) -> tuple[str, Any]:
    """The layer and the feature that a pipe comes from."""
    return district.lines.source(row) if row >= 0 else (district.lines.layer.name, None)
