"""A subnet's design with the stations that it needs or that pay, and what else would do."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...base.units import BAR
from ...findings import station_findings
from ...findings.finding import Finding
from ...network.model import Network, Subnet
from ...network.splitting import with_stations
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.exchangers import TooCold
from ...operating.circuit.sized import SizedSubnet
from ...operating.circuit.subnet_design import SubnetDesign
from ...optimiser.problem import TOLERANCE
from ...reading.stations import EXCHANGER, Stations
from ..circuit.easing import PRESSURE_CLASSES
from ..circuit.sizer import Sizer
from .places import FEW_PIPES
from .proposals import Plan
from .rough_model import RoughModel
from .search import FAILS, Rank, Search

WorkOut = Callable[[Network, Subnet, Array, Conditions, Progress], SubnetDesign]
_WORK, _WORK_EACH, _LEAST_TRIES = 30_000, 130, 5  # in pipes: of all tries, and besides its own
_MESHED_WORK = 6.0  # times that of a tree
_GAPS = (3e-4, 4e-3)  # at which a try ends, in a small and in a large tree
_FINALISTS = 3
_PIPES_LOSE_K = 1.0  # at least, on the way to the coldest consumer


@dataclass(frozen=True)
class Alternative:
    """One way to build a subnet. It counts the stations that were placed for it."""

    plant_row: int
    highest: float  # Pa
    exchangers: int
    boosters: int
    cost: float  # over its life; NaN if it cannot work
    is_chosen: bool = False


@dataclass(frozen=True)
class Placed:
    network: Network  # with its pipes cut at the stations
    design: SubnetDesign
    alternatives: tuple[Alternative, ...] = ()
    findings: tuple[Finding, ...] = ()


class _Placer:
    def __init__(
        self, network: Network, index: int, laying: Array, conditions: Conditions, work_out: WorkOut
    ) -> None:
        self._network, self._index, self._subnet = network, index, network.subnets[index]
        self._laying, self._conditions, self._work_out = laying, conditions, work_out
        self._is_small = len(self._subnet.tree) <= FEW_PIPES

    def run(self, progress: Progress) -> Placed:
        network, subnet, conditions = self._network, self._subnet, self._conditions
        alone = self._work_out(network, subnet, self._laying, conditions, progress.part(0, 0.2))
        if not len(subnet.tree):
            return Placed(network, alone)
        options = Sizer(network, subnet, self._laying, conditions).options(alone.sized.duty)
        estimate = RoughModel(network, self._index, alone, options, conditions)
        self._places = estimate.places
        work = (len(subnet.tree) + _WORK_EACH) * (_MESHED_WORK if subnet.is_meshed else 1)
        tries = max(int(_WORK / work), _LEAST_TRIES)
        search = Search(self._places, self._judge, tries, progress.part(0.35, 0.75, "stations"))
        proposals = list(estimate.proposals(progress.part(0.2, 0.35, "stations")))
        if not alone.sized.meets_limits:
            search.ranks[frozenset()] = FAILS
        if any(proposals) or self._is_small:
            search.offer([*proposals, frozenset()])
        if not alone.sized.meets_limits and not search.best():
            search.offer(estimate.last_resorts(progress.part(0.75, 0.75)))
        search.improve()
        best = self._finalist([plan for plan in search.best() if plan], progress.part(0.75, 0.9))
        return self._choice(alone, best, progress.part(0.9, 1))

    def _built(self, plan: Plan) -> Network:
        places, stations = self._places, sorted(plan)
        index = np.array([block - 1 for block, _ in stations], int)
        pipe = self._subnet.first_pipe + places.origin[places.first[index]]
        kind = np.array([kind for _, kind in stations])
        return with_stations(self._network, Stations.placed(pipe, kind), places.share[index])

    def _designed(self, plan: Plan, progress: Progress) -> Placed:
        network = self._built(plan)
        subnet = network.subnets[self._index]
        return Placed(
            network, self._work_out(network, subnet, self._laying, self._conditions, progress)
        )

    def _judge(self, plan: Plan, progress: Progress) -> Rank:
        try:
            if self._subnet.is_meshed:
                return _rank_of(self._designed(plan, progress).design)
            network = self._built(plan)
            sizer = Sizer(network, network.subnets[self._index], self._laying, self._conditions)
        except TooCold:
            return FAILS
        sized, settings = (
            sizer.roughly(progress, _GAPS[not self._is_small]),
            self._conditions.settings,
        )
        passed = sized.subnet.exchangers_passed[sized.subnet.consumer_node]
        arriving_c = (
            settings.temperatures.supply_temp_c
            - _PIPES_LOSE_K
            - passed * settings.stations.exchanger_loss_k
        )
        return _rank(sized, arriving_c)

    def _finalist(self, plans: list[Plan], progress: Progress) -> tuple[Plan, Placed] | None:
        """The ranks are for nominal flows, so the best few are designed in full."""
        found = []
        for turn, plan in enumerate(plans[:_FINALISTS]):
            placed = self._designed(plan, progress.part(1 - 0.3**turn, 1 - 0.3 ** (turn + 1)))
            found.append((_rank_of(placed.design), turn, plan, placed))
            if not (self._is_small or found[-1][0].fails):
                break
        return min(found)[2:] if found and not min(found)[0].fails else None

    def _choice(
        self, alone: SubnetDesign, best: tuple[Plan, Placed] | None, progress: Progress
    ) -> Placed:
        subnet, without = self._subnet, _rank_of(alone)
        where = subnet.node_xy[0], self._network.district.plants.source(subnet.plant_row)
        if best is None:
            kind = station_findings.NONE_FOUND if without.fails else station_findings.NONE_PAYS
            return Placed(self._network, alone, (), (kind.at(*where),))

        plan, placed = best
        rank, highest = _rank_of(placed.design), alone.sized.limits.highest
        exchangers = sum(kind == EXCHANGER for _, kind in plan)
        counts: dict[str, Any] = {"exchangers": exchangers, "boosters": len(plan) - exchangers}
        pays = without.fails or (rank.cost < without.cost and rank < without)
        plain_cost = np.nan if without.fails else without.cost
        alternatives = [
            Alternative(subnet.plant_row, highest, 0, 0, plain_cost, not pays),
            Alternative(subnet.plant_row, highest, **counts, cost=rank.cost, is_chosen=pays),
        ]
        if pays:
            findings = [station_findings.PLACED.at(*where, **counts)]
            if not without.fails:
                findings.append(station_findings.WITHOUT.at(*where, without.cost, rank.cost))
        else:
            own, placed = placed.design.subnet, Placed(self._network, alone)
            first = own.node_xy[own.section_start[1:][own.stations.is_placed][0]]
            findings = [
                station_findings.NONE_PAYS.at(*where),
                station_findings.WITH.at(first, value=rank.cost, limit=without.cost, **counts),
            ]
        if higher := self._higher_class(alone, progress):
            alternatives.append(higher)
            costs, bar = (higher.cost, placed.design.costs.total), higher.highest / BAR
            findings.append(station_findings.HIGHER_CLASS.at(*where, *costs, bar=bar))
        return replace(placed, alternatives=tuple(alternatives), findings=tuple(findings))

    def _higher_class(self, alone: SubnetDesign, progress: Progress) -> Alternative | None:
        """The next one that works, if it is any better."""
        search, highest, row = (
            alone.sized.search,
            alone.sized.limits.highest,
            self._subnet.plant_row,
        )
        if search and not alone.sized.meets_limits:  # then its sizes are for that class already
            is_higher = (search.shown_for or 0) > highest
            found = Alternative(row, search.shown_for or 0, 0, 0, alone.costs.total)
            return found if is_higher else None
        for higher in PRESSURE_CLASSES[highest < PRESSURE_CLASSES][: 1 + self._is_small].tolist():
            conditions = Conditions.of(
                self._conditions.settings.changed(max_pressure_bar=higher / BAR)
            )
            design = self._work_out(self._network, self._subnet, self._laying, conditions, progress)
            if _rank_of(design).beats(_rank_of(alone)._replace(cost=alone.costs.total * 0.998)):
                return Alternative(row, higher, 0, 0, design.costs.total)
        return None


def place_stations(
    network: Network,
    index: int,
    laying: Array,
    conditions: Conditions,
    work_out: WorkOut,
    progress: Progress,
) -> Placed:
    """Where the subnet works without further stations, it never gets dearer."""
    return _Placer(network, index, laying, conditions, work_out).run(progress)


def _rank(sized: SizedSubnet, arriving_c: Array) -> Rank:
    if sized.search is None or not sized.meets_limits:
        return FAILS
    outcome, cold = sized.search.outcome, int((arriving_c < sized.demand.least_supply_c).sum())
    broken = outcome.excess > TOLERANCE, outcome.excess_difference > TOLERANCE
    return Rank(False, cold, *broken, sized.cost)


def _rank_of(design: SubnetDesign) -> Rank:
    rank = _rank(design.sized, design.peak.supply_c[design.subnet.consumer_node])
    return rank if rank.fails else rank._replace(cost=design.costs.total)
