"""What a subnet's consumers draw at the design temperatures, alone and together."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...base.units import HOUR, KW
from ...network.model import Subnet
from ...physics import water
from ...physics.diversity import coincident_below, coincident_parts, hot_water_peak
from ...reading.loads import Loads
from ...settings import Settings
from .conditions import Conditions
from .exchangers import drop_left


@dataclass(frozen=True)
class Demand:
    """Flows in kg/s. Arrays are by consumer, but `together` is by node."""

    alone: Array  # at its own peak
    at_peak: Array  # at the plant's peak
    together: Array  # the greatest flow into each node; the plant's comes first
    enthalpy_drop: Array  # J/kg
    return_c: Array
    least_supply_c: Array
    mean_peak: Array  # W that give its annual heat along the load curve
    is_metered: Array

    @classmethod
    def of(cls, subnet: Subnet, loads: Loads, conditions: Conditions) -> Demand:
        settings, rows, tree = conditions.settings, subnet.consumer_rows, subnet.tree
        flow, cooling = loads.flow[rows], loads.peak[rows] / loads.flow[rows]
        more = np.ones(len(rows))  # of the water, for the same heat beyond exchangers
        if subnet.has_exchanger.any():
            is_metered = loads.is_metered[rows]
            left = drop_left(subnet, np.where(is_metered, np.inf, cooling), settings)
            more = np.where(is_metered, 1, cooling / left)
            flow, cooling = flow * more, cooling / more
        together = coincident_below(tree, subnet.consumer_node, flow, settings.flow.diversity)
        at_peak = coincident_parts(flow, flow, settings.flow.diversity)

        hours = conditions.year.curve.full_load_hours
        mean_peak = conditions.annual_heat(loads)[rows] / (hours * HOUR)
        if loads.annual is not None:  # diversity must leave a peak that can deliver the year
            summed, for_the_year = subnet.summed(flow), subnet.summed(mean_peak / cooling)
            if for_the_year[0] > together[0]:
                at_peak = mean_peak / cooling if for_the_year[0] < summed[0] else flow
            together = np.maximum(together, np.minimum(for_the_year, summed))

        alone, dwellings = flow, loads.dwellings[rows]
        if dwellings.any():
            beyond = subnet.summed(dwellings).round(6)
            mean_more = 1 + subnet.summed(dwellings * (more - 1)) / np.maximum(beyond, 1e-6)
            alone = _with_hot_water(flow, dwellings, more, settings)
            with_taps = _with_hot_water(together, beyond, mean_more, settings)
            at_peak = at_peak + (with_taps[0] - together[0]) * dwellings / dwellings.sum()
            together = with_taps
        at_peak = at_peak * (together[0] / at_peak.sum())
        return cls(
            alone=alone,
            at_peak=at_peak,
            together=together,
            enthalpy_drop=cooling,
            return_c=loads.return_c[rows],
            least_supply_c=loads.least_supply_c[rows],
            mean_peak=mean_peak,
            is_metered=loads.is_metered[rows],
        )


def _with_hot_water(heating: Array, dwellings: Array, more: Array, settings: Settings) -> Array:
    """In a single dwelling the heating pauses while hot water is drawn."""
    heat = hot_water_peak(dwellings)
    if settings.loads.hot_water == "storage":
        heat = dwellings * settings.loads.storage_kw * KW
    cooling = water.enthalpy(settings.temperatures.supply_temp_c) - water.enthalpy(
        settings.temperatures.return_temp_c
    )
    flow = heat / cooling * more
    return np.where(dwellings <= 1, np.maximum(heating, flow), heating + flow)
