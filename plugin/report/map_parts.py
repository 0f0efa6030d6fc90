"""What the report's maps share: lines, dots, streets, the scale and the arrow to the north."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...engine.base.arrays import Array, members, starts_group
from ...engine.network.model import Network
from ...engine.reading.frame import Frame
from ...engine.reading.layer import POINT, Shapes
from ..symbols import INK
from ..translation import figure
from .svg import path, round_step, stroke, text

Pixels = Callable[[Array], Array]  # from places in the district's frame


def lines(xy: Array, begins: Array, look: str) -> str:
    steps = (
        f"{'M' if b else 'L'}{x:.1f} {y:.1f}" for b, (x, y) in zip(begins.tolist(), xy.tolist())
    )
    return f'<path d="{"".join(steps)}" {look}/>'


def shapes_in_view(shapes: Shapes, pixels: Pixels, corner: tuple[float, float], look: str) -> str:
    """Without the steps that are too short to see. `corner` is the view's lower right one."""
    shapes = shapes.only(shapes.kind != POINT)
    if not len(shapes.row):
        return ""
    xy, part = pixels(shapes.xyz[:, :2]), shapes.part_of_vertex
    low, high = (each.reduceat(xy, shapes.start[:-1]) for each in (np.minimum, np.maximum))
    in_view = (high > 0).all(axis=1) & (low < corner).all(axis=1)
    begins = starts_group(part)
    moves = np.append(True, np.diff(xy.round(), axis=0).any(axis=1))
    shown = in_view[part] & (begins | moves)
    return lines(xy[shown], begins[shown], look)


def pipes(network: Network, which: Array, pixels: Pixels, look: str) -> str:
    paths = network.pipes.paths
    point = members(paths.start, np.flatnonzero(which))[1]
    point = point[paths.drawn[point]]
    return lines(pixels(paths.xy[point]), point == paths.start[paths.pipe[point]], look)


def dots(xy: Array, colour: str, size: float) -> str:
    """One for each place that can be told from the next."""
    places = np.unique((2 * xy / size).round(), axis=0) * size / 2
    steps = (f"M{x:.1f} {y:.1f}h.1" for x, y in places.tolist())
    return f'<path d="{"".join(steps)}" {stroke(colour, size)}/>'


def scale_bar(pixels_per_m: float, left: float, bottom: float) -> str:
    metres = round_step(50 / pixels_per_m, 1)
    right = left + metres * pixels_per_m
    bar = path(
        (left, left, right, right), (bottom - 5, bottom, bottom, bottom - 5), stroke(INK, 1.5)
    )
    return bar + text(right + 6, bottom + 1, f"{figure(metres, 0 if metres >= 1 else 1)} m")


def north_arrow(frame: Frame, place: Array, x: float, y: float) -> str:
    """It points to true north, which a grid's north can miss by degrees."""
    degrees = frame.projections.crs("EPSG:4326")
    ends = frame.give(place[None], "EPSG:4326") + np.array([[0, -1e-3], [0, 0]])
    east, north = np.diff(frame.projections.transform(ends, degrees, frame.crs), axis=0)[0]
    turn = np.nan_to_num(np.degrees(np.arctan2(east, north)))
    return (
        f'<g class="north" transform="translate({x:.1f} {y:.1f}) rotate({turn:.1f})">'
        f'<polygon points="0,-10 6,10 0,5 -6,10" stroke="white"/>{text(0, -13, "N", "middle")}</g>'
    )
