"""The router's estimate for water in a supply and a return."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...base.units import BAR, PERCENT
from ...designing.circuit import Design
from ...network.model import Network, Subnet
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.demand import Demand
from ...operating.design import each_subnet
from ...reading.inputs import Inputs
from ...reading.laying import read_laying
from ...sizing.circuit.ring_sizing import closed_flows, keeps_limits, size_with_rings
from ...sizing.circuit.sizer import Sizer
from .costing import only_where, products_of, with_friction

_STEEPEST_PA_M = 300.0  # unless a greatest gradient is in force
_FOR_HEAT_LOSS = 1.1  # delivered flows exceed the nominal ones, as the water cools on its way
# Kg/s that are tried for what a pipe carries, in steps of about 0.5 %
_FLOWS = np.geomspace(1e-3, 1e4, 3000)
_DEARER = 1.5 ** np.arange(12)  # the prices of friction that are tried, as multiples of the pump's
_MOST_RELIEFS = 8  # turns of replacing pipes; each solves the rings anew
# Pipes within this share of the worst overload are replaced in the same turn. A lower one takes
# fewer turns, but also replaces pipes that the others' relief would have saved.
_AS_BAD = 0.85


@dataclass(frozen=True)
class CircuitCosting:
    conditions: Conditions
    work_out: Callable[[Inputs, Network, Any, Progress], Design]

    @property
    def upkeep(self) -> float:
        return self.conditions.economics.upkeep

    def costs(self, flow: Array, farthest: float) -> Array:
        conditions = self.conditions
        settings, catalogue = conditions.settings, conditions.catalogue
        economics, pressures, rules = conditions.economics, settings.pressures, settings.rules
        supply, back, velocity = conditions.gradients(flow[:, None])
        gradient = (supply + back) * (1 + settings.flow.fittings_pct * PERCENT) * conditions.fouling
        lost = catalogue.year_u.loss(*economics.degree_seconds)
        own = economics.own_cost(catalogue.cost_per_m, lost)
        own = only_where((velocity <= catalogue.max_velocity) & catalogue.for_mains, own)

        spare = catalogue.max_pressure.max()
        spare -= (pressures.pump_inlet_bar + pressures.consumer_dp_bar) * BAR
        spare -= ((rules.plant_dp_bar or 0) + (rules.pressure_reserve_bar or 0)) * BAR
        at_consumers = (rules.max_consumer_dp_bar or np.inf) - pressures.consumer_dp_bar
        prices = _DEARER[:, None] * economics.head_price(flow)
        return with_friction(own, gradient, prices, farthest, min(spare, at_consumers * BAR))

    def greatest_flow(self, dn: Array, farthest: float = 0.0) -> Array:
        settings, catalogue = self.conditions.settings, self.conditions.catalogue
        most = np.full(len(dn), np.inf)
        margin = 1 + (settings.rules.load_reserve_pct or 0) * PERCENT
        margin *= _FOR_HEAT_LOSS if settings.rules.flow_model == "delivered" else 1
        for size in np.intersect1d(dn, catalogue.of("dn")):
            product = products_of(size, catalogue)
            gradient, _, velocity = self.conditions.gradients(_FLOWS[:, None], product)
            carries = velocity <= catalogue.max_velocity[product]
            carries &= gradient <= (settings.rules.max_main_pa_m or _STEEPEST_PA_M)
            most[dn == size] = _FLOWS[carries.any(axis=1)].max(initial=_FLOWS[0]) / margin
        return most

    def strain(self, network: Network, subnet: Subnet, progress: Progress) -> tuple[Array, Array]:
        dn = subnet.pipes.fixed_dn
        most = self.greatest_flow(dn)
        # A size that the catalogue lacks is left for the design to refuse.
        if subnet.is_meshed and np.isfinite(most[np.isfinite(dn)]).all():
            return self._flows_as_relieved(network, subnet, most, progress), most
        flow = Demand.of(subnet, network.district.loads, self.conditions).together[1:]
        return np.where(subnet.undecided, 0, flow), most

    def _flows_as_relieved(
        self, network: Network, subnet: Subnet, most: Array, progress: Progress
    ) -> Array:
        """The nominal flows of the closed rings; for a pipe that is replaced, the flow that it had.

        The worst pipes go first, since a wider one draws water away from the rest of its ring.
        """
        nominal = self.conditions.settings.changed(flow_model="nominal", load_reserve_pct=0)
        conditions = replace(self.conditions, settings=nominal)
        laying = read_laying(network.district.lines, None)
        flow, is_replaced, shared = np.zeros(len(most)), np.zeros(len(most), bool), subnet.undecided
        for turn in range(_MOST_RELIEFS):
            pipes = replace(
                subnet.pipes, fixed_dn=np.where(is_replaced, np.nan, subnet.pipes.fixed_dn)
            )
            part = progress.part(1 - 0.5**turn, 1 - 0.5 ** (turn + 1))
            now = closed_flows(network, replace(subnet, pipes=pipes), laying, conditions, part)
            flow = np.where(is_replaced, flow, now)
            used = np.where(shared & ~is_replaced, flow / most, 0)
            if used.max() <= 1:
                break
            is_replaced |= used > max(1, _AS_BAD * used.max())
        return flow

    def rank(self, inputs: Inputs, network: Network, progress: Progress) -> tuple[bool, float]:
        ranks = [self._rank(network, *each) for each in each_subnet(network, progress)]
        return all(works for works, _ in ranks), sum(cost for _, cost in ranks)

    def _rank(self, network: Network, subnet: Subnet, progress: Progress) -> tuple[bool, float]:
        laying, conditions = read_laying(network.district.lines, None), self.conditions
        if subnet.is_meshed:
            closed = size_with_rings(network, subnet, laying, conditions, progress)
            sized, meets_limits = closed.sized, keeps_limits(closed, conditions)
        else:
            sized = Sizer(network, subnet, laying, conditions).roughly(progress)
            meets_limits = sized.meets_limits
        is_quiet = (sized.velocity <= conditions.catalogue.max_velocity[sized.product]).all()
        return bool(meets_limits and is_quiet), sized.cost

    def design(self, inputs: Inputs, network: Network, progress: Progress) -> Design:
        return self.work_out(inputs, network, self.conditions, progress)
