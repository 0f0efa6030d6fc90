"""The repaired linework laid out as pipes, nodes and one tree for each body of water."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, offsets, spread
from ..base.progress import Progress
from ..base.tree import Tree
from ..base.units import KW
from ..findings import area_findings, input_findings, limit_findings, plant_findings
from ..findings.finding import Finding
from .attach import NOWHERE
from .district import District
from .heights import Heights
from .layout import Graph, LayOut, Layout
from .linework import ADDED
from .model import LIVE, SHUT, Network, Nodes, Paths, Pipes, Subnet, line_source
from .outside import missed_relief, missing_draws, pipes_of_outsiders
from .topology import Forest, with_closure_nodes


@dataclass(frozen=True)
class LineValues:
    """For each row of the pipes layer."""

    dn: Array
    cost_factor: Array
    stretch: Array  # given length over length in plan; NaN where none is given
    is_service: Array  # NaN where unknown
    is_shut: Array


def assemble(
    district: District,
    heights: Heights,
    drawn_vertices: int,
    values: LineValues,
    sites: tuple[Array, Array],
    lay_out: LayOut,
    findings: list[Finding],
    progress: Progress,
) -> Network:
    """`sites` are the vertices of the plants and of the consumers, by row."""
    linework, (plant_vertex, consumer_vertex) = heights.linework, sites
    plants = plant_vertex[plant_vertex != NOWHERE]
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
    ends_at_consumer = (row == ADDED) & loaded[b] & (linework.degree[b] == 1) & ~np.isin(b, plants)
    role = np.where(row == ADDED, ends_at_consumer, of_row(values.is_service, np.nan))
    dn, is_shut = of_row(values.dn, np.nan), of_row(values.is_shut, False)
    usable = np.flatnonzero(~is_shut)
    by_pipe = (each[usable] for each in (a, b, length, dn, row))
    layout = lay_out(Graph(district, linework.xy, *sites, findings, *by_pipe), progress)

    forest = replace(layout.forest, pipe=np.append(usable, -1)[layout.forest.pipe])
    backwards = forest.distance[b] < forest.distance[a]
    fed = np.flatnonzero(forest.pipe >= 0)
    backwards[forest.pipe[fed]] = a[forest.pipe[fed]] == fed
    near, far, closing = (
        np.where(backwards, b, a),
        np.where(backwards, a, b),
        usable[layout.closing],
    )
    forest = with_closure_nodes(forest, linework.xy, near[closing], far[closing], closing)
    same = np.append(np.arange(len(linework.xy)), far[closing])
    feeding = plant_vertex[np.append(layout.holders, layout.other_plants)]
    needed = np.append(loaded, np.ones(len(closing), bool))
    needed[np.concatenate((layout.kept, far[closing], plant_vertex[layout.other_plants]))] = True
    far[closing] = len(linework.xy) + np.arange(len(closing))

    live, live_above = _live_vertices(forest, needed)
    in_order = np.concatenate((forest.order[live[forest.order]], forest.order[~live[forest.order]]))
    node = np.full(len(same), -1)
    node[in_order] = np.arange(len(in_order))
    fed = in_order[forest.pipe[in_order] >= 0]
    order = np.append(forest.pipe[fed], np.setdiff1d(np.arange(len(a)), forest.pipe[fed]))
    is_reached = (node[a] >= 0) & (node[b] >= 0)
    state = np.where(is_reached, input_findings.OPEN.code, input_findings.GAP.code).astype(object)
    state[forest.pipe[fed]] = np.where(live[fed], LIVE, input_findings.IDLE.code)
    state[is_shut] = SHUT

    pipes = Pipes(
        paths=_paths(heights, drawn_vertices, start, order, backwards),
        row=row[order],
        length=length[order],
        from_node=node[near[order]],
        to_node=node[far[order]],
        state=state[order],
        is_service=role[order] == 1,
        fixed_dn=dn[order],
        cost_factor=of_row(values.cost_factor, 1.0)[order],
    )
    nodes = Nodes(
        xy=linework.xy[same[in_order]],
        z=heights.z[same[in_order]],
        live_node=node[live_above[in_order]],
        is_plant=np.isin(in_order, feeding),
        same=node[same[in_order]],
    )
    plant_node, consumer_node = (np.where(each == NOWHERE, -1, node[each]) for each in sites)
    subnets = _subnets(pipes, nodes, layout, plant_node, consumer_node, int(live[in_order].sum()))
    pipes = replace(pipes, is_service=_with_inferred_services(role[order], subnets))
    subnets = _subnets(pipes, nodes, layout, plant_node, consumer_node, int(live[in_order].sum()))

    findings += _unused(district, pipes, nodes, forest.distance[in_order], subnets)
    if heights.origin == "points":
        findings += missed_relief(district, pipes)
    left_out = np.where(district.loads.wanted, input_findings.GAP.code, district.loads.left_out)
    consumer_state = np.where(consumer_node >= 0, LIVE, left_out).astype(object)
    for shut_off in np.flatnonzero((consumer_vertex != NOWHERE) & (consumer_node < 0)):
        consumer_state[shut_off] = limit_findings.SHUT_OFF.code
        place, source = linework.xy[consumer_vertex[shut_off]], district.consumers.source(shut_off)
        findings.append(
            limit_findings.SHUT_OFF.at(place, source, district.loads.peak[shut_off] / KW)
        )
    return Network(
        district=district,
        pipes=pipes,
        nodes=nodes,
        subnets=subnets,
        consumer_node=consumer_node,
        consumer_state=consumer_state,
        height_origin=heights.origin,
        findings=tuple(findings),
    )


def _paths(
    heights: Heights, drawn_vertices: int, start: Array, order: Array, backwards: Array
) -> Paths:
    """The chains of segments that begin at `start`, in this order and direction."""
    linework, segments = heights.linework, np.diff(start)[order]
    pipe, rank = spread(segments + 1)
    first = start[order][pipe]
    rank = np.where(backwards[order][pipe], segments[pipe] - rank, rank)
    vertex = np.where(rank == 0, linework.a[first], linework.b[first + rank - 1])
    return Paths(
        linework.xy[vertex],
        heights.z[vertex],
        linework.z[vertex],
        vertex < drawn_vertices,
        offsets(segments + 1),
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
    pipes: Pipes,
    nodes: Nodes,
    layout: Layout,
    plant_node: Array,
    consumer_node: Array,
    live_nodes: int,
) -> tuple[Subnet, ...]:
    holders = layout.holders[plant_node[layout.holders] < live_nodes]
    roots, other_node = plant_node[holders].tolist(), plant_node[layout.other_plants]
    subnets = []
    for index, (root, stop) in enumerate(zip(roots, [*roots[1:], live_nodes])):
        own = pipes[root - index : stop - index - 1]
        rows = np.flatnonzero((consumer_node >= root) & (consumer_node < stop))
        others = layout.other_plants[(other_node >= root) & (other_node < stop)]
        plant_rows = np.append(holders[index], others)
        subnets.append(
            Subnet(
                plant_rows=plant_rows,
                plant_nodes=plant_node[plant_rows] - root,
                tree=Tree(own.from_node - root),
                pipes=own,
                node_xy=nodes.xy[root:stop],
                node_z=nodes.z[root:stop],
                first_pipe=root - index,
                first_node=root,
                consumer_rows=rows,
                consumer_node=consumer_node[rows] - root,
                same=nodes.same[root:stop] - root,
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
        twig &= (subnet.pipes.row[last] != ADDED) & ~subnet.on_ring[last]
        twig &= np.isin(last + 1, subnet.consumer_node) & ~np.isin(last + 1, subnet.plant_nodes)
        is_service[own] |= np.isnan(role[own]) & np.repeat(twig, last + 1 - first)
    return is_service


def _unused(
    district: District, pipes: Pipes, nodes: Nodes, distance: Array, subnets: tuple[Subnet, ...]
) -> list[Finding]:
    findings = []
    for pipe in np.flatnonzero(pipes.state == input_findings.OPEN.code):
        lead = distance[pipes.to_node[pipe]] - distance[pipes.from_node[pipe]]
        place = pipes.paths.place(pipe, (1 + np.clip(lead / pipes.length[pipe], -1, 1)) / 2)
        findings.append(
            input_findings.OPEN.at(
                place, line_source(district, pipes.row[pipe]), pipes.length[pipe]
            )
        )

    to_outsiders = pipes_of_outsiders(district, pipes)
    findings += _dead_ends(district, pipes, to_outsiders)
    findings += missing_draws(district, pipes, to_outsiders)

    feeding = [row for subnet in subnets for row in subnet.plant_rows]
    is_unused = district.plant_sites.has_shape & ~np.isin(district.plant_values.lead, feeding)
    for row in np.flatnonzero(is_unused):
        place = district.plant_sites.centre[row]
        is_stopped = district.plant_values.is_stopped[row]
        kind = plant_findings.STOPPED if is_stopped else input_findings.PLANT_UNUSED
        findings.append(kind.at(place, district.plants.source(row)))
    return findings


def _dead_ends(district: District, pipes: Pipes, to_outsiders: Array) -> list[Finding]:
    """One for each, but only one for all those that the area has made: they are no mistakes."""
    idle = np.flatnonzero(pipes.state == input_findings.IDLE.code)
    begins = ~np.isin(pipes.from_node[idle], pipes.to_node[idle])
    first, branch = idle[begins], np.cumsum(begins) - 1
    lengths = np.bincount(branch, pipes.length[idle])
    leads_outside = np.bincount(branch, np.isin(idle, to_outsiders)) > 0
    findings = [
        input_findings.IDLE.at(
            pipes.paths.place(pipe), line_source(district, pipes.row[pipe]), length
        )
        for pipe, length in zip(first[~leads_outside], lengths[~leads_outside])
    ]
    for pipe in first[leads_outside][:1]:
        source, length = (district.lines.layer.name, None), lengths[leads_outside].sum()
        findings.append(area_findings.LEADS_OUTSIDE.at(pipes.paths.place(pipe), source, length))
    return findings
