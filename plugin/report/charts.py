"""The charts of costs and of the year."""

from __future__ import annotations

import numpy as np

from ...engine.base.arrays import Array
from ...engine.base.units import BAR, HOURS_PER_YEAR
from ...engine.media import presentation_named
from ...engine.physics.year import OperatingYear
from .. import symbols as colours
from ..rounding import Rounding
from ..translation import spoken_medium, tr
from .svg import Axis, area, document, frame, legend, path, stroke, text

WIDTH = 720
LEFT, RIGHT, BOTTOM = 58, 18, 42


def money_scale(greatest: float, currency: str) -> tuple[float, str]:
    """What to divide an axis's amounts by, and their unit then."""
    if greatest >= 1e6:
        return 1e6, tr("million {currency}", currency=currency)
    return 1e3, tr("thousand {currency}", currency=currency)


def supply_and_return_colours(medium: str) -> tuple[str, str]:
    """The warmer one is red."""
    warm, cold = colours.VERMILION, colours.BLUE
    return (warm, cold) if presentation_named(medium).has_warm_supply else (cold, warm)


def cost_split_chart(costs: dict[str, float], currency: str) -> str:
    total, longest = sum(costs.values()) or 1, max(costs.values()) or 1
    parts, amounts = [], Rounding.of_estimate(total).parts(list(costs.values()))
    shares = Rounding(0).parts([100 * cost / total for cost in costs.values()])
    for row, (name, cost) in enumerate(costs.items()):
        y, length = 8 + 26 * row, max(380 * cost / longest, 1)
        share = f"{amounts[row]} {currency} ({shares[row]} %)"
        parts += [
            text(130, y + 13, name, "end"),
            f'<rect x="138" y="{y}" width="{length:.1f}" height="18" fill="{colours.BLUE}"/>',
            text(144 + length, y + 13, share),
        ]
    return document(WIDTH, 12 + 26 * len(costs), parts)


def cost_against_head_chart(
    head: Array, cost: Array, design: tuple[float, float], currency: str
) -> str:
    """`design` is the chosen pump head in Pa and its cost."""
    scale, unit = money_scale(design[1], currency)
    title = f"{tr('Life-cycle cost')} [{unit}]"
    shown = cost <= max(1.2 * cost.min(), 1.02 * design[1])  # the curve starts almost upright
    head, cost = head[shown] / BAR, cost[shown] / scale
    x = Axis.around(np.append(head, (0, design[0] / BAR)), LEFT + 8, WIDTH - RIGHT)
    y = Axis.around(np.append(cost, design[1] / scale), 260 - BOTTOM, 24)
    at = float(x.pixel(design[0] / BAR)), float(y.pixel(design[1] / scale))
    parts = [
        *frame(x, y, tr("Pump head [bar]"), title),
        path(x.pixel(head), y.pixel(cost), stroke(colours.BLUE, 2.5)),
        f'<circle cx="{at[0]:.1f}" cy="{at[1]:.1f}" r="5" fill="{colours.VERMILION}"/>',
        text(at[0] + 4, at[1] - 11, tr("This design"), "start" if at[0] < WIDTH / 2 else "middle"),
    ]
    return document(WIDTH, 260, parts)


def load_duration_chart(year: OperatingYear) -> str:
    ends = np.cumsum(year.curve.hours)
    hours = np.linspace(0, ends[-1], 400)
    step = np.minimum(np.searchsorted(ends, hours), len(ends) - 1)
    supply, back = supply_and_return_colours(spoken_medium())
    series = [
        (tr("Load [%]"), 100 * year.curve.load, stroke(colours.INK, 2)),
        (tr("Flow [%]"), 100 * year.flow, stroke(colours.GREEN, 2, "7,3")),
        (tr("Supply [°C]"), year.supply_c, stroke(supply, 2)),
        (tr("Return [°C]"), year.return_c, stroke(back, 2, "2,3")),
    ]
    parts, top = legend([(name, look) for name, _, look in series], LEFT, 4, WIDTH)
    x = Axis(0, HOURS_PER_YEAR, LEFT, WIDTH - RIGHT)
    y = Axis.around(np.concatenate([(0,), *(values for _, values, _ in series)]), 270 - BOTTOM, top)
    parts += [area(x, y, hours, series[0][1][step], "#f3ead8")]
    parts += frame(x, y, tr("Hours of the year"), "% / °C")
    parts += [path(x.pixel(hours), y.pixel(values[step]), look) for _, values, look in series]
    return document(WIDTH, 270, parts)
