"""The units of settings that are amounts of money."""

from __future__ import annotations

from typing import Any

from ...engine.base.text import N_
from ...engine.settings.setting import Setting
from ...plugin.form_contents import declarations, offered
from ...plugin.labels import PER_UNITS, setting_text
from ...plugin.scenario import Scenario
from ...plugin.translation import localised, tr


def is_money(setting: Setting) -> bool:
    return setting.in_euros or setting.unit in PER_UNITS or setting.key == "connection_fee"


def unit_in(currency: str, setting: Setting) -> str:
    return f"{currency} {tr(setting.unit)}".strip()


def left_to_the_curve(scenario: Scenario) -> tuple[str, ...]:
    """The boxes that show 0 although house stations have a price."""
    keys, held, entered = ("STATION_COST", "STATION_COST_KW"), scenario.settings, scenario.entered
    are_untouched = all(entered[key] is None and not held[key] for key in keys)
    return keys if are_untouched and held["STATION_CURVE_COST"] else ()


def remark_on_own_prices(before: Scenario, now: Scenario) -> str:
    """A change of currency gives the user's own prices another name, and no other figure."""
    currency = now.settings["CURRENCY"]
    if all(before.settings[key] == now.settings[key] for key in ("CURRENCY", "EURO_RATE")):
        return ""
    entered, earlier = now.entered, before.entered
    own = [
        f"{tr(setting.label)} ({text_in(currency, setting, entered[key])})"
        for key, setting in declarations(now.medium).items()
        if is_money(setting) and key in offered(now.medium) and entered[key]
        if entered[key] == earlier[key] and (setting.is_assumed or entered[key] != setting.default)
    ]
    words = N_("Your own prices were not converted. Check that they are in {currency}: {prices}.")
    return tr(words, currency=currency, prices="; ".join(own)) if own else ""


def text_in(currency: str, setting: Setting, value: Any) -> str:
    if not is_money(setting):
        return setting_text(setting, value)
    return f"{localised(round(value, 6), ',.12g')} {unit_in(currency, setting)}"
