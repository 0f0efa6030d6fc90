"""Whether each pipe is buried, above ground or in a basement."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.numbers import is_blank, plain
from .columns import Reader

BURIED, ABOVE_GROUND, BASEMENT = range(3)
_WORDS = (
    "buried, underground, erdverlegt, erde, unterirdisch",
    "above, above ground, aboveground, overground, overhead, outdoor, air, frei, freileitung, "
    "oberirdisch",
    "basement, cellar, indoor, tunnel, keller, kellerleitung, gebäude",
)
_LAYINGS = {word: code for code, words in enumerate(_WORDS) for word in words.split(", ")}


def read_laying(reader: Reader, field: str | None) -> Array:
    """A code for each row, and a last one for the pipes that were added."""
    if not field:
        return np.full(len(reader.layer) + 1, BURIED)
    words = [plain(cell).replace("_", " ").replace("-", " ") for cell in reader.layer.column(field)]
    reader.reject(field, np.array([w not in _LAYINGS and not is_blank(w) for w in words], bool))
    return np.array([*(_LAYINGS.get(word, BURIED) for word in words), BURIED])
