"""A layer as plain arrays, whether it came from QGIS or from `__geo_interface__`."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import compress
from typing import Any

import numpy as np

from ..base.arrays import Array, least_of_each, members, offsets, starts_group
from ..base.errors import InputError
from ..base.numbers import plain
from ..base.text import Text, excerpt

POINT, LINE, SHELL, HOLE = range(4)
MAX_FEATURES = 1_000_000  # a layer is held in memory whole, so a larger one is refused


def check_feature_count(name: str, count: int) -> None:
    if count > MAX_FEATURES:
        raise InputError(
            Text(
                "It has more than {limit:,} features. Filter it, or design one district at a time.",
                limit=MAX_FEATURES,
            ),
            name,
        )


@dataclass(frozen=True)
class Shapes:
    """Geometry parts. Part i has the vertices `xyz[start[i]:start[i + 1]]`; unknown Z is NaN."""

    xyz: Array
    start: Array
    row: Array
    kind: Array

    @classmethod
    def of(cls, parts: Sequence[tuple[int, int, Array]]) -> Shapes:
        """From (row, kind, vertices), of which the sound ones are kept."""
        return cls(
            np.concatenate([np.empty((0, 3)), *(part[2] for part in parts)]),
            offsets(np.array([len(part[2]) for part in parts], int)),
            np.array([part[0] for part in parts], int),
            np.array([part[1] for part in parts], int),
        ).sound()

    @classmethod
    def joined(cls, several: Sequence[Shapes]) -> Shapes:
        return cls(
            np.vstack([shapes.xyz for shapes in several]),
            offsets(np.concatenate([np.diff(shapes.start) for shapes in several])),
            np.concatenate([shapes.row for shapes in several]),
            np.concatenate([shapes.kind for shapes in several]),
        )

    def sound(self) -> Shapes:
        """Without the parts that are empty or not finite, and with each shell before its holes."""
        sound = np.diff(self.start) > 0
        sound[self.part_of_vertex[~np.isfinite(self.xyz[:, :2]).all(axis=1)]] = False
        return self.only(sound)._shells_first()

    def _shells_first(self) -> Shapes:
        """Some programs write a courtyard first. The ring of the greatest extent is the shell."""
        is_first = (self.kind != HOLE) | starts_group(self.row)
        if is_first.all():
            return self
        xy, starts = self.xyz[:, :2], self.start[:-1]
        extent = (np.maximum.reduceat(xy, starts) - np.minimum.reduceat(xy, starts)).sum(axis=1)
        polygon = np.cumsum(is_first)
        is_hole = np.ones(len(polygon), bool)
        is_hole[least_of_each(polygon, -extent)] = False
        order = np.lexsort((is_hole, polygon))
        xyz = self.xyz[members(self.start, order)[1]]
        return Shapes(xyz, offsets(np.diff(self.start)[order]), self.row, self.kind)

    @cached_property
    def part_of_vertex(self) -> Array:
        return np.repeat(np.arange(len(self.row)), np.diff(self.start))

    def only(self, keep: Array) -> Shapes:
        parts = np.flatnonzero(keep)
        return Shapes(
            self.xyz[members(self.start, parts)[1]],
            offsets(np.diff(self.start)[parts]),
            self.row[parts],
            self.kind[parts],
        )

    def moved(self, xy: Array) -> Shapes:
        return replace(self, xyz=np.column_stack((xy, self.xyz[:, 2])))

    def segments(self) -> tuple[Array, Array]:
        """Each segment's first and last vertex. A point is a segment of no length."""
        part = self.part_of_vertex
        alone = (np.diff(self.start) == 1)[part]
        first = np.flatnonzero(alone | (np.arange(len(part)) + 1 < self.start[part + 1]))
        return first, first + ~alone[first]


def vertices(coordinates: Any) -> Array:
    """Positions as rows of x, y and z."""
    given = np.asarray(coordinates, float)
    xyz = np.full((len(given), 3), np.nan)
    if len(given):
        xyz[:, : given.shape[1]] = given
    return xyz


@lru_cache(maxsize=1024)  # each search for a field asks for all names
def _without_accents(name: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", name) if not unicodedata.combining(c))


class _Blanked(Mapping[str, list[Any]]):
    """Reads only the columns that are asked for."""

    def __init__(self, columns: Mapping[str, list[Any]], is_kept: list[bool]) -> None:
        self._columns, self._is_kept = columns, is_kept

    def __getitem__(self, name: str) -> list[Any]:
        return [cell if kept else None for cell, kept in zip(self._columns[name], self._is_kept)]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)


@dataclass(frozen=True)
class Layer:
    """Features in rows. `crs` is whatever the projections in use understand."""

    name: str
    crs: Any
    fids: list[Any]
    shapes: Shapes
    columns: Mapping[str, list[Any]] = field(default_factory=dict)
    outside_rows: Array | None = None  # of buildings, if the run is limited to an area
    part: Text | None = None  # which features these are, if a filter or a selection left out others

    def __len__(self) -> int:
        return len(self.fids)

    @cached_property
    def in_area(self) -> Array:
        """Marks the rows that are not outside the area."""
        counts = np.ones(len(self), bool)
        if self.outside_rows is not None:
            counts[self.outside_rows] = False
        return counts

    def blank_outside(self) -> Layer:
        """With empty cells outside the area, so that nothing in them can be found wrong."""
        if self.in_area.all():
            return self
        return replace(self, columns=_Blanked(self.columns, self.in_area.tolist()))

    def only(self, keep: Array) -> Layer:
        """The marked rows."""
        shapes = self.shapes.only(keep[self.shapes.row])
        return replace(
            self,
            fids=list(compress(self.fids, keep)),
            shapes=replace(shapes, row=(np.cumsum(keep) - 1)[shapes.row]),
            columns={name: list(compress(cells, keep)) for name, cells in self.columns.items()},
            outside_rows=None if self.outside_rows is None else np.flatnonzero(~self.in_area[keep]),
        )

    def find(self, name: str) -> list[Any] | None:
        """The column of that name, forgiving letter case and accents where only one fits."""
        if name in self.columns:
            return self.columns[name]
        for fold in (plain, lambda text: _without_accents(plain(text))):
            matches = [column for column in self.columns if fold(column) == fold(name)]
            if len(matches) == 1:
                return self.columns[matches[0]]
        return None

    def column(self, name: str) -> list[Any]:
        cells = self.find(name)
        if cells is None:
            raise InputError(
                Text(
                    "There is no field “{name}”. Choose one of: {names}.",
                    name=name,
                    names=excerpt(", ".join(self.columns), 300),
                ),
                self.name,
            )
        return cells
