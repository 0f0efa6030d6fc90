"""A result table: columns, geometry, and the input rows whose attributes it carries along."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import compress
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.text import Text
from ..findings.finding import Finding
from ..settings import HOT_WATER
from .fields import FIELDS, TABLE_FIELDS, Field
from .media import WORDS, fields_for

# A layer with all the fields of one of these sets is an earlier result.
_EARLIER_RESULTS = (
    ({"pipe_id", "src_fid", "from_node", "to_node"}, ("pipes", "route_pipes")),
    ({"src_fid", "node_id", "load_kw", "status"}, ("consumers", "route_consumers")),
)
_STILL_READ = {"exist_dn", "lay_factor", "routed"}  # so that a result can be designed again
_OF_SIMULATIONS = re.compile(r"share_\d+|spare_kw|limit_pipe|limit_by|cut_kw")
_KEPT_BY_FORMATS = {"fid", "geom"}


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
    medium: str = HOT_WATER
    labels: tuple[tuple[str, str], ...] = ()  # by name, in place of the declared ones

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    @property
    def fields(self) -> list[Field]:
        labels, own = dict(self.labels), (*fields_for(self.name, self.medium), *self.more_fields)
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
            return [say(cell.text) if type(cell) is Finding else cell for cell in texts]
        if isinstance(column, list):
            return column
        missing = ~np.isfinite(column)
        cells = np.where(missing, 0, column).astype(field.type).astype(object)
        cells[missing] = None
        return cells.tolist()

    def carried(self, input_names: Iterable[str]) -> dict[str, str]:
        """The input's columns that come along, and their names here.

        Those of an earlier result are replaced. Others that clash get the prefix `in_`.
        """
        names = list(input_names) if self.input_row is not None else []
        own = {field.name for field in self.fields}
        replaced: set[str] = set()
        for signature, tables in _EARLIER_RESULTS:
            if signature <= {name.lower() for name in names}:
                replaced = {"fid"}.union(*(TABLE_FIELDS[table].split() for table in tables))
                for words in WORDS.values():
                    replaced.update(words.tables.get(tables[0], "").split())
                replaced |= {
                    name for name in map(str.lower, names) if _OF_SIMULATIONS.fullmatch(name)
                }
                replaced -= _STILL_READ - own
        if self.name == "buildings" and own <= {name.lower() for name in names}:
            replaced = {"fid", *own}  # an earlier estimate; a design keeps its marks
        names = [name for name in names if name.lower() not in replaced]
        taken, renamed = own | _KEPT_BY_FORMATS, {}
        for name in names:
            new = name
            while new.lower() in taken or (new != name and new.lower() in map(str.lower, names)):
                new = "in_" + new
            taken.add(new.lower())
            renamed[name] = new
        return renamed
