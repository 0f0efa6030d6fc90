"""Columns that mark some features, where a word that is not understood must not count as yes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Array
from ..base.numbers import NO, is_blank, plain, read_number
from .columns import Reader

_YES = "yes y true t x ja j wahr"


class Words(NamedTuple):
    """Besides yes, no and numbers."""

    marked: str
    unmarked: str


SHUT_WORDS = Words("closed shut geschlossen zu gesperrt abgesperrt", "open offen auf geöffnet ok")
RING_WORDS = Words("ring loop masche wanted", "tree branch strahl")


def meaning(word: str, words: Words) -> float:
    """Above 0 for a mark, and NaN for what is not understood."""
    if is_blank(word) or word in NO or word in words.unmarked.split():
        return 0.0
    return 1.0 if word in f"{_YES} {words.marked}".split() else abs(read_number(word))


def read_marks(reader: Reader, field: str | None, words: Words) -> Array:
    if not field:
        return np.zeros(len(reader.layer), bool)

    cells = [plain(cell) for cell in reader.layer.column(field)]
    known = {word: meaning(word, words) for word in set(cells)}
    values = np.array([known[word] for word in cells])
    reader.reject(field, np.isnan(values))
    return values > 0
