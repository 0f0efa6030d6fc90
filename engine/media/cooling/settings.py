"""The settings of chilled and condenser water. docs/cooling.md explains the defaults."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...base.text import N_
from ...settings.effects import Idle
from ...settings.medium import BY_DENSITY, COMMON, OwnGroup
from ...settings.setting import number
from ...settings.shared import keys_of

FULL_LOAD_HOURS = 1200.0  # where the user gives none; more weigh the running costs higher
POWER_UNITS = dict.fromkeys(("tr", "rt", "ton", "tons"), 3516.853)  # W; 12,000 Btu/h

# fmt: off


@dataclass(frozen=True)
class Cooling:
    tower_lift_m: float | None = number(
        None, 0, 100, "m", "Lift of the open tower",
        "From its basin, at the plant's level, to its sprays. The basin then fixes the pressure. "
        "When empty, the circuit is closed.", main=True)
    max_supply_temp_c: float | None = number(
        None, 1, 90, "°C", "Highest supply temperature at a consumer",
        "Checked at peak load and at the lowest load.")
    cooling_days: float | None = number(
        None, 6, 365, "d", "Length of the cooling season",
        "When empty, 180 days, or more where the full-load hours need them.")
    cooling_limit_c: float = number(
        16, 1, 35, "°C", "Cooling limit",
        "The outdoor temperature up to which only the base load is left.")


GROUP = OwnGroup("cooling", Cooling, N_("Cooling"))
_OWN = {"max_supply_temp_c", "cooling_days", "cooling_limit_c"}
OF_CHILLED = COMMON | BY_DENSITY | _OWN | keys_of(
    "plants pressures sizing flow money supply_temp_c return_temp_c ground_temp_c full_load_hours "
    "annual_field return_temp_field consumer_dp_field building_height_field laying_field "
    "basement_temp_c max_consumer_dp_bar max_main_pa_m plant_dp_bar pressure_reserve_bar products "
    "load_curve min_load_pct hourly_file design_outdoor_c regulation soil_w_mk pipe_gap_m "
    "surface_m2k_w simulation -boiler_efficiency_pct")
OF_CONDENSER = OF_CHILLED - keys_of("heat_price_mwh heat_escalation_pct") | {"tower_lift_m"}
IDLE = (
    Idle("COOLING_DAYS",
         lambda s, layers: s.load_curve != "season",
         N_("the load curve is not the cooling season")),
    Idle("DESIGN_OUTDOOR_C COOLING_LIMIT_C",
         lambda s, layers: s.load_curve != "hourly" and not s.laying_field,
         N_("the load curve is not from hourly values")),
)
IDLE_UNDER_A_TOWER = (
    Idle("AIR_MARGIN_BAR BOILING_MARGIN_BAR PUMP_INLET_BAR",
         lambda s, layers: s.tower_lift_m is not None,
         N_("the tower's basin fixes the pressure")),
)
_PIPES = ("steel_series1", "steel_series2", "steel_series3", "steel_any_series", "steel_twin",
          "pex_twin", "pe_bare", "steel_bare")
_WATER = {"low": 1.0, "high": 90.0}
_BOTH: dict[str, dict[str, Any]] = {
    "load_unit": {
        "choices": ("kW", "W", "MW", "TR", "kg/s", "m3/h", "l/s", "kWh/a", "MWh/a")},
    "ground_temp_c": {"default": 18.0, "low": 1.0},
    "basement_temp_c": {"default": 22.0, "low": 1.0},
    "design_outdoor_c": {"default": 32.0, "low": 15.0, "high": 60.0},
    "min_main_dn": {"practice": 50},
    "flow_model": {"practice": "nominal"},
    "bypass_temp_c": {"practice": 0},
    "diversity": {"default": "none"},
    "service_catalogue": {"choices": ("same", *_PIPES)},
    "aged_pipe_pct": {"default": None},
    "load_curve": {"default": "season", "choices": ("season", "sine", "hourly")},
    "anchor_spacing_m": {"default": 10_000.0},  # so that only the expansion asks for anchors
    "heat_price_mwh": {"default": 50.0, "de_2026": None},
}
_REGULATIONS = {"choices": ("constant_difference", "constant_flow")}

FOR_CHILLED: dict[str, dict[str, Any]] = {
    **_BOTH,
    "supply_temp_c": {**_WATER, "default": 6.0},
    "return_temp_c": {**_WATER, "default": 14.0},
    "catalogue": {"choices": _PIPES},
    "regulation": {**_REGULATIONS, "default": "constant_difference"},
}
FOR_CONDENSER: dict[str, dict[str, Any]] = {
    **_BOTH,
    "supply_temp_c": {**_WATER, "default": 29.4},
    "return_temp_c": {**_WATER, "default": 35.0},
    "catalogue": {"choices": _PIPES, "default": "pe_bare"},
    "regulation": {**_REGULATIONS, "default": "constant_flow"},
    "plant_dp_bar": {"practice": 0.3},
}
