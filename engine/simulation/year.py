"""An existing network at a few loads, and the pumping that its year takes."""

from __future__ import annotations

from dataclasses import astuple, dataclass, replace
from functools import partial
from typing import cast

import numpy as np

from ..base.arrays import Array
from ..costs.economics import pump_efficiency
from ..hydraulics.mesh import MeshState
from ..operating.circuit.meshed_pressures import pumped, pumped_volumes
from ..operating.circuit.pressures import Hydraulics
from ..operating.circuit.pumps import STOPPED, Pumps, PumpsAtWork
from ..operating.circuit.steps import Step
from ..operating.circuit.subnet_design import SubnetDesign
from ..physics.friction import FLOW_EXPONENT
from ..physics.liquid import Liquid
from ..physics.pump_curves import PumpCurves
from ..settings import groups
from ..settings.groups import CONSTANT_HEAD, CONSTANT_SPEED, WORST_POINT


@dataclass(frozen=True)
class Running:
    """One body of water at one load, in SI and °C."""

    plant_row: int  # of the plant that holds the pressure
    step: Step
    load: float  # that the consumers take, as a share of their peak
    heat: float
    flow: float
    loss: float
    pump_head: float
    electricity: float
    supply_c: float
    return_c: float
    coldest_c: float  # of the supply at any consumer


def through_the_year(design: SubnetDesign, liquid: Liquid, money: groups.Money) -> list[Running]:
    """The highest load first. Each pump follows its control."""
    subnet, limits, found = design.subnet, design.sized.limits, []
    pumps, holding = _all_year(design.hydraulics), float(design.hydraulics.return_head[0])
    for step, solved in reversed(design.operation.year):
        state = cast(MeshState, solved)
        volume = pumped_volumes(subnet, liquid, state, state.plant_flow, state.supply)
        share = step.share / design.operation.step.share  # the limits are those of the state shown
        at_this_flow = replace(limits, plant_drop=limits.plant_drop * share**FLOW_EXPONENT)
        with_pumps = partial(pumped, subnet, state.supply, state.back, at_this_flow)
        at_work = PumpsAtWork.with_flows(pumps, volume)
        heads = with_pumps(at_work, holding).heads
        if pumps.curves.is_given.any():
            unlimited = PumpsAtWork.with_flows(Pumps.as_needed(subnet, WORST_POINT), volume)
            at_work, heads = _on_their_curves(at_work, heads, with_pumps(unlimited, holding).heads)
        found.append(
            Running(
                plant_row=subnet.plant_row,
                step=step,
                load=step.load * design.sized.demand.year_share,
                heat=state.produced,
                flow=float(state.plant_flow.sum()),
                loss=float((state.supply_loss + state.return_loss).sum()),
                pump_head=float(heads[0]),
                electricity=float(electricity(at_work, heads, money, step.share).sum()),
                supply_c=float(state.plant_supply_c[0]),
                return_c=float(state.return_c[0]),
                coldest_c=float(state.supply_c[subnet.consumer_node].min()),
            )
        )
    return found


def _on_their_curves(pumps: PumpsAtWork, heads: Array, needed: Array) -> tuple[PumpsAtWork, Array]:
    """A pump that is too weak for the full flow runs where its curve meets the network's."""
    share = pumps.curves.flow_share(pumps.volume, needed)
    volume = pumps.volume * share
    is_weak = (share < 1) & (pumps.control != STOPPED)
    most = np.fmin(pumps.set_head, pumps.curves.head(volume))
    weakened = PumpsAtWork.with_flows(pumps, np.where(is_weak, volume, pumps.volume))
    return weakened, np.where(is_weak, most, heads)


def electricity(pumps: PumpsAtWork, heads: Array, money: groups.Money, flow_share: float) -> Array:
    """W by pump. A curve says how far a pump is from its best point; else PUMP_PART_LOAD does."""
    on_curve = pump_efficiency(money, 1.0) * pumps.curves.efficiency(pumps.volume, heads)
    efficiency = np.where(pumps.curves.is_given, on_curve, pump_efficiency(money, flow_share))
    return np.maximum(heads, 0) * pumps.volume / efficiency


def _all_year(shown: Hydraulics) -> Pumps:
    """A pump that keeps a head or a speed, and has none given, is rated for the state shown."""
    pumps, heads = cast(PumpsAtWork, shown.pumps), np.maximum(shown.heads, 0)
    is_open = pumps.finds_its_head & (pumps.volume > 0)
    is_rated = is_open & (pumps.control == CONSTANT_SPEED) & (heads > 0)
    assumed = PumpCurves.through(pumps.volume, heads)
    curves = PumpCurves(*np.where(is_rated, astuple(assumed), astuple(pumps.curves)))
    set_head = np.where(is_open & (pumps.control == CONSTANT_HEAD), heads, pumps.set_head)
    return Pumps(curves, pumps.control, set_head)
