"""What the plant layer says of each plant."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.text import Text, excerpt
from ..base.units import KW
from .columns import Reader
from .loads import CELSIUS, KG_S, KILOWATTS


@dataclass(frozen=True)
class PlantValues:
    """By row; NaN where nothing is given."""

    supply_c: Array
    flow: Array  # kg/s
    capacity: Array  # W

    @property
    def is_stopped(self) -> Array:
        return (self.flow == 0) | (self.capacity == 0)


def read_plants(reader: Reader) -> PlantValues:
    settings = reader.settings
    return PlantValues(
        _numbers(reader, settings.plant_supply_field, CELSIUS, 5, 200),
        _numbers(reader, settings.plant_flow_field, KG_S, 0, 1e5),
        _numbers(reader, settings.plant_capacity_field, KILOWATTS, 0, 1e8) * KW,
    )


def _numbers(reader: Reader, field: str | None, units: Any, low: float, high: float) -> Array:
    """An empty cell has a meaning of its own here, so a bad one cannot count as empty."""
    if not field:
        return np.full(len(reader.layer), np.nan)
    read = reader.parse(field, units)
    for row in np.flatnonzero(~read.blank & ~((read.values >= low) & (read.values <= high))):
        raise InputError(
            Text(
                "Field {field} holds “{cell}”. Enter a number from {low:g} to {high:g}, or none.",
                field=field,
                cell=excerpt(reader.layer.column(field)[row]),
                low=low,
                high=high,
            ),
            *reader.source(row),
        )
    return read.values
