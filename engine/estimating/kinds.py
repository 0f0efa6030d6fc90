"""Each building's row of the table of demands, or its shares of several for a guessed use."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..reading.uses import DWELLING, UNHEATED, UNKNOWN
from .blending import ramp
from .built_form import BuiltForm
from .facts import Facts
from .neighbours import Neighbours

# Each pair is a ramp: a rule starts to hold at the first figure, and holds fully at the second.
_SHED_M2, _HEATED_M2 = 40.0, 48.0  # a double garage, and the smallest houses
_HEATED_BEHIND_M2 = 90.0  # in a courtyard or beside a house, outbuildings are larger
_HOUSE_TO_BLOCK_M2, _HOUSE_TO_BLOCK_STOREYS = (200.0, 300.0), (3.0, 4.0)
_IN_QUARTERS = ("flats", "office", "retail", "industry")  # a church tells nothing of its neighbours


@dataclass(frozen=True)
class Uses:
    """What is told of the uses. Only `UNKNOWN` and `DWELLING` leave the row open."""

    told: Array
    is_open: Array
    like_nearby: dict[str, Array]  # the shares of a large building of unknown use

    @classmethod
    def of(cls, facts: Facts, form: BuiltForm, listed: Collection[str]) -> Uses:
        """A word that the user's table lists is a kind of its own."""
        is_listed = np.array([word in listed for word in facts.use_word], bool)
        use = np.array([each or UNKNOWN for each in facts.use], object)
        near = Neighbours.of(form, use == UNKNOWN, (use != UNKNOWN) & (use != UNHEATED))
        as_large = np.where(use == DWELLING, "flats", use)
        shares = {name: near.trust * near.share(as_large == name) for name in _IN_QUARTERS}
        shares["flats"] = np.where(use == DWELLING, 1.0, shares["flats"])
        shares[UNKNOWN] = np.maximum(1 - sum(shares.values()), 0)
        is_open = np.isin(use, (UNKNOWN, DWELLING)) & ~is_listed
        return cls(np.where(is_listed, facts.use_word, use), is_open, shares)

    def mix(self, large: Array) -> dict[str, Array]:
        """The shares of each row, if so much of an open use is something larger than a house."""
        shares = {name: self.is_open * large * each for name, each in self.like_nearby.items()}
        shares["house"] = self.is_open * (1 - large)
        for name in dict.fromkeys(self.told[~self.is_open]):
            shares[name] = shares.get(name, 0.0) + (~self.is_open & (self.told == name))
        return shares


def heated_share(facts: Facts, uses: Uses, form: BuiltForm, told_storeys: Array) -> Array:
    """Less than 1 where an outline of unknown use may be a shed, and 0 where it surely is."""
    behind = np.maximum(form.rear, form.dwarfed)
    by_size = ramp(form.area, _SHED_M2, _HEATED_M2 + behind * (_HEATED_BEHIND_M2 - _HEATED_M2))
    may_be_shed = uses.is_open & (uses.told == UNKNOWN) & (form.area > 0) & np.isnan(facts.floor)
    return np.where(may_be_shed, np.maximum(by_size, ramp(told_storeys, 1, 2)), 1.0)


def mix_of(
    facts: Facts, uses: Uses, area: Array, storeys: Array, heated: Array
) -> dict[str, Array]:
    """Each building's shares of the table's rows. They add up to 1."""
    size = np.where(area > 0, area, facts.floor / 2)
    large = np.maximum(ramp(size, *_HOUSE_TO_BLOCK_M2), ramp(storeys, *_HOUSE_TO_BLOCK_STOREYS))
    shares = uses.mix(np.where(np.isnan(size), 1.0, large))
    shares = {name: each * (heated > 0) for name, each in shares.items()}
    shares[UNHEATED] = shares.get(UNHEATED, 0.0) + (heated == 0)
    return shares


def main_kind(mix: dict[str, Array]) -> Array:
    return np.array(list(mix), object)[np.argmax(list(mix.values()), axis=0)]
