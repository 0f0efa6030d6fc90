"""The settings of natural gas and compressed air. docs/gas.md explains the defaults."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...base.text import N_
from ...settings.effects import OUTLINES, Idle
from ...settings.medium import COMMON, OwnGroup
from ...settings.setting import number
from ...settings.shared import keys_of
from .pipes import BY_OUTER

# fmt: off


@dataclass(frozen=True)
class Gas:
    gas_temp_c: float = number(15, -40, 150, "°C", "Temperature in the pipes")
    gas_gravity: float = number(0.6, 0.05, 2.5, "", "Density relative to air")
    gas_kwh_m3: float = number(
        10, 0.5, 50, "kWh/m³", "Heating value",
        "At 15 °C and 101.325 kPa. Loads in kW are fuel, on the same basis.")
    meter_loss_mbar: float = number(
        0, 0, 1000, "mbar", "Margin for the meter",
        "What a consumer's regulator and meter lose. It is added to every least pressure.",
        main=True)


GROUP = OwnGroup("gas", Gas, N_("Gas and air"))
OF_AIR = (COMMON | keys_of("compressible friction aged_pipe_pct") | {"gas_temp_c"}) - keys_of(
    "anchor_spacing_m max_travel_mm install_temp_c min_velocity_m_s min_pitch_pct")
OWN_KEYS = frozenset({"gas_temp_c", "gas_gravity", "gas_kwh_m3"})
OF_GAS = OF_AIR | OWN_KEYS | keys_of("full_load_hours") | {"meter_loss_mbar"}
IDLE = (
    Idle("ASSUMPTIONS EURO_RATE",
         lambda s, layers: bool(s.catalogue_file),
         N_("your own catalogue has all the prices")),
)
IDLE_FOR_GAS = (
    *IDLE,
    Idle("DESIGN_OUTDOOR_C MEAN_OUTDOOR_C HEATING_DAYS",  # only the estimate of loads takes them
         lambda s, layers: OUTLINES not in layers,
         N_("the consumers are not building outlines")),
    Idle("FULL_LOAD_HOURS",
         lambda s, layers: not s.load_unit.endswith("/a"),
         N_("the loads are not annual")),
)
_ANNUAL_UNITS = ("kWh/a", "MWh/a", "m3/a")
_BOTH: dict[str, dict[str, Any]] = {
    "friction": {"choices": ("colebrook", "weymouth")},
    "diversity": {"default": "none"},
    "max_velocity_m_s": {"high": 150},
    "meter_loss_mbar": {"suggested": 4.0},
}

FOR_GAS: dict[str, dict[str, Any]] = {
    **_BOTH,
    "load_unit": {
        "choices": ("kW", "W", "MW", "kg/s", "kg/h", "m3/h", *_ANNUAL_UNITS),
        "later_choices": _ANNUAL_UNITS},
    "catalogue": {"default": "pe100", "choices": ("pe100", "coated_steel", BY_OUTER),
                  "later_choices": (BY_OUTER,), "suggested": BY_OUTER},
    "plant_gauge_bar": {"suggested": 1.0},
    "plant_pressure_bar": {"default": 2.0, "low": 1.015},
    "min_consumer_bar": {"low": 1.014},
    "max_velocity_m_s": {**_BOTH["max_velocity_m_s"], "default": 20.0},
}
FOR_AIR: dict[str, dict[str, Any]] = {
    **_BOTH,
    "load_unit": {"default": "m3/min", "choices": ("m3/min", "m3/h", "l/s", "kg/s", "kg/h")},
    "catalogue": {"default": "coated_steel", "choices": ("coated_steel", "pe100", BY_OUTER),
                  "later_choices": (BY_OUTER,)},
    "gas_temp_c": {"default": 20.0},
    "plant_gauge_bar": {"suggested": 7.0},
    "plant_pressure_bar": {"default": 8.0, "low": 1.015},
    "min_consumer_bar": {"low": 1.014},
    "max_velocity_m_s": {**_BOTH["max_velocity_m_s"], "default": 9.0},
}
