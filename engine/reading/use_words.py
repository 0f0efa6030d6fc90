"""What German words and phrases say of a building's use."""

from __future__ import annotations

import re

from .use_codes import DWELLING, UNHEATED, UNKNOWN

# fmt: off
# These hold for the whole building, wherever they stand.
_NO_HEATING = re.compile(
    r"un[bg]eheizt|nicht [bg]eheizt|ruine\b|verfallen|\boffene[rs]? \w*(?:halle|schuppen)"
)
# A compound is what its last part says: a Schulgarage is no school, a Garagenwohnung no garage.
_SHED = re.compile(
    r"(?:garage|carport|schuppen|scheune|(?<!kri)stall(?:ung)?|ueberdachung|vordach|unterstand|"
    r"gartenhaus|laube|gewaechshaus|treibhaus|parken|parkhaus|parkdeck|silo|nebengebaeude|"
    r"wartehalle|heizwerk|kraftwerk|heizzentrale|pumpwerk)(?:e?n|s)?(?:gebaeude|anlage|hof)?\b"
)
# Parts of words. The first that fits decides, so a Büroturm is heated and a Wasserturm is not.
_STEMS = (
    (UNKNOWN, "quellenlage|sonstiges$"),
    ("office", "nicht[- ]?wohn|ohne wohn"),
    ("house", "einfamilien|zweifamilien|reihenhaus|doppelhaus|bauernhaus|forsthaus|ferienhaus"),
    ("flats", "mehrfamilien|wohnheim|wohnblock|wohnturm|(?<!buero)hochhaus|mit wohnen|gemischt|"
              "wohn- ?und"),
    ("hospital", "kranken|klinik|(?<!ver)pflege|senioren|altenheim|gesundheit|sanatorium|medizin|"
                 "arzt|aerzte|praxis"),
    (DWELLING, "wohn"),
    ("school", "schul|kinderg|kindertages|kita\\b|bildung|universitaet|gymnasium"),
    ("hotel", "hotel|beherberg|herberge|pension"),
    ("sports", "(?<!tran)sport|turnhalle|hallenbad"),
    ("church", "kirche|kapelle|gotteshaus|moschee|synagoge|religioes"),
    ("office", "buero|verwaltung|rathaus|gericht|kreditinstitut|amt\\b"),
    ("retail", "handel|geschaeft|laden|kaufhaus|einkauf|markt|gaststaette|bewirtung|restaurant"),
    ("public", "museum|theater|bibliothek|feuerwehr|polizei|gemeindehaus"),
    ("industry", "fabrik|werkstatt"),
    (UNHEATED, "umformer|trafo|umspann|versorgung|entsorgung|huette|forstwirtschaft|"
               "landwirtschaft|turm\\b"),
    ("industry", "gewerbe|industrie|produktion|lager|betriebsgeb"),
    ("public", "oeffentlich|kultur|sozial"),
)
# fmt: on
_BESIDES = re.compile(r" (?:mit|und|samt|inkl\.?|u\.) |[,/+&(]")
_BELONGING_TO = re.compile(r" (?:zu[mr]?|a[mn]|i[mn]|bei|beim|fuer|de[rs]) .*")


def use_of_phrase(phrase: str) -> str | None:
    """A shed beside something heated takes nothing from it. `phrase` is plain, without umlauts.

    >>> [use_of_phrase(p) for p in ("buero mit tiefgarage", "garage zum wohnhaus", "bueroturm")]
    ['office', 'unheated', 'office']
    """
    things = _BESIDES.split(phrase)
    if _NO_HEATING.search(re.split(" mit | und ", phrase)[0]):
        return UNHEATED
    others = [each for each in things if not _is_shed(each)]
    has_shed = len(others) < len(things)
    rest = " ".join(others) if has_shed else phrase
    use = next((use for use, stems in _STEMS if re.search(stems, rest)), None)
    return use or (UNHEATED if _is_shed(things[0]) else None)


def _is_shed(thing: str) -> bool:
    return bool(_SHED.search(_BELONGING_TO.sub("", thing)) or _NO_HEATING.search(thing))


def plainly_unheated(phrase: str) -> bool:
    """Whether it is one of the words for an unheated building, and not only holds one."""
    return bool(_SHED.fullmatch(phrase) or _NO_HEATING.fullmatch(phrase))
