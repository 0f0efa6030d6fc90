"""The height of each roof: a surface model less the ground, without trees, edges and gaps."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, members, norm, spread
from ..base.errors import InputError
from ..base.progress import Progress
from ..base.text import Text
from ..base.units import FOOT
from ..network.segments import closest
from ..network.sites import Sites
from ..reading import dem as raster
from ..reading.dem import Dem
from ..reading.frame import Frame
from ..reading.inputs import Buildings
from .blending import mean_of_ranks, ramp

_COARSEST_CELL_M = 5.0  # in a coarser model a house blurs into its garden
_PROBES_A_SIDE, _MOST_PROBES_A_SIDE = 6, 40  # of a square outline, and of a thin one's box
_EDGE_CELLS = (0.5, 1.5)  # from the wall; nearer cells mix the roof with the street
_BEND_M = (0.8, 0.3)  # over two steps: a roof is plane, and the crown of a tree is not
_LOWEST_ROOF_M, _HIGHEST_ROOF_M = 2.0, 1000.0  # below, the model is older than the building
_LEAST_SEEN = 0.25  # of a roof; with less, it is left to the other rules
_RANKS = (0.25, 0.6)  # below the median, since what is not roof mostly stands above it
_BATCH = 500_000  # pairs of a probe and a wall at a time, to bound the memory


def roof_heights(
    inputs: Buildings, sites: Sites, area: Array, frame: Frame, unit: str, progress: Progress
) -> Array:
    """In m above the ground; NaN where no roof shows, and without a surface model."""
    surface, ground, rows = inputs.surface, inputs.dem, np.flatnonzero(area > 0)
    if surface is None or not len(rows):
        return np.full(len(area), np.nan)
    if ground is None:
        raise InputError(
            Text("A surface model needs the ground beneath it. Choose an elevation model too."),
            surface.name,
        )
    _cell_size(ground, frame, sites.centre[rows[0]])
    cell = _cell_size(surface, frame, sites.centre[rows[0]])
    if cell > _COARSEST_CELL_M:
        text = Text(
            "Its cells of {cell:.3g} m are too coarse to show buildings. Choose a surface model "
            "with cells of at most {limit:g} m, or none.",
            cell=cell, limit=_COARSEST_CELL_M,
        )  # fmt: skip
        raise InputError(text, surface.name)
    row, xy, inset = _probes(sites, rows, area, progress.part(0, 0.5))

    def sampled(model: Dem, points: Array, part: Progress) -> Array:
        z = raster.sample(model, frame.give(points, model.crs), part)
        return z * (FOOT if unit == "ft" else 1)

    step = max(cell, 1.0) * np.sqrt(0.5)
    triples = np.vstack((xy - step, xy, xy + step))
    before, top, after = np.split(sampled(surface, triples, progress.part(0.5, 0.9)), 3)
    height = top - sampled(ground, xy, progress.part(0.9, 1))
    inner = ramp(inset / cell, *_EDGE_CELLS)
    is_roof = (height >= _LOWEST_ROOF_M) & (height <= _HIGHEST_ROOF_M)
    weight = inner * is_roof * ramp(abs(before + after - 2 * top), *_BEND_M)
    seen, whole = (np.bincount(row, each, len(area)) for each in (weight, inner))
    middle = mean_of_ranks(row, height, weight, len(area), _RANKS)
    is_seen = seen > _LEAST_SEEN * whole
    if not is_seen.any():
        text = Text(
            "It shows no roof above the elevation model. Check the extent and the CRS of both, "
            "and that they are not swapped."
        )
        raise InputError(text, surface.name)
    return np.where(is_seen, middle, np.nan)


def _cell_size(model: Dem, frame: Frame, xy: Array) -> float:
    """In metres on the ground."""
    if frame.projections.crs(model.crs) is None:
        raise InputError(
            Text("It has no usable CRS. Assign the CRS that its coordinates are in."), model.name
        )
    probe = xy + np.array([[0, 0], [1, 0], [0, 1]])
    cells = raster.cell_position(model, frame.give(probe, model.crs))
    with np.errstate(invalid="ignore"):
        return 1 / max(float(np.nan_to_num(norm(cells[1:] - cells[0]).max(), nan=1.0)), 1e-6)


def _probes(
    sites: Sites, rows: Array, area: Array, progress: Progress
) -> tuple[Array, Array, Array]:
    """A grid within each outline: each point's row, its place, and its distance from the walls."""
    radius = sites.radius[rows]
    spacing = np.maximum(np.sqrt(area[rows]) / _PROBES_A_SIDE, 2 * radius / _MOST_PROBES_A_SIDE)
    side = 2 * np.ceil(radius / spacing).astype(int)
    pairs = np.cumsum(side**2 * np.diff(sites.start)[rows])
    found = []
    batches = np.split(np.arange(len(rows)), np.flatnonzero(np.diff(pairs // _BATCH)) + 1)
    for batch in progress.each(batches, every=1):
        which, rank = spread(side[batch] ** 2)
        which = batch[which]
        steps = np.column_stack(np.divmod(rank, side[which])) - (side[which, None] - 1) / 2
        row, xy = rows[which], sites.centre[rows[which]] + steps * spacing[which, None]
        is_inside = sites.contain(row, xy)
        row, xy = row[is_inside], xy[is_inside]
        probe, wall = members(sites.start, row)
        distance = closest(xy[probe], sites.a[wall], sites.b[wall])[1]
        first = np.searchsorted(probe, np.arange(len(row)))
        found.append((row, xy, np.minimum.reduceat(distance, first) if len(row) else distance))
    row, xy, inset = (np.concatenate(each) for each in zip(*found))
    return row, xy, inset
