"""Natural gas and compressed air: ideal gases at one temperature, whose limits are gauge."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...base.arrays import Array
from ...base.progress import Progress
from ...base.units import ATMOSPHERE, BAR
from ...catalogue.catalogue import load_single_pipes
from ...designing.compressible import Design, Finished, design_network
from ...network.model import Network
from ...operating.compressible.conditions import Conditions
from ...operating.compressible.subnet_design import SubnetDesign
from ...operating.design import Verdict
from ...physics import gases
from ...physics.compressible import IdealGas
from ...reading.inputs import Inputs
from ...settings import Settings
from ...site.fittings import all_fittings

_LOW_PRESSURE_PA, _APPLIANCE_PA = 1e4, 2100.0  # gauge
_AIR_DROP_PA = 0.1 * BAR
_NEEDLESS = {"gas": ("vent", "drain", "anchor", "loop"), "air": ("vent", "anchor", "loop")}


@dataclass(frozen=True)
class GasConditions(Conditions):
    @classmethod
    def of(cls, settings: Settings) -> GasConditions:
        is_air, t = settings.medium == "air", settings.gas_temp_c
        settings = replace(settings, install_temp_c=t, supply_temp_c=t)  # nothing expands
        settings = replace(settings, min_velocity_m_s=0, min_pitch_pct=0.21 * is_air)
        fluid = IdealGas(
            gases.pressure_per_density(1 if is_air else settings.gas_gravity, t),
            gases.air_viscosity(t) if is_air else gases.GAS_VISCOSITY,
            settings.friction == "weymouth",
        )
        least = (settings.min_consumer_bar or 0) * BAR or _usual_least(settings)
        return cls(settings, load_single_pipes(settings), fluid, least)

    def empty_at(self, rise: Array) -> Array:
        return gases.air_pressure(rise, self.settings.gas_temp_c)

    def needed_at(self, given: Array, rise: Array) -> Array:
        return given - ATMOSPHERE + self.empty_at(rise)


def _usual_least(settings: Settings) -> float:
    gauge = settings.plant_pressure_bar * BAR - ATMOSPHERE
    if settings.medium == "air":
        return ATMOSPHERE + max(gauge - _AIR_DROP_PA, gauge / 2)
    return ATMOSPHERE + (_APPLIANCE_PA if round(gauge) <= _LOW_PRESSURE_PA else gauge / 2)


def design_gas(
    inputs: Inputs, network: Network, conditions: GasConditions, progress: Progress
) -> Design:
    return design_network(inputs, network, conditions, _with_fittings, progress)


def _with_fittings(
    design: SubnetDesign, verdict: Verdict, network: Network, progress: Progress
) -> Finished:
    """Air needs a drain in each dip. Dry gas needs none."""
    catalogue, settings = design.line.conditions.catalogue, design.line.conditions.settings
    dn, steel = (catalogue.of(name)[design.sized.product] for name in ("dn", "is_steel"))
    found = all_fittings(design.subnet, design.sized.placed, dn, steel, settings)
    return Finished(design, [each for each in found if each.kind not in _NEEDLESS[settings.medium]])
