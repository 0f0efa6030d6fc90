"""What all subnets of a design share."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from ...base.arrays import Array
from ...base.units import HOUR
from ...catalogue.catalogue import Catalogue
from ...costs.economics import Economics
from ...findings.finding import Finding
from ...hydraulics.temperatures import Temperatures
from ...physics.heat_loss import UValues
from ...physics.liquid import Liquid
from ...physics.year import OperatingYear
from ...reading.loads import Loads
from ...settings import Settings
from ...site.advice import Advice
from .exchangers import StationModel
from .year import annual_heat


@dataclass(frozen=True)
class Conditions:
    """Each medium of a circuit makes its own kind, which adds its climate and its checks."""

    settings: Settings
    year: OperatingYear
    catalogue: Catalogue
    economics: Economics
    least_own_resistance: ClassVar[float] = 0.5  # see heat_loss.in_air

    @property
    def liquid(self) -> Liquid:
        liquid: Liquid = self.settings.medium.liquid
        return liquid

    @property
    def design_c(self) -> tuple[float, float]:
        """Supply and return at the peak."""
        return self.settings.temperatures.supply_temp_c, self.settings.temperatures.return_temp_c

    def annual_heat(self, loads: Loads) -> Array:
        """J a year that each consumer takes."""
        return annual_heat(loads, self.year.curve)

    @cached_property
    def stations(self) -> StationModel:
        return StationModel(self.liquid, self.settings.temperatures, self.settings.stations)

    def gradients(self, flow: Any, product: Any = slice(None)) -> tuple[Array, Array, Array]:
        """The supply's and the return's Pa/m in straight pipe, and the higher of their m/s."""
        design, formula = self.settings.temperatures, self.settings.flow.friction
        return self.catalogue.gradients(self.liquid, flow, product, design, formula)

    @property
    def fouling(self) -> Any:
        """The factor on the friction that the medium brings by itself: a number, or by product."""
        return 1.0

    @property
    def coldest_return_c(self) -> float:
        """Below which no substation can bring its water. At the latest it would freeze."""
        return self.liquid.freezing_c

    def as_carried(self, state: Temperatures) -> Temperatures:
        """A state with its powers counted in what the network carries, heat or cooling."""
        return state if self.settings.medium.loss_sign > 0 else state.as_cooling()

    @property
    def has_nominal_year(self) -> bool:
        """Whether no flow follows the supply that arrives. Only those of heating can."""
        return self.settings.medium.loss_sign < 0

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

    def air_c(self, load: Any) -> Any:
        """The outdoor temperature at a share of the peak load."""
        raise NotImplementedError

    def around_c(self, load: Any) -> Array:
        """By laying, the temperature around the pipes at a share of the peak load."""
        ground_c = self.settings.temperatures.ground_temp_c
        basement_c = self.settings.drawn.basement_temp_c
        return np.array(np.broadcast_arrays(ground_c, self.air_c(load), basement_c))

    def degree_seconds(self, year: OperatingYear) -> Array:
        """By laying, the year's K·s of supply and return if they kept the plant's temperatures."""
        each = self.around_c(self.year.curve.load)
        hours = np.array([year.degree_hours(around) for around in each])
        return self.settings.medium.loss_sign * hours * HOUR

    # The medium's own checks, which the shared ones call in their turn. The arguments belong to
    # parts above this one, and so are typed as Any here.

    def with_pump_heat(self, design: Any) -> Any:
        """A `SubnetDesign` whose plants' duty has the pumps' work, where that adds to it."""
        return design

    def check_supply(self, design: Any, network: Any, verdict: Any) -> None:
        """Adds the consumers whose supply has the wrong temperature to the `Verdict`."""

    def check_exchanger(self, design: Any, section: int) -> Iterable[Finding]:
        """Of the supply that leaves the exchanger at the start of a section."""
        return ()

    def advise_on_supply(self, checker: Any) -> list[Advice]:
        """Where its temperature keeps the limits, but not the rules of practice."""
        return []
