"""The first page's map: where the network supplies, and whom."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from ...engine.base.arrays import Array, norm
from ...engine.base.text import excerpt
from ...engine.network.outline import served_area
from ...engine.network.sites import Sites
from ...engine.operating.design import AnyDesign
from ...engine.results.left_out import left_out_rows
from ..names import named_streets, plant_names
from ..symbols import BLUE, GREY, INK, VERMILION
from ..translation import tr
from .map_parts import dots, lines, north_arrow, pipes, scale_bar, shapes_in_view
from .svg import document, path, stroke, text, text_width

_MARGIN = 14
_SERVED = 'fill="#fde9cf" fill-rule="evenodd" stroke="#e6a250" stroke-width="1.2"'
_STREET, _MAINS = stroke("#c4c4c4", 1.1), stroke("#7a2e00", 1.1)
_CHOSEN = stroke(INK, 1.3, "6,3")
_OTHER_BUILDINGS = "#d9d9d9"
_HALO = 'stroke="white" stroke-width="3" stroke-linejoin="round" paint-order="stroke"'
_OUTLINES_FROM = 0.2  # pixels for a metre; below it a house is no more than a dot
_SURROUNDINGS, _LEAST_SURROUNDINGS_M = (
    1.5,
    400,
)  # of the area's extent; farther off, it would shrink
_MOST_STREET_NAMES, _MOST_TRIED, _MOST_PLANT_NAMES = 7, 40, 6
_NAME_SIZE = 10


@dataclass(frozen=True)
class _View:
    centre: Array
    scale: float  # pixels for a metre
    corner: tuple[float, float]

    @classmethod
    def of(cls, served: Array, nearby: Array, corner: tuple[float, float]) -> _View:
        """All that is served, and of the rest what does not lie far off."""
        low, high = served.min(axis=0), served.max(axis=0)
        reach = max(_SURROUNDINGS * (high - low).max(), _LEAST_SURROUNDINGS_M)
        shown = np.vstack((served, nearby[(abs(nearby - (low + high) / 2) < reach).all(axis=1)]))
        span = np.maximum(np.ptp(shown, axis=0), 1.0)
        scale = ((np.array(corner) - 2 * _MARGIN) / span).min()
        return cls(shown.min(axis=0) + span / 2, float(scale), corner)

    def __call__(self, xy: Array) -> Array:
        return (xy - self.centre) * (self.scale, -self.scale) + np.array(self.corner) / 2

    def shows(self, pixels: Array) -> Array:
        return ((pixels > 0) & (pixels < self.corner)).all(axis=1)


def area_map(design: AnyDesign, width: float, height: float) -> str:
    """The legend goes below that height."""
    network, district, corner = design.network, design.network.district, (width, height)
    sites, served = district.consumer_sites, served_area(network)
    chosen = None if design.inputs.area is None else district.frame.take(design.inputs.area).shapes
    is_connected = network.consumer_node >= 0
    is_left_out = np.isin(np.arange(len(is_connected)), left_out_rows(design)) & sites.has_shape
    rows = design.joined(lambda z: z.subnet.plant_rows)
    plants = district.plant_sites.centre[rows]
    nearby = [sites.centre[is_left_out], *([chosen.xyz[:, :2]] if chosen else [])]
    view = _View.of(np.vstack((served.xyz[:, :2], plants)), np.vstack(nearby), corner)

    is_main = design.joined(lambda z: ~z.subnet.pipes.is_service)
    streets = district.frame.take(design.inputs.lines).shapes
    parts = [
        shapes_in_view(served, view, corner, _SERVED),
        shapes_in_view(streets, view, corner, _STREET) if design.laid_its_route else "",
        _buildings(sites, ~is_connected & ~is_left_out, view, _OTHER_BUILDINGS),
        _buildings(sites, is_left_out, view, BLUE),
        _buildings(sites, is_connected, view, VERMILION),
        pipes(network, is_main, view, _MAINS),
        shapes_in_view(chosen, view, corner, _CHOSEN) if chosen else "",
    ]
    taken = [view(plants), _along(np.array((60, height - 12)), 0, 110), np.array([(18.0, 22)])]
    names = plant_names(design)
    labels = [
        _plant_label(names[row], xy, width, taken)
        for row, xy in zip(rows.tolist(), view(plants))
        if len(rows) <= _MOST_PLANT_NAMES
    ]
    parts += [*_street_names(design, view, taken), *(_plant(*xy) for xy in view(plants)), *labels]
    parts += [
        f'<rect x="4" y="{height - 21:.0f}" width="165" height="17" fill="white" opacity=".6"/>',
        scale_bar(view.scale, 10, height - 8),
        north_arrow(district.frame, view.centre, 18, 30),
        f'<rect y="{height:.0f}" width="100%" height="100%" fill="white"/>',
        f'<rect x=".5" y=".5" width="{width - 1:.0f}" height="{height:.0f}" {stroke(GREY, 1)}/>',
    ]
    samples = [
        (tr("Area served"), f'<rect y="-9" width="16" height="10" {_SERVED}/>', True),
        (tr("Connected"), dots(np.array([(8, -4)]), VERMILION, 8), True),
        (tr("Left out"), dots(np.array([(8, -4)]), BLUE, 8), is_left_out.any()),
        (tr("Plant"), _plant(8, -4), not labels),
        (tr("Mains"), path((0, 16), (-4, -4), _MAINS), is_main.any()),
        (tr("Streets"), path((0, 16), (-4, -4), _STREET), design.laid_its_route),
        (tr("Chosen area"), path((0, 16), (-4, -4), _CHOSEN), chosen is not None),
    ]
    x, y = 0.0, height + 16
    for name, sample in ((name, sample) for name, sample, is_shown in samples if is_shown):
        if x + 21 + text_width(name) > width:
            x, y = 0, y + 15
        parts.append(f'<g transform="translate({x:.0f} {y:.0f})">{sample}{text(21, 0, name)}</g>')
        x += 28 + text_width(name)
    return document(width, y + 5, parts)


def _buildings(sites: Sites, which: Array, view: _View, colour: str) -> str:
    which = which & view.shows(view(sites.centre))
    as_outline = which & sites.is_area & (view.scale >= _OUTLINES_FROM)
    walls = as_outline[sites.site_of_wall]
    a, b = sites.a[walls], sites.b[walls]
    begins = np.append(True, (a[1:] != b[:-1]).any(axis=1))[: len(a)]
    outlines = lines(view(a), begins, f'fill="{colour}" fill-rule="evenodd"')
    size = round(float(np.clip(14 * view.scale, 2, 7)), 1)
    return outlines + dots(view(sites.centre[which & ~as_outline]), colour, size)


def _plant(x: float, y: float) -> str:
    look = f'fill="{INK}" stroke="white" stroke-width="1.5"'
    return f'<rect x="{x - 6:.1f}" y="{y - 6:.1f}" width="12" height="12" {look}/>'


def _along(middle: Array, angle: float, length: float) -> Array:
    """Points along a label, by which others keep clear of it."""
    steps = np.linspace(-length / 2, length / 2, int(length / 6) + 2)
    return middle + steps[:, None] * (np.cos(angle), np.sin(angle))


def _plant_label(name: str, xy: Array, width: float, taken: list[Array]) -> str:
    """On the side with more room. It adds itself to what is `taken`."""
    name, side = excerpt(name, 26), 1 if xy[0] < width / 2 else -1
    length = text_width(name)
    taken.append(_along(xy + np.array((side * (10 + length / 2), 0)), 0, length))
    words = text(xy[0] + side * 10, xy[1] + 4, name, "start" if side > 0 else "end")
    return f'<g font-weight="bold" {_HALO}>{words}</g>'


def _street_names(design: AnyDesign, view: _View, taken: list[Array]) -> list[str]:
    """Those of the longest streets in view, each where it runs straightest and has room."""
    a, b, names = named_streets(design)
    a, b = view(a), view(b)
    in_view = view.shows((a + b) / 2)
    a, b, names = a[in_view], b[in_view], names[in_view]
    lengths: Counter[str] = Counter()
    for name, length in zip(names, norm(b - a).tolist()):
        lengths[name] += length
    labels: list[str] = []
    for name, length in lengths.most_common(_MOST_TRIED):
        words = excerpt(name, 28)
        needed = text_width(words) * _NAME_SIZE / 12
        if len(labels) == _MOST_STREET_NAMES or length < 0.6 * needed:
            continue
        for middle, angle in _straightest(a[names == name], b[names == name], needed):
            own = _along(middle, angle, needed)
            clearance = np.linalg.norm(own[:, None] - np.vstack(taken), axis=2).min()
            if view.shows(own + 6).all() and view.shows(own - 6).all() and clearance > 16:
                taken.append(own)
                place = (
                    f"translate({middle[0]:.1f} {middle[1]:.1f}) rotate({np.degrees(angle):.0f})"
                )
                look = f'font-size="{_NAME_SIZE}" font-style="italic" {_HALO}'
                labels.append(f'<g transform="{place}" {look}>{text(0, 3, words, "middle")}</g>')
                break
    return labels


def _straightest(a: Array, b: Array, needed: float) -> list[tuple[Array, float]]:
    """Places along a street, each with its direction there, the best for a label first."""
    middles, doubled = (a + b) / 2, 2 * np.arctan2(*(b - a).T[::-1])
    runs = norm(b - a) * np.exp(1j * doubled)  # by the doubled angle, a line's two ways are one
    places = middles[:: len(middles) // _MOST_TRIED + 1]
    sums = (np.linalg.norm(places[:, None] - middles, axis=2) < needed / 2) @ runs
    return [
        (places[i], float(np.angle(sums[i])) / 2) for i in np.argsort(-abs(sums), kind="stable")
    ]
