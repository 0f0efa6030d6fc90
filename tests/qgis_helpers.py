"""Small layers and files for the tests that run in QGIS."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from headless import run_algorithm
from towns import CRS, ORIGIN

from heatmains.plugin.compat import python_value

TABLES = ("PIPES", "NODES", "CONSUMERS", "FITTINGS", "PROBLEMS")
_LAYERS = (*TABLES, "PLANTS", "STATIONS", "STATES", "OUTPUT")


def layer(kind, name, fields, *features, crs=CRS):
    """Each feature is its WKT, in metres from the tests' origin, and then its attributes."""
    made = QgsVectorLayer(
        "&".join([f"{kind}?crs={crs}", *(f"field={f}" for f in fields.split())]), name, "memory"
    )
    for wkt, *attributes in features:
        feature, geometry = QgsFeature(made.fields()), QgsGeometry.fromWkt(wkt or "")
        geometry.translate(*ORIGIN)
        feature.setGeometry(geometry)
        feature.setAttributes(attributes)
        assert made.dataProvider().addFeature(feature)
    made.updateExtents()
    return made


def tee():
    """A main that becomes two pipes, a branch, and two consumers."""
    return {
        "PIPES": layer(
            "LineString",
            "pipes",
            "street:string",
            ("LineString(0 0, 200 0)", "Main"),
            ("LineString(100 0, 100 80)", "Side"),
        ),
        "CONSUMERS": layer(
            "Point", "houses", "kw:double", ("Point(200 0)", 300), ("Point(100 80)", 120)
        ),
        "PLANT": layer("Point", "plant", "", ("Point(0 0)",)),
        "LOAD_FIELD": "kw",
    }


def saved(source, path, crs=None, table=None):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = (
        QgsVectorFileWriter.driverForExtension(path.suffix),
        "UTF-8",
    )
    options.layerName = table or path.stem
    if path.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    if crs:
        options.ct = QgsCoordinateTransform(
            source.crs(), QgsCoordinateReferenceSystem(crs), QgsProject.instance()
        )
    outcome = QgsVectorFileWriter.writeAsVectorFormatV3(
        source, str(path), QgsProject.instance().transformContext(), options
    )
    assert outcome[0] == 0, outcome
    return f"{path}|layername={table}" if table else str(path)


def rows(source):
    names = source.fields().names()
    return [dict(zip(names, map(python_value, each.attributes()))) for each in source.getFeatures()]


def run(parameters, job="design", observer=None):
    """The results, with each vector output as a layer."""
    results, context = run_algorithm(job, parameters, observer)
    for key in [key for key in results if key.removeprefix("OUTPUT_") in _LAYERS]:
        held = context.takeResultLayer(results[key])
        results[key] = QgsVectorLayer(results[key], key) if held is None else held
        assert results[key].isValid()
    return results


def in_memory(*tables):
    return {f"OUTPUT_{name}": "TEMPORARY_OUTPUT" for name in tables or TABLES}


def in_one_file(path):
    return {
        f"OUTPUT_{name}": f"ogr:dbname='{path}' table=\"{name.lower()}\" (geom)" for name in TABLES
    }


def refusal(parameters, job="design"):
    """The message with which a run fails."""
    with pytest.raises(QgsProcessingException) as raised:
        run_algorithm(job, parameters)
    assert "Traceback" not in str(raised.value)
    return str(raised.value)


def sql(path, *statements):
    """The rows of the last statement."""
    with closing(sqlite3.connect(path)) as database, database:
        return [database.execute(statement).fetchall() for statement in statements][-1]


def slope():
    """A raster in memory around the tee, which rises by 1 m in 10 to the east."""
    z = np.tile(300 + np.arange(-49, 250, 2.0) / 10, (100, 1))
    raster = gdal.GetDriverByName("MEM").Create("", 150, 100, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((ORIGIN[0] - 50, 2, 0, ORIGIN[1] + 130, 0, -2))
    raster.SetProjection(QgsCoordinateReferenceSystem(CRS).toWkt())
    raster.WriteRaster(0, 0, 150, 100, z.tobytes(), buf_type=gdal.GDT_Float64)
    return raster


def contents(folder):
    """Every file's bytes; of a GeoPackage, each table's definition, rows and styles instead."""
    found = {}
    for file in (each for each in folder.rglob("*") if each.is_file()):
        name = str(file.relative_to(folder))
        if name.endswith(("-wal", "-shm")):
            continue
        if file.suffix != ".gpkg" or not file.read_bytes().startswith(b"SQLite"):
            found[name] = file.read_bytes()
            continue
        for table, definition in sql(
            file, "SELECT name, sql FROM sqlite_master WHERE type IN ('table', 'view')"
        ):
            if table == "layer_styles":
                for style in sql(file, "SELECT f_table_name, styleName, * FROM layer_styles"):
                    found[f"{name}|{style[0]}|{style[1]}"] = style
            elif not table.startswith(("gpkg_", "rtree_", "sqlite_")):
                listed = sql(file, f"SELECT * FROM gpkg_contents WHERE table_name = '{table}'")
                found[f"{name}|{table}"] = definition, listed, sql(file, f'SELECT * FROM "{table}"')
    return found


def changed(before, after):
    return {key for key in {*before, *after} if before.get(key) != after.get(key)}
