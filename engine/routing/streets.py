"""Streets and existing pipes as one linework, with what it costs to lay a pipe along each."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..base.text import excerpt
from ..findings import input_findings
from ..findings.finding import Finding
from ..network.district import District, no_lines
from ..network.linework import ADDED, Linework
from ..network.repair import Lines, crossings, repair
from ..network.segments import TINY, SegmentIndex, between, closest, intersect
from ..network.sites import Sites
from ..reading.columns import Reader
from ..reading.inputs import Inputs
from ..reading.layer import HOLE, LINE, SHELL, Layer, Shapes
from ..reading.plastic import read_plastic
from ..reading.spans import read_spans
from ..reading.street_classes import INDOOR
from .roads import read_roads
from .squares import with_squares_linked
from .tie_ins import TieIns

_CUT_M = 0.05  # kept clear of an obstacle that is a line, and of a vertex under a bridge


@dataclass(frozen=True)
class Streets:
    """Rows count through the streets, the existing pipes, and the tie-ins of each cost factor.

    The last is for other added lines.
    """

    linework: Linework
    factor: Array  # on the price of laying; NaN where closed
    existing_dn: Array
    is_plastic: Array
    span: Array  # BRIDGE, TUNNEL or ""
    tie_ins: TieIns
    sources: list[tuple[Any, Any]]
    obstacles: Sites | None  # to service pipes: the layer's, and motorways, railways and rivers
    closing: Sites | None = None  # the layer's obstacles alone, which close the streets too


def read_streets(
    inputs: Inputs, district: District, findings: list[Finding], progress: Progress
) -> Streets:
    reader, settings = district.lines, district.lines.settings
    roads = read_roads(reader)
    readers, parts, dn = [reader], [roads.lines], np.full(len(reader.layer), np.nan)
    span = np.where(roads.levels.structure == INDOOR, "", roads.levels.structure)
    is_plastic = np.zeros(len(dn), bool)
    if inputs.existing_pipes is not None:
        existing, sizes = _of_known_size(district.reader(inputs.existing_pipes))
        pipes = existing.layer.shapes.only(existing.layer.shapes.kind == LINE)
        readers.append(existing)
        parts.append(replace(pipes, row=pipes.row + len(dn)))
        dn = np.append(dn, sizes)
        is_plastic = np.append(is_plastic, read_plastic(existing.layer, _size_field(existing)))
        span = np.append(span, read_spans(existing.layer, is_route=False))
    if not any(len(each.row) for each in parts):
        raise no_lines(reader.layer)
    more = (0, len(dn) - len(reader.layer))

    sources = [each.source(row) for each in readers for row in range(len(each.layer))]
    prices = np.unique(roads.factor[np.isfinite(roads.factor)])
    added = (0, len(prices) + 1)
    sources += [(reader.layer.name, None)] * added[1]
    shapes, places = district.with_clean_z(Shapes.joined(parts)), [r.places for r in readers]
    sealed = np.pad(roads.levels.sealed, more)
    lines = Lines(shapes, dn, sealed, np.isfinite(dn), np.vstack(places), sources.__getitem__)
    linework, _, repairs = repair(lines, settings.geometry, district.consumer_sites, progress)
    if not len(linework.a):
        raise no_lines(reader.layer)
    no_roads = {sources[row] for row in np.flatnonzero(roads.is_no_road)}
    findings += [each for each in repairs if (each.layer, each.fid) not in no_roads]

    factor = np.concatenate((roads.factor, np.ones(more[1]), prices, [1.0]))
    tie_in_row = np.where(np.isnan(factor), ADDED, len(dn) + np.searchsorted(prices, factor))
    tie_in_row[len(reader.layer) :] = ADDED
    dn, span = np.pad(dn, added, constant_values=np.nan), np.append(span, [""] * added[1])
    layer = np.pad(np.pad(roads.levels.layer, more), added)
    linework = _joined_at_crossings(linework, dn, layer)
    linework = with_squares_linked(linework, replace(reader.layer, shapes=roads.squares))
    linework = _with_bridges_set_apart(linework)
    given = Layer("", None, [], Shapes.of([]))
    if inputs.obstacles is not None:
        given = district.frame.take(inputs.obstacles)
    obstacles, closing = _obstacles(given, roads.barriers), _obstacles(given, Shapes.of([]))
    blocking = district.consumer_sites.on_ground, obstacles
    tie_ins = TieIns(
        is_street=np.isnan(dn) & np.isfinite(factor),
        is_main=np.isfinite(dn) & (span == ""),
        exists=np.isfinite(dn),
        tie_in_row=tie_in_row,
        blocking=[each for each in blocking if each is not None],
    )
    linework = tie_ins.at_forks_and_turns(tie_ins.at_ends(linework))
    is_plastic = np.pad(is_plastic, added)
    return Streets(
        linework=linework,
        factor=factor,
        existing_dn=dn,
        is_plastic=is_plastic,
        span=span,
        tie_ins=tie_ins,
        sources=sources,
        obstacles=obstacles,
        closing=closing,
    )


def _obstacles(layer: Layer, barriers: Shapes) -> Sites | None:
    """The layer's obstacles, and after them each barrier as one more."""
    count = len(barriers.row)
    shapes = Shapes.joined([layer.shapes, replace(barriers, row=len(layer) + np.arange(count))])
    both = Layer(layer.name, layer.crs, [*layer.fids, *[None] * count], shapes)
    return Sites.of(both, (LINE, SHELL, HOLE)) if len(both) else None


def _size_field(existing: Reader) -> str:
    return existing.settings.route.existing_dn_field or "dn"


def _of_known_size(existing: Reader) -> tuple[Reader, Array]:
    """The existing pipes that can be reused, and their sizes."""
    field = _size_field(existing)
    sizes, cells = existing.sizes(field, unreadable=None), existing.layer.column(field)
    for row in np.flatnonzero(np.isnan(sizes)):
        cell = "" if cells[row] is None else excerpt(cells[row])
        existing.report(input_findings.BAD_EXISTING_SIZE, row, cell=cell, field=field)
    known = np.isfinite(sizes)
    return replace(existing, layer=existing.layer.only(known)), sizes[known]


def _joined_at_crossings(linework: Linework, dn: Array, layer: Array) -> Linework:
    i, j, first, second = crossings(linework)
    both_exist = np.isfinite(dn[linework.row[i]] + dn[linework.row[j]])
    is_open = ~linework.sealed[i] & ~linework.sealed[j]
    level = np.tile(is_open & (layer[linework.row[i]] == layer[linework.row[j]]) & ~both_exist, 2)
    if not level.any():
        return linework
    return linework.split(np.append(i, j)[level], np.append(first, second)[level])[0].welded()


def _with_bridges_set_apart(linework: Linework) -> Linework:
    """A bridge bends a little where it passes a vertex: a design would take that for a joint."""
    bridge = np.flatnonzero(linework.sealed)
    if not len(bridge):
        return linework
    below = np.union1d(linework.a, linework.b)
    index = SegmentIndex(linework.xy[linework.a[bridge]], linework.xy[linework.b[bridge]])
    which, found = index.near(linework.xy[below], _CUT_M / 2)
    share, distance = closest(linework.xy[below[which]], index.a[found], index.b[found])
    segment = bridge[found]
    passes = (
        (distance < _CUT_M / 2)
        & (below[which] != linework.a[segment])
        & (below[which] != linework.b[segment])
    )
    sideways = ((index.b - index.a)[:, ::-1] * (1, -1) / linework.length[bridge, None])[
        found[passes]
    ]
    linework, vertex, _ = linework.split(segment[passes], share[passes])
    xy, inner = linework.xy.copy(), ~np.isin(vertex, linework.ends)
    xy[vertex[inner]] += _CUT_M * sideways[inner]
    return replace(linework, xy=xy)


def passable(streets: Streets) -> Linework:
    """Without closed streets, and without what lies in or across an obstacle."""
    linework = streets.linework.only(np.isfinite(streets.factor[streets.linework.row]))
    obstacles = streets.closing
    if obstacles is None or not len(obstacles.a) or not len(linework.a):
        return linework
    segment, wall = linework.index.pairs(obstacles.walls)
    a, b = linework.xy[linework.a[segment]], linework.xy[linework.b[segment]]
    meet, share, _ = intersect(a, b, obstacles.a[wall], obstacles.b[wall])
    barrier = meet & ~obstacles.is_area[obstacles.site_of_wall[wall]]
    aside = _CUT_M / linework.length[segment[barrier]]
    blocked_at = between(a[barrier], b[barrier], share[barrier])
    cuts = np.concatenate((share[meet], share[barrier] - aside, share[barrier] + aside))
    linework = linework.split(
        np.append(segment[meet], np.tile(segment[barrier], 2)), cuts.clip(0, 1)
    )[0]

    middle = (linework.xy[linework.a] + linework.xy[linework.b]) / 2
    shut = np.zeros(len(middle), bool)
    inside = obstacles.enclosing(middle)[0]
    shut[inside[~obstacles.walls.touches(middle[inside], TINY)]] = True
    shut[SegmentIndex(middle, middle).near(blocked_at, _CUT_M)[1]] = True
    return linework.only(~shut | np.isfinite(streets.existing_dn[linework.row]))
