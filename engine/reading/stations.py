"""What the stations layer says of each exchanger and booster."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.numbers import is_blank, plain
from ..base.text import Text, excerpt
from ..base.units import BAR
from .columns import BARS, Reader

KIND_FIELD, SIDE_FIELD, HEAD_FIELD, HOLDING_FIELD = "kind", "side", "set_head", "set_hold"
BOOSTER, EXCHANGER = "booster", "exchanger"
BOTH, SUPPLY, RETURN = "both", "supply", "return"
_KINDS = {
    BOOSTER: "pump pumpe pumpstation druckerhöhung druckerhöhungsstation",
    EXCHANGER: "heatexchanger hx wärmetauscher wärmeübertrager netztrennung",
}
_SIDES = {BOTH: "beide", SUPPLY: "vorlauf vl", RETURN: "rücklauf rl"}


@dataclass(frozen=True)
class Stations:
    """Each stands where its `pipe` begins, and serves all beyond."""

    pipe: Array
    kind: Array
    side: Array  # that a booster may raise
    head: Array  # Pa; NaN for the least that will do
    holding: Array  # of an exchanger's zone; likewise
    source: Array  # for messages: the layer and the feature, or twice None

    @classmethod
    def placed(cls, pipe: Array, kind: Array) -> Stations:
        """With nothing else given."""
        unset, source = np.full(len(pipe), np.nan), np.full((len(pipe), 2), None)
        side = np.full(len(pipe), BOTH, object)
        return cls(pipe.astype(int), kind.astype(object), side, unset, unset, source)

    @classmethod
    def none(cls) -> Stations:
        return cls.placed(np.empty(0), np.empty(0))

    def __len__(self) -> int:
        return len(self.pipe)

    def __getitem__(self, chosen: Array) -> Stations:
        return Stations(*(each[chosen] for each in vars(self).values()))

    def __add__(self, other: Stations) -> Stations:
        names = (field.name for field in fields(self))
        return Stations(*(np.concatenate((getattr(self, n), getattr(other, n))) for n in names))

    @property
    def is_placed(self) -> Array:
        """By HeatMains, and not by the user."""
        return np.array([layer is None for layer, _ in self.source], bool)

    @property
    def is_exchanger(self) -> Array:
        return np.asarray(self.kind == EXCHANGER)


def read_stations(reader: Reader, as_set: bool) -> Stations:
    """By row, and on no pipe yet. Only a simulation takes heads and pressures `as_set`."""
    layer = reader.layer
    if not len(layer):
        return Stations.none()
    if layer.find(KIND_FIELD) is None:
        raise InputError(
            Text("It has no field named kind. Add one that says booster or exchanger."), layer.name
        )
    head, holding = (
        reader.sure_numbers(reader.if_present(name) if as_set else None, BARS, low, 100) * BAR
        for name, low in ((HEAD_FIELD, 0), (HOLDING_FIELD, 0.1))
    )
    return Stations(
        np.full(len(layer), -1),
        _keywords(reader, KIND_FIELD, _KINDS, None),
        _keywords(reader, SIDE_FIELD, _SIDES, BOTH),
        head,
        holding,
        np.array([reader.source(row)[:2] for row in range(len(layer))], object),
    )


def _keywords(reader: Reader, field: str, words: Mapping[str, str], empty: str | None) -> Array:
    meaning = {word: key for key, more in words.items() for word in (key, *more.split())}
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
