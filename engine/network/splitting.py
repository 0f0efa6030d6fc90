"""A finished network with some of its live pipes cut in two, and with stations at the cuts."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..base.tree import Tree
from ..reading.stations import Stations
from .model import Network, Nodes, Paths, Subnet
from .segments import ROUNDING, between

_CLEAR_M = 1.0  # between a station and a fork, a consumer or the plant


def least_share(length: Array) -> Array:
    """Of a pipe, that lies between a station and either end."""
    return np.minimum(_CLEAR_M / length, 0.5)


def with_stations(network: Network, stations: Stations, share: Array) -> Network:
    """`stations` stand at a `share` of pipes that are numbered as in the network.

    One at 0 needs no cut; its pipe must be all that begins at that node.
    """
    if not len(stations):
        return network
    order = np.lexsort((share, stations.pipe))
    stations, share = stations[order], share[order]
    network = split(network, stations.pipe[share > 0], share[share > 0])
    later = stations.pipe + np.cumsum(share > 0)

    def furnished(subnet: Subnet) -> Subnet:
        own = (later >= subnet.first_pipe) & (later < subnet.first_pipe + len(subnet.tree))
        every = subnet.stations + replace(stations, pipe=later - subnet.first_pipe)[own]
        return replace(subnet, stations=every[np.argsort(every.pipe)])

    return replace(network, subnets=tuple(map(furnished, network.subnets)))


def split(network: Network, pipe: Array, share: Array) -> Network:
    """The cuts are in order. After cut i comes the pipe numbered pipe[i] + i + 1."""
    old, nodes, count = network.pipes, network.nodes, np.arange(len(pipe))
    end = old.to_node[pipe]

    def moved(node: Array) -> Array:
        return node + np.searchsorted(end, node, "right")

    origin, cut_node = np.sort(np.append(np.arange(len(old)), pipe)), end + count
    begins, ends = np.zeros(len(origin)), np.ones(len(origin))
    from_node, to_node = moved(old.from_node)[origin], moved(old.to_node)[origin]
    ends[pipe + count] = begins[pipe + count + 1] = share
    to_node[pipe + count] = from_node[pipe + count + 1] = cut_node
    paths = _cut_paths(old.paths, pipe, share)
    same = {name: values[origin] for name, values in vars(old).items() if name != "paths"}
    same.update(length=same["length"] * (ends - begins), from_node=from_node, to_node=to_node)
    pipes, at = replace(old, paths=paths, **same), paths.start[pipe + count + 1]
    nodes = Nodes(
        np.insert(nodes.xy, end, paths.xy[at], axis=0),
        np.insert(nodes.z, end, paths.z[at]),
        np.insert(moved(nodes.live_node), end, cut_node),
        np.insert(nodes.is_plant, end, False),
        np.insert(moved(nodes.same), end, cut_node),
    )

    def longer(subnet: Subnet) -> Subnet:
        def first_piece(own: Array) -> Array:
            return np.searchsorted(origin, subnet.first_pipe + own)

        first, stop = first_piece(np.array([0, len(subnet.tree)])).tolist()
        root = int(moved(np.array(subnet.first_node)))
        own, its_nodes = pipes[first:stop], slice(root, root + stop - first + 1)
        return replace(
            subnet,
            plant_nodes=moved(subnet.first_node + subnet.plant_nodes) - root,
            tree=Tree(own.from_node - root),
            pipes=own,
            node_xy=nodes.xy[its_nodes],
            node_z=nodes.z[its_nodes],
            first_pipe=first,
            first_node=root,
            consumer_node=moved(subnet.first_node + subnet.consumer_node) - root,
            same=nodes.same[its_nodes] - root,
            stations=replace(subnet.stations, pipe=first_piece(subnet.stations.pipe) - first),
        )

    subnets = tuple(map(longer, network.subnets))
    consumer_node = moved(network.consumer_node)
    return replace(network, pipes=pipes, nodes=nodes, subnets=subnets, consumer_node=consumer_node)


def _cut_paths(paths: Paths, pipe: Array, share: Array) -> Paths:
    after = np.searchsorted(2 * paths.pipe + paths.share, 2 * pipe + share, "right")
    before, apart = after - 1, np.minimum(ROUNDING / np.maximum(paths.step[after], 1e-9), 0.5)
    along = (share - paths.share[before]) / (paths.share[after] - paths.share[before])
    values = np.column_stack((paths.xy, paths.z, paths.drawn_z))
    added = between(values[before], values[after], np.clip(along, apart, 1 - apart))
    values = np.insert(values, np.repeat(after, 2), np.repeat(added, 2, axis=0), axis=0)
    start = paths.start + 2 * np.searchsorted(pipe, np.arange(len(paths.start)))
    return Paths(
        values[:, :2],
        values[:, 2],
        values[:, 3],
        np.insert(paths.drawn, np.repeat(after, 2), True),
        np.sort(np.append(start, after + 2 * np.arange(len(pipe)) + 1)),
    )
