"""Optional columns of numbers, with a finding for each value that cannot be used."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, Callable

import numpy as np

from ..base.arrays import Array, starts_group
from ..base.errors import InputError
from ..base.numbers import MARKS, Numbers, read_numbers
from ..base.text import Text, excerpt
from ..base.units import FOOT
from ..findings import area_findings, input_findings, map_findings
from ..findings.finding import Finding, FindingKind, Source
from ..settings import Settings
from .layer import Layer
from .sizes import nominal_size, read_outer_size, read_size

METRES = {"m": 1.0, "km": 1e3, "cm": 0.01, "mm": 1e-3, "ft": FOOT}
BARS = {"bar": 1.0, "kpa": 0.01, "mbar": 0.001}
_LONGEST_NAME = 120  # letters; a longer one is cut, so that it fits into findings and tables


def as_name(cell: Any) -> str:
    """On one line; empty where there is none."""
    is_whole = isinstance(cell, float) and cell.is_integer()
    is_blank = cell is None or (isinstance(cell, float) and np.isnan(cell))
    return "" if is_blank else excerpt(int(cell) if is_whole else cell, _LONGEST_NAME)


@dataclass(frozen=True)
class Reader:
    """Reads a layer that is already in metres, and adds to `findings`."""

    layer: Layer
    settings: Settings
    findings: list[Finding]
    fallback_xy: Array  # where to report a feature that has no geometry
    names: Sequence[str] = ()  # by row, if the layer has a field of names

    @cached_property
    def places(self) -> Array:
        shapes = self.layer.shapes
        xy = np.tile(self.fallback_xy, (len(self.layer), 1))
        first = starts_group(shapes.row)
        xy[shapes.row[first]] = shapes.xyz[shapes.start[:-1][first], :2]
        return xy

    def source(self, row: int) -> Source:
        return self.layer.name, self.layer.fids[row], *self.names[row : row + 1]

    def report(self, kind: FindingKind, row: int, **details: Any) -> None:
        if self.layer.in_area[row]:
            self.findings.append(kind.at(self.places[row], self.source(row), **details))

    def report_outside(self) -> None:
        """How many buildings the area leaves out, at the first of those that it takes in."""
        counts = self.layer.in_area
        if counts.all():
            return
        place, source = self.places[counts.argmax()], (self.layer.name, None)
        unplaced = len(counts) - len(np.unique(self.layer.shapes.row))
        kind = area_findings.WITHOUT_PLACE if unplaced else area_findings.OUTSIDE
        self.findings.append(kind.at(place, source, (~counts).sum(), len(counts), count=unplaced))

    def report_unused(self, listed: Iterable[str], *known: Iterable[str]) -> None:
        """A misspelt row of a user's table would leave the built-in figure in force."""
        if unused := sorted(set(listed).difference(*known)):
            words = excerpt(", ".join(unused), 200)
            self.findings.append(map_findings.UNUSED_ROWS.at(self.fallback_xy, words=words))

    def parse(self, field: str, units: Mapping[str, float] | None = None) -> Numbers:
        return read_numbers(
            self.layer.column(field), units, MARKS[self.settings.loads.decimal_mark]
        )

    def reject(self, field: str, bad: Array) -> None:
        cells = self.layer.column(field)
        for row in np.flatnonzero(bad):
            self.report(input_findings.BAD_VALUE, row, cell=excerpt(cells[row]), field=field)

    def numbers(
        self,
        field: str | None,
        units: Mapping[str, float] | None = None,
        low: float = -np.inf,
        high: float = np.inf,
        check: Callable[[Reader, Array], None] | None = None,
    ) -> Array:
        """The values between `low` and `high`; NaN for the rest, or without a field.

        `check` sees all the values, since those out of range tell most about a wrong unit.
        """
        if not field:
            return np.full(len(self.layer), np.nan)
        read = self.parse(field, units)
        if check:
            check(self, read.values)
        usable = (read.values >= low) & (read.values <= high)
        self.reject(field, ~usable & ~read.blank)
        return np.where(usable, read.values, np.nan)

    def sure_numbers(
        self, field: str | None, units: Mapping[str, float], low: float, high: float
    ) -> Array:
        """Where an empty cell has a meaning of its own, a bad one cannot count as empty."""
        if not field:
            return np.full(len(self.layer), np.nan)
        read = self.parse(field, units)
        for row in np.flatnonzero(~read.blank & ~((read.values >= low) & (read.values <= high))):
            raise InputError(
                Text(
                    "Field {field} holds “{cell}”. Enter a number from {low:g} to {high:g}, or "
                    "none.",
                    field=field,
                    cell=excerpt(self.layer.column(field)[row]),
                    low=low,
                    high=high,
                ),
                *self.source(row),
            )
        return read.values

    def if_present(self, field: str) -> str | None:
        return None if self.layer.find(field) is None else field

    def sizes(
        self, field: str | None, unreadable: FindingKind | None = input_findings.BAD_SIZE
    ) -> Array:
        """As the catalogue has them; NaN where a cell is empty, 0 or `unreadable`."""
        if not field:
            return np.full(len(self.layer), np.nan)
        read = self.parse(field, {"dn": 1.0, "mm": 1.0, "dnmm": 1.0, "nw": 1.0})
        cells, dn = self.layer.column(field), np.full(len(self.layer), np.nan)
        is_outer = self.settings.medium.has_outer_sizes(self.settings)
        of_text = cache(read_outer_size if is_outer else read_size)
        of_number: Callable[[float], float] = float if is_outer else cache(nominal_size)
        is_given = ~read.blank & (read.values != 0)
        for row, number in zip(np.flatnonzero(is_given).tolist(), read.values[is_given].tolist()):
            dn[row] = of_number(number) if number > 0 else of_text(str(cells[row]))
        sizes: Array = self.settings.medium.suited_sizes(self, field, dn)
        if unreadable:
            for row in np.flatnonzero(is_given & np.isnan(sizes)):
                self.report(unreadable, row, cell=excerpt(cells[row]), field=field)
        return sizes
