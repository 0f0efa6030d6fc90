"""Short texts that change when the content of a layer or a file does."""

from __future__ import annotations

import hashlib
from contextlib import closing
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsRasterLayer, QgsRectangle, QgsVectorLayerFeatureSource

from .compat import python_value

WRITTEN_BACK = "hm_"  # the prefix of fields that hold results
_RASTER_SAMPLE = 96


def _number(content: bytes) -> int:
    return int.from_bytes(hashlib.blake2b(content, digest_size=12).digest(), "little")


def of_file(path: str) -> str:
    try:
        return f"{_number(Path(path).read_bytes()):x}"
    except (OSError, ValueError):
        return "unreadable"


def of_layer(layer: Any) -> Callable[[], str]:
    """Call this on the main thread, and what it gives on any."""
    if not layer.isValid():
        return lambda: "unreadable"
    crs = layer.crs().authid() or layer.crs().toProj()
    content = _of_raster(layer) if isinstance(layer, QgsRasterLayer) else _of_features(layer)
    return lambda: f"{content() + _number(crs.encode()):x}"


def _of_features(layer: Any) -> Callable[[], int]:
    """Saving edits, adding an empty field or writing results back does not change it."""
    source, keys = QgsVectorLayerFeatureSource(layer), layer.primaryKeyAttributes()
    counted = [
        (index, name)
        for index, name in enumerate(layer.fields().names())
        if index not in keys and not name.startswith(WRITTEN_BACK)
    ]

    def total() -> int:
        with closing(source.getFeatures()) as features:
            return sum(_of_feature(feature, counted) for feature in features)

    return total


def _of_feature(feature: Any, counted: list[tuple[int, str]]) -> int:
    cells = feature.attributes()
    values = ((name, python_value(cells[index])) for index, name in counted)
    filled = [(name, value) for name, value in values if value is not None]
    return _number(bytes(feature.geometry().asWkb()) + repr(filled).encode())


def _of_raster(layer: Any) -> Callable[[], int]:
    """A sample of the cells: a country's DEM is too large to read, and a service too slow."""
    provider, extent = layer.dataProvider().clone(), QgsRectangle(layer.extent())
    grid = f"{extent.toString(3)} {layer.width()} {layer.height()}".encode()
    is_local = layer.providerType() == "gdal" and Path(layer.source()).exists()

    def total() -> int:
        block = provider.block(1, extent, _RASTER_SAMPLE, _RASTER_SAMPLE) if is_local else None
        return _number(grid + (b"" if block is None else bytes(block.data())))

    return total
