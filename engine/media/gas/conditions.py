"""An ideal gas at one temperature, whose limits are gauge."""

from __future__ import annotations

from dataclasses import dataclass

from ...base.arrays import Array
from ...base.units import ATMOSPHERE, BAR
from ...catalogue.catalogue import load_single_pipes
from ...operating.compressible.conditions import Conditions
from ...physics import gases
from ...physics.compressible import IdealGas
from ...settings import Settings


@dataclass(frozen=True)
class GasConditions(Conditions):
    @classmethod
    def of(cls, settings: Settings, fluid: IdealGas, usual_least_gauge: float) -> GasConditions:
        celsius = settings.own.gas_temp_c
        settings = settings.changed(
            install_temp_c=celsius, supply_temp_c=celsius
        )  # nothing expands
        given = (settings.compressible.min_consumer_bar or 0) * BAR
        pipes = load_single_pipes(settings, celsius)
        return cls(settings, pipes, fluid, given or ATMOSPHERE + usual_least_gauge)

    def empty_at(self, rise: Array) -> Array:
        return gases.air_pressure(rise, self.settings.own.gas_temp_c)

    def needed_at(self, given: Array, rise: Array) -> Array:
        return given - ATMOSPHERE + self.empty_at(rise)
