"""Each building's kind, storeys and heated floor area."""

from __future__ import annotations

from collections.abc import Collection, Mapping

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Array
from ..reading import origins
from ..reading.uses import DWELLING, UNHEATED, UNKNOWN
from .demands import Demand
from .facts import Facts
from .outlines import Cover

HEATED_SHARE = 0.8  # of the area within the outer walls
STOREY_M = 3.0  # turns a height into storeys; a lower one gives more floor area
_LARGEST_SHED_M2 = 40.0  # a smaller outline of unknown use and one storey counts as unheated
_LARGEST_HOUSE_M2, _MOST_HOUSE_STOREYS = 250.0, 3  # a dwelling beyond either counts as flats
_HALLS = ("church", "sports", "industry")  # their height is one tall room
# Unknown storeys are taken from neighbours. A wider search finds some for more buildings, but
# reaches into quarters of another kind.
_NEIGHBOURS, _NEARBY_M = 12, 200.0
_ALIKE_TIMES = 3.0  # between their areas, so that a block tells nothing of a garage
_FEWEST_ALIKE = 3  # with fewer, one odd building would move the median
_SLIVER = 0.02  # of a floor area; less is left over where outlines differ by their rounding


def kinds_of(facts: Facts, area: Array, listed: Collection[str]) -> Array:
    """The row of the table of demands. A word that the user's table lists is a kind of its own."""
    use = np.array([each or UNKNOWN for each in facts.use], object)
    storeys = np.where(np.isnan(facts.storeys), _by_height(facts.height), facts.storeys)
    size = np.where(area > 0, area, facts.floor / 2)
    is_house = (size <= _LARGEST_HOUSE_M2) & ~(storeys > _MOST_HOUSE_STOREYS)
    is_shed = (area > 0) & (area < _LARGEST_SHED_M2) & ~(storeys >= 2) & np.isnan(facts.floor)
    use[(use == UNKNOWN) & is_shed] = UNHEATED
    use[np.isin(use, (UNKNOWN, DWELLING)) & is_house] = "house"
    use[use == DWELLING] = "flats"
    return np.where([word in listed for word in facts.use_word], facts.use_word, use)


def _by_height(height: Array) -> Array:
    """Whole storeys only, since the height includes the roof."""
    return np.maximum(np.floor(height / STOREY_M + 1e-6), 1)


def storeys_of(
    facts: Facts, kind: Array, area: Array, centre: Array, demands: Mapping[str, Demand]
) -> tuple[Array, Array]:
    """The storeys, and how they were got."""
    is_hall = np.isin(kind, _HALLS)
    by_height = np.where(is_hall & (facts.height > 0), 1, _by_height(facts.height))
    told = np.where(np.isnan(facts.storeys), by_height, facts.storeys)
    usual = ~is_hall & (kind != UNHEATED) & (area > 0)
    nearby = np.full(len(area), np.nan)
    nearby[usual] = _of_neighbours(told[usual], area[usual], centre[usual])
    choices = (facts.storeys, by_height, nearby, np.array([demands[k].storeys for k in kind]))
    first = np.isfinite(choices).argmax(axis=0)
    return np.choose(first, choices), np.array(origins.OF_FLOORS, object)[first]


def _of_neighbours(storeys: Array, area: Array, centre: Array) -> Array:
    """The median of the nearest buildings of a like size; NaN where too few tell their storeys."""
    told, median = np.flatnonzero(np.isfinite(storeys)), np.full(len(area), np.nan)
    if len(told) < _FEWEST_ALIKE:
        return median
    found = cKDTree(centre[told]).query(centre, _NEIGHBOURS, distance_upper_bound=_NEARBY_M)[1]
    other = told[np.minimum(found, len(told) - 1)]
    alike = (found < len(told)) & (abs(np.log(area[other] / area[:, None])) <= np.log(_ALIKE_TIMES))
    enough = alike.sum(axis=1) >= _FEWEST_ALIKE
    if enough.any():
        median[enough] = np.nanmedian(np.where(alike, storeys[other], np.nan)[enough], axis=1)
    return median


def floor_areas(cover: Cover, storeys: Array, is_told: Array, is_known: Array) -> Array:
    """Heated m². Shared ground counts for an outline with known values, else for the larger."""
    area = cover.area
    rank = np.argsort(np.lexsort((~is_told, -area.round(2), ~is_known)))
    floor = cover.floor_area(storeys, rank, is_told)
    return HEATED_SHARE * np.where(floor < _SLIVER * area * storeys, 0, floor)
