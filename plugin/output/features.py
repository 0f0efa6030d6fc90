"""A result table as QGIS fields and features."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import repeat
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsWkbTypes,
)

from ...engine.base.progress import Progress
from ...engine.jobs.carried import carried_columns
from ...engine.reading.wkb import line_wkbs, point_wkbs
from ...engine.results.table import Table
from ..compat import make_field
from ..projections import geometry_of
from ..sources import Snapshot
from ..translation import say
from .carried import carried_column
from .formats import GEOPACKAGE, Format

_BATCH = 2000


class ResultFeatures:
    """The result's own fields come first, so that a shapefile never has to rename them."""

    def __init__(self, table: Table, snapshots: Mapping[str, Snapshot], to: Format | None) -> None:
        """Without a format, they are for a memory layer or a database."""
        self.table, self._format = table, to
        self.cuts_text = self.zeroes_gaps = False  # known after `write`
        self._input = source = snapshots.get(table.like or "")
        self.crs = source.crs if source else QgsCoordinateReferenceSystem()
        self.fields = QgsFields()
        flat = to not in (None, GEOPACKAGE)
        for field in table.fields:
            self.fields.append(make_field(field.name, field.type, fixed_width=flat))
        self.carried: list[tuple[QgsField, list[Any]]] = []
        self.input_geometries = source.geometries if source else []
        if source and table.input_row is not None:
            rows = table.input_row.tolist()
            names = carried_columns(table, source.fields.names())
            # An earlier result's own fields are left behind, but Write back needs the key.
            names.update(
                {
                    name: f"in_{name}"
                    for name in source.key
                    if name not in names and f"in_{name}" not in names.values()
                }
            )
            for name, new_name in names.items():
                index = source.fields.indexOf(name)
                cells = [row[index] for row in source.attributes]
                column, cells = carried_column(source.fields.at(index), cells, flat)
                column.setName(to.as_text(new_name) if to else new_name)
                self.fields.append(column)
                self.carried.append((column, [cells[row] if row >= 0 else None for row in rows]))

    @property
    def wkb_type(self) -> Any:
        table, types = self.table, QgsWkbTypes.Type
        if table.points is None:
            return self._input.wkb_type if self._input else types.NoGeometry
        if table.start is None:
            return types.Point
        return types.LineStringZ if table.points.shape[1] == 3 else types.LineString

    def _wkbs(self) -> Iterator[bytes]:
        points, start = self.table.points, self.table.start
        if points is None:
            return iter(self.input_geometries) if self._input else repeat(b"")
        return point_wkbs(points) if start is None else line_wkbs(points, start)

    def write(self, sink: Any, progress: Progress) -> bool:
        """False if the sink refuses a feature."""
        geometries = map(geometry_of, self._wkbs())
        for first in progress.each(range(0, len(self.table), _BATCH), every=1):
            rows = slice(first, first + _BATCH)
            columns = [self.table.cells(field, say, rows) for field in self.table.fields]
            columns += [cells[rows] for _, cells in self.carried]
            if self._format and not self._format.has_null:
                numbers = (c for field, c in zip(self.fields, columns) if field.isNumeric())
                self.zeroes_gaps |= any(None in cells for cells in numbers)
            batch = []
            for cells, geometry in zip(zip(*map(self._for_format, columns)), geometries):
                feature = QgsFeature(self.fields)
                feature.setGeometry(geometry)
                feature.setAttributes(list(cells))
                batch.append(feature)
            if not sink.addFeatures(batch):
                return False
        return True

    def _for_format(self, cells: list[Any]) -> list[Any]:
        to = self._format
        if to and to.formula_starts:
            return [to.as_text(cell) if isinstance(cell, str) else cell for cell in cells]
        if to and (most := to.text_bytes):
            self.cuts_text |= any(isinstance(c, str) and len(c.encode()) > most for c in cells)
        return cells
