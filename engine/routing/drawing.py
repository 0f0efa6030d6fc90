"""From a tree through the route graph to lines on the map."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, offsets, spread, starts_group
from ..base.memory import reusable
from ..base.progress import Progress
from ..network.linework import Linework
from ..network.segments import TINY, closest
from ..network.topology import grow_forest
from .corridors import Corridors
from .earlier_ways import EarlierWays
from .easements import LAYING_FACTOR
from .grid import as_complex, as_xy
from .joiners import Joiners
from .services import Laid, lay_services
from .trenches import NOBODY, Trenches, Way
from .ways import WayFinder

_KEPT_WEIGHT = 1e-4  # on a kept segment's length, so that the forest takes it before any other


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
    stays_closed: Array  # on a ring or between plants, where a design must not open it
    ways: EarlierWays | None = None
    joined: tuple[int, ...] = ()  # the sites that got a pipe without being on the tree


def draw(
    corridors: Corridors,
    edges: Array,
    kept: Array,
    progress: Progress,
    earlier: EarlierWays | None = None,
    joiners: Joiners | None = None,
) -> Drawing:
    """The mains of a tree, with the service pipes laid to them and without what is then spare.

    The `kept` edges are never spare.
    """
    edges = np.union1d(edges, kept)
    graph, settings = corridors.graph, corridors.district.lines.settings
    is_main = np.isin(corridors.edge_of_segment, edges)
    mains = corridors.linework.only(is_main)
    is_kept = np.isin(corridors.edge_of_segment[is_main], kept)
    mains = replace(mains, part=2 * mains.part + is_kept)  # parts outlast the cuts at the tees
    kept_parts = mains.part[is_kept]
    first_tap = len(graph.a) - len(corridors.tap_vertex)
    taps = edges[edges >= first_tap] - first_tap
    # A tap that no main leads to, as where plant and building face each other, is a leg too.
    alone = np.unique(corridors.tap_vertex[taps][mains.degree[corridors.tap_vertex[taps]] == 0])
    mains = mains.with_links(alone, alone)
    leg_at = np.zeros(len(mains.xy), int)
    for usable in (mains.sealed, ~mains.sealed):
        leg_at[mains.a[usable]] = leg_at[mains.b[usable]] = np.flatnonzero(usable)

    trenches, plants, planned = Trenches(mains), {}, {}
    for tap in progress.part(0, 0.02).each(taps.tolist()):
        way = replace(_way_of(corridors, tap), host=int(leg_at[corridors.tap_vertex[tap]]))
        if graph.is_service[first_tap + tap]:
            planned[int(corridors.taps.site[tap])] = way
        else:
            plants[int(corridors.taps.site[tap])] = Laid(way, len(trenches))
            trenches.lay(way, is_main=True)
    may_bend = settings.route.service_routing == "shared"
    finder = WayFinder(corridors.entrances, trenches, settings.geometry.max_service_m, may_bend)
    services, trenches = _services(finder, planned, progress.part(0.02, 0.92), earlier)
    finder = replace(finder, trenches=trenches)
    joined = joiners.lay(finder, services, progress.part(0.92, 0.95)) if joiners else {}
    services.update(joined)

    district = corridors.district
    door_z = np.append(district.plant_z[list(plants)], district.consumer_z[list(services)])
    if np.isnan(mains.z).all():
        door_z[:] = np.nan  # the design takes them from the points
    laid = [*plants.values(), *services.values()]
    parts = [starts_group(each.way.passed).sum() for each in plants.values()]
    is_kept = np.repeat(np.isin(np.intersect1d(edges, graph.plant_edges), kept), parts)
    kept_parts = np.append(kept_parts, mains.part.max() + 1 + np.flatnonzero(is_kept))
    lines = _lines(corridors, mains, laid, len(plants), door_z, kept_parts, progress.part(0.95, 1))
    ways = {site: each.way for site, each in services.items()}
    return replace(lines, ways=EarlierWays(ways, trenches.legs), joined=tuple(joined))


@reusable
def _services(
    finder: WayFinder, planned: dict[int, Way], progress: Progress, earlier: EarlierWays | None
) -> tuple[dict[int, Laid], Trenches]:
    """With the trenches in which they then lie."""
    return lay_services(finder, planned, progress, earlier), finder.trenches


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
    kept_parts: Array,
    progress: Progress,
) -> Drawing:
    linework, door, passed_by_part = _with_ways(mains, laid, door_z)
    is_kept = np.isin(linework.part, kept_parts)
    fed = _buildings_fed(linework, is_kept, door[:plants], door[plants:], progress.part(0.5, 1))
    needed = fed > 0
    if is_kept.any():  # but not a ring whose buildings have all found nearer pipes
        piece = linework.only(needed | is_kept).component[linework.a]
        needed |= is_kept & np.isin(piece, piece[needed])
    linework, fed = linework.only(needed), fed[needed]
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
        xyz=np.column_stack((linework.xy, linework.z))[vertex[keep]],
        start=offsets(np.bincount(line[keep])),
        row=row,
        # A spur to several buildings is sized as a main.
        is_service=(part > mains.part.max() + parts_of_plants) & (fed[start[:-1]] == 1),
        existing_dn=corridors.streets.existing_dn[row],
        factor=np.where(passed == NOBODY, corridors.streets.factor[row], LAYING_FACTOR),
        passed=passed,
        stays_closed=np.isin(part, kept_parts),
    )


def _buildings_fed(
    linework: Linework, is_kept: Array, plants: Array, doors: Array, progress: Progress
) -> Array:
    """By each segment. The kept ones are taken first, so that no other closes a ring with them."""
    weight = linework.length * np.where(is_kept, _KEPT_WEIGHT, 1)
    forest = grow_forest(linework.xy, linework.a, linework.b, weight, np.unique(plants), progress)
    below, parent = np.bincount(doors, minlength=len(linework.xy)).tolist(), forest.parent.tolist()
    for vertex in reversed(forest.order.tolist()):
        if parent[vertex] >= 0:
            below[parent[vertex]] += below[vertex]
    fed = np.zeros(len(linework.a), int)
    fed[forest.pipe[forest.pipe >= 0]] = np.array(below)[forest.pipe >= 0]
    return fed
