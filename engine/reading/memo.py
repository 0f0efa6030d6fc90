"""What an estimate notes with each building: what it wrote there, and how it got it.

A cell that differs from the note was typed since.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any
from urllib.parse import quote, unquote_plus

import numpy as np

from ..base.arrays import Array
from ..physics.climate import USUAL_COLDEST_C, USUAL_DEGREE_DAYS

MEMO_FIELD = "est_memo"
_WORDS = ("use", "typed", "key", "part_of")
# The text must fit a shapefile's 254 letters. So it has short names, and leaves out what is usual.
_SHORT = {
    "dwellings": "dw",
    "has_tagged_dwellings": "tag",
    "storey_m2": "st",
    "heated_by_size": "hs",
    "hours_if_heated": "hh",
    "part_of": "in",
    "scale": "x",
    "left_by_renovation": "ren",
    "renovation_pct": "rr",
    "target_year": "ry",
    "design_outdoor_c": "c",
    "degree_days": "dd",
    "from_own_table": "own",
    "sum_number": "n",
    "scaled_to_sum_mwh": "ns",
    "cut_sum_mwh": "cs",
    "cut_open_mwh": "co",
    "cut_fixed_mwh": "cf",
}
_USUAL = {
    "has_tagged_dwellings": 0.0,
    "heated_by_size": 1.0,
    "scale": 1.0,
    "left_by_renovation": 1.0,
    "design_outdoor_c": USUAL_COLDEST_C,
    "degree_days": USUAL_DEGREE_DAYS,
    "from_own_table": 0.0,
    "sum_number": 0.0,
    "cut_open_mwh": 0.0,
    "cut_fixed_mwh": 0.0,
}
_ROUNDING, _ROUNDING_SHARE = 1e-3, 1e-5  # a smaller change is an export's rounding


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
    has_tagged_dwellings: Array  # 1 where a field of the source told them
    storey_m2: Array  # the floor area of one storey, if all of it is heated
    heated_by_size: Array  # below 1 where an outline is so small that it may be a shed
    key: Array  # by which its parts name a building
    part_of: Array  # the key of the building that this part's floors count for
    kwh: Array  # a year for each m², after all factors; of a guessed shed, if it were heated
    hours: Array  # at full load, before any renovation
    hours_if_heated: Array  # of a guessed shed
    scale: Array  # the factor from meters and sums
    left_by_renovation: Array  # the share of today's heat
    renovation_pct: Array  # a year; NaN without renovation, and in the notes of earlier versions
    target_year: Array
    design_outdoor_c: Array
    degree_days: Array
    from_own_table: Array  # 1 where the user's table gave the demand, which is that of the site
    sum_number: Array  # of the known sum that it was scaled to, or 0
    scaled_to_sum_mwh: Array  # the heat of all that were scaled to that sum
    cut_sum_mwh: Array  # that sum, if the area left out some of its buildings
    cut_open_mwh: Array  # their estimates, before the sum scaled them
    cut_fixed_mwh: Array  # their heat that the sum could not scale

    @classmethod
    def of_cells(cls, cells: list[Any]) -> Memo:
        notes = [cell if isinstance(cell, str) else "" for cell in cells]
        row = np.repeat(np.arange(len(notes)), [note.count("&") + 1 for note in notes])
        # Most pairs come many times, and are read once.
        pairs = "&".join(notes).split("&") if notes else []
        distinct = {pair: number for number, pair in enumerate(dict.fromkeys(pairs))}
        pair = np.fromiter(map(distinct.__getitem__, pairs), int, len(pairs))
        texts: dict[str, dict[int, str]] = defaultdict(dict)
        for each, number in distinct.items():
            short, _, text = each.partition("=")
            if text:
                texts[unquote_plus(short)][number] = unquote_plus(text)

        def column(name: str) -> Array:
            own, is_word = texts[_SHORT.get(name, name)], name in _WORDS
            usual = _USUAL.get(name, np.nan)
            values = np.full(len(notes), "", object) if is_word else np.full(len(notes), usual)
            read = [text if is_word else _number(text, usual) for text in own.values()]
            place = np.full(len(distinct), -1)
            place[list(own)] = np.arange(len(own))
            noted = np.flatnonzero((place >= 0)[pair])
            values[row[noted]] = np.array(read, values.dtype)[place[pair[noted]]]
            return values

        return cls(**{field.name: column(field.name) for field in fields(cls)})

    def cells(self) -> list[str]:
        columns = [_pairs(field.name, getattr(self, field.name)) for field in fields(self)]
        return ["&".join(filter(None, pairs)) for pairs in zip(*columns)]

    def only(self, keep: Array) -> Memo:
        return Memo(**{name: values[keep] for name, values in vars(self).items()})

    def was_typed(self, name: str) -> Array:
        with_name = {each for each in set(self.typed) if name in each.split(".")}
        return np.array([each in with_name for each in self.typed], bool)


def same(first: Array, second: Array | float, share: float = _ROUNDING_SHARE) -> Array:
    return np.isclose(first, second, rtol=share, atol=_ROUNDING)


def typed_names(is_typed: Mapping[str, Array]) -> Array:
    """As `Memo.typed` holds them."""
    rows = zip(*is_typed.values())
    return np.array([".".join(n for n, on in zip(is_typed, row) if on) for row in rows], object)


def _pairs(name: str, values: Array) -> list[str]:
    short = _SHORT.get(name, name)
    if name in _WORDS:
        return [f"{short}={quote(word)}" if word else "" for word in values]
    is_noted = np.isfinite(values) & (values != _USUAL.get(name))
    return [f"{short}={n:.7g}" if on else "" for n, on in zip(values.tolist(), is_noted.tolist())]


def _number(text: str, otherwise: float) -> float:
    try:
        number = float(text.replace(" ", "+"))  # the plus of an exponent was read as a space
    except ValueError:
        return otherwise
    return number if math.isfinite(number) else otherwise
