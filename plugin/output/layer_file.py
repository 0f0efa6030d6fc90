"""Writing one result layer into a staged file."""

from __future__ import annotations

import os
import sqlite3
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorFileWriter, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt import sip

from ...engine.base.progress import Progress
from ...engine.base.text import Text
from ..styles import Styles
from ..translation import tr
from .bulk import BulkRows
from .datasets import count_rows, gdal_options
from .destinations import Destination
from .failures import OTHER_FORMAT, cannot_write
from .features import ResultFeatures
from .folders import check_room_beside
from .formats import GEOPACKAGE, SHAPEFILE, SQLITE, format_for_layer
from .neighbours import check_readable
from .staging import Staging


def stage_layer(
    features: ResultFeatures,
    styles: Styles,
    target: Path,
    destination: Destination,
    staging: Staging,
    context: Any,
    progress: Progress,
) -> list[str]:
    """Gives what the user should be warned of."""
    table = destination.layer_name
    if destination.format is not GEOPACKAGE:
        check_readable(target)
    staged = staging.path_for(target)
    warnings = []
    if not _write(features, staged, table, target, context.transformContext(), progress):
        warnings.append(
            tr(
                "{name} has no rows, and QGIS cannot open this format without any.",
                name=target.name,
            )
        )
    if destination.format is GEOPACKAGE:
        staging.add_table(target, destination, styles)
    elif destination.has_style_file:
        style = staging.path_for(target.with_suffix(".qml"))
        style.write_text(next(iter(styles.values())), encoding="utf-8")
    elif target.suffix.lower() not in (".csv", ".dbf", ".xlsx", ".ods"):  # nothing to draw
        warnings.append(
            tr(
                "{name} gets no style file, since “{style}” is yours or would apply to another "
                "layer too. Choose another name or a GeoPackage to get one.",
                name=target.name,
                style=target.with_suffix(".qml").name,
            )
        )
    if features.cuts_text:
        warnings.append(
            tr("{name} cuts long texts short. A GeoPackage keeps them.", name=target.name)
        )
    if features.zeroes_gaps:
        warnings.append(
            tr("{name} shows 0 for empty numbers. A GeoPackage keeps them empty.", name=target.name)
        )
    return warnings


def _write(
    features: ResultFeatures,
    staged: Path,
    table: str,
    target: Path,
    transforms: Any,
    progress: Progress,
) -> bool:
    """Reads the file back, since some formats drop rows or meet a full disk without a word.

    False if it has no rows and therefore does not open.
    """
    found = format_for_layer(target)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerOptions = found.driver, list(found.layer_options)
    options.fileEncoding, options.layerName = "UTF-8", table
    # QGIS appends the suffix that it likes to any other, and to one in capitals.
    metadata = QgsVectorFileWriter.MetaData()
    QgsVectorFileWriter.driverMetadata(found.driver, metadata)
    path = staged.with_suffix("." + (metadata.ext or staged.suffix[1:].lower()).split()[0])
    rows_before = 0
    if staged.exists():
        rows_before = count_rows(staged.replace(path)) or 0
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    wkb_type = features.wkb_type
    if found in (SHAPEFILE, SQLITE) and wkb_type == QgsWkbTypes.Type.NoGeometry:
        wkb_type = QgsWkbTypes.Type.Point  # or QGIS would find no layer in the file
    bulk = BulkRows.of(features) if found is GEOPACKAGE else None
    # A staged GeoPackage is flushed to disk once, with its styles, not for every table.
    with gdal_options(OGR_SQLITE_SYNCHRONOUS="OFF", OGR_SQLITE_CACHE="64"):
        writer = QgsVectorFileWriter.create(
            str(path), features.fields, wkb_type, features.crs, transforms, options
        )
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise cannot_write(target, writer.errorMessage(), OTHER_FORMAT)
        if not (bulk or features.write(writer, progress)):
            raise cannot_write(target, writer.lastError(), OTHER_FORMAT)
    finally:
        sip.delete(writer)  # closes the file, even while a traceback still holds the name
        check_room_beside(staged)
    if bulk:
        try:
            bulk.fill(path, table, progress)
        except sqlite3.Error as error:
            check_room_beside(staged)
            raise cannot_write(target, error) from None
    path.replace(staged)
    rows = count_rows(staged)
    if (rows or 0) != rows_before + len(features.table):
        raise cannot_write(target, Text("not all rows arrived in the file"), OTHER_FORMAT)
    return rows is not None


def make_visible(destination: Destination) -> None:
    """QGIS misses a new table of a file that it has opened without a table's name.

    After one vain attempt it looks again, if the file has changed since.
    """
    place = destination.place
    if not (place and place.table) or destination.is_new_file:
        return
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    if not QgsVectorLayer(destination.uri, "", "ogr", options).isValid():
        for path in (str(place.path), f"{place.path}-wal"):
            with suppress(OSError):
                os.utime(path, (time.time(), os.path.getmtime(path) + 0.01))
