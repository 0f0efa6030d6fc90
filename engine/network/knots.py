"""Knots: the ends of several lines that were meant to be one point, and lie scattered round it."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, components, least_of_each, norm, pair_keys
from .linework import Linework
from .segments import ROUNDING, pairs_within

BLUR = 2 * ROUNDING  # m; ends this close were never meant to be apart, whatever else they join


def find_knots(
    linework: Linework, loose: Array, at_consumer: Array, reach: float
) -> tuple[Array, Array]:
    """The ends that are within reach of one another and belong together, and the knot of each.

    They do if one of them is `loose` and not at a consumer, or if two all but touch.
    """
    ends = linework.ends
    first, second = pairs_within(linework.xy[ends], reach).T
    blurred = norm(linework.xy[ends[first]] - linework.xy[ends[second]]) <= BLUR
    seeks = (loose & ~at_consumer)[ends]
    seeks[first[blurred]] = True
    knot = components(len(ends), first, second)
    tangled = ((np.bincount(knot) > 1) & (np.bincount(knot, seeks) > 0))[knot]
    return ends[tangled], np.unique(knot[tangled], return_inverse=True)[1]


def tie_knots(
    linework: Linework, on_line: Array, at_consumer: Array, reach: float
) -> tuple[Array, Array]:
    """The ends to move, and the end that each moves onto, for the knots that leave no doubt.

    Those join separate lines only, and fit within reach of one end. It is the one that already
    is a joint or lies `on_line`, or else the one nearest to the middle.
    """
    end, knot = find_knots(linework, (linework.degree == 1) & ~on_line, at_consumer, reach)
    if not len(end):
        return end, end
    xy, size = linework.xy[end], np.bincount(knot)
    middle = np.column_stack([np.bincount(knot, axis) / size for axis in xy.T])
    off_middle = norm(xy - middle[knot]).round(4)
    centre = end[least_of_each(knot, -linework.degree[end], ~on_line[end], off_middle, *-xy.T)][
        knot
    ]
    distinct = np.unique(
        pair_keys(knot, linework.component[end], len(linework.xy)), return_index=True
    )[1]
    separate = np.bincount(knot[distinct]) == size
    compact = np.bincount(knot, norm(xy - linework.xy[centre]) > reach) == 0
    moves = (separate & compact)[knot] & (end != centre)
    return end[moves], centre[moves]
