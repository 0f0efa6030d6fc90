"""The groups of settings that several media have, and sets of their keys."""

from __future__ import annotations

from dataclasses import fields, replace

from ..base.text import N_
from . import business, groups, households, operating, stations
from .setting import Setting

# Each group's dataclass and title, in the order in which the user sees them
SHARED_GROUPS: dict[str, tuple[type, str]] = {
    "loads": (groups.Loads, N_("Loads")),
    "estimate": (groups.Estimating, N_("Estimate of loads")),
    "drawn": (groups.Drawn, N_("Drawn pipes")),
    "plants": (operating.Plants, N_("Plants")),
    "simulation": (operating.Simulation, N_("Simulation")),
    "route": (groups.Route, N_("Route")),
    "geometry": (groups.Geometry, N_("Geometry and elevations")),
    "temperatures": (groups.Temperatures, N_("Temperatures")),
    "pressures": (groups.Pressures, N_("Pressures")),
    "compressible": (groups.Compressible, N_("Pressures of steam, gas and air")),
    "stations": (stations.Stations, N_("Exchangers and boosters")),
    "rules": (groups.Rules, N_("Rules of practice")),
    "products": (groups.Products, N_("Catalogues")),
    "sizing": (groups.Sizing, N_("Method")),
    "flow": (groups.Flow, N_("Flow")),
    "year": (groups.Year, N_("Operating year")),
    "money": (groups.Money, N_("Money")),
    "business": (business.Business, N_("Business case")),
    "equipment": (business.Equipment, N_("Plant, stations and lives")),
    "households": (households.Households, N_("Heating without the network")),
    "investment": (groups.Investment, N_("Investment model")),
    "soil": (groups.Soil, N_("Ground and foam")),
    "fittings": (groups.Fittings, N_("Fittings")),
    "site": (groups.Site, N_("Site checks")),
}


def declared_in(holder: type, group: str) -> dict[str, Setting]:
    return {
        field.name: replace(field.metadata["setting"], key=field.name, group=group)
        for field in fields(holder)
    }


SHARED: dict[str, Setting] = {
    key: setting
    for group, (holder, _) in SHARED_GROUPS.items()
    for key, setting in declared_in(holder, group).items()
}


def keys_of(words: str) -> frozenset[str]:
    """Each word is a group or a key. With a minus it is taken away again.

    >>> sorted(keys_of("sizing -method cover_m"))
    ['cover_m', 'max_gradient_pa_m', 'max_velocity_m_s']
    """
    found: frozenset[str] = frozenset()
    for word in words.split():
        name = word.removeprefix("-")
        named = {key for key, setting in SHARED.items() if name in (key, setting.group)}
        if not named:
            raise KeyError(f"{name} is neither a setting nor a group")
        found = found | named if word == name else found - named
    return found
