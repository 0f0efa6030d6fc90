"""The units of settings that are amounts of money."""

from __future__ import annotations

from typing import Any

from ...engine.settings.setting import Setting
from ...plugin.labels import PER_UNITS, setting_text
from ...plugin.translation import localised, tr

_LUMP_SUMS = (
    "pump_fixed_cost",
    "connection_fee",
    "station_cost",
    "station_curve_cost",
    "staff_cost_a",
    "billing_cost_a",
    "drip_cost",
    "water_price_m3",
)


def is_money(setting: Setting) -> bool:
    return setting.unit in PER_UNITS or setting.key in _LUMP_SUMS


def unit_in(currency: str, setting: Setting) -> str:
    return f"{currency} {tr(setting.unit)}".strip()


def text_in(currency: str, setting: Setting, value: Any) -> str:
    if not is_money(setting):
        return setting_text(setting, value)
    return f"{localised(round(value, 6), ',.12g')} {unit_in(currency, setting)}"
