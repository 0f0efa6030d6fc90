"""The settings of steam. docs/steam.md explains the defaults."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...base.text import N_
from ...settings.effects import Idle
from ...settings.medium import BY_DENSITY, COMMON, OwnGroup
from ...settings.setting import choice, csv_file, number
from ...settings.shared import declared_in, keys_of

# fmt: off


@dataclass(frozen=True)
class Steam:
    condensate: str = choice(
        "pumped traps none", "Condensate return",
        "By a pump at each consumer, by the steam's pressure from the traps, or not at all.",
        main=True)
    condensate_temp_c: float = number(
        80, 10, 150, "°C", "Temperature of the condensate",
        "The consumers use its heat down to this, before they pump or drain it.")
    receiver_bar: float = number(
        1.013, 0.05, 20, "bar(a)", "Pressure in the plant's receiver", "1.013 if it is vented.")
    condensate_pump_bar: float = number(
        6, 0.1, 40, "bar", "Highest head of a condensate pump")
    condensate_pump_factor: float = number(
        2, 1, 3, "", "Flow of a condensate pump", "As a multiple of its consumer's steam.")
    max_condensate_m_s: float | None = number(
        None, 0.1, 100, "m/s", "Highest velocity in the condensate line",
        "When empty, 1.83 for pumped water and 25 for the flash steam from traps.")
    condensate_file: str | None = csv_file(
        "Own catalogue for the condensate line", "Its prices add to those of the steam pipe.")
    water_price_m3: float = number(
        3, 0, 1e6, "", "Price of a m³ of treated make-up water", in_euros=True)
    drip_spacing_m: float = number(
        91, 15, 152, "m", "Greatest distance between drip legs",
        "Rising ground needs them closer.")
    drip_cost: float = number(
        5000, 0, 1e12, "", "Cost of a drip leg and trap in its manhole", in_euros=True)
    consumer_max_bar: float | None = number(
        None, 0.1, 100, "bar(a)", "Pressure that the consumers stand",
        "If they stand the plant's, their reducing valves need no safety valves.")
    min_service_dn: float | None = number(
        None, 0, 5000, "DN", "Least size of service pipes",
        "Guyer allows smaller pipes only in manholes. At most the least size of mains.",
        practice=50)


GROUP = OwnGroup("steam", Steam, N_("Steam"))
TAKES = COMMON - keys_of("min_velocity_m_s") | BY_DENSITY | set(declared_in(Steam, "")) | keys_of(
    "compressible ground_temp_c soil_w_mk boiling_margin_bar full_load_hours annual_field "
    "load_curve min_load_pct hourly_file design_outdoor_c mean_outdoor_c heating_limit_c "
    "heating_days indoor_temp_c make_up_pct money -pump_part_load -pump_control")
IDLE = (
    Idle("CONDENSATE_FILE MAX_CONDENSATE_M_S MAKE_UP_PCT",
         lambda s, layers: s.condensate == "none",
         N_("the condensate is not returned")),
    Idle("CONDENSATE_PUMP_BAR CONDENSATE_PUMP_FACTOR BOILING_MARGIN_BAR",
         lambda s, layers: s.condensate != "pumped",
         N_("the condensate is not pumped")),
    Idle("CONDENSATE_TEMP_C",
         lambda s, layers: s.condensate == "traps",
         N_("the traps discharge boiling water")),
)
CHANGES: dict[str, dict[str, Any]] = {
    "load_unit": {"choices": ("kW", "W", "MW", "kg/s", "kg/h", "t/h", "kWh/a", "MWh/a")},
    "diversity": {"default": "none"},
    "catalogue": {"default": "steam_steel", "choices": ("steam_steel", "steam_steel_thick")},
    "plant_pressure_bar": {"high": 29.0},
    "min_consumer_bar": {"high": 29.0},
    "plant_gauge_bar": {"high": 27.9, "suggested": 9.0},
    "min_gauge_bar": {"high": 27.9},
    "min_main_dn": {"practice": 50},
    "max_velocity_m_s": {"default": None, "high": 150},
    "make_up_pct": {"default": 10.0, "high": 100},
}
