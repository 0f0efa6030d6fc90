"""What the panel's form holds for each medium, and which values the media share."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import Any

from ..engine.jobs import JOBS
from ..engine.jobs.loads import LOADS
from ..engine.jobs.plan import PLANS
from ..engine.jobs.simulate import SIMULATE
from ..engine.media import DECLARED, DEFAULT_MEDIUM, MEDIA, declared_for
from ..engine.settings.currency import is_euro
from ..engine.settings.setting import Setting
from .parameters import ABSOLUTE_KEYS, GAUGE_KEYS

BASE_MEDIUM = DEFAULT_MEDIUM.key  # the form starts with it, and holds the shared values as its own
# Groups and settings that tell of the place, the layers or the money, whatever flows in the pipes
_OF_THE_PLACE = (
    "estimate geometry site name_field decimal_mark length_field closed_field "
    "building_height_field route_goal service_routing street_class_field street_class_file "
    "cost_field bridge_field tunnel_field existing_dn_field mandatory_field design_rules "
    "ground_temp_c soil_w_mk cover_m currency interest_pct life_years maintenance_pct "
    "power_price_mwh power_escalation_pct assumptions euro_rate"
)
# Steam and hot water can only be compared on the same demand and the same price
_OF_HEATING = (
    "heat_price_mwh heat_escalation_pct full_load_hours annual_field load_curve min_load_pct "
    "hourly_file design_outdoor_c mean_outdoor_c heating_limit_c heating_days indoor_temp_c "
    "boiler_efficiency_pct"
)


def design_jobs(medium: str) -> tuple[str, str]:
    """With pipes, and with only streets."""
    return MEDIA[medium].job, PLANS[MEDIA[medium].job].name


def can_be_simulated(medium: str) -> bool:
    return MEDIA[medium] in SIMULATE.media


def has_business_case(medium: str) -> bool:
    return "tariff_mwh" in MEDIA[medium].takes


def takes_heat_loads(medium: str) -> bool:
    return MEDIA[medium].takes_heat_loads


@cache
def declarations(medium: str) -> dict[str, Setting]:
    """Every setting as the medium has it, by its parameter's name."""
    return {key.upper(): setting for key, setting in declared_for(MEDIA[medium]).items()}


def defaults(medium: str) -> dict[str, Any]:
    """What a new project starts from."""
    assumptions = DECLARED["assumptions"].first_shown
    found = {key: s.assumed(assumptions, 1).first_shown for key, s in declarations(medium).items()}
    return {**found, "MEDIUM": medium}


def unsaid(medium: str) -> dict[str, Any]:
    """What a stored scenario means by the values that it leaves out. These never change."""
    found = {key: setting.start for key, setting in declarations(medium).items()}
    return {**found, "MEDIUM": medium}


def of_the_other_kind(settings: Mapping[str, Any]) -> set[str]:
    """The empty pressures that are absolute while the plant's is gauge, or the other way round."""
    others = ABSOLUTE_KEYS if settings["PLANT_GAUGE_BAR"] else GAUGE_KEYS
    return {key for key in others if settings[key] is None}


def set_aside(settings: Mapping[str, Any]) -> set[str]:
    """What would have an effect, but what nobody with these settings wants."""
    return of_the_other_kind(settings) | ({"EURO_RATE"} if is_euro(settings["CURRENCY"]) else set())


@cache
def offered(medium: str) -> frozenset[str]:
    """The keys of the settings and layers that one of the medium's buttons takes."""
    own = MEDIA[medium]
    jobs = [(job, own) for job in JOBS.values() if own in job.media and "PLANT" in job.layers]
    if own.takes_heat_loads:  # which are estimated in the same way, whatever will carry them
        jobs.append((LOADS, LOADS.media[0]))
    settings = (key.upper() for job, its_medium in jobs for key in job.keys_for(its_medium))
    layers = {key for job, _ in jobs for key in job.layers}
    if "STATIONS" not in JOBS[own.job].layers:  # Simulate has them only for other media
        layers.discard("STATIONS")
    return frozenset({"MEDIUM", *settings, *layers})


@cache
def shared_keys(medium: str) -> frozenset[str]:
    """The settings that have one value for this medium and hot water. All others are its own."""

    def meaning(setting: Setting) -> tuple[Any, ...]:
        built_in = setting.default, setting.de_2026
        return built_in, setting.low, setting.high, setting.choices, setting.unit

    words = _OF_THE_PLACE.split() + _OF_HEATING.split() * takes_heat_loads(medium)
    return frozenset(
        key
        for key, setting in declarations(medium).items()
        if (setting.key in words or setting.group in words)
        and meaning(setting) == meaning(DECLARED[setting.key])
    )
