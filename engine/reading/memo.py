"""What an estimate notes with each building: what it wrote there, and how it got it.

A cell that differs from the note was typed since.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any
from urllib.parse import parse_qsl, quote

import numpy as np

from ..base.arrays import Array
from ..physics.climate import USUAL_COLDEST_C, USUAL_DEGREE_DAYS

MEMO_FIELD = "est_memo"
_WORDS = ("use", "typed")
# Left out of the text, so that it fits a shapefile's 254 letters
_USUAL = {
    "scale": 1.0,
    "left": 1.0,
    "cold": USUAL_COLDEST_C,
    "days": USUAL_DEGREE_DAYS,
    "own": 0.0,
    "sum": 0.0,
}


@dataclass(frozen=True)
class Memo:
    """For each building. NaN and "" where nothing was noted."""

    floor: Array  # m²
    heat: Array  # MWh/a
    peak: Array  # kW
    levels: Array  # also where the field is empty, since the floor area did not follow from them
    use: Array
    dwellings: Array
    typed: Array  # which of the names above were the user's even then, with dots between
    storey: Array  # heated m² of one storey
    kwh: Array  # a year for each m², after all factors
    hours: Array  # at full load, before any renovation
    scale: Array  # the factor from meters and sums
    left: Array  # of the heat, after the renovation
    cold: Array  # the design outdoor temperature in °C
    days: Array  # the degree days
    own: Array  # 1 where the user's table gave the demand, which then is that of the site
    sum: Array  # the number of the known sum that it was scaled to, or 0
    of: Array  # MWh/a of all that were scaled to that sum

    @classmethod
    def of_cells(cls, cells: list[Any]) -> Memo:
        notes = [dict(parse_qsl(cell)) if isinstance(cell, str) else {} for cell in cells]
        return cls(**{field.name: _column(notes, field.name) for field in fields(cls)})

    def cells(self) -> list[str]:
        columns = [_pairs(field.name, getattr(self, field.name)) for field in fields(self)]
        return ["&".join(filter(None, pairs)) for pairs in zip(*columns)]

    def only(self, keep: Array) -> Memo:
        return Memo(**{name: values[keep] for name, values in vars(self).items()})

    def was_typed(self, name: str) -> Array:
        return np.array([name in each.split(".") for each in self.typed], bool)


def typed_names(is_typed: Mapping[str, Array]) -> Array:
    """As `Memo.typed` holds them."""
    rows = zip(*is_typed.values())
    return np.array([".".join(n for n, on in zip(is_typed, row) if on) for row in rows], object)


def _pairs(name: str, values: Array) -> list[str]:
    if name in _WORDS:
        return [f"{name}={quote(word)}" if word else "" for word in values]
    is_noted = np.isfinite(values) & (values != _USUAL.get(name))
    return [f"{name}={n:.7g}" if on else "" for n, on in zip(values.tolist(), is_noted.tolist())]


def _column(notes: list[dict[str, str]], name: str) -> Array:
    if name in _WORDS:
        return np.array([note.get(name, "") for note in notes], object)
    usual = _USUAL.get(name, np.nan)
    return np.array([_number(note[name], usual) if name in note else usual for note in notes])


def _number(text: str, otherwise: float) -> float:
    try:
        number = float(text.replace(" ", "+"))  # the plus of an exponent was read as a space
    except ValueError:
        return otherwise
    return number if np.isfinite(number) else otherwise
