"""What the stations layer says of each exchanger and booster."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.text import Text
from ..base.units import BAR
from .columns import BARS, Reader
from .keywords import read_keywords
from .pumps import read_controls, read_curves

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
    curve: Array  # as `read_curves` gives it
    control: Array

    @classmethod
    def placed(cls, pipe: Array, kind: Array) -> Stations:
        """With nothing else given."""
        unset, source = np.full(len(pipe), np.nan), np.full((len(pipe), 2), None)
        side = np.full(len(pipe), BOTH, object)
        pumps = _unknown_pumps(len(pipe))
        return cls(pipe.astype(int), kind.astype(object), side, unset, unset, source, *pumps)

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
    """By row, and on no pipe yet. Only a simulation takes pumps and pressures `as_set`."""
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
        read_keywords(reader, KIND_FIELD, _KINDS, None),
        read_keywords(reader, SIDE_FIELD, _SIDES, BOTH),
        head,
        holding,
        np.array([reader.source(row)[:2] for row in range(len(layer))], object),
        *((read_curves(reader), read_controls(reader)) if as_set else _unknown_pumps(len(layer))),
    )


def _unknown_pumps(count: int) -> tuple[Array, Array]:
    return np.full((count, 3), np.nan), np.full(count, "", object)
