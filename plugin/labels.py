"""The words that people see for settings, fields and keywords."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, cast

from ..engine.base.field import Field
from ..engine.base.text import N_, excerpt
from ..engine.business.labels import HEATING_NAMES
from ..engine.findings.causes import CAUSES
from ..engine.findings.finding import ERROR, INFO, WARNING
from ..engine.findings.input_findings import TOO_FAR
from ..engine.findings.route_findings import LOW_DENSITY, UNPROFITABLE
from ..engine.findings.titles import TITLES
from ..engine.media import DEFAULT_MEDIUM, MEDIA, field_named, presentation_named
from ..engine.reading.layer import Layer
from ..engine.reading.stations import BOOSTER, EXCHANGER
from ..engine.results.business_numbers import RANGES as RANGES
from ..engine.settings.setting import BASIC, DE_2026, Setting
from .rounding import Rounding, whole_percent
from .translation import figure, localised, say, speaking_of, spoken_medium, tr

KEYWORDS = {
    "auto": N_("Automatic"),
    "point": N_("Point"),
    "comma": N_("Comma"),
    "dem": N_("DEM"),
    "lines": N_("Z values of the lines"),
    "points": N_("Plant and consumers"),
    BASIC: N_("Basic"),
    DE_2026: N_("Germany 2026"),
    "practice": N_("Rules of practice"),
    "nominal": N_("Nominal"),
    "iwu_2015": N_("ARGE 2011 and IWU 2015"),
    "iwu_2026": N_("IWU 2026"),
    "delivered": N_("Delivered heat"),
    "instantaneous": N_("Instantaneous"),
    "storage": N_("Storage"),
    "steel_any_series": N_("Steel pair, best series"),
    "shared": N_("Bent and shared"),
    "all": N_("All"),
    "value": N_("Those that pay"),
    "refuse": N_("Stop"),
    "closest": N_("Show the closest"),
    "straight": N_("Straight"),
    "missing": N_("Missing"),
    "real": N_("Real"),
    "same": N_("Same as the mains"),
    "steel_series1": N_("Steel pair, series 1"),
    "steel_series2": N_("Steel pair, series 2"),
    "steel_series3": N_("Steel pair, series 3"),
    "pe_bare": N_("Bare PE pair"),
    "steel_bare": N_("Bare steel pair"),
    "season": N_("Cooling season"),
    "steel_twin": N_("Steel twin"),
    "pex_twin": N_("Flexible PEX twin"),
    "steam_steel": N_("Steel in steel, standard insulation"),
    "steam_steel_thick": N_("Steel in steel, thick insulation"),
    "optimal": N_("Least life-cycle cost"),
    "gradient": N_("Rule of thumb"),
    "segment": N_("Pipe by pipe"),
    "return": N_("At the pump inlet"),
    "free": N_("Follows the load"),
    "colebrook": N_("Colebrook-White"),
    "power_law": N_("Power law"),
    "percent": N_("Surcharge"),
    "lengths": N_("Equivalent lengths"),
    "winter": N_("Winter et al."),
    "none": N_("None"),
    "simple": N_("Simple formula"),
    "climate": N_("From the climate"),
    "sine": N_("Sine"),
    "hourly": N_("Hourly values"),
    "constant_supply": N_("Constant supply temperature"),
    "constant_flow": N_("Constant flow"),
    "stepped_flow": N_("Stepped flow"),
    "constant_difference": N_("Constant difference"),
    "geometric": N_("Geometric mean"),
    "logarithmic": N_("Logarithmic mean"),
    "fixed": N_("Fixed"),
    "constant": N_("Constant"),
    "proportional": N_("Proportional"),
    "ideal": N_("Ideal"),
    "worst_point": N_("Worst consumer"),
    "constant_head": N_("Constant head"),
    "constant_speed": N_("Constant speed"),
    "set_flow": N_("Set flow"),
    "stopped": N_("Stopped"),
    "standby": N_("Standby"),
    "per_metre": N_("Price per metre"),
    "materials": N_("From materials"),
    "temperature": N_("By temperature"),
    "cost": N_("Least life-cycle cost"),
    "length": N_("Shortest network"),
    **HEATING_NAMES,
    **{name: medium.label for name, medium in MEDIA.items()},
    "weymouth": N_("Weymouth"),
    "pe100": N_("Polyethylene PE 100"),
    "pe100_od": N_("Polyethylene PE 100, by outer diameter"),
    "coated_steel": N_("Coated steel"),
    "pumped": N_("Pumped"),
    "traps": N_("From the traps"),
}
SEVERITY_NAMES = {"error": N_("Limit broken"), "warning": N_("Warning"), "info": N_("Note")}
# Why an earlier route left a building out. Today's settings have had no say in it.
EARLIER_REASONS = {
    LOW_DENSITY.code: N_("Sold too little for an earlier route"),
    UNPROFITABLE.code: N_("Did not pay on an earlier route"),
    TOO_FAR.code: N_("Out of an earlier route's reach"),
}
LIMIT_NAMES = {
    "velocity": N_("Velocity"),
    "gradient": N_("Pressure gradient"),
    "pressure": N_("Differential pressure"),
    "capacity": N_("Plant's capacity"),
}
STATION_NAMES = {EXCHANGER: N_("Exchanger"), BOOSTER: N_("Booster")}
_STATION_COUNTS = ("EXCHANGERS", "BOOSTERS")
_SHORTCOMINGS = {
    "DOUBTS": N_("Warnings to settle: {count}."),
    "UNPROTECTED": N_("Warnings that call for protection: {count}."),
    "COLD_CONSUMERS": N_("Consumers that are cold or short of heat: {count}."),
    "RULES_BROKEN": N_("Rules of practice broken: {count}."),
    "UNCONNECTED": N_("Consumers left out: {count}."),
}
_NOT_CHECKED = {  # by the number that is then false; earlier results have none
    "HAS_ELEVATIONS": N_("Without elevations, no slope was checked."),
    "HAS_HOT_WATER": N_("No hot-water peaks were added."),
    "HAS_PEAK": N_("Neither the peak load nor the pumps' full speed was checked."),
    "HAS_FAILED_CONTROL": N_("A failure of the plant's pressure regulator was not checked."),
}
_DIFFERENCES = ("NPV", "CO2_T_A")  # near 0, they are known no better than the rest of their range
LOW_PRESSURE_BAR = 0.5  # gauge; up to here a gas is spoken of in mbar above the local air
_APPLIANCES_MBAR = 100  # up to here a headline gives the pressure in mbar
SUMMARY_DOT = "   ·   "
_OF_ONE_STATE = {"PLANT_HEAT_KW": N_("Heat fed"), "HEAT_LOSS_KW": N_("Heat loss")}
PER_UNITS = (N_("per MWh"), N_("per kW"), N_("per m"))
_IN_WORDS = N_("a year"), N_("years")  # the other units are symbols, and need no translation


def label_of(declared: Setting | Field) -> str:
    label = f"{tr(declared.label)} {getattr(declared, 'of', '')}".strip()
    return f"{label} [{tr(declared.unit)}]" if declared.unit else label


def keyword_label(keyword: str) -> str:
    return tr(KEYWORDS.get(keyword, keyword))


def finding_title(code: str, has_routed: bool) -> str:
    """A run that lays no route has these two reasons only from an earlier one."""
    is_earlier = not has_routed and code in (LOW_DENSITY.code, UNPROFITABLE.code)
    return tr(EARLIER_REASONS[code] if is_earlier else TITLES.get(code, code))


def yes_or_no(value: object) -> str:
    return tr("yes") if value else tr("no")


def setting_text(setting: Setting, value: Any) -> str:
    if value is None:
        return "–"
    if setting.kind == "number":
        return f"{localised(round(value, 6), ',.12g')} {tr(setting.unit)}".strip()
    if setting.kind == "flag":
        return yes_or_no(value)
    return keyword_label(value) if setting.kind == "choice" else str(value)


def _built_in_values(setting: Setting) -> str:
    def under(assumptions: str) -> str:
        value = setting.assumed(assumptions, 1).default
        unit = f"EUR {tr(setting.unit)}" if setting.in_euros else tr(setting.unit)
        return f"{setting_text(replace(setting, unit=''), value)} {unit}".strip()

    if setting.de_2026 in (None, setting.default):
        return tr("Built in: {value}.", value=under(BASIC))
    words = N_("Built in: {newer} for Germany 2026, and {basic} with the basic assumptions.")
    return tr(words, newer=under(DE_2026), basic=under(BASIC))


def help_of(setting: Setting) -> str:
    if setting.is_assumed:
        return f"{tr(setting.help)} {_built_in_values(setting)}".strip()
    if setting.practice is None:
        return tr(setting.help)
    value = setting_text(setting, setting.checked(setting.practice))
    usual = tr("When empty, the rules of practice take {value}.", value=value)
    return f"{tr(setting.help)} {usual}".strip()


def medium_of(numbers: Mapping[str, Any]) -> str:
    return str(numbers.get("MEDIUM") or DEFAULT_MEDIUM.key)


def is_priced(numbers: Mapping[str, Any]) -> bool:
    """Whether they are of something to be built, and not of a network that exists."""
    return "INVESTMENT" in numbers


def has_stations(numbers: Mapping[str, Any]) -> bool:
    return any(map(numbers.get, _STATION_COUNTS))


def has_charges(numbers: Mapping[str, Any]) -> bool:
    """Whether connection fees or standing charges bear a part of the heat's cost."""
    full, rest = numbers.get("FULL_COST_MWH"), numbers.get("HEAT_COST_MWH")
    return full is not None and rest is not None and not math.isclose(full, rest)


def size_prefix(is_outer: bool) -> str:
    """Whoever ordered DN 200 in place of PE 200 would get a wider pipe."""
    return "PE" if is_outer else "DN"


def station_name(kind: str, number: int) -> str:
    return f"{tr(STATION_NAMES[kind])} {number}"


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


def remarks_on_cause(numbers: Mapping[str, Any]) -> list[str]:
    """So that nobody mends what only follows from it. Earlier results name none."""
    cause = numbers.get("CHECK_FIRST")
    return [tr(CAUSES[cause])] if cause in CAUSES else []


def remarks_on_tariff(numbers: Mapping[str, Any], currency: str) -> list[str]:
    """So that nobody takes the network that comes closest for one that pays."""
    needed = numbers.get("NEEDED_TARIFF_MWH")
    words = N_(
        "No network was found that pays at this tariff. This one comes closest, and needs {needed}."
    )
    if numbers.get("NPV_BOUND") is not None:  # mandatory buildings keep it chosen by value
        words = N_(
            "No network with the mandatory buildings was found that pays at this tariff. The "
            "closest needs {needed}."
        )
    return [tr(words, needed=number_text("NEEDED_TARIFF_MWH", needed, currency))] if needed else []


def remarks_on_area(numbers: Mapping[str, Any]) -> list[str]:
    """So that nobody takes the figures for those of the whole town."""
    count = numbers.get("OUTSIDE_AREA")
    words = N_("Only the chosen area counts. Buildings outside it: {count:,}.")
    return [tr(words, count=count)] if count else []


def remarks_on_loads(numbers: Mapping[str, Any]) -> list[str]:
    """Of a route or a design: what lies outside the area or out of reach, and what is estimated."""
    remarks = remarks_on_area(numbers)
    with_heat = presentation_named(medium_of(numbers)).names_unserved_heat
    if (count := numbers.get("UNSERVED")) and not with_heat:
        remarks.append(tr("Out of reach: {count}.", count=figure(count)))
    elif count:
        heat = number_text("UNSERVED_MWH_A", numbers["UNSERVED_MWH_A"])
        remarks.append(tr("Out of reach: {count}, with {heat}.", count=figure(count), heat=heat))
    if count := numbers.get("ESTIMATED"):
        count, total = figure(count), figure(numbers["CONNECTED"])
        remarks.append(tr("{count} of {total} loads are estimates.", count=count, total=total))
    return remarks + remarks_on_spread(numbers)


def remarks_on_spread(numbers: Mapping[str, Any]) -> list[str]:
    """How sure the estimated heat is."""
    remarks, low, high = [], numbers.get("HEAT_LOW_MWH_A"), numbers.get("HEAT_HIGH_MWH_A")
    if low is not None and high is not None and high > 1.001 * low:
        ends = {
            "low": Rounding.to_digits(low, 3).text(low),
            "high": number_text("HEAT_HIGH_MWH_A", high),
        }
        heat = number_text("HEAT_MWH_A", numbers.get("HEAT_SOLD_MWH_A", numbers.get("HEAT_MWH_A")))
        remarks.append(tr("The {heat} may well be {low} to {high}.", heat=heat, **ends))
    if share := round(numbers.get("GUESSED_PCT") or 0):
        remarks.append(tr("{share} % of the heat rests on guessed storeys.", share=share))
    return remarks


def layer_label(layer: Layer) -> str:
    """With the filter or the selection, if the run did not take all of it."""
    return f"{layer.name} ({say(layer.part)})" if layer.part else layer.name


def remark_on_part(layer: Layer) -> str:
    if layer.part is None:
        return ""
    name = excerpt(layer.name)
    return tr("Only a part of “{layer}” counts: {part}.", layer=name, part=layer.part)


def verdict(numbers: Mapping[str, Any], on_parts: str = "", currency: str = "") -> str:
    """`on_parts` says which layers a filter or a selection cut down, if any."""
    with speaking_of(medium_of(numbers)):
        limits = _verdict(numbers, is_of_a_part=bool(on_parts))
        said = [*remarks_on_tariff(numbers, currency), limits]
        if numbers.get("DOUBTS"):  # the tariff that is needed is then in doubt too
            said.reverse()
        return " ".join((*said, on_parts)).strip()


def _verdict(numbers: Mapping[str, Any], is_of_a_part: bool) -> str:
    if not numbers["FEASIBLE"]:
        broken = tr("In this state the network breaks limits.")
        if is_priced(numbers):
            broken = tr("This design breaks limits. Do not build it as it is.")
        return " ".join((broken, *remarks_on_cause(numbers), *remarks_on_loads(numbers)))
    if not numbers["TRENCH_M"]:
        return tr("There is no trench: every consumer served stands at a plant. Check the layers.")
    counts = [
        tr(words, count=figure(numbers[name]))
        for name, words in _SHORTCOMINGS.items()
        if numbers.get(name)
    ]
    counts += remarks_on_loads(numbers)
    if numbers.get("DOUBTS"):
        opening = tr("The input is in doubt, so these figures may be wrong.")
    elif numbers.get("UNPROTECTED"):
        opening = tr("The pressure limits hold only while controls or safety devices work.")
    elif numbers.get("COLD_CONSUMERS") or numbers.get("RULES_BROKEN"):
        opening = tr("The pressures hold, but the network has shortcomings.")
        if is_priced(numbers):
            opening = tr("The pressures hold, but this design needs work.")
    elif numbers["UNCONNECTED"]:
        opening = tr("All limits are met.")
    elif is_of_a_part:
        opening = tr("All limits are met, and every consumer that counts is connected.")
    elif numbers.get("OUTSIDE_AREA"):
        opening = tr("All limits are met, and every consumer in the area is connected.")
    else:
        opening = tr("All limits are met, and every consumer is connected.")
    not_checked = [tr(words) for name, words in _NOT_CHECKED.items() if not numbers.get(name, True)]
    return " ".join((opening, *remarks_on_cause(numbers), *counts, *not_checked))


def verdict_severity(numbers: Mapping[str, Any]) -> str:
    if not numbers["FEASIBLE"]:
        return ERROR
    is_marred = any(map(numbers.get, (*_SHORTCOMINGS, "CHECK_FIRST", "NEEDED_TARIFF_MWH")))
    return INFO if numbers["TRENCH_M"] and not is_marred else WARNING


def telling(names: Iterable[str], numbers: Mapping[str, Any]) -> list[str]:
    """Those of these numbers that the result has, and that suit a headline."""
    instead = {}
    if numbers.get("LEAST_GAUGE_MBAR", math.inf) <= _APPLIANCES_MBAR:
        instead["LEAST_PRESSURE_BAR"] = "LEAST_GAUGE_MBAR"
    elif numbers.get("LEAST_GAUGE_BAR", -1) >= 0:  # a vacuum is spoken of as absolute
        instead["LEAST_PRESSURE_BAR"] = "LEAST_GAUGE_BAR"
    instead.update(presentation_named(medium_of(numbers)).headline_instead)
    return [instead.get(name, name) for name in names if name in numbers]


def summary_line(numbers: Mapping[str, Any], headline: str = "", currency: str = "") -> str:
    # A result from before the business case has no total.
    size = next(filter(numbers.get, ("TOTAL_INVESTMENT", "INVESTMENT")), "PLANT_HEAT_KW")
    wanted = ("TRENCH_M", size, "PUMP_HEAD_BAR", "LEAST_PRESSURE_BAR", "HEAT_LOSS_MWH_A")
    names = telling((*wanted, "PLANT_FLOW_M3_H"), numbers)[:4]
    names += filter(numbers.get, _STATION_COUNTS)
    medium = medium_of(numbers)

    def labelled(name: str) -> str:
        amount = number_text(name, numbers[name], currency, medium)
        return f"{number_label(name, numbers)}: " + amount.replace(" ", "\N{NO-BREAK SPACE}", 2)

    return SUMMARY_DOT.join(
        (headline or verdict(numbers, currency=currency), *map(labelled, names))
    )
