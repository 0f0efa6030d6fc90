"""Elevations that no trench has: spikes in Z, and roofs, trees and bridges in a DEM."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, components, least_of_each
from ..findings import input_findings
from ..findings.finding import Finding
from .height_gaps import interpolated
from .linework import Linework, Source

_CLIFF = 1.2  # 50°, steeper than a hillside
_STEP_M = 3.0  # a riser or a retaining wall may be this high
_WIDEST_M = 60.0  # of a spike, a roof or a bridge; what is longer may be the ground
_OFF_M = 1.0  # from the ground around; what is nearer costs under 0.1 bar, and is left alone
_NEEDLE, _NEEDLE_M = 0.5, 30.0  # the slope and the height of both sides of one suspicious vertex
# Codes for a missing value that could also be elevations, so they count only beside a jump.
_NO_DATA = (-99.0, -99.9, -99.99, 999.0, 999.9, 999.99)


def without_spikes(
    linework: Linework, known: Array, origin: str, source: Source
) -> tuple[Array, list[Finding]]:
    """An elevation for every vertex. Short jumps are levelled out, and all are reported."""
    z = interpolated(linework, known)
    cliff = _cliffs(linework, z)
    findings = []
    if cliff.any() and origin != "points":
        wrong, off = _outliers(linework, known, cliff, origin)
        kind = input_findings.NOT_GROUND if origin == "dem" else input_findings.SPIKE
        at = np.flatnonzero(wrong & np.isfinite(known))
        for vertex in at[least_of_each(linework.patches(wrong)[at], -abs(off[at]))]:
            place, drawn = linework.xy[vertex], source(linework.row_at[vertex])
            findings.append(kind.at(place, drawn, abs(off[vertex]), z=z[vertex]))
        z = interpolated(linework, np.where(wrong, np.nan, known))
        cliff = _cliffs(linework, z)

    steep = np.flatnonzero(cliff | _needles(linework, z))
    slope = linework.only(steep)
    rise = abs(z[slope.a] - z[slope.b])
    for segment in least_of_each(slope.component[slope.a], -rise):
        place = (slope.xy[slope.a[segment]] + slope.xy[slope.b[segment]]) / 2
        drawn, length = source(slope.row[segment]), slope.length[segment]
        findings.append(input_findings.STEEP.at(place, drawn, rise[segment], length=length))
    return z, findings


def _cliffs(linework: Linework, z: Array) -> Array:
    """The segments that are too steep and, with their like neighbours, too high."""
    rise = abs(z[linework.a] - z[linework.b])
    coded = np.isin(z, _NO_DATA)
    steep = rise > _CLIFF * linework.length
    steep |= (coded[linework.a] != coded[linework.b]) & (
        rise > np.maximum(_NEEDLE_M, _NEEDLE * linework.length / 2)
    )
    if steep.any():
        face = components(len(z), linework.a[steep], linework.b[steep])
        top, foot = np.full(len(z), -np.inf), np.full(len(z), np.inf)
        ends = np.append(linework.a[steep], linework.b[steep])
        np.maximum.at(top, face[ends], z[ends])
        np.minimum.at(foot, face[ends], z[ends])
        steep &= (top - foot > _STEP_M)[face[linework.a]]
    return steep


def _needles(linework: Linework, z: Array) -> Array:
    """The segments at a vertex that stands far above, or far below, all its neighbours."""
    rise = z[linework.b] - z[linework.a]
    sign = np.sign(rise) * (abs(rise) > np.maximum(_NEEDLE_M, _NEEDLE * linework.length))
    net = np.bincount(linework.b, sign, len(z)) - np.bincount(linework.a, sign, len(z))
    needle = (linework.degree > 1) & (abs(net) == linework.degree)
    return needle[linework.a] | needle[linework.b]


def _outliers(linework: Linework, known: Array, cliff: Array, origin: str) -> tuple[Array, Array]:
    """The short patches between cliffs that stand off the ground around them, and by how much."""
    count, gentle = len(known), linework.only(~cliff)
    terrace = gentle.component
    size = np.bincount(terrace[gentle.a], gentle.length, count)[terrace]
    have = np.flatnonzero(np.isfinite(known))
    usual = abs(known[have] - np.median(known[have]))
    surest = have[least_of_each(linework.component[have], -size[have], usual)]
    is_ground = (size > _WIDEST_M) | np.isin(terrace, terrace[surest])
    ground = interpolated(linework, np.where(is_ground, known, np.nan))
    off = interpolated(linework, known) - ground

    wrong = abs(off) > _OFF_M
    patch = linework.patches(wrong)
    inner, edge = wrong[linework.a] & wrong[linework.b], wrong[linework.a] != wrong[linework.b]
    width = np.bincount(patch[linework.a[inner]], linework.length[inner], count)
    inside = np.where(wrong[linework.a], linework.a, linework.b)
    has_cliff = np.bincount(patch[inside[cliff]], minlength=count) > 0
    # A step at the end of a line may be real, unless it is a roof or huge.
    enclosed = np.bincount(patch[inside[edge]], minlength=count) > 1
    blatant = (abs(off) > _NEEDLE_M) | ((off > _STEP_M) & (origin == "dem"))
    sure = enclosed | (np.bincount(patch, blatant, count) > 0)
    return wrong & (has_cliff & sure & (width <= _WIDEST_M))[patch], off
