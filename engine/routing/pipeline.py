"""The steps of a route, in order."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.numbers import read_flags
from ..base.progress import Progress
from ..base.text import Text
from ..base.units import MWH
from ..designing.hot_water.conditions import Conditions
from ..designing.hot_water.pipeline import each_subnet
from ..designing.hot_water.sizing import Sizer
from ..findings import input_findings, route_findings
from ..findings.condensing import condensed
from ..findings.finding import Finding
from ..network.district import District, read_district
from ..network.linework import ADDED
from ..network.model import Network
from ..reading.inputs import Inputs
from ..reading.laying import read_laying
from ..settings import Settings
from .corridors import Corridors, find_corridors
from .density import thin_branches
from .graph import ROOT
from .prices import length_prices, life_cycle_prices
from .read_back import DISAGREEMENTS, read_back
from .review import easements, long_branches
from .route_tree import RouteTree, shortest_paths, spanning
from .search import best_tree
from .streets import read_streets
from .trenches import NOBODY

_LARGE_GRAPH = 20_000  # edges; beyond it only the better start is improved
_LARGE_TOWN = 1_000  # buildings; beyond it shared service pipes are laid for one route only


@dataclass(frozen=True)
class Route:
    """`network` is the route read just as a design would read it."""

    inputs: Inputs
    conditions: Conditions
    district: District
    network: Network
    street_row: Array  # for each of its lines; -1 if it follows no street
    easement: Array  # for each of its pipes
    annual_heat: Array
    consumer_state: Array
    findings: tuple[Finding, ...]


def route(inputs: Inputs, settings: Settings, progress: Progress) -> Route:
    settings = replace(settings, dn_field=None, length_field=None, laying_field=None)
    conditions = Conditions.of(settings)
    findings: list[Finding] = []
    district = read_district(inputs, settings, findings, obey_route=False)
    streets = read_streets(inputs, district, findings, progress.part(0, 0.05, "streets"))
    corridors = find_corridors(district, streets, findings, progress.part(0.05, 0.15, "services"))
    if not len(corridors.buildings):
        raise district.no_consumer_reached()
    heat = conditions.annual_heat(district.loads)

    dropped = np.full(len(corridors.buildings), np.nan)
    if settings.min_density_mwh_m:
        first = _candidates(
            corridors, conditions, np.isnan(dropped), progress.part(0.15, 0.3, "search")
        )
        dropped = _what_does_not_pay(corridors, first[0], heat, dropped)
    trees = _candidates(
        corridors, conditions, np.isnan(dropped), progress.part(0.3, 0.55, "search")
    )

    designed = []
    for index, tree in enumerate(trees):
        part = progress.part(0.55, 1).part(index / len(trees), (index + 1) / len(trees))
        reading = read_back(
            inputs, corridors, conditions, tree.edges(), np.isnan(dropped), part.part(0, 0.7)
        )
        ranking = part.part(0.7, 1, "options")
        rank = _rank(reading.network, conditions, ranking) if len(trees) > 1 else ()
        designed.append((rank, index, reading))
    _, best, reading = min(designed)

    if settings.min_density_mwh_m:
        before, dropped = dropped, _what_does_not_pay(corridors, trees[best], heat, dropped)
        if (np.isnan(before) != np.isnan(dropped)).any():
            edges = trees[best].serving(np.isnan(dropped)).edges()
            reading = read_back(
                inputs, corridors, conditions, edges, np.isnan(dropped), progress.part(1, 1)
            )
    network, drawing = reading.network, reading.drawing
    state = np.where(
        district.loads.wanted, input_findings.TOO_FAR.code, district.loads.left_out
    ).astype(object)
    state[corridors.rows_of()] = network.consumer_state[corridors.rows_of()]
    for row in corridors.rows_of(~np.isnan(dropped)):
        state[row] = route_findings.LOW_DENSITY.code
        density = dropped[np.searchsorted(corridors.buildings, corridors.lead[row])]
        place, source = district.consumer_sites.centre[row], district.consumers.source(row)
        findings.append(
            route_findings.LOW_DENSITY.at(place, source, density, settings.min_density_mwh_m)
        )
    news = {*input_findings.OF_LAID_PIPES, *DISAGREEMENTS, input_findings.CROSSING} - (
        {each.kind for each in findings} & {input_findings.ODD_FACTOR}
    )
    findings += [finding for finding in network.findings if finding.kind in news]
    findings += reading.findings + easements(network, reading.passed) + long_branches(network)
    street_row = np.where(np.isnan(streets.existing_dn[drawing.row]), drawing.row, ADDED)
    return Route(
        inputs, conditions, district, network, street_row, reading.passed != NOBODY, heat, state,
        tuple(condensed(findings)),
    )  # fmt: skip


def _candidates(
    corridors: Corridors, conditions: Conditions, connect: Array, progress: Progress
) -> list[RouteTree]:
    """The best tree by the estimate; for cost, also the two that it must not be dearer than."""
    graph, by_length = corridors.graph, length_prices(corridors.graph, conditions)
    start = spanning(graph, by_length.weight, connect)
    shortest = best_tree(graph, by_length, connect, [start], progress.part(0, 0.3))
    if conditions.settings.route_goal == "length":
        return [shortest]
    direct = shortest_paths(graph, graph.length, connect)
    distance = dijkstra(graph.streets(graph.length).matrix, False, ROOT)
    prices = life_cycle_prices(graph, conditions, distance[graph.a[graph.is_service]].max())
    starts = [tree.serving(connect) for tree in (shortest, direct)]
    if len(graph.a) > _LARGE_GRAPH:
        starts = [min(starts, key=lambda tree: tree.cost(prices))]
    trees = [best_tree(graph, prices, connect, starts, progress.part(0.3, 1)), shortest, direct]
    if conditions.settings.service_routing == "shared" and connect.sum() > _LARGE_TOWN:
        return trees[:1]
    return list({tree.edges().tobytes(): tree for tree in trees}.values())


def _what_does_not_pay(corridors: Corridors, tree: RouteTree, heat: Array, dropped: Array) -> Array:
    """Adds to `dropped`, which holds the branch density of the buildings left out so far."""
    consumers = corridors.district.consumers
    settings, mandatory = consumers.settings, np.zeros(len(heat), bool)
    if settings.mandatory_field:
        mandatory = read_flags(consumers.layer.column(settings.mandatory_field))
    sold, needed = corridors.summed(heat) / MWH, corridors.summed(mandatory) > 0
    now = thin_branches(tree, sold, needed, settings.min_density_mwh_m)
    dropped = np.where(np.isnan(dropped), now, dropped)
    if not np.isnan(dropped).any():
        raise InputError(
            Text(
                "No branch pays: the best sells {best:.2f} MWh per metre and year. Lower "
                "MIN_DENSITY_MWH_M, or mark some buildings as mandatory.",
                best=dropped.max(),
            )
        )
    return dropped


def _rank(network: Network, conditions: Conditions, progress: Progress) -> tuple[bool, float]:
    """A route that can be sized within the limits beats any that cannot; then cost decides."""
    laying = read_laying(network.district.lines, None)
    subnets = [
        Sizer(network, subnet, laying, conditions).roughly(part)
        for subnet, part in each_subnet(network, progress)
    ]
    works = all(
        subnet.meets_limits
        and (subnet.velocity <= conditions.catalogue.max_velocity[subnet.product]).all()
        for subnet in subnets
    )
    return not works, sum(subnet.outcome.cost for subnet in subnets)
