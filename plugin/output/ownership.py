"""Telling what the plugin made, in any release, from what belongs to the user."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...engine.media import MEDIA
from ...engine.results.fields import TABLE_FIELDS, fields_of

_TELLING_FIELDS = 4  # each table's first ones, which no release changes
_MAP_TIP = re.compile(r'<mapTip[^>]*>[^<]*\[% (round|replace)\("')


def has_result_fields(names: Sequence[str]) -> bool:
    present = {name.lower() for name in names}
    tables = (fields_of(table, each) for table in TABLE_FIELDS for each in (None, *MEDIA.values()))
    return any(
        fields and {field.name for field in fields[:_TELLING_FIELDS]} <= present
        for fields in tables
    )


def is_bill_of_quantities(names: Sequence[str]) -> bool:
    """By its units, which are the same in every language."""
    units = [name.split(" ")[-1] for name in names[1:6]]
    return units[:1] in (["DN"], ["[mm]"]) and units[1:] == ["[m]", "[m²]", "[m³]", "[m³]"]


def is_workbook(sheets: Sequence[Sequence[str]]) -> bool:
    """Whether these are the headers of a design's or a simulation's spreadsheet, and no others."""
    units = [[name.split(" ")[-1] for name in sheet] for sheet in sheets]
    if len(units) > 4 and units[-2].count("[bar(a)]") == 4:  # the stations, if there are any
        del units[-2]
    if len(units) < 4 or units[-1][4:5] != ["Parameter"]:
        return False
    if is_bill_of_quantities(sheets[0]):
        if units[3][5:] == ["Parameter"]:  # the business case, which earlier versions lack
            del units[3]
        # Another medium has its pipes in place of a cash flow.
        is_third_ours = _are_pipes(units[2]) or units[2][1:2] == ["[MWh]"]
        return len(units) == 4 and _are_consumers(units[1]) and is_third_ours
    consumers, pipes, plants, *year = units[:-1]  # only a circuit has a year
    is_year_ours = [each[:2] for each in year] in ([], [["[%]", "[h/a]"]])
    return _are_consumers(consumers) and _are_pipes(pipes) and "[kg/s]" in plants and is_year_ours


def _are_consumers(units: Sequence[str]) -> bool:
    return "[kg/s]" in units[3:6] or list(units[3:5]) == ["[kW]", "[MWh/a]"]


def _are_pipes(units: Sequence[str]) -> bool:
    """Plastic ones have no DN."""
    return "[DN]" in units or "[Pa/m]" in units


def is_untouched_style(qml: str) -> bool:
    """QGIS puts a document type in front of each style that a user saves."""
    return qml.startswith("<qgis") and bool(_MAP_TIP.search(qml))
