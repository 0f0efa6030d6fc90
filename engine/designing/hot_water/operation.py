"""How a subnet runs at peak load and through the year: flows, temperatures and bypasses."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...base.units import HOUR, PERCENT
from ...network.model import Subnet
from ...physics import water
from ...physics.heat_loss import UValues
from ...physics.stations import FixedFlow, FixedHeat
from ...physics.temperatures import Temperatures, Trenches, solve_temperatures
from ..economics import Economics
from .conditions import Conditions
from .demand import Demand

_YEAR_STATES = 3  # besides the lowest load
_PEAK_TOLERANCE, _YEAR_TOLERANCE = 1e-7, 3e-3
_BELOW_SUPPLY_K = 10.0  # a bypass that aimed higher would pass a flood
_BELOW_SUPPLY_IF_ASKED_K = 3.0
_BYPASS_BAND_K = 1.0  # by which a bypass aims above the need, which then holds for its neighbours


@dataclass(frozen=True)
class Duty:
    """What the sizes are chosen for."""

    flow: Array  # kg/s into each node; the plant's comes first
    degree_seconds: Array  # K·s a year, by pipe, of supply and of return
    economics: Economics
    circulated: float  # kg a year

    def raised(self, margin: float) -> Duty:
        return replace(self, flow=self.flow * (1 + margin))


@dataclass(frozen=True)
class Operation:
    duty: Duty
    peak: Temperatures
    lowest_load: Temperatures
    consumer_flow: Array  # kg/s at its own peak
    bypass: Array  # kg/s at each consumer, at the lowest load


def keep_warm_c(wanted_c: float, supply_c: float) -> float:
    return min(wanted_c, supply_c - _BELOW_SUPPLY_K)


@dataclass(frozen=True)
class Operator:
    subnet: Subnet
    demand: Demand
    laying: Array  # by pipe
    conditions: Conditions

    @property
    def delivers(self) -> bool:
        """Whether the duty depends on the sizes."""
        return self.conditions.settings.flow_model == "delivered"

    def nominal_duty(self) -> Duty:
        degree_seconds = self.conditions.degree_seconds()[self.laying].T
        together = self.demand.together
        return self._duty(together, degree_seconds, together[0] * self.conditions.year.flow)

    def _duty(self, flow: Array, degree_seconds: Array, year_flow: Array) -> Duty:
        settings, year = self.conditions.settings, self.conditions.year
        flow = flow * (1 + settings.load_reserve_pct * PERCENT)
        economics = self.conditions.economics
        if self.delivers or settings.load_reserve_pct:
            economics = Economics.of(settings, replace(year, flow=year_flow / flow[0]))
        return Duty(flow, degree_seconds, economics, float(year_flow @ year.curve.hours) * HOUR)

    def _trenches(self, u: UValues, product: Array, load: float) -> Trenches:
        each = self.conditions.around_c(load)
        around = each[self.laying] if self.laying.any() else float(each[0])
        return Trenches(self.subnet.tree, self.subnet.pipes.length, u[self.laying, product], around)

    def run(self, product: Array, progress: Progress, like: Operation | None = None) -> Operation:
        """`like` is an operation with similar sizes, which saves time."""
        if self.delivers:
            return self._delivered(product, progress, like)
        conditions, demand, year = self.conditions, self.demand, self.conditions.year
        settings = conditions.settings

        def state(u: UValues, load: float, share: float, *plant_c: float) -> Temperatures:
            back = water.enthalpy(self._returns(*plant_c))
            coldest = np.minimum(water.enthalpy(settings.indoor_temp_c), back)
            stations = FixedFlow(
                self.subnet.consumer_node, water.enthalpy(plant_c[0]) - back, coldest
            )
            trenches, drawn = self._trenches(u, product, load), demand.at_peak * share
            return solve_temperatures(
                trenches, stations, drawn, (plant_c[0], plant_c[1]), progress.part(0, 0)
            )

        peak = state(conditions.peak_u, 1, 1, settings.supply_temp_c, settings.return_temp_c)
        lowest = (each[-1] for each in (year.curve.load, year.flow, year.supply_c, year.return_c))
        lowest_load = state(conditions.year_u, *lowest)
        return Operation(self.nominal_duty(), peak, lowest_load, demand.alone, 0 * demand.alone)

    def _returns(self, supply_c: float, return_c: float) -> Array:
        """Each consumer's cooling keeps its ratio to the general one."""
        settings = self.conditions.settings
        own = settings.supply_temp_c - self.demand.return_c
        ratio = own / (settings.supply_temp_c - settings.return_temp_c)
        floor = min(return_c, settings.indoor_temp_c)
        return np.maximum(
            supply_c - ratio * (supply_c - return_c), np.minimum(floor, self.demand.return_c)
        )

    def _needs_c(self, supply_c: float) -> Array:
        """The supply that bypasses keep at each consumer; NaN where none is wanted."""
        general = self.conditions.settings.bypass_temp_c
        if not general:
            return np.full(len(self.demand.alone), np.nan)
        asked = np.minimum(self.demand.least_supply_c, supply_c - _BELOW_SUPPLY_IF_ASKED_K)
        return np.fmax(asked, keep_warm_c(general, supply_c))

    def _stations(
        self, heat: Array, plant_c: tuple[float, float], has_bypass: Array, tolerance: float
    ) -> FixedHeat:
        aim = np.nan_to_num(self._needs_c(plant_c[0])) + _BYPASS_BAND_K
        return FixedHeat(
            self.subnet.consumer_node,
            heat,
            float(water.enthalpy(plant_c[0])),
            water.enthalpy(self._returns(*plant_c)),
            np.where(has_bypass, water.enthalpy(aim), -np.inf),
            tolerance,
        )

    def _solve(
        self,
        trenches: Trenches,
        stations: FixedHeat,
        plant_c: tuple[float, float],
        start: Temperatures | None,
        progress: Progress,
    ) -> tuple[Temperatures, Array]:
        """The state, and the flow through each consumer's bypass."""
        drawn = (
            stations.own_flow(np.array(stations.plant)) if start is None else start.consumer_flow
        )
        state = solve_temperatures(trenches, stations, drawn, plant_c, progress.part(0, 0))
        arriving = water.enthalpy(state.supply_c[stations.node])
        passed = state.consumer_flow - stations.own_flow(arriving)
        is_open = np.isfinite(stations.kept_warm) & (
            passed > 10 * stations.tolerance * state.consumer_flow
        )
        return state, np.where(is_open, passed, 0.0)

    def _summer(
        self, product: Array, progress: Progress, like: Operation | None
    ) -> tuple[Temperatures, Array]:
        """Bypasses go to the coldest end of each branch first, which warms the way there."""
        year, node, tree = self.conditions.year, self.subnet.consumer_node, self.subnet.tree
        load, plant_c = year.curve.load[-1], (year.supply_c[-1], year.return_c[-1])
        trenches = self._trenches(self.conditions.year_u, product, load)
        has_bypass = np.zeros(len(node), bool) if like is None else like.bypass > 0
        state = None if like is None else like.lowest_load
        for turn in range(len(node) + 1):
            stations = self._stations(
                self.demand.mean_peak * load, plant_c, has_bypass, _YEAR_TOLERANCE
            )
            state, passed = self._solve(trenches, stations, plant_c, state, progress)
            lack = np.nan_to_num(self._needs_c(plant_c[0]) - state.supply_c[node])
            cold = (lack > 0) & ~has_bypass
            if not cold.any():
                break
            if turn < 2:
                worst = tree.greatest_below(self.subnet.greatest_at_nodes(lack * cold, 0.0))
                cold &= lack >= worst[self.subnet.tee_of_node[node]]
            has_bypass = has_bypass | cold
        return state, passed  # type: ignore[return-value]

    def _delivered(self, product: Array, progress: Progress, like: Operation | None) -> Operation:
        conditions, demand, subnet = self.conditions, self.demand, self.subnet
        settings, year = conditions.settings, conditions.year
        lowest_load, bypass = self._summer(product, progress, like)

        plant_c = settings.supply_temp_c, settings.return_temp_c
        stations = self._stations(
            demand.at_peak * demand.cooling, plant_c, bypass > 0, _PEAK_TOLERANCE
        )
        trenches = self._trenches(conditions.peak_u, product, 1)
        peak, passed = self._solve(
            trenches, stations, plant_c, like.peak if like else None, progress
        )
        own = peak.consumer_flow - passed
        more = subnet.summed(own) / subnet.summed(demand.at_peak)
        flow = demand.together * more + subnet.summed(passed)

        degree_seconds, year_flow = np.zeros((2, len(product))), year.flow.copy()
        for steps in _year_states(year.curve.load):
            hours, state = year.curve.hours[steps], lowest_load
            load, supply_c, return_c, share = (
                float(np.average(each[steps], weights=hours))
                for each in (year.curve.load, year.supply_c, year.return_c, year.flow)
            )
            if load > year.curve.load[-1] * (1 + 1e-9):
                plant_c = supply_c, return_c
                stations = self._stations(
                    demand.mean_peak * load, plant_c, bypass > 0, _YEAR_TOLERANCE
                )
                trenches = self._trenches(conditions.year_u, product, load)
                state = self._solve(trenches, stations, plant_c, None, progress)[0]
            degree_seconds += (
                np.array((state.supply_excess, state.return_excess)) * hours.sum() * HOUR
            )
            year_flow[steps] *= state.consumer_flow.sum() / share
        duty = self._duty(flow, degree_seconds, year_flow)
        return Operation(
            duty, peak, lowest_load, demand.alone * own / demand.at_peak + passed, bypass
        )


def _year_states(load: Array) -> list[Array]:
    """The load curve's steps in a few groups of like load, and those at the lowest load."""
    edges = np.geomspace(max(load[-1], load[0] / 30), load[0], _YEAR_STATES + 1)[1:-1]
    group = np.where(load <= load[-1], -1, np.searchsorted(edges, load))
    return [np.flatnonzero(group == each) for each in np.unique(group)]
