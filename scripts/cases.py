"""The published and real networks in ../shared/cases, which are not part of this project."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from checkout import CASES

from heatmains.engine import Dem

_LAYERS = ("PIPES", "STREETS", "CONSUMERS", "PLANT")


def parameters_of(case: str) -> dict[str, Any]:
    """The parameters of heatmains:design or heatmains:route, with absolute paths."""
    folder = CASES / case
    given = json.loads((folder / "parameters.json").read_text())
    paths = (*_LAYERS, "DEM", "CATALOGUE_FILE")
    return {key: str(folder / value) if key in paths else value for key, value in given.items()}


def read_geojson(path: str | Path, table: str | int = 0) -> dict[str, Any]:
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # about GeoPackages newer than this GDAL
    data = ogr.Open(str(path))
    gdal.PopErrorHandler()
    layer = data.GetLayer(table)
    features = [feature.ExportToJson(as_object=True) for feature in layer]
    return {
        "type": "FeatureCollection",
        "crs": layer.GetSpatialRef().ExportToWkt(),
        "features": features,
    }


def village_layers() -> list[dict[str, Any]]:
    names = ("streets", "consumers", "plant")
    return [read_geojson(CASES / "village" / f"{name}.gpkg") for name in names]


def read_dem(path: str) -> Dem:
    raster = gdal.Open(path)
    west, width, _, north, _, height = raster.GetGeoTransform()
    rows, columns = raster.RasterYSize, raster.RasterXSize
    cells = np.frombuffer(raster.GetRasterBand(1).ReadRaster(buf_type=gdal.GDT_Float64))
    bounds = (west, north + rows * height, west + columns * width, north)
    return Dem(cells.reshape(rows, columns), bounds, raster.GetProjection())


def arguments_of(case: str) -> dict[str, Any]:
    """The same for the Python API."""
    readers: dict[str, Any] = {**dict.fromkeys(_LAYERS, read_geojson), "DEM": read_dem}
    return {
        key.lower(): readers[key](value) if key in readers else value
        for key, value in parameters_of(case).items()
    }
