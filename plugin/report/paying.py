"""Whether a network pays, and on which assumptions that rests."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from ...engine.base.text import N_
from ...engine.business.case import BusinessCase
from ...engine.business.households import HouseholdCosts
from ...engine.business.labels import UNCERTAINTIES
from ...engine.business.ranges import Ranges
from ...engine.business.uncertainties import Uncertainty
from ...engine.settings import Settings
from ..labels import keyword_label
from ..quoting import number_text, quoted, range_text
from ..rounding import estimate
from ..translation import figure, localised, tr
from .markup import note

_PAYS = N_("At a tariff of {tariff} it would pay.")
_MAY_PAY = N_("At a tariff of {tariff} it may pay, but a loss is within the range.")
_MAY_NOT_PAY = N_("At a tariff of {tariff} it makes a loss as assumed, but may pay at best.")
_DOES_NOT_PAY = N_("At a tariff of {tariff} it does not pay.")
_IS_OPEN = N_("Whether it pays at a tariff of {tariff} is open until that is settled.")


def whether_it_pays(numbers: dict[str, Any], settings: Settings, weightiest: Uncertainty) -> str:
    """Never in the colour of all is well: that is for the design's verdict to give."""
    currency, answer = settings.business.currency, _answer(numbers)
    npv, span = quoted("NPV", numbers, currency), range_text("NPV", numbers, currency)
    sentences = [
        answer_at(settings.business.tariff_mwh, numbers, currency),
        tr(
            "Its net present value over {years:g} years is about {npv}.",
            years=settings.money.life_years,
            npv=f"{npv} ({span})" if span else npv,
        ),
    ]
    if answer in (_MAY_PAY, _MAY_NOT_PAY):
        sentences.append(
            tr("The greatest doubt: {doubt}.", doubt=tr(UNCERTAINTIES[weightiest.name]))
        )
    rate = settings.business.connection_rate_pct
    if answer in (_PAYS, _MAY_PAY) and numbers["TARIFF_CHEAPER_THAN_TODAY_PCT"] < rate:
        words = N_("That takes {rate:g} % to join, though fewer would save against today.")
        sentences.append(tr(words, rate=rate))
    return note(" ".join(sentences), "verdict plain" if surely_pays(numbers) else "verdict warning")


def answer_at(tariff: float, numbers: dict[str, Any], currency: str) -> str:
    return tr(_answer(numbers), tariff=_price(tariff, currency, tr("per MWh")))


def surely_pays(numbers: dict[str, Any]) -> bool:
    return _answer(numbers) == _PAYS


def _answer(numbers: dict[str, Any]) -> str:
    low, npv, high = (round(numbers[name]) for name in ("NPV_LOW", "NPV", "NPV_HIGH"))
    if high < 0 and not numbers["DOUBTS"]:
        return _DOES_NOT_PAY
    if not numbers["FEASIBLE"] or numbers["DOUBTS"]:
        return _IS_OPEN
    return _PAYS if low >= 0 else _MAY_PAY if npv >= 0 else _MAY_NOT_PAY


def _price(price: float, currency: str, unit: str) -> str:
    """What the user entered is not rounded."""
    return f"{figure(price, 2 if round(price, 2) % 1 else 0)} {currency} {unit}"


def _heat_price(settings: Settings) -> str:
    money = settings.money
    price = _price(money.heat_price_mwh, settings.business.currency, tr("per MWh"))
    if money.boiler_efficiency == 1:
        return tr("heat at the plant for {price}", price=price)
    share = 100 * money.boiler_efficiency
    return tr("fuel for {price} at an efficiency of {share:g} %", price=price, share=share)


def _price_rises(settings: Settings) -> str:
    rises = {
        N_("heat and fuels {rise:+g} %"): settings.money.heat_escalation_pct,
        N_("electricity {rise:+g} %"): settings.money.power_escalation_pct,
        N_("parts and upkeep {rise:+g} %"): settings.equipment.price_rise_pct,
    }
    named = ", ".join(tr(words, rise=rise) for words, rise in rises.items() if rise)
    if not named:
        return tr("level prices")
    return tr("a level tariff, but each year {rises}", rises=named)


def _phases(starts: Collection[int]) -> str:
    words = N_("{count} build phases, the last in year {year}")
    return tr(words, count=len(starts), year=max(starts)) if len(starts) > 1 else ""


def _annual_heat(case: BusinessCase, ranges: Ranges) -> str:
    houses = HouseholdCosts.of(case)
    heat = tr("{heat} sold if all join", heat=number_text("HEAT_SOLD_MWH_A", houses.heat.sum()))
    if not any(each.basis == "peaks_only" for each in ranges.uncertainties):
        return heat
    hours = estimate(1000 * houses.heat.sum() / houses.peak.sum())
    return tr("{heat}, assumed from peak loads at {hours} full-load hours", heat=heat, hours=hours)


def assumptions_in_words(case: BusinessCase, ranges: Ranges) -> str:
    settings = case.settings
    business, money = settings.business, settings.money
    joining = tr("{rate:g} % join", rate=business.connection_rate_pct)
    if business.ramp_years > 1:
        joining = tr("{joining} within {years:g} years", joining=joining, years=business.ramp_years)
    fee = f"{figure(business.connection_fee)} {business.currency}"
    charge = _price(business.standing_charge_kw, business.currency, tr("per kW"))
    assumed = (
        tr("the prices “{name}” where none was entered", name=keyword_label(money.assumptions)),
        f"1 EUR = {localised(business.euro_rate, ',g')} {business.currency}"
        if business.euro_rate
        else "",
        _annual_heat(case, ranges),
        joining,
        _phases(case.phases),
        _heat_price(settings),
        _price_rises(settings),
        tr("{rate:g} % interest", rate=money.interest_pct),
        tr("a grant of {share:g} %", share=business.subsidy_pct)
        if business.subsidy_pct
        else tr("no grant"),
        tr("a connection fee of {fee}", fee=fee) if business.connection_fee else "",
        tr("a yearly standing charge of {charge}", charge=charge)
        if business.standing_charge_kw
        else "",
    )
    return tr(
        "It rests on: {assumed}. All amounts are without tax. The ranges allow for errors in "
        "loads, prices and the connection rate.",
        assumed="; ".join(filter(None, assumed)),
    )
