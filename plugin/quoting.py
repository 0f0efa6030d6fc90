"""A run's numbers as they may be quoted: their labels, digits, ranges and units."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, cast

from ..engine.base.field import Field
from ..engine.base.text import N_
from ..engine.media import DEFAULT_MEDIUM, field_named, presentation_named
from ..engine.results.business_numbers import RANGES
from .labels import (
    PER_UNITS,
    keyword_label,
    yes_or_no,
)
from .rounding import Rounding, whole_percent
from .translation import figure, speaking_of, spoken_medium, tr

STATION_COUNTS = ("EXCHANGERS", "BOOSTERS")
_DIFFERENCES = ("NPV", "CO2_T_A")  # near 0, they are known no better than the rest of their range
LOW_PRESSURE_BAR = 0.5  # gauge; up to here a gas is spoken of in mbar above the local air
_APPLIANCES_MBAR = 100  # up to here a headline gives the pressure in mbar
SUMMARY_DOT = "   ·   "
_OF_ONE_STATE = {"PLANT_HEAT_KW": N_("Heat fed"), "HEAT_LOSS_KW": N_("Heat loss")}
_IN_WORDS = N_("a year"), N_("years")  # the other units are symbols, and need no translation


def medium_of(numbers: Mapping[str, Any]) -> str:
    return str(numbers.get("MEDIUM") or DEFAULT_MEDIUM.key)


def is_priced(numbers: Mapping[str, Any]) -> bool:
    """Whether they are of something to be built, and not of a network that exists."""
    return "INVESTMENT" in numbers


def has_stations(numbers: Mapping[str, Any]) -> bool:
    return any(map(numbers.get, STATION_COUNTS))


def has_charges(numbers: Mapping[str, Any]) -> bool:
    """Whether connection fees or standing charges bear a part of the heat's cost."""
    full, rest = numbers.get("FULL_COST_MWH"), numbers.get("HEAT_COST_MWH")
    return full is not None and rest is not None and not math.isclose(full, rest)


def number_label(name: str, numbers: Mapping[str, Any]) -> str:
    """A saving means little without what it is measured against."""
    if name == "SAVING_PCT" and numbers.get("THUMB_PA_M"):
        return tr("Saving against sizing for {gradient:g} Pa/m", gradient=numbers["THUMB_PA_M"])
    if name == "INVESTMENT" and numbers.get("TOTAL_INVESTMENT"):  # that is for those who do join
        if has_stations(numbers):
            return tr("Pipes, pumps and stations, if all join")
        return tr("Pipes and pump, if all join")
    if name == "HEAT_COST_MWH" and has_charges(numbers):
        return tr("Heat cost left to the tariff")
    if name == "INVESTMENT" and has_stations(numbers):
        return tr("Investment in pipes, pumps and stations")
    if name in _OF_ONE_STATE and not is_priced(numbers):  # that state need not be the peak
        return tr(_OF_ONE_STATE[name])
    with speaking_of(medium_of(numbers)):
        return tr(field_named(name, medium_of(numbers)).label)


def number_text(name: str, value: Any, currency: str = "", medium: str = "") -> str:
    """One of the returned numbers as it may be quoted, with its unit."""
    field = field_named(name, medium or spoken_medium())
    if value is not None and "CHEAPER_THAN" in name:
        return f"{whole_percent(value)} %"
    if value is not None and name == "NEEDED_TARIFF_MWH":  # rounded down, it would not pay
        least = math.ceil(round(value * 10**field.digits, 6)) / 10**field.digits
        return exact_text(field, least, currency)
    if value is None or not (rounding := _rounding(field, value)):
        return exact_text(field, value, currency)
    return f"{rounding.text(value)} {unit_text(field, currency)}".strip()


def quoted(name: str, numbers: Mapping[str, Any], currency: str = "") -> str:
    """As `number_text`, but with no more digits than the number's range leaves it."""
    value, medium = numbers.get(name), medium_of(numbers)
    if value is None or not (rounding := _rounding_of_range(name, numbers)):
        return number_text(name, value, currency, medium)
    return f"{rounding.text(value)} {unit_text(field_named(name, medium), currency)}"


def _rounding_of_range(name: str, numbers: Mapping[str, Any]) -> Rounding | None:
    ends = [abs(numbers[each]) for each in RANGES.get(name, ()) if numbers.get(each) is not None]
    return Rounding.of_estimate(max(ends)) if ends and name in _DIFFERENCES else None


def range_text(
    name: str, numbers: Mapping[str, Any], currency: str = "", with_unit: bool = True
) -> str:
    """From the low to the high end of a returned number. Empty if it has none, or they agree."""
    ends = [numbers.get(each) for each in RANGES.get(name, ())]
    if not ends or None in ends:
        return ""
    low, high = cast("list[float]", ends)
    field = field_named(name, medium_of(numbers))
    shared = _rounding_of_range(name, numbers)
    own = [shared or _rounding(field, each) or Rounding(0) for each in (low, high)]
    if own[0](low) == own[1](high):
        return ""
    if any(each.in_millions for each in own):
        own = [replace(each, in_millions=True) for each in own]
    first = own[0].digits(low)
    last = "+" * (low < 0 < high) + own[1].text(high)
    span = tr("{low} to {high}", low=first, high=last)
    return f"{span} {unit_text(field, currency)}".strip() if with_unit else span


def _rounding(field: Field, value: float) -> Rounding | None:
    """Money, CO₂ and a year's energy rest on assumptions; lengths and pressures are worked out."""
    if field.type is not float:
        return None
    if field.unit in PER_UNITS:  # a price is held against a tariff
        return Rounding.to_digits(value, 3 if abs(value) >= 100 else 2, field.digits)
    if field.unit == "MWh/a":
        return Rounding.to_digits(value, 3, field.digits)
    if field.unit == "years":
        return Rounding.to_digits(value, 2, field.digits)
    return Rounding.of_estimate(value) if field.is_money or field.unit == "t/a" else None


def unit_text(field: Field, currency: str) -> str:
    return f"{currency} {tr(field.unit)}".strip() if field.is_money else tr(field.unit)


def exact_text(field: Field, value: Any, currency: str = "") -> str:
    if field.type is str:
        return keyword_label(value or DEFAULT_MEDIUM.key)
    if field.type is bool:
        return yes_or_no(value)
    text = figure(value, field.digits if field.type is float else 0)
    return text if value is None else f"{text} {unit_text(field, currency)}".strip()


def telling(names: Iterable[str], numbers: Mapping[str, Any]) -> list[str]:
    """Those of these numbers that the result has, and that suit a headline."""
    instead = {}
    if numbers.get("LEAST_GAUGE_MBAR", math.inf) <= _APPLIANCES_MBAR:
        instead["LEAST_PRESSURE_BAR"] = "LEAST_GAUGE_MBAR"
    elif numbers.get("LEAST_GAUGE_BAR", -1) >= 0:  # a vacuum is spoken of as absolute
        instead["LEAST_PRESSURE_BAR"] = "LEAST_GAUGE_BAR"
    instead.update(presentation_named(medium_of(numbers)).headline_instead)
    return [instead.get(name, name) for name in names if name in numbers]
