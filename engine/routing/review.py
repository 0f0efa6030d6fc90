"""What a planner should know of a finished route: its easements and its long branches."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.numbers import read_flags
from ..base.units import KW
from ..findings import area_findings, route_findings
from ..findings.finding import Finding
from ..network.district import District
from ..network.model import Network
from ..network.segments import SegmentIndex
from ..network.topology import bodies
from ..reading.layer import Layer
from ..settings import Medium
from .corridors import Corridors
from .graph import ROOT
from .trenches import NOBODY

_ON_THE_ROUTE_M = 0.1
_LONG_M = 200.0  # shorter branches are not reported, however little they carry
_THIN_W_M = 80.0  # about 0.15 MWh per metre and year, which is what such a pipe loses
_THIN_NETWORK_W_M = 40.0  # for a plant's only line, which was no choice of the route's


def easements(network: Network, passed: Array) -> list[Finding]:
    """One for each building that pipes run through; `passed` is its row, for each pipe."""
    findings = []
    for row in np.unique(passed[passed != NOBODY]).tolist():
        own = np.flatnonzero(passed == row)
        length, source = network.pipes.length[own], network.district.consumers.source(row)
        place = network.pipes.paths.place(own[length.argmax()])
        findings.append(route_findings.EASEMENT.at(place, source, length.sum()))
    return findings


def opened_rings(corridors: Corridors, medium: Medium) -> list[Finding]:
    """One, if existing pipes close a ring or join plants, and the medium's design parts them."""
    graph, kind = corridors.graph, route_findings.RING_OPENED
    if medium.keeps_rings or medium.joins_plants:
        return []
    if medium.keeps_fixed_rings:
        if not (graph.stays_closed & (graph.b == ROOT)).any():
            return []
        kind = route_findings.PLANTS_PARTED
    linework, ring = corridors.linework, np.flatnonzero(graph.stays_closed)
    segments = np.flatnonzero(np.isin(corridors.edge_of_segment, ring))[:1]
    return [
        kind.at(linework.xy[linework.a[each]], corridors.streets.sources[linework.row[each]])
        for each in segments
    ]


def live_left_out(corridors: Corridors, network: Network) -> list[Finding]:
    """One, at the longest piece, for the existing pipes that only hang on the route."""
    linework, streets = corridors.linework, corridors.streets
    existing = np.flatnonzero(np.isfinite(streets.existing_dn[linework.row]))
    if not len(existing):
        return []
    a, b, paths = linework.a[existing], linework.b[existing], network.pipes.paths
    first = np.flatnonzero(np.diff(paths.pipe) == 0)
    laid = SegmentIndex(paths.xy[first], paths.xy[first + 1])
    middle = (linework.xy[a] + linework.xy[b]) / 2
    is_laid, starts, ends = (
        laid.nearest(each)[2] <= _ON_THE_ROUTE_M
        for each in (middle, linework.xy[a], linework.xy[b])
    )
    body = bodies(len(linework.xy), a, b)[a]
    is_live = np.isin(body, body[is_laid | starts | ends])
    length = linework.length[existing] * (is_live & ~is_laid)
    if length.sum() < 1:
        return []
    source = streets.sources[linework.row[existing[length.argmax()]]]
    return [route_findings.LIVE_LEFT_OUT.at(middle[length.argmax()], source, length.sum())]


def long_branches(network: Network) -> list[Finding]:
    """At the first pipe of each branch that needs much new trench for little load."""
    findings = []
    for subnet in network.subnets:
        tree, pipes = subnet.tree, subnet.pipes
        is_branch = ~subnet.undecided
        length = tree.sum_below(np.append(0, pipes.length * np.isnan(pipes.fixed_dn)))
        load = subnet.summed(network.district.loads.peak[subnet.consumer_rows])[1:]
        feeds_all = subnet.consumers_fed == len(subnet.consumer_rows)
        least = np.where(feeds_all, _THIN_NETWORK_W_M, _THIN_W_M)
        thin = is_branch & (length >= _LONG_M) & (load < least * length)
        for pipe in np.flatnonzero(thin & (tree.sum_along(thin.astype(float))[tree.up] < 0.5)):
            findings.append(
                route_findings.LONG_BRANCH.at(
                    pipes.paths.place(pipe),
                    network.source(pipes.row[pipe]),
                    length[pipe],
                    load=float(load[pipe] / KW),
                )
            )
    return findings


def mandatory_outside(buildings: Layer, district: District) -> list[Finding]:
    """One, if the area overrules such marks. In the district, these cells are blank."""
    field, counts = district.lines.settings.route.mandatory_field, district.consumers.layer.in_area
    if not field or counts.all():
        return []
    rows = np.flatnonzero(read_flags(buildings.column(field)) & ~counts)
    return [
        area_findings.MANDATORY_OUTSIDE.at(
            district.consumers.places[row], district.consumers.source(row), len(rows)
        )
        for row in rows[:1]
    ]
