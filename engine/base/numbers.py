"""Numbers as people type them: `12,5`, `1 250`, `12.5 kW`, `DN 50`."""

from __future__ import annotations

import math
import numbers
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Any

import numpy as np

from .arrays import Array

_LONGEST = 64  # characters; longer text is no number, and is kept from the patterns below
_NUMBER = re.compile(r"([^\d+\-.,]*)([+-]?[\d.,]*\d[.,]?)((?:e[+-]?\d{1,3})?)(.*)", re.ASCII)
_SPACED_THOUSANDS = re.compile(r"(?<![\d.,])\d{1,3}(?:[ '’]\d{3})+(?!\d)")
_EITHER_MARK = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_WELL_FORMED = {
    ".": re.compile(r"[+-]?(?:\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d*)?"),
    ",": re.compile(r"[+-]?(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d*)?"),
}
_BLANKS = {"", "-", "–", "—", "null", "none", "nan", "na", "n/a", "#n/a"}
MARKS = {"auto": None, "point": ".", "comma": ","}
NO = {"no", "n", "false", "f", "nein", "falsch"}


@dataclass(frozen=True)
class Numbers:
    """A column of numbers. `values` is NaN wherever a cell is blank, ambiguous or unreadable."""

    values: Array
    blank: Array
    ambiguous: Array

    @property
    def unreadable(self) -> Array:
        return np.isnan(self.values) & ~self.blank


def plain(value: object) -> str:
    """A cell as trimmed lower-case text, with odd spaces and minus signs made ordinary."""
    return "" if value is None else _plain_text(str(value))


@lru_cache(maxsize=4096)  # a column mostly repeats a few words
def _plain_text(text: str) -> str:
    text = unicodedata.normalize("NFKC", text)
    text = text.replace("−", "-").replace("\u200b", "").replace("\ufeff", "")
    return " ".join(text.split()).casefold()


def is_blank(value: object) -> bool:
    return plain(value) in _BLANKS


def _split(value: object) -> tuple[str, str, str] | None:
    """Digits, exponent and unit, or None for text that is no number."""
    text = plain(value).removeprefix("'")
    if len(text) > _LONGEST:
        return None
    text = _SPACED_THOUSANDS.sub(lambda match: re.sub(r"\D", "", match[0]), text)
    match = _NUMBER.fullmatch(text)
    return match and (match[2], match[3], (match[1] + match[4]).replace(" ", ""))


def _marks_that_fit(digits: str) -> list[str]:
    return [mark for mark, pattern in _WELL_FORMED.items() if pattern.fullmatch(digits)]


def decimal_mark_of(cells: Iterable[object]) -> str | None:
    """The decimal mark that the cells prove, unless they prove none or both."""
    parts = (_split(cell) for cell in cells if isinstance(cell, str))
    fits = (_marks_that_fit(part[0]) for part in parts if part)
    proven = {marks[0] for marks in fits if len(marks) == 1}
    return proven.pop() if len(proven) == 1 else None


def read_numbers(
    cells: Sequence[object], units: Mapping[str, float] | None = None, mark: str | None = None
) -> Numbers:
    """Read a column. `units` maps each unit that may go with a number to its factor.

    `1,250` is settled by the rest of the column, else by `mark`.

    >>> read_numbers(["1,250", "12,5 kW", 3], {"kw": 1.0}).values.tolist()
    [1.25, 12.5, 3.0]
    """
    if (kinds := set(map(type, cells))) <= {float, int, type(None)}:  # a numeric field, or none
        if int in kinds:  # which may be too great for a float
            cells = [cell if cell is None else _as_float(cell) for cell in cells]
        given = np.array(cells, float)
        finite = np.where(np.isinf(given), np.nan, given)
        return Numbers(finite, np.isnan(given), np.zeros(len(cells), bool))
    factors = {"": 1.0, **(units or {})}
    mark = decimal_mark_of(cells) or mark
    values = np.full(len(cells), np.nan)
    blank, ambiguous = np.zeros((2, len(cells)), bool)
    for row, cell in enumerate(cells):
        if isinstance(cell, (float, numbers.Real, Decimal)) and not isinstance(cell, bool):
            values[row] = _as_float(cell)
            blank[row] = math.isnan(values[row])
        elif cell is None or is_blank(cell):
            blank[row] = True
        elif (parts := _split(cell)) and parts[2] in factors:
            digits, exponent, unit = parts
            marks = _marks_that_fit(digits)
            if not exponent and _EITHER_MARK.fullmatch(digits):
                marks = [mark] if mark else []
                ambiguous[row] = not mark
            elif exponent:
                marks = [m for m in marks if m in digits] or marks
            if marks:
                bare = digits.replace("," if marks[0] == "." else ".", "").replace(",", ".")
                values[row] = float(bare + exponent) * factors[unit]
    values[np.isinf(values)] = np.nan
    return Numbers(values, blank, ambiguous)


def _as_float(number: Any) -> float:
    try:
        return float(number)
    except (OverflowError, ValueError):
        return math.inf


def read_number(value: object) -> float:
    """One number on its own, or NaN. A lone point is the decimal mark, as in any script."""
    return float(read_numbers([value], mark=None if "," in str(value) else ".").values[0])


def read_flags(cells: Sequence[object]) -> Array:
    """Which cells are marked: anything but a blank, a zero or a word for no."""
    words = [plain(cell) for cell in cells]
    marked = {w: w not in _BLANKS and w not in NO and read_number(w) != 0 for w in set(words)}
    return np.array([marked[word] for word in words], bool)
