"""The height of each roof: a surface model less the ground, without trees, edges and gaps."""

from __future__ import annotations

from typing import Callable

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
_STRETCH = 1.02  # a projection makes cells a little larger on the ground than on the map
_PROBES_A_SIDE, _MOST_PROBES_A_SIDE = 6, 40  # of a square outline, and of a thin one's box
_PROBES_APART_M = 2.5  # at most, so that each wing of a large building has its share
_ASKEW = np.array([[0.85, 0.526783], [-0.526783, 0.85]])  # no row of probes runs along a wall
_EDGE_CELLS = (0.5, 1.5)  # from the wall; nearer cells mix the roof with the street
_BEND_M = (0.8, 0.3)  # over two steps: a roof is plane, and the crown of a tree is not
_LOWEST_ROOF_M, _HIGHEST_ROOF_M = 2.0, 1000.0  # below, the model is older than the building
_LEAST_SEEN = 0.25  # of a roof; with less, it is left to the other rules
_RANKS = (0.25, 0.6)  # below the median, since what is not roof mostly stands above it
_TALLER_M = (2.0, 4.0)  # than most of the roof: a tall wing, or a tree
_WING_STEP_M = 2.0  # over two of these even a smooth crown bends
_LEVEL_M = 0.5  # between heights on one level
_AROUND_M, _MOST_RINGS = (4.0, 12.0, 25.0), 1000  # where open ground is looked for
_LEAST_OPEN, _DATUM_M = 10, 1.0  # probes that tell of it, and how far the models may differ there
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
    if cell > _COARSEST_CELL_M * _STRETCH:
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

    def above_ground(points: Array, part: Progress) -> tuple[Array, Array]:
        """The surface's height, and how surely it is plane there."""
        step = max(cell, 1.0) * np.sqrt(0.5)
        triples = np.vstack((points - step, points, points + step))
        before, top, after = np.split(sampled(surface, triples, part.part(0, 0.8)), 3)
        is_plane = ramp(abs(before + after - 2 * top), *_BEND_M)
        return top - sampled(ground, points, part.part(0.8, 1)), is_plane

    _check_datum(*above_ground(_open_ground(sites, rows), progress.part(0.5, 0.55)), surface.name)
    height, is_plane = above_ground(xy, progress.part(0.55, 0.9))
    inner = ramp(inset / cell, *_EDGE_CELLS)
    is_roof = (height >= _LOWEST_ROOF_M) & (height <= _HIGHEST_ROOF_M)
    weight: Array = inner * is_roof * is_plane
    middle = mean_of_ranks(row, height, weight, len(area), _RANKS)
    taller = ramp(height - middle[row], *_TALLER_M) * (weight > 0)
    if (tall := taller > 0).any():
        is_wing = _is_wing(xy[tall], lambda at: sampled(surface, at, progress.part(0.9, 1)))
        level = row[tall] * 2 * _HIGHEST_ROOF_M + height[tall]
        weight[tall] *= 1 - taller[tall] * (1 - _shared_on_a_level(level, is_wing))
    seen, whole = (np.bincount(row, each, len(area)) for each in (weight, inner))
    is_seen = seen > _LEAST_SEEN * whole
    if not is_seen.any():
        text = Text(
            "It shows no roof above the elevation model. Check the extent and the CRS of both, "
            "and that they are not swapped."
        )
        raise InputError(text, surface.name)
    total = np.bincount(row, weight * np.where(is_roof, height, 0), len(area))
    return total / np.where(is_seen, seen, np.nan)


def _is_wing(xy: Array, surface_at: Callable[[Array], Array]) -> Array:
    """How surely the surface runs on straight from each point, across a right angle."""
    angle = np.arange(8) * np.pi / 4
    steps = _WING_STEP_M * np.column_stack((np.cos(angle), np.sin(angle)))
    offsets = np.vstack(([[0, 0]], steps, 2 * steps))
    z = surface_at((offsets[:, None] + xy).reshape(-1, 2)).reshape(len(offsets), -1)
    straight = ramp(abs(z[0] + z[9:] - 2 * z[1:9]), *_BEND_M)
    return np.max(straight * np.roll(straight, 1, axis=0) * np.roll(straight, 2, axis=0), axis=0)


def _shared_on_a_level(level: Array, is_wing: Array) -> Array:
    """A narrow wing is plane for long enough at only some points. They speak for the others."""
    order = np.argsort(level)
    total = np.append(0, np.cumsum(is_wing[order]))
    low, high = (np.searchsorted(level[order], level + each) for each in (-_LEVEL_M, _LEVEL_M))
    return np.minimum(total[high] - total[low], 1)


def _open_ground(sites: Sites, rows: Array) -> Array:
    """Points around the buildings that lie in no outline."""
    rows = rows[:: len(rows) // _MOST_RINGS + 1]
    angle = np.arange(12) * np.pi / 6
    reach = np.add.outer(sites.radius[rows], _AROUND_M)[:, :, None, None]
    rings = reach * np.column_stack((np.cos(angle), np.sin(angle)))
    xy = (sites.centre[rows, None, None] + rings).reshape(-1, 2)
    return np.delete(xy, sites.enclosing(xy)[0], axis=0)


def _check_datum(height: Array, is_plane: Array, name: str) -> None:
    """Cars, hedges and unmapped roofs stand on open ground, so its lower heights tell."""
    height = height[(is_plane > 0) & (abs(height) < 10 * _HIGHEST_ROOF_M)]
    if len(height) < _LEAST_OPEN:
        return
    low, usual, middle = np.quantile(height, (0.1, 0.25, 0.5))
    if low > _DATUM_M or middle < -_DATUM_M:
        text = Text(
            "On open ground it differs from the elevation model by {offset:+.1f} m, so every "
            "building's height would be wrong. Give both the same height datum and unit, for "
            "example with the raster calculator. If it holds heights above the ground, add the "
            "elevation model to it.",
            offset=usual,
        )
        raise InputError(text, name)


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
    spacing = np.minimum(np.sqrt(area[rows]) / _PROBES_A_SIDE, _PROBES_APART_M)
    spacing = np.maximum(spacing, 2 * radius / _MOST_PROBES_A_SIDE)
    side = 2 * np.ceil(radius / spacing).astype(int)
    pairs = np.cumsum(side**2 * np.diff(sites.start)[rows])
    found = []
    batches = np.split(np.arange(len(rows)), np.flatnonzero(np.diff(pairs // _BATCH)) + 1)
    for batch in progress.each(batches, every=1):
        which, rank = spread(side[batch] ** 2)
        which = batch[which]
        steps = np.column_stack(np.divmod(rank, side[which])) - (side[which, None] - 1) / 2
        row, xy = rows[which], sites.centre[rows[which]] + steps @ _ASKEW * spacing[which, None]
        is_inside = sites.contain(row, xy)
        row, xy = row[is_inside], xy[is_inside]
        probe, wall = members(sites.start, row)
        distance = closest(xy[probe], sites.a[wall], sites.b[wall])[1]
        first = np.searchsorted(probe, np.arange(len(row)))
        found.append((row, xy, np.minimum.reduceat(distance, first) if len(row) else distance))
    row, xy, inset = (np.concatenate(each) for each in zip(*found))
    return row, xy, inset
