"""When a setting has no effect, and why. The panel hides it for that time."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import partial
from types import SimpleNamespace
from typing import Any, Callable

from ..base.text import N_
from .households import HEAT_PUMP, PRICE_KEYS
from .medium import Medium
from .shared import SHARED

OUTLINES = "OUTLINES"  # counts among the chosen layers while the consumers are polygons
COPIES = "COPIES"  # and this while the project has a copy of a design


@dataclass(frozen=True)
class Idle:
    keys: str  # of settings and layers
    when: Callable[[Any, Collection[str]], bool]  # given the values, and the chosen layers' keys
    reason: str


def _group(name: str) -> str:
    return " ".join(key.upper() for key, setting in SHARED.items() if setting.group == name)


# Every building is compared with its own heat pump, so the price of electricity always counts.
_FUEL_PRICE_KEYS = sorted(set(PRICE_KEYS.values()) - {PRICE_KEYS[HEAT_PUMP]})


def _nobody_pays(price_key: str, values: Any, layers: Collection[str]) -> bool:
    return not values.heating_field and PRICE_KEYS[values.usual_heating] != price_key


# Of several reasons, the first is given.
# fmt: off
IDLE = (
    Idle(f"{_group('estimate')} SURFACE HEAT_SUMS",
         lambda s, layers: OUTLINES not in layers,
         N_("the consumers are not building outlines")),
    Idle("SUM_FIELD",
         lambda s, layers: "HEAT_SUMS" not in layers,
         N_("no known sums are chosen")),
    Idle("TARGET_YEAR",
         lambda s, layers: not s.renovation_pct,
         N_("the renovation rate is 0")),
    Idle(f"{_group('route')} OBSTACLES EXISTING_PIPES",
         lambda s, layers: "PIPES" in layers and "STREETS" not in layers,
         N_("no streets are chosen")),
    Idle(_group("drawn"),
         lambda s, layers: "PIPES" not in layers,
         N_("no pipes are chosen")),
    Idle(f"{_group('simulation')} LEFT_OUT",
         lambda s, layers: "PIPES" not in layers and "DESIGN_COPY" not in layers,
         N_("neither pipes nor a design to simulate are chosen")),
    Idle("DESIGN_COPY",
         lambda s, layers: COPIES not in layers and "DESIGN_COPY" not in layers,
         N_("no design has been simulated yet")),
    Idle("COPY_STATIONS",
         lambda s, layers: "DESIGN_COPY" not in layers,
         N_("no design to simulate is chosen")),
    Idle(_group("stations").replace("PLACE_STATIONS", ""),
         lambda s, layers: s.place_stations == "none"
         and "STATIONS" not in layers and "COPY_STATIONS" not in layers,
         N_("no stations are chosen or placed")),
    Idle("BASEMENT_TEMP_C",
         lambda s, layers: not s.laying_field,
         N_("no laying field is chosen")),
    Idle("STREET_CLASS_FILE",
         lambda s, layers: not s.street_class_field,
         N_("no street class field is chosen")),
    Idle("EXISTING_DN_FIELD",
         lambda s, layers: "EXISTING_PIPES" not in layers,
         N_("no existing pipes are chosen")),
    Idle("IF_NOTHING_PAYS",
         lambda s, layers: s.connect == "all",
         N_("the buildings are not chosen by value")),
    Idle("MANDATORY_FIELD",
         lambda s, layers: s.connect == "all" and not s.min_density_mwh_m,
         N_("all buildings are connected anyway")),
    Idle("HOT_WATER STORAGE_KW",
         lambda s, layers: not s.dwellings_field,
         N_("no dwellings field is chosen")),
    Idle("STORAGE_KW",
         lambda s, layers: s.hot_water != "storage",
         N_("the hot water heaters have no storage")),
    Idle("HOLDING_PRESSURE_BAR",
         lambda s, layers: s.pressure_holding != "return",
         N_("the pressure holding follows the load")),
    Idle("PLANT_PRESSURE_BAR",
         lambda s, layers: bool(s.plant_gauge_bar),
         N_("the gauge pressure replaces it")),
    Idle("MIN_CONSUMER_BAR",
         lambda s, layers: bool(s.min_gauge_bar),
         N_("the gauge pressure replaces it")),
    Idle("CATALOGUE",
         lambda s, layers: bool(s.catalogue_file),
         N_("your own catalogue replaces it")),
    Idle("SERVICE_CATALOGUE",
         lambda s, layers: bool(s.service_catalogue_file),
         N_("your own catalogue replaces it")),
    Idle("TRIPLE_SHARE_PCT",
         lambda s, layers: not (s.catalogue_file or s.service_catalogue_file),
         N_("the built-in catalogues have no triple pipes")),
    Idle("FITTINGS_PCT",  # a route is always priced with the surcharge
         lambda s, layers: s.fittings_method != "percent" and "STREETS" not in layers,
         N_("fittings count by their equivalent lengths")),
    Idle("HOURLY_FILE",
         lambda s, layers: s.load_curve != "hourly",
         N_("the load curve is not from hourly values")),
    Idle("MEAN_OUTDOOR_C HEATING_DAYS",  # estimated loads follow the climate too
         lambda s, layers: s.load_curve != "climate" and OUTLINES not in layers,
         N_("the load curve is not from the climate")),
    Idle("DESIGN_OUTDOOR_C",  # pipes above ground feel the outdoor air
         lambda s, layers: s.load_curve == "sine" and not s.laying_field and OUTLINES not in layers,
         N_("the load curve is not from the climate")),
    Idle("HEATING_LIMIT_C",
         lambda s, layers: s.load_curve == "sine" and not s.laying_field,
         N_("the load curve is not from the climate")),
    Idle("FLOW_STEP_PCT",
         lambda s, layers: s.regulation != "stepped_flow",
         N_("the regulation is not stepped flow")),
    Idle("PLANT_MIN_SUPPLY_C",
         lambda s, layers: s.regulation == "constant_supply",
         N_("the supply temperature is constant")),
    Idle("RADIATOR_SUPPLY_C RADIATOR_RETURN_C RADIATOR_EXPONENT SUMMER_RETURN_C",
         lambda s, layers: s.return_model == "fixed",
         N_("the return temperature is fixed")),
    Idle("STATION_CURVE_COST",
         lambda s, layers: bool(s.station_cost or s.station_cost_kw),
         N_("the house stations have a fixed cost or a cost by load")),
    *(Idle(key.upper(),
           partial(_nobody_pays, key),
           N_("no building heats with it today"))
      for key in _FUEL_PRICE_KEYS),
    Idle("PHASE_YEARS",
         lambda s, layers: not s.phase_field,
         N_("no build phase field is chosen")),
    Idle("PRICE_CARRIER PRICE_FOAM PRICE_CASING PRICE_SURFACE PRICE_GRAVEL PRICE_TRENCH_M "
         "COMPONENT_FACTOR",
         lambda s, layers: s.cost_model != "materials",
         N_("the pipe cost model is the price per metre")),
    Idle("MIN_PITCH_PCT MIN_COVER_M MIN_VELOCITY_M_S",
         lambda s, layers: not s.advice,
         N_("advice is switched off")),
    Idle("MIN_COVER_M",
         lambda s, layers: "DEM" not in layers,
         N_("no elevation model is chosen")),
    Idle("CLEARANCE_M",
         lambda s, layers: "CONFLICT_LAYERS" not in layers,
         N_("no layers are checked for conflicts")),
    Idle("GROUNDWATER_FIELD SOIL_FIELD DRAINAGE_FIELD RESISTIVITY_FIELD SURVEY_REACH_M "
         "FREQUENT_WATER_M OCCASIONAL_WATER_M CORROSIVE_OHM_CM",
         lambda s, layers: "SURVEY" not in layers,
         N_("no soil survey is chosen")),
    Idle("FREQUENT_WATER_M OCCASIONAL_WATER_M",
         lambda s, layers: not s.groundwater_field,
         N_("no groundwater field is chosen")),
    Idle("CORROSIVE_OHM_CM",
         lambda s, layers: not s.resistivity_field,
         N_("no soil resistivity field is chosen")),
)
# fmt: on


def without_effect(
    medium: Medium, values: Mapping[str, Any], layers: Collection[str]
) -> dict[str, str]:
    """The reason for each setting or layer that changes no result now. Keys are in capitals."""
    usual = {key: setting.default for key, setting in medium.declared.items()}
    held = SimpleNamespace(**{**usual, **{key.lower(): value for key, value in values.items()}})
    holding = [idle for idle in (*IDLE, *medium.idle) if idle.when(held, layers)]
    reasons = {key: idle.reason for idle in reversed(holding) for key in idle.keys.split()}
    return {key: reason for key, reason in reasons.items() if key.lower() not in medium.never_idle}
