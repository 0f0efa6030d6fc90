"""The router's estimate for gas, air and steam, which have only the plant's pressure to spend."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...base.units import PERCENT
from ...network.model import Network, Subnet
from ...operating.compressible.conditions import Conditions
from ...operating.compressible.flow import Line, State
from ...operating.products import friction_length, within
from ...physics.compressible import mass_flux
from ...reading.inputs import Inputs
from ...reading.loads import read_least_gauges, read_least_pressures
from .costing import only_where, products_of, with_friction

# Kg/s that are tried for what a pipe carries, in steps of under 1 %
_FLOWS = np.geomspace(1e-6, 1e4, 3000)
# The prices of friction that are tried, as multiples of a first guess
_DEARER = 1.5 ** np.arange(-15, 30)
# Gradients, as multiples of the even fall along the longest way
_IN_THE_SEARCH = 3.0  # what an existing pipe may have
_TRIED = 2 ** np.arange(8, -3, -0.5)  # likewise, once the tree is known
_OF_NEW_PIPES = 0.1  # what these can be sized for


@dataclass(frozen=True)
class CompressibleCosting:
    conditions: Conditions
    work_out: Callable[[Inputs, Network, Any, Progress], Any]

    @property
    def upkeep(self) -> float:
        return self.conditions.upkeep

    @property
    def _reserve(self) -> float:
        return 1 + self.conditions.settings.rules.load_reserve_pct * PERCENT

    @property
    def _mean_pressure(self) -> float:
        return (self.conditions.plant_pressure + self.conditions.least_before_meter) / 2

    @property
    def _spare(self) -> float:
        """Of the potential."""
        conditions, potential = self.conditions, self.conditions.fluid.potential
        least = conditions.least_before_meter
        return float(potential(conditions.plant_pressure) - potential(least))

    def _hydraulics(self, flow: Array, pressure: float) -> tuple[Array, Array]:
        """By flow and product: the potential's fall per metre, and whether it is slow enough."""
        conditions, catalogue = self.conditions, self.conditions.catalogue
        flow, bore = flow[:, None], catalogue.of("bore")
        fall = conditions.fluid.fall_per_metre(flow, bore, catalogue.of("roughness"), pressure)
        fall = fall * friction_length(np.ones(1), np.zeros(1), bore, conditions.settings.flow)
        return fall, conditions.least_pressure_for(mass_flux(flow, bore), slice(None)) <= pressure

    def costs(self, flow: Array, farthest: float) -> Array:
        conditions, catalogue = self.conditions, self.conditions.catalogue
        fall, is_quiet = self._hydraulics(flow * self._reserve, self._mean_pressure)
        running = conditions.running_cost(np.array([self._mean_pressure]), slice(None))
        own = (1 + self.upkeep) * catalogue.cost_per_m + running
        price = own.min() * farthest / self._spare * flow / flow.max()
        own = only_where(is_quiet & catalogue.for_mains, own)
        return with_friction(own, fall, _DEARER[:, None] * price, farthest, self._spare)

    def _carried(self, dn: Array, steepest: float) -> Array:
        catalogue, most = self.conditions.catalogue, np.full(len(dn), np.inf)
        fall, is_quiet = self._hydraulics(_FLOWS, self.conditions.plant_pressure)
        for each in np.intersect1d(dn, catalogue.of("dn")):
            carries = (is_quiet & (fall <= steepest))[:, products_of(each, catalogue)].any(axis=1)
            most[dn == each] = _FLOWS[carries].max(initial=_FLOWS[0])
        return most

    def greatest_flow(self, dn: Array, farthest: float) -> Array:
        return self._carried(dn, _IN_THE_SEARCH * self._spare / max(farthest, 1)) / self._reserve

    def strain(self, network: Network, subnet: Subnet, progress: Progress) -> tuple[Array, Array]:
        """Those that are too fast go, and the steepest on the ways to where pressure is short."""
        district, pipes, catalogue = network.district, subnet.pipes, self.conditions.catalogue
        least = self.conditions.least_pressures(
            read_least_pressures(district.consumers, np.nan), read_least_gauges(district.consumers)
        )
        line = Line.of(subnet, district.loads, least, self.conditions)
        even = self._spare / max(subnet.tree.sum_along(pipes.length).max(), 1)
        fall, is_quiet = self._hydraulics(line.most_flow, self._mean_pressure)
        gentle = within(
            catalogue.for_mains[None], np.where(is_quiet, fall, 1e9 * fall), _OF_NEW_PIPES * even
        )
        new, of_size = gentle.argmax(axis=1), pipes.fixed_dn[:, None] == catalogue.of("dn")
        old = np.where(of_size, fall, np.inf).argmin(axis=1)

        solved: dict[bytes, State] = {}  # most of the gradients that are tried replace no more

        def state_with(stays: Array) -> State:
            product = np.where(stays, old, new)
            if product.tobytes() not in solved:
                solved[product.tobytes()] = line.state(product)
            return solved[product.tobytes()]

        def is_short(state: State) -> Array:
            """By node."""
            quiet_at = self.conditions.least_pressure_for(line.flux(state), state.product)
            needed = np.maximum(subnet.greatest_at_nodes(line.needed, 0.0), np.append(0, quiet_at))
            return np.asarray(state.pressure < needed)

        exists, meshed, all_new = of_size.any(axis=1), subnet.undecided, line.state(new)
        flow = state_with(exists & meshed).flow if meshed.any() else all_new.flow
        anyway, most = is_short(all_new), self._carried(pipes.fixed_dn, np.inf)
        for steepest in progress.each(_TRIED.tolist(), every=1):
            short = is_short(state_with(exists & (flow <= most))) & ~anyway
            if not short.any():
                break
            on_the_way = subnet.tree.sum_below(short.astype(float)) > 0
            on_the_way |= meshed & (on_the_way & meshed).any()  # the gas takes every arm
            most = np.where(on_the_way, self._carried(pipes.fixed_dn, steepest * even), most)
        return flow / self._reserve, most / self._reserve

    def rank(self, inputs: Inputs, network: Network, progress: Progress) -> tuple[bool, float]:
        design = self.design(replace(inputs, survey=None, conflict_layers=()), network, progress)
        return design.feasible, sum(each.life_cycle_cost for each in design.subnets)

    def design(self, inputs: Inputs, network: Network, progress: Progress) -> Any:
        return self.work_out(inputs, network, self.conditions, progress)
