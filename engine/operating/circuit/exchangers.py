"""What exchangers take from the water's temperature, and what stations cost."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.text import Text
from ...base.units import KW
from ...network.model import Subnet
from ...physics import water
from ...settings import Settings, groups

_LEAST_DROP_J_KG = 8e3  # about 2 K; with less, the flow for any heat grows without end


class TooCold(InputError):
    """The exchangers on the way leave a consumer no warmth to take."""


def design_drop(design: groups.Temperatures) -> float:
    """J/kg between the design supply and return."""
    return float(water.enthalpy(design.supply_temp_c) - water.enthalpy(design.return_temp_c))


def exchanger_loss(settings: Settings) -> float:
    """J/kg at the peak, on each side."""
    hot = settings.temperatures.supply_temp_c
    return float(water.enthalpy(hot) - water.enthalpy(hot - settings.stations.exchanger_loss_k))


def drop_left(subnet: Subnet, drop: Array, settings: Settings) -> Array:
    """By consumer, the J/kg of its `drop` that the exchangers leave it."""
    passed = subnet.exchangers_passed[subnet.consumer_node]
    left = drop - passed * exchanger_loss(settings)
    for consumer in np.flatnonzero((left < _LEAST_DROP_J_KG) & (passed > 0)):
        last = subnet.zone_start[subnet.section[subnet.consumer_node[consumer]]] - 1
        supply_c = (
            settings.temperatures.supply_temp_c
            - passed[consumer] * settings.stations.exchanger_loss_k
        )
        raise TooCold(
            Text(
                "This exchanger leaves a supply of {supply:.1f} °C, which is too cold for a return "
                "of {back:.1f} °C. Raise SUPPLY_TEMP_C, lower EXCHANGER_LOSS_K, or put fewer "
                "exchangers in a row.",
                supply=supply_c,
                back=float(water.temperature(water.enthalpy(supply_c) - left[consumer])),
            ),
            *subnet.stations.source[last],
        )
    return left


def duties(subnet: Subnet, pipes: Array, into: Array, settings: Settings) -> Array:
    """The W that some pipes carry at the design temperatures, for the kg/s `into` each node."""
    beyond = pipes + 1
    drop = design_drop(settings.temperatures)
    left = drop - subnet.exchangers_passed[beyond] * exchanger_loss(settings)
    return into[beyond] * np.maximum(left, _LEAST_DROP_J_KG)


def prices(is_exchanger: Array, duty: Array, settings: Settings) -> Array:
    """Without their pumps."""
    exchanger = settings.stations.exchanger_cost + settings.stations.exchanger_cost_kw * duty / KW
    return np.where(is_exchanger, exchanger, settings.stations.booster_cost)


def station_prices(subnet: Subnet, into: Array, settings: Settings) -> Array:
    stations = subnet.stations
    return prices(stations.is_exchanger, duties(subnet, stations.pipe, into, settings), settings)
