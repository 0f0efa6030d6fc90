"""What all subnets of a cooling network share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from ...base.errors import InputError
from ...base.text import Text
from ...base.units import ATMOSPHERE, BAR, PERCENT
from ...catalogue.catalogue import listed_products, load_catalogue
from ...catalogue.products import Product
from ...costs.economics import Economics
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.limits import tower_lift
from ...operating.circuit.subnet_design import SubnetDesign
from ...settings import Settings, groups
from .pipes import derated
from .pump_heat import CooledSubnet
from .year import cooling_year

_FOULED = 1.85  # the friction of condenser water in metal pipe (Guyer, 4.2.2.6)
_LEAST_WARMING_K = 0.1  # the flow is the load over the warming, and grows without end near 0


@dataclass(frozen=True)
class CoolingConditions(Conditions):
    least_own_resistance: ClassVar[float] = 0.01  # a bare pipe's is nearly all in the soil

    @classmethod
    def of(cls, settings: Settings, priced: bool = True) -> CoolingConditions:
        settings = _settled(settings)
        year, return_c = cooling_year(settings), settings.temperatures.return_temp_c
        lift = tower_lift(settings.medium.liquid, settings.own.tower_lift_m, return_c)
        least = _least_supply_pressure(settings.pressures, lift)
        mains, services = (_rated(each, return_c, least) for each in listed_products(settings))
        catalogue = load_catalogue(settings, None, priced, (mains, services))
        return cls(settings, year, catalogue, Economics.of(settings, year))

    def with_pump_heat(self, design: SubnetDesign) -> CooledSubnet:
        return CooledSubnet.like(design)

    def air_c(self, load: Any) -> Any:
        year = self.settings.year
        ends = self.settings.own.cooling_limit_c, year.design_outdoor_c
        return np.interp(load, (min(year.min_load_pct * PERCENT, 1 - 1e-9), 1), ends)


class CondenserConditions(CoolingConditions):
    @property
    def fouling(self) -> Any:
        if self.settings.flow.aged_pipe_pct is not None:
            return 1.0
        return np.where(self.catalogue.of("is_plastic"), 1.0, _FOULED)


def _settled(settings: Settings) -> Settings:
    """With the pressures that a basin fixes."""
    design, pressures = settings.temperatures, settings.pressures
    if design.return_temp_c < design.supply_temp_c + _LEAST_WARMING_K:
        raise InputError(
            Text(
                "The supply ({supply:g} °C) must be colder than the return ({back:g} °C). Lower "
                "SUPPLY_TEMP_C or raise RETURN_TEMP_C.",
                supply=design.supply_temp_c,
                back=design.return_temp_c,
            )
        )
    if settings.own.tower_lift_m is None:
        return settings
    if pressures.holding_pressure_bar or pressures.pressure_holding != "return":
        raise InputError(
            Text(
                "An open tower's basin fixes the pressure. Empty HOLDING_PRESSURE_BAR and set "
                "PRESSURE_HOLDING to return, or empty TOWER_LIFT_M for a closed circuit."
            )
        )
    return settings.changed(air_margin_bar=0, boiling_margin_bar=0, pump_inlet_bar=0)


def _least_supply_pressure(pressures: groups.Pressures, lift: float) -> float:
    held = (pressures.holding_pressure_bar or pressures.pump_inlet_bar) * BAR
    return max(held, ATMOSPHERE + lift) + pressures.consumer_dp_bar * BAR


def _rated(listed: Sequence[Product], celsius: float, least: float) -> list[Product]:
    """With their ratings at the return's temperature; a refusal if none stands the `least` Pa."""
    products = [derated(product, celsius) for product in listed]
    best = max(products, key=lambda each: (each.max_temp_c >= celsius, each.max_pressure))
    if best.max_temp_c < celsius or best.max_pressure < least:
        raise InputError(
            Text(
                "No product of this catalogue is rated for the return of {celsius:g} °C and the "
                "least supply pressure of {bar:.3g} bar(a); {product} stands {its_c:g} °C and "
                "{its_bar:.3g} bar(a). Choose another catalogue.",
                celsius=celsius,
                bar=least / BAR,
                product=best.name,
                its_c=best.max_temp_c,
                its_bar=best.max_pressure / BAR,
            )
        )
    return products
