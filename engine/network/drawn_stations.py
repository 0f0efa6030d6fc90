"""Putting the user's stations on the pipes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array, least_of_each, norm
from ..base.errors import InputError
from ..base.text import Text
from ..findings import input_findings, station_findings
from ..reading.layer import HOLE, POINT, SHELL, Layer
from ..reading.stations import Stations, read_stations
from .model import Network
from .segments import ROUNDING, SegmentIndex, closest
from .sites import Sites
from .splitting import least_share, with_stations

# From a station to its pipe. With more, one that was drawn astray would be put on some pipe without
# a warning.
_REACH_M = 10.0
_APART_M = 0.5  # closer stations stand at one place; within half of it, one stands on a node


def with_drawn_stations(network: Network, layer: Layer, as_set: bool) -> Network:
    """Findings go to the district's. A station at a fork stands just before it."""
    reader = network.district.reader(layer)
    stations, sites = read_stations(reader, as_set), Sites.of(reader.layer, (POINT, SHELL, HOLE))
    for row in np.flatnonzero(~sites.has_shape):
        reader.report(input_findings.BAD_GEOMETRY, row)
    live = sum(len(subnet.tree) for subnet in network.subnets)
    if not (live and sites.has_shape.any()):
        return network
    stations, xy = stations[sites.has_shape], sites.centre[sites.has_shape]
    pipe, share, distance = _nearest_places(network, live, xy)
    reach = _REACH_M + sites.radius[sites.has_shape]
    for index in np.flatnonzero(distance > reach):
        reader.findings.append(
            station_findings.OFF_THE_PIPES.at(
                xy[index], tuple(stations.source[index]), distance[index], reach[index]
            )
        )
    near = distance <= reach
    _check_clear_of_plants(network, stations[near], pipe[near], share[near])
    pipe, share = _clear_of_nodes(network, pipe[near], share[near])
    stations = replace(stations[near], pipe=pipe)
    _check_places(network, stations, share)
    return with_stations(network, stations, share)


def _nearest_places(network: Network, live: int, xy: Array) -> tuple[Array, Array, Array]:
    """Each point's pipe, the share of it, and the distance. Of several, that nearest the plant."""
    paths = network.pipes.paths[0:live]
    first = np.flatnonzero(np.diff(paths.pipe) == 0)
    a, b = paths.xy[first], paths.xy[first + 1]
    index = SegmentIndex(a, b)
    point, segment = index.near(xy, index.nearest(xy)[2] + ROUNDING)
    along, distance = closest(xy[point], a[segment], b[segment])
    best = least_of_each(point, np.round(distance / (2 * ROUNDING)), segment)
    at, along = first[segment[best]], along[best]
    pipe, share = paths.pipe[at], paths.share[at] * (1 - along) + paths.share[at + 1] * along

    # A click at a fork seldom hits the pipe that arrives there.
    start = network.pipes.from_node[pipe]
    arriving = np.full(len(network.nodes.z), -1)
    arriving[network.pipes.to_node[:live]] = np.arange(live)
    is_fork = np.bincount(network.pipes.from_node[:live])[start] > 1
    at_fork = is_fork & (arriving[start] >= 0) & (norm(network.nodes.xy[start] - xy) < _APART_M / 2)
    return np.where(at_fork, arriving[start], pipe), np.where(at_fork, 1, share), distance[best]


def _check_clear_of_plants(network: Network, stations: Stations, pipe: Array, share: Array) -> None:
    forks = [each.first_node for each in network.subnets if each.tree.branches[0] > 1]
    at_fork = np.isin(network.pipes.from_node[pipe], forks)
    for index in np.flatnonzero(at_fork & (share * network.pipes.length[pipe] < _APART_M / 2)):
        raise InputError(
            Text(
                "This station stands on a plant from which several pipes leave. Move it onto the "
                "one that it serves."
            ),
            *stations.source[index],
        )


def _clear_of_nodes(network: Network, pipe: Array, share: Array) -> tuple[Array, Array]:
    """But a joint at which a pipe only carries on is taken as it is."""
    length, least = network.pipes.length[pipe], least_share(network.pipes.length[pipe])
    carries_on = np.concatenate([*(subnet.continues for subnet in network.subnets), [False]])
    at_start = carries_on[pipe] & (share * length < _APART_M / 2)
    at_end = carries_on[pipe + 1] & ((1 - share) * length < _APART_M / 2) & ~at_start
    return pipe + at_end, np.where(at_start | at_end, 0, np.clip(share, least, 1 - least))


def _check_places(network: Network, stations: Stations, share: Array) -> None:
    undecided = np.concatenate([subnet.undecided for subnet in network.subnets])
    for index in np.flatnonzero(undecided[stations.pipe]):
        raise InputError(
            Text(
                "This station stands on a ring, or between two plants. Move it to a pipe that is "
                "the only way to all beyond it, or mark a pipe of the ring as shut."
            ),
            *stations.source[index],
        )
    order = np.lexsort((share, stations.pipe))
    pipe, metres = stations.pipe[order], (share * network.pipes.length[stations.pipe])[order]
    for index in order[1:][(np.diff(pipe) == 0) & (np.diff(metres) < _APART_M)]:
        raise InputError(
            Text("Another station stands at the same place. Delete one, or move it."),
            *stations.source[index],
        )
