"""How a medium other than hot water is declared, and the settings that several share."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from .setting import choice, column, number

HOT_WATER = "hot_water"
# What every medium's design takes: groups, single settings, and with a minus what it does not
COMMON = (
    "medium load_field load_unit name_field decimal_mark geometry dn_field length_field "
    "closed_field design_rules min_main_dn load_reserve_pct catalogue catalogue_file "
    "max_velocity_m_s fittings_method fittings_pct diversity interest_pct life_years "
    "maintenance_pct currency cover_m fittings site"
)


@dataclass(frozen=True)
class Medium:
    job: str
    label: str
    takes: str  # as in COMMON
    changes: Mapping[str, Mapping[str, Any]]  # to the declarations: default, choices, label, …

    def has(self, key: str, group: str) -> bool:
        words = self.takes.split()
        return (key in words or group in words) and f"-{key}" not in words


# fmt: off


@dataclass(frozen=True)
class Choice:
    medium: str = choice(f"{HOT_WATER} chilled condenser steam gas air", "Medium", main=True)


@dataclass(frozen=True)
class Compressible:
    plant_pressure_bar: float = number(
        10, 0.1, 100, "bar(a)", "Pressure at the plant", main=True)
    min_consumer_bar: float | None = number(
        None, 0.05, 100, "bar(a)", "Least pressure at a consumer", main=True)
    min_pressure_field: str | None = column(
        "consumers", "Least pressure field", "In bar(a). Empty values use the general setting.")
