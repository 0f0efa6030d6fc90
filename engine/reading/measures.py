"""Numbers as mappers write them: `7;8`, `7-8`, `ca. 12 m`, `80'6"`."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.units import FOOT
from .columns import METRES, Reader
from .tags import entries

HEIGHT_UNITS = {
    **METRES,
    **dict.fromkeys(("meter", "meters", "metre", "metres"), 1.0),
    **dict.fromkeys(("'", "foot", "feet"), FOOT),
}
_LONGEST = 64  # letters; a longer text is no measure, and is kept from the patterns
_N = r"\d+(?:\.\d+|,\d\d?)?"
_QUOTES = str.maketrans({"′": "'", "’": "'", "”": '"', "–": "-"})
_FEET_AND_INCHES = re.compile(rf"""({_N}) ?(?:'|ft|feet)[ -]?({_N}) ?(?:"|''|in|inch|inches)?""")
_SPAN = re.compile(
    rf"(?:~|≈|ca\.?|approx\.?)? ?([+-]?{_N}) ?([a-z']*?)"
    rf"(?: ?(?:-|\.\.|to|bis) ?(-?{_N}) ?([a-z']*))?"
)


def numbers_in(cell: Any, units: Mapping[str, float] | None = None) -> list[float]:
    """Those of a list, or both ends of a range. None at all if anything else is among them.

    >>> [numbers_in(cell) for cell in ("7;8", "-2--1", "2, 3", "2,5", "7;many", None)]
    [[7.0, 8.0], [-2.0, -1.0], [2.0, 3.0], [2.5], [], []]
    """
    factors, numbers = {"": 1.0, **(units or {})}, []
    for text in (part for entry in entries(cell) for part in entry.translate(_QUOTES).split(", ")):
        if len(text) > _LONGEST:
            return []
        if "ft" in factors and (imperial := _FEET_AND_INCHES.fullmatch(text)):
            numbers.append((_float(imperial[1]) + _float(imperial[2]) / 12) * factors["ft"])
            continue
        span = _SPAN.fullmatch(text)
        if not span or span[2] not in factors or (span[4] or "") not in factors:
            return []
        numbers.append(_float(span[1]) * factors[span[2] or span[4] or ""])
        if span[3]:
            numbers.append(_float(span[3]) * factors[span[4] or span[2]])
    return numbers


def read_measures(
    reader: Reader, field: str, units: Mapping[str, float] | None, high: float
) -> Array:
    """From 0 to `high`; NaN for the rest, which are reported. A list or a range gives its mean."""
    read, cells = reader.parse(field, units), reader.layer.column(field)
    values = read.values.copy()
    for row in np.flatnonzero(read.unreadable & ~read.ambiguous):
        numbers = numbers_in(cells[row], units)
        if numbers and min(numbers) >= 0 and max(numbers) <= high:
            values[row] = np.mean(numbers)
    usable = (values >= 0) & (values <= high)
    reader.reject(field, ~usable & ~read.blank)
    return np.where(usable, values, np.nan)


def _float(digits: str) -> float:
    return float(digits.replace(",", "."))
