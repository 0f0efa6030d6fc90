"""Draws the fronts of the three pipes in docs/optimiser.md, as the optimiser makes them."""

from __future__ import annotations

import numpy as np

from checkout import ROOT

from heatmains.engine.optimiser.fronts import FREE, Steps
from heatmains.plugin import symbols
from heatmains.plugin.report.svg import Axis, document, frame, legend, path, stroke, text

PICTURE = ROOT / "docs" / "images" / "fronts.svg"
_MOST_BAR, _NEEDED_BAR, _PRICE = 4.0, 0.7, 5.0


def _through(front: Steps, drops: list[float], costs: list[float], needed: float) -> Steps:
    drop = np.array(drops)
    return front.through(drop, np.array(costs), drop + needed, np.full(2, _MOST_BAR))


def _stairs(front: Steps, x: Axis, y: Axis, colour: str) -> str:
    corners = np.repeat(front.x, 2)[1:-1], np.repeat(front.f, 2)
    return path(x.pixel(corners[0]), y.pixel(corners[1]), stroke(colour, 2.5))


def picture() -> str:
    b = _through(FREE, [1.0, 0.4], [20, 23], _NEEDED_BAR)
    c = _through(FREE, [1.5, 0.5], [15, 17], _NEEDED_BAR)
    plant = _through(b.plus(c), [1.2, 0.4], [60, 66], 0)

    x, y = Axis(1, _MOST_BAR, 50, 350), Axis(10, 45, 270, 40)
    named = ("B", b, symbols.BLUE), ("C", c, symbols.GREEN), ("B + C", b.plus(c), symbols.INK)
    parts = frame(x, y, "Differential at the fork [bar]", "Least cost")
    parts += legend([(name, stroke(colour, 2.5)) for name, _, colour in named], 50, 4, 350)[0]
    parts += [_stairs(front, x, y, colour) for _, front, colour in named]

    x, y = Axis(1, _MOST_BAR, 405, 705), Axis(90, 120, 270, 40)
    hull, dashed = plant.hull(), stroke(symbols.GREY, 1.5, "5,3")
    parts += frame(x, y, "Pump head [bar]", "")[1:]
    parts += legend([("A + B + C", stroke(symbols.INK, 2.5)), ("Hull", dashed)], 405, 4, 705)[0]
    parts += [_stairs(plant, x, y, symbols.INK), path(x.pixel(hull.x), y.pixel(hull.f), dashed)]
    totals = plant.f + _PRICE * plant.x[:-1]
    for head, total in zip(plant.x, totals):
        at = float(x.pixel(head)), float(y.pixel(total))
        colour = symbols.VERMILION if total == totals.min() else symbols.GREY
        parts += [f'<circle cx="{at[0]:.1f}" cy="{at[1]:.1f}" r="4" fill="{colour}"/>']
        parts += [text(at[0], at[1] - 9, f"{total:g}", "middle")]
    return document(720, 312, [*parts, text(700, 56, "With the price of the head", "end")]) + "\n"


if __name__ == "__main__":
    PICTURE.write_text(picture(), encoding="utf-8")
