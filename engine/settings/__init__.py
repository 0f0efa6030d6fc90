"""The settings of one run, and the list of their declarations."""

from __future__ import annotations

import difflib
from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

from ..base.errors import InputError
from ..base.text import N_, Text
from . import business, cooling, gas, groups, medium, operating, stations, steam
from .media import FOR_ALL_MEDIA, MEDIA, PLANS, for_medium, media_of, merged
from .medium import HOT_WATER
from .setting import Setting

GROUPS: dict[str, tuple[type, str]] = {
    "medium": (medium.Choice, N_("Medium")),
    "loads": (groups.Loads, N_("Loads")),
    "estimate": (groups.Estimate, N_("Estimate of loads")),
    "drawn": (groups.Drawn, N_("Drawn pipes")),
    "plants": (operating.Plants, N_("Plants")),
    "simulation": (operating.Simulation, N_("Simulation")),
    "route": (groups.Route, N_("Route")),
    "geometry": (groups.Geometry, N_("Geometry and elevations")),
    "temperatures": (groups.Temperatures, N_("Temperatures")),
    "pressures": (groups.Pressures, N_("Pressures")),
    "compressible": (medium.Compressible, N_("Pressures of steam, gas and air")),
    "cooling": (cooling.Cooling, N_("Cooling")),
    "steam": (steam.Steam, N_("Steam")),
    "gas": (gas.Gas, N_("Gas and air")),
    "stations": (stations.Stations, N_("Exchangers and boosters")),
    "rules": (groups.Rules, N_("Rules of practice")),
    "products": (groups.Products, N_("Catalogues")),
    "method": (groups.Method, N_("Method")),
    "flow": (groups.Flow, N_("Flow")),
    "year": (groups.Year, N_("Operating year")),
    "money": (groups.Money, N_("Money")),
    "business": (business.Business, N_("Business case")),
    "equipment": (business.Equipment, N_("Plant, stations and lives")),
    "investment": (groups.Investment, N_("Investment model")),
    "soil": (groups.Soil, N_("Ground and foam")),
    "fittings": (groups.Fittings, N_("Fittings")),
    "site": (groups.Site, N_("Site checks")),
}

DECLARED: dict[str, Setting] = {
    field.name: replace(field.metadata["setting"], key=field.name, group=group)
    for group, (holder, _) in GROUPS.items()
    for field in fields(holder)
}


def _all_but(group: type, *keys: str) -> tuple[str, ...]:
    return tuple(field.name for field in fields(group) if field.name not in keys)


_OF_HOT_WATER = set(GROUPS) - {"medium", "compressible", "cooling", "steam", "gas"}
_GROUPS_OF = {
    "design": _OF_HOT_WATER - {"estimate", "simulation", "route"},
    "route": _OF_HOT_WATER - {"estimate", "simulation", "drawn", "site", "stations"},
    "plan": _OF_HOT_WATER - {"estimate", "simulation", "drawn"},
    "simulate": _OF_HOT_WATER
    - {"estimate", "route", "business", "equipment", "investment", "site"},
    "loads": {"estimate"},
    "inspect": {"loads", "drawn", "geometry", "route"},
    "inspect_streets": {"loads", "geometry", "route"},
    "catalogue": {"temperatures", "products", "method", "flow", "money", "investment", "soil"},
}
_TO_READ = {
    "route": (
        "street_class_field",
        "street_class_file",
        "cost_field",
        "bridge_field",
        "tunnel_field",
        "existing_dn_field",
    ),
    "drawn": ("dn_field", "length_field", "closed_field", "ring_field"),
    "loads": _all_but(groups.Loads, "hot_water", "storage_kw"),
}
_ONLY_SOME: dict[str, Mapping[str, tuple[str, ...]]] = {
    "simulate": {
        "drawn": _all_but(groups.Drawn, "ring_field"),
        "rules": _all_but(groups.Rules, "min_main_dn", "load_reserve_pct"),
        "method": _all_but(groups.Method, "method"),
        "stations": ("exchanger_loss_k", "exchanger_dp_bar", "booster_dp_bar"),
        "money": ("life_years", "pump_efficiency_pct", "pump_part_load"),
    },
    "inspect": _TO_READ,
    "inspect_streets": _TO_READ,
    "catalogue": {
        "products": ("catalogue", "catalogue_file"),
        "temperatures": ("supply_temp_c", "return_temp_c", "ground_temp_c"),
        "method": ("max_gradient_pa_m", "max_velocity_m_s"),
        "flow": ("friction",),
        "money": ("life_years",),
    },
}


_BY_DENSITY = ("min_density_mwh_m", "mandatory_field")
_TO_FLOWS = (
    "medium",
    "supply_temp_c",
    "return_temp_c",
    "plant_pressure_bar",
    *_all_but(gas.Gas),
)
# To pass over one of these would answer another question than the user's.
_NEVER_IGNORED = (
    "connect",
    "min_density_mwh_m",
    "annual_field",
    "dwellings_field",
    "plant_capacity_field",
)


def settings_of(job: str, medium: str | None = None) -> list[Setting]:
    """The settings that bear on a job: as one `medium` has them, or for all of the job's."""
    if job in _GROUPS_OF and job not in FOR_ALL_MEDIA:
        return _of_hot_water(job)
    media, found = [medium] if medium else media_of(job), []
    keys = {each: _keys_of(job, each) for each in media}
    for key, setting in DECLARED.items():
        takers = [each for each in media if key in keys[each]]
        if takers:
            found.append(merged([for_medium(setting, each, job) for each in takers]))
        if HOT_WATER in takers:  # its defaults are released
            found[-1] = replace(found[-1], default=setting.default)
    return [each for each in found if each.key != "medium" or len(each.choices) > 1]


def _keys_of(job: str, medium: str) -> set[str]:
    if medium == HOT_WATER:
        return {"medium", *(each.key for each in _of_hot_water(job))}
    own = MEDIA[medium]
    keys = {key for key, each in DECLARED.items() if own.has(key, each.group)}
    if job not in (*FOR_ALL_MEDIA, *PLANS):
        return keys
    keys |= set(_all_but(groups.Route, "connect", *_BY_DENSITY))
    if keys & {"annual_field", "full_load_hours"}:
        keys |= set(_BY_DENSITY)
    if job.startswith("inspect"):
        return keys & {*_keys_of(job, HOT_WATER), *_TO_FLOWS}
    left_out = {"drawn", "stations", *(("site", "plants") if job == "route" else ())}
    return {key for key in keys if DECLARED[key].group not in left_out}


def _foreign_keys(job: str, medium: str) -> set[str]:
    """Those that only other media have. A job for several media takes those of each."""
    if medium == HOT_WATER:
        return set()  # it never reads theirs
    own = MEDIA[medium].job
    media = (medium,) if job in FOR_ALL_MEDIA else media_of(own)
    return set(DECLARED).difference(
        *(_keys_of(name, each) for name in (own, f"{own}_plan") for each in media)
    )


def _of_hot_water(job: str) -> list[Setting]:
    some = _ONLY_SOME.get(job, {})
    used = [
        setting
        for setting in DECLARED.values()
        if setting.group in _GROUPS_OF[job]
        and setting.key in some.get(setting.group, [setting.key])
    ]
    return [*used, DECLARED["decimal_mark"]] if job in ("catalogue", "loads") else used


@dataclass(frozen=True)
class Settings(
    groups.Loads,
    groups.Geometry,
    groups.Drawn,
    groups.Rules,
    groups.Products,
    groups.Method,
    groups.Temperatures,
    groups.Pressures,
    groups.Flow,
    groups.Year,
    groups.Money,
    groups.Investment,
    groups.Soil,
    groups.Fittings,
    groups.Site,
    groups.Route,
    groups.Estimate,
    business.Business,
    business.Equipment,
    operating.Plants,
    operating.Simulation,
    stations.Stations,
    medium.Choice,
    medium.Compressible,
    cooling.Cooling,
    steam.Steam,
    gas.Gas,
):
    """All settings, in the units that their names carry."""

    @classmethod
    def read(cls, values: Mapping[str, Any], job: str = "design") -> Settings:
        """Check values by their lower-case keys. What is not given takes its default."""
        for key in values:
            if key not in DECLARED:
                nearest = difflib.get_close_matches(str(key).lower(), DECLARED, 1, cutoff=0)[0]
                raise InputError(
                    Text("There is no setting “{key}”. Is it “{other}”?", key=key, other=nearest)
                )
        checked, defaults = {}, {}
        chosen = for_medium(DECLARED["medium"], HOT_WATER, job).checked(values.get("medium"))
        for key, declared in DECLARED.items():
            setting = for_medium(declared, chosen, job)
            default = setting.default_for(job if chosen == HOT_WATER else MEDIA[chosen].job)
            defaults[key] = default
            checked[key] = replace(setting, default=default).checked(values.get(key))
        if chosen != HOT_WATER and job in (*FOR_ALL_MEDIA, *PLANS):
            cls(**checked)._check_offered(job)
        for key in sorted(_foreign_keys(job, chosen)):
            if checked[key] != defaults[key] and job not in FOR_ALL_MEDIA:
                raise InputError(
                    Text(
                        "{key} ({label}) does not apply to this medium. Leave it out.",
                        key=key.upper(),
                        label=Text(DECLARED[key].label),
                    )
                )
            checked[key] = defaults[key]  # one dialog holds the settings of all media
        settings = cls(**checked)
        if settings.design_rules == "practice":
            settings = settings.with_practice()
        if chosen == HOT_WATER:
            settings._check_temperatures()
        return settings

    @property
    def is_cooling(self) -> bool:
        return self.medium in cooling.MEDIA

    @property
    def warmest_c(self) -> float:
        return self.return_temp_c if self.is_cooling else self.supply_temp_c

    @property
    def loss_sign(self) -> int:
        """What turns the heat that leaves a pipe into the loss of what the network carries."""
        return -1 if self.is_cooling else 1

    def _check_offered(self, job: str) -> None:
        offered = _keys_of(job, self.medium)
        for key in _NEVER_IGNORED:
            if key not in offered and getattr(self, key) != DECLARED[key].default:
                raise InputError(
                    Text(
                        "{key} ({label}) cannot be used in a route for this medium ({medium}). "
                        "Leave it at its default.",
                        key=key.upper(),
                        label=Text(DECLARED[key].label),
                        medium=Text(MEDIA[self.medium].label),
                    )
                )

    def with_practice(self) -> Settings:
        """With what is empty filled in by the rules of practice."""
        empty = (
            for_medium(each, self.medium, "")
            for key, each in DECLARED.items()
            if getattr(self, key) is None
        )
        return replace(self, **{s.key: s.checked(s.practice) for s in empty})

    def _check_temperatures(self) -> None:
        if self.return_temp_c >= self.supply_temp_c:
            raise InputError(
                Text(
                    "The return ({back:g} °C) must be colder than the supply ({supply:g} °C). "
                    "Lower RETURN_TEMP_C or raise SUPPLY_TEMP_C.",
                    back=self.return_temp_c,
                    supply=self.supply_temp_c,
                )
            )
        if self.ground_temp_c >= self.supply_temp_c:
            raise InputError(
                Text("The supply must be warmer than the ground. Check GROUND_TEMP_C.")
            )
