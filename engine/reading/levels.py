"""Which streets run above or below the ground."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.numbers import plain, read_flags
from .columns import Reader
from .measures import numbers_in
from .street_classes import BRIDGE, INDOOR, TUNNEL
from .tags import PACKED_FIELDS, Tags, entries


@dataclass(frozen=True)
class Levels:
    """For each street."""

    structure: Array  # BRIDGE, TUNNEL, INDOOR or ""
    layer: Array  # 0 on the ground; streets join where they cross only within one layer

    @property
    def sealed(self) -> Array:
        """A street that is only one layer off mostly dips under a bridge or runs over a cellar."""
        return (self.structure != "") | (abs(self.layer) > 1)


def read_levels(reader: Reader, tags: Tags) -> Levels:
    """OpenStreetMap's keys are read by themselves only along with its classes."""
    settings, count = reader.settings, len(reader.layer)
    by_keys = bool(settings.route.street_class_field)

    def cells(key: str, field: str | None = None) -> list[Any]:
        if field and plain(field) not in PACKED_FIELDS:
            return reader.layer.column(field)
        return tags.cells(key) if by_keys or field else [None] * count

    tunnel = cells("tunnel", settings.route.tunnel_field)
    is_passage = marked(tunnel) & ~marked(tunnel, but="building_passage") & by_keys
    structure = np.full(count, "", object)
    structure[marked(cells("indoor")) | (_farthest(cells("level")) != 0)] = INDOOR
    structure[marked(tunnel) & ~is_passage] = TUNNEL
    structure[marked(cells("bridge", settings.route.bridge_field))] = BRIDGE
    return Levels(structure, np.where(is_passage, 0, _farthest(cells("layer"))))


def marked(cells: list[Any], but: str = "") -> Array:
    """Of a list, one mark is enough."""
    listed = [[each for each in entries(cell) if each != but] for cell in cells]
    row = np.repeat(np.arange(len(cells)), [len(each) for each in listed])
    return np.isin(np.arange(len(cells)), row[read_flags(list(chain(*listed)))])


def _farthest(cells: list[Any]) -> Array:
    """Of each cell's levels, the one farthest from the ground.

    Other text is no level: merged layers have a field `layer` with the name of their source.

    >>> _farthest(["0;-2", 1, None, "roads 2024", "['-1', '0']"]).tolist()
    [-2.0, 1.0, 0.0, 0.0, -1.0]
    """
    return np.array([max(numbers_in(cell), key=abs, default=0.0) for cell in cells], float)
