"""The user's own values in a new estimate: those typed over an earlier one, and the dwellings."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..reading import origins
from ..reading.columns import Reader
from ..reading.memo import Memo, typed_names
from ..reading.tags import Tags, with_column
from ..reading.typed import FIELDS, MOST_DWELLINGS, EarlierEstimate
from ..reading.uses import UNKNOWN, use_of
from ..reading.usual_demands import USUAL
from .facts import Facts

_DWELLING_KEYS = ("building:flats", "wohnungen", "wohneinheiten")


@dataclass(frozen=True)
class Entered:
    values: dict[str, Array]  # by the keys of `FIELDS`; NaN where nothing was typed
    use: Array  # "" where none was typed
    tagged_dwellings: Array
    earlier: Memo | None

    @classmethod
    def of(cls, reader: Reader) -> Entered:
        count, earlier = len(reader.layer), EarlierEstimate.of(reader)
        if earlier is None:
            values, use = dict.fromkeys(FIELDS, np.full(count, np.nan)), np.full(count, "", object)
            values["dwellings"] = _dwellings(reader, origins.DWELLINGS)
        else:
            earlier.report_unusable(reader, "levels", "dwellings")
            values = {key: earlier.typed(key) for key in FIELDS}
            use = np.where(earlier.is_typed["use"], earlier.now["use"], "")
        tagged = np.fmax.reduce([_dwellings(reader, key) for key in _DWELLING_KEYS])
        return cls(
            values, use, np.where(tagged > 0, tagged, np.nan), earlier.memo if earlier else None
        )

    @property
    def has_no_floor(self) -> Array:
        return (self.values["floor"] == 0) | (self.values["levels"] == 0)

    @property
    def names(self) -> Array:
        """For the memo."""
        is_typed = {key: np.isfinite(values) for key, values in self.values.items()}
        return typed_names({**is_typed, "use": self.use != ""})

    def over(self, key: str, otherwise: Array) -> Array:
        return np.where(np.isnan(self.values[key]), otherwise, self.values[key])

    def over_facts(self, facts: Facts) -> Facts:
        use = facts.use.copy()
        for row in np.flatnonzero(self.use != ""):
            word = self.use[row]
            use[row] = word if word in USUAL else use_of(word)
        return replace(
            facts,
            use=use,
            use_word=np.where(self.use != "", self.use, facts.use_word),
            storeys=np.where(self.values["levels"] > 0, self.values["levels"], facts.storeys),
            floor=self.over("floor", facts.floor),
            heat=self.over("heat", facts.heat),
            peak=self.over("peak", facts.peak),
        )

    def over_kinds(self, kind: Array, facts: Facts) -> Array:
        """A word that names no row stays in its cell: it may only be misspelt."""
        is_open = np.array([use in (None, UNKNOWN) for use in facts.use], bool)
        return np.where((self.use != "") & is_open, self.use, kind)

    def over_dwellings(self, guessed: Array) -> Array:
        tagged = self.tagged_dwellings
        return self.over("dwellings", np.where(np.isnan(tagged), guessed, tagged))


def _dwellings(reader: Reader, key: str) -> Array:
    cells = Tags(reader.layer).cells(key)
    if all(cell is None for cell in cells):
        return np.full(len(cells), np.nan)
    return with_column(reader, key, cells).numbers(key, None, 0, MOST_DWELLINGS)
