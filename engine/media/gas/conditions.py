"""An ideal gas at one temperature, whose limits are gauge."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...base.arrays import Array
from ...base.units import ATMOSPHERE, BAR, MBAR
from ...catalogue.catalogue import rated_for, read_listed, single_pipes
from ...operating.compressible.conditions import Conditions
from ...physics import gases
from ...physics.compressible import IdealGas
from ...settings import Settings
from .pipes import derated
from .sizes import OTHER_SIZES


@dataclass(frozen=True)
class GasConditions(Conditions):
    @classmethod
    def of(cls, settings: Settings, fluid: IdealGas, usual_least_gauge: float) -> GasConditions:
        chosen, pressures = settings.products, settings.compressible
        listed = read_listed(chosen.catalogue, chosen.catalogue_file, settings, loses_heat=False)
        if not chosen.catalogue_file:  # the user's own ratings count as they are listed
            listed = [derated(each, settings.own.gas_temp_c) for each in listed]
        rated = rated_for(listed, settings.own.gas_temp_c, pressures.plant_pressure_bar * BAR)
        fastest = settings.sizing.max_velocity_m_s
        pipes = single_pipes(rated, settings.soil, settings.investment, fastest)
        if not chosen.catalogue_file:
            pipes = replace(pipes, other_sizes=OTHER_SIZES.get(chosen.catalogue, ""))
        given = (pressures.min_consumer_bar or 0) * BAR
        return cls(settings, pipes, fluid, given or settings.air + usual_least_gauge)

    @property
    def meter_loss(self) -> float:
        return float(self.settings.own.meter_loss_mbar * MBAR)

    def empty_at(self, rise: Array) -> Array:
        thinner = self.settings.air / ATMOSPHERE
        return gases.air_pressure(rise, self.settings.own.gas_temp_c) * thinner

    def needed_at(self, given: Array, rise: Array) -> Array:
        return given - self.settings.air + self.empty_at(rise)
