"""The settings of one run."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..base.units import ATMOSPHERE, BAR
from . import groups, operating
from .business import Business, Equipment
from .households import Households
from .medium import Medium
from .setting import DE_2026, Setting
from .shared import SHARED, SHARED_GROUPS
from .stations import Stations

__all__ = ["Medium", "Settings"]

_BOILER_PCT_DE_2026 = 85.0


@dataclass(frozen=True)
class Settings:
    """By group, in the units that their names carry. A step takes the groups that it needs.

    A setting that the job or the medium does not take has its default here, whatever was given.
    """

    medium: Medium
    own: Any  # the group that only this medium has, if any
    loads: groups.Loads
    estimate: groups.Estimating
    drawn: groups.Drawn
    plants: operating.Plants
    simulation: operating.Simulation
    route: groups.Route
    geometry: groups.Geometry
    temperatures: groups.Temperatures
    pressures: groups.Pressures
    compressible: groups.Compressible
    stations: Stations
    rules: groups.Rules
    products: groups.Products
    sizing: groups.Sizing
    flow: groups.Flow
    year: groups.Year
    money: groups.Money
    business: Business
    equipment: Equipment
    households: Households
    investment: groups.Investment
    soil: groups.Soil
    fittings: groups.Fittings
    site: groups.Site
    ignored: tuple[Setting, ...] = ()  # those that were given all the same
    replaced: tuple[tuple[Setting, Any], ...] = ()  # with the value that a dialog sent in vain
    unset: frozenset[str] = frozenset()  # the keys whose value is built in, and not the user's
    air: float = ATMOSPHERE  # Pa around the plant, above which the gauge pressures are

    @classmethod
    def of(cls, medium: Medium, values: Mapping[str, Any]) -> Settings:
        """From values by their keys, unchecked. The others get the medium's defaults."""
        by_group: dict[str, dict[str, Any]] = {}
        for key, setting in medium.declared.items():
            by_group.setdefault(_group_of(key), {})[key] = values.get(key, setting.default)
        shared = {name: holder(**by_group[name]) for name, (holder, _) in SHARED_GROUPS.items()}
        own = medium.own_group and medium.own_group.holder(**by_group["own"])
        return cls(medium=medium, own=own, **shared)._with_boiler()

    def _with_boiler(self) -> Settings:
        """A first study has a boiler with losses, whatever the plant costs."""
        key = "boiler_efficiency_pct"
        is_empty = key in self.medium.takes and self.value(key) is None
        if self.money.assumptions == DE_2026 and is_empty:
            assumed = self.changed(boiler_efficiency_pct=_BOILER_PCT_DE_2026)
            return replace(assumed, unset=self.unset | {key})
        return self

    @property
    def heat_co2(self) -> float:
        """In g for each kWh of heat that leaves the plant."""
        return self.business.plant_co2 / self.money.boiler_efficiency

    @property
    def euro(self) -> float:
        """Units of the currency for one euro: the factor on every built-in price."""
        return self.business.euro_rate or 1.0

    def value(self, key: str) -> Any:
        return getattr(getattr(self, _group_of(key)), key)

    def values(self) -> dict[str, Any]:
        return {key: self.value(key) for key in self.medium.declared}

    def changed(self, **values: Any) -> Settings:
        changed: dict[str, Any] = {}
        for key, value in values.items():
            group = _group_of(key)
            changed[group] = replace(changed.get(group, getattr(self, group)), **{key: value})
        return replace(self, **changed)

    def in_air(self, air: float) -> Settings:
        """With the absolute pressures that the given gauge pressures are in air of so many Pa."""
        given = self.compressible
        gauges = {
            "plant_pressure_bar": given.plant_gauge_bar,
            "min_consumer_bar": given.min_gauge_bar,
        }
        absolute = {key: gauge + air / BAR for key, gauge in gauges.items() if gauge}
        return replace(self.changed(**absolute), air=air)

    def with_entered_station_price(self) -> Settings:
        """A house station's price replaces the built-in curve once it is entered, even as 0."""
        is_entered = not {"station_cost", "station_cost_kw"} <= self.unset
        if is_entered and "station_curve_cost" in self.unset:
            return self.changed(station_curve_cost=0.0)
        return self

    def with_usual_co2(self) -> Settings:
        """Unless it is entered, the CO₂ replaced is that of the usual heating."""
        if "replaced_co2" not in self.unset:
            return self
        homes = self.households
        return self.changed(replaced_co2=homes.co2_of(homes.usual_heating, self.business.power_co2))

    def with_practice(self) -> Settings:
        """With what is empty filled in by the rules of practice."""
        empty = (each for key, each in self.medium.declared.items() if self.value(key) is None)
        usual = {each.key: each.checked(self.medium.by_practice(each, self)) for each in empty}
        return self.changed(**usual)


def _group_of(key: str) -> str:
    return SHARED[key].group if key in SHARED else "own"
