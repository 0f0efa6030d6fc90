"""The map of sizes and problems, as SVG: sharp in print, and safe to draw off the main thread."""

from __future__ import annotations

import numpy as np

from ...engine.base.arrays import Array
from ...engine.findings.finding import INFO
from ...engine.findings.input_findings import IDLE
from ...engine.network.model import LIVE, SHUT
from ...engine.operating.design import AnyDesign
from ...engine.reading.stations import BOOSTER, EXCHANGER
from ...engine.results.left_out import left_out_rows
from ...engine.results.presentation import presentation_of
from ...engine.results.stations import station_nodes
from .. import symbols as colours
from ..labels import SEVERITY_NAMES, STATION_NAMES, size_prefix
from ..names import plant_names
from ..translation import tr
from .charts import WIDTH
from .map_parts import Pixels, dots, lines, north_arrow, pipes, scale_bar, shapes_in_view
from .svg import document, path, stroke, text, text_width

_MARGIN, _LEGEND, _TALLEST = 16, 170, 400
_PIXELS_PER_MM = 1.8
_MOST_MARKERS = 40  # of problems; more would hide the pipes
_MOST_ARROWS, _MOST_TRIED = 80, 1_000  # likewise; only the longest pipes are tried, to save time
_MARKER_SPACING, _STATION_SIZE = 26, 12  # pixels
_MOST_BUILDINGS = 5_000  # beyond it no outlines are drawn, since each wall adds to the file
_STREET = stroke("#dddddd", 3)
_SHAPES = {
    "plant": ("-6,-6 6,-6 6,6 -6,6", colours.INK),
    "critical": ("0,-9 2,-3 9,-3 4,2 6,8 0,4 -6,8 -4,2 -9,-3 -2,-3", colours.YELLOW),
    "error": ("0,-7 7,0 0,7 -7,0", colours.ALARM),
    "arrow": ("-5,-3.5 6,0 -5,3.5 -2.5,0", "white"),
    "shut": ("-6,-4 -4,-6 0,-2 4,-6 6,-4 2,0 6,4 4,6 0,2 -4,6 -6,4 -2,0", colours.INK),
    "warning": ("0,-4.5 4.5,3.5 -4.5,3.5", colours.ORANGE),
}
_STATION_SHAPES = {  # as in the layer's style
    EXCHANGER: '<path d="M-6 -6H6V6H-6ZL6 6M6 -6L-6 6"/>',
    BOOSTER: f'<circle r="7"/><polygon points="-3,-4.5 5,0 -3,4.5" fill="{colours.INK}"/>',
}


def _marker(name: str, x: float, y: float, turn: float = 0) -> str:
    place = f"translate({x:.1f} {y:.1f})" + (f" rotate({turn:.0f})" if turn else "")
    if name in _STATION_SHAPES:
        look = f'fill="white" stroke="{colours.INK}" stroke-width="1.4"'
        return f'<g transform="{place}" {look}>{_STATION_SHAPES[name]}</g>'
    points, colour = _SHAPES[name]
    return (
        f'<polygon transform="{place}" points="{points}" fill="{colour}" stroke="{colours.INK}"/>'
    )


def _spaced(xy: Array, most: int) -> list[int]:
    """The first places in view, so far apart that the pipes show between their markers."""
    free = ((xy > 0) & (xy < (WIDTH - _LEGEND, _TALLEST + 2 * _MARGIN))).all(axis=1)
    kept: list[int] = []
    while free.any() and len(kept) < most:
        kept.append(int(free.argmax()))
        free &= np.hypot(*(xy - xy[kept[-1]]).T) > _MARKER_SPACING
    return kept


def _arrows(design: AnyDesign, pixels: Pixels) -> list[str]:
    """Along the supply, on the mains of bodies of water that offer it several ways."""
    paths, flow = design.network.pipes.paths, design.joined(lambda z: z.sized.flow)
    shown = design.joined(lambda z: z.subnet.is_meshed & ~z.subnet.pipes.is_service) & (flow > 0)
    pipes = np.flatnonzero(shown)
    pipes = pipes[np.argsort(-design.network.pipes.length[pipes], kind="stable")][:_MOST_TRIED]
    before, after = (
        pixels(np.array([paths.place(pipe, share) for pipe in pipes]).reshape(-1, 2))
        for share in (0.49, 0.51)
    )
    turn = np.degrees(np.arctan2(*(after - before).T[::-1]))
    turn += 180 * design.joined(lambda z: z.runs_back)[pipes]
    xy = (before + after) / 2
    return [_marker("arrow", xy[i, 0], xy[i, 1], turn[i]) for i in _spaced(xy, _MOST_ARROWS)]


def _label(left: float, top: float, words: str) -> list[str]:
    box = f'x="{left:.1f}" y="{top:.1f}" width="{text_width(words):.0f}" height="12"'
    return [f'<rect {box} fill="white" opacity=".8"/>', text(left, top + 10, words)]


def _numbers(xy: Array) -> list[str]:
    """Of the stations. Those whose markers overlap share a label."""
    parts, is_left = [], np.ones(len(xy), bool)
    while is_left.any():
        x, y = first = xy[is_left.argmax()]
        is_near = is_left & (abs(xy - first).max(axis=1) < _STATION_SIZE)
        is_left &= ~is_near
        words = ", ".join(map(str, np.flatnonzero(is_near) + 1))
        parts += _label(x + 8, y + 3, words)
    return parts


def network_map(design: AnyDesign) -> str:
    network, sites = design.network, design.network.district.consumer_sites
    paths = network.pipes.paths
    extent = np.vstack((paths.xy, network.nodes.xy))
    low, span = extent.min(axis=0), np.maximum(np.ptp(extent, axis=0), 1.0)
    scale = min((WIDTH - _LEGEND - 2 * _MARGIN) / span[0], _TALLEST / span[1])
    indent = (WIDTH - _LEGEND - span[0] * scale) / 2

    def pixels(xy: Array) -> Array:
        return ((xy - low) * (1, -1) + (0, span[1])) * scale + (indent, _MARGIN)

    height = span[1] * scale + 2 * _MARGIN
    has_streets = design.laid_its_route
    streets = network.district.frame.take(design.inputs.lines).shapes
    corner = WIDTH - _LEGEND, height
    parts = [shapes_in_view(streets, pixels, corner, _STREET)] if has_streets else []
    if sites.is_area.sum() <= _MOST_BUILDINGS:
        walls = np.stack((sites.a, sites.b), axis=1)[sites.is_area[sites.site_of_wall]].reshape(
            -1, 2
        )
        parts.append(lines(pixels(walls), np.arange(len(walls)) % 2 == 0, stroke("#b5ab9c", 0.7)))
    dn = design.dn
    settings = design.conditions.settings
    sizes, prefix = np.unique(dn), size_prefix(settings.medium.has_outer_sizes(settings))
    status = np.concatenate([verdict.pipe_status for verdict in design.verdicts])
    is_still = np.append(status == IDLE.code, np.ones(len(network.pipes) - len(status), bool))
    groups = [
        (
            tr("Limit broken"),
            ~np.isin(status, (LIVE, IDLE.code)),
            stroke(colours.ALARM, round(_PIXELS_PER_MM * colours.halo_width_mm(sizes), 1)),
        ),
        *(
            (
                f"{prefix} {size:g}",
                (dn == size) & (status != IDLE.code),
                stroke(colour, round(_PIXELS_PER_MM * colours.pipe_width_mm(size), 1)),
            )
            for size, colour in zip(sizes, colours.ramp(len(sizes)))
        ),
        (tr("No flow"), is_still, stroke(colours.GREY, 1, "3,2")),
    ]
    groups = [group for group in groups if group[1].any()]
    left_out = left_out_rows(design)
    left_out = left_out[sites.has_shape[left_out]]
    parts.append(dots(pixels(sites.centre[left_out]), colours.PURPLE, 4))
    parts += [pipes(network, which, pixels, look) for _, which, look in groups]

    arrows = _arrows(design, pixels)
    parts += arrows
    found = [finding for finding in design.findings if finding.kind.severity != INFO]
    marked = _spaced(pixels(np.array([each.xy for each in found]).reshape(-1, 2)), _MOST_MARKERS)
    places = [(found[each].kind.severity, np.array(found[each].xy)) for each in reversed(marked)]
    places += [("shut", paths.place(pipe)) for pipe in np.flatnonzero(network.pipes.state == SHUT)]
    places += [
        ("critical", sites.centre[row])
        for row in presentation_of(design).critical_consumers(design)
    ]
    plants = design.joined(lambda z: z.subnet.node_xy[z.subnet.plant_nodes])
    places += [("plant", xy) for xy in plants]
    stations = network.nodes.xy[station_nodes(design)]
    places += zip(design.joined(lambda z: z.subnet.stations.kind), stations)
    parts += [_marker(name, *pixels(xy)) for name, xy in places]
    parts += _numbers(pixels(stations))
    if len(plants) > 1:
        called = plant_names(design)
        for row, (x, y) in zip(design.joined(lambda z: z.subnet.plant_rows), pixels(plants)):
            start = min(x + 11, WIDTH - _LEGEND - 6 - text_width(called[row]))
            parts += _label(start, max(y - 19, 0), called[row])

    left, y = WIDTH - _LEGEND + 4, 4.0
    parts.append(f'<rect x="{left - 8}" width="{_LEGEND + 4}" height="100%" fill="white"/>')
    parts.append(f'<rect y="{height:.0f}" width="100%" height="100%" fill="white"/>')
    samples = [(name, look) for name, _, look in groups] + [(tr("Streets"), _STREET)] * has_streets
    for name, look in samples:
        y += 17
        parts += [path((left + 4, left + 22), (y - 4, y - 4), look), text(left + 34, y, name)]
    if len(left_out):
        y += 19
        parts += [
            dots(np.array([[left + 13, y - 4]]), colours.PURPLE, 4),
            text(left + 34, y, tr("Left out")),
        ]
    names = {"plant": tr("Plant"), "critical": tr("Critical consumer"), "shut": tr("Shut")}
    names["arrow"] = tr("Supply flow")
    names.update((kind, tr(name)) for kind, name in STATION_NAMES.items())
    for name in dict.fromkeys([name for name, _ in places] + ["arrow"] * bool(arrows)):
        y += 19
        parts += [
            _marker(name, left + 13, y - 4),
            text(left + 34, y, names.get(name) or tr(SEVERITY_NAMES[name])),
        ]

    bottom = max(height + 14, y)
    parts += [
        scale_bar(scale, _MARGIN, bottom),
        north_arrow(network.district.frame, low, _MARGIN, 28),
    ]
    return document(WIDTH, bottom + 10, parts)
