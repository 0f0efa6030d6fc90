"""The units of settings that are amounts of money."""

from __future__ import annotations

from typing import Any

from ...engine.settings.setting import Setting
from ...plugin.labels import PER_UNITS, setting_text
from ...plugin.translation import localised, tr


def is_money(setting: Setting) -> bool:
    return setting.in_euros or setting.unit in PER_UNITS or setting.key == "connection_fee"


def unit_in(currency: str, setting: Setting) -> str:
    return f"{currency} {tr(setting.unit)}".strip()


def text_in(currency: str, setting: Setting, value: Any) -> str:
    if not is_money(setting):
        return setting_text(setting, value)
    return f"{localised(round(value, 6), ',.12g')} {unit_in(currency, setting)}"
