"""The first page's answer to a household: the network against a heat pump, and against today."""

from __future__ import annotations

from typing import Any, NamedTuple

from ...engine.base.text import N_
from ...engine.business.case import BusinessCase
from ...engine.business.households import HouseholdCosts
from ...engine.business.labels import HEATING_NAMES
from ...engine.business.own_heating import own_grant_pct
from ...engine.reading.heating import UNTOLD
from ..quoting import number_text, range_text
from ..rounding import estimate, whole_percent
from ..symbols import INK, VERMILION
from ..translation import tr
from .markup import note, section
from .svg import document, path, stroke, text

_WIDTH, _ROW = 680, 18
_BARS_FROM, _BARS_TO, _COSTS_END = 222, 452, 528
_AT_TARIFF, _WITHOUT_NETWORK = "#efb183", "#a9b4bd"
_OTHERS = {
    "HOUSE_OWN_COST_A": N_("its own heat pump"),
    "HOUSE_TODAY_COST_A": N_("today's heating"),
}


class _Bar(NamedTuple):
    name: str
    cost: float | None
    co2: float
    colour: str


def households_section(case: BusinessCase, numbers: dict[str, Any]) -> str:
    currency = case.settings.business.currency
    heat = number_text("HOUSE_MWH_A", numbers["HOUSE_MWH_A"])
    title = tr("What a typical building pays ({heat})", heat=heat)
    answer = _answer(numbers, currency).replace(" %", "\N{NO-BREAK SPACE}%")
    return section(title, _chart(numbers, currency), note(answer), note(_assumed(case), "assumed"))


def _assumed(case: BusinessCase) -> str:
    """What the bars without the network rest on."""
    untold = case.design.heating[case.rows] == UNTOLD
    usual = tr(HEATING_NAMES[case.settings.households.usual_heating])
    sentences = []
    if untold.all():
        sentences.append(tr("Today's heating is assumed for all: {kind}.", kind=usual))
    elif untold.any():
        words = N_("Today's heating is assumed for {count:,} of {total:,} consumers: {kind}.")
        sentences.append(tr(words, count=int(untold.sum()), total=len(untold), kind=usual))
    if len(set(HouseholdCosts.of(case).part_heating)) > 1:
        sentences.append(tr("The bar shows the commonest heating."))
    sentences.append(tr("The cost of today's heating includes renewing it."))
    if grant := own_grant_pct(case.settings):
        sentences.append(tr("The heat pump gets a grant of {share:g} %.", share=grant))
    if not case.investment.get("substations"):
        words = N_("A building buys its own station and pays that on top, as the bars show.")
        sentences.append(tr(words))
    return " ".join(sentences)


def _answer(numbers: dict[str, Any], currency: str) -> str:
    """Cheaper or dearer only if that holds over the whole range."""
    low, high = numbers["HOUSE_COST_LOW_A"], numbers["HOUSE_COST_HIGH_A"]
    if low is None or high is None:
        return ""

    def against(cost: float) -> str:
        if high < cost:
            return N_("It is cheaper than {other}.")
        if low > cost:
            return N_("It is dearer than {other}.")
        return N_("Whether it is cheaper than {other} is open.")

    span = range_text("HOUSE_COST_A", numbers, currency)
    shares = tr(
        "At the tariff, it beats a heat pump in {own:.0f} % of the buildings, and today's heating "
        "in {today:.0f} %.",
        own=whole_percent(numbers["TARIFF_CHEAPER_THAN_OWN_PCT"]),
        today=whole_percent(numbers["TARIFF_CHEAPER_THAN_TODAY_PCT"]),
    )
    opening = tr("At cost price, the network comes to {span}.", span=span) if span else ""
    answers = [tr(against(numbers[name]), other=tr(other)) for name, other in _OTHERS.items()]
    if all(low <= numbers[name] <= high for name in _OTHERS):
        answers = [tr("Whether it is cheaper than its own heat pump or today's heating is open.")]
    return " ".join((opening, *answers, shares)).strip()


def _chart(numbers: dict[str, Any], currency: str) -> str:
    before = numbers["CO2_BEFORE_T_A"]
    after = before - numbers["CO2_T_A"]
    today = tr("Today's heating ({kind})", kind=tr(HEATING_NAMES[numbers["HOUSE_HEATING"]]))
    bars = (
        _Bar(tr("Network, at cost price"), numbers["HOUSE_COST_A"], after, VERMILION),
        _Bar(tr("Network, at the tariff"), numbers["HOUSE_TARIFF_COST_A"], after, _AT_TARIFF),
        _Bar(
            tr("Own heat pump"),
            numbers["HOUSE_OWN_COST_A"],
            numbers["CO2_OWN_T_A"],
            _WITHOUT_NETWORK,
        ),
        _Bar(today, numbers["HOUSE_TODAY_COST_A"], before, _WITHOUT_NETWORK),
    )
    low, high = numbers["HOUSE_COST_LOW_A"], numbers["HOUSE_COST_HIGH_A"]
    greatest = max(high or 0, *(each.cost or 0 for each in bars)) or 1

    def pixel(cost: float | None) -> float:
        return _BARS_FROM + (_BARS_TO - _BARS_FROM) * max(cost or 0, 0) / greatest

    heads = text(_COSTS_END, 10, f"{currency} {tr('a year')}", "end")
    heads += text(_WIDTH, 10, tr("CO₂, all buildings"), "end")
    parts = [f'<g fill="#555555">{heads}</g>']
    for row, bar in enumerate(bars):
        y, length = 15 + _ROW * row, pixel(bar.cost) - _BARS_FROM
        cost = "–" if bar.cost is None else estimate(bar.cost)
        box = f'x="{_BARS_FROM}" y="{y}" width="{length:.1f}" height="14"'
        parts += [
            text(0, y + 11, bar.name),
            f'<rect {box} fill="{bar.colour}"/>',
            f'<g font-weight="bold">{text(_COSTS_END, y + 11, cost, "end")}</g>',
            text(_WIDTH, y + 11, "" if bar is bars[-1] else _change(before, bar.co2), "end"),
        ]
    if low is not None and high is not None:
        ends = [pixel(low)] * 3 + [pixel(high)] * 3
        parts.append(path(ends, (18, 26, 22, 22, 18, 26), stroke(INK, 1.2)))
    return document(_WIDTH, 14 + _ROW * len(bars), parts)


def _change(before: float, after: float) -> str:
    """Of all the buildings that join."""
    if before <= 0:
        return "–"
    share = round(100 * (after / before - 1))
    return f"{share:+d} %" if share else "0 %"
