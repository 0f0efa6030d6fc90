"""What each building heats with today, from the words that people and registers use for it."""

from __future__ import annotations

import re
from functools import cache

import numpy as np

from ..base.arrays import Array
from ..base.numbers import is_blank, plain
from ..base.text import excerpt
from ..findings import heating_findings
from ..settings.households import COAL, DISTRICT, ELECTRIC, GAS, HEAT_PUMP, HEATINGS, OIL, WOOD
from ..settings.setting import BASIC
from .columns import Reader

UNTOLD = ""
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_NOT_KNOWN = {"unknown", "unbekannt", "k a", "ka", "keine angabe", "keine angaben", "ohne angabe"}
# The census writes "Strom (ohne Wärmepumpe)" and "Biomasse (ohne Holz), Biogas".
_DENIED = re.compile(
    r"\b(ohne|keine?|nicht|without|no|not|non|excluding) (heat pumps?|\w+)"
    r"|\b(heat pump|\w+) ?(frei|free|los|less)(e[mnrs]?)?\b"
)
# Which of the words in such a cell is today's heating is anyone's guess.
_NOT_TODAY = re.compile(
    r"geplant|planung|vorgesehen|kuenftig|beantragt|gewuenscht|moeglich|interess|ehemal|frueher"
    r"|vorher|stillgelegt|ausgebaut|abgemeldet|ausser betrieb|\b(ehem|nein|ex)\b"
    r"|planned|future|proposed|possible|wanted|former|previous|removed|disused|decommissioned"
)
_PATTERNS = {
    GAS: r"\b(erd|fluessig|flussig|stadt|natural)?gas(?!t(?!herm|ank)|se| ?oil)"
    r"|\b(lpg|lng|propane?)\b",
    OIL: r"\boel|heiz(oe|o)l|erdoel|\b(ol|hel|(gas|fuel|heating)?oil|kerosene)\b|\bolheiz",
    WOOD: r"holz|pellet|schnitzel|hackgut|biomass|biogas|wood|\blogs?\b|\bkamin",
    COAL: r"kohle|\b(koks|coal|coke|lignite|anthracite)\b",
    HEAT_PUMP: r"w(ae|a)rme ?pump|heat ?pump|geotherm|erdwaerme|umweltwaerme"
    r"|\b(l?w?wp|swp|swwp|hp|ashp|gshp)\b",
    ELECTRIC: r"strom|ele[ck]tr|nachtspeicher|storage heater|infrar",
    DISTRICT: r"(fern|nah) ?(w(ae|a)rme|heiz)|waermenetz|district|heat network|\b(fw|dh)\b",
}


def heating_of(words: str) -> str | None:
    """UNTOLD if the words say that it is not known; None if they name no heating, or several.

    >>> [heating_of(each) for each in ("Ölheizung", "Strom (ohne Wärmepumpe)", "Gas/Holz")]
    ['oil', 'electric', None]
    """
    phrase = " ".join(re.findall(r"[^\W_]+", plain(words).translate(_UMLAUTS)))
    if is_blank(words) or not phrase or phrase in _NOT_KNOWN:
        return UNTOLD
    if _NOT_TODAY.search(phrase):
        return None
    phrase = _DENIED.sub("", phrase)
    named = {kind for kind, pattern in _PATTERNS.items() if re.search(pattern, phrase)}
    if HEAT_PUMP in named:  # electricity is then what drives it
        named.discard(ELECTRIC)
    return named.pop() if len(named) == 1 else None


def read_heating(reader: Reader, building: Array) -> Array:
    """A keyword or UNTOLD for each row. A part without one heats like the rest of its building.

    `building` is negative for those that are not connected.
    """
    households = reader.settings.households
    heating, field = np.full(len(building), UNTOLD, object), households.heating_field
    rows = np.flatnonzero(building >= 0)
    if not field:
        _report_assumed(reader, rows)
        return heating
    cells = reader.layer.column(field)
    kind_of = cache(heating_of)
    for row in rows:
        kind = kind_of(plain(cells[row]))
        if kind is None:
            details = {"cell": excerpt(cells[row]), "choices": ", ".join(HEATINGS)}
            reader.report(heating_findings.UNKNOWN, row, field=field, **details)
        heating[row] = kind or UNTOLD
    if 2 * (unread := sum(kind_of(plain(cells[row])) is None for row in rows)) > len(rows):
        counts = {"value": unread, "limit": len(rows), "usual": households.usual_heating}
        reader.report(heating_findings.MOSTLY_UNKNOWN, rows[0], field=field, **counts)
    of_building = {building[row]: heating[row] for row in rows[::-1] if heating[row]}
    heating[rows] = [heating[row] or of_building.get(building[row], UNTOLD) for row in rows]
    if len(untold := rows[heating[rows] == UNTOLD]):
        counts = {"value": len(untold), "limit": len(rows), "usual": households.usual_heating}
        reader.report(heating_findings.UNTOLD, untold[0], field=field, **counts)
    return heating


def _report_assumed(reader: Reader, rows: Array) -> None:
    """A script that keeps the basic assumptions keeps its list of problems too."""
    settings = reader.settings
    if "usual_heating" in settings.medium.takes and settings.money.assumptions != BASIC:
        source, usual = (reader.layer.name, None), settings.households.usual_heating
        note = heating_findings.NO_FIELD.at(reader.fallback_xy, source, len(rows), usual=usual)
        reader.findings.append(note)
