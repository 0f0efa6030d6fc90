"""The sample town as files and styled layers."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsRasterContourRenderer,
    QgsRasterLayer,
    QgsVectorLayer,
)

from . import sample_town as town
from . import symbols
from .output.datasets import created
from .output.failures import blamed_on
from .output.staging import staged_file
from .translation import tr

EPSG = 25832
FILES = ("sample_town.gpkg", "sample_dem.tif")
SETTINGS = {
    "LOAD_FIELD": "peak_kw",
    "LOAD_UNIT": "kW",
    "NAME_FIELD": "name",
    "COST_FIELD": "cost_factor",
    "GROUNDWATER_FIELD": "groundwater_m",
    "SOIL_FIELD": "soil",
    "RESISTIVITY_FIELD": "resistivity_ohm_cm",
}
_COLD = {"LOAD_FIELD": "cooling_kw"}
LOADS = {  # of the media that do not heat
    "chilled": _COLD,
    "condenser": _COLD,
    "air": {"LOAD_FIELD": "air_m3_min", "LOAD_UNIT": "m3/min"},
}
_ORIGIN = 520_000 + 5_380_000j
_CELL_M = 5.0


def _crs() -> Any:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(EPSG)
    return crs


def _with_other_loads(building: town.Feature) -> town.Feature:
    heat = float(building.attributes["peak_kw"])
    more = {"cooling_kw": round(0.4 * heat, 1), "air_m3_min": round(0.004 * heat, 3)}
    more["dwellings"] = town.dwellings(building)
    return town.Feature(building.points, {**building.attributes, **more})


def _write_vectors(path: Path) -> None:
    plant = town.Feature(town.rectangle(town.PLANT, 1, 14, 9), {"name": "Heating plant"})
    data = created(ogr.GetDriverByName("GPKG").CreateDataSource(str(path)))
    data.StartTransaction()
    for name, shape, features in (
        ("streets", "LINESTRING ({})", town.streets()),
        ("buildings", "POLYGON (({}))", [_with_other_loads(each) for each in town.buildings()]),
        ("plant", "POLYGON (({}))", [plant]),
        ("river", "LINESTRING ({})", [town.river()]),
        ("gas_main", "LINESTRING ({})", [town.gas_main()]),
        ("borings", "POINT ({})", town.borings()),
    ):
        texts = (
            ", ".join(f"{p.real:.3f} {p.imag:.3f}" for p in f.points + _ORIGIN) for f in features
        )
        geometries = [ogr.CreateGeometryFromWkt(shape.format(text)) for text in texts]
        layer = data.CreateLayer(name, _crs(), geometries[0].GetGeometryType())
        for key, value in features[0].attributes.items():
            layer.CreateField(
                ogr.FieldDefn(key, ogr.OFTString if isinstance(value, str) else ogr.OFTReal)
            )
        for feature, geometry in zip(features, geometries):
            row = ogr.Feature(layer.GetLayerDefn())
            row.SetGeometry(geometry)
            for key, value in feature.attributes.items():
                row[key] = value if isinstance(value, str) else float(value)
            layer.CreateFeature(row)
    data.CommitTransaction()


def _write_dem(path: Path) -> None:
    x = np.arange(_CELL_M / 2, town.WIDTH, _CELL_M)
    y = np.arange(_CELL_M / 2, town.HEIGHT, _CELL_M)[::-1]
    z = town.terrain(*np.meshgrid(x, y)).astype(np.float32)
    raster = created(
        gdal.GetDriverByName("GTiff").Create(str(path), len(x), len(y), 1, gdal.GDT_Float32)
    )
    raster.SetGeoTransform((_ORIGIN.real, _CELL_M, 0, _ORIGIN.imag + town.HEIGHT, 0, -_CELL_M))
    raster.SetProjection(_crs().ExportToWkt())
    raster.WriteRaster(0, 0, len(x), len(y), z.tobytes())


def sample_layers(folder: Path) -> dict[str, Any]:
    """The layers by parameter, from top to bottom. Files that are there already are kept."""
    with blamed_on(folder):
        folder.mkdir(parents=True, exist_ok=True)
    vectors, dem = (folder / name for name in FILES)
    for path, write in ((vectors, _write_vectors), (dem, _write_dem)):
        if not path.exists():
            with staged_file(path) as staged:
                write(staged)

    layers = {}
    for key, table, name, symbol in (
        ("PLANT", "plant", tr("Heating plant"), symbols.fill("#55504a", symbols.INK)),
        ("CONSUMERS", "buildings", tr("Buildings"), symbols.fill("#d9d0c3", "#9a9288", 0.1)),
        ("SURVEY", "borings", tr("Borings"), symbols.marker("cross", "#8a6d3b", 1.4, "#8a6d3b")),
        ("CONFLICT_LAYERS", "gas_main", tr("Gas main"), symbols.line("#b8a11c", 0.35, "dash dot")),
        ("STREETS", "streets", tr("Streets"), symbols.line("#e8e8e8", 2.6)),
        ("OBSTACLES", "river", tr("River"), symbols.line("#a9cbe3", 3.5)),
    ):
        layers[key] = QgsVectorLayer(f"{vectors}|layername={table}", name)
        layers[key].renderer().setSymbol(symbol)
    terrain = layers["DEM"] = QgsRasterLayer(str(dem), tr("Terrain"))
    contours = QgsRasterContourRenderer(terrain.dataProvider())
    contours.setContourInterval(2.5)
    contours.setContourSymbol(symbols.line("#e0d2b8", 0.15))
    contours.setContourIndexInterval(10)
    contours.setContourIndexSymbol(symbols.line("#cdb68d", 0.25))
    contours.setDownscale(10)
    terrain.setRenderer(contours)
    return layers
