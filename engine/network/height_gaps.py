"""Stretches of line without elevations."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix, diags
from scipy.sparse.linalg import spsolve

from ..base.arrays import Array, least_of_each
from ..findings import input_findings
from ..findings.finding import Finding
from .linework import Linework, Source

_HARMLESS_M = 20.0  # of line that is held level, such as the last metres under a house


def height_gaps(
    linework: Linework,
    known: Array,
    source: Source,
    off_dem: Array | None,
    only_around: Array | None,
) -> list[Finding]:
    """A finding for each stretch without elevations, or only for those around some vertices."""
    missing = np.isnan(known)
    if not missing[linework.degree > 0].any():
        return []
    stretch = linework.patches(missing)
    touching = np.flatnonzero(missing[linework.a] | missing[linework.b])
    vertex = np.where(missing[linework.a], linework.a, linework.b)[touching]
    length = np.bincount(stretch[vertex], linework.length[touching], len(known))
    is_edge = (missing[linework.a] != missing[linework.b])[touching]

    def has(marked: Array) -> Array:
        return np.bincount(stretch, marked, len(known)) > 0

    dead_end = linework.degree == 1
    shown = np.arange(len(vertex))
    if only_around is not None:
        shown = shown[np.isin(vertex, only_around)]
        dead_end &= np.isin(np.arange(len(known)), only_around)
    kind = np.full(len(known), input_findings.HEIGHT_GAP)
    edges = np.bincount(stretch[vertex], is_edge, len(known))
    level = has(dead_end) & (length > _HARMLESS_M) & (edges > 0)
    kind[level] = input_findings.HELD_LEVEL
    if off_dem is not None:  # empty cells with values on both sides are a hole, not the DEM's end
        kind[(level & (edges == 1)) | (has(off_dem) & (edges > 0))] = input_findings.DEM_ENDS
    shown = shown[least_of_each(stretch[vertex[shown]], ~is_edge[shown])]
    return [
        kind[stretch[at]].at(linework.xy[at], source(linework.row[segment]), length[stretch[at]])
        for at, segment in zip(vertex[shown], touching[shown])
    ]


def interpolated(linework: Linework, known: Array) -> Array:
    """Linear along the lines between known elevations, and level beyond the last one."""
    missing = np.isnan(known)
    z = np.where(missing, np.nanmean(known), known)
    free = np.flatnonzero(missing & np.isin(linework.component, linework.component[~missing]))
    if len(free):
        weight = 1 / np.maximum(linework.length, 1e-3)
        links = coo_matrix((weight, (linework.a, linework.b)), shape=(len(z), len(z))).tocsr()
        links = (links + links.T)[free]
        system = diags(np.asarray(links.sum(axis=1)).ravel()) - links[:, free]
        z[free] = spsolve(system.tocsc(), links @ np.nan_to_num(known))
    return z
