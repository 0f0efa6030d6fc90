"""A subnet held against its pressure limits state by state, also where a control has failed."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..base.units import BAR
from ..findings import state_findings
from ..findings.finding import Finding, FindingKind
from ..findings.state_names import PLANT_STOPPED, STATION_STOPPED, StateName
from ..network.model import Network, Subnet
from ..operating.circuit import states
from ..operating.circuit.conditions import Conditions
from ..operating.circuit.off_peak import OffPeak, off_peak_states
from ..operating.circuit.pressures import Hydraulics
from ..operating.circuit.states import State, controlled_states, uncontrolled_states
from ..operating.circuit.subnet_design import SubnetDesign
from ..operating.circuit.zones import zoned_hydraulics
from ..optimiser.problem import TOLERANCE

# A breach below this does not show in a message's two decimals, nor on any gauge.
_NOTICEABLE = 0.01 * BAR


class Tightest(NamedTuple):
    """The place that is nearest to a limit, or farthest beyond it. In Pa."""

    excess: float
    pressure: float
    limit: float
    xy: Array
    pipe: int  # that it lies on, or that leads to it; -1 at the plant
    broken_pipes: Array  # whether each is noticeably beyond this limit

    @property
    def is_noticeable(self) -> bool:
        return self.excess > _NOTICEABLE


@dataclass(frozen=True)
class CheckedState:
    name: StateName
    is_controlled: bool
    highest: float  # Pa
    lowest: float
    upper: Tightest
    lower: Tightest
    hydraulics: Hydraulics
    off_peak: OffPeak | None  # whose flows it has
    pump_head: float  # of the plant that holds the pressure; NaN where that is not worked out

    @property
    def excess(self) -> float:
        return max(self.upper.excess, self.lower.excess)

    @property
    def holds(self) -> bool:
        is_sized_for = self.is_controlled and self.off_peak is None
        return self.excess <= (TOLERANCE if is_sized_for else _NOTICEABLE)


def check_states(
    design: SubnetDesign, conditions: Conditions, stations_before: int, progress: Progress
) -> list[CheckedState]:
    """`stations_before` counts those of the earlier subnets."""
    rating = conditions.catalogue.max_pressure[design.sized.product]

    def checked(state: State, is_controlled: bool) -> CheckedState:
        places = _Places.of(state, rating)
        station = stations_before + state.stopped if state.stopped else None
        head = float(state.outlets[0] - state.inlets[0])
        return CheckedState(
            name=StateName(state.key, station),
            is_controlled=is_controlled,
            highest=float(places.high.max()),
            lowest=max(float(places.lowest), 0),
            upper=places.upper(),
            lower=places.lower(),
            hydraulics=state.hydraulics,
            off_peak=state.off_peak,
            pump_head=head if np.isfinite(head) else np.nan,
        )

    solved, off_peak = design.hydraulics, off_peak_states(design, conditions, progress)
    return [
        *(checked(each, is_controlled=True) for each in controlled_states(solved, off_peak)),
        *(checked(each, is_controlled=False) for each in uncontrolled_states(solved, off_peak)),
    ]


def needs_protection(hydraulics: Hydraulics, rating: Array) -> bool:
    """Of a subnet that keeps its limits while the controls work. `rating` is by pipe."""
    if hydraulics.limits.holds_return and not hydraulics.limits.chain.boosters:
        return False  # closed valves and standstill, for which it is sized, are then the worst
    each_state = (_Places.of(each, rating) for each in uncontrolled_states(hydraulics))
    return any(max(each.upper().excess, each.lower().excess) > _NOTICEABLE for each in each_state)


def breaks_by_a_booster(hydraulics: Hydraulics, rating: Array) -> bool:
    """The search for sizes takes each booster to give way when the valves close. Not all do."""
    if not hydraulics.has_rigid_booster:
        return False
    each_state = (_Places.of(each, rating) for each in controlled_states(hydraulics, ()))
    return any(max(each.upper().excess, each.lower().excess) > TOLERANCE for each in each_state)


def protection_findings(
    checked: list[CheckedState], design: SubnetDesign, network: Network
) -> list[Finding]:
    """The worst place of each state. Limits that break even under control have their errors."""
    if not all(each.holds for each in checked if each.is_controlled):
        return []
    findings = []
    for state in checked:
        for kind, worst in zip(_kinds(state, design), (state.upper, state.lower)):
            if worst.is_noticeable:
                findings.append(finding_at(kind, worst, state, design, network))
    return findings


def finding_at(
    kind: FindingKind, worst: Tightest, state: CheckedState, design: SubnetDesign, network: Network
) -> Finding:
    source = network.district.plants.source(design.subnet.plant_row)
    if worst.pipe >= 0:
        source = network.source(design.subnet.pipes.row[worst.pipe])
    return kind.at(worst.xy, source, worst.pressure / BAR, worst.limit / BAR).in_state(*state.name)


def _kinds(state: CheckedState, design: SubnetDesign) -> tuple[FindingKind, FindingKind]:
    """For too high and for too low a pressure. They differ in the remedy."""
    if not design.sized.limits.holds_return:
        return state_findings.TOO_HIGH_IF_HELD, state_findings.TOO_LOW_IF_HELD
    if state.name.key in (PLANT_STOPPED, STATION_STOPPED):
        return state_findings.TOO_HIGH_AFTER_A_STOP, state_findings.TOO_LOW_AFTER_A_STOP
    return state_findings.TOO_HIGH_AT_FULL_SPEED, state_findings.TOO_LOW_AT_FULL_SPEED


def raised_heads(design: SubnetDesign, network: Network, conditions: Conditions) -> list[Finding]:
    """A pump whose head is not given makes up for a stopped booster, which no real one need do."""
    solved, subnet, limits = design.hydraulics, design.subnet, design.sized.limits
    is_stopped = np.append(False, subnet.stations.head == 0) & limits.chain.shares_water
    if solved.sources is None or not is_stopped.any():
        return []
    chain = replace(limits.chain, set_lift=np.where(is_stopped, np.nan, limits.chain.set_lift))
    plain = replace(states.friction_alone(solved), limits=replace(limits, chain=chain))
    is_given = solved.pumps is not None and not solved.pumps.finds_its_head[0]
    running = zoned_hydraulics(
        plain, holding=solved.sources.back[0], lift=solved.sources.lift[0] if is_given else None
    )
    now, before = (np.append(each.pump_head, each.station_heads) for each in (solved, running))
    sources = [network.district.plants.source(subnet.plant_row), *subnet.stations.source]
    return [
        state_findings.HEAD_RAISED.at(
            subnet.node_xy[subnet.section_start[own]],
            tuple(sources[own]),
            value=now[own] / BAR,
            limit=before[own] / BAR,
        )
        for own in np.flatnonzero(now > before + _NOTICEABLE)
    ]


@dataclass(frozen=True)
class _Places:
    """The points of the pipes' paths, then the nodes, the buildings' tops and the pumps."""

    subnet: Subnet
    high: Array
    allowed: Array
    low: Array  # of the side that is nearer to its limit
    needed: Array
    lowest: float

    @classmethod
    def of(cls, state: State, rating: Array) -> _Places:
        hydraulics = state.hydraulics
        subnet, limits = hydraulics.subnet, hydraulics.limits
        groups = (
            hydraulics.along_pipes(),
            hydraulics.at_nodes(slice(None), limits.node_rise),
            hydraulics.at_nodes(slice(None), limits.top_rise),
        )
        supply = np.concatenate([each.supply for each in groups])
        back = np.concatenate([each.back for each in groups])
        for_supply, for_back = limits.supply.lowest, limits.back.lowest
        if limits.is_open:  # it draws air long before it boils
            for_supply = for_back = limits.supply.air
        supply_is_worse = supply - for_supply < back - for_back
        at_nodes, pumps = np.append(limits.highest, rating), np.ones(len(state.outlets))
        allowed = (rating[subnet.pipes.paths.pipe], at_nodes, at_nodes, limits.highest * pumps)
        low = np.append(np.where(supply_is_worse, supply, back), state.inlets)
        needed = np.where(supply_is_worse, for_supply, for_back)
        return cls(
            subnet=subnet,
            high=np.append(np.maximum(supply, back), state.outlets),
            allowed=np.concatenate(allowed),
            low=low,
            needed=np.append(needed, limits.pump_inlet * pumps),
            lowest=min(supply.min(), back.min(), low.min()),
        )

    def upper(self) -> Tightest:
        return self._tightest(self.high - self.allowed, self.high, self.allowed)

    def lower(self) -> Tightest:
        """Water cannot pull: where the sums give less than a vacuum, it has long boiled."""
        return self._tightest(self.needed - self.low, np.maximum(self.low, 0), self.needed)

    def _tightest(self, excess: Array, pressure: Array, limit: Array) -> Tightest:
        subnet, paths, at = self.subnet, self.subnet.pipes.paths, int(excess.argmax())
        figures = float(excess[at]), float(pressure[at]), float(limit[at])
        broken = np.zeros(len(subnet.tree), bool)
        broken[paths.pipe[excess[: len(paths.z)] > _NOTICEABLE]] = True
        if at < len(paths.z):
            return Tightest(
                *figures, xy=paths.xy[at], pipe=int(paths.pipe[at]), broken_pipes=broken
            )
        nodes = np.arange(len(subnet.node_z))
        node = np.concatenate((nodes, nodes, subnet.plant_nodes, subnet.section_start[1:]))
        own = int(node[at - len(paths.z)])
        return Tightest(*figures, xy=subnet.node_xy[own], pipe=own - 1, broken_pipes=broken)
