"""Which outlines lie below the ground or hang above it, by OpenStreetMap's keys and ALKIS's."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np

from ..base.arrays import Array
from .layer import Layer
from .measures import HEIGHT_UNITS, numbers_in
from .tags import Tags

STOREY_KEYS = ("building:levels", "anzahlgs", "anzahlDerOberirdischenGeschosse", "geschosse")
HEIGHT_KEYS = ("height", "building:height", "objekthoehe", "measuredHeight")
_CELLAR_KEYS = ("building:levels:underground", "anzahlDerUnterirdischenGeschosse")
_ALKIS_KEYS = ("lageZurErdoberflaeche", "rellage")
_FUNCTION_KEYS = ("gebaeudefunktion", "funktion", "gfk", "gfkzshh", "nutzung")
_BELOW = {
    "location": ("underground", "underwater"),
    "building": ("underground",),
    **dict.fromkeys(_ALKIS_KEYS, ("1200", "unter der erdoberfläche", "unter der erdoberflaeche")),
    **dict.fromkeys(_FUNCTION_KEYS, ("tiefgarage", "2465", "31001_2465")),
}
_ABOVE = {
    "location": ("roof", "rooftop", "overhead", "bridge"),
    "building": ("bridge", "skybridge", "skywalk"),
    **dict.fromkeys(_ALKIS_KEYS, ("1400", "aufgeständert", "aufgestaendert")),
}
_HOMES = ("house", "detached", "semidetached_house", "terrace", "residential", "apartments")
_CAR_PARKS = ("parking", "garage", "garages")
_HEADROOM_M = 2.5  # what begins lower stands on a plinth


@dataclass(frozen=True)
class OffGround:
    """For each outline. Numbers are NaN where the layer does not say."""

    below: Array  # nothing of it rises above the ground
    above: Array  # the ground under it is free, or another building's
    layer: Array  # only an order: a house under a bridge may have -1
    storeys_below: Array  # of its own, under the ground
    skipped_storeys: Array  # between the ground and its underside
    skipped_m: Array


def is_off_ground(layer: Layer) -> Array:
    """Marks the outlines that do not stand on the ground that they cover."""
    off = read_off_ground(Tags(layer))
    return off.below | off.above


def read_off_ground(tags: Tags) -> OffGround:
    """`layer` and `level` count only with a second sign, since both are often used loosely."""
    layer, (lowest, highest) = _span(tags, ("layer",))[1], _span(tags, ("level",))
    storeys, cellars = _span(tags, STOREY_KEYS)[1], _span(tags, _CELLAR_KEYS)[1]
    rises = (storeys > 0) | (_span(tags, HEIGHT_KEYS, HEIGHT_UNITS)[1] > 0)
    is_home = tags.says("building", _HOMES)
    is_sunk = ((layer < -1) | ((layer < 0) & ~rises)) & ~is_home
    below = (is_sunk | (highest < 0)) & ~tags.says("location", ("surface", "overground"))
    below |= _said(tags, _BELOW) | ((storeys == 0) & (cellars > 0) & ~rises)
    below |= _is_only_a_car_park(tags, rises & ~(layer < 0))

    skipped = _span(tags, ("building:min_level", "min_level"))[0]
    skipped = np.where(np.isnan(skipped) & (layer > 0), lowest, skipped)
    skipped_m = _span(tags, ("min_height",), HEIGHT_UNITS)[0]
    above = _said(tags, _ABOVE) | (skipped >= 1) | (skipped_m >= _HEADROOM_M)
    above |= (layer > 0) & tags.says("building", ("roof", "canopy"))
    by_level = np.where(highest < 0, highest - lowest + 1, np.nan)
    return OffGround(
        below=below,
        above=above & ~below,
        layer=layer,
        storeys_below=np.where(cellars > 0, cellars, by_level),
        skipped_storeys=skipped,
        skipped_m=skipped_m,
    )


def _is_only_a_car_park(tags: Tags, rises: Array) -> Array:
    """`parking=underground` is also put on the building that stands over one."""
    is_named = np.array([cell is not None for cell in tags.cells("building")], bool)
    stands = rises | (is_named & ~tags.says("building", ("yes", "service", "roof")))
    return tags.says("parking", ("underground",)) & (tags.says("building", _CAR_PARKS) | ~stands)


def _said(tags: Tags, words: Mapping[str, tuple[str, ...]]) -> Array:
    return np.logical_or.reduce([tags.says(key, each) for key, each in words.items()])


def _span(tags: Tags, keys: tuple[str, ...], units: Mapping[str, float] | None = None) -> Array:
    """The least and the greatest number under the first key that has any."""
    span = np.full((2, len(tags.layer)), np.nan)
    numbers_of = cache(lambda text: numbers_in(text, units))
    for key in reversed(keys):
        for row, cell in enumerate(tags.cells(key)):
            if cell is not None and (numbers := numbers_of(str(cell))):
                span[:, row] = min(numbers), max(numbers)
    return span
