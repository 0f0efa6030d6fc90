"""The plane of ground metres in which all layers meet."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Protocol

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.text import Text
from ..base.units import FOOT
from .layer import Layer

_SCALE_TOLERANCE = 1e-3  # UTM and national grids stay within it in their own zone
_EQUATOR_RADIUS_M, _ECCENTRICITY_SQUARED = 6_378_137.0, 6.694_379_990_14e-3  # of WGS 84


class Projections(Protocol):
    """Coordinate transforms: by QGIS in the plugin, by pyproj in the Python API."""

    def crs(self, definition: Any) -> Any:
        """A CRS, or None if the definition names none that lies on the earth."""

    def in_degrees(self, crs: Any) -> bool: ...

    def in_feet(self, crs: Any) -> bool: ...

    def transform(self, xy: Array, source: Any, target: Any) -> Array:
        """Transformed points; not finite where that fails."""


@dataclass(frozen=True)
class Frame:
    projections: Projections
    crs: Any
    stretch: float = 0.0  # by which the first layer's CRS is off there, unless that is its nature

    @classmethod
    def around(cls, layer: Layer, projections: Projections) -> Frame:
        """The layer's own CRS if it is true to scale there, else a local one."""
        own = checked_crs(layer, projections)
        degrees = projections.crs("EPSG:4326")
        xy = layer.shapes.xyz[:, :2]
        centre = xy[[np.argsort(xy[:, 0])[len(xy) // 2]]]
        lon, lat = _finite(projections.transform(centre, own, degrees), layer)[0]
        stretch = 0.0
        if not projections.in_degrees(own):
            steps = 100 * np.array([[0, 0], [1, 0], [0, 1], [0.6, 0.8]])
            places = projections.transform(centre + steps, own, degrees)
            ground = _in_space(places)
            scales = np.linalg.norm(ground[1:] - ground[0], axis=1) / 100
            if np.all(abs(scales - 1) <= _SCALE_TOLERANCE):
                return cls(projections, own)
            is_world_map = abs(places[2, 0] - places[0, 0]) < 1e-9  # north is straight up
            unit = FOOT if projections.in_feet(own) else 1.0
            stretch = 0.0 if is_world_map else float(abs(scales / unit - 1).min())
        # Only now, since QGIS searches its whole database for each new CRS.
        local = f"+proj=tmerc +lat_0={lat:.2f} +lon_0={lon:.2f} +datum=WGS84 +units=m +no_defs"
        return cls(projections, projections.crs(local), stretch)

    def take(self, layer: Layer) -> Layer:
        """The layer with its shapes in this frame."""
        if not len(layer.shapes.xyz):
            return layer
        own = checked_crs(layer, self.projections)
        xy = _finite(self.projections.transform(layer.shapes.xyz[:, :2], own, self.crs), layer)
        return replace(layer, crs=self.crs, shapes=layer.shapes.moved(xy))

    def give(self, xy: Array, crs: Any) -> Array:
        """Points of this frame in another CRS."""
        return self.projections.transform(xy, self.crs, self.projections.crs(crs))


def _in_space(degrees: Array) -> Array:
    """Longitudes and latitudes as metres from the earth's centre; NaN where they are not finite.

    >>> _in_space(np.array([[0.0, 0.0], [0.0, 90.0]])).round().tolist()
    [[6378137.0, 0.0, 0.0], [0.0, 0.0, 6356752.0]]
    """
    lon, lat = np.radians(np.where(np.isfinite(degrees), degrees, np.nan)).T
    radius = _EQUATOR_RADIUS_M / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(lat) ** 2)
    from_axis, north = radius * np.cos(lat), radius * (1 - _ECCENTRICITY_SQUARED) * np.sin(lat)
    return np.column_stack((from_axis * np.cos(lon), from_axis * np.sin(lon), north))


def checked_crs(layer: Layer, projections: Projections) -> Any:
    crs = projections.crs(layer.crs)
    if crs is None:
        raise InputError(
            Text("It has no usable CRS. Assign the CRS that its coordinates are in."), layer.name
        )
    xy = layer.shapes.xyz[:, :2]
    if projections.in_degrees(crs):
        outside = np.flatnonzero((abs(xy) > (360, 90)).any(axis=1))
        if len(outside):
            x, y = xy[outside[0]]
            raise InputError(
                Text(
                    "The CRS is in degrees, but the coordinates ({x:.0f}, {y:.0f}) are not. "
                    "Assign the CRS that they are really in.",
                    x=x,
                    y=y,
                ),
                layer.name,
                layer.fids[layer.shapes.row[layer.shapes.part_of_vertex[outside[0]]]],
            )
    return crs


def _finite(xy: Array, layer: Layer) -> Array:
    if not (abs(xy) < 1e9).all():
        raise InputError(
            Text("Its coordinates do not fit its CRS. Assign the CRS that they are really in."),
            layer.name,
        )
    return xy
