"""What steam tells the shared steps: its velocity limits, its condensation and its prices."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.text import Text
from ...base.units import ATMOSPHERE, BAR, HOUR, KPA, PERCENT
from ...catalogue.catalogue import Catalogue, rated_for, read_listed, single_pipes
from ...catalogue.products import Product
from ...operating.circuit.year import annual_heat, load_curve
from ...operating.compressible.conditions import Conditions
from ...physics import steam, water
from ...physics.compressible import SaturatedSteam
from ...physics.gases import air_pressure
from ...physics.load_curves import LoadCurve
from ...reading.loads import Loads
from ...settings import Settings
from .settings import Steam

# Guyer's Table 6, 4.2.2.3c, and Spirax Sarco's limit for flash steam
_LOW_PRESSURE = ATMOSPHERE + 172 * KPA
_HIGH_M_S, _LOW_M_S, _VACUUM_M_S = 51.0, 30.0, 91.0
_CONDENSATE_M_S = {"pumped": 1.83, "traps": 25.0}
# Of the plant's pressure, for a consumer that names none. The usual least pressure, half the gauge
# pressure, would lie above that of a plant under vacuum.
_LEFT_IN_VACUUM = 0.8
_LEAST_FLUX = 1e-9  # kg/(m²·s), where a dead leg ends; the steam tables take no density of 0
_AIR_C = 10.0  # around the pipes; it only sets how fast the air thins with the height
WATER_KG_M3 = 1000.0
_STEAM = SaturatedSteam()


@dataclass(frozen=True)
class SteamConditions(Conditions):
    curve: LoadCurve
    returns: Catalogue | None  # for the condensate line
    velocities: tuple[float, float]  # m/s up to the low pressure, and above
    steam_c: float  # at the plant
    condensate_c: float

    @classmethod
    def of(cls, settings: Settings) -> SteamConditions:
        plant = settings.compressible.plant_pressure_bar * BAR
        usual = (plant + settings.air) / 2 if plant > settings.air else plant * _LEFT_IN_VACUUM
        least = (settings.compressible.min_consumer_bar or 0) * BAR or usual
        steam_c, condensate_c = float(steam.temperature(plant)), _condensate_c(settings.own, least)
        if settings.temperatures.ground_temp_c >= condensate_c:
            raise InputError(
                Text("The condensate must be warmer than the ground. Check GROUND_TEMP_C.")
            )
        listed = _listed(settings.products.catalogue, settings.products.catalogue_file, settings)
        rated = rated_for(listed, steam_c, plant)
        fastest = settings.sizing.max_velocity_m_s
        low = _LOW_M_S if plant > settings.air else _VACUUM_M_S
        # `velocities` has the limits, which go by the pressure
        catalogue = single_pipes(rated, settings.soil, settings.investment, fastest=math.inf)
        return cls(
            settings=settings,
            catalogue=_without_small_services(catalogue, settings),
            fluid=_STEAM,
            least_pressure=least,
            curve=load_curve(settings),
            returns=_returns(settings, steam_c, condensate_c),
            velocities=(fastest or low, fastest or _HIGH_M_S),
            steam_c=steam_c,
            condensate_c=condensate_c,
        )

    @property
    def seconds(self) -> float:
        """A year, under steam."""
        return float(self.curve.hours.sum()) * HOUR

    @property
    def receiver(self) -> float:
        return self.settings.own.receiver_bar * BAR

    @property
    def heat_value(self) -> float:
        """Of a W that is lost all year."""
        return self.prices.heat_value * self.seconds

    @property
    def condensate_density(self) -> float:
        return float(water.density(self.condensate_c))

    def annual_heat(self, loads: Loads) -> Array:
        return annual_heat(loads, self.curve)

    def empty_at(self, rise: Array) -> Array:
        if self.least_pressure <= self.settings.air:
            return np.full(len(rise), steam.RANGE[0])
        return self.air_at(rise)

    def air_at(self, rise: Array) -> Array:
        if not self.settings.compressible.has_gauge:
            return np.full(len(rise), ATMOSPHERE)
        return air_pressure(rise, _AIR_C) * self.settings.air / ATMOSPHERE

    def needed_at(self, given: Array, rise: Array) -> Array:
        """A gauge pressure follows the air; an absolute one stands for a temperature."""
        if not self.settings.compressible.has_least_gauge:
            return given
        return given + self.settings.air * (air_pressure(rise, _AIR_C) / ATMOSPHERE - 1)

    def velocity_limit(self, p: Array, product: Any) -> Array:
        by_pressure = np.where(p < _LOW_PRESSURE, *self.velocities)
        return np.minimum(self.catalogue.max_velocity[product], by_pressure)

    def least_pressure_for(self, flux: Array, product: Any) -> Array:
        flux = np.maximum(flux, _LEAST_FLUX)
        low, high = (
            self.fluid.at_density(flux / np.minimum(self.catalogue.max_velocity[product], limit))
            for limit in self.velocities
        )
        return np.where(low <= _LOW_PRESSURE, low, np.maximum(high, _LOW_PRESSURE))

    def loss(self, p: Any, product: Any) -> Any:
        """W/m."""
        excess = steam.temperature(p) - self.settings.temperatures.ground_temp_c
        return self.catalogue.peak_u.u11[product] * np.maximum(excess, 0)

    def condensing(self, p: Array, product: Any) -> Any:
        return self.loss(p, product) / steam.latent_heat(p)

    def running_cost(self, p: Array, product: Any) -> Any:
        """For most of the year the load is low, and all pipes are near the plant's pressure."""
        return self._price_of_drips * self.condensing(np.array(self.plant_pressure), product)

    @property
    def returned_share(self) -> float:
        return 0.0 if self.returns is None else 1 - self.settings.year.make_up_pct * PERCENT

    @property
    def water_value(self) -> float:
        """Of a kg/s of make-up all year."""
        price = self.settings.own.water_price_m3
        return self.prices.yearly_value * price * self.seconds / WATER_KG_M3

    @property
    def _price_of_drips(self) -> float:
        """Of a kg/s that condenses all year: its heat, and the make-up for what is not returned."""
        settings, lost = self.settings, 1 - self.returned_share
        fresh, back = map(water.enthalpy, (settings.temperatures.ground_temp_c, self.condensate_c))
        heat = steam.enthalpy(self.plant_pressure) - back + lost * (back - fresh)
        return float(self.heat_value * heat + self.water_value * lost)


def _condensate_c(own: Steam, least: float) -> float:
    if own.condensate == "traps":
        return float(steam.temperature(min(own.receiver_bar * BAR, least)))
    return min(own.condensate_temp_c, float(steam.temperature(least)))


def _returns(settings: Settings, steam_c: float, condensate_c: float) -> Catalogue | None:
    """A line from traps gets live steam whenever one of them fails."""
    own: Steam = settings.own
    if own.condensate == "none":
        return None
    plant, receiver = settings.compressible.plant_pressure_bar * BAR, own.receiver_bar * BAR
    if receiver >= plant and own.condensate == "traps":
        raise InputError(
            Text(
                "Traps cannot discharge from {plant:g} bar(a) into a receiver at {receiver:g}. "
                "Lower RECEIVER_BAR, or set CONDENSATE to pumped.",
                plant=plant / BAR,
                receiver=receiver / BAR,
            )
        )
    hot = steam_c if own.condensate == "traps" else condensate_c
    fastest = own.max_condensate_m_s or _CONDENSATE_M_S[own.condensate]
    listed = _listed("condensate_steel", own.condensate_file, settings)
    if not (rated := [each for each in listed if each.max_temp_c >= hot]):
        raise InputError(
            Text(
                "No product in CONDENSATE_FILE is rated for {celsius:.0f} °C all year. Choose "
                "another file, or pump the condensate at a lower CONDENSATE_TEMP_C.",
                celsius=hot,
            )
        )
    rated.sort(key=lambda each: each.bore)
    catalogue = single_pipes(tuple(rated), settings.soil, settings.investment, fastest)
    return _without_small_services(catalogue, settings)


def _without_small_services(catalogue: Catalogue, settings: Settings) -> Catalogue:
    """Guyer, 4.2.2.1. No size grows along the flow, so a higher least would widen the mains."""
    dn, of_mains = catalogue.of("dn"), settings.rules.min_main_dn
    least = min(settings.own.min_service_dn or 0, math.inf if of_mains is None else of_mains)
    return replace(catalogue, for_services=dn >= min(least, dn.max()))


def _listed(keyword: str, path: str | None, settings: Settings) -> list[Product]:
    """Steam is as hot all year, so the continuous rating counts."""
    return [
        replace(each, max_temp_c=min(each.max_temp_c, each.continuous_temp_c))
        if math.isfinite(each.max_temp_c) or not each.is_steel
        else each
        for each in read_listed(keyword, path, settings)
    ]
