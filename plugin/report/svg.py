"""A small chart kit. It writes the plain SVG that both browsers and Qt can draw."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

import numpy as np

from ...engine.base.arrays import Array
from ..symbols import INK
from ..translation import localised

FONT = 12
_LETTER = 0.6 * FONT  # a generous mean width
_GRID = "#e2e2e2"


def text(x: float, y: float, words: str, anchor: str = "start", turned: bool = False) -> str:
    turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if turned else ""
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{turn}>{escape(words)}</text>'


def text_width(words: str) -> float:
    return _LETTER * len(words)


def stroke(colour: str, width: float = 2, dashes: str = "") -> str:
    dashed = f' stroke-dasharray="{dashes}"' if dashes else ' stroke-linecap="round"'
    return f'fill="none" stroke="{colour}" stroke-width="{width}" stroke-linejoin="round"{dashed}'


def path(x: Sequence[float] | Array, y: Sequence[float] | Array, look: str) -> str:
    points = " ".join(f"{a:.1f},{b:.1f}" for a, b in zip(x, y))
    return f'<polyline points="{points}" {look}/>'


def document(width: float, height: float, parts: list[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height:.0f}" '
        f'font-family="sans-serif" font-size="{FONT}" fill="{INK}">'
        f'<rect width="{width:.0f}" height="{height:.0f}" fill="white"/>{"".join(parts)}</svg>'
    )


def legend(
    entries: list[tuple[str, str]], left: float, top: float, right: float
) -> tuple[list[str], float]:
    """Line samples with their names, wrapped into rows. Also gives the lower edge."""
    parts, x, y = [], left, top + FONT
    for name, look in entries:
        width = 40 + text_width(name)
        if x > left and x + width > right:
            x, y = left, y + 1.5 * FONT
        parts += [path((x, x + 22), (y - 4, y - 4), look), text(x + 28, y, name)]
        x += width
    return parts, y + FONT


def round_step(span: float, count: float) -> float:
    """The 1, 2 or 5 that cuts a span into about so many parts."""
    rough = span / max(count, 1)
    power = 10 ** math.floor(math.log10(rough))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    start: float  # pixels
    end: float

    @classmethod
    def around(cls, values: Array, start: float, end: float, least_span: float = 1e-6) -> Axis:
        low, high = float(values.min()), float(values.max())
        step = round_step(max(high - low, least_span), abs(end - start) / 32)
        low = math.floor(low / step) * step
        return cls(low, math.ceil(max(high, low + least_span) / step) * step, start, end)

    def pixel(self, value: Array | float) -> Array:
        return np.interp(value, (self.low, self.high), (self.start, self.end))

    def value(self, pixel: float) -> float:
        return self.low + (pixel - self.start) / (self.end - self.start) * (self.high - self.low)

    def ticks(self, spacing: float) -> list[tuple[float, str]]:
        step = round_step(self.high - self.low, abs(self.end - self.start) / spacing)
        values = step * np.arange(math.ceil(self.low / step - 1e-9), self.high / step + 1e-9)
        digits = max(0, -math.floor(math.log10(step) + 1e-9))
        return [(float(self.pixel(v)), localised(v + 0.0, f",.{digits}f")) for v in values.tolist()]


def frame(x: Axis, y: Axis, x_title: str, y_title: str) -> list[str]:
    """Grid, ticks and titles. Without a title, the x axis has no labels."""
    parts = [text(14, (y.start + y.end) / 2, y_title, "middle", turned=True)]
    for pixel, label in y.ticks(26):
        parts += [path((x.start, x.end), (pixel, pixel), stroke(_GRID, 1))]
        parts += [text(x.start - 6, pixel + 4, label, "end")]
    for pixel, label in x.ticks(55):
        parts += [path((pixel, pixel), (y.start, y.end), stroke(_GRID, 1))]
        parts += [text(pixel, y.start + 16, label, "middle")] if x_title else []
    parts += [path((x.start, x.start, x.end), (y.end, y.start, y.start), stroke("#777777", 1))]
    return [*parts, text((x.start + x.end) / 2, y.start + 33, x_title, "middle")]


def area(x: Axis, y: Axis, xs: Array, ys: Array, colour: str) -> str:
    outline = ([xs[0], *xs, xs[-1]], [y.low, *ys, y.low])
    return path(
        x.pixel(np.array(outline[0])),
        y.pixel(np.array(outline[1])),
        f'fill="{colour}" stroke="none"',
    )
