"""From streets, buildings and plants to the route graph."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, spread
from ..base.memory import reusable
from ..base.progress import Progress
from ..findings import input_findings, route_findings
from ..findings.finding import Finding
from ..network.buildings import lead_rows
from ..network.district import District, no_lines
from ..network.gaps import Gap, find_gaps
from ..network.linework import Linework
from ..network.misplaced import mostly_unreached
from ..network.snapping import reach_of
from .easements import LAYING_FACTOR
from .entrances import Entrances
from .graph import ROOT, Graph
from .grid import as_xy
from .plant_pipes import with_plant_pipes
from .plants import plant_ways
from .street_gaps import gap_findings
from .streets import Streets, passable
from .taps import TapFinder, Taps
from .trenches import NOBODY, Trenches, Way
from .walls import Walls
from .ways import WayFinder

_AS_GOOD_M = 10.0  # a straight way that is only so much longer will do for choosing the mains
_ROUND_THE_CORNER_M = 25.0  # a way round is first looked for so far beyond the nearest street


@dataclass(frozen=True)
class Corridors:
    """The graph's edges are the street pieces, then the plants' taps, then the buildings'."""

    district: District
    streets: Streets
    entrances: Entrances
    graph: Graph
    buildings: Array  # the lead row of each of the graph's buildings
    linework: Linework
    edge_of_segment: Array
    tap_vertex: Array
    taps: Taps
    ways: dict[int, Way]  # of the taps that are more than a straight line to the door
    drawn_vertices: int
    gaps: list[Gap]  # in the streets

    @property
    def lead(self) -> Array:
        return self.entrances.walls.lead

    @property
    def plants(self) -> Array:
        """The rows of those that may feed, in the order of their edges."""
        return self.taps.site[: len(self.graph.plant_edges)]

    def rows_of(self, marked: Array | slice = slice(None)) -> Array:
        """The consumers' rows of all parts of the marked buildings."""
        return np.flatnonzero(np.isin(self.lead, self.buildings[marked]))

    def summed(self, per_row: Array) -> Array:
        """For each building, over its parts."""
        return np.bincount(self.lead, np.nan_to_num(per_row))[self.buildings]


def find_corridors(
    district: District, streets: Streets, findings: list[Finding], progress: Progress
) -> Corridors:
    settings, linework = district.lines.settings, passable(streets)
    if linework.sealed.all():
        raise no_lines(district.lines.layer)
    reach, wanted = reach_of(settings.geometry.snap_m), district.loads.wanted
    lead = lead_rows(district.consumer_sites, wanted)
    walls = Walls.of(district.consumer_sites, lead, streets.obstacles)
    from_plants = plant_ways(district, linework, walls, reach, findings, progress.part(0.02, 0.04))
    tees = as_xy(np.array([way.points[0] for way in from_plants.values()]))
    linework, from_plants = with_plant_pipes(district, linework, from_plants)
    plants = Taps.of(from_plants, linework)
    # Gaps are judged with every street open: a closed one is not broken.
    whole = streets.linework
    fed = whole.component[whole.a[whole.index.nearest(tees)[0]]]
    gaps = find_gaps(whole, np.isin(whole.component[whole.a], fed))
    progress.at(0.05)

    reached = np.isin(
        linework.component[linework.a], linework.component[linework.a[plants.segment]]
    )
    finder = TapFinder(
        linework,
        np.flatnonzero(reached & ~linework.sealed),
        walls,
        Entrances.of_buildings(walls, wanted, reach),
        reach,
        settings.geometry.max_service_m,
        straight_only=settings.route.service_routing == "straight",
    )
    straight, bent = _services(district, finder, findings, progress.part(0.13, 0.97))
    straight = _with_existing_mains(straight, finder, streets, progress.part(0.97, 1))
    unserved = wanted & ~np.isin(lead, [*straight.site, *bent])
    findings += gap_findings(gaps, streets, linework, district, np.flatnonzero(unserved))
    findings += mostly_unreached(district, unserved)
    taps = plants.plus(Taps.of(bent, linework)).plus(straight)
    ways = dict(enumerate((*from_plants.values(), *bent.values())))
    indoors = finder.indoors(straight)
    for tap in np.flatnonzero(indoors != NOBODY).tolist():
        way = replace(straight.way(tap, linework, reach), passed=indoors[[tap]])
        ways[len(from_plants) + len(bent) + tap] = way
    tap_factor = np.ones(len(taps.site))
    tap_factor[list(ways)] = list(map(_factor, ways.values()))
    buildings, building = np.unique(taps.site[len(from_plants) :], return_inverse=True)

    drawn_vertices = len(linework.xy)
    off_the_mains = _off_existing_mains(taps, len(from_plants), linework, streets)
    linework, tap_vertex, _ = linework.split(taps.segment, taps.share)
    linework = streets.tie_ins.at(linework, tap_vertex[off_the_mains])
    stop = linework.degree != 2
    stop[tap_vertex] = True
    start = linework.chains(stop)
    row, pieces = linework.row[start[:-1]], len(start) - 1
    ends = np.concatenate((linework.a[start[:-1]], linework.b[start[1:] - 1], tap_vertex))
    junctions, node = np.unique(ends, return_inverse=True)
    a, b, tap = np.split(node + 1, [pieces, 2 * pieces])
    first_building = len(junctions) + 1
    factor = np.where(np.isnan(streets.existing_dn), streets.factor, 0)[row]
    peak = np.bincount(lead, np.nan_to_num(district.loads.peak))[buildings]
    graph = Graph(
        np.append(a, tap),
        np.concatenate((b, np.full(len(plants.site), ROOT), first_building + building)),
        np.append(np.add.reduceat(linework.length, start[:-1]), taps.length),
        np.append(factor, tap_factor),
        np.append(streets.existing_dn[row], np.full(len(tap), np.nan)),
        first_building + len(buildings),
        np.ceil(peak).astype(np.int64),
    )
    edge_of_segment = spread(np.diff(start))[0]
    return Corridors(
        district=district,
        streets=streets,
        entrances=finder.entrances,
        graph=graph,
        buildings=buildings,
        linework=linework,
        edge_of_segment=edge_of_segment,
        tap_vertex=tap_vertex,
        taps=taps,
        ways=ways,
        drawn_vertices=drawn_vertices,
        gaps=gaps,
    )


def _with_existing_mains(
    taps: Taps, finder: TapFinder, streets: Streets, progress: Progress
) -> Taps:
    """Footways and lanes may be nearer to a building, and crowd the main out of its few ways."""
    is_main = streets.tie_ins.is_main[finder.linework.row]
    mains = finder.offered[is_main[finder.offered]]
    site = np.setdiff1d(taps.site, taps.site[is_main[taps.segment]])
    if len(mains) and len(site):
        sites, index = finder.entrances.sites, finder.linework.only(mains).index
        site = site[
            np.unique(index.near(sites.centre[site], finder.longest + sites.radius[site])[0])
        ]
    if not (len(mains) and len(site)):
        return taps
    return taps.plus(replace(finder, offered=mains).find(site, progress)[0])


def _off_existing_mains(taps: Taps, plants: int, linework: Linework, streets: Streets) -> Array:
    """Marks the plants' taps, which come first, and those of buildings with none on such a main."""
    is_plant = np.arange(len(taps.site)) < plants
    on_main = streets.tie_ins.is_main[linework.row[taps.segment]] & ~is_plant
    return is_plant | ~np.isin(taps.site, taps.site[on_main])


def _factor(way: Way) -> float:
    indoors = abs(np.diff(way.points))[way.passed != NOBODY].sum()
    return 1 + (LAYING_FACTOR - 1) * indoors / way.length if indoors else 1.0


def _services(
    district: District, finder: TapFinder, findings: list[Finding], progress: Progress
) -> tuple[Taps, dict[int, Way]]:
    """The straight ways, and a bent one for each building that is hidden from its street."""
    lead, longest = finder.walls.lead, finder.longest
    site = np.unique(lead[district.loads.wanted])
    if not len(site):
        raise district.no_consumer_reached()
    straight, apart, shut = finder.find(site, progress.part(0, 0.35))
    bent = {}
    shortest = np.full(len(site), np.inf)
    np.minimum.at(shortest, np.searchsorted(site, straight.site), straight.length)
    hidden = shut & (apart <= longest) & (shortest > apart + _AS_GOOD_M)
    if not finder.straight_only and hidden.any():
        bent = _bent_ways(finder, site[hidden], apart[hidden], straight, progress.part(0.35, 1))

    blocked = input_findings.BLOCKED if finder.straight_only else route_findings.SHUT_IN
    for row in np.flatnonzero(district.loads.wanted & ~np.isin(lead, [*straight.site, *bent])):
        distance = apart[np.searchsorted(site, lead[row])]
        kind = input_findings.TOO_FAR if distance > longest else blocked
        place, source = district.consumer_sites.centre[row], district.consumers.source(row)
        findings.append(kind.at(place, source, distance, longest))
    return straight, bent


@reusable
def _bent_ways(
    finder: TapFinder, site: Array, apart: Array, straight: Taps, progress: Progress
) -> dict[int, Way]:
    streets = Trenches(finder.linework.only(finder.offered))
    search = WayFinder(finder.entrances, streets, finder.longest)
    indoors = np.where(np.isin(site, straight.site), 0, finder.longest)
    ways = search.first_found(site, apart + _ROUND_THE_CORNER_M, indoors, progress)
    return {
        row: replace(ways[row], host=int(finder.offered[ways[row].host])) for row in sorted(ways)
    }
