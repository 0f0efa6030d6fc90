"""The streets layer as the lines that may be dug, each with its price and level."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, components, spread
from ..base.numbers import plain
from ..network.segments import TINY, pairs_within
from ..reading.columns import Reader
from ..reading.layer import HOLE, LINE, SHELL, Shapes
from ..reading.levels import Levels, read_levels
from ..reading.plausibility import checked_factors
from ..reading.street_classes import CLOSED_WORDS, class_factors, is_uncrossable, read_classes
from ..reading.tags import Tags
from .squares import outlines_of, squares_of


@dataclass(frozen=True)
class Roads:
    """Arrays have a value for each row of the layer."""

    lines: Shapes  # with the outlines of squares
    squares: Shapes
    barriers: Shapes  # lines that no service pipe crosses
    factor: Array  # on the price of laying; NaN where closed
    levels: Levels
    is_no_road: Array  # these have no lines, so that a fence never stands in for its street


def read_roads(reader: Reader) -> Roads:
    tags, shapes = Tags(reader.layer), reader.layer.shapes
    levels, factor = read_levels(reader, tags), _cost_factors(reader)
    is_no_road, is_barrier = np.zeros((2, len(factor)), bool)
    has_classes = bool(reader.settings.route.street_class_field)
    if has_classes:
        classes = read_classes(reader, tags)
        by_class = class_factors(reader, classes, levels.structure)
        factor, is_no_road = factor * by_class, np.isnan(by_class)
        is_barrier = is_no_road & is_uncrossable(tags, classes) & ~levels.sealed
    kept = shapes.only(~is_no_road[shapes.row])
    rings = outlines_of(kept.only(np.isin(kept.kind, (SHELL, HOLE))))
    lines = Shapes.joined([kept.only(kept.kind == LINE), rings])
    return Roads(
        _cut_at_junctions(lines, levels.sealed, at_any_vertex=has_classes),
        squares_of(kept.only(~levels.sealed[kept.row] & np.isfinite(factor[kept.row])), tags),
        shapes.only(is_barrier[shapes.row] & (shapes.kind == LINE)),
        factor,
        levels,
        is_no_road,
    )


def _cost_factors(reader: Reader) -> Array:
    field = reader.settings.route.cost_field
    if not field:
        return np.ones(len(reader.layer))
    read = reader.parse(field)
    closed = np.array([plain(cell) in CLOSED_WORDS for cell in reader.layer.column(field)], bool)
    reader.reject(field, read.unreadable & ~closed)
    factor = np.where(closed | (read.values <= 0), np.nan, np.nan_to_num(read.values, nan=1.0))
    return checked_factors(reader, field, factor, all_laid=False)


def _cut_at_junctions(lines: Shapes, sealed: Array, at_any_vertex: bool) -> Shapes:
    """Bridges and tunnels join others only at their ends, so they get one at each junction.

    In OpenStreetMap any shared vertex is a junction. Other layers may have one wherever lines
    cross, so there it takes a single line that ends at the vertex.
    """
    part = lines.part_of_vertex
    if not sealed[lines.row].any():
        return lines
    segments = np.full(len(part), 2)
    segments[lines.start[:-1]] = segments[lines.start[1:] - 1] = 1
    spot = components(len(part), *pairs_within(lines.xyz[:, :2], TINY).T)
    others = np.bincount(spot, segments)[spot] - segments
    is_junction = others > 0 if at_any_vertex else others == 1
    is_cut = is_junction & (segments == 2) & sealed[lines.row[part]]
    vertex, copy = spread(1 + is_cut)
    first = np.flatnonzero((copy == 1) | np.isin(vertex, lines.start))
    own = part[vertex[first]]
    return Shapes(lines.xyz[vertex], np.append(first, len(vertex)), lines.row[own], lines.kind[own])
