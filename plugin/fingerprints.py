"""Short texts that change when the content of a layer or a file does."""

from __future__ import annotations

import hashlib
from collections.abc import Collection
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


def is_not_written_back(field: str) -> bool:
    return not field.startswith(WRITTEN_BACK)


def of_layer(
    layer: Any,
    takes_field: Callable[[str], bool] = is_not_written_back,
    fids: Collection[int] | None = None,
) -> Callable[[], str]:
    """Call this on the main thread, and what it gives on any.

    It covers the fields that `takes_field` names, and the features `fids` or else all.
    """
    if not layer.isValid():
        return lambda: "unreadable"
    crs = layer.crs().authid() or layer.crs().toProj()
    is_raster = isinstance(layer, QgsRasterLayer)
    content = _of_raster(layer) if is_raster else _of_features(layer, takes_field, fids)
    return lambda: f"{content() + _number(crs.encode()):x}"


def _of_features(
    layer: Any, takes_field: Callable[[str], bool], fids: Collection[int] | None
) -> Callable[[], int]:
    """Saving edits or adding an empty field does not change it."""
    source, keys = QgsVectorLayerFeatureSource(layer), layer.primaryKeyAttributes()
    counted = [
        (index, name)
        for index, name in enumerate(layer.fields().names())
        if index not in keys and takes_field(name)
    ]

    def total() -> int:
        with closing(source.getFeatures()) as features:
            taken = (each for each in features if fids is None or each.id() in fids)
            return sum(_of_feature(feature, counted) for feature in taken)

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
