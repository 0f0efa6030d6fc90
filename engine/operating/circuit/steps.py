"""The few loads at which a subnet is solved, and what solves it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Protocol

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...hydraulics.circuit import Start, solve_tree
from ...hydraulics.substations import Consumers
from ...hydraulics.temperatures import Temperatures, Trenches
from ...network.model import Network, Subnet
from ...physics.liquid import Liquid
from ...physics.year import OperatingYear
from ...settings import groups
from .conditions import Conditions
from .unsettled import located

_YEAR_STATES = 3  # besides the lowest load; each more is one more solution for every set of sizes
_WIDEST_RANGE = 30  # of the loads that are grouped, so that a load near zero does not take them all
# The change of any flow, as a share. The peak is held against limits; the year is only summed.
_PEAK_TOLERANCE, YEAR_TOLERANCE = 1e-7, 3e-3


@dataclass(frozen=True)
class Step:
    load: float  # as a share of the peak
    supply_c: float
    return_c: float
    share: float  # of the design flow
    hours: float = 0.0  # a year
    members: Array = field(default_factory=lambda: np.empty(0, int))  # of the load curve
    is_peak: bool = False  # the state that is checked and shown

    def drop_share(self, design: groups.Temperatures) -> float:
        return (self.supply_c - self.return_c) / (design.supply_temp_c - design.return_temp_c)


def peak_step(conditions: Conditions, load: float) -> Step:
    """Below the peak, the temperatures are those that the year has at this load."""
    settings, year = conditions.settings, conditions.year
    supply_c, return_c = map(float, year.temperatures_at(load, conditions.design_c))
    share = (
        load
        * (settings.temperatures.supply_temp_c - settings.temperatures.return_temp_c)
        / (supply_c - return_c)
    )
    return Step(load, supply_c, return_c, share, is_peak=True)


def lowest_step(year: OperatingYear) -> Step:
    return Step(year.curve.load[-1], year.supply_c[-1], year.return_c[-1], year.flow[-1])


def year_steps(year: OperatingYear) -> list[Step]:
    """The load curve in a few groups of like load, and its lowest."""
    load = year.curve.load
    edges = np.geomspace(max(load[-1], load[0] / _WIDEST_RANGE), load[0], _YEAR_STATES + 1)[1:-1]
    group = np.where(load <= load[-1], -1, np.searchsorted(edges, load))

    def mean(members: Array) -> Step:
        hours = year.curve.hours[members]
        own_load, supply_c, return_c, share = (
            float(np.average(each[members], weights=hours))
            for each in (load, year.supply_c, year.return_c, year.flow)
        )
        return Step(own_load, supply_c, return_c, share, float(hours.sum()), members)

    return [mean(np.flatnonzero(group == each)) for each in np.unique(group)]


class Solver(Protocol):
    """It keeps nothing from one state for the next, so several can be solved side by side."""

    def supply_c(self, step: Step) -> Array:
        """By plant."""

    def tolerance(self, step: Step) -> float:
        """The change of any flow, as a share, at which a state counts as steady."""

    def steady(
        self,
        product: Array,
        trenches: Trenches,
        consumers: Consumers,
        step: Step,
        start: tuple[Array, Temperatures | None],
        progress: Progress,
    ) -> Temperatures:
        """`start` is each consumer's first flow, and a state that is somewhat like this one."""


class OnTree(Solver):
    """One plant and no rings, where the flows do not depend on the friction."""

    def __init__(self, network: Network, subnet: Subnet, liquid: Liquid):
        self._network, self._subnet, self._liquid = network, subnet, liquid

    def supply_c(self, step: Step) -> Array:
        return np.array([step.supply_c])

    def tolerance(self, step: Step) -> float:
        return _PEAK_TOLERANCE if step.is_peak else YEAR_TOLERANCE

    def steady(
        self,
        product: Array,
        trenches: Trenches,
        consumers: Consumers,
        step: Step,
        start: tuple[Array, Temperatures | None],
        progress: Progress,
    ) -> Temperatures:
        first = Start(start[0], step.return_c)
        with located(self._network, self._subnet, step.load):
            return solve_tree(self._liquid, trenches, consumers, step.supply_c, first, progress)
