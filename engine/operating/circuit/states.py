"""A sized subnet's pressures in single states: with its controls at work, and without them.

All follow from the solved state, so none needs the solver. A pump at full speed follows its
curve. Without one it keeps the head that it has there, whatever its flow.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Array
from ...findings.state_names import (
    CLOSED_VALVES,
    FULL_SPEED_CLOSED,
    FULL_SPEED_PART_LOAD,
    PART_LOAD,
    PEAK,
    PLANT_STOPPED,
    STANDSTILL,
    STATION_STOPPED,
)
from ...optimiser.chain import Sources
from ...optimiser.problem import TOLERANCE
from ...physics.friction import FLOW_EXPONENT
from .off_peak import OffPeak
from .pressures import Hydraulics


@dataclass(frozen=True)
class State:
    key: str
    hydraulics: Hydraulics  # its extremes are those of this state alone
    outlets: Array  # Pa after each pump: the plants', and then the stations'
    inlets: Array  # before each; infinite where it does not run
    stopped: int | None = None  # the section at whose start the pump stands
    off_peak: OffPeak | None = None  # whose flows it has


def controlled_states(solved: Hydraulics, off_peak: Sequence[OffPeak]) -> Iterator[State]:
    """Those in which the limits must hold. With `free` holding, only those with flow."""
    limits, plants = solved.limits, len(solved.subnet.plant_rows)
    alone = replace(solved, limits=replace(limits, holds_return=False))
    yield State(PEAK, alone, solved.outlets, _inlets(solved))
    for each in off_peak:
        own = each.controlled
        yield State(each.key, own, own.outlets, _inlets(own), off_peak=each)
    if limits.holds_return:
        still, closed = np.split(solved.without_flow, 2)
        level = np.zeros(len(solved.subnet.node_z))
        for key, (supply, back) in ((STANDSTILL, still), (CLOSED_VALVES, closed)):
            hydraulics = _from_sources(solved, (supply, back), (level, level))
            none = np.full(plants + len(solved.subnet.stations), np.inf)
            yield State(key, hydraulics, -none, none)


def uncontrolled_states(solved: Hydraulics, off_peak: Sequence[OffPeak] = ()) -> Iterator[State]:
    """No pump changes its speed, and each holding keeps its pressure. The worst comes first."""
    pumps = _Pumps(solved)
    yield pumps.at_full_speed(FULL_SPEED_CLOSED, flow=0.0, changes=0 * pumps.changes)
    yield from (pumps.at_part_load(each) for each in off_peak if each.key == PART_LOAD)
    for section in np.flatnonzero(pumps.runs).tolist():
        yield pumps.with_one_stopped(section)


def _inlets(solved: Hydraulics) -> Array:
    return np.append(solved.pump_pressures[0], solved.sources.back[1:] if solved.sources else ())


def friction_alone(solved: Hydraulics) -> Hydraulics:
    """The heads without the steps at the stations, from 0 at the plant."""
    supply, back = (solved.subnet.tree.sum_along(each) for each in _Pumps(solved).changes)
    return Hydraulics(solved.subnet, solved.limits, supply, back)


def _from_sources(
    solved: Hydraulics, heads: tuple[Array, Array], along: tuple[Array, Array]
) -> Hydraulics:
    """Of supply and return: the `heads` at each source, and by node what friction has added."""
    subnet, limits = solved.subnet, replace(solved.limits, holds_return=False)
    at = subnet.section_start
    supply, back = (own + (head - own[at])[subnet.section] for head, own in zip(heads, along))
    hot, cold = solved.columns
    arriving = supply[at] - hot, back[at] - cold
    leaving = heads[0] - hot, heads[1] - cold
    lift = leaving[0] - leaving[1] - (arriving[0] - arriving[1]) * limits.chain.shares_water
    return Hydraulics(subnet, limits, supply, back, Sources(*leaving, *arriving, lift))


class _Pumps:
    """What each source does in the solved state. Heads are by section, in Pa."""

    def __init__(self, solved: Hydraulics) -> None:
        subnet = solved.subnet
        self._solved, self._subnet, self._chain = solved, subnet, solved.limits.chain
        ends = np.array((solved.supply_head, solved.return_head))
        arriving = ends[:, subnet.section_start]
        self._leaving = arriving
        if solved.sources:
            self._leaving = np.add((solved.sources.supply, solved.sources.back), solved.columns)
        starts = ends[:, subnet.tree.up]
        starts[:, subnet.stations.pipe] = self._leaving[:, 1:]
        self.changes = ends[:, 1:] - starts  # of supply and return, along each pipe
        self._steps = self._leaving - arriving  # that a booster makes in them
        lifts = self._steps[0] - self._steps[1] > TOLERANCE
        self.runs = lifts | ~self._chain.shares_water

    def at_part_load(self, mild: OffPeak) -> State:
        """At full speed, with the friction, the weight and the limits of that load's water."""
        heads = np.array((mild.plain.supply_head, mild.plain.return_head))
        changes = heads[:, 1:] - heads[:, self._subnet.tree.up]
        state = self.at_full_speed(FULL_SPEED_PART_LOAD, mild.flow_share, changes)
        own = mild.plain.limits
        limits = replace(
            state.hydraulics.limits, supply=own.supply, back=own.back, pump_inlet=own.pump_inlet
        )
        return replace(state, hydraulics=replace(state.hydraulics, limits=limits), off_peak=mild)

    def at_full_speed(self, key: str, flow: float, changes: Array) -> State:
        """Each pump's head is then spent less on the drop within its own plant or station."""
        friction, solved = flow**FLOW_EXPONENT, self._solved
        freed = self._chain.own_drop * self.runs * (1 - friction)
        leaving, steps = self._leaving.copy(), self._steps.copy()
        gain = solved.gain_at_full_speed(flow)
        freed += gain[self._subnet.section_pump]
        freed[0] = (solved.highest_supply(gain) - leaving[0, 0] - gain[0]) * (1 - friction)
        freed[0] += gain[0]
        leaving[0] += freed
        may_raise_supply = self._chain.may_raise[:, 0]
        steps += freed * np.array((may_raise_supply, may_raise_supply - 1.0))
        return self._state(key, leaving, steps, changes, friction)

    def with_one_stopped(self, section: int) -> State:
        """Up to it the flow stays. Beyond, only a running booster can still suck or press.

        Elsewhere the pressures there stay between those of the supply and the return that arrive.
        """
        subnet, chain = self._subnet, self._chain
        leaving, steps = self._leaving.copy(), self._steps.copy()
        hot, cold = self._solved.columns
        leaving[0, section], steps[:, section] = (leaving[1] - cold + hot)[section], 0
        beyond = np.arange(len(chain.parent)) == section
        for own in chain.boosters:
            beyond[own] |= beyond[chain.parent[own]]
        drawing = np.flatnonzero(beyond & self.runs)[1:]
        is_beyond = beyond[subnet.section[1:]]
        at_boosters = np.bincount(subnet.section_start[drawing], minlength=len(subnet.node_z))
        on_the_way = is_beyond & (subnet.tree.sum_below(at_boosters) > 0)

        without_flow = self._heads(leaving, steps, self.changes * ~is_beyond)[0]
        driving = (without_flow[0] - without_flow[1])[drawing]
        lost = subnet.tree.sum_along((self.changes[1] - self.changes[0]) * on_the_way)
        most = driving / np.maximum(lost[subnet.section_start[drawing]], TOLERANCE)
        friction = np.where(is_beyond, on_the_way * min(most.max(initial=0), 1), 1)
        key = STATION_STOPPED if section else PLANT_STOPPED
        return self._state(key, leaving, steps, self.changes * friction, 1.0, stopped=section)

    def _heads(
        self, leaving: Array, steps: Array, changes: Array
    ) -> tuple[Array, tuple[Array, Array]]:
        """At each source, and friction's part at each node. Boosters add their `steps`."""
        along = np.array([self._subnet.tree.sum_along(each) for each in changes])
        heads, at = leaving.copy(), self._subnet.section_start
        for own in self._chain.boosters:
            parent = self._chain.parent[own]
            arriving = heads[:, parent] + along[:, at[own]] - along[:, at[parent]]
            heads[:, own] = arriving + steps[:, own]
        return heads, (along[0], along[1])

    def _state(
        self,
        key: str,
        leaving: Array,
        steps: Array,
        changes: Array,
        own_drop_share: float,
        stopped: int | None = None,
    ) -> State:
        solved, chain, subnet = self._solved, self._chain, self._subnet
        (supply, back), along = self._heads(leaving, steps, changes)
        hot, cold = solved.columns
        if stopped is None:
            supply = supply + self._shifted_to_supply(back - cold)
        hydraulics = _from_sources(solved, (supply, back), along)

        runs = self.runs & (np.arange(len(supply)) != stopped)
        own_drop = chain.own_drop * runs * own_drop_share
        sucked = hydraulics.supply_head[subnet.section_start] - hot
        inlets = np.where(chain.shares_water, np.minimum(sucked, back - cold), back - cold)
        inlets = np.where(runs, inlets, np.inf)
        at_plants, after_plants = hydraulics.pump_pressures
        after_plants = after_plants - solved.limits.plant_drop + own_drop[0]
        return State(
            key=key,
            hydraulics=hydraulics,
            outlets=np.append(after_plants, (supply - hot + own_drop)[1:]),
            inlets=np.append(np.where(runs[0], at_plants, np.inf), inlets[1:]),
            stopped=stopped,
        )

    def _shifted_to_supply(self, back: Array) -> Array:
        """By section. A booster that may raise both sides can be built with its head on either.

        So what takes the return below its least pressure counts in the supply as well, as it does
        in a simulation with set heads.
        """
        chain, shifted = self._chain, np.zeros(len(back))
        for own in chain.boosters:
            shifted[own] = shifted[chain.parent[own]]
            if chain.may_raise[own].all():
                lacking = chain.least[own] - back[own] - shifted[own]
                shifted[own] += np.clip(lacking, 0, max(-self._steps[1, own], 0))
        return shifted
