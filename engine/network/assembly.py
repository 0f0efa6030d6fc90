"""The repaired linework laid out as pipes, nodes and one tree for each plant."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, offsets, spread
from ..base.progress import Progress
from ..base.tree import Tree
from ..findings import input_findings
from ..findings.finding import Finding
from .attach import NOWHERE
from .district import District
from .heights import Heights
from .linework import ADDED
from .model import LIVE, Network, Nodes, Paths, Pipes, Subnet, line_source
from .topology import Forest, grow_forest


@dataclass(frozen=True)
class LineValues:
    """For each row of the pipes layer."""

    dn: Array
    cost_factor: Array
    stretch: Array  # given length over length in plan; NaN where none is given
    is_service: Array  # NaN where unknown


def assemble(
    district: District,
    heights: Heights,
    drawn_vertices: int,
    values: LineValues,
    plant_vertex: Array,
    consumer_vertex: Array,
    findings: list[Finding],
    progress: Progress,
) -> Network:
    linework = heights.linework
    plants = np.array(list(dict.fromkeys(plant_vertex[plant_vertex != NOWHERE].tolist())))
    loaded = np.isin(np.arange(len(linework.xy)), consumer_vertex)
    stop = (linework.degree != 2) | loaded
    stop[plants] = True
    start = linework.chains(stop)
    a, b, row = linework.a[start[:-1]], linework.b[start[1:] - 1], linework.row[start[:-1]]

    def of_row(per_row: Array, if_added: float) -> Array:
        return np.append(per_row, if_added)[row]

    slope = np.hypot(linework.length, heights.z[linework.b] - heights.z[linework.a])
    given = of_row(values.stretch, np.nan) * np.add.reduceat(linework.length, start[:-1])
    length = np.where(np.isnan(given), np.add.reduceat(slope, start[:-1]), given)
    forest = grow_forest(linework.xy, a, b, length, plants, progress)

    live, live_above = _live_vertices(forest, loaded)
    in_order = np.concatenate((forest.order[live[forest.order]], forest.order[~live[forest.order]]))
    node = np.full(len(linework.xy), -1)
    node[in_order] = np.arange(len(in_order))
    fed = in_order[forest.pipe[in_order] >= 0]
    order = np.append(forest.pipe[fed], np.setdiff1d(np.arange(len(a)), forest.pipe[fed]))
    state = np.where(node[a] >= 0, input_findings.OPEN.code, input_findings.GAP.code).astype(object)
    state[forest.pipe[fed]] = np.where(live[fed], LIVE, input_findings.IDLE.code)
    backwards = forest.distance[b] < forest.distance[a]

    pipe, rank = spread(np.diff(start)[order] + 1)
    first, count = start[order][pipe], np.diff(start)[order][pipe]
    rank = np.where(backwards[order][pipe], count - rank, rank)
    vertex = np.where(rank == 0, linework.a[first], linework.b[first + rank - 1])
    paths = Paths(
        linework.xy[vertex],
        heights.z[vertex],
        linework.z[vertex],
        vertex < drawn_vertices,
        offsets(np.diff(start)[order] + 1),
    )
    ends_at_consumer = (row == ADDED) & loaded[b] & (linework.degree[b] == 1) & ~np.isin(b, plants)
    role = np.where(row == ADDED, ends_at_consumer, of_row(values.is_service, np.nan))[order]
    pipes = Pipes(
        paths,
        row[order],
        length[order],
        node[np.where(backwards, b, a)][order],
        node[np.where(backwards, a, b)][order],
        state[order],
        role == 1,
        of_row(values.dn, np.nan)[order],
        of_row(values.cost_factor, 1.0)[order],
    )
    nodes = Nodes(
        linework.xy[in_order],
        heights.z[in_order],
        node[live_above[in_order]],
        np.isin(in_order, plants),
    )
    consumer_node = np.where(consumer_vertex == NOWHERE, -1, node[consumer_vertex])
    plant_node = np.where(plant_vertex == NOWHERE, -1, node[plant_vertex])
    subnets = _subnets(pipes, nodes, plant_node, consumer_node, int(live.sum()))
    pipes = replace(pipes, is_service=_with_inferred_services(role, subnets))
    subnets = _subnets(pipes, nodes, plant_node, consumer_node, int(live.sum()))

    findings += _unused(district, pipes, nodes, forest.distance[in_order], subnets)
    left_out = np.where(district.loads.wanted, input_findings.GAP.code, district.loads.left_out)
    consumer_state = np.where(consumer_node >= 0, LIVE, left_out).astype(object)
    return Network(
        district,
        pipes,
        nodes,
        subnets,
        consumer_node,
        consumer_state,
        heights.origin,
        tuple(findings),
    )


def _live_vertices(forest: Forest, loaded: Array) -> tuple[Array, Array]:
    """Which vertices have a load at or below them, and each one's nearest such ancestor."""
    order, parent, live = forest.order.tolist(), forest.parent.tolist(), loaded.tolist()
    for vertex in reversed(order):
        if live[vertex] and parent[vertex] >= 0:
            live[parent[vertex]] = True
    above = list(range(len(live)))
    for vertex in order:
        if not live[vertex] and parent[vertex] >= 0:
            above[vertex] = above[parent[vertex]]
    return np.array(live), np.array(above)


def _subnets(
    pipes: Pipes, nodes: Nodes, plant_node: Array, consumer_node: Array, live_nodes: int
) -> tuple[Subnet, ...]:
    roots = np.flatnonzero(nodes.is_plant[:live_nodes]).tolist()
    subnets = []
    for index, (root, stop) in enumerate(zip(roots, [*roots[1:], live_nodes])):
        own = pipes[root - index : stop - index - 1]
        rows = np.flatnonzero((consumer_node >= root) & (consumer_node < stop))
        subnets.append(
            Subnet(
                int(np.argmax(plant_node == root)),
                Tree(own.from_node - root),
                own,
                nodes.xy[root:stop],
                nodes.z[root:stop],
                root - index,
                root,
                rows,
                consumer_node[rows] - root,
            )
        )
    return tuple(subnets)


def _with_inferred_services(role: Array, subnets: tuple[Subnet, ...]) -> Array:
    """Where the layer does not say, a drawn branch that only ends at a consumer is a service."""
    is_service = role == 1
    for subnet in subnets:
        own = slice(subnet.first_pipe, subnet.first_pipe + len(subnet.tree))
        first = np.flatnonzero(~subnet.continues)
        last = np.append(first[1:], len(subnet.tree))[: len(first)] - 1
        twig = (subnet.tree.branches[last + 1] == 0) & (subnet.tree.up[first] > 0)
        twig &= subnet.pipes.row[last] != ADDED
        is_service[own] |= np.isnan(role[own]) & np.repeat(twig, last + 1 - first)
    return is_service


def _unused(
    district: District, pipes: Pipes, nodes: Nodes, distance: Array, subnets: tuple[Subnet, ...]
) -> list[Finding]:
    findings = []
    for pipe in np.flatnonzero(pipes.state == input_findings.OPEN.code):
        lead = distance[pipes.to_node[pipe]] - distance[pipes.from_node[pipe]]
        place = pipes.paths.place(pipe, (1 + lead / pipes.length[pipe]) / 2)
        findings.append(
            input_findings.OPEN.at(
                place, line_source(district, pipes.row[pipe]), pipes.length[pipe]
            )
        )

    idle = np.flatnonzero(pipes.state == input_findings.IDLE.code)
    begins = ~np.isin(pipes.from_node[idle], pipes.to_node[idle])
    lengths = np.bincount(np.cumsum(begins) - 1, pipes.length[idle])
    for pipe, length in zip(idle[begins], lengths):
        source = line_source(district, pipes.row[pipe])
        findings.append(input_findings.IDLE.at(pipes.paths.place(pipe), source, length))

    feeding = [subnet.plant_row for subnet in subnets]
    for row in np.setdiff1d(np.flatnonzero(district.plant_sites.has_shape), feeding):
        place = district.plant_sites.centre[row]
        findings.append(input_findings.PLANT_UNUSED.at(place, district.plants.source(row)))
    return findings
