"""What a building is used for, from OpenStreetMap's values and the cadastres'."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.numbers import plain, read_flags
from .off_ground import read_off_ground
from .tags import Tags, entries
from .use_codes import ALKIS, USE_OF_NAME, code_list, is_code, use_of_code
from .use_codes import DWELLING as DWELLING
from .use_codes import UNHEATED as UNHEATED
from .use_codes import UNKNOWN as UNKNOWN
from .use_words import plainly_unheated, use_of_phrase

# The first of these keys that names a use decides. The later ones describe what is in a building.
OWN_KEYS = ("building", "gebaeudefunktion", "funktion", "gfk", "gfkzshh", "nutzung", "use")
_PRESENT_KEY, _TENANT_KEYS = "building:use", ("amenity", "tourism", "leisure")
_FURTHER_KEYS = (_PRESENT_KEY, "building:part", *_TENANT_KEYS, "man_made", "power", "type")
_KEYS_THAT_ARE_USES = {"shop": "retail", "office": "office", "craft": "industry"}
# These say so of the whole building; a kiosk or a service may be a tenant of a heated one.
_UNHEATED_BY_FURTHER_KEYS = ("parking", "shelter", "toilets", "substation", "storage_tank", "silo")

# fmt: off
WITHOUT_WALLS = ("roof", "canopy", "carport", "shelter", "überdachung", "vordach", "51009_1610")
# A tenant does not make these heated, as it does a barn or a tower.
_NEVER_CONVERTED = (
    *WITHOUT_WALLS, UNHEATED, "parking", "kiosk", "tent", "grandstand", "bridge", "ruins",
    "construction",
)
_WORDS = {
    UNHEATED: "unheated shed garage garages carport roof canopy hut barn stable sty cowshed "
              "farm_auxiliary greenhouse glasshouse conservatory hangar parking boathouse "
              "allotment_house shelter toilets service utility transformer_tower substation "
              "water_tower tower silo storage_tank digester slurry_tank bunker ruins construction "
              "container outbuilding bridge grandstand pavilion kiosk ship tent entrance "
              "underpass_entrance gazebo",
    "house": "house detached semidetached_house semi terrace terraced_house bungalow farm cabin "
             "villa static_caravan efh zfh rh dhh",
    "flats": "flats apartments dormitory barracks block mfh gmh",
    DWELLING: "residential dwelling",
    "office": "office commercial government townhall courthouse bank police ghd",
    "retail": "retail supermarket shop mall marketplace restaurant cafe fast_food pub",
    "school": "school kindergarten college university childcare",
    "hospital": "hospital clinic nursing_home social_facility",
    "hotel": "hotel hostel motel guest_house",
    "public": "public civic museum library theatre cinema community_centre fire_station "
              "train_station transportation",
    "sports": "sports sports_hall sports_centre fitness_centre swimming_pool",
    "church": "church chapel cathedral mosque synagogue temple religious place_of_worship",
    "industry": "industry industrial warehouse factory manufacture workshop",
    UNKNOWN: "yes unknown other true 1",
}
# Ruins and open sheds, whatever they were built for
_WITHOUT_HEATING = {
    "ruins": ("yes",), "historic": ("ruins",), "abandoned": ("yes",), "wall": ("no",),
    "building:wall": ("no",), "building:walls": ("no",), "bauweise": ("4000", "offene halle"),
    "zustand": ("2100", "2200", "ausser betrieb, stillgelegt, verlassen", "verfallen, zerstört"),
    "gstat": ("1005", "1007", "1008"),
}
# fmt: on
# These tell what a building was, so they count only where nothing tells what it is.
_FORMER_KEYS = [f"{s}:building" for s in ("abandoned", "ruined", "ruins", "demolished", "razed")]
_STATIONS = ("train_station", "transportation", "3091", "3094", "3095")
_STATION_WORDS = (*_STATIONS, *(f"31001_{code}" for code in _STATIONS[2:]))
UNDERGROUND = "underground"
_USE_OF_WORD = {word: use for use, words in _WORDS.items() for word in words.split()}
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def use_of(cell: Any, codes: Mapping[int, str | None] = ALKIS) -> str | None:
    """The use that a word or a code names, or None if it is not understood.

    Of a list, the first heated use counts.

    >>> [use_of(cell) for cell in ("Garages", "Wohnhaus mit Garage", "31001_3021", None, "xyz")]
    ['unheated', 'dwelling', 'school', 'unknown', None]
    """
    uses = [_use_of_one(word, codes) for word in _spelt(cell)] or [UNKNOWN]
    return min(uses, key=lambda use: {None: 1, UNHEATED: 2, UNKNOWN: 3}.get(use, 0))


def _spelt(cell: Any) -> list[str]:
    return [word.translate(_UMLAUTS) for word in entries(cell)]


def _use_of_one(word: str, codes: Mapping[int, str | None]) -> str | None:
    return use_of_code(word, codes) if is_code(word) else _listed(word) or use_of_phrase(word)


def _listed(word: str) -> str | None:
    return _USE_OF_WORD.get(word.replace(" ", "_")) or USE_OF_NAME.get(word)


def is_unheated_by_guess(said: str) -> bool:
    """Whether a word counts as unheated only by a part of it."""
    return any(
        not (is_code(word) or _listed(word) or plainly_unheated(word) or is_state(word))
        and use_of_phrase(word) == UNHEATED
        for word in _spelt(said)
    )


def is_state(said: str) -> bool:
    """Whether `read_uses` gave a building's state or place instead of its word."""
    return said == UNDERGROUND or said.partition("=")[0] in (*_WITHOUT_HEATING, *_FORMER_KEYS)


def read_uses(tags: Tags, field: str | None = None) -> tuple[Array, Array]:
    """Each building's use, and its own word for it. The use is None if that is not understood."""
    use, said = np.full(len(tags.layer), UNKNOWN, object), np.full(len(tags.layer), "", object)
    for key in [field] if field else OWN_KEYS:
        words, named = _named(tags.layer.column(key) if field else tags.cells(key), key)
        fresh = _is_open(use) & (words != "") & (named != UNKNOWN)
        use[fresh] = named[fresh]
        said = np.where(fresh | (said == ""), words, said)
    if not field or plain(field) == OWN_KEYS[0]:
        _convert(tags, use, said)
        _add_tenants(tags, use, said)
    state = _unheated_states(tags, use, said)
    return np.where(state != "", UNHEATED, use), np.where(state != "", state, said)


def _convert(tags: Tags, use: Array, said: Array) -> None:
    """`building` tells what it was built as. What it is used for today wins."""
    for key in (*_TENANT_KEYS, *_KEYS_THAT_ARE_USES):
        words, named = _named(tags.cells(key), key)
        if key in _KEYS_THAT_ARE_USES:
            named = np.where(
                np.isin(words, ("", "no", "vacant")), UNKNOWN, _KEYS_THAT_ARE_USES[key]
            )
            words = np.full(len(use), key, object)
        fresh = (use == UNHEATED) & ~_is_open(named) & (named != UNHEATED)
        fresh[fresh] = [word not in _NEVER_CONVERTED for word in said[fresh]]
        use[fresh], said[fresh] = named[fresh], words[fresh]
    words, named = _named(tags.cells(_PRESENT_KEY), _PRESENT_KEY)
    is_vaguer = (named == DWELLING) & ((use == "house") | (use == "flats"))
    fresh = ~_is_open(use) & ~_is_open(named) & (named != use) & ~is_vaguer
    fresh &= (said != "construction") & (said != "ruins")
    use[fresh], said[fresh] = named[fresh], words[fresh]


def _add_tenants(tags: Tags, use: Array, said: Array) -> None:
    for key in _FURTHER_KEYS:
        words, named = _named(tags.cells(key), key)
        fits = (named != UNHEATED) | np.isin(words, _UNHEATED_BY_FURTHER_KEYS) | (key == "type")
        fresh = _is_open(use) & ~_is_open(named) & fits
        use[fresh] = named[fresh]
        is_cause = fresh & (named == UNHEATED) & np.isin(said, ("", "yes"))
        said[is_cause] = words[is_cause]
    for key, named_by_key in _KEYS_THAT_ARE_USES.items():
        use[_is_open(use) & ~np.isin(_words(tags.cells(key)), ("", "no"))] = named_by_key


def _unheated_states(tags: Tags, use: Array, said: Array) -> Array:
    """The tag for which a building is unheated though its use is not; else empty."""
    state, is_open = np.full(len(use), "", object), _is_open(use)
    is_station = np.array([word in _STATION_WORDS or "bahnhof" in word for word in said], bool)
    state[read_off_ground(tags).below & (is_open | is_station)] = UNDERGROUND
    for key in (*_FORMER_KEYS, *_WITHOUT_HEATING):
        cells = tags.cells(key)
        if not any(cells):
            continue
        is_former = key in _FORMER_KEYS
        rows = is_open & read_flags(cells) if is_former else tags.says(key, _WITHOUT_HEATING[key])
        state[rows] = f"{key}=" + _words(cells)[rows]
    return np.where(use == UNHEATED, "", state)


def _words(cells: list[Any]) -> Array:
    return np.array(["" if c is None else plain(c).removesuffix(".0") for c in cells], object)


def _named(cells: list[Any], key: str) -> tuple[Array, Array]:
    if cells.count(None) == len(cells):  # as under most keys
        return np.full(len(cells), "", object), np.full(len(cells), UNKNOWN, object)
    words = _words(cells)
    codes = code_list({entry for word in set(words) for entry in entries(word)}, plain(key))
    uses = {word: use_of(word, codes) for word in set(words)}
    return words, np.array([uses[word] for word in words], object)


def _is_open(use: Array) -> Array:
    return (use == UNKNOWN) | np.equal(use, np.array(None))
