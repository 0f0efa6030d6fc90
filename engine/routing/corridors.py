"""From streets, buildings and plants to the route graph, and from a tree back to lines."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, least_of_each, offsets, spread
from ..base.progress import Progress
from ..base.units import FOOT
from ..findings import input_findings
from ..findings.finding import Finding
from ..network.build import COST_FACTOR_FIELD, EXISTING_FIELD, ROLE_FIELD
from ..network.district import District, no_lines
from ..network.linework import ADDED, Linework
from ..network.repair import gap_findings
from ..network.snapping import reach_of
from ..reading.layer import LINE, Layer, Shapes
from .graph import ROOT, Graph
from .streets import Streets, passable
from .taps import TapFinder, Taps


@dataclass(frozen=True)
class Corridors:
    """The graph's edges are the street pieces, then the plants' taps, then the buildings'."""

    district: District
    streets: Streets
    graph: Graph
    buildings: Array  # the consumers' row of each of the graph's buildings
    linework: Linework
    edge_of_segment: Array
    tap_vertex: Array
    taps: Taps
    door_z: Array
    drawn_vertices: int

    def lines(self, edges: Array) -> tuple[Layer, Array]:
        """The edges as a layer of pipes, and the row in `streets` of each of its features."""
        streets, settings = self.streets, self.district.lines.settings
        first_tap = len(self.graph.a) - len(self.tap_vertex)
        used = edges[edges >= first_tap] - first_tap
        apart = used[self.taps.length[used] > reach_of(settings.snap_m)]
        mains = self.linework.only(np.isin(self.edge_of_segment, edges))
        linework, doors = mains.with_vertices(self.taps.door[apart])
        linework = linework.with_links(self.tap_vertex[apart], doors)
        if not len(linework.a):
            raise self.district.no_consumer_reached()
        stop = linework.degree != 2
        stop[self.tap_vertex[used]] = True
        start = linework.chains(stop)

        line, rank = spread(np.diff(start) + 1)
        vertex = np.where(rank == 0, linework.a[start[line]], linework.b[start[line] + rank - 1])
        keep = (vertex < self.drawn_vertices) | (rank == 0) | (rank == np.diff(start)[line])
        z = linework.z.copy()
        z[doors] = np.where(
            np.isnan(self.door_z[apart]), z[self.tap_vertex[apart]], self.door_z[apart]
        )
        z /= FOOT if settings.height_unit == "ft" else 1
        count = len(start) - 1
        shapes = Shapes(
            np.column_stack((linework.xy, z))[vertex[keep]],
            offsets(np.bincount(line[keep])),
            np.arange(count),
            np.full(count, LINE),
        )
        row = linework.row[start[:-1]]
        is_service = np.isin(
            linework.b[start[1:] - 1], doors[self.graph.is_service[first_tap + apart]]
        )
        columns = {
            ROLE_FIELD: np.where(is_service, "service", "main").tolist(),
            EXISTING_FIELD: streets.existing_dn[row].tolist(),
            COST_FACTOR_FIELD: streets.factor[row].tolist(),
        }
        fids = [streets.sources[each][1] for each in row.tolist()]
        layer = replace(self.district.lines.layer, fids=fids, shapes=shapes, columns=columns)
        return layer, np.where(np.isnan(streets.existing_dn[row]), row, ADDED)


def find_corridors(
    district: District, streets: Streets, findings: list[Finding], progress: Progress
) -> Corridors:
    settings, linework = district.lines.settings, passable(streets)
    if linework.sealed.all():
        raise no_lines(district.lines.layer)
    finder = TapFinder(
        linework,
        np.flatnonzero(~linework.sealed),
        district.consumer_sites,
        streets.obstacles,
        reach_of(settings.snap_m),
        settings.max_service_m,
    )
    plants, apart = finder.find(district.plant_sites, district.plant_sites.has_shape)
    if not len(plants.site):
        raise district.no_plant_near(apart)
    plants = plants.only(least_of_each(plants.site, plants.length))
    # Gaps are judged with every street open: a closed one is not broken.
    whole = streets.linework
    fed = whole.component[
        whole.a[whole.index.nearest(linework.at(plants.segment, plants.share))[0]]
    ]
    unbroken = np.isin(whole.component[whole.a], fed)
    findings += gap_findings(whole, unbroken, settings.snap_m, streets.sources.__getitem__)
    progress.at(0.2)

    reached = np.isin(
        linework.component[linework.a], linework.component[linework.a[plants.segment]]
    )
    finder = replace(finder, offered=np.flatnonzero(reached & ~linework.sealed))
    services, apart = finder.find(district.consumer_sites, district.loads.wanted)
    buildings, building = np.unique(services.site, return_inverse=True)
    for row in np.setdiff1d(np.flatnonzero(district.loads.wanted), buildings):
        kind = (
            input_findings.TOO_FAR
            if apart[row] > settings.max_service_m
            else input_findings.BLOCKED
        )
        place, source = district.consumer_sites.centre[row], district.consumers.source(row)
        findings.append(kind.at(place, source, apart[row], settings.max_service_m))
    progress.at(0.9)

    taps, drawn_vertices = plants.plus(services), len(linework.xy)
    linework, tap_vertex, _ = linework.split(taps.segment, taps.share)
    stop = linework.degree != 2
    stop[tap_vertex] = True
    start = linework.chains(stop)
    row, pieces = linework.row[start[:-1]], len(start) - 1
    ends = np.concatenate((linework.a[start[:-1]], linework.b[start[1:] - 1], tap_vertex))
    junctions, node = np.unique(ends, return_inverse=True)
    a, b, tap = np.split(node + 1, [pieces, 2 * pieces])
    first_building = len(junctions) + 1
    factor = np.where(np.isnan(streets.existing_dn), streets.factor, 0)[row]
    graph = Graph(
        np.append(a, tap),
        np.concatenate((b, np.full(len(plants.site), ROOT), first_building + building)),
        np.append(np.add.reduceat(linework.length, start[:-1]), taps.length),
        np.append(factor, np.ones(len(tap))),
        np.append(streets.existing_dn[row], np.full(len(tap), np.nan)),
        first_building + len(buildings),
        np.ceil(district.loads.peak[buildings]).astype(np.int64),
    )
    edge_of_segment = spread(np.diff(start))[0]
    door_z = np.append(district.plant_z[plants.site], district.consumer_z[services.site])
    if np.isnan(linework.z).all():
        door_z[:] = np.nan  # the design takes them from the points
    return Corridors(
        district,
        streets,
        graph,
        buildings,
        linework,
        edge_of_segment,
        tap_vertex,
        taps,
        door_z,
        drawn_vertices,
    )
