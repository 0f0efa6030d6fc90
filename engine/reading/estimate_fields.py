"""Which of an estimate's two fields a network reads, and what it would lose with only one."""

from __future__ import annotations

from collections import ChainMap
from dataclasses import replace

import numpy as np

from ..base.numbers import plain
from ..base.units import KWH_PER_MWH
from ..findings import input_findings
from ..physics.climate import USUAL_COLDEST_C, USUAL_DEGREE_DAYS, degree_days
from . import origins
from .columns import Reader
from .memo import MEMO_FIELD
from .typed import EarlierEstimate


def chosen_of(reader: Reader, estimate: EarlierEstimate) -> set[str]:
    """Of "peak" and "heat", those whose field the settings name."""
    given = reader.settings.loads
    named = {plain(given.load_field), plain(given.annual_field)}
    fields = {"peak": {origins.PEAK}, "heat": {origins.HEAT, estimate.fields["heat"]}}
    return {key for key, names in fields.items() if names & named}


def with_both_fields(reader: Reader, estimate: EarlierEstimate) -> Reader:
    """Either field brings the other along, since no hours tell the one from the other.

    Renovation lowers only the heat, a colder winter's day raises only the peak, and either may be
    typed. Without any of these, and in layers of earlier releases, scripts keep their results.
    """
    given, medium, layer = reader.settings.loads, reader.settings.medium, reader.layer
    is_noted = layer.find(MEMO_FIELD) is not None
    if given.annual_field or not is_noted or not medium.takes_heat_loads:
        return reader
    if _is_plain(reader, estimate):
        return reader
    chosen, has_year = chosen_of(reader, estimate), "annual_field" in medium.takes
    if chosen == {"heat"} and given.load_unit == "MWh/a":
        heat, other = given.load_field, _name(reader, origins.PEAK)
    elif chosen == {"peak"} and given.load_unit == "kW" and has_year:
        heat = other = _name(reader, estimate.fields["heat"])
    else:
        return reader
    if other is None:
        return reader
    row, fields = int(layer.in_area.argmax()), {"field": given.load_field, "other": other}
    if given.full_load_hours:
        reader.report(input_findings.HOURS_UNUSED, row, value=given.full_load_hours, **fields)
    else:
        reader.report(input_findings.BOTH_FIELDS, row, **fields)
    both = replace(given, load_field=_name(reader, origins.PEAK), load_unit="kW", annual_field=heat)
    return replace(reader, settings=replace(reader.settings, loads=both))


def _is_plain(reader: Reader, estimate: EarlierEstimate) -> bool:
    """Nothing is typed or renovated, and estimate and network are for the usual climate."""
    memo, year = estimate.memo, reader.settings.year
    noted = memo.use != ""
    coldest_c = np.append(memo.design_outdoor_c[noted], year.design_outdoor_c)
    days = np.append(memo.degree_days[noted], degree_days(year.mean_outdoor_c, year.heating_days))
    return bool(
        not any(each[noted].any() for each in estimate.is_changed.values())
        and (memo.typed[noted] == "").all()
        and (memo.left_by_renovation[noted] == 1).all()
        and np.allclose(coldest_c, USUAL_COLDEST_C)
        and np.allclose(days, USUAL_DEGREE_DAYS)
    )


def with_missing_peaks(reader: Reader) -> Reader:
    """Whoever chose the heat may have given a new building nothing else."""
    given, medium = reader.settings.loads, reader.settings.medium
    if not (given.load_field and given.annual_field):
        return reader
    heat = reader.parse(given.annual_field, {"mwh": 1.0, "mwh/a": 1.0, "kwh": 1e-3, "kwh/a": 1e-3})
    by_hours = heat.values * KWH_PER_MWH / (given.full_load_hours or medium.usual_full_load_hours)
    is_missing = reader.parse(given.load_field).blank & (by_hours > 0)
    if not is_missing.any():
        return reader
    peaks = zip(reader.layer.column(given.load_field), by_hours.tolist(), is_missing)
    cells = [new if is_new else old for old, new, is_new in peaks]
    columns = ChainMap({given.load_field: cells}, reader.layer.columns)  # type: ignore[arg-type]
    return replace(reader, layer=replace(reader.layer, columns=columns))


def report_unread(reader: Reader, estimate: EarlierEstimate) -> None:
    """Typed values in the field that the network does not read."""
    unread = {"peak", "heat"} - chosen_of(reader, estimate)
    if "annual_field" not in reader.settings.medium.takes:
        unread -= {"heat"}  # it gives the peak, and such a network has no year
    for key in unread:
        for row in np.flatnonzero(estimate.is_changed[key] & (estimate.now[key] > 0)):
            field, value = estimate.fields[key], estimate.now[key][row]
            reader.report(input_findings.TYPED_UNREAD, row, value=value, field=field)


def _name(reader: Reader, field: str) -> str | None:
    """As the layer spells it."""
    return next((name for name in reader.layer.columns if plain(name) == field), None)
