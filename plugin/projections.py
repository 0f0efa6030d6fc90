"""Coordinate transforms by QGIS, since pyproj is not safe in its worker threads."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsUnitTypes,
)

from ..engine.base.arrays import Array
from ..engine.reading.wkb import line_wkb, read_shapes


class QgisProjections:
    """Layers meet as they do on the map, by the datum transformations chosen in the project."""

    def __init__(
        self, context: QgsCoordinateTransformContext, lines_crs: Any = None, map_crs: Any = None
    ) -> None:
        self._context = context
        self._planes: list[QgsCoordinateReferenceSystem] = []  # the engine's own
        self._lines_crs, self._map_crs = self.crs(lines_crs), self.crs(map_crs)

    def crs(self, definition: Any) -> QgsCoordinateReferenceSystem | None:
        if isinstance(definition, str):
            is_plane = definition.startswith("+")
            definition = QgsCoordinateReferenceSystem(
                f"PROJ:{definition}" if is_plane else definition
            )
            if is_plane:
                self._planes.append(definition)
        on_earth = definition is not None and definition.isValid() and definition.ellipsoidAcronym()
        return definition if on_earth else None

    def in_degrees(self, crs: QgsCoordinateReferenceSystem) -> bool:
        return crs.isGeographic()

    def in_feet(self, crs: QgsCoordinateReferenceSystem) -> bool:
        metres = QgsUnitTypes.fromUnitToUnitFactor(
            crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters
        )
        return abs(metres - 0.3048) < 1e-3

    def transform(self, xy: Array, source: Any, target: Any) -> Array:
        if not len(xy) or source == target:
            return xy
        points, way = geometry_of(line_wkb(xy)), self._way(source, target)
        try:
            for step in zip(way, way[1:]):
                points.transform(QgsCoordinateTransform(*step, self._context))
        except QgsCsException:
            return np.full(xy.shape, np.nan)
        return read_shapes([bytes(points.asWkb())]).xyz[:, :2]

    def _way(self, source: Any, target: Any) -> list[Any]:
        """The CRSs to pass through.

        A project's choice holds for one pair of CRSs, of which the engine's local plane is never
        one. So the way to and from that plane leads through the CRS of the lines.
        """
        if source in self._planes:
            return [source, target] if target in self._planes else self._way(target, source)[::-1]
        if target not in self._planes:
            return self._chosen_way(source, target) or [source, target]
        if self._lines_crs is None or source == self._lines_crs:
            return [source, target]
        return [*(self._chosen_way(source, self._lines_crs) or [source]), target]

    def _chosen_way(self, source: Any, target: Any) -> list[Any] | None:
        is_chosen, between = self._context.hasTransform, self._map_crs
        if is_chosen(source, target):
            return [source, target]
        if between is not None and (is_chosen(source, between) or is_chosen(between, target)):
            return [source, between, target]
        return None


def geometry_of(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    return geometry
