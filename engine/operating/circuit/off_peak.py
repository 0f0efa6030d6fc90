"""A sized subnet at part load and at the year's lowest load, from the solver's flows."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...base.units import ATMOSPHERE, BAR, GRAVITY
from ...findings.state_names import LOWEST_LOAD, PART_LOAD, PART_LOAD_SHARE
from ...hydraulics.mesh import MeshState
from ...hydraulics.temperatures import Temperatures
from ...optimiser.problem import TOLERANCE
from ...physics import friction
from ..products import friction_length
from .conditions import Conditions
from .limits import Limits, Side
from .meshed_pressures import room_above, room_below
from .pressures import Hydraulics
from .steps import Step, lowest_step, peak_step
from .subnet_design import SubnetDesign
from .zones import with_lifts

_LEAST_FLOW = 1e-12  # kg/s; without any, a pipe has no friction factor
_HALVINGS = 10  # find the friction that the pumps can overcome to a thousandth


@dataclass(frozen=True)
class OffPeak:
    key: str
    load: float  # as a share of the peak
    flows: Temperatures
    flow_share: float  # of the design flow, at the plants; 1 at most
    plain: Hydraulics  # the heads that friction and weight leave, from 0 at the plant
    controlled: Hydraulics  # each pump gives what its control asks for, as far as it can


def off_peak_states(
    design: SubnetDesign, conditions: Conditions, progress: Progress
) -> list[OffPeak]:
    """None unless the peak is known: the heads at another load say nothing of the pumps'."""
    shown, operation = conditions.settings.simulation, design.operation
    if not shown.reaches_the_peak:
        return []
    operator, demand = operation.operator, operation.operator.demand
    mild = replace(peak_step(conditions, PART_LOAD_SHARE), is_peak=False)
    at_part_load = operator.at_another_load(design.sized.product, mild, operation, progress)
    lowest = lowest_step(demand.year)
    lowest_share = lowest.load
    if operator.delivers:  # the year's loads are those that add up to the annual heat
        lowest_share *= demand.year_share
    return [
        _off_peak(PART_LOAD, mild.load, mild, at_part_load, design, conditions),
        _off_peak(LOWEST_LOAD, lowest_share, lowest, operation.lowest_load, design, conditions),
    ]


def _off_peak(
    key: str,
    load: float,
    step: Step,
    flows: Temperatures,
    design: SubnetDesign,
    conditions: Conditions,
) -> OffPeak:
    subnet, limits = design.subnet, design.sized.limits
    mean_c, drops = _in_the_pipes(flows, step, design, conditions)
    density = conditions.liquid.density(mean_c)
    if isinstance(flows, MeshState) and subnet.rings.on_ring.any():
        # The rings were closed with one density on each side.
        for own, side in zip(density, (flows.supply, flows.back)):
            own[subnet.rings.on_ring] = np.average(own, weights=abs(side.flow) + _LEAST_FLOW)
    rise = subnet.node_z[1:] - subnet.node_z[subnet.tree.up]
    heavier = (density * GRAVITY - [[limits.supply.weight], [limits.back.weight]]) * rise
    along = subnet.tree.sum_along
    columns = np.array([along(each) for each in heavier])
    by_friction = np.array((-along(drops[0]), along(drops[1])))

    share = min(float(flows.consumer_flow.sum()) / design.sized.plant_flow, 1)
    own_limits = limits.with_plant_drop(limits.plant_drop * share**friction.FLOW_EXPONENT)
    if held := design.hydraulics.sources:
        own_limits = replace(own_limits, chain=replace(own_limits.chain, set_holding=held.back))
    own_limits = _for_this_water(own_limits, flows, np.ptp(columns, axis=1).max(), conditions)

    def with_friction(left: float) -> OffPeak:
        plain = Hydraulics(subnet, own_limits, *(left * by_friction - columns)[:, subnet.same])
        controlled = _under_control(plain, share, design, conditions)
        return OffPeak(key, load, flows, share, plain, controlled)

    return _as_far_as_the_heads_go(with_friction)


def _as_far_as_the_heads_go(with_friction: Callable[[float], OffPeak]) -> OffPeak:
    """Where they do not suffice, all friction falls alike, and that in the substations with it."""

    def suffices(state: OffPeak, left: float) -> bool:
        heads, limits = state.controlled, state.controlled.limits
        at = np.isfinite(limits.differential)
        spare = (heads.supply_head - heads.return_head - limits.head_needed)[at]
        return bool((spare + (1 - left) * limits.differential[at] > -TOLERANCE).all())

    state, (low, high) = with_friction(1.0), (0.0, 1.0)
    if suffices(state, 1.0):
        return state
    for _ in range(_HALVINGS):
        left = (low + high) / 2
        low, high = (left, high) if suffices(with_friction(left), left) else (low, left)
    return with_friction(low)


def _in_the_pipes(
    flows: Temperatures, step: Step, design: SubnetDesign, conditions: Conditions
) -> tuple[Array, Array]:
    """Of supply and return, by pipe: the mean °C, and the friction in Pa."""
    if isinstance(flows, MeshState):
        sides = flows.supply, flows.back
        return np.array([each.mean_c for each in sides]), np.array([e.friction for e in sides])
    sized, catalogue, settings = design.sized, conditions.catalogue, conditions.settings
    excess = settings.medium.loss_sign * np.array((flows.supply_excess, flows.return_excess))
    mean_c = conditions.around_c(step.load)[sized.laying] + excess
    mean_c = np.maximum(mean_c, conditions.liquid.freezing_c)
    bore, back, rough = (
        catalogue.of(name)[sized.product] for name in ("bore", "return_bore", "roughness")
    )
    length = friction_length(
        sized.subnet.pipes.length, sized.placed.equivalent_bores, bore, settings.flow
    )
    length = length * np.broadcast_to(conditions.fouling, len(catalogue))[sized.product]
    flow = np.maximum(sized.subnet.summed(flows.consumer_flow)[1:], _LEAST_FLOW)
    through = (flow * catalogue.supply_share[sized.product], bore), (flow, back)
    gradients = [
        friction.gradient(conditions.liquid, *side, rough, celsius, settings.flow.friction)
        for side, celsius in zip(through, mean_c)
    ]
    return mean_c, length * np.array(gradients)


def _for_this_water(
    limits: Limits, flows: Temperatures, heavier: float, conditions: Conditions
) -> Limits:
    """Cooler water boils later, and its columns are `heavier` by so many Pa at most.

    The margins are there to cover that, so it may use them up.
    """
    pressures = conditions.settings.pressures
    from_air = heavier if limits.is_open else min(heavier, limits.back.air - ATMOSPHERE)
    from_boiling = min(heavier, pressures.boiling_margin_bar * BAR)

    def eased(side: Side, celsius: Array) -> Side:
        boiling = Side.at(conditions.liquid, float(celsius.max()), pressures).boiling
        return replace(side, boiling=boiling - from_boiling, air=side.air - from_air)

    return replace(
        limits,
        supply=eased(limits.supply, flows.supply_c),
        back=eased(limits.back, flows.return_c),
        pump_inlet=limits.pump_inlet - from_air * limits.holds_return,
    )


def _under_control(
    plain: Hydraulics, flow_share: float, design: SubnetDesign, conditions: Conditions
) -> Hydraulics:
    """Its extremes are those of this state alone."""
    solved, limits = design.hydraulics, plain.limits
    lift, most = _lifts(solved, flow_share, limits.plant_drop)
    found = with_lifts(plain, lift, most, holding=float(solved.return_head[0]))
    if not solved.sources:
        inlet = solved.return_head[0]
        if not limits.holds_return:
            rating = conditions.catalogue.max_pressure[design.sized.product]
            inlet = max(-room_below(found), room_above(found, rating) - limits.reserve)
        found = replace(
            found, supply_head=found.supply_head + inlet, return_head=found.return_head + inlet
        )
    # What a pump needs against cavitation falls with the square of its speed.
    at_rest = min(limits.back.lowest, limits.pump_inlet)
    pump_inlet = at_rest + (limits.pump_inlet - at_rest) * flow_share**2
    return replace(found, limits=replace(limits, holds_return=False, pump_inlet=pump_inlet))


def _lifts(solved: Hydraulics, flow_share: float, plant_drop: float) -> tuple[Array, Array]:
    """By section, what its pump is set to lift, or NaN, and the most that it can.

    Without a curve that is its head at the peak.
    """
    own, gain = solved.subnet.section_pump, solved.gain_under_control(flow_share)
    most = gain[own] + (solved.sources.lift if solved.sources else 0)
    most[0] = solved.pump_head + gain[0] - solved.limits.lift - plant_drop
    lift = np.where(solved.keeps_head[own], most, np.nan)
    if np.isnan(lift[0]):  # among several plants, another may set the pace at this load
        most[0] = solved.highest_supply(gain) - solved.return_head[0] - plant_drop
    return lift, most
