"""An elevation for every vertex: from the DEM, else the lines' Z, else the points."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Array, norm, spread
from ..base.errors import InputError
from ..base.progress import Progress
from ..base.text import Text
from ..base.units import FOOT
from ..findings import input_findings
from ..findings.finding import Finding
from ..reading import dem as raster
from ..reading.dem import Dem
from ..reading.frame import Frame
from ..reading.layer import Shapes
from ..settings import groups
from .height_gaps import height_gaps
from .height_sources import disagreements, z_counts
from .linework import ADDED, Linework, Source
from .spans import Spans
from .spikes import without_spikes

_MOST_SAMPLES = 1_000_000  # of the DEM; on longer networks the step grows, to bound the memory
_FINEST_STEP_M = 1.0  # closer samples of a fine DEM would add points, but hardly any pressure
_LOWLAND_M = 30.0  # where the other elevations come down this far, a 0 may be real
# Slopes from a 0 to the nearest other elevation. Up to the first the zeros may be real ground on
# any site; beyond the second one is missing even by the sea.
_STEEP, _CLIFF = 0.35, 3.0


@dataclass(frozen=True)
class Heights:
    linework: Linework  # with added vertices where a DEM was sampled
    z: Array
    origin: str  # dem, lines, points or flat


def clean_heights(xy: Array, z: Array, settings: groups.Geometry, findings: list[Finding]) -> Array:
    """Elevations in metres, with NaN for the codes and the zeros that mean "missing"."""
    z = raster.plausible(z) * _metres_per_unit(settings)
    zero, other = z == 0, np.isfinite(z) & (z != 0)
    if settings.zero_height == "real" or not zero.any():
        return z
    if settings.zero_height == "missing" or not other.any():
        return np.where(zero, np.nan, z)
    distance, nearest = cKDTree(xy[other]).query(xy[zero])
    slope = abs(z[other][nearest]) / np.maximum(distance, 1.0)
    lowest, relief = abs(z[other]).min(), np.ptp(z[other])
    near_sea_level = (
        lowest <= raster.SEA_LEVEL_M
        or z[other].min() < 0 < z[other].max()
        or lowest <= min(_LOWLAND_M, relief / 2)
    )
    strays = 2 * zero.sum() < other.sum() and relief < lowest / 4
    believable = near_sea_level or (slope.max() <= _STEEP and not strays)
    real = np.flatnonzero(zero)[believable & (slope <= _CLIFF)]
    z[zero] = np.nan
    z[real] = 0.0
    if len(real):
        findings.append(input_findings.ZERO_HEIGHT.at(xy[real[0]], value=len(real)))
    return z


def with_clean_z(
    lines: Shapes,
    point_xyz: Array,
    dem: Dem | None,
    settings: groups.Geometry,
    findings: list[Finding],
) -> Shapes:
    """The lines with the Z that counts. `point_xyz` holds the plants and consumers."""
    xy = lines.xyz[:, :2]
    told: list[Finding] = []
    z = clean_heights(xy, lines.xyz[:, 2], settings, told)
    if dem is None:
        if not z_counts(z, point_xyz, settings, findings):
            z, told = np.full(len(z), np.nan), []
        findings += told
    return replace(lines, xyz=np.column_stack((xy, z)))


def find_heights(
    linework: Linework,
    span: Array,
    keeps_z: Array,
    points: tuple[Array, Array],
    dem: Dem | None,
    frame: Frame,
    settings: groups.Geometry,
    source: Source,
    findings: list[Finding],
    progress: Progress,
) -> Heights:
    """`points` are the plants' and consumers' vertices, a plant's first, and their elevations.

    `span` tells the rows that are tunnels and bridges, and `keeps_z` those that are cut short.
    """
    vertex, point_z = points
    off_dem = spans = None
    if dem is not None:
        linework, ground, off_dem = _sample(linework, dem, frame, progress)
        spans = Spans.of(linework, span, on_ground=vertex)
        spans = spans.cut_short(keeps_z, linework.z, ground * _metres_per_unit(settings), vertex)
        known = np.where(spans.is_inner, np.nan, ground)
        if not np.isfinite(known[np.isin(linework.component, linework.component[vertex])]).any():
            raise InputError(
                Text("The DEM has no values under the network. Check its extent and its CRS."),
                dem.name,
            )
        known = clean_heights(linework.xy, known, settings, findings)
        origin = "dem"
    else:
        known = np.where(linework.degree > 0, linework.z, np.nan)
        origin = "lines" if np.isfinite(known).any() else "points"
    drawn_z = np.where(spans.is_inner, np.nan, linework.z) if spans else linework.z
    findings += disagreements(replace(linework, z=drawn_z), known, origin, points, settings)
    if dem is None:
        fills = np.isfinite(point_z) & np.isnan(known[vertex])
        known[vertex[fills]] = point_z[fills]
    if not np.isfinite(known).any():
        findings.append(input_findings.FLAT.at(linework.xy[vertex[0]]))
        return Heights(linework, np.zeros(len(known)), "flat")
    if origin == "lines" and np.nanmin(known) == np.nanmax(known):
        findings.append(
            input_findings.ONE_HEIGHT.at(linework.xy[vertex[0]], value=np.nanmin(known))
        )

    lines = linework.only(linework.row != ADDED) if origin == "lines" else linework
    given = np.where(spans.is_inner, 0.0, known) if spans else known  # a tunnel is no gap
    findings += height_gaps(lines, given, source, off_dem, vertex if origin == "points" else None)
    z, steep = without_spikes(linework, known, origin, source)
    findings += steep
    if spans:
        z = spans.straightened(z, raster.plausible(ground) * _metres_per_unit(settings))
    return Heights(linework, z, origin)


def ground_at(xy: Array, dem: Dem, frame: Frame, settings: groups.Geometry) -> Array:
    """In metres; NaN where the DEM has no value."""
    _check_crs(dem, frame)
    return clean_heights(xy, raster.sample(dem, frame.give(xy, dem.crs)), settings, [])


def _check_crs(dem: Dem, frame: Frame) -> None:
    if frame.projections.crs(dem.crs) is None:
        raise InputError(
            Text("It has no usable CRS. Assign the CRS that its coordinates are in."), dem.name
        )


def _metres_per_unit(settings: groups.Geometry) -> float:
    return FOOT if settings.height_unit == "ft" else 1.0


def _sample(
    linework: Linework, dem: Dem, frame: Frame, progress: Progress
) -> tuple[Linework, Array, Array]:
    """Add a vertex every half cell, so that no crest between two drawn vertices is missed.

    Also gives each vertex its elevation, and whether it lies outside the DEM.
    """
    _check_crs(dem, frame)
    probe = linework.xy[linework.a[0]] + np.array([[0, 0], [1, 0], [0, 1]])
    cells = raster.cell_position(dem, frame.give(probe, dem.crs))
    with np.errstate(invalid="ignore"):
        cells_per_m = np.nan_to_num(norm(cells[1:] - cells[0]).max(), posinf=0)
    step = max(0.5 / max(cells_per_m, 1e-6), _FINEST_STEP_M, linework.length.sum() / _MOST_SAMPLES)
    pieces = np.ceil(linework.length / step).astype(int).clip(1)
    segment, rank = spread(pieces - 1)
    linework = linework.split(segment, (rank + 1) / pieces[segment])[0]
    used = linework.degree > 0
    z, outside = np.full(len(used), np.nan), np.zeros(len(used), bool)
    xy = frame.give(linework.xy[used], dem.crs)
    z[used], outside[used] = raster.sample(dem, xy, progress), ~raster.covers(dem, xy)
    return linework, z, outside
