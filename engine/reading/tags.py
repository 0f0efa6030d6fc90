"""OpenStreetMap's keys, whether they are columns or packed into GDAL's `other_tags`."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.numbers import is_blank, plain
from .columns import Reader
from .layer import Layer

PACKED_FIELDS = ("other_tags", "all_tags")
_PAIR = re.compile(r'"((?:[^"\\]|\\.)*)"\s*(?:=>|:)\s*"((?:[^"\\]|\\.)*)"')
_SHAPEFILE_LETTERS = 10
# A list as Python, JSON or PostgreSQL writes it, or with GDAL's count before it
_LIST = re.compile(r"[\[{(](?:\d+:)?(.*)[\]})]")
_ITEM = re.compile(r"""'([^']*)'|"((?:[^"\\]|\\.)*)"|([^,'" ][^,]*)""")


def unpacked(cell: Any) -> Mapping[str, Any]:
    """The tags in a cell of `other_tags`, which may be hstore, JSON or a map.

    >>> unpacked('"layer"=>"-1","tunnel"=>"yes"')
    {'layer': '-1', 'tunnel': 'yes'}
    """
    if isinstance(cell, Mapping):
        return cell
    pairs = _PAIR.findall(cell) if isinstance(cell, str) else []
    return {key: value.replace('\\"', '"') for key, value in pairs}


def entries(cell: Any) -> list[str]:
    """The values in a cell, as plain text. OSMnx lists those of the ways that it has merged.

    >>> [entries(cell) for cell in ("Yes; no", "['a', nan, 'b;c']", [-1, 2], "{a,b}", None)]
    [['yes', 'no'], ['a', 'b', 'c'], ['-1', '2'], ['a', 'b'], []]
    """
    if cell is None:
        return []
    if isinstance(cell, (list, tuple, np.ndarray)):
        return [entry for item in cell for entry in entries(item)]
    items = [plain(cell)]
    if listed := _LIST.fullmatch(items[0]):
        items = ["".join(item) for item in _ITEM.findall(listed[1])]
    parts = (part.strip() for item in items for part in item.split(";"))
    return [part.removesuffix(".0") for part in parts if not is_blank(part)]


@dataclass(frozen=True)
class Tags:
    layer: Layer

    @cached_property
    def _packed(self) -> list[Mapping[str, Any]]:
        cells = next(filter(None, map(self.layer.find, PACKED_FIELDS)), None)
        return [unpacked(cell) for cell in cells] if cells else [{}] * len(self.layer)

    @cached_property
    def _packed_keys(self) -> set[str]:
        return set().union(*self._packed)

    def _column(self, key: str) -> list[Any] | None:
        names = [key, key.replace(":", "_")]
        if key.count(":") < 2:  # cut short, `building:levels:underground` is `building:levels`
            names.append(names[1][:_SHAPEFILE_LETTERS])
        return next(filter(None, map(self.layer.find, names)), None)

    def has(self, key: str) -> bool:
        return key in self._packed_keys or self._column(key) is not None

    def cells(self, key: str) -> list[Any]:
        """Each feature's value, or None. Exports write `building:levels` with an underscore."""
        if (own := self._column(key)) is None:
            is_packed = key in self._packed_keys
            return (
                [tags.get(key) for tags in self._packed] if is_packed else [None] * len(self.layer)
            )
        return [
            tags.get(key) if cell is None or is_blank(cell) else cell
            for cell, tags in zip(own, self._packed)
        ]

    def says(self, key: str, words: Collection[str]) -> Array:
        """Marks the features that have one of these values under the key."""
        cells = self.cells(key)
        fits = cache(lambda text: any(each in words for each in entries(text)))
        return np.array([cell is not None and fits(str(cell)) for cell in cells], bool)


def with_column(reader: Reader, name: str, cells: list[Any]) -> Reader:
    """A reader of the same features that has only this column."""
    return replace(reader, layer=replace(reader.layer, columns={name: cells}))
