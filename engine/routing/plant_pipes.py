"""A plant's long pipe as a street, for the buildings that stand by it and not by any other."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..network.district import District
from ..network.linework import Linework
from ..network.segments import SegmentIndex
from .grid import as_xy
from .taps import Taps
from .trenches import NOBODY, Way


def with_plant_pipes(
    district: District, linework: Linework, ways: dict[int, Way]
) -> tuple[Linework, dict[int, Way]]:
    """The plants whose ways are added then stand on the linework."""
    added = [row for row, way in ways.items() if _is_needed(district, linework, way)]
    if not added:
        return linework, ways
    taps = Taps.of(ways, linework)
    linework, tees, _ = linework.split(taps.segment, taps.share)
    ground, hosted = np.flatnonzero(~linework.sealed), {}
    segment_at = np.zeros(len(linework.xy), int)
    segment_at[linework.a[ground]] = segment_at[linework.b[ground]] = ground
    for (row, way), tee in zip(ways.items(), tees):
        if row in added:
            linework = _with_pipe(linework, tee, as_xy(way.points[1:]))
            hosted[row] = Way.through(len(linework.a) - 1, way.points[-1:])
        else:
            hosted[row] = replace(way, host=int(segment_at[tee]))
    return linework, hosted


def _with_pipe(linework: Linework, tee: int, points: Array) -> Linework:
    linework, vertices = linework.with_vertices(points)
    linework = linework.with_links(np.append(tee, vertices[:-1]), vertices)
    part = linework.part.copy()
    part[-len(vertices) :] = part[-1]  # one pipe, and not one for each leg
    return replace(linework, part=part)


def _is_needed(district: District, linework: Linework, way: Way) -> bool:
    """A way through other buildings stays the plant's own, since a street has no easements."""
    if len(way.points) < 2 or (way.passed != NOBODY).any():
        return False
    sites, longest = district.consumer_sites, district.lines.settings.geometry.max_service_m
    pipe = SegmentIndex(as_xy(way.points[:-1]), as_xy(way.points[1:]))
    site = np.flatnonzero(district.loads.wanted)
    site = site[np.unique(pipe.near(sites.centre[site], longest + sites.radius[site])[0])]
    if len(site):
        site = site[sites.nearest(site, pipe)[3] <= longest]
    if not len(site) or way.length > longest:
        return bool(len(site))
    is_fed = linework.component[linework.a] == linework.component[linework.a[way.host]]
    streets = linework.only(is_fed & ~linework.sealed).index
    return bool((sites.nearest(site, streets)[3] > longest).any())
