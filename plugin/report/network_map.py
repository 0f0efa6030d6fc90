"""The report's map, as SVG: sharp in print, and safe to draw off the main thread."""

from __future__ import annotations

import numpy as np

from ...engine.base.arrays import Array, members
from ...engine.designing.hot_water.pipeline import Design
from ...engine.findings.finding import INFO
from ...engine.network.model import LIVE
from ...engine.results.design_tables import critical_consumers
from .. import symbols as colours
from ..labels import SEVERITY_NAMES
from ..translation import figure, tr
from .charts import WIDTH
from .svg import document, path, round_step, stroke, text

_MARGIN, _LEGEND, _TALLEST = 16, 170, 560
_PIXELS_PER_MM = 2.4
_MOST_MARKERS = 500
_MOST_BUILDINGS = 5_000
_SHAPES = {
    "plant": ("-6,-6 6,-6 6,6 -6,6", colours.INK),
    "critical": ("0,-9 2,-3 9,-3 4,2 6,8 0,4 -6,8 -4,2 -9,-3 -2,-3", colours.YELLOW),
    "error": ("0,-10 10,0 0,10 -10,0", colours.ALARM),
    "warning": ("0,-6 6,5 -6,5", colours.ORANGE),
}


def _marker(name: str, x: float, y: float) -> str:
    points, colour = _SHAPES[name]
    return (
        f'<polygon transform="translate({x:.1f} {y:.1f})" points="{points}" fill="{colour}" '
        f'stroke="{colours.INK}"/>'
    )


def _lines(xy: Array, begins: Array, look: str) -> str:
    steps = (
        f"{'M' if b else 'L'}{x:.1f} {y:.1f}" for b, (x, y) in zip(begins.tolist(), xy.tolist())
    )
    return f'<path d="{"".join(steps)}" {look}/>'


def network_map(design: Design) -> str:
    network, sites = design.network, design.network.district.consumer_sites
    paths = network.pipes.paths
    extent = np.vstack((paths.xy, network.nodes.xy))
    low, span = extent.min(axis=0), np.maximum(np.ptp(extent, axis=0), 1.0)
    scale = min((WIDTH - _LEGEND - 2 * _MARGIN) / span[0], _TALLEST / span[1])

    def pixels(xy: Array) -> Array:
        return ((xy - low) * (1, -1) + (0, span[1])) * scale + _MARGIN

    def pipes(which: Array, look: str) -> str:
        point = members(paths.start, np.flatnonzero(which))[1]
        point = point[paths.drawn[point]]
        return _lines(pixels(paths.xy[point]), point == paths.start[paths.pipe[point]], look)

    parts = []
    if sites.is_area.sum() <= _MOST_BUILDINGS:
        walls = np.stack((sites.a, sites.b), axis=1)[sites.is_area[sites.site_of_wall]].reshape(
            -1, 2
        )
        parts.append(_lines(pixels(walls), np.arange(len(walls)) % 2 == 0, stroke("#b5ab9c", 0.7)))
    dn = design.dn
    sizes = np.unique(dn)
    groups = [
        (
            tr("Limit broken"),
            np.concatenate([v.pipe_status for v in design.verdicts]) != LIVE,
            stroke(colours.ALARM, round(_PIXELS_PER_MM * colours.halo_width_mm(sizes), 1)),
        ),
        *(
            (
                f"DN {size:g}",
                dn == size,
                stroke(colour, round(_PIXELS_PER_MM * colours.pipe_width_mm(size), 1)),
            )
            for size, colour in zip(sizes, colours.ramp(len(sizes)))
        ),
        (tr("No flow"), network.pipes.state != LIVE, stroke(colours.GREY, 1, "3,2")),
    ]
    groups = [group for group in groups if group[1].any()]
    parts += [pipes(which, look) for _, which, look in groups]

    marked = [f for f in design.findings if f.kind.severity != INFO][:_MOST_MARKERS]
    places = [("plant", subnet.node_xy[0]) for subnet in network.subnets]
    places += [("critical", sites.centre[row]) for row in critical_consumers(design)]
    places += [(finding.kind.severity, np.array(finding.xy)) for finding in reversed(marked)]
    parts += [_marker(name, *pixels(xy)) for name, xy in places]

    left, y = WIDTH - _LEGEND + 4, 4.0
    parts.append(f'<rect x="{left - 8}" width="{_LEGEND + 4}" height="100%" fill="white"/>')
    for name, _, look in groups:
        y += 20
        parts += [path((left + 4, left + 22), (y - 4, y - 4), look), text(left + 34, y, name)]
    names = {"plant": tr("Plant"), "critical": tr("Critical consumer")}
    for name in dict.fromkeys(name for name, _ in places):
        y += 23
        parts += [
            _marker(name, left + 13, y - 4),
            text(left + 34, y, names.get(name) or tr(SEVERITY_NAMES[name])),
        ]

    bottom = max(span[1] * scale + 2 * _MARGIN + 14, y)
    bar = round_step(60 / scale, 1)
    right = _MARGIN + bar * scale
    parts += [
        path(
            (_MARGIN, _MARGIN, right, right),
            (bottom - 5, bottom, bottom, bottom - 5),
            stroke(colours.INK, 1.5),
        ),
        text(right + 6, bottom + 1, f"{figure(bar, 0 if bar >= 1 else 1)} m"),
    ]
    return document(WIDTH, bottom + 10, parts)
