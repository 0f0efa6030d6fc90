"""From a tree through the route graph to lines on the map."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, offsets, spread, starts_group
from ..base.progress import Progress
from ..network.linework import Linework
from ..network.segments import TINY, closest
from ..network.topology import grow_forest
from .corridors import Corridors
from .easements import LAYING_FACTOR
from .grid import as_complex, as_xy
from .services import Laid, lay_services
from .trenches import NOBODY, Trenches, Way
from .ways import WayFinder


@dataclass(frozen=True)
class Drawing:
    """Line i has the points start[i] to start[i + 1] - 1. The other arrays are by line."""

    xyz: Array
    start: Array
    row: Array  # in the streets and existing pipes; ADDED if it follows neither
    is_service: Array
    existing_dn: Array
    factor: Array
    passed: Array  # the consumers' row of the building that it runs through, or NOBODY


def draw(corridors: Corridors, edges: Array, progress: Progress) -> Drawing:
    """The mains of a tree, with the service pipes laid to them and without what is then spare."""
    graph, settings = corridors.graph, corridors.district.lines.settings
    mains = corridors.linework.only(np.isin(corridors.edge_of_segment, edges))
    first_tap = len(graph.a) - len(corridors.tap_vertex)
    taps = edges[edges >= first_tap] - first_tap
    # A tap that no main leads to, as where plant and building face each other, is a leg too.
    alone = np.unique(corridors.tap_vertex[taps][mains.degree[corridors.tap_vertex[taps]] == 0])
    mains = mains.with_links(alone, alone)
    leg_at = np.zeros(len(mains.xy), int)
    for usable in (mains.sealed, ~mains.sealed):
        leg_at[mains.a[usable]] = leg_at[mains.b[usable]] = np.flatnonzero(usable)

    trenches, plants, planned = Trenches(mains), {}, {}
    for tap in progress.part(0, 0.05).each(taps.tolist()):
        way = replace(_way_of(corridors, tap), host=int(leg_at[corridors.tap_vertex[tap]]))
        if graph.is_service[first_tap + tap]:
            planned[int(corridors.taps.site[tap])] = way
        else:
            plants[int(corridors.taps.site[tap])] = Laid(way, len(trenches))
            trenches.lay(way, is_main=True)
    may_bend = settings.service_routing == "shared"
    finder = WayFinder(corridors.entrances, trenches, settings.max_service_m, may_bend)
    services = lay_services(finder, planned, progress.part(0.05, 0.9))

    district = corridors.district
    door_z = np.append(district.plant_z[list(plants)], district.consumer_z[list(services)])
    if np.isnan(mains.z).all():
        door_z[:] = np.nan  # the design takes them from the points
    laid = [*plants.values(), *services.values()]
    return _lines(corridors, mains, laid, len(plants), door_z, progress.part(0.9, 1))


def _way_of(corridors: Corridors, tap: int) -> Way:
    if tap in corridors.ways:
        return corridors.ways[tap]
    taps = corridors.taps
    points = np.array((corridors.linework.xy[corridors.tap_vertex[tap]], taps.door[tap]))
    is_apart = taps.length[tap] > corridors.entrances.reach
    return Way.through(NOBODY, as_complex(points[: 1 + is_apart]))


def _with_ways(mains: Linework, laid: list[Laid], door_z: Array) -> tuple[Linework, Array, Array]:
    """Also gives the doors of the ways, and the building that each part runs through."""
    legs = np.array([len(each.way.points) - 1 for each in laid])
    way, rank = spread(legs)
    segment_of = {
        laid[own].first_leg + at: len(mains.a) + index
        for index, (own, at) in enumerate(zip(way.tolist(), rank.tolist()))
    }
    host = np.array([segment_of.get(each.way.host, each.way.host) for each in laid])
    whole, added = mains.with_vertices(as_xy(np.concatenate([each.way.points for each in laid])))
    first = added[offsets(legs + 1)[:-1]]
    whole = whole.with_links(first[way] + rank, first[way] + rank + 1)
    passed = np.concatenate([each.way.passed for each in laid])
    part = np.cumsum(starts_group(way) | starts_group(passed)) + mains.part.max()
    whole = replace(whole, part=np.append(mains.part, part))

    share = closest(whole.xy[first], whole.xy[whole.a[host]], whole.xy[whole.b[host]])[0]
    if not np.isnan(mains.z).all():
        z = whole.z
        for each, start, on, at, end_z in zip(laid, first, host, share, door_z):
            walked = np.append(0, np.cumsum(abs(np.diff(each.way.points))))
            tee_z = z[whole.a[on]] * (1 - at) + z[whole.b[on]] * at
            rise = np.nan_to_num(end_z - tee_z) * walked / max(walked[-1], TINY)
            z[start : start + len(walked)] = tee_z + rise
    passed_by_part = np.full(whole.part.max() + 1, NOBODY)
    passed_by_part[part] = passed

    whole, tee, _ = whole.split(host, share)
    target = np.arange(len(whole.xy))
    for start, onto in zip(first.tolist(), tee.tolist()):
        target[start] = target[onto]
    return whole.merged(target), target[first + legs], passed_by_part


def _lines(
    corridors: Corridors,
    mains: Linework,
    laid: list[Laid],
    plants: int,
    door_z: Array,
    progress: Progress,
) -> Drawing:
    linework, door, passed_by_part = _with_ways(mains, laid, door_z)
    fed = _buildings_fed(linework, door[:plants], door[plants:], progress.part(0.5, 1))
    linework, fed = linework.only(fed > 0), fed[fed > 0]
    if not len(linework.a):
        raise corridors.district.no_consumer_reached()
    stop = linework.degree != 2
    stop[door] = True
    start = linework.chains(stop)
    line, rank = spread(np.diff(start) + 1)
    vertex = np.where(rank == 0, linework.a[start[line]], linework.b[start[line] + rank - 1])
    of_ways = len(mains.xy) + sum(len(each.way.points) for each in laid)
    is_bend = (vertex < corridors.drawn_vertices) | ((vertex >= len(mains.xy)) & (vertex < of_ways))
    keep = is_bend | (rank == 0) | (rank == np.diff(start)[line])

    row, part = linework.row[start[:-1]], linework.part[start[:-1]]
    parts_of_plants = sum(starts_group(each.way.passed).sum() for each in laid[:plants])
    passed = passed_by_part[part]
    return Drawing(
        np.column_stack((linework.xy, linework.z))[vertex[keep]],
        offsets(np.bincount(line[keep])),
        row,
        # A spur to several buildings is sized as a main.
        (part > mains.part.max() + parts_of_plants) & (fed[start[:-1]] == 1),
        corridors.streets.existing_dn[row],
        np.where(passed == NOBODY, corridors.streets.factor[row], LAYING_FACTOR),
        passed,
    )


def _buildings_fed(linework: Linework, plants: Array, doors: Array, progress: Progress) -> Array:
    """By each segment."""
    forest = grow_forest(
        linework.xy, linework.a, linework.b, linework.length, np.unique(plants), progress
    )
    below, parent = np.bincount(doors, minlength=len(linework.xy)).tolist(), forest.parent.tolist()
    for vertex in reversed(forest.order.tolist()):
        if parent[vertex] >= 0:
            below[parent[vertex]] += below[vertex]
    fed = np.zeros(len(linework.a), int)
    fed[forest.pipe[forest.pipe >= 0]] = np.array(below)[forest.pipe >= 0]
    return fed
