"""Keeping the buildings that a route left out from being connected by its design."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..base.numbers import plain, read_numbers
from ..findings import input_findings
from ..reading.frame import Frame
from ..reading.inputs import Inputs
from ..reading.layer import HOLE, LINE, POINT, SHELL, Layer
from ..reading.loads import ROUTED_FIELD, STATUS_FIELD
from ..settings import groups
from .segments import SegmentIndex
from .sites import Sites
from .snapping import reach_of

_SAME_PLACE_M = 0.05  # allows for rounded and reprojected coordinates, but not for a neighbour
_MENDABLE = (
    input_findings.NO_LOAD.code,
    input_findings.BAD_GEOMETRY.code,
)  # the design judges these anew


def with_left_out_marked(inputs: Inputs, settings: groups.Geometry) -> Inputs:
    """Consumers that stand where a route left a building out are marked as it marks them.

    One to which a pipe has been drawn since is not marked.
    """
    if inputs.left_out is None or not (inputs.lines.shapes.kind == LINE).any():
        return inputs
    frame = Frame.around(inputs.lines, inputs.projections)
    consumers, listed = (
        Sites.of(frame.take(layer), (POINT, SHELL, HOLE))
        for layer in (inputs.consumers, inputs.left_out)
    )
    reasons = np.array([plain(cell) for cell in _cells(inputs.left_out, STATUS_FIELD)], object)
    is_out = read_numbers(_cells(inputs.left_out, ROUTED_FIELD)).values != 1
    out = np.flatnonzero(listed.has_shape & is_out & ~np.isin(reasons, _MENDABLE))
    site = np.flatnonzero(consumers.has_shape)
    if not (len(out) and len(site)):
        return inputs
    places = SegmentIndex(listed.centre[out], listed.centre[out])
    nearest, _, distance = places.nearest(consumers.centre[site])
    marked = distance <= _SAME_PLACE_M
    marked[marked] = ~_has_pipe(consumers, site[marked], frame.take(inputs.lines), settings.snap_m)

    routed, status = (list(_cells(inputs.consumers, name)) for name in (ROUTED_FIELD, STATUS_FIELD))
    for row, reason in zip(site[marked].tolist(), reasons[out[nearest[marked]]]):
        routed[row], status[row] = 0, reason
    columns = {**inputs.consumers.columns, ROUTED_FIELD: routed, STATUS_FIELD: status}
    return replace(inputs, consumers=replace(inputs.consumers, columns=columns))


def _cells(layer: Layer, name: str) -> list[object]:
    return layer.find(name) or [None] * len(layer)


def _has_pipe(sites: Sites, site: Array, pipes: Layer, snap: float) -> Array:
    """Whether a line ends at each of the sites."""
    lines = pipes.shapes.only(pipes.shapes.kind == LINE)
    tips = lines.xyz[np.append(lines.start[:-1], lines.start[1:] - 1), :2]
    reach = reach_of(snap)
    which, tip = SegmentIndex(tips, tips).near(sites.centre[site], sites.radius[site] + reach)
    at_wall = sites.approach(site[which], tips[tip], tips[tip])[2] <= reach
    return np.isin(np.arange(len(site)), which[at_wall | sites.contain(site[which], tips[tip])])
