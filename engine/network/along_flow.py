"""A network with rings laid out anew, so that each pipe runs the way that its flow does."""

from __future__ import annotations

import heapq
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..base.arrays import Array, reversed_within
from ..base.tree import Tree
from .model import Network, Nodes, Paths, Pipes, Subnet


def along_the_flow(network: Network, flows: Mapping[int, Array]) -> Network:
    """`flows` are by subnet and pipe. The rings are then cut where two flows meet."""
    pipes, nodes = network.pipes, network.nodes
    order, is_turned = np.arange(len(pipes)), np.zeros(len(pipes), bool)
    stands_for, number = np.arange(len(nodes.z)), np.arange(len(nodes.z))  # new to old, and back
    start, end = pipes.from_node.copy(), pipes.to_node.copy()
    is_own = nodes.is_own.copy()
    for index, flow in flows.items():
        subnet = network.subnets[index]
        own = subnet.first_pipe + np.arange(len(flow))
        reached = subnet.first_node + 1 + np.arange(len(flow))
        local, near, far, closes = _grown(subnet, flow)
        order[own], is_turned[own] = own[local], near != subnet.tree.up[local]
        stands_for[reached], is_own[reached] = subnet.first_node + far, ~closes
        number[stands_for[reached[~closes]]] = reached[~closes]
        start[own] = subnet.first_node + near

    def renumbered(old: Array) -> Array:
        return np.append(number[nodes.same], -1)[old]

    is_live = np.arange(len(pipes)) < sum(len(each.tree) for each in network.subnets)
    pipes = replace(
        _turned(pipes.only(order), is_turned),
        from_node=renumbered(start),
        to_node=np.where(is_live, end, renumbered(end)),
    )
    every = np.arange(len(nodes.z))
    laid = Nodes(
        xy=nodes.xy[stands_for],
        z=nodes.z[stands_for],
        live_node=np.where(nodes.live_node == every, every, renumbered(nodes.live_node)),
        is_plant=nodes.is_plant[stands_for] & is_own,
        same=np.where(is_own, every, renumbered(stands_for)),
    )
    consumer_node = renumbered(network.consumer_node)
    subnets = tuple(_within(each, pipes, laid, consumer_node) for each in network.subnets)
    return replace(network, pipes=pipes, nodes=laid, subnets=subnets, consumer_node=consumer_node)


def _grown(subnet: Subnet, flow: Array) -> tuple[Array, Array, Array, Array]:
    """The pipes in depth-first order, their two true ends, and whether each closes a ring."""
    near, far = (each.tolist() for each in subnet.rings.ends(flow))
    amount = abs(flow).tolist()
    # A still pipe has no way of its own, so one is also taken against its flow if it must be.
    ways: list[list[tuple[bool, float, int]]] = [[] for _ in subnet.node_z]
    for pipe, (inlet, outlet) in enumerate(zip(near, far)):
        ways[inlet].append((False, -amount[pipe], pipe))
        ways[outlet].append((True, amount[pipe], pipe))
    feeder, waiting = {0: -1}, sorted(ways[0])
    while waiting:
        is_against, _, pipe = heapq.heappop(waiting)
        if near[pipe] in feeder and far[pipe] in feeder:
            continue
        if is_against:
            near[pipe], far[pipe] = far[pipe], near[pipe]
        feeder[far[pipe]] = pipe
        for way in ways[far[pipe]]:
            heapq.heappush(waiting, way)

    leaving: list[list[int]] = [[] for _ in subnet.node_z]
    for pipe in reversed(range(len(near))):
        leaving[near[pipe]].append(pipe)
    order, stack = [], leaving[0]
    while stack:
        order.append(pipe := stack.pop())
        if feeder[far[pipe]] == pipe:
            stack += leaving[far[pipe]]
    closes = [feeder[far[pipe]] != pipe for pipe in order]
    return np.array(order), np.array(near)[order], np.array(far)[order], np.array(closes)


def _turned(pipes: Pipes, is_turned: Array) -> Pipes:
    paths = pipes.paths
    points = reversed_within(paths.start, is_turned)
    xy, z, drawn_z, drawn = (v[points] for v in (paths.xy, paths.z, paths.drawn_z, paths.drawn))
    return replace(pipes, paths=Paths(xy, z, drawn_z, drawn, paths.start))


def _within(subnet: Subnet, pipes: Pipes, nodes: Nodes, consumer_node: Array) -> Subnet:
    root, count = subnet.first_node, len(subnet.tree)
    own, its = pipes[subnet.first_pipe : subnet.first_pipe + count], slice(root, root + count + 1)
    return replace(
        subnet,
        tree=Tree(own.from_node - root),
        pipes=own,
        node_xy=nodes.xy[its],
        node_z=nodes.z[its],
        consumer_node=consumer_node[subnet.consumer_rows] - root,
        same=nodes.same[its] - root,
    )
