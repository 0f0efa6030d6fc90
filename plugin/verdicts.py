"""The verdict on a run, and the remarks that go with it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..engine.base.text import N_, excerpt
from ..engine.findings.causes import CAUSES
from ..engine.findings.finding import ERROR, INFO, WARNING
from ..engine.media import presentation_named
from ..engine.reading.layer import Layer
from .quoting import (
    STATION_COUNTS,
    SUMMARY_DOT,
    is_priced,
    medium_of,
    number_label,
    number_text,
    telling,
)
from .rounding import Rounding
from .translation import figure, speaking_of, tr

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


def summary_line(numbers: Mapping[str, Any], headline: str = "", currency: str = "") -> str:
    # A result from before the business case has no total.
    size = next(filter(numbers.get, ("TOTAL_INVESTMENT", "INVESTMENT")), "PLANT_HEAT_KW")
    wanted = ("TRENCH_M", size, "PUMP_HEAD_BAR", "LEAST_PRESSURE_BAR", "HEAT_LOSS_MWH_A")
    names = telling((*wanted, "PLANT_FLOW_M3_H"), numbers)[:4]
    names += filter(numbers.get, STATION_COUNTS)
    medium = medium_of(numbers)

    def labelled(name: str) -> str:
        amount = number_text(name, numbers[name], currency, medium)
        return f"{number_label(name, numbers)}: " + amount.replace(" ", "\N{NO-BREAK SPACE}", 2)

    return SUMMARY_DOT.join(
        (headline or verdict(numbers, currency=currency), *map(labelled, names))
    )
