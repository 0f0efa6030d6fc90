"""Layers that do not lie where they belong, as a wrong CRS or a stray plant leaves them."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Array, norm
from ..findings import input_findings
from ..findings.finding import Finding
from ..reading.layer import LINE
from .district import District

_FEWEST = 10  # consumers; of fewer, "most" says nothing
_SAMPLE = 100  # consumers that vote for a shift
_SHIFTS_M = (10.0, 500.0)  # less is a short service pipe; no two datums differ by more
_FIT_M = 2.0  # a consumer that a shift brings so near to a pipe's end fits it


def mostly_unreached(district: District, unreached: Array) -> list[Finding]:
    """One, at a plant, if most of the consumers that are wanted are marked."""
    count, wanted = int(unreached.sum()), int(district.loads.wanted.sum())
    if wanted < _FEWEST or 2 * count <= wanted:
        return []
    row = int(district.plant_sites.has_shape.argmax())
    place, source = district.plant_sites.centre[row], district.plants.source(row)
    return [input_findings.MOSTLY_UNREACHED.at(place, source, count, wanted)]


def shifted_consumers(district: District) -> list[Finding]:
    """One, if the consumers are off the pipes' dead ends, and one shift would put most on them."""
    sites, (least, most) = district.consumer_sites, _SHIFTS_M
    rows, ends = np.flatnonzero(district.loads.wanted & ~sites.is_area), _dead_ends(district)
    if min(len(rows), len(ends)) < _FEWEST:
        return []
    xy, tree = sites.centre[rows[:: -(-len(rows) // _SAMPLE)]], cKDTree(ends)
    nearest = tree.query(xy)[0]
    if np.median(nearest) <= _FIT_M:
        return []
    shifts = np.vstack([ends[near] - at for at, near in zip(xy, tree.query_ball_point(xy, most))])
    if not len(shifts):
        return []
    cells, cell, votes = np.unique(
        (shifts / _FIT_M).round() @ (1, 1j), return_inverse=True, return_counts=True
    )
    best = votes.argmax()
    shift = np.median(shifts[cell == best], axis=0)
    fits = tree.query(xy + shift)[0] <= _FIT_M
    # On a regular plan many shifts fit, and pipes may all end equally short of their houses.
    has_rival = (2 * votes[abs(cells - cells[best]) > 2] > votes[best]).any()
    is_nearest = np.median(norm(shift) - nearest) <= _FIT_M
    if fits.mean() < 2 / 3 or norm(shift) < least or has_rival or is_nearest:
        return []
    source = district.consumers.layer.name, None
    return [input_findings.SHIFTED.at(xy[fits][0], source, norm(shift))]


def _dead_ends(district: District) -> Array:
    shapes = district.lines.layer.shapes
    lines = shapes.only(shapes.kind == LINE)
    ends = lines.xyz[np.append(lines.start[:-1], lines.start[1:] - 1), :2]
    spots, count = np.unique(ends.round(1) @ (1, 1j), return_counts=True)
    return np.column_stack((spots.real, spots.imag))[count == 1]
