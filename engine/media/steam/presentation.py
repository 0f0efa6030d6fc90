"""How a design for steam is shown: with its condensate line and its drip legs."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...base.arrays import Array
from ...base.text import N_
from ...operating.design import AnyDesign
from ...results.compressible_presentation import CompressiblePresentation
from ...results.presentation import CostSplit
from ...results.quantities import Quantity
from .pipeline import SteamDesign

_COSTS = {
    "pipes": N_("Steam pipes"),
    "condensate_line": N_("Condensate line"),
    "drips": N_("Drip legs"),
    "pump": N_("Feed pump"),
    "upkeep": N_("Upkeep"),
    "heat_loss": N_("Heat loss"),
    "pumping": N_("Pumping"),
    "water": N_("Make-up water"),
}
_SCOPE = N_(
    "Present values over {years:g} years, without the boiler and the consumers' own "
    "valves and pumps."
)


class SteamPresentation(CompressiblePresentation):
    pump_label = _COSTS["pump"]
    shows_low_pressures_in_mbar = False
    pressure_digits = 2

    def return_pressures(self, subnet_design: SteamDesign) -> Array:
        line = subnet_design.back
        return super().return_pressures(subnet_design) if line is None else line.along_pipes

    def cost_split(self, design: AnyDesign, numbers: Mapping[str, Any]) -> CostSplit:
        amounts = {
            label: sum(getattr(each.costs, name) for each in design.subnets)
            for name, label in _COSTS.items()
        }
        return CostSplit(_SCOPE, amounts)

    def condensate_quantities(self, design: AnyDesign) -> list[Quantity]:
        if (catalogue := design.conditions.returns) is None:
            return []
        product = design.joined(lambda z: z.back.product)
        is_new = design.joined(lambda z: z.subnet.pipes.cost_factor > 0)
        length, investment = (
            np.bincount(product, design.joined(values) * is_new, len(catalogue)).tolist()
            for values in (lambda z: z.subnet.pipes.length, lambda z: z.back.investment)
        )
        rows = zip(catalogue.products, length, investment, catalogue.cost_per_m.tolist())
        return [
            Quantity(each.name, each.dn, length=metres, investment=cost, unit_price=price)
            for each, metres, cost, price in rows
            if metres
        ]

    def priced_fittings(self, design: AnyDesign) -> dict[str, float]:
        return {_COSTS["drips"]: float(sum(each.costs.drips for each in design.subnets))}
