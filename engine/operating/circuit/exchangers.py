"""What exchangers take from the water's temperature, and what stations cost."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.text import Text
from ...base.units import BAR, KW
from ...network.model import Subnet
from ...physics.liquid import Liquid
from ...settings import groups
from ...settings.stations import Stations

_LEAST_DROP_J_KG = 8e3  # about 2 K; with less, the flow for any heat grows without end


class TooCold(InputError):
    """The exchangers on the way leave a consumer no warmth to take."""


def design_drop(liquid: Liquid, design: groups.Temperatures) -> float:
    """J/kg between the design supply and return."""
    return float(liquid.enthalpy(design.supply_temp_c) - liquid.enthalpy(design.return_temp_c))


@dataclass(frozen=True)
class StationModel:
    """What any exchanger or booster of a design takes and costs."""

    liquid: Liquid
    design: groups.Temperatures
    given: Stations

    @property
    def own_drops(self) -> tuple[float, float]:
        """Pa of an exchanger and of a booster."""
        return self.given.exchanger_dp_bar * BAR, self.given.booster_dp_bar * BAR

    @property
    def exchanger_loss(self) -> float:
        """J/kg at the peak, on each side."""
        hot = self.design.supply_temp_c
        return float(
            self.liquid.enthalpy(hot) - self.liquid.enthalpy(hot - self.given.exchanger_loss_k)
        )

    def drop_left(self, subnet: Subnet, drop: Array) -> Array:
        """By consumer, the J/kg of its enthalpy `drop` that the exchangers leave it."""
        passed = subnet.exchangers_passed[subnet.consumer_node]
        left = drop - passed * self.exchanger_loss
        for consumer in np.flatnonzero((left < _LEAST_DROP_J_KG) & (passed > 0)):
            last = subnet.zone_start[subnet.section[subnet.consumer_node[consumer]]] - 1
            supply_c = self.design.supply_temp_c - passed[consumer] * self.given.exchanger_loss_k
            back_c = self.liquid.temperature(self.liquid.enthalpy(supply_c) - left[consumer])
            raise TooCold(
                Text(
                    "This exchanger leaves a supply of {supply:.1f} °C, which is too cold for a "
                    "return of {back:.1f} °C. Raise SUPPLY_TEMP_C, lower EXCHANGER_LOSS_K, or put "
                    "fewer exchangers in a row.",
                    supply=supply_c,
                    back=float(back_c),
                ),
                *subnet.stations.source[last],
            )
        return left

    def duties(self, subnet: Subnet, pipes: Array, into: Array) -> Array:
        """The W that some pipes carry at the design temperatures, for the kg/s `into` each node."""
        beyond = pipes + 1
        drop = design_drop(self.liquid, self.design)
        left = drop - subnet.exchangers_passed[beyond] * self.exchanger_loss
        return into[beyond] * np.maximum(left, _LEAST_DROP_J_KG)

    def prices(self, is_exchanger: Array, duty: Array) -> Array:
        """Without their pumps."""
        exchanger = self.given.exchanger_cost + self.given.exchanger_cost_kw * duty / KW
        return np.where(is_exchanger, exchanger, self.given.booster_cost)

    def prices_in(self, subnet: Subnet, into: Array) -> Array:
        """Of the stations that a subnet has."""
        stations = subnet.stations
        return self.prices(stations.is_exchanger, self.duties(subnet, stations.pipe, into))
