"""Natural gas and compressed air."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.text import N_, Text
from ...base.units import BAR, HOUR, KW
from ...designing.compressible import Design
from ...findings import route_findings
from ...findings.finding import FindingKind
from ...physics import gases
from ...physics.compressible import IdealGas
from ...reading.columns import Reader
from ...results.compressible_presentation import CompressiblePresentation
from ...results.compressible_tables import GAS_TABLES, LEAST_GAUGE, all_numbers
from ...settings import Settings, groups
from ...settings.setting import Setting
from ..kinds import CompressibleMedium
from . import fields
from . import settings as own
from .conditions import GasConditions
from .pipes import BY_BORE, BY_OUTER, CATALOGUES
from .presentation import AirPresentation
from .sizes import as_nominal_bores, check_products
from .words import AIR, GAS

# Gauge. Up to the first, appliances are taken to be fed directly, and to need the second.
_LOW_PRESSURE_PA, _APPLIANCE_PA = 1e4, 2100.0
_AIR_DROP_PA = 0.1 * BAR  # allowed unless the user says; less gives larger pipes
_AIR_PITCH_PCT = 0.21  # so that its condensate runs to the drains


class IdealGasMedium(CompressibleMedium):
    job, own_group, tables = "gas", own.GROUP, GAS_TABLES
    table_fields, number_names, digits = fields.OF_TABLES, fields.NUMBERS, fields.DIGITS
    presentation, own_fields = CompressiblePresentation(), (LEAST_GAUGE,)
    converts_loads_by = CompressibleMedium.converts_loads_by | own.OWN_KEYS
    catalogues = CATALOGUES
    least_outer_main = 32  # mm under the rules of practice, which is DN 25
    keeps_fixed_rings = joins_plants = can_be_simulated = True

    def fluid(self, settings: Settings) -> IdealGas:
        raise NotImplementedError

    def usual_least_gauge(self, plant_gauge: float) -> float:
        """Pa above the air that a consumer needs, unless the user says."""
        return plant_gauge / 2

    def has_outer_sizes(self, settings: Settings) -> bool:
        return settings.products.catalogue == BY_OUTER and not settings.products.catalogue_file

    def suited_sizes(self, pipes: Reader, field: str, sizes: Array) -> Array:
        if pipes.settings.products.catalogue_file:
            return sizes
        if pipes.settings.products.catalogue == BY_BORE:
            sizes = as_nominal_bores(pipes, field, sizes)
        check_products(pipes, sizes)
        return sizes

    def by_practice(self, setting: Setting, settings: Settings) -> Any:
        if setting.key == "min_main_dn" and self.has_outer_sizes(settings):
            return self.least_outer_main
        return setting.practice

    def warmest_c(self, settings: Settings) -> float:
        return float(settings.own.gas_temp_c)

    def expanding_to_c(self, settings: Settings) -> float:
        """Nothing expands."""
        return settings.fittings.install_temp_c

    def least_velocity_m_s(self, site: groups.Site) -> float:
        return 0.0

    def least_pitch_pct(self, site: groups.Site) -> float:
        return 0.0

    def conditions(self, settings: Settings) -> GasConditions:
        plant_gauge = settings.compressible.plant_pressure_bar * BAR - settings.air
        return GasConditions.of(settings, self.fluid(settings), self.usual_least_gauge(plant_gauge))

    def numbers(self, design: Design) -> dict[str, Any]:
        return all_numbers(design)


class NaturalGas(IdealGasMedium):
    key, label = "gas", N_("Natural gas")
    takes, changes, words = own.OF_GAS, own.FOR_GAS, GAS
    idle = own.IDLE_FOR_GAS
    least_outer_main = 63  # a narrower main saves little, and leaves no room for more houses
    takes_heat_loads, load_field_pattern = True, r"(^|[^a-z]|erd)gas"

    def check(self, settings: Settings) -> None:
        """At 1,500 m, the 1.063 bar(a) that were meant as 50 mbar would count as 218."""
        super().check(settings)
        if settings.compressible.has_least_gauge and not settings.compressible.plant_gauge_bar:
            raise InputError(
                Text(
                    "The consumers' least pressure is gauge, and the plant's is absolute. Enter "
                    "PLANT_GAUGE_BAR too."
                )
            )

    def fluid(self, settings: Settings) -> IdealGas:
        return IdealGas(
            gases.pressure_per_density(settings.own.gas_gravity, settings.own.gas_temp_c),
            gases.GAS_VISCOSITY,
            by_weymouth=settings.flow.friction == "weymouth",
        )

    def energy_per_kg(self, settings: Settings) -> float:
        """The fuel's."""
        return float(settings.own.gas_kwh_m3 * KW * HOUR / self.density_of_volumes(settings))

    def more_annual_units(self, settings: Settings) -> dict[str, float]:
        return dict.fromkeys(("m3/a", "m³/a", "m3", "m³"), settings.own.gas_kwh_m3 * KW)

    def density_of_volumes(self, settings: Settings) -> float:
        return gases.standard_density(settings.own.gas_gravity)

    def usual_least_gauge(self, plant_gauge: float) -> float:
        return _APPLIANCE_PA if round(plant_gauge) <= _LOW_PRESSURE_PA else plant_gauge / 2


class CompressedAir(IdealGasMedium):
    key, label = "air", N_("Compressed air")
    takes, changes, words = own.OF_AIR, own.FOR_AIR, AIR
    idle = own.IDLE
    presentation = AirPresentation()
    load_field_pattern = r"(^|[^a-z])air|luft"
    least_usual_load = 50.0  # less than one small tool takes
    needless_fittings = ("vent", "anchor", "loop")  # it needs a drain in each dip

    def puts_up_with(self, key: str) -> bool:
        return key in own.OF_GAS  # the two share a dialog

    def least_pitch_pct(self, site: groups.Site) -> float:
        return _AIR_PITCH_PCT

    def fluid(self, settings: Settings) -> IdealGas:
        return IdealGas(
            gases.pressure_per_density(1, settings.own.gas_temp_c),
            gases.air_viscosity(settings.own.gas_temp_c),
            by_weymouth=settings.flow.friction == "weymouth",
        )

    def energy_per_kg(self, settings: Settings) -> float:
        """The work of compressing it at its temperature."""
        ratio = settings.compressible.plant_pressure_bar * BAR / settings.air
        return gases.pressure_per_density(1, settings.own.gas_temp_c) * float(np.log(ratio))

    def density_of_volumes(self, settings: Settings) -> float:
        return gases.FREE_AIR_DENSITY

    def usual_least_gauge(self, plant_gauge: float) -> float:
        return max(plant_gauge - _AIR_DROP_PA, plant_gauge / 2)

    def overload(self, settings: Settings) -> tuple[FindingKind, float]:
        return route_findings.EXISTING_TOO_SMALL_FOR_AIR, HOUR / gases.FREE_AIR_DENSITY
