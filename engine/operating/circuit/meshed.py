"""A subnet with rings or several plants at work, for sizes that are settled."""

from __future__ import annotations

from copy import copy
from dataclasses import replace
from typing import cast

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...base.units import PERCENT
from ...hydraulics.circuit import TOLERANCE, Start, rebalanced, solve_mesh
from ...hydraulics.mesh import Bores, Mesh, MeshState
from ...hydraulics.plants import Feeds
from ...hydraulics.ring_flows import RingSystem
from ...hydraulics.substations import Consumers
from ...hydraulics.temperatures import RETURN, SUPPLY, Temperatures, Trenches
from ...network.model import Network, Subnet
from ...physics import friction
from ..products import friction_length, placed_fittings
from .conditions import Conditions
from .demand import Demand
from .limits import Limits
from .meshed_flows import MeshedFlows
from .meshed_pressures import meshed_hydraulics
from .operation import Operation, Operator
from .pumps import Pumps
from .sized import SizedSubnet
from .steps import YEAR_TOLERANCE, Solver, Step
from .subnet_design import SubnetDesign
from .unsettled import located

_FOR_SUMS = 0.03  # for the worst single flow of a state that only counts in the year's sums
# The ground may cool condenser water more than its load warms it. A plant would then take over all
# the flow in search of its duty, so it stops at four times its usual flow.
_LEAST_OF_THE_RISE = 0.25


class OnMesh(Solver):
    """`feeds` are those at the peak. At other loads each plant on duty keeps its share."""

    def __init__(self, network: Network, subnet: Subnet, feeds: Feeds, conditions: Conditions):
        self._network, self._subnet, self._feeds = network, subnet, feeds
        self._conditions, self._system = conditions, RingSystem(subnet.rings)
        self.placed = placed_fittings(subnet, conditions)

    def feeding(self, flow: Array) -> OnMesh:
        """With these kg/s at the peak, by plant, in place of their feeds; NaN changes nothing."""
        other = copy(self)
        other._feeds = replace(self._feeds, flow=np.where(np.isnan(flow), self._feeds.flow, flow))
        return other

    def mesh(self, product: Array) -> Mesh:
        catalogue, settings = self._conditions.catalogue, self._conditions.settings
        bore, back, rough = (catalogue.of(n)[product] for n in ("bore", "return_bore", "roughness"))
        length = friction_length(
            self._subnet.pipes.length, self.placed.equivalent_bores, bore, settings.flow
        )
        length = length * np.broadcast_to(self._conditions.fouling, len(catalogue))[product]
        return Mesh(
            self._conditions.liquid,
            self._system,
            self._subnet.node_z,
            Bores(bore, catalogue.supply_share[product], rough, length),
            Bores(back, np.ones(len(back)), rough, length),
            settings.flow.friction,
        )

    def supply_c(self, step: Step) -> Array:
        """A plant follows the regulation down, and keeps any lead over the general supply."""
        own = self._feeds.supply_c
        lead = np.maximum(own - self._conditions.settings.temperatures.supply_temp_c, 0)
        return np.minimum(own, step.supply_c + lead)

    def tolerance(self, step: Step) -> float:
        if step.is_peak:
            return TOLERANCE
        return _FOR_SUMS if step.hours and self._subnet.is_meshed else YEAR_TOLERANCE

    def steady(
        self,
        product: Array,
        trenches: Trenches,
        consumers: Consumers,
        step: Step,
        start: tuple[Array, Temperatures | None],
        progress: Progress,
    ) -> Temperatures:
        """Only the state that is shown lets warm water rise, which takes many rounds."""
        peak, enthalpy = self._feeds, self._conditions.liquid.enthalpy
        peak = replace(peak, standby=None) if step.is_peak else peak.on_call()
        rise = enthalpy(step.return_c) - enthalpy(self.supply_c(step))  # of cooling
        feeds = replace(
            peak,
            supply_c=self.supply_c(step),
            flow=peak.flow * step.share,
            heat=peak.heat * min(step.load, 1),
            sign=self._conditions.settings.medium.loss_sign,
            least_change=_LEAST_OF_THE_RISE * rise,
        )
        like = start[1] if isinstance(start[1], MeshState) else None
        first = Start(start[0], step.return_c, like)
        with located(self._network, self._subnet, step.load):
            return solve_mesh(
                self.mesh(product),
                trenches,
                consumers,
                feeds,
                first,
                progress,
                tolerance=self.tolerance(step),
                has_buoyancy=step.is_peak,
            )


class MeshedSubnet:
    def __init__(
        self,
        network: Network,
        subnet: Subnet,
        demand: Demand,
        laying: Array,
        feeds: Feeds,
        conditions: Conditions,
    ):
        """`laying` is by row of the pipes layer."""
        settings, loads = conditions.settings, network.district.loads
        self.network, self._solver = network, OnMesh(network, subnet, feeds, conditions)
        self.operator = Operator(subnet, demand, laying[subnet.pipes.row], conditions, self._solver)
        hottest = settings.changed(supply_temp_c=float(feeds.supply_c.max()))
        self.limits = Limits.of(subnet, loads, hottest)

    def at_work(
        self,
        product: Array,
        progress: Progress,
        *,
        pumps: Pumps | None = None,
        like: Operation | None = None,
    ) -> SubnetDesign:
        """Each consumer draws all that it wants. Without `pumps` the heads are the least."""
        operation = self.operator.run(product, progress.part(0, 0.8), like)
        pumps = pumps or Pumps.as_needed(self.operator.subnet, self.limits.control)
        in_plant = self.limits.plant_drop * operation.step.share**friction.FLOW_EXPONENT
        limits = self.limits.with_plant_drop(in_plant)
        return self.in_operation(product, operation, limits, pumps, progress.part(0.8, 0.8))

    def at_peak(self, product: Array, known: Operation, progress: Progress) -> SubnetDesign:
        """As `at_work`, for sizes whose bypasses and year are `known`."""
        free = np.full(len(known.bypass), np.nan)
        operation = self.operator.with_set_flows(product, known, free, progress)
        reserve = self.operator.conditions.settings.rules.load_reserve_pct * PERCENT
        operation = replace(operation, duty=operation.duty.raised(reserve))
        pumps = Pumps.as_needed(self.operator.subnet, self.limits.control)
        return self.in_operation(product, operation, self.limits, pumps, progress.part(1, 1))

    def feeding(self, flow: Array) -> Operator:
        """As `OnMesh.feeding`."""
        return replace(self.operator, solver=self._solver.feeding(flow))

    def in_operation(
        self, product: Array, operation: Operation, limits: Limits, pumps: Pumps, progress: Progress
    ) -> SubnetDesign:
        operator, conditions = self.operator, self.operator.conditions
        flows = self._design_flows(product, operation, progress)
        supply, back, mesh = flows.supply, flows.back, flows.mesh
        duty = replace(operation.duty, flow=np.append(operation.duty.flow[0], abs(supply.flow)))
        velocity = np.maximum(
            *(
                friction.velocity(
                    mesh.liquid, abs(side.flow) * bores.share, bores.bore, side.mean_c
                )
                for side, bores in ((supply, mesh.supply), (back, mesh.back))
            )
        )
        sized = SizedSubnet(
            subnet=operator.subnet,
            limits=limits,
            placed=self._solver.placed,
            laying=operator.laying,
            demand=operator.demand,
            duty=duty,
            product=product,
            gradient=abs(supply.friction) / mesh.supply.length,
            velocity=velocity,
            supply_drop=abs(supply.friction),
            return_drop=abs(back.friction),
            search=None,
        )
        rating = conditions.catalogue.max_pressure[product]
        hydraulics = meshed_hydraulics(flows, limits, rating, pumps)
        return SubnetDesign.of(sized, operation, hydraulics, conditions, flows)

    def _design_flows(
        self, product: Array, operation: Operation, progress: Progress
    ) -> MeshedFlows:
        """Under diversity a fork passes on more than it gets; so it does here, along the tree."""
        subnet, state, into = (
            self.operator.subnet,
            cast(MeshState, operation.peak),
            operation.duty.flow,
        )
        plant_flow = state.plant_flow * into[0] / state.plant_flow.sum()
        drawn = _drawn(subnet, into, plant_flow)
        mesh = self._solver.mesh(product)
        flows = MeshedFlows(subnet, mesh, state, state.supply, state.back, plant_flow, drawn)
        taken = _drawn(subnet, into, 0 * plant_flow)
        if abs(taken - subnet.at_nodes(state.consumer_flow)).max() > 1e-9 * into[0]:
            return self.rebalanced(flows, into, plant_flow, progress)
        return flows

    def rebalanced(
        self, like: MeshedFlows, into: Array, plant_flow: Array, progress: Progress
    ) -> MeshedFlows:
        """At the same temperatures, for other flows `into` the nodes along the tree."""
        drawn = _drawn(like.subnet, into, plant_flow)
        with located(self.network, like.subnet, self.operator.load):
            supply = rebalanced(like.mesh, SUPPLY, like.supply, drawn, progress)
            back = rebalanced(like.mesh, RETURN, like.back, drawn, progress)
        return replace(like, supply=supply, back=back, plant_flow=plant_flow, drawn=drawn)


def _drawn(subnet: Subnet, into: Array, plant_flow: Array) -> Array:
    """By node; negative where a plant feeds."""
    taken = into - np.bincount(subnet.tree.up, into[1:], len(into))
    return taken - np.bincount(subnet.plant_nodes, plant_flow, len(into))
