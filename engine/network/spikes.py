"""Elevations that no trench has: spikes in Z, and roofs, trees and bridges in a DEM."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, components, least_of_each
from ..findings import input_findings
from ..findings.finding import Finding
from .height_gaps import interpolated
from .mesh import Mesh, Source

_CLIFF = 1.2  # 50°, steeper than a hillside
_STEP_M = 3.0  # a riser or a retaining wall may be this high
_WIDEST_M = 60.0  # of a spike, a roof or a bridge; what is longer may be the ground
_OFF_M = 1.0
_NEEDLE, _NEEDLE_M = 0.5, 30.0  # the slope and the height of both sides of one suspicious vertex
_NO_DATA = (-99.0, -99.9, -99.99, 999.0, 999.9, 999.99)


def without_spikes(
    mesh: Mesh, known: Array, origin: str, source: Source
) -> tuple[Array, list[Finding]]:
    """An elevation for every vertex. Short jumps are levelled out, and all are reported."""
    z = interpolated(mesh, known)
    cliff = _cliffs(mesh, z)
    findings = []
    if cliff.any() and origin != "points":
        wrong, off = _outliers(mesh, known, cliff, origin)
        kind = input_findings.NOT_GROUND if origin == "dem" else input_findings.SPIKE
        at = np.flatnonzero(wrong & np.isfinite(known))
        for vertex in at[least_of_each(mesh.patches(wrong)[at], -abs(off[at]))]:
            place, drawn = mesh.xy[vertex], source(mesh.row_at[vertex])
            findings.append(kind.at(place, drawn, abs(off[vertex]), z=z[vertex]))
        z = interpolated(mesh, np.where(wrong, np.nan, known))
        cliff = _cliffs(mesh, z)

    steep = np.flatnonzero(cliff | _needles(mesh, z))
    slope = mesh.only(steep)
    rise = abs(z[slope.a] - z[slope.b])
    for segment in least_of_each(slope.component[slope.a], -rise):
        place = (slope.xy[slope.a[segment]] + slope.xy[slope.b[segment]]) / 2
        drawn, length = source(slope.row[segment]), slope.length[segment]
        findings.append(input_findings.STEEP.at(place, drawn, rise[segment], length=length))
    return z, findings


def _cliffs(mesh: Mesh, z: Array) -> Array:
    """The segments that are too steep and, with their like neighbours, too high."""
    rise = abs(z[mesh.a] - z[mesh.b])
    coded = np.isin(z, _NO_DATA)
    steep = rise > _CLIFF * mesh.length
    steep |= (coded[mesh.a] != coded[mesh.b]) & (
        rise > np.maximum(_NEEDLE_M, _NEEDLE * mesh.length / 2)
    )
    if steep.any():
        face = components(len(z), mesh.a[steep], mesh.b[steep])
        top, foot = np.full(len(z), -np.inf), np.full(len(z), np.inf)
        ends = np.append(mesh.a[steep], mesh.b[steep])
        np.maximum.at(top, face[ends], z[ends])
        np.minimum.at(foot, face[ends], z[ends])
        steep &= (top - foot > _STEP_M)[face[mesh.a]]
    return steep


def _needles(mesh: Mesh, z: Array) -> Array:
    """The segments at a vertex that stands far above, or far below, all its neighbours."""
    rise = z[mesh.b] - z[mesh.a]
    sign = np.sign(rise) * (abs(rise) > np.maximum(_NEEDLE_M, _NEEDLE * mesh.length))
    net = np.bincount(mesh.b, sign, len(z)) - np.bincount(mesh.a, sign, len(z))
    needle = (mesh.degree > 1) & (abs(net) == mesh.degree)
    return needle[mesh.a] | needle[mesh.b]


def _outliers(mesh: Mesh, known: Array, cliff: Array, origin: str) -> tuple[Array, Array]:
    """The short patches between cliffs that stand off the ground around them, and by how much."""
    count, gentle = len(known), mesh.only(~cliff)
    terrace = gentle.component
    size = np.bincount(terrace[gentle.a], gentle.length, count)[terrace]
    have = np.flatnonzero(np.isfinite(known))
    usual = abs(known[have] - np.median(known[have]))
    surest = have[least_of_each(mesh.component[have], -size[have], usual)]
    is_ground = (size > _WIDEST_M) | np.isin(terrace, terrace[surest])
    ground = interpolated(mesh, np.where(is_ground, known, np.nan))
    off = interpolated(mesh, known) - ground

    wrong = abs(off) > _OFF_M
    patch = mesh.patches(wrong)
    inner, edge = wrong[mesh.a] & wrong[mesh.b], wrong[mesh.a] != wrong[mesh.b]
    width = np.bincount(patch[mesh.a[inner]], mesh.length[inner], count)
    inside = np.where(wrong[mesh.a], mesh.a, mesh.b)
    has_cliff = np.bincount(patch[inside[cliff]], minlength=count) > 0
    # A step at the end of a line may be real, unless it is a roof or huge.
    enclosed = np.bincount(patch[inside[edge]], minlength=count) > 1
    blatant = (abs(off) > _NEEDLE_M) | ((off > _STEP_M) & (origin == "dem"))
    sure = enclosed | (np.bincount(patch, blatant, count) > 0)
    return wrong & (has_cliff & sure & (width <= _WIDEST_M))[patch], off
