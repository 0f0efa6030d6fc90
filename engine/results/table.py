"""A result table: columns, geometry, and the input rows whose attributes it carries along."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from itertools import compress
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.field import Field
from ..base.text import Text
from ..findings.finding import Finding
from ..settings import Medium
from .fields import FIELDS, fields_of

_OUTER_SIZE = Field("dn", int, "Outer diameter", "mm")


@dataclass(frozen=True)
class Table:
    """Geometry is in the CRS of the input layer `like`, an attribute name of `Inputs`.

    Points are `points`; lines are `points` cut at `start`. Without points, each row has the
    geometry of its input row, if any.
    """

    name: str
    columns: Mapping[str, Any]
    like: str | None = None
    points: Array | None = None
    start: Array | None = None
    input_row: Array | None = None  # -1 for a row that was not drawn
    more_fields: tuple[Field, ...] = ()
    medium: Medium | None = None  # none if the table is the same for all
    labels: tuple[tuple[str, str], ...] = ()  # by name, in place of the declared ones
    has_outer_sizes: bool = False  # in `dn`
    plant_names: Mapping[int, str] | None = None  # by feature id, for legends

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    @property
    def fields(self) -> list[Field]:
        labels, own = dict(self.labels), (*fields_of(self.name, self.medium), *self.more_fields)
        if self.has_outer_sizes:
            own = tuple(_OUTER_SIZE if each.name == "dn" else each for each in own)
        return [replace(each, label=labels.get(each.name, each.label)) for each in own]

    def only(self, keep: Array) -> Table:
        """The marked rows of a table that has the geometries of its input."""
        columns = {
            name: cells[keep] if isinstance(cells, np.ndarray) else list(compress(cells, keep))
            for name, cells in self.columns.items()
        }
        rows = None if self.input_row is None else self.input_row[keep]
        return replace(self, columns=columns, input_row=rows)

    def with_values(self, **columns: Any) -> Table:
        return replace(self, columns={**self.columns, **columns})

    def with_more(self, columns: Mapping[str, Any], *fields: Field) -> Table:
        """`fields` are those of the columns that are not declared."""
        known = {**FIELDS, **{field.name: field for field in fields}}
        more = (*self.more_fields, *(known[name] for name in columns))
        return replace(self, columns={**self.columns, **columns}, more_fields=more)

    def cells(
        self, field: Field, say: Callable[[Text], str] = str, rows: slice = slice(None)
    ) -> list[Any]:
        """A column as plain Python values, with None for what is missing."""
        column = self.columns[field.name][rows]
        if field.type is str:
            texts = column.tolist() if isinstance(column, np.ndarray) else column
            return [say(self._text(cell)) if type(cell) is Finding else cell for cell in texts]
        if isinstance(column, list):
            return column
        missing = ~np.isfinite(column)
        cells = np.where(missing, 0, column).astype(field.type).astype(object)
        cells[missing] = None
        return cells.tolist()

    def _text(self, finding: Finding) -> Text:
        return finding.text.worded(self.medium.words) if self.medium else finding.text
