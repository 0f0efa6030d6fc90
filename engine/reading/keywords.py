"""Columns that hold one of a few keywords, or a word that means the same."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.numbers import is_blank, plain
from ..base.text import Text, excerpt
from .columns import Reader


def read_keywords(reader: Reader, field: str, words: Mapping[str, str], empty: str | None) -> Array:
    """`words` has each keyword's synonyms. With None for `empty`, an empty cell is refused."""
    meaning = {
        word: key for key, more in words.items() for word in (key.replace("_", ""), *more.split())
    }
    found = np.full(len(reader.layer), empty, object)
    for row, cell in enumerate(reader.layer.find(field) or ()):
        word = plain(cell).replace(" ", "").replace("_", "")
        found[row] = empty if is_blank(plain(cell)) else meaning.get(word)
        if found[row] is None:
            raise InputError(
                Text(
                    "Field {field} holds “{cell}”. Enter one of {choices}.",
                    field=field,
                    cell="" if cell is None else excerpt(cell),
                    choices=", ".join(words),
                ),
                *reader.source(row),
            )
    return found
