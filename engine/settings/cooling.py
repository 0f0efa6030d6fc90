"""The settings of chilled and condenser water. docs/cooling.md explains the defaults."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.text import N_
from .medium import COMMON, Medium
from .setting import number

# fmt: off


@dataclass(frozen=True)
class Cooling:
    tower_lift_m: float | None = number(
        None, 0, 100, "m", "Lift of the open tower", "From its basin to its sprays.")


_TAKES = f"{COMMON} supply_temp_c return_temp_c"
MEDIA = {
    "chilled": Medium("cooling", N_("Chilled water"), _TAKES, {
        "supply_temp_c": {"default": 6.0},
        "return_temp_c": {"default": 14.0},
        "diversity": {"default": "none"},
    }),
    "condenser": Medium("cooling", N_("Condenser water"), f"{_TAKES} cooling", {
        "supply_temp_c": {"default": 29.4},
        "return_temp_c": {"default": 35.0},
        "diversity": {"default": "none"},
    }),
}
