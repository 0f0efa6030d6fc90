"""Each building's storeys: told, measured, like its neighbours', or by the built form."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..base.arrays import Array
from ..reading import origins
from ..reading.uses import UNHEATED
from .blending import ramp
from .built_form import BuiltForm
from .demands import Demand
from .facts import Facts
from .kinds import Uses
from .neighbours import Neighbours

STOREY_M = 3.0  # turns a height into storeys; a lower one gives more floor area
_ROOF_M = 0.5  # of a measured height: the plinth and the roof's own depth
_HALLS = ("church", "sports", "industry")  # their height is one tall room
_NEVER_RAISED = (*_HALLS, "house", UNHEATED)
# Each pair is a ramp: a rule starts to hold at the first figure, and holds fully at the second.
_BUNGALOW_TO_BLOCK_M2 = (200.0, 500.0)  # a wide house is rather a low one
_BUILT_SHARE, _QUARTER_STOREYS = (0.1, 0.5), (1.5, 5.5)  # from gardens to a city's core
_IN_ROWS = (0.03, 0.15)  # of a quarter's walls are shared; an estate of halls is dense without
_ANNEX_TO_TOWN_HOUSE_M2 = (40.0, 90.0)
_VILLA_TO_BLOCK_M2 = (120.0, 400.0)  # of one that stands free
_HOUSE_SIZED_M2 = (400.0, 200.0)
_BLOCK_STOREYS, _FLATS_STOREYS = (3.0, 4.0), (2.0, 3.0)  # too tall to tell anything of a house
_REAR_M2, _REAR_RISE = (100.0, 300.0), 0.4  # garages, then wings that are lower than the front
_DEEP_M, _DEEP_RISE = (20.0, 40.0), 0.4  # too deep for daylight: a factory or a mall
# By origin, how many times lower or higher the storeys of a whole quarter may well be
_DOUBT_OF_SURFACE, _DOUBT_OF_NEARBY, _DOUBT_OF_FORM = 1.15, 1.25, 1.5


class Storeys(NamedTuple):
    number: Array
    origin: Array
    doubt: Array  # they may be so many times fewer or more; 1 where they are told


def told_storeys(facts: Facts, uses: Uses) -> Array:
    """NaN where no attribute tells. A height gives whole storeys, as it includes the roof."""
    by_height = np.maximum(np.floor(facts.height / STOREY_M + 1e-6), 1)
    by_height[np.isin(uses.told, _HALLS) & (facts.height > 0)] = 1
    return np.where(np.isnan(facts.storeys), by_height, facts.storeys)


def storeys_of(
    facts: Facts, uses: Uses, form: BuiltForm, roof: Array, demands: Mapping[str, Demand]
) -> Storeys:
    """`roof` is the height that a surface model gives, or NaN."""
    is_plain = ~np.isin(uses.told, (*_HALLS, UNHEATED))
    told = told_storeys(facts, uses)
    measured = np.where(is_plain, np.maximum((roof - _ROOF_M) / STOREY_M, 1), np.nan)
    known = np.where(np.isnan(told), measured, told)

    mix = uses.mix(np.where(form.area > 0, ramp(form.area, *_BUNGALOW_TO_BLOCK_M2), 0.0))
    usual = sum(share * demands[name].storeys for name, share in mix.items())
    in_use_that_rises = sum(
        share * (not demands[name].has_own_storeys)
        for name, share in mix.items()
        if name not in _NEVER_RAISED
    )
    # A small outline is a house only until its quarter says otherwise.
    is_unsure = uses.is_open & (not demands["house"].has_own_storeys)
    may_rise = in_use_that_rises + is_unsure * mix["house"]
    by_form = usual + may_rise * _rise(form) * np.maximum(_of_the_quarter(form) - usual, 0)

    near = Neighbours.of(form, is_plain & np.isnan(known), is_plain & np.isfinite(known))
    near = near.apart(_is_house(uses, form), _is_block(uses, known))
    trust, like_them = near.trust, near.middle(known)
    like_them -= _kept_low(form) * np.maximum(like_them - usual, 0)
    guessed = (by_form + trust * (like_them - by_form)).round(6)
    ways = (np.isfinite(facts.storeys), np.isfinite(told), np.isfinite(known), trust >= 0.5)
    doubt = _DOUBT_OF_FORM + trust * (_DOUBT_OF_NEARBY - _DOUBT_OF_FORM)
    return Storeys(
        number=np.where(np.isnan(known), guessed, known),
        origin=np.select(ways, origins.OF_FLOORS[:-1], origins.ASSUMED).astype(object),
        doubt=np.select((np.isfinite(told), np.isfinite(known)), (1, _DOUBT_OF_SURFACE), doubt),
    )


def _is_house(uses: Uses, form: BuiltForm) -> Array:
    """How surely: told so, or of a house's size and standing free."""
    looks_so = uses.is_open * (1 - form.attached) * ramp(form.area, *_HOUSE_SIZED_M2)
    return np.maximum(looks_so, uses.told == "house")


def _is_block(uses: Uses, storeys: Array) -> Array:
    of_flats = (uses.told == "flats") * ramp(storeys, *_FLATS_STOREYS)
    return np.maximum(ramp(storeys, *_BLOCK_STOREYS), of_flats) * (uses.told != "house")


def _of_the_quarter(form: BuiltForm) -> Array:
    """The storeys along its streets. Where one builds closely, one also builds high."""
    low, high = _QUARTER_STOREYS
    urban = ramp(form.built_share, *_BUILT_SHARE) * ramp(form.shared_walls, *_IN_ROWS)
    return low + urban * (high - low)


def _rise(form: BuiltForm) -> Array:
    """How far a building goes from its use's usual storeys towards those of its quarter."""
    in_a_row = np.maximum(form.attached, ramp(form.area, *_VILLA_TO_BLOCK_M2))
    at_the_street = 1 - _kept_low(form)
    in_daylight = 1 - ramp(form.depth, *_DEEP_M) * (1 - _DEEP_RISE)
    return ramp(form.area, *_ANNEX_TO_TOWN_HOUSE_M2) * in_a_row * at_the_street * in_daylight


def _kept_low(form: BuiltForm) -> Array:
    """The share of a rise that a building in a courtyard does not follow."""
    return form.rear * (1 - _REAR_RISE * ramp(form.area, *_REAR_M2))
