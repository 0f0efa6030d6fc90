"""What a building is used for, from OpenStreetMap's values and the German cadastre's."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.numbers import is_blank, plain
from .tags import Tags

UNHEATED, DWELLING, UNKNOWN = "unheated", "dwelling", "unknown"
# The first of these keys that names a use decides. The later ones describe what is in a building.
OWN_KEYS = ("building", "gebaeudefunktion", "funktion", "gfk", "gfkzshh", "nutzung", "use")
_FURTHER_KEYS = ("building:use", "amenity", "tourism", "leisure", "man_made", "power", "type")
_KEYS_THAT_ARE_USES = {"shop": "retail", "office": "office", "craft": "industry"}
# These say so of the whole building; a kiosk or a service may be a tenant of a heated one.
_UNHEATED_BY_FURTHER_KEYS = ("parking", "shelter", "toilets", "substation", "storage_tank", "silo")

# fmt: off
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
# Parts of German words. The first that fits decides, so "Wohnhaus mit Garage" is heated.
_STEMS = (
    (UNKNOWN, "quellenlage|sonstiges$"),
    ("house", "einfamilien|zweifamilien|reihenhaus|doppelhaus|bauernhaus|forsthaus|ferienhaus"),
    ("flats", "mehrfamilien|wohnheim|wohnblock|hochhaus|mit wohnen|gemischt|wohn- und"),
    ("hospital", "kranken|klinik|pflege|senioren|altenheim|gesundheit|sanatorium"),
    (DWELLING, "wohn"),
    (UNHEATED, "unbeheizt|garage|carport|schuppen|scheune|stall\\b|ueberdachung|gartenhaus|laube|"
               "gewaechshaus|treibhaus|parken|parkhaus|parkdeck|umformer|trafo|umspann|versorgung|"
               "entsorgung|silo|ruine|nebengebaeude|wartehalle|huette|forstwirtschaft|"
               "landwirtschaft|turm\\b"),
    ("school", "schul|kinderg|kindertages|kita\\b|bildung|universitaet"),
    ("hotel", "hotel|beherberg|herberge|pension"),
    ("sports", "sport|turnhalle|hallenbad"),
    ("church", "kirche|kapelle|gotteshaus|moschee|synagoge|religioes"),
    ("office", "buero|verwaltung|rathaus|gericht|polizei|kreditinstitut"),
    ("retail", "handel|geschaeft|laden|kaufhaus|einkauf|markt|gaststaette|bewirtung"),
    ("industry", "gewerbe|industrie|fabrik|werkstatt|produktion|lager|betriebsgeb"),
    ("public", "oeffentlich|museum|theater|bibliothek|feuerwehr|gemeindehaus|kultur|sozial"),
)
# ALKIS's Gebäudefunktion: each use holds from its code up to the next one.
_CODES = (
    (1000, DWELLING), (1020, "flats"), (1200, "house"), (1313, UNHEATED), (1314, None),
    (2000, "industry"), (2010, "retail"), (2020, "office"), (2050, "retail"), (2070, "hotel"),
    (2080, "retail"), (2090, "public"), (2100, "industry"), (2140, UNHEATED), (2143, "industry"),
    (2200, "industry"), (2210, UNHEATED), (2300, "flats"), (2400, "industry"), (2444, UNHEATED),
    (2800, None), (3000, "public"), (3010, "office"), (3020, "school"), (3030, "public"),
    (3040, "church"), (3044, "public"), (3045, "church"), (3050, "hospital"), (3060, "public"),
    (3065, "school"), (3066, "public"), (3100, "flats"), (3200, "public"), (3210, "sports"),
    (3240, "hospital"), (3260, "public"), (3300, None), (9998, UNKNOWN), (9999, None),
)
# fmt: on
_USE_OF_WORD = {word: use for use, words in _WORDS.items() for word in words.split()}
_CODE = re.compile(r"(?:(\d{5})_)?(\d{4})(?:\.0)?")
_BUILDING_OBJECTS = (None, "31001")  # ALKIS's other objects are roofs, towers, masts and the like
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def use_of(cell: Any) -> str | None:
    """The use that a word or a code names, or None if it is not understood.

    >>> [use_of(cell) for cell in ("Garages", "Wohnhaus mit Garage", "31001_3021", None, "xyz")]
    ['unheated', 'dwelling', 'school', 'unknown', None]
    """
    word = plain(cell).split(";")[0].strip().translate(_UMLAUTS)
    if is_blank(word):
        return UNKNOWN
    if code := _CODE.fullmatch(word):
        if code[1] not in _BUILDING_OBJECTS:
            return UNHEATED
        return next((use for first, use in reversed(_CODES) if int(code[2]) >= first), None)
    named = _USE_OF_WORD.get(word.replace(" ", "_"))
    return named or next((use for use, stems in _STEMS if re.search(stems, word)), None)


def read_uses(tags: Tags, field: str | None = None) -> tuple[Array, Array]:
    """Each building's use, and its own word for it. The use is None if that is not understood."""
    use, said = np.full(len(tags.layer), UNKNOWN, object), np.full(len(tags.layer), "", object)
    for cells in [tags.layer.column(field)] if field else map(tags.cells, OWN_KEYS):
        words, named = _named(cells)
        fresh = _is_open(use) & (words != "") & (named != UNKNOWN)
        use[fresh] = named[fresh]
        said = np.where(fresh | (said == ""), words, said)
    if field and plain(field) != OWN_KEYS[0]:
        return use, said
    for key in _FURTHER_KEYS:
        words, named = _named(tags.cells(key))
        fits = (named != UNHEATED) | np.isin(words, _UNHEATED_BY_FURTHER_KEYS) | (key == "type")
        fresh = _is_open(use) & ~_is_open(named) & fits
        use[fresh] = named[fresh]
    for key, named_by_key in _KEYS_THAT_ARE_USES.items():
        use[_is_open(use) & ~np.isin(_named(tags.cells(key))[0], ("", "no"))] = named_by_key
    return use, said


def _named(cells: list[Any]) -> tuple[Array, Array]:
    words = ["" if cell is None else plain(cell).removesuffix(".0") for cell in cells]
    uses = {word: use_of(word) for word in set(words)}
    return np.array(words, object), np.array([uses[word] for word in words], object)


def _is_open(use: Array) -> Array:
    return np.array([each in (UNKNOWN, None) for each in use], bool)
