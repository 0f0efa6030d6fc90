"""What all subnets of a heating network share."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...base.units import PERCENT
from ...catalogue.catalogue import load_catalogue
from ...checking.rules import Checker
from ...costs.economics import Economics
from ...findings.finding import Finding
from ...network.model import Network
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.subnet_design import SubnetDesign
from ...operating.design import Verdict
from ...settings import Settings
from ...site.advice import Advice
from . import checks
from .year import heating_year

_SUMMER_AIR_K = 4.0  # above the heating limit, for the hours in which nothing is heated


@dataclass(frozen=True)
class HeatingConditions(Conditions):
    @classmethod
    def of(cls, settings: Settings, priced: bool = True) -> HeatingConditions:
        year = heating_year(settings)
        mean_water_c = np.average((year.supply_c + year.return_c) / 2, weights=year.curve.hours)
        catalogue = load_catalogue(settings, float(mean_water_c), priced)
        return cls(settings, year, catalogue, Economics.of(settings, year))

    @property
    def coldest_return_c(self) -> float:
        """That of the rooms."""
        return self.settings.year.indoor_temp_c

    def air_c(self, load: Any) -> Any:
        year = self.settings.year
        base = year.min_load_pct * PERCENT
        heating = (load - base) / max(1 - base, 1e-9)
        air = year.indoor_temp_c - heating * (year.indoor_temp_c - year.design_outdoor_c)
        return np.minimum(air, year.heating_limit_c + _SUMMER_AIR_K)

    def check_supply(self, design: SubnetDesign, network: Network, verdict: Verdict) -> None:
        checks.check_supply(design, network, self.settings, verdict)
        checks.mark_short_of_heat(design, self, verdict)

    def check_exchanger(self, design: SubnetDesign, section: int) -> Iterable[Finding]:
        supply_c = self.settings.temperatures.supply_temp_c
        return checks.too_cold(design, section, supply_c, self.settings.year.radiator_supply_c)

    def advise_on_supply(self, checker: Checker) -> list[Advice]:
        return checks.short_of_heat(checker) + checks.cold_in_summer(checker)
