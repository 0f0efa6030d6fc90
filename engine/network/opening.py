"""Where a design opens rings, and which it leaves closed.

Rings of fixed or wanted pipes stay closed, and plants that such pipes join share their water. Any
other ring is opened at a new pipe, unless a fixed one is too small for what it would then carry.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array, least_of_each
from ..base.progress import Progress
from ..base.units import MM
from ..physics import friction
from ..physics.diversity import diversity
from ..reading.marks import RING_WORDS, read_marks
from ..settings import Medium
from .layout import Graph, LayOut, Layout
from .linework import ADDED
from .supply_areas import supply_areas
from .topology import Forest, bodies, on_rings

KEEP_FIELD = "keep_ring"  # a route's mark on the new pipes of a ring that must stay closed

# Weights of a metre, where that of a new pipe is 1. The tree follows rings that stay closed first,
# then other fixed pipes, and takes a pipe that is wanted for closing a ring only if it must.
_RIGID, _FIXED, _CLOSING = 1e-4, 1e-2, 1e3
# The factor on a fixed pipe's weight, each time that it carries too much. After two such rounds it
# weighs as much as a new pipe.
_TOO_SMALL = 10.0
# Each grows the tree anew; by the last, a pipe that stays too small weighs 10,000 times as much as
# a new one.
_MOST_ROUNDS = 7
# Beyond it a fixed pipe counts as too small. With less, new pipes would relieve fixed ones that
# suffice; with more, the pump would have to force water through them.
_STEEPEST_PA_M = 300.0
# Steel pipe with a hot liquid, to judge that before any product is chosen.
_BORE_PER_DN, _ROUGHNESS, _LIQUID_C = 1.08 * MM, 0.05 * MM, 70.0


def for_design(graph: Graph, progress: Progress, heat_factor: Array | None = None) -> Layout:
    """`heat_factor` corrects the estimate of what each plant must give."""
    district, plants = graph.district, graph.distinct_plants
    marks = read_marks(district.lines, district.lines.settings.drawn.ring_field, RING_WORDS)
    is_wanted, is_fixed = np.append(marks, False)[graph.row] | _kept(graph), np.isfinite(graph.dn)
    is_rigid = _rigid(graph, is_fixed | is_wanted, plants)
    weight = graph.length * np.select(
        (is_rigid, is_wanted, is_fixed), (_RIGID * graph.narrowness, _CLOSING, _FIXED), 1.0
    )

    body = bodies(len(graph.xy), graph.a[is_rigid], graph.b[is_rigid])[graph.plant_vertex[plants]]
    capacity = np.nan_to_num(district.plant_values.capacity[plants], nan=np.inf, posinf=np.inf)
    while True:
        first = least_of_each(body, -capacity, -_widest_at(graph, plants))
        holders, holder_of = (
            np.sort(plants[first]),
            plants[first][np.searchsorted(body[first], body)],
        )
        if len(holders) == 1 or not (np.isfinite(capacity).any() or (is_rigid | is_wanted).any()):
            break
        together = np.where(is_rigid, 0, weight)
        area = supply_areas(graph, together, plants, holder_of, heat_factor, progress)
        ends = area[graph.a], area[graph.b]
        joins = is_wanted & (ends[0] != ends[1])  # then these areas are one body of water
        if not joins.any():
            weight = np.where(ends[0] == ends[1], weight, np.inf)
            break
        joined = bodies(len(holders), ends[0][joins], ends[1][joins])
        body = joined[np.searchsorted(holders, holder_of)]

    forest = _sparing_small_pipes(graph, holders, weight, is_fixed & ~is_rigid, progress)
    spare = np.setdiff1d(np.flatnonzero((is_rigid | is_wanted) & np.isfinite(weight)), forest.pipe)
    others = np.setdiff1d(plants, holders)
    if not (len(spare) or len(others)):
        return Layout(forest, holders)
    tree = _tree_of(forest)
    drawing = tree[np.flatnonzero(graph.at_vertices(np.ones(len(graph.consumer_vertex))))]
    in_use = np.where(np.isin(tree, drawing), tree, -1)
    closes = (in_use[graph.a[spare]] >= 0) & (in_use[graph.a[spare]] == in_use[graph.b[spare]])
    return Layout(forest, holders, others[in_use[graph.plant_vertex[others]] >= 0], spare[closes])


def _kept(graph: Graph) -> Array:
    lines = graph.district.lines
    return np.append(read_marks(lines, lines.if_present(KEEP_FIELD), RING_WORDS), False)[graph.row]


def _rigid(graph: Graph, is_settled: Array, plants: Array) -> Array:
    """The pipes on rings of settled ones, or on ways of them between plants."""
    is_rigid = np.zeros(len(graph.a), bool)
    if is_settled.any():
        pipes = np.flatnonzero(is_settled | (graph.row == ADDED))
        ends = graph.a[pipes], graph.b[pipes]
        is_rigid[pipes] = on_rings(graph.xy, *ends, graph.plant_vertex[plants])
    return is_rigid


def _tree_of(forest: Forest) -> Array:
    """For each vertex, the root of its tree; -1 if it has none."""
    is_root, tree = forest.parent[forest.order] < 0, np.full(len(forest.parent), -1)
    tree[forest.order] = forest.order[is_root][np.cumsum(is_root) - 1]
    return tree


def _widest_at(graph: Graph, plants: Array) -> Array:
    widest = np.zeros(len(graph.xy))
    for end in (graph.a, graph.b):
        np.maximum.at(widest, end, np.nan_to_num(graph.dn))
    return widest[graph.plant_vertex[plants]]


def _sparing_small_pipes(
    graph: Graph, holders: Array, weight: Array, is_fixed: Array, progress: Progress
) -> Forest:
    """Of several tries, that in which the fixed pipes lose least beyond the steepest gradient."""
    tries = []
    for turn in range(_MOST_ROUNDS):
        forest = graph.forest(holders, weight, progress.part(1 - 0.5**turn, 1 - 0.5 ** (turn + 1)))
        if not is_fixed.any():
            return forest
        if not turn:
            is_fixed = is_fixed & on_rings(graph.xy, graph.a, graph.b, graph.plant_vertex[holders])
        excess = np.where(is_fixed, _gradient(graph, forest) - _STEEPEST_PA_M, 0).clip(0)
        tries.append((round(float(excess @ graph.length)), turn, forest))
        if not excess.any():
            break
        weight = np.where(excess > 0, weight * _TOO_SMALL, weight)
    return min(tries)[2]


def _flow(graph: Graph, forest: Forest) -> Array:
    """Roughly, in kg/s."""
    loads, settings = graph.district.loads, graph.district.lines.settings
    flow, count = (
        forest.by_pipe(
            forest.tree.sum_below(np.append(0, graph.at_vertices(each)[forest.order])), len(graph.a)
        )
        for each in (loads.flow, np.ones(len(loads.flow)))
    )
    return np.maximum(flow * diversity(count, settings.flow.diversity), 1e-6)


def _gradient(graph: Graph, forest: Forest) -> Array:
    """Roughly, in Pa/m."""
    flow, settings = _flow(graph, forest), graph.district.lines.settings
    bore = np.nan_to_num(graph.dn, nan=1e3) * _BORE_PER_DN
    return friction.gradient(settings.medium.liquid, flow, bore, _ROUGHNESS, _LIQUID_C)


def as_trees(graph: Graph, progress: Progress) -> Layout:
    """Every ring is opened, and each plant feeds those nearest to it along the wide pipes."""
    plants = graph.distinct_plants
    return Layout(graph.forest(plants, graph.length * graph.narrowness, progress), plants)


def with_fixed_rings(graph: Graph, progress: Progress) -> Layout:
    """As `as_trees`, but a ring of fixed pipes stays closed if it lies in one supply area.

    Any other ring in an area is opened at a new pipe, unless a fixed one would then be too small.
    If the medium can, plants that such pipes join have one area.
    """
    plants, is_settled = graph.distinct_plants, np.isfinite(graph.dn) | _kept(graph)
    holders, joins = plants, np.zeros(len(graph.a), bool)
    if len(plants) > 1 and graph.district.lines.settings.medium.joins_plants:
        holders, joins = _joined(graph, plants, is_settled)
    weight = graph.length * graph.narrowness
    opened = graph.forest(holders, weight * np.where(joins, _RIGID, 1.0), progress.part(0, 0.5))
    tree = _tree_of(opened)
    drawing = tree[np.flatnonzero(graph.at_vertices(np.ones(len(graph.consumer_vertex))))]
    in_one_area = tree[graph.a] == tree[graph.b]
    in_use = in_one_area & np.isin(tree[graph.a], drawing[drawing >= 0])
    is_rigid = in_use & (joins | _rigid(graph, in_use & is_settled, holders[:1]))
    weight = np.where(in_one_area, weight * np.where(is_rigid, _RIGID, 1.0), np.inf)
    forest = graph.forest(holders, weight, progress.part(0.5, 0.7)) if is_rigid.any() else opened
    is_fixed = in_use & np.isfinite(graph.dn) & ~is_rigid
    if not np.isin(np.flatnonzero(is_fixed), forest.pipe).all():
        rest = progress.part(0.7, 1)
        forest = _opened_at_new_pipes(graph, holders, weight, is_rigid, is_fixed, forest, rest)
    if not is_rigid.any():
        return Layout(forest, holders)
    others = np.setdiff1d(plants, holders)
    others = others[np.isin(tree[graph.plant_vertex[others]], drawing)]
    return Layout(forest, holders, others, np.setdiff1d(np.flatnonzero(is_rigid), forest.pipe))


def _opened_at_new_pipes(
    graph: Graph,
    holders: Array,
    weight: Array,
    is_rigid: Array,
    is_fixed: Array,
    shortest: Forest,
    progress: Progress,
) -> Forest:
    """Of several tries, the first that overloads the fixed pipes least. `shortest` is the last."""
    settings = graph.district.lines.settings
    along = np.append(graph.length, 0)[shortest.pipe[shortest.order]]
    farthest = shortest.tree.sum_along(along).max()
    most = settings.medium.costing(settings).greatest_flow(graph.dn, farthest)

    def overload(forest: Forest) -> Array:
        return np.where(is_fixed, _flow(graph, forest) / most - 1, 0).clip(0) * graph.length

    tries, stays = [], is_fixed
    for _ in range(_MOST_ROUNDS):
        tries.append(_through(graph, holders, weight, is_rigid | stays, progress.part(1, 1)))
        too_small = stays & (overload(tries[-1]) > 0)
        if not too_small.any():
            break
        stays = stays & ~too_small
    return min((*tries, shortest), key=lambda forest: round(float(overload(forest).sum())))


def _through(
    graph: Graph, holders: Array, weight: Array, stays: Array, progress: Progress
) -> Forest:
    """A forest that enters each body of the pipes that stay only once."""
    body = bodies(len(graph.xy), graph.a[stays], graph.b[stays])
    _, first, own = np.unique(body, return_index=True, return_inverse=True)
    a, b, plant = (first[own][each] for each in (graph.a, graph.b, graph.plant_vertex))
    shrunk = replace(graph, a=a, b=b, plant_vertex=plant)
    links = shrunk.forest(holders, np.where(a == b, np.inf, weight), progress).pipe
    is_used = stays | np.isin(np.arange(len(a)), links)
    return graph.forest(holders, np.where(is_used, weight, np.inf), progress)


def _joined(graph: Graph, plants: Array, is_settled: Array) -> tuple[Array, Array]:
    """The first plant of each group that settled pipes join, and the marks of those pipes."""
    is_rigid = _rigid(graph, is_settled, plants)
    body = bodies(len(graph.xy), graph.a[is_rigid], graph.b[is_rigid])
    groups, first, count = np.unique(
        body[graph.plant_vertex[plants]], return_index=True, return_counts=True
    )
    return np.sort(plants[first]), is_rigid & np.isin(body[graph.a], groups[count > 1])


def lay_out_for(medium: Medium) -> LayOut:
    """How a design of drawn pipes treats its rings."""
    if medium.keeps_rings:
        return for_design
    return with_fixed_rings if medium.keeps_fixed_rings else as_trees
