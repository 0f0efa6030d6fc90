"""What drawn pipes have to do with the buildings outside the area."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..findings import area_findings, input_findings
from ..findings.finding import Finding
from .district import District
from .model import LIVE, Pipes
from .segments import SegmentIndex

_AGREE_M = 5.0  # half a bar
_SLOPE = 0.2  # of a hillside between a building and its street; less would warn in any hill town


def pipes_of_outsiders(district: District, pipes: Pipes) -> Array:
    """By consumer: the pipe that would supply it if it were not outside the area; else -1."""
    sites, paths = district.consumer_sites, pipes.paths
    pipe = np.full(len(sites.centre), -1)
    site = np.flatnonzero(sites.has_shape & ~district.consumers.layer.in_area)
    if not len(site):
        return pipe
    first = _segments(pipes, pipes.state != input_findings.GAP.code)
    if not len(first):
        return pipe
    index = SegmentIndex(paths.xy[first], paths.xy[first + 1])
    longest = district.lines.settings.geometry.max_service_m
    site = site[index.nearest(sites.centre[site])[2] <= longest + sites.radius[site]]
    if len(site):
        segment, _, _, distance = sites.nearest(site, index)
        pipe[site] = np.where(distance <= longest, paths.pipe[first[segment]], -1)
    return pipe


def missing_draws(district: District, pipes: Pipes, supplying: Array) -> list[Finding]:
    """A pipe of a given size probably exists, and may already supply those beside it.

    So may a drawn branch without a size, as long as some pipe has one.
    """
    exists = np.isfinite(pipes.fixed_dn)
    exists |= (pipes.state == input_findings.IDLE.code) & exists.any()
    rows = np.flatnonzero(np.append(exists, False)[supplying])
    source = district.consumers.layer.name, None
    return [
        area_findings.DRAW_NOTHING.at(district.consumer_sites.centre[row], source, len(rows))
        for row in rows[:1]
    ]


def missed_relief(district: District, pipes: Pipes) -> list[Finding]:
    """Where elevations come from the consumers, a main through the outside could hide a hill."""
    rows, paths = np.flatnonzero(np.isfinite(district.outside_z)), pipes.paths
    rows = rows[district.consumer_sites.has_shape[rows]]
    first = _segments(pipes, pipes.state == LIVE)
    if not (len(rows) and len(first)):
        return []
    centre, z = district.consumer_sites.centre[rows], district.outside_z[rows]
    segment, share, distance = SegmentIndex(paths.xy[first], paths.xy[first + 1]).nearest(centre)
    taken = paths.z[first[segment]] * (1 - share) + paths.z[first[segment] + 1] * share
    is_near = distance <= district.lines.settings.geometry.max_service_m
    excess = np.where(is_near, abs(z - taken) - _AGREE_M - _SLOPE * distance, 0)
    worst = excess.argmax()
    if excess[worst] <= 0:
        return []
    source = district.consumers.source(rows[worst])
    return [area_findings.UNUSED_HEIGHT.at(centre[worst], source, z[worst], taken[worst])]


def _segments(pipes: Pipes, chosen: Array) -> Array:
    """The point of the paths at which each of the chosen pipes' segments begins."""
    pipe = pipes.paths.pipe
    return np.flatnonzero((pipe[:-1] == pipe[1:]) & chosen[pipe[1:]])
