"""What a compressible medium tells the shared steps. Each adds its own physics and rules."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.text import Text
from ...base.units import ATMOSPHERE, BAR, MBAR
from ...catalogue.catalogue import Catalogue
from ...costs.prices import Prices
from ...physics.compressible import Fluid
from ...reading.loads import Loads
from ...settings import Settings


@dataclass(frozen=True)
class Conditions:
    """As it stands, for a medium that loses neither heat nor mass."""

    settings: Settings
    catalogue: Catalogue
    fluid: Fluid
    least_pressure: float  # Pa at a consumer that has none of its own

    def __post_init__(self) -> None:
        if self.least_pressure >= self.plant_pressure and self.settings.compressible.has_gauge:
            raise InputError(
                Text(
                    "The consumers need {least:g} bar(g), and the plant has only {plant:g}. Raise "
                    "PLANT_GAUGE_BAR or lower MIN_GAUGE_BAR.",
                    least=(self.least_pressure - self.settings.air) / BAR,
                    plant=(self.plant_pressure - self.settings.air) / BAR,
                )
            )
        if self.least_pressure >= self.plant_pressure:
            raise InputError(
                Text(
                    "The consumers need {least:g} bar(a), and the plant has only {plant:g}. Raise "
                    "PLANT_PRESSURE_BAR or lower MIN_CONSUMER_BAR; both are absolute.",
                    least=self.least_pressure / BAR,
                    plant=self.plant_pressure / BAR,
                )
            )
        if self.least_before_meter >= self.plant_pressure:
            raise InputError(
                Text(
                    "The plant has only {spare:.3g} mbar more than the consumers need, and their "
                    "meters lose {loss:g}. Raise the plant's pressure or lower METER_LOSS_MBAR.",
                    spare=(self.plant_pressure - self.least_pressure) / MBAR,
                    loss=self.meter_loss / MBAR,
                )
            )

    @property
    def meter_loss(self) -> float:
        """Pa between the end of a consumer's pipe and where its least pressure is needed."""
        return 0.0

    @property
    def least_before_meter(self) -> float:
        return self.least_pressure + self.meter_loss

    @property
    def plant_pressure(self) -> float:
        return self.settings.compressible.plant_pressure_bar * BAR

    @property
    def rating(self) -> Array:
        """Pa by product. A catalogue's are for sea level, and thinner air gives less support."""
        return self.catalogue.max_pressure + (self.settings.air - ATMOSPHERE)

    def least_pressures(self, absolute: Array, gauge: Array) -> Array:
        """Pa before each meter as at the plant's level. A consumer's own may both be NaN."""
        absolute = np.where(np.isnan(absolute), self.least_pressure, absolute)
        return np.where(np.isnan(gauge), absolute, gauge + self.settings.air) + self.meter_loss

    @cached_property
    def prices(self) -> Prices:
        return Prices.from_money(self.settings.money)

    @property
    def upkeep(self) -> float:
        """Its present value, for each unit of investment."""
        return self.prices.upkeep

    def annual_heat(self, loads: Loads) -> Array:
        return np.full(len(loads.peak), np.nan)

    def needed_at(self, given: Array, rise: Array) -> Array:
        """Pa at so many metres above the plant, for a least pressure that was `given`."""
        return given

    def empty_at(self, rise: Array) -> Array:
        """The pressure at which nothing comes out any more."""
        raise NotImplementedError

    def air_at(self, rise: Array) -> Array:
        """The pressure that a gauge reads as 0."""
        return self.empty_at(rise)

    def velocity_limit(self, p: Array, product: Any) -> Array:
        return np.asarray(self.catalogue.max_velocity[product])

    def least_pressure_for(self, flux: Array, product: Any) -> Array:
        """At which a mass flux keeps the product's velocity limit, and does not choke."""
        choking = self.fluid.choking_velocity(self.plant_pressure)
        return self.fluid.at_density(
            flux / np.minimum(self.catalogue.max_velocity[product], choking)
        )

    def condensing(self, p: Array, product: Any) -> Any:
        """kg/s in each metre of pipe."""
        return 0.0

    def running_cost(self, p: Array, product: Any) -> Any:
        """The present value of what each metre loses."""
        return 0.0
