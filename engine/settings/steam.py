"""The settings of steam. docs/steam.md explains the defaults."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.text import N_
from .medium import COMMON, Medium
from .setting import choice

# fmt: off


@dataclass(frozen=True)
class Steam:
    condensate: str = choice(
        "pumped traps none", "Condensate return",
        "By a pump at each consumer, by the steam's pressure from the traps, or not at all.",
        main=True)


MEDIA = {
    "steam": Medium("steam", N_("Steam"), f"{COMMON} compressible steam ground_temp_c", {
        "load_unit": {"choices": ("kW", "W", "MW", "kg/s", "kg/h", "t/h")},
        "diversity": {"default": "none"},
        "plant_pressure_bar": {"high": 30.0},
        "min_main_dn": {"practice": 50},
        "max_velocity_m_s": {"default": 51.0, "high": 150},
    }),
}
