"""An earlier estimate in a layer, and what the user has typed over it."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np

from ..base.arrays import Array
from ..base.numbers import is_blank, plain
from . import origins
from .columns import Reader
from .layer import Layer
from .memo import MEMO_FIELD, Memo, same
from .unnoted import reckoned

FIELDS = {
    "floor": origins.FLOOR,
    "heat": origins.HEAT,
    "peak": origins.PEAK,
    "levels": origins.LEVELS,
    "dwellings": origins.DWELLINGS,
}
MOST_DWELLINGS = 10_000  # of one consumer; more shows a wrong field
_GREATEST = {"floor": 1e9, "heat": 1e9, "peak": 1e9, "levels": 200, "dwellings": MOST_DWELLINGS}
_OF_A_NETWORK = ("src_fid", "node_id", "load_kw", "status")  # its consumers have these fields


@dataclass(frozen=True)
class EarlierEstimate:
    """Keys are those of `FIELDS`, and "use"."""

    memo: Memo
    fields: dict[str, str]  # the layer's names
    now: dict[str, Array]  # what the cells hold; NaN or "" where they are empty or unusable
    is_changed: dict[str, Array]  # since the estimate
    is_typed: dict[str, Array]  # since, or before it

    @classmethod
    def of(cls, reader: Reader) -> EarlierEstimate | None:
        layer = reader.layer
        if not all(map(reader.if_present, (origins.PEAK, *origins.ORIGIN_FIELDS.values()))):
            return None
        names = {**FIELDS, "heat": _heat_field(layer)}
        now = {key: _numbers(reader, name, _GREATEST[key]) for key, name in names.items()}
        words = layer.find(origins.USE) or [None] * len(layer)
        now["use"] = np.array(["" if is_blank(plain(w)) else plain(w) for w in words], object)
        memo = Memo.of_cells(layer.find(MEMO_FIELD) or [None] * len(layer))
        is_noted = memo.use != ""
        if not is_noted.all():
            kwh = _numbers(reader, origins.DEMAND, np.inf)
            memo = _merged(is_noted, memo, reckoned(layer, now, kwh, memo))

        is_changed = {
            key: np.isfinite(now[key]) & ~same(now[key], vars(memo)[key]) for key in names
        }
        is_changed["use"] = (now["use"] != "") & (now["use"] != memo.use)
        is_typed = {}
        for key, changed in is_changed.items():
            is_filled = now[key] != "" if key == "use" else np.isfinite(now[key])
            is_given_back = origins.has_origin(layer, FIELDS.get(key, ""), origins.GUESSED)
            is_typed[key] = changed | (memo.was_typed(key) & is_filled & ~is_given_back)
        return cls(memo, {**names, "use": origins.USE}, now, is_changed, is_typed)

    def typed(self, key: str) -> Array:
        """NaN for the rest."""
        return np.where(self.is_typed[key], self.now[key], np.nan)

    def report_unusable(self, reader: Reader, *keys: str) -> None:
        for key in keys:
            reader.numbers(reader.if_present(self.fields[key]), None, 0, _GREATEST[key])


def _heat_field(layer: Layer) -> str:
    """A network's consumers have a heat of their own, and carry the estimate's with a prefix."""
    name = origins.HEAT
    if all(layer.find(each) is not None for each in _OF_A_NETWORK):
        while layer.find("in_" + name) is not None:
            name = "in_" + name
    return name


def _numbers(reader: Reader, field: str, greatest: float) -> Array:
    return replace(reader, findings=[]).numbers(reader.if_present(field), None, 0, greatest)


def _merged(is_first: Array, first: Memo, second: Memo) -> Memo:
    names = (field.name for field in fields(Memo))
    return Memo(**{n: np.where(is_first, getattr(first, n), getattr(second, n)) for n in names})
