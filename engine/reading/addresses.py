"""Addresses and street names, from the fields in which they usually stand."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from functools import cache

import numpy as np

from ..base.arrays import Array
from ..base.numbers import is_blank
from .columns import as_name
from .layer import Layer
from .tags import Tags
from .uses import DWELLING, use_of

# ALKIS has lagebeztxt; the official house coordinates have str, hnr and adz.
_WHOLE = ("addr:full", "address", "adresse", "anschrift", "lagebeztxt", "lagebezeichnung")
_STREET = (
    "addr:street", "street", "street_name", "strasse", "straße", "strassenname", "straßenname",
    "str_name", "strname", "str", "addr:place",
)  # fmt: skip
_NUMBER = (
    "addr:housenumber", "housenumber", "house_number", "hausnummer", "hausnr", "haus_nr", "hnr",
)  # fmt: skip
_LETTER = ("hnr_zusatz", "zusatz", "adz")  # none that begins as a number's key: `Tags` cuts them
_NAME = ("name", "gebaeudename")
_OSM_USE_KEYS = ("building", "amenity", "leisure")
_PUBLIC_USES = ("school", "hospital", "public", "sports", "church")
_PUBLIC_OFFICES = ("townhall", "government", "courthouse", "police")
_HOMES = ("house", "flats", DWELLING)
_WORD = re.compile(r"[^\W\d_]{3}|[^\W\d_a-zA-Z]{2}")  # a key such as 05315 or P12 has none


def _first(tags: Tags, keys: Iterable[str], in_words: bool = True) -> list[str]:
    """For each row, the first of these keys that is filled in."""
    found = [""] * len(tags.layer)
    for key in filter(tags.has, keys):
        for row, cell in enumerate(tags.cells(key)):
            if cell is not None and not found[row] and not is_blank(cell):
                text = as_name(cell)
                found[row] = text if not in_words or _WORD.search(text) else ""
    return found


def read_names(layer: Layer, field: str | None) -> list[str]:
    """From the user's field. Without one, the address, and the name of a public building.

    Any other name may be its owner's, and these names go into public papers.
    """
    if field:
        return list(map(as_name, layer.column(field)))
    tags = Tags(layer)
    is_public = _has_use(tags, _PUBLIC_USES)
    for key in _OSM_USE_KEYS:
        is_public |= tags.says(key, _PUBLIC_OFFICES)
    return _with_addresses(tags, is_public & ~_has_use(tags, _HOMES))


def read_plant_names(layer: Layer) -> list[str]:
    """A plant that was taken from a layer of homes does not go by its name."""
    tags = Tags(layer)
    return _with_addresses(tags, ~_has_use(tags, _HOMES))


def _has_use(tags: Tags, uses: Collection[str]) -> Array:
    """By OpenStreetMap's keys."""
    fits = cache(lambda text: use_of(text) in uses)
    by_key = [[c is not None and fits(str(c)) for c in tags.cells(key)] for key in _OSM_USE_KEYS]
    return np.array(by_key, bool).any(axis=0)


def _with_addresses(tags: Tags, may_be_named: Array) -> list[str]:
    """Each row's name and address, as far as it has them. A street alone is no address."""
    names = (name if may else "" for name, may in zip(_first(tags, _NAME), may_be_named))
    numbers, letters = (_first(tags, keys, in_words=False) for keys in (_NUMBER, _LETTER))
    composed = (
        f"{street} {number}{letter}" if street and number not in ("", "0") else ""
        for street, number, letter in zip(_first(tags, _STREET), numbers, letters)
    )
    addresses = (own or whole for own, whole in zip(composed, _first(tags, _WHOLE)))
    return [
        as_name(f"{name}, {address}") if name and address not in name else name or address
        for name, address in zip(names, addresses)
    ]


def read_own_streets(layer: Layer) -> list[str]:
    """The street that each building says it stands in."""
    return _first(Tags(layer), _STREET)


def read_street_names(lines: Layer, are_streets: bool) -> list[str]:
    """A pipe's name is taken for its street's only if it has no digit, unlike “Pipe 12”."""
    tags = Tags(lines)
    return [
        street or (name if are_streets or not re.search(r"\d", name) else "")
        for street, name in zip(_first(tags, _STREET), _first(tags, ("name",)))
    ]
