"""An area that holds the selected buildings and no others."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsUnitTypes

_MARGIN_M = 15  # joins the houses of a street into one shape, which is easier to see and to edit
_CLEARANCE_M = 1.5  # from a building that is not selected; enough to see that a point is outside
_CENTRE_M = 0.1  # around a building's centre, which alone decides whether it is in the area
_SEGMENTS = 3  # of a quarter circle


def area_around(selected: list[Any], others: list[Any], crs: Any) -> tuple[QgsGeometry, int]:
    """Also how many of the `others` lie in it all the same: they share a selected one's centre."""
    metre = QgsUnitTypes.fromUnitToUnitFactor(
        QgsUnitTypes.DistanceUnit.DistanceMeters, crs.mapUnits()
    )

    def widened(shapes: list[Any], metres: float) -> QgsGeometry:
        return QgsGeometry.unaryUnion([each.buffer(metres * metre, _SEGMENTS) for each in shapes])

    def centres(shapes: list[Any]) -> list[Any]:
        return [each.centroid() for each in shapes]

    area = widened([each.convexHull() for each in selected], _MARGIN_M)
    box = area.boundingBox()
    near = [each for each in others if each.boundingBox().intersects(box)]
    if near:
        outlines = [each.makeValid() for each in near]
        area = area.difference(widened([*outlines, *centres(near)], _CLEARANCE_M))
        area = QgsGeometry.unaryUnion([area, widened(centres(selected), _CENTRE_M)])
    inside = QgsGeometry.createGeometryEngine(area.constGet())
    inside.prepareGeometry()
    return area, sum(inside.intersects(each.constGet()) for each in centres(near))
