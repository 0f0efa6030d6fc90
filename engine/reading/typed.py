"""An earlier estimate in a layer, and what the user has typed over it."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, fields, replace

import numpy as np

from ..base.arrays import Array
from ..base.numbers import is_blank, plain
from ..base.units import KWH_PER_MWH
from . import origins
from .columns import Reader
from .layer import Layer
from .memo import MEMO_FIELD, Memo
from .usual_demands import usual_hours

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
# A smaller change is an export's rounding. Without a memo, the rounding of several fields adds up.
_ROUNDING, _ROUNDING_SHARE, _SHARE_WITHOUT_MEMO = 1e-3, 1e-5, 0.01
_FEWEST_ALIKE = 3  # buildings that show the hours of their use, though one was typed over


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
            memo = _merged(is_noted, memo, _reckoned(reader, now, memo))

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


def same(first: Array, second: Array, share: float = _ROUNDING_SHARE) -> Array:
    return np.isclose(first, second, rtol=share, atol=_ROUNDING)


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


def _reckoned(reader: Reader, now: dict[str, Array], blank: Memo) -> Memo:
    """For the estimates of earlier releases, and for buildings that were drawn since.

    Those wrote heat = floor × demand and peak = heat ÷ hours. What no longer fits was typed.
    """
    layer, floor, heat, peak = reader.layer, now["floor"], now["heat"], now["peak"]
    kwh = _numbers(reader, origins.DEMAND, np.inf)
    by_floor = floor * kwh / KWH_PER_MWH
    shown = heat * KWH_PER_MWH / np.where(peak > 0, peak, np.nan)
    of_its_like = _median_of_the_like(shown, now["use"], kwh)
    usual = np.array([usual_hours(use) for use in now["use"]])
    hours = np.where(np.isnan(of_its_like), usual, of_its_like)

    is_off = (by_floor >= 0) & np.isfinite(heat) & ~same(heat, by_floor, _SHARE_WITHOUT_MEMO)
    is_floor_typed = is_off & (kwh > 0) & same(shown, hours, _SHARE_WITHOUT_MEMO)
    heat = np.where(is_off & ~is_floor_typed, by_floor, heat)
    floor = np.where(is_floor_typed, heat * KWH_PER_MWH / np.where(kwh > 0, kwh, np.nan), floor)
    # Other hours than the built-in ones may be from the user's table, so they alone prove nothing.
    by_heat = heat * KWH_PER_MWH / hours
    is_proved = np.isfinite(of_its_like) | (peak == 0)
    is_proved |= origins.has_origin(layer, origins.PEAK, (origins.KNOWN,))
    is_peak_typed = np.isfinite(kwh) & is_proved & ~same(peak, by_heat, _SHARE_WITHOUT_MEMO)
    peak = np.where(is_peak_typed, by_heat, peak)

    floor, heat, peak = (
        np.where(origins.has_origin(layer, field, origins.WITHOUT_LOAD), 0, values)
        for field, values in ((origins.FLOOR, floor), (origins.HEAT, heat), (origins.PEAK, peak))
    )
    is_derived = (heat > 0) & origins.has_origin(layer, origins.PEAK, origins.ESTIMATED)
    hours = np.where(is_derived, heat * KWH_PER_MWH / np.where(peak > 0, peak, np.nan), hours)
    return replace(
        blank,
        floor=floor,
        heat=heat,
        peak=peak,
        levels=now["levels"],
        use=now["use"],
        kwh=kwh,
        hours=hours,
        own=1.0 * ~same(hours, usual, _SHARE_WITHOUT_MEMO),
    )


def _median_of_the_like(hours: Array, use: Array, kwh: Array) -> Array:
    """Of the buildings with the same use and demand; NaN where they are too few."""
    alike = defaultdict(list)
    for row in np.flatnonzero(np.isfinite(kwh)).tolist():
        alike[use[row], kwh[row]].append(row)
    median = np.full(len(hours), np.nan)
    for rows in alike.values():
        if (hours[rows] > 0).sum() >= _FEWEST_ALIKE:
            median[rows] = np.median(hours[rows][hours[rows] > 0])
    return median
