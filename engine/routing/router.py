"""Laying a route to a town's buildings, or to some of them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Array
from ..base.cores import heeding_cancel
from ..base.errors import InputError
from ..base.numbers import read_flags
from ..base.progress import Progress
from ..base.text import Text
from ..base.units import MWH
from ..business.case import BusinessCase
from ..designing.circuit import Design
from ..findings import area_findings, input_findings, plant_findings, route_findings
from ..findings.condensing import condensed
from ..findings.finding import Finding
from ..network.boilers import with_boilers_joined
from ..network.district import District, read_district
from ..network.linework import ADDED
from ..network.model import Network
from ..network.outside import missed_relief
from ..operating.design import Basis
from ..reading.inputs import Inputs
from ..settings import Settings
from .capacity import greatest_load
from .corridors import Corridors, find_corridors
from .costing.costing import Costing
from .density import thin_branches
from .detours import detours
from .earlier_ways import EarlierWays
from .existing_rings import kept_edges
from .forgone import Forgone
from .graph import ROOT, Graph
from .joiners import Joiners
from .prices import length_prices, life_cycle_prices
from .read_back import DISAGREEMENTS, Reading, read_back
from .review import easements, live_left_out, long_branches, mandatory_outside, opened_rings
from .route_tree import RouteTree, shortest_paths, spanning
from .search import best_tree
from .street_gaps import with_one_repair_note
from .streets import read_streets
from .trenches import NOBODY

_LARGE_GRAPH = 20_000  # edges; beyond it only the better start is improved
_LARGE_TOWN = 1_000  # buildings; beyond it shared service pipes are laid for one route only


@dataclass(frozen=True)
class ByValue:
    """How a route that was chosen by its value stands."""

    bound: float | None = None  # on the estimated value of any network in the corridors
    gap_pct: float | None = None  # of the investment
    needed_tariff: float | None = None  # by the closest network, if none was found that pays


@dataclass(frozen=True)
class Route:
    """`network` is the route read just as a design would read it."""

    inputs: Inputs
    costing: Costing
    district: District
    tree: RouteTree  # as it was planned
    reading: Reading
    street_row: Array  # for each of its lines; -1 if it follows no street
    easement: Array  # for each of its pipes
    annual_heat: Array
    consumer_state: Array
    findings: tuple[Finding, ...]
    thin: Array  # by building: the heat per metre of its branch, if that left it out
    forgone: Array  # by consumer: the value that it would add, if that left it out
    case: BusinessCase | None = None  # if it had to be designed to choose its buildings
    design: Design | None = None  # or to check its plants' capacities
    by_value: ByValue | None = None

    @property
    def network(self) -> Network:
        return self.reading.network

    @property
    def settings(self) -> Settings:
        settings: Settings = self.costing.conditions.settings
        return settings

    def designed(self, progress: Progress) -> Any:
        """The medium's `NetworkDesign`."""
        if self.case:
            return self.case.design
        if self.design:
            return self.design
        network = replace(self.network, consumer_state=self.consumer_state, findings=self.findings)
        self.reading.check_sizes(self.costing.conditions.catalogue)
        return self.costing.design(self.inputs, network, progress)


@dataclass(frozen=True)
class Router:
    """What all routes through one town share."""

    inputs: Inputs
    costing: Costing
    corridors: Corridors
    findings: list[Finding]
    most_load: Array | None = None  # the summed peaks that each of the corridors' plants may feed

    @classmethod
    def of(cls, inputs: Inputs, settings: Settings, progress: Progress) -> Router:
        costing: Costing = settings.medium.costing(settings)
        findings: list[Finding] = []
        district = read_district(inputs, settings, findings, obey_route=False)
        streets = read_streets(inputs, district, findings, progress.part(0.02, 0.04, "streets"))
        findings = with_one_repair_note(findings, streets, district)
        district = with_boilers_joined(district, streets.linework, streets.existing_dn)
        part = progress.part(0.04, 0.4, "services")
        corridors = heeding_cancel(partial(find_corridors, district, streets, findings), part)
        if not len(corridors.buildings):
            raise district.no_consumer_reached()
        findings += opened_rings(corridors, settings.medium)
        findings += mandatory_outside(inputs.consumers, district)
        return cls(inputs, costing, corridors, findings)

    @property
    def conditions(self) -> Basis:
        basis: Basis = self.costing.conditions
        return basis

    @cached_property
    def heat(self) -> Array:
        return self.conditions.annual_heat(self.corridors.district.loads)

    @cached_property
    def mandatory(self) -> Array:
        """By building."""
        field, layer = (
            self.conditions.settings.route.mandatory_field,
            self.corridors.district.consumers.layer,
        )
        marked = read_flags(layer.column(field)) if field else np.zeros(len(layer), bool)
        return self.corridors.summed(marked) > 0

    @cached_property
    def greatest_load(self) -> Array | None:
        graph = self.corridors.graph
        return greatest_load(graph, self.costing, _farthest(graph))

    def for_all(self, progress: Progress) -> Route:
        """But for the branches below the least heat density."""
        corridors, conditions = self.corridors, self.conditions
        thin = np.full(len(corridors.buildings), np.nan)
        if conditions.settings.route.min_density_mwh_m:
            part = progress.part(0.4, 0.42, "search")
            thin = self._too_thin(self._candidates(np.isnan(thin), part)[0], thin)
        part = progress.part(0.42, 0.52, "search")
        trees = self._candidates(np.isnan(thin), part)
        tree, reading = self._best_of(trees, np.isnan(thin), progress.part(0.52, 1))
        if conditions.settings.route.min_density_mwh_m:
            before, thin = thin, self._too_thin(tree, thin)
            if (np.isnan(before) != np.isnan(thin)).any():
                tree = tree.serving(np.isnan(thin))
                reading = self._read(tree, np.isnan(thin), progress.part(1, 1))
        return self._route(tree, reading, thin, Forgone.none(len(thin)))

    def along(
        self,
        tree: RouteTree,
        laid: Route,
        forgone: Forgone,
        joiners: Joiners | None,
        progress: Progress,
    ) -> Route:
        """A given tree to some of the buildings that are `laid`, which others may join."""
        connect = np.isnan(laid.thin) & forgone.stays
        reading = self._read(tree, connect, progress, laid.reading.drawing.ways, joiners)
        joined = np.isin(self.corridors.buildings, reading.drawing.joined)
        return self._route(tree, reading, laid.thin, forgone.without(joined))

    def _read(
        self,
        tree: RouteTree,
        connect: Array,
        progress: Progress,
        earlier: EarlierWays | None = None,
        joiners: Joiners | None = None,
    ) -> Reading:
        kept = kept_edges(tree, joins_plants=self.most_load is not None)
        kept = kept if self.conditions.settings.medium.keeps_existing_rings else kept[:0]
        return read_back(
            self.inputs,
            self.corridors,
            self.costing,
            tree.edges(),
            kept,
            connect,
            progress,
            earlier=earlier,
            joiners=joiners,
        )

    def _candidates(self, connect: Array, progress: Progress) -> list[RouteTree]:
        return _candidates(self.corridors.graph, self.costing, self.most_load, connect, progress)

    def _best_of(
        self, trees: list[RouteTree], connect: Array, progress: Progress
    ) -> tuple[RouteTree, Reading]:
        designed = []
        for index, tree in enumerate(trees):
            part = progress.part(index / len(trees), (index + 1) / len(trees))
            until = 0.7 if len(trees) > 1 else 1.0  # a single tree is not ranked
            reading = self._read(tree, connect, part.part(0, until))
            ranking = part.part(until, 1, "options")
            rank = self._rank(reading, ranking) if len(trees) > 1 else ()
            designed.append((rank, index, reading))
        _, best, reading = min(designed)
        return trees[best], reading

    def _rank(self, reading: Reading, progress: Progress) -> tuple[bool, float]:
        """A route that can be sized within the limits beats any that cannot; then cost decides."""
        reading.check_sizes(self.conditions.catalogue)
        works, cost = self.costing.rank(self.inputs, reading.network, progress)
        return not works, cost

    def _too_thin(self, tree: RouteTree, thin: Array) -> Array:
        """Adds to `thin`, which holds the branch density of the buildings left out so far."""
        sold, least = (
            self.corridors.summed(self.heat) / MWH,
            self.conditions.settings.route.min_density_mwh_m,
        )
        thin = np.where(np.isnan(thin), thin_branches(tree, sold, self.mandatory, least), thin)
        if not np.isnan(thin).any():
            raise InputError(
                Text(
                    "No branch pays: the best sells {best:.2f} MWh per metre and year. Lower "
                    "MIN_DENSITY_MWH_M, or mark some buildings as mandatory.",
                    best=thin.max(),
                )
            )
        return thin

    def _left_out(self, thin: Array, forgone: Forgone) -> Iterator[tuple[int, Finding]]:
        """The rows of the consumers that do not pay, each with the reason."""
        corridors, district = self.corridors, self.corridors.district
        for row in corridors.rows_of(~np.isnan(thin) | ~forgone.stays):
            at = np.searchsorted(corridors.buildings, corridors.lead[row])
            where = district.consumer_sites.centre[row], district.consumers.source(row)
            if forgone.stays[at]:
                least = self.conditions.settings.route.min_density_mwh_m
                yield row, route_findings.LOW_DENSITY.at(*where, thin[at], least)
            elif forgone.branch[at] >= 0:
                yield row, route_findings.CLOSE_CALL.at(*where, forgone.branch[at])
            elif (count := int(forgone.buildings[at])) > 1:
                yield (
                    row,
                    route_findings.UNPROFITABLE_BRANCH.at(*where, -forgone.branch[at], count=count),
                )
            else:
                yield row, route_findings.UNPROFITABLE.at(*where, -forgone.branch[at])

    def _forgone(self, forgone: Forgone) -> Array:
        corridors, peak = self.corridors, self.corridors.district.loads.peak
        by_row, rows = np.full(len(peak), np.nan), corridors.rows_of(~forgone.stays)
        at = np.searchsorted(corridors.buildings, corridors.lead[rows])
        by_row[rows] = forgone.share[at] * peak[rows] / corridors.summed(peak)[at]
        return by_row

    def _route(self, tree: RouteTree, reading: Reading, thin: Array, forgone: Forgone) -> Route:
        corridors, district, findings = self.corridors, self.corridors.district, [*self.findings]
        network, drawing = reading.network, reading.drawing
        state = np.where(
            district.loads.wanted, input_findings.TOO_FAR.code, district.loads.left_out
        ).astype(object)
        state[corridors.rows_of()] = network.consumer_state[corridors.rows_of()]
        for row, finding in self._left_out(thin, forgone):
            state[row] = finding.kind.code
            findings.append(finding)
        news = {*input_findings.OF_LAID_PIPES, *DISAGREEMENTS, input_findings.CROSSING} - (
            {each.kind for each in findings} & {input_findings.ODD_FACTOR}
        )
        news |= {plant_findings.STOPPED, area_findings.DRAW_NOTHING}
        findings += [finding for finding in network.findings if finding.kind in news]
        if network.height_origin == "points":  # as read back, the cells outside are blank
            findings += missed_relief(district, network.pipes)
        findings += reading.findings + easements(network, reading.passed)
        findings += detours(corridors, network)
        if np.isfinite(self.heat).any():  # else no heat is lost, and none sold
            findings += long_branches(network)
        if self.conditions.settings.medium.has_live_dead_ends:
            findings += live_left_out(corridors, network)
        is_street = drawing.row < len(district.lines.layer)
        street_row = np.where(is_street, drawing.row, ADDED)
        return Route(
            inputs=self.inputs,
            costing=self.costing,
            district=district,
            tree=tree,
            reading=reading,
            street_row=street_row,
            easement=reading.passed != NOBODY,
            annual_heat=self.heat,
            consumer_state=state,
            findings=tuple(condensed(findings)),
            thin=thin,
            forgone=self._forgone(forgone),
        )


def _farthest(graph: Graph) -> float:
    distance = dijkstra(graph.streets(graph.length).matrix, False, ROOT)
    return float(distance[graph.a[graph.is_service]].max())


def _candidates(
    graph: Graph,
    costing: Costing,
    most_load: Array | None,
    connect: Array,
    progress: Progress,
) -> list[RouteTree]:
    """The best tree by the estimate; for cost, also the two that it must not be dearer than."""
    settings, farthest = costing.conditions.settings, _farthest(graph)
    capacity = greatest_load(graph, costing, farthest)
    by_length = length_prices(graph, capacity).limited(graph, most_load, connect)
    start = spanning(graph, by_length.weight, connect)
    shortest = best_tree(graph, by_length, connect, [start], progress.part(0, 0.3))
    if settings.route.route_goal == "length":
        return [shortest]
    direct = shortest_paths(graph, graph.length, connect)
    prices = life_cycle_prices(graph, costing, capacity, farthest)
    prices = prices.limited(graph, most_load, connect)
    starts = [tree.serving(connect) for tree in (shortest, direct)]
    if len(graph.a) > _LARGE_GRAPH:
        starts = [min(starts, key=lambda tree: tree.cost(prices))]
    trees = [best_tree(graph, prices, connect, starts, progress.part(0.3, 1)), shortest, direct]
    if prices.overload:  # none may win by overloading a plant
        excess = [tree.cost(prices) - tree.cost(replace(prices, overload=None)) for tree in trees]
        trees = [tree for tree, own in zip(trees, excess) if own <= min(excess) + 1]
    if settings.route.service_routing == "shared" and connect.sum() > _LARGE_TOWN:
        return trees[:1]
    return list({tree.edges().tobytes(): tree for tree in trees}.values())
