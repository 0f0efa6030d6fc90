"""A raster of elevations, read tile by tile."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.arrays import Array, pair_keys
from ..base.progress import SILENT, Progress

SEA_LEVEL_M = 5.0  # heights this low make a zero believable
_TILE = 1024  # cells a side that are read at once; larger ones need fewer reads and more memory


@dataclass(frozen=True)
class Dem:
    """Elevations on a north-up grid.

    `values` is a 2-D array, or anything with `shape` that can be sliced like one, with its first
    row in the north and NaN or a mask for gaps. `bounds` is (west, south, east, north), to the
    outer edges of the cells. Without a `crs`, the one given with the layers applies.
    """

    values: Any
    bounds: tuple[float, float, float, float]
    crs: Any = None
    name: str = "DEM"


def cell_position(dem: Dem, xy: Array) -> Array:
    """Row and column, as fractions, counted from the outer north-west corner."""
    west, south, east, north = dem.bounds
    shares = np.column_stack(
        ((north - xy[:, 1]) / (north - south), (xy[:, 0] - west) / (east - west))
    )
    return shares * dem.values.shape


def covers(dem: Dem, xy: Array) -> Array:
    position = cell_position(dem, xy)
    return ((position >= 0) & (position <= dem.values.shape)).all(axis=1)


def sample(dem: Dem, xy: Array, progress: Progress = SILENT) -> Array:
    """Bilinear elevations at points in the DEM's CRS; NaN outside it and in its gaps."""
    shape = np.array(dem.values.shape)
    inside = np.flatnonzero(covers(dem, xy))
    centred = np.clip(cell_position(dem, xy[inside]) - 0.5, 0, shape - 1)
    corner = centred.astype(int)
    tile = pair_keys(corner[:, 0] // _TILE, corner[:, 1] // _TILE, shape[1])
    order = np.argsort(tile, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(tile[order])) + 1) if len(order) else []

    z = np.full(len(xy), np.nan)
    for points in progress.each(groups, every=1):
        low = corner[points].min(axis=0)
        high = np.minimum(corner[points].max(axis=0) + 2, shape)
        block = np.ma.filled(dem.values[low[0] : high[0], low[1] : high[1]].astype(float), np.nan)
        z[inside[points]] = _bilinear(plausible(block), centred[points] - low)
    return z


def plausible(z: Array) -> Array:
    """Without the codes such as -9999 that files use for a missing elevation."""
    return np.where((z > -450) & (z < 32_000) & (z != 9999), z, np.nan)


def _bilinear(block: Array, position: Array) -> Array:
    corner = position.astype(int)
    share = position - corner
    z, beside_zero = np.zeros(len(position)), np.zeros(len(position), bool)
    highest = np.zeros(len(position))
    for step in ((0, 0), (0, 1), (1, 0), (1, 1)):
        row, col = np.minimum(corner + step, np.array(block.shape) - 1).T
        weight = np.where(step, share, 1 - share).prod(axis=1)
        value = np.where(weight > 0, block[row, col], 0)
        z += weight * value
        beside_zero |= (weight > 0) & (value == 0)
        highest = np.fmax(highest, abs(value))
    # A zero beside real heights may mean "missing"; blended in, it could no longer be told.
    return np.where(beside_zero & (highest > SEA_LEVEL_M), 0, z)
