"""A subnet's design with the stations that it needs or that pay, and what else would do."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable, NamedTuple

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...base.units import BAR, PERCENT
from ...checking.states import breaks_by_a_booster, needs_protection
from ...findings import station_findings
from ...findings.finding import Finding
from ...network.model import Network, Subnet
from ...network.splitting import with_stations
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.exchangers import TooCold
from ...operating.circuit.pressures import Hydraulics
from ...operating.circuit.sized import SizedSubnet
from ...operating.circuit.subnet_design import SubnetDesign
from ...operating.circuit.zones import tree_hydraulics
from ...optimiser.problem import TOLERANCE
from ...reading.stations import EXCHANGER, Stations
from ..circuit.easing import PRESSURE_CLASSES
from ..circuit.sizer import Sizer
from .blocks import Plan
from .places import Places, is_small
from .rough_model import RoughModel
from .search import FAILS, LEAST_SAVING, Rank, Search, weighed

WorkOut = Callable[[Network, Subnet, Array, Conditions, Progress], SubnetDesign]
_NO_STATIONS: Plan = frozenset()

# The search's effort, in pipes sized. More finds cheaper places now and then, and takes longer.
_WORK = 30_000
_WORK_PER_TRY = 130  # besides its pipes: what a try costs however small the tree is
_MESHED_WORK = 6.0  # times that of a tree, since each try is then designed in full
_LEAST_TRIES = 5  # so that even the largest tree has one beyond its four proposals
# At which a try's sizing ends. A wider gap is quicker, but may rank close plans the wrong way.
_GAP_IF_SMALL, _GAP_IF_LARGE = 3e-4, 4e-3
_FINALISTS = 3  # each costs a full design
_PIPES_LOSE_K = 1.0  # at least, on the way to the coldest consumer; a try has no temperatures
_WORTH_A_CLASS = 0.998  # of the cost; a smaller saving may be no more than the optimiser's gap
_LEAST_PCT = LEAST_SAVING / PERCENT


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


class _Finalist(NamedTuple):
    plan: Plan
    placed: Placed
    rank: Rank


class _Placer:
    """Throughout, `alone` is the subnet's design without further stations."""

    def __init__(
        self, network: Network, index: int, laying: Array, conditions: Conditions, work_out: WorkOut
    ) -> None:
        self._network, self._index, self._subnet = network, index, network.subnets[index]
        self._laying, self._conditions, self._work_out = laying, conditions, work_out
        self._is_small = is_small(self._subnet)

    def run(self, progress: Progress) -> Placed:
        network, subnet, conditions = self._network, self._subnet, self._conditions
        alone = self._work_out(network, subnet, self._laying, conditions, progress.part(0, 0.2))
        if not len(subnet.tree):
            return Placed(network, alone)
        options = Sizer(network, subnet, self._laying, conditions).options(alone.sized.duty)
        model = RoughModel(network, self._index, alone, options, conditions)
        plans = self._working_plans(model, alone, progress)
        winner = self._winner(model.places, plans, progress.part(0.75, 0.9))
        return self._choice(alone, winner, progress.part(0.9, 1))

    def _working_plans(
        self, model: RoughModel, alone: SubnetDesign, progress: Progress
    ) -> list[Plan]:
        """Those with new stations, the best first."""
        judge = partial(self._judge, model.places)
        search = Search(model.places, judge, self._tries(), progress.part(0.35, 0.75, "stations"))
        proposals = list(model.proposals(progress.part(0.2, 0.35, "stations")))
        if not alone.sized.meets_limits:
            search.rule_out(_NO_STATIONS)
        if any(proposals) or self._is_small:  # a large tree is searched only if some were proposed
            search.offer([*proposals, _NO_STATIONS])
        if not alone.sized.meets_limits and not search.best():
            search.offer(model.last_resorts(progress.part(0.75, 0.75)))
        search.improve()
        return [plan for plan in search.best() if plan != _NO_STATIONS]

    def _tries(self) -> int:
        subnet = self._subnet
        work = (len(subnet.tree) + _WORK_PER_TRY) * (_MESHED_WORK if subnet.is_meshed else 1)
        return max(int(_WORK / work), _LEAST_TRIES)

    def _built(self, places: Places, plan: Plan) -> Network:
        stations = sorted(plan)
        place = np.array([block - 1 for block, _ in stations], int)
        pipe = self._subnet.first_pipe + places.whole_pipe[place]
        kind = np.array([kind for _, kind in stations])
        return with_stations(self._network, Stations.placed(pipe, kind), places.share[place])

    def _designed(self, places: Places, plan: Plan, progress: Progress) -> Placed:
        network = self._built(places, plan)
        subnet = network.subnets[self._index]
        design = self._work_out(network, subnet, self._laying, self._conditions, progress)
        return Placed(network, design)

    def _judge(self, places: Places, plan: Plan, progress: Progress) -> Rank:
        """A tree is sized roughly, for the nominal flows."""
        try:
            if self._subnet.is_meshed:
                return self._rank_of(self._designed(places, plan, progress).design)
            network = self._built(places, plan)
            sizer = Sizer(network, network.subnets[self._index], self._laying, self._conditions)
        except TooCold:
            return FAILS
        sized = sizer.roughly(progress, _GAP_IF_SMALL if self._is_small else _GAP_IF_LARGE)
        settings = self._conditions.settings
        passed = sized.subnet.exchangers_passed[sized.subnet.consumer_node]
        in_exchangers_k = passed * settings.stations.exchanger_loss_k
        arriving_c = settings.temperatures.supply_temp_c - _PIPES_LOSE_K - in_exchangers_k
        if not sized.meets_limits:
            return FAILS
        return _rank(sized, tree_hydraulics(sized), self._conditions, arriving_c, sized.cost)

    def _rank_of(self, design: SubnetDesign, conditions: Conditions | None = None) -> Rank:
        return _rank(
            design.sized,
            design.hydraulics,
            conditions or self._conditions,
            arriving_c=design.peak.supply_c[design.subnet.consumer_node],
            cost=design.costs.total,
        )

    def _winner(self, places: Places, plans: list[Plan], progress: Progress) -> _Finalist | None:
        """The best few are designed in full; in a large tree only until one works."""
        working = []
        for turn, plan in enumerate(plans[:_FINALISTS]):
            part = progress.part(1 - 0.3**turn, 1 - 0.3 ** (turn + 1))
            placed = self._designed(places, plan, part)
            if not (rank := self._rank_of(placed.design)).fails:
                working.append(_Finalist(plan, placed, rank))
                if not self._is_small:
                    break
        return min(working, key=lambda each: each.rank, default=None)

    def _choice(self, alone: SubnetDesign, winner: _Finalist | None, progress: Progress) -> Placed:
        """With the winner's stations or without, and the findings that say what else would do."""
        subnet, without = self._subnet, self._rank_of(alone)
        where = subnet.node_xy[0], self._network.district.plants.source(subnet.plant_row)
        if winner is None:
            kind = station_findings.NONE_FOUND if without.fails else station_findings.NONE_PAYS
            return Placed(self._network, alone, findings=(kind.at(*where, share=_LEAST_PCT),))

        exchangers, cost = sum(kind == EXCHANGER for _, kind in winner.plan), winner.rank.cost
        counts: dict[str, Any] = {
            "exchangers": exchangers,
            "boosters": len(winner.plan) - exchangers,
        }
        saves_enough = weighed(cost, len(winner.plan), needs_protection=False) < without.cost
        pays = without.fails or (saves_enough and winner.rank < without)
        highest, cost_without = alone.sized.limits.highest, without.cost
        alternatives = [
            self._without_stations(highest, np.nan if without.fails else cost_without, not pays),
            Alternative(subnet.plant_row, highest, **counts, cost=cost, is_chosen=pays),
        ]
        if pays:
            chosen, findings = winner.placed, [station_findings.PLACED.at(*where, **counts)]
            if not without.fails:
                findings.append(station_findings.WITHOUT.at(*where, cost_without, cost))
        else:
            chosen, declined = Placed(self._network, alone), winner.placed.design.subnet
            first = declined.node_xy[declined.section_start[1:][declined.stations.is_placed][0]]
            findings = [
                station_findings.NONE_PAYS.at(*where, share=_LEAST_PCT),
                station_findings.WITH.at(first, value=cost, limit=cost_without, **counts),
            ]
        if higher := self._higher_class(alone, progress):
            alternatives.append(higher)
            costs, bar = (higher.cost, chosen.design.costs.total), higher.highest / BAR
            findings.append(station_findings.HIGHER_CLASS.at(*where, *costs, bar=bar))
        return replace(chosen, alternatives=tuple(alternatives), findings=tuple(findings))

    def _higher_class(self, alone: SubnetDesign, progress: Progress) -> Alternative | None:
        """The next pressure class that works without further stations, if it is any better."""
        search, highest = alone.sized.search, alone.sized.limits.highest
        if search and not alone.sized.meets_limits:  # then its sizes are for that class already
            higher = search.shown_for or 0
            return self._without_stations(higher, alone.costs.total) if higher > highest else None
        to_beat = self._rank_of(alone)
        to_beat = to_beat._replace(weighed_cost=to_beat.weighed_cost * _WORTH_A_CLASS)
        classes = PRESSURE_CLASSES[highest < PRESSURE_CLASSES].tolist()
        for higher in classes[: 2 if self._is_small else 1]:
            settings = self._conditions.settings.changed(max_pressure_bar=higher / BAR)
            conditions = settings.medium.conditions(settings)
            design = self._work_out(self._network, self._subnet, self._laying, conditions, progress)
            if self._rank_of(design, conditions).beats(to_beat):
                return self._without_stations(higher, design.costs.total)
        return None

    def _without_stations(
        self, highest: float, cost: float, is_chosen: bool = False
    ) -> Alternative:
        row = self._subnet.plant_row
        return Alternative(row, highest, exchangers=0, boosters=0, cost=cost, is_chosen=is_chosen)


def _rank(
    sized: SizedSubnet,
    hydraulics: Hydraulics,
    conditions: Conditions,
    arriving_c: Array,
    cost: float,
) -> Rank:
    """`arriving_c` is the supply temperature at each consumer."""
    if sized.search is None or not sized.meets_limits:
        return FAILS
    outcome, placed = sized.search.outcome, int(sized.subnet.stations.is_placed.sum())
    rating = conditions.catalogue.max_pressure[sized.product]
    if breaks_by_a_booster(hydraulics, rating):
        return FAILS
    return Rank(
        fails=False,
        cold_consumers=int((arriving_c < sized.demand.least_supply_c).sum()),
        without_reserve=outcome.excess > TOLERANCE,
        too_great_a_differential=outcome.excess_difference > TOLERANCE,
        weighed_cost=weighed(cost, placed, needs_protection(hydraulics, rating)),
        cost=cost,
    )
