"""A QGIS raster as the engine's elevation model."""

from __future__ import annotations

import numpy as np
from qgis.core import Qgis, QgsRasterLayer, QgsRectangle

from ..engine.base.arrays import Array
from ..engine.base.errors import InputError
from ..engine.base.text import Text
from ..engine.reading.dem import Dem
from .compat import ALPHA_BAND


def dem_of(layer: QgsRasterLayer) -> Dem:
    if not (layer.width() and layer.height()):
        raise InputError(
            Text("This raster has no fixed grid. Export it as a GeoTIFF of elevations."),
            layer.name(),
        )
    extent = layer.extent()
    bounds = (extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum())
    return Dem(_Band(layer), bounds, layer.crs(), layer.name())


class _Band:
    """A raster's first band, sliced like an array, with NaN for no data and masked cells."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        self._provider = layer.dataProvider().clone()
        self._extent = QgsRectangle(layer.extent())
        self.shape = (layer.height(), layer.width())
        # QGIS shows a mask as one more alpha band.
        others = range(2, self._provider.bandCount() + 1)
        self._masks = [n for n in others if self._provider.colorInterpretation(n) == ALPHA_BAND]

    def __getitem__(self, window: tuple[slice, slice]) -> Array:
        values = self._read(1, *window)
        for mask in self._masks:
            values[~(self._read(mask, *window) > 0)] = np.nan
        return values

    def _read(self, band: int, rows: slice, columns: slice) -> Array:
        west, north = self._extent.xMinimum(), self._extent.yMaximum()
        dx, dy = self._extent.width() / self.shape[1], self._extent.height() / self.shape[0]
        part = QgsRectangle(
            west + columns.start * dx,
            north - rows.stop * dy,
            west + columns.stop * dx,
            north - rows.start * dy,
        )
        height, width = int(rows.stop - rows.start), int(columns.stop - columns.start)
        block = self._provider.block(band, part, width, height)
        if not block.isValid() or not block.convert(Qgis.DataType.Float64):
            return np.full((height, width), np.nan)
        values = np.frombuffer(bytes(block.data()), float).reshape(height, width).copy()
        if block.hasNoDataValue():
            values[np.isclose(values, block.noDataValue(), rtol=1e-7, atol=0)] = np.nan
        for gap in self._provider.userNoDataValues(band):
            values[(values >= gap.min()) & (values <= gap.max())] = np.nan
        return values
