"""What a subnet's consumers draw at the design temperatures, alone and together."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...base.arrays import Array
from ...base.units import HOUR, KW
from ...network.model import Subnet
from ...physics.diversity import coincident_below, coincident_parts, hot_water_peak
from ...physics.year import OperatingYear
from ...reading.loads import Loads
from ...settings import groups
from .conditions import Conditions
from .exchangers import design_drop


@dataclass(frozen=True)
class Demand:
    """Flows in kg/s. Arrays are by consumer, but `together` is by node."""

    alone: Array  # at its own peak
    at_peak: Array  # at the plant's peak
    together: Array  # the greatest flow into each node; the plant's comes first
    enthalpy_drop: Array  # J/kg
    return_c: Array
    least_supply_c: Array
    year: OperatingYear  # flatter than the conditions' where their curve would pass the peak
    mean_peak: Array  # W that give its annual heat along that year's load curve
    is_metered: Array

    @property
    def year_share(self) -> float:
        """Of the peak, at the top of the load curve that gives the annual heat."""
        return float(self.mean_peak.sum() / (self.at_peak @ self.enthalpy_drop))

    @classmethod
    def of(cls, subnet: Subnet, loads: Loads, conditions: Conditions) -> Demand:
        settings, rows, tree = conditions.settings, subnet.consumer_rows, subnet.tree
        diversity = settings.flow.diversity
        flow, drop = loads.flow[rows], loads.peak[rows] / loads.flow[rows]
        more = np.ones(len(rows))  # of the water, for the same heat beyond exchangers
        if subnet.has_exchanger.any():
            is_metered = loads.is_metered[rows]
            left = conditions.stations.drop_left(subnet, np.where(is_metered, np.inf, drop))
            more = np.where(is_metered, 1, drop / left)
            flow, drop = flow * more, drop / more
        together = coincident_below(tree, subnet.consumer_node, flow, diversity)
        at_peak = coincident_parts(flow, flow, diversity)

        year, annual = conditions.year, conditions.annual_heat(loads)[rows]
        mean_peak = annual / (year.curve.full_load_hours * HOUR)
        if loads.annual is not None:  # diversity must leave a peak that can deliver the year
            summed, for_the_year = subnet.summed(flow), subnet.summed(mean_peak / drop)
            if for_the_year[0] > together[0]:
                at_peak = mean_peak / drop if for_the_year[0] < summed[0] else flow
            together = np.maximum(together, np.minimum(for_the_year, summed))

        alone, dwellings = flow, loads.dwellings[rows]
        if dwellings.any():
            beyond = subnet.summed(dwellings).round(6)
            mean_more = 1 + subnet.summed(dwellings * (more - 1)) / np.maximum(beyond, 1e-6)
            tap_drop = design_drop(conditions.liquid, settings.temperatures)
            taps = partial(_tap_flow, settings.loads, tap_drop)
            alone = _with_taps(flow, taps(dwellings) * more, dwellings)
            with_taps = _with_taps(together, taps(beyond) * mean_more, beyond)
            at_peak = at_peak + (with_taps[0] - together[0]) * dwellings / dwellings.sum()
            together = with_taps
        at_peak = at_peak * (together[0] / at_peak.sum())
        hours_at_peak = annual.sum() / (at_peak @ drop) / HOUR
        if loads.annual is None and hours_at_peak > year.curve.full_load_hours * (1 + 1e-9):
            # A heat that is only derived says nothing of the peak, so the curve gives way.
            year = year.along(year.curve.filled_to(hours_at_peak), conditions.design_c)
            mean_peak = annual / (year.curve.full_load_hours * HOUR)
        return cls(
            alone=alone,
            at_peak=at_peak,
            together=together,
            enthalpy_drop=drop,
            return_c=loads.return_c[rows],
            least_supply_c=loads.least_supply_c[rows],
            year=year,
            mean_peak=mean_peak,
            is_metered=loads.is_metered[rows],
        )


def _tap_flow(loads: groups.Loads, enthalpy_drop: float, dwellings: Array) -> Array:
    """kg/s that heat the tap water of so many dwellings."""
    if loads.hot_water == "storage":
        return dwellings * loads.storage_kw * KW / enthalpy_drop
    return hot_water_peak(dwellings) / enthalpy_drop


def _with_taps(heating: Array, taps: Array, dwellings: Array) -> Array:
    """In a single dwelling the heating pauses while hot water is drawn."""
    return np.where(dwellings <= 1, np.maximum(heating, taps), heating + taps)
