"""What all subnets of a design share."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from ...base.arrays import Array
from ...base.units import HOUR, PERCENT
from ...catalogue.catalogue import Catalogue, load_catalogue
from ...costs.economics import Economics
from ...hydraulics.temperatures import Temperatures
from ...physics.heat_loss import UValues
from ...physics.year import OperatingYear
from ...reading.loads import Loads
from ...settings import Settings
from .year import annual_heat, operating_year

_SUMMER_AIR_K = 4.0  # above the heating limit


@dataclass(frozen=True)
class Conditions:
    settings: Settings
    year: OperatingYear
    catalogue: Catalogue
    economics: Economics
    least_own_resistance: ClassVar[float] = 0.5  # see heat_loss.in_air
    # Whether the consumers take heat. Then they need a warm supply, and their return is no colder
    # than their rooms.
    heats_rooms: ClassVar[bool] = True

    @classmethod
    def of(cls, settings: Settings, priced: bool = True) -> Conditions:
        year = operating_year(settings)
        mean_water_c = np.average((year.supply_c + year.return_c) / 2, weights=year.curve.hours)
        catalogue = load_catalogue(settings, float(mean_water_c), priced)
        return cls(settings, year, catalogue, Economics.of(settings, year))

    def annual_heat(self, loads: Loads) -> Array:
        """J a year that each consumer takes."""
        return annual_heat(loads, self.year.curve, self.settings.flow.diversity)

    @property
    def fouling(self) -> Any:
        """The factor on the friction that the medium brings by itself: a number, or by product."""
        return 1.0

    @property
    def coldest_return_c(self) -> float:
        """Below which no substation can bring its water."""
        return self.settings.year.indoor_temp_c if self.heats_rooms else 0.0

    def as_carried(self, state: Temperatures) -> Temperatures:
        """A state with its powers counted in what the network carries, which is heat."""
        return state

    @cached_property
    def peak_u(self) -> UValues:
        """By laying and product."""
        return self._by_laying(self.catalogue.peak_u)

    @cached_property
    def year_u(self) -> UValues:
        return self._by_laying(self.catalogue.year_u)

    def _by_laying(self, buried: UValues) -> UValues:
        if self.settings.drawn.laying_field:
            return self.catalogue.exposed(buried, self.settings.soil, self.least_own_resistance)
        return buried[None]

    def around_c(self, load: Any) -> Array:
        """By laying, the temperature around the pipes at a share of the peak load."""
        settings, base = self.settings, self.settings.year.min_load_pct * PERCENT
        heating = (load - base) / max(1 - base, 1e-9)
        air = settings.year.indoor_temp_c - heating * (
            settings.year.indoor_temp_c - settings.year.design_outdoor_c
        )
        air = np.minimum(air, settings.year.heating_limit_c + _SUMMER_AIR_K)
        return np.array(
            np.broadcast_arrays(
                settings.temperatures.ground_temp_c, air, settings.drawn.basement_temp_c
            )
        )

    def degree_seconds(self) -> Array:
        """By laying, the year's K·s of supply and return if they kept the plant's temperatures."""
        each = self.around_c(self.year.curve.load)
        hours = np.array([self.year.degree_hours(around) for around in each])
        return self.settings.medium.loss_sign * hours * HOUR
