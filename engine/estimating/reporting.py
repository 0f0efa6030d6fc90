"""What an estimate tells of its guesses, and of known values that look wrong."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from ..base.arrays import Array
from ..base.text import excerpt
from ..base.units import KWH_PER_MWH
from ..findings import map_findings
from ..findings.finding import FindingKind
from ..reading import origins
from ..reading.columns import Reader
from ..reading.plausibility import check_annual
from ..reading.uses import UNHEATED, WITHOUT_WALLS, is_state, is_unheated_by_guess
from .facts import Facts

_ODD_TIMES = 20.0  # between known and estimated; more is likelier a wrong unit than an odd building
_LARGE_M2, _TALL_STOREYS, _TALL_M = 500.0, 4, 12.0  # few sheds are
_HOUSE_M2 = 40.0  # what is tall on less ground is a chimney or a mast


def report_guesses(
    reader: Reader,
    facts: Facts,
    kind: Array,
    own: Collection[str],
    is_guessed: Array,
    floor_from: Array,
) -> None:
    """One finding for each sort of guess, at the first building that it concerns."""

    def report(finding: FindingKind, marked: Array, words: Array) -> None:
        marked = marked & reader.layer.in_area
        if marked.any():
            listed = excerpt(", ".join(dict.fromkeys(words[marked])), 200)
            reader.report(finding, int(marked.argmax()), value=marked.sum(), words=listed)

    is_listed = np.array([each in own for each in kind], bool)
    is_odd = np.array([each is None for each in facts.use], bool) & (kind != facts.use_word)
    report(map_findings.UNKNOWN_USE, is_odd, facts.use_word)
    report(map_findings.NOT_IN_TABLE, is_guessed & ~is_listed & bool(own), kind)
    untold = np.isin(floor_from, origins.UNTOLD)
    report(map_findings.NO_STOREYS, is_guessed & untold, kind)
    report(map_findings.NO_YEAR, is_guessed & np.isnan(facts.year), kind)
    is_tiny = (floor_from == origins.UNHEATED) & (kind == UNHEATED) & (facts.use != UNHEATED)
    report(map_findings.TINY_OUTLINES, is_tiny, kind)
    by_use = (floor_from == origins.UNHEATED) & (kind == UNHEATED) & (facts.use == UNHEATED)
    by_use &= np.isnan(np.fmax(facts.heat, facts.peak))
    for finding, tells in (
        (map_findings.UNHEATED_BY_WORD, is_unheated_by_guess),
        (map_findings.UNHEATED_BY_STATE, is_state),
    ):
        words = list(filter(tells, set(facts.use_word[by_use])))
        report(finding, by_use & np.isin(facts.use_word, words), facts.use_word)
    was_estimate = origins.has_origin(reader.layer, origins.PEAK, origins.ESTIMATED)
    was_estimate |= origins.has_origin(reader.layer, origins.HEAT, origins.ESTIMATED)
    report(map_findings.REPLACED, was_estimate & is_guessed, kind)
    is_zero = np.fmax(facts.heat, facts.peak) == 0
    report(map_findings.KNOWN_ZERO, is_zero & (kind != UNHEATED), kind)


def report_large_unheated(
    reader: Reader, facts: Facts, area: Array, is_unheated: Array, host: Array
) -> None:
    """Each that gets 0 by its use alone. A building is as tall as the parts that it hosts."""
    is_tall = np.bincount(
        host, (facts.storeys >= _TALL_STOREYS) | (facts.height >= _TALL_M), len(host)
    )
    marked = is_unheated & (facts.use == UNHEATED) & np.isnan(np.fmax(facts.heat, facts.peak))
    marked &= (area >= _LARGE_M2) | ((is_tall > 0) & (area >= _HOUSE_M2))
    for row in np.flatnonzero(marked & (host == np.arange(len(host)))):
        word = facts.use_word[row]
        if not (word in WITHOUT_WALLS or is_state(word) or is_unheated_by_guess(word)):
            reader.report(map_findings.LARGE_UNHEATED, row, words=excerpt(word or UNHEATED, 200))


def report_unseen_roofs(reader: Reader, is_unseen: Array, floor_from: Array) -> None:
    """Only where the storeys matter."""
    marked = is_unseen & (floor_from != origins.KNOWN) & reader.layer.in_area
    if marked.any():
        reader.report(map_findings.NO_ROOF, int(marked.argmax()), value=marked.sum())


def check_known(reader: Reader, facts: Facts, heat: Array, peak: Array) -> None:
    """The middle building tells a wrong unit. `heat` and `peak` are by the floor area."""
    heat_field = reader.settings.estimate.known_heat_field or origins.HEAT
    for known, guess, field, unit in (
        (facts.heat, heat, heat_field, "MWh/a"),
        (facts.peak, peak, reader.settings.estimate.known_peak_field or origins.PEAK, "kW"),
    ):
        rows = np.flatnonzero((known > 0) & (guess > 0) & reader.layer.in_area)
        if len(rows):
            row = rows[np.argsort(known[rows] / guess[rows])[len(rows) // 2]]
            if not 1 / _ODD_TIMES < known[row] / guess[row] < _ODD_TIMES:
                said = {"value": known[row], "limit": guess[row], "field": field, "unit": unit}
                reader.report(map_findings.ODD_KNOWN, row, **said)
    hours = facts.heat * KWH_PER_MWH / np.where(facts.peak > 0, facts.peak, np.nan)
    check_annual(reader, np.where(reader.layer.in_area, hours, np.nan), heat_field)
