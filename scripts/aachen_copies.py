"""Copies of Aachen side by side, with a plant each: a real town at the size of a large city."""

from __future__ import annotations

import math
from pathlib import Path

from osgeo import gdal, ogr

from checkout import CASES

Window = tuple[float, float, float, float]  # west, south, east, north

_FILES = {"BUILDINGS": "buildings.gpkg", "STREETS": "streets.gpkg", "PLANT": "plant.geojson"}
_PITCH_M = 6_000, 4_000  # more than the streets' extent, so that no two copies meet


def aachen_copies(folder: Path, count: int = 9, window: Window | None = None) -> dict[str, str]:
    """Writes the layers, and gives them as the parameters BUILDINGS, STREETS and PLANT.

    With a `window`, only the features that touch it are copied.
    """
    columns = math.ceil(math.sqrt(count))
    shifts = [(_PITCH_M[0] * (n % columns), _PITCH_M[1] * (n // columns)) for n in range(count)]
    paths = {name: folder / f"{name.lower()}.gpkg" for name in _FILES}
    for name, path in paths.items():
        _copy(CASES / "aachen" / _FILES[name], path, shifts, window)
    return {name: str(path) for name, path in paths.items()}


def _copy(source: Path, target: Path, shifts: list[tuple[int, int]], window: Window | None) -> None:
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # about GeoPackages newer than this GDAL
    given = ogr.Open(str(source))
    gdal.PopErrorHandler()
    original = given.GetLayer(0)
    if window:
        original.SetSpatialFilterRect(*window)
    features = sorted(original, key=ogr.Feature.GetFID)
    written = ogr.GetDriverByName("GPKG").CreateDataSource(str(target))
    layer = written.CreateLayer(target.stem, original.GetSpatialRef(), original.GetGeomType())
    layer.CreateFields(original.schema)
    layer.StartTransaction()
    for east, north in shifts:
        for feature in features:
            copy = ogr.Feature(layer.GetLayerDefn())
            copy.SetFrom(feature)
            _move(copy.GetGeometryRef(), east, north)
            layer.CreateFeature(copy)
    layer.CommitTransaction()


def _move(geometry: ogr.Geometry, east: float, north: float) -> None:
    for part in range(geometry.GetGeometryCount()):
        _move(geometry.GetGeometryRef(part), east, north)
    for index, (x, y, *_) in enumerate(geometry.GetPoints() if geometry.GetPointCount() else ()):
        geometry.SetPoint_2D(index, x + east, y + north)
