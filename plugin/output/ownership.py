"""Telling what the plugin made, in any release, from what belongs to the user."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...engine.results.fields import TABLE_FIELDS

_TELLING_FIELDS = 4  # each table's first ones, which no release changes
_SHEETS = 4
_MAP_TIP = re.compile(r'<mapTip[^>]*>[^<]*\[% (round|replace)\("')


def has_result_fields(names: Sequence[str]) -> bool:
    present = {name.lower() for name in names}
    return any(set(own.split()[:_TELLING_FIELDS]) <= present for own in TABLE_FIELDS.values())


def is_bill_of_quantities(names: Sequence[str]) -> bool:
    """By its units, which are the same in every language."""
    return [name.split(" ")[-1] for name in names[1:6]] == ["DN", "[m]", "[m²]", "[m³]", "[m³]"]


def is_workbook(sheets: Sequence[Sequence[str]]) -> bool:
    """Whether these are the headers of the design's spreadsheet, and of no sheet besides."""
    if len(sheets) != _SHEETS or not is_bill_of_quantities(sheets[0]):
        return False
    consumers, cash_flow, settings = ([name.split(" ")[-1] for name in s] for s in sheets[1:])
    told = consumers[3:5], cash_flow[1:2], settings[4:5]
    return told == (["[kW]", "[MWh/a]"], ["[MWh]"], ["Parameter"])


def is_untouched_style(qml: str) -> bool:
    """QGIS puts a document type in front of each style that a user saves."""
    return qml.startswith("<qgis") and bool(_MAP_TIP.search(qml))
