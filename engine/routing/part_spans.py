"""Tunnels and bridges of which a route uses only a part. Their gradient is that of the whole."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..network.heights import ground_at
from ..network.segments import pairs_within
from ..network.spans import Spans
from .corridors import Corridors
from .drawing import Drawing

_SAME_M = 0.1  # points that are so near are one


def with_cut_ends(drawing: Drawing, corridors: Corridors) -> tuple[Array, Array]:
    """The drawing's points, with a Z where it leaves a span between the portals.

    Also marks the lines of the spans that end there.
    """
    streets, district = corridors.streets, corridors.district
    xyz, is_cut = drawing.xyz.copy(), np.zeros(len(drawing.row), bool)
    lines = np.flatnonzero(streets.span[drawing.row] != "")
    if district.dem is None or not len(lines):
        return xyz, is_cut
    line = np.tile(lines, 2)
    ends = xyz[np.append(drawing.start[lines], drawing.start[lines + 1] - 1), :2]
    is_last = ~np.isin(np.arange(len(ends)), pairs_within(ends, _SAME_M))
    line, ends = line[is_last], ends[is_last]

    spans = Spans.of(streets.linework, streets.span, on_ground=np.empty(0, int))
    whole, ground = spans.lines, np.full(len(spans.is_inner), np.nan)
    used = whole.degree > 0
    geometry = district.lines.settings.geometry
    ground[used] = ground_at(whole.xy[used], district.dem, district.frame, geometry)
    is_portal = used & ~spans.is_inner
    if not (len(ends) and np.isfinite(ground[is_portal]).any()):
        return xyz, is_cut
    z = spans.straightened(ground, ground)
    z[~np.isin(whole.component, whole.component[is_portal & np.isfinite(ground)])] = np.nan

    segment, share, _ = whole.index.nearest(ends)
    a, b, length = whole.a[segment], whole.b[segment], whole.length[segment]
    at_portal = is_portal[a] & (share * length < _SAME_M)
    at_portal |= is_portal[b] & ((1 - share) * length < _SAME_M)
    height = z[a] * (1 - share) + z[b] * share
    for end in np.flatnonzero(~at_portal & np.isfinite(height)):
        xyz[(xyz[:, :2] == ends[end]).all(axis=1), 2] = height[end]
        is_cut[line[end]] = True
    return xyz, is_cut
