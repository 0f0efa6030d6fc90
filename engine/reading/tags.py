"""OpenStreetMap's keys, whether they are columns or packed into GDAL's `other_tags`."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ..base.numbers import is_blank
from .columns import Reader
from .layer import Layer

PACKED_FIELDS = ("other_tags", "all_tags")
_PAIR = re.compile(r'"((?:[^"\\]|\\.)*)"\s*(?:=>|:)\s*"((?:[^"\\]|\\.)*)"')
_SHAPEFILE_LETTERS = 10


def unpacked(cell: Any) -> Mapping[str, Any]:
    """The tags in a cell of `other_tags`, which may be hstore, JSON or a map.

    >>> unpacked('"layer"=>"-1","tunnel"=>"yes"')
    {'layer': '-1', 'tunnel': 'yes'}
    """
    if isinstance(cell, Mapping):
        return cell
    return dict(_PAIR.findall(cell)) if isinstance(cell, str) else {}


@dataclass(frozen=True)
class Tags:
    layer: Layer

    @cached_property
    def _packed(self) -> list[Mapping[str, Any]]:
        cells = next(filter(None, map(self.layer.find, PACKED_FIELDS)), None)
        return [unpacked(cell) for cell in cells or [None] * len(self.layer)]

    def cells(self, key: str) -> list[Any]:
        """Each feature's value, or None. Exports write `building:levels` with an underscore."""
        names = (key, key.replace(":", "_"), key.replace(":", "_")[:_SHAPEFILE_LETTERS])
        own = next(filter(None, map(self.layer.find, names)), [None] * len(self.layer))
        return [
            tags.get(key) if cell is None or is_blank(cell) else cell
            for cell, tags in zip(own, self._packed)
        ]


def with_column(reader: Reader, name: str, cells: list[Any]) -> Reader:
    """A reader of the same features that has only this column."""
    return replace(reader, layer=replace(reader.layer, columns={name: cells}))
