"""The charts, each drawn once for both the panel and the report."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine.base.arrays import Array
from ...engine.base.units import BAR, HOURS_PER_YEAR
from ...engine.physics.year import OperatingYear
from ...engine.results.profile import Profile
from .. import symbols as colours
from ..labels import station_name
from ..translation import figure, tr
from .svg import FONT, Axis, area, document, frame, legend, path, stroke, text, text_width

WIDTH = 720
_LEFT, _RIGHT, _BOTTOM = 58, 18, 42
_FAR_ABOVE = 2.5  # a limit of so many times the pressures would flatten their curves


@dataclass(frozen=True)
class Chart:
    svg: str
    x: Axis


def money_scale(greatest: float, currency: str) -> tuple[float, str]:
    """What to divide an axis's amounts by, and their unit then."""
    if greatest >= 1e6:
        return 1e6, tr("million {currency}", currency=currency)
    return 1e3, tr("thousand {currency}", currency=currency)


def profile_chart(profile: Profile, width: int = WIDTH, height: int = 400) -> Chart:
    series = [
        (tr("Supply"), profile.supply, stroke(colours.VERMILION, 2.5)),
        (tr("Return"), profile.back, stroke(colours.BLUE, 2.5)),
        (tr("Standstill"), profile.static, stroke(colours.GREEN, 1.6, "7,3")),
        (tr("Highest allowed"), profile.highest, stroke(colours.INK, 1.4, "10,3,2,3")),
        (tr("Boiling limit"), profile.boiling, stroke(colours.PURPLE, 1.8, "2,3")),
    ]
    entries = [(name, look) for name, _, look in series]
    if profile.highest.min() > _FAR_ABOVE * max(profile.supply.max(), profile.static.max()):
        name = tr("Highest allowed: {limit:g} bar(a)", limit=round(profile.highest.min() / BAR, 1))
        del series[3], entries[3]
        entries.append((name, stroke("none", 0)))
    parts, top = legend(entries, _LEFT, 4, width)
    x = Axis(0, float(profile.distance[-1]), _LEFT, width - _RIGHT)
    marks, top = _station_marks(profile, x, top, height - _BOTTOM)
    split = top + 0.7 * (height - _BOTTOM - top)
    pressure = Axis.around(
        np.concatenate([(0,), *(v / BAR * 1.02 for _, v, _ in series)]), split, top
    )
    terrain = Axis.around(profile.z, height - _BOTTOM, split + 18, least_span=2)
    parts += [area(x, terrain, profile.distance, profile.z, "#d9d0c3")]
    parts += frame(x, pressure, "", tr("Pressure [bar(a)]"))
    parts += frame(x, terrain, tr("Distance from the plant [m]"), tr("Terrain [m]"))
    parts += marks
    along = x.pixel(profile.distance)
    parts += [path(along, terrain.pixel(profile.z), stroke("#6d655b", 1.5))]
    parts += [path(along, pressure.pixel(values / BAR), look) for _, values, look in series]
    return Chart(document(width, height, parts), x)


def _station_marks(profile: Profile, x: Axis, top: float, bottom: float) -> tuple[list[str], float]:
    """A line and a name for each, in as many rows as keep them apart. Also gives the lower edge."""
    ends: list[float] = []  # of the last name in each row
    names = []
    for station in profile.stations:
        name, at = station_name(station.kind, station.number), float(x.pixel(station.distance))
        half = text_width(name) / 2
        middle = min(max(at, half), x.end + _RIGHT - half)
        row = next((row for row, end in enumerate(ends) if end < middle - half), len(ends))
        ends[row : row + 1] = [middle + half + 4]
        names.append(text(middle, top + (FONT + 2) * row + 10, name, "middle"))
    top += (FONT + 2) * len(ends) + 4 * bool(ends)
    look = stroke(colours.INK, 1, "2,2")
    places = x.pixel(np.array([station.distance for station in profile.stations]))
    return [*(path((at, at), (top - 5, bottom), look) for at in places), *names], top


def cost_split_chart(costs: dict[str, float], currency: str) -> str:
    total, longest = sum(costs.values()) or 1, max(costs.values()) or 1
    parts = []
    for row, (name, cost) in enumerate(costs.items()):
        y, length = 8 + 26 * row, max(380 * cost / longest, 1)
        share = f"{figure(cost)} {currency} ({figure(100 * cost / total, 1)} %)"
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
    x = Axis.around(np.append(head, (0, design[0] / BAR)), _LEFT + 8, WIDTH - _RIGHT)
    y = Axis.around(np.append(cost, design[1] / scale), 260 - _BOTTOM, 24)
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
    series = [
        (tr("Load [%]"), 100 * year.curve.load, stroke(colours.INK, 2)),
        (tr("Flow [%]"), 100 * year.flow, stroke(colours.GREEN, 2, "7,3")),
        (tr("Supply [°C]"), year.supply_c, stroke(colours.VERMILION, 2)),
        (tr("Return [°C]"), year.return_c, stroke(colours.BLUE, 2, "2,3")),
    ]
    parts, top = legend([(name, look) for name, _, look in series], _LEFT, 4, WIDTH)
    x = Axis(0, HOURS_PER_YEAR, _LEFT, WIDTH - _RIGHT)
    y = Axis.around(
        np.concatenate([(0,), *(values for _, values, _ in series)]), 270 - _BOTTOM, top
    )
    parts += [area(x, y, hours, series[0][1][step], "#f3ead8")]
    parts += frame(x, y, tr("Hours of the year"), "% / °C")
    parts += [path(x.pixel(hours), y.pixel(values[step]), look) for _, values, look in series]
    return document(WIDTH, 270, parts)
