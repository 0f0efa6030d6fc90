"""What a kilogram of each medium carries, and the units in which its flow may be given."""

from __future__ import annotations

import numpy as np

from ..base.units import ATMOSPHERE, BAR, HOUR, KW
from ..physics import gases, steam, water
from ..settings import Settings

KG_S = {"kg/s": 1.0, "kg/h": 1 / HOUR, "t/h": 1e3 / HOUR}
_M3_S = {"m3/h": 1 / HOUR, "m3/min": 1 / 60, "l/s": 1e-3}


def energy_per_kg(settings: Settings) -> float:
    """J: heat or cold, the fuel's, or for air the work of compressing it at its temperature."""
    pressure = settings.plant_pressure_bar * BAR
    if settings.medium == "steam":
        return float(steam.latent_heat(pressure))
    if settings.medium == "gas":
        return settings.gas_kwh_m3 * KW * HOUR / gases.standard_density(settings.gas_gravity)
    if settings.medium == "air":
        per_density = gases.pressure_per_density(1, settings.gas_temp_c)
        return per_density * float(np.log(pressure / ATMOSPHERE))
    hot, cold = map(water.enthalpy, (settings.supply_temp_c, settings.return_temp_c))
    return abs(float(hot - cold))


def density_of_volumes(settings: Settings) -> float | None:
    """kg in a m³ as loads are given; None for a medium that goes by mass alone."""
    if settings.medium == "gas":
        return gases.standard_density(settings.gas_gravity)
    if settings.medium in ("chilled", "condenser"):
        return float(water.density(settings.supply_temp_c))
    return gases.FREE_AIR_DENSITY if settings.medium == "air" else None


def flow_units(settings: Settings) -> dict[str, float]:
    """The kg/s of each."""
    if (density := density_of_volumes(settings)) is None:
        return KG_S
    volumes = {unit: m3_s * density for unit, m3_s in _M3_S.items()}
    return {**KG_S, **volumes, **{unit.replace("3", "³"): each for unit, each in volumes.items()}}
