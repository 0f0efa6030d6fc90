"""How a subnet runs at peak load and through the year: flows, temperatures and bypasses."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...base.arrays import Array
from ...base.cores import side_by_side
from ...base.progress import Progress
from ...base.units import HOUR, PERCENT
from ...costs.economics import Economics
from ...hydraulics.substations import Consumers, FixedFlow, FixedHeat
from ...hydraulics.temperatures import Temperatures, Trenches
from ...network.model import Subnet
from .conditions import Conditions
from .demand import Demand
from .steps import Solver, Step, lowest_step, peak_step, year_steps

_LEAST_DROP_K = 0.1  # keeps a consumer's flow finite where its return is as warm as the supply
_BELOW_SUPPLY_K = 10.0  # a bypass that aimed higher would pass a flood
_BELOW_SUPPLY_IF_ASKED_K = 3.0  # a consumer's own need is worth more flow than the general one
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
    operator: Operator  # which can solve the same sizes at other loads
    duty: Duty
    step: Step  # of `peak`, which a simulation may set to another load
    peak: Temperatures
    lowest_load: Temperatures
    consumer_flow: Array  # kg/s at its own peak
    bypass: Array  # kg/s at each consumer, at the lowest load
    year: tuple[tuple[Step, Temperatures], ...] = ()  # where it is worked out from such states
    lacking: Array | float = 0.0  # W that each consumer goes without, for want of pump head
    unfed: Array | float = 0.0  # kg/s that each plant's pump falls short of its set flow


def make_up_heat(duty: Duty, conditions: Conditions) -> float:
    """J a year to warm the water that replaces what leaks from the return (Shan et al., 4.3)."""
    settings, year, liquid = conditions.settings, conditions.year, conditions.liquid
    back_c = np.average(year.return_c, weights=year.flow * year.curve.hours)
    warming = max(liquid.enthalpy(back_c) - liquid.enthalpy(settings.temperatures.ground_temp_c), 0)
    return float(settings.year.make_up_pct * PERCENT * duty.circulated * warming)


def keep_warm_c(wanted_c: float, supply_c: Any) -> Any:
    return np.minimum(wanted_c, supply_c - _BELOW_SUPPLY_K)


@dataclass(frozen=True)
class Operator:
    subnet: Subnet
    demand: Demand
    laying: Array  # by pipe
    conditions: Conditions
    solver: Solver
    load: float = 1.0  # the share of the peak that takes the place of the peak
    solves_the_year: bool = False  # even with nominal flows
    set_flow: Array | float = np.nan  # by consumer, where the pump head allows no more

    @property
    def delivers(self) -> bool:
        """Whether the duty depends on the sizes."""
        return self.conditions.settings.rules.flow_model == "delivered"

    def nominal_duty(self) -> Duty:
        demand = self.demand
        degree_seconds = self.conditions.degree_seconds(demand.year)[self.laying].T
        top = demand.together[0] * demand.year_share
        return self._duty(demand.together, degree_seconds, top * demand.year.flow)

    def _duty(self, flow: Array, degree_seconds: Array, year_flow: Array) -> Duty:
        settings, year = self.conditions.settings, self.demand.year
        flow = flow * (1 + settings.rules.load_reserve_pct * PERCENT)
        economics = Economics.of(settings, replace(year, flow=year_flow / flow[0]))
        return Duty(flow, degree_seconds, economics, float(year_flow @ year.curve.hours) * HOUR)

    def _exchanged(self, step: Step) -> float:
        """J/kg in each exchanger, which passes on the same share of the drop at any load."""
        settings = self.conditions.settings
        return self.conditions.stations.exchanger_loss * step.drop_share(settings.temperatures)

    def _exchanged_on_the_way(self, step: Step) -> Array:
        """By consumer."""
        return self.subnet.exchangers_passed[self.subnet.consumer_node] * self._exchanged(step)

    def _offered_c(self, step: Step, plant_c: float) -> Any:
        """The supply that would reach each consumer if the pipes lost nothing."""
        if not self.subnet.has_exchanger.any():
            return plant_c
        liquid = self.conditions.liquid
        return liquid.temperature(liquid.enthalpy(plant_c) - self._exchanged_on_the_way(step))

    def _steady(
        self,
        product: Array,
        step: Step,
        consumers: Consumers,
        start: tuple[Array, Temperatures | None],
        progress: Progress,
    ) -> Temperatures:
        conditions, subnet = self.conditions, self.subnet
        u = (conditions.peak_u if step.is_peak else conditions.year_u)[self.laying, product]
        each = conditions.around_c(min(step.load, 1))
        around = each[self.laying] if self.laying.any() else float(each[0])
        exchanged = subnet.has_exchanger * self._exchanged(step)
        trenches = Trenches(subnet.tree, subnet.pipes.length, u, around, exchanged)
        start = np.where(np.isnan(self.set_flow), start[0], self.set_flow), start[1]
        state = self.solver.steady(product, trenches, consumers, step, start, progress.part(0, 0))
        return conditions.as_carried(state)

    def run(self, product: Array, progress: Progress, like: Operation | None = None) -> Operation:
        """`like` is an operation with similar sizes, which saves time."""
        demand, conditions = self.demand, self.conditions
        at_peak, lowest = peak_step(conditions, self.load), lowest_step(demand.year)
        if self.delivers:
            lowest_load, bypass = self._summer(product, lowest, progress, like)
            peak, passed = self._delivering_peak(
                product, bypass, like.peak if like else None, progress
            )
            flow, alone = self._design_flows(peak, passed)
        else:
            peak = self._nominal(product, at_peak, like.peak if like else None, progress)
            lowest_load, bypass = self._nominal(product, lowest, peak, progress), 0 * demand.alone
            if not self.solves_the_year:
                return Operation(
                    self, self.nominal_duty(), at_peak, peak, lowest_load, demand.alone, bypass
                )
            flow, alone = demand.together * at_peak.share, demand.alone * at_peak.share

        year = self._year(product, bypass > 0, peak, lowest_load, progress)
        degree_seconds, year_flow = np.zeros((2, len(product))), demand.year.flow.copy()
        for step, state in year:
            degree_seconds += (
                np.array((state.supply_excess, state.return_excess)) * step.hours * HOUR
            )
            year_flow[step.members] *= state.consumer_flow.sum() / step.share
        duty = self._duty(flow, degree_seconds, year_flow)
        return Operation(self, duty, at_peak, peak, lowest_load, alone, bypass, year)

    def at_another_load(
        self, product: Array, step: Step, operation: Operation, progress: Progress
    ) -> Temperatures:
        """Every consumer draws the same share of its peak, with the bypasses of the `operation`."""
        if not self.delivers:
            return self._nominal(product, step, operation.peak, progress)
        heat = self.demand.at_peak * self.demand.enthalpy_drop * step.load
        has_bypass, like = operation.bypass > 0, operation.peak
        return self._delivering(product, step, heat, has_bypass, None, progress, like)[0]

    def with_set_flows(
        self, product: Array, like: Operation, set_flow: Array, progress: Progress
    ) -> Operation:
        """`like` with another peak, in which each consumer has its `set_flow`, if not NaN."""
        held = replace(self, set_flow=set_flow)
        if self.delivers:
            peak, passed = held._delivering_peak(product, like.bypass, like.peak, progress)
        else:
            peak, passed = held._nominal(product, like.step, like.peak, progress), 0 * like.bypass
        flow, alone = self._design_flows(peak, passed)
        return replace(like, duty=replace(like.duty, flow=flow), peak=peak, consumer_flow=alone)

    def _delivering_peak(
        self, product: Array, bypass: Array, earlier: Temperatures | None, progress: Progress
    ) -> tuple[Temperatures, Array]:
        heat = self.demand.at_peak * self.demand.enthalpy_drop * self.load
        step = peak_step(self.conditions, self.load)
        return self._delivering(product, step, heat, bypass > 0, earlier, progress)

    def _design_flows(self, peak: Temperatures, passed: Array) -> tuple[Array, Array]:
        """Into each node and each consumer. What has `passed` the bypasses has no diversity."""
        demand, own = self.demand, peak.consumer_flow - passed
        wanted = self.subnet.summed(demand.at_peak)
        more = self.subnet.summed(own) / np.where(wanted > 0, wanted, 1)
        flow = demand.together * more + self.subnet.summed(passed)
        return flow, demand.alone * own / demand.at_peak + passed

    def _year(
        self,
        product: Array,
        has_bypass: Array,
        peak: Temperatures,
        lowest_load: Temperatures,
        progress: Progress,
    ) -> tuple[tuple[Step, Temperatures], ...]:
        """Whatever the flow model, the heat arrives in these; else the losses would be too low."""
        year, steps = self.demand.year, year_steps(self.demand.year)

        def solved(step: Step, part: Progress) -> Temperatures:
            if self.conditions.has_nominal_year:
                at_peak = self.demand.mean_peak / self.demand.enthalpy_drop
                return self._nominal(product, step, peak, part, at_peak)
            if step.load > year.curve.load[-1] * (1 + 1e-9) or not self.delivers:
                heat = self.demand.mean_peak * step.load
                return self._delivering(product, step, heat, has_bypass, None, part, peak)[0]
            return lowest_load

        return tuple(zip(steps, side_by_side(solved, steps, progress, len(product))))

    def _nominal(
        self,
        product: Array,
        step: Step,
        like: Temperatures | None,
        progress: Progress,
        at_peak: Array | None = None,
    ) -> Temperatures:
        """`at_peak` takes the place of the consumers' flows at the plant's peak."""
        liquid = self.conditions.liquid
        back = liquid.enthalpy(self._returns(step))
        coldest = np.minimum(liquid.enthalpy(self.conditions.coldest_return_c), back)
        if step.is_peak:
            coldest = np.where(self.demand.is_metered, -np.inf, coldest)
        enthalpy_drop = liquid.enthalpy(step.supply_c) - back
        enthalpy_drop -= self._exchanged_on_the_way(step) * ~self.demand.is_metered
        consumers = FixedFlow(self.subnet.consumer_node, enthalpy_drop, coldest)
        start = (self.demand.at_peak if at_peak is None else at_peak) * step.share, like
        return self._steady(product, step, consumers, start, progress)

    def _returns(self, step: Step) -> Array:
        """Each consumer's temperature drop keeps its ratio to the general one."""
        settings, supply_c, return_c = self.conditions.settings, step.supply_c, step.return_c
        own = settings.temperatures.supply_temp_c - self.demand.return_c
        ratio = own / (settings.temperatures.supply_temp_c - settings.temperatures.return_temp_c)
        if not step.is_peak:  # a meter's small drop may be a bypass, or the cold of its pipe
            ratio = np.where(self.demand.is_metered, np.maximum(ratio, 1), ratio)
        floor = min(return_c, self.conditions.coldest_return_c)
        return np.maximum(
            supply_c - ratio * (supply_c - return_c), np.minimum(floor, self.demand.return_c)
        )

    def _needs_c(self, step: Step) -> Array:
        """The supply that bypasses keep at each consumer; NaN where none is wanted."""
        if not (general := self.conditions.settings.rules.bypass_temp_c):
            return np.full(len(self.demand.alone), np.nan)
        supply_c = self._offered_c(step, self.solver.supply_c(step).min())
        asked = np.minimum(self.demand.least_supply_c, supply_c - _BELOW_SUPPLY_IF_ASKED_K)
        return np.fmax(asked, keep_warm_c(general, supply_c))

    def _delivering(
        self,
        product: Array,
        step: Step,
        heat: Array,
        has_bypass: Array,
        earlier: Temperatures | None,
        progress: Progress,
        like: Temperatures | None = None,
    ) -> tuple[Temperatures, Array]:
        """The state, and the flow through each consumer's bypass.

        `earlier` is about the same state; `like` is one at another load.
        """
        liquid = self.conditions.liquid
        aim = np.nan_to_num(self._needs_c(step)) + _BYPASS_BAND_K
        hottest_c = self._offered_c(step, self.solver.supply_c(step).max())
        consumers = FixedHeat(
            self.subnet.consumer_node,
            heat,
            np.asarray(liquid.enthalpy(hottest_c)),
            liquid.enthalpy(np.minimum(self._returns(step), hottest_c - _LEAST_DROP_K)),
            np.where(has_bypass, liquid.enthalpy(aim), -np.inf),
            self.solver.tolerance(step),
            self.set_flow,
        )
        first = earlier.consumer_flow if earlier else consumers.own_flow(consumers.plant)
        state = self._steady(product, step, consumers, (first, earlier or like), progress)
        arriving = liquid.enthalpy(state.supply_c[consumers.node])
        passed = state.consumer_flow - consumers.own_flow(arriving)
        is_open = has_bypass & (passed > 10 * consumers.tolerance * state.consumer_flow)
        return state, np.where(is_open, passed, 0.0)

    def _summer(
        self, product: Array, step: Step, progress: Progress, like: Operation | None
    ) -> tuple[Temperatures, Array]:
        """Bypasses go to the coldest end of each branch first, which warms the way there."""
        node, tree, heat = (
            self.subnet.consumer_node,
            self.subnet.tree,
            self.demand.mean_peak * step.load,
        )
        has_bypass = np.zeros(len(node), bool) if like is None else like.bypass > 0
        state = None if like is None else like.lowest_load
        for turn in range(len(node) + 1):
            state, passed = self._delivering(product, step, heat, has_bypass, state, progress)
            lack = np.nan_to_num(self._needs_c(step) - state.supply_c[node])
            cold = (lack > 0) & ~has_bypass
            if not cold.any():
                break
            if turn < 2:
                worst = tree.greatest_below(self.subnet.greatest_at_nodes(lack * cold, 0.0))
                cold &= lack >= worst[self.subnet.tee_of_node[node]]
            has_bypass = has_bypass | cold
        return state, passed  # type: ignore[return-value]
